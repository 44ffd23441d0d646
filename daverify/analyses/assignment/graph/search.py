"""Witnesses: short real paths, found by breadth-first search so that they are the same on every run."""

from collections import defaultdict, deque
from functools import lru_cache, partial
from typing import NamedTuple

from daverify.analyses.assignment.graph.flow import ENTRY, RULE_KINDS, Edge, Graph
from daverify.ir.method import UNREACHABLE
from daverify.ir.tree import Node

# A search can hold every point, so only the latest few are kept.
_KEPT_SEARCHES = 8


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


class _Frontier:
    """A search for one variable. It stops at what is asked for, and goes on from there the next time."""

    def __init__(self, leaving: list[list[Edge]], exits: dict[int, int], origin: int) -> None:
        """A search from elsewhere than `origin` is for the way through a detour, and looks no further."""
        self._exits, self._origin = exits, origin
        self.steps = 0
        self.last_edge: dict[Leg, Edge | None] = {}
        self._leaving = leaving
        self._waiting: dict[Leg, list[tuple[Leg, Edge]]] = defaultdict(list)
        self._real: deque[tuple[Leg, Edge | None]] = deque()
        self._by_rule: deque[tuple[Leg, Edge | None]] = deque()

    def reaches(self, wanted: Leg) -> bool:
        self._real.append((wanted._replace(end=wanted.start), None))
        while wanted not in self.last_edge and (queue := self._real or self._by_rule):
            leg, last = queue.popleft()
            if leg not in self.last_edge:
                self.last_edge[leg] = last
                self._extend(leg)
        return wanted in self.last_edge

    def _extend(self, leg: Leg) -> None:
        self._real += self._waiting.pop(leg, ())
        is_detour = leg.start != self._origin
        if is_detour and leg.end == self._exits[leg.start]:
            return
        self.steps += len(self._leaving[leg.end])
        for edge in self._leaving[leg.end]:
            if (edge.assigns | edge.grants) & leg.variable or (is_detour and edge.kind == "enter"):
                continue
            onward = Leg(leg.variable, leg.start, edge.target), edge
            if edge.detour and (inside := leg_through(edge, leg.variable)) not in self.last_edge:
                self._waiting[inside].append(onward)
                self._real.append((inside._replace(end=inside.start), None))
            else:
                # From a finally block that an exception entered, only a rule leads back out.
                by_rule = edge.kind in RULE_KINDS or (is_detour and edge.kind == "throw")
                (self._by_rule if by_rule else self._real).append(onward)


class PathSearch:
    """Paths that never assign a variable. Edges that no run takes are tried last."""

    def __init__(self, graph: Graph) -> None:
        leaving = graph.outgoing()
        exits = self._exits = {edge.detour.entry: edge.detour.exit for edge in graph.edges if edge.detour}
        self._frontiers = lru_cache(_KEPT_SEARCHES)(
            lambda variable, origin: _Frontier(leaving, exits, origin)
        )
        self.steps = 0

    def _frontier(self, leg: Leg) -> _Frontier:
        return self._frontiers(leg.variable, ENTRY if self._exits.get(leg.start) == leg.end else leg.start)

    def exists(self, leg: Leg) -> bool:
        frontier = self._frontier(leg)
        before, found = frontier.steps, frontier.reaches(leg)
        self.steps += frontier.steps - before
        return found

    def path(self, leg: Leg) -> list[Edge]:
        if not self.exists(leg):
            raise LookupError("the sets promise a path that the graph does not have")
        edges, last_edge = [], self._frontier(leg).last_edge
        while edge := last_edge[leg]:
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


_State = tuple[int, bool]
_Arrival = tuple[Edge, bool] | None


def repeats_around(edge: Edge, loop: Node | None) -> bool:
    """Whether the edge starts another round of `loop`, or of a loop around it."""
    repeated = edge.node if edge.kind == "repeat" else None
    return bool(repeated and loop and repeated.start <= loop.start and loop.end <= repeated.end)


class _StoreFrontier:
    """Second rounds come last, that of `loop` before those around it, since javac's error depends on them."""

    def __init__(self, leaving: list[list[Edge]], variable: int, loop: Node | None) -> None:
        self._leaving, self._variable, self._loop = leaving, variable, loop
        self.last: dict[_State, _Arrival] = {}
        self._queues: list[deque[tuple[_State, _Arrival]]] = [deque() for _ in range(4)]
        self._queues[0].append(((ENTRY, False), None))

    def advance_to(self, wanted: _State) -> int:
        """Returns the number of steps that it took."""
        variable, loop, steps = self._variable, self._loop, 0
        while wanted not in self.last and (queue := next(filter(None, self._queues), None)):
            state, last = queue.popleft()
            if state in self.last:
                continue
            self.last[state] = last
            point, stored = state
            steps += len(self._leaving[point])
            for edge in self._leaving[point]:
                now = (stored or bool(edge.assigns & variable)) and not edge.resets & variable
                rank = 2 + (edge.node is not loop) if repeats_around(edge, loop) else edge.kind in RULE_KINDS
                self._queues[rank].append(((edge.target, now), (edge, stored)))
        return steps


class StoreSearch:
    """Paths on which a variable is assigned and not declared anew afterwards."""

    def __init__(self, graph: Graph) -> None:
        self._frontier = lru_cache(_KEPT_SEARCHES)(partial(_StoreFrontier, graph.outgoing()))
        self.steps = 0

    def path(self, variable: int, point: int, loop: Node | None = None) -> list[Edge]:
        frontier, state, edges = self._frontier(variable, loop), (point, True), []
        self.steps += frontier.advance_to(state)
        while last := frontier.last[state]:
            edge, stored = last
            edges.append(edge)
            state = edge.source, stored
        return edges[::-1]
