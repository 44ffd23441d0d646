"""Seeks a run to a fault without the solver: it heads straight there, and chooses values on the way.

Most errors of real code yield to this at a fraction of the cost of a query. A run that it finds shows only
that the model allows the fault, and which conditions and calls that run relies on.
"""

from collections import defaultdict
from collections.abc import Callable, Collection
from random import Random
from typing import NamedTuple

from daverify.analyses.values.choices import Lazy, Open, Steering, lazily, opens_of, value_of
from daverify.analyses.values.model.program import (
    TRUE,
    Block,
    Check,
    Guess,
    Model,
    Rely,
    Reread,
    Slot,
    Store,
    slots_of,
)
from daverify.analyses.values.outline import sources_of
from daverify.analyses.values.search import Candidate
from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import Turn, Words

_MOST_STEPS = 200_000
_ATTEMPTS = 12
_STRAYING = 0.4
_SPARE_BLOCKS = 30
# In operations evaluated, for one site.
_MOST_WORK = 6_000


class Decided(NamedTuple):
    """A turn. It `is_decisive` if its other way misses the fault, and `is_guessed` if no input decides it."""

    turn: Turn
    is_decisive: bool = False
    is_guessed: bool = False


class Changed(NamedTuple):
    """What is `read` here was read before, and the code at `by` may have changed it since."""

    read: Words
    by: Words


class Trail(NamedTuple):
    """A run of the model to the fault. It has the `inputs` on which its branches depend."""

    inputs: dict[Slot, int]
    events: list[Decided | Changed | Rely]

    @property
    def turns(self) -> list[Turn]:
        return [each.turn for each in self.events if isinstance(each, Decided)]


class Scout:
    def __init__(self, program: Model) -> None:
        self._program = program
        self._sources = sources_of(program)
        self._attempts = list(range(_ATTEMPTS))
        self._checks: dict[Site, dict[Block, Check]] = defaultdict(dict)
        self._setting: dict[Slot, set[Block]] = defaultdict(set)
        # The blocks with a call that may not return.
        self._gambling: set[Block] = set()
        for block in self._sources:
            for each in block.instructions:
                if isinstance(each, Store) and each.slot in program.stores:
                    (self._setting[each.slot].add if each.term == TRUE else self._setting[each.slot].discard)(
                        block
                    )
                elif isinstance(each, Check):
                    self._checks[each.site].setdefault(block, each)
                elif isinstance(each, Rely):
                    self._gambling.add(block)

    def is_clear(self, site: Site) -> bool:
        """False if every path to it passes code that is not modelled."""
        return self._program.entry in self._distances(site, self._gambling)

    def explore(self, site: Site) -> Trail | None:
        distances = self._distances(site, ())
        left = _MOST_WORK
        for attempt in self._attempts if self._program.entry in distances else ():
            steering = Steering(left)
            if trail := self._walk(site, distances, None, _straying(attempt), steering):
                if attempt:  # The errors of a method mostly lie behind the same obstacle.
                    self._attempts = list(dict.fromkeys([0, attempt, *self._attempts]))
                return trail
            if (left := left - steering.work) < 0:
                break
        return None

    def follow(self, site: Site, candidate: Candidate) -> Trail | None:
        return self._walk(site, self._distances(site, ()), candidate, bool, Steering(0))

    def _distances(self, site: Site, avoided: Collection[Block]) -> dict[Block, int]:
        """How far each block is from the site, on paths that leave one of its variables unassigned."""
        checks = self._checks[site]
        flags = [] if site.twice else [slot for check in checks.values() for slot in slots_of(check.fine)]
        distances: dict[Block, int] = {}
        for flag in dict.fromkeys(each for each in flags if each in self._setting) or [None]:
            setting = self._setting[flag] if flag else ()
            distances, pending = dict.fromkeys(checks, 0), list(checks)
            for block in pending:
                for source in self._sources[block]:
                    if source not in distances and source not in setting and source not in avoided:
                        distances[source] = distances[block] + 1
                        pending.append(source)
            if self._program.entry in distances:
                break
        return distances

    def _walk(
        self,
        site: Site,
        distances: dict[Block, int],
        given: Candidate | None,
        strays: Callable[[], bool],
        steering: Steering,
    ) -> Trail | None:
        """If values are `given`, it chooses none."""
        inputs = {
            slot: Open(each, slot, given.inputs.get(slot, 0) if given else 0)
            for each in self._program.inputs
            for slot in (each.value, each.null)
            if slot
        }
        values: dict[Slot, Lazy] = dict(inputs)
        guesses = {guess: iter(taken) for guess, taken in given.guesses.items()} if given else {}
        used: set[Open] = set()
        events: list[Decided | Changed | Rely] = []
        block, far = self._program.entry, len(self._sources)
        for _ in range(_MOST_STEPS if given else _SPARE_BLOCKS + 3 * distances[block]):
            steering.work += 1 + len(block.instructions) // 4
            for each in block.instructions:
                if isinstance(each, Store):
                    values[each.slot] = lazily(each.term, values)
                elif isinstance(each, Guess):
                    values[each.slot] = Open(
                        each, each.slot, next(guesses[each], 0) if each in guesses else 0
                    )
                elif isinstance(each, Check):
                    fine = lazily(each.fine, values) if each.site == site else 1
                    if not steering.outcome(fine, None if given else 0):
                        chosen = {slot: one.value for slot, one in inputs.items() if one in used}
                        return Trail(chosen, events)
                elif isinstance(each, Reread):
                    if why := value_of(lazily(each.why, values), {}):
                        events.append(Changed(each.words, self._program.changers[why]))
                else:
                    events.append(each if isinstance(each, Rely) else Decided(Turn(each.words, each.outcome)))
            outcome = 1
            if block.test:
                test = lazily(block.test, values)
                first, second = (distances.get(target, far) for target in block.targets)
                is_decisive = max(first, second) == far
                wanted = int((first < second) != (not is_decisive and strays()))
                outcome = steering.outcome(test, None if given else wanted)
                used.update(opens_of(test))
                if block.words:
                    is_guessed = any(
                        isinstance(one.origin, Guess) and not one.origin.aside for one in opens_of(test)
                    )
                    is_open = is_decisive and not isinstance(test, int)
                    events.append(Decided(Turn(block.words, bool(outcome)), is_open, is_guessed))
            if not block.targets or not (given or block.targets[1 - outcome] in distances):
                break
            block = block.targets[1 - outcome]
        return None


def _straying(attempt: int) -> Callable[[], bool]:
    """The first attempt takes the shortest way, and the others stray from it."""
    if not attempt:
        return bool
    chance = Random(attempt).random
    return lambda: chance() < _STRAYING
