"""The Python package, on the library of the checkout. test_install.py installs it."""

import csv
import importlib
import os
import signal
import threading
import time
from fractions import Fraction

import pytest

from conftest import BUILD, CASES, ROOT

pytestmark = pytest.mark.skipif(BUILD != ROOT / "build", reason="it loads build/libbusytime.so")
NIGHT = ROOT / "spec/examples/night.csv"


@pytest.fixture
def package(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "src/python")
    return importlib.import_module("busytime")


def test_it_agrees_with_the_program(package, busytime, tmp_path):
    solution = package.solve(NIGHT, algorithm="online")
    answer = busytime.json("solve", NIGHT, "--algorithm", "online", "-o", "rows")
    assert (solution.busy_time, solution.lower_bound) == (answer["busy_time"],
                                                          answer["lower_bound"])
    _, *rows = csv.reader((tmp_path / "rows").read_text().splitlines())
    assert [list(map(str, row)) for row in solution.rows] == rows
    solution.write_certificate(tmp_path / "bound")
    assert package.verify_certificate(NIGHT, tmp_path / "bound") == solution.lower_bound
    best = package.exact(NIGHT)
    assert best.optimal and package.bound(NIGHT) <= best.busy_time < solution.busy_time
    assert package.verify(NIGHT, package.improve(NIGHT)).busy_time == best.busy_time


def test_lists_and_tables(package):
    import pandas
    jobs = [package.Job(0, 6, 3, Fraction(2, 3), '#a,"b"'), (2, 5, 3, 0.25)]
    assert package.read(jobs).jobs == [(0, 6, 3, 8, '#a,"b"'), (2, 5, 3, 3, "2")]
    table = pandas.DataFrame({"name": ["x", "y"], "arrival": [0, 2], "deadline": [6, 5],
                              "processing": [3, 3], "gpus": [6, 2]})
    options = {"capacity": 8, "column": {"height": "gpus"}}
    for given in (table, table.set_index("name"), table.to_dict("records")):
        solution = package.solve(given, **options)
        assert sorted(solution.rows) == [("x", 0, 2, 5), ("y", 0, 2, 5)]
    assert package.verify(table, pandas.DataFrame(solution.rows), **options).busy_time == 3
    assert package.solve([]).busy_time == 0


def test_verdicts(package):
    jobs, rows = [(0, 4, 2, 1)], [(1, "m", 0, 1), (1, "m", 2, 3)]
    assert package.verify(jobs, rows).preemptions == 1
    verdict = package.verify(jobs, rows, no_moves=True)
    assert not verdict and not verdict.feasible and verdict.reason.startswith("schedule:3: job 1")


def test_ordinary_exceptions(package):
    with pytest.raises(ValueError, match="jobs:3: .*window"):
        package.solve([(0, 1, 1, 1), (0, 1, 2, 1)])
    with pytest.raises(ValueError, match="imporve"):
        package.solve(NIGHT, imporve=True)
    with pytest.raises(ValueError, match="when the jobs are read"):
        package.solve(package.read(NIGHT), capacity=100)
    with pytest.raises(FileNotFoundError):
        package.solve("absent.csv")
    with pytest.raises(package.Rejected, match="least peak"):
        package.solve([(0, 1, 1, 1)] * 2, machines=1)
    with pytest.warns(package.Notice, match="skipped"):
        assert len(package.read([(0, 1, 1, 1), (0, 1, 2, 1)], skip_invalid=True)) == 1


def test_savings(package):
    found = package.savings(CASES / "logs/suspended.sacct", capacity=8)
    assert found.lower_bound.node_hours <= found.with_moves.node_hours <= found.as_logged.node_hours
    assert found.as_logged.node_hours == 3 and "known ahead" in found.notices[-1]
    with pytest.raises(ValueError, match="sets --no-moves and --machines itself"):
        package.savings(CASES / "logs/suspended.sacct", capacity=8, machines=1)


def test_ctrl_c_stops_the_search(package, busytime, tmp_path):
    busytime("generate", "cluster", "-n", 20000, "-o", "jobs")
    threads = threading.active_count()
    threading.Timer(0.3, os.kill, [os.getpid(), signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        package.improve(tmp_path / "jobs", time_limit=3600)
    while threading.active_count() > threads:
        time.sleep(0.05)
