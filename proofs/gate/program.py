"""Finds the functions and logic definitions of a C file as Frama-C prints it.

That form has its macros expanded, its comments removed and its layout fixed, so a lint sees what
the prover sees.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

NAME = r"(?<![\w\\])[A-Za-z_]\w*"
LITERAL = r'''"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*\''''
NOT_CALLS = {"if", "while", "for", "switch", "return", "sizeof", "ghost", "else", "__attribute__"}


class Rejected(Exception):
    """The gate's refusal, one reason a line."""


def reject_if_any(reasons: Iterable[str]) -> None:
    if text := "\n".join(reasons):
        raise Rejected(text)


@dataclass
class Function:
    contract: str
    calls: list[str] | None  # None where the file only declares the function.
    is_static: bool = False


@dataclass
class Definition:
    """A logic function or a predicate."""
    name: str
    parameters: list[str]
    body: str


@dataclass
class Program:
    functions: dict[str, Function]
    definitions: list[Definition]
    annotations: list[str]
    code: str


def reachable(starts: Iterable[str], edges: Mapping[str, Iterable[str]]) -> set[str]:
    found, waiting = set(), list(starts)
    while waiting:
        name = waiting.pop()
        if name not in found:
            found.add(name)
            waiting.extend(edges.get(name, ()))
    return found


def outermost(text: str) -> Iterator[tuple[int, str]]:
    """The characters outside all brackets, and the outermost brackets themselves."""
    depth = 0
    for at, character in enumerate(text):
        depth -= character in ")]}"
        if depth == 0:
            yield at, character
        depth += character in "([{"


def closing(text: str, opening: int) -> int:
    """Where the bracket at `opening` closes."""
    return opening + next(at for at, _ in outermost(text[opening:]) if at > 0)


def split_list(text: str) -> list[str]:
    cuts = [-1, *(at for at, character in outermost(text) if character == ","), len(text)]
    return [text[start + 1:end].strip() for start, end in zip(cuts, cuts[1:])]


def separate(printed: str) -> tuple[str, list[str]]:
    """The code, ghost code included, with `@N@` in place of annotation N; and the annotations."""
    annotations: list[str] = []

    def lift(match: re.Match[str]) -> str:
        annotations.append(" ".join(match[1].split()))
        return f" @{len(annotations) - 1}@ "

    text = re.sub(r'(?m)^#include .*|' + LITERAL, " ", printed)
    text = re.sub(r"(?s)/@(.*?)@/", lift, text)
    text = re.sub(r"(?s)/\*@\s*ghost\b(.*?)\*/", r"\1", text)
    text = re.sub(r"(?s)/\*@(.*?)\*/", lift, text)
    return re.sub(r"(?s)/\*.*?\*/", " ", text), annotations


def called(code: str) -> list[str]:
    """The names before an opening parenthesis, other than keywords and the types of casts."""
    return [name for name in re.findall(rf"({NAME})\(", code) if name not in NOT_CALLS]


def find_functions(code: str, annotations: list[str]) -> dict[str, Function]:
    functions: dict[str, Function] = {}
    start = 0
    for at, character in outermost(code):
        head = code[start:at]
        if at < start or character not in ";{":
            continue
        start = at + 1 if character == ";" else closing(code, at) + 1
        names = called(head)
        if not names or "=" in head:
            continue
        function = functions.setdefault(names[0], Function("", None))
        function.is_static |= bool(re.search(r"\bstatic\b", head))
        before = [annotations[int(number)] for number in re.findall(r"@(\d+)@", head)]
        if before and not re.match(r"(logic|predicate|lemma|axiomatic|type)\b", before[-1]):
            function.contract = before[-1]
        if character == "{":
            function.calls = sorted(set(called(code[at:start])))
    return functions


def find_definitions(annotation: str) -> Iterator[Definition]:
    keyword = r"\b(?:logic|predicate|lemma)\s"
    for item in re.split(rf"(?={keyword})", annotation):
        head = re.match(rf"(?:logic|predicate)\s[^=;]*?({NAME})(?:<[^>]*>)?(?:{{[^}}]*}})?"
                        r"\s*(?:\(([^=;]*)\))?\s*=", item)
        if head:
            body = item[head.end():item.rindex(";")].strip()
            yield Definition(head[1], split_list(head[2] or ""), body)


def parse(printed: str) -> Program:
    code, annotations = separate(printed)
    definitions = [found for text in annotations for found in find_definitions(text)]
    return Program(find_functions(code, annotations), definitions, annotations, code)
