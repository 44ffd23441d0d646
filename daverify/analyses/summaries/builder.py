"""The state of the pass over one routine, and its table of rules by kind of operation."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, partial
from typing import Any, Literal, NamedTuple, TypeVar

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.hierarchy import Hierarchy
from daverify.analyses.summaries.steps import DATA, Function, Load, Operand, Step, Variable
from daverify.ir import operations as op
from daverify.ir.classes import Place
from daverify.ir.links import ANY, ELEMENT, Enclosing, Field, Link, Links, Receiver, enclosing_instance
from daverify.ir.tree import Label

_Rule = TypeVar("_Rule", bound=Callable[..., Any])
RULES: dict[type, Callable[["Builder", Any], Operand | None]] = {}


def rule(*kinds: type) -> Callable[[_Rule], _Rule]:
    def register(function: _Rule) -> _Rule:
        RULES.update(dict.fromkeys(kinds, function))
        return function

    return register


class Shared(NamedTuple):
    """What the summaries of a program have in common.

    `captured` has the variables that a local class may take from around it, and `lambdas` the function that
    stands at each place.
    """

    hierarchy: Hierarchy
    variables: dict[op.Symbol, Variable]
    captured: dict[str, list[Variable]]
    lambdas: dict[tuple[str, int, int], Function]


class Test(NamedTuple):
    """A value that, if it is `outcome`, shows that a field has been stored. `sort` is that of `Load.test`."""

    load: Load
    outcome: bool
    sort: Literal["default", "flag", "other"]


class Builder:
    """`function` is the routine's own, or that of the lambda in which the pass stands."""

    links: Links

    def __init__(self, shared: Shared, function: Function) -> None:
        self.shared = shared
        self.top = self.function = function
        self.steps = function.steps
        self.part = function.place
        self.end = Label()
        self.given: dict[op.Operation, Operand] = {}
        self.declared: set[op.Symbol] = set()
        self.local_functions: dict[op.Symbol, Function] = {}
        # What has to be released when the block around ends, and the cases of the switch around.
        self.releases: list[op.Call] = []
        self.sections: list[Label] = []
        self.loop_exits: set[Label] = set()
        self.results: dict[Label, Variable] = {}
        self.tests: dict[Variable, Test] = {}
        # The local that the last step has copied a field into.
        self.copied: tuple[Variable, Test] | None = None
        self.is_check = False
        self._links: dict[op.Operation, Link] = {}

    def value(self, operation: op.Operation) -> Operand:
        self.given[operation] = found = RULES[type(operation)](self, operation) or DATA
        return found

    def link(self, operation: op.Operation) -> Link:
        if operation not in self._links:
            self._links[operation] = self.links.link(operation)
        return self._links[operation]

    def place(self, operation: op.Operation) -> Place:
        return Place(self.part.source, operation.at)

    def emit(self, step: Step) -> None:
        self.copied = None
        self.steps.append(step)

    @contextmanager
    def apart(self) -> Iterator[list[Step]]:
        outer, self.steps = self.steps, []
        yield self.steps
        self.steps = outer

    @contextmanager
    def inside(self, function: Function) -> Iterator[None]:
        outer = self.function, self.steps, self.end, self.is_check
        self.function, self.steps, self.end, self.is_check = function, function.steps, Label(), False
        function.result = self.temporary()
        yield
        self.mark(self.end)
        self.function, self.steps, self.end, self.is_check = outer

    def mark(self, label: Label) -> None:
        self.emit(steps.Mark(self.part, label))

    def go(self, label: Label) -> None:
        self.emit(steps.Jump(self.part, label))

    # Variables

    def temporary(self, of: op.Operation | None = None) -> Variable:
        return Variable(cache(partial(self.links.type, of)) if of else _any_type, self.function)

    def declare(self, declared: op.Declared) -> Variable:
        if declared.symbol is None:
            return self.temporary()
        variable = self.shared.variables.setdefault(declared.symbol, self.temporary(declared))
        variable.home = self.function
        self.declared.add(declared.symbol)
        return variable

    def use(self, variable: Variable) -> Variable:
        if variable.home is not self.function and variable not in self.top.captured:
            variable.is_captured = True
            self.top.captured.append(variable)
        return variable

    def move(self, to: Variable, value: Operand) -> Variable:
        self.emit(steps.Move(self.part, to, value))
        return to

    def result(self, value: Operand) -> None:
        """What an iterator or an async function gives goes to code that is not seen."""
        if self.function.is_deferred:
            self.emit(steps.Escape(self.part, value))
        elif self.function.result:
            self.move(self.function.result, value)

    # Objects and classes

    def receiver(self, receiver: Receiver) -> Operand | None:
        if not isinstance(receiver, Enclosing):
            return self.value(receiver) if receiver else None
        found: Operand = self.use(self.top.this) if self.top.this else DATA
        for inner in receiver.hops:
            found = self.load(self.part, enclosing_instance(inner), found)
        return found

    def load(
        self, place: Place, field: Field, receiver: Operand | None, of: op.Operation | None = None
    ) -> Variable:
        self.emit(load := Load(place, self.temporary(of), field, receiver))
        self.tests[load.to] = Test(load, True, "flag")
        return load.to

    def holder(self, place: Place, values: list[Operand]) -> Operand:
        """An array or a tuple of these."""
        self.emit(made := steps.Allocate(place, self.temporary(), ""))
        for value in values:
            self.emit(steps.Store(place, ELEMENT, made.to, value))
        return made.to

    def start(self, place: Place, key: str, for_field: bool = False) -> None:
        hierarchy = self.shared.hierarchy
        if hierarchy.has_initialiser(key):
            is_relaxed = hierarchy.classes[key].is_relaxed
            if is_relaxed or key != self.top.owner:
                self.emit(steps.Start(place, key, for_field or not is_relaxed))


def _any_type() -> str:
    return ANY
