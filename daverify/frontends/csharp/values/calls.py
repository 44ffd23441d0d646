"""Calls, creations, lambdas and local functions."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values.body import CSharpBody
from daverify.frontends.csharp.values.exceptions import is_common, name_of
from daverify.frontends.csharp.values.kinds import FUNCTION, is_reference
from daverify.frontends.csharp.values.places import Place, place_of, receiver
from daverify.frontends.csharp.values.survey import bare
from daverify.frontends.parsing.nodes import Syntax, walk
from daverify.ir.values import FALSE, LONGEST_CALLEE, compare, either, number
from daverify.ir.values_body import (
    BOOL,
    LONGEST_ARRAY,
    STRING,
    UNKNOWN,
    Value,
    array_of,
    is_zero,
    length_of,
)
from daverify.ir.values_flow import words

# Methods of the standard library that return whenever they are given this many simple values.
_HARMLESS = {
    "Console.Write": (1,),
    "Console.WriteLine": (0, 1),
    "GC.KeepAlive": (1,),
    "Math.Max": (2,),
    "Math.Min": (2,),
    "string.IsNullOrEmpty": (1,),
    "string.IsNullOrWhiteSpace": (1,),
}


def invocation(body: CSharpBody, node: nodes.Invocation, is_discarded: bool = False) -> Value:
    if body.learnt.is_nameof(node):
        return body.fresh_object(STRING, node)
    omitted = body.learnt.is_omitted(node)
    if omitted is False:
        return _invocation(body, node, is_discarded)
    told = words(node, "`{}` is evaluated", "`{}` is left out")
    with body.flow.dead() if omitted else body.flow.when(body.flow.guess(told), told):
        _invocation(body, node, is_discarded)
    return body.unknown(body.kind(node), node)


def _invocation(body: CSharpBody, node: nodes.Invocation, is_discarded: bool) -> Value:
    target = node.target
    local = body.learnt.local(target) if isinstance(target, nodes.Name) else None
    if function := body.survey.inlined.get(local):
        return _inline(body, node, function)
    is_function = local in body.survey.functions
    owner = None
    if isinstance(target, nodes.MemberAccess) and not body.mask(target):
        body.expect(target.target, UNKNOWN)
        owner = receiver(body, target.target)
    elif not is_function and not (isinstance(target, nodes.Name) and local is None):
        body.value(target)
    is_harmless = local is None and len(node.arguments) in _HARMLESS.get(_dotted(body, target), ())
    callees = body.callees(node) if local is None else ()
    takes_text = bool(callees) and all(kind.name for _, kinds in callees for kind in kinds)
    is_long = any(method.end - method.start > LONGEST_CALLEE for method, _ in callees)
    is_opaque = not is_harmless and (is_long or not callees)
    for argument in node.arguments if is_opaque else ():
        body.expect(argument.value, UNKNOWN)
    written = [each for each in node.arguments if not (is_opaque and _is_inert(body, each))]
    values, outputs = arguments(body, written, is_harmless or takes_text)
    if is_function:
        detached_use(body, node)
    if is_harmless and all(value.is_simple for value in values):
        body.flow.may_throw(node)
        if getattr(target, "name", "") == "IsNullOrEmpty" and values[0].term:
            return Value(BOOL, either(values[0].null, is_zero(length_of(values[0]).bits)))
    else:
        fits = any(all(map(body.is_plain, [each.kind for each in values], kinds)) for _, kinds in callees)
        is_free = local is None and (owner is None or owner.kind is UNKNOWN) and not callees
        name = getattr(target, "name", "")
        sink = is_discarded and is_free and name in body.sinks
        body.flow.call(node, [method for method, _ in callees] if fits else (), sink)
    if isinstance(target, nodes.MemberAccess) and owner and not is_reference(owner.kind):
        body.perhaps_assigned(target)
    finish(body, outputs)
    if is_discarded:
        return Value(UNKNOWN)
    return body.result_of(node) if is_opaque else body.unknown(body.kind(node), node)


def _is_inert(body: CSharpBody, argument: nodes.Argument) -> bool:
    """Whether evaluating it does nothing but give a value."""
    node = argument.value
    if argument.ref_kind or body.calls or node.start in body.demanded:
        return False
    if not isinstance(node, nodes.Name):
        return isinstance(node, nodes.Literal | nodes.This)
    local = body.learnt.local(node)
    return local is not None and local not in body.survey.functions


def _dotted(body: CSharpBody, node: nodes.Expression) -> str:
    """The name of a method in `System`, unless the sources have a type of that name."""
    if isinstance(node, nodes.TypeExpression) and isinstance(node.type, nodes.PredefinedType):
        return node.type.keyword
    if isinstance(node, nodes.MemberAccess):
        return f"{_dotted(body, node.target)}.{node.name}".removeprefix("System.")
    if not isinstance(node, nodes.Name) or body.cell(node) or body.learnt.is_field(node):
        return "?"
    named = body.learnt.type_of(nodes.NamedType(node.start, node.end, node.name))
    return "?" if isinstance(named, Type) and name_of(named) != f"System.{node.name}" else node.name


def arguments(
    body: CSharpBody, written: Sequence[nodes.Argument], takes_text: bool = False
) -> tuple[list[Value], list[tuple[nodes.Argument, Place]]]:
    """Their values, and the places that the callee may store into. Those have any value from now on."""
    values, outputs = [], []
    for argument in written:
        if argument.ref_kind == "out":
            place = place_of(body, argument.value)
            outputs.append((argument, place))
            values.append(Value(place.kind))
        elif not takes_text and any(map(_has_holes, _terms(argument.value))):
            # The callee may take a handler, which decides whether the holes are evaluated.
            told = words(argument, "`{}` is evaluated", "`{}` is skipped")
            with body.flow.when(body.flow.guess(told), told):
                body.value(argument.value)
            values.append(Value(STRING._replace(width=None)))
        else:
            values.append(body.value(argument.value))
    for argument in written:
        inner = bare(argument.value)
        if argument.ref_kind == "out" and isinstance(inner, nodes.Name) and (cell := body.cell(inner)):
            body.save(cell, body.unknown(cell.kind, inner))
        elif argument.ref_kind == "ref":
            body.perhaps_assigned(inner)
    return values, outputs


def finish(body: CSharpBody, outputs: Sequence[tuple[nodes.Argument, Place]]) -> None:
    for argument, place in outputs:
        place.put(body.unknown(place.kind, argument), argument)


def _terms(node: nodes.Expression) -> list[nodes.Expression]:
    node = bare(node)
    is_sum = isinstance(node, nodes.Binary) and node.operator == "+"
    return [*_terms(node.left), *_terms(node.right)] if is_sum and isinstance(node, nodes.Binary) else [node]


def _has_holes(node: nodes.Expression) -> bool:
    return isinstance(node, nodes.InterpolatedString) and bool(node.holes)


def _inline(body: CSharpBody, node: nodes.Invocation, function: nodes.LocalFunction) -> Value:
    cells = [body.cell(parameter.name) for parameter in function.parameters]
    values = [
        body.convert(body.value(argument.value), cell.kind if cell else UNKNOWN, argument.value)
        for argument, cell in zip(node.arguments, cells, strict=True)
    ]
    for cell, value in zip(cells, values, strict=True):
        if cell:
            body.save(cell, value)
    body.flow.tell(node, "`{}` runs the local function")
    body.calls.append(node)
    assert function.body is not None
    result = body.run(function.body, body.kind(function.result))
    body.calls.pop()
    return result


def detached_use(body: CSharpBody, node: Syntax) -> None:
    """A local function that is not inlined may read anything from now on."""
    body.calls.append(node)
    with body.flow.aside(node, "`{}` gets to the read at once"):
        body.demand_for_calls(-1, node)
    body.calls.pop()


def detached(body: CSharpBody, node: nodes.Lambda | nodes.Query) -> Value:
    """Its reads are checked where it stands: whatever is assigned there stays so."""
    parts: list[Syntax] = [node.body] if isinstance(node, nodes.Lambda) else []
    if isinstance(node, nodes.Query):
        body.flow.call(node)
        parts += [expression for clause in node.clauses for expression in clause.expressions]
    for name in _parameters(node):
        if cell := body.cell(name):
            body.save(cell, body.unknown(cell.kind, name))
    for part in parts:
        with body.flow.aside(node, "`{}` runs at once"):
            body.renew(node.start, node.end)
            body.run(part, UNKNOWN)
    return Value(FUNCTION if isinstance(node, nodes.Lambda) else UNKNOWN)


def _parameters(node: nodes.Lambda | nodes.Query) -> list[nodes.Identifier]:
    if isinstance(node, nodes.Lambda):
        return [parameter.name for parameter in node.parameters]
    return [name for name in walk(node) if isinstance(name, nodes.Identifier)]


def creation(body: CSharpBody, node: nodes.ObjectCreation) -> Value:
    kind = body.kind(node.type)
    values, outputs = arguments(body, node.arguments, is_common(kind))
    if not node.arguments and not node.initializer and kind.width is not None and not is_reference(kind):
        return body.default(kind)
    is_harmless = (is_common(kind) or kind.name == "object") and all(value.is_simple for value in values)
    if not is_harmless:
        body.flow.call(node)
    finish(body, outputs)
    if node.initializer:
        body.value(node.initializer)
    created = body.unknown(kind, node)
    return created._replace(null=FALSE) if is_reference(kind) else created


def array_creation(body: CSharpBody, node: nodes.ArrayCreation) -> Value:
    sizes = [body.value(size) for size in node.sizes]
    elements = node.initializer.elements if node.initializer else ()
    values = [body.value(element) for element in elements]
    kind = body.kind(node)
    is_simple = not node.stack and kind.sort == "sized" and len(sizes) <= 1
    element = node.type.element if isinstance(node.type, nodes.ArrayType) else None
    if is_simple and sizes and not elements and sizes[0].kind.name == "int":
        with body.flow.when(compare("bvugt", sizes[0].bits, number(LONGEST_ARRAY, 32))):
            body.flow.call(node)
        return array_of(kind, sizes[0].bits)
    is_plain = all(
        body.is_plain(each.kind, body.kind(element)) if element else each.is_simple for each in values
    )
    if is_simple and node.initializer and is_plain:
        return array_of(kind, number(len(elements), 32))
    return body.called(kind, node)._replace(null=FALSE)
