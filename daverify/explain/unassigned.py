"""Definite unassignment for every variable, where a proof has it only for Java's finals.

A variable is definitely unassigned where no path from its declaration has assigned it. The sets come from
plain iteration on a graph of their own: they are for display, and no verdict rests on them.
"""

from collections import defaultdict
from collections.abc import Sequence

from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.flow import DEAD, Detour, Edge, Graph
from daverify.analyses.assignment.graph.transfer import Flow, Transfer
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE, Method
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Label, Node

_INTO_NESTED_BODY = ("lambda", "enter")


class Unassigned:
    def __init__(self, method: Method, rules: RuleSet, nodes: Sequence[Node]) -> None:
        """`nodes` are all of the method's, parents first."""
        self._stores = stores = _possible_stores(nodes)
        effects: dict[Node, int] = {
            node: stores[node] for node in nodes if isinstance(node, tree.Closure | tree.Call)
        }
        every_variable = sum(variable.bit for variable in method.variables)
        self._graph = graph = build_graph(method, rules, every_variable, effects)
        self._arriving = arriving_edges(graph)
        self._ever_stored = 0
        for edge in graph.edges:
            self._ever_stored |= edge.assigns
        self._on_the_way: dict[Detour, int] = {}
        self._by_failed_guards = self._guard_stores(nodes)
        flow = Flow(graph, graph.everything & ~UNREACHABLE)
        for edge in graph.edges:
            flow.incoming[edge.target].append(Transfer(edge.source, edge.resets, self._spoiled(edge), None))
        self._sets = [*flow.iterate(), graph.everything]  # The last place stands for DEAD.

    def at(self, node: Node, side: str) -> int:
        return self._sets[self._graph.marks.tables()[side][node]]

    def culprits(self, node: Node, side: str, variables: int) -> list[Node]:
        """Why the variables are not definitely unassigned there: the last things that may assign them."""
        found: dict[Node, None] = {}
        waiting = {self._graph.marks.tables()[side][node]} - {DEAD}
        seen = set(waiting)
        while waiting:
            for edge in self._arriving[waiting.pop()]:
                if edge.node and self._spoiled(edge) & variables:
                    found[edge.node] = None
                elif variables & ~(self._sets[edge.source] | edge.resets) and edge.source not in seen:
                    seen.add(edge.source)
                    waiting.add(edge.source)
        return sorted(found, key=lambda culprit: culprit.start)

    def _spoiled(self, edge: Edge) -> int:
        if edge.kind in _INTO_NESTED_BODY:
            return self._ever_stored  # As in JLS 16.1.10: the body may run at any later time.
        if edge.kind == "finally" and edge.detour:
            return self._stored_on_the_way(edge.detour)
        return edge.assigns | self._by_failed_guards.get((edge.kind, edge.node), 0)

    def _stored_on_the_way(self, detour: Detour) -> int:
        """What the paths through a `finally` block assign."""
        if detour not in self._on_the_way:
            stored, seen, waiting = 0, {detour.entry, detour.exit}, {detour.exit} - {detour.entry}
            while waiting:
                for edge in self._arriving[waiting.pop()]:
                    stored |= self._spoiled(edge)
                    if edge.source not in seen:
                        seen.add(edge.source)
                        waiting.add(edge.source)
            self._on_the_way[detour] = stored
        return self._on_the_way[detour]

    def _guard_stores(self, nodes: Sequence[Node]) -> dict[tuple[str, Node | None], int]:
        """The graph enters each clause afresh, but the guards of those before it may have run and failed."""
        spoiled: dict[tuple[str, Node | None], int] = {}

        def try_in_turn(kind: str, clauses: Sequence[tree.Case | tree.Catch]) -> int:
            stored = 0
            for clause in clauses:
                spoiled[kind, clause] = stored
                stored |= self._stores[clause.test] if clause.test else 0
            return stored

        for node in nodes:
            if isinstance(node, tree.TryCatch):
                try_in_turn("catch", node.catches)
            elif isinstance(node, tree.Switch):
                cases = [case for section in node.sections for case in section.cases]
                if node.exhaustive:  # Any label with no test may be `default`, which is tried last.
                    cases.sort(key=lambda case: case.test is None)
                spoiled["unmatched", node.value] = try_in_turn("case", cases)
        return spoiled


def arriving_edges(graph: Graph) -> list[list[Edge]]:
    arriving: list[list[Edge]] = [[] for _ in range(graph.size)]
    for edge in graph.edges:
        arriving[edge.target].append(edge)
    return arriving


def _possible_stores(nodes: Sequence[Node]) -> dict[Node, int]:
    """What each node may assign, with the local functions that it calls."""
    stores: dict[Node, int] = {}
    functions: dict[Label, int] = defaultdict(int)
    changed = True
    while changed:
        changed = False
        for node in reversed(nodes):
            stored = node.targets if isinstance(node, tree.Assign) else 0
            for child in tree.children(node):
                stored |= stores[child]
            if isinstance(node, tree.Routine):
                stored &= ~node.own
            elif isinstance(node, tree.Call):
                stored = functions[node.label]
            elif isinstance(node, tree.LocalFunction):
                changed |= stored != functions[node.label]
                functions[node.label], stored = stored, 0
            stores[node] = stored
    return stores
