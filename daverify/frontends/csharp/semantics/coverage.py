"""Formulas over the tests that patterns make, and whether some input satisfies one."""

import math
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from daverify.frontends.csharp.names.answers import NO, YES, Answer
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import STRING, VOID
from daverify.frontends.csharp.semantics.arithmetic import COMPARISONS
from daverify.frontends.csharp.semantics.subtyping import are_disjoint, is_subtype
from daverify.frontends.csharp.semantics.values import (
    DECIMAL_MAX,
    FLOATING,
    NATIVE,
    RANGES,
    neighbours,
    representation,
)
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

# The members, and the elements, on the way from the input to a part of it. -1 is a list's last element.
# A pair is a slice, without that many elements at its start and at its end.
Path = tuple["str | int | tuple[int, int] | Step", ...]

# A number, or a string as bytes. The tests of one type have values of one kind, which can be ordered.
_Value = Any

LENGTH = Type("primitive", "length")
MAX_STEPS = 2_000_000


class Step(NamedTuple):
    """A member of the type `owner`, or with `output`, one of the outputs of a `Deconstruct`."""

    member: object
    owner: MaybeType | None
    output: int = 0


class Test(NamedTuple):
    """`operator` is "not null", "is" (a `type`), "named" (an outside name), or compares with `value`."""

    path: Path
    operator: str
    type: MaybeType = VOID
    value: _Value = 0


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


def holds(test: Test, value: _Value) -> bool:
    if isinstance(value, bytes | str) or isinstance(test.value, bytes | str):
        return bool(value == test.value)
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


def without(formula: Formula, tests: Container[Test], outcome: bool = False) -> Formula:
    """The formula, if each use of these tests goes against it."""
    if isinstance(formula, Test):
        return outcome if formula in tests else formula
    if isinstance(formula, Junction):
        return _junction(formula.decider, [without(part, tests, outcome) for part in formula.parts])
    return (
        negation(without(formula.operand, tests, not outcome)) if isinstance(formula, Negation) else formula
    )


def is_satisfiable(program: SymbolTable, formula: Formula) -> Answer:
    search = _Search(program)
    # An input of none of the tested types and names settles a long switch without splitting on each case.
    unlisted = assuming(formula, lambda test: test.operator not in ("is", "named") and test)
    if not ((unlisted != formula and search.run(unlisted)) or search.run(formula)):
        return NO
    return YES if search.gap is None else search.gap


class _Search:
    """Splits on the first test, into cases that decide all the tests of the same part of the input."""

    def __init__(self, program: SymbolTable) -> None:
        self.program = program
        self.steps = 0
        # Two tested types were taken to be unrelated, which is not known.
        self.gap: Doubt | None = None

    def run(self, formula: Formula) -> bool:
        if isinstance(formula, bool):
            return formula
        first = next(_tests(formula))
        if first.operator not in COMPARISONS:
            cases = (self._has_outcome(first, outcome) for outcome in (False, True))
            return any(self.run(self._assuming(formula, case)) for case in cases)
        unordered, ordered = _samples(first.type, [t.value for t in _tests(formula) if _compares(t, first)])
        return any(self._among(formula, first, values) for values in (unordered, ordered) if values)

    def _among(self, formula: Formula, known: Test, values: Sequence[_Value]) -> bool:
        """Halving the sorted values settles half of the tests each time, so long tables stay cheap."""
        if len(values) == 1:
            return self.run(self._assuming(formula, _has_value(known, values[0])))
        rest = self._assuming(formula, _lies_between(known, values[0], values[-1]))
        if not any(_compares(test, known) for test in _tests(rest)) and known.type != LENGTH:
            return self.run(rest)
        middle = len(values) // 2
        return self._among(rest, known, values[middle:]) or self._among(rest, known, values[:middle])

    def _has_outcome(self, known: Test, outcome: bool) -> _Assumption:
        def decide(test: Test) -> bool | Test:
            if test == known:
                return outcome
            if not (test.operator == known.operator == "is" and test.path == known.path):
                return test
            narrower, wider = (known.type, test.type) if outcome else (test.type, known.type)
            implied = is_subtype(self.program, narrower, wider)
            excluded = (
                are_disjoint(self.program, known.type, test.type) if outcome and implied is not YES else NO
            )
            for answer in (implied, excluded):
                self.gap = answer if isinstance(answer, Doubt) else self.gap
            return outcome if implied is YES else False if excluded is YES else test

        return decide

    def _assuming(self, formula: Formula, assumption: _Assumption) -> Formula:
        def counted(test: Test) -> bool | Test:
            self.steps += 1
            return assumption(test)

        if self.steps > MAX_STEPS:
            raise UnsupportedError("the patterns are too many to tell whether they cover every value")
        return assuming(formula, counted)


def _compares(test: Test, known: Test) -> bool:
    return test.operator in COMPARISONS and test.path == known.path and test.type == known.type


def _lies_between(known: Test, low: _Value, high: _Value) -> _Assumption:
    def decide(test: Test) -> bool | Test:
        if not _compares(test, known):
            return test
        if test.operator == "==":
            return low <= test.value <= high and test
        return holds(test, low) if holds(test, low) == holds(test, high) else test

    return decide


def _has_value(known: Test, value: _Value) -> _Assumption:
    depth = len(known.path) - 1

    def decide(test: Test) -> bool | Test:
        path = test.path
        if _compares(test, known):
            return holds(test, value)
        # Once a list's length is known, an element counted from its end is one counted from its start.
        if known.type == LENGTH and len(path) > depth and path[:depth] == known.path[:depth]:
            index = path[depth]
            if isinstance(index, int) and index < 0 and isinstance(value, int):
                return test._replace(path=(*path[:depth], value + index, *path[depth + 1 :]))
        return test

    return decide


def _samples(kind: MaybeType, constants: Sequence[_Value]) -> tuple[list[_Value], list[_Value]]:
    """A value of each class that these constants tell apart: one outside their order, the rest sorted."""
    if kind == STRING:
        return ["any other string"], sorted(set(constants))
    name = representation(kind)
    if name == "bool":
        return [], [False, True]
    values = {*constants, *(near for value in constants for near in neighbours(name, value))}
    if name in FLOATING:
        return [math.nan], sorted(value for value in values if not math.isnan(value))
    low, high = _bounds(name)
    return [], sorted(value for value in {low, high, *values} if low <= value <= high)


def _bounds(name: str) -> tuple[int, int]:
    if name == LENGTH.name:
        return 0, RANGES["int"][1]
    if name in NATIVE:
        return RANGES["long" if name == "nint" else "ulong"]
    return RANGES.get(name, (-DECIMAL_MAX, DECIMAL_MAX))
