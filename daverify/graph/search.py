"""Witnesses: short real paths, found by breadth-first search so that they are the same on every run."""

from collections import defaultdict, deque
from collections.abc import Iterator
from typing import NamedTuple

from daverify.core.method import UNREACHABLE
from daverify.core.tree import Node
from daverify.graph.flow import ENTRY, RULE_KINDS, Edge, Graph


class Leg(NamedTuple):
    """A path from `start` to `end` that does not assign `variable`."""

    variable: int
    start: int
    end: int


class Witness(NamedTuple):
    """A path from the entry, and the path that it takes through each detour, inner ones first."""

    variable: int
    path: list[Edge]
    detours: dict[Leg, list[Edge]]


def leg_through(edge: Edge, variable: int) -> Leg:
    """A callee's own variables are not the caller's, so for those any way through will do."""
    assert edge.detour is not None
    return Leg(UNREACHABLE if variable & edge.detour.own else variable, edge.detour.entry, edge.detour.exit)


class PathSearch:
    """Paths that never assign a variable. Edges that no run takes are tried last."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._leaving = graph.outgoing()
        self._last_edge: dict[Leg, Edge | None] = {}
        self._waiting: dict[Leg, list[tuple[Leg, Edge]]] = defaultdict(list)

    def exists(self, leg: Leg) -> bool:
        origin = Leg(leg.variable, leg.start, leg.start)
        if origin not in self._last_edge:
            self._explore(origin)
        return leg in self._last_edge

    def path(self, leg: Leg) -> list[Edge]:
        if not self.exists(leg):
            raise LookupError("the sets promise a path that the graph does not have")
        edges = []
        while edge := self._last_edge[leg]:
            edges.append(edge)
            leg = Leg(leg.variable, leg.start, edge.source)
        return edges[::-1]

    def witness(self, variable: int, path: list[Edge]) -> Witness:
        detours: dict[Leg, list[Edge]] = {}

        def collect(edges: list[Edge], avoided: int) -> None:
            for leg in [leg_through(edge, avoided) for edge in edges if edge.detour]:
                if leg not in detours:
                    inside = self.path(leg)
                    collect(inside, leg.variable)
                    detours[leg] = inside

        collect(path, variable)
        return Witness(variable, path, detours)

    def _explore(self, origin: Leg) -> None:
        real: deque[tuple[Leg, Edge | None]] = deque([(origin, None)])
        by_rule: deque[tuple[Leg, Edge | None]] = deque()
        while real or by_rule:
            leg, last = (real or by_rule).popleft()
            if leg in self._last_edge:
                continue
            self._last_edge[leg] = last
            real += self._waiting.pop(leg, ())
            for edge in self._leaving[leg.end]:
                if (edge.assigns | edge.grants) & leg.variable:
                    continue
                onward = Leg(leg.variable, leg.start, edge.target), edge
                if edge.detour and (inside := leg_through(edge, leg.variable)) not in self._last_edge:
                    self._waiting[inside].append(onward)
                    real.append((Leg(inside.variable, inside.start, inside.start), None))
                else:
                    (by_rule if edge.kind in RULE_KINDS else real).append(onward)


_State = tuple[int, bool]


class StoreSearch:
    """Paths on which `variable` is assigned and not declared anew afterwards."""

    def __init__(self, graph: Graph, variable: int, loop: Node | None = None) -> None:
        """Second rounds come last, that of `loop` before the others, since javac's error depends on them."""
        leaving = graph.outgoing()
        self._last: dict[_State, tuple[Edge, bool] | None] = {}
        queues: list[deque[tuple[_State, tuple[Edge, bool] | None]]] = [deque() for _ in range(4)]
        queues[0].append(((ENTRY, False), None))
        while queue := next(filter(None, queues), None):
            state, last = queue.popleft()
            if state in self._last:
                continue
            self._last[state] = last
            point, stored = state
            for edge in leaving[point]:
                now = (stored or bool(edge.assigns & variable)) and not edge.resets & variable
                rank = 2 + (edge.node is not loop) if edge.kind == "repeat" else int(edge.kind in RULE_KINDS)
                queues[rank].append(((edge.target, now), (edge, stored)))

    def path(self, point: int) -> list[Edge]:
        return list(self._backwards((point, True)))[::-1]

    def _backwards(self, state: _State) -> Iterator[Edge]:
        while last := self._last[state]:
            edge, stored = last
            yield edge
            state = edge.source, stored
