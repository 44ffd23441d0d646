"""An initialisation as a core tree. Its variables are fields, and its local functions are activations.

    static { a = f(); b = 1; }           (call 1) (assign a) (assign b)
    static int f() { return b; }         (function 1 (read b))

A call beyond the budget is a read of all that its callee may read, and an escape is a read of every field.
"""

from collections.abc import Collection, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from daverify.analyses.fields.closure import Closure, Site
from daverify.analyses.fields.flow import Activation
from daverify.analyses.fields.results import EARLY_READ
from daverify.analyses.fields.tidying import tidied
from daverify.analyses.fields.values import union
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.steps import Step
from daverify.ir import tree
from daverify.ir.classes import Place
from daverify.ir.links import Field
from daverify.ir.tree import Label, Node
from daverify.source.text import Source

# The local functions of one tree: those in which the order matters, and the others.
MOST_ORDERED, MOST_OTHERS = 400, 24


class Plan(NamedTuple):
    """What a tree holds.

    `bits` are the fields'. A store counts if it is among `stores`. A field that is among `grants` has those
    bits assigned wherever a test has shown that it is not the default, and so each store into it demands
    them. One that is among `settled` counts as assigned once its constructor can no longer store it.
    """

    bits: Mapping[Field, int]
    reads: Collection[Site]
    stores: Collection[Site]
    grants: Mapping[Field, int]
    settled: Collection[Field] = ()


class Offsets:
    """A tree has one range of offsets, so its sources count as written one after another."""

    def __init__(self, first: Source) -> None:
        self.starts = {first: 0}
        self._end = len(first.text) + 1

    def span(self, place: Place) -> tuple[int, int]:
        if place.source not in self.starts:
            self.starts[place.source] = self._end
            self._end += len(place.source.text) + 1
        return self.starts[place.source] + place.at.start, self.starts[place.source] + place.at.end


class Tree:
    """`sites` has the step behind each read and call. `probes` are the demands of the stores."""

    def __init__(self, closure: Closure, plan: Plan, place: Place) -> None:
        self._closure = closure
        self._plan = plan
        self.offsets = Offsets(place.source)
        self.everything = sum(plan.bits.values())
        self.sites: dict[Node, Site] = {}
        self.probes: dict[Node, Field] = {}
        self.needs = closure.closed((site.activation, self.demand_of(site)) for site in plan.reads)
        tests = [
            site
            for site in closure.accesses
            if isinstance(site.step, steps.Load) and site.step.field in plan.grants
        ]
        self._ordered = closure.leading_to(
            [*plan.stores, *[each for each in tests if each.activation in self.needs]]
        )
        ordered = [each for each in closure.callers if each in self._ordered]
        others = (each for each in closure.callers if each in self.needs and each not in self._ordered)
        self.is_whole = len(ordered) <= MOST_ORDERED
        self._expanded = {*ordered[:MOST_ORDERED], *islice(others, MOST_OTHERS)}
        self._labels: dict[Activation, Label] = {}
        self._called: list[Activation] = []
        self._span = start, end = self.offsets.span(place)
        body, functions = self._body(closure.root), list[Node]()
        for each in self._called:
            functions.append(
                tree.LocalFunction(start, end, self._labels[each], tree.Routine(start, end, self._body(each)))
            )
        self.statements = [tree.Declare(start, end, self.everything), *functions, body]

    def has_function(self, activation: Activation) -> bool:
        return activation in self._expanded

    def demand_of(self, site: Site) -> int:
        if isinstance(site.step, steps.Load) and not site.effect.loss:
            return self._plan.bits[site.step.field]
        return self.everything

    def routine(self, checks: Sequence[Node] = ()) -> tree.Routine:
        return tree.Routine(*self._span, tree.Block(*self._span, [*self.statements, *checks]))

    def _body(self, activation: Activation) -> tree.Block:
        if activation in self._ordered:
            return _Body(self, activation, self._plan).block(activation.function.steps, is_top=True)
        nodes = [node for step in activation.effects for node in self.demands(Site(activation, step))]
        distinct = {getattr(node, "label", node): node for node in reversed(nodes)}
        # Its tests are left out, so a certain call could recur for ever, and clear all that follows it.
        return tree.Block(*self._span, [_optional(each) for each in reversed(distinct.values())])

    def read(self, site: Site, needs: int) -> tree.Read:
        self.sites[node := tree.Read(*self.offsets.span(site.step.place), needs, "", EARLY_READ)] = site
        return node

    def demands(self, site: Site) -> list[Node]:
        """The reads and calls of a step."""
        nodes: list[Node] = [self.read(site, self.demand_of(site))] if site in self._plan.reads else []
        callees = self._closure.callees(site.effect)
        if beyond := union(self.needs.get(each, 0) for each in callees if each not in self._expanded):
            nodes.append(self.read(site, beyond))
        calls = [self._call(site, each) for each in callees if each in self._expanded]
        if site.activation not in self._ordered:
            return nodes + calls
        is_sure = (
            site.effect.is_sure
            and len(calls) == len(site.effect.callees)
            and isinstance(site.step, steps.Invoke)
        )
        choice = calls.pop() if is_sure and calls else None
        for call in reversed(calls):
            choice = tree.If(call.start, call.end, tree.Operation(call.start, call.end), call, choice)
        return [*nodes, choice] if choice else nodes

    def _call(self, site: Site, callee: Activation) -> Node:
        if callee not in self._labels:
            self._labels[callee] = Label()
            self._called.append(callee)
        self.sites[call := tree.Call(*self.offsets.span(site.step.place), self._labels[callee])] = site
        return call


def _optional(node: Node) -> Node:
    is_call = isinstance(node, tree.Call)
    return tree.If(node.start, node.end, tree.Operation(node.start, node.end), node) if is_call else node


class _Body:
    """Of an activation in which the order matters."""

    def __init__(self, whole: Tree, activation: Activation, plan: Plan) -> None:
        self._whole = whole
        self._activation = activation
        self._plan = plan
        self._span = whole.offsets.span(activation.function.place) if activation.function.name else (0, 0)
        # Two activations of one function have labels of their own.
        self._labels: dict[Label, Label] = {}

    def _label(self, label: Label) -> Label:
        return self._labels.setdefault(label, Label())

    def block(self, sequence: Sequence[Step], is_top: bool = False) -> tree.Block:
        nodes: list[Node] = []
        settling, settled = self._settling(sequence) if is_top else {}, 0
        for position, step in enumerate(sequence):
            nodes += self._nodes(step)
            settled |= settling.get(position, 0)
            if settled and (position in settling or isinstance(step, steps.Mark)):
                nodes.append(tree.Assign(*self._span, settled, ""))
        block = tree.Block(*self._span, nodes)
        return tidied(block) if is_top else block

    def _settling(self, sequence: Sequence[Step]) -> dict[int, int]:
        """The fields that no step after each position can store, by way of a loop either."""
        last: dict[Field, int] = {}
        marks: dict[Label, int] = {}
        for position, step in enumerate(sequence if self._plan.settled else ()):
            for each in steps.walk([step]):
                if isinstance(each, steps.Store) and each.initialises and each.field in self._plan.settled:
                    last[each.field] = position
                elif isinstance(each, steps.Mark):
                    marks[each.label] = position
                elif isinstance(each, steps.Jump) and each.label in marks:
                    last |= {field: position for field, at in last.items() if at >= marks[each.label]}
        found: dict[int, int] = {}
        is_own = {
            site.step
            for site in self._plan.stores
            if site.activation is self._activation and site.effect.is_sure
        }
        for field, position in last.items() if is_own else ():
            found[position] = found.get(position, 0) | self._plan.bits[field]
        return found

    def _nodes(self, step: Step) -> list[Node]:
        span = self._span
        match step:
            case steps.Mark():
                return [tree.Labelled(*span, self._label(step.label), tree.Block(*span))]
            case steps.Jump():
                return self._jump(step)
            case steps.Throw():
                return [tree.Throw(*span)]
            case steps.Reordered():
                return [
                    tree.If(
                        *span,
                        tree.Operation(*span),
                        tree.Block(*span, [self.block(step.steps), tree.Throw(*span)]),
                    )
                ]
            case steps.Try():
                attempt: Node = self.block(step.body)
                if step.catches:
                    attempt = tree.TryCatch(
                        *span, attempt, [tree.Catch(*span, None, self.block(each)) for each in step.catches]
                    )
                return [
                    attempt
                    if step.finalizer is None
                    else tree.TryFinally(*span, attempt, self.block(step.finalizer))
                ]
        if step not in self._activation.effects:
            return []
        site = Site(self._activation, step)
        return self._whole.demands(site) + (
            self._store(site, step) if isinstance(step, steps.Store) and site in self._plan.stores else []
        )

    def _store(self, site: Site, store: steps.Store) -> list[Node]:
        nodes: list[Node] = []
        bit = self._plan.bits.get(store.field, 0)
        if (needs := self._plan.grants.get(store.field, 0) & ~bit) and not store.is_of_default:
            self._whole.probes[probe := self._whole.read(site, needs)] = store.field
            nodes.append(probe)
        if bit and site.effect.is_sure:
            nodes.append(tree.Assign(*self._whole.offsets.span(store.place), bit, store.field.name))
        return nodes

    def _jump(self, jump: steps.Jump) -> list[Node]:
        span = self._whole.offsets.span(jump.place)
        go = tree.Goto(*span, self._label(jump.label))
        decided = True if jump.test is None else self._activation.decided.get(jump)
        if decided is not None:
            return [go] * decided
        load, outcome = jump.shows or (None, False)
        effect = self._activation.effects.get(load) if load else None
        granted = (
            self._plan.grants.get(load.field, 0)
            if load and effect and effect.is_access and effect.is_sure
            else 0
        )
        grant: list[Node] = [tree.Assign(*span, granted, "")] * bool(granted)
        taken, passed = (grant, []) if outcome == jump.when else ([], grant)
        test: Node = tree.Operation(*span)
        condition = test if jump.when else tree.Not(*span, test)
        return [tree.If(*span, condition, tree.Block(*span, [*taken, go]) if taken else go), *passed]
