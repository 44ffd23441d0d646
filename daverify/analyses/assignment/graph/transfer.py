"""What each edge does to a set, for definite assignment and for its dual."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.graph.flow import ENTRY, Edge, Graph
from daverify.analyses.assignment.graph.order import Sweeps, settling_order
from daverify.ir.method import UNREACHABLE

_MOST_POINTS_IN_ANY_ORDER = 300


class Transfer(NamedTuple):
    """A plain tuple of these will do, and is quicker to make."""

    source: int
    adds: int
    removes: int
    # The exit and the own variables of a `Detour`.
    detour: tuple[int, int] | None


class Flow:
    """set(target) = ⋂ over its edges of ((set(source) ∪ the detour's) ∖ removes) ∪ adds."""

    def __init__(self, graph: Graph, initial: int) -> None:
        self.width = graph.width
        self.initial = initial
        self.incoming: list[list[tuple[int, int, int, tuple[int, int] | None]]] = [
            [] for _ in range(graph.size)
        ]
        # The builder numbers points as it meets them, which only calls and many gotos make a poor order.
        self._is_in_order = graph.size <= _MOST_POINTS_IN_ANY_ORDER and not graph.calls

    def dependents(self) -> list[list[int]]:
        following: list[list[int]] = [[] for _ in self.incoming]
        for point, edges in enumerate(self.incoming):
            for source, _, _, detour in edges:
                following[source].append(point)
                if detour:
                    following[detour[0]].append(point)
        return following

    def order(self) -> Sequence[int]:
        """The points from the entry on, so that few edges lead backward."""
        if self._is_in_order:
            return range(len(self.incoming))
        needs = [2 if len(edges) == 1 and edges[0][3] else 1 for edges in self.incoming]
        needs[ENTRY] = 0
        return settling_order(self.dependents(), needs)

    def iterate(self) -> list[int]:
        """The sets by plain iteration. They serve as evidence and for display, never as proof."""
        everything, following = (1 << self.width) - 1, self.dependents()
        sets = [self.initial] + [everything] * (len(self.incoming) - 1)
        for point in (due := Sweeps(self.order(), following[ENTRY])):
            value = everything
            for source, adds, removes, detour in self.incoming[point]:
                passed, own = (sets[detour[0]], detour[1]) if detour else (0, 0)
                if not (sets[source] & UNREACHABLE or passed & UNREACHABLE):
                    value &= (sets[source] | passed & ~own) & ~removes | adds
            if value != sets[point]:
                sets[point] = value
                for target in following[point]:
                    due.add(target)
        return sets


def assignment_flow(graph: Graph, without_stores: Container[Edge] = ()) -> Flow:
    flow = Flow(graph, 0)
    for edge in graph.edges:
        detour = (edge.detour.exit, edge.detour.own) if edge.detour else None
        adds = 0 if edge in without_stores else edge.assigns | edge.grants
        flow.incoming[edge.target].append((edge.source, adds, 0, detour))
    return flow


def unassignment_flow(graph: Graph, variables: int, without: Container[Edge] = ()) -> Flow:
    """A detour counts as a plain edge: in Java a cautious edge from its end brings what it stores."""
    flow = Flow(graph, graph.everything & ~UNREACHABLE)
    for edge in graph.edges:
        if edge not in without:
            transfer = edge.source, edge.resets & variables, edge.assigns & variables, None
            flow.incoming[edge.target].append(transfer)
    return flow
