"""The reads and stores that the sets do not allow, each with its witness."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from daverify.certificate.format import WITNESS_POINTS
from daverify.core.method import members
from daverify.graph.flow import ENTRY, Demand, Edge, Store
from daverify.graph.search import Leg, PathSearch, StoreSearch, Witness, repeats_around
from daverify.proof.analysis import Analysis
from daverify.proof.narration import ALREADY_ASSIGNED, ASSIGNED_IN_LOOP


class Offence(NamedTuple):
    """One error as the compiler would place it."""

    offset: int
    code: str
    name: str
    witness: Witness | None


class Violations:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.graph = analysis.graph
        self._points_left = WITNESS_POINTS
        claimed = analysis.assigned.claimed
        failing = [demand for demand in self.graph.demands if demand.read.needs & ~claimed[demand.point]]
        self.reads = {demand: self._read_witness(demand) for demand in failing}
        self.stores = {store: self._store_witness(store) for store in self.graph.stores if self._twice(store)}

    def doubt(self) -> str | None:
        return next((demand.read.doubt for demand in self.reads if demand.read.doubt), None)

    def offences(self) -> list[Offence]:
        """In source order, once each."""
        found: list[Offence] = []
        captured: list[tuple[Demand, int]] = []
        for demand, witness in self.reads.items():
            read = demand.read
            if read.doubt:
                continue
            missing = read.needs & ~self.analysis.assigned.claimed[demand.point]
            outer = missing & ~demand.function.own if demand.function else 0
            captured += [(demand, index) for index in members(outer)]
            if missing != outer:
                found.append(Offence(read.start, read.code, read.name, witness))
        found += self._at_calls(captured)
        for store, witness in self.stores.items():
            path = witness.path if witness else self._store_path(store) if store.loop else []
            repeated = {edge.node for edge in path if repeats_around(edge, store.loop)}
            code = ASSIGNED_IN_LOOP if repeated == {store.loop} else ALREADY_ASSIGNED
            found.append(Offence(store.assign.start, code, store.assign.name, witness))
        distinct = {offence[:3]: offence for offence in reversed(found)}
        return [distinct[key] for key in sorted(distinct)]

    @cached_property
    def _search(self) -> PathSearch:
        return PathSearch(self.graph)

    @cached_property
    def _store_search(self) -> StoreSearch:
        return StoreSearch(self.graph)

    def _store_path(self, store: Store) -> list[Edge]:
        return self._store_search.path(self._twice(store), store.point, store.loop)

    def _twice(self, store: Store) -> int:
        assert self.analysis.unassigned is not None
        return _first(
            store.assign.targets & self.analysis.finals & ~self.analysis.unassigned.sets[store.point]
        )

    def _read_witness(self, demand: Demand) -> Witness | None:
        """None where only the rules reject the read, and once the method's witnesses are long enough."""
        variable = _first(demand.read.needs & ~self.analysis.assigned.sets[demand.point])
        if not variable or self._points_left <= 0:
            return None
        return self._spend(
            self._search.witness(variable, self._search.path(Leg(variable, ENTRY, demand.point)))
        )

    def _store_witness(self, store: Store) -> Witness | None:
        if self._points_left <= 0:
            return None
        return self._spend(Witness(self._twice(store), self._store_path(store), {}))

    def _spend(self, witness: Witness) -> Witness:
        self._points_left -= sum(1 + len(path) for path in [witness.path, *witness.detours.values()])
        return witness

    def _at_calls(self, captured: list[tuple[Demand, int]]) -> Iterator[Offence]:
        """Roslyn blames a local function's read of an outer variable on the call from the variable's body."""
        sets = self.analysis.assigned.sets
        readers: dict[int, list[Demand]] = {}
        for demand, index in captured:
            readers.setdefault(index, []).append(demand)
        for index, demands in readers.items():
            variable = self.analysis.method.variables[index]
            bit = variable.bit
            for call in self.graph.calls:
                edge, at_home = call.edge, not call.caller or call.caller.own & bit
                if not at_home or (sets[edge.source] | call.callee.own) & bit:
                    continue
                legs = (Leg(bit, edge.target, demand.point) for demand in demands)
                if inside := next(filter(self._search.exists, legs), None):
                    assert edge.node is not None
                    path = [
                        *self._search.path(Leg(bit, ENTRY, edge.source)),
                        edge,
                        *self._search.path(inside),
                    ]
                    yield Offence(
                        edge.node.start, variable.code, variable.name, self._search.witness(bit, path)
                    )


def _first(variables: int) -> int:
    return variables & -variables
