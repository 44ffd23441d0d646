"""Finds a real run again in the proof's graph, so that it can be drawn.

The graph is coarser than the run where a condition touches no variable, so some turns have no edge.
"""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence

from daverify.graph.flow import ENTRY, RULE_KINDS, Edge, Graph
from daverify.runtime.interpreter import Turn

_OUTCOMES = {"true": True, "item": True, "false": False, "done": False}
_WORDINGS = {"case": "`{}` matches", "unmatched": "no case", "jump": "`{}` is taken", "catch": "the try"}
# A run takes these only where it says so.
_CHOICES = (*_OUTCOMES, *RULE_KINDS, "case", "unmatched", "catch", "lambda")


def edges_of_run(graph: Graph, turns: Sequence[Turn], ends: Sequence[int]) -> Iterator[list[Edge]]:
    """For each turn the edges that lead up to and through it, and then those that lead to one of `ends`."""
    leaving = graph.outgoing()
    by_wording: dict[str | tuple[int, int, bool], list[Edge]] = defaultdict(list)
    for edge in graph.edges:
        if edge.node and edge.kind in _OUTCOMES:
            by_wording[edge.node.start, edge.node.end, _OUTCOMES[edge.kind]].append(edge)
        elif edge.node and edge.kind in _WORDINGS:
            by_wording[_WORDINGS[edge.kind]].append(edge)
    point, latest = ENTRY, None
    for turn in turns:
        words = turn.words
        wanted = [
            each
            for each in by_wording[words.start, words.end, turn.outcome]
            if turn.is_told or each is not latest
        ]
        for wording in filter(words.when_true.startswith, _WORDINGS.values()) if turn.outcome else ():
            wanted += [each for each in by_wording[wording] if _overlaps(each, words.start, words.end)]
        way = _way(leaving, point, [each.source for each in wanted]) if wanted else None
        if way is None:
            yield []
            continue
        reached = way[-1].target if way else point
        latest = next(each for each in wanted if each.source == reached)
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
