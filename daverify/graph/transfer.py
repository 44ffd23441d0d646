"""What each edge does to a set, for definite assignment and for its dual."""

from collections.abc import Container
from typing import NamedTuple

from daverify.core.method import UNREACHABLE
from daverify.graph.flow import ENTRY, Edge, Graph


class Transfer(NamedTuple):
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
        self.incoming: list[list[Transfer]] = [[] for _ in range(graph.size)]

    def dependents(self) -> list[list[int]]:
        following: list[list[int]] = [[] for _ in self.incoming]
        for point, edges in enumerate(self.incoming):
            for edge in edges:
                following[edge.source].append(point)
                if edge.detour:
                    following[edge.detour[0]].append(point)
        return following

    def sweep_order(self) -> tuple[list[int], list[int]]:
        """The points that depend on the entry in reverse postorder, and the sources of backward edges."""
        following = self.dependents()
        postorder: list[int] = []
        looping: dict[int, None] = {}
        is_open = {ENTRY: True}
        stack = [(ENTRY, iter(following[ENTRY]))]
        while stack:
            point, targets = stack[-1]
            for target in targets:
                if target not in is_open:
                    is_open[target] = True
                    stack.append((target, iter(following[target])))
                    break
                if is_open[target]:
                    looping[point] = None
            else:
                is_open[point] = False
                postorder.append(stack.pop()[0])
        return postorder[::-1], list(looping)

    def iterate(self) -> list[int]:
        """The sets by plain iteration. They serve as evidence and for display, never as proof."""
        everything = (1 << self.width) - 1
        sets = [self.initial] + [everything] * (len(self.incoming) - 1)
        order, changed = self.sweep_order()[0][1:], True
        while changed:
            changed = False
            for point in order:
                value = everything
                for source, adds, removes, detour in self.incoming[point]:
                    passed, own = (sets[detour[0]], detour[1]) if detour else (0, 0)
                    if not (sets[source] | passed) & UNREACHABLE:
                        value &= (sets[source] | passed & ~own) & ~removes | adds
                changed |= value != sets[point]
                sets[point] = value
        return sets


def assignment_flow(graph: Graph, without_stores: Container[Edge] = ()) -> Flow:
    flow = Flow(graph, 0)
    for edge in graph.edges:
        detour = (edge.detour.exit, edge.detour.own) if edge.detour else None
        adds = 0 if edge in without_stores else edge.assigns | edge.grants
        flow.incoming[edge.target].append(Transfer(edge.source, adds, 0, detour))
    return flow


def unassignment_flow(graph: Graph, variables: int) -> Flow:
    """A detour counts as a plain edge: in Java a cautious edge from its end brings what it stores."""
    flow = Flow(graph, graph.everything & ~UNREACHABLE)
    for edge in graph.edges:
        transfer = Transfer(edge.source, edge.resets & variables, edge.assigns & variables, None)
        flow.incoming[edge.target].append(transfer)
    return flow
