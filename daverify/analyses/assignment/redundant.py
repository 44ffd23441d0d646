"""Initialisers that can go: without them, every read of the variable is still definitely assigned."""

from daverify.analyses.assignment.analysis import Analysis
from daverify.analyses.assignment.graph.flow import Edge
from daverify.analyses.assignment.graph.transfer import assignment_flow
from daverify.ir.method import Initialiser
from daverify.ir.tree import Assign


def redundant_initialisers(analysis: Analysis) -> list[Initialiser]:
    """Variables are independent, so one pass with every candidate removed judges them all."""
    candidates = {(found.store, found.name): found for found in analysis.method.initialisers}
    removed: dict[Edge, Initialiser] = {}
    for edge in analysis.graph.edges:
        if isinstance(edge.node, Assign) and edge.assigns and (edge.node.start, edge.node.name) in candidates:
            removed[edge] = candidates[edge.node.start, edge.node.name]
    if not removed:
        return []
    sets = assignment_flow(analysis.graph, without_stores=removed).iterate()
    needed = 0
    for demand in analysis.graph.demands:
        needed |= demand.read.needs & ~sets[demand.point]
    return list(dict.fromkeys(found for edge, found in removed.items() if not edge.assigns & needed))
