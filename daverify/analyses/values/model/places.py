"""Variables, members and elements: what can be read, stored into, or taken by reference."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from daverify.analyses.values.effects import Effect
from daverify.analyses.values.model import heap
from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.program import compare, negation
from daverify.analyses.values.model.state import OBJECT, RULES, Invoking, Modelling, rule
from daverify.analyses.values.model.typed import Value, length_of, resized
from daverify.analyses.values.survey import root_of
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import BOOL, INT, UNKNOWN, Kind
from daverify.ir.links import (
    ELEMENT,
    UNSEEN,
    Access,
    Enclosing,
    Field,
    Property,
    Receiver,
    Target,
    enclosing_instance,
)

# Fields of the standard libraries that hold an object.
_NEVER_NULL = ("java.lang.System.out", "java.lang.System.err", "System.String.Empty")


class Location(NamedTuple):
    """What is left to do once the parts of a target are evaluated. `refer` takes it by reference."""

    kind: Kind
    get: Callable[[], Value]
    put: Callable[[Value, op.Span], None]
    refer: Callable[[], object] = lambda: None


@rule(op.Local, op.Member, op.Element)
def _read(state: Modelling, place: op.Operation) -> Value:
    if isinstance(place, op.Local) and place.symbol in state.survey.functions:
        detached_use(state, place.at)
        return state.present(OBJECT)
    return location(state, place).get()


def detached_use(state: Modelling, at: op.Span) -> None:
    """A local function that is not inlined may read anything from now on."""
    state.flags.calls.append(at)
    with state.flow.aside(at, "`{}` gets to the read"):
        state.flags.demand_for_calls(-1)
    state.flags.calls.pop()


def location(state: Modelling, place: op.Operation) -> Location:
    place = op.bare(place)
    if isinstance(place, op.Local | op.Declared):
        return _variable(state, place)
    if isinstance(place, op.Member):
        return _member(state, place)
    if isinstance(place, op.Element):
        return _element(state, place)
    value = state.value(place)
    return Location(value.kind, lambda: value, lambda *_: state.call(place.at))


def _variable(state: Modelling, named: op.Local | op.Declared) -> Location:
    cell, flags = state.cell(named), state.flags
    kind = cell.kind if cell else UNKNOWN

    def get() -> Value:
        flags.demand(named.at)
        if isinstance(named, op.Local):
            state.throw_if(flags.used(named), "null", named.at)
        is_known = isinstance(named, op.Local) and not state.survey.is_volatile(named)
        return state.load(cell) if cell and is_known else state.unknown(kind)

    def put(value: Value, at: op.Span) -> None:
        if isinstance(named, op.Local):
            flags.demand_unassigned(named)
            if (storage := state.binder.storage(named.symbol)) != "own":
                # It may be any field or element of its type, or a part of a struct.
                state.memory.forget(
                    at,
                    lambda _, held: (
                        held.is_struct or kind.is_struct or held.sort == kind.sort or kind.sort == "unknown"
                    ),
                )
            if storage == "alias":
                flags.demand(named.at)
                return
        if cell:
            state.save(cell, adapted(state, value, kind))
            flags.assigned(flags.mask(named), at)
            flags.overwritten(named, at)

    return Location(kind, get, put)


def owner_of(state: Modelling, member: op.Member) -> Value:
    """What stands before the dot. A name that is not known may be a type, so the access answers for it."""
    receiver = member.receiver
    if receiver is None:
        return state.present(OBJECT)
    is_dotted = isinstance(receiver, op.Member) and isinstance(root_of(receiver), op.Member)
    if is_dotted and isinstance(state.binder.binding(receiver), Doubt) and _has_only_names(receiver):
        state.flow.may_throw(receiver.at)
        return Value(UNKNOWN)
    return state.value(receiver)


def enclosing(state: Modelling, link: Enclosing, at: op.Span) -> Value:
    value = state.this or state.present(OBJECT)
    for key in link.hops:
        value = heap.field_value(state, enclosing_instance(key), value, OBJECT._replace(nullable=False), at)
    return value


def receiver_value(state: Modelling, receiver: Receiver, member: op.Member) -> Value:
    return (
        enclosing(state, receiver, member.at) if isinstance(receiver, Enclosing) else owner_of(state, member)
    )


def _has_only_names(place: op.Operation | None) -> bool:
    return place is None or (isinstance(place, op.Member) and _has_only_names(place.receiver))


def _member(state: Modelling, member: op.Member) -> Location:
    flags, binding, at = state.flags, state.binder.binding(member), member.at
    sort = "call" if isinstance(binding, Doubt) else binding.sort
    if sort in ("scope", "identity"):
        return Location(UNKNOWN, lambda: Value(UNKNOWN), lambda *_: None)
    kind, mask = state.kind(member), flags.mask(member)
    link = state.link(member) if sort in ("field", "call") and not isinstance(binding, Doubt) else None
    # The tree reads the `p.x` of a local struct as a whole, so the `p` in it is no read.
    is_part = bool(mask) and isinstance(root_of(member), op.Local)
    receiver = link.receiver if isinstance(link, Access | Property) else member.receiver
    owner = Value(UNKNOWN) if is_part else receiver_value(state, receiver, member)
    if (
        sort == "built-in"
        and not isinstance(binding, Doubt)
        and (known := _built_in(state, owner, member, binding))
    ):
        return Location(known.kind, lambda: known, lambda *_: state.call(at))
    if isinstance(link, Property) and not link.backing and not mask:
        return _accessors(state, link, owner, [], member)
    field = link.field if isinstance(link, Access) else link.backing if isinstance(link, Property) else None
    if (
        isinstance(binding, Doubt)
        or field is None
        or field.owner == UNSEEN
        or (binding.can_throw and not binding.is_static)
    ):
        return _unmodelled(state, member, owner, sort == "group")
    if field == ELEMENT:
        field = Field("", binding.name)

    def access() -> None:
        if mask:
            flags.demand(at)  # A store through a `ref` field reads it.
        if field.is_static:
            state.start(field.owner, at)
        elif binding.dereferences and not is_part:
            state.dereference(owner, at)

    def get() -> Value:
        if isinstance(link, Property):
            return _accessors(state, link, owner, [], member).get()
        access()
        value = heap.field_value(state, field, owner, kind, at)
        return heap.there(value)._replace(kind=kind) if binding.name in _NEVER_NULL else value

    def put(value: Value, whole: op.Span) -> None:
        flags.demand_unassigned(member)
        access()
        flags.assigned(mask, whole)
        if not mask:
            flags.perhaps_assigned(member)
        if field.is_static or not (is_part or _is_struct(state, member.receiver)):
            heap.store_field(state, field, owner, adapted(state, value, kind), whole)
        else:
            _change_struct(state, member, whole)

    def refer() -> None:
        access()
        state.memory.forget(at, lambda subject, _: subject.field == field)
        _change_struct(state, member, at)

    return Location(kind, get, put, refer)


def _accessors(
    state: Modelling, link: Property, owner: Value, indices: Sequence[Value], named: op.Member | op.Element
) -> Location:
    kind, binding = state.kind(named), state.binder.binding(named)

    def call(targets: Sequence[Target], values: Sequence[Value], result: Kind, at: op.Span) -> Value:
        if not isinstance(binding, Doubt) and binding.dereferences:
            state.dereference(owner, named.at)
        value: Value = RULES[Invoking](state, Invoking(targets, owner, values, result, at))
        if isinstance(binding, Doubt) or binding.takes_reference:
            state.flags.perhaps_assigned(named)
            _change_struct(state, named, at)
        return value

    def put(value: Value, at: op.Span) -> None:
        call(
            [*link.setters, *link.removers] if link.removers else link.setters, [*indices, value], UNKNOWN, at
        )

    return Location(
        kind, lambda: call(link.getters, indices, kind, named.at), put, lambda: state.call(named.at)
    )


def _is_struct(state: Modelling, receiver: op.Operation | None) -> bool:
    if receiver is None or isinstance(op.bare(receiver), op.This):
        return state.this is None
    return not state.binder.kind(receiver).is_reference and not state.binder.kind(receiver).is_closed


def _change_struct(state: Modelling, part: op.Operation, at: op.Span) -> None:
    """A struct's number stands for its whole value, so whatever holds it gets another."""
    state.memory.forget(at, lambda _, held: held.is_struct)
    root = root_of(part)
    if isinstance(root, op.Local | op.Reuse) and not state.binder.kind(root).is_reference:
        if isinstance(root, op.Reuse):
            state.given[root.source] = state.unknown(state.kind(root))
        elif cell := state.cell(root):
            state.save(cell, state.unknown(cell.kind))


def _unmodelled(state: Modelling, member: op.Member, owner: Value, is_group: bool) -> Location:
    binding, flags, kind = state.binder.binding(member), state.flags, state.kind(member)
    mask = flags.mask(member)

    def access() -> None:
        if not isinstance(binding, Doubt) and binding.dereferences and member.receiver and not mask:
            state.dereference(owner, member.at)
        if mask:
            flags.demand(member.at)
            if isinstance(binding, Doubt) or binding.can_throw:
                state.call(member.at)
        elif not is_group:
            state.call(member.at)
            flags.perhaps_assigned(member)

    def get() -> Value:
        access()
        return state.present(kind) if is_group else state.unknown(kind)

    def put(value: Value, whole: op.Span) -> None:
        flags.demand_unassigned(member)
        access()
        flags.assigned(mask, whole)
        _change_struct(state, member, whole)

    return Location(kind, get, put, access)


def _built_in(state: Modelling, owner: Value, member: op.Member, binding: Binding) -> Value | None:
    if binding.name == "length" and owner.kind.sort == "sized":
        state.dereference(owner, member.at)
        return length_of(owner)
    if binding.name == "has value":
        return Value(BOOL, negation(state.is_null(owner)))
    if binding.name == "value" and owner.kind.nullable:
        state.throw_if(owner.null, "no value", member.at)
        return heap.there(owner)
    return None


def _element(state: Modelling, element: op.Element) -> Location:
    at, owner = element.at, state.value(element.receiver)
    indices = [state.value(each) for each in element.arguments]
    binding, kind = state.binder.binding(element), state.kind(element)
    is_built_in = not isinstance(binding, Doubt) and binding.sort == "built-in"
    if not is_built_in and isinstance(link := state.link(element), Property):
        return _accessors(state, link, owner, indices, element)
    is_modelled = is_built_in and owner.kind.sort == "sized" and indices[0].kind.sort in ("integer", "char")

    def access() -> None:
        if not is_modelled:
            state.call(at)
            state.flags.perhaps_assigned(element)
            return
        state.dereference(owner, at)
        state.throw_if(compare("bvuge", resized(indices[0], 64), resized(length_of(owner), 64)), "index", at)

    def get() -> Value:
        access()
        return heap.element_value(state, owner, position(), kind, at) if is_modelled else state.unknown(kind)

    def position() -> Value:
        return Value(INT, resized(indices[0], 32), origin=indices[0].origin)

    def change(value: Value | None = None, whole: op.Span = at) -> None:
        access()
        if not isinstance(binding, Doubt) and binding.can_throw:
            state.flow.rely(at)
        if is_modelled and value:
            heap.store_element(state, owner, position(), adapted(state, value, kind), whole)
        else:
            state.lose(lambda: Effect(frozenset([ELEMENT])), whole)

    return Location(kind, get, change, change)


# Stores


@rule(op.Assign)
def assign(state: Modelling, store: op.Assign) -> Value:
    if isinstance(store.target, op.Tuple):
        targets = _locations(state, store.target)
        for place, part in _taken_apart(state, targets, state.value(store.value), store):
            place.put(part, store.at)
        return Value(UNKNOWN)
    if isinstance(store.value.operand, op.Reference) and not store.value.operand.is_address:
        if not (mask := state.flags.mask(store.target)):
            location(state, store.target)
        value = state.value(store.value)
        state.flags.assigned(mask, store.at)
        return value
    place = location(state, store.target)
    place.put(value := state.value(store.value), store.at)
    return value


_Locations = Location | list["_Locations"]


def _locations(state: Modelling, target: op.Operation) -> _Locations:
    return (
        [_locations(state, each) for each in target.elements]
        if isinstance(target, op.Tuple)
        else location(state, target)
    )


def _taken_apart(
    state: Modelling, targets: _Locations, whole: Value | None, store: op.Assign
) -> list[tuple[Location, Value]]:
    """Every conversion comes before the first store. Without a `whole`, each place gets any value."""
    if isinstance(targets, Location):
        return [(targets, whole or state.unknown(targets.kind))]
    if whole and len(whole.parts) == len(targets):
        return [
            pair
            for each in zip(targets, whole.parts, strict=True)
            for pair in _taken_apart(state, *each, store)
        ]
    state.call(store.at)
    return [pair for each in targets for pair in _taken_apart(state, each, None, store)]


@rule(op.Update)
def _update(state: Modelling, store: op.Update) -> Value:
    place = location(state, store.target)
    old = state.given[store.target] = place.get()
    place.put(new := state.value(store.result), store.at)
    return old if store.is_postfix else new


@rule(op.Reference)
def reference(state: Modelling, taken: op.Reference | op.Argument) -> Value:
    operand = op.bare(taken.operand)
    if isinstance(operand, op.Local) and operand.symbol in state.survey.functions:
        return Value(UNKNOWN)
    place = location(state, operand)
    place.refer()
    value = place.get()
    state.flags.perhaps_assigned(operand)
    return Value(UNKNOWN) if isinstance(taken, op.Reference) and taken.is_address else value
