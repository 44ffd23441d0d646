"""A method's sets, laid out by the stretches of source that they belong to."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from daverify.analyses.assignment.analysis import Analysis
from daverify.analyses.assignment.graph.flow import DEAD
from daverify.analyses.assignment.results import MethodResult
from daverify.explain.rules import ENTRY, Rule, brk_rule, parts, rule_for
from daverify.explain.scopes import Scopes
from daverify.explain.unassigned import Unassigned
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE, members
from daverify.ir.tree import Node
from daverify.source.text import Source

SIDES = ("before", "true", "false", "after")
_STATEMENTS = (
    tree.Block,
    tree.Evaluate,
    tree.If,
    tree.Loop,
    tree.Switch,
    tree.Labelled,
    tree.Breakable,
    tree.Jump,
    tree.Return,
    tree.TryCatch,
    tree.TryFinally,
    tree.LocalFunction,
)
_WITHOUT_SETS = (tree.Routine, tree.Section, tree.Case, tree.Catch)


class State(NamedTuple):
    """The three states of the variables in scope. `assigned` is the equations' set (MFP), `paths` is AP."""

    assigned: int
    unassigned: int
    neither: int
    paths: int
    reachable: bool

    @property
    def differs(self) -> bool:
        return self.assigned != self.paths


class Fact(NamedTuple):
    """One set of a node. `title` is the side as the rule set calls it. A `brk` set has no side."""

    title: str
    state: State
    rule: Rule
    node: Node
    side: str | None


@dataclass(eq=False)
class Site:
    """A stretch of source. Lowering may give it several nodes; it has the sets around all of them."""

    start: int
    end: int
    is_statement: bool = False
    is_test: bool = False
    is_block: bool = False
    facts: dict[str, Fact] = field(default_factory=dict)


class Sheet:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.method = method = analysis.method
        assert method.routine is not None
        nodes = list(tree.walk(method.routine))
        exits = [node for node in nodes if isinstance(node, tree.Return | tree.Routine)]
        self.exit_checks = {check for node in exits for check in node.checks}
        self._system = analysis.assigned.system
        self._terms = self._system.marks.tables()
        self._points = analysis.graph.marks.tables()
        self._scopes = Scopes(method, nodes)
        self.unassigned = Unassigned(method, analysis.rules, nodes)
        # What all paths assign, at each point of the proof's graph. The last place stands for DEAD.
        self.paths = [*analysis.assigned.flow.iterate(), analysis.graph.everything]
        self._sites: dict[tuple[int, int], Site] = {}
        self._visit(method.routine, None, ENTRY)
        self.sites = sorted(self._sites.values(), key=lambda site: (site.start, -site.end))

    def names(self, variables: int) -> list[str]:
        return [self.method.variables[index].name for index in members(variables)]

    def point(self, node: Node, side: str) -> int:
        return self._points[side][node]

    def state(self, node: Node, side: str, scope: int) -> State:
        paths = self.paths[self.point(node, side)]
        assigned = self.analysis.assigned.values[self._terms[side][node]]
        unassigned = self.unassigned.at(node, side)
        if finals := self.analysis.unassigned:
            proved = finals.values[finals.system.marks.tables()[side][node]]
            unassigned = unassigned & ~finals.scope | proved & finals.scope
        unassigned &= ~assigned
        neither = ~(assigned | unassigned)
        return State(
            assigned & scope, unassigned & scope, neither & scope, paths & scope, not paths & UNREACHABLE
        )

    def states_by_point(self) -> dict[int, State]:
        """Not cut to a scope, since several places in the source share a point."""
        named = {point: (node, side) for side in SIDES for node, point in self._points[side].items()}
        named.pop(DEAD, None)
        variables = self.analysis.graph.everything & ~UNREACHABLE
        return {point: self.state(node, side, variables) for point, (node, side) in named.items()}

    def _visit(self, node: Node, parent: Node | None, entered: Rule) -> None:
        site = None
        if node.start < node.end and not isinstance(node, _WITHOUT_SETS) and not _is_wrapper(node, parent):
            site = self._sites.setdefault((node.start, node.end), Site(node.start, node.end))
            site.is_statement |= isinstance(node, _STATEMENTS) or _is_throw_statement(node, parent)
            site.is_test |= isinstance(parent, tree.If | tree.Loop | tree.Case | tree.Catch) and (
                node is parent.test
            )
            site.is_block = isinstance(node, tree.Block) and bool(node.statements)
            site.facts.setdefault("before", self._fact(node, "before", entered))
        for child, rule in parts(node, entered):
            self._visit(child, node, rule)
        if site:
            site.facts |= {fact.title: fact for fact in self._outgoing(node, site)}

    def _outgoing(self, node: Node, site: Site) -> Iterator[Fact]:
        for side in SIDES[1:]:
            if node in self._terms[side]:
                fact = self._fact(node, side, rule_for(node, side, self.analysis.rules))
                if side == "after" and self._system.breaks and site.is_statement:
                    fact = fact._replace(title="nrm")
                yield fact._replace(rule=self._telling_rule(fact, site))
        if self._system.breaks and site.is_statement:
            yield from self._breaks(node)

    def _telling_rule(self, fact: Fact, site: Site) -> Rule:
        """A node that only passes on the set of its one part is better explained by that part's rule."""
        node = _decisive_part(fact.node) if fact.side == "after" else fact.node
        if node is not fact.node:
            return rule_for(node, "after", self.analysis.rules)
        inner = site.facts.get(fact.title)
        passes_on = isinstance(node, tree.Block | tree.Operation | tree.Then) and inner
        return inner.rule if passes_on and inner and inner.state == fact.state else fact.rule

    def _breaks(self, node: Node) -> Iterator[Fact]:
        scope = self._scope(node, "after")
        for label, term in self._system.breaks.get(node, {}).items():
            value = self.analysis.assigned.values[term]
            state = State(value & scope, 0, 0, value & scope, not value & UNREACHABLE)
            yield Fact(f"brk {label.name}".strip(), state, brk_rule(node), node, None)

    def _fact(self, node: Node, side: str, rule: Rule) -> Fact:
        return Fact(side, self.state(node, side, self._scope(node, side)), rule, node, side)

    def _scope(self, node: Node, side: str) -> int:
        if self._system.scopes is not None:
            return self._system.scopes[node]
        if side == "before":
            return self._scopes.before(node)
        # The variable of a `foreach` is assigned before its scope starts.
        decisive = _decisive_part(node)
        return self._scopes.after(node) | (decisive.targets if isinstance(decisive, tree.Assign) else 0)


def shown_lines(result: MethodResult, sheet: Sheet | None, source: Source) -> list[int]:
    """The method's own lines, and those of the initialisers that run as part of it."""
    lines = set(range(result.line, result.end_line + 1))
    for site in sheet.sites if sheet else ():
        first, last = source.position(site.start)[0], source.position(site.end - 1)[0]
        if first not in lines or last not in lines:
            lines.update(range(first, last + 1))
    return sorted(lines)


def _is_throw_statement(node: Node, parent: Node | None) -> bool:
    return isinstance(node, tree.Throw) and isinstance(parent, (*_STATEMENTS, tree.Section))


def _is_wrapper(node: Node, parent: Node | None) -> bool:
    """Lowering adds a block to put `out` parameters, or the variable of a `foreach`, before a body."""
    if isinstance(parent, tree.Loop):
        return parent.each and node is parent.body
    if not (isinstance(parent, tree.Routine) and isinstance(node, tree.Block) and node.statements):
        return False
    return isinstance(node.statements[0], tree.Declare)


def _decisive_part(node: Node) -> Node:
    """The part that decides a statement's or an expression's `after`, if the others assign nothing."""
    while part := _only_part(node):
        node = part
    return node


def _only_part(node: Node) -> Node | None:
    if isinstance(node, tree.Evaluate):
        return node.expression
    if isinstance(node, tree.Operation):
        active = [part for part in node.operands if not isinstance(part, tree.Declare | tree.Read)]
        if not active and node.operands:
            return node.operands[-1] if isinstance(node.operands[-1], tree.Declare) else None
        return active[0] if len(active) == 1 else None
    return None
