"""Looks over a body before it is modelled, for the locals that can change where the model cannot see it."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, TypeVar

from daverify.ir import operations as op
from daverify.ir.binder import Binder
from daverify.ir.doubt import Doubt

_Operation = TypeVar("_Operation", bound=op.Operation)


def root_of(place: op.Operation) -> op.Operation:
    """The `a` of `a.b[0].c`."""
    while isinstance(place := op.bare(place), op.Member | op.Element) and place.receiver:
        place = place.receiver
    return place


def _stored(target: op.Operation) -> Iterator[op.Operation]:
    if isinstance(target, op.Tuple):
        for element in target.elements:
            yield from _stored(element)
    else:
        yield target


class Survey:
    """*Detached* code runs at times that are not modelled: a lambda, a class, a local function that is not
    inlined. A local that such code stores into, or to which a reference may be kept, is *volatile*.
    """

    def __init__(self, function: op.Function, binder: Binder) -> None:
        self._binder = binder
        self._by_class: dict[type, list[Any]] = defaultdict(list)
        for operation in op.walk(function):
            self._by_class[type(operation)].append(operation)
        every = self.every
        self.declarations = {each.symbol: each for each in every(op.Declared) if each.symbol}
        self.functions = {each.symbol: each.function for each in every(op.LocalFunction)}
        self.has_goto = bool(every(op.GotoCase)) or any(each.word == "goto" for each in every(op.Jump))
        self._calls = {call.target: call for call in every(op.Call) if not call.role}
        named = {function, *self.functions.values()}
        self._detached = [
            each.at for each in (*every(op.Function), *every(op.InnerClass)) if each not in named
        ]
        self.inlined = self._inlinable()
        self._changed: set[op.Symbol] = set()
        self._volatile: dict[op.Symbol, bool] = {}
        # The locals that may become assigned at any time.
        self.assigned_unseen: list[op.Operation] = []
        # Each use that may take a local by reference. The binder is asked only once the local is read.
        self._passed: dict[op.Symbol, list[op.Operation]] = defaultdict(list)
        self._note_uses()

    def every(self, kind: type[_Operation]) -> list[_Operation]:
        return self._by_class.get(kind, [])

    def has(self, *kinds: type) -> bool:
        return any(self._by_class.get(each) for each in kinds)

    def is_volatile(self, local: op.Local) -> bool:
        symbol = local.symbol
        if symbol not in self._volatile:
            is_own = symbol in self.declarations and self._binder.storage(symbol) == "own"
            self._volatile[symbol] = not is_own or any(map(self._keeps_reference, self._passed[symbol]))
        may_change = symbol in self._changed or self.has_goto
        return self._volatile[symbol] or (may_change and self._is_captured(local.at, symbol))

    def _is_captured(self, at: op.Span, symbol: op.Symbol) -> bool:
        return any(op.is_within(at, each) and not op.is_within(symbol.node, each) for each in self._detached)

    def _keeps_reference(self, use: op.Operation) -> bool:
        """What an unknown callee may do to an argument is modelled at the call."""
        binder = self._binder
        if isinstance(use, op.Argument):
            passing = binder.passing(use)
            return (
                passing == "reference"
                or self._operator_takes_reference(use)
                or (use.passing == "out" and (isinstance(passing, Doubt) or self._has_references))
            )
        if not isinstance(use, op.Member):
            return self._operator_takes_reference(use)
        assert use.receiver
        if binder.kind(use.receiver).is_reference:
            return False
        binding = binder.binding(self._calls.get(use, use))
        return isinstance(binding, Doubt) or binding.takes_reference

    def _operator_takes_reference(self, use: op.Operation) -> bool:
        binding = self._binder.binding(use)
        return not isinstance(binding, Doubt) and binding.takes_reference

    def _note_uses(self) -> None:
        every = self.every
        passed = [each for each in every(op.Argument) if each.passing]
        # A reference that a call returns can be kept only by these.
        self._has_references = bool(every(op.Reference)) or any(
            type(op.bare(each.operand)) is op.Call for each in passed
        )
        stores: list[op.Assign | op.Update | op.AssignIfNull] = [
            *every(op.Assign),
            *every(op.Update),
            *every(op.AssignIfNull),
        ]
        for target in [each for store in stores for each in _stored(store.target)] + [
            each.operand for each in passed
        ]:
            self._note_store(target)
        for reference in every(op.Reference):
            self._note_store(reference.operand, escapes=True)
        uses: list[tuple[op.Operation, op.Operation | None]] = [
            (each, each.operand) for each in every(op.Argument)
        ]
        uses += [(each, each.receiver) for each in every(op.Member)]
        uses += [(each, each.operand) for each in every(op.Convert)]
        uses += [(each, each.operand) for each in every(op.Cast)]
        uses += [(each, each.operand.operand) for each in every(op.Unary)]
        uses += [(each, side.operand) for each in every(op.Binary) for side in (each.left, each.right)]
        for use, used in uses:
            if used and isinstance(local := op.bare(used), op.Local | op.Declared) and local.symbol:
                self._passed[local.symbol].append(use)

    def _note_store(self, target: op.Operation, escapes: bool = False) -> None:
        root = root_of(target)
        if not isinstance(root, op.Local | op.Declared):
            if any(op.is_within(target.at, each) for each in self._detached):
                self.assigned_unseen.append(target)
            return
        if (symbol := root.symbol) is None:
            return
        is_captured = self._is_captured(target.at, symbol)
        if root is op.bare(target):
            self._changed.add(symbol)
            if escapes or is_captured:
                self._volatile[symbol] = True
        if is_captured:
            self.assigned_unseen.append(root)

    def _inlinable(self) -> dict[op.Symbol, op.Function]:
        mentions: dict[op.Symbol, list[op.Local]] = defaultdict(list)
        for local in self.every(op.Local) if self.functions else ():
            mentions[local.symbol].append(local)
        inlined: dict[op.Symbol, op.Function] = {}
        waiting = {symbol: function for symbol, function in self.functions.items() if function}
        # One that only inlined code calls can be inlined, so a recursive one never is.
        while ready := [
            symbol
            for symbol, function in waiting.items()
            if self._is_plain(function)
            and all(
                _fits(self._calls.get(name), function)
                and not any(
                    op.is_within(name.at, outer)
                    for outer in (*self._detached, *[each.at for each in waiting.values()])
                )
                for name in mentions[symbol]
            )
        ]:
            inlined |= {symbol: waiting.pop(symbol) for symbol in ready}
        self._detached += [each.at for each in waiting.values()]
        return inlined

    def _is_plain(self, function: op.Function) -> bool:
        symbols = [each.symbol for each in function.parameters if each.symbol]
        return not function.is_deferred and all(self._binder.storage(each) == "own" for each in symbols)


def _fits(call: op.Call | None, function: op.Function) -> bool:
    if call is None or len(call.arguments) != len(function.parameters):
        return False
    return not any(argument.is_named for argument in call.arguments)
