"""A whole program as one formula: each loop for some rounds, and then one round that stands for all others.

That last round starts with any values in what the loop changes, so it is the step of an induction. If no
fault is satisfiable even with it, there is none for any number of rounds. `EXACT` leaves it out.
"""

from collections.abc import Iterable

from daverify.analyses.values.encoding import Encoding, State, Symbol
from daverify.analyses.values.model.program import Block, Constant, Guess, NotModelledError, Slot, Store
from daverify.analyses.values.outline import Loop, Outline, blocks_of
from daverify.ir.kinds import BOOLEAN

EXACT = "exact"
MOST_SIZE, _LARGEST = 6_000, 12_000
TOO_LARGE = "the method is too large for the solver"


class Unrolling(Encoding):
    """Once the formula has `MOST_SIZE`, each further loop gets only its last round."""

    def __init__(self, outline: Outline, rounds: int, with_last: bool = True) -> None:
        self._with_last = with_last
        super().__init__(outline)
        self.free[EXACT] = BOOLEAN
        self.is_complete = True
        self._rounds = rounds
        self.inputs = self.start()
        self._walk(outline.parts)

    def _walk(self, parts: Iterable[Block | Loop]) -> None:
        for part in parts:
            if self.size > _LARGEST:
                raise NotModelledError(TOO_LARGE)
            if isinstance(part, Loop):
                self._unroll(part)
            else:
                self.advance(part)

    def _unroll(self, loop: Loop) -> None:
        self._walk(loop.rest)  # A `goto` may have led past the head.
        for _ in range(self._rounds):
            if loop.head not in self.pending or self.size > MOST_SIZE:
                break
            self.advance(loop.head)
            self._walk(loop.rest)
        if loop.head not in self.pending:
            return
        self.is_complete = False
        if not self._with_last:
            del self.pending[loop.head]
            return
        reached, values, faultless = self.merged(loop.head, self.pending.pop(loop.head))
        for slot, only in self._changed(loop).items():
            if slot in values:
                values[slot] = self._later(values[slot], slot.width, only)
        self.execute(loop.head, State(self.both(reached, self.negation(EXACT)), values, faultless))
        self._walk(loop.rest)
        self.pending.pop(loop.head, None)

    def _later(self, now: Symbol, width: int, only: int | None) -> Symbol:
        return self.fresh(width) if only is None else self.choice(self.fresh(BOOLEAN), only, now, width)

    def _changed(self, loop: Loop) -> dict[Slot, int | None]:
        """Each slot that the loop stores into, with the constant that it stores if it is always the same."""
        changed: dict[Slot, int | None] = {}
        for block in blocks_of([loop]):
            for each in self.outline.code[block]:
                if isinstance(each, Store | Guess):
                    term = each.term if isinstance(each, Store) else None
                    stored = term.value if isinstance(term, Constant) else None
                    changed[each.slot] = stored if changed.get(each.slot, stored) == stored else None
        return changed
