"""Members, elements, and what can be stored into (standard 12.8.7, 12.8.12 and 12.21)."""

from collections.abc import Callable
from typing import NamedTuple

from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values.body import CSharpBody
from daverify.frontends.csharp.values.kinds import is_reference, is_struct
from daverify.frontends.csharp.values.survey import bare, root_of
from daverify.ir.values import Kind, compare, negation
from daverify.ir.values_body import BOOL, UNKNOWN, Value, length_of, resized
from daverify.ir.values_flow import Span

NULL_REFERENCE = "System.NullReferenceException"


class Place(NamedTuple):
    """What is left to do once the parts of a target are evaluated. `put` takes a value of its `kind`."""

    kind: Kind
    get: Callable[[], Value]
    put: Callable[[Value, Span], None]


def place_of(body: CSharpBody, node: nodes.Expression) -> Place:
    node = bare(node)
    if isinstance(node, nodes.DeclarationExpression) and isinstance(node.designation, nodes.Identifier):
        return declared_place(body, node.designation)
    if isinstance(node, nodes.Name):
        return _named(body, node)
    if isinstance(node, nodes.MemberAccess):
        return _member(body, node)
    if isinstance(node, nodes.ElementAccess):
        return _element(body, node)
    value = body.value(node)
    return Place(value.kind, lambda: value, lambda *_: body.flow.call(node))


def declared_place(body: CSharpBody, name: nodes.Identifier) -> Place:
    cell = body.cell(name)

    def put(value: Value, at: Span) -> None:
        if cell:
            body.save(cell, value)
            body.assigned(body.mask(name), at)

    kind = cell.kind if cell else UNKNOWN
    return Place(kind, lambda: body.unknown(kind, name), put)


def _named(body: CSharpBody, node: nodes.Name) -> Place:
    if (cell := body.cell(node)) is None:
        return _outside(body, node, runs_code=body.learnt.is_field(node) is None and node.name != "_")

    def put(value: Value, at: Span) -> None:
        if body.learnt.local(node) in body.survey.aliases:
            body.demand(node)
            return
        body.save(cell, value)
        body.assigned(body.mask(node), at)

    return Place(cell.kind, lambda: body.read(node, cell), put)


def _outside(
    body: CSharpBody, node: nodes.Expression, runs_code: bool, first: Callable[[], None] = lambda: None
) -> Place:
    """A field, a property or an element. `first` comes before each access."""
    kind = body.kind(node)

    def access() -> None:
        first()
        if runs_code:
            body.flow.call(node)
            body.perhaps_assigned(node)

    def get() -> Value:
        access()
        return body.unknown(kind, node)

    return Place(kind, get, lambda *_: access())


def _member(body: CSharpBody, node: nodes.MemberAccess) -> Place:
    flow, root = body.flow, root_of(node)
    if mask := body.mask(node):
        kind = body.kind(node)

        def get() -> Value:
            body.demand(root)
            return body.unknown(kind, node)

        return Place(kind, get, lambda _, at: body.assigned(mask, at))
    field = body.learnt.is_field(node)
    if field == "static":
        return _outside(body, node, runs_code=False)
    owner = receiver(body, node.target)
    if (known := _built_in_member(body, owner, node)) is not None:
        return Place(known.kind, lambda: known, lambda *_: flow.call(node))
    if field and not node.pointer and is_reference(owner.kind):
        return _outside(body, node, False, lambda: flow.throw_if(owner.null, NULL_REFERENCE, node))
    is_plain = field and not node.pointer and is_struct(owner.kind)
    if is_plain and not isinstance(root, nodes.Name | nodes.This):
        return _outside(body, node, runs_code=False)
    if is_plain:
        place = _outside(body, node, runs_code=False)
        return place._replace(put=lambda *_: body.perhaps_assigned(node))
    return _outside(body, node, runs_code=True)


def receiver(body: CSharpBody, node: nodes.Expression) -> Value:
    """What stands before a dot. A name that is no local may be a type, so the access answers for it."""
    leaf = node
    while isinstance(leaf, nodes.MemberAccess):
        leaf = leaf.target
    is_free = isinstance(leaf, nodes.TypeExpression) or (isinstance(leaf, nodes.Name) and not body.cell(leaf))
    if is_free and (isinstance(node, nodes.TypeExpression) or body.learnt.type_of(node) is None):
        body.flow.may_throw(node)
        return Value(UNKNOWN)
    return body.value(node)


def _built_in_member(body: CSharpBody, owner: Value, node: nodes.MemberAccess) -> Value | None:
    kind = owner.kind
    if kind.sort == "sized" and node.name == "Length":
        body.flow.throw_if(owner.null, NULL_REFERENCE, node)
        return length_of(owner)
    if kind.nullable and not is_reference(kind) and node.name == "HasValue":
        return Value(BOOL, negation(owner.null))
    if kind.nullable and kind.width is not None and not is_reference(kind) and node.name == "Value":
        body.flow.throw_if(owner.null, "System.InvalidOperationException", node)
        return Value(kind._replace(nullable=False), body.fixed(owner.bits))
    return None


def _element(body: CSharpBody, node: nodes.ElementAccess) -> Place:
    owner = body.value(node.target)
    indices = [body.value(argument.value) for argument in node.arguments]
    index = indices[0]
    if owner.kind.sort != "sized" or len(indices) > 1 or not index.is_integral:
        return _outside(body, node, runs_code=True)

    def first() -> None:
        body.flow.throw_if(owner.null, NULL_REFERENCE, node)
        outside = compare("bvuge", resized(index, 64), resized(length_of(owner), 64))
        body.flow.throw_if(outside, "System.IndexOutOfRangeException", node)

    place = _outside(body, node, False, first)
    if place.kind.sort in ("reference", "sized", "unknown") and place.kind.name != "string":
        # The array may be one of a narrower type.
        return place._replace(put=lambda *_: body.flow.call(node))
    return place
