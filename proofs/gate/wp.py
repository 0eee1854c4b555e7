"""Runs Frama-C, and reads its log. Its exit code is 0 even when goals are unproved."""

import hashlib
import os
import re
import shutil
import signal
import subprocess
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from fnmatch import fnmatch
from pathlib import Path

from .program import Rejected

# Steps decide each verdict, so it repeats; the time-out only ends a prover that hangs.
PROOF_STEPS = 4_000_000
TIMEOUT_SECONDS = 120
# A healthy smoke test uses all of its steps, so it gets fewer.
SMOKE_STEPS = 300_000

FRAMA_C = ["frama-c", "-no-autoload-plugins", "-no-unicode", "-machdep", "gcc_x86_64",
           "-cpp-extra-args=-Ispec -Isrc -Iverifier"]
PROVE = ["-load-module", "wp,report",
         "-warn-unsigned-overflow", "-warn-signed-downcast", "-warn-unsigned-downcast",
         "-wp", "-wp-rte",
         "-wp-definitions-terminate", "-wp-declarations-terminate",
         "-wp-steps", str(PROOF_STEPS), "-wp-timeout", str(TIMEOUT_SECONDS)]
# WP cannot learn that a struct which a call returned is initialized, so these functions, which
# take one as an argument and have no other variable to forget, go without that one check.
TAKE_RESULTS = {Path("verifier/verdict/verdict.c"): ",-combine,-with_figures"}
# A second pass, with Z3 alone. That calls return needs no test, as every callee is proved.
# The first pass has proved the lemmas, which WP would try again with these few steps.
SMOKE = ["-wp", "-wp-smoke-tests", "-wp-no-smoke-dead-call", "-wp-prover=-script,-cvc4",
         "-wp-prop=-@lemma",
         "-wp-steps", str(SMOKE_STEPS), "-wp-smoke-timeout", str(TIMEOUT_SECONDS)]
CONFIGURATION, DRIVER = Path("proofs/why3.conf"), Path("proofs/z3.drv")
TUNING = Path("proofs/tuning.txt")

TALLY = re.compile(r"\[wp\] Proved goals: +(\d+) / (\d+)")
UNPROVED = re.compile(r"\[wp\] \[[^]]*\] Goal (\S+)(?!\S| : Valid)")
# Any message that is not one of these fails the unit.
EXPECTED = re.compile("|".join([
    TALLY.pattern,
    r"\[kernel\] Parsing \S+ \(with preprocessing\)$",
    r"\[rte:annot\] annotating function \w+$",
    r"\[wp\] (Running WP plugin\.\.\.|\d+ goals? scheduled|Report '.*'|\[Cache\] .*)$",
    r"\[wp\] \[[^]]*\] Goal \S+ : Valid",
    r"\[wp\] Computing \[\d+ goals\.\.\.\]$",
    r"\[wp\] \[Passed\] Smoke-test ",
    r"\[wp\] (\S+ )?Warning:\s+Missing terminates clause for \w+, populates 'terminates \\true'$",
    r"\[report\] Dumping properties in ",
]))


def search_options(unit: Path) -> list[str]:
    """These decide how fast a proof is found, never what has to be proved."""
    lines = [line.split() for line in TUNING.read_text().splitlines()]
    matching = [line[1:] for line in lines if line and fnmatch(str(unit), line[0])]
    words = matching[0] if matching else []
    z3 = ",".join(word for word in words if word.startswith("z3")) or "z3em"
    # With one process, each prover starts only on the goals that those before it have left.
    return ["-wp-prover", f"script,{z3},cvc4", "-wp-par", "1",
            "-wp-pruning" if "pruning" in words else "-wp-no-pruning",
            *(["-wp-no-init-const"] if "no-tables" in words else [])]


def messages(lines: Iterable[str]) -> list[str]:
    """Joins each message with its indented lines."""
    return [text.rstrip() for text in re.split(r"\n(?=\S)", "".join(lines)) if text.strip()]


def until_failure(lines: Iterable[str]) -> Iterator[str]:
    """Ends with the first pass that leaves a goal, since the next would only try it again."""
    for line in lines:
        yield line
        if (tally := TALLY.match(line)) and tally[1] != tally[2]:
            return


def normal_form(unit: Path, output: Path, root: Path) -> str:
    with running([str(unit), "-print", "-ocode", str(output)], root) as log:
        unexpected = [text for text in messages(log) if not EXPECTED.match(text)]
    if unexpected:
        raise Rejected("\n".join([f"{unit}: Frama-C does not read it cleanly", *unexpected]))
    return output.read_text()


def proof_options(unit: Path, scratch: Path, cache: Path, cache_mode: str) -> list[str]:
    """WP may rewrite the scripts that it replays, so it gets a copy."""
    session, scripts = scratch / "session", Path("proofs/scripts") / unit.with_suffix("")
    shutil.rmtree(session, ignore_errors=True)
    if scripts.is_dir():
        shutil.copytree(scripts, session)
    session.mkdir(exist_ok=True)
    # The cache also keeps failures, which another set-up of the provers might not repeat.
    set_up = CONFIGURATION.read_bytes() + DRIVER.read_bytes()
    cache = cache / unit.stem / hashlib.sha256(set_up).hexdigest()[:8]
    cache.mkdir(parents=True, exist_ok=True)
    return [str(unit), *PROVE, "-rte-initialized=@all" + TAKE_RESULTS.get(unit, ""),
            *search_options(unit), "-wp-session", str(session),
            "-wp-cache", cache_mode, "-wp-cache-dir", str(cache)]


@contextmanager
def running(options: list[str], root: Path) -> Iterator[Iterable[str]]:
    """Gives the log line by line. Leaving before its end stops Frama-C and its provers."""
    environment = {name: value for name, value in os.environ.items()
                   if not name.startswith("FRAMAC_") and name != "CPP"}
    environment |= {"WHY3CONFIG": str(CONFIGURATION.resolve()),
                    "PWD": str(root.resolve()), "OCAMLRUNPARAM": "s=1M,o=1000",
                    # Thousands of short runs of a prover spend much of their time in page faults.
                    "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1"}
    try:
        process = subprocess.Popen([*FRAMA_C, *options], cwd=root, env=environment, text=True,
                                   stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                                   stdin=subprocess.DEVNULL, process_group=0)
    except FileNotFoundError:
        raise Rejected("frama-c is not installed: run `make deps`") from None

    def log() -> Iterator[str]:
        yield from process.stdout or ()
        if process.wait() != 0:
            yield f"frama-c ended with status {process.returncode}\n"

    with process:
        try:
            yield log()
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
