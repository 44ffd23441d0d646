"""Variables, fields, properties and elements: what can be read and stored into."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.builder import Builder, rule
from daverify.analyses.summaries.invoking import invoke, method_group, perhaps
from daverify.analyses.summaries.steps import DATA, SOME, Operand, Variable
from daverify.ir import operations as op
from daverify.ir.classes import INITIALISER, Place
from daverify.ir.kinds import Constant
from daverify.ir.links import CONSTRUCTOR, ELEMENT, THIS, Access, Enclosing, Field, Group, Property

How = Literal["declared", "initial", "plain", "perhaps"]


class Location(NamedTuple):
    """What is left to do once the parts of a target are evaluated."""

    get: Callable[[], Operand]
    put: Callable[[Operand, How], object]


@rule(op.Local, op.Declared, op.Member, op.Element)
def _read(builder: Builder, place: op.Operation) -> Operand:
    if isinstance(place, op.Local) and (function := builder.local_functions.get(place.symbol)):
        builder.emit(made := steps.Enclose(builder.place(place), builder.temporary(), function))
        return made.to
    return location(builder, place).get()


def location(builder: Builder, place: op.Operation) -> Location:
    place = op.bare(place.operand if type(place) is op.Convert else place)
    at = builder.place(place)
    link = builder.link(place) if isinstance(place, op.Local | op.Member | op.Element) else None
    if isinstance(link, Access):
        return _field(builder, place, link, builder.receiver(link.receiver))
    if isinstance(link, Property):
        return _property(builder, place, link)
    if isinstance(place, op.Local | op.Declared):
        return _variable(builder, place)
    if isinstance(place, op.Element):
        array = builder.value(place.receiver)
        for index in place.arguments:
            builder.value(index)
        return _field(builder, place, Access(ELEMENT, None), array)
    if isinstance(link, Group):
        value = method_group(builder, place, link)
    elif isinstance(place, op.Member):
        if place.receiver and link is None:  # The length of an array, or a name in a package.
            builder.value(place.receiver)
        value = link if isinstance(link, Constant) else DATA
    else:
        value = builder.value(place)
    return Location(lambda: value, lambda stored, _: _escape(builder, at, place, stored))


def _escape(builder: Builder, at: Place, place: op.Operation, value: Operand) -> None:
    """A store through a reference or a pointer. One into a discard goes nowhere."""
    if not isinstance(place, op.Member):
        builder.emit(steps.Escape(at, value))


def _variable(builder: Builder, named: op.Local | op.Declared) -> Location:
    symbol, variables = named.symbol, builder.shared.variables
    if isinstance(named, op.Declared) or symbol is None:
        variable = builder.declare(op.Declared(named.at, symbol))
    elif symbol in builder.declared:
        variable = variables[symbol]
    elif op.is_within(symbol.node, builder.part.at):  # No operation declares the range variable of a query.
        variable = builder.move(builder.temporary(named), SOME)
    else:
        variable = variables.setdefault(symbol, Variable(builder.temporary(named).type, None))
        builder.top.borrowed.append(variable)
    builder.use(variable)

    def get() -> Operand:
        copied = builder.copied
        if copied and copied[0] is variable:
            builder.tests[copy := builder.move(builder.temporary(), variable)] = copied[1]
            return copy
        return variable

    def put(value: Operand, how: How) -> None:
        builder.move(variable, value)
        if isinstance(named, op.Local) and builder.links.storage(named.symbol) == "alias":
            builder.emit(steps.Escape(builder.place(named), value))
        elif isinstance(value, Variable) and (test := builder.tests.get(value)):
            builder.copied = variable, test

    return Location(get, put)


def _field(builder: Builder, named: op.Operation, access: Access, receiver: Operand | None) -> Location:
    at, field = builder.place(named), access.field
    owner = None if field.is_static else receiver or SOME

    def get() -> Operand:
        if field.is_static:
            builder.start(at, field.owner, for_field=True)
        return builder.load(at, field, owner, named)

    def put(value: Operand, how: How) -> None:
        store(builder, at, field, owner, value, "declared" if access.is_declaration else how)

    return Location(get, put)


def store(builder: Builder, at: Place, field: Field, owner: Operand | None, value: Operand, how: How) -> None:
    """It initialises the field only in the constructor of that very object, or in its class's initialiser."""
    routine = builder.function.routine
    name = routine.callee.name if routine else ""
    if field.is_static:
        builder.start(at, field.owner, for_field=True)
        is_own = name == INITIALISER and field.owner == builder.top.owner
    else:
        is_own = name == CONSTRUCTOR and owner is builder.top.this
    owner = None if field.is_static else owner
    builder.emit(steps.Store(at, field, owner, value, how if is_own or how == "perhaps" else "plain"))


def _property(builder: Builder, named: op.Operation, link: Property) -> Location:
    at, receiver = builder.place(named), builder.receiver(link.receiver)
    indices = [builder.value(each) for each in named.arguments] if isinstance(named, op.Element) else []

    def put(value: Operand, how: How) -> None:
        if link.backing:
            store(builder, at, link.backing, None if link.backing.is_static else receiver, value, how)
        else:
            invoke(builder, at, link.setters, receiver, indices, last=value)

    return Location(lambda: invoke(builder, at, link.getters, receiver, indices, named), put)


# Stores


@rule(op.Assign)
def _assign(builder: Builder, assignment: op.Assign) -> Operand:
    if not isinstance(assignment.target, op.Tuple):
        place = location(builder, assignment.target)
        place.put(value := builder.value(assignment.value), "initial")
        return value
    pairs = _taken_apart(builder, assignment, assignment.target, assignment.value)
    for place, value in pairs:
        place.put(value, "initial")
    return builder.holder(builder.place(assignment), [value for _, value in pairs])


def _taken_apart(
    builder: Builder, whole: op.Assign, target: op.Operation, source: op.Operation
) -> Sequence[tuple[Location, Operand]]:
    inner = op.bare(target.operand if isinstance(target, op.Convert) else target)
    if not isinstance(inner, op.Tuple):
        return [(location(builder, inner), builder.value(source))]
    written = op.bare(source.operand if isinstance(source, op.Convert) else source)
    if isinstance(written, op.Tuple):
        parts = zip(inner.elements, written.elements, strict=False)
        return [pair for each in parts for pair in _taken_apart(builder, whole, *each)]
    value = builder.value(source)
    perhaps(builder, whole, [value])
    part = builder.load(builder.place(whole), ELEMENT, value)
    return [(location(builder, each), part) for each in _leaves(inner)]


def _leaves(target: op.Operation) -> list[op.Operation]:
    return (
        [leaf for each in target.elements for leaf in _leaves(each)]
        if isinstance(target, op.Tuple)
        else [target]
    )


@rule(op.Update)
def _update(builder: Builder, update: op.Update) -> Operand:
    target, operator = op.bare(update.target), update.result.operand
    link = builder.link(target) if isinstance(target, op.Member) else None
    if isinstance(link, Property) and link.removers and isinstance(operator, op.Binary):
        receiver, handler = builder.receiver(link.receiver), builder.value(operator.right)
        accessors = link.removers if operator.operator == "-" else link.setters
        is_event = link.getters[0].callee.signature is not None
        return invoke(
            builder,
            builder.place(update),
            [*accessors, *([] if is_event else link.getters)],
            receiver,
            [handler],
        )
    place = location(builder, target)
    builder.given[update.target] = old = place.get()
    place.put(new := builder.value(update.result), "plain")
    return old if update.is_postfix else new


@rule(op.Reference)
def _reference(builder: Builder, reference: op.Reference) -> Operand:
    if (
        isinstance(operand := op.bare(reference.operand), op.Local)
        and operand.symbol in builder.local_functions
    ):
        return builder.value(operand)
    place = location(builder, operand)
    value = builder.move(builder.temporary(), place.get())
    place.put(SOME, "perhaps")
    return value


@rule(op.This)
def _this(builder: Builder, this: op.This) -> Operand:
    link = builder.link(this)
    value = builder.receiver(link if isinstance(link, Enclosing) else THIS) or DATA
    owner = builder.shared.hierarchy.classes[builder.top.owner]
    if owner.is_struct:  # It is copied.
        builder.emit(steps.Escape(builder.place(this), value, only_inspects=True))
    return value
