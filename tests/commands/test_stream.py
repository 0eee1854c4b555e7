import json
import select
import subprocess

import pytest

HEADER = "id,arrival,deadline,processing,height\n"


@pytest.mark.parametrize("options", [[], ["--model", "huge-tiny"], ["--slack", "1.5"]])
def test_it_costs_what_solve_does(busytime, tmp_path, options):
    busytime("generate", "cluster", "--jobs", 5000, "-o", "jobs.csv")
    done = busytime("stream", "--json", *options, stdin=(tmp_path / "jobs.csv").read_text())
    solved = busytime.json("solve", "jobs.csv", "--algorithm", "online", *options)
    verdict = busytime.json("verify", "jobs.csv", "-", *options, stdin=done.stdout)
    assert json.loads(done.stderr)["busy_time"] == verdict["busy_time"] == solved["busy_time"]
    busytime("stream", "jobs.csv", "-o", "s.csv", *options)
    assert (tmp_path / "s.csv").read_text() == done.stdout


@pytest.mark.parametrize("heights, busy_time", [
    (["1/2", "1/3", "1/6"], 4),
    (["1/2", "1/3", "1/5"], 5),
    (["1/4294967291", "1/4294967279", "1/2"], 4),
])
def test_a_late_height_may_need_a_finer_grid(busytime, heights, busy_time):
    rows = "".join(f"j{i},{i},{i + 2 + (i == 0)},{2 + (i == 0)},{height}\n"
                   for i, height in enumerate(heights))
    done = busytime("stream", "-o", "s.csv", "--json", stdin=HEADER + rows)
    assert json.loads(done.stdout)["busy_time"] == busy_time


def test_a_row_is_flushed_once_it_is_final(busytime):
    def next_line():
        assert select.select([process.stdout], [], [], 60)[0]
        return process.stdout.readline()

    with subprocess.Popen([busytime.path, "stream", "--capacity", "4"], stdin=subprocess.PIPE,
                          stdout=subprocess.PIPE, bufsize=0) as process:
        process.stdin.write(f"{HEADER}a,0,2,2,3\nb,2,9,1,3\n".encode())
        assert next_line() == b"job,machine,start,end\n"
        assert next_line() == b"a,0,0,2\n"
        process.stdin.write(b"c,20,21,1,1\n")
        assert next_line() == b"b,0,8,9\n"
        process.stdin.close()
        assert process.stdout.read() == b"c,0,20,21\n"
    assert process.returncode == 0


def test_jobs_out_of_order_are_refused(busytime):
    done = busytime("stream", stdin=HEADER + "a,5,9,1,1\nb,4,9,1,1\n", code=2)
    assert ":3: job 'b' arrives at 4" in done.stderr


def test_no_jobs(busytime):
    assert busytime("stream", stdin=HEADER).stdout == "job,machine,start,end\n"
