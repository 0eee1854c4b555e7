"""`busytime generate`."""

import pytest

RANDOM_FAMILIES = ["mixed", "huge-tiny", "thresholds", "uniform", "rigid", "packing", "cluster"]


def generated(busytime, *words):
    """The capacity, and each job as (arrival, deadline, processing, height)."""
    comment, header, *rows = busytime("generate", *words).stdout.splitlines()
    assert header == "id,arrival,deadline,processing,height"
    return int(comment.split(":")[1]), [tuple(map(int, row.split(",")[1:])) for row in rows]


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
@pytest.mark.parametrize("capacity", [1, 2, 120, 2**62 - 1])
def test_every_job_is_valid(busytime, family, capacity):
    stated, jobs = generated(busytime, family, "--jobs", 300, "--capacity", capacity)
    assert stated == capacity and len(jobs) == 300
    for arrival, deadline, processing, height in jobs:
        assert 0 < processing <= deadline - arrival and 0 <= height <= capacity


@pytest.mark.parametrize("family", RANDOM_FAMILIES)
def test_the_seed_decides_the_file(busytime, family):
    first, again, other = (generated(busytime, family, "-n", 50, "--seed", s) for s in (5, 5, 6))
    assert first == again != other


def test_families_are_what_they_say(busytime):
    def jobs(*words):
        return generated(busytime, *words, "--jobs", 500)[1]

    assert {job[3] for job in jobs("uniform")} in [{120 // g} for g in range(1, 7)]
    assert all(d - a == p for a, d, p, _ in jobs("rigid"))
    assert {job[:3] for job in jobs("packing")} == {(0, 1, 1)}
    assert all(h > 60 or h <= 6 for *_, h in jobs("huge-tiny"))
    assert {job[3] for job in jobs("thresholds")} == {
        120 // g + step for g in range(2, 6) for step in (-1, 0, 1)}
    assert max(job[1] for job in jobs("mixed", "--horizon", 7)) == 7


def test_cluster_is_the_benchmark(busytime):
    capacity, jobs = generated(busytime, "cluster", "--jobs", 20000)
    assert capacity == 1000
    assert 98 < jobs[-1][0] / len(jobs) < 102
    assert (min(job[2] for job in jobs), max(job[2] for job in jobs)) == (1, 2000)
    assert (min(job[3] for job in jobs), max(job[3] for job in jobs)) == (1, 1000)
    slack = [(d - a - p) / p for a, d, p, _ in jobs]
    assert (min(slack), max(slack)) == (0, 2)


def test_seven_thirds_is_the_papers_example(busytime):
    assert generated(busytime, "seven-thirds", "-k", 2) == (48, [
        (0, 1, 1, 1), *[(0, 4, 1, 17)] * 4, (1, 2, 1, 1), *[(1, 4, 1, 13)] * 2, (2, 4, 2, 1)])


def test_output_file(busytime, tmp_path):
    assert busytime("generate", "mixed", "-o", "jobs.csv").stdout == ""
    assert (tmp_path / "jobs.csv").read_text() == busytime("generate", "mixed").stdout


@pytest.mark.parametrize("words, message", [
    (["lattice"], "choose one of mixed, huge-tiny"),
    (["mixed", "--jobs", "0"], "--jobs is '0'"),
    (["mixed", "-k", "3"], "--k does not apply"),
    (["seven-thirds", "--jobs", "3"], "--jobs does not apply"),
    (["cluster", "--horizon", "3"], "--horizon does not apply"),
])
def test_bad_usage(busytime, words, message):
    assert message in busytime("generate", *words, code=2).stderr
