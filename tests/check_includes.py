"""Holds every #include against the table of folders in spec/code-map.md."""

import re
import sys
from pathlib import Path

ROOTS = [Path(name) for name in ("spec", "src", "verifier", "exact")]
ROW = re.compile(r"^\| `([\w/]+)/` \|[^|]*\|([^|]*)\|$", re.M)


def folder_of(path: Path, folders: list[str]) -> str:
    """A file belongs to the deepest folder of the table that holds it."""
    return max((name for name in folders if path.is_relative_to(name)), key=len)


def faults_of(path: Path, allowed: dict[str, list[str]]) -> list[str]:
    own = folder_of(path, list(allowed))
    if own == "src" and path.parent != Path("src"):
        return [f"{path}: spec/code-map.md has no row for its folder"]
    faults = []
    for name in re.findall(r'^#include "(.*)"', path.read_text(), re.M):
        target = next(place for root in [path.parent, *ROOTS] if (place := root / name).exists())
        other = folder_of(target, list(allowed))
        if ".." in name or not {other, Path(other).name} & {own, "spec", *allowed[own]}:
            faults.append(f"{path}: {own}/ may not include {name}; see spec/code-map.md")
    return faults


def main() -> int:
    table = ROW.findall(Path("spec/code-map.md").read_text())
    allowed = {folder: re.findall(r"\w+", others) for folder, others in table}
    faults = [fault for root in ROOTS for path in sorted(root.rglob("*"))
              if path.suffix in (".c", ".h", ".acsl") for fault in faults_of(path, allowed)]
    sys.stderr.writelines(fault + "\n" for fault in faults)
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
