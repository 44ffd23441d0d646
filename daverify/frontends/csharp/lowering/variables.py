"""Declaring, reading and assigning variables and their fields (standard 9.4.1)."""

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.body import (
    VALUES,
    Body,
    SelfReferenceError,
    local_of,
    sequence,
    syntax,
)
from daverify.frontends.csharp.lowering.places import (
    UNASSIGNED_FIELD,
    UNASSIGNED_LOCAL,
    UNASSIGNED_THIS,
    Place,
)
from daverify.frontends.csharp.names.members import Group, is_accessible
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Outside, Type
from daverify.frontends.csharp.semantics.calls import extension_property
from daverify.frontends.csharp.semantics.layout import WHOLE, Layout, View, layout_of
from daverify.frontends.csharp.semantics.meanings import is_invoked, namesake
from daverify.frontends.csharp.semantics.protocols import is_range
from daverify.frontends.csharp.semantics.questions import Absent, Call, candidates_of
from daverify.frontends.csharp.semantics.targets import converted_group
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError, Variable, next_bit


def track(
    body: Body, declared: op.Declared, code: str = UNASSIGNED_LOCAL, is_ref: bool = False
) -> Place | None:
    """Adds a variable, unless it is a discard. One that is always assigned has one bit, whatever its type."""
    local = declared.symbol
    if not isinstance(local, Local):
        return None
    watched = body.watched
    is_watched = body.paper or local in watched.risky or local in watched.overwritten
    layout = watched_layout(body, body.ask.local_type(local)) if is_watched else WHOLE
    body.places[local] = place = allocate(
        body, Place(local.name, 0, layout, code, is_ref), local.start, local.end
    )
    if local in watched.risky:
        watch(body, place)
    elif is_watched:
        body.unassigned |= place.mask
    return place


def watched_layout(body: Body, kind: MaybeType) -> Layout:
    layout = layout_of(body.ask, kind, View(is_strict=body.is_strict))
    body.overlooks |= layout.overlooks
    withdrawn = (caveats.assumption(*_all_fields(each)) for each in layout.unsure)
    is_feared = any(each in body.caveats.withdrawn for each in withdrawn)
    return layout_of(body.ask, kind, View(True, body.is_strict)) if is_feared else layout


def allocate(body: Body, place: Place, start: int, end: int) -> Place:
    place = Place(place.name, next_bit(body.variables), place.layout, place.code, place.is_ref)
    captured = place.code if place.layout.fields is None else UNASSIGNED_FIELD
    for leaf in place.layout.leaves:
        body.variables.append(Variable(next_bit(body.variables), place.name + leaf, captured, start, end))
    return place


def watch(body: Body, place: Place) -> None:
    body.unassigned |= place.mask
    for gap in place.layout.gaps:
        subject = f"`{gap.name}`" if isinstance(gap, Outside) else f"the type of `{place.name}`"
        body.caveats.note(caveats.NOT_EMPTY, subject, gap, place.mask)
    for kind in place.layout.unsure:
        if isinstance(kind, Doubt):
            body.caveats.note(*_all_fields(kind), None, place.mask)
    if not place.layout.leaves or place.code == UNASSIGNED_THIS:
        _assume_all_parts(body, place)


def _assume_all_parts(body: Body, place: Place) -> None:
    for kind in place.layout.unsure:
        body.caveats.assume(*_all_fields(kind))


def _all_fields(kind: MaybeType) -> tuple[str, str]:
    return caveats.USUAL_FIELDS if isinstance(kind, Doubt) else caveats.NO_OTHER_PARTS, f"`{kind.name}`"


def declaration(at: op.Span, place: Place | None) -> tree.Declare | None:
    return tree.Declare(at.start, at.end, place.mask) if place and place.layout.leaves else None


def place_of(body: Body, named: op.Operation) -> Place | None:
    named = op.bare(named)
    node = named.at
    if type(named) is op.Local and type(node) is nodes.Name:
        return _local_place(body, node, local_of(named))
    if type(named) is not op.Member:
        return body.this if type(node) is nodes.This else None
    if type(node) is nodes.Name:
        return body.this and _own_field(body, node, body.this)
    if named.receiver and type(node) is nodes.MemberAccess and not node.pointer:
        owner = place_of(body, named.receiver)
        return _field(body, owner, node) if owner and owner.layout.fields else None
    return None


def _local_place(body: Body, node: nodes.Name, local: Local) -> Place | None:
    place = body.places.get(local)
    if place is None:
        is_early = node.start < local.node.start and not isinstance(
            local.holder, nodes.LocalFunction | nodes.Parameter | nodes.QueryClause
        )
        if is_early and (
            not isinstance(body.ask.parent(node), nodes.MemberAccess) or namesake(body.ask, node) is None
        ):
            raise UnsupportedError(f"`{node.name}` is used before its declaration")
    elif local in body.unfinished and local not in body.watched.risky:
        raise SelfReferenceError
    return place


def own_member(body: Body, node: nodes.Name) -> Group | None:
    """What a simple name means, if that may be an instance member of the struct that is being constructed."""
    found = body.ask.meaning(node) if body.this else None
    return (
        found
        if isinstance(found, Group) and not all(each.member.is_static for each in found.members)
        else None
    )


def _own_field(body: Body, node: nodes.Name, this: Place) -> Place | None:
    return _field(body, this, node) if own_member(body, node) else None


def _field(body: Body, owner: Place, node: nodes.Name | nodes.MemberAccess) -> Place | None:
    field = owner.layout.fields and owner.layout.fields.get(node.name)
    if not field:
        return None
    if member := field.member:
        # A constructor reaches the field of its own automatic property. Elsewhere that is a call.
        if member.kind != "field" and owner is not body.this:
            return None
        if member.owner and not is_accessible(body.program, member.owner, member.modifiers, body.ask.context):
            return None  # The name is then an extension's.
    called = body.ask.meaning(node) if is_invoked(body.ask, node) else None
    if isinstance(called, Absent) or (isinstance(called, Group) and called.is_method):
        return None
    _assume_all_parts(body, owner)
    part = owner.part(f".{node.name}", field)
    if member is None and body.memo.setdefault(("element", part.mask), part.name) != part.name:
        body.has_synonyms = True
    return part


def read(body: Body, at: op.Span, place: Place, doubt: str | None = None) -> tree.Read | None:
    mask = place.mask
    if mask & body.unassigned:
        body.risky_reads += 1
    return tree.Read(at.start, at.end, mask, place.name, place.code, doubt) if mask else None


def assign(body: Body, at: op.Span, place: Place, value: tree.Node | None = None) -> tree.Node | None:
    mask = place.mask
    if not mask:
        return value
    if mask & body.unassigned:
        if body.unsure_elements and not _runs_in_place(body, at, mask):
            return value
        body.effects.append(mask)
    return tree.Assign(at.start, at.end, mask, place.name, value)


def _runs_in_place(body: Body, at: op.Span, mask: int) -> bool:
    """A tag helper would get the content of its element as a lambda."""
    declared = next((each.node.start for each, own in body.places.items() if own.mask & mask), 0)
    around = [name for start, end, name in body.unsure_elements if declared < start <= at.start < end]
    return all([body.caveats.assume(caveats.NO_TAG_HELPER, f"`<{name}>`") for name in around])  # noqa: C419


def update(body: Body, at: op.Span, place: Place | None, value: tree.Node | None) -> tree.Node | None:
    """Assigns what has just been read. That only spares later reads their errors, as Roslyn does."""
    if place is None or body.paper or not place.mask:
        return value
    return tree.Assign(at.start, at.end, place.mask, place.name, value)


def watched_struct(body: Body, named: op.Operation) -> Place | None:
    place = place_of(body, named) if body.unassigned else None
    return place if place and place.layout.fields is not None and place.mask & body.unassigned else None


def update_receiver(
    body: Body, at: op.Span, place: Place, member: Member, is_getter: bool = False
) -> tree.Node | None:
    """A struct's own method or accessor gets the struct by reference, unless it is `readonly`."""
    if member.is_extension:
        return (
            update(body, at, place, None)
            if "ref" in member.parameters[0].modifiers and "readonly" not in member.parameters[0].modifiers
            else None
        )
    owner, modifiers = member.owner, member.modifiers
    if owner is None or owner.kind != "struct" or member.is_static or "event" in modifiers:
        return None
    is_read_only = (
        "readonly" in owner.modifiers
        or "readonly" in modifiers
        or (is_getter and "readonly get" in modifiers)
    )
    return None if is_read_only else update(body, at, place, None)


def update_by_property(body: Body, member: op.Member, is_getter: bool) -> tree.Node | None:
    node = member.at
    assert isinstance(node, nodes.Name | nodes.MemberAccess)
    place = watched_struct(body, member.receiver) if member.receiver else body.this
    found = body.ask.meaning(node) if place else None
    if place is None or not isinstance(found, Group) or found.members[0].member.kind != "property":
        return None
    return update_receiver(body, node, place, found.members[0].member, is_getter)


@VALUES.rule(op.Local)
def _local(body: Body, named: op.Local, node: nodes.Name) -> tree.Node | None:
    local = local_of(named)
    if type(local.holder) is nodes.LocalFunction:
        label = body.function_label(local)
        return convert_local_function(body, node, label) if label else None
    place = _local_place(body, node, local)
    return read(body, node, place) if place else None


def _implicit_this(body: Body, member: op.Member, node: nodes.Name, this: Place) -> tree.Node | None:
    group = own_member(body, node)
    if group is None:
        return None
    if place := _field(body, this, node):
        return read(body, node, place)
    is_stored = isinstance(parent := body.ask.parent(node), nodes.Assignment) and parent.target is node
    used = _unless_static(body, node, read(body, node, this)) if group.is_method else read(body, node, this)
    return sequence(node, (used, update_by_property(body, member, not is_stored)))


@VALUES.rule(op.This)
def _this(body: Body, this: op.This, node: nodes.Expression) -> tree.Node | None:
    return body.this and read(body, node, body.this)


def convert_local_function(body: Body, at: op.Span, label: tree.Label) -> tree.Call:
    """Making a delegate of it demands what it reads, and assigns nothing (standard 9.4.4.33)."""
    body.risky_reads += 1
    return tree.Call(at.start, at.end, label, returns=False)


@VALUES.rule(op.Member)
def _member(body: Body, member: op.Member, node: nodes.Syntax) -> tree.Node | None:
    if not isinstance(node, nodes.MemberAccess):
        return (
            _implicit_this(body, member, node, body.this) if body.this and type(node) is nodes.Name else None
        )
    first = member
    while type(first.receiver) is op.Member and first.receiver.receiver:
        first = first.receiver
    root = first.receiver
    if not body.unassigned or (root and type(root.at) is nodes.Name and not watched_struct(body, root)):
        return receiver(body, first)  # Only a struct's fields go on to be variables.
    if place := place_of(body, member):
        return read(body, node, place)
    if element := inline_element(body, member):
        array, indices = element
        whole = array._replace(name=f"{array.name}.{node.name}", code=UNASSIGNED_FIELD)
        return sequence(node, (*[body.value(each) for each in indices], read(body, node, whole)))
    used = receiver(body, member)
    return used and sequence(node, (used, update_by_property(body, member, True)))


def receiver(body: Body, member: op.Member) -> tree.Node | None:
    """The `e` of `e.member`, unless it is `Colour Colour` and stands for the type (standard 12.8.7.2)."""
    lowered, node = body.value(member.receiver) if member.receiver else None, member.at
    if type(lowered) is not tree.Read or not lowered.needs & body.unassigned:
        return lowered
    assert isinstance(node, nodes.MemberAccess)
    return lowered if namesake(body.ask, node.target) is None else _unless_static(body, node, lowered)


def _unless_static(
    body: Body, node: nodes.Name | nodes.MemberAccess, used: tree.Read | None
) -> tree.Read | None:
    answer = _is_static(body, node)
    if isinstance(answer, Doubt) and used:
        used.doubt = f"whether {body.quote(node)} is static is not known: {answer.reason}"
    return None if answer is True else used


def _is_static(body: Body, node: nodes.Name | nodes.MemberAccess) -> bool | Doubt:
    ask, found = body.ask, body.ask.meaning(node)
    if isinstance(found, Group) and not found.is_method:
        return found.members[0].member.is_static
    if not isinstance(found, Group | Absent):
        kind = getattr(found, "type", None)
        return kind if isinstance(kind, Doubt) else isinstance(found, Type | Doubt)
    parent = ask.parent(node)
    if is_invoked(ask, node) and parent:
        resolution = ask.resolution(parent)
    elif (
        isinstance(found, Absent)
        and isinstance(node, nodes.MemberAccess)
        and candidates_of(getter := extension_property(ask, node, found))
    ):
        resolution = getter
    else:
        resolution = converted_group(ask, node)
    methods = [each.found.member for each in candidates_of(resolution) if each.found]
    if isinstance(resolution, Call) and not methods and isinstance(found, Group):  # It is a dynamic call.
        return all(each.member.is_static for each in found.members)
    statics = {
        each.is_static and (not each.is_extension or each.name.startswith("static ")) for each in methods
    }
    if len(statics) == 1 and (isinstance(resolution, Call) or resolution.is_closed or statics == {False}):
        return statics.pop()
    return resolution if isinstance(resolution, Doubt) else False


def inline_element(body: Body, named: op.Operation) -> tuple[Place, list[op.Operation]] | None:
    """For `a[i]`, or a field or element of it, where `a` is a tracked inline array: `a`, and the indices."""
    steps: list[tuple[op.Member | op.Element, op.Operation]] = []
    while isinstance(named := op.bare(named), op.Member | op.Element) and named.receiver:
        steps.append((named, named.receiver))
        named = named.receiver
    while steps and isinstance(steps[-1][0], op.Member):
        steps.pop()
    array = place_of(body, steps[-1][1]) if steps else None
    if array is None:
        return None
    layout, indices = array.layout, []
    for step, _ in reversed(steps):
        if not layout.fields:
            return None
        if isinstance(step, op.Element):
            if (
                not layout.inline_length
                or len(step.arguments) != 1
                or is_range(body.ask, syntax(step.arguments[0]))
            ):
                return None
            layout = next(iter(layout.fields.values())).layout
            indices.append(step.arguments[0].operand)
            continue
        field = (layout.fields or {}).get(step.at.name) if isinstance(step.at, nodes.MemberAccess) else None
        if not field or (field.member and field.member.kind != "field"):
            return None
        layout = field.layout
    return array, indices
