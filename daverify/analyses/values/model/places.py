"""Variables, members and elements: what can be read, stored into, or taken by reference."""

from collections.abc import Callable
from typing import NamedTuple

from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.program import compare, negation
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.survey import root_of
from daverify.analyses.values.model.typed import Value, length_of, resized
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import BOOL, REFERENCE, UNKNOWN, Kind

# Fields of the standard libraries that hold an object.
_NEVER_NULL = ("java.lang.System.out", "java.lang.System.err")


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
        return Value(REFERENCE)
    return location(state, place).get()


def detached_use(state: Modelling, at: op.Span) -> None:
    """A local function that is not inlined may read anything from now on."""
    state.calls.append(at)
    with state.flow.aside(at, "`{}` gets to the read at once"):
        state.demand_for_calls(-1, at)
    state.calls.pop()


def location(state: Modelling, place: op.Operation) -> Location:
    place = op.bare(place)
    if isinstance(place, op.Local | op.Declared):
        return _variable(state, place)
    if isinstance(place, op.Member):
        return _member(state, place)
    if isinstance(place, op.Element):
        return _element(state, place)
    value = state.value(place)
    return Location(value.kind, lambda: value, lambda *_: state.flow.call(place.at))


def _variable(state: Modelling, named: op.Local | op.Declared) -> Location:
    cell = state.cell(named)
    kind = cell.kind if cell else UNKNOWN

    def get() -> Value:
        state.demand(named.at)
        is_known = isinstance(named, op.Local) and not state.survey.is_volatile(named)
        return state.load(cell) if cell and is_known else state.unknown(kind, named)

    def put(value: Value, at: op.Span) -> None:
        if isinstance(named, op.Local):
            state.demand_unassigned(named)
            if state.binder.storage(named.symbol) == "alias":
                state.demand(named.at)
                return
        if cell:
            state.save(cell, adapted(state, value, kind, named))
            state.assigned(state.mask(named), at)

    return Location(kind, get, put)


def owner_of(state: Modelling, member: op.Member) -> Value:
    """What stands before the dot. A name that is not known may be a type, so the access answers for it."""
    receiver = member.receiver
    if receiver is None:
        return Value(REFERENCE)
    is_dotted = isinstance(receiver, op.Member) and isinstance(root_of(receiver), op.Member)
    if is_dotted and isinstance(state.binder.binding(receiver), Doubt) and _has_only_names(receiver):
        state.flow.may_throw(receiver.at)
        return Value(UNKNOWN)
    return state.value(receiver)


def _has_only_names(place: op.Operation | None) -> bool:
    return place is None or (isinstance(place, op.Member) and _has_only_names(place.receiver))


def _member(state: Modelling, member: op.Member) -> Location:
    flow, binding, at = state.flow, state.binder.binding(member), member.at
    sort = "call" if isinstance(binding, Doubt) else binding.sort
    if sort in ("scope", "identity"):
        return Location(UNKNOWN, lambda: Value(UNKNOWN), lambda *_: None)
    kind, mask = state.binder.kind(member), state.mask(member)
    owner = Value(UNKNOWN) if mask else owner_of(state, member)
    if (
        sort == "built-in"
        and not isinstance(binding, Doubt)
        and (known := _built_in(state, owner, member, binding))
    ):
        return Location(known.kind, lambda: known, lambda *_: flow.call(at))

    def access() -> None:
        if not isinstance(binding, Doubt) and binding.dereferences and member.receiver and not mask:
            state.dereference(owner, at)
        if isinstance(binding, Doubt) or sort != "field":
            if not mask:
                flow.call(at)
                state.perhaps_assigned(member)
        elif binding.can_throw and binding.is_static:
            flow.may_throw(at)
        elif binding.can_throw:
            flow.call(at)

    def get() -> Value:
        if mask:
            state.demand(at)
        access()
        is_there = sort == "group" or (not isinstance(binding, Doubt) and binding.name in _NEVER_NULL)
        return state.present(kind, member) if is_there else state.unknown(kind, member)

    def put(value: Value, whole: op.Span) -> None:
        if mask:
            state.demand(at)  # A store through a `ref` field reads it.
            state.demand_unassigned(member)
        access()
        state.assigned(mask, whole)
        if not mask and sort == "field":
            state.perhaps_assigned(member)

    return Location(kind, get, put, access)


def _built_in(state: Modelling, owner: Value, member: op.Member, binding: Binding) -> Value | None:
    if binding.name == "length" and owner.kind.sort == "sized":
        state.dereference(owner, member.at)
        return length_of(owner)
    if binding.name == "has value":
        return Value(BOOL, negation(state.is_null(owner, member.at)))
    if binding.name == "value" and owner.kind.nullable:
        state.flow.throw_if(owner.null, "no value", member.at)
        return Value(owner.kind._replace(nullable=False), owner.term)
    return None


def _element(state: Modelling, element: op.Element) -> Location:
    flow, at, owner = state.flow, element.at, state.value(element.receiver)
    indices = [state.value(each) for each in element.arguments]
    binding, kind = state.binder.binding(element), state.binder.kind(element)
    is_modelled = owner.kind.sort == "sized" and indices[0].term is not None

    def access() -> None:
        if isinstance(binding, Doubt) or binding.sort != "built-in" or not is_modelled:
            flow.call(at)
            state.perhaps_assigned(element)
            return
        state.dereference(owner, at)
        flow.throw_if(compare("bvuge", resized(indices[0], 64), resized(length_of(owner), 64)), "index", at)

    def get() -> Value:
        access()
        return state.unknown(kind, element)

    def change(*_: object) -> None:
        access()
        if not isinstance(binding, Doubt) and binding.can_throw:
            flow.call(at)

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
        if not state.mask(store.target):
            location(state, store.target)
        value = state.value(store.value)
        state.assigned(state.mask(store.target), store.at)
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
        return [(targets, whole or state.unknown(targets.kind, store.value, "a part of `{}`"))]
    if whole and len(whole.parts) == len(targets):
        return [
            pair
            for each in zip(targets, whole.parts, strict=True)
            for pair in _taken_apart(state, *each, store)
        ]
    state.flow.call(store.at)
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
    state.perhaps_assigned(operand)
    return Value(UNKNOWN) if isinstance(taken, op.Reference) and taken.is_address else value
