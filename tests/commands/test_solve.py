import csv
import os
import pty
import subprocess

import pytest

from conftest import CASES, ROOT

EDGES = CASES / "edges"
NIGHT = ROOT / "spec/examples/night.csv"
ALGORITHMS = ["offline", "online", "span", "asap"]
COMMANDS = ["solve", "verify", "exact", "audit", "generate", "convert", "stream", "report"]
OPTIMA = list(csv.DictReader((CASES / "optima.csv").read_text().splitlines()))


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("name, busy_time", [
    ("no-jobs", 0), ("zero-length", 1), ("touching", 9), ("tenths", 1), ("thirds", 1),
    ("exact-halves", 4), ("one-over", 2), ("ffd-not-optimal", 3), ("no-self-overlap", 5),
    ("nanoseconds", 3600000000000),
])
def test_edges_that_every_algorithm_prices_alike(busytime, name, busy_time, algorithm):
    jobs = EDGES / f"{name}.csv"
    solved = busytime.json("solve", jobs, "--algorithm", algorithm, "-o", "s.csv")
    assert solved["busy_time"] == busy_time
    assert busytime.json("verify", jobs, "s.csv")["busy_time"] == busy_time


@pytest.mark.parametrize("name, expected", [
    ("zero-heights", {"busy_time": 3, "optimal": True}),
    ("negative-times", {"busy_time": 5, "optimal": True}),
    ("touching", {"peak_machines": 1}),
    ("exact-halves", {"huge_tiny_time": 2}),
    ("nanoseconds", {"optimal": True}),
    ("ffd-not-optimal", {"lower_bound": 2, "optimal": False}),
])
def test_edge_figures(busytime, name, expected):
    solved = busytime.json("solve", EDGES / f"{name}.csv")
    assert {key: solved[key] for key in expected} == expected


@pytest.mark.parametrize("name, words", [
    ("too-tall", ["too-tall.csv:4:", "'b'", "17", "16"]),
    ("too-long", ["too-long.csv:2:", "window"]),
    ("duplicate-id", ["duplicate-id.csv:4:", "line 2"]),
    ("sum-overflows", ["total processing", "2^63"]),
])
def test_bad_edges_name_their_cause(busytime, tmp_path, name, words):
    done = busytime("solve", EDGES / f"{name}.csv", "-o", "s.csv", code=2)
    assert all(word in done.stderr for word in words), done.stderr
    assert not done.stdout and not list(tmp_path.iterdir())


@pytest.mark.parametrize("case", OPTIMA, ids=lambda case: case["file"])
def test_known_optima(busytime, case):
    jobs = CASES / "optima" / case["file"]
    offline = busytime.json("solve", jobs)
    online = busytime.json("solve", jobs, "--algorithm", "online")
    assert offline["huge_tiny_time"] == int(case["huge_tiny_offline"])
    assert online["huge_tiny_time"] == int(case["huge_tiny_online"])
    assert offline["lower_bound"] <= int(case["optimum"]) <= offline["busy_time"]
    assert offline["guarantee_checked"] and online["guarantee_checked"]

    model = ["--model", "huge-tiny"]
    busytime("solve", jobs, *model, "-o", "s.csv", "--certificate", "c")
    verdict = busytime.json("verify", jobs, "s.csv", *model, "--certificate", "c")
    assert verdict["optimal"] and verdict["busy_time"] == int(case["huge_tiny_offline"])


@pytest.mark.parametrize("algorithm", ["offline", "online"])
@pytest.mark.parametrize("k", [1, 2, 3, 10, 31])
def test_the_seven_thirds_family(busytime, k, algorithm):
    rows = ["0,1,1,1", "1,2,1,1", f"2,{k + 2},{k},1"]
    rows += [f"0,{k + 2},1,401"] * (2 * k) + [f"1,{k + 2},1,301"] * k
    text = "\n".join(["# capacity: 1200", "arrival,deadline,processing,height", *rows])
    solved = busytime.json("solve", "-", "--algorithm", algorithm, stdin=text)
    assert solved["busy_time"] == 2 * k + -(-k // 3)


def test_the_summary(busytime):
    lines = busytime("solve", NIGHT).stdout.splitlines()
    summary = {line[:15].strip(): line[15:] for line in lines}
    assert summary["busy time"] == "12"
    assert summary["lower bound"].startswith("9 (volume")
    assert summary["gap"].startswith("3 (33.33%")
    assert "22/9" in summary["guarantee"] and "certificate confirms" in summary["guarantee"]
    assert summary["peak machines"] == "2"


def test_solve_and_verify_count_the_same_moves(busytime):
    jobs = CASES / "optima/n50-1.csv"
    solved = busytime.json("solve", jobs, "-o", "s.csv")
    verdict = busytime.json("verify", jobs, "s.csv")
    assert solved == busytime.json("solve", jobs)
    assert solved["migrations"] > 0
    for key in ["busy_time", "peak_machines", "migrations", "preemptions"]:
        assert solved[key] == verdict[key]


def test_moves_of_a_large_instance_are_counted_on_request(busytime):
    busytime("generate", "cluster", "--jobs", 100001, "-o", "jobs.csv")
    assert "migrations" not in busytime.json("solve", "jobs.csv")
    assert busytime.json("solve", "jobs.csv", "--count-moves")["migrations"] > 0


def test_equal_input_gives_equal_bytes(busytime):
    jobs = CASES / "optima/n50-2.csv"
    piped = busytime("solve", "-", "-o", "-", stdin=jobs.read_text())
    assert piped.stdout.startswith("job,machine,start,end\n") and "busy time" in piped.stderr
    assert piped.stdout == busytime("solve", "-o-", jobs).stdout


@pytest.mark.parametrize("words, cause", [
    ([], "no command"),
    (["slove"], "unknown command"),
    (["solve"], "missing operand"),
    (["solve", NIGHT, "extra"], "unexpected operand"),
    (["solve", NIGHT, "--fast"], "unknown option"),
    (["solve", NIGHT, "--algorithm", "best"], "offline|online|span|asap"),
    (["solve", NIGHT, "-o"], "needs a value"),
    (["solve", NIGHT, "-o", "--json"], "needs a value"),
    (["solve", NIGHT, "--json=yes"], "takes no value"),
    (["solve", NIGHT, "--improve", "--time-limit", "nan"], "give seconds"),
    (["solve", NIGHT, "--improve", "--seed", "1x"], "whole number"),
    (["solve", NIGHT, "--improve", "--algorithm", "online"], "--algorithm"),
    (["solve", NIGHT, "-o", "-", "--certificate", "-"], "only one output"),
    (["solve", NIGHT, "-o", "x", "--certificate", "x"], "another output"),
    (["solve", NIGHT, "-o", "nowhere/x"], "nowhere/x: cannot write"),
    (["solve", "missing.csv"], "missing.csv"),
    (["verify", "-", "-"], "only one input"),
])
def test_bad_usage(busytime, words, cause):
    assert cause in busytime(*words, code=2).stderr


def test_an_input_is_never_overwritten(busytime, tmp_path):
    (tmp_path / "jobs.csv").write_text(NIGHT.read_text())
    assert "would be lost" in busytime("solve", "jobs.csv", "-o", "./jobs.csv", code=2).stderr
    assert (tmp_path / "jobs.csv").read_text() == NIGHT.read_text()


def test_an_output_keeps_its_link_and_mode(busytime, tmp_path):
    (tmp_path / "real.csv").touch(0o600)
    (tmp_path / "link.csv").symlink_to("real.csv")
    busytime("solve", NIGHT, "-o", "link.csv")
    assert (tmp_path / "link.csv").is_symlink()
    assert (tmp_path / "real.csv").read_text().startswith("job,")
    assert (tmp_path / "real.csv").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help_with_an_example(busytime, command):
    text = busytime(command, "--help").stdout
    assert f"busytime {command}" in text.partition("Example:")[2]
    assert command in busytime("--help").stdout


def test_progress_shows_on_a_terminal_and_is_erased(busytime):
    screen, terminal = pty.openpty()
    with subprocess.Popen([busytime.path, "solve", "-"], stdin=subprocess.PIPE,
                          stdout=subprocess.DEVNULL, stderr=terminal) as process:
        os.close(terminal)
        # More than a pipe holds, so the program has started by the time the write returns.
        process.stdin.write(b"arrival,deadline,processing,height\n" + b"0,1,1,0\n" * 20000)
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(0.7)
        process.stdin.close()
        assert process.wait() == 0
    shown = os.read(screen, 65536)
    os.close(screen)
    assert shown.count(b"\r\033[K") >= 2 and shown.endswith(b"\r\033[K")
