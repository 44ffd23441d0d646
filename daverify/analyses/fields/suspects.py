"""Which fields an initialisation answers for, and which of their reads the tree cannot clear."""

import sys
from collections.abc import Collection, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.transfer import assignment_flow
from daverify.analyses.fields.closure import Closure, Site
from daverify.analyses.fields.flow import Activation
from daverify.analyses.fields.machine import Turn
from daverify.analyses.fields.results import EARLY_READ
from daverify.analyses.fields.trees import Plan, Tree
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.steps import Step
from daverify.ir import tree
from daverify.ir.classes import Place
from daverify.ir.kinds import Constant
from daverify.ir.links import Field
from daverify.ir.method import Method, Variable
from daverify.ir.rules import RuleSet


class Suspect(NamedTuple):
    """`lacking` are the fields that it needs and may find unassigned, and `trail` is one way to it."""

    lacking: int
    trail: tuple[Turn, ...]


def stores_of(sites: Sequence[Site]) -> list[tuple[Site, steps.Store]]:
    return [(site, site.step) for site in sites if isinstance(site.step, steps.Store)]


def _loads_of(sites: Sequence[Site]) -> list[tuple[Site, steps.Load]]:
    return [(site, site.step) for site in sites if isinstance(site.step, steps.Load)]


class Problem:
    """`initial` has the first initialising store of each field that is covered and may be read.

    `lacking` has what is not assigned at each read and call of the `tree`.
    """

    def __init__(self, closure: Closure, place: Place, rules: RuleSet) -> None:
        self.closure = closure
        self._place = place
        self._rules = rules
        self._stores, self._loads = stores_of(closure.accesses), _loads_of(closure.accesses)
        read = {load.field for _, load in self._loads}
        initialising = [
            (site, store)
            for site, store in self._stores
            if store.initialises and site.effect.is_sure and (closure.losses or store.field in read)
        ]
        self.initial = {store.field: store for _, store in reversed(initialising)}
        sometimes = self._not_always_stored(initialising)
        order = dict.fromkeys(store.field for _, store in initialising)
        self.initial = {each: self.initial[each] for each in order if each.is_final or each not in sometimes}
        self.bits = _bits(self.initial)
        reads = {site for site, load in self._loads if load.field in self.bits} | {*closure.losses}
        grants = {
            load.field: self.bits[load.field]
            for _, load in self._loads
            if load.test and load.field in self.bits
        }
        self._plan = Plan(self.bits, reads, (), grants, sometimes & self.bits.keys())
        self.tree: Tree | None = None
        self.lacking: dict[tree.Node, int] = {}
        self._solve()

    def _not_always_stored(self, initialising: Sequence[tuple[Site, steps.Store]]) -> set[Field]:
        declared = {store.field for _, store in initialising if store.how == "declared"}
        if not (bits := _bits([each for each in self.initial if each not in declared])):
            return set()
        stores = {site for site, store in initialising if store.field in bits}
        whole = Tree(self.closure, Plan(bits, (), stores, {}), self._place)
        end = tree.Read(0, 0, whole.everything, "", EARLY_READ)
        lacking = self._lacking(whole, bits, end)[end]
        return {each for each, bit in bits.items() if bit & lacking}

    def method(self, name: str, assumptions: Sequence[str] = ()) -> Method:
        at = self._place.at
        routine = (
            self.tree.routine() if self.tree else tree.Routine(at.start, at.end, tree.Block(at.start, at.end))
        )
        return Method(
            name, at.start, at.end, _variables(self.bits) if self.tree else (), routine, None, assumptions
        )

    def _lacking(self, whole: Tree, bits: dict[Field, int], *checks: tree.Read) -> dict[tree.Node, int]:
        graph = build_graph(Method("", 0, 0, _variables(bits), whole.routine(checks)), self._rules)
        sets = assignment_flow(graph).iterate()
        lacking: dict[tree.Node, int] = {
            each.read: each.read.needs & ~sets[each.point] for each in graph.demands
        }
        return lacking | {
            each.edge.node: whole.everything & ~sets[each.edge.source]
            for each in graph.calls
            if each.edge.node
        }

    def _build(self, plan: Plan) -> Tree:
        stores = {
            site for site, store in self._stores if store.field in self.bits or store.field in plan.grants
        }
        self.tree = whole = Tree(self.closure, plan._replace(stores=stores), self._place)
        self.lacking = self._lacking(whole, self.bits)
        return whole

    def failing(self) -> list[tree.Read]:
        return [node for node, lacking in self.lacking.items() if lacking and isinstance(node, tree.Read)]

    def _solve(self) -> None:
        if not (self.bits and self._plan.reads):
            return
        whole = self._build(self._plan)
        tested = [load.field for site, load in self._loads if load.test and site.activation in whole.needs]
        if self.failing() and tested:
            self._grant(dict.fromkeys(tested, whole.everything))

    def _grant(self, grants: dict[Field, int]) -> None:
        """A field that is not at its default has been stored. So it shows what all its stores found assigned.

        The greatest such claims are found by dropping what a store does not bear out, until all hold.
        """
        while (whole := self._build(self._plan._replace(grants=grants))).is_whole:
            if not (broken := [node for node in self.failing() if node in whole.probes]):
                self._plan = self._plan._replace(grants=grants)
                return
            for probe in broken:
                grants[whole.probes[probe]] &= ~self.lacking[probe]
        self._build(self._plan)

    def excuse(self, sites: Collection[Site]) -> None:
        self._plan = self._plan._replace(reads={each for each in self._plan.reads if each not in sites})
        self._build(self._plan)

    def suspects(self) -> dict[Site, Suspect]:
        """Past the tree's functions, a call lacks all that its caller does."""
        if not (whole := self.tree) or not self.failing():
            return {}
        in_tree: dict[Site, int] = {}
        for node, site in whole.sites.items():
            in_tree[site] = in_tree.get(site, 0) | self.lacking.get(node, 0)
        found: dict[Site, Suspect] = {}
        seen: dict[tuple[Activation, bool], int] = {}
        queue: list[tuple[Activation, bool, Suspect]] = [
            (self.closure.root, True, Suspect(whole.everything, ()))
        ]
        for activation, is_in_tree, (around, trail) in queue:
            for step, effect in activation.effects.items():
                site = Site(activation, step)
                if not (lacking := around & in_tree.get(site, 0) if is_in_tree else around):
                    continue
                if site in self._plan.reads and (own := lacking & whole.demand_of(site)):
                    found.setdefault(site, Suspect(own, (*trail, Turn(activation.function, step))))
                for callee in self.closure.callees(effect):
                    key = callee, is_in_tree and whole.has_function(callee)
                    if added := lacking & whole.needs.get(callee, 0) & ~seen.get(key, 0):
                        seen[key] = seen.get(key, 0) | added
                        turn = Turn(activation.function, step, callee.function)
                        queue.append((*key, Suspect(added, (*trail, turn))))
        return found

    def cleared(self) -> set[Step]:
        """The steps of the constructors at which every field is assigned."""
        sites = self.tree.sites.items() if self.tree else ()
        whole = [(node, site) for node, site in sites if site.activation.function.is_constructor]
        everything = sum(self.bits.values())
        asked = {site.step for node, site in whole if getattr(node, "needs", everything) == everything}
        return asked - {site.step for node, site in whole if self.lacking.get(node)}

    def is_guard(self, site: Site) -> bool:
        """A flag counts only if it says that the initialisation has got so far."""
        load = site.step
        if not isinstance(load, steps.Load) or site.effect.loss or load.test not in ("default", "flag"):
            return False
        stores = [store for _, store in self._stores if store.field == load.field and store.initialises]
        return load.test == "default" or all(
            each.how == "initial" and each.value == Constant(1) for each in stores
        )


def _bits(fields: Collection[Field]) -> dict[Field, int]:
    return {field: 2 << at for at, field in enumerate(fields)}


def _variables(bits: dict[Field, int]) -> list[Variable]:
    """They are in scope in all files."""
    return [Variable(bit, field.name, EARLY_READ, 0, sys.maxsize) for field, bit in bits.items()]
