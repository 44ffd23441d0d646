"""Names the conditions that keep a fault from happening, from an unsat core. No answer rests on this."""

from contextlib import closing
from typing import NamedTuple

from daverify.analyses.values.encoding import Symbol, any_text
from daverify.analyses.values.model.program import Block, Check, Model, Slot
from daverify.analyses.values.outline import Outline
from daverify.analyses.values.sites import Site
from daverify.analyses.values.solver import Budget, Solver
from daverify.analyses.values.turns import Turn, Words
from daverify.analyses.values.unrolling import Unrolling
from daverify.ir.kinds import BOOLEAN

_ROUNDS = 2
_LARGEST_MINIMISED = 24
_OPTIONS = "(set-option :produce-unsat-assumptions true)"


class Conflict(NamedTuple):
    """`after` has the offsets of the stores, if the one condition holds only when one of them has run."""

    turns: list[Turn]
    after: list[int]


class _Relaxed(Unrolling):
    """A branch of the source can go either way, unless the literal of that outcome is assumed."""

    def __init__(self, outline: Outline, flag: Slot | None) -> None:
        self.literals: dict[tuple[Words, bool], str] = {}
        # For each literal, the conditions that its way is taken, and that the flag is set there.
        self.passages: dict[str, list[tuple[Symbol, Symbol]]] = {}
        self._flag = flag
        super().__init__(outline, _ROUNDS, with_last=False)

    def ways(self, block: Block, reached: Symbol, values: dict[Slot, Symbol]) -> list[Symbol]:
        ways = super().ways(block, reached, values)
        if block.words is None:
            return ways
        free = self.fresh(BOOLEAN)
        for index, chosen in enumerate((free, self.negation(free))):
            if (key := (block.words, index == 0)) not in self.literals:
                self.literals[key] = self.fresh(BOOLEAN)
            literal = self.literals[key]
            is_set = values.get(self._flag, 0) if self._flag else 0
            self.passages.setdefault(literal, []).append((self.both(reached, ways[index]), is_set))
            ways[index] = self.both(chosen, self.either(self.negation(literal), ways[index]))
        return ways


def conflict(program: Model, site: Site, budget: Budget) -> Conflict | None:
    if budget.units <= 0:
        return None
    outline = Outline(program, [site])
    checks = [each.fine for code in outline.code.values() for each in code if isinstance(each, Check)]
    flag = checks[0] if checks and isinstance(checks[0], Slot) else None
    relaxed = _Relaxed(outline, flag)
    turns = {literal: Turn(*key) for key, literal in relaxed.literals.items()}
    with closing(Solver(budget, "QF_BV", relaxed.declarations(), _OPTIONS)) as solver:
        with solver.scope():
            solver.send(f"(assert {any_text(fault.happens for fault in relaxed.faults[site])})")
            if solver.check(turns) is not False:
                return None
            core = solver.send("(get-unsat-assumptions)").strip()[1:-1].split() if turns else []
            core.sort(key=lambda literal: turns[literal].words.start)
            for literal in core.copy() if len(core) <= _LARGEST_MINIMISED else ():
                if solver.check(other for other in core if other != literal) is False:
                    core.remove(literal)
        follows = flag is not None and len(core) == 1 and _follows_store(solver, relaxed, core[0])
    after = sorted(set(program.stores.get(flag, ()))) if flag and follows else []
    return Conflict([turns[literal] for literal in core], after)


def _follows_store(solver: Solver, relaxed: _Relaxed, literal: str) -> bool:
    """Whether the way is taken when the flag is set, and only then."""
    answers = []
    for wanted in ("false", "true"):
        with solver.scope():
            taken = any_text(
                f"(and {any_text([way])} (= {any_text([is_set])} {wanted}))"
                for way, is_set in relaxed.passages[literal]
            )
            solver.send(f"(assert {taken})")
            answers.append(solver.check(relaxed.literals.values()))
    return answers == [False, True]
