"""A file's syntax tree with the way up, and the scope that the lowering found at each node."""

from functools import cached_property

from daverify.java.names.locals import Moment
from daverify.java.syntax import nodes as n


class Outline:
    def __init__(self, unit: n.CompilationUnit, moments: dict[n.Syntax, Moment]) -> None:
        self._moments = moments
        self.parents: dict[n.Syntax, n.Syntax] = {}
        self.anonymous: list[n.New] = []
        pending: list[n.Syntax] = [unit]
        while pending:
            node = pending.pop()
            below = list(n.children(node))
            self.parents |= dict.fromkeys(below, node)
            pending += below
            if type(node) is n.New and node.body:
                self.anonymous.append(node)

    def scope(self, node: n.Syntax) -> Moment:
        """A node that is not in the tree has the scope of those that start where it does."""
        if node not in self.parents and node not in self._moments:
            node = self._by_start[node.start]
        passed = []
        while node not in self._moments:
            passed.append(node)
            node = self.parents[node]
        self._moments |= dict.fromkeys(passed, self._moments[node])
        return self._moments[node]

    @cached_property
    def _by_start(self) -> dict[int, n.Syntax]:
        return {node.start: node for node in self.parents}

    def was_lowered(self, node: n.Syntax) -> bool:
        return node in self._moments

    def around(self, node: n.Syntax, *kinds: type[n.Syntax]) -> n.Syntax | None:
        """The innermost node of one of these kinds."""
        found = self.parents.get(node)
        while found and not isinstance(found, kinds):
            found = self.parents.get(found)
        return found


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
