"""Expressions that only evaluate their operands, left to right (standard 9.4.4.22 and 9.4.4.23)."""

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.assignments import address_of, by_reference
from daverify.frontends.csharp.lowering.body import OUTCOMES, VALUES, Body, operation, sequence
from daverify.frontends.csharp.lowering.variables import convert_local_function
from daverify.frontends.csharp.names.answers import NO
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.semantics.arguments import is_handler, is_interpolation
from daverify.frontends.csharp.semantics.questions import candidates_of, target_in
from daverify.frontends.csharp.semantics.skipping import can_skip_all, can_stop, parts_of
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree
from daverify.ir.doubt import Doubt

_WITH_OUTCOMES = ("&&", "||", "??", "==", "!=")


@VALUES.rule(nodes.Literal, nodes.TypeExpression, nodes.TypeOperator, nodes.Receiver)
def _nothing(body: Body, node: nodes.Expression) -> None:
    return None


@VALUES.rule(nodes.Parenthesized)
def _parenthesized(body: Body, node: nodes.Parenthesized) -> tree.Node | None:
    return body.value(node.inner)


@VALUES.rule(nodes.Checked, nodes.As, nodes.Await, nodes.Spread)
def _operand(body: Body, node: nodes.Checked | nodes.As | nodes.Await | nodes.Spread) -> tree.Node | None:
    return body.value(node.operand)


@VALUES.rule(nodes.Cast)
def _cast(body: Body, node: nodes.Cast) -> tree.Node | None:
    lowered = body.value(node.operand)
    if type(lowered) is tree.Call and not lowered.returns and isinstance(node.operand, nodes.Name):
        return convert_local_function(body, node, lowered.label)
    return lowered


@VALUES.rule(nodes.Unary, nodes.Postfix)
def _unary(body: Body, node: nodes.Unary | nodes.Postfix) -> tree.Node | None:
    if node.operator in ("++", "--"):
        return by_reference(body, node, node.operand)
    if isinstance(node, nodes.Unary) and node.operator == "&":
        return address_of(body, node)
    return body.value(node.operand)


@VALUES.rule(nodes.Binary)
def _binary(body: Body, node: nodes.Binary) -> tree.Node | None:
    if node.operator in _WITH_OUTCOMES:
        lowered: tree.Node | None = OUTCOMES[nodes.Binary](body, node)
        return lowered
    return strict_operator(body, node)


def strict_operator(body: Body, node: nodes.Binary) -> tree.Node | None:
    """A long sum becomes one operation, not a deep tree."""
    if nodes.InterpolatedString in body.outline.kinds and is_interpolation(node):
        return _interpolated(body, node)
    chain = [node]
    while type(left := chain[-1].left) is nodes.Binary and left.operator not in _WITH_OUTCOMES:
        if left.operator == "+" != chain[-1].operator:
            break  # It may be a sum of interpolated strings.
        chain.append(left)
    parts = [body.value(left)]
    for each in reversed(chain):  # A generator would nest a C call per level of `a + (b + (...))`.
        parts.append(body.value(each.right))
    return sequence(node, parts)


@VALUES.rule(nodes.Tuple)
def _tuple(body: Body, node: nodes.Tuple) -> tree.Node | None:
    return sequence(node, [body.value(each.value) for each in node.elements])


@VALUES.rule(nodes.Range)
def _range(body: Body, node: nodes.Range) -> tree.Node | None:
    return sequence(node, [body.value(end) for end in (node.left, node.right) if end])


@VALUES.rule(nodes.ThrowExpression)
def _throw(body: Body, node: nodes.ThrowExpression) -> tree.Node:
    """Standard 9.4.4.32."""
    body.disrupt()
    return tree.Throw(node.start, node.end, body.value(node.value))


@VALUES.rule(nodes.InterpolatedString)
def _interpolated(body: Body, node: nodes.Expression) -> tree.Node | None:
    """C# 10: a handler's constructor can skip every part, and its Append methods all that follow."""
    mark = len(body.effects)
    parts = [body.value(part.value) if part else None for part in parts_of(node)]
    certain = (
        _certain_parts(body, node, mark) if len(body.effects) > mark and body.program.version >= 10 else None
    )
    skippable = None if certain is None else sequence(node, parts[certain:])
    if skippable is None:
        return sequence(node, parts)
    runs = tree.Operation(node.start, node.end, asks="runs")
    return operation(node, *parts[:certain], tree.And(node.start, node.end, runs, skippable))


def _certain_parts(body: Body, node: nodes.Expression, mark: int) -> int | None:
    """How many parts are surely evaluated, or None for all."""
    target = body.ask.target_of(node)
    if isinstance(target, Doubt):
        if _may_take_handler(body, node):
            body.caveats.doubt(
                f"whether {body.quote(node)} goes to a handler is not known: {target.reason}",
                body.affected_since(mark),
            )
            return 0
        return None if body.caveats.assume(caveats.PLAIN_STRING, body.quote(node), target) else 0
    if target is None or not is_handler(target):
        return None
    for certain, question in enumerate((can_skip_all, can_stop)):
        answer = question(body.ask, node, target)
        if isinstance(answer, Doubt):
            reason = f"whether the handler `{target.name}` can skip holes is not known: {answer.reason}"
            body.caveats.doubt(reason, body.affected_since(mark))
        if answer is not NO:
            return certain
    return None


def _may_take_handler(body: Body, node: nodes.Expression) -> bool:
    """Is it an argument for which one of the methods that are given and may be meant has a handler?"""
    argument = body.ask.parent(node)
    holder = body.ask.parent(argument) if isinstance(argument, nodes.Argument) else None
    calls = (
        candidates_of(body.ask.resolution(holder)) if holder and not isinstance(holder, nodes.Tuple) else ()
    )
    targets = [target_in(each, node) for each in calls]
    return any(isinstance(each, Type) and is_handler(each) for each in targets)
