"""Assignments, deconstruction, and the other ways to store into a variable (standard 9.4.4.25)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.lowering.body import VALUES, Body, present, sequence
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
from daverify.frontends.csharp.semantics.outline import bare
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree
from daverify.ir.doubt import Doubt


class Target(NamedTuple):
    """What is evaluated to find where a store goes, and the tracked place that the store assigns."""

    at: nodes.Syntax
    evaluation: tree.Node | None
    place: Place | None = None

    def store(self, body: Body) -> tree.Node | None:
        return self.place and assign(body, self.at, self.place)


def target_of(body: Body, node: nodes.Expression) -> Target:
    node = bare(node)
    if place := place_of(body, node):
        return Target(node, read(body, node, place)) if place.is_ref else Target(node, None, place)
    if body.unassigned and (element := inline_element(body, node)):
        return _inline_target(body, node, *element)
    if not isinstance(node, nodes.MemberAccess) or not body.unassigned:
        return Target(node, body.value(node))
    if evaluation := _outside_member(body, node):
        return Target(node, evaluation)
    used = receiver(body, node)
    return Target(node, used and sequence(node, (used, update_by_property(body, node, False))))


def _outside_member(body: Body, node: nodes.MemberAccess) -> tree.Node | None:
    """`v.x = 1` reads `v` if that is a class, and may be what assigns it if it is a struct."""
    owner = bare(node.target)
    while (place := place_of(body, owner)) is None and isinstance(owner, nodes.MemberAccess):
        owner = bare(owner.target)
    if (
        place is None
        or node.pointer
        or place.layout.fields
        or not isinstance(gap := place.layout.type, Doubt)
    ):
        return None
    reason = f"{gap.reason}: it may be a struct that is assigned field by field"
    if body.paper:
        body.caveats.doubt(reason, place.mask)
    return update(body, owner, place, read(body, owner, place, reason))


def _inline_target(
    body: Body, node: nodes.Expression, array: Place, indices: Sequence[nodes.Expression]
) -> Target:
    """Only the first element is a field, so only an array of length 1 is assigned element by element."""
    evaluation = sequence(node, [body.value(each) for each in indices])
    is_direct = isinstance(node, nodes.ElementAccess) and len(indices) == 1
    if not (
        is_direct and array.layout.fields and _position(body, indices[0], array.layout.inline_length) == 0
    ):
        return Target(node, evaluation)
    return Target(node, None, array.part("[0]", next(iter(array.layout.fields.values()))))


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


def targets_of(body: Body, node: nodes.Expression) -> list[Target]:
    """The targets of an `out` argument, a `foreach` or a deconstruction, declaring those that are new."""
    targets = []
    for each in _flattened(node):
        if isinstance(each, nodes.Expression):
            targets.append(target_of(body, each))
        elif place := track(body, each):
            targets.append(Target(each, declaration(each, place), place))
    return targets


def _flattened(node: nodes.Expression | nodes.Designation) -> Iterator[nodes.Expression | nodes.Identifier]:
    match node:
        case nodes.Tuple():
            for argument in node.elements:
                yield from _flattened(argument.value)
        case nodes.TupleDesignation():
            for each in node.elements:
                yield from _flattened(each)
        case nodes.DeclarationExpression():
            yield from _flattened(node.designation)
        case _:
            yield node


def _deconstruction(body: Body, node: nodes.Assignment) -> tree.Node | None:
    targets = targets_of(body, bare(node.target))
    declared = {body.outline.declared[each.at] for each in targets if isinstance(each.at, nodes.Identifier)}
    body.unfinished |= declared
    value = body.value(node.value)
    body.unfinished -= declared
    return sequence(node, stores(body, targets, value))


def stores(body: Body, targets: Sequence[Target], value: tree.Node | None = None) -> list[tree.Node | None]:
    """All the targets are evaluated before the value, and assigned after it."""
    return [*(each.evaluation for each in targets), value, *(each.store(body) for each in targets)]


@VALUES.rule(nodes.Assignment)
def _assignment(body: Body, node: nodes.Assignment) -> tree.Node | None:
    if node.operator != "=":
        return _compound(body, node)
    left = bare(node.target)
    if isinstance(left, nodes.Tuple | nodes.DeclarationExpression):
        return _deconstruction(body, node)
    if isinstance(node.value, nodes.Ref) and (place := place_of(body, left)):
        return _ref_assignment(body, node, place)
    target = target_of(body, left)
    value = sequence(node, (target.evaluation, body.value(node.value)))
    return assign(body, node, target.place, value) if target.place else value


def _ref_assignment(body: Body, node: nodes.Assignment, place: Place) -> tree.Node | None:
    """Pointing an `out` parameter elsewhere leaves the caller's variable, as an exit does."""
    value = body.value(node.value)
    if place.code == UNASSIGNED_OUT:
        value = sequence(node, (value, read(body, node.target, place._replace(code=UNASSIGNED_AT_EXIT))))
    return assign(body, node, place, value)


def _compound(body: Body, node: nodes.Assignment) -> tree.Node | None:
    place = place_of(body, node.target)
    left = bare(node.target)
    if place and place.name.count(".") and node.operator != "??=" and _is_event(body, left):
        owner = (
            body.value(left.target)
            if isinstance(left, nodes.MemberAccess)
            else body.this and read(body, left, body.this)
        )
        return sequence(node, (owner, body.value(node.value)))
    current, value = body.value(left), body.value(node.value)
    if node.operator == "??=" and value:
        return update(body, node, place, tree.Or(node.start, node.end, null_test(left, current), value))
    return update(body, node, place, sequence(node, (current, value)))


def null_test(at: nodes.Syntax, value: tree.Node | None) -> tree.Node:
    """A condition that is true if the value is not null."""
    return tree.Operation(at.start, at.end, [value] if value else [], "not null")


def _is_event(body: Body, node: nodes.Expression) -> bool:
    found = body.ask.meaning(node) if isinstance(node, nodes.Name | nodes.MemberAccess) else None
    return isinstance(found, Group) and "event" in found.members[0].member.modifiers


def by_reference(body: Body, at: nodes.Syntax, operand: nodes.Expression) -> tree.Node | None:
    """`ref x`, `x++` and `x--` read the variable, and may write it."""
    return update(body, at, place_of(body, operand), body.value(operand))


@VALUES.rule(nodes.Ref)
def _ref(body: Body, node: nodes.Ref) -> tree.Node | None:
    return by_reference(body, node, node.operand)


def address_of(body: Body, node: nodes.Unary) -> tree.Node | None:
    """`&x` needs no value, and counts as assigning one."""
    operand = bare(node.operand)
    if isinstance(operand, nodes.Name) and body.outline.local(operand) in body.functions:
        return None
    return sequence(node, stores(body, [target_of(body, operand)]))


@VALUES.rule(nodes.DeclarationExpression)
def _stray_declaration(body: Body, node: nodes.DeclarationExpression) -> tree.Node:
    targets = targets_of(body, node)
    return present(node, sequence(node, [target.evaluation for target in targets]))
