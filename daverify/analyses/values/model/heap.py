"""Fields, elements and the classes of objects."""

from daverify.analyses.values.model.memory import Subject
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Apply,
    Term,
    both,
    compare,
    either,
    every,
    negation,
    number,
    some,
)
from daverify.analyses.values.model.state import Modelling
from daverify.analyses.values.model.typed import IDENTITY_WIDTH, Value, is_zero, length_of
from daverify.ir import operations as op
from daverify.ir.kinds import LENGTH_WIDTH, SIZED_WIDTH, Kind
from daverify.ir.links import ELEMENT, Field

ELEMENTS, _CHARACTERS = Subject("element", ELEMENT), Subject("character")
# The number of items in a collection. No store into an array changes that.
SIZE = Subject("size", ELEMENT)
_CLASS = Subject("class")
# Its number has a bit for each type that the method tests for.
_TESTS = Kind("integer", "", 16)


def _owners(field: Field, owner: Value) -> list[Value]:
    return [] if field.is_static else [there(owner)]


def there(value: Value) -> Value:
    """Once it is known not to be null."""
    return value._replace(kind=value.kind._replace(nullable=False), null=FALSE)


def field_value(state: Modelling, field: Field, owner: Value, kind: Kind, at: op.Span) -> Value:
    fresh = state.unknown(kind)
    if field.is_volatile:
        state.memory.read_volatile(at)
        return fresh
    return state.memory.read(Subject(field, field), _owners(field, owner), fresh, at)


def store_field(state: Modelling, field: Field, owner: Value, value: Value, at: op.Span) -> None:
    state.memory.write(Subject(field, field), _owners(field, owner), value, at)


def element_value(state: Modelling, array: Value, index: Value, kind: Kind, at: op.Span) -> Value:
    subject = _CHARACTERS if array.kind.is_string else ELEMENTS
    return state.memory.read(subject, [there(array), there(index)], state.unknown(kind), at)


def store_element(state: Modelling, array: Value, index: Value, value: Value, at: op.Span) -> None:
    """A list can show an array."""
    state.memory.forget(at, lambda subject, _: subject.field == ELEMENT and subject not in (ELEMENTS, SIZE))
    state.memory.write(ELEMENTS, [there(array), there(index)], value, at)


def made(state: Modelling, kind: Kind) -> Value:
    """A new object is none of the arguments. Outside a loop it is also none of the other new ones."""
    if kind.sort != "reference":
        return state.present(kind)
    state.whole.objects_made += 1
    if state.memory.loop_start is None:
        return Value(kind, number(-state.whole.objects_made, IDENTITY_WIDTH))
    value = state.present(kind)
    state.flow.assume(compare("bvslt", value.bits, number(0, IDENTITY_WIDTH)))
    return value


def array_of(state: Modelling, kind: Kind, length: Term) -> Value:
    state.whole.objects_made += 1
    tag = (
        number(-state.whole.objects_made, SIZED_WIDTH)
        if state.memory.loop_start is None
        else state.flow.guess(SIZED_WIDTH)
    )
    high = Apply(SIZED_WIDTH, "bvshl", (tag, number(LENGTH_WIDTH, SIZED_WIDTH)))
    return Value(
        kind,
        state.flow.copy(Apply(SIZED_WIDTH, "bvor", (high, Apply(SIZED_WIDTH, "zero_extend", (length,))))),
    )


def is_empty(sized: Value) -> Term:
    return is_zero(length_of(sized).bits)


def is_instance(state: Modelling, value: Value, kind: Kind, at: op.Span) -> Term:
    """If it is not null."""
    world, tested = state.world, state.whole.tested_types
    if kind.type is not None and (kind.type == value.kind.type or world.is_subtype(value.kind, kind)):
        return TRUE
    is_new = all(each.type != kind.type for each in tested)
    if kind.type is None or value.kind.sort != "reference" or (is_new and len(tested) == _TESTS.width):
        return state.flow.guess()
    tested += [kind] * is_new
    bits = state.memory.read(_CLASS, [there(value)], state.unknown(_TESTS), at).bits
    answers = [
        negation(is_zero(Apply(bits.width, "bvand", (bits, number(1 << at_, bits.width)))))
        for at_ in range(len(tested))
    ]
    own = next(answer for each, answer in zip(tested, answers, strict=True) if each.type == kind.type)
    facts: list[Term] = []
    for other, answer in zip(tested, answers, strict=True):
        facts += [either(negation(own), answer)] * bool(world.is_subtype(kind, other))
        facts += [either(negation(answer), own)] * bool(world.is_subtype(other, kind))
        facts += [negation(both(own, answer))] * world.codebase.are_disjoint(kind, other)
    if (classes := state.whole.effects.concrete_classes(value.kind.key)) is not None:
        facts.append(some(_is_of_class(state, key, answers) for key in classes))
    state.flow.assume(either(value.null, every(facts)))
    return own


def _is_of_class(state: Modelling, key: str, answers: list[Term]) -> Term:
    """The tests that depend on type arguments can go either way."""
    owner, holds = state.world.classes[key], list[Term]()
    for kind, answer in zip(state.whole.tested_types, answers, strict=True):
        is_generic = not state.world.is_java and owner.kind and owner.kind.arguments and kind.arguments
        if owner.kind and not is_generic and (passes := state.world.is_subtype(owner.kind, kind)) is not None:
            holds.append(answer if passes else negation(answer))
    return every(holds)
