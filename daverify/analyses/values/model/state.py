"""The state of modelling one body, and the table of rules by kind of operation."""

from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple, TypeVar

from daverify.analyses.values.effects import ANYTHING, Effect, Effects
from daverify.analyses.values.model.blocks import Flow, Target
from daverify.analyses.values.model.flags import Flags
from daverify.analyses.values.model.memory import Memory, Subject
from daverify.analyses.values.model.program import FALSE, Block, Input, Instruction, Term, negation, number
from daverify.analyses.values.model.typed import Cell, Value, cell_for, constant_of, null_of, numbered, ranked
from daverify.analyses.values.running.numbers import single
from daverify.analyses.values.running.objects import units
from daverify.analyses.values.sites import Demands
from daverify.analyses.values.survey import Survey
from daverify.analyses.values.world import Failure, World, link_of
from daverify.ir import links, tree
from daverify.ir import operations as op
from daverify.ir.binder import Body
from daverify.ir.classes import Code, Routine
from daverify.ir.kinds import LENGTH_WIDTH, REFERENCE, SIZED_WIDTH, UNKNOWN, Kind
from daverify.ir.links import ELEMENT, Link

_Rule = TypeVar("_Rule", bound=Callable[..., Any])
# The rule of an expression gives its `Value`.
RULES: dict[type, Callable[["Modelling", Any], Any]] = {}
_FOLDED = (
    op.Literal,
    op.Local,
    op.Member,
    op.Unary,
    op.Binary,
    op.Logical,
    op.Cast,
    op.Conditional,
    op.Interpolation,
)
# The kind of an object about which nothing else matters.
OBJECT = numbered(REFERENCE)


def rule(*kinds: type) -> Callable[[_Rule], _Rule]:
    def register(function: _Rule) -> _Rule:
        RULES.update(dict.fromkeys(kinds, function))
        return function

    return register


class Exit(NamedTuple):
    """Where a `return` or a `yield` goes, and where it puts its value."""

    target: Target
    result: Cell


class Invoking(NamedTuple):
    """A call whose operands are evaluated. It has a rule, as an operation has. One of the `targets` runs.

    `given` are the arguments before they were converted.
    """

    targets: Sequence[links.Target]
    receiver: Value
    arguments: Sequence[Value]
    result: Kind
    at: op.Span
    given: Sequence[Value] = ()
    wording: str = ""


class Whole:
    """What a method shares with the callees that are written into it.

    Unless it `may_trust`, any method that a class outside the sources can override may do anything.
    """

    def __init__(self, world: World, owner: str, may_trust: bool, jumps_back: bool) -> None:
        self.world = world
        self.effects = world.part(Effects)
        self.flow = Flow()
        self.memory = Memory(self.flow, jumps_back)
        self.may_trust = may_trust
        self.trusts: dict[str, None] = {}
        self.started = {each.key for each in world.hierarchy.lineage(owner)}
        self.inlined: list[Routine] = []
        self.inlined_size = 0
        self.inputs: list[Input] = []
        self.first_values: dict[Cell, list[Instruction]] = {}
        self.strings: dict[str, int] = {}
        self.tested_types: list[Kind] = []
        self.objects_made = 0


class Modelling:
    def __init__(
        self, whole: Whole, code: Code, survey: Survey, demands: Demands, this: Value | None
    ) -> None:
        self.whole = whole
        self.world, self.flow, self.memory = whole.world, whole.flow, whole.memory
        self.code = code
        self.binder = code.binder
        self.survey = survey
        self.flags = Flags(self.flow, Body(code.function, code.binder), survey, demands)
        self.this = this
        self.exit = Exit(self.flow.target(), cell_for(UNKNOWN))
        self.results: dict[tree.Label, Exit] = {}
        self.targets: dict[tree.Label | op.Case, Target] = {}
        self.switches: list[op.Switch] = []
        # The values that are there to be reused, and the items that loops give in place of a call.
        self.given: dict[op.Operation, Value] = {}
        self.items: dict[op.Operation, Callable[[], Value]] = {}
        self._cells: dict[op.Symbol, Cell] = {}
        self.link: Callable[[op.Operation], Link] = cache(lambda operation: link_of(code, operation))
        # No code after this offset leads to a diagnostic. None if the order of the text does not tell.
        is_in_order = not (survey.has_goto or survey.functions or survey.every(op.Initialisers))
        only_reads = not any(each.is_call or each.at_exit or each.site.twice for each in demands.all)
        self._offsets = [each.offset for each in demands.sites]
        self.horizon = max(self._offsets) if self._offsets and is_in_order and only_reads else None

    def kind(self, operation: op.Operation) -> Kind:
        return numbered(self.binder.kind(operation))

    def value(self, operation: op.Operation) -> Value:
        known = self._constant(operation) if isinstance(operation, _FOLDED) else None
        if known and known.kind.is_closed and isinstance(operation, op.Member):
            self.flow.may_throw(operation.at)  # Such an enum is a class, which is initialised first.
        value: Value = known or RULES[type(operation)](self, operation)
        self.given[operation] = value
        return value

    def run(self, statement: op.Operation | None) -> None:
        if statement and not self._is_past_all(statement):
            RULES[type(statement)](self, statement)

    def _is_past_all(self, statement: op.Operation) -> bool:
        """Ends the run here if it can get to no diagnostic any more."""
        if self.horizon is None:
            return False
        start, end = statement.at.start, statement.at.end
        is_last = isinstance(statement, op.Return | op.Throw) and not self.flow.is_in_try
        if start > self.horizon or (is_last and not any(start <= each < end for each in self._offsets)):
            self.flow.block = Block([])
            return True
        if isinstance(statement, op.Loop | op.Foreach):
            self.horizon = max(self.horizon, end)
        return False

    # Values

    def _constant(self, operation: op.Operation) -> Value | None:
        if (found := self.binder.constant(operation)) is None:
            return None
        known, kind = found.value, self.kind(operation)
        if known is None:
            return null_of(kind) if kind.nullable else None
        if isinstance(known, str):
            return Value(kind, self._string(units(known))) if kind.is_string else None
        if kind.sort in ("real", "decimal"):
            exact = (
                known
                if isinstance(known, Decimal)
                else single(known)
                if kind.name == "float"
                else float(known)
            )
            return Value(kind, place) if (place := ranked(exact)) else self.present(kind)
        return constant_of(kind, known) if isinstance(known, int) and kind.width is not None else Value(kind)

    def _string(self, text: str) -> Term:
        """A string that is all `a` has just its length for a number."""
        strings = self.whole.strings
        if text not in strings:
            strings[text] = len(text) | (len(strings) + 1 << LENGTH_WIDTH if text.strip("a") else 0)
        return number(strings[text], SIZED_WIDTH)

    def unknown(self, kind: Kind) -> Value:
        """Any value of this kind."""
        null = self.flow.guess() if kind.nullable else FALSE
        return Value(kind, None if kind.width is None else self.flow.guess(kind.width, kind), null)

    def present(self, kind: Kind) -> Value:
        """Any value but null."""
        return self.unknown(kind._replace(nullable=False))._replace(kind=kind)

    def is_null(self, value: Value) -> Term:
        """With no operator of the user's."""
        is_known = value.kind.sort != "unknown" or value.kind.nullable or value.kind.is_struct
        return value.null if is_known else negation(self.flow.guess())

    def throw_if(self, test: Term, failure: Failure, at: op.Span) -> None:
        if test != FALSE:
            self.flow.throw_if(test, self.world.exception(failure), at)

    def dereference(self, value: Value, at: op.Span) -> None:
        if value.kind.sort == "unknown" and not (value.kind.nullable or value.kind.is_struct):
            self.flow.rely(at)
        else:
            self.throw_if(value.null, "null", at)

    # Code that is not modelled

    def lose(self, effect: Callable[[], Effect], at: op.Span) -> None:
        """The effect is worked out only if something that it could change is read both before and after."""
        whole = self.whole

        def loses(subject: Subject, kind: Kind) -> bool:
            field = subject.field
            assert field
            if field.is_final:
                return False
            stores, trusts = effect()
            is_lost = stores is None or (bool(trusts) and not whole.may_trust) or field in stores
            # Storing into a struct's field changes the struct, wherever that is.
            if kind.is_struct:
                is_lost = is_lost or bool(stores)
            elif is_lost and field != ELEMENT and whole.effects.is_fixed(field):
                return False
            whole.trusts |= dict.fromkeys(() if is_lost else sorted(trusts))
            return is_lost

        self.memory.forget(at, loses)

    def call(self, at: op.Span, wording: str = "", is_unseen: bool = False) -> None:
        """It may store anything, throw anything, or never return."""
        self.lose(lambda: ANYTHING, at)
        self.flow.rely(at, wording, is_unseen)

    def called(self, operation: op.Operation) -> Value:
        self.call(operation.at)
        return self.unknown(self.kind(operation))

    def start(self, key: str, at: op.Span) -> None:
        """A class is used, and may have to be initialised first."""
        if key not in self.whole.started and (
            key not in self.world.classes or self.world.hierarchy.has_initialiser(key)
        ):
            self.lose(lambda: self.whole.effects.of_start(key), at)
            self.flow.may_throw(at)

    # Locals

    def cell(self, named: op.Local | op.Declared) -> Cell | None:
        """Until something is stored into it, it has any value."""
        if (symbol := named.symbol) is None:
            return None
        if symbol not in self._cells:
            cell = self._cells[symbol] = cell_for(self.kind(named))
            resumed, self.flow.block = self.flow.block, Block([])
            self.save(cell, self.unknown(cell.kind))
            self.whole.first_values[cell], self.flow.block = self.flow.block.instructions, resumed
        return self._cells[symbol]

    def add_input(self, parameter: op.Declared) -> None:
        if (cell := self.cell(parameter)) and parameter.symbol and not self.binder.is_output(parameter):
            self.whole.first_values[cell] = []
            self.whole.inputs.append(Input(parameter.symbol.name, cell.kind, cell.term, cell.null))

    def load(self, cell: Cell) -> Value:
        copy = self.flow.copy
        return Value(
            cell.kind, cell.term and copy(cell.term), copy(cell.null) if cell.null else FALSE, (), cell
        )

    def save(self, cell: Cell, value: Value) -> None:
        if cell.term:
            self.flow.store(cell.term, value.bits)
        if cell.null:
            self.flow.store(cell.null, value.null)

    def renew(self, at: op.Span, start: int | None = None) -> None:
        """The variables that are declared in this stretch come into being."""
        for declared in self.flags.declared:
            if (at.start if start is None else start) <= declared.at.start < at.end:
                self.declare(declared, is_new=True)

    def declare(self, declared: op.Declared, is_new: bool) -> None:
        if self.flags.clear(declared, is_new) and (cell := self.cell(declared)):
            self.save(cell, self.unknown(cell.kind))
