"""The gate's steps, as proofs/prove.mk runs them from the project's root."""

import argparse
import signal
import sys
from pathlib import Path

from . import mutant, source_lints, summary, unit
from .program import Rejected


def main() -> int:
    parser = argparse.ArgumentParser(prog="gate", description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the folder for all output")
    parser.add_argument("step", choices=["sources", "unit", "summary", "mutant"])
    parser.add_argument("paths", type=Path, nargs="*")
    options = parser.parse_args()
    build, paths = options.build.resolve(), options.paths
    # Unwinding stops the provers, which run in a process group of their own.
    for ending in signal.SIGTERM, signal.SIGHUP, signal.SIGINT:
        signal.signal(ending, lambda number, _: sys.exit(128 + number))
    try:
        if options.step == "sources":
            source_lints.check(paths)
        elif options.step == "unit":
            print(unit.prove(paths[0], build))
        elif options.step == "summary":
            print(summary.check([unit.load(path, build) for path in paths]))
        else:
            print(mutant.reject(paths[0], [unit.load(path, build) for path in paths[1:]], build))
    except Rejected as rejection:
        print(rejection, file=sys.stderr)
        return 1
    return 0


sys.exit(main())
