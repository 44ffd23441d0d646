"""The reads and stores that the sets do not allow, each with its witness."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from daverify.analyses.assignment.analysis import Analysis
from daverify.analyses.assignment.graph.flow import ENTRY, Demand, Edge, Graph, Store
from daverify.analyses.assignment.graph.order import Sweeps, settling_order
from daverify.analyses.assignment.graph.search import Leg, PathSearch, StoreSearch, Witness, repeats_around
from daverify.analyses.assignment.graph.transfer import unassignment_flow
from daverify.analyses.assignment.narration import ALREADY_ASSIGNED, ASSIGNED_IN_LOOP
from daverify.certificate.format import WITNESS_POINTS, WITNESSES
from daverify.ir.method import UNREACHABLE, members
from daverify.ir.tree import Node

_MOST_SEARCH_STEPS = 500_000
# Beyond this many pairs of a call and a variable, each variable is blamed on its first call alone.
_MOST_BLAMED_CALLS = 10_000


class Offence(NamedTuple):
    """One error as the compiler would place it."""

    offset: int
    code: str
    name: str
    witness: Witness | None


class _Budget:
    """Thousands of errors in one method could each need a long search and a long path."""

    def __init__(self) -> None:
        self._witnesses = self._points = 0
        self._steps: dict[object, int] = {}

    def is_spent(self) -> bool:
        searched_long = self._witnesses >= WITNESSES and sum(self._steps.values()) > _MOST_SEARCH_STEPS
        return searched_long or self._points >= WITNESS_POINTS

    def spend(self, witness: Witness, search: PathSearch | StoreSearch) -> Witness:
        self._witnesses += 1
        self._points += sum(1 + len(path) for path in [witness.path, *witness.detours.values()])
        self._steps[search] = search.steps
        return witness


class Violations:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.graph = analysis.graph
        self._budget = _Budget()
        claimed = analysis.assigned.claimed
        failing = [demand for demand in self.graph.demands if demand.read.needs & ~claimed[demand.point]]
        self.reads = {demand: self._read_witness(demand) for demand in failing}
        self.stores = {store: self._store_witness(store) for store in self.graph.stores if self._twice(store)}

    def doubt(self) -> str | None:
        return next((demand.read.doubt for demand in self.reads if demand.read.doubt), None)

    def offences(self) -> list[Offence]:
        """In source order, once each."""
        return self._offences

    @cached_property
    def _offences(self) -> list[Offence]:
        found: list[Offence] = []
        captured: dict[Demand, int] = {}
        for demand, witness in self.reads.items():
            read = demand.read
            if read.doubt:
                continue
            missing = read.needs & ~self.analysis.assigned.claimed[demand.point]
            if outer := missing & ~demand.function.own if demand.function else 0:
                captured[demand] = outer
            if missing != outer:
                found.append(Offence(read.start, read.code, read.name, witness))
        found += self._at_calls(captured) if captured else ()
        for store, witness in self.stores.items():
            code = ASSIGNED_IN_LOOP if self._needs_second_round(store, witness) else ALREADY_ASSIGNED
            found.append(Offence(store.assign.start, code, store.assign.name, witness))
        distinct = {offence[:3]: offence for offence in reversed(found)}
        return [distinct[key] for key in sorted(distinct)]

    @cached_property
    def _search(self) -> PathSearch:
        return PathSearch(self.graph)

    @cached_property
    def _store_search(self) -> StoreSearch:
        return StoreSearch(self.graph)

    def _needs_second_round(self, store: Store, witness: Witness | None) -> bool:
        """Whether only another round of its own loop makes it a second store."""
        if not store.loop:
            return False
        if witness:
            return {edge.node for edge in witness.path if repeats_around(edge, store.loop)} == {store.loop}
        unassigned, repeated = self._first_rounds
        return bool(self._twice(store) & unassigned[store.point] & repeated.get(store.loop, 0))

    @cached_property
    def _first_rounds(self) -> tuple[list[int], dict[Node | None, int]]:
        """What is unassigned if no loop repeats, and what each loop has then stored when it does."""
        repeats = {edge for edge in self.graph.edges if edge.kind == "repeat"}
        sets = unassignment_flow(self.graph, self.analysis.finals, without=repeats).iterate()
        repeated: dict[Node | None, int] = {}
        for edge in repeats:
            repeated[edge.node] = repeated.get(edge.node, 0) | ~sets[edge.source]
        return sets, repeated

    def _twice(self, store: Store) -> int:
        assert self.analysis.unassigned is not None
        return _first(
            store.assign.targets & self.analysis.finals & ~self.analysis.unassigned.sets[store.point]
        )

    def _read_witness(self, demand: Demand) -> Witness | None:
        """None where only the rules reject the read, and once the method has enough witnesses."""
        variable = _first(demand.read.needs & ~self.analysis.assigned.sets[demand.point])
        if not variable or self._budget.is_spent():
            return None
        search = self._search
        return self._budget.spend(
            search.witness(variable, search.path(Leg(variable, ENTRY, demand.point))), search
        )

    def _store_witness(self, store: Store) -> Witness | None:
        if self._budget.is_spent():
            return None
        variable, search = self._twice(store), self._store_search
        return self._budget.spend(
            Witness(variable, search.path(variable, store.point, store.loop), {}), search
        )

    def _at_calls(self, captured: dict[Demand, int]) -> Iterator[Offence]:
        """Roslyn blames a local function's read of an outer variable on the call from the variable's body."""
        sets, search, budget = self.analysis.assigned.sets, PathSearch(self.graph), _Budget()
        ahead = _unassigned_reads_ahead(self.graph, sets, captured)
        blamed = []
        for call in self.graph.calls:
            at_home = call.caller.own if call.caller else -1
            blamed.append(ahead[call.edge.target] & at_home & ~(sets[call.edge.source] | call.callee.own))
        once_each = sum(variables.bit_count() for variables in blamed) > _MOST_BLAMED_CALLS
        calls: dict[int, list[Edge]] = {}
        told = 0
        for call, variables in zip(self.graph.calls, blamed, strict=True):
            for index in members(variables & ~told):
                calls.setdefault(index, []).append(call.edge)
            told |= variables if once_each else 0
        for index, edges in calls.items():
            variable = self.analysis.method.variables[index]
            bit = variable.bit
            points = [] if budget.is_spent() else [read.point for read in captured if captured[read] & bit]
            for edge in edges:
                witness, legs = None, (Leg(bit, edge.target, point) for point in points)
                if not budget.is_spent() and (inside := next(filter(search.exists, legs), None)):
                    path = [*search.path(Leg(bit, ENTRY, edge.source)), edge, *search.path(inside)]
                    witness = budget.spend(search.witness(bit, path), search)
                assert edge.node is not None
                yield Offence(edge.node.start, variable.code, variable.name, witness)


def _unassigned_reads_ahead(graph: Graph, sets: list[int], reads: dict[Demand, int]) -> list[int]:
    """For each point, the variables that a path from there leaves unassigned until one of these reads."""
    ahead = [0] * graph.size
    for demand, variables in reads.items():
        ahead[demand.point] |= variables
    arriving: list[list[tuple[int, int]]] = [[] for _ in ahead]
    for edge in graph.edges:
        assigned = edge.assigns | edge.grants
        if edge.detour:
            passed = sets[edge.detour.exit]
            assigned |= passed if passed & UNREACHABLE else passed & ~edge.detour.own
        arriving[edge.target].append((edge.source, assigned))
    leading = [[source for source, _ in edges] for edges in arriving]
    order = settling_order(leading, [int(not variables) for variables in ahead])
    for point in (due := Sweeps(order, [demand.point for demand in reads])):
        for source, assigned in arriving[point]:
            if added := ahead[point] & ~(assigned | ahead[source]):
                ahead[source] |= added
                due.add(source)
    return ahead


def _first(variables: int) -> int:
    return variables & -variables
