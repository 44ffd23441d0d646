"""Searches for inputs: it runs the method, looks at what the run has compared, and changes that.

It goes on from each run that takes a branch which none took before, as a coverage-guided fuzzer does.
"""

import heapq
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, islice, repeat
from random import Random
from typing import NamedTuple, cast

from daverify.analyses.values.inputs.changes import Changes
from daverify.analyses.values.inputs.garbage import NONE_PRESUMED, Presumption
from daverify.analyses.values.inputs.recipes import (
    Alias,
    Inputs,
    Path,
    Plain,
    Recipe,
    Template,
    difference,
    nodes,
    replaced,
)
from daverify.analyses.values.inputs.trials import Case, Trial, Trials
from daverify.analyses.values.running.objects import EndError, StuckError, Value
from daverify.analyses.values.running.run import Hit, Unassigned
from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import Turn
from daverify.ir.classes import Routine

_PRESUMPTIONS: Sequence[Presumption] = ("plain", "rich", "default")
_MOST_PER_HINT = 8
_LAST_HINTS, _MOST_MENDED = 2, 5
_MOST_REPAIRS = 2
_MOST_SHRINKS = 8
_STEPS_PER_RUN = 150
_MOST_TRIES = 400
# Runs that are spent on finding the same faults without earlier ones.
_PATIENCE = 4


class Found(NamedTuple):
    """`needed` are the `inputs` without those that can be any.

    The run `presumes` what these unassigned variables hold, and None stands for their default value. It
    `depends` on that, unless any values would do.
    """

    inputs: Inputs
    needed: Inputs
    turns: list[Turn]
    presumes: Mapping[Unassigned, Recipe | None]
    depends: bool
    sees_statics: bool


class _Aim(NamedTuple):
    """The branch that a case is to take, and the trial that has come to it.

    Changing the recipes at the `idle` paths has made no difference to it.
    """

    goal: tuple[object, bool]
    trial: Trial
    idle: set[Path]
    repairs: int = 0


class InputSearch:
    """`stuck` says why the run that got furthest could not be followed."""

    def __init__(self, trials: Trials, sites: Sequence[Site]) -> None:
        self._trials = trials
        self._sites = sites
        self._catalogue = trials.catalogue
        self._chance = Random(0)
        self._order = count()
        self._queue: list[tuple[tuple[int, ...], Iterator[Case], _Aim | None]] = []
        self._seen: set[Hashable] = set()
        self._covered: set[Hashable] = set()
        self._turns: set[Hashable] = set()
        self._tried = Counter[Hashable]()
        self._corpus: list[Changes] = []
        self._found: dict[Site, tuple[Case, bool]] = {}
        self.stuck: list[StuckError] = []
        self._first = self._usual(is_rich=False)
        self._push((-1,), (Case(self._usual(each)) for each in (False, True)))

    def _usual(self, is_rich: bool) -> Inputs:
        usual, parameters = self._catalogue.usual, self._trials.parameters
        given = [None if each.passing == "out" else usual(each.kind, 1, is_rich) for each in parameters]
        return [None, *islice(self._receivers(), 1 + is_rich)][-1], *given, NONE_PRESUMED

    def _receivers(self) -> Iterator[Recipe]:
        receiver, trials = self._trials.receiver, self._trials
        if receiver and receiver.is_anonymous:
            yield from trials.constants_with_body
            return
        for each in self._catalogue.options(receiver.kind) if receiver and receiver.kind else ():
            if each.is_null:
                return
            if trials.is_constructor or not (
                isinstance(each.maker, Routine) and trials.is_overridden(each.maker.callee.owner)
            ):
                yield each

    def _push(self, priority: tuple[int, ...], candidates: Iterator[Case], aim: _Aim | None = None) -> None:
        heapq.heappush(self._queue, ((*priority, next(self._order)), candidates, aim))

    def has(self, site: Site) -> bool:
        return site in self._found

    def explore(self, sites: Sequence[Site], runs: int, at_random: bool) -> None:
        """Until it has found these, or has made so many runs since one last got further in the method."""
        trials, patience, progress = self._trials, _PATIENCE, -1
        for tries in range(_MOST_TRIES):
            if progress < (progress := len(self._found) + len(self._turns)):
                last_run, last_step = trials.runs + runs, trials.steps + runs * _STEPS_PER_RUN
                last_try = tries + 2 * runs
            if trials.runs >= last_run or trials.steps >= last_step or tries >= last_try:
                return
            if all(map(self.has, sites)):
                patience -= 1
                if patience < 0 or not self._queue or all(self._found[each][1] for each in sites):
                    return
            is_random = at_random and self._corpus and (not self._queue or self._chance.random() < 0.3)
            if not (is_random or self._queue):
                return
            if not is_random:
                self._try_next()
            elif case := self._changed_at_random():
                self._try(case)

    def _changed_at_random(self) -> Case | None:
        changes = self._chance.choice(self._corpus)
        inputs = changes.at_random(self._chance)
        return Case(inputs, changes.presumption) if inputs else None

    def _try_next(self) -> None:
        while self._queue:
            priority, candidates, aim = heapq.heappop(self._queue)
            if aim and aim.goal in self._covered:
                continue
            for case in candidates:
                changed = aim and difference(aim.trial.case.inputs, case.inputs)
                if case.key in self._seen or (aim and changed in aim.idle):
                    continue
                self._push((priority[0] + (priority[0] >= 0), *priority[1:-1]), candidates, aim)
                if (trial := self._try(case)) and aim and changed:
                    if (seen := _sees(trial, aim)) and seen == _sees(aim.trial, aim):
                        aim.idle.add(changed)
                    self._repair(trial, aim, priority)
                return

    def _repair(self, trial: Trial, aim: _Aim, priority: tuple[int, ...]) -> None:
        """If a change for one branch has turned an earlier one, another input has to change too."""
        hints, (site, wanted) = trial.run.hints, aim.goal
        if aim.repairs == _MOST_REPAIRS or aim.goal in hints or (site, not wanted) in hints:
            return
        way = aim.trial.run.hints
        lost = [hint for key, hint in hints.items() if key not in way and (key[0], not key[1]) in way]
        if lost:
            changes = Changes(self._catalogue, trial, self._trials.parameters)
            candidates = islice(changes.for_hint(lost[0]), _MOST_PER_HINT // 2)
            cases = map(Case, candidates, repeat(changes.presumption))
            self._push(priority[:-1], cases, aim._replace(repairs=aim.repairs + 1))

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
        self._try(Case(inputs))

    def _try(self, case: Case) -> Trial | None:
        if case.key in self._seen:
            return None
        self._seen.add(case.key)
        this, receiver = case.inputs[0], self._trials.receiver
        if this and receiver and receiver.is_anonymous and this is not self._first[0]:
            return None  # Only one constant of its enum has the method.
        trial = self._trials.run(case, self._sites)
        run = trial.run
        self._seen.add(trial.case.key)
        if any(map(self._is_better, run.hits, run.hits.values())):
            for site, (hit, _) in self._trials.surely(case, self._sites, trial).items():
                if self._is_better(site, hit):
                    self._found[site] = case, hit.is_first
        if isinstance(trial.failure, StuckError) and trial.failure.at:
            self.stuck.append(trial.failure)
        turns = {(turn.words, turn.outcome) for turn in run.turns}
        self._turns |= turns
        reached = {*run.hints, *turns}
        changes = Changes(self._catalogue, trial, self._trials.parameters)
        if not reached <= self._covered or not self._corpus:
            self._covered |= reached
            self._corpus.append(changes)
            self._plan(trial, changes)
        if trial.failure and not isinstance(trial.failure, EndError):
            self._mend(trial, changes)
        return trial

    def _mend(self, trial: Trial, changes: Changes) -> None:
        """A run that fails has mostly just made the comparison that sent it wrong."""
        for goal, hint in list(trial.run.hints.items())[: -_LAST_HINTS - 1 : -1]:
            if (count := self._tried[goal, "mend"]) < _MOST_MENDED:
                self._tried[goal, "mend"] += 1
                candidates = islice(changes.for_hint(hint), _MOST_PER_HINT // 2)
                self._push((1 + count, -hint.at), map(Case, candidates, repeat(changes.presumption)))

    def _is_better(self, site: Site, hit: Hit) -> bool:
        return site not in self._found or (hit.is_first and not self._found[site][1])

    def _plan(self, trial: Trial, changes: Changes) -> None:
        """The method's own branches come before those of its callees, and later ones before earlier ones."""
        hints = list(trial.run.hints.items())
        inputs, presumption = trial.case
        self._push((3, 0), map(Case, changes.aliased(), repeat(presumption)))
        if trial.run.presumed:
            self._push((2, 0), (Case((*inputs[:-1], NONE_PRESUMED), each) for each in _PRESUMPTIONS))
        horizon = max((each.offset for each in self._sites if each not in self._found), default=0)
        for (site, outcome), hint in reversed(hints):
            goal = site, not outcome
            if goal not in self._covered and self._tried[goal] < 3:
                self._tried[goal] += 1
                cost = 0 if hint.depth == 1 else min(hint.depth or 3, 4)
                cost += 2 * self._tried[goal] + 3 * (hint.at > horizon)
                self._push(
                    (cost, -hint.at),
                    map(Case, islice(changes.for_hint(hint), 3 * _MOST_PER_HINT), repeat(presumption)),
                    _Aim(goal, trial, set()),
                )

    def result(self, site: Site) -> Found:
        """With inputs as plain as a few more runs can make them."""
        (inputs, presumption), is_first = self._found[site]
        trials, sites = self._trials, self._sites

        def keeps(candidate: Inputs) -> bool:
            found = trials.surely(Case(candidate, presumption), sites).get(site)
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
        for position, each in enumerate(inputs[:-1]):
            if each and position not in aliased and keeps(candidate := replaced(needed, (position,), None)):
                needed = candidate
        hit, trial = trials.surely(Case(needed, presumption), sites)[site]
        depends = bool(hit.presumes) and site not in trials.surely(Case(needed, "any"), sites)
        # A program that shows the fault needs all inputs, and making one can presume more.
        whole, making = trials.surely(Case(inputs, presumption), sites)[site]
        presumes = {each: cast(Recipe | None, making.run.presumed[each]) for each in whole.presumes}
        return Found(
            inputs[:-1], needed[:-1], trial.run.turns[: hit.turns], presumes, depends, trial.run.sees_statics
        )

    def _plainer(self, inputs: Inputs) -> Iterator[Inputs]:
        required = self._catalogue.is_required
        for path, recipe in nodes(inputs):
            for position in (at for at, each in enumerate(recipe.steps) if not required(each)):
                yield replaced(
                    inputs,
                    path,
                    replace(recipe, steps=recipe.steps[:position] + recipe.steps[position + 1 :]),
                )
            if isinstance(recipe.maker, Template) and recipe.maker.items and recipe.arguments:
                fewer = recipe.arguments[: -len(recipe.maker.items)]
                yield replaced(inputs, path, replace(recipe, arguments=fewer))
            plainest = self._first[path[0]] if len(path) == 1 else None
            if plainest and plainest.key != recipe.key:
                yield replaced(inputs, path, plainest)


def _sees(trial: Trial, aim: _Aim) -> tuple[Value, Value] | None:
    """The numbers and strings that it compares at the branch."""
    hint = trial.run.hints.get((aim.goal[0], not aim.goal[1]))
    is_plain = hint and isinstance(hint.left, int | float | str) and isinstance(hint.right, int | float | str)
    return (hint.left, hint.right) if hint and is_plain else None
