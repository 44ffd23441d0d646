"""Expressions (standard 12), each evaluated in the order that the language fixes."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values import calls, operators
from daverify.frontends.csharp.values.body import CSharpBody
from daverify.frontends.csharp.values.exceptions import name_of
from daverify.frontends.csharp.values.kinds import DEFAULT, FUNCTION, is_reference
from daverify.frontends.csharp.values.patterns import matches, try_case
from daverify.frontends.csharp.values.places import Place, declared_place, place_of
from daverify.frontends.csharp.values.survey import bare
from daverify.frontends.parsing.nodes import Syntax, children
from daverify.ir.values import FALSE, Block, Kind, negation
from daverify.ir.values_body import (
    BOOL,
    COMPARISONS,
    NULL,
    STRING,
    UNKNOWN,
    Arm,
    Value,
    constant_of,
    null_of,
)
from daverify.ir.values_flow import Span, truth_words, words


def value(body: CSharpBody, node: nodes.Expression) -> Value:
    if (found := _constant(body, node)) is not None:
        return found
    match node:
        case nodes.Parenthesized():
            return body.value(node.inner)
        case nodes.Checked() | nodes.Postfix(operator="!"):
            return body.value(node.operand)
        case nodes.Literal():
            return Value(DEFAULT) if node.kind == "default" else body.unknown(body.kind(node), node)
        case nodes.Name() if body.learnt.local(node) in body.survey.functions:
            calls.detached_use(body, node)
            return Value(FUNCTION)
        case nodes.Name() | nodes.MemberAccess() | nodes.ElementAccess():
            return place_of(body, node).get()
        case nodes.This() | nodes.Base() | nodes.TypeOperator(keyword="typeof"):
            return body.fresh_object(body.kind(node), node)
        case nodes.TypeOperator(keyword="default"):
            return body.default(body.kind(node.type))
        case nodes.Receiver():
            return body.receivers[-1]
        case nodes.Tuple():
            return Value(Kind("tuple"), parts=tuple(body.value(each.value) for each in node.elements))
        case nodes.Invocation():
            return calls.invocation(body, node)
        case nodes.ObjectCreation():
            return calls.creation(body, node)
        case nodes.ArrayCreation():
            return calls.array_creation(body, node)
        case nodes.Lambda() | nodes.Query():
            return calls.detached(body, node)
        case nodes.Assignment():
            return _assignment(body, node)
        case nodes.Unary(operator="++" | "--") | nodes.Postfix():
            place = place_of(body, node.operand)
            old = place.get()
            place.put(new := operators.stepped(body, node.operator, old, node), node)
            return old if isinstance(node, nodes.Postfix) else new
        case nodes.Unary(operator="&") | nodes.Ref():
            return _address(body, node)
        case nodes.Unary():
            return operators.unary(body, body.value(node.operand), node)
        case nodes.Cast():
            return operators.cast(body, body.value(node.operand), body.kind(node.type), node)
        case nodes.Binary(operator="&&" | "||"):
            return body.decided(node) if _is_logical(body, node) else _overloaded_logic(body, node)
        case nodes.Binary(operator="??"):
            return _coalescing(body, node)
        case nodes.Binary():
            return operators.binary(body, node.operator, body.value(node.left), body.value(node.right), node)
        case nodes.Conditional():
            return _joined(body, body.arms(node.test, node.when_true, node.when_false), node)
        case nodes.SwitchExpression():
            return _switch(body, node)
        case nodes.ConditionalAccess():
            return _conditional_access(body, node)
        case nodes.Is():
            return Value(BOOL, matches(body, body.value(node.operand), node.pattern))
        case nodes.As():
            body.value(node.operand)
            return body.unknown(body.kind(node.type), node)
        case nodes.ThrowExpression():
            throw(body, node.value)
            return Value(DEFAULT)
        case nodes.InterpolatedString():
            for hole in node.holes:
                if not body.value(hole.value).is_simple or hole.format:
                    body.flow.call(hole, wording="formatting `{}` does not throw")
            return body.fresh_object(STRING, node)
    _operands(body, node)
    return body.called(body.kind(node), node)


def _operands(body: CSharpBody, node: Syntax) -> None:
    """Any other expression evaluates its parts in order, with code that is not modelled between them."""
    for child in children(node):
        if isinstance(child, nodes.Expression):
            body.value(child)
            body.flow.may_throw(child)
        elif not isinstance(child, nodes.Type):
            _operands(body, child)


def _constant(body: CSharpBody, node: nodes.Expression) -> Value | None:
    if isinstance(node, nodes.Literal) and node.kind in ("null", "default"):
        return null_of(NULL) if node.kind == "null" else None
    if (found := body.learnt.constant(node)) is None:
        return None
    known, kind = found[0], body.kind_for(found[1])
    if known is None:
        return null_of(kind) if kind.nullable else None
    if isinstance(known, str):
        return body.string(known)._replace(kind=kind) if kind.name == "string" else None
    return constant_of(kind, known) if isinstance(known, int) and kind.width is not None else Value(kind)


def throw(body: CSharpBody, node: nodes.Expression | None) -> None:
    thrown = body.value(node) if node else None
    is_exact = node is not None and isinstance(bare(node), nodes.ObjectCreation)
    body.flow.throw(name_of(thrown.kind.type) if thrown and is_exact else "")


# Conditions


def _is_logical(body: CSharpBody, node: nodes.Binary) -> bool:
    return _is_boolean(body, node.left) and _is_boolean(body, node.right)


def _is_boolean(body: CSharpBody, node: nodes.Expression) -> bool:
    """Resolving an operator is slow, so the operands are asked first."""
    match node := bare(node):
        case nodes.Unary(operator="!") if _is_boolean(body, node.operand):
            return True
        case nodes.Binary(operator="&&" | "||"):
            return _is_logical(body, node)
        case nodes.Binary(operator="==" | "!=", right=nodes.Literal(kind="null")):
            if body.is_plain_null_test(node, body.kind(node.left)):
                return True
        case nodes.Binary() if node.operator in COMPARISONS:
            if {body.kind(node.left).sort, body.kind(node.right).sort} <= {"integer", "char", "enum", "real"}:
                return True
    kind = body.kind(node)
    return kind.sort == "boolean" and not kind.nullable


def _is_compound(node: nodes.Expression) -> bool:
    """A path tells `!found` as it is written, and `!(a && b)` by its parts."""
    if isinstance(node := bare(node), nodes.Unary):
        return node.operator == "!" and _is_compound(node.operand)
    return isinstance(node, nodes.Binary) and node.operator in ("&&", "||")


def condition(body: CSharpBody, node: nodes.Expression, when_true: Block, when_false: Block) -> None:
    inner = bare(node)
    if isinstance(inner, nodes.Binary) and inner.operator in ("&&", "||") and _is_logical(body, inner):
        body.short_circuit(inner.operator, inner.left, inner.right, when_true, when_false)
    elif isinstance(inner, nodes.Unary) and _is_compound(inner) and _is_boolean(body, inner.operand):
        body.condition(inner.operand, when_false, when_true)
    else:
        body.expect(inner, BOOL)
        body.test(inner, when_true, when_false)


def _overloaded_logic(body: CSharpBody, node: nodes.Binary) -> Value:
    """With operators of the user's, the result need not follow from the operands."""
    more, done = Block([]), Block([])
    left = body.convert(body.value(node.left), BOOL, node.left).bits
    body.flow.branch(left, *((more, done) if node.operator == "&&" else (done, more)), truth_words(node.left))
    body.flow.block = more
    body.value(node.right)
    body.flow.begin(done)
    return body.called(body.kind(node), node)


# Expressions with arms


def _joined(body: CSharpBody, arms: Sequence[Arm], node: nodes.Expression) -> Value:
    kinds = [arm.value.kind for arm in arms if arm.value.kind is not DEFAULT]
    typed = [kind for kind in kinds if kind.sort != "null"]
    if typed and all(body.same(kind, typed[0]) for kind in typed):
        return body.joined(arms, typed[0]._replace(nullable=any(kind.nullable for kind in kinds)))
    return body.joined(arms, body.kind(node))


def _null_test(body: CSharpBody, tested: Value, at: Span) -> Block:
    """Goes on here if it is not null, and otherwise in the block that it returns."""
    when_null = Block([])
    body.flow.unless(
        negation(body.is_null(tested, at)), when_null, words(at, "`{}` is not null", "`{}` is null")
    )
    return when_null


def _present(tested: Value) -> Value:
    kind = tested.kind
    is_lifted = kind.nullable and not is_reference(kind) and kind.sort not in ("unknown", "null")
    return Value(kind._replace(nullable=False) if is_lifted else kind, tested.term)


def _coalescing(body: CSharpBody, node: nodes.Binary) -> Value:
    left = body.value(node.left)
    when_null = _null_test(body, left, node.left)
    first = body.arm(_present(left), node.left)
    body.flow.block = when_null
    return _joined(body, [first, body.arm(body.value(node.right), node.right)], node)


def _conditional_access(body: CSharpBody, node: nodes.ConditionalAccess) -> Value:
    target = body.value(node.target)
    when_null = _null_test(body, target, node.target)
    body.receivers.append(_present(target))
    accessed = body.value(node.access)
    body.receivers.pop()
    kind = UNKNOWN if accessed.kind.sort in ("unknown", "tuple") else accessed.kind._replace(nullable=True)
    if kind is UNKNOWN:
        body.flow.begin(when_null)
        return Value(UNKNOWN)
    return body.joined([body.arm(accessed, node), Arm(when_null, null_of(NULL), node)], kind)


def _switch(body: CSharpBody, node: nodes.SwitchExpression) -> Value:
    selected, arms = body.value(node.value), []
    for arm in node.arms:
        following = Block([])
        try_case(body, selected, arm.pattern, arm.guard, following, words(arm.pattern, "`{}` matches"))
        arms.append(body.arm(body.value(arm.value), arm.value))
        body.flow.block = following
    body.flow.tell(node.value, "no case matches `{}`")
    body.flow.throw()
    return _joined(body, arms, node)


# Stores


def converted(body: CSharpBody, node: nodes.Expression, kind: Kind) -> Value:
    if kind.sort == "unknown" and isinstance(bare(node), nodes.InterpolatedString):
        calls.arguments(body, [nodes.Argument(node.start, node.end, None, "", node)])
        return body.called(kind, node)
    if kind.sort == "sized" and isinstance(node, nodes.Initializer):
        _operands(body, node)
        return body.called(kind, node)._replace(null=FALSE)
    body.expect(node, kind)
    return body.convert(body.value(node), kind, node)


def _assignment(body: CSharpBody, node: nodes.Assignment) -> Value:
    target = bare(node.target)
    if node.operator == "=" and isinstance(target, nodes.Tuple | nodes.DeclarationExpression):
        pattern = places_of(body, target)
        deconstruct(body, pattern, body.value(node.value), node)
        return Value(UNKNOWN)
    if isinstance(node.value, nodes.Ref) and isinstance(target, nodes.Name | nodes.MemberAccess):
        if not body.mask(target):
            place_of(body, target)
        result = body.value(node.value)
        body.assigned(body.mask(target), node)
        return result
    place = place_of(body, target)
    if node.operator == "=":
        is_discard = isinstance(target, nodes.Name) and target.name == "_" and not body.cell(target)
        result = body.value(node.value) if is_discard else converted(body, node.value, place.kind)
    elif node.operator == "??=":
        old = place.get()
        when_null = _null_test(body, old, target)
        first = body.arm(old, target)
        body.flow.block = when_null
        place.put(new := converted(body, node.value, place.kind), node)
        return body.joined([first, body.arm(new, node.value)], place.kind)
    else:
        combined = operators.binary(body, node.operator[:-1], place.get(), body.value(node.value), node)
        result = operators.cast(body, combined, place.kind, node)
    place.put(result, node)
    # It is no constant, even if the value is.
    return result._replace(term=result.term and body.fixed(result.term))


Places = Place | list["Places"]


def places_of(body: CSharpBody, node: nodes.Expression | nodes.Designation) -> Places:
    """The targets of a deconstruction or a `foreach`."""
    match node:
        case nodes.Tuple():
            return [places_of(body, each.value) for each in node.elements]
        case nodes.TupleDesignation():
            return [places_of(body, each) for each in node.elements]
        case nodes.DeclarationExpression():
            return places_of(body, node.designation)
        case nodes.Identifier():
            return declared_place(body, node)
    return place_of(body, node)


def deconstruct(body: CSharpBody, places: Places, source: Value | None, at: Span) -> None:
    """Every conversion comes before the first store. Without a `source`, each place gets any value."""

    def pairs(targets: Places, whole: Value | None) -> list[tuple[Place, Value]]:
        if isinstance(targets, Place):
            kind = targets.kind
            return [
                (
                    targets,
                    body.convert(whole, kind, at) if whole else body.unknown(kind, at, "a part of `{}`"),
                )
            ]
        if whole and len(whole.parts) == len(targets):
            return [pair for each in zip(targets, whole.parts, strict=True) for pair in pairs(*each)]
        body.flow.call(at)
        return [pair for each in targets for pair in pairs(each, None)]

    for place, part in pairs(places, source):
        place.put(part, at)


def _address(body: CSharpBody, node: nodes.Unary | nodes.Ref) -> Value:
    operand = bare(node.operand)
    if isinstance(operand, nodes.Name) and body.learnt.local(operand) in body.survey.functions:
        return Value(UNKNOWN)
    result = body.value(operand)
    body.perhaps_assigned(operand)
    return result if isinstance(node, nodes.Ref) else Value(UNKNOWN)
