"""Expressions that only evaluate their operands, left to right (standard 9.4.4.22 and 9.4.4.23)."""

from functools import partial

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.assignments import member_indices
from daverify.frontends.csharp.lowering.body import OUTCOMES, VALUES, Body, operation, sequence
from daverify.frontends.csharp.lowering.calls import implied_call, mark_of, unless_omitted
from daverify.frontends.csharp.lowering.variables import convert_local_function
from daverify.frontends.csharp.names.answers import NO
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.semantics.arguments import is_handler
from daverify.frontends.csharp.semantics.questions import candidates_of, target_in
from daverify.frontends.csharp.semantics.skipping import appended, can_skip_all, can_stop
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt

_WITH_OUTCOMES = ("==", "!=")
_APPEND = nodes.Name(-1, -1, "AppendFormatted")


@VALUES.rule(op.Literal, op.Reuse)
def _nothing(body: Body, value: op.Operation, node: nodes.Syntax) -> None:
    return None


@VALUES.rule(op.Grouped, op.Convert)
def _operand(body: Body, value: op.Grouped | op.Convert, node: nodes.Syntax) -> tree.Node | None:
    return body.value(value.operand)


@VALUES.rule(op.Unary)
def _unary(body: Body, value: op.Unary, node: nodes.Syntax) -> tree.Node | None:
    return body.value(value.operand.operand)


@VALUES.rule(op.Cast)
def _cast(body: Body, cast: op.Cast, node: nodes.Syntax) -> tree.Node | None:
    lowered = body.value(cast.operand)
    is_conversion = isinstance(cast.operand, op.Local) and not cast.is_tentative
    if type(lowered) is tree.Call and not lowered.returns and is_conversion:
        return convert_local_function(body, node, lowered.label)
    return lowered


@VALUES.rule(op.Binary)
def _binary(body: Body, binary: op.Binary, node: nodes.Binary) -> tree.Node | None:
    if binary.operator in _WITH_OUTCOMES:
        lowered: tree.Node | None = OUTCOMES[op.Binary](body, binary, node)
        return lowered
    return strict_operator(body, binary)


def strict_operator(body: Body, binary: op.Binary) -> tree.Node | None:
    """A long sum becomes one operation, not a deep tree."""
    chain = [binary]
    while type(left := chain[-1].left.operand) is op.Binary and left.operator not in _WITH_OUTCOMES:
        if left.operator == "+" != chain[-1].operator:
            break
        chain.append(left)
    parts = [body.value(left)]
    for each in reversed(chain):  # A generator would nest a C call per level of `a + (b + (...))`.
        parts.append(body.value(each.right.operand))
    return sequence(binary.at, parts)


@VALUES.rule(op.Tuple, op.Steps, op.NewArray)
def _in_order(body: Body, value: op.Operation, node: nodes.Syntax) -> tree.Node | None:
    return sequence(node, [body.value(each) for each in list(op.children(value))])


@VALUES.rule(op.Initialise)
def _initialise(body: Body, filling: op.Initialise, node: nodes.Syntax) -> tree.Node | None:
    subject = filling.subject
    first = implied_call(body, subject) if isinstance(subject, op.Call) else member_indices(body, subject)
    return sequence(node, [*first, body.value(filling.steps)])


@VALUES.rule(op.Throw)
def _throw(body: Body, throw: op.Throw, node: nodes.Syntax) -> tree.Node:
    """Standard 9.4.4.32."""
    body.disrupt()
    return tree.Throw(node.start, node.end, body.value(throw.value) if throw.value else None)


@VALUES.rule(op.Interpolation)
def _interpolated(body: Body, text: op.Interpolation, node: nodes.Expression) -> tree.Node | None:
    """C# 10: a handler's constructor can skip every part, and its Append methods all that follow."""
    mark = len(body.effects)
    parts = [_hole(body, part, node) if part.arguments else None for part in text.parts]
    certain = (
        _certain_parts(body, node, mark) if len(body.effects) > mark and body.program.version >= 10 else None
    )
    skippable = None if certain is None else sequence(node, parts[certain:])
    if skippable is None:
        return sequence(node, parts)
    runs = tree.Operation(node.start, node.end, asks="runs")
    return operation(node, *parts[:certain], tree.And(node.start, node.end, runs, skippable))


def _hole(body: Body, append: op.Call, text: nodes.Expression) -> tree.Node | None:
    """A handler's method can be conditional."""
    hole, mark = append.at, mark_of(body)
    lowered = body.value(append.arguments[0].operand)
    if lowered is None or mark == mark_of(body) or not body.program.may_be_omitted(append.role):
        return lowered
    handler = body.ask.target_of(text)
    if not (isinstance(handler, Type) and is_handler(handler) and isinstance(hole, nodes.Interpolation)):
        return lowered
    return unless_omitted(body, hole, lowered, mark, _APPEND, partial(appended, body.ask, handler, hole))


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
