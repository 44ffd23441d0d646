"""Calls, creations, lambdas and inner classes."""

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.values.body import JavaBody, Routine, bare
from daverify.frontends.java.values.kinds import NULL_POINTER, is_common, is_reference
from daverify.ir.values import Kind, NotModelledError, both, compare, negation, number
from daverify.ir.values_body import (
    BOOL,
    INT,
    LONGEST_ARRAY,
    REFERENCE,
    STRING,
    UNKNOWN,
    Value,
    array_of,
    length_of,
)

# Methods of the standard library that return whenever they are given simple values.
_HARMLESS = frozenset(
    [f"System.{stream}.{name}" for stream in ("out", "err") for name in ("print", "println")]
    + [f"Math.{name}" for name in ("abs", "max", "min")]
)
_STATIC_IN_STRING = ("valueOf", "copyValueOf", "format", "join")


def dotted(node: n.Expression | None) -> str:
    if isinstance(node, n.Select):
        return (target := dotted(node.target)) and f"{target}.{node.name}"
    return node.name if isinstance(node, n.Name) else ""


def is_free(body: JavaBody, node: n.Expression) -> bool:
    """Whether it is a dotted name that starts with no known variable: a class, as a rule."""
    while isinstance(node, n.Select):
        node = node.target
    return isinstance(node, n.Name) and body.learnt.variable(node) is None


def call(body: JavaBody, node: n.Call, is_discarded: bool = False) -> Value:
    flow, target = body.flow, node.target
    is_static = target is None or is_free(body, target)
    owner = body.value(target) if target and not is_static else None
    if target and is_static:
        flow.may_throw(target)
    values = [body.value(argument) for argument in node.arguments]
    if node.name in ("this", "super"):
        if node.name == "this" or values:
            flow.call(node)
        body.construct(node)
        return Value(UNKNOWN)
    # A static method is found even through null, and only a string's are all known.
    if owner and owner.kind.sort == "sized" and node.name not in _STATIC_IN_STRING:
        flow.throw_if(owner.null, NULL_POINTER, node)
    if owner and owner.kind.name == "string" and node.name == "length":
        return length_of(owner)
    if owner and owner.kind.name == "string" and node.name == "isEmpty":
        return Value(BOOL, compare("=", length_of(owner).bits, number(0, 32)))
    if owner and node.name == "equals" and [each.kind.name for each in (owner, *values)] == ["string"] * 2:
        return Value(BOOL, both(negation(values[0].null), compare("=", owner.bits, values[0].bits)))
    name = f"{dotted(target)}.{node.name}".removeprefix("java.lang.")
    if is_static and name in _HARMLESS and all(each.is_simple and _is_there(each) for each in values):
        flow.may_throw(node)
    else:
        callees = body.callees(node) if is_static or isinstance(target, n.This) else ()
        fits = all(all(map(_cannot_fail, values, kinds)) for _, kinds in callees)
        sink = is_discarded and is_static and not callees and node.name in body.sinks
        flow.call(node, [method for method, _ in callees] if fits else (), sink)
    return Value(UNKNOWN) if is_discarded else body.unknown(body.kind(node), node)


def _is_there(value: Value) -> bool:
    return value.kind.name == "string" or not value.kind.nullable


def _cannot_fail(argument: Value, parameter: Kind) -> bool:
    """An argument that is a box may be null. One of another class does not fit a primitive parameter."""
    is_box = argument.kind.sort == "unknown" or (argument.kind.nullable and not is_reference(argument.kind))
    return parameter.nullable or not is_box


def creation(body: JavaBody, node: n.New) -> Value:
    if node.outer:
        body.value(node.outer)
    kind = body.kind(node.type)
    if not is_common(kind):
        body.flow.may_throw(node)  # The class is initialised before the arguments are evaluated.
    values = [body.value(argument) for argument in node.arguments]
    is_known = (is_common(kind) or kind.name == "object") and not node.body
    if not (is_known and all(each.is_simple for each in values)):
        body.flow.call(node)
    if node.body:
        inner_class(body, node.body)
    return body.fresh_object(REFERENCE if node.body or kind.sort == "unknown" else kind, node)


def array_creation(body: JavaBody, node: n.NewArray | n.ArrayInitialiser) -> Value:
    kind = STRING._replace(name="")
    if isinstance(node, n.ArrayInitialiser):
        for element in node.elements:
            if not _cannot_fail(body.value(element), INT):
                body.flow.call(element, wording="`{}` gives a value")
        return array_of(kind, number(len(node.elements), 32))
    if node.initialiser:
        return array_creation(body, node.initialiser)
    sizes = [body.convert(body.value(each.size), INT, each.size) for each in node.dimensions if each.size]
    if len(sizes) > 1:
        body.flow.call(node)
    with body.flow.when(compare("bvugt", sizes[0].bits, number(LONGEST_ARRAY, 32))):
        body.flow.call(node)
    return array_of(kind, sizes[0].bits)


def inner_class(body: JavaBody, node: n.Syntax) -> None:
    """What it captures is checked where it stands. Its methods are read on their own."""
    with body.flow.aside(node, "the code of `{}` runs at once"):
        for each in n.walk(node):
            if isinstance(each, n.Name):
                body.demand(body.learnt.variable(each), each.start)
            stored = each.target if isinstance(each, n.Assignment) else getattr(each, "operand", None)
            if (
                isinstance(each, n.Assignment | n.Increment)
                and stored
                and isinstance(stored := bare(stored), n.Name)
            ):
                declared = body.declarations.get(body.learnt.variable(stored))
                if declared and not node.start <= declared.start < node.end:
                    raise NotModelledError("an inner class assigns a variable of the code around it")


def lambda_(body: JavaBody, node: n.Lambda) -> Value:
    outer = body.routine
    with body.flow.aside(node, "`{}` runs at once"):
        body.routine = Routine(body.flow.target(), node)
        for parameter in node.parameters:
            bind(body, parameter)
        if isinstance(node.body, n.Block):
            body.statement(node.body)
        else:
            body.value(node.body)
    body.routine = outer
    return Value(REFERENCE)


def bind(body: JavaBody, parameter: n.Parameter, is_there: bool = False) -> None:
    """Gives it any value, or with `is_there`, any but null."""
    name = parameter.declarator
    if cell := body.cell(name, body.declared_kind(name, next(iter(parameter.types), None))):
        body.put(name, (body.fresh_object if is_there else body.unknown)(cell.kind, name), name)
