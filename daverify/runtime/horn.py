"""Proves a fault impossible for any number of rounds: Z3 finds an invariant for each loop from Horn clauses.

The invariants are then checked by a second query, which has no quantifier and which any solver can repeat.
"""

from contextlib import closing
from itertools import count
from typing import NamedTuple

from daverify.core.values import Block, Site
from daverify.runtime.encoding import Encoding, State, Symbol, any_text, sort_text, text
from daverify.runtime.outline import Outline, blocks_of, heads_of
from daverify.runtime.solver import Budget, Solver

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


class _Clause(NamedTuple):
    stretch: Encoding
    premise: str
    conclusion: str

    def horn(self) -> str:
        free, defined = self.stretch.free, self.stretch.defined
        bound = "".join(f"({name} {sort_text(width)})" for name, width in free.items()) or "(unused Bool)"
        lets = "".join(f"(let (({name} {term})) " for term, (name, _) in defined.items())
        return f"(assert (forall ({bound}) {lets}(=> {self.premise} {self.conclusion}){')' * len(defined)}))"


def invariants_query(outline: Outline, site: Site, budget: Budget) -> str | None:
    """Assertions that are unsatisfiable, and thereby show that the fault cannot happen. None if not found."""
    names = {head: f"loop{index}" for index, head in enumerate(heads_of(outline.parts))}
    clauses = _clauses(outline, site, names)
    script = [
        f"(declare-fun {name} ({' '.join(sort_text(slot.width) for slot in outline.live[head])}) Bool)"
        for head, name in names.items()
    ]
    script += [clause.horn() for clause in clauses]
    with closing(Solver(budget, "HORN", "\n".join(script), _OPTIONS)) as solver:
        if not solver.check():
            return None
        invariants = solver.send("(get-model)").strip()[1:-1].removeprefix("model").strip()
    stretches = dict.fromkeys(clause.stretch for clause in clauses)
    broken = any_text(f"(and {clause.premise} (not {clause.conclusion}))" for clause in clauses)
    query = "\n".join([invariants, *[each.declarations() for each in stretches], f"(assert {broken})"])
    with closing(Solver(budget, "QF_BV", query)) as solver:
        return query if solver.check() is False else None


def _clauses(outline: Outline, site: Site, names: dict[Block, str]) -> list[_Clause]:
    """One for each way from the entry or a loop's head to a head or to the fault."""

    def holds(head: Block, values: list[Symbol]) -> str:
        pairs = zip(values, outline.live[head], strict=True)
        written = " ".join(text(value, slot.width) for value, slot in pairs)
        return f"({names[head]} {written})" if written else names[head]

    clauses, numbers = [], count()
    others = [block for block in blocks_of(outline.parts) if block not in names]
    for head in (None, *names):
        stretch, given = Encoding(outline, numbers), "true"
        if head is None:
            stretch.start()
        else:
            values: list[Symbol] = [stretch.fresh(slot.width) for slot in outline.live[head]]
            given = holds(head, values)
            stretch.execute(head, State(1, dict(zip(outline.live[head], values, strict=True))))
        for block in others:
            stretch.advance(block)
        for target, states in stretch.pending.items():
            state = stretch.merged(target, states)
            premise = f"(and {given} {text(state.reached)})"
            clauses.append(_Clause(stretch, premise, holds(target, list(state.values.values()))))
        if faults := [fault.happens for fault in stretch.faults[site] if fault.happens != 0]:
            clauses.append(_Clause(stretch, f"(and {given} {any_text(faults)})", "false"))
    return clauses
