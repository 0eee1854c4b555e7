"""How far `worst-case` gets, and how often a 5% gate fails a truly optimal schedule."""

import subprocess
import sys

from common import BUSYTIME, SCRATCH, measure, report_target

INSTANCES = 40


def worst_case() -> bool:
    found = measure([BUSYTIME, "worst-case", "--time-limit", "40", "-o", str(SCRATCH / "worst.csv"),
                     "--json"]).json()
    return report_target("worst-case: offline, from random starts", found["fraction"], ">= 7/4",
                         found["ratio"] >= 1.75)


def gate() -> bool:
    jobs, rows, plain = (str(SCRATCH / name) for name in ("jobs", "rows", "bound"))
    failures = {"plain": 0, "strong": 0}
    for seed in range(INSTANCES):
        measure([BUSYTIME, "generate", "mixed", "--seed", str(seed), "-o", jobs])
        measure([BUSYTIME, "exact", jobs, "-o", rows])
        measure([BUSYTIME, "solve", jobs, "--certificate", plain])
        for bound in failures:
            options = ["--certificate", plain] if bound == "plain" else []
            failures[bound] += subprocess.run(
                [BUSYTIME, "verify", jobs, rows, "--max-gap", "5", *options],
                capture_output=True, check=False).returncode != 0
    print(f"with the bound of plain solve, {failures['plain']} of {INSTANCES} optima fail")
    return report_target("optima that fail --max-gap 5", str(failures["strong"]), "<= 4",
                         failures["strong"] <= 4)


def main() -> int:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    return 0 if all([gate(), worst_case()]) else 1


if __name__ == "__main__":
    sys.exit(main())
