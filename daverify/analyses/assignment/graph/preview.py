"""A quick look at a method without Z3, for a front end to choose its words by. No verdict may rest on it."""

from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.transfer import assignment_flow
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Read


def failing_reads(method: Method, rules: RuleSet) -> list[Read]:
    """The reads, and the checks at the exits, that some path reaches without assigning what they need."""
    graph = build_graph(method, rules)
    sets = assignment_flow(graph).iterate()
    return [demand.read for demand in graph.demands if demand.read.needs & ~sets[demand.point]]
