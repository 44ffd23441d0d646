"""Solves a method's equations, and establishes on its graph that the solution is what all paths assign."""

from collections.abc import Iterator
from typing import NamedTuple

from daverify.analyses.assignment.equations.build import assignment_equations, unassignment_equations
from daverify.analyses.assignment.equations.system import System
from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.flow import DEAD, Graph
from daverify.analyses.assignment.graph.transfer import Flow, assignment_flow, unassignment_flow
from daverify.analyses.assignment.sizes import refuse_wide_sets
from daverify.analyses.assignment.smt.greatest import greatest_solution
from daverify.analyses.assignment.smt.paths import Paths, answer
from daverify.analyses.assignment.smt.solver import Session
from daverify.ir.method import Method, finals
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Node


class Claim(NamedTuple):
    """The equations say that of the variables in `scope`, `value` hold at this point of `node`."""

    node: Node
    side: str
    point: int
    value: int
    scope: int


class Solved:
    """One analysis, solved by the equations and then queried on the graph.

    `sets` has what the equations claim at each point. Where a printed rule set is silent (out of scope, or
    beyond a claim of safety) it is filled in from the graph, so that the queries always test an equality.
    """

    def __init__(
        self, system: System, graph: Graph, flow: Flow, rules: RuleSet, session: Session, scope: int
    ):
        self.system = system
        self.graph = graph
        self.flow = flow
        self.safe_only = rules.claim == "safe"
        self.scope = scope
        self.solution, statuses = greatest_solution(system, session)
        self.values = self.solution
        if system.structs:
            self.values = [_expanded(value, system) & graph.everything for value in self.solution]
        # The last place stands for DEAD.
        self.sets = (
            [*flow.iterate(), graph.everything] if rules.printed else [graph.everything] * (graph.size + 1)
        )
        self.claimed = self.sets.copy()
        self.consistent = self._claim_printed() if rules.printed else self._claim()
        del self.sets[DEAD], self.claimed[DEAD]
        self.answers = answer(Paths(flow, self.sets), session)
        # What `check-sat` answered. A query that is missing here was decided by evaluation.
        self.statuses = statuses | self.answers.statuses

    @property
    def established(self) -> bool:
        return self.consistent and self.answers.safe and self.answers.exact

    def claims(self) -> Iterator[Claim]:
        scopes, points = self.system.scopes, self.graph.marks.tables()
        for side, terms in self.system.marks.tables().items():
            for key, term in terms.items():
                node = key if isinstance(key, Node) else key[-1]
                scope = self.scope if scopes is None else scopes[node]
                yield Claim(node, side, points[side][key], self.values[term], scope)

    def _claim(self) -> bool:
        """Whether all that name one point claim the same set."""
        points, values, sets = self.graph.marks.tables(), self.values, self.sets
        named, claimed = [DEAD], [self.graph.everything]
        for side, terms in self.system.marks.tables().items():
            named += map(points[side].__getitem__, terms)
            claimed += map(values.__getitem__, terms.values())
        for point, value in dict(zip(named, claimed, strict=True)).items():
            sets[point] = value
        self.claimed = sets.copy()
        return list(map(sets.__getitem__, named)) == claimed

    def _claim_printed(self) -> bool:
        claims = list(self.claims())
        for claim in claims:
            if claim.point != DEAD:
                kept = self.sets[claim.point] & (-1 if self.safe_only else ~claim.scope)
                self.sets[claim.point] = kept | claim.value & claim.scope
                self.claimed[claim.point] = claim.value if self.safe_only else self.sets[claim.point]
        return not any((claim.value ^ self.claimed[claim.point]) & claim.scope for claim in claims)


class Analysis:
    def __init__(self, method: Method, rules: RuleSet, session: Session) -> None:
        self.method = method
        self.rules = rules
        self.graph = graph = build_graph(method, rules)
        self.finals = finals(method.variables)
        refuse_wide_sets(graph, self.finals, rules)
        system = assignment_equations(method, rules)
        self.assigned = Solved(system, graph, assignment_flow(graph), rules, session, graph.everything)
        self.unassigned: Solved | None = None
        if self.finals:
            system = unassignment_equations(method, rules, system, self.assigned.solution)
            flow = unassignment_flow(graph, self.finals)
            self.unassigned = Solved(system, graph, flow, rules, session, self.finals)

    def unestablished(self) -> Solved | None:
        """The first analysis whose solution is not what the paths give."""
        if not self.assigned.established:
            return self.assigned
        return self.unassigned if self.unassigned and not self.unassigned.established else None

    def parts(self) -> dict[str, Solved]:
        return {"assigned": self.assigned} | ({"unassigned": self.unassigned} if self.unassigned else {})


def _expanded(value: int, system: System) -> int:
    """Fruja, section 3: an assigned struct has all its fields assigned."""
    for whole, leaves in system.structs.items():
        if value & whole:
            value |= leaves
    return value
