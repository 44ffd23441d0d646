"""Why a variable is assigned: the assignments that together cover every path to a point."""

from collections.abc import Sequence

from daverify.analyses.assignment.graph.flow import Edge, Graph
from daverify.analyses.assignment.graph.transfer import Flow
from daverify.explain.unassigned import arriving_edges
from daverify.ir.method import UNREACHABLE, members


class Covers:
    """An assignment counts where it makes its variable definitely assigned, and for as long as that lasts.

    So `x = 1; if (b) x = 2;` is covered by the first alone, and `if (b) x = 1; x = 2;` by the second. A
    *cause* is such an edge with one of its variables, and each point has a mask of the causes that reach it.
    """

    def __init__(self, graph: Graph, flow: Flow, assigned: Sequence[int]) -> None:
        self._assigned = assigned
        self._causes: list[Edge] = []
        self._of_variable = [0] * graph.width
        self._of_set: dict[int, int] = {}
        self._made: dict[Edge, int] = {}
        for edge in graph.edges:
            for index in members(edge.assigns & ~assigned[edge.source]):
                cause = 1 << len(self._causes)
                self._causes.append(edge)
                self._of_variable[index] |= cause
                self._made[edge] = self._made.get(edge, 0) | cause
        self._reaching = [0] * (graph.size + 1)  # The last place stands for DEAD.
        arriving, order, changed = arriving_edges(graph), flow.order(), True
        while changed:
            changed = False
            for point in order:
                reaching = 0
                for edge in arriving[point]:
                    reaching |= self._along(edge)
                changed |= reaching != self._reaching[point]
                self._reaching[point] = reaching

    def at(self, point: int, variables: int) -> list[Edge]:
        """In source order. There are none where no run arrives."""
        # `members` skips bit 0, which is a cause like any other here.
        found = members((self._reaching[point] & self._causes_of(variables)) << 1)
        edges = dict.fromkeys(self._causes[index] for index in found)
        return sorted(edges, key=lambda edge: edge.node.start if edge.node else 0)

    def _along(self, edge: Edge) -> int:
        before = self._assigned[edge.source]
        if before & UNREACHABLE or edge.grants:
            return 0
        causes, after = self._reaching[edge.source] | self._made.get(edge, 0), before | edge.assigns
        if edge.detour:
            gained = self._assigned[edge.detour.exit] & ~before & ~edge.detour.own
            causes |= self._reaching[edge.detour.exit] & self._causes_of(gained)
            after |= gained
        return causes & ~self._causes_of(after & ~self._assigned[edge.target])

    def _causes_of(self, variables: int) -> int:
        if variables not in self._of_set:
            self._of_set[variables] = sum(self._of_variable[index] for index in members(variables))
        return self._of_set[variables]
