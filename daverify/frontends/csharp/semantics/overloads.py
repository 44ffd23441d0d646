"""Overload resolution (standard 12.6.4). Where a type is not given, several candidates can remain."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, known, some
from daverify.frontends.csharp.names.attributes import usages
from daverify.frontends.csharp.names.members import Found, ancestry
from daverify.frontends.csharp.names.outline import bare, is_interpolation
from daverify.frontends.csharp.names.rows import ParameterData
from daverify.frontends.csharp.names.symbols import Bindings, MaybeType, Member, Parameter, Type, substitute
from daverify.frontends.csharp.names.types import OBJECT, READ_ONLY_SPAN, SPAN, TYPELESS, is_typeless, same
from daverify.frontends.csharp.semantics import functions, generics
from daverify.frontends.csharp.semantics.arguments import (
    NATURAL,
    collected_type,
    convert,
    converts,
    is_handler,
)
from daverify.frontends.csharp.semantics.betterness import compare
from daverify.frontends.csharp.semantics.conversions import to_span
from daverify.frontends.csharp.semantics.folding import argument_value
from daverify.frontends.csharp.semantics.meanings import is_invoked
from daverify.frontends.csharp.semantics.questions import Absent, Call, Questions, Resolution, Undecided
from daverify.frontends.csharp.semantics.subtyping import is_subtype
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

_SPANS = (SPAN, READ_ONLY_SPAN)


def applicable(
    ask: Questions,
    group: Sequence[Found],
    arguments: Sequence[nodes.Argument],
    explicit: Sequence[MaybeType] = (),
    as_extension: bool = False,
) -> list[Call]:
    """The methods that the arguments may fit (standard 12.6.4.2)."""
    calls = []
    for found in group:
        parameters = found.first.member.data.parameters
        has_params = bool(parameters) and "params" in parameters[-1][1]
        if len(arguments) > len(parameters) and not has_params:
            continue
        normal = _fit(ask, found, arguments, explicit, as_extension, False)
        calls += [normal] if normal else []
        if has_params and not (normal and normal.applies is YES):
            expanded = _fit(ask, found, arguments, explicit, as_extension, True)
            calls += [expanded] if expanded else []
    return calls


def _fit(
    ask: Questions,
    found: Found,
    arguments: Sequence[nodes.Argument],
    explicit: Sequence[MaybeType],
    as_extension: bool,
    expanded: bool,
) -> Call | None:
    member = found.member
    matched = _match(member, arguments, expanded)
    if matched is None or (explicit and not member.variables):
        return None
    targets = [substitute(each.type, found.bindings) for each in matched]
    if expanded:
        collection = substitute(member.parameters[-1].type, found.bindings)
        element = collected_type(ask, collection)
        is_array = isinstance(collection, Doubt) or collection.kind == "array"
        if element is None or not (is_array or ask.program.version >= 13):
            return None
        targets = [
            element if p is member.parameters[-1] else t for p, t in zip(matched, targets, strict=True)
        ]
    answers: list[Answer] = []
    result, given = found.type, list[MaybeType]()
    is_natural = any(
        _needs_natural_type(ask, a.value, t, member) for a, t in zip(arguments, targets, strict=True)
    )
    if member.variables:
        inferred: Bindings | None = dict(zip(member.variables, explicit, strict=False))
        if len(explicit) != len(member.variables):
            inferred = None if explicit else generics.infer(ask, member.variables, arguments, targets)
        if inferred is None:
            return None
        targets, result = [substitute(each, inferred) for each in targets], substitute(result, inferred)
        given = [substitute(each.type, inferred) for each in member.variables]
        answers.append(_constraints_hold(ask, found, inferred))
    is_com = bool(member.owner and "com" in member.owner.modifiers)
    for index, (parameter, target, argument) in enumerate(zip(matched, targets, arguments, strict=True)):
        if NO in answers:
            return None
        if as_extension and index == 0:
            answers.append(_receives(ask, argument.value, parameter, target))
        else:
            answers.append(_accepts(ask, parameter, target, argument, is_com))
    applies = every(answers)
    if applies is NO:
        return None
    return Call(found, result, arguments, targets, matched, applies, expanded, False, is_natural, given)


def _needs_natural_type(ask: Questions, value: nodes.Expression, target: MaybeType, member: Member) -> bool:
    if isinstance(target, Doubt) or ask.type_of(value) != TYPELESS or functions.signature_of(target):
        return False
    if not functions.is_function(ask, bare(value)):
        return False
    is_inferred = target.variable in member.variables or target.key == functions.EXPRESSION_TREE
    return is_inferred or convert(ask, value, target) == NATURAL


def _constraints_hold(ask: Questions, found: Found, inferred: Bindings) -> Answer:
    variables = found.first.member.variables
    given = [inferred[each] for each in found.member.variables]
    bindings = {**found.first.bindings, **dict(zip(variables, given, strict=True))}
    return every([generics.satisfies(ask, each, bindings) for each in variables])


def _match(member: Member, arguments: Sequence[nodes.Argument], expanded: bool) -> list[Parameter] | None:
    """The parameter of each argument (standard 12.6.2.2)."""
    rows = member.data.parameters
    last = len(rows) - 1
    indices: list[int] = []
    in_place = True
    for position, argument in enumerate(arguments):
        if argument.name is None:
            index = min(position, last) if expanded else position
            if not in_place:
                return None
        else:
            index = next((i for i, row in enumerate(rows) if row[0] == argument.name), last + 1)
            in_place = in_place and index == position
            if index in indices:
                return None
        if index > last:
            return None
        indices.append(index)
    given = set(indices)
    for index in range(len(rows) - expanded):
        if index not in given and not _is_optional(member, index):
            return None
    return [member.parameters[index] for index in indices]


def _is_optional(member: Member, index: int) -> bool:
    data = ParameterData(*member.data.parameters[index])
    return data.optional or bool(usages(data.attributes, member.resolver, "Optional"))


def _receives(ask: Questions, receiver: nodes.Expression, parameter: Parameter, target: MaybeType) -> Answer:
    """An extension takes its receiver by no numeric, nullable or user-defined conversion."""
    source = ask.type_of(receiver)
    if isinstance(source, Doubt) and source == target:
        return YES
    if "ref" in parameter.modifiers:
        return same(source, target)
    answers = [is_subtype(ask.program, source, target)]
    if isinstance(source, Type) and isinstance(target, Type):
        if (target.key in _SPANS and ask.program.version >= 14 and source.kind != "struct") or (
            source.key in _SPANS and target.key in _SPANS
        ):
            answers.append(to_span(ask.program, source, target))
        if source.kind == target.kind == "tuple" and len(source.arguments) == len(target.arguments):
            pairs = zip(source.arguments, target.arguments, strict=True)
            answers.append(every([is_subtype(ask.program, *pair) for pair in pairs]))
    return some(answers)


def _accepts(
    ask: Questions, parameter: Parameter, target: MaybeType, argument: nodes.Argument, is_com: bool
) -> Answer:
    wanted, given, value = functions.passing_of(parameter.modifiers), argument.ref_kind, argument.value
    is_read_only = wanted == "in" or "readonly" in parameter.modifiers
    if parameter.name == "__arglist":
        return known(isinstance(value, nodes.Intrinsic))
    if not given and wanted == "ref" and isinstance(target, Doubt) and is_interpolation(value):
        return target.derived()  # A handler is passed without the keyword.
    if not given:
        is_filled = wanted == "ref" and (
            is_com or (isinstance(target, Type) and is_handler(target) and is_interpolation(value))
        )
        if wanted and not (is_read_only or is_filled):
            return NO
        source = ask.type_of(value)
        # A parameter's type that was inferred from this very value fits it, even if it is not known.
        return YES if isinstance(source, Doubt) and source is target else converts(ask, value, target)
    takes_ref = is_read_only and given != "out" and (wanted == "ref" or ask.program.version >= 12)
    if given != wanted and not takes_ref:
        return NO
    source = ask.type_of(value)
    return YES if source == TYPELESS else same(source, target)


def choose(ask: Questions, calls: Sequence[Call], missing: Doubt) -> Resolution:
    """The best of the applicable methods. With none left, the answer is closed and has no candidates."""
    if len(calls) > 1:
        calls = _with_sound_lambdas(ask, calls)
    if len(calls) > 1 and ask.program.version >= 13:
        calls = _by_priority(ask, calls)
    gaps = [each.applies for each in calls if isinstance(each.applies, Doubt)]
    left = list(calls)
    for call in calls if len(calls) > 1 else ():
        if call.applies is YES and any(call is each for each in left):
            orders = [0 if other is call else compare(ask, call, other) for other in left]
            gaps += [each for each in orders if isinstance(each, Doubt)]
            left = [other for other, order in zip(left, orders, strict=True) if order != 1]
    if len(left) == 1 and left[0].applies is YES:
        return left[0]
    return Undecided(gaps[0] if gaps else missing, left, is_closed=True)


def is_settled(resolution: Resolution) -> bool:
    """Does some method surely apply, so that no other group is tried?"""
    return isinstance(resolution, Call) or any(each.applies is YES for each in resolution.candidates)


def most_derived(ask: Questions, calls: Sequence[Call]) -> Sequence[Call]:
    """A method that applies removes those of the base types."""
    owners = [each.found.first.owner if each.found else None for each in calls]
    if len(set(owners)) < 2:
        return calls
    hidden: set[Type] = set()
    for owner in {owner for owner, call in zip(owners, calls, strict=True) if owner and call.applies is YES}:
        hidden.update(ancestry(ask.program, owner, False).types[1:])
        if owner.kind == "class" and owner != OBJECT:
            hidden.update(each for each in owners if each and each.kind == "interface")
    return [call for owner, call in zip(owners, calls, strict=True) if owner not in hidden]


def _by_priority(ask: Questions, calls: Sequence[Call]) -> Sequence[Call]:
    """C# 13: `OverloadResolutionPriority` decides among the methods of one type."""
    members = [each.found.first.member if each.found else None for each in calls]
    if not any(each and each.attributes for each in members):
        return calls
    ranks = [(each and each.owner, _priority(ask, each) if each else 0) for each in members]
    sure = [rank for rank, call in zip(ranks, calls, strict=True) if call.applies is YES]
    return [
        call
        for (owner, priority), call in zip(ranks, calls, strict=True)
        if not any(other is owner and higher > priority for other, higher in sure)
    ]


def _priority(ask: Questions, member: Member) -> int:
    values = [
        argument_value(ask, each)
        for each in usages(member.attributes, member.resolver, "OverloadResolutionPriority")
    ]
    return next((each for each in values if isinstance(each, int)), 0)


def _with_sound_lambdas(ask: Questions, calls: Sequence[Call]) -> Sequence[Call]:
    """A lambda does not fit a delegate whose parameters make its body meaningless, if another one does."""
    for index, argument in enumerate(calls[0].arguments):
        node = bare(argument.value)
        if not isinstance(node, nodes.Lambda) or all(each.type for each in node.parameters):
            continue
        signatures = [functions.signature_of(each.targets[index]) for each in calls]
        options = [tuple(each.parameters) if each else None for each in signatures]
        if len(set(options)) > 1:
            faulty = {each for each in set(options) if each and _is_faulty(ask.supposing(node, each), node)}
            calls = [call for call, each in zip(calls, options, strict=True) if each not in faulty] or calls
    return calls


def _is_faulty(ask: Questions, function: nodes.Lambda) -> bool:
    for node in nodes.walk(function.body):
        if isinstance(
            node, nodes.Invocation | nodes.ElementAccess | nodes.Binary | nodes.Unary | nodes.ObjectCreation
        ):
            resolution = ask.resolution(node)
            if isinstance(resolution, Undecided) and resolution.is_closed and not resolution.candidates:
                return True
        is_read = isinstance(node, nodes.MemberAccess) and not is_invoked(ask, node)
        if (
            is_read
            and isinstance(node, nodes.MemberAccess)
            and isinstance(ask.meaning(node), Absent)
            and isinstance(ask.type_of(node), Doubt)
        ):
            return True
        if isinstance(node, nodes.Expression) and isinstance(
            ask.parent(node), nodes.Declarator | nodes.Assignment
        ):
            target = ask.target_of(node)
            if (
                target is not None
                and not is_typeless(ask.type_of(node))
                and converts(ask, node, target) is NO
            ):
                return True
    return False
