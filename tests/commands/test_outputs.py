"""No way to name an output loses or corrupts a file."""

import gzip
import os
import shutil
import signal
import subprocess

import pytest

from conftest import BUILD, CASES


@pytest.fixture
def shell(tmp_path):
    shutil.copy(CASES / "optima/n08-1.csv", tmp_path / "jobs")

    def run(line, code=0):
        done = subprocess.run(["bash", "-c", line], cwd=tmp_path, capture_output=True, text=True,
                              env={**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"})
        assert done.returncode == code, done.stderr
        return done
    return run


@pytest.fixture
def schedule(shell):
    return shell("busytime solve jobs -o -").stdout


@pytest.mark.parametrize("line", [
    "solve - -o jobs < jobs", "solve /dev/stdin -o jobs < jobs", "solve jobs -o ./jobs",
    "solve jobs -o link", "solve jobs -o hard", "solve jobs -o - >> jobs",
    "solve jobs -o /dev/fd/3 3>> jobs", "convert - -o jobs < jobs", "stream -o jobs < jobs",
    "exact - --write-lp link < jobs", "bound - -o jobs < jobs", "verify jobs rows --junit link",
])
def test_an_output_that_is_the_input(shell, tmp_path, line):
    before = (tmp_path / "jobs").read_text()
    shell("ln -s jobs link; ln jobs hard; busytime solve jobs -o rows")
    assert "is also an input" in shell("busytime " + line, code=2).stderr
    assert (tmp_path / "jobs").read_text() == before


@pytest.mark.parametrize("other", ["./a", "link", "here/a", "folder/../a", "folder/up"])
def test_two_outputs_that_would_be_one_new_file(shell, tmp_path, other):
    shell("mkdir folder; ln -s a link; ln -s . here; ln -s ../link folder/up")
    assert "another output" in shell(f"busytime solve jobs -o a --certificate {other}", 2).stderr
    assert not (tmp_path / "a").exists()


@pytest.mark.parametrize("line", ["-o - --certificate /dev/stdout", "-o - --certificate a > a",
                                  "-o a --certificate /dev/fd/3"])
def test_two_outputs_that_would_share_a_descriptor(shell, line):
    shell("busytime solve jobs " + line, code=2)


@pytest.mark.parametrize("name", ["/dev/stderr 2>> log", "/dev/fd/5 5>> log", "link 5>> log",
                                  "/proc/self/fd/5 5>> log", "/dev/fd/1 >> log",
                                  "/dev/fd/5 >> log 5>&1"])
def test_the_log_behind_a_descriptor_is_kept(shell, schedule, tmp_path, name):
    shell(f"echo earlier > log; ln -s /dev/fd/5 link; busytime solve jobs -o {name}")
    assert (tmp_path / "log").read_text() == "earlier\n" + schedule


def test_the_descriptor_of_another_process(shell, schedule, tmp_path):
    shell("exec 5> log; echo earlier >&5; busytime solve jobs -o /proc/$$/fd/5 5>&-; true")
    assert (tmp_path / "log").read_text() == "earlier\n" + schedule


@pytest.mark.parametrize("closed", [">&-", "2>&-", "<&- >&-", "<&- >&- 2>&-"])
def test_closed_descriptors(shell, schedule, tmp_path, closed):
    shell(f"busytime solve jobs --seed 1 -o rows --certificate bound {closed}")
    assert (tmp_path / "rows").read_text() == schedule
    shell("busytime-verify jobs rows --certificate bound")


def test_an_answer_that_nobody_can_read_is_a_failure(shell):
    shell("busytime solve jobs >&-", code=3)
    shell("busytime solve jobs -o - >&-", code=3)


def test_a_replaced_file_keeps_its_owner_and_mode(shell, schedule, tmp_path):
    rows = tmp_path / "rows"
    rows.write_text("earlier")
    rows.chmod(0o640)
    if os.getuid() == 0:
        os.chown(rows, 1234, 5678)
    before = rows.stat()
    shell("busytime solve jobs -o rows")
    after = rows.stat()
    assert rows.read_text() == schedule
    assert (after.st_uid, after.st_gid, after.st_mode) == (before.st_uid, before.st_gid, 0o100640)


def test_a_name_that_ends_in_gz_gets_gzip(shell, schedule, tmp_path):
    shell("busytime solve jobs -o rows.gz --certificate bound.gz")
    assert gzip.decompress((tmp_path / "rows.gz").read_bytes()).decode() == schedule
    shell("gzip -t bound.gz && busytime verify jobs rows.gz --certificate bound.gz")
    words = "busytime generate cluster --jobs 30000"
    shell(f"{words} -o many.gz && cmp <({words}) <(zcat many.gz)")


def test_other_compressions_are_refused(shell, tmp_path):
    assert ".gz" in shell("busytime solve jobs -o rows.zst", code=2).stderr
    assert not (tmp_path / "rows.zst").exists()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP])
def test_an_ignored_signal_stays_ignored(tmp_path, number):
    with subprocess.Popen([BUILD / "busytime", "solve", "-"], stdin=subprocess.PIPE, text=True,
                          stdout=subprocess.DEVNULL,
                          preexec_fn=lambda: signal.signal(number, signal.SIG_IGN)) as process:
        # More than a pipe holds, so the program is reading by the time the write returns.
        process.stdin.write("arrival,deadline,processing,height\n" + "0,1,1,0\n" * 20000)
        process.send_signal(number)
    assert process.returncode == 0
