"""Plants one fault in a copy of the proved code, and expects an unproved goal."""

import shutil
from dataclasses import dataclass
from pathlib import Path

from . import wp
from .program import Rejected
from .unit import Proof, output_of


@dataclass
class Mutant:
    file: str
    function: str
    before: str
    after: str


def read(path: Path) -> Mutant:
    lines = [line.partition(":") for line in path.read_text().splitlines() if line]
    if [key for key, _, _ in lines] != ["file", "function", "from", "to"]:
        raise Rejected(f"{path}: expected the four lines file:, function:, from: and to:")
    return Mutant(*(value.strip() for _, _, value in lines))


def plant(path: Path, mutant: Mutant, proof: Proof, copy: Path) -> None:
    text = Path(mutant.file).read_text()
    if (count := text.count(mutant.before)) != 1:
        raise Rejected(f"{path}: stale: `{mutant.before}` is in {mutant.file} {count} times")
    shutil.rmtree(copy, ignore_errors=True)
    for file in [*proof.files, str(wp.DRIVER)]:
        (copy / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy / file)
    (copy / mutant.file).write_text(text.replace(mutant.before, mutant.after))


def reject(path: Path, proofs: list[Proof], build: Path) -> str:
    mutant = read(path)
    proof = next((proof for proof in proofs
                  if mutant.file in proof.files and mutant.function in proof.calls), None)
    if not proof:
        raise Rejected(f"{path}: stale: no unit has {mutant.function} from {mutant.file}")
    unit, copy = Path(proof.unit), build / "mutants" / path.stem
    plant(path, mutant, proof, copy)
    try:
        wp.normal_form(unit, copy / "normal.i", copy)
    except Rejected as rejection:
        raise Rejected(f"{path}: not valid C\n{rejection}") from None
    cache = output_of(unit, build, ".work") / "cache"
    options = [*wp.proof_options(unit, copy, cache, "replay"), "-wp-fct", mutant.function]
    seen = []
    with wp.running(options, copy) as log:
        for line in log:
            seen.append(line)
            if goal := wp.UNPROVED.match(line):
                return f"rejected {path.stem}: unproved goal {goal[1]}"
    unexpected = [text for text in wp.messages(seen) if not wp.EXPECTED.match(text)]
    raise Rejected("\n".join([f"{path}: survived: no goal of {mutant.function} is unproved",
                              *unexpected]))
