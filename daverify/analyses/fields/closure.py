"""What one initialisation can reach in a flow, and what each activation in it needs."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NamedTuple

from daverify.analyses.fields.flow import Activation, Effect, Premise
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.hierarchy import Hierarchy
from daverify.analyses.summaries.steps import Function, Step
from daverify.ir.classes import Class


class Site(NamedTuple):
    activation: Activation
    step: Step

    @property
    def effect(self) -> Effect:
        return self.activation.effects[self.step]


class Digest(NamedTuple):
    """An activation's effects, sorted once for all the initialisations that reach it.

    `accesses` go by the class of the field.
    """

    callees: list[tuple[Activation, Premise]]
    accesses: dict[str, list[Site]]
    losses: list[Site]


def digest(activation: Activation) -> Digest:
    found = Digest([], defaultdict(list), [])
    for step, effect in activation.effects.items():
        found.callees.extend(effect.callees.items())
        if effect.loss:
            found.losses.append(Site(activation, step))
        if isinstance(step, steps.Load | steps.Store) and effect.is_access:
            found.accesses[step.field.owner].append(Site(activation, step))
    return found


class Closure:
    """Of a constructor, or of the initialiser of the class `started`.

    That initialiser does not run again. And until it has made an object of its class, there is none.
    """

    def __init__(
        self,
        hierarchy: Hierarchy,
        digests: Callable[[Activation], Digest],
        root: Activation,
        started: Class | None,
    ) -> None:
        self.root = root
        self._hierarchy = hierarchy
        self._started = started
        self._made: set[Premise] = {None}
        # In the order of a breadth-first search, each with those that call it.
        self.callers: dict[Activation, list[Activation]] = {root: []}
        self._search(digests)
        found = list(map(digests, self.callers))
        self.losses = [site for each in found for site in each.losses]
        if started:
            self.accesses = [site for each in found for site in each.accesses.get(started.key, ())]
        else:
            self.accesses = [site for each in found for sites in each.accesses.values() for site in sites]

    def _search(self, digests: Callable[[Activation], Digest]) -> None:
        queue, callers = [self.root], self.callers
        waiting: dict[Premise, list[tuple[Activation, Activation]]] = defaultdict(list)
        for activation in queue:
            edges = [edge for made in self._note_made(activation) for edge in waiting.pop(made, ())]
            for callee, premise in digests(activation).callees:
                (edges if self._holds(premise) else waiting[premise]).append((activation, callee))
            for caller, callee in edges:
                if callee not in callers:
                    callers[callee] = []
                    queue.append(callee)
                if callee is not self.root:
                    callers[callee].append(caller)

    def _note_made(self, activation: Activation) -> Iterator[Premise]:
        for made in activation.creates:
            above = (
                [made] if isinstance(made, Function) else [each.key for each in self._hierarchy.lineage(made)]
            )
            self._made.update(above)
            yield from above

    def _holds(self, premise: Premise) -> bool:
        if premise in self._made or premise is None or self._started is None:
            return True
        key = premise.owner if isinstance(premise, Function) else premise
        return not self._hierarchy.is_made_after(key, self._started)

    def callees(self, effect: Effect) -> list[Activation]:
        return [
            each for each, premise in effect.callees.items() if each is not self.root and self._holds(premise)
        ]

    def assumptions(self) -> list[str]:
        return list(dict.fromkeys(text for each in self.callers for text in each.assumptions))

    def leading_to(self, sites: Iterable[Site]) -> Collection[Activation]:
        return self.closed((site.activation, 1) for site in sites).keys()

    def closed(self, masks: Iterable[tuple[Activation, int]]) -> dict[Activation, int]:
        """For each activation, the union of its own masks and those of all that it can call."""
        found: dict[Activation, int] = {}
        pending = list(masks)
        while pending:
            activation, mask = pending.pop()
            if added := mask & ~found.get(activation, 0):
                found[activation] = found.get(activation, 0) | added
                pending += [(caller, added) for caller in self.callers[activation]]
        return found
