"""A plain interpreter of `core.values` programs. It knows nothing of the solver.

A value that is not known is None. Where a branch depends on one, both ways are run, and both must succeed.
"""

from collections.abc import Callable, Hashable, Mapping
from typing import NamedTuple

from daverify.analyses.values.model.program import (
    Block,
    Check,
    Constant,
    Guess,
    Model,
    Rely,
    Site,
    Slot,
    Store,
    Term,
    Words,
)
from daverify.analyses.values.operators import apply

MOST_STEPS = 200_000
_MOST_FORKS = 300

Values = dict[Slot, int | None]


class Turn(NamedTuple):
    """A step of a run. `is_open` says that the run could as well have gone the other way."""

    words: Words
    outcome: bool = True
    is_open: bool = False

    @property
    def is_told(self) -> bool:
        return bool(self.words.when_true if self.outcome else self.words.when_false)


class Run(NamedTuple):
    """`forks` counts its branches on unknown values."""

    turns: list[Turn]
    forks: int


def evaluate(term: Term, values: Mapping[Slot, int | None]) -> int | None:
    if isinstance(term, Slot):
        return values.get(term, 0)
    if isinstance(term, Constant):
        return term.value
    operands = [evaluate(operand, values) for operand in term.operands]
    if None not in operands:
        return apply(term, operands)  # type: ignore[arg-type]
    if term.operator == "ite" and operands[0] is not None:
        return operands[1] if operands[0] else operands[2]
    if term.operator == "and" and 0 in operands:
        return 0
    return 1 if term.operator == "or" and 1 in operands else None


class Interpreter:
    """Runs to the fault at `site`, or with no site, to the method's return.

    `returns` says which calls may be passed. `live` only lets runs that have met again be run once.
    """

    def __init__(
        self,
        program: Model,
        site: Site | None,
        returns: Callable[[Rely], bool],
        live: Callable[[], Mapping[Block, Mapping[Slot, None]]] | None = None,
    ) -> None:
        self._program = program
        self._site = site
        self._returns = returns
        self._live = live

    def surely(self, inputs: Values, most_forks: int = _MOST_FORKS) -> Run | None:
        """One of the runs, if all of them get there."""
        self._steps = self._forks = 0
        self._most_forks = most_forks
        self._succeeded: dict[Hashable, bool] = {}
        turns: list[Turn] = []
        is_sure = self._run(self._program.entry, dict(inputs), turns)
        return Run(turns, self._forks) if is_sure else None

    def _run(self, block: Block, values: Values, turns: list[Turn]) -> bool:
        while self._steps < MOST_STEPS:
            self._steps += 1 + len(block.instructions)
            for each in block.instructions:
                if isinstance(each, Store):
                    values[each.slot] = evaluate(each.term, values)
                elif isinstance(each, Guess):
                    values[each.slot] = 0 if each.aside else None
                elif isinstance(each, Check):
                    if each.site == self._site and evaluate(each.fine, values) == 0:
                        return True
                elif isinstance(each, Rely):
                    if not self._returns(each):
                        return False
                else:
                    turns.append(Turn(each.words, each.outcome))
            if not block.targets:
                return self._site is None and block is self._program.returned
            outcome = evaluate(block.test, values) if block.test else 1
            if outcome is None:
                return self._fork(block, values, turns)
            if block.words:
                turns.append(Turn(block.words, bool(outcome)))
            block = block.targets[0 if outcome else 1]
        return False

    def _fork(self, block: Block, values: Values, turns: list[Turn]) -> bool:
        if block.words:
            turns.append(Turn(block.words, False, is_open=True))
        self._forks += 1
        if self._forks > self._most_forks:
            return False
        for target, told in ((block.targets[1], turns), (block.targets[0], [])):
            slots = values if self._live is None else self._live().get(target, ())
            state = (target, *[(slot, values.get(slot, 0)) for slot in slots])
            if state not in self._succeeded:
                # A run that comes back to this state may go round for ever.
                self._succeeded[state] = False
                self._succeeded[state] = self._run(target, dict(values), told)
            if not self._succeeded[state]:
                return False
        return True
