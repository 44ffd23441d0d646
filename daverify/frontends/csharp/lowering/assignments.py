"""Assignments, `out` arguments, and the other ways to store into a variable (standard 9.4.4.24 and 25)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.lowering.body import VALUES, Body, local_of, present, sequence, syntax
from daverify.frontends.csharp.lowering.places import UNASSIGNED_AT_EXIT, UNASSIGNED_OUT, Place
from daverify.frontends.csharp.lowering.variables import (
    assign,
    declaration,
    inline_element,
    place_of,
    read,
    receiver,
    track,
    update,
    update_by_property,
)
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt


class Target(NamedTuple):
    """What is evaluated to find where a store goes, and the tracked place that the store assigns."""

    at: op.Span
    evaluation: tree.Node | None
    place: Place | None = None

    def store(self, body: Body) -> tree.Node | None:
        return self.place and assign(body, self.at, self.place)


def target_of(body: Body, target: op.Operation) -> Target:
    target = op.bare(target)
    node = target.at
    if type(target) is op.Declared:
        place = track(body, target)
        return Target(node, declaration(node, place), place)
    if place := place_of(body, target):
        if not place.is_ref:
            return Target(node, None, place)
        # The reference is read. Roslyn spares a field's later errors.
        return Target(
            node, update(body, node, place if type(target) is op.Member else None, read(body, node, place))
        )
    if body.unassigned and (element := inline_element(body, target)):
        return _inline_target(body, target, *element)
    if not (
        isinstance(target, op.Member)
        and target.receiver
        and body.unassigned
        and type(node) is nodes.MemberAccess
    ):
        return Target(node, body.value(target))
    if not node.pointer and (evaluation := _outside_member(body, target.receiver)):
        return Target(node, evaluation)
    used = receiver(body, target)
    return Target(node, used and sequence(node, (used, update_by_property(body, target, False))))


def _outside_member(body: Body, owner: op.Operation) -> tree.Node | None:
    """`v.x = 1` reads `v` if that is a class, and may be what assigns it if it is a struct."""
    owner = op.bare(owner)
    while (place := place_of(body, owner)) is None and isinstance(owner, op.Member) and owner.receiver:
        owner = op.bare(owner.receiver)
    if place is None or place.layout.fields or not isinstance(doubt := place.layout.type, Doubt):
        return None
    reason = f"{doubt.reason}: it may be a struct that is assigned field by field"
    if body.paper:
        body.caveats.doubt(reason, place.mask)
    return update(body, owner.at, place, read(body, owner.at, place, reason))


def _inline_target(body: Body, target: op.Operation, array: Place, indices: Sequence[op.Operation]) -> Target:
    """Only the first element is a field, so only an array of length 1 is assigned element by element."""
    evaluation, layout = sequence(target.at, [body.value(each) for each in indices]), array.layout
    is_direct = isinstance(target, op.Element) and len(indices) == 1
    if not (is_direct and layout.fields and _position(body, syntax(indices[0]), layout.inline_length) == 0):
        return Target(target.at, evaluation)
    return Target(target.at, None, array.part("[0]", next(iter(layout.fields.values()))))


def _position(body: Body, index: nodes.Expression, length: int) -> object:
    """The constant offset, which Roslyn also sees in `^n`, `(Index)n` and `new Index(n, fromEnd)`."""
    index, from_end = bare(index), False
    is_index = body.ask.type_of(index) == body.program.system_type("Index")
    if isinstance(index, nodes.Unary | nodes.Cast) and is_index:
        index, from_end = index.operand, isinstance(index, nodes.Unary)
    elif isinstance(index, nodes.ObjectCreation) and is_index and index.arguments and not index.initializer:
        values = {
            each.name or name: each.value
            for each, name in zip(index.arguments, ("value", "fromEnd"), strict=False)
        }
        flag = body.ask.constant(values["fromEnd"]) if "fromEnd" in values else False
        if "value" not in values or not isinstance(flag, Constant | bool):
            return None
        index, from_end = values["value"], isinstance(flag, Constant) and bool(flag.value)
    folded = body.ask.constant(index)
    if isinstance(folded, Doubt):
        body.caveats.treat_as_variable(folded)
    if not (isinstance(folded, Constant) and isinstance(folded.value, int)):
        return None
    return length - folded.value if from_end else folded.value


def targets_of(body: Body, target: op.Operation) -> list[Target]:
    """The targets of an `out` argument, a `foreach` or a deconstruction, declaring those that are new."""
    return [target_of(body, each) for each in _flattened(target)]


def _flattened(target: op.Operation) -> Iterator[op.Operation]:
    if type(target) is op.Tuple:
        for each in target.elements:
            yield from _flattened(each)
    else:
        yield target


def _deconstruction(body: Body, store: op.Assign) -> tree.Node | None:
    targets = targets_of(body, store.target)
    declared = {each.symbol for each in _flattened(store.target) if isinstance(each, op.Declared)}
    body.unfinished |= declared
    value = body.value(store.value)
    body.unfinished -= declared
    return sequence(store.at, stores(body, targets, value))


def stores(body: Body, targets: Sequence[Target], value: tree.Node | None = None) -> list[tree.Node | None]:
    """All the targets are evaluated before the value, and assigned after it."""
    return [*(each.evaluation for each in targets), value, *(each.store(body) for each in targets)]


@VALUES.rule(op.Assign)
def _assignment(body: Body, store: op.Assign, node: nodes.Syntax) -> tree.Node | None:
    left, right = store.target, store.value.operand
    if type(left) is op.Tuple or type(left) is op.Declared:
        return _deconstruction(body, store)
    if type(node) is nodes.MemberInitializer:
        return sequence(node, [*member_indices(body, left), body.value(right)])
    if type(right) is op.Reference and not right.is_address and (place := place_of(body, left)):
        return _ref_assignment(body, store, place)
    target = target_of(body, left)
    value = sequence(node, (target.evaluation, body.value(right)))
    return assign(body, node, target.place, value) if target.place else value


def member_indices(body: Body, member: op.Operation) -> list[tree.Node | None]:
    """What a member of an object initialiser evaluates before its value."""
    return call(body, member.arguments) if isinstance(member, op.Element) else []


def call(
    body: Body, arguments: Sequence[op.Argument], run: tree.Node | None = None
) -> list[tree.Node | None]:
    """The arguments in the order written, then `run`, and only then what `out` arguments assign."""
    parts: list[tree.Node | None] = []
    outputs: list[Target] = []
    updates = []
    for argument in arguments:
        if argument.passing == "out":
            targets = targets_of(body, argument.operand)
            parts += [target.evaluation for target in targets]
            outputs += targets
            continue
        parts.append(body.value(argument.operand))
        if argument.passing:
            whole = body.ask.parent(syntax(argument)) or argument.at
            updates.append(update(body, whole, place_of(body, argument.operand), None))
    return [*parts, run, *updates, *[output.store(body) for output in outputs]]


def _ref_assignment(body: Body, store: op.Assign, place: Place) -> tree.Node | None:
    """Pointing an `out` parameter elsewhere leaves the caller's variable, as an exit does."""
    value = body.value(store.value)
    if place.code == UNASSIGNED_OUT:
        value = sequence(
            store.at, (value, read(body, store.target.at, place._replace(code=UNASSIGNED_AT_EXIT)))
        )
    return assign(body, store.at, place, value)


@VALUES.rule(op.Update)
def _update(body: Body, store: op.Update, node: nodes.Syntax) -> tree.Node | None:
    place, left, right = place_of(body, store.target), op.bare(store.target), store.operand
    if (
        right
        and place
        and "." in place.name
        and isinstance(left, op.Member)
        and _is_event(body, syntax(left))
    ):
        owner = body.value(left.receiver) if left.receiver else body.this and read(body, left.at, body.this)
        return sequence(node, (owner, body.value(right)))
    return update(body, node, place, sequence(node, (body.value(left), body.value(right) if right else None)))


@VALUES.rule(op.AssignIfNull)
def _assignment_if_null(body: Body, store: op.AssignIfNull, node: nodes.Syntax) -> tree.Node | None:
    place, left = place_of(body, store.target), op.bare(store.target)
    current, value = body.value(left), body.value(store.value)
    return update(
        body,
        node,
        place,
        tree.Or(node.start, node.end, null_test(left.at, current), value) if value else current,
    )


def null_test(at: op.Span, value: tree.Node | None) -> tree.Node:
    """A condition that is true if the value is not null."""
    return tree.Operation(at.start, at.end, [value] if value else [], "not null")


def _is_event(body: Body, node: nodes.Expression) -> bool:
    found = body.ask.meaning(node) if isinstance(node, nodes.Name | nodes.MemberAccess) else None
    return isinstance(found, Group) and "event" in found.members[0].member.modifiers


@VALUES.rule(op.Reference)
def _reference(body: Body, reference: op.Reference, node: nodes.Syntax) -> tree.Node | None:
    """`ref x` reads the variable, and may write it. `&x` needs no value, and counts as assigning one."""
    operand = op.bare(reference.operand)
    if not reference.is_address:
        return update(body, node, place_of(body, operand), body.value(operand))
    if isinstance(operand, op.Local) and body.function_label(local_of(operand)):
        return None
    return sequence(node, stores(body, [target_of(body, operand)]))


@VALUES.rule(op.Declared)
def _stray_declaration(body: Body, declared: op.Declared, node: nodes.Syntax) -> tree.Node:
    return present(node, target_of(body, declared).evaluation)
