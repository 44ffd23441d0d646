"""Expressions (JLS 15), each evaluated in the order that the language fixes."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.values import calls, operators
from daverify.frontends.java.values.body import JavaBody, bare
from daverify.frontends.java.values.kinds import NULL_POINTER, is_reference, kind_of
from daverify.ir.values import (
    Block,
    Kind,
    NotModelledError,
    Term,
    both,
    compare,
    negation,
)
from daverify.ir.values_body import (
    BOOL,
    INT,
    LONG,
    NULL,
    REAL,
    REFERENCE,
    UNKNOWN,
    Arm,
    Value,
    constant_of,
    length_of,
    null_of,
)
from daverify.ir.values_flow import words


class _Place(NamedTuple):
    """What is left to do once the parts of a target are evaluated."""

    kind: Kind
    get: Callable[[], Value]
    put: Callable[[Value], None]


def value(body: JavaBody, node: n.Expression) -> Value:
    if (found := constant(body, node)) is not None:
        return found
    match node:
        case n.Parenthesised():
            return body.value(node.inner)
        case n.Literal():
            return null_of(NULL) if node.kind == "null" else body.unknown(body.kind(node), node)
        case n.Name() | n.Select() | n.Index():
            return _place(body, node, node).get()
        case n.This() | n.ClassLiteral():
            return Value(REFERENCE)
        case n.MethodReference():
            if isinstance(node.target, n.Expression) and not calls.is_free(body, node.target):
                dereference(body, body.value(node.target), node)
            return Value(REFERENCE)
        case n.Call():
            return calls.call(body, node)
        case n.New():
            return calls.creation(body, node)
        case n.NewArray() | n.ArrayInitialiser():
            return calls.array_creation(body, node)
        case n.Lambda():
            return calls.lambda_(body, node)
        case n.Unary(operator="!"):
            return Value(BOOL, negation(body.convert(body.value(node.operand), BOOL, node.operand).bits))
        case n.Unary():
            return operators.unary(body, body.value(node.operand), node)
        case n.Increment():
            place = _place(body, node.operand, node)
            old = place.get()
            new = operators.binary(body, node.operator[0], old, constant_of(INT, 1), node)
            place.put(new := body.convert(new, place.kind, node))
            return new if node.prefix else old
        case n.Binary(operator="&&" | "||"):
            return body.decided(node)
        case n.Binary():
            return _operation(body, node.operator, body.value(node.left), node.right, node)
        case n.Assignment():
            return _assignment(body, node)
        case n.Conditional():
            return _joined(body, body.arms(node.test, node.when_true, node.when_false), node)
        case n.SwitchExpression():
            return _switch(body, node)
        case n.Cast():
            kind = body.kind(node.types[0])
            return operators.cast(
                body, body.value(node.operand), REFERENCE if kind is UNKNOWN else kind, node
            )
        case n.InstanceOf():
            return Value(BOOL, matches(body, body.value(node.operand), node.test, node))
    raise NotModelledError(f"{type(node).__name__} is not modelled")


def constant(body: JavaBody, node: n.Expression) -> Value | None:
    if (found := body.learnt.constant(node)) is None:
        return None
    known, kind = found[0], kind_of(body.learnt, found[1])
    if isinstance(known, str):
        return body.string(known)
    return constant_of(kind, known) if isinstance(known, int) and kind.width is not None else Value(REAL)


def condition(body: JavaBody, node: n.Expression, when_true: Block, when_false: Block) -> None:
    node = bare(node)
    if isinstance(node, n.Binary) and node.operator in ("&&", "||"):
        body.short_circuit(node.operator, node.left, node.right, when_true, when_false)
    elif isinstance(node, n.Unary) and _is_compound(node.operand):
        body.condition(node.operand, when_false, when_true)
    else:
        body.test(node, when_true, when_false)


def _is_compound(node: n.Expression) -> bool:
    """A path tells `!found` as it is written, and `!(a && b)` by its parts."""
    return isinstance(node := bare(node), n.Binary) and node.operator in ("&&", "||")


def matches(body: JavaBody, tested: Value, pattern: n.Type | n.Pattern, at: n.Syntax) -> Term:
    """Whether a value that is not null matches is not modelled."""
    for each in n.walk(pattern):
        if isinstance(each, n.RecordPattern):
            body.flow.call(each, wording="matching `{}` does not throw")
        elif isinstance(each, n.TypePattern) and each.type:
            kind = body.kind(each.type)
            body.put(each, (body.fresh_object if each is pattern else body.unknown)(kind, each), each)
    told = (
        words(at, "`{}` is true", "`{}` is false")
        if isinstance(at, n.InstanceOf)
        else words(at, "`{}` matches")
    )
    return both(negation(tested.null), body.flow.guess(told))


def dereference(body: JavaBody, owner: Value, at: n.Syntax) -> None:
    if owner.kind.sort == "unknown":
        body.flow.call(at)
    else:
        body.flow.throw_if(owner.null, NULL_POINTER, at)


def _operation(body: JavaBody, operator: str, left: Value, second: n.Expression, node: n.Expression) -> Value:
    """The left operand is unboxed before the right one is evaluated, whose type says whether it is."""
    flow = body.flow
    if is_reference(left.kind) or not (left.kind.nullable or left.kind.sort == "unknown"):
        return operators.binary(body, operator, left, body.value(second), node)
    between, flow.block = flow.block, Block([])
    start = flow.block
    right = body.value(second)
    end, flow.block = flow.block, between
    if "unknown" in (left.kind.sort, right.kind.sort) and right.kind.sort != "null":
        flow.call(node)
    elif operators.unboxes(operator, left, right):
        left = body.unboxed(left, node)
    flow.go(start)
    flow.block = end
    return operators.binary(body, operator, left, right, node)


def _place(body: JavaBody, node: n.Expression, whole: n.Expression) -> _Place:
    node = bare(node)
    if isinstance(node, n.Index):
        return _element(body, node)
    if not isinstance(node, n.Name | n.Select):
        raise NotModelledError("the target of an assignment is no variable")
    if known := enum_constant(body, node):
        return _Place(known.kind, lambda: known, lambda _: None)
    cell, variable = body.cell(node), body.learnt.variable(node)
    kind = cell.kind if cell else body.kind(node)
    is_static = isinstance(node, n.Name) or variable is not None or _names_class(body, node.target)
    owner = None if is_static or isinstance(node, n.Name) else body.value(node.target)

    def access() -> None:
        # A static field is found even through null, so the exception is not sure.
        if owner and (owner.kind.sort in ("unknown", "sized")):
            dereference(body, owner, node)
        elif owner:
            with body.flow.when(owner.null):
                body.flow.call(node)

    def get() -> Value:
        access()
        if owner and owner.kind.sort == "sized" and owner.kind.name != "string":
            return length_of(owner)
        body.demand(variable, node.dot if isinstance(node, n.Select) else node.start)
        return body.load(cell) if cell else body.unknown(kind, node)

    def put(stored: Value) -> None:
        access()
        body.put(node, stored, whole)

    return _Place(kind, get, put)


def _names_class(body: JavaBody, node: n.Expression) -> bool:
    if not calls.is_free(body, node) or body.learnt.type_of(node) is not None:
        return False
    return body.learnt.type_of(n.ClassType(node.start, node.end, calls.dotted(node))) is not None


def enum_constant(body: JavaBody, node: n.Name | n.Select) -> Value | None:
    if isinstance(node, n.Name) or not calls.is_free(body, node.target):
        return None
    kind = body.kind(node)
    ordinal = dict(kind.members).get(node.name)
    is_named = calls.dotted(node.target).rpartition(".")[2] == kind.name
    return constant_of(kind, ordinal) if is_named and ordinal is not None else None


def _element(body: JavaBody, node: n.Index) -> _Place:
    array = body.value(node.array)
    index = body.convert(body.value(node.index), INT, node.index)
    kind = body.kind(node)

    def get() -> Value:
        if array.kind.sort != "sized":
            return body.called(kind, node)
        body.flow.throw_if(array.null, NULL_POINTER, node)
        outside = compare("bvuge", index.bits, length_of(array).bits)
        body.flow.throw_if(outside, "java.lang.ArrayIndexOutOfBoundsException", node)
        return body.unknown(kind, node)

    def put(_: Value) -> None:
        get()
        if kind.sort in ("reference", "unknown") or (kind.sort == "sized" and kind.name != "string"):
            body.flow.call(node)  # The array may be one of a narrower type.

    return _Place(kind, get, put)


def _assignment(body: JavaBody, node: n.Assignment) -> Value:
    place = _place(body, node.target, node)
    if node.operator == "=":
        stored = body.value(node.value)
    else:
        stored = _operation(body, node.operator[:-1], place.get(), node.value, node)
    if place.kind.sort == "unknown" and stored.kind.nullable and not is_reference(stored.kind):
        body.flow.call(node)
    place.put(stored := body.convert(stored, place.kind, node.value))
    return stored


def _switch(body: JavaBody, node: n.SwitchExpression) -> Value:
    routine = body.routine
    outer = routine.arms, routine.depth
    routine.arms, routine.depth = [], body.flow.target().depth
    # Its type depends on all of its arms.
    horizon, body.horizon = body.horizon, None
    body.switch(node)
    body.horizon = horizon
    arms = routine.arms
    routine.arms, routine.depth = outer
    return _joined(body, arms, node)


def _joined(body: JavaBody, arms: Sequence[Arm], node: n.Expression) -> Value:
    """JLS 15.25. Every integer type below `int` is promoted later, so `int` can stand for it."""
    kinds = [arm.value.kind for arm in arms]
    typed = [kind for kind in kinds if kind.sort != "null"]
    if typed and all(kind[:5] == typed[0][:5] for kind in typed) and (typed[0].nullable or typed == kinds):
        is_alike = all(kind.type == typed[0].type for kind in typed)
        if typed[0].sort != "unknown" and (is_alike or typed[0].sort != "enum"):
            return body.joined(arms, typed[0] if is_alike else typed[0]._replace(type=None))
    if all(map(is_reference, kinds)):
        return body.joined(arms, REFERENCE)
    if all(arm.value.is_numeric and not arm.value.kind.nullable for arm in arms):
        is_real = any(kind.sort == "real" for kind in kinds)
        return body.joined(
            arms, REAL if is_real else LONG if any(kind.width == 64 for kind in kinds) else INT
        )
    body.joined(arms, UNKNOWN)
    return body.called(UNKNOWN, node)
