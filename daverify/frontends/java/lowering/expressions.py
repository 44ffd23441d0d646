"""Expressions, for their value (JLS 16.1.6 to 16.1.10) or as conditions (16.1.1 to 16.1.5)."""

from collections.abc import Callable, Sequence

from daverify.frontends.java.constants.formula import formula_of
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.lowering.frame import (
    CONDITION_RULES,
    NO_BINDINGS,
    VALUE_RULES,
    Bindings,
    Frame,
    Local,
    lowers,
    spanning,
)
from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.nodes import unparenthesised
from daverify.ir import tree
from daverify.ir.doubt import Doubt, assume, despite
from daverify.ir.tree import Node

# Values: operands are evaluated from left to right.


@lowers(VALUE_RULES, n.Literal, n.This, n.ClassLiteral)
def _no_operands(frame: Frame, node: n.Expression, nodes: list[Node]) -> None:
    pass


@lowers(VALUE_RULES, n.Damaged)
def _damaged(frame: Frame, node: n.Damaged, nodes: list[Node]) -> None:
    frame.draft.unknown = f"its body has a syntax error: {node.message}"


@lowers(VALUE_RULES, n.Parenthesised)
def _parenthesised(frame: Frame, node: n.Parenthesised, nodes: list[Node]) -> None:
    frame.collect(node.inner, nodes)


@lowers(VALUE_RULES, n.Cast, n.InstanceOf)
def _one_operand(frame: Frame, node: n.Cast | n.InstanceOf, nodes: list[Node]) -> None:
    frame.collect(node.operand, nodes)


@lowers(VALUE_RULES, n.Unary)
def _unary(frame: Frame, node: n.Unary, nodes: list[Node]) -> None:
    if node.operator == "!":
        _condition_as_value(frame, node, nodes)
    else:
        frame.collect(node.operand, nodes)


@lowers(VALUE_RULES, n.Binary)
def _binary(frame: Frame, node: n.Binary, nodes: list[Node]) -> None:
    if node.operator in ("&&", "||"):
        _condition_as_value(frame, node, nodes)
    else:
        frame.collect(node.left, nodes)
        frame.collect(node.right, nodes)


def _condition_as_value(frame: Frame, node: n.Expression, nodes: list[Node]) -> None:
    effects = frame.draft.effects
    lowered = frame.condition(node)
    if frame.draft.effects > effects:
        nodes.append(lowered)


@lowers(VALUE_RULES, n.Conditional)
def _conditional_value(frame: Frame, node: n.Conditional, nodes: list[Node]) -> None:
    effects = frame.draft.effects
    lowered = _conditional(frame, node, frame.value)
    if frame.draft.effects > effects:
        nodes.append(lowered)


@lowers(VALUE_RULES, n.Index)
def _index(frame: Frame, node: n.Index, nodes: list[Node]) -> None:
    frame.collect(node.array, nodes)
    frame.collect(node.index, nodes)


@lowers(VALUE_RULES, n.Call)
def _call(frame: Frame, node: n.Call, nodes: list[Node]) -> None:
    if node.target:
        frame.collect(node.target, nodes)
    for argument in node.arguments:
        frame.collect(argument, nodes)


@lowers(VALUE_RULES, n.MethodReference)
def _method_reference(frame: Frame, node: n.MethodReference, nodes: list[Node]) -> None:
    if isinstance(node.target, n.Expression) and node.name != "new":
        frame.collect(node.target, nodes)


@lowers(VALUE_RULES, n.NewArray)
def _new_array(frame: Frame, node: n.NewArray, nodes: list[Node]) -> None:
    for part in (*[dimension.size for dimension in node.dimensions], node.initialiser):
        if part:
            frame.collect(part, nodes)


@lowers(VALUE_RULES, n.ArrayInitialiser)
def _array_initialiser(frame: Frame, node: n.ArrayInitialiser, nodes: list[Node]) -> None:
    for element in node.elements:
        frame.collect(element, nodes)


# Conditions


@lowers(CONDITION_RULES, n.Call, n.Assignment, n.Increment, n.Index, n.New, n.NewArray, n.Lambda)
@lowers(CONDITION_RULES, n.This, n.ClassLiteral, n.MethodReference)
def _opaque(frame: Frame, node: n.Expression) -> Node:
    """JLS 16.1.7: what is assigned after it is so when true and when false."""
    nodes: list[Node] = []
    frame.collect(node, nodes)
    frame.bindings = NO_BINDINGS
    return spanning(node, nodes) if type(node) is n.Name else tree.Operation(node.start, node.end, nodes)


@lowers(CONDITION_RULES, n.Literal, n.Name, n.Select)
def _maybe_constant(frame: Frame, node: n.Expression) -> Node:
    """JLS 16.1.1."""
    formula = formula_of(node)
    if formula is None:
        return _opaque(frame, node)
    if frame.draft.output.schirmer and any(step not in _BOOLEAN_STEPS for step, _ in formula):
        return _opaque(frame, node)
    outcome = frame.scope.evaluate(formula)
    if outcome is None:
        return _opaque(frame, node)
    doubts: list[Doubt] = []
    value: Value | None = assume(outcome, doubts)
    # A constant only makes code dead, so a method that is proved without it is proved with it.
    truth = frame.draft.settle(
        despite(doubts, value.value if value and value.type == "boolean" else None), None
    )
    frame.draft.turns += 1
    if truth is None:
        return _opaque(frame, node)
    frame.bindings = NO_BINDINGS
    return tree.Constant(node.start, node.end, truth)


# Schirmer propagates only boolean literals, over connectives.
_BOOLEAN_STEPS = ("true", "false", "unary", "binary", "?")


@lowers(CONDITION_RULES, n.Parenthesised)
def _parenthesised_condition(frame: Frame, node: n.Parenthesised) -> Node:
    return frame.condition(node.inner)


def operand_condition(frame: Frame, node: n.Expression) -> Node:
    """Where no type is expected of it, a switch whose results are all boxed is no boolean."""
    lowered = frame.condition(node)
    if type(lowered) is tree.Yielding and type(unparenthesised(node)) is n.SwitchExpression:
        return _apart_if_boolean(frame, lowered, [node])
    return lowered


def _apart_if_boolean(frame: Frame, lowered: Node, parts: list[n.Expression]) -> Node:
    """The outcomes of `lowered` are joined unless all of `parts` are of the primitive type."""
    output = frame.draft.output
    answers = [output.ask(("is boolean", part), True) for part in parts if not _is_plainly_boolean(part)]
    if not any(answer is False for answer in answers):
        doubts: list[Doubt] = []
        ordinary = [assume(answer, doubts) for answer in answers]
        if frame.draft.settle(despite(doubts, all(ordinary)), False):
            return lowered
    return tree.Operation(lowered.start, lowered.end, [lowered])


def _is_plainly_boolean(node: n.Expression) -> bool:
    """For an expression that is a boolean or a Boolean."""
    node = unparenthesised(node)
    if type(node) is n.Cast:
        return type(node.types[0]) is n.PrimitiveType and node.types[0].name == "boolean"
    if type(node) is n.Literal:
        return node.kind in ("true", "false")
    if type(node) is n.Binary or type(node) is n.Unary:
        return node.operator in ("!", "&&", "||", "==", "!=", "<", ">", "<=", ">=")
    return type(node) is n.InstanceOf


@lowers(CONDITION_RULES, n.Cast)
def _cast(frame: Frame, node: n.Cast) -> Node:
    """The JLS joins the outcomes of a cast's operand. javac keeps them apart, which is safe too."""
    operand: n.Expression = node
    while isinstance(operand, n.Cast):
        operand = unparenthesised(operand.operand)
    has_outcomes = isinstance(operand, n.Unary | n.Conditional | n.SwitchExpression) or (
        isinstance(operand, n.Binary) and operand.operator in ("&&", "||")
    )
    if not has_outcomes or frame.draft.output.schirmer:
        return _maybe_constant(frame, node)
    lowered = operand_condition(frame, operand)
    frame.bindings = NO_BINDINGS
    if type(lowered) is tree.Constant and formula_of(node):
        return tree.Constant(node.start, node.end, lowered.value)
    return tree.Then(node.start, node.end, tree.Operation(node.start, node.start), lowered)


@lowers(CONDITION_RULES, n.Unary)
def _negation(frame: Frame, node: n.Unary) -> Node:
    """JLS 16.1.4."""
    if node.operator != "!":
        return _opaque(frame, node)
    operand = operand_condition(frame, node.operand)
    frame.bindings = Bindings(frame.bindings.when_false, frame.bindings.when_true)
    if type(operand) is tree.Constant:
        return tree.Constant(node.start, node.end, not operand.value)
    return tree.Not(node.start, node.end, operand)


@lowers(CONDITION_RULES, n.Binary)
def _connective(frame: Frame, node: n.Binary) -> Node:
    """JLS 16.1.2 and 16.1.3."""
    if node.operator not in ("&&", "||"):
        return _maybe_constant(frame, node)
    is_and = node.operator == "&&"
    chain = [node]
    while type(inner := chain[-1].left) is n.Binary and inner.operator == node.operator:
        chain.append(inner)
    bound: list[Local] = []

    def operand(expression: n.Expression) -> Node:
        lowered = operand_condition(frame, expression)
        introduced = frame.bindings.when_true if is_and else frame.bindings.when_false
        frame.enter(introduced)
        bound.extend(introduced)
        return lowered

    mark = frame.enter()
    left = operand(inner)
    for link in reversed(chain):
        right = operand(link.right)
        if type(left) is tree.Constant and type(right) is tree.Constant:
            value = left.value and right.value if is_and else left.value or right.value
            left = tree.Constant(link.start, link.end, value)
        else:
            left = (tree.And if is_and else tree.Or)(link.start, link.end, left, right)
    frame.leave(mark, node.end)
    frame.bindings = Bindings(when_true=bound) if is_and else Bindings(when_false=bound)
    return left


@lowers(CONDITION_RULES, n.Conditional)
def _conditional_condition(frame: Frame, node: n.Conditional) -> Node:
    """JLS 16.1.5, which javac applies only if both arms are of the primitive type."""
    turns = frame.draft.turns
    lowered = _conditional(frame, node, frame.condition)
    frame.bindings = NO_BINDINGS
    test, *arms = lowered.test, lowered.when_true, lowered.when_false
    if type(test) is tree.Constant and all(type(each) is tree.Constant for each in arms):
        chosen = arms[not test.value]
        chosen.start, chosen.end = node.start, node.end
        return chosen
    if frame.draft.output.schirmer or frame.draft.turns == turns:
        return lowered
    return _apart_if_boolean(frame, lowered, [node.when_true, node.when_false])


def _conditional(
    frame: Frame, node: n.Conditional, lower: Callable[[n.Expression], Node]
) -> tree.Conditional:
    test = frame.condition(node.test)
    arms = []
    for bound, expression in zip(frame.bindings, (node.when_true, node.when_false), strict=True):
        mark = frame.enter(bound)
        arms.append(lower(expression))
        frame.leave(mark, expression.end)
    return tree.Conditional(node.start, node.end, test, *arms)


@lowers(CONDITION_RULES, n.InstanceOf)
def _instance_of(frame: Frame, node: n.InstanceOf) -> Node:
    lowered = _opaque(frame, node)
    if isinstance(node.test, n.Pattern):
        frame.bindings = Bindings(when_true=pattern_variables(frame, node.test))
    return lowered


def pattern_variables(frame: Frame, pattern: n.Pattern) -> Sequence[Local]:
    if isinstance(pattern, n.RecordPattern):
        return [local for part in pattern.components for local in pattern_variables(frame, part)]
    assert isinstance(pattern, n.TypePattern)
    local = Local(pattern, frame)
    local.fixed_by = pattern if n.has_modifier(pattern.modifiers, "final") else None
    return [local]
