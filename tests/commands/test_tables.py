"""Jobs and schedules as people and programs save them."""

import gzip

import pytest

from conftest import CASES

HEADER = "id,arrival,deadline,processing,height\n"
ROWS = "render,0,6,3,0.6\nbackup,0,8,2,0.25\nindex,2,5,3,0.4\nétude,4,8,2,0.75\n"
JOBS = HEADER + ROWS
PLAIN = f"# capacity: 20\n{HEADER}render,0,6,3,12\nbackup,0,8,2,5\nindex,2,5,3,8\nétude,4,8,2,15\n"
SCHEDULE = "job,machine,start,end\nrender,0,2,5\nindex,0,2,5\nbackup,0,5,7\nétude,0,5,7\n"
SEMICOLONS = HEADER.replace(",", ";")


def each_line(text, change):
    return "".join(change(line) + "\n" for line in text.splitlines())


def each_row(text, change):
    return each_line(text, lambda line: ",".join(change(line.split(","))))


SAVINGS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "utf-32": lambda text: text.encode("utf-32"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "gzip": lambda text: gzip.compress(text.encode("utf-16")),
    "gzip members": lambda text: b"".join(
        gzip.compress(line.encode()) for line in text.splitlines(True)) + bytes(9),
    "crlf": lambda text: text.replace("\n", "\r\n") + "\x1a",
    "cr": lambda text: text.replace("\n", "\r"),
    "no last line end": str.strip,
    "tabs": lambda text: text.replace(",", "\t"),
    "bars": lambda text: each_line(text, lambda line: line.replace(",", "|") + "|"),
    "aligned": lambda text: each_line(text, lambda line: "  " + line.replace(",", "   ")),
    "padded": lambda text: text.replace(",", " , "),
    "decimal commas": lambda text: "sep=;\n" + text.replace(",", ";").replace(".", ","),
    "quotes": lambda text: each_row(text, lambda row: [f'"{c}"'.replace(".", ",") for c in row]),
    "titles": lambda text: '2026\n"Night; start, end\n\nStart,Monday,End,Friday\n,,,\n' + text,
    "prose": lambda text: ("# Each job has a deadline and a processing time and a height\n"
                           "Job, machine and start, end, with arrival, size and more\n"
                           "Job start end size by machine\n" + text),
    "empty rows": lambda text: text.replace("\n", "\n\n,,,\n \n"),
    "comments": lambda text: text.replace("\n", "\n#note\n# a,0,9,1,1\n"),
    "commented header": lambda text: "# " + text,
    "other header in a comment": lambda text: "# height,processing,deadline,arrival\n" + text,
    "reordered": lambda text: each_row(text, reversed),
    "extra columns": lambda text: each_row(text, lambda row: ["", *row, '"a ""b"",\nc"']),
    "wide": lambda text: each_row(text, lambda row: [row[0], *["x"] * 200, *row[1:]]),
    "upper case": lambda text: text[:text.index("\n")].upper() + text[text.index("\n"):],
    "floats": lambda text: each_row(
        text, lambda row: [f"{int(c):.18e}" if c.isdigit() else c for c in row]),
}


def save(folder, content):
    path = folder / "file"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


@pytest.fixture
def convert(busytime, tmp_path):
    def run(content, options="", code=0):
        save(tmp_path, content)
        return busytime("convert", "file", *options.split(), code=code)
    return run


@pytest.mark.parametrize("saving", SAVINGS)
def test_savings_give_the_same_result(busytime, convert, tmp_path, saving):
    assert convert(SAVINGS[saving](JOBS)).stdout == PLAIN
    schedule = save(tmp_path, SAVINGS[saving](SCHEDULE))
    assert busytime.json("verify", "-", schedule, stdin=JOBS)["busy_time"] == 5


@pytest.mark.parametrize("name", ["clean.csv", "excel-german.csv", "excel-unicode.txt",
                                  "pandas.csv"])
def test_saved_cases(busytime, name):
    assert busytime("convert", CASES / "saved" / name).stdout == PLAIN


def test_timestamps(busytime):
    done = busytime("convert", CASES / "saved" / "timestamps.csv")
    assert done.stdout.splitlines()[2:5] == ["render,1772323200,1772323206,3,12",
                                             "backup,1772323200,1772323208,2,5",
                                             "index,1772323202,1772323205,3,8"]


@pytest.mark.parametrize("header", [
    "Job ID,Release Time,Due Date,Duration (s),Size", "name,submitted_at,due,runtime,cpus",
    "task,job_arrival,job_deadline,job_length,job_demand", "job,r_j,d_j,p_j,h_j"])
def test_other_names(convert, header):
    assert convert(f"{header}\n{ROWS}").stdout == PLAIN


@pytest.mark.parametrize("comment", [
    "# capacity: 96;;;;", '"# capacity: 96",,,,', "#Capacity=96", "Capacity;96;;;",
    "# capacity:\t96,0", "# capacity planning\n# capacity 96"])
def test_capacity_comments(convert, comment):
    assert convert(f"{comment}\n{HEADER}a,0,1,1,50%\n").stdout == (
        f"# capacity: 96\n{HEADER}a,0,1,1,48\n")


# The file, the options, the capacity and rows that are read, and a part of the notices.
READINGS = [
    (f"# capacity: 4\n{HEADER}a,0,4,3,2", "--capacity 5 --slack 0.5", "5 a,0,5,3,2", ""),
    (f"{HEADER}a,0,4,3,1/2\nb,0,4,3,0.51", "--model huge-tiny", "1 a,0,4,3,0 b,0,4,3,1", ""),
    (f"{HEADER}a,0,1,1,150%", "--capacity 200%", "4 a,0,1,1,3", ""),
    (f"{HEADER}a,3,3,0,1e99", "", "1 a,3,3,0,0", ""),
    ("start,end,size\n2,5,1\n3,4,0", "", "1 1,2,5,3,1 2,3,4,1,0", ""),
    ("submit,start,duration,size\n1,2,5,1", "", "1 1,1,7,5,1", ""),
    ("start,end,duration,size\n2,9,5,1", "", "1 1,2,9,5,1", "file:2: processing is taken"),
    ("a,b,duration,size\n2,9,5,1", "--column start=A --column end=b", "1 1,2,9,7,1", "no arrival"),
    ("x,2,9,1\ny,3,4,1", "--column start=#2 --column end=#3 --column height=#4 --column id=#1",
     "1 x,2,9,7,1 y,3,4,1,1", ""),
    ("arrival,due,length,weight\n0,1,1,1", "", "1 1,0,1,1,1", "'weight' is read as height"),
    (f"# machine capacity: 2\n{HEADER}a,0,1,1,1", "", "1 a,0,1,1,1", "does not set the capacity"),
    (f"{HEADER}#7,0,1,1,1", "", "1 '#7,0,1,1,1", "file:2: read as a row"),
    (f"{HEADER.strip()},note\na,0,1,1,1", "", "1 a,0,1,1,1", "shorter than the header"),
    (f"{HEADER}a,0,1,1,1\na,0,2,1,1", "--renumber", "1 1,0,1,1,1 2,0,2,1,1", ""),
    (f"{HEADER}a,0,1,1,1\na,0,2,1,1\nb,0,3,1,1", "--skip-invalid", "1 a,0,1,1,1 b,0,3,1,1",
     "skipped 1 row: a duplicate id"),
    (f"{HEADER}a,-0.5,2.25,1.5,1", "--time-scale 4", "1 a,-2,9,6,1", ""),
    (f"{HEADER}a,-0.5,2.25,1.5,1", "--round-times", "1 a,-1,3,2,1", "whole units: 3"),
    (f"{HEADER}a,0,8:30,1:00,1", "--clock hh:mm", "1 a,0,30600,3600,1", ""),
    (f"{HEADER}a,0,8:30,1:00,1", "--clock mm:ss", "1 a,0,510,60,1", ""),
    (f"{HEADER}a,1/1/70,2/1/70,1,1", "--date-order dmy", "1 a,0,86400,1,1", ""),
    (f"{HEADER}a,1/2/1970,1/3/1970,1,1\nb,1/1/1970,1/13/1970,1,1", "",
     "1 a,86400,172800,1,1 b,0,1036800,1,1", ""),
    (f"{SEMICOLONS}a;0;2.000;1;1", "--decimal comma", "1 a,0,2000,1,1", ""),
    (f"{SEMICOLONS}a;0;2.000;1;1\nb;0;1;1;0,5", "", "2 a,0,2000,1,2 b,0,1,1,1", ""),
    (f'{HEADER}a,0,"2,000",1.000,0.5', "", "2 a,0,2000,1,1", ""),
    (f"{HEADER}a,0,4e18,1e+05,1", "", "1 a,0,4000000000000000000,100000,1", ""),
    (f"{HEADER}a,-{2**62 - 1},{2**62 - 1},{2**63 - 2},1", "",
     f"1 a,-{2**62 - 1},{2**62 - 1},{2**63 - 2},1", ""),
    (f"{HEADER}счёт,0,1,1,1".encode("cp1251"), "--encoding cp1251", "1 счёт,0,1,1,1", ""),
    (f"{HEADER}é€,0,1,1,1".encode("cp1252"), "", "1 é€,0,1,1,1", "file:2: not UTF-8, so read as"),
]


@pytest.mark.parametrize("content, options, result, notice", READINGS)
def test_readings(convert, content, options, result, notice):
    done = convert(content, options)
    capacity, _, *rows = done.stdout.splitlines()
    assert [capacity.split()[-1], *rows] == result.split()
    assert notice in done.stderr if notice else not done.stderr


# The file, the options, how the message starts, and a later part of it.
REFUSALS = [
    ("", "", "file:1: the file is empty", "header"),
    (f'{HEADER}"#a\nb",0,1,2,1', "", "file:2: job '#a?b' has processing 2", "window"),
    (ROWS, "", "file:1: there is no header", "--column"),
    ("a,0,1,1,1\n" + JOBS, "", "file:1: this looks like a row", "above the header"),
    ("Title\nid,arrival,deadline,processing\n", "", "file:2: no height column", "--column height="),
    ("arrival,due,duration,size,cpus\n", "", "file:1: columns 4 ('size') and 5", "--column"),
    (JOBS, "--column id=key", "file:1: --column id=key names no column", "id, arrival"),
    (JOBS, "--column size=key", "--column is 'size=key'", "height"),
    (f"{HEADER}a,0,6,3,0,6", "", "file:2: the row has 6 cells", "decimal comma"),
    (f"{HEADER.strip()},,\na,0,6,3,0,6,", "", "file:2: the row has 6 cells", "decimal comma"),
    (f"{HEADER}a,0,6,3", "", "file:2: the row has 4 cells", "--skip-invalid"),
    (f'{HEADER}"a,0,6,3,1\nb,0,6,3,1\n', "--skip-invalid", "file:2: a quote opens", "close"),
    (f'{HEADER}"a,0,6,3,1\n"b",0,6,3,1\n', "--skip-invalid", "file:2: a quote opens", "close"),
    (f'{HEADER}a,0,"6"0,3,1', "", "file:2: text follows a closing quote", "double"),
    (f"{HEADER}a,0,,3,1", "", "file:2: deadline is empty", "--skip-invalid"),
    (f"{HEADER}a,0,6,3,-1", "", "file:2: job 'a' has a negative height", "-1"),
    (f"{HEADER}a,0,6,-3,1", "", "file:2: job 'a' has negative processing", "-3"),
    (f"{HEADER}a,7,6,0,1", "", "file:2: job 'a' has its deadline before", "7"),
    (f"{HEADER}a,0,6,3,4", "", "file:2: job 'a' has height 4", "--capacity"),
    (f"{HEADER}a,0,6,3,4\nb,0,6,3,2\nc,0,6,3,1", "--skip-invalid", "file:2: most", "--capacity"),
    (f"{HEADER}a,0,6,3,0.1\nb,0,6,2,0.1\nTotal,0,12,5,0.2", "", "file:4: 'Total' sums", "remove"),
    (f"{HEADER}a,0,6,1.5,1", "--skip-invalid", "file:2: processing '1.5' has a", "--time-scale"),
    (f"{HEADER}a,0,1.8E+18,1,1", "", "file:2: deadline '1.8E+18' has lost", "in full"),
    (f"{HEADER}a,0,{2**62},1,1", "", "file:2: deadline", "2^62"),
    (f"{HEADER}a,0,{2**62 - 1},1,1", "--slack 1", "file:2: --slack moves", "2^62"),
    (f"{HEADER}a,03/04/2026,04/04/2026,1,1", "--skip-invalid", "file:2: arrival", "--date-order"),
    (f"{HEADER}a,0,2026-03-01,1,1", "", "file:2: deadline '2026-03-01' is a date", "line 2"),
    (f"{HEADER}a,0,9000,8:30,1", "", "file:2: processing '8:30'", "--clock"),
    (f"{SEMICOLONS}a;0;2.000;1;1", "", "file:2: deadline '2.000'", "--decimal"),
    (f"{HEADER}a,0,1,1,0.5", "--decimal comma", "file:2: height '0.5'", "--decimal"),
    (f"# capacity: many\n{JOBS}", "", "file:1: capacity 'many'", "not a number"),
    (f"# capacity: 0\n{JOBS}", "", "file:1: capacity '0'", "above 0"),
    (f"# capacity: 2\n{JOBS}# capacity: 3\n", "", "file:7: capacity '3' differs", "line 1"),
    (f"{JOBS}# capacity: 3\n", "", "file:6: the capacity comes too late", "above the header"),
    (JOBS, f"--capacity {2**62}", "--capacity is", "2^62"),
    (JOBS, "--capacity 1,000", "--capacity '1,000' is ambiguous", "decimal point"),
    (JOBS, "--slack -1", "--slack is '-1'", "not negative"),
    (JOBS, "--encoding klingon", "--encoding 'klingon' is unknown", "iconv -l"),
    (f"{HEADER}a\0,0,1,1,1", "", "file:2: there is a NUL byte", "damaged"),
    (HEADER.encode() + b"\xc3\xa9\xeb,0,1,1,1", "", "file:2: this is not valid", "--encoding"),
    (JOBS.encode("utf-16")[:-1], "", "file:5: the file ends inside", "UTF-16"),
    (gzip.compress(JOBS.encode())[:-3], "", "file: the gzip data is cut short", "copy"),
    (gzip.compress(JOBS.encode())[:-8] + bytes(8), "", "file: the gzip data is damaged", "copy"),
    (b"PK\3\4...", "", "file: this is a workbook", "CSV"),
    (HEADER + "x" * (2**20 + 1), "", "file:2: the line is longer", "1 MiB"),
]


@pytest.mark.parametrize("content, options, start, part", REFUSALS,
                         ids=[refusal[2] for refusal in REFUSALS])
def test_refusals(convert, content, options, start, part):
    done = convert(content, options, code=2)
    assert done.stderr.startswith(start) and part in done.stderr and not done.stdout


@pytest.mark.parametrize("name, parts", [
    ("too-tall", [".csv:4:", "'b'", "17", "16"]), ("too-long", [".csv:2:", "exceeds its window"]),
    ("duplicate-id", [".csv:4:", "line 2"]), ("sum-overflows", ["total processing", "2^63"])])
def test_edge_cases_that_are_refused(busytime, name, parts):
    message = busytime("convert", CASES / "edges" / f"{name}.csv", code=2).stderr
    assert all(part in message for part in parts)


def test_skipped_rows_are_counted_by_reason(convert):
    done = convert(f"{HEADER}a,0,1,1,9\nb,,1,1,1\nc,0,1,1,1\nd,0,1,NaN,1\ne,0,1,2,1\nf,x,1,1,1\n",
                   "--skip-invalid --capacity 2")
    assert done.stdout == f"# capacity: 2\n{HEADER}c,0,1,1,1\n"
    assert done.stderr.splitlines() == [
        "file: skipped 2 rows: an empty cell (first on line 3)",
        "file: skipped 1 row: an unreadable cell (line 7)",
        "file: skipped 1 row: too long for the window (line 6)",
        "file: skipped 1 row: too tall for the capacity (line 2)",
        "file: the skipped rows held 91.7% of the work; --wide keeps the tall ones"]


def test_a_convention_that_changes_beyond_the_preview_is_refused(convert):
    rows = "".join(f"{n},0,2.000,1,1\n" for n in range(10001))
    assert "--decimal" in convert(f'{HEADER}{rows}z,0,1,1,"0,5"\n', code=2).stderr


def test_a_large_file_keeps_its_characters_and_line_numbers(convert):
    text = HEADER + "".join(f'"😀\r\n{n}",0,1,1,1\r\n' for n in [*range(30000), 12345])
    assert convert(text.encode("utf-16"), code=2).stderr.startswith(
        "file:60002: duplicate id '😀??12345', already on line 24692")


@pytest.mark.parametrize("ids, first", [("1 2 2", 3), ("9 10 9", 2), ("1 3 2 3", 3), ("7 7", 2)])
def test_a_repeat_among_rising_ids_is_found(convert, ids, first):
    *_, repeat = names = ids.split()
    text = HEADER + "".join(f"{name},0,1,1,1\n" for name in names)
    assert convert(text, code=2).stderr.startswith(
        f"file:{len(names) + 1}: duplicate id '{repeat}', already on line {first}")


def test_rounded_heights_come_with_a_notice(convert):
    done = convert(f"{HEADER}a,0,1,1,1/999999999989\nb,0,1,1,1/999999999959\n")
    assert "rounded up" in done.stderr


def test_a_folder_is_refused(busytime):
    assert "Is a directory" in busytime("convert", ".", code=2).stderr


def test_a_failure_leaves_the_earlier_output(convert, tmp_path):
    convert(JOBS, "-o plain.csv")
    convert(HEADER + "a,0,1,2,1\n", "-o plain.csv", code=2)
    assert (tmp_path / "plain.csv").read_text() == PLAIN


def test_formulas_stay_text(convert):
    cells = {"=1+1": "'=1+1", "'=2": "'=2", "''=2": "''=2", "@a": "'@a", "-1": "'-1", "+1": "'+1",
             "'tis": "'tis", '" =a"': '"\' =a"', "a;=b": '"a;=b"'}
    done = convert(HEADER + "".join(f"{cell},0,1,1,1\n" for cell in cells))
    assert done.stdout.splitlines()[2:] == [f"{cell},0,1,1,1" for cell in cells.values()]


def test_a_written_schedule_is_read_with_the_options_of_its_jobs(busytime, tmp_path):
    jobs = save(tmp_path, f"{HEADER}счёт,0.5,2,1.5,1".encode("cp1251"))
    options = ["--encoding", "cp1251", "--time-scale", "2"]
    busytime("solve", jobs, "-o", "runs.csv", *options)
    assert busytime.json("verify", jobs, "runs.csv", *options)["busy_time"] == 3


def test_awkward_names_pass_both_verifiers(busytime, standalone, convert):
    cells = ["=1+1", "''=1+1", "'tis", '"#7"', '" a "', '"a,""b""\r\nc"', "-1", "@é"]
    convert(HEADER + "".join(f"{cell},0,1,1,1\n" for cell in cells), "-o plain.csv")
    busytime("solve", "file", "-o", "runs.csv")
    assert busytime.json("verify", "file", "runs.csv")["busy_time"] == len(cells)
    assert standalone.json("plain.csv", "runs.csv")["busy_time"] == len(cells)
