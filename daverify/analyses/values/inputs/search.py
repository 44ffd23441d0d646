"""Searches for inputs: it runs the method, looks at what the run has compared, and changes that.

It goes on from each run that takes a branch which none took before, as a coverage-guided fuzzer does.
"""

import heapq
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, islice
from random import Random
from typing import NamedTuple

from daverify.analyses.values.inputs.catalogue import Catalogues, package_of
from daverify.analyses.values.inputs.changes import Changes
from daverify.analyses.values.inputs.recipes import Alias, Inputs, Plain, Recipe, Template, nodes, replaced
from daverify.analyses.values.inputs.trials import Trial, Trials
from daverify.analyses.values.running.objects import StuckError, Value
from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import Turn

_MOST_PER_HINT = 8
_MOST_SHRINKS = 8
_STEPS_PER_RUN = 150
# Runs that are spent on finding the same faults without earlier ones.
_PATIENCE = 4


class Found(NamedTuple):
    """`needed` are the `inputs` without those that can be any. It `presumes` what these variables hold."""

    inputs: Inputs
    needed: Inputs
    turns: list[Turn]
    presumes: tuple[str, ...]


class InputSearch:
    """`stuck` says why the run that got furthest could not be followed."""

    def __init__(self, trials: Trials, sites: Sequence[Site]) -> None:
        self._trials = trials
        self._sites = sites
        self._catalogue = trials.world.part(Catalogues).of_package(package_of(trials.world, trials.owner))
        self._chance = Random(0)
        self._order = count()
        self._queue: list[tuple[tuple[int, ...], Iterator[Inputs], Hashable]] = []
        self._seen: set[Hashable] = set()
        self._covered: set[Hashable] = set()
        self._tried = Counter[Hashable]()
        self._corpus: list[Changes] = []
        self._found: dict[Site, tuple[Inputs, bool]] = {}
        self.stuck: list[StuckError] = []
        self._first = self._usual(is_rich=False)
        self._push((-1,), iter([self._first, self._usual(is_rich=True)]))

    def _usual(self, is_rich: bool) -> Inputs:
        receiver, usual = self._trials.receiver, self._catalogue.usual
        this = usual(receiver.kind, 1, is_rich) if receiver and receiver.kind else None
        given = [
            None if each.passing == "out" else usual(each.kind, 1, is_rich)
            for each in self._trials.parameters
        ]
        return None if this and this.is_null else this, *given

    def _push(self, priority: tuple[int, ...], candidates: Iterator[Inputs], goal: Hashable = None) -> None:
        heapq.heappush(self._queue, ((*priority, next(self._order)), candidates, goal))

    def has(self, site: Site) -> bool:
        return site in self._found

    def explore(self, sites: Sequence[Site], runs: int, at_random: bool) -> None:
        """Until it has found these, or has made so many more runs."""
        trials, patience = self._trials, _PATIENCE
        last_run, last_step = trials.runs + runs, trials.steps + runs * _STEPS_PER_RUN
        for _ in range(4 * runs):
            if trials.runs >= last_run or trials.steps >= last_step:
                return
            if all(map(self.has, sites)):
                patience -= 1
                if patience < 0 or not self._queue or all(self._found[each][1] for each in sites):
                    return
            is_random = at_random and self._corpus and (not self._queue or self._chance.random() < 0.3)
            if not (is_random or self._queue):
                return
            if (
                inputs := self._chance.choice(self._corpus).at_random(self._chance)
                if is_random
                else self._next()
            ):
                self._try(inputs)

    def _next(self) -> Inputs | None:
        while self._queue:
            priority, candidates, goal = heapq.heappop(self._queue)
            if goal in self._covered:
                continue
            for inputs in candidates:
                if _key(inputs) not in self._seen:
                    self._push((priority[0] + (priority[0] >= 0), *priority[1:-1]), candidates, goal)
                    return inputs
        return None

    def suggest(self, values: Mapping[int, Value]) -> None:
        """Tries these values of some parameters, by their positions. A number can also be a length."""
        inputs = self._first
        for position, value in values.items():
            if (recipe := inputs[position + 1]) is None:
                continue
            if isinstance(recipe.maker, Template) and value is not None:
                item = self._catalogue.arguments(recipe.maker.items, 1, is_rich=False)
                recipe = replace(recipe, arguments=(item or ()) * value)
            else:
                recipe = Recipe(recipe.kind, Plain(recipe.kind, value))
            inputs = replaced(inputs, (position + 1,), recipe)
        self._try(inputs)

    def _try(self, inputs: Inputs) -> None:
        if (key := _key(inputs)) in self._seen:
            return
        self._seen.add(key)
        trial = self._trials.run(inputs, self._sites)
        run = trial.run
        if any(
            site not in self._found or (hit.is_first and not self._found[site][1])
            for site, hit in run.hits.items()
        ):
            for site, (hit, _) in self._trials.surely(inputs, self._sites, first=trial).items():
                if site not in self._found or (hit.is_first and not self._found[site][1]):
                    self._found[site] = inputs, hit.is_first
        if isinstance(trial.failure, StuckError) and trial.failure.at:
            self.stuck.append(trial.failure)
        reached = {*run.hints, *[(turn.words, turn.outcome) for turn in run.turns]}
        if not reached <= self._covered or not self._corpus:
            self._covered |= reached
            self._corpus.append(changes := Changes(self._catalogue, trial))
            self._plan(trial, changes)

    def _plan(self, trial: Trial, changes: Changes) -> None:
        """The method's own branches come before those of its callees, and later ones before earlier ones."""
        hints = list(trial.run.hints.items())
        self._push((3, 0), changes.aliased())
        horizon = max((each.offset for each in self._sites if each not in self._found), default=0)
        for age, ((site, outcome), hint) in enumerate(reversed(hints)):
            goal = site, not outcome
            if goal not in self._covered and self._tried[goal] < 3:
                self._tried[goal] += 1
                is_cause = age < 2 and trial.failure is not None
                cost = 0 if is_cause or hint.depth == 1 else min(hint.depth or 3, 4)
                cost += 2 * self._tried[goal] + 3 * (hint.at > horizon)
                self._push((cost, -hint.at), islice(changes.for_hint(hint), _MOST_PER_HINT), goal)

    def result(self, site: Site) -> Found:
        """With inputs as plain as a few more runs can make them."""
        inputs, is_first = self._found[site]
        trials, sites = self._trials, self._sites

        def keeps(candidate: Inputs, has_garbage: bool = False) -> bool:
            found = trials.surely(candidate, sites, has_garbage).get(site)
            return found is not None and (found[0].is_first or not is_first)

        for _ in range(2):
            for candidate in islice(self._plainer(inputs), _MOST_SHRINKS):
                if keeps(candidate):
                    inputs = candidate
                    break
            else:
                break
        needed = inputs
        aliased = {each.maker.position for each in inputs if each and isinstance(each.maker, Alias)}
        for position, each in enumerate(inputs):
            if each and position not in aliased and keeps(candidate := replaced(needed, (position,), None)):
                needed = candidate
        hit, run = trials.surely(needed, sites)[site]
        presumes = (
            () if hit.presumes and site in trials.surely(needed, sites, has_garbage=True) else hit.presumes
        )
        return Found(inputs, needed, run.turns[: hit.turns], presumes)

    def _plainer(self, inputs: Inputs) -> Iterator[Inputs]:
        required = self._catalogue.is_required
        for path, recipe in nodes(inputs):
            for position in (at for at, each in enumerate(recipe.steps) if not required(each)):
                yield replaced(
                    inputs,
                    path,
                    replace(recipe, steps=recipe.steps[:position] + recipe.steps[position + 1 :]),
                )
            plainest = self._first[path[0]] if len(path) == 1 else None
            if plainest and plainest.key != recipe.key:
                yield replaced(inputs, path, plainest)


def _key(inputs: Inputs) -> Hashable:
    return tuple(each and each.key for each in inputs)
