"""The rows of a diagram: one for each largest piece of the tree that runs straight through."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import count
from unicodedata import east_asian_width

from daverify.analyses.assignment.graph.flow import DEAD, ENTRY, Graph
from daverify.analyses.assignment.narration import quote
from daverify.explain.rules import parts
from daverify.ir import tree
from daverify.ir.tree import Node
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
_LONGEST_ROW = 32


@dataclass(eq=False)
class Row:
    """`kind` is "step", "test", "exit", or "note" for words that are not the source's."""

    node: Node
    text: str
    order: int
    kind: str = "step"
    assigns: int = 0
    # For a `catch` or a `finally`: the row of its `try`.
    opener: "Row | None" = None

    @property
    def columns(self) -> int:
        return len(self.text) + sum(east_asian_width(character) in "WF" for character in self.text)


def place_rows(
    routine: tree.Routine, graph: Graph, source: Source
) -> tuple[dict[Node, Row], dict[int, list[Row]]]:
    """The row that stands for each node, and the rows at each point in the order they run."""
    rows = _Rows(routine, graph, source)
    return rows.owner, rows.at


class _Rows:
    def __init__(self, routine: tree.Routine, graph: Graph, source: Source) -> None:
        self._marks = graph.marks
        self._source = source
        self._order = count()
        self._straight: dict[Node, bool] = {}
        for node in reversed(list(tree.walk(routine))):
            self._straight[node] = self._runs_straight(node)
        self._last: Row | None = None
        self.owner: dict[Node, Row] = {}
        self.at: dict[int, list[Row]] = defaultdict(list)
        self._add(routine, ENTRY, "entry")
        self._visit(routine)

    def _runs_straight(self, node: Node) -> bool:
        if isinstance(node, tree.Then) and node in self._marks.true and node.result.start > node.start:
            return False  # A pattern and its guard get a row each.
        parts_do = all(map(self._straight.__getitem__, tree.children(node)))
        return isinstance(node, tree.Closure) or (isinstance(node, _STRAIGHT) and parts_do)

    def _add(self, node: Node, point: int, note: str | None = None) -> Row:
        text = _fitted(note or quote(self._source, node))
        kind = "note" if note else "exit" if isinstance(node, tree.Return | tree.Throw) else "step"
        row = Row(node, text, next(self._order), kind)
        if node.start < node.end or note:
            self.at[point].append(row)
        self.owner.setdefault(node, row)
        return row

    def _visit(self, node: Node) -> None:
        before = self._marks.before.get(node, DEAD)
        if self._straight[node]:
            row = self._add(node, DEAD if isinstance(node, tree.Declare) else before)
            self._name_bindings(row)
            self._claim(node, row)
            return
        self._open(node, before)
        if isinstance(node, tree.Catch) and node.test and _only_binds(node.test):
            self._claim(node.test, self.owner[node])
            self._visit(node.body)
            return
        for child, _ in parts(node):
            if isinstance(node, tree.TryFinally) and child is node.finalizer:
                self.owner[child] = self._add(child, self._marks.before[child], "finally")
                self.owner[child].opener = self.owner.get(node) or self.owner[node.body]
            self._visit(child)
        self._close(node)

    def _name_bindings(self, row: Row) -> None:
        """A pattern gives two rows with the same text: the test, and then what it assigns."""
        if self._last and (self._last.node.start, self._last.node.end) == (row.node.start, row.node.end):
            names = [node.name for node in tree.walk(row.node) if isinstance(node, tree.Assign)]
            row.text = _fitted(f"bind {', '.join(names)}") if names else row.text
        self._last = row

    def _claim(self, node: Node, row: Row) -> None:
        self.owner.setdefault(node, row)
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
            case tree.TryCatch():
                for catch in node.catches:
                    self.owner[catch].opener = self.owner[node]
            case tree.Switch() if self._straight[node.value]:
                self._reword(node.value, "switch")
            case tree.Loop(each=True):
                self._reword(node.test, "next in")
            case tree.Routine() if (end := self._marks.after[node.body]) != DEAD:
                self.owner |= dict.fromkeys(node.checks, self._add(Node(node.end - 1, node.end), end, "end"))
            case tree.Return(value=Node() as value) | tree.Throw(value=Node() as value):
                row = self._add(node, self._marks.after[value])
                self.owner |= dict.fromkeys(node.checks if isinstance(node, tree.Return) else (), row)
            case tree.Evaluate(expression=last) if last.end >= node.end - 1 and _ends_in_store(last):
                pass
            case tree.Evaluate() | tree.Assign():
                self._add(node, self._marks.after[node])
            case tree.Operation() if node in self._marks.true and node in self._marks.after:
                self._add(node, self._marks.after[node])

    def _reword(self, node: Node, lead: str) -> None:
        row = self.owner[node]
        row.text, row.kind = _fitted(f"{lead} {quote(self._source, node)}"), "test"


def _only_binds(test: Node) -> bool:
    """The test of a `catch (E e)` with no filter assigns `e`, and decides nothing."""
    leaves = [node for node in tree.walk(test) if not any(tree.children(node))]
    return all(isinstance(leaf, tree.Declare | tree.Assign | tree.Constant) for leaf in leaves)


def _fitted(text: str) -> str:
    text = safe(text)
    return text if len(text) <= _LONGEST_ROW else f"{text[: _LONGEST_ROW - 1]}…"


def _ends_in_store(node: Node) -> bool:
    while isinstance(node, tree.Operation) and node.operands:
        node = node.operands[-1]
    return isinstance(node, tree.Assign)
