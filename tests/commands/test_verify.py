import pytest

JOBS = """# capacity: 10
id,arrival,deadline,processing,height
a,0,4,2,6
b,1,5,3,5
"""
HEADER = "job,machine,start,end\n"
GOOD = "b,rack 2,4,5\na,rack 1,0,2\nb,rack 1,2,3\nb,rack 2,1,2\n"


@pytest.fixture(autouse=True)
def jobs(tmp_path):
    (tmp_path / "jobs.csv").write_text(JOBS)


def test_a_strangers_schedule(busytime):
    assert busytime.json("verify", "jobs.csv", "-", stdin=HEADER + GOOD) == {
        "jobs": 2, "feasible": True, "busy_time": 5, "peak_machines": 2, "migrations": 2,
        "preemptions": 1, "violation_count": 0, "violations": []}


@pytest.mark.parametrize("rows, kind, job, machine, line", [
    ("a,m,0,2\nb,m,3,6\n", "window", "b", "m", 3),
    ("a,m,0,2\nb,m,2,4\n", "processing", "b", "m", 3),
    ("a,m,0,2\nb,n,1,5\n", "processing", "b", "n", 3),
    ("a,m,0,2\n", "processing", "b", None, None),
    ("a,m,0,2\nb,m,1,4\n", "capacity", "b", "m", 3),
    ("a,m,0,1\nb,m,2,5\na,n,0,1\n", "overlap", "a", "n", 4),
    ("a,m,0,2\nb,m,2,5\nc,m,7,8\n", "unknown_job", "c", "m", 4),
    ("a,m,0,2\nb,m,2,5\nb,m,4,3\n", "empty_run", "b", "m", 4),
])
def test_each_kind_of_violation(busytime, tmp_path, rows, kind, job, machine, line):
    (tmp_path / "s.csv").write_text(HEADER + rows)
    verdict = busytime.json("verify", "jobs.csv", "s.csv", code=1)
    [found] = verdict["violations"]
    assert not verdict["feasible"]
    assert [found[key] for key in ["kind", "job", "machine", "line"]] == [kind, job, machine, line]
    place = f"s.csv:{line}: " if line else "s.csv: "
    assert place + found["message"] in busytime("verify", "jobs.csv", "s.csv", code=1).stdout


def test_a_long_list_is_cut_and_counted(busytime):
    rows = HEADER + GOOD + "ghost,m,0,1\n" * 150
    assert "and 50 more" in busytime("verify", "jobs.csv", "-", stdin=rows, code=1).stdout
    verdict = busytime.json("verify", "jobs.csv", "-", "--max-violations", 3, stdin=rows, code=1)
    assert (len(verdict["violations"]), verdict["violation_count"]) == (3, 150)


def test_very_long_names_stay_valid_text(busytime):
    for name in ["é" * 900, "x" + "é" * 900]:
        verdict = busytime.json("verify", "jobs.csv", "-", code=1,
                                stdin=HEADER + GOOD + f"{name},{name},0,1\n")
        assert verdict["violations"][0]["job"] == name


def test_a_certificate_alone_and_with_a_schedule(busytime):
    bound = busytime.json("solve", "jobs.csv", "--certificate", "c")["lower_bound"]
    assert bound == 3
    assert busytime.json("verify", "jobs.csv", "--certificate", "c")["lower_bound"] == 3
    verdict = busytime.json("verify", "jobs.csv", "-", "--certificate", "c", stdin=HEADER + GOOD)
    assert not verdict["optimal"]


def test_a_claim_is_never_trusted(busytime):
    text = busytime("solve", "jobs.csv", "--certificate", "-").stdout
    verdict = busytime.json("verify", "jobs.csv", "--certificate", "-", code=1,
                            stdin=text.replace("bound 3", "bound 4"))
    assert not verdict["certificate_accepted"] and verdict["lower_bound"] == 0


def test_a_truncated_certificate_never_passes(busytime):
    text = busytime("solve", "jobs.csv", "--certificate", "-").stdout
    for length in range(len(text) - 1):
        busytime("verify", "jobs.csv", "--certificate", "-", stdin=text[:length], code=2)


@pytest.mark.parametrize("words, kinds", [
    (["--no-moves"], {"preemption", "migration"}), (["--machines", "1"], {"machines"})])
def test_constraints(busytime, tmp_path, words, kinds):
    (tmp_path / "s.csv").write_text(HEADER + GOOD)
    verdict = busytime.json("verify", "jobs.csv", "s.csv", *words, code=1)
    assert {found["kind"] for found in verdict["violations"]} == kinds
    busytime("report", "jobs.csv", "s.csv", "-o", "r.html", *words, code=1)
    (tmp_path / "s.csv").write_text(HEADER + "a,m,0,2\nb,m,2,3\nb,m,3,5\n")
    busytime("verify", "jobs.csv", "s.csv", *words)


@pytest.mark.parametrize("command", [["verify"], ["report", "-o", "r.html"]])
@pytest.mark.parametrize("rows, words, suggested", [
    ("a,m,0,2\nb,m,3,6\n", [], ["--slack"]),
    ("a,m,0,2\nb,m,1,4\n", [], ["--capacity"]),
    ("a,m,3,5\nb,m,3,6\n", [], ["--slack", "--capacity"]),
    ("a,m,0,2\nb,n,0,3\n", [], []),
    ("a,m,0,1\nb,m,3,6\n", [], []),
    ("a,m,0,2\nb,m,3,6\n", ["--slack", "0"], []),
    ("a,m,0,2\nb,m,1,4\n", ["--capacity", "10"], []),
])
def test_a_forgotten_option_is_suggested_where_it_explains_all(busytime, tmp_path, command, rows,
                                                               words, suggested):
    (tmp_path / "s.csv").write_text(HEADER + rows)
    said = busytime(*command, "jobs.csv", "s.csv", *words, code=1).stderr
    assert [option for option in ["--slack", "--capacity"] if option in said] == suggested
