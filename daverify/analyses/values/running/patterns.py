"""Patterns, as tests of a value."""

from collections.abc import Callable, Sequence

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.compiler import Compiler, Frame, Step, rule
from daverify.analyses.values.running.conversions import passes
from daverify.analyses.values.running.fields import FieldOf
from daverify.analyses.values.running.objects import UNASSIGNED, Cell, Object, StuckError, Value, copied
from daverify.analyses.values.running.places import items_of
from daverify.analyses.values.running.run import Run, known
from daverify.ir import operations as op
from daverify.ir.binder import Component
from daverify.ir.kinds import Kind
from daverify.ir.links import Field

Matcher = Callable[[Frame, Value], bool]


@rule(op.Is)
def _is(compiler: Compiler, test: op.Is) -> Step:
    value, matches = (
        compiler(test.operand),
        matcher(compiler, test.pattern, compiler.binder.kind(test.operand)),
    )
    return lambda frame: matches(frame, value(frame))


def matcher(compiler: Compiler, pattern: op.Operation, kind: Kind) -> Matcher:
    """`kind` is that of the value. The pattern's variables are assigned only if all of it matches."""
    inner = _matcher(compiler, pattern, kind)
    symbols = [each.symbol for each in op.walk(pattern) if isinstance(each, op.Declared)]
    is_negated = isinstance(pattern, op.NotPattern)

    def matches(frame: Frame, value: Value) -> bool:
        outcome = inner(frame, value)
        if outcome == is_negated:
            frame.cells |= {each: Cell(UNASSIGNED, 0) for each in symbols}
        return outcome

    return matches if symbols else inner


def _matcher(compiler: Compiler, pattern: op.Operation, kind: Kind, is_component: bool = False) -> Matcher:
    match pattern:
        case op.NotPattern():
            negated = _matcher(compiler, pattern.operand, kind)
            return lambda frame, value: not negated(frame, value)
        case op.JoinedPattern():
            left, right = (_matcher(compiler, each, kind) for each in (pattern.left, pattern.right))
            if pattern.operator == "or":
                return lambda frame, value: left(frame, value) or right(frame, value)
            return lambda frame, value: left(frame, value) and right(frame, value)
        case op.ValuePattern() if compiler.binder.constant(pattern.value):
            return _relation(compiler, pattern, kind)
        case op.AnyPattern():
            test: Matcher = lambda frame, value: True  # noqa: E731
        case op.PartsPattern():
            test = _parts(compiler, pattern, kind)
        case _:
            test = _typed(compiler, pattern, kind, is_component)
    declared: op.Declared | None = getattr(pattern, "declared", None)

    def binding(frame: Frame, value: Value) -> bool:
        if outcome := test(frame, value):
            frame.cells[declared and declared.symbol] = Cell(copied(value))
        return outcome

    return binding if declared else test


def _typed(compiler: Compiler, pattern: op.Operation, given: Kind, is_component: bool = False) -> Matcher:
    kind = compiler.binder.kind(pattern)
    is_sure = kind.type is not None and (kind.type == given.type or compiler.world.is_subtype(given, kind))
    if is_sure and is_component and compiler.is_java:  # JLS 14.30.2: it also matches null.
        return lambda frame, value: True
    if is_sure:
        return lambda frame, value: not frame.run.hint("==", value, None, known(value) is None, pattern)
    exact = compiler.exact(kind)
    return lambda frame, value: passes(frame.run, value, exact, pattern)


def _relation(compiler: Compiler, pattern: op.ValuePattern, kind: Kind) -> Matcher:
    bound, compare = compiler(pattern.value), numbers.COMPARISONS[pattern.operator]
    is_boxed = kind.sort in ("reference", "unknown")

    def matches(frame: Frame, value: Value) -> bool:
        other = known(bound(frame))
        if known(value) is None or other is None or isinstance(other, Object):
            outcome = value is other
        elif is_boxed and frame.run.kind_of(value).type != frame.run.kind_of(other).type:
            outcome = False
        else:
            outcome = compare(value, other) or (
                pattern.operator == "==" and value != value and other != other
            )
        return frame.run.hint(pattern.operator, value, other, outcome, pattern)

    return matches


def _parts(compiler: Compiler, pattern: op.PartsPattern, given: Kind) -> Matcher:
    kind = compiler.binder.kind(pattern) if pattern.is_typed else given
    is_there = (
        _typed(compiler, pattern, given)
        if pattern.is_typed
        else lambda frame, value: known(value) is not None
    )
    if kind.sort == "tuple" and pattern.is_positional and len(kind.arguments) == len(pattern.parts):
        tests = [_matcher(compiler, *each) for each in zip(pattern.parts, kind.arguments, strict=True)]
        return lambda frame, value: (
            is_there(frame, value)
            and all(each(frame, item) for each, item in zip(tests, items_of(frame.run, value), strict=True))
        )
    paths = compiler.binder.parts(pattern, kind) if pattern.parts or kind.type is None else []
    if paths is None:
        return _not_modelled
    pairs = [
        (path, _matcher(compiler, each, path[-1].kind, True))
        for path, each in zip(paths, pattern.parts, strict=True)
    ]

    def matches(frame: Frame, value: Value) -> bool:
        if not is_there(frame, value):
            return False
        return all(
            (found := _reached(frame.run, value, path)) is not UNASSIGNED and test(frame, found)
            for path, test in pairs
        )

    return matches


def _not_modelled(frame: Frame, value: Value) -> bool:
    raise StuckError("such a pattern is not modelled")


def _reached(run: Run, value: Value, path: Sequence[Component]) -> Value:
    """UNASSIGNED if there is a null on the way."""
    for member, kind in path:
        if known(value) is None:
            return UNASSIGNED
        if isinstance(member, Field):
            value = FieldOf(run, member, value, kind).get()
        else:
            value = run.typed(run.call(member, value, (), kind), kind)
    return value
