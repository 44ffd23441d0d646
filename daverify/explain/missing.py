"""The fewest branches on which an assignment would have to be added: a minimum cut of the flow graph.

An initialiser would always do, but tells nothing. So only a branch that *lacks* an assignment may be cut: one
that leads to fewer of the variable's assignments than another branch of the same decision does.
"""

from collections import defaultdict, deque
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.analysis import Analysis
from daverify.analyses.assignment.graph.flow import ENTRY, Edge, Graph
from daverify.analyses.assignment.narration import step
from daverify.analyses.assignment.results import Step
from daverify.ir import tree
from daverify.source.text import Source

_BRANCHES = ("true", "false", "item", "done", "case", "unmatched", "catch")


class Branch(NamedTuple):
    """The outcome of a decision at `node`, which stands for these `edges` of the graph."""

    step: Step
    node: tree.Node
    edges: list[Edge]


def missing_steps(analysis: Analysis, source: Source, variable: int, points: Collection[int]) -> list[Step]:
    return [branch.step for branch in told_branches(analysis, source, variable, points)]


def told_branches(analysis: Analysis, source: Source, variable: int, points: Collection[int]) -> list[Branch]:
    cut = missing_branches(analysis, variable, points)
    stored = [edge.target for edge in analysis.graph.edges if edge.assigns & variable]
    after_store = _reached([(edge.source, edge.target) for edge in analysis.graph.edges], stored)
    branches = {}
    for edge in _whole_conditions(analysis.graph, cut):
        if (told := step(source, edge, 0)) and (node := edge.node):
            warning = " (some runs have assigned it by then)" * (edge.source in after_store)
            parts = [each for each in cut if each.node and node.start <= each.node.start < node.end]
            told = told._replace(text=told.text + warning)
            branches[told] = Branch(told, node, [edge] if edge in cut else parts)
    return [branches[told] for told in sorted(branches)]


def missing_branches(analysis: Analysis, variable: int, points: Collection[int]) -> list[Edge]:
    """With an assignment on each, `variable` is assigned at `points`. There are none if no branches serve.

    Of several such sets it is the earliest, where an assignment is least likely to overwrite another.
    """
    leaving, sets = analysis.graph.outgoing(), analysis.assigned.sets

    def assigns(edge: Edge) -> bool:
        passed = sets[edge.detour.exit] & ~edge.detour.own if edge.detour else 0
        return bool((edge.assigns | edge.grants | passed) & variable)

    leading = _reached([(edge.target, edge.source) for edge in analysis.graph.edges], points)
    stores = [edge for edge in analysis.graph.edges if assigns(edge) and edge.target in leading]
    cuttable = set(_lacking(leaving, {edge: 1 << index for index, edge in enumerate(stores)}))
    open_edges = [edge for edge in analysis.graph.edges if edge.target in leading and not assigns(edge)]
    return _minimum_cut(open_edges, cuttable, points)


def _reached(links: Sequence[tuple[int, int]], points: Collection[int]) -> set[int]:
    onward: dict[int, list[int]] = defaultdict(list)
    for start, end in links:
        onward[start].append(end)
    found, pending = set(points), list(points)
    while pending:
        fresh = set(onward[pending.pop()]) - found
        found |= fresh
        pending += fresh
    return found


def _lacking(leaving: Sequence[Sequence[Edge]], stores: dict[Edge, int]) -> Iterator[Edge]:
    """A point has the stores that lie ahead of it, short of another round of a loop."""
    ahead: dict[int, int] = {}
    seen, stack = {ENTRY}, [(ENTRY, iter(leaving[ENTRY]))]
    while stack:
        point, edges = stack[-1]
        if edge := next((each for each in edges if each.target not in seen), None):
            seen.add(edge.target)
            stack.append((edge.target, iter(leaving[edge.target])))
            continue
        stack.pop()
        ways = {each: stores.get(each, 0) | ahead.get(each.target, 0) for each in leaving[point]}
        distinct, ahead[point] = set(ways.values()), 0
        for each, way in ways.items():
            ahead[point] |= way
            if each.kind in _BRANCHES and any(way != other == way | other for other in distinct):
                yield each


def _minimum_cut(edges: Sequence[Edge], cuttable: Collection[Edge], sinks: Collection[int]) -> list[Edge]:
    """Edmonds and Karp. An edge that may be cut carries one unit, and any other as many as there are."""
    touching: dict[int, list[Edge]] = defaultdict(list)
    for edge in edges:
        touching[edge.source].append(edge)
        touching[edge.target].append(edge)
    carried = dict.fromkeys(edges, 0)
    for _ in range(len(cuttable) + 1):
        arrived: dict[int, Edge | None] = {ENTRY: None}
        queue = deque([ENTRY])
        while queue and queue[0] not in sinks:
            point = queue.popleft()
            for edge in touching[point]:
                is_forward = edge.source == point
                other = edge.target if is_forward else edge.source
                has_room = not (edge in cuttable and carried[edge]) if is_forward else carried[edge] > 0
                if has_room and other not in arrived:
                    arrived[other] = edge
                    queue.append(other)
        if not queue:
            return [edge for edge in edges if edge.source in arrived and edge.target not in arrived]
        point = queue[0]
        while last := arrived[point]:
            carried[last] += 1 if last.target == point else -1
            point = last.source if last.target == point else last.target
    return []


def _whole_conditions(graph: Graph, cut: list[Edge]) -> list[Edge]:
    """One `else` serves both ways in which `a && b` is false."""
    arriving: dict[int, list[Edge]] = defaultdict(list)
    for edge in graph.edges:
        arriving[edge.target].append(edge)

    def branches_to(point: int) -> list[Edge]:
        return [
            way for edge in arriving[point] for way in ([edge] if edge.kind else branches_to(edge.source))
        ]

    tests = [node for node in graph.marks.false if isinstance(node, tree.And | tree.Or)]
    for test in sorted(tests, key=lambda node: node.start - node.end) if len(cut) > 1 else ():
        for kind, point in (("true", graph.marks.true[test]), ("false", graph.marks.false[test])):
            ways = branches_to(point)
            if len(ways) > 1 and all(edge in cut for edge in ways):
                cut = [*[edge for edge in cut if edge not in ways], Edge(ways[0].source, point, kind, test)]
    return cut
