"""Holds solve --improve against its targets, and prints the table of spec/improve.md."""

import csv
import sys
from pathlib import Path
from statistics import mean
from typing import Any

from common import BUSYTIME, DATA, ROOT, SCRATCH, WORKLOADS, measure, report_target, workload

SECONDS = 10
SECONDS_FOR_RICC = 60
# What ten passes of a plain local search reach, which takes each job out and puts it back in the
# cheapest slots of its window. It was not run on ricc.
REINSERTION = {"nasa": 4724609, "kth": 28104512, "kth32": 49336625, "azure": 1223913,
               "alibaba": 31271468}
# Where OR-Library's best known number of bins is above the optimum.
BETTER_THAN_LISTED = {"u120_08": 50, "u120_19": 49, "u250_07": 103, "u250_12": 105}
COLUMNS = ["workload", "jobs", "`asap`", "`offline`", "`online`", "`--improve`", "certified bound",
           "gap", "saved on `asap`", "preemptions", "migrations"]


def solve(*words: str) -> Any:
    return measure([BUSYTIME, "solve", *words, "--json"]).json()


def improved_busy_time(*words: str) -> int:
    return int(solve(*words, "--improve", "--time-limit", str(SECONDS))["busy_time"])


def check_known_optima() -> bool:
    cases = ROOT / "tests" / "cases"
    with open(cases / "optima.csv", newline="") as table:
        reached = [improved_busy_time(str(cases / "optima" / row["file"])) == int(row["optimum"])
                   for row in csv.DictReader(table)]
    return report_target("optimal on tests/cases/optima", f"{sum(reached)} of {len(reached)}",
                         ">= 22", sum(reached) >= 22)


def bin_packing_optima(path: Path) -> dict[str, int]:
    words = path.read_text().split()
    return {name: BETTER_THAN_LISTED.get(name, int(words[place + 3]))
            for place, name in enumerate(words) if name.startswith("u")}


def check_bin_packing(data: Path) -> bool:
    reached = [improved_busy_time(str(path), "--format", "bpp", "--instance", name) == optimum
               for path in [data / "orlib" / "binpack1.txt", data / "orlib" / "binpack2.txt"]
               for name, optimum in bin_packing_optima(path).items()]
    return report_target("optimal on Falkenauer's u120 and u250",
                         f"{sum(reached)} of {len(reached)}", ">= 36", sum(reached) >= 36)


def check_workload(data: Path, name: str) -> tuple[bool, float, list[str]]:
    """Whether its targets are met, its certified gap, and its row of the table."""
    jobs = workload(data, name)
    plain = {algorithm: solve(*jobs, "--algorithm", algorithm)["busy_time"]
             for algorithm in ["asap", "offline", "online"]}
    files = [str(SCRATCH / "rows"), "--certificate", str(SCRATCH / "bound")]
    limit = SECONDS_FOR_RICC if name == "ricc" else SECONDS
    run = measure([BUSYTIME, "solve", *jobs, "--improve", "--time-limit", str(limit), "--json",
                   "-o", *files])
    verdict = measure([BUSYTIME, "verify", *jobs, *files, "--json"]).json()
    busy_time, bound = verdict["busy_time"], verdict["lower_bound"]
    to_beat = REINSERTION.get(name, plain["offline"])
    met = all([
        report_target(f"{name}: verified busy time", str(busy_time), f"< {to_beat}",
                      busy_time < to_beat),
        report_target(f"{name}: seconds ({run.cpu_seconds:.1f} of CPU)", f"{run.seconds:.1f}",
                      f"<= {limit + 1}", run.seconds <= limit + 1),
    ])
    gap = busy_time / bound - 1
    counts = [run.json()["jobs"], *plain.values(), busy_time, bound]
    row = [name, *(f"{count:,}" for count in counts), f"{gap:.2%}",
           f"{1 - busy_time / plain['asap']:.1%}", f"{verdict['preemptions']:,}",
           f"{verdict['migrations']:,}"]
    return met, gap, row


def check_workloads(data: Path) -> bool:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    results = [check_workload(data, name) for name in WORKLOADS]
    gap = mean(gap for _, gap, _ in results)
    gap_met = report_target("mean certified gap", f"{gap:.2%}", "<= 5%", gap <= 0.05)
    print()
    for row in [COLUMNS, ["---"] + ["--:"] * (len(COLUMNS) - 1), *(row for _, _, row in results)]:
        print("| " + " | ".join(row) + " |")
    return gap_met and all(met for met, _, _ in results)


def main() -> int:
    met = [check_known_optima()]
    if DATA is None:
        print("Set DATA to the folder of public workloads for the other targets.")
    else:
        met += [check_bin_packing(DATA), check_workloads(DATA)]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
