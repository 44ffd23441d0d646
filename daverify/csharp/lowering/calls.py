"""Invocations and their arguments (standard 9.4.4.24), and the calls that the compiler leaves out."""

from collections.abc import Callable, Sequence
from functools import partial

from daverify.core import tree
from daverify.core.method import UnsupportedError
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.assignments import Target, targets_of
from daverify.csharp.lowering.body import (
    ANY_VARIABLE,
    VALUES,
    Body,
    Expected,
    operation,
    sequence,
)
from daverify.csharp.lowering.variables import (
    place_of,
    receiver,
    update,
    update_receiver,
)
from daverify.csharp.names.frozen import thaw
from daverify.csharp.names.symbols import Member
from daverify.csharp.names.types import Type
from daverify.csharp.semantics.binder import Binder
from daverify.csharp.semantics.inference import is_dynamic_call
from daverify.csharp.semantics.meanings import Missing
from daverify.csharp.semantics.overloads import (
    Candidate,
    agreed,
    best,
    call_candidates,
)
from daverify.csharp.semantics.values import Constant
from daverify.csharp.syntax import nodes

Candidates = Callable[[], Sequence[Candidate]]
_CONDITIONAL_ATTRIBUTE = "System.Diagnostics.ConditionalAttribute"


def call(
    body: Body, arguments: Sequence[nodes.Argument], candidates: Candidates, run: tree.Node | None = None
) -> list[tree.Node | None]:
    """The arguments in the order written, then `run`, and only then what `out` arguments assign."""
    parts: list[tree.Node | None] = []
    outputs: list[Target] = []
    updates = []
    for index, argument in enumerate(arguments):
        expected = partial(_parameter_type, candidates, index)
        if argument.ref_kind == "out":
            targets = targets_of(body, argument.value, expected)
            parts += [target.evaluation for target in targets]
            outputs += targets
            continue
        parts.append(body.converted(argument.value, expected))
        if argument.ref_kind:
            updates.append(update(body, argument, place_of(body, argument.value), None))
    return [*parts, run, *updates, *[output.store(body) for output in outputs]]


def _parameter_type(candidates: Candidates, index: int) -> Type:
    return agreed([candidate.targets[index] for candidate in candidates()])


@VALUES.rule(nodes.Invocation)
def _invocation(body: Body, node: nodes.Invocation) -> tree.Node | None:
    target, binder = node.target, body.binder
    candidates = partial(call_candidates, binder, node)
    if type(target) is nodes.MemberAccess and not (body.unassigned and place_of(body, target)):
        used = receiver(body, target, lambda: [candidate.member for candidate in candidates()])
        parts = [used, *call(body, node.arguments, candidates)]
        lowered = sequence(node, [*parts, used and _update_called(body, target, candidates)])
    elif type(target) is nodes.Name and (local := binder.local(target)) and local.function:
        body.effects.append(ANY_VARIABLE)
        run = tree.Call(node.start, node.end, local.label) if local.label else None
        lowered = sequence(node, call(body, node.arguments, candidates, run))
        return lowered and unless_omitted(body, node, lowered, [local.function])
    elif binder.is_nameof(node):
        return None
    else:
        lowered = sequence(node, [body.value(target), *call(body, node.arguments, candidates)])
    if (
        lowered
        and getattr(target, "name", None) in body.program.omissible
        and not is_dynamic_call(binder, node)
    ):
        return unless_omitted(body, node, lowered, [candidate.member for candidate in candidates()])
    return lowered


def _update_called(body: Body, target: nodes.MemberAccess, candidates: Candidates) -> tree.Node | None:
    place = place_of(body, target.target) if body.unassigned else None
    if place is None or not (place.layout.fields is not None and place.mask & body.unassigned):
        return None
    for first, *_ in filter(None, (each.member.parameters for each in candidates())):
        if "this" in first.modifiers:
            return update(body, target.target, place, None) if "ref" in first.modifiers else None
    return update_receiver(body, target.target, target.name)


def unless_omitted(
    body: Body, node: nodes.Syntax, lowered: tree.Node, methods: Sequence[Member]
) -> tree.Node:
    """An omitted call is dead code, arguments and receiver included (standard 15.6.9 and 22.5.3.2)."""
    answers = {_is_omitted(body, method) for method in methods}
    if answers <= {False}:
        return lowered
    if body.paper:
        raise UnsupportedError("the paper has no rule for a conditional or partial method")
    if answers == {True}:
        if methods[0].is_unimplemented:
            body.caveats.assume(caveats.UNIMPLEMENTED, f"`{methods[0].name}`")
        runs: tree.Node = tree.Constant(node.start, node.end, False)
    else:
        body.caveats.doubt(
            f"whether the call of `{methods[0].name}` is left out depends on what is not given"
        )
        runs = tree.Operation(node.start, node.end, asks="runs")
    return operation(node, tree.And(node.start, node.end, runs, lowered))


def _is_omitted(body: Body, method: Member) -> bool | None:
    if method.is_unimplemented:
        return True
    attributes = [thaw(frozen, nodes.Attribute) for frozen in method.attributes]
    binder = Binder(method.context)
    symbols = [
        binder.constant(each.arguments[0].value) for each in attributes if _is_conditional(binder, each)
    ]
    if not symbols or any(isinstance(each, Constant) and each.value in body.symbols for each in symbols):
        return False
    return all(isinstance(each, Constant) for each in symbols) or None


def _is_conditional(binder: Binder, attribute: nodes.Attribute) -> bool:
    written = attribute.type
    if not isinstance(written, nodes.NamedType):
        return False
    suffixed = nodes.NamedType(0, 0, f"{written.name}Attribute", (), written.qualifier, written.alias)
    known = [
        kind.definition.key for kind in map(binder.context.resolve, (suffixed, written)) if kind.definition
    ]
    return (
        _CONDITIONAL_ATTRIBUTE in known if known else written.name in ("Conditional", "ConditionalAttribute")
    )


def discarded(body: Body, node: nodes.Expression) -> tree.Node | None:
    """An expression whose value is not used. Only there can a call be that of a conditional method."""
    mark = len(body.effects), body.risky_reads
    lowered = body.value(node)
    while isinstance(node, nodes.ConditionalAccess):
        node = node.access
    if mark != (len(body.effects), body.risky_reads) and isinstance(node, nodes.Invocation):
        may_be_conditional = all(argument.ref_kind != "out" for argument in node.arguments)
        if may_be_conditional and (name := _outside_method(body, node)):
            body.caveats.assume(caveats.NOT_CONDITIONAL, f"`{name}`")
    return lowered


def _outside_method(body: Body, node: nodes.Invocation) -> str | None:
    target, binder = node.target, body.binder
    if isinstance(target, nodes.Name):
        return target.name if isinstance(binder.static_meaning(target), Missing) else None
    if not isinstance(target, nodes.MemberAccess) or isinstance(binder.meaning(target), list):
        return None
    owner = binder.static_meaning(target.target)
    kind = owner if isinstance(owner, Type) else binder.type_of(target.target)
    is_listed = (kind.definition is None or kind.definition.imported) and not kind.is_missing
    return None if is_listed else target.name


@VALUES.rule(nodes.ElementAccess)
def _element_access(body: Body, node: nodes.ElementAccess) -> tree.Node | None:
    used = body.value(node.target)
    arguments = call(
        body, node.arguments, partial(indexers, body, lambda: body.binder.type_of(node.target), node)
    )
    return sequence(
        node, [used, *arguments, used and update_receiver(body, node.target, "this", is_getter=True)]
    )


def indexers(
    body: Body, owner: Expected, access: nodes.ElementAccess | nodes.MemberInitializer
) -> list[Candidate]:
    return best(body.binder, body.binder.members(owner(), "this"), access.arguments)


@VALUES.rule(nodes.Intrinsic)
def _intrinsic(body: Body, node: nodes.Intrinsic) -> tree.Node | None:
    return sequence(node, call(body, node.arguments, list))
