"""What the benchmarks share: the programs, the public workloads, and how a target is reported."""

import json
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / os.environ.get("BUILD", "build")
BUSYTIME = str(BUILD / "busytime")
SCRATCH = BUILD / "bench"
DATA = Path(os.environ["DATA"]) if os.environ.get("DATA") else None

# A file under DATA, and the options that make it a workload.
WORKLOADS = {
    "nasa": "swf/NASA-iPSC-1993-3.1-cln.swf.gz --slack 1",
    "kth": "swf/KTH-SP2.swf",
    "kth32": "swf/KTH-SP2.swf --capacity 32 --slack 1 --skip-invalid",
    "ricc": "swf/RICC-2010-2.swf.gz --capacity 128 --skip-invalid",
    "azure": "azure/10000_24_1.txt --format tbpp --slack 1",
    "alibaba": "alibaba/openb_pod_list_default.csv --capacity 96000 --slack 1 --skip-invalid"
               " --column id=name --column arrival=creation_time --column start=scheduled_time"
               " --column end=deletion_time --column height=cpu_milli",
}


def workload(data: Path, name: str) -> list[str]:
    path, *options = WORKLOADS[name].split()
    return [str(data / path), *options]


@dataclass
class Run:
    output: str
    seconds: float
    cpu_seconds: float
    peak_bytes: int

    def json(self) -> Any:
        return json.loads(self.output)


def measure(command: list[str], keep_output: bool = True) -> Run:
    start = time.monotonic()
    with subprocess.Popen(command, stdout=subprocess.PIPE if keep_output else subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL, text=True,
                          env={**os.environ, "LC_ALL": "C"}) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode != 0:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Run(output, time.monotonic() - start, usage.ru_utime + usage.ru_stime,
               usage.ru_maxrss * 1024)


def report_target(what: str, measured: str, target: str, met: bool) -> bool:
    print(f"{what:<52} {measured:>14}   target {target:<12} {'met' if met else 'NOT MET'}")
    return met
