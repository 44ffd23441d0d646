"""Expressions, for their value (JLS 16.1.6 to 16.1.10) or as conditions (16.1.1 to 16.1.5)."""

from collections.abc import Callable, Sequence

from daverify.frontends.java.constants.formula import formula_of
from daverify.frontends.java.lowering.frame import CONDITION_RULES, VALUE_RULES, Frame, spanning, syntax
from daverify.frontends.java.lowering.variables import declare_assigned
from daverify.frontends.java.operations.builder import rule
from daverify.frontends.java.operations.conditions import truth_of
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt, assume, despite
from daverify.ir.tree import Node

# Values: operands are evaluated from left to right.


@rule(op.Literal, op.This, table=VALUE_RULES)
def _no_operands(frame: Frame, value: op.Operation, nodes: list[Node]) -> None:
    pass


@rule(op.Damaged, table=VALUE_RULES)
def _damaged(frame: Frame, value: op.Damaged, nodes: list[Node]) -> None:
    frame.draft.unknown = f"its body has a syntax error: {value.message}"


@rule(op.Grouped, op.Convert, op.Argument, op.Cast, table=VALUE_RULES)
def _one_operand(frame: Frame, value: op.Grouped | op.Convert | op.Cast, nodes: list[Node]) -> None:
    frame.collect(value.operand, nodes)


@rule(
    op.Element,
    op.NewArray,
    op.Steps,
    op.Initialise,
    op.Is,
    op.TypePattern,
    op.PartsPattern,
    table=VALUE_RULES,
)
def _in_order(frame: Frame, value: op.Operation, nodes: list[Node]) -> None:
    for operand in list(op.children(value)):
        frame.collect(operand, nodes)


@rule(op.Declared, table=VALUE_RULES)
def _pattern_variable(frame: Frame, declared: op.Declared, nodes: list[Node]) -> None:
    nodes += declare_assigned(frame, [declared])


@rule(op.Call, table=VALUE_RULES)
def _call(frame: Frame, call: op.Call, nodes: list[Node]) -> None:
    if call.target:
        frame.collect(call.target, nodes)
    for argument in call.arguments:
        frame.collect(argument.operand, nodes)


@rule(op.Unary, table=VALUE_RULES)
def _unary(frame: Frame, unary: op.Unary, nodes: list[Node]) -> None:
    if unary.operator == "!":
        _condition_as_value(frame, unary, nodes)
    else:
        frame.collect(unary.operand.operand, nodes)


@rule(op.Binary, table=VALUE_RULES)
def _binary(frame: Frame, binary: op.Binary, nodes: list[Node]) -> None:
    frame.collect(binary.left.operand, nodes)
    frame.collect(binary.right.operand, nodes)


@rule(op.Logical, table=VALUE_RULES)
def _condition_as_value(frame: Frame, value: op.Operation, nodes: list[Node]) -> None:
    effects = frame.draft.effects
    lowered = frame.condition(value)
    if frame.draft.effects > effects:
        nodes.append(lowered)


@rule(op.Conditional, table=VALUE_RULES)
def _conditional_value(frame: Frame, choice: op.Conditional, nodes: list[Node]) -> None:
    effects = frame.draft.effects
    lowered = _conditional(frame, choice, frame.value)
    if frame.draft.effects > effects:
        nodes.append(lowered)


# Conditions


@rule(op.Call, op.Assign, op.Update, op.Element, op.Initialise, op.NewArray, table=CONDITION_RULES)
@rule(op.Function, op.This, op.Is, op.Damaged, table=CONDITION_RULES)
def _opaque(frame: Frame, value: op.Operation) -> Node:
    """JLS 16.1.7: what is assigned after it is so when true and when false."""
    nodes: list[Node] = []
    frame.collect(value, nodes)
    at = value.at
    return spanning(at, nodes) if type(at) is n.Name else tree.Operation(at.start, at.end, nodes)


@rule(op.Literal, op.Local, op.Member, op.Binary, table=CONDITION_RULES)
def _maybe_constant(frame: Frame, value: op.Operation) -> Node:
    """JLS 16.1.1. A constant only makes code dead, so what is proved without it is proved with it."""
    node = syntax(value)
    if frame.draft.output.schirmer and any(step not in _BOOLEAN_STEPS for step, _ in formula_of(node) or ()):
        return _opaque(frame, value)
    if (answer := truth_of(node, frame.scope)) is None:
        return _opaque(frame, value)
    frame.draft.turns += 1
    truth = frame.draft.settle(answer, None)
    return _opaque(frame, value) if truth is None else tree.Constant(node.start, node.end, truth)


# Schirmer propagates only boolean literals, over connectives.
_BOOLEAN_STEPS = ("true", "false", "unary", "binary", "?")


@rule(op.Grouped, table=CONDITION_RULES)
def _parenthesised(frame: Frame, value: op.Grouped) -> Node:
    return frame.condition(value.operand)


def operand_condition(frame: Frame, value: op.Operation) -> Node:
    """Where no type is expected of it, a switch whose results are all boxed is no boolean."""
    lowered = frame.condition(value)
    if type(lowered) is tree.Yielding and type(n.unparenthesised(syntax(value))) is n.SwitchExpression:
        return _apart_if_boolean(frame, lowered, [value])
    return lowered


def _apart_if_boolean(frame: Frame, lowered: Node, parts: Sequence[op.Operation]) -> Node:
    """The outcomes of `lowered` are joined unless all of `parts` are of the primitive type."""
    asked = [syntax(part) for part in parts if not _is_plainly_boolean(syntax(part))]
    answers = [frame.reading.questions.is_boolean(part) for part in asked]
    if not any(answer is False for answer in answers):
        doubts: list[Doubt] = []
        ordinary = [assume(answer, doubts) for answer in answers]
        if frame.draft.settle(despite(doubts, all(ordinary)), False):
            return lowered
    return tree.Operation(lowered.start, lowered.end, [lowered])


def _is_plainly_boolean(node: n.Expression) -> bool:
    """For an expression that is a boolean or a Boolean."""
    node = n.unparenthesised(node)
    if type(node) is n.Cast:
        return type(node.types[0]) is n.PrimitiveType and node.types[0].name == "boolean"
    if type(node) is n.Literal:
        return node.kind in ("true", "false")
    if type(node) is n.Binary or type(node) is n.Unary:
        return node.operator in ("!", "&&", "||", "==", "!=", "<", ">", "<=", ">=")
    return type(node) is n.InstanceOf


@rule(op.Cast, table=CONDITION_RULES)
def _cast(frame: Frame, cast: op.Cast) -> Node:
    """JLS 16.1.10 joins the operand's outcomes. javac keeps them apart, but its code does not, and fails.

    So javac is followed only on whether a local is effectively final, which does no harm.
    """
    operand: op.Operation = cast
    while isinstance(operand, op.Cast):
        operand = op.bare(operand.operand)
    has_outcomes = isinstance(operand, op.Unary | op.Logical | op.Conditional | op.SwitchExpression)
    if not (has_outcomes and frame.draft.output.as_final):
        return _maybe_constant(frame, cast)
    lowered, at = operand_condition(frame, operand), cast.at
    if type(lowered) is tree.Constant and formula_of(syntax(cast)):
        return tree.Constant(at.start, at.end, lowered.value)
    return tree.Then(at.start, at.end, tree.Operation(at.start, at.start), lowered)


@rule(op.Unary, table=CONDITION_RULES)
def _negation(frame: Frame, unary: op.Unary) -> Node:
    """JLS 16.1.4."""
    if unary.operator != "!":
        return _opaque(frame, unary)
    operand = operand_condition(frame, unary.operand)
    if type(operand) is tree.Constant:
        return tree.Constant(unary.at.start, unary.at.end, not operand.value)
    return tree.Not(unary.at.start, unary.at.end, operand)


@rule(op.Logical, table=CONDITION_RULES)
def _connective(frame: Frame, logical: op.Logical) -> Node:
    """JLS 16.1.2 and 16.1.3."""
    is_and, at = logical.operator == "&&", logical.at
    left, right = operand_condition(frame, logical.left), operand_condition(frame, logical.right)
    if type(left) is tree.Constant and type(right) is tree.Constant:
        return tree.Constant(
            at.start, at.end, left.value and right.value if is_and else left.value or right.value
        )
    return (tree.And if is_and else tree.Or)(at.start, at.end, left, right)


@rule(op.Conditional, table=CONDITION_RULES)
def _conditional_condition(frame: Frame, choice: op.Conditional) -> Node:
    """JLS 16.1.5, which javac applies only if both arms are of the primitive type."""
    turns = frame.draft.turns
    lowered = _conditional(frame, choice, frame.condition)
    test, *arms = lowered.test, lowered.when_true, lowered.when_false
    if type(test) is tree.Constant and all(type(each) is tree.Constant for each in arms):
        chosen = arms[not test.value]
        chosen.start, chosen.end = lowered.start, lowered.end
        return chosen
    if frame.draft.output.schirmer or frame.draft.turns == turns:
        return lowered
    return _apart_if_boolean(frame, lowered, [choice.when_true, choice.when_false])


def _conditional(
    frame: Frame, choice: op.Conditional, arm: Callable[[op.Operation], Node]
) -> tree.Conditional:
    test = frame.condition(choice.test)
    return tree.Conditional(
        choice.at.start, choice.at.end, test, arm(choice.when_true), arm(choice.when_false)
    )
