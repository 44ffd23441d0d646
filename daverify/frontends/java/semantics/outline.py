"""A file's syntax tree with the way up, and the scope at each node."""

from bisect import bisect_right

from daverify.frontends.java.names.locals import Moment
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.operations import Span


class _Parents(dict[n.Syntax, n.Syntax]):
    """Filled for one member of a class at a time, since few are ever asked about."""

    def __init__(self, unit: n.CompilationUnit) -> None:
        self._unit = unit
        self._by_start: dict[int, n.Syntax] = {}

    def __missing__(self, node: n.Syntax) -> n.Syntax:
        """A node that is not in the tree stands below the innermost one that starts where it does."""
        top: n.Syntax = self._unit
        members = self._unit.members
        while members:
            member = members[max(bisect_right(members, node.start, key=lambda each: each.start) - 1, 0)]
            self[member], top = top, member
            if type(member) is not n.ClassDeclaration or node.start <= member.body.start:
                break
            self[member.body], top, members = member, member.body, member.body.members
        pending = [] if top.start in self._by_start else [top]
        while pending:
            parent = pending.pop()
            self._by_start[parent.start] = parent
            below = list(n.children(parent))
            self.update(dict.fromkeys(below, parent))
            if not (type(top) is n.ClassDeclaration and parent is top.body):
                pending += below
        return self.get(node) or self._by_start.get(node.start, top)


class Outline:
    def __init__(self, unit: n.CompilationUnit, moments: dict[Span, Moment]) -> None:
        self._unit = unit
        self._moments = moments
        self.parents = _Parents(unit)
        self.anonymous_bodies = [node for node in moments if type(node) is n.ClassBody]

    def scope(self, node: n.Syntax) -> Moment:
        passed = []
        while node not in self._moments:
            if node is self._unit:
                raise LookupError("only a node inside a class has a scope")
            passed.append(node)
            node = self.parents[node]
        self._moments |= dict.fromkeys(passed, self._moments[node])
        return self._moments[node]

    def around(self, node: n.Syntax, *kinds: type[n.Syntax]) -> n.Syntax | None:
        """The innermost node of one of these kinds."""
        while node is not self._unit:
            node = self.parents[node]
            if isinstance(node, kinds):
                return node
        return None


def results_of(node: n.SwitchExpression | n.Lambda) -> list[n.Expression]:
    """The expressions that it yields or returns."""
    if isinstance(node, n.Lambda):
        if isinstance(node.body, n.Expression):
            return [node.body]
        return [each.value for each in statements_in(node.body) if type(each) is n.Return and each.value]
    results = []
    for case in node.cases:
        if case.rule and type(first := case.statements[0]) is n.ExpressionStatement:
            results.append(first.expression)
        else:
            results += [each.value for each in statements_in(case) if type(each) is n.Yield]
    return results


def statements_in(root: n.Syntax) -> list[n.Syntax]:
    """Not those inside an expression or a class."""
    found = [root]
    for node in found:
        found += [each for each in n.children(node) if not isinstance(each, n.Expression | n.LocalClass)]
    return found
