"""Finds invariants in the manner of Houdini: it guesses many simple facts, and drops each that fails.

That is quicker than Z3's Horn solver, which is also weak at the order of bit-vectors, as in `0 <= i`.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from itertools import permutations
from typing import NamedTuple

from daverify.analyses.values.encoding import any_text, sort_text, text
from daverify.analyses.values.horn import Clause, Clauses, Point
from daverify.analyses.values.model.program import Block, Check, Constant, Slot, Store, slots_of
from daverify.analyses.values.outline import Outline
from daverify.analyses.values.solver import Budget, Solver

_MOST_FACTS = 1_500
_MOST_CONSTANTS = 3
_MOST_ORDERED = 4


class _Fact(NamedTuple):
    """`form` has a `{}` for each of `slots`."""

    form: str
    slots: tuple[Slot, ...]

    def at(self, point: Point) -> str:
        return self.form.format(*[point.terms[slot] for slot in self.slots])


def invariants(clauses: Clauses, budget: Budget) -> str | None:
    """Their definitions, if the facts that last rule out the fault."""
    facts = _guessed(clauses.outline, list(clauses.names))
    if sum(map(len, facts.values())) > _MOST_FACTS:
        return None
    with closing(Solver(budget, "QF_BV", clauses.declarations())) as solver:
        pending = dict.fromkeys(range(len(clauses.all)))
        while pending:
            clause = clauses.all[index := next(iter(pending))]
            lasting = _lasting(solver, clause, facts)
            if lasting is None:
                return None
            del pending[index]
            if clause.end and len(lasting) < len(facts[head := clause.end.head]):
                facts[head] = lasting
                pending |= {
                    at: None for at, each in enumerate(clauses.all) if each.start and each.start.head is head
                }
    return "\n".join(
        _definition(name, head, clauses.outline, facts[head]) for head, name in clauses.names.items()
    )


def _lasting(solver: Solver, clause: Clause, facts: dict[Block, list[_Fact]]) -> list[_Fact] | None:
    """The facts that still hold at its end. None if it gets to the fault, or if the budget runs out."""
    start, end = clause.start, clause.end
    given = [fact.at(start) for fact in facts[start.head]] if start else []
    with solver.scope():
        solver.send(f"(assert (and true {clause.way} {' '.join(given)}))")
        if end is None:
            return [] if solver.check() is False else None
        lasting = {f"fact{number}": fact for number, fact in enumerate(facts[end.head])}
        solver.send("".join(f"(define-fun {name} () Bool {fact.at(end)})" for name, fact in lasting.items()))
        while True:
            solver.send(f"(assert {any_text(f'(not {name})' for name in lasting)})")
            if not (fails := solver.check()):
                return None if fails is None else list(lasting.values())
            lasting = {name: lasting[name] for name, holds in solver.values(lasting).items() if holds}


def _guessed(outline: Outline, heads: list[Block]) -> dict[Block, list[_Fact]]:
    """Each simple fact on its own, and for each of the cases that the variable is assigned or not."""
    code = [each for instructions in outline.code.values() for each in instructions]
    checked = {slot: None for each in code if isinstance(each, Check) for slot in slots_of(each.fine)}
    constants: dict[Slot, dict[int, None]] = defaultdict(dict)
    for each in code:
        if isinstance(each, Store) and isinstance(each.term, Constant):
            constants[each.slot][each.term.value] = None
    guessed = {}
    for head in heads:
        simple = list(_simple_facts(list(outline.live[head]), constants))
        guessed[head] = [_Fact("false", ()), *simple] + [
            _Fact(f"(or {case} {fact.form})", (flag, *fact.slots))
            for flag in checked
            for case in (("{}", "(not {})") if flag in outline.live[head] else ())
            for fact in simple
            if flag not in fact.slots
        ]
    return guessed


def _simple_facts(slots: list[Slot], constants: dict[Slot, dict[int, None]]) -> Iterator[_Fact]:
    numbers = [slot for slot in slots if slot.width]
    for slot in slots:
        if not slot.width:
            yield from (_Fact("{}", (slot,)), _Fact("(not {})", (slot,)))
        for value in list(constants[slot] or [0])[:_MOST_CONSTANTS] if slot.width else ():
            for order in ("bvsle", "bvslt", "bvsge", "bvsgt"):
                yield _Fact(f"({order} {{}} {text(value, slot.width)})", (slot,))
    for one, other in permutations(numbers, 2) if len(numbers) <= _MOST_ORDERED else ():
        if one.width == other.width:
            yield _Fact("(bvsle {} {})", (one, other))


def _definition(name: str, head: Block, outline: Outline, facts: list[_Fact]) -> str:
    point = Point(head, {slot: f"x{number}" for number, slot in enumerate(outline.live[head])})
    parameters = "".join(f"({term} {sort_text(slot.width)})" for slot, term in point.terms.items())
    all_facts = " ".join(fact.at(point) for fact in facts)
    return f"(define-fun {name} ({parameters}) Bool (and true true {all_facts}))"
