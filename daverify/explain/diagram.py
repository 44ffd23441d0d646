"""A flow graph as people draw it: boxes of consecutive statements, and links between them.

The proof's graph has bare points, and its actions stand on the edges. Here each action is a row of a box.
A `return` ends its box, so the edges to the exit are left out.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count

from daverify.core import tree
from daverify.core.tree import Node
from daverify.explain.rules import parts
from daverify.graph.flow import DEAD, ENTRY, RULE_KINDS, Edge, Graph
from daverify.proof.analysis import Analysis
from daverify.proof.narration import quote
from daverify.report.terminal import safe
from daverify.source.text import Source

_STRAIGHT = (
    tree.Operation,
    tree.Read,
    tree.Assign,
    tree.Declare,
    tree.Then,
    tree.Evaluate,
    tree.Call,
    tree.Suspend,
    tree.Constant,
    tree.Jump,
    tree.Return,
    tree.Throw,
)
_ACTIONS = ("store", "declare", "call")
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
_INDIRECT = ("catch", "throw", "lambda", "enter", *RULE_KINDS)
_LONGEST_ROW = 34


@dataclass(eq=False)
class Row:
    """`kind` is "step", "test", "exit", or "note" for words that are not the source's."""

    node: Node
    text: str
    order: int
    kind: str = "step"
    assigns: int = 0


@dataclass(eq=False)
class Link:
    source: "Box"
    target: "Box"
    # The edge that it starts with, and the point whose sets hold along it.
    edge: Edge
    point: int
    kind: str = ""

    @property
    def label(self) -> str:
        return _LABELS.get(self.kind, "")

    @property
    def is_indirect(self) -> bool:
        return self.kind in _INDIRECT


@dataclass(eq=False)
class Box:
    rows: list[Row] = field(default_factory=list)
    leaving: list[Link] = field(default_factory=list)
    arriving: list[Link] = field(default_factory=list)


class _Rows:
    """A row for each largest piece of the tree that runs straight through."""

    def __init__(self, routine: tree.Routine, graph: Graph, source: Source) -> None:
        self._marks = graph.marks
        self._source = source
        self._order = count()
        self._straight: dict[Node, bool] = {}
        for node in reversed(list(tree.walk(routine))):
            self._straight[node] = isinstance(node, tree.Closure) or (
                isinstance(node, _STRAIGHT) and all(map(self._straight.__getitem__, tree.children(node)))
            )
        self.owner: dict[Node, Row] = {}
        self.at: dict[int, list[Row]] = defaultdict(list)
        self._add(routine, ENTRY, "entry")
        self._visit(routine)

    def _add(self, node: Node, point: int, note: str | None = None) -> Row:
        text = safe(note or quote(self._source, node))
        text = text if len(text) <= _LONGEST_ROW else f"{text[: _LONGEST_ROW - 1]}…"
        kind = "note" if note else "exit" if isinstance(node, tree.Return | tree.Throw) else "step"
        row = Row(node, text, next(self._order), kind)
        if node.start < node.end or note:
            self.at[point].append(row)
        self.owner.setdefault(node, row)
        return row

    def _visit(self, node: Node) -> None:
        before = self._marks.before.get(node, DEAD)
        if self._straight[node]:
            self._claim(node, self._add(node, DEAD if isinstance(node, tree.Declare) else before))
            return
        self._open(node, before)
        for child, _ in parts(node):
            if isinstance(node, tree.TryFinally) and child is node.finalizer:
                self._add(child, self._marks.before[child], "finally")
            self._visit(child)
        self._close(node)

    def _claim(self, node: Node, row: Row) -> None:
        self.owner[node] = row
        if isinstance(node, tree.Closure):
            self._add(node.routine, self._marks.before[node.routine], f"in {quote(self._source, node)}")
            self._visit(node.routine)
            return
        for child in tree.children(node):
            self._claim(child, row)

    def _open(self, node: Node, before: int) -> None:
        match node:
            case tree.TryFinally(body=tree.TryCatch()):
                pass
            case tree.TryCatch() | tree.TryFinally():
                self._add(node, self._marks.before[node.body], "try")
            case tree.Case():
                self._add(node, before)
            case tree.Catch():
                self._add(node, before, quote(self._source, Node(node.start, node.body.start)))
            case tree.Labelled():
                self._add(node, self._marks.before[node.body], f"{node.label.name}:")
            case tree.LocalFunction():
                self._add(node, self._marks.before[node.routine], f"function {node.label.name}")

    def _close(self, node: Node) -> None:
        """What branches inside gets its own row where the branches have met again."""
        match node:
            case tree.Routine() if (end := self._marks.after[node.body]) != DEAD:
                self.owner |= dict.fromkeys(node.checks, self._add(Node(node.end - 1, node.end), end, "end"))
            case tree.Return(value=Node() as value) | tree.Throw(value=Node() as value):
                row = self._add(node, self._marks.after[value])
                self.owner |= dict.fromkeys(node.checks if isinstance(node, tree.Return) else (), row)
            case tree.Evaluate(expression=last) if last.end >= node.end - 1 and _ends_in_store(last):
                pass
            case tree.Evaluate() | tree.Assign():
                self._add(node, self._marks.after[node])
            case tree.Operation() | tree.Then() if node in self._marks.true and node in self._marks.after:
                self._add(node, self._marks.after[node])


def _ends_in_store(node: Node) -> bool:
    while isinstance(node, tree.Operation) and node.operands:
        node = node.operands[-1]
    return isinstance(node, tree.Assign)


class Diagram:
    """`boxes` starts with the entry's, and leaves out code that the graph does not reach."""

    def __init__(self, analysis: Analysis, source: Source) -> None:
        routine, graph = analysis.method.routine, analysis.graph
        assert routine is not None
        rows = _Rows(routine, graph, source)
        self._owner = rows.owner
        self._action_rows: dict[Edge, Row] = {}
        edges = _drawn_edges(graph)
        acting = {self._owner.get(edge.node) for edge in edges if edge.kind in _ACTIONS and edge.node}
        points = {
            point: Box([row for row in rows.at[point] if row not in acting])
            for point in dict.fromkeys([ENTRY, *[edge.target for edge in edges]])
        }
        self.boxes = list(points.values())
        for edge in edges:
            self._draw(edge, points[edge.source], points[edge.target])
        self._simplify()
        self.links = [link for box in self.boxes for link in box.leaving]

    def row_of(self, node: Node | None) -> Row | None:
        return self._owner.get(node) if node else None

    def row_on(self, edge: Edge) -> Row | None:
        return self._action_rows.get(edge) or self.row_of(edge.node)

    def _draw(self, edge: Edge, source: Box, target: Box) -> None:
        row = self.row_of(edge.node)
        if row and edge.kind == "finally":
            row = Row(row.node, "run the finally block", row.order, "note")
        elif row and edge.kind in _BRANCHES:
            row.kind = "test"
        if row and edge.kind in (*_ACTIONS, "finally"):
            row.assigns |= edge.assigns
            self._action_rows[edge] = row
            self.boxes.append(Box([row]))
            _link(Link(source, self.boxes[-1], edge, edge.source))
            _link(Link(self.boxes[-1], target, edge, edge.target))
        else:
            _link(Link(source, target, edge, edge.source, edge.kind))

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


def _link(link: Link) -> None:
    link.source.leaving.append(link)
    link.target.arriving.append(link)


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
