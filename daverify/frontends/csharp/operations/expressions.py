"""Expressions (standard 12)."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.outline import bare, is_interpolation, parts_of
from daverify.frontends.csharp.operations.builder import RULES, Builder
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.method import UnsupportedError

# Names and members


@RULES.rule(nodes.Literal)
def _literal(builder: Builder, node: nodes.Literal) -> op.Operation:
    return op.Literal(node, node.kind == "default")


@RULES.rule(nodes.TypeOperator)
def _type_operator(builder: Builder, node: nodes.TypeOperator) -> op.Operation:
    return op.Literal(node, node.keyword == "default")


@RULES.rule(nodes.Damaged)
def _damaged(builder: Builder, node: nodes.Damaged) -> op.Operation:
    raise UnsupportedError(f"its body has a syntax error: {node.message}")


@RULES.rule(nodes.This, nodes.Base)
def _this(builder: Builder, node: nodes.Expression) -> op.Operation:
    return op.This(node)


@RULES.rule(nodes.Name)
def _name(builder: Builder, node: nodes.Name) -> op.Operation:
    local = builder.outline.local(node)
    return op.Local(node, local) if local else op.Member(node, None)


@RULES.rule(nodes.TypeExpression)
def _type(builder: Builder, node: nodes.TypeExpression) -> op.Operation:
    return op.Member(node, None)


@RULES.rule(nodes.MemberAccess)
def _member(builder: Builder, node: nodes.MemberAccess) -> op.Operation:
    return op.Member(node, builder.build(node.target))


@RULES.rule(nodes.ElementAccess)
def _element(builder: Builder, node: nodes.ElementAccess) -> op.Operation:
    return op.Element(node, builder.build(node.target), builder.arguments(node.arguments))


@RULES.rule(nodes.ConditionalAccess)
def _conditional_access(builder: Builder, node: nodes.ConditionalAccess) -> op.Operation:
    builder.receivers.append(builder.build(node.target))
    access = builder.build(node.access)
    return op.ConditionalAccess(node, builder.receivers.pop(), access)


@RULES.rule(nodes.Receiver)
def _receiver(builder: Builder, node: nodes.Receiver) -> op.Operation:
    return op.Reuse(node, builder.receivers[-1])


@RULES.rule(nodes.Parenthesized)
def _parenthesized(builder: Builder, node: nodes.Parenthesized) -> op.Operation:
    return op.Grouped(node, builder.build(node.inner))


@RULES.rule(nodes.Checked)
def _checked(builder: Builder, node: nodes.Checked) -> op.Operation:
    outer, builder.is_checked = builder.is_checked, node.checked
    operand = builder.build(node.operand)
    builder.is_checked = outer
    return op.Grouped(node, operand)


# Calls


@RULES.rule(nodes.Invocation)
def _invocation(builder: Builder, node: nodes.Invocation) -> op.Operation:
    if builder.is_nameof(node):
        return op.Literal(node)
    callee = bare(node.target)
    target = builder.build(callee if isinstance(callee, nodes.Name | nodes.MemberAccess) else node.target)
    return op.Call(node, target, builder.arguments(node.arguments))


@RULES.rule(nodes.ConstructorInitializer)
def _constructor_initializer(builder: Builder, node: nodes.ConstructorInitializer) -> op.Operation:
    role = "this" if node.keyword == "this" else "super"
    return op.Evaluate(node, op.Call(node, None, builder.arguments(node.arguments), role))


@RULES.rule(nodes.Await)
def _await(builder: Builder, node: nodes.Await) -> op.Operation:
    return op.Call(node, builder.build(node.operand), (), "await")


@RULES.rule(nodes.Intrinsic)
def _intrinsic(builder: Builder, node: nodes.Intrinsic) -> op.Operation:
    return op.Call(node, None, builder.arguments(node.arguments), "intrinsic")


@RULES.rule(nodes.Range)
def _range(builder: Builder, node: nodes.Range) -> op.Operation:
    return op.Call(
        node, None, builder.implied_arguments([end for end in (node.left, node.right) if end]), "range"
    )


@RULES.rule(nodes.InterpolatedString)
def _interpolated(builder: Builder, node: nodes.Expression) -> op.Operation:
    parts = [
        op.Call(hole, None, builder.implied_arguments([hole.value]), "AppendFormatted")
        if hole
        else op.Call(node, None, (), "AppendLiteral")
        for hole in parts_of(node)
    ]
    return op.Interpolation(node, parts)


@RULES.rule(nodes.Lambda)
def _lambda(builder: Builder, node: nodes.Lambda) -> op.Operation:
    return builder.function(node, node.parameters, [node.body], node.modifiers)


@RULES.rule(nodes.Query)
def _query(builder: Builder, node: nodes.Query) -> op.Operation:
    arguments = [
        op.Argument(
            each,
            builder.build(each)
            if builder.outline.is_source(each, clause)
            else builder.function(each, (), [each]),
        )
        for clause in node.clauses
        for each in clause.expressions
    ]
    return op.Call(node, None, arguments, "query")


# Operators


@RULES.rule(nodes.Unary, nodes.Postfix)
def _unary(builder: Builder, node: nodes.Unary | nodes.Postfix) -> op.Operation:
    operand, is_postfix, is_checked = (
        builder.build(node.operand),
        type(node) is nodes.Postfix,
        builder.is_checked,
    )
    if node.operator in ("++", "--"):
        stepped = op.Unary(
            node, node.operator, op.Convert(node.operand, op.Reuse(node.operand, operand)), is_checked
        )
        return op.Update(node, operand, op.Convert(node, stepped, "back", is_checked), is_postfix)
    if is_postfix:
        return op.Grouped(node, operand)
    if node.operator == "&":
        return op.Reference(node, operand, is_address=True)
    return op.Unary(node, node.operator, op.Convert(node.operand, operand), is_checked)


@RULES.rule(nodes.Binary)
def _binary(builder: Builder, node: nodes.Binary) -> op.Operation:
    if node.operator in ("&&", "||"):
        return op.Logical(node, node.operator, builder.converted(node.left), builder.converted(node.right))
    if node.operator == "??":
        left = builder.build(node.left)
        return op.Coalesce(
            node, left, op.Convert(node.left, op.Reuse(node.left, left)), builder.converted(node.right)
        )
    if nodes.InterpolatedString in builder.outline.kinds and is_interpolation(node):
        return _interpolated(builder, node)
    return _strict(builder, node)


def _strict(builder: Builder, node: nodes.Binary) -> op.Operation:
    """Only a whole sum can go to a handler, so the sums inside one are not asked."""
    is_inner_sum = type(node.left) is nodes.Binary and node.left.operator == node.operator == "+"
    left = (
        _strict(builder, node.left)
        if is_inner_sum and isinstance(node.left, nodes.Binary)
        else builder.build(node.left)
    )
    return op.Binary(
        node, node.operator, op.Convert(node.left, left), builder.converted(node.right), builder.is_checked
    )


@RULES.rule(nodes.Cast, nodes.As)
def _cast(builder: Builder, node: nodes.Cast | nodes.As) -> op.Operation:
    return op.Cast(node, builder.build(node.operand), builder.is_checked, type(node) is nodes.As)


@RULES.rule(nodes.Conditional)
def _conditional(builder: Builder, node: nodes.Conditional) -> op.Operation:
    test = builder.test(node.test)
    return op.Conditional(node, test, builder.converted(node.when_true), builder.converted(node.when_false))


@RULES.rule(nodes.ThrowExpression, nodes.Throw)
def _throw(builder: Builder, node: nodes.ThrowExpression | nodes.Throw) -> op.Operation:
    return op.Throw(node, builder.build(node.value) if node.value else None)


@RULES.rule(nodes.Tuple)
def _tuple(builder: Builder, node: nodes.Tuple) -> op.Operation:
    return op.Tuple(node, [builder.converted(each.value) for each in node.elements])


# Stores


@RULES.rule(nodes.Ref)
def _ref(builder: Builder, node: nodes.Ref) -> op.Operation:
    return op.Reference(node, builder.build(node.operand))


@RULES.rule(nodes.DeclarationExpression)
def target(builder: Builder, node: nodes.Expression | nodes.Designation) -> op.Operation:
    """Of a store, which may take a value apart and declare the variables for its parts."""
    match inner := bare(node) if isinstance(node, nodes.Expression) else node:
        case nodes.Tuple():
            return op.Tuple(inner, [target(builder, each.value) for each in inner.elements])
        case nodes.TupleDesignation():
            return op.Tuple(inner, [target(builder, each) for each in inner.elements])
        case nodes.DeclarationExpression():
            return target(builder, inner.designation)
        case nodes.Identifier():
            return builder.declared(inner)
    return builder.build(node)


@RULES.rule(nodes.Assignment)
def _assignment(builder: Builder, node: nodes.Assignment) -> op.Operation:
    stored, value = target(builder, node.target), builder.converted(node.value)
    if node.operator == "=":
        return op.Assign(node, stored, value)
    if node.operator == "??=":
        return op.AssignIfNull(node, stored, value)
    current, is_checked = op.Convert(node.target, op.Reuse(node.target, stored)), builder.is_checked
    combined = op.Binary(node, node.operator[:-1], current, value, is_checked)
    return op.Update(node, stored, op.Convert(node, combined, "back", is_checked))


# Creation


@RULES.rule(nodes.ObjectCreation)
def _object(builder: Builder, node: nodes.ObjectCreation) -> op.Operation:
    created = op.Call(node, None, builder.arguments(node.arguments), "new")
    return _filled(builder, node, created, node.initializer) if node.initializer else created


@RULES.rule(nodes.With)
def _with(builder: Builder, node: nodes.With) -> op.Operation:
    return _filled(builder, node, op.Call(node, builder.build(node.operand), (), "with"), node.initializer)


@RULES.rule(nodes.Collection)
def _collection(builder: Builder, node: nodes.Collection) -> op.Operation:
    return _filled(builder, node, op.Call(node, None, (), "collection"), node)


def _filled(
    builder: Builder, at: nodes.Syntax, subject: op.Operation, filling: nodes.Initializer | nodes.Collection
) -> op.Operation:
    steps = [_filling_step(builder, each, op.Reuse(filling, subject)) for each in filling.elements]
    return op.Initialise(at, subject, op.Steps(filling, steps))


def _filling_step(builder: Builder, node: nodes.Expression, filled: op.Reuse) -> op.Operation:
    if isinstance(node, nodes.Spread):
        return op.Call(node, filled, builder.implied_arguments([node.operand]), "spread")
    if not isinstance(node, nodes.MemberInitializer):
        values = node.elements if isinstance(node, nodes.Initializer) else [node]
        return op.Call(node, filled, builder.implied_arguments(values), "Add")
    member = (
        op.Member(node, filled) if node.name else op.Element(node, filled, builder.arguments(node.arguments))
    )
    if isinstance(node.value, nodes.Initializer):
        return _filled(builder, node, member, node.value)
    return op.Assign(node, member, builder.converted(node.value))


@RULES.rule(nodes.AnonymousObject)
def _anonymous(builder: Builder, node: nodes.AnonymousObject) -> op.Operation:
    values = [each.value if isinstance(each, nodes.MemberInitializer) else each for each in node.members]
    return op.Call(node, None, builder.implied_arguments(values), "anonymous")


@RULES.rule(nodes.ArrayCreation)
def _array(builder: Builder, node: nodes.ArrayCreation) -> op.Operation:
    sizes = [builder.converted(size) for size in node.sizes]
    return op.NewArray(node, sizes, _rows(builder, node.initializer) if node.initializer else None)


@RULES.rule(nodes.Initializer)
def _array_initializer(builder: Builder, node: nodes.Initializer) -> op.Operation:
    return op.NewArray(node, (), _rows(builder, node))


def _rows(builder: Builder, node: nodes.Initializer) -> op.Steps:
    elements: Sequence[op.Operation] = [
        _rows(builder, each) if isinstance(each, nodes.Initializer) else builder.converted(each)
        for each in node.elements
    ]
    return op.Steps(node, elements)
