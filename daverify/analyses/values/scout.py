"""Seeks a run to a fault without the solver: it heads straight there, and chooses values on the way.

Most errors of real code yield to this at a fraction of the cost of a query. A run that it finds shows only
that the fault is not impossible, and which inputs, guesses and calls that run relies on.
"""

from collections import defaultdict
from collections.abc import Callable, Collection
from functools import cached_property
from random import Random
from typing import NamedTuple

from daverify.analyses.values.choices import Lazy, Open, Steering, lazily, opens_of
from daverify.analyses.values.interpreter import MOST_STEPS
from daverify.analyses.values.model.program import (
    TRUE,
    Apply,
    Block,
    Check,
    Guess,
    Input,
    Model,
    Rely,
    Site,
    Slot,
    Store,
    Term,
    slots_of,
)
from daverify.analyses.values.outline import sources_of
from daverify.analyses.values.search import Candidate

_ATTEMPTS = 12
_STRAYING = 0.4
_SPARE_BLOCKS = 30
# A reason tells the values of only the first few guesses.
_MOST_SHRUNK = 8
# In operations evaluated, for one site.
_MOST_WORK = 6_000


class Trail(NamedTuple):
    """A run to the fault. Its branches depend on `origins`, and those that mattered most come first."""

    inputs: dict[Slot, int]
    origins: list[Open]
    calls: list[Rely]
    is_first_fault: bool


class Scout:
    def __init__(self, program: Model, may_pass: Callable[[Rely], bool]) -> None:
        self._program = program
        self._may_pass = may_pass
        self._sources = sources_of(program)
        self._attempts = list(range(_ATTEMPTS))
        self._checks: dict[Site, dict[Block, Check]] = defaultdict(dict)
        self._setting: dict[Slot, set[Block]] = defaultdict(set)
        # The blocks with a call that may not return, and the checks that come after one in their block.
        self._gambling: set[Block] = set()
        self._past_call: set[Check] = set()
        for block in self._sources:
            for each in block.instructions:
                if isinstance(each, Store) and each.slot in program.stores:
                    (self._setting[each.slot].add if each.term == TRUE else self._setting[each.slot].discard)(
                        block
                    )
                elif isinstance(each, Check):
                    self._checks[each.site].setdefault(block, each)
                    self._past_call.update([each] * (block in self._gambling))
                elif isinstance(each, Rely) and block not in self._gambling and not may_pass(each):
                    self._gambling.add(block)

    def may_be_possible(self, site: Site) -> bool:
        """False if every path to it passes a call that may not return."""
        return self._program.entry in self._distances(site, self._gambling, is_clear=True)

    def may_be_certain(self, site: Site) -> bool:
        """False if every path to it passes such a call or a branch on what is never known."""
        return self._program.entry in self._distances(site, self._gambling | self._guessing, is_clear=True)

    def explore(self, site: Site, is_clear: bool) -> Trail | None:
        """With `is_clear` it keeps clear of calls that may not return."""
        distances = self._distances(site, self._gambling if is_clear else (), is_clear)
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
        steering = Steering(0)
        trail = self._walk(site, self._distances(site, (), False), candidate, bool, steering)
        for each in trail.origins[:_MOST_SHRUNK] if trail else ():
            if isinstance(each.origin, Guess) and each.slot.width:
                steering.shrink(each)
        return trail

    def _distances(self, site: Site, avoided: Collection[Block], is_clear: bool) -> dict[Block, int]:
        """How far each block is from the site, on paths that leave one of its variables unassigned."""
        checks = self._checks[site]
        ends = [block for block, check in checks.items() if not (is_clear and check in self._past_call)]
        flags = [] if site.twice else [slot for check in checks.values() for slot in slots_of(check.fine)]
        distances: dict[Block, int] = {}
        for flag in dict.fromkeys(each for each in flags if each in self._setting) or [None]:
            is_always_open = flag is None or any(each not in self._setting for each in flags)
            setting = () if flag is None or is_always_open else self._setting[flag]
            distances, pending = dict.fromkeys(ends, 0), list(ends)
            for block in pending:
                for source in self._sources[block]:
                    if source not in distances and source not in setting and source not in avoided:
                        distances[source] = distances[block] + 1
                        pending.append(source)
            if self._program.entry in distances:
                break
        return distances

    @cached_property
    def _guessing(self) -> set[Block]:
        """The blocks that branch on a slot into which nothing but guesses ever flow."""
        stores = [each for block in self._sources for each in block.instructions if isinstance(each, Store)]
        known = {slot for each in self._program.inputs for slot in (each.value, each.null) if slot}
        known |= {
            each.slot
            for block in self._sources
            for each in block.instructions
            if isinstance(each, Guess) and each.aside
        }

        def may_be_known(term: Term) -> bool:
            if isinstance(term, Apply):
                return (any if term.operator in ("and", "or", "ite") else all)(
                    map(may_be_known, term.operands)
                )
            return not isinstance(term, Slot) or term in known

        count = -1
        while count < len(known):
            count = len(known)
            for each in stores:
                if each.slot not in known and may_be_known(each.term):
                    known.add(each.slot)
        return {block for block in self._sources if block.test and not may_be_known(block.test)}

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
        origins: dict[Open, bool] = {}
        calls: dict[Rely, None] = {}
        is_first = True
        block, far = self._program.entry, len(self._sources)
        for _ in range(MOST_STEPS if given else _SPARE_BLOCKS + 3 * distances[block]):
            steering.work += 1 + len(block.instructions)
            for each in block.instructions:
                if isinstance(each, Store):
                    values[each.slot] = lazily(each.term, values)
                elif isinstance(each, Guess):
                    values[each.slot] = Open(
                        each, each.slot, next(guesses[each], 0) if each in guesses else 0
                    )
                elif isinstance(each, Rely) and not self._may_pass(each):
                    calls[each] = None
                elif isinstance(each, Check):
                    fine = lazily(each.fine, values)
                    if each.site == site and not steering.outcome(fine, None if given else 0):
                        origins |= dict.fromkeys(opens_of(fine), True)
                        return _trail(inputs, origins, list(calls), is_first)
                    is_first &= fine != 0
            outcome = 1
            if block.test:
                test = lazily(block.test, values)
                first, second = (distances.get(target, far) for target in block.targets)
                is_decisive = max(first, second) == far
                wanted = int((first < second) != (not is_decisive and strays()))
                outcome = steering.outcome(test, None if given else wanted)
                for origin in opens_of(test):
                    origins[origin] = is_decisive or origins.get(origin, False)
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


def _trail(inputs: dict[Slot, Open], origins: dict[Open, bool], calls: list[Rely], is_first: bool) -> Trail:
    """A branch is decisive if its other way misses the fault. The latest are the nearest to the fault."""
    used = {each.origin for each in origins if isinstance(each.origin, Input)}
    told = [
        each
        for each in reversed(origins)
        if each.value or not (isinstance(each.origin, Guess) and each.origin.aside)
    ]
    ordered = sorted(told, key=lambda each: not origins[each])
    chosen = {slot: each.value for slot, each in inputs.items() if each.origin in used}
    return Trail(chosen, ordered, calls[::-1], is_first)
