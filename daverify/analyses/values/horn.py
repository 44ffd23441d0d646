"""A fault as Horn clauses over one invariant for each loop. They have a solution if it cannot happen.

Whoever proposes the invariants, a query without quantifiers checks them, which any solver can repeat.
"""

from collections.abc import Sequence
from contextlib import closing
from itertools import count
from typing import NamedTuple

from daverify.analyses.values.encoding import Encoding, State, Symbol, any_text, sort_text, text
from daverify.analyses.values.model.program import Block, Slot
from daverify.analyses.values.outline import Outline, blocks_of, heads_of
from daverify.analyses.values.sites import Site
from daverify.analyses.values.solver import Budget, Solver

_SPACER_UNITS = 300_000
# With these the invariants that Z3 prints are those that it found, free of quantifiers.
_OPTIONS = "".join(
    f"(set-option :fp.{option})"
    for option in (
        "engine spacer",
        "xform.slice false",
        "xform.inline_linear false",
        "xform.inline_eager false",
    )
)


class Point(NamedTuple):
    """The head of a loop, with a term for each slot that is live there."""

    head: Block
    terms: dict[Slot, str]


class Clause(NamedTuple):
    """If `way` holds, a run gets from `start` to `end`. None stands for the entry, or the fault."""

    stretch: Encoding
    start: Point | None
    way: str
    end: Point | None


class Clauses:
    def __init__(self, outline: Outline, site: Site) -> None:
        self.outline = outline
        self.names = {head: f"loop{index}" for index, head in enumerate(heads_of(outline.parts))}
        self.all: list[Clause] = []
        numbers, others = count(), [block for block in blocks_of(outline.parts) if block not in self.names]
        for head in (None, *self.names):
            self._add(Encoding(outline, numbers), head, others, site)

    def _add(self, stretch: Encoding, head: Block | None, others: Sequence[Block], site: Site) -> None:
        start = None
        if head:
            start = Point(head, {slot: stretch.fresh(slot.width) for slot in self.outline.live[head]})
            stretch.execute(start.head, State(1, dict[Slot, Symbol](start.terms)))
        else:
            stretch.start()
        for block in others:
            stretch.advance(block)
        for target, states in stretch.pending.items():
            reached, values, _ = stretch.merged(target, states)
            end = Point(target, {slot: text(value, slot.width) for slot, value in values.items()})
            self.all.append(Clause(stretch, start, text(reached), end))
        if faults := [fault.happens for fault in stretch.faults[site] if fault.happens != 0]:
            self.all.append(Clause(stretch, start, any_text(faults), None))

    def declarations(self) -> str:
        return "\n".join(each.declarations() for each in dict.fromkeys(clause.stretch for clause in self.all))

    def checked(self, invariants: str, budget: Budget) -> str | None:
        """Assertions that are unsatisfiable, if these definitions of the invariants solve the clauses."""
        broken = any_text(f"(not {self._implication(clause)})" for clause in self.all)
        query = f"{invariants}\n{self.declarations()}\n(assert {broken})"
        with closing(Solver(budget, "QF_BV", query)) as solver:
            return query if solver.check() is False else None

    def solved_by_spacer(self, budget: Budget) -> str | None:
        """The definitions of the invariants, as Z3's Horn solver finds them."""
        sorts = {
            head: " ".join(sort_text(slot.width) for slot in self.outline.live[head]) for head in self.names
        }
        script = [f"(declare-fun {name} ({sorts[head]}) Bool)" for head, name in self.names.items()]
        script += map(self._quantified, self.all)
        with closing(Solver(budget, "HORN", "\n".join(script), _OPTIONS)) as solver:
            if not solver.check(most=_SPACER_UNITS):
                return None
            return solver.send("(get-model)").strip()[1:-1].removeprefix("model").strip()

    def _implication(self, clause: Clause) -> str:
        def holds(point: Point) -> str:
            name = self.names[point.head]
            return f"({name} {' '.join(point.terms.values())})" if point.terms else name

        premise = f"(and {holds(clause.start)} {clause.way})" if clause.start else clause.way
        return f"(=> {premise} {holds(clause.end) if clause.end else 'false'})"

    def _quantified(self, clause: Clause) -> str:
        free, defined = clause.stretch.free, clause.stretch.defined
        bound = "".join(f"({name} {sort_text(width)})" for name, width in free.items()) or "(unused Bool)"
        lets = "".join(f"(let (({name} {term})) " for term, (name, _) in defined.items())
        return f"(assert (forall ({bound}) {lets}{self._implication(clause)}{')' * len(defined)}))"
