"""Stretches of a program without loops, as SMT-LIB terms. All paths through a stretch share its terms."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import NamedTuple

from daverify.analyses.values.model.program import (
    Apply,
    Block,
    Check,
    Constant,
    Guess,
    Slot,
    Store,
    Term,
    domain,
)
from daverify.analyses.values.operators import apply
from daverify.analyses.values.outline import Outline
from daverify.analyses.values.sites import Site
from daverify.ir.kinds import BOOLEAN

# A number that is known, or the name of a term.
Symbol = int | str


class State(NamedTuple):
    """A run is here if `reached` holds. `faultless` says that no check has failed on its way."""

    reached: Symbol
    values: dict[Slot, Symbol]
    faultless: Symbol = 1


class Fault(NamedTuple):
    happens: Symbol
    faultless: Symbol


def sort_text(width: int) -> str:
    return f"(_ BitVec {width})" if width else "Bool"


def text(symbol: Symbol, width: int = BOOLEAN) -> str:
    if isinstance(symbol, str):
        return symbol
    return f"(_ bv{symbol} {width})" if width else "true" if symbol else "false"


def any_text(symbols: Iterable[Symbol]) -> str:
    return f"(or false false {' '.join(map(text, symbols))})"


class Encoding:
    """`free` has the widths of the constants that it declares, and `defined` its terms in order."""

    def __init__(self, outline: Outline, names: Iterator[int] | None = None) -> None:
        self.outline = outline
        self.free: dict[str, int] = {}
        self.defined: dict[str, tuple[str, int]] = {}
        self.faults: dict[Site, list[Fault]] = defaultdict(list)
        # In the order in which any one run meets them, each with the condition that it does.
        self.guesses: list[tuple[Guess, str, Symbol]] = []
        self.pending: dict[Block, list[State]] = defaultdict(list)
        self.size = 0
        self._names = names or count()
        # Where the two ways of a branch join again, its test has no bearing on whether a run gets there.
        self._wholes: dict[frozenset[Symbol], Symbol] = {}

    def declarations(self) -> str:
        lines = [f"(declare-const {name} {sort_text(width)})" for name, width in self.free.items()]
        lines += [
            f"(define-fun {name} () {sort_text(width)} {term})"
            for term, (name, width) in self.defined.items()
        ]
        return "\n".join(lines)

    def fresh(self, width: int) -> str:
        name = f"v{next(self._names)}"
        self.free[name] = width
        return name

    def define(self, term: str, width: int = BOOLEAN) -> str:
        if term not in self.defined:
            self.defined[term] = f"t{next(self._names)}", width
        return self.defined[term][0]

    def negation(self, symbol: Symbol) -> Symbol:
        return self.define(f"(not {symbol})") if isinstance(symbol, str) else 1 - symbol

    def both(self, left: Symbol, right: Symbol) -> Symbol:
        if left == 0 or right == 1 or left == right:
            return left
        return right if right == 0 or left == 1 else self.define(f"(and {left} {right})")

    def either(self, left: Symbol, right: Symbol) -> Symbol:
        if left == 1 or right == 0 or left == right:
            return left
        return right if right == 1 or left == 0 else self.define(f"(or {left} {right})")

    def choice(self, test: Symbol, when_true: Symbol, when_false: Symbol, width: int) -> Symbol:
        if test == 1 or when_true == when_false:
            return when_true
        if test == 0:
            return when_false
        return self.define(f"(ite {test} {text(when_true, width)} {text(when_false, width)})", width)

    def symbol(self, term: Term, values: dict[Slot, Symbol]) -> Symbol:
        if isinstance(term, Slot):
            return values[term]
        if isinstance(term, Constant):
            return term.value
        operands = [self.symbol(operand, values) for operand in term.operands]
        if all(isinstance(each, int) for each in operands):
            return apply(term, operands)  # type: ignore[arg-type]
        if term.operator in ("and", "or"):
            return (self.both if term.operator == "and" else self.either)(*operands)
        if term.operator == "ite":
            return self.choice(operands[0], operands[1], operands[2], term.width)
        written = " ".join(text(each, part.width) for each, part in zip(operands, term.operands, strict=True))
        return self.define(f"({_operator_text(term)} {written})", term.width)

    def start(self) -> dict[Slot, str]:
        """Puts a run at the entry, and returns the names of its inputs."""
        program = self.outline.program
        live = self.outline.live.get(program.entry, {})
        values: dict[Slot, Symbol] = defaultdict(int)
        named: dict[Slot, str] = {}
        reached: Symbol = 1
        for each in program.inputs:
            slots = [slot for slot in (each.value, each.null) if slot]
            if any(slot in live for slot in slots):
                named |= {slot: self.fresh(slot.width) for slot in slots}
                values |= named
                if each.value:
                    reached = self.both(reached, self.symbol(domain(each.kind, each.value), values))
        self.send(program.entry, State(reached, values))
        return named

    def send(self, block: Block, state: State) -> None:
        if state.reached != 0 and block in self.outline.live:
            self.pending[block].append(state)

    def merged(self, block: Block, states: Sequence[State]) -> State:
        live = self.outline.live[block]
        reached, faultless = states[0].reached, states[0].faultless
        values = {slot: states[0].values[slot] for slot in live}
        for state in states[1:]:
            for slot in live:
                values[slot] = self.choice(state.reached, state.values[slot], values[slot], slot.width)
            faultless = self.choice(state.reached, state.faultless, faultless, BOOLEAN)
            reached = self._wholes.get(frozenset((reached, state.reached))) or self.either(
                reached, state.reached
            )
        self.size += len(states) * (4 + len(live)) // 4
        return State(reached, values, faultless)

    def advance(self, block: Block) -> None:
        """Takes the runs that wait at `block` through it."""
        if block in self.pending:
            self.execute(block, self.merged(block, self.pending.pop(block)))

    def execute(self, block: Block, state: State) -> None:
        reached, values, faultless = state
        code = self.outline.code[block]
        self.size += len(code)
        for each in code:
            if isinstance(each, Store):
                values[each.slot] = self.symbol(each.term, values)
            elif isinstance(each, Guess):
                values[each.slot] = name = self.fresh(each.slot.width)
                self.guesses.append((each, name, reached))
                if each.kind:
                    reached = self.both(reached, self.symbol(domain(each.kind, each.slot), values))
            elif isinstance(each, Check):
                fine = self.symbol(each.fine, values)
                self.faults[each.site].append(Fault(self.both(reached, self.negation(fine)), faultless))
                faultless = self.both(faultless, fine)
        ways = self.ways(block, reached, values)
        parts = [self.both(reached, taken) for taken in ways]
        if len(ways) > 1 and ways[1] == self.negation(ways[0]):
            self._wholes[frozenset(parts)] = reached
        for target, part in zip(block.targets, parts, strict=False):
            self.send(target, State(part, values, faultless))

    def ways(self, block: Block, reached: Symbol, values: dict[Slot, Symbol]) -> list[Symbol]:
        """For each target, the condition that a run goes there."""
        if block.test is None:
            return [1]
        test = self.symbol(block.test, values) if block in self.outline.tests else self.fresh(BOOLEAN)
        return [test, self.negation(test)]


def _operator_text(term: Apply) -> str:
    if term.operator == "extract":
        return f"(_ extract {term.width - 1} 0)"
    if term.operator.endswith("_extend"):
        return f"(_ {term.operator} {term.width - term.operands[0].width})"
    return term.operator
