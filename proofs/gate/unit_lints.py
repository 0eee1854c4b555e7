"""What one proof unit may not contain, because WP would accept it and prove too much."""

import re
from collections.abc import Iterator

from .program import NAME, Definition, Program, closing, outermost, reachable, split_list

FORBIDDEN_IN_ANNOTATIONS = {
    r"\baxiom\s+\w+[^;]*:": "an axiom is assumed, not proved",
    r"(?:^|[;:{}]\s)admit\s": "`admit` is assumed, not proved",
    r"(?:^|[;:{}]\s)check\s": "a `check` clause is kept out of the proofs that follow it",
    r"\binductive\s": "the cases of an inductive predicate are axioms",
    r"\bterminates\s(?!\\true;)": "every function must terminate on every input",
    r"\b(?:variant|decreases)\s[^;]*\sfor\s": "nothing checks that this order is well founded",
    r"(?:^|;\s)calls\s": "a call through a pointer hides recursion",
    r"\b(?:global|type) invariant\s": "WP ignores this kind of invariant",
}
FORBIDDEN_IN_CODE = {
    r"\b(?:asm|__asm__)\b": "WP does not read assembly",
    r"\b(?:float|double)\b": "proved code uses exact integers",
    r"\b(?:volatile|union)\b": "WP's memory model does not cover volatile data or unions",
}


def base_case(definition: Definition) -> tuple[str, str, str] | None:
    """Splits `k <= BASE ? FIRST : ...` into k, BASE and FIRST."""
    body = definition.body
    if body.startswith("\\at(") and closing(body, 3) == len(body) - 1:
        body = split_list(body[4:-1])[0]
    guard = re.match(rf"({NAME}) <= ([-+\w ()]+)\?", body)
    if not guard:
        return None
    rest, open_conditionals = body[guard.end():], 1
    for at, character in outermost(rest):
        open_conditionals += (character == "?") - (character == ":")
        if open_conditionals == 0:
            return guard[1], guard[2], rest[:at]
    return None


def counts_down(definition: Definition) -> bool:
    """Whether every recursive call lowers one integer towards a base that stays where it is."""
    parts = base_case(definition)
    if not parts:
        return False
    counter, base, first = parts
    fixed = re.findall(NAME, base)
    names = [re.findall(NAME, parameter)[-1] for parameter in definition.parameters]
    itself = rf"(?<![\w\\.>]){definition.name}\b"
    if counter in fixed or not {counter, *fixed} <= set(names) or re.search(itself, first):
        return False
    binders = re.findall(r"\\(?:forall|exists|lambda)\b[^;]*;|\\let \w+|\|[^|;]*;", definition.body)
    if {counter, *fixed} & set(re.findall(NAME, " ".join(binders))):
        return False
    for call in re.finditer(itself + r"(?:\{[^}]*\})?(\()?", definition.body):
        if not call[1]:
            return False
        arguments = split_list(definition.body[call.end():closing(definition.body, call.start(1))])
        passed = dict(zip(names, arguments))
        if len(arguments) != len(names) or passed[counter] != f"{counter} - 1":
            return False
        if any(passed[name] != name for name in fixed):
            return False
    return True


def mentions(program: Program) -> dict[str, set[str]]:
    """The names that each logic definition uses, other than those of fields."""
    uses: dict[str, set[str]] = {}
    for definition in program.definitions:
        names = set(re.findall(NAME, re.sub(r"(?:(?<!\.)\.|->)\w+", "", definition.body)))
        names -= {re.findall(NAME, text)[-1] for text in definition.parameters if text}
        uses.setdefault(definition.name, set()).update(names)
    return uses


def ill_founded(program: Program) -> Iterator[str]:
    uses = mentions(program)
    for definition in program.definitions:
        name = definition.name
        if name in reachable(uses[name] - {name}, uses):
            yield f"`{name}` may be ill-founded: it is defined through another name that uses it"
        elif name in uses[name] and not counts_down(definition):
            yield (f"`{name}` may be ill-founded: write it as "
                   f"`k <= BASE ? ... : ... {name}(..., k - 1, ...) ...`")


def faults(program: Program) -> Iterator[str]:
    for pattern, reason in FORBIDDEN_IN_ANNOTATIONS.items():
        for annotation in program.annotations:
            if match := re.search(pattern, annotation):
                yield f"{reason}: {annotation[match.start():][:80].lstrip(';:{} ')}"
    for pattern, reason in FORBIDDEN_IN_CODE.items():
        if re.search(pattern, program.code):
            yield reason
    yield from ill_founded(program)
