"""Finds a real run again in the proof's graph, so that it can be drawn.

The graph is coarser than the run where a condition touches no variable, so some turns have no edge.
"""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence

from daverify.analyses.assignment.graph.flow import ENTRY, RULE_KINDS, Edge, Graph
from daverify.analyses.values.turns import Turn
from daverify.ir.tree import And, Or

_OUTCOMES = ("true", "false", "item", "done")
_WORDINGS = {"case": "`{}` matches", "unmatched": "no case", "jump": "`{}` is taken", "catch": "the try"}
# A run takes these only where it says so.
_CHOICES = (*_OUTCOMES, *RULE_KINDS, "case", "unmatched", "catch", "lambda")


def edges_of_run(graph: Graph, turns: Sequence[Turn], ends: Sequence[int], text: str) -> Iterator[list[Edge]]:
    """For each turn the edges that lead up to and through it, and then those that lead to one of `ends`."""

    def bare(start: int, end: int) -> tuple[int, int]:
        quoted = text[start:end]
        return end - len(quoted.lstrip("( ")), start + len(quoted.rstrip(") "))

    leaving = graph.outgoing()
    branch_to = {edge.target: edge for edge in graph.edges if edge.kind in _OUTCOMES}
    # `!b` has no edges of its own, but it has the points that those of `b` lead to.
    branches = {
        (bare(node.start, node.end), outcome): branch_to[point]
        for outcome, points in ((True, graph.marks.true), (False, graph.marks.false))
        for node, point in points.items()
        if point in branch_to and not isinstance(node, And | Or)
    }
    by_wording: dict[str, list[Edge]] = defaultdict(list)
    for edge in graph.edges:
        by_wording[_WORDINGS.get(edge.kind, "")].append(edge)
    point, latest = ENTRY, None
    for turn in turns:
        words = turn.words
        branch = branches.get((bare(words.start, words.end), turn.outcome))
        wanted = [branch] if branch and (turn.is_told or branch is not latest) else []
        for wording in filter(words.when_true.startswith, _WORDINGS.values()) if turn.outcome else ():
            wanted += [each for each in by_wording[wording] if _overlaps(each, words.start, words.end)]
        if not wanted:
            yield []
            continue
        # There is no way to an exception's edge, which leaves from the start of its `try` block.
        way = _way(leaving, point, [each.source for each in wanted]) or []
        reached = way[-1].target if way else point
        latest = next((each for each in wanted if each.source == reached), wanted[0])
        point = latest.target
        yield [*way, latest]
    yield _way(leaving, point, ends) or []


def _overlaps(edge: Edge, start: int, end: int) -> bool:
    return edge.node is not None and edge.node.start < end and start < edge.node.end


def _way(leaving: Sequence[Sequence[Edge]], start: int, ends: Sequence[int]) -> list[Edge] | None:
    ways, queue = {start: list[Edge]()}, deque([start])
    while queue:
        if (point := queue.popleft()) in ends:
            return ways[point]
        for edge in leaving[point]:
            if edge.kind not in _CHOICES and edge.target not in ways:
                ways[edge.target] = [*ways[point], edge]
                queue.append(edge.target)
    return None
