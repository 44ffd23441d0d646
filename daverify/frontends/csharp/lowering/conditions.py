"""Constant conditions, `!`, `&&`, `||` and `?:` (standard 9.4.4.21 and 9.4.4.26 to 9.4.4.30)."""

from collections.abc import Callable, Sequence

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.body import (
    OUTCOMES,
    VALUES,
    Body,
    is_empty,
    is_split,
    operation,
    present,
    syntax,
    unsplit,
)
from daverify.frontends.csharp.names.answers import NO, YES, Answer
from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.names.scopes import AS_CALLEE, AS_VALUE
from daverify.frontends.csharp.names.types import BOOL, DYNAMIC
from daverify.frontends.csharp.semantics import cases
from daverify.frontends.csharp.semantics.arguments import converts
from daverify.frontends.csharp.semantics.meanings import is_invoked
from daverify.frontends.csharp.semantics.questions import Call
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError


def is_unhidden(body: Body, node: nodes.Syntax) -> bool:
    """May the names in `node` be taken to mean what is given, though an unseen base could declare them?"""
    context = body.ask.context
    if not context.has_unseen_base or node.start < 0:
        return True
    while isinstance(node, nodes.MemberAccess):
        node = node.target
    for name in [each for each in nodes.walk(node) if isinstance(each, nodes.Name)]:
        use = AS_CALLEE if is_invoked(body.ask, name) else AS_VALUE
        base = None if name.alias or body.outline.local(name) else context.hider(name.name, use)
        if base is not None and not body.caveats.assume(caveats.NOT_HIDDEN, f"`{name.name}`", base):
            return False
    return True


def constant_input(body: Body, node: nodes.Expression, matters: bool = True) -> Constant | None:
    """The value of an operand that is tested. If it `matters`, an outside name is noted as a variable."""
    if not (body.is_exact or type(node) is nodes.Literal):
        return None
    folded = body.ask.constant(node)
    if matters and isinstance(folded, Doubt):
        body.caveats.treat_as_variable(folded)
    return folded if isinstance(folded, Constant) and is_unhidden(body, node) else None


def truth(body: Body, node: nodes.Expression, matters: bool = True) -> bool | None:
    """The value of a constant `bool`."""
    folded = constant_input(body, node, matters)
    return folded.value if folded and type(folded.value) is bool else None


def condition(body: Body, test: op.Convert) -> tree.Node:
    node = syntax(test)
    value = cases.truth(body.ask, node) if body.is_exact or type(node) is nodes.Literal else None
    if isinstance(value, Doubt):
        body.caveats.treat_as_variable(value)
    elif value is not None and is_unhidden(body, node):
        return body.constant(node, value)
    mark = len(body.effects)
    lowered = body.outcome(test.operand)
    if lowered is None:
        return tree.Operation(node.start, node.end)
    if is_split(lowered):
        # The true and false of an `operator true` say nothing about how its operand was computed.
        return lowered if len(body.effects) == mark or is_boolean(body, node) else operation(node, lowered)
    return lowered if (lowered.start, lowered.end) == (node.start, node.end) else operation(node, lowered)


def is_boolean(body: Body, node: nodes.Expression) -> bool:
    """Is it a `bool`, or converted to one? Where that is not known it is assumed, operand by operand."""
    node = bare(node)
    key = "boolean", node
    if key not in body.memo:
        kind = body.ask.type_of(node)
        answer: Answer = NO if kind == DYNAMIC else converts(body.ask, node, BOOL)
        operands = _logical_operands(node) if isinstance(kind, Doubt) else ()
        if operands:
            body.memo[key] = is_boolean(body, operands[0]) and is_boolean(body, operands[-1])
        elif isinstance(answer, Doubt):
            named = node.target if isinstance(node, nodes.Invocation) else node
            body.memo[key] = body.caveats.assume(caveats.BOOLEAN, body.quote(named), answer)
        else:
            body.memo[key] = answer is YES
    known: bool = body.memo[key]
    return known


def _logical_operands(node: nodes.Expression) -> Sequence[nodes.Expression]:
    if isinstance(node, nodes.Binary) and node.operator in ("&&", "||"):
        return node.left, node.right
    if isinstance(node, nodes.Conditional):
        return [
            arm for arm in (node.when_true, node.when_false) if not isinstance(arm, nodes.ThrowExpression)
        ]
    return (node.operand,) if isinstance(node, nodes.Unary) and node.operator == "!" else ()


def _is_predefined(body: Body, node: nodes.Binary | nodes.Unary) -> bool:
    """Is this `&&`, `||` or `!` that of `bool`?"""
    operator = body.ask.resolution(node)
    if isinstance(operator, Call):
        return operator.found is None and operator.result == BOOL
    return is_boolean(body, node)


@OUTCOMES.rule(op.Literal, op.Local, op.Member)
def _leaf(body: Body, leaf: op.Operation, node: nodes.Expression) -> tree.Node | None:
    """Where it is not itself tested, Roslyn takes a constant as one only if it is written or named."""
    if not isinstance(node, nodes.Literal | nodes.Name | nodes.MemberAccess):
        return None
    parent = body.ask.parent(node)
    is_compared = type(parent) is nodes.Is or getattr(parent, "operator", "") in ("==", "!=")
    value = truth(body, node, matters=not is_compared)
    return unsplit(node, body.value(leaf)) if value is None else body.constant(node, value)


@OUTCOMES.rule(op.Grouped, op.Convert)
def _operand(body: Body, value: op.Grouped | op.Convert, node: nodes.Syntax) -> tree.Node | None:
    return body.outcome(value.operand)


@OUTCOMES.rule(op.Cast)
def _cast(body: Body, cast: op.Cast, node: nodes.Syntax) -> tree.Node | None:
    if body.paper or cast.is_tentative or type(op.bare(cast.operand)) not in OUTCOMES:
        return unsplit(node, body.value(cast))
    return body.outcome(cast.operand)


@OUTCOMES.rule(op.Unary)
def _negation(body: Body, unary: op.Unary, node: nodes.Unary) -> tree.Node | None:
    if unary.operator != "!":
        return unsplit(node, body.value(unary))
    mark = len(body.effects)
    operand = condition(body, unary.operand)
    if is_split(operand) and len(body.effects) > mark and not _is_predefined(body, node):
        return operation(node, operand)
    return None if is_empty(operand) else tree.Not(node.start, node.end, operand)


@VALUES.rule(op.Logical)
@OUTCOMES.rule(op.Logical)
def _logical(body: Body, logical: op.Logical, node: nodes.Binary) -> tree.Node | None:
    mark = len(body.effects)
    left = condition(body, logical.left)
    if body.paper and isinstance(left, tree.Constant) and left.value == (logical.operator == "||"):
        return body.constant(node, left.value)  # The paper folds `true || b` and `false && b`.
    right = condition(body, logical.right)
    if is_empty(left) and is_empty(right):
        return None
    junction = tree.And if logical.operator == "&&" else tree.Or
    if len(body.effects) == mark or _is_predefined(body, node):
        return junction(node.start, node.end, left, right)
    if body.paper and isinstance(body.ask.resolution(node), Call):
        raise UnsupportedError(f"the paper has no rule for a `{logical.operator}` that is not that of `bool`")
    # A dynamic or user-defined operator can give either result after either operand.
    if body.ask.type_of(node) != DYNAMIC:
        left = operation(node.left, left)
    return operation(node, junction(node.start, node.end, left, operation(node.right, right)))


@OUTCOMES.rule(op.Conditional)
def _conditional_outcome(body: Body, choice: op.Conditional, node: nodes.Syntax) -> tree.Node | None:
    """C# 10 gave `?:` the true and false of its arms, as the paper does."""
    return _conditional(body, choice, (lambda arm: condition(body, arm)) if body.paper else body.outcome)


@VALUES.rule(op.Conditional)
def _conditional_value(body: Body, choice: op.Conditional, node: nodes.Syntax) -> tree.Node | None:
    return _conditional_outcome(body, choice, node) if body.paper else _conditional(body, choice, body.value)


def _conditional(
    body: Body, choice: op.Conditional, arm: Callable[[op.Convert], tree.Node | None]
) -> tree.Node | None:
    node, when_true, when_false = choice.at, choice.when_true, choice.when_false
    test, first, second = condition(body, choice.test), arm(when_true), arm(when_false)
    if first is None and second is None:
        return None if is_empty(test) else operation(node, test)
    return tree.Conditional(
        node.start, node.end, test, present(when_true.at, first), present(when_false.at, second)
    )
