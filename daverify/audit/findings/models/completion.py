"""Whether a Java statement can complete normally (JLS 14.22)."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from daverify.frontends.java.syntax import nodes as n

# A jump's kind, and its label or "".
Target = tuple[str, str]
BREAK: Target = ("break", "")
CONTINUE: Target = ("continue", "")


class Ending(NamedTuple):
    completes: bool
    exits: frozenset[Target] = frozenset()


class Completion(NamedTuple):
    constant: Callable[[n.Expression], bool | None]
    is_exhaustive: Callable[[n.Switch], bool]
    # For a changed rule: the jumps that arrive nowhere.
    lost: frozenset[n.Statement] = frozenset()

    def of(self, node: n.Statement | None, labels: tuple[str, ...] = ()) -> Ending:
        match node:
            case n.Block():
                return self._in_turn(node.statements)
            case n.Break() | n.Continue() if node not in self.lost:
                kind = "break" if isinstance(node, n.Break) else "continue"
                return Ending(False, frozenset([(kind, node.label or "")]))
            case n.Break() | n.Continue() | n.Return() | n.Throw() | n.Yield():
                return Ending(False)
            case n.If():
                return _any_of([self.of(node.then), self.of(node.otherwise)])
            case n.Labelled():
                return _left_by(self.of(node.body, (*labels, node.label)), ("break", node.label))
            case n.Synchronized():
                return self.of(node.body)
            case n.While() | n.For() | n.ForEach() | n.Do():
                return self._loop(node, {CONTINUE, *[("continue", label) for label in labels]})
            case n.Switch():
                cases = [self._in_turn(case.statements) for case in node.cases]
                last = [end for case, end in zip(node.cases, cases, strict=True) if case.rule] or cases[-1:]
                completes = not self.is_exhaustive(node) or any(end.completes for end in last)
                return _left_by(Ending(completes, _any_of(cases).exits), BREAK)
            case n.Try():
                blocks = _any_of([self.of(node.body), *[self.of(catch.body) for catch in node.catches]])
                last_block = self.of(node.finalizer)
                return (
                    Ending(blocks.completes, blocks.exits | last_block.exits)
                    if last_block.completes
                    else last_block
                )
        return Ending(True)

    def objections(self, root: n.Syntax) -> list[n.Syntax]:
        """What holds an unreachable statement, or a body that ends and must not, or must and cannot."""
        return list(filter(self._is_wrong, n.walk(root)))

    def _is_wrong(self, node: n.Syntax) -> bool:
        match node:
            case n.Block() | n.SwitchCase():
                return not self._in_turn(node.statements[:-1]).completes
            case n.While() | n.For():
                return node.test is not None and self.constant(node.test) is False
            case n.Initialiser():
                return not self.of(node.body).completes
            case n.Method(result=n.Type() as result, body=n.Block() as body):
                return getattr(result, "name", "") != "void" and self.of(body).completes
        return False

    def _in_turn(self, statements: Iterable[n.Statement]) -> Ending:
        endings = [self.of(statement) for statement in statements]
        return Ending(all(ending.completes for ending in endings), _any_of(endings).exits)

    def _loop(self, node: n.While | n.For | n.ForEach | n.Do, again: set[Target]) -> Ending:
        body = self.of(node.body)
        endless = not isinstance(node, n.ForEach) and (node.test is None or self.constant(node.test))
        reaches_test = not isinstance(node, n.Do) or body.completes or bool(body.exits & again)
        return _left_by(Ending(reaches_test and not endless, body.exits - again), BREAK)


def _any_of(endings: list[Ending]) -> Ending:
    return Ending(any(one.completes for one in endings), frozenset().union(*[one.exits for one in endings]))


def _left_by(ending: Ending, jump: Target) -> Ending:
    return Ending(ending.completes or jump in ending.exits, ending.exits - {jump})
