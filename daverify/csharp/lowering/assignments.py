"""Assignments, deconstruction, and the other ways to store into a variable (standard 9.4.4.25)."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

from daverify.core import tree
from daverify.csharp.lowering.body import VALUES, Body, Expected, bare, present, sequence
from daverify.csharp.lowering.places import UNASSIGNED_AT_EXIT, UNASSIGNED_OUT, Place
from daverify.csharp.lowering.variables import (
    assign,
    declaration,
    inline_element,
    place_of,
    read,
    receiver,
    track,
    update,
    update_receiver,
)
from daverify.csharp.semantics.inference import deconstructed_types
from daverify.csharp.semantics.values import Constant
from daverify.csharp.syntax import nodes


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
    if element := inline_element(body, node):
        return _inline_target(body, node, *element)
    if not isinstance(node, nodes.MemberAccess):
        return Target(node, body.value(node))
    if evaluation := _outside_member(body, node):
        return Target(node, evaluation)
    used = receiver(body, node)
    return Target(node, used and sequence(node, (used, update_receiver(body, node.target, node.name))))


def _outside_member(body: Body, node: nodes.MemberAccess) -> tree.Node | None:
    """`v.x = 1` reads `v` if that is a class, and may be what assigns it if it is a struct."""
    owner = bare(node.target)
    while (place := place_of(body, owner)) is None and isinstance(owner, nodes.MemberAccess):
        owner = bare(owner.target)
    if place is None or node.pointer or not place.layout.type.is_missing:
        return None
    name = place.layout.type.name
    reason = f"the type `{name}` is not given" if name else f"the type of `{place.name}` is not known"
    reason += ": it may be a struct that is assigned field by field"
    demand = read(body, owner, place, reason)
    if not place.mask & body.unassigned:
        return demand
    if body.paper:
        body.caveats.doubt(reason, place.mask)
    return update(body, owner, place, demand)


def _inline_target(body: Body, node: nodes.Expression, array: Place, access: nodes.ElementAccess) -> Target:
    """Only the first element is a field, so only an array of length 1 is assigned element by element."""
    index = access.arguments[0].value
    position = body.binder.constant(index)
    is_first = isinstance(position, Constant) and position.value == 0
    if isinstance(index, nodes.Unary) and index.operator == "^":
        position = body.binder.constant(index.operand)
        is_first = isinstance(position, Constant) and position.value == array.layout.inline_length
    if not (is_first and node is access and array.layout.fields):
        return Target(node, body.value(index))
    return Target(node, None, array.part("[0]", next(iter(array.layout.fields.values()))))


_Store = tuple[nodes.Expression | nodes.Identifier, Expected]


def targets_of(body: Body, node: nodes.Expression, kind: Expected, assigned: bool = False) -> list[Target]:
    """The targets of an `out` argument or a `foreach`, declaring those that are new.

    `kind` is the type of what is stored. `assigned` says that no path can skip the store.
    """
    return [_target(body, *store, assigned) for store, _ in _flattened(body, node, kind)]


def _flattened(
    body: Body, node: nodes.Expression | nodes.Designation, kind: Expected, is_inferred: bool = True
) -> Iterator[tuple[_Store, bool]]:
    """Each variable with its type, and whether that is inferred from the stored value."""
    match node:
        case nodes.Tuple() | nodes.TupleDesignation():
            kinds = cache(lambda: deconstructed_types(body.binder, kind(), len(node.elements)))
            for index, each in enumerate(node.elements):
                element = each.value if isinstance(each, nodes.Argument) else each
                yield from _flattened(body, element, partial(lambda i: kinds()[i], index))
        case nodes.DeclarationExpression() if body.binder.is_var(node.type):
            yield from _flattened(body, node.designation, kind)
        case nodes.DeclarationExpression():
            yield from _flattened(
                body, node.designation, body.binder.context.resolve(node.type).itself, False
            )
        case nodes.Identifier(text="_"):
            pass
        case _:
            yield (node, kind), is_inferred and isinstance(node, nodes.Identifier)


def _target(body: Body, node: nodes.Expression | nodes.Identifier, kind: Expected, assigned: bool) -> Target:
    if isinstance(node, nodes.Expression):
        return target_of(body, node)
    place = track(body, node.text, kind(), assigned=assigned)
    return Target(node, declaration(node, place), place)


def _deconstruction(body: Body, node: nodes.Assignment) -> tree.Node | None:
    """The value can name a variable with a written type, but decides the type of the others."""
    variables = list(_flattened(body, bare(node.target), partial(body.binder.type_of, node.value)))
    targets = [_target(body, *store, True) for store, is_inferred in variables if not is_inferred]
    value = body.value(node.value)
    targets += [_target(body, *store, True) for store, is_inferred in variables if is_inferred]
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
    value = sequence(node, (target.evaluation, body.converted(node.value, lambda: body.binder.type_of(left))))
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
    if place and isinstance(left, nodes.MemberAccess) and _is_event(body, left) and node.operator != "??=":
        return sequence(node, (body.value(left.target), body.value(node.value)))
    current, value = body.value(left), body.converted(node.value, partial(body.binder.type_of, left))
    if node.operator == "??=" and value:
        return update(body, node, place, tree.Or(node.start, node.end, null_test(left, current), value))
    return update(body, node, place, sequence(node, (current, value)))


def null_test(at: nodes.Syntax, value: tree.Node | None) -> tree.Node:
    """A condition that is true if the value is not null."""
    return tree.Operation(at.start, at.end, [value] if value else [], "not null")


def _is_event(body: Body, node: nodes.MemberAccess) -> bool:
    meaning = body.binder.meaning(node)
    return isinstance(meaning, list) and "event" in meaning[0].member.modifiers


def by_reference(body: Body, at: nodes.Syntax, operand: nodes.Expression) -> tree.Node | None:
    """`ref x`, `x++` and `x--` read the variable, and may write it."""
    return update(body, at, place_of(body, operand), body.value(operand))


@VALUES.rule(nodes.Ref)
def _ref(body: Body, node: nodes.Ref) -> tree.Node | None:
    return by_reference(body, node, node.operand)


def address_of(body: Body, node: nodes.Unary) -> tree.Node | None:
    """`&x` needs no value, and counts as assigning one."""
    operand = bare(node.operand)
    if isinstance(operand, nodes.Name) and (local := body.binder.local(operand)) and local.function:
        return None
    return sequence(node, stores(body, [target_of(body, operand)]))


@VALUES.rule(nodes.DeclarationExpression)
def _stray_declaration(body: Body, node: nodes.DeclarationExpression) -> tree.Node:
    targets = targets_of(body, node, lambda: body.binder.type_of(node))
    return present(node, sequence(node, [target.evaluation for target in targets]))
