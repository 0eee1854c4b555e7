"""`savings` on real logs, and `--no-moves` against a plain search."""

import sys
from pathlib import Path
from statistics import mean

from common import BUSYTIME, DATA, Run, measure, report_target, workload
from speed import at_most

PHILLIPS = ("JobID,JobIDRaw,Cluster,Partition,QOS,Account,Group,GID,User,UID,Submit,Eligible,Start,"
            "End,Elapsed,ExitCode,State,NNodes,NCPUS,ReqCPUS,ReqMem,ReqTRES,AllocTRES,Timelimit,"
            "NodeList,JobName")
# Five to ten passes of taking each job out, and putting it back whole where it adds least. For
# alibaba, first fit at arrival, which was better.
PLAIN_SEARCH = {"nasa": 5648728, "kth": 34140618, "kth32": 57755061, "azure": 1257672,
                "alibaba": 35202168}


def savings(log: Path, *options: str) -> Run:
    return measure([BUSYTIME, "savings", str(log), *options, "--json"])


def as_logged(name: str, run: Run, reference: int) -> bool:
    found = run.json()["logged_time"]
    return report_target(f"{name}: as logged", str(found), str(reference), found == reference)


def check_logs(data: Path) -> list[bool]:
    slurm, quick = data / "slurm", ["--capacity", "12", "--time-limit", "1"]
    run = savings(slurm / "metacentrum.sacct.gz", "--nodes", str(slurm / "metacentrum.nodes"),
                  "--time-limit", "20")
    found, ricc = run.json(), savings(data / "swf/RICC-2010-2.swf.gz")
    saved = 1 - found["no_moves_time"] / found["logged_time"]
    beyond = sum(pool[key] > pool["nodes"] for pool in found["pools"]
                 for key in ("no_moves_peak", "peak_machines"))
    return [
        as_logged("slurm_acct", savings(slurm / "slurm_acct.out", *quick), 405162),
        as_logged("phillips", savings(slurm / "phillips.log.gz", "--fields", PHILLIPS, *quick),
                  4841527),
        as_logged("metacentrum", run, 330345151),
        report_target("  saved without moves", f"{saved:.2%}", ">= 15%", saved >= 0.15),
        at_most("  with moves, percent above the bound",
                100 * (found["busy_time"] / found["lower_bound"] - 1), 2),
        at_most("  schedules beyond their pool", beyond, 0),
        at_most("ricc at 8 cores a node: seconds", ricc.seconds, 60),
        at_most("  gigabytes", ricc.peak_bytes / 1e9, 1),
    ]


def check_no_moves(data: Path) -> list[bool]:
    met, gains = [], []
    for name, reference in PLAIN_SEARCH.items():
        found = measure([BUSYTIME, "solve", *workload(data, name), "--no-moves", "--time-limit",
                         "10", "--json"]).json()["busy_time"]
        gains.append(1 - found / reference)
        met.append(report_target(f"{name}: --no-moves ({gains[-1]:.1%} below)", str(found),
                                 f"< {reference}", found < reference))
    return [*met, report_target("on average", f"{mean(gains):.1%}", ">= 3%", mean(gains) >= 0.03)]


def main() -> int:
    if DATA is None:
        print("Set DATA to the folder of public workloads to check `savings`.")
        return 0
    return 0 if all([*check_logs(DATA), *check_no_moves(DATA)]) else 1


if __name__ == "__main__":
    sys.exit(main())
