"""A quick look at a method without Z3, by the transfer functions of its proof."""

from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.transfer import assignment_flow, unassignment_flow
from daverify.ir.method import Method, finals
from daverify.ir.rules import RULE_SETS, RuleSet
from daverify.ir.tree import Assign, Read


def failing_reads(method: Method, rules: RuleSet) -> list[Read]:
    """The reads, and the checks at the exits, that some path reaches without assigning what they need."""
    graph = build_graph(method, rules)
    sets = assignment_flow(graph).iterate()
    return [demand.read for demand in graph.demands if demand.read.needs & ~sets[demand.point]]


def second_stores(method: Method) -> list[Assign]:
    """The stores to a Java final that is not definitely unassigned."""
    if not (method.routine and (variables := finals(method.variables))):
        return []
    graph = build_graph(method, RULE_SETS["java"])
    sets = unassignment_flow(graph, variables).iterate()
    return [store.assign for store in graph.stores if store.assign.targets & variables & ~sets[store.point]]
