"""The leaf fields of a type: a struct variable is assigned when they all are (standard 9.4.1)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from daverify.core.method import UnsupportedError
from daverify.csharp.names.frozen import thaw
from daverify.csharp.names.program import Program
from daverify.csharp.names.symbols import Definition, Member
from daverify.csharp.names.types import TUPLE_WIDTH, Type
from daverify.csharp.semantics.binder import Binder
from daverify.csharp.semantics.values import Constant
from daverify.csharp.syntax import nodes

MAX_LEAVES = 10_000
_MAX_DEPTH = 200

# The compiler knows these structs, and never looks at their fields.
_INDIVISIBLE = frozenset(
    f"System.{name}"
    for name in (
        "ArgIterator",
        "DateTime",
        "RuntimeArgumentHandle",
        "RuntimeFieldHandle",
        "RuntimeMethodHandle",
        "RuntimeTypeHandle",
        "TypedReference",
    )
)


class Field(NamedTuple):
    """Its leaves start at `offset` among those of the struct. `member` is None in a tuple."""

    offset: int
    layout: "Layout"
    member: Member | None = None


class Layout(NamedTuple):
    """`leaves` are the paths to append to a variable's name. `fields` is None unless it is a struct.

    An inline array has its `inline_length`, and its first element as the only field.
    """

    type: Type
    leaves: Sequence[str] = ("",)
    fields: dict[str, Field] | None = None
    inline_length: int = 0
    # The outside types among its leaves, each of which might be an empty struct.
    outside: Sequence[str] = ()


def layout_of(program: Program, kind: Type, depth: int = 0) -> Layout:
    if kind.kind not in ("struct", "tuple") or (kind.definition and kind.definition.key in _INDIVISIBLE):
        return Layout(kind, outside=[kind.name] if kind.kind == "outside" else ())
    if depth > _MAX_DEPTH or (depth and _is_huge(kind)):
        raise UnsupportedError(f"the struct `{kind.name}` contains itself, or is nested too deeply")
    known = program.memo.get(kind)
    if isinstance(known, Layout):
        return known
    layout = (
        _struct(program, kind, kind.definition, depth) if kind.definition else _tuple(program, kind, depth)
    )
    outside = (name for field in (layout.fields or {}).values() for name in field.layout.outside)
    program.memo[kind] = layout = layout._replace(outside=list(dict.fromkeys(outside)))
    return layout


def _is_huge(kind: Type) -> bool:
    """`struct S<T> { S<(T, T)> s; }` doubles its type argument at each level."""
    parts = [kind]
    for part in parts:
        parts += part.arguments
        if len(parts) > MAX_LEAVES:
            return True
    return False


def _extend(leaves: list[str], path: str, layout: Layout) -> None:
    leaves += [path + leaf for leaf in layout.leaves]
    if len(leaves) > MAX_LEAVES:
        raise UnsupportedError(f"a struct has more than {MAX_LEAVES} leaf fields")


def _tuple(program: Program, kind: Type, depth: int) -> Layout:
    leaves: list[str] = []
    fields: dict[str, Field] = {}
    for index, element in enumerate(kind.arguments):
        if index == TUPLE_WIDTH:
            rest = Type("tuple", "", kind.arguments[index:])
            fields["Rest"] = Field(len(leaves), layout_of(program, rest, depth))
        item = f"Item{index + 1}"
        name = (kind.labels[index] if kind.labels else None) or item
        fields[item] = fields[name] = Field(len(leaves), layout_of(program, element, depth + 1))
        _extend(leaves, f".{name}", fields[name].layout)
    return Layout(kind, leaves, fields)


def _struct(program: Program, kind: Type, definition: Definition, depth: int) -> Layout:
    bindings = definition.bindings(kind.arguments)
    length = _inline_length(definition)
    leaves: list[str] = []
    fields: dict[str, Field] = {}
    has_hidden_state = False
    for member in _storage(definition):
        if "fixed" in member.modifiers:
            fields[member.name] = Field(0, Layout(member.type, ()), member)  # A buffer is never tracked.
            continue
        hidden = definition.imported and (member.kind != "field" or definition.hides(member.modifiers, None))
        if hidden and (member.type.is_reference or member.type.kind == "pointer"):
            continue  # Roslyn keeps its predecessor's blindness to these fields of another assembly.
        layout = layout_of(program, member.type.substitute(bindings), depth + 1)
        if hidden:
            has_hidden_state |= bool(layout.leaves)
            continue
        if member.kind == "field" and "captured" not in member.modifiers:
            fields[member.name] = Field(len(leaves), layout, member)
        _extend(leaves, "[0]" if length else f".{member.name}", layout)
    if has_hidden_state:
        leaves.append(".<private>" if leaves else "")
    elif length > 1 and leaves:
        leaves.append("[1..]")
    return Layout(kind, leaves, fields, length)


def _storage(definition: Definition) -> Iterator[Member]:
    """Fields, field-like events, and the hidden fields of properties and captured parameters."""
    for member in definition.all_members():
        is_signature = "event" in member.modifiers and not {"partial", "extern"}.isdisjoint(member.modifiers)
        is_field = member.kind == "field" and not is_signature
        if not member.is_static and (is_field or "stored" in member.modifiers):
            yield member
    for name, parameter in definition.primary_parameters.items():
        uses = [use.partition(".") for part in definition.parts for use in part.data.uses]
        members = [member for used, _, member in uses if used == name]
        if not definition.members(name) and not all(_means_type(parameter, each) for each in members):
            yield parameter


def _means_type(parameter: Member, name: str) -> bool:
    """Is `parameter.name` a static member, reached as in `Colour Colour` (standard 12.8.7.2)?"""
    if not name or parameter.name != parameter.type.name:
        return False
    found = Binder(parameter.context).members(parameter.type, name)
    return bool(found) and all(each.member.is_static for each in found)


def _inline_length(definition: Definition) -> int:
    for part in definition.parts:
        if part.data.inline_length is not None:
            binder = Binder(part.scope.context(definition))
            length = binder.constant(thaw(part.data.inline_length, nodes.Expression))
            if not (isinstance(length, Constant) and isinstance(length.value, int)):
                raise UnsupportedError(f"the length of the inline array `{definition.name}` is not given")
            return length.value
    return 0
