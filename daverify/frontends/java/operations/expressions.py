"""Expressions (JLS 15), and the scope of the variables of their patterns (6.3.1)."""

from daverify.frontends.java.names.locals import LocalVariable
from daverify.frontends.java.operations.builder import Bindings, Builder, JumpScope, rule
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.doubt import assume


@rule(n.Literal, n.ClassLiteral)
def _literal(builder: Builder, node: n.Expression) -> op.Operation:
    return op.Literal(node)


@rule(n.This)
def _this(builder: Builder, node: n.This) -> op.Operation:
    return op.This(node)


@rule(n.Damaged)
def _damaged(builder: Builder, node: n.Damaged) -> op.Operation:
    return op.Damaged(node, node.message)


@rule(n.Name)
def _name(builder: Builder, node: n.Name) -> op.Operation:
    """Whoever relies on a captured local asks again whether an unseen superclass may hide it."""
    if local := builder.scope.variables.get(node.name):
        return op.Local(node, local)
    found = assume(builder.scope.find_variable(node.name), []) if builder.is_in_body else None
    return op.Local(node, found) if isinstance(found, LocalVariable) else op.Member(node, None)


@rule(n.Select)
def _select(builder: Builder, node: n.Select) -> op.Operation:
    return op.Member(node, builder.build(node.target))


@rule(n.Index)
def _index(builder: Builder, node: n.Index) -> op.Operation:
    return op.Element(node, builder.build(node.array), builder.arguments([node.index]))


@rule(n.Parenthesised)
def _parenthesised(builder: Builder, node: n.Parenthesised) -> op.Operation:
    return op.Grouped(node, builder.build(node.inner))


@rule(n.Call)
def _call(builder: Builder, node: n.Call) -> op.Operation:
    if node.name in ("this", "super"):
        outer = builder.receiver(node.target) if node.target else None
        return op.Call(node, outer, builder.arguments(node.arguments), node.name)
    return op.Call(
        node, builder.build(node.target) if node.target else None, builder.arguments(node.arguments)
    )


@rule(n.MethodReference)
def _method_reference(builder: Builder, node: n.MethodReference) -> op.Operation:
    """Before `::new` stands a class, whatever else has its name."""
    target = node.target
    receiver = builder.receiver(target) if isinstance(target, n.Expression) and node.name != "new" else None
    return op.Call(node, receiver, (), "reference")


@rule(n.Lambda)
def _lambda(builder: Builder, node: n.Lambda) -> op.Operation:
    outer, builder.jumps, mark = builder.jumps, JumpScope({}, {}), builder.enter()
    parameters = [builder.parameter(each) for each in node.parameters]
    body = builder.statement(node.body) if isinstance(node.body, n.Block) else builder.scoped(node.body)
    builder.leave(mark, node.end)
    builder.jumps = outer
    return op.Function(node, parameters, [body])


@rule(n.NewArray)
def _new_array(builder: Builder, node: n.NewArray) -> op.Operation:
    sizes = [builder.converted(each.size) for each in node.dimensions if each.size]
    return op.NewArray(node, sizes, _elements(builder, node.initialiser) if node.initialiser else None)


@rule(n.ArrayInitialiser)
def _array_initialiser(builder: Builder, node: n.ArrayInitialiser) -> op.Operation:
    return op.NewArray(node, (), _elements(builder, node))


def _elements(builder: Builder, node: n.ArrayInitialiser) -> op.Steps:
    return op.Steps(node, [builder.converted(each) for each in node.elements])


@rule(n.Cast)
def _cast(builder: Builder, node: n.Cast) -> op.Operation:
    return op.Cast(node, builder.build(node.operand))


@rule(n.Unary)
def _unary(builder: Builder, node: n.Unary) -> op.Operation:
    if node.operator != "!":
        return op.Unary(node, node.operator, builder.converted(node.operand))
    negation = op.Unary(node, "!", builder.test(node.operand))
    when_true, when_false = builder.introduced(negation.operand)
    if when_true or when_false:
        builder.bindings[negation] = Bindings(when_false, when_true)
    return negation


@rule(n.Binary)
def _binary(builder: Builder, node: n.Binary) -> op.Operation:
    if node.operator not in ("&&", "||"):
        return op.Binary(node, node.operator, builder.converted(node.left), builder.converted(node.right))
    side, left = node.operator == "||", builder.test(node.left)
    first = builder.introduced(left)[side]
    logical = op.Logical(node, node.operator, left, builder.test(node.right, first))
    if bound := [*first, *builder.introduced(logical.right)[side]]:
        builder.bindings[logical] = Bindings(when_false=bound) if side else Bindings(when_true=bound)
    return logical


@rule(n.Conditional)
def _conditional(builder: Builder, node: n.Conditional) -> op.Operation:
    test = builder.test(node.test)
    when_true, when_false = builder.introduced(test)
    return op.Conditional(
        node, test, builder.scoped(node.when_true, when_true), builder.scoped(node.when_false, when_false)
    )


@rule(n.Assignment)
def _assignment(builder: Builder, node: n.Assignment) -> op.Operation:
    target, value = builder.build(node.target), builder.converted(node.value)
    if node.operator == "=":
        return op.Assign(node, target, value)
    combined = op.Binary(
        node, node.operator[:-1], op.Convert(node.target, op.Reuse(node.target, target)), value
    )
    return op.Update(node, target, op.Convert(node, combined, "back"))


@rule(n.Increment)
def _increment(builder: Builder, node: n.Increment) -> op.Operation:
    target = builder.build(node.operand)
    stepped = op.Unary(node, node.operator, op.Convert(node.operand, op.Reuse(node.operand, target)))
    return op.Update(node, target, op.Convert(node, stepped, "back"), not node.prefix)


@rule(n.InstanceOf)
def _instance_of(builder: Builder, node: n.InstanceOf) -> op.Operation:
    operand = builder.build(node.operand)
    test = op.Is(
        node,
        operand,
        builder.build(node.test) if isinstance(node.test, n.Pattern) else op.TypePattern(node.test),
    )
    builder.bindings[test] = Bindings(when_true=variables_of(test.pattern))
    return test


@rule(n.TypePattern)
def _type_pattern(builder: Builder, node: n.TypePattern) -> op.Operation:
    variable = LocalVariable(node, node.end)
    variable.fixed_by = node if n.has_modifier(node.modifiers, "final") else None
    return op.TypePattern(node, op.Declared(node, variable))


@rule(n.RecordPattern)
def _record_pattern(builder: Builder, node: n.RecordPattern) -> op.Operation:
    return op.PartsPattern(node, [builder.build(each) for each in node.components], is_typed=True)


def variables_of(pattern: op.Operation) -> list[LocalVariable]:
    symbols = [each.symbol for each in op.walk(pattern) if isinstance(each, op.Declared)]
    return [each for each in symbols if isinstance(each, LocalVariable)]
