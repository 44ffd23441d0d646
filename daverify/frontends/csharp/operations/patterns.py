"""Patterns (standard 11), and the two kinds of switch."""

from daverify.frontends.csharp.operations.builder import RULES, Builder
from daverify.frontends.csharp.operations.statements import labels_in_scope
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.tree import Label


@RULES.rule(nodes.Is)
def _is(builder: Builder, node: nodes.Is) -> op.Operation:
    return op.Is(node, builder.build(node.operand), builder.build(node.pattern))


@RULES.rule(nodes.DiscardPattern)
def _discard(builder: Builder, node: nodes.DiscardPattern) -> op.Operation:
    return op.AnyPattern(node)


@RULES.rule(nodes.SlicePattern)
def _slice(builder: Builder, node: nodes.SlicePattern) -> op.Operation:
    return builder.build(node.pattern) if node.pattern else op.AnyPattern(node)


@RULES.rule(nodes.ParenthesizedPattern)
def _parenthesized(builder: Builder, node: nodes.ParenthesizedPattern) -> op.Operation:
    return builder.build(node.inner)


@RULES.rule(nodes.ConstantPattern, nodes.RelationalPattern)
def _value(builder: Builder, node: nodes.ConstantPattern | nodes.RelationalPattern) -> op.Operation:
    operator = node.operator if isinstance(node, nodes.RelationalPattern) else "=="
    return op.ValuePattern(node, operator, op.Literal(node.value))


@RULES.rule(nodes.TypePattern)
def _type(builder: Builder, node: nodes.TypePattern) -> op.Operation:
    return op.TypePattern(node, _declared(builder, node.designation))


@RULES.rule(nodes.VarPattern)
def _var(builder: Builder, node: nodes.VarPattern) -> op.Operation:
    return _designated(builder, node, node.designation)


def _designated(builder: Builder, at: nodes.Syntax, designation: nodes.Designation) -> op.Operation:
    if isinstance(designation, nodes.Identifier):
        return op.AnyPattern(at, builder.declared(designation))
    parts = [_designated(builder, each, each) for each in designation.elements]
    return op.PartsPattern(at, parts, is_positional=True)


def _declared(builder: Builder, name: nodes.Identifier | None) -> op.Declared | None:
    return builder.declared(name) if name else None


@RULES.rule(nodes.NotPattern)
def _not(builder: Builder, node: nodes.NotPattern) -> op.Operation:
    return op.NotPattern(node, builder.build(node.operand))


@RULES.rule(nodes.BinaryPattern)
def _joined(builder: Builder, node: nodes.BinaryPattern) -> op.Operation:
    left, right = builder.build(node.left), builder.build(node.right)
    return op.JoinedPattern(node, "or" if node.operator == "or" else "and", left, right)


@RULES.rule(nodes.RecursivePattern)
def _recursive(builder: Builder, node: nodes.RecursivePattern) -> op.Operation:
    parts = [builder.build(each.pattern) for each in (*(node.positional or ()), *(node.properties or ()))]
    declared = _declared(builder, node.designation)
    return op.PartsPattern(node, parts, declared, node.type is not None, node.properties is None)


@RULES.rule(nodes.ListPattern)
def _list(builder: Builder, node: nodes.ListPattern) -> op.Operation:
    """It is a test of the length, too."""
    parts = [builder.build(each) for each in node.elements]
    return op.PartsPattern(node, parts, _declared(builder, node.designation), is_typed=True)


def _case(builder: Builder, node: nodes.SwitchLabel | nodes.SwitchArm, head: nodes.Syntax) -> op.Case:
    patterns = [builder.build(node.pattern)] if node.pattern else []
    return op.Case(node, head, patterns, builder.test(node.guard) if node.guard else None, not patterns)


@RULES.rule(nodes.Switch)
def _switch(builder: Builder, node: nodes.Switch) -> op.Operation:
    value, jumps = op.Convert(node.value, builder.build(node.value), "subject"), builder.jumps
    jumps.breaks.append(Label())
    jumps.switches += 1
    with labels_in_scope(builder, [each for section in node.sections for each in section.statements]):
        sections = [
            op.Section(
                section,
                [_case(builder, label, label) for label in section.labels],
                [builder.build(each) for each in section.statements],
            )
            for section in node.sections
        ]
    jumps.switches -= 1
    return op.Switch(node, value, sections, jumps.breaks.pop())


@RULES.rule(nodes.SwitchExpression)
def _switch_expression(builder: Builder, node: nodes.SwitchExpression) -> op.Operation:
    value, result = op.Convert(node.value, builder.build(node.value), "subject"), Label()
    sections = [
        op.Section(
            arm,
            [_case(builder, arm, arm.pattern)],
            [op.Yield(arm.value, builder.converted(arm.value), result)],
        )
        for arm in node.arms
    ]
    return op.SwitchExpression(node, op.Switch(node, value, sections, Label(), must_match=True), result)
