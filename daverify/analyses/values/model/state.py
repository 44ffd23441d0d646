"""The state of modelling one body: its locals, their flags, and the table of rules by kind of operation."""

import json
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeVar

from daverify.analyses.values.model.blocks import Flow, Target, words
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Block,
    Check,
    Demanded,
    Input,
    Instruction,
    Model,
    Site,
    Slot,
    Term,
    both,
    either,
    negation,
    number,
)
from daverify.analyses.values.model.survey import Survey, root_of
from daverify.analyses.values.model.typed import Cell, Value, cell_for, constant_of, null_of
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.binder import Body
from daverify.ir.kinds import BOOLEAN, LENGTH_WIDTH, SIZED_WIDTH, UNKNOWN, Kind
from daverify.ir.method import Method, members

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


def rule(*kinds: type) -> Callable[[_Rule], _Rule]:
    def register(function: _Rule) -> _Rule:
        RULES.update(dict.fromkeys(kinds, function))
        return function

    return register


class Exit(NamedTuple):
    """Where a `return` or a `yield` goes, and where it puts its value."""

    target: Target
    result: Cell


class Modelling:
    """A *flag* is the slot that says whether a variable is assigned. Only those in a diagnostic have one."""

    def __init__(self, method: Method, body: Body, demanded: Sequence[Demanded]) -> None:
        self.method = method
        self.binder = binder = body.binder
        self.survey = survey = Survey(*body)
        self.flow = Flow()
        self.exit = Exit(self.flow.target(), cell_for(UNKNOWN))
        self.results: dict[tree.Label, Exit] = {}
        self.targets: dict[tree.Label | op.Case, Target] = {}
        self.switches: list[op.Switch] = []
        # The values that are there to be reused, and the calls of local functions that are under way.
        self.given: dict[op.Operation, Value] = {}
        self.calls: list[op.Span] = []
        # The calls that give a loop its item, where that is just an array's next element.
        self.elements: set[op.Operation] = set()
        self.inputs: list[Input] = []
        self._cells: dict[op.Symbol, Cell] = {}
        self._first_values: dict[Cell, list[Instruction]] = {}
        self._stores: dict[Slot, list[int]] = defaultdict(list)
        self._checked: set[Site] = set()
        self._strings: dict[str, int] = {}

        # Asking for a mask may have the method lowered again, which a callee is spared.
        masks = {each: binder.mask(each) for each in survey.declarations.values()} if demanded else {}
        known = sum(masks.values()) | binder.mask(body.function) if demanded else 0
        twice = {each.site.name for each in demanded if each.site.twice}
        self._wanted = sum(each.bit for each in method.variables if each.name in twice) & known
        demanded = [each for each in demanded if each.site.twice or (each.needs and not each.needs & ~known)]
        self.demanded: dict[int, list[Demanded]] = defaultdict(list)
        for each in demanded:
            self.demanded[each.site.offset].append(each)
            self._wanted |= each.needs
        self._flags = {index: Slot(BOOLEAN) for index in members(self._wanted)}
        self._declared = [each for each, mask in masks.items() if mask & self._wanted]
        self._unseen = 0
        for place in survey.assigned_unseen:
            self._unseen |= self.mask(place)
        self._reads = _reads_of(method) if any(each.is_call for each in demanded) else {}
        # No code after this offset leads to a diagnostic. None if the order of the text does not tell.
        is_in_order = not (survey.has_goto or survey.functions or survey.every(op.Initialisers))
        only_reads = not any(each.is_call or each.at_exit or each.site.twice for each in demanded)
        self.horizon = max(self.demanded) if demanded and is_in_order and only_reads else None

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
        if start > self.horizon or (is_last and not any(start <= each < end for each in self.demanded)):
            self.flow.block = Block([])
            return True
        if isinstance(statement, op.Loop | op.Foreach):
            self.horizon = max(self.horizon, end)
        return False

    def program(self) -> Model:
        """The body has returned where the flow now stands."""
        self.flow.entry.instructions = [each for code in self._first_values.values() for each in code]
        texts = {code: json.dumps(text) for text, code in self._strings.items()}
        return Model(self.flow.entry, self.flow.block, self.inputs, self._stores, self._checked, texts)

    # Values

    def _constant(self, operation: op.Operation) -> Value | None:
        if (found := self.binder.constant(operation)) is None:
            return None
        known, kind = found.value, self.binder.kind(operation)
        if known is None:
            return null_of(kind) if kind.nullable else None
        if isinstance(known, str):
            return Value(kind, self._string(known)) if kind.is_string else None
        return constant_of(kind, known) if isinstance(known, int) and kind.width is not None else Value(kind)

    def _string(self, text: str) -> Term:
        """A string that is all `a` has just its length for a number, as `sized_text` spells it."""
        if text not in self._strings:
            length = len(text.encode("utf-16-le", "surrogatepass")) // 2
            self._strings[text] = length | (len(self._strings) + 1 << LENGTH_WIDTH if text.strip("a") else 0)
        return number(self._strings[text], SIZED_WIDTH)

    def unknown(self, kind: Kind, of: op.Operation, subject: str = "`{}`") -> Value:
        """Any value of this kind."""
        while isinstance(of, op.Convert | op.Grouped):
            of = of.operand
        flow, at, term, null = self.flow, of.at, None, None
        verb = (
            f"{subject} returns"
            if subject == "`{}`" and isinstance(of, op.Call) and not of.role
            else f"{subject} is"
        )
        if kind.nullable:
            other = f"{verb} not null" if verb.endswith(" is") else f"{subject} does not return null"
            null = flow.guess(words(at, f"{verb} null", other))
        if kind.width == BOOLEAN:
            term = flow.guess(words(at, f"{verb} true", f"{verb} false"))
        elif kind.width is not None:
            term = flow.guess(words(at, verb), kind.width, kind)
        return Value(kind, term, null or FALSE)

    def present(self, kind: Kind, of: op.Operation) -> Value:
        """Any value but null."""
        return self.unknown(kind._replace(nullable=False), of)._replace(kind=kind)

    def called(self, operation: op.Operation) -> Value:
        """The result of code that is not modelled."""
        self.flow.call(operation.at)
        return self.unknown(self.binder.kind(operation), operation)

    def is_null(self, value: Value, at: op.Span) -> Term:
        """With no operator of the user's."""
        if value.kind.sort != "unknown" or value.kind.nullable:
            return value.null
        return negation(self.flow.guess(words(at, "`{}` is not null", "`{}` is null")))

    def dereference(self, value: Value, at: op.Span) -> None:
        if value.kind.sort == "unknown" and not value.kind.nullable:
            self.flow.call(at)
        else:
            self.flow.throw_if(value.null, "null", at)

    # Locals

    def cell(self, named: op.Local | op.Declared) -> Cell | None:
        """Until something is stored into it, it has any value."""
        if (symbol := named.symbol) is None:
            return None
        if symbol not in self._cells:
            cell = self._cells[symbol] = cell_for(self.binder.kind(named))
            resumed, self.flow.block = self.flow.block, Block([])
            self.save(cell, self.unknown(cell.kind, _name_of(symbol)))
            self._first_values[cell], self.flow.block = self.flow.block.instructions, resumed
        return self._cells[symbol]

    def add_input(self, parameter: op.Declared) -> None:
        cell, written = self.cell(parameter), self.binder.written(parameter)
        if cell and parameter.symbol and written is not None:
            self._first_values[cell] = []
            self.inputs.append(Input(parameter.symbol.name, cell.kind, written, cell.term, cell.null))

    def load(self, cell: Cell) -> Value:
        copy = self.flow.copy
        return Value(cell.kind, cell.term and copy(cell.term), copy(cell.null) if cell.null else FALSE)

    def save(self, cell: Cell, value: Value) -> None:
        if cell.term:
            self.flow.store(cell.term, value.bits)
        if cell.null:
            self.flow.store(cell.null, value.null)

    # Flags

    def mask(self, place: op.Operation) -> int:
        return self.binder.mask(place) if self.demanded else 0

    def renew(self, at: op.Span, start: int | None = None) -> None:
        """The variables that are declared in this stretch come into being."""
        for declared in self._declared:
            if (at.start if start is None else start) <= declared.at.start < at.end:
                self.declare(declared, is_new=True)

    def declare(self, declared: op.Declared, is_new: bool) -> None:
        """A `goto` back over a declaration may leave the variable as it was."""
        mask = self.mask(declared) & self._wanted
        if not (mask and declared.symbol and (cell := self.cell(declared))):
            return
        name = _name_of(declared.symbol)
        kept = (
            FALSE
            if is_new
            else self.flow.guess(words(name.at, "`{}` keeps its value", "`{}` loses its value"))
        )
        for index in members(mask):
            self.flow.store(self._flags[index], both(self._flags[index], kept))
        self.save(cell, self.unknown(cell.kind, name, "the unassigned `{}`"))

    def assigned(self, mask: int, at: op.Span, when: Term = TRUE) -> None:
        for index in members(mask & self._wanted):
            flag = self._flags[index]
            self._stores[flag].append(at.start)
            self.flow.store(flag, either(flag, when))

    def perhaps_assigned(self, place: op.Operation) -> None:
        """Code that is not modelled can store into the local at the root of the place."""
        root = root_of(place)
        mask = self.mask(root) & self._wanted if isinstance(root, op.Local) else 0
        if mask and (root is op.bare(place) or not self.binder.kind(root).is_reference):
            self.assigned(
                mask, place.at, self.flow.guess(words(place.at, "`{}` is stored into", "`{}` is left alone"))
            )

    # Checks

    def demand(self, at: op.Span) -> None:
        """A variable is named here. The core tree knows whether that reads it, and how much of it."""
        for each in self._demanded_in(at):
            if not (each.is_call or each.at_exit or each.site.twice):
                self._check(each, at)
        self.demand_for_calls(self._reads.get(at.start, 0), at)

    def demand_unassigned(self, place: op.Operation) -> None:
        """A variable that is not tracked has its value from the start."""
        for each in self._demanded_in(place.at):
            if each.site.twice:
                self._checked.add(each.site)
                self.flow.emit(Check(each.site, negation(self._are_assigned(self.mask(place), place.at))))

    def demand_for_calls(self, needs: int, at: op.Span) -> None:
        """An error in a local function is blamed on its call."""
        for call in self.calls:
            for each in self.demanded.get(call.start, ()):
                if each.is_call and each.needs & needs:
                    self._check(each, at)

    def demand_at_exit(self, offset: int) -> None:
        for each in self.demanded.get(offset, ()):
            if each.at_exit and not each.is_call:
                self._check(each, tree.Node(offset, offset))

    def _demanded_in(self, at: op.Span) -> list[Demanded]:
        return [
            each for offset, found in self.demanded.items() if at.start <= offset < at.end for each in found
        ]

    def _check(self, demanded: Demanded, at: op.Span) -> None:
        self._checked.add(demanded.site)
        self.flow.emit(Check(demanded.site, self._are_assigned(demanded.needs, at)))

    def _are_assigned(self, mask: int, at: op.Span) -> Term:
        fine: Term = TRUE
        for index in members(mask):
            flag: Term = self._flags[index]
            if self._unseen & 2 << index:
                name = self.method.variables[index].name
                told = words(at, f"a function has assigned `{name}`", f"no function has assigned `{name}`")
                flag = either(flag, self.flow.guess(told))
            fine = both(fine, flag)
        return fine


def _name_of(symbol: op.Symbol) -> op.Operation:
    """Its declaration may span more than its name."""
    start = symbol.node.start
    is_longer = symbol.node.end - start > len(symbol.name) + 1
    return op.Literal(tree.Node(start, start + len(symbol.name)) if is_longer else symbol.node)


def _reads_of(method: Method) -> dict[int, int]:
    """What is read at each offset, but for the checks at an exit."""
    nodes = list(tree.walk(method.routine)) if method.routine else []
    exits, reads = tree.exit_checks(nodes), dict[int, int]()
    for node in nodes:
        if isinstance(node, tree.Read) and node not in exits:
            reads[node.start] = reads.get(node.start, 0) | node.needs
    return reads
