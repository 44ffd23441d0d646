"""Calls (standard 9.4.4.24), and the calls that the compiler leaves out."""

from collections.abc import Callable
from functools import partial

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.assignments import call
from daverify.frontends.csharp.lowering.body import VALUES, Body, local_of, operation, sequence
from daverify.frontends.csharp.lowering.conditions import is_unhidden
from daverify.frontends.csharp.lowering.variables import (
    convert_local_function,
    own_member,
    place_of,
    receiver,
    update_receiver,
    watched_struct,
)
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.symbols import Outside, Type
from daverify.frontends.csharp.semantics.expressions import added, created_type
from daverify.frontends.csharp.semantics.meanings import container
from daverify.frontends.csharp.semantics.questions import Call, Resolution, Undecided, candidates_of
from daverify.frontends.csharp.semantics.skipping import is_omitted
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

# How many effects and risky reads there have been, before some code is lowered.
Mark = tuple[int, int]


def mark_of(body: Body) -> Mark:
    return len(body.effects), body.risky_reads


_ADD = nodes.Name(-1, -1, "Add")


@VALUES.rule(op.Call)
def _call(body: Body, invocation: op.Call, node: nodes.Syntax) -> tree.Node | None:
    if not invocation.role:
        assert isinstance(node, nodes.Invocation) and invocation.target
        return _invocation(body, invocation, invocation.target, node)
    mark = mark_of(body)
    lowered = sequence(node, implied_call(body, invocation))
    if invocation.role != "Add" or lowered is None or mark == mark_of(body):
        return lowered
    assert isinstance(node, nodes.Expression)
    return unless_omitted(body, node, lowered, mark, _ADD, partial(added, body.ask, node))


def implied_call(body: Body, invocation: op.Call) -> list[tree.Node | None]:
    node, used = invocation.at, body.value(invocation.target) if invocation.target else None
    parts = call(body, invocation.arguments)
    if isinstance(node, nodes.ObjectCreation) and type(parts[0]) is tree.Call and not parts[0].returns:
        kind = created_type(body.ask, node)
        if invocation.role == "new" and isinstance(kind, Type) and kind.kind == "delegate":
            return [
                convert_local_function(body, node, parts[0].label)
            ]  # `new D(F)` is itself the conversion.
    return [used, *parts]


def _invocation(
    body: Body, invocation: op.Call, target: op.Operation, node: nodes.Invocation
) -> tree.Node | None:
    arguments, callee, mark = invocation.arguments, target.at, mark_of(body)
    if type(target) is op.Member and target.receiver and not (body.unassigned and place_of(body, target)):
        used = receiver(body, target)
        parts = [used, *call(body, arguments), used and _update_called(body, node, target.receiver)]
    elif type(target) is op.Local and isinstance(function := local_of(target).holder, nodes.LocalFunction):
        body.disrupt()
        label = body.function_label(local_of(target))
        parts = call(body, arguments, tree.Call(node.start, node.end, label) if label else None)
        if not function.attributes:
            return sequence(node, parts)
    else:
        parts = [body.value(target), *call(body, arguments)]
        if (
            body.this
            and type(target) is op.Member
            and type(callee) is nodes.Name
            and own_member(body, callee)
        ):
            parts.append(_update_called(body, node, op.This(nodes.This(callee.start, callee.end))))
    lowered = sequence(node, parts)
    if lowered is None or mark == mark_of(body) or not isinstance(callee, nodes.Name | nodes.MemberAccess):
        return lowered
    if not _may_be_omitted(body, node):
        return lowered
    return unless_omitted(body, node, lowered, mark, callee, partial(body.ask.resolution, node))


def _may_be_omitted(body: Body, node: nodes.Invocation) -> bool:
    """Such a method returns nothing and has no `out` parameter, so its call is a whole statement or body."""
    whole: nodes.Syntax = node
    while isinstance(parent := body.ask.parent(whole), nodes.ConditionalAccess) and parent.access is whole:
        whole = parent
    is_unused = parent is None or isinstance(
        parent, nodes.ExpressionStatement | nodes.Lambda | nodes.LocalFunction
    )
    is_unused |= isinstance(parent, nodes.For) and whole is not parent.test
    return is_unused and all(each.ref_kind != "out" for each in node.arguments)


def _update_called(
    body: Body, node: nodes.Invocation | nodes.ElementAccess, target: op.Operation
) -> tree.Node | None:
    place = watched_struct(body, target)
    for each in candidates_of(body.ask.resolution(node))[:1] if place else ():
        if place and each.found:
            is_getter = (
                isinstance(node, nodes.ElementAccess)
                and getattr(body.ask.parent(node), "target", None) is not node
            )
            return update_receiver(body, target.at, place, each.found.member, is_getter)
    return None


def unless_omitted(
    body: Body,
    at: op.Span,
    lowered: tree.Node,
    mark: Mark,
    callee: nodes.Name | nodes.MemberAccess,
    resolve: Callable[[], Resolution],
) -> tree.Node:
    """An omitted call is dead code, arguments and receiver included (standard 15.6.9 and 22.5.3.2)."""
    assigns = len(body.effects) > mark[0]
    is_local = isinstance(callee, nodes.Name) and body.outline.local(callee)
    if not (assigns or is_local or body.program.may_be_omitted(callee.name)):
        body.caveats.postpone(lambda: _note_if_missing(body, callee, resolve()))
        return lowered
    runs = _runs(body, callee, resolve(), assigns)
    if runs is True:
        return lowered
    if body.paper:
        if runs is None and not body.program.may_be_omitted(callee.name):
            return lowered
        raise UnsupportedError("the paper has no rule for a conditional or partial method")
    test = (
        tree.Operation(at.start, at.end, asks="runs")
        if runs is None
        else tree.Constant(at.start, at.end, False)
    )
    return operation(at, tree.And(at.start, at.end, test, lowered))


def _subject(body: Body, callee: nodes.Name | nodes.MemberAccess) -> str:
    is_whole = isinstance(callee, nodes.MemberAccess) and container(body.ask, callee.target) is not None
    return body.quote(callee) if is_whole else f"`{callee.name}`"


def _note_if_missing(body: Body, callee: nodes.Name | nodes.MemberAccess, resolution: Resolution) -> None:
    if isinstance(resolution, Undecided) and not _is_among_given(body, callee, resolution):
        body.caveats.note(caveats.NOT_CONDITIONAL, _subject(body, callee), resolution)


def _is_among_given(body: Body, callee: nodes.Name | nodes.MemberAccess, resolution: Undecided) -> bool:
    """Is the method one of the candidates, unless the call is dynamic? Then it is not left out either."""
    found = body.ask.meaning(callee) if callee.start >= 0 else None
    is_whole = isinstance(found, Group) and found.gap is None
    return bool(resolution.candidates) and (
        resolution.is_closed or (is_whole and any(each.applies is YES for each in resolution.candidates))
    )


def _runs(
    body: Body, callee: nodes.Name | nodes.MemberAccess, resolution: Resolution, assigns: bool
) -> bool | None:
    """None if the call has to be taken as one that may or may not run."""
    calls, subject = (
        candidates_of(resolution),
        _subject(body, callee) if callee.start >= 0 else f"`{callee.name}`",
    )
    answers = {is_omitted(body.ask, each, body.symbols) for each in calls}
    if answers == {YES}:
        return False if _is_surely_omitted(body, callee, resolution, subject) else None
    if isinstance(resolution, Call) or _is_among_given(body, callee, resolution):
        if answers == {NO}:
            return True if not assigns or is_unhidden(body, callee) else None
    elif answers <= {NO} and not _may_be_given(body, callee) and (calls or not _names_omitted(body, callee)):
        body.caveats.note(caveats.NOT_CONDITIONAL, subject, resolution)
        return not assigns or body.caveats.assume(caveats.NOT_CONDITIONAL, subject, resolution) or None
    gap = next(each for each in (*answers, resolution) if isinstance(each, Doubt))
    body.caveats.doubt(f"whether the call of `{callee.name}` is left out is not known: {gap.reason}")
    return None


def _names_omitted(body: Body, callee: nodes.Name | nodes.MemberAccess) -> bool:
    """Is one of the methods of this name left out? If none fits the call, that one may still be meant."""
    found = body.ask.meaning(callee) if callee.start >= 0 else None
    members = found.members if isinstance(found, Group) else ()
    return any(is_omitted(body.ask, Call(each, each.type), body.symbols) is not NO for each in members)


def _may_be_given(body: Body, callee: nodes.Name | nodes.MemberAccess) -> bool:
    """May a receiver whose type is not known be of a type that has a conditional method of this name?"""
    if callee.start < 0 or isinstance(callee, nodes.Name) or not body.program.declares_omissible(callee.name):
        return False
    kind = body.ask.type_of(callee.target) if container(body.ask, callee.target) is None else None
    return isinstance(kind, Doubt) and not isinstance(kind, Outside)


def _is_surely_omitted(
    body: Body, callee: nodes.Name | nodes.MemberAccess, resolution: Resolution, subject: str
) -> bool:
    """Every method that is given and may be meant is left out."""
    claims: list[tuple[str, Doubt | None]] = []
    if isinstance(resolution, Undecided) and not resolution.is_closed:
        claims.append((caveats.CONDITIONAL, resolution))
    if any(each.found and each.found.member.is_unimplemented for each in candidates_of(resolution)):
        if generators := body.program.surroundings.generators:
            body.caveats.doubt(f"{generators[0]} may generate the body of the partial method {subject}")
            return False
        claims.append((caveats.UNIMPLEMENTED, None))
    is_granted = True
    for claim, gap in claims:
        body.caveats.note(claim, subject, gap)  # If the call ran, it would assign.
        is_granted &= body.caveats.assume(claim, subject, gap)
    return is_granted and is_unhidden(body, callee)


@VALUES.rule(op.Element)
def _element(body: Body, element: op.Element, node: nodes.ElementAccess) -> tree.Node | None:
    used = body.value(element.receiver)
    return sequence(
        node, [used, *call(body, element.arguments), used and _update_called(body, node, element.receiver)]
    )
