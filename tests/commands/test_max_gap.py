"""`bound`, and `verify` as a quality gate."""

import csv
from xml.etree import ElementTree

import pytest

from conftest import CASES

# Both fit on one machine, so the optimum is 1000.
JOBS = "# capacity: 10\nid,arrival,deadline,processing,height\na,0,2000,1000,6\n<b>,0,2000,50,4\n"
FIVE_PERCENT_ABOVE = "job,machine,start,end\na,0,0,1000\n<b>,1,0,50\n"


@pytest.fixture(autouse=True)
def files(tmp_path):
    (tmp_path / "jobs.csv").write_text(JOBS)
    (tmp_path / "s.csv").write_text(FIVE_PERCENT_ABOVE)


def junit_cases(path):
    return {case.get("name"): case for case in ElementTree.parse(path).iter("testcase")}


@pytest.mark.parametrize("percent, code", [("5", 0), ("5%", 0), ("4.9999", 1), ("0", 1)])
@pytest.mark.parametrize("certificate", [[], ["--certificate", "c"]])
def test_the_gap_is_compared_exactly(busytime, percent, code, certificate):
    busytime("bound", "jobs.csv", "-o", "c")
    words = ["verify", "jobs.csv", "s.csv", "--max-gap", percent, *certificate]
    verdict = busytime.json(*words, code=code)
    assert verdict["feasible"] and verdict["lower_bound"] == 1000
    assert verdict["within_max_gap"] == (code == 0)
    assert ("the bound may be the weak side" in busytime(*words, code=code).stdout) == (code == 1)


def test_one_slot_too_many_fails_at_the_limits(busytime, tmp_path):
    long = 2**61
    (tmp_path / "jobs.csv").write_text(JOBS.replace("2000,1000", f"{long},{long}")
                                       .replace(",50,", ",1,"))
    (tmp_path / "s.csv").write_text(f"job,machine,start,end\na,0,0,{long}\n<b>,1,0,1\n")
    busytime("verify", "jobs.csv", "s.csv", "--max-gap", "0", code=1)
    busytime("verify", "jobs.csv", "s.csv", "--max-gap", "0.0001")


def test_the_strong_bound_is_certified_and_never_above_the_optimum(busytime, standalone):
    lines = (CASES / "optima.csv").read_text().splitlines()
    raised = 0
    for name, *figures in list(csv.reader(lines))[1:13]:
        jobs = CASES / "optima" / name
        found = busytime.json("bound", jobs, "-o", "c")
        assert found["plain_bound"] <= found["lower_bound"] <= int(figures[0])
        assert str(found["lower_bound"]) in standalone(jobs, "--certificate", "c").stdout
        raised += found["lower_bound"] > found["plain_bound"]
    assert raised > 0


def test_whole_machines_count_in_the_bound(busytime, tmp_path):
    (tmp_path / "jobs.csv").write_text(JOBS.replace("1000,6", "1000,26"))
    assert busytime.json("bound", "jobs.csv", "--wide", "-o", "c")["lower_bound"] == 3000
    for certificate in [[], ["--certificate", "c"]]:
        verdict = busytime.json("verify", "jobs.csv", "s.csv", "--wide", "--max-gap", "2",
                                *certificate)
        assert (verdict["busy_time"], verdict["lower_bound"]) == (3050, 3000)


def test_junit_reports_a_missed_gap(busytime, tmp_path):
    busytime("verify", "jobs.csv", "s.csv", "--max-gap", "1", "--junit", "j.xml", code=1)
    cases = junit_cases(tmp_path / "j.xml")
    assert cases["schedule"].find("failure") is None
    assert "1050 is more than 1% above the lower bound 1000" in cases["max-gap"].findtext("failure")


def test_junit_carries_the_violations(busytime, tmp_path):
    (tmp_path / "s.csv").write_text(FIVE_PERCENT_ABOVE.replace(",50", ",49"))
    busytime("verify", "jobs.csv", "s.csv", "--max-gap", "1", "--junit", "j.xml", code=1)
    cases = junit_cases(tmp_path / "j.xml")
    assert "s.csv:3: " in cases["schedule"].find("failure").text
    assert "<b>" in cases["schedule"].find("failure").text
    assert cases["max-gap"].find("skipped") is not None


@pytest.mark.parametrize("words", [["--max-gap", "5"], ["--no-moves"], ["--machines", "1"]])
def test_a_gate_without_a_schedule_is_refused(busytime, words):
    assert "need a SCHEDULE" in busytime("verify", "jobs.csv", *words, code=2).stderr
