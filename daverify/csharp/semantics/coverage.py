"""Formulas over the tests that patterns make, and whether some input satisfies one."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from daverify.core.method import UnsupportedError
from daverify.csharp.names.program import Program
from daverify.csharp.names.types import STRING, UNKNOWN, Type
from daverify.csharp.semantics.arithmetic import COMPARISONS
from daverify.csharp.semantics.conversions import are_disjoint, is_subtype
from daverify.csharp.semantics.values import (
    DECIMAL_MAX,
    FLOATING,
    NATIVE,
    RANGES,
    Number,
    neighbours,
    representation,
)

# The members, and the elements, on the way from the input to a part of it. -1 is a list's last element.
# A pair is a slice, without that many elements at its start and at its end.
Path = tuple[str | int | tuple[int, int], ...]

LENGTH = Type("primitive", "length")
MAX_STEPS = 2_000_000


class Test(NamedTuple):
    """`operator` is "not null", "is" (a `type`), "named" (an outside name), or compares with `value`."""

    path: Path
    operator: str
    type: Type = UNKNOWN
    value: Number | bytes | str = 0


class Negation(NamedTuple):
    operand: "Formula"


class Junction(NamedTuple):
    """A conjunction is decided by a false part, and a disjunction by a true one."""

    decider: bool
    parts: Sequence["Formula"]


Formula = bool | Test | Negation | Junction
_Assumption = Callable[[Test], bool | Test]


def negation(operand: Formula) -> Formula:
    return not operand if isinstance(operand, bool) else Negation(operand)


def all_of(parts: Iterable[Formula]) -> Formula:
    return _junction(False, parts)


def any_of(parts: Iterable[Formula]) -> Formula:
    return _junction(True, parts)


def _junction(decider: bool, parts: Iterable[Formula]) -> Formula:
    open_parts = []
    for part in parts:
        if part is decider:
            return decider
        if not isinstance(part, bool):
            open_parts.append(part)
    if len(open_parts) > 1:
        return Junction(decider, open_parts)
    return open_parts[0] if open_parts else not decider


def assuming(formula: Formula, assumption: _Assumption) -> Formula:
    if isinstance(formula, Test):
        return assumption(formula)
    if isinstance(formula, Junction):
        return _junction(formula.decider, (assuming(part, assumption) for part in formula.parts))
    return negation(assuming(formula.operand, assumption)) if isinstance(formula, Negation) else formula


def holds(test: Test, value: Number | bytes | str) -> bool:
    if isinstance(value, bytes | str) or isinstance(test.value, bytes | str):
        return value == test.value
    return COMPARISONS[test.operator](value, test.value)


def _tests(formula: Formula) -> Iterator[Test]:
    pending = [formula]
    while pending:
        current = pending.pop()
        if isinstance(current, Test):
            yield current
        elif isinstance(current, Junction):
            pending += reversed(current.parts)
        elif isinstance(current, Negation):
            pending.append(current.operand)


def is_satisfiable(program: Program, formula: Formula) -> bool:
    """Splits on the first test, into cases that decide all the tests of the same part of the input."""
    steps = 0

    def search(current: Formula) -> bool:
        nonlocal steps
        if isinstance(current, bool):
            return current
        tests = list(_tests(current))
        for assumption in _cases(program, tests):
            steps += len(tests)
            if steps > MAX_STEPS:
                raise UnsupportedError("the patterns are too many to tell whether they cover every value")
            if search(assuming(current, assumption)):
                return True
        return False

    # An input of none of the tested types and names settles a long switch without splitting on each case.
    unlisted = assuming(formula, lambda test: test.operator not in ("is", "named") and test)
    return (unlisted != formula and search(unlisted)) or search(formula)


def _cases(program: Program, tests: Sequence[Test]) -> Iterator[_Assumption]:
    first = tests[0]
    if first.operator in COMPARISONS:
        related = [
            t for t in tests if t.operator in COMPARISONS and (t.path, t.type) == (first.path, first.type)
        ]
        for value in _samples(first.type, related):
            yield _has_value(first, value)
    else:
        for outcome in (False, True):
            yield _has_outcome(program, first, outcome)


def _has_outcome(program: Program, known: Test, outcome: bool) -> _Assumption:
    def decide(test: Test) -> bool | Test:
        if test == known:
            return outcome
        if test.operator == known.operator == "is" and test.path == known.path:
            narrower, wider = (known.type, test.type) if outcome else (test.type, known.type)
            if is_subtype(program, narrower, wider):
                return outcome
            if outcome and are_disjoint(program, known.type, test.type):
                return False
        return test

    return decide


def _has_value(known: Test, value: Number | bytes | str) -> _Assumption:
    depth = len(known.path) - 1

    def decide(test: Test) -> bool | Test:
        path = test.path
        if path == known.path and test.type == known.type and test.operator in COMPARISONS:
            return holds(test, value)
        # Once a list's length is known, an element counted from its end is one counted from its start.
        if known.type == LENGTH and len(path) > depth and path[:depth] == known.path[:depth]:
            index = path[depth]
            if isinstance(index, int) and index < 0 and isinstance(value, int):
                return test._replace(path=(*path[:depth], value + index, *path[depth + 1 :]))
        return test

    return decide


def _samples(kind: Type, tests: Sequence[Test]) -> Iterable[Number | bytes | str]:
    """A value from each class of values that the tests tell apart, those that equal no constant first."""
    constants = dict.fromkeys(test.value for test in tests)
    if kind == STRING:
        return ["any other string", *constants]
    name = representation(kind)
    numbers = [value for value in constants if isinstance(value, int | float)]
    if name == "bool":
        return (False, True)
    others = [near for value in numbers for near in neighbours(name, value)]
    if name in FLOATING:
        others.insert(0, math.nan)
    else:
        low, high = _bounds(name)
        others = [high, low, *(value for value in others if low <= value <= high)]
    return [*(value for value in dict.fromkeys(others) if value not in constants), *constants]


def _bounds(name: str) -> tuple[int, int]:
    if name == LENGTH.name:
        return 0, RANGES["int"][1]
    if name in NATIVE:
        return RANGES["long" if name == "nint" else "ulong"]
    return RANGES.get(name, (-DECIMAL_MAX, DECIMAL_MAX))
