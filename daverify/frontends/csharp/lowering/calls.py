"""Invocations and their arguments (standard 9.4.4.24), and the calls that the compiler leaves out."""

from collections.abc import Callable, Sequence
from functools import partial

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.assignments import Target, targets_of
from daverify.frontends.csharp.lowering.body import VALUES, Body, operation, sequence
from daverify.frontends.csharp.lowering.conditions import is_unhidden
from daverify.frontends.csharp.lowering.variables import (
    own_member,
    place_of,
    receiver,
    update,
    update_receiver,
    watched_struct,
)
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.symbols import Outside
from daverify.frontends.csharp.semantics.meanings import container, is_nameof
from daverify.frontends.csharp.semantics.questions import Call, Resolution, Undecided, candidates_of
from daverify.frontends.csharp.semantics.skipping import is_omitted
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

# How many effects and risky reads there have been, before some code is lowered.
Mark = tuple[int, int]


def mark_of(body: Body) -> Mark:
    return len(body.effects), body.risky_reads


def call(
    body: Body, arguments: Sequence[nodes.Argument], run: tree.Node | None = None
) -> list[tree.Node | None]:
    """The arguments in the order written, then `run`, and only then what `out` arguments assign."""
    parts: list[tree.Node | None] = []
    outputs: list[Target] = []
    updates = []
    for argument in arguments:
        if argument.ref_kind == "out":
            targets = targets_of(body, argument.value)
            parts += [target.evaluation for target in targets]
            outputs += targets
            continue
        parts.append(body.value(argument.value))
        if argument.ref_kind:
            updates.append(update(body, argument, place_of(body, argument.value), None))
    return [*parts, run, *updates, *[output.store(body) for output in outputs]]


@VALUES.rule(nodes.Invocation)
def _invocation(body: Body, node: nodes.Invocation) -> tree.Node | None:
    target, mark = node.target, mark_of(body)
    local = body.outline.local(target) if type(target) is nodes.Name else None
    if type(target) is nodes.MemberAccess and not (body.unassigned and place_of(body, target)):
        used = receiver(body, target)
        parts = [used, *call(body, node.arguments), used and _update_called(body, node, target.target)]
    elif local and isinstance(local.holder, nodes.LocalFunction):
        body.disrupt()
        label = body.functions.get(local)
        parts = call(body, node.arguments, tree.Call(node.start, node.end, label) if label else None)
        if not local.holder.attributes:
            return sequence(node, parts)
    elif is_nameof(body.ask, node):
        return None
    else:
        is_own = body.this and type(target) is nodes.Name and not local and own_member(body, target)
        parts = [body.value(target), *call(body, node.arguments)]
        parts.append(_update_called(body, node, nodes.This(target.start, target.end)) if is_own else None)
    lowered = sequence(node, parts)
    if lowered is None or mark == mark_of(body) or not _may_be_omitted(body, node):
        return lowered
    assert isinstance(target, nodes.Name | nodes.MemberAccess)
    return unless_omitted(body, node, lowered, mark, target, partial(body.ask.resolution, node))


def _may_be_omitted(body: Body, node: nodes.Invocation) -> bool:
    """Such a method returns nothing and has no `out` parameter, so its call is a whole statement or body."""
    whole: nodes.Syntax = node
    while isinstance(parent := body.ask.parent(whole), nodes.ConditionalAccess) and parent.access is whole:
        whole = parent
    is_unused = parent is None or isinstance(
        parent, nodes.ExpressionStatement | nodes.Lambda | nodes.LocalFunction
    )
    if not (is_unused or (isinstance(parent, nodes.For) and whole is not parent.test)):
        return False
    return isinstance(node.target, nodes.Name | nodes.MemberAccess) and all(
        a.ref_kind != "out" for a in node.arguments
    )


def _update_called(
    body: Body, node: nodes.Invocation | nodes.ElementAccess, target: nodes.Expression
) -> tree.Node | None:
    place = watched_struct(body, target)
    for each in candidates_of(body.ask.resolution(node))[:1] if place else ():
        if place and each.found:
            is_getter = (
                isinstance(node, nodes.ElementAccess)
                and getattr(body.ask.parent(node), "target", None) is not node
            )
            return update_receiver(body, target, place, each.found.member, is_getter)
    return None


def unless_omitted(
    body: Body,
    at: nodes.Syntax,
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


@VALUES.rule(nodes.ElementAccess)
def _element_access(body: Body, node: nodes.ElementAccess) -> tree.Node | None:
    used = body.value(node.target)
    return sequence(
        node, [used, *call(body, node.arguments), used and _update_called(body, node, node.target)]
    )


@VALUES.rule(nodes.Intrinsic)
def _intrinsic(body: Body, node: nodes.Intrinsic) -> tree.Node | None:
    return sequence(node, call(body, node.arguments))
