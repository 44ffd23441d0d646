"""Expressions that only evaluate their operands, left to right (standard 9.4.4.22 and 9.4.4.23)."""

from collections.abc import Iterator
from functools import partial

from daverify.core import tree
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.assignments import address_of, by_reference
from daverify.csharp.lowering.body import (
    ANY_VARIABLE,
    CONVERSIONS,
    OUTCOMES,
    VALUES,
    Body,
    Expected,
    operation,
    sequence,
)
from daverify.csharp.lowering.variables import convert_local_function
from daverify.csharp.names.declarations import CONSTRUCTOR
from daverify.csharp.names.types import BOOL, OBJECT, UNKNOWN, Type
from daverify.csharp.semantics.overloads import agreed, is_handler, is_interpolation, operator_candidates
from daverify.csharp.syntax import nodes

_WITH_OUTCOMES = ("&&", "||", "??", "==", "!=")


@VALUES.rule(nodes.Literal, nodes.This, nodes.Base, nodes.TypeExpression, nodes.TypeOperator, nodes.Receiver)
def _nothing(body: Body, node: nodes.Expression) -> None:
    return None


@VALUES.rule(nodes.Parenthesized)
@CONVERSIONS.rule(nodes.Parenthesized)
def _parenthesized(
    body: Body, node: nodes.Parenthesized, target: Expected = UNKNOWN.itself
) -> tree.Node | None:
    return body.converted(node.inner, target)


@VALUES.rule(nodes.Checked, nodes.As, nodes.Await, nodes.Spread)
def _operand(body: Body, node: nodes.Checked | nodes.As | nodes.Await | nodes.Spread) -> tree.Node | None:
    return body.value(node.operand)


@VALUES.rule(nodes.Cast)
def _cast(body: Body, node: nodes.Cast) -> tree.Node | None:
    lowered = body.converted(node.operand, lambda: body.binder.context.resolve(node.type))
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
    chain = [node]
    while type(left := chain[-1].left) is nodes.Binary and left.operator not in _WITH_OUTCOMES:
        chain.append(left)
    parts = [body.value(left)]
    for each in reversed(chain):  # A generator would nest a C call per level of `a + (b + (...))`.
        parts.append(body.converted(each.right, partial(_right_operand_type, body, each)))
    return sequence(node, parts)


def _right_operand_type(body: Body, node: nodes.Binary) -> Type:
    candidates = operator_candidates(body.binder, node.operator, (node.left, node.right))
    return agreed([each.targets[1] for each in candidates]) if candidates else OBJECT


@VALUES.rule(nodes.Tuple)
@CONVERSIONS.rule(nodes.Tuple)
def _tuple(body: Body, node: nodes.Tuple, target: Expected = UNKNOWN.itself) -> tree.Node | None:
    def expected(position: int) -> Type:
        return target().stripped.element(f"Item{position}") or UNKNOWN

    numbered = enumerate(node.elements, 1)
    return sequence(node, [body.converted(each.value, partial(expected, i)) for i, each in numbered])


@VALUES.rule(nodes.Range)
def _range(body: Body, node: nodes.Range) -> tree.Node | None:
    return sequence(node, [body.value(end) for end in (node.left, node.right) if end])


@VALUES.rule(nodes.ThrowExpression)
def _throw(body: Body, node: nodes.ThrowExpression) -> tree.Node:
    """Standard 9.4.4.32."""
    body.effects.append(ANY_VARIABLE)
    return tree.Throw(node.start, node.end, body.value(node.value))


@VALUES.rule(nodes.InterpolatedString)
def _interpolated(body: Body, node: nodes.InterpolatedString) -> tree.Node | None:
    return sequence(node, [body.value(hole.value) for hole in node.holes])


@CONVERSIONS.rule(nodes.InterpolatedString, nodes.Binary)
def _to_handler(body: Body, node: nodes.Expression, target: Expected) -> tree.Node | None:
    """C# 10: a handler's constructor can skip every part, and its Append methods all that follow."""
    if not is_interpolation(node):
        return body.value(node)
    mark = len(body.effects)
    parts = [body.value(part) if part else None for part in _parts(node)]
    kind = target() if len(body.effects) > mark else None
    if kind and kind.is_missing:
        body.caveats.assume(caveats.PLAIN_STRING, body.quote(node))
    certain = _certain_parts(body, kind, mark) if kind and is_handler(kind) else None
    skippable = None if certain is None else sequence(node, parts[certain:])
    if skippable is None:
        return sequence(node, parts)
    runs = tree.Operation(node.start, node.end, asks="runs")
    return operation(node, *parts[:certain], tree.And(node.start, node.end, runs, skippable))


def _parts(node: nodes.Expression) -> Iterator[nodes.Expression | None]:
    """The holes, and None for each piece of text."""
    pending = [node]
    while pending:
        current = pending.pop()
        if not isinstance(current, nodes.InterpolatedString):
            pending += reversed(
                [each for each in nodes.children(current) if isinstance(each, nodes.Expression)]
            )
            continue
        for index, text in enumerate(current.texts):
            if text:
                yield None
            if index < len(current.holes):
                yield current.holes[index].value


def _certain_parts(body: Body, handler: Type, mark: int) -> int | None:
    """How many parts this handler surely evaluates, or None for all."""
    constructors = [found.member.parameters for found in body.binder.members(handler, CONSTRUCTOR)]
    gated = {len(each) - 1 for each in constructors if each and "out" in each[-1].modifiers}
    # Of two constructors that take the same arguments, the one with the `out` parameter is preferred.
    gates = {len(each) - ("out" in each[-1].modifiers) in gated for each in constructors if len(each) >= 2}
    if len(gates) > 1:
        reason = f"only some constructors of the handler `{handler.name}` can skip the holes"
        body.caveats.doubt(reason, body.affected_since(mark))
    if True in gates:
        return 0
    return 1 if any(each.type == BOOL for each in body.binder.members(handler, "AppendFormatted")) else None
