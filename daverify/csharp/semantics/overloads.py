"""Overload resolution (standard 12.6.4). Where a type is not given, several candidates can remain."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from daverify.csharp.names.declarations import CONSTRUCTOR, EXTENSION_GETTER, STATIC_EXTENSION
from daverify.csharp.names.members import Found, supertypes
from daverify.csharp.names.program import Program
from daverify.csharp.names.symbols import Member, Parameter
from daverify.csharp.names.types import UNKNOWN, Type, same
from daverify.csharp.semantics.conversions import converts, is_subtype, operators
from daverify.csharp.semantics.meanings import Local
from daverify.csharp.semantics.values import Constant
from daverify.csharp.syntax import nodes

if TYPE_CHECKING:
    from daverify.csharp.semantics.binder import Binder

_SIGNED_OVER_UNSIGNED = {"sbyte", "short", "int", "nint", "long"}


class Candidate(NamedTuple):
    """A method that the arguments may fit, and surely do if `sure`. `targets` has a type per argument.

    `penalties` break a tie: being generic, expanding `params`, and leaving out optional arguments.
    """

    member: Member
    result: Type
    targets: Sequence[Type]
    sure: bool = False
    penalties: tuple[bool, bool, bool] = (False, False, False)


def call_candidates(binder: "Binder", node: nodes.Invocation) -> list[Candidate]:
    target = node.target
    if not isinstance(target, nodes.Name | nodes.MemberAccess):
        return _invoke(binder, node)
    meaning = binder.meaning(target)
    explicit = binder.type_arguments(target)
    if isinstance(meaning, Local) and meaning.function:
        return best(binder, [Found(meaning.function, {})], node.arguments, explicit)
    if isinstance(meaning, list) and meaning[0].member.kind == "method":
        found = best(binder, meaning, node.arguments, explicit)
    else:
        found = _invoke(binder, node)
    if found or isinstance(target, nodes.Name):
        return found
    return _extension_members(binder, target, target.name, node.arguments)


def extension_property(binder: "Binder", node: nodes.MemberAccess) -> Type:
    getters = _extension_members(binder, node, EXTENSION_GETTER + node.name, ())
    return agreed([getter.result for getter in getters])


def _extension_members(
    binder: "Binder", node: nodes.MemberAccess, name: str, arguments: Sequence[nodes.Argument]
) -> list[Candidate]:
    receiver = node.target
    if isinstance(owner := binder.static_meaning(receiver), Type):
        receiver, name = binder.placeholder(owner), STATIC_EXTENSION + name
    return extension_candidates(binder, receiver, name, arguments, binder.type_arguments(node))


def by_value(values: Sequence[nodes.Expression]) -> list[nodes.Argument]:
    return [nodes.Argument(value.start, value.end, None, "", value) for value in values]


def extension_candidates(
    binder: "Binder",
    receiver: nodes.Expression,
    name: str,
    arguments: Sequence[nodes.Argument],
    explicit: Sequence[Type] = (),
) -> list[Candidate]:
    found = []
    for group in binder.context.extension_methods(name):
        extensions = best(binder, group, [*by_value([receiver]), *arguments], explicit)
        if (kind := binder.type_of(receiver)).is_missing:
            # Such a type may have a method of that name, unless the extension was written for it.
            extensions = [each for each in extensions if same(each.member.parameters[0].type, kind)]
        found += [each._replace(targets=each.targets[1:]) for each in extensions]
        if any(each.sure for each in extensions):
            break
    return found


def operator_candidates(
    binder: "Binder", symbol: str, operands: Sequence[nodes.Expression]
) -> list[Candidate]:
    """The user-defined operators that apply without being lifted."""
    kinds = dict.fromkeys(binder.type_of(operand).stripped for operand in operands)
    program, name = binder.context.program, "operator ==" if symbol == "!=" else f"operator {symbol}"
    group = [found for kind in kinds for found in operators(program, kind, name)]
    return best(binder, group, by_value(operands)) if group else []


def _invoke(binder: "Binder", node: nodes.Invocation) -> list[Candidate]:
    kind = binder.type_of(node.target)
    return best(binder, binder.members(kind, "Invoke"), node.arguments) if kind.kind == "delegate" else []


def constructor_candidates(
    binder: "Binder", kind: Type, arguments: Sequence[nodes.Argument]
) -> list[Candidate]:
    own = [each for each in binder.members(kind, CONSTRUCTOR) if each.member.owner is kind.definition]
    return best(binder, own, arguments)


def agreed(kinds: Sequence[Type]) -> Type:
    return kinds[0] if kinds and all(kind == kinds[0] for kind in kinds) else UNKNOWN


def best(
    binder: "Binder",
    group: Sequence[Found],
    arguments: Sequence[nodes.Argument],
    explicit: Sequence[Type] = (),
) -> list[Candidate]:
    # An override is found through the method that it overrides, unless that one is not given.
    group = [each for each in group if "override" not in each.member.modifiers] or group
    fitting = [fit for found in group if (fit := _fit(binder, found, arguments, explicit))]
    if not fitting:
        # In facts, one signature may stand for all overloads of its name.
        return [_stand_in(found, arguments, explicit) for found in group if _is_stand_in(found.member)]
    return [each for each in fitting if not any(_beats(binder, other, each, arguments) for other in fitting)]


def _is_stand_in(member: Member) -> bool:
    is_extension = bool(member.parameters) and "this" in member.parameters[0].modifiers
    is_operator = member.name.startswith("operator ")
    return bool(member.owner and member.owner.imported) and not (is_extension or is_operator)


def _stand_in(found: Found, arguments: Sequence[nodes.Argument], explicit: Sequence[Type]) -> Candidate:
    generic = found.member.generic
    bindings = found.bindings | dict.fromkeys(generic, UNKNOWN) | dict(zip(generic, explicit, strict=False))
    outputs = [each.type.substitute(bindings) for each in found.member.parameters if "out" in each.modifiers]
    targets = [agreed(outputs) if argument.ref_kind == "out" else UNKNOWN for argument in arguments]
    return Candidate(found.member, found.member.type.substitute(bindings), targets)


def _fit(
    binder: "Binder", found: Found, arguments: Sequence[nodes.Argument], explicit: Sequence[Type]
) -> Candidate | None:
    generic = found.member.generic
    if explicit and len(explicit) != len(generic):
        return None
    parameters = found.member.parameters
    has_params = bool(parameters) and "params" in parameters[-1].modifiers
    forms = []
    for expanded in (False, True) if has_params else (False,):
        matched = _match(parameters, arguments, expanded)
        if matched is None:
            continue
        inferred = dict(zip(generic, explicit, strict=False)) or _infer(binder, generic, matched, arguments)
        bindings = found.bindings | inferred
        targets = [parameter.type.substitute(bindings) for parameter in matched]
        answers = [_accepts(binder, *each) for each in zip(matched, targets, arguments, strict=True)]
        if False not in answers:
            penalties = bool(generic), expanded, len(arguments) < len(parameters) - expanded
            result = found.member.type.substitute(bindings)
            forms.append(Candidate(found.member, result, targets, all(answers), penalties))
    return forms[0] if forms else None


def _match(
    parameters: Sequence[Parameter], arguments: Sequence[nodes.Argument], expanded: bool
) -> list[Parameter] | None:
    """The parameter of each argument."""
    last = len(parameters) - 1
    names = [parameter.name for parameter in parameters]
    indices = []
    for position, argument in enumerate(arguments):
        if argument.name is None:
            indices.append(min(position, last) if expanded else position)
        else:
            indices.append(names.index(argument.name) if argument.name in names else last + 1)
    required = {i for i, each in enumerate(parameters) if not (each.optional or (expanded and i == last))}
    if max(indices, default=-1) > last or not required.issubset(indices):
        return None
    if expanded:
        collection = parameters[last].type
        element = collection.arguments[0] if len(collection.arguments) == 1 else UNKNOWN
        parameters = [*parameters[:last], parameters[last]._replace(type=element)]
    return [parameters[index] for index in indices]


def _accepts(binder: "Binder", parameter: Parameter, target: Type, argument: nodes.Argument) -> bool | None:
    modifiers, value = parameter.modifiers, argument.value
    needs_ref = "ref" in modifiers and "readonly" not in modifiers and "this" not in modifiers
    if is_handler(target) and is_interpolation(value):
        return True
    if ("out" in modifiers) != (argument.ref_kind == "out") or (needs_ref and argument.ref_kind != "ref"):
        return False
    source = binder.type_of(value)
    if argument.ref_kind:
        if not {"ref", "in", "out"}.intersection(modifiers):
            return False
        is_inferred = isinstance(value, nodes.DeclarationExpression) and binder.is_var(value.type)
        answer = is_inferred or is_subtype(binder.context.program, source, target)
        return answer and (is_inferred or same(source, target))
    if isinstance(value, nodes.Lambda):
        if target.kind == "delegate":
            counts = {len(each.member.parameters) for each in binder.members(target, "Invoke")}
            return None if not value.parameters or len(value.parameters) in counts else False
        return None if target.kind == "class" or target.is_missing else False
    constant = binder.constant(value) if source.kind == "primitive" else None
    return converts(
        binder.context.program, source, target, constant.value if type(constant) is Constant else None
    )


def is_handler(kind: Type) -> bool:
    return bool(kind.definition and "handler" in kind.definition.modifiers)


def is_interpolation(node: nodes.Expression) -> bool:
    """An interpolated string, or a sum of them, which converts to a handler as one."""
    parts = [node]
    for part in parts:  # Breadth first, so that an ordinary sum is dismissed at its first operand.
        if isinstance(part, nodes.Binary) and part.operator == "+":
            parts += part.left, part.right
        elif isinstance(part, nodes.Parenthesized):
            parts.append(part.inner)
        elif not isinstance(part, nodes.InterpolatedString):
            return False
    return True


def _infer(
    binder: "Binder",
    generic: Sequence[str],
    matched: Sequence[Parameter],
    arguments: Sequence[nodes.Argument],
) -> dict[str, Type]:
    """A type argument is inferred if all the arguments that mention it agree on it."""
    bounds: dict[str, list[Type]] = {name: [] for name in generic}
    for parameter, argument in zip(matched, arguments, strict=True) if generic else ():
        _unify(binder.context.program, parameter.type, binder.type_of(argument.value), bounds)
    return {name: agreed(kinds) for name, kinds in bounds.items()}


def _unify(program: Program, pattern: Type, actual: Type, bounds: dict[str, list[Type]]) -> None:
    if pattern.is_parameter:
        if pattern.name in bounds and actual.kind not in ("null", "default"):
            bounds[pattern.name].append(actual)
        return
    for ancestor in supertypes(program, actual) if pattern.arguments else ():
        if (ancestor.kind, ancestor.definition) == (pattern.kind, pattern.definition):
            for inner, argument in zip(pattern.arguments, ancestor.arguments, strict=False):
                _unify(program, inner, argument, bounds)
            return


def _beats(
    binder: "Binder", first: Candidate, second: Candidate, arguments: Sequence[nodes.Argument]
) -> bool:
    if first is second or not first.sure:
        return False
    program, mine, theirs = binder.context.program, first.member.owner, second.member.owner
    if mine and theirs and mine is not theirs:
        for derived, base, verdict in ((mine, theirs, True), (theirs, mine, False)):
            if any(each.definition is base for each in supertypes(program, derived.type)):
                return verdict
    preferences = {
        _preference(binder, argument.value, one, other)
        for argument, one, other in zip(arguments, first.targets, second.targets, strict=True)
        if not same(one, other)
    }
    return preferences == {True} if preferences else first.penalties < second.penalties


def _preference(binder: "Binder", value: nodes.Expression, first: Type, second: Type) -> bool:
    """Is the conversion of `value` to `first` surely better than that to `second`?"""
    if is_handler(first) != is_handler(second) and is_interpolation(value):
        return is_handler(first) == (binder.constant(value) is None)
    program, source = binder.context.program, binder.type_of(value)
    if same(source, first) or same(source, second):
        return same(source, first)
    forward, backward = converts(program, first, second), converts(program, second, first)
    if first.kind == second.kind == "primitive" and not (forward or backward):
        return first.name in _SIGNED_OVER_UNSIGNED and second.name not in _SIGNED_OVER_UNSIGNED
    return bool(forward) and not backward
