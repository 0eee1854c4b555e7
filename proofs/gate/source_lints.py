"""Checks on the files as written: the prover and the compiler must read the same code."""

import os
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from .program import LITERAL, find_functions, reject_if_any

PROVER_PATH = ["spec", "src", "verifier"]
FOLDERS = [*PROVER_PATH, "exact"]
# These define only types and constants, which are the same for Frama-C as for the compiler.
PLAIN_HEADERS = {"limits.h", "stdbool.h", "stddef.h", "stdint.h"}


def source_files() -> list[Path]:
    return sorted(path for folder in FOLDERS for path in Path(folder).rglob("*")
                  if path.suffix in (".c", ".h", ".acsl"))


def without_comments(path: Path, keep_annotations: bool) -> str:
    def replace(match: re.Match[str]) -> str:
        text = match[0]
        if text[0] != "/" or (keep_annotations and text[2:3] == "@"):
            return text
        return " " + "\n" * text.count("\n")

    text = path.read_text().replace("\\\n", "")
    return re.sub(LITERAL + r"|//[^\n]*|/\*[\s\S]*?\*/", replace, text)


def directives(path: Path) -> list[tuple[str, str]]:
    return re.findall(r"(?m)^[ \t]*(?:#|%:)[ \t]*(\w+)[ \t]*(.*?)[ \t]*$",
                      without_comments(path, keep_annotations=True))


def has_annotations(path: Path) -> bool:
    return bool(re.search(r"/[*/]@", without_comments(path, keep_annotations=True)))


def defined_functions(path: Path) -> list[str]:
    """The C functions whose bodies are in the file."""
    code = re.sub(r"(?m)^\s*#.*|" + LITERAL, " ", without_comments(path, keep_annotations=False))
    return [name for name, item in find_functions(code, []).items() if item.calls is not None]


def includes(path: Path) -> Iterator[tuple[str, Path | None]]:
    """Each included name, with the project's file that it finds, if any."""
    for directive, text in directives(path):
        if directive == "include":
            name = text.strip('<>"')
            folders = PROVER_PATH if text[0] == "<" else [str(path.parent), *FOLDERS]
            places = [Path(folder) / name for folder in folders]
            found = [Path(os.path.relpath(place.resolve())) for place in places if place.is_file()]
            yield (name, found[0]) if found else (text, None)


def include_guard(path: Path) -> str | None:
    text = without_comments(path, keep_annotations=True).strip()
    match = re.match(r"#ifndef (BT_\w+_(?:H|ACSL))\n#define \1\n", text)
    return match[1] if match and text.endswith("#endif") else None


def with_includes(files: list[Path]) -> list[Path]:
    found = list(files)
    for path in found:
        found.extend({target for _, target in includes(path) if target and target not in found})
    return found


def proved_file_faults(path: Path) -> Iterator[str]:
    names = [directive for directive, _ in directives(path)]
    for directive in names[1:-1] if include_guard(path) else names:
        if directive not in ("include", "define"):
            yield f"#{directive} could make the compiled code differ from the proved code"
    if tool := re.search(r"\b(?:__FRAMAC\w*|__FC_\w*|Frama_C_\w*|_Pragma)",
                         without_comments(path, keep_annotations=True)):
        yield f"{tool[0]} could make the compiled code differ from the proved code"
    for name, target in includes(path):
        if not target and name.strip("<>") not in PLAIN_HEADERS:
            yield f"includes {name}, but proved code may use only {sorted(PLAIN_HEADERS)} of libc"


def faults(proved_folders: list[Path]) -> Iterator[str]:
    files = source_files()
    proved = with_includes([path for path in files if path.parent in proved_folders])
    for path in proved:
        yield from (f"{path}: {fault}" for fault in proved_file_faults(path))
    macros = Counter(text for path in files for directive, text in directives(path)
                     if directive == "define")
    for path in proved:
        if (guard := include_guard(path)) and macros[guard] > 1:
            yield f"{path}: its include guard {guard} is defined elsewhere too, and could hide it"
    for path in files:
        if path.parent.name == "lemmas" and path.suffix == ".c":
            for name in defined_functions(path):
                yield f"{path}: {name} is not ghost code, and this folder is not compiled"
        if path.parts[0] in ("verifier", "spec"):
            for name, target in includes(path):
                if target and target.parts[0] not in ("verifier", "spec"):
                    yield f"{path}: includes {target}, but the verifier may share only spec/"


def check(proved_folders: list[Path]) -> None:
    reject_if_any(faults(proved_folders))
