"""The graph builder's vocabulary: steps, joins, and jumps that wait for their target."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from daverify.analyses.assignment.graph.flow import DEAD, ENTRY, Detour, Edge, Graph
from daverify.ir.method import UNREACHABLE
from daverify.ir.record import record
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Label, Node

_N = TypeVar("_N", bound=Node)


@record
class Exit:
    """An edge whose target is not known yet."""

    point: int
    node: Node | None = None
    kind: str = ""
    outcome: bool | None = None
    resets: int = 0


Pending = dict[Label, list[Exit]]
Region = tuple[Pending, dict[Label, int]]


class Wiring:
    def __init__(self, graph: Graph, rules: RuleSet) -> None:
        self.graph = graph
        self.rules = rules
        self.pending: Pending = {}
        self.placed: dict[Label, int] = {}
        self.declared = 0
        self.anchor = ENTRY

    def step(
        self,
        source: int,
        kind: str = "",
        node: Node | None = None,
        resets: int = 0,
        detour: Detour | None = None,
    ) -> int:
        if source == DEAD:
            return DEAD
        target = self.graph.point()
        self.graph.edges.append(Edge(source, target, kind, node, 0, 0, resets, detour))
        return target

    def connect(self, exits: Iterable[Exit], target: int) -> int:
        self.graph.edges += [
            Edge(way.point, target, way.kind, way.node, 0, 0, way.resets)
            for way in exits
            if way.point != DEAD
        ]
        return target

    def merge(self, exits: list[Exit]) -> int:
        live = [way for way in exits if way.point != DEAD]
        if not live:
            return DEAD
        if len(live) == 1 and not live[0].kind:
            return live[0].point
        return self.connect(live, self.graph.point())

    def join(self, *points: int) -> int:
        live = [point for point in points if point != DEAD]
        if len(live) < 2:
            return live[0] if live else DEAD
        target = self.graph.point()
        self.graph.edges += [Edge(point, target) for point in live]
        return target

    # Jumps

    def leave(self, label: Label, jump: Exit) -> int:
        self.pending.setdefault(label, []).append(jump)
        return DEAD

    def land(self, label: Label, fallen: int = DEAD) -> int:
        return self.merge([Exit(fallen), *self.pending.pop(label, [])])

    def place(self, labels: list[Label], *fallen: int) -> int:
        """A `goto` may come later, so the point exists even if nothing leads to it yet."""
        point = self.connect(map(Exit, fallen), self.graph.point())
        self.placed.update(dict.fromkeys(labels, point))
        return point

    def open_region(self) -> Region:
        outer = self.pending, self.placed
        self.pending, self.placed = {}, {}
        return outer

    def close_region(self, outer: Region) -> Pending:
        """Connects the gotos that stay inside the region, and returns the jumps that leave it."""
        for label, point in self.placed.items():
            self.connect(self.pending.pop(label, []), point)
        leaving = self.pending
        self.pending, self.placed = outer
        return leaving

    def run_finally(self, source: int, finalizer: Node, detour: Detour) -> int:
        if DEAD in (detour.entry, detour.exit):
            return DEAD
        target = self.step(source, "finally", finalizer, detour=detour)
        if self.rules.checks_dead_code:
            # JLS 16 lets unassignment flow on from the block's end, however the block was entered.
            target = self.graph.point() if target == DEAD else target
            self.graph.edges.append(Edge(detour.exit, target, "cautious", finalizer, grants=self.declared))
        return target

    # Java's dead code

    def revive(self, point: int, node: Node) -> int:
        """JLS 16 checks dead code, with the variables declared before it both assigned and unassigned."""
        if not self.rules.checks_dead_code:
            return point
        if point == DEAD:
            point, variables = self.graph.point(), self.graph.everything & ~UNREACHABLE
            self.graph.edges.append(Edge(self.anchor, point, "unreached", node, 0, self.declared, variables))
        self.graph.marks.revived[node] = point
        return point

    def anchored(self, rule: Callable[[_N, int], int], node: _N, entry: int) -> int:
        """Dead code is entered from the start of its part of a `try`, so no path skips a detour's entry."""
        outer, self.anchor = self.anchor, entry
        end = rule(node, entry)
        self.anchor = outer
        return end
