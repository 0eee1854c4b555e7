"""Holds the public workloads against their reference figures, and verifies their schedules."""

import sys
from pathlib import Path

from common import BUILD, BUSYTIME, DATA, SCRATCH, measure, report_target, workload

# The volume bound, the huge-tiny costs of G and of its online variant, and the cost of asap.
REFERENCE = {
    "nasa": (3704985, 3461048, 3461242, 5979104),
    "kth": (20246187, 25207672, 25207672, 36100253),
    "kth32": (47323052, 16897374, 16905058, 61680750),
    "ricc": (367661272, 230791404, 230791404, 375547399),
    "azure": (1198289, 786972, 786972, 1224102),
    "alibaba": (26099163, 12537496, 12537496, 32829895),
}
LARGEST_REPORT = 5 * 10**6


def check(data: Path, name: str) -> bool:
    jobs = workload(data, name)
    plain, schedule, certificate = (str(SCRATCH / each) for each in ["jobs", "rows", "bound"])
    measure([BUSYTIME, "convert", *jobs, "-o", plain])
    solved = {}
    verified = True
    for algorithm in ["asap", "span", "online", "offline"]:
        run = measure([BUSYTIME, "solve", *jobs, "--algorithm", algorithm, "--json", "-o", schedule,
                       "--certificate", certificate])
        solved[algorithm] = run.json()
        for verifier in [[BUSYTIME, "verify", *jobs], [str(BUILD / "busytime-verify"), plain]]:
            verdict = measure([*verifier, schedule, "--certificate", certificate, "--json"]).json()
            verified &= all(verdict[key] == run.json()[key] for key in ["busy_time", "lower_bound"])
    figures = (solved["offline"]["bounds"]["volume"], solved["offline"]["huge_tiny_time"],
               solved["online"]["huge_tiny_time"], solved["asap"]["busy_time"])
    page = len(measure([BUSYTIME, "report", *jobs, schedule, "-o", "-"]).output.encode())
    print(f"{name}: {figures}; offline with its schedule in {run.seconds:.2f} s")
    exact = figures == REFERENCE[name]
    return all([
        report_target("  reference figures", "equal" if exact else "different", "equal", exact),
        report_target("  both verifiers agree with solve", str(verified), "True", verified),
        report_target("  bytes of the report", str(page), "< 5 MB", page < LARGEST_REPORT),
    ])


def main() -> int:
    if DATA is None:
        print("Set DATA to the folder of public workloads to check their figures.")
        return 0
    SCRATCH.mkdir(parents=True, exist_ok=True)
    return 0 if all([check(DATA, name) for name in REFERENCE]) else 1


if __name__ == "__main__":
    sys.exit(main())
