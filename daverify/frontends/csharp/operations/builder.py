"""The state of the pass, and its table of rules by kind of syntax."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from daverify.frontends.csharp.names.outline import Outline
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.method import UnsupportedError
from daverify.ir.tree import Label

_Rule = TypeVar("_Rule", bound=Callable[..., Any])


class Rules(dict[type, Callable[..., Any]]):
    def rule(self, *kinds: type) -> Callable[[_Rule], _Rule]:
        def register(function: _Rule) -> _Rule:
            self.update(dict.fromkeys(kinds, function))
            return function

        return register

    def __missing__(self, kind: type) -> Callable[..., Any]:
        raise UnsupportedError(f"there is no rule for {kind.__name__} in this place")


RULES = Rules()


class JumpScope:
    """What the jumps of one function can name."""

    def __init__(self) -> None:
        self.labels: dict[str, list[Label]] = {}
        self.breaks: list[Label] = []
        self.continues: list[Label] = []
        self.switches = 0
        self.is_iterator = False


class Builder:
    """Only a look-up can tell whether a call `is_nameof`, whose operand is not evaluated."""

    def __init__(
        self,
        outline: Outline,
        is_nameof: Callable[[nodes.Invocation], bool],
        quote: Callable[[nodes.Syntax], str],
        is_checked: bool,
    ) -> None:
        self.outline = outline
        self.is_nameof = is_nameof
        self.quote = quote
        self.is_checked = is_checked
        self.jumps = JumpScope()
        # What the conditional accesses around have tested.
        self.receivers: list[op.Operation] = []

    def build(self, node: nodes.Syntax) -> op.Operation:
        built: op.Operation = RULES[type(node)](self, node)
        return built

    def converted(self, node: nodes.Expression) -> op.Convert:
        return op.Convert(node, RULES[type(node)](self, node))

    def test(self, node: nodes.Expression) -> op.Convert:
        return op.Convert(node, RULES[type(node)](self, node), "test")

    def arguments(self, written: Sequence[nodes.Argument]) -> list[op.Argument]:
        return [
            op.Argument(
                each.value, self.build(each.value), "value", False, each.ref_kind, each.name is not None
            )
            for each in written
        ]

    def implied_arguments(self, values: Sequence[nodes.Expression]) -> list[op.Argument]:
        return [op.Argument(each, self.build(each)) for each in values]

    def declared(self, name: nodes.Identifier) -> op.Declared:
        return op.Declared(name, self.outline.declared.get(name))

    def function(
        self,
        at: nodes.Syntax,
        parameters: Sequence[nodes.Parameter],
        parts: Sequence[nodes.Syntax],
        modifiers: Sequence[str] = (),
    ) -> op.Function:
        outer, self.jumps = self.jumps, JumpScope()
        built = [
            self.converted(each) if isinstance(each, nodes.Expression) else self.build(each) for each in parts
        ]
        is_iterator, self.jumps = self.jumps.is_iterator, outer
        declared = [self.declared(each.name) for each in parameters]
        return op.Function(at, declared, built, is_iterator, is_iterator or "async" in modifiers)
