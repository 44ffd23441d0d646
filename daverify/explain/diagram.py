"""A flow graph as people draw it: boxes of consecutive statements, and links between them.

The proof's graph has bare points, and its actions stand on the edges. Here each action is a row of a box.
A `return` ends its box, so the edges to the exit are left out.
"""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from daverify.analyses.assignment.analysis import Analysis
from daverify.analyses.assignment.graph.flow import ENTRY, RULE_KINDS, Edge, Graph
from daverify.explain.rows import Row, place_rows
from daverify.ir import tree
from daverify.ir.tree import Node
from daverify.source.text import Source

_ACTIONS = ("store", "call")
_BRANCHES = ("true", "false", "item", "done")
_LABELS = {
    **{kind: kind for kind in _BRANCHES},
    "unmatched": "no match",
    "catch": "throws",
    "throw": "throws",
    "lambda": "later",
    "enter": "calls",
    "unreached": "checked",
    "cautious": "by rule",
}
# These leave from the row that causes them, while control also goes on past it.
_SIDEWAYS = ("catch", "throw", "lambda", "enter")


@dataclass(eq=False)
class Link:
    source: "Box"
    target: "Box"
    # The point whose sets hold along it.
    point: int
    kind: str = ""

    @property
    def label(self) -> str:
        return _LABELS.get(self.kind, "")

    @property
    def is_indirect(self) -> bool:
        return self.kind in (*_SIDEWAYS, *RULE_KINDS)


@dataclass(eq=False)
class Box:
    rows: list[Row] = field(default_factory=list)
    leaving: list[Link] = field(default_factory=list)
    arriving: list[Link] = field(default_factory=list)


class _Spot(NamedTuple):
    box: Box
    point: int
    depth: int


class Diagram:
    """`boxes` starts with the entry's, and leaves out code that the graph does not reach."""

    def __init__(self, analysis: Analysis, source: Source) -> None:
        routine, graph = analysis.method.routine, analysis.graph
        assert routine is not None
        self._owner, at_point = place_rows(routine, graph, source)
        self.boxes: list[Box] = []
        self._action_rows: dict[Edge, Row] = {}
        self._ways: dict[Edge, list[Link]] = {}
        # Until they are merged, each row has a box, and the rows at one point form a chain.
        self._chains: dict[int, list[Link]] = {}
        self._spots: dict[Row, _Spot] = {}
        edges = _drawn_edges(graph)
        acting = {self.row_of(edge.node) for edge in edges if edge.kind in _ACTIONS}
        self._starts = {
            point: self._chain(point, [row for row in at_point[point] if row not in acting])
            for point in dict.fromkeys([ENTRY, *[edge.target for edge in edges]])
        }
        for edge in sorted(edges, key=lambda edge: edge.kind in _SIDEWAYS):
            self._draw(edge)
        self._simplify()
        self.links = [link for box in self.boxes for link in box.leaving]

    def row_of(self, node: Node | None) -> Row | None:
        return self._owner.get(node) if node else None

    def row_on(self, edge: Edge) -> Row | None:
        return self._action_rows.get(edge) or self.row_of(edge.node)

    def links_along(self, edge: Edge) -> list[Link]:
        """Like `links_up_to`, it includes links that have vanished inside a box."""
        return self._ways.get(edge, [])

    def links_up_to(self, row: Row | None) -> list[Link]:
        """From the row's point to the row."""
        spot = self._spots.get(row) if row else None
        return self._chains[spot.point][: spot.depth] if spot else []

    def _box(self, *rows: Row) -> Box:
        self.boxes.append(Box(list(rows)))
        return self.boxes[-1]

    def _chain(self, point: int, rows: list[Row]) -> Box:
        boxes = [self._box(), *map(self._box, rows)]
        self._chains[point] = [_link(one, other, point) for one, other in pairwise(boxes)]
        self._spots |= {row: _Spot(boxes[depth], point, depth) for depth, row in enumerate(rows, 1)}
        return boxes[0]

    def _draw(self, edge: Edge) -> None:
        row, chain, target = self.row_of(edge.node), self._chains[edge.source], self._starts[edge.target]
        source = chain[-1].target if chain else self._starts[edge.source]
        kind = edge.kind
        if kind in _SIDEWAYS:
            spot = self._spots.get(row.opener or row) if row else None
            if spot and (spot.point == edge.source or edge.kind in ("lambda", "enter")):
                source, chain = spot.box, self._chains[spot.point][: spot.depth]
            else:
                source, chain = self._starts[edge.source], []
        elif row and edge.kind == "finally":
            row = Row(row.node, "run the finally block", row.order, "note")
        elif row and edge.kind in _BRANCHES:
            is_test = not isinstance(row.node, tree.Catch)
            row.kind, kind = ("test", kind) if is_test else (row.kind, "")
        if row and edge.kind in (*_ACTIONS, "finally"):
            row.assigns |= edge.assigns
            self._action_rows[edge], box = row, self._box(row)
            self._spots[row] = _Spot(box, edge.source, len(chain))
            self._ways[edge] = [*chain, _link(source, box, edge.source), _link(box, target, edge.target)]
        else:
            self._ways[edge] = [*chain, _link(source, target, edge.source, kind)]

    def _simplify(self) -> None:
        gone = set()
        for box in self.boxes:
            while box not in gone and _runs_on(box):
                absorbed = box.leaving[0].target
                repeats = bool(box.rows and absorbed.rows and _same_text(box.rows[-1], absorbed.rows[0]))
                if repeats:
                    self._fold(absorbed.rows[0], box.rows[-1])
                box.rows += absorbed.rows[repeats:]
                box.leaving = absorbed.leaving
                for link in box.leaving:
                    link.source = box
                gone.add(absorbed)
        for box in self.boxes:
            if box not in gone and _is_only_a_join(box):
                _bypass(box)
                gone.add(box)
        self.boxes = [box for box in self.boxes if box not in gone]

    @staticmethod
    def _fold(row: Row, into: Row) -> None:
        into.assigns |= row.assigns
        into.kind = row.kind


def _same_text(one: Row, other: Row) -> bool:
    return (one.node.start, one.text) == (other.node.start, other.text)


def _drawn_edges(graph: Graph) -> list[Edge]:
    """Those that the entry leads to. A body is "checked" only if nothing else enters it."""
    leaving = graph.outgoing()
    drawn: set[Edge] = set()
    reached, waiting, postponed = {ENTRY}, list(leaving[ENTRY]), list[Edge]()
    while waiting or postponed:
        is_last_resort = not waiting
        edge = (waiting or postponed).pop()
        if edge.kind == "suspend" or (edge.kind == "jump" and isinstance(edge.node, tree.Return)):
            continue
        if edge.kind == "unreached" and not is_last_resort:
            postponed.append(edge)
        elif not (is_last_resort and edge.target in reached):
            drawn.add(edge)
            if edge.target not in reached:
                reached.add(edge.target)
                waiting += leaving[edge.target]
    return [edge for edge in graph.edges if edge in drawn]


def _link(source: Box, target: Box, point: int, kind: str = "") -> Link:
    link = Link(source, target, point, kind)
    source.leaving.append(link)
    target.arriving.append(link)
    return link


def _runs_on(box: Box) -> bool:
    if len(box.leaving) != 1:
        return False
    [link] = box.leaving
    return not link.label and link.target is not box and len(link.target.arriving) == 1


def _is_only_a_join(box: Box) -> bool:
    return not box.rows and len(box.leaving) <= 1 and not any(k.label or k.target is box for k in box.leaving)


def _bypass(box: Box) -> None:
    for onward in box.leaving:
        onward.target.arriving.remove(onward)
        onward.target.arriving += box.arriving
        for link in box.arriving:
            link.target = onward.target
    if not box.leaving:
        for link in box.arriving:
            link.source.leaving.remove(link)
