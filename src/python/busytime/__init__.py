"""Busy-time scheduling with preemption and migration; see spec/python.md.

`jobs` is a path, an Instance, a pandas table, or a list of tuples or dicts. Keyword arguments are
the options of the command line, with _ for -, such as capacity=96 or time_limit=10."""

import os
from ctypes import byref, c_int64
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from itertools import count, takewhile
from typing import NamedTuple, Union

from ._library import (C, CVerdict, Error, Handle, InputError, Notice, Options, Rejected,
                       ResourceError, TakeRow, call, encode)
from ._tables import Table, as_file

__all__ = ["Error", "InputError", "Instance", "Job", "NodeUse", "Notice", "Rejected",
           "ResourceError", "Row", "Savings", "Solution", "Verdict", "bound", "exact", "improve",
           "read", "savings", "solve", "verify", "verify_certificate"]
__version__: str = C["version"]().decode()

Path = Union[str, "os.PathLike[str]"]


class Job(NamedTuple):
    arrival: int
    deadline: int
    processing: int
    height: int | float | Fraction
    id: str | None = None


class Row(NamedTuple):
    """The job with this id runs on the machine during [start, end)."""
    job: str
    machine: int
    start: int
    end: int


class Instance:
    """Jobs that have been read. Heights and the capacity are scaled to whole numbers."""

    def __init__(self, jobs: Table, **options: object) -> None:
        self._handle, settings = Handle("instance"), Options(options)
        with as_file(jobs, "jobs", Job._fields) as path:
            settings.call("instance_read_with", path, settings.handle, byref(self._handle))
        self.capacity: int = C["instance_capacity"](self._handle)

    def __len__(self) -> int:
        return int(C["instance_size"](self._handle))

    @cached_property
    def jobs(self) -> list[Job]:
        def job(index: int) -> Job:
            own = C["instance_job"](self._handle, index)
            whole = C["instance_whole_machines"](self._handle, index) * self.capacity
            return Job(own.arrival, own.deadline, own.processing, own.height + whole,
                       C["instance_id"](self._handle, index).decode())

        return [job(index) for index in range(len(self))]


class Solution:
    """A schedule, and a bound that no schedule beats."""

    def __init__(self, instance: Instance, handle: Handle) -> None:
        self._handle, self.instance = handle, instance
        summary = C["solution_summary"](handle)
        self.busy_time: int = summary.busy_time
        self.lower_bound: int = summary.lower_bound
        self.peak_machines: int = summary.peak_machines
        self.optimal: bool = summary.optimal
        self.guarantee_checked: bool = summary.guarantee_checked

    def __repr__(self) -> str:
        return f"Solution(busy_time={self.busy_time}, lower_bound={self.lower_bound})"

    @cached_property
    def rows(self) -> list[Row]:
        found: list[tuple[int, int, int, int]] = []

        def take(_: object, row: Row) -> bool:
            found.append((int(row.job), row.machine, row.start, row.end))
            return True

        Options({}).call("solution_rows", self._handle, TakeRow(take), None)
        jobs = self.instance.jobs
        return [Row(str(jobs[job].id), *rest) for job, *rest in found]

    def write_schedule(self, path: Path) -> None:
        Options({}).call("write_schedule", self._handle, encode(path))

    def write_certificate(self, path: Path) -> None:
        call("write_certificate", self._handle, encode(path))


@dataclass(frozen=True)
class Verdict:
    """True if the schedule is feasible and keeps to the options. Else `reason` says why not."""
    feasible: bool
    busy_time: int
    peak_machines: int
    migrations: int
    preemptions: int
    violations: int
    reason: str

    def __bool__(self) -> bool:
        return not self.reason


class NodeUse(NamedTuple):
    node_hours: float
    peak_nodes: int
    moves: int


class Savings(NamedTuple):
    as_logged: NodeUse
    without_moves: NodeUse
    with_moves: NodeUse
    lower_bound: NodeUse
    notices: list[str]


def read(jobs: Table | Instance, **options: object) -> Instance:
    """An Instance stays as it was read."""
    if not isinstance(jobs, Instance):
        return Instance(jobs, **options)
    if late := {"capacity", "slack", "model", "wide"} & options.keys():
        raise InputError(f"give {min(late)} when the jobs are read")
    return jobs


def solve(jobs: Table | Instance, **options: object) -> Solution:
    """As `busytime solve`."""
    instance, settings, handle = read(jobs, **options), Options(options), Handle("solution")
    handle.instance = instance  # type: ignore[attr-defined]  # A solution refers to its instance.
    settings.call("solve_with", instance._handle, settings.handle, byref(handle))
    return Solution(instance, handle)


def improve(jobs: Table | Instance, **options: object) -> Solution:
    """As `busytime solve --improve`."""
    return solve(jobs, improve=True, **options)


def exact(jobs: Table | Instance, **options: object) -> Solution:
    """As `busytime exact`. If it stops at a limit, the solution is not `optimal`."""
    return solve(jobs, exact=True, **options)


def bound(jobs: Table | Instance, certificate: Path | None = None, **options: object) -> int:
    """As `busytime bound`."""
    instance, settings, value = read(jobs, **options), Options(options), c_int64()
    settings.call("bound", instance._handle, settings.handle,
                  None if certificate is None else encode(certificate), byref(value))
    return value.value


def verify(jobs: Table | Instance, schedule: Table | Solution, **options: object) -> Verdict:
    """As `busytime verify`. Rows name jobs by id, and jobs that have none are 1, 2 and so on."""
    instance, settings, found, reason = read(jobs, **options), Options(options), CVerdict(), ""
    try:
        rows = schedule.rows if isinstance(schedule, Solution) else schedule
        with as_file(rows, "schedule", Row._fields) as path:
            settings.call("verify_file", instance._handle, settings.handle, path, byref(found))
    except Rejected as rejection:
        reason = str(rejection)
    return Verdict(found.violations == 0, found.busy_time, found.peak_machines, found.migrations,
                   found.preemptions, found.violations, reason)


def verify_certificate(jobs: Table | Instance, certificate: Path, **options: object) -> int:
    """The lower bound that the file shows. Raises Rejected if it shows none."""
    instance, value = read(jobs, **options), c_int64()
    Options({}).call("verify_certificate", instance._handle, encode(certificate), byref(value))
    return value.value


def savings(log: Table, nodes: Path | None = None, **options: object) -> Savings:
    """As `busytime savings`. The notices end with what the figures assume."""
    settings, handle = Options(options), Handle("savings")
    with as_file(log, "log", Job._fields) as path:
        settings.call("savings_find", path, None if nodes is None else encode(nodes),
                      settings.handle, byref(handle))
    logged, without, moved, least = (NodeUse(use.node_hours, use.peak_nodes, use.moves)
                                     for use in (C["savings_use"](handle, row) for row in range(4)))
    notices = takewhile(bool, (C["savings_notice"](handle, index) for index in count()))
    return Savings(logged, without, moved, least, [text.decode() for text in notices])
