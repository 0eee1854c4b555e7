"""solve --improve, as a user runs it."""

import csv

import pytest

from conftest import CASES

FILES = ["-o", "rows.csv", "--certificate", "bound"]


def test_known_optima(busytime):
    with open(CASES / "optima.csv", newline="") as table:
        optima = {row["file"]: int(row["optimum"]) for row in csv.DictReader(table)}
    reached = 0
    for name, optimum in optima.items():
        result = busytime.json("solve", CASES / "optima" / name, "--improve")
        assert result["lower_bound"] <= optimum <= result["busy_time"]
        reached += result["busy_time"] == optimum
    assert reached >= 22


@pytest.mark.parametrize("name, optimum", [
    ("no-jobs", 0), ("zero-heights", 3), ("zero-length", 1), ("touching", 9),
    ("negative-times", 5), ("exact-halves", 4), ("one-over", 2), ("ffd-not-optimal", 2),
    ("no-self-overlap", 5), ("nanoseconds", 3600000000000),
])
def test_edges_are_solved_and_certified(busytime, name, optimum):
    jobs = CASES / "edges" / f"{name}.csv"
    assert busytime.json("solve", jobs, "--improve", *FILES)["busy_time"] == optimum
    assert busytime.json("verify", jobs, *FILES[1:])["optimal"]


def test_both_verifiers_confirm_the_gain(busytime, standalone):
    busytime("generate", "cluster", "--jobs", 25, "-o", "jobs.csv")
    offline = busytime.json("solve", "jobs.csv")
    improved = busytime.json("solve", "jobs.csv", "--improve", *FILES)
    assert improved["busy_time"] < offline["busy_time"]
    assert improved["lower_bound"] > offline["lower_bound"]
    verdict = busytime.json("verify", "jobs.csv", *FILES[1:])
    for key in ["busy_time", "lower_bound", "peak_machines", "migrations", "preemptions"]:
        assert verdict[key] == improved[key]
    verdict = standalone.json("jobs.csv", *FILES[1:])
    for key in ["busy_time", "lower_bound"]:
        assert verdict[key] == improved[key]


def test_a_seed_repeats_byte_for_byte(busytime, tmp_path):
    busytime("generate", "cluster", "--jobs", 15, "-o", "jobs.csv")

    def files(seed):
        busytime("solve", "jobs.csv", "--improve", "--seed", seed, *FILES)
        return (tmp_path / "rows.csv").read_bytes(), (tmp_path / "bound").read_bytes()

    assert files(7) == files(7) != files(8)


def test_no_time_still_gives_the_better_start(busytime):
    jobs = CASES / "optima" / "n50-1.csv"
    starts = [busytime.json("solve", jobs, "--algorithm", name)["busy_time"]
              for name in ["offline", "asap"]]
    result = busytime.json("solve", jobs, "--improve", "--time-limit", 0, *FILES)
    assert result["busy_time"] <= min(starts)
    assert busytime.json("verify", jobs, "rows.csv")["busy_time"] == result["busy_time"]


def test_the_huge_tiny_model_is_optimal_already(busytime):
    result = busytime.json("solve", CASES / "optima" / "n50-1.csv", "--model", "huge-tiny",
                           "--improve")
    assert (result["busy_time"], result["optimal"]) == (58, True)
