"""Turns operations into Python functions, by a table of rules. A statement is bound when it first runs."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import UNASSIGNED, Cell, EndError, Instance, StuckError, Value
from daverify.analyses.values.running.run import Hit, Run, Unassigned
from daverify.analyses.values.sites import Demanded, Demands, Site
from daverify.analyses.values.turns import Turn, words
from daverify.analyses.values.world import World, link_of
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.classes import Code
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import NOT_GENERIC, Constant, Kind, TypeArguments
from daverify.ir.links import Link, Target

_Rule = TypeVar("_Rule", bound=Callable[..., Any])
_FOLDED = (op.Literal, op.Local, op.Member, op.Unary, op.Binary, op.Logical, op.Cast, op.Conditional)


class Frame:
    """One call. `given` has the values that are there to be reused, and `leaving` the last `return`."""

    __slots__ = ("caught", "cells", "given", "is_constructor", "is_last", "leaving", "result", "run", "this")

    def __init__(
        self, run: Run, this: Value, cells: dict[object, Cell], is_constructor: bool = False
    ) -> None:
        self.run = run
        self.this = this
        self.cells = cells
        self.is_constructor = is_constructor
        # No more code of its method follows it.
        self.is_last = True
        self.given: dict[object, Value] = {}
        self.result: Value = None
        self.leaving: int | None = None
        self.caught: Instance | None = None

    def cell(self, symbol: op.Symbol) -> Cell:
        """A jump may have passed its declaration by."""
        if symbol not in self.cells:
            self.cells[symbol] = Cell(UNASSIGNED, 0)
        return self.cells[symbol]


# That of an expression gives its value. That of a statement gives None, or where it jumps to.
Step = Callable[[Frame], Value]
RETURN = object()
RULES: dict[type, Callable[["Compiler", Any], Step]] = {}


def rule(*kinds: type) -> Callable[[_Rule], _Rule]:
    def register(function: _Rule) -> _Rule:
        RULES.update(dict.fromkeys(kinds, function))
        return function

    return register


def stuck(reason: str, *first: Step) -> Step:
    """What is evaluated first can still have a fault."""

    def step(frame: Frame) -> None:
        for each in first:
            each(frame)
        raise StuckError(reason)

    return step


def nothing(frame: Frame) -> None:
    pass


class Compiler:
    """Of one body, with the type arguments that it is `given`.

    With `demands` it is the one that is asked about, and its faults and turns are noted.
    """

    def __init__(
        self,
        world: World,
        code: Code,
        path: str,
        given: TypeArguments = NOT_GENERIC,
        demands: Demands | None = None,
        mask: Callable[[op.Operation], int] = lambda _: 0,
    ) -> None:
        self.world = world
        self.is_java = world.is_java
        self.code = code
        self.path = path
        self.given = given
        self.binder = code.binder
        self.demands = demands
        self.mask = mask
        self.functions: dict[op.Symbol, op.Function | None] = {}
        self.switches: dict[op.GotoCase, op.Switch] = {}
        self.bodies: dict[op.Function, Callable[[Frame], Value]] = {}
        self._bare: set[op.Symbol | None] = set()
        self._is_surveyed = False

    def survey(self) -> "Compiler":
        """Only C# has what it looks for, and few bodies need it."""
        if not (self._is_surveyed or self.is_java):
            for each in op.walk(self.code.function):
                if isinstance(each, op.LocalFunction):
                    self.functions[each.symbol] = each.function
                elif isinstance(each, op.Switch):
                    self.switches |= {one: each for one in op.walk(each) if isinstance(one, op.GotoCase)}
                elif isinstance(each, op.Is | op.Case | op.Argument):
                    self._bare |= {one.symbol for one in _declared_by(each)}
        self._is_surveyed = True
        return self

    def __call__(self, operation: op.Operation) -> Step:
        if isinstance(operation, _FOLDED) and (constant := self.binder.constant(operation)):
            return self.constant(constant, self.binder.kind(operation))
        return RULES[type(operation)](self, operation)

    def later(self, operation: op.Operation | None, make: Callable[[Any], Step] | None = None) -> Step:
        if operation is None:
            return nothing
        made: list[Step] = []

        def step(frame: Frame) -> Value:
            if not made:
                made.append((make or self)(operation))
            return made[0](frame)

        return step

    def constant(self, constant: Constant, kind: Kind) -> Step:
        if kind.is_closed and isinstance(ordinal := constant.value, int):
            return lambda frame: frame.run.enum_constant(kind, ordinal)
        value = numbers.constant_value(constant, kind)
        return lambda frame: value

    def unassigned(self, symbol: op.Symbol) -> Unassigned:
        return Unassigned(self.path, symbol.node.start, symbol.name, symbol in self.survey()._bare)

    def exact(self, kind: Kind) -> Kind:
        """As a run has it. Operators and conversions go by the kind that is written."""
        return kind if self.given == NOT_GENERIC else self.binder.instantiated(kind, self.given)

    def kind(self, operation: op.Operation) -> Kind:
        return self.exact(self.binder.kind(operation))

    def type_arguments(self, operation: op.Operation) -> TypeArguments:
        return TypeArguments(
            *[tuple(map(self.exact, each)) for each in self.binder.type_arguments(operation)]
        )

    def called(self, operation: op.Operation, target: Target) -> Target:
        is_own = not self.is_java and target.callee.owner in self.world.classes
        return target._replace(type_arguments=self.type_arguments(operation)) if is_own else target

    def link(self, operation: op.Operation) -> Link:
        return link_of(self.code, operation)

    def binding(self, operation: op.Operation) -> Binding | None:
        found = self.binder.binding(operation)
        return None if isinstance(found, Doubt) else found

    # The method that is asked about

    def teller(self, at: op.Span, when_true: str, when_false: str = "") -> Callable[..., None]:
        """It takes a frame, and perhaps an outcome and whether that is open."""
        if self.demands is None:
            return lambda *_: None
        told = words(at, when_true, when_false)
        return lambda frame, *how: frame.run.turns.append(Turn(told, *how))

    def located(self, at: op.Span, step: Step) -> Step:
        """Notes where the run stands, also if the step gets stuck."""
        if self.demands is None:
            return step

        def noting(frame: Frame) -> Value:
            frame.run.at = at
            try:
                return step(frame)
            except StuckError as error:
                error.at = error.at or at
                raise

        return noting


def _declared_by(operation: op.Is | op.Case | op.Argument) -> list[op.Declared]:
    if isinstance(operation, op.Argument):
        return [operation.operand] if isinstance(operation.operand, op.Declared) else []
    patterns = [operation.pattern] if isinstance(operation, op.Is) else operation.patterns
    return [one for each in patterns for one in op.walk(each) if isinstance(one, op.Declared)]


def check(run: Run, demanded: Sequence[Demanded], assigned: int) -> None:
    for each in demanded:
        if each.needs & ~assigned:
            fault(run, each.site)


def fault(run: Run, site: Site) -> None:
    if site not in run.hits:
        run.hits[site] = Hit(len(run.turns), run.chosen, tuple(run.presumed), not run.hits)
        if run.wanted <= run.hits.keys():
            raise EndError
