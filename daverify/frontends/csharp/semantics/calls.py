"""What an invocation, a creation or an element access runs (standard 12.8.10, 12.8.12 and 12.8.17)."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.members import Found, Group, ancestry, find_members
from daverify.frontends.csharp.names.outline import Local, bare
from daverify.frontends.csharp.names.rows import CONSTRUCTOR, EXTENSION_GETTER, INDEXER, STATIC_EXTENSION
from daverify.frontends.csharp.names.symbols import MaybeType, Outside, Type
from daverify.frontends.csharp.names.types import DYNAMIC, STRING, VOID, stripped
from daverify.frontends.csharp.semantics.meanings import container, is_nameof, namesake, receiver_type
from daverify.frontends.csharp.semantics.overloads import applicable, choose, is_settled, most_derived
from daverify.frontends.csharp.semantics.questions import (
    DYNAMIC_CALL,
    Absent,
    Call,
    Questions,
    Resolution,
    Undecided,
    by_value,
    candidates_of,
    placeholder,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

Arguments = Sequence[nodes.Argument]


def invocation(ask: Questions, node: nodes.Invocation) -> Resolution:
    if is_nameof(ask, node):
        return Call(None, STRING)
    target = bare(node.target)
    if isinstance(target, nodes.Name | nodes.MemberAccess):
        found = ask.meaning(target)
        if isinstance(found, Local) and isinstance(found.holder, nodes.LocalFunction):
            return method_group(ask, target, node.arguments)
        is_property = isinstance(found, Absent) and bool(
            ask.context.extension_methods(EXTENSION_GETTER + target.name)
        )
        if (isinstance(found, Group) and found.is_method) or (isinstance(found, Doubt) and not is_property):
            return unless_dynamic(ask, node.arguments, method_group(ask, target, node.arguments))
    kind = stripped(ask.type_of(target))
    if isinstance(kind, Doubt):
        return _on_unknown_receiver(ask, node, kind)
    if kind == DYNAMIC:
        return DYNAMIC_CALL
    if kind.arguments and not kind.definition:  # A function pointer, or a delegate type that has no name.
        return Call(
            None,
            kind.arguments[-1],
            node.arguments[: len(kind.arguments) - 1],
            kind.arguments[: len(node.arguments)],
        )
    return unless_dynamic(
        ask,
        node.arguments,
        in_group(ask, ask.context.members(kind, "Invoke"), node.arguments, ask.unbound(target)),
    )


def _on_unknown_receiver(ask: Questions, node: nodes.Invocation, gap: Doubt) -> Undecided:
    """The type may have such a method. If not, one of the extensions that are given may be meant."""
    target = bare(node.target)
    if not isinstance(target, nodes.MemberAccess) or container(ask, target.target) is not None:
        return Undecided(gap)
    extensions = in_extensions(
        ask, target.target, target.name, node.arguments, ask.type_arguments(target), gap
    )
    return Undecided(gap, candidates_of(extensions))


def unless_dynamic(ask: Questions, arguments: Arguments, resolution: Resolution) -> Resolution:
    """With a dynamic argument the method is chosen at run time. A type that is not known may be dynamic."""
    unknown: Doubt | None = None
    for argument in arguments:
        kind = VOID if argument.ref_kind else ask.type_of(argument.value)
        if kind == DYNAMIC:
            return DYNAMIC_CALL
        if isinstance(kind, Doubt) and not isinstance(kind, Outside):
            unknown = kind
    if unknown is None:
        return resolution
    return Undecided(
        resolution if isinstance(resolution, Undecided) and not resolution.candidates else unknown,
        candidates_of(resolution),
    )


def method_group(ask: Questions, node: nodes.Expression, arguments: Arguments) -> Resolution:
    node = bare(node)
    if not isinstance(node, nodes.Name | nodes.MemberAccess):
        return Undecided(ask.unbound(node))
    found, explicit = ask.meaning(node), ask.type_arguments(node)
    missing = (
        found
        if isinstance(found, Doubt)
        else Doubt(node.name, f"no `{node.name}` that is given fits the call")
    )
    if isinstance(found, Local) and isinstance(found.holder, nodes.LocalFunction):
        found = Group([Found(ask.function(found.holder), None, {})])
    if not isinstance(found, Group | Absent):
        return Undecided(missing)
    group = found if isinstance(found, Group) else Group(())
    if isinstance(node, nodes.Name):
        is_static = ask.outline.local(node) is None and (_is_static_place(ask, node) or _is_outer(ask, group))
        resolution = in_group(ask, group, arguments, missing, explicit, is_static or None)
        return resolution if isinstance(resolution, Call) else _the_only_one(resolution)
    owner = container(ask, node.target)
    is_either = owner is None and namesake(ask, node.target) is not None
    own = in_group(ask, group, arguments, missing, explicit, None if is_either else owner is not None)
    if is_settled(own):
        return own
    if owner is None:
        receiver = placeholder(receiver_type(ask, node)) if node.pointer else node.target
        own = _otherwise(own, in_extensions(ask, receiver, node.name, arguments, explicit, missing))
    if (isinstance(owner, Type) or is_either) and not is_settled(own):
        static = placeholder(owner) if isinstance(owner, Type) else node.target
        extension = in_extensions(ask, static, STATIC_EXTENSION + node.name, arguments, explicit, missing)
        if candidates_of(extension):
            return _otherwise(own, extension)
        return own if is_either or not isinstance(own, Undecided) else _the_only_one(own)
    return (
        own
        if is_settled(own) or isinstance(own, Call)
        else Undecided(own, own.candidates, not own.candidates and own.is_closed)
    )


def _the_only_one(resolution: Undecided) -> Resolution:
    """The program compiles, so the one method that may apply does."""
    return (
        resolution.candidates[0] if resolution.is_closed and len(resolution.candidates) == 1 else resolution
    )


def _is_static_place(ask: Questions, node: nodes.Syntax) -> bool:
    """Is there no `this`? In a static lambda Roslyn chooses first, and then objects to the capture."""
    if "static" in ask.outline.modifiers or nodes.ConstructorInitializer not in ask.outline.kinds:
        return "static" in ask.outline.modifiers
    while parent := ask.parent(node):
        node = parent
    return isinstance(node, nodes.ConstructorInitializer)


def _is_outer(ask: Questions, group: Group) -> bool:
    """Are these the methods of a type around the one that the code is in?"""
    owner = ask.context.owner
    return bool(
        owner and owner.outer and group.members[0].owner not in ancestry(ask.program, owner.type, False).types
    )


def _otherwise(first: Resolution, second: Resolution) -> Resolution:
    """`second` counts if no method of `first` applies, which none surely does."""
    if isinstance(first, Call):
        return first
    if first.is_closed and not first.candidates:
        return second
    is_closed = first.is_closed and (isinstance(second, Call) or second.is_closed)
    return Undecided(first, [*first.candidates, *candidates_of(second)], is_closed)


def in_group(
    ask: Questions,
    group: Group,
    arguments: Arguments,
    missing: Doubt,
    explicit: Sequence[MaybeType] = (),
    static: bool | None = None,
) -> Resolution:
    """`static` says which methods the receiver allows. The others still hide those of a base type."""
    calls = most_derived(ask, applicable(ask, group.members, arguments, explicit))
    calls = [each for each in calls if each.found and static in (None, each.found.member.is_static)]
    resolution = choose(ask, calls, missing)
    if group.gap is not None:
        # An override counts as declared where what it overrides is, and that may have better overloads.
        sure = [each for each in calls if each.found and "override" not in each.found.first.member.modifiers]
        if not (is_settled(resolution) and is_settled(choose(ask, sure, missing))):
            return Undecided(group.gap, candidates_of(resolution))
    if not calls and any(each.member.resolver.origin.role == "facts" for each in group.members):
        return Undecided(missing, [Call(each, missing, applies=missing) for each in group.members])
    return resolution


def in_extensions(
    ask: Questions,
    receiver: nodes.Expression,
    name: str,
    arguments: Arguments,
    explicit: Sequence[MaybeType],
    missing: Doubt,
) -> Resolution:
    resolution: Resolution = Undecided(missing, (), is_closed=True)
    whole = [*by_value(receiver), *arguments]
    for group in ask.context.extension_methods(name):
        calls = applicable(ask, group, whole, explicit, as_extension=True)
        resolution = _otherwise(resolution, choose(ask, calls, missing))
        if is_settled(resolution):
            break
    return resolution


def on_value(
    ask: Questions,
    receiver: nodes.Expression,
    name: str,
    arguments: Arguments = (),
    explicit: Sequence[MaybeType] = (),
) -> Resolution:
    """`receiver.name(arguments)`, where the source only implies the call."""
    kind = ask.type_of(receiver)
    if kind == DYNAMIC:
        return DYNAMIC_CALL
    missing = kind.derived() if isinstance(kind, Doubt) else Doubt(f"{kind.name}.{name}")
    group = ask.context.members(kind, name, invoked=True, arity=len(explicit))
    own = in_group(ask, group, arguments, missing, explicit, static=False)
    if not is_settled(own):
        own = _otherwise(own, in_extensions(ask, receiver, name, arguments, explicit, missing))
    return (
        own
        if isinstance(own, Call) or is_settled(own)
        else Undecided(own, own.candidates, own.is_closed and not own.candidates)
    )


def extension_property(ask: Questions, node: nodes.MemberAccess, missing: Doubt) -> Resolution:
    owner = container(ask, node.target)
    name = EXTENSION_GETTER + node.name
    if isinstance(owner, Type):
        return in_extensions(ask, placeholder(owner), STATIC_EXTENSION + name, (), (), missing)
    resolution = in_extensions(ask, node.target, name, (), (), missing)
    if candidates_of(resolution) or namesake(ask, node.target) is None:
        return resolution
    return in_extensions(ask, node.target, STATIC_EXTENSION + name, (), (), missing)


def construction(ask: Questions, kind: MaybeType, arguments: Arguments) -> Resolution:
    if isinstance(kind, Doubt):
        return Undecided(kind)
    if kind.kind == "delegate":
        return Call(None, kind, arguments, [kind] * len(arguments))
    group = find_members(ask.program, kind, CONSTRUCTOR, ask.context)
    if not arguments:
        return Call(None, kind)
    resolution = in_group(
        ask,
        group,
        arguments,
        Doubt(kind.name, f"no constructor of `{kind.name}` that is given fits the call"),
    )
    return unless_dynamic(
        ask, arguments, resolution if isinstance(resolution, Call) else _the_only_one(resolution)
    )


def indexing(ask: Questions, kind: MaybeType, arguments: Arguments, is_base: bool = False) -> Resolution:
    if kind == DYNAMIC:
        return DYNAMIC_CALL
    group = ask.context.members(kind, INDEXER)
    if is_base and isinstance(kind, Type):
        group = find_members(ask.program, kind, INDEXER, ask.context)
    resolution = in_group(ask, group, arguments, Doubt(f"{kind.name}.this[]"))
    return unless_dynamic(
        ask, arguments, resolution if isinstance(resolution, Call) else _the_only_one(resolution)
    )
