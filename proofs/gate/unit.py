"""Proves one C file, and records what the checks across files need to know of it."""

import csv
import hashlib
import json
import os
import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

from . import source_lints, unit_lints, wp
from .program import NAME, Program, Rejected, parse, reachable, reject_if_any


@dataclass
class Proof:
    unit: str
    files: list[str]  # The unit and all that it includes.
    calls: dict[str, list[str]]  # For each function that has its body here.
    exported: list[str]  # Those of them that other units can call.
    contracts: dict[str, str]  # A digest, for each function that is declared or defined here.
    goals: dict[str, int]  # For each function; lemmas are under "".
    statements: list[list[str]]  # Name, file and function of each proved lemma or postcondition.
    smoke_tests: int
    seconds: float


def output_of(unit: Path, build: Path, suffix: str) -> Path:
    return build / unit.with_suffix(suffix)


def load(unit: Path, build: Path) -> Proof:
    return Proof(**json.loads(output_of(unit, build, ".json").read_text()))


def contract_digests(program: Program) -> dict[str, str]:
    """A contract's meaning is its text together with the definitions that it rests on."""
    uses = unit_lints.mentions(program)
    digests = {}
    for name, function in program.functions.items():
        needed = reachable(re.findall(rf"({NAME})[({{]", function.contract), uses)
        meaning = sorted(repr(item) for item in program.definitions if item.name in needed)
        digests[name] = hashlib.sha256(repr((function.contract, meaning)).encode()).hexdigest()
    return digests


def log_faults(messages: list[str]) -> Iterator[str]:
    tallies = [tally for text in messages if (tally := wp.TALLY.match(text))]
    if not tallies or int(tallies[0][2]) == 0:
        yield "no goals: nothing was proved"
    elif tallies[0][1] != tallies[0][2]:
        yield f"only {tallies[0][1]} of {tallies[0][2]} goals are proved"
    for text in messages:
        if goal := wp.UNPROVED.match(text):
            yield f"unproved goal {goal[1]}"
        elif text.startswith("[wp] [Failed] Smoke-test"):
            yield f"failed smoke test {text.split()[3]}: a contradiction, or dead code"
        elif not wp.EXPECTED.match(text) and not (tallies and "No goal generated" in text):
            yield f"unexpected message: {text}"


def read_properties(report: Path) -> list[dict[str, str]]:
    # Frama-C wraps a long property, with no quotes, onto lines that have no tab.
    lines = re.sub(r"\n(?=[^\t\n]*\n)", " ", report.read_text()).splitlines()
    rows = list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE))
    for row in rows:
        row["file"] = os.path.normpath(Path(row["directory"]) / row["file"])
    return [row for row in rows if not row["directory"].startswith("FRAMAC_SHARE")]


def skipped(properties: list[dict[str, str]], defined: set[str]) -> Iterator[str]:
    """The kernel's own account, which also lists what WP made no goal for."""
    for row in properties:
        # A precondition is a goal at each call, where it has a row of its own.
        is_due = row["function"] in defined and row["property kind"] != "precondition"
        if is_due and row["status"] != "Valid":
            yield (f"{row['file']}:{row['line']}: {row['property kind']} is left as "
                   f"\"{row['status']}\": {row['property'][:80]}")


def postconditions(properties: list[dict[str, str]], defined: set[str]) -> Iterator[list[str]]:
    for row in properties:
        if row["property kind"] == "postcondition" and row["function"] in defined:
            names = re.match(r"(?:\w+: )*", row["property"])
            for name in re.findall(NAME, names[0] if names else ""):
                yield [name, row["file"], row["function"]]


def lemmas(program: Program, messages: list[str], files: list[str]) -> Iterator[list[str]]:
    """The kernel's account has no lemmas, so each is looked up in the log."""
    for name in re.findall(r"\blemma (\w+)", " ".join(program.annotations)):
        if not any(f" Goal typed_lemma_{name} : Valid" in text for text in messages):
            raise Rejected(f"{files[0]}: lemma {name} was given no goal")
        places = [file for file in files if re.search(rf"lemma\s+{name}\b", Path(file).read_text())]
        yield [name, (places or files)[0], ""]


def goal_counts(report: Path) -> dict[str, int]:
    sections = json.loads(report.read_text())
    counts = {name: section["wp:section"]["wp:main"]["total"]
              for name, section in sections.get("wp:functions", {}).items()}
    counts[""] = sections["wp:global"]["wp:main"]["total"] - sum(counts.values())
    return counts


def prove(unit: Path, build: Path) -> str:
    scratch = output_of(unit, build, ".work")
    scratch.mkdir(parents=True, exist_ok=True)
    goals, report, log = scratch / "goals.json", scratch / "properties.csv", scratch / "log.txt"
    for stale in goals, report, output_of(unit, build, ".json"):
        stale.unlink(missing_ok=True)
    program = parse(wp.normal_form(unit, scratch / "normal.i", Path()))
    reject_if_any(f"{unit}: {fault}" for fault in unit_lints.faults(program))

    options = [*wp.proof_options(unit, scratch, scratch / "cache", "update"),
               "-wp-report-json", str(goals),
               "-then", "-report-untried", "-report-csv", str(report),
               "-then", *wp.SMOKE, "-wp-report-json", str(scratch / "smoke.json"), "-report-csv="]
    with wp.running(options, Path()) as lines:
        messages = wp.messages(wp.until_failure(lines))
    log.write_text("\n".join(messages) + "\n")
    reject_if_any(f"{unit}: {fault}" for fault in dict.fromkeys(log_faults(messages)))

    calls = {name: item.calls for name, item in program.functions.items() if item.calls is not None}
    properties = read_properties(report)
    reject_if_any(skipped(properties, set(calls)))
    files = [str(path) for path in source_lints.with_includes([unit])]
    exported = [name for name in calls if not program.functions[name].is_static]
    proof = Proof(str(unit), files, calls, exported, contract_digests(program), goal_counts(goals),
                  [*postconditions(properties, set(calls)), *lemmas(program, messages, files)],
                  sum("[Passed] Smoke-test" in text for text in messages), sum(os.times()[:4]))
    output_of(unit, build, ".json").write_text(json.dumps(asdict(proof), indent=1))
    return (f"proved {unit}: {sum(proof.goals.values())} goals, "
            f"{proof.smoke_tests} smoke tests")
