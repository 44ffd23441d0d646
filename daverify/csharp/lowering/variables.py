"""Declaring, reading and assigning variables and their fields (standard 9.4.1)."""

from collections.abc import Callable

from daverify.core import tree
from daverify.core.method import UnsupportedError, Variable, next_bit
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.body import VALUES, Body, bare, sequence
from daverify.csharp.lowering.places import UNASSIGNED_FIELD, UNASSIGNED_LOCAL, Place
from daverify.csharp.names.symbols import Member
from daverify.csharp.names.types import OBJECT, Type
from daverify.csharp.semantics.layout import layout_of
from daverify.csharp.semantics.meanings import Missing
from daverify.csharp.syntax import nodes


def track(
    body: Body, name: str, kind: Type, *, assigned: bool, code: str = UNASSIGNED_LOCAL, is_ref: bool = False
) -> Place:
    """Adds a variable to the current scope. `assigned` says that its declaration gives it a value."""
    is_used = body.scope.start <= body.free_uses.get(name, -1) < body.scope.end
    if is_used and name != kind.name:
        raise UnsupportedError(f"`{name}` is used before its declaration")
    layout = layout_of(body.program, kind)
    place = Place(name, next_bit(body.variables), layout, code, is_ref)
    body.places[body.declare(name, kind)] = place
    captured = code if layout.fields is None else UNASSIGNED_FIELD
    for leaf in layout.leaves:
        bit = next_bit(body.variables)
        body.variables.append(Variable(bit, name + leaf, captured, body.scope.start, body.scope.end))
    if not assigned:
        body.unassigned |= place.mask
        if kind.kind == "unknown":
            body.caveats.assume(caveats.NOT_EMPTY, f"the type of `{name}`")
        for outside in layout.outside:
            body.caveats.assume(caveats.NOT_EMPTY, f"`{outside}`")
    return place


def declaration(at: nodes.Syntax, place: Place) -> tree.Declare | None:
    return tree.Declare(at.start, at.end, place.mask) if place.layout.leaves else None


def place_of(body: Body, node: nodes.Expression) -> Place | None:
    node = bare(node)
    if type(node) is nodes.Name:
        local = body.binder.local(node)
        return body.places.get(local) if local else None
    if type(node) is nodes.MemberAccess and not node.pointer:
        owner = place_of(body, node.target)
        return owner and _field(body, owner, node.name)
    return None


def _field(body: Body, owner: Place, name: str) -> Place | None:
    field = owner.layout.fields and owner.layout.fields.get(name)
    if not field:
        return None
    member = field.member
    if member and member.owner and member.owner.hides(member.modifiers, body.binder.context.owner):
        return None  # The name is then an extension method's.
    return owner.part(f".{name}", field)


def read(body: Body, at: nodes.Syntax, place: Place, doubt: str | None = None) -> tree.Read | None:
    mask = place.mask
    if mask & body.unassigned:
        body.risky_reads += 1
    return tree.Read(at.start, at.end, mask, place.name, place.code, doubt) if mask else None


def assign(body: Body, at: nodes.Syntax, place: Place, value: tree.Node | None = None) -> tree.Node | None:
    mask = place.mask
    if not mask:
        return value
    body.effects.append(mask)
    return tree.Assign(at.start, at.end, mask, place.name, value)


def update(body: Body, at: nodes.Syntax, place: Place | None, value: tree.Node | None) -> tree.Node | None:
    """Assigns what has just been read. That only spares later reads their errors, as Roslyn does."""
    if place is None or body.paper or not place.mask:
        return value
    return tree.Assign(at.start, at.end, place.mask, place.name, value)


def update_receiver(
    body: Body, target: nodes.Expression, name: str, is_getter: bool = False
) -> tree.Node | None:
    """A struct's own method or accessor gets the struct by reference, unless it is `readonly`."""
    place = place_of(body, target) if body.unassigned else None
    if place is None or place.layout.fields is None or not place.mask & body.unassigned:
        return None
    if definition := place.layout.type.definition:
        members = definition.members(name)
        modifiers = [*definition.modifiers, *(word for each in members for word in each.modifiers)]
        if "readonly" in modifiers or (is_getter and "readonly get" in modifiers):
            return None
        is_method_group = is_getter and any(each.kind == "method" for each in members)
        if is_method_group or not (members or definition.imported) or place.layout.inline_length:
            return None
    return update(body, target, place, None)


@VALUES.rule(nodes.Name)
def _name(body: Body, node: nodes.Name) -> tree.Node | None:
    local = body.binder.local(node)
    if local is None:
        body.free_uses[node.name] = node.start
        return None
    if local.label:
        return convert_local_function(body, node, local.label)
    place = body.places.get(local)
    return read(body, node, place) if place else None


def convert_local_function(body: Body, at: nodes.Syntax, label: tree.Label) -> tree.Call:
    """Making a delegate of it demands what it reads, and assigns nothing (standard 9.4.4.33)."""
    body.risky_reads += 1
    return tree.Call(at.start, at.end, label, returns=False)


@VALUES.rule(nodes.MemberAccess)
def _member_access(body: Body, node: nodes.MemberAccess) -> tree.Node | None:
    first = node
    while type(first.target) is nodes.MemberAccess:
        first = first.target
    if type(first.target) is nodes.Name and not (
        (root := place_of(body, first.target)) and root.layout.fields
    ):
        node = first  # Only a struct's fields go on to be variables.
    if place := place_of(body, node):
        return read(body, node, place)
    if element := inline_element(body, node):
        array, access = element
        whole = array._replace(name=f"{array.name}.{node.name}", code=UNASSIGNED_FIELD)
        return sequence(node, (body.value(access.arguments[0].value), read(body, node, whole)))
    used = receiver(body, node)
    return used and sequence(node, (used, update_receiver(body, node.target, node.name, is_getter=True)))


def receiver(
    body: Body, node: nodes.MemberAccess, called: Callable[[], list[Member]] = list
) -> tree.Node | None:
    """The `e` of `e.member`, unless it is `Colour Colour` and stands for the type (standard 12.8.7.2)."""
    lowered = body.value(node.target)
    if type(lowered) is not tree.Read or not (kind := body.binder.namesake(node.target)):
        return lowered
    meaning = body.binder.static_meaning(node)
    if meaning is not None and not isinstance(meaning, Missing):
        return None
    found = body.binder.members(kind, node.name) or body.binder.members(OBJECT, node.name)
    members = [each.member for each in found]
    is_open = kind.is_missing or (
        kind.kind != "enum" and (kind.definition is None or kind.definition.imported)
    )
    statics = {member.is_static for member in (not is_open and called()) or members}
    if statics == {True}:
        return None
    if True in statics or (is_open and not members):
        lowered.doubt = f"whether `{kind.name}.{node.name}` is static is not known"
    return lowered


def inline_element(body: Body, node: nodes.Expression) -> tuple[Place, nodes.ElementAccess] | None:
    """For `a[i]` or a field of it, where `a` is a tracked inline array: that array, and `a[i]`."""
    names = []
    while isinstance(node := bare(node), nodes.MemberAccess):
        names.append(node.name)
        node = node.target
    array = place_of(body, node.target) if isinstance(node, nodes.ElementAccess) else None
    if not (array and array.layout.inline_length and array.layout.fields):
        return None
    layout = next(iter(array.layout.fields.values())).layout
    for name in reversed(names):
        if not layout.fields or name not in layout.fields:
            return None
        layout = layout.fields[name].layout
    assert isinstance(node, nodes.ElementAccess)
    return array, node
