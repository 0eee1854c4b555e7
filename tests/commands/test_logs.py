"""Logs as sites export them: each is read rightly, or refused with the cause and a way out."""

import json
import re
import sqlite3
import subprocess
import tarfile

import pytest
from conftest import CASES

LOGS = CASES / "logs"
HEADER = "JobID|Submit|Start|End|Elapsed|AllocCPUS|State"
NUMBERED = [word for number, field in enumerate(["id", "arrival", "start", "end", "height"], 1)
            for word in ("--column", f"{field}=#{number}")]


def at(clock, day="2026-02-02"):
    return f"{day}T{clock}:00"


TIMES = f"{at('08:00')}|{at('08:30')}|{at('09:30')}"


def read(busytime, text, *options):
    """Each job as (id, processing, slack, height), and the notices."""
    done = busytime("convert", "-", "--capacity", 8, *options, stdin=text)
    rows = [line.split(",") for line in done.stdout.splitlines()[2:]]
    return [(r[0], int(r[3]), int(r[2]) - int(r[1]) - int(r[3]),
             int(r[4])) for r in rows], done.stderr


def refusal(busytime, text, *options):
    return busytime("convert", "-", "--capacity", 8, *options, stdin=text, code=2).stderr


@pytest.mark.parametrize("name, options, jobs, busy_time, notice", [
    ("suspended.sacct", [], 2, 10800, None),
    ("clocks-forward.sacct", [], 2, 5400, "clocks changed"),
    ("clocks-forward.sacct", ["--timezone", "Europe/Oslo"], 2, 5400, None),
    ("no-header.sacct", ["--fields", "jobid,SUBMIT,Start,End,AllocCPUS%9,State"], 2, 5400, "step"),
    ("no-header.sacct", NUMBERED, 2, 5400, "3 rows: a job step"),
    ("steps-in-a-table.csv", [], 1, 3600, "2 rows: a job step"),
    ("steps-in-a-table.csv", ["--renumber"], 1, 3600, "2 rows: a job step"),
    ("still-running.sacct", [], 1, 3600, "still running"),
    ("bar-in-a-cell.sacct", [], 2, 5400, "free text"),
    ("own-delimiter.sacct", [], 2, 5400, "free text"),
    ("own-delimiter.sacct", ["--delimiter", "^|^"], 2, 5400, "free text"),
    ("requeued.sacct", [], 2, 7800, "'1201#2'"),
    ("months-joined.sacct", [], 3, 12600, "listed twice"),
    ("kilo.sacct", ["--capacity", 2048], 2, 3600, "1536: K is 1024"),
    ("start-before-submit.sacct", [], 1, 3600, "before it is submitted"),
    ("fixed-width.sacct", [], 2, 5400, "a job step"),
    ("parts-only.swf", [], 2, 150, None),
    ("nextflow-trace.txt", [], 2, 1800, None),
    ("millicores.csv", ["--capacity", 4], 3, 60, None),
    ("millicores.csv", ["--capacity", "4000m"], 3, 60, None),
    ("records.json", [], 1, 3, None),
    ("misspelt-deadline.csv", [], 2, 4, "column 'dealine' is not read"),
])
def test_each_log_is_read_rightly(busytime, name, options, jobs, busy_time, notice):
    done = busytime("solve", LOGS / name, "--capacity", 8, *options, "--json")
    summary = json.loads(done.stdout)
    assert (summary["jobs"], summary["busy_time"]) == (jobs, busy_time)
    assert notice in done.stderr if notice else done.stderr == ""


@pytest.mark.parametrize("name, options, message", [
    ("no-job-id.sacct", [], r":3: .*JobID.*-X"),
    ("nothing-usable.sacct", ["--skip-invalid"], r":2: the row has 8 cells.*Every row was dropped"),
    ("duration-in-hours.csv", [], r":2: .*only as hours.*--column start="),
    ("suspended.sacct", ["--timezone", "Mars/Olympus"], r"Mars/Olympus"),
    ("suspended.sacct", ["--delimiter", ""], r"--delimiter is ''"),
])
def test_each_refusal_names_its_cause(busytime, name, options, message):
    done = busytime("solve", LOGS / name, "--capacity", 8, *options, code=2)
    assert re.search(message, done.stderr), done.stderr


@pytest.mark.parametrize("options, notice", [([], "clocks changed"),
                                             (["--timezone", "Europe/Oslo"], "")])
@pytest.mark.parametrize("start, end, elapsed, seconds", [
    ("02:50", "02:10", "00:20:00", 1200), ("01:30", "02:30", "02:00:00", 7200),
    ("02:30", "03:30", "02:00:00", 7200)])
def test_the_clocks_go_back(busytime, options, notice, start, end, elapsed, seconds):
    start, end = at(start, "2026-10-25"), at(end, "2026-10-25")
    jobs, notices = read(busytime, f"{HEADER}\n1|{start}|{start}|{end}|{elapsed}|8|COMPLETED\n",
                         *options)
    assert jobs == [("1", seconds, 0, 8)] and notice in notices and bool(notice) == bool(notices)


def test_a_zone_applies_to_any_table(busytime):
    def table(day, start, end):
        return f"id,start,end,cpus\na,{at(start, day)},{at(end, day)},1\n"
    zone = ["--timezone", "Europe/Oslo"]
    assert read(busytime, table("2026-03-29", "01:30", "03:30"), *zone) == ([("a", 3600, 0, 1)], "")
    assert read(busytime, table("2026-10-25", "02:50", "02:10"), *zone) == ([("a", 1200, 0, 1)], "")
    assert "twice" in read(busytime, table("2026-10-25", "01:50", "02:10"), *zone)[1]
    assert "--timezone" in refusal(busytime, table("2026-10-25", "02:50", "02:10"))
    assert "does not exist" in refusal(busytime, table("2026-03-29", "02:30", "03:30"), *zone)


@pytest.mark.parametrize("columns, cells, processing, slack, notice", [
    ("Elapsed", "00:10:00", 600, 4800, "suspended"), ("Suspended", "00:10:00", 3000, 2400, ""),
    ("Elapsed", "05:00:00", 3600, 1800, "more than End - Start"), ("Elapsed", "INVALID", 3600, 1800,
                                                                   "")])
def test_elapsed_against_the_dates(busytime, columns, cells, processing, slack, notice):
    jobs, notices = read(busytime, f"JobID|Submit|Start|End|NCPUS|{columns}\n1|{TIMES}|2|{cells}\n")
    assert jobs == [("1", processing, slack, 2)] and notice in notices


@pytest.mark.parametrize("delimiter", ["|", ";", ",", "\t", "^|^", "@", "||", "\u2603"])
@pytest.mark.parametrize("trailing", [False, True])
@pytest.mark.parametrize("has_header", [False, True])
def test_free_text_under_any_delimiter(busytime, delimiter, trailing, has_header):
    fields = ["JobID", "JobName", "Submit", "Start", "End", "WorkDir", "AllocCPUS", "Comment"]
    texts = [("a", "/", ""), (f"a{delimiter}b", "/", "c"), ("a", f"/{delimiter}b", "c"),
             ("two\n\nlines", "/", "c"), ("a", "/", "one\n#two\n42"), ("a", "/", f"x{delimiter}y")]
    rows = [[str(j), name, *TIMES.split("|"), folder, "3", comment]
            for j, (name, folder, comment) in enumerate(texts)]
    text = "".join(delimiter.join(row + [""] * trailing) + "\n"
                   for row in [fields] * has_header + rows)
    jobs, _ = read(busytime, text, *([] if has_header else ["--fields", ",".join(fields)]))
    assert jobs == [(row[0], 3600, 1800, 3) for row in rows]


def test_free_text_that_could_be_read_two_ways_is_refused(busytime):
    text = f"JobID|Submit|Start|End|WorkDir|AllocCPUS|Comment\n1|{TIMES}|/a|4|3|c\n"
    assert "another --delimiter" in refusal(busytime, text)


def test_a_row_that_is_cut_short_is_not_taken_for_free_text(busytime):
    text = f"JobID|Submit|Start|End|NCPUS|JobName\n1|{TIMES}|1|a\n2|{at('08:00')}\n"
    assert ":3: the row has 2 cells" in refusal(busytime, text)


def test_joined_files_may_order_their_columns_differently(busytime):
    text = (f"JobID|Submit|Start|End|NCPUS\n1|{TIMES}|1\n"
            f"\ufeffNCPUS|JobID|Submit|Start|End|\n2|2|{TIMES}|\n")
    assert read(busytime, text) == ([("1", 3600, 1800, 1), ("2", 3600, 1800, 2)], "")


def test_a_cut_column_is_refused_only_if_it_is_in_use(busytime):
    text = (LOGS / "fixed-width.sacct").read_text()
    assert len(read(busytime, text.replace("1601.batch  ", "123456789.b+"))[0]) == 2
    assert "cut '12345678_10+'" in refusal(busytime, text.replace("1602        ", "12345678_10+"))


@pytest.mark.parametrize("name", ["JOBID", "Job ID", "job_id", "JobIDRaw"])
def test_steps_under_any_spelling(busytime, name):
    rows = "".join(f"{job}|{TIMES}|1\n" for job in ["7", "7.0", "7.batch", "8_1", "8_1.extern"])
    assert [job[0] for job in read(busytime,
                                   f"{name}|Submit|Start|End|ncpus\n{rows}")[0]] == ["7", "8_1"]


def test_ids_with_a_point_are_not_always_steps(busytime):
    assert len(read(busytime, "id,start,end,cpus\n1.0,0,1,1\n2.0,0,1,1\n")[0]) == 2
    plain = "id,arrival,deadline,processing,height\n1,0,1,1,1\n1.0,0,1,1,1\n1.batch,0,1,1,1\n"
    assert len(read(busytime, plain)[0]) == 3


@pytest.mark.parametrize("number, state", [(lambda n: n, lambda s: s),
                                           (lambda n: {"set": True, "number": n}, lambda s: [s])])
def test_sacct_json(busytime, number, state):
    def job(job_id, start, end, elapsed, current, **more):
        return {"job_id": job_id, "state": {"current": state(current)}, "steps": [{"jobs": []}],
                "time": {"submission": number(1770000000), "start": number(start),
                         "end": number(end),
                         "elapsed": elapsed, "suspended": max(0, end - start - elapsed)},
                "array": {"job_id": 0, "task_id": {"set": False, "number": 0}},
                "tres": {"allocated": [{"type": "mem", "count": 9}, {"type": "cpu", "count": 4}]},
                **more}
    document = {"meta": {"plugin": {}}, "errors": [], "jobs": [
        job(1, 1770000010, 1770000110, 60, "COMPLETED"), job(2, 0, 0, 0, "PENDING"),
        job(3, 1770000010, 0, 5, "RUNNING"),
        job(9, 1770000000, 1770000007, 7, "FAILED", array={"job_id": 4, "task_id": number(0)})],
        "warnings": []}
    jobs, notices = read(busytime, json.dumps(document, indent=2))
    assert jobs == [("1", 60, 50, 4), ("4_0", 7, 0, 4)]
    assert "never ran" in notices and "still running" in notices


RECORDS = [{"id": "=a\n\"", "arrival": 0, "deadline": 2**61 + 1, "processing": 3, "height": 0.1},
           {"height": "1/2", "id": 7, "note": {"a": [1e300, "]}"]}, "arrival": 1, "deadline": 5,
            "processing": 2.0}]


@pytest.mark.parametrize("text", [
    json.dumps(RECORDS), json.dumps(RECORDS, indent=1),
    "".join(json.dumps(r) + "\r\n" for r in RECORDS),
    "\ufeff" + json.dumps({"capacity": 1, "jobs": RECORDS, "more": 1}),
    json.dumps(RECORDS[:1]) + json.dumps(RECORDS[1:])])
def test_json_keeps_every_digit_and_name(busytime, text):
    assert busytime("convert", "-", stdin=text).stdout == (
        "# capacity: 10\nid,arrival,deadline,processing,height\n"
        f"\"'=a\n\"\"\",0,{2**61 + 1},3,1\n7,1,5,2,5\n")


def test_json_on_one_long_line(busytime):
    records = [{"id": j, "start": j, "end": j + 1, "cpus": 1} for j in range(30000)]
    assert len(read(busytime, json.dumps(records))[0]) == 30000


@pytest.mark.parametrize("text, message", [
    (json.dumps(RECORDS, indent=1)[:-9], "cut short"),
    ('[\n{"id": 1,\n "start": oops}]', ":3: this is not valid JSON"),
    ('{"start": {"0": 0}, "end": {"0": 1}, "cpus": {"0": 1}}', "orient='records'"),
    ("[[1, 2]]", "array of objects"),
    ('{"start": 1, "end": 2, "cpus": 1}\n{"start": 1, "cpus": 1}', ":2: end is empty"),
    ('{"start": 1, "end": 2, "cpus": 1}\n{"start": 1, "end": 2, "cpus": 1, "deadline": 9}',
     ":2: the first"),
    ('{"name": "package", "version": 1}', "no arrival column")])
def test_bad_json(busytime, text, message):
    assert message in refusal(busytime, text)


def swf_row(job, submit, wait, run, status):
    return [job, submit, wait, run, 8, -1, -1, 8, -1, -1, status, 1, 1, 1, 1, 1, -1, -1]


WHOLE, PARTS = [swf_row(2, 100, 5, 50, 1)], [swf_row(2, 100, 5, 30, 2), swf_row(2, -1, 50, 20, 3)]


@pytest.mark.parametrize("preemption, rows, slack", [
    ("Yes", PARTS, 55), ("Double", WHOLE + PARTS, 55), ("No", WHOLE, 5), ("TS", WHOLE, 5),
    ("", PARTS, 55), ("", WHOLE + PARTS, 5), ("", PARTS + WHOLE, 55)])
def test_swf_under_each_preemption(busytime, preemption, rows, slack):
    lines = [" ".join(map(str, row)) for row in rows + [swf_row(3, 200, 0, 9, 1)]]
    jobs, notices = read(busytime, "\n".join([f"; MaxProcs: 8\n; Preemption: {preemption}",
                                              *lines]))
    assert jobs == [("2", 50, slack, 8), ("3", 9, 0, 8)]
    assert ("time slicing" in notices) == (preemption == "TS")


@pytest.mark.parametrize("comment, row", [
    (";,MaxProcs:,16,,,", lambda cells: ",".join(cells)),
    ('";";MaxProcs:;16;;;', lambda cells: ";".join(cells)),
    (";\tMaxProcs:\t16\t\t", lambda cells: "\t" + "\t".join(cells)),
    ('"; MaxProcs: 16"', lambda cells: '"' + " ".join(cells) + '"'),
    (", MaxProcs: 16", lambda cells: " ".join(cells) + ","),
    ('";","MaxProcs:","16"', lambda cells: ",".join(f'"{cell}"' for cell in ["", *cells]))])
def test_swf_as_a_spreadsheet_saves_it(busytime, comment, row):
    text = f"{comment}\r\n{row([str(cell) for cell in WHOLE[0]])}\r\n"
    assert busytime("convert", "-", stdin=text).stdout == (
        "# capacity: 16\nid,arrival,deadline,processing,height\n2,100,155,50,8\n")


@pytest.mark.parametrize("header, rows", [
    ("task_id hash status cpus submit start complete duration realtime",
     ["1 a COMPLETED 2 1770019200000 1770019260000 1770019350400 150400 90000",
      "2 b ABORTED 2 1770019200000 - - - -"]),
    ("task_id hash native_id status cpus submit duration realtime",
     ["1 a 5 CACHED 2 2026-02-02_08:00:00.000 2m_30.4s 1m_30s",
      "2 b 6 ABORTED 2 2026-02-02_08:00:00.000 - -"])])
def test_nextflow_raw_and_readable(busytime, header, rows):
    text = "\n".join([header.replace(" ", "\t")]
                     + [row.replace(" ", "\t").replace("_", " ") for row in rows])
    assert read(busytime, text)[0] == [("1", 90, 61, 2)]
    assert read(busytime, text, "--time-scale", 1000)[0] == [("1", 90000, 60400, 2)]
    assert "trace.fields" in refusal(busytime, text.replace("cpus", "%cpu"))


def test_nextflow_percentages_are_of_one_core(busytime):
    text = "task_id\tsubmit\tduration\trealtime\t%cpu\n1\t2026-02-02 08:00:00\t2m\t1m\t300.0%\n"
    assert read(busytime, text, "--column", "height=%cpu")[0] == [("1", 60, 60, 3)]


@pytest.mark.parametrize("name, cell, seconds, notice", [
    ("duration_min", 30, 1800, "minutes"), ("Run time (h)", 1.5, 5400, "hours"),
    ("runMs", 2000, 2, "milliseconds"), ("MINUTES", 2, 120, "minutes"),
    ("duration_min", "90s", 90, ""), ("run_s", 30, 30, ""), ("items", 30, 30, ""),
    ("h", 30, 30, "")])
@pytest.mark.parametrize("first, last", [("arrival", "deadline"), ("start", "deadline")])
def test_a_unit_in_the_name_of_a_column(busytime, first, last, name, cell, seconds, notice):
    text = f"id,{first},{last},{name},cpus\na,{at('08:00')},{at('10:00')},{cell},8\n"
    jobs, notices = read(busytime, text, "--column", f"processing={name}")
    assert jobs == [("a", seconds, 7200 - seconds, 8)]
    assert f"read in {notice}," in notices if notice else "read in" not in notices


@pytest.mark.parametrize("arrival, deadline, job, notice", [
    ("arrival_min", "deadline_min", (2, 598), ""),
    ("arrival_s", "deadline_s", (120, 480), "read in minutes"),
    ("arrival", "deadline", (2, 598), "all times are taken to be in that")])
def test_named_units_without_dates(busytime, arrival, deadline, job, notice):
    jobs, notices = read(busytime, f"id,{arrival},{deadline},run_min,cpus\n" + "a,0,600,2,8\n",
                         "--column", f"arrival={arrival}", "--column", f"deadline={deadline}",
                         "--column", "processing=run_min")
    assert jobs == [("a", *job, 8)] and (notice in notices if notice else not notices)


@pytest.mark.parametrize("duration, unit", [(120, "minutes"), (7200000, "milliseconds")])
def test_a_duration_in_another_unit(busytime, duration, unit):
    text = f"id,start,end,duration,cpus\na,{at('08:00')},{at('10:00')},{duration},8\n"
    assert f"only as {unit}" in refusal(busytime, text)
    assert read(busytime, text, "--column", "start=start", "--column", "end=end")[0] == [("a", 7200,
                                                                                          0, 8)]


SGE_ROW = ["all.q", "n1", "g", "u", "job", "7", "sge", "0", "100", "110",
           "170"] + ["0"] * 23 + ["4"] + ["0"] * 10


@pytest.mark.parametrize("name, text", [
    ("PBS", "02/02/2026 08:00:00;Q;7.head;queue=a\n02/02/2026 09:00:00;E;7.head;user=u qtime=100 "
            "start=110 Resource_List.ncpus=4 end=170\n"),
    ("SGE", "# Version: 8.1.9\n# DO NOT MODIFY THIS FILE MANUALLY!\n" + ":".join(SGE_ROW) + "\n"),
    ("LSF", '"JOB_FINISH" "10.1" 170 7 1000 0 4 100 0 0 110 "u" "normal"\n'),
    ("GWF", "# JobID\tSubmitTime\tWaitTime\tRunTime\tNProcs\n7\t100\t10\t60\t4\t-1\n")])
def test_other_schedulers_are_named_with_a_way_out_that_works(busytime, tmp_path, name, text):
    message = refusal(busytime, text)
    (tmp_path / "FILE").write_text(text)
    command, options = re.search("with: (.*), and read that with (.*)", message).groups()
    subprocess.run(command, shell=True, check=True, cwd=tmp_path)
    assert name in message
    assert read(busytime, (tmp_path / "jobs.csv").read_text(), *options.split())[0] == [("1", 60,
                                                                                         10, 4)]


def test_archives_and_databases_are_named(busytime, tmp_path):
    with tarfile.open(tmp_path / "a.tgz", "w:gz") as archive:
        archive.add(LOGS / "two-jobs.csv", "two-jobs.csv")
    with sqlite3.connect(tmp_path / "a.db") as database:
        database.execute("create table jobs (id)")
    assert "tar -xOf" in busytime("solve", "a.tgz", code=2).stderr
    assert "sqlite3 -csv" in busytime("solve", "a.db", code=2).stderr


@pytest.mark.parametrize("first, second, notice", [
    ("1", "1.0", "'1' and '1.0'"), ("n1", "N1", "'n1' and 'N1'"), ("1", "NaN", "'NaN'"),
    ("None", "2", "'None'"), ("1", "10", None)])
def test_doubtful_machines(busytime, first, second, notice):
    rows = f"job,machine,start,end\na,{first},0,2\nb,{second},0,2\n"
    notices = busytime("verify", LOGS / "two-jobs.csv", "-", stdin=rows).stderr
    assert notice in notices if notice else notices == ""


def test_a_slack_with_a_unit_is_a_duration(busytime):
    text = "id,start,end,cpus\na,0,10,1\n"
    assert read(busytime, text, "--slack", "2h")[0] == [("a", 10, 7200, 1)]
    assert read(busytime, text, "--slack", "1m", "--time-scale", 10)[0] == [("a", 100, 600, 1)]
    assert read(busytime, text, "--slack", "2")[0] == [("a", 10, 20, 1)]
    assert "takes them to be seconds" in read(busytime, text, "--slack", "2h")[1]
    assert not read(busytime, f"{HEADER}\n1|{TIMES}|01:00:00|8|COMPLETED\n", "--slack", "2h")[1]


def test_the_summary_shows_what_was_understood(busytime):
    text = f"{HEADER}\n1|{TIMES}|01:00:00|8|COMPLETED\n2|{TIMES}|01:00:00|24|COMPLETED\n"
    options = ["-", "--capacity", 8, "--skip-invalid", "--timezone", "Europe/Oslo"]
    done = busytime("solve", *options, stdin=text)
    assert ("input          sacct, capacity 8 (from --capacity)\n"
            "time range     2026-02-02 08:00:00 to 2026-02-02 09:30:00 (Europe/Oslo), "
            "counted in seconds\n"
            "skipped        1 row, with 75.0% of the work\n") in done.stdout
    assert "held 75.0% of the work" in done.stderr
    assert busytime.json("solve", *options, stdin=text)["input"]["skipped_work_share"] == 0.75


def test_solve_says_that_one_machine_is_the_whole_cluster(busytime):
    assert "whole cluster" in busytime("solve", LOGS / "parts-only.swf").stderr


@pytest.mark.parametrize("above", ["// exported, at last", "# jobs", "```json", "Jobs:"])
def test_json_below_other_text_is_no_header(busytime, above):
    text = above + '\n[{"arrival": 0, "deadline": 6, "processing": 3, "height": 1}]\n'
    assert ":2: this is JSON" in busytime("solve", "-", stdin=text, code=2).stderr
