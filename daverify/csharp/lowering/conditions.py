"""Constant conditions, `!`, `&&`, `||` and `?:` (standard 9.4.4.21 and 9.4.4.26 to 9.4.4.30)."""

from collections.abc import Callable

from daverify.core import tree
from daverify.core.method import UnsupportedError
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.body import (
    CONVERSIONS,
    OUTCOMES,
    VALUES,
    Body,
    Expected,
    bare,
    is_empty,
    is_split,
    operation,
    present,
    unsplit,
)
from daverify.csharp.names.types import BOOL, DYNAMIC, UNKNOWN
from daverify.csharp.semantics.conversions import converts
from daverify.csharp.semantics.values import Constant, Opaque
from daverify.csharp.syntax import nodes


def truth(body: Body, node: nodes.Expression) -> bool | None:
    """The value of a constant `bool`."""
    folded = body.binder.constant(node)
    return folded.value if type(folded) is Constant and type(folded.value) is bool else None


def constant_input(body: Body, node: nodes.Expression, matters: bool = True) -> Constant | None:
    """The value of an operand that is tested. If it `matters`, an outside name is noted as a variable."""
    folded = body.binder.constant(node)
    if matters and isinstance(folded, Opaque):
        body.caveats.treat_as_variable(folded)
    return folded if isinstance(folded, Constant) else None


def condition(body: Body, node: nodes.Expression) -> tree.Node:
    folded = body.binder.constant_as(node, BOOL)
    if type(folded) is Constant:
        return body.constant(node, bool(folded.value))
    if type(folded) is Opaque:
        body.caveats.treat_as_variable(folded)
    lowered = body.outcome(node)
    if lowered is None:
        return tree.Operation(node.start, node.end)
    if is_split(lowered):
        return operation(node, lowered) if _asks_operator_true(body, bare(node)) else lowered
    return lowered if (lowered.start, lowered.end) == (node.start, node.end) else operation(node, lowered)


def _asks_operator_true(body: Body, node: nodes.Expression) -> bool:
    """Is the value no `bool`, so that its true and false say nothing about how it was computed?"""
    if isinstance(node, nodes.Unary | nodes.Is) or (
        type(node) is nodes.Binary and node.operator in ("&&", "||")
    ):
        return False
    kind = body.binder.type_of(node)
    return kind == DYNAMIC or converts(body.program, kind, BOOL) is False


@OUTCOMES.rule(nodes.Literal, nodes.Name, nodes.MemberAccess)
def _leaf(body: Body, node: nodes.Expression) -> tree.Node | None:
    """Where it is not itself tested, Roslyn takes a constant as one only if it is written or named."""
    value = truth(body, node)
    return unsplit(node, body.value(node)) if value is None else body.constant(node, value)


@OUTCOMES.rule(nodes.Parenthesized)
def _parenthesized(body: Body, node: nodes.Parenthesized) -> tree.Node | None:
    return body.outcome(node.inner)


@OUTCOMES.rule(nodes.Checked)
def _checked(body: Body, node: nodes.Checked) -> tree.Node | None:
    return body.outcome(node.operand)


@OUTCOMES.rule(nodes.Cast)
def _cast(body: Body, node: nodes.Cast) -> tree.Node | None:
    if body.paper or type(bare(node.operand)) not in OUTCOMES:
        return unsplit(node, body.value(node))
    return body.outcome(node.operand)


@OUTCOMES.rule(nodes.Unary, nodes.Postfix)
def _negation(body: Body, node: nodes.Unary | nodes.Postfix) -> tree.Node | None:
    if node.operator != "!":
        return unsplit(node, body.value(node))
    if isinstance(node, nodes.Postfix):
        return body.outcome(node.operand)
    operand = condition(body, node.operand)
    return None if is_empty(operand) else tree.Not(node.start, node.end, operand)


def logical(body: Body, node: nodes.Binary) -> tree.Node | None:
    mark = len(body.effects)
    left = condition(body, node.left)
    if body.paper and isinstance(left, tree.Constant) and left.value == (node.operator == "||"):
        return body.constant(node, left.value)  # The paper folds `true || b` and `false && b`.
    right = condition(body, node.right)
    if is_empty(left) and is_empty(right):
        return None
    junction = tree.And if node.operator == "&&" else tree.Or
    if len(body.effects) == mark or _is_predefined(body, node, mark):
        return junction(node.start, node.end, left, right)
    if body.paper:
        raise UnsupportedError(f"the paper has no rule for a `{node.operator}` that is not that of `bool`")
    # A dynamic or user-defined operator can give either result after either operand.
    if body.binder.type_of(node) != DYNAMIC:
        left = operation(node.left, left)
    return operation(node, junction(node.start, node.end, left, operation(node.right, right)))


def _is_predefined(body: Body, node: nodes.Binary, mark: int) -> bool:
    if body.binder.type_of(node) != BOOL:
        return False
    for operand in (node.left, node.right):
        kind = body.binder.type_of(operand)
        if kind == UNKNOWN:
            named = operand.target if isinstance(operand, nodes.Invocation) else operand
            name = getattr(named, "name", None)
            body.caveats.assume(caveats.BOOLEAN, f"`{name}`" if name else body.quote(operand))
        elif kind.is_missing:
            reason = f"the type `{kind.name}` is not given: it may define its own `{node.operator}`"
            body.caveats.doubt(reason, body.affected_since(mark))
            return False
        elif not converts(body.program, kind, BOOL):
            return False
    return True


@OUTCOMES.rule(nodes.Conditional)
def _conditional_outcome(body: Body, node: nodes.Conditional) -> tree.Node | None:
    """C# 10 gave `?:` the true and false of its arms, as the paper does."""
    return _conditional(body, node, (lambda arm: condition(body, arm)) if body.paper else body.outcome)


@VALUES.rule(nodes.Conditional)
@CONVERSIONS.rule(nodes.Conditional)
def _conditional_value(
    body: Body, node: nodes.Conditional, target: Expected = UNKNOWN.itself
) -> tree.Node | None:
    if body.paper:
        return _conditional_outcome(body, node)
    return _conditional(body, node, lambda arm: body.converted(arm, target))


def _conditional(
    body: Body, node: nodes.Conditional, arm: Callable[[nodes.Expression], tree.Node | None]
) -> tree.Node | None:
    test, first, second = condition(body, node.test), arm(node.when_true), arm(node.when_false)
    if first is None and second is None:
        return None if is_empty(test) else operation(node, test)
    return tree.Conditional(
        node.start, node.end, test, present(node.when_true, first), present(node.when_false, second)
    )
