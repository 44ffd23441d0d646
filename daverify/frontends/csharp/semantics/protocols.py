"""The calls that the language makes by a pattern of names: `foreach`, `await`, deconstruction, indexing."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.members import Found, ancestry, is_accessible
from daverify.frontends.csharp.names.rows import INDEXER
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import CHAR, DYNAMIC, INT, OBJECT, SEQUENCE, STRING, stripped
from daverify.frontends.csharp.semantics import calls
from daverify.frontends.csharp.semantics.arguments import converts
from daverify.frontends.csharp.semantics.conversions import inline_element
from daverify.frontends.csharp.semantics.questions import (
    Call,
    Questions,
    Resolution,
    by_value,
    candidates_of,
    placeholder,
    result_of,
    target_in,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

_ASYNC_SEQUENCE = "System.Collections.Generic.IAsyncEnumerable`1"
ANY_TUPLE = "System.Runtime.CompilerServices.ITuple"


def member_type(ask: Questions, kind: MaybeType, name: str) -> MaybeType:
    """The type of a field, a property or a tuple's element."""
    if isinstance(kind, Doubt):
        return kind.derived()
    if kind == DYNAMIC:
        return DYNAMIC
    if kind.kind in ("tuple", "anonymous") and (element := kind.element(name)) is not None:
        return element
    group = ask.context.members(kind, name)
    if group.members:
        return group.members[0].type
    missing = Doubt(f"{kind.name}.{name}") if group.gap is None else group.gap
    getter = calls.in_extensions(ask, placeholder(kind), f"get {name}", (), (), missing)
    return result_of(getter) if group.gap is None else missing


def iterated_type(ask: Questions, kind: MaybeType, awaits: bool = False) -> MaybeType:
    """The type of the elements that `foreach` sees (standard 13.9.5)."""
    kind = stripped(kind)
    if isinstance(kind, Doubt):
        return kind.derived()
    if kind.kind == "array":
        return kind.arguments[0]
    if kind in (STRING, DYNAMIC):
        return CHAR if kind == STRING else DYNAMIC
    if (inline := inline_element(kind)) is not None:
        return inline
    name = "GetAsyncEnumerator" if awaits else "GetEnumerator"
    missing = Doubt(f"{kind.name}.{name}")
    group = ask.context.members(kind, name)
    usable = [
        each for each in group.members if not each.member.is_static and "private" not in each.member.modifiers
    ]
    usable = [
        each
        for each in usable
        if "public" in each.member.modifiers or (each.owner and each.owner.kind == "interface")
    ]
    own = calls.in_group(
        ask,
        group._replace(members=[each for each in usable if awaits or not each.member.parameters]),
        (),
        missing,
    )
    if isinstance(own, Call):
        return member_type(ask, own.result, "Current")
    bases = ancestry(ask.program, kind)
    for base in bases.types:
        if base.key == (_ASYNC_SEQUENCE if awaits else SEQUENCE):
            return base.arguments[0] if group.gap is None else group.gap
    if bases.gap is not None:
        return bases.gap
    if not awaits and any(base.key == "System.Collections.IEnumerable" for base in bases.types):
        return OBJECT
    extension = calls.in_extensions(ask, placeholder(kind), name, (), (), missing)
    return member_type(ask, result_of(extension), "Current")


def awaited_type(ask: Questions, kind: MaybeType) -> MaybeType:
    awaiter = result_of(calls.on_value(ask, placeholder(kind), "GetAwaiter"))
    return result_of(calls.on_value(ask, placeholder(awaiter), "GetResult"))


def deconstruction(ask: Questions, kind: MaybeType, count: int) -> tuple[Resolution, Sequence[MaybeType]]:
    """The method that takes a value apart, and the types of the parts."""
    if isinstance(kind, Type) and kind.kind == "tuple" and len(kind.arguments) == count:
        return Call(None, kind), kind.arguments
    outputs = [nodes.Argument(-1, -1, None, "out", placeholder(None)) for _ in range(count)]
    resolution = calls.on_value(ask, placeholder(OBJECT if kind == DYNAMIC else kind), "Deconstruct", outputs)
    if isinstance(kind, Type) and not candidates_of(resolution):
        is_any = kind in (OBJECT, DYNAMIC) or any(
            t.key == ANY_TUPLE for t in ancestry(ask.program, kind).types
        )
        if is_any:
            return Call(None, OBJECT), [OBJECT] * count
    return resolution, [target_in(resolution, each.value) for each in outputs]


def length_property(ask: Questions, kind: MaybeType) -> Found | None:
    """What makes a type countable: its `Length`, or else its `Count`."""
    for name in ("Length", "Count"):
        for found in ask.context.members(kind, name).members[:1]:
            is_count = found.member.kind == "property" and not found.member.is_static and found.type == INT
            if is_count and is_readable(ask, found):
                return found
    return None


def is_readable(ask: Questions, found: Found) -> bool:
    """Whether a property or an indexer has a getter that the code may call. An override inherits one."""
    member = found.first.member
    access = [
        each.removesuffix(" get")
        for each in member.modifiers
        if each.endswith(" get") and each != "readonly get"
    ]
    is_hidden = bool(
        access and member.owner and not is_accessible(ask.program, member.owner, access, ask.context)
    )
    return "set only" not in member.modifiers and not is_hidden


def indexed_type(
    ask: Questions, kind: MaybeType, arguments: calls.Arguments, is_base: bool = False
) -> MaybeType:
    """The type of `value[arguments]`, also where an `Index` or a `Range` is turned into numbers."""
    if isinstance(kind, Doubt):
        return kind.derived()
    inline = inline_element(kind)
    is_built_in = inline is not None or kind.kind in ("array", "pointer")
    resolution = None if is_built_in else calls.indexing(ask, kind, arguments, is_base)
    if resolution is not None and (candidates_of(resolution) or len(arguments) != 1):
        return result_of(resolution)
    index = arguments[0].value if arguments else placeholder(INT)
    given = ask.type_of(index)
    if isinstance(given, Doubt) and kind.kind != "pointer" and len(arguments) == 1:
        return given.derived()
    if is_range(ask, index):
        if inline is not None:
            return ask.program.system_type("Span", inline)
        if kind.kind == "array" or kind == STRING:
            return kind
        return result_of(
            calls.on_value(ask, placeholder(kind), "Slice", by_value(placeholder(INT), placeholder(INT)))
        )
    if resolution is None:
        return kind.arguments[0] if inline is None else inline
    is_index = converts(ask, index, ask.program.system_type("Index")) is YES
    return result_of(calls.indexing(ask, kind, by_value(placeholder(INT))) if is_index else resolution)


def is_range(ask: Questions, index: nodes.Expression) -> bool:
    is_number = converts(ask, index, INT) is YES
    return not is_number and converts(ask, index, ask.program.system_type("Range")) is YES


def element_type(ask: Questions, kind: MaybeType, index: str) -> MaybeType:
    """What a list pattern sees by an `Index` or by a `Range`."""
    return indexed_type(ask, kind, by_value(placeholder(ask.program.system_type(index))))


def is_indexable(ask: Questions, kind: MaybeType) -> bool:
    """Whether a list pattern can read its elements: by an `Index`, or else by an `int`."""
    if isinstance(kind, Doubt) or kind.kind == "array":
        return isinstance(kind, Type) and kind.name == "1"
    if inline_element(kind) is not None:
        return True
    by_index = candidates_of(
        calls.indexing(ask, kind, by_value(placeholder(ask.program.system_type("Index"))))
    )
    by_number = [
        each
        for each in ask.context.members(kind, INDEXER).members
        if [parameter.type for parameter in each.member.parameters] == [INT]
    ]
    found = [each.found for each in by_index if each.found] or by_number[:1]
    return bool(found) and all(is_readable(ask, each) for each in found)
