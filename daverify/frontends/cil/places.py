"""What the offsets in a core tree count: bytes of IL, or characters of a listing."""

from collections.abc import Callable, Iterable

from daverify.formats.assembly.bodies import Body
from daverify.frontends.cil.graph import Graph, Node, Scope

Span = tuple[int, int]


class Places:
    """Offsets in the IL. The copies of an instruction share theirs."""

    def __init__(self, body: Body) -> None:
        self._offsets = body.offsets

    def lay_out(self, graph: Graph | None) -> Span:
        """It comes before any other call, and gives the whole method."""
        return 0, self._offsets[-1] + 1

    def instruction(self, node: Node, at: int) -> Span:
        return self._offsets[at], self._offsets[at] + 1

    def scope(self, scope: Scope) -> Span:
        span = scope.part.span if scope.part else range(len(self._offsets))
        return self._offsets[span[0]], self._offsets[span[-1]] + 1


class Listing(Places):
    """Writes the method as `text`, which is to stand at the offset `start`. Each copy of a block is shown.

    `lines` gives an instruction's own line, after those of any comment before it.
    """

    def __init__(self, body: Body, title: str, lines: Callable[[int], list[str]], start: int) -> None:
        super().__init__(body)
        self._title = title
        self._lines = lines
        self._start = self._end = start
        self._pieces: list[str] = []
        self._spans: dict[tuple[Node | None, int] | Scope, Span] = {}
        self._listed: set[int] = set()

    @property
    def text(self) -> str:
        return "".join(self._pieces)

    def _add(self, line: str, depth: int) -> Span:
        self._pieces.append(f"{'  ' * depth}{''.join(c if c.isprintable() else '?' for c in line)}\n")
        self._end += len(self._pieces[-1])
        return self._end - 1 - len(line), self._end - 1

    def _add_code(self, node: Node | None, places: Iterable[int], depth: int) -> None:
        for at in places:
            for line in self._lines(at):
                self._spans[node, at] = self._add(line, depth)

    def lay_out(self, graph: Graph | None) -> Span:
        self._pieces, self._end = [], self._start
        self._add(f".method {self._title}", 0)
        if graph:
            self._add_scope(graph.entry.scope, 1)
        else:
            self._add_code(None, range(len(self._offsets)), 1)
        return self._start, self._end - 1

    def _add_scope(self, scope: Scope, depth: int) -> None:
        start = self._end + 2 * depth
        for node in scope.in_order():
            if node.first in self._listed and not node.guards:
                self._add("// again, with other values known", depth)
            self._listed.update(() if node.guards else [node.first])
            first = self._end + 2 * depth
            for inner in node.guards:
                assert inner.part is not None
                self._add(f"{inner.part.kind} {{", depth)
                self._add_scope(inner, depth + 1)
                self._add("}", depth)
            self._spans[node, node.first] = first, self._end - 1
            self._add_code(node, range(node.first, node.last + 1), depth)
        self._spans[scope] = start, self._end - 1

    def instruction(self, node: Node, at: int) -> Span:
        return self._spans[node, at]

    def scope(self, scope: Scope) -> Span:
        return self._spans[scope]
