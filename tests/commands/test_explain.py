import re
import unicodedata

import pytest

from conftest import CASES, ROOT

HEADER = "# capacity: 10\nid,arrival,deadline,processing,height\n"


def columns(line):
    return sum(2 if unicodedata.east_asian_width(letter) == "W" else 1 for letter in line)


def test_the_manuals_example(busytime):
    manual = (ROOT / "spec" / "commands.md").read_text()
    path, shown = re.search(r"\$ busytime explain (\S+)\n(.*?)```", manual, re.DOTALL).groups()
    assert busytime("explain", ROOT / path).stdout == shown


@pytest.mark.parametrize("algorithm", ["offline", "online"])
@pytest.mark.parametrize("name", ["n08-1", "n08-2", "n20-1", "n20-4", "n50-2"])
def test_it_shows_what_solve_does(busytime, name, algorithm):
    words = [CASES / "optima" / f"{name}.csv", "--algorithm", algorithm]
    shown = busytime.json("explain", *words)
    assert shown["huge_tiny_time"] == busytime.json("solve", *words)["huge_tiny_time"]
    assert shown["busy_time"] == sum(len(slot["bins"]) for slot in shown["slots"])
    assert all((slot["kind"] == "closed") == (not slot["bins"]) for slot in shown["slots"])
    offline = busytime.json("explain", words[0])
    assert shown["least_tiny_only_slots"] == offline["tiny_only_slots"]


def test_long_names_and_large_times_fit_a_terminal(busytime):
    start = 1_700_000_000
    names = ["a" * 100, "計算" * 20, "é\x1b[2J", "exactly-16-chars"]
    jobs = "".join(f"{name},{start + k},{start + 150},{40 + k},{3 + k}\n"
                   for k, name in enumerate(names))
    shown = busytime("explain", "-", stdin=HEADER + jobs).stdout
    assert f"Slot 0 starts at time {start}." in shown and "\x1b" not in shown
    assert "a" * 15 + "~" in shown and "exactly-16-chars" in shown
    assert all(columns(line) <= 80 and line == line.rstrip() for line in shown.splitlines())
    assert {columns(line[:line.index(" tiny")]) for line in shown.splitlines()
            if re.match(r"\S+ +tiny ", line)} == {16}


def test_no_jobs(busytime):
    assert busytime.json("explain", CASES / "edges" / "no-jobs.csv")["slots"] == []


def test_a_long_horizon_is_refused(busytime):
    busytime("explain", "-", stdin=HEADER + "a,0,500,1,1\n")
    assert "500 slots" in busytime("explain", "-", stdin=HEADER + "a,0,501,1,1\n", code=2).stderr
