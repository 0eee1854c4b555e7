#!/usr/bin/env python3
"""A solver for `busytime audit --solver`, `compare` and `worst-case`, to start your own from.

It runs each job from its arrival, in one stretch, on the first machine with room.
"""

import csv
import sys


def main() -> None:
    capacity = int(sys.stdin.readline().removeprefix("# capacity:"))
    jobs = sorted(csv.DictReader(sys.stdin), key=lambda job: int(job["arrival"]))
    schedule = csv.writer(sys.stdout, lineterminator="\n")
    schedule.writerow(["job", "machine", "start", "end"])
    machines: list[list[tuple[int, int]]] = []  # The end and height of each job on each machine.
    for job in jobs:
        start, height = int(job["arrival"]), int(job["height"])
        end = start + int(job["processing"])
        if end == start:
            continue
        machines = [[run for run in runs if run[0] > start] for runs in machines]
        loads = [sum(run[1] for run in runs) for runs in machines] + [0]
        machine = next(m for m, load in enumerate(loads) if load + height <= capacity)
        if machine == len(machines):
            machines.append([])
        machines[machine].append((end, height))
        schedule.writerow([job["id"], machine, start, end])


if __name__ == "__main__":
    main()
