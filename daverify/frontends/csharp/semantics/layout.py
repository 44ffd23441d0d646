"""The leaf fields of a type: a struct variable is assigned when they all are (standard 9.4.1)."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.answers import NO, YES, Answer, known, some
from daverify.frontends.csharp.names.attributes import attribute_arguments
from daverify.frontends.csharp.names.members import Group, find_member_or_type
from daverify.frontends.csharp.names.presumed import PRESUMED_FIELDS
from daverify.frontends.csharp.names.scopes import AS_CALLEE, AS_TYPE, AS_VALUE, Context
from daverify.frontends.csharp.names.symbols import (
    TUPLE_WIDTH,
    Definition,
    MaybeType,
    Member,
    Outside,
    Type,
    substitute,
)
from daverify.frontends.csharp.names.table import sees_internals
from daverify.frontends.csharp.names.types import INT
from daverify.frontends.csharp.semantics.folding import argument_value
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

MAX_LEAVES = 10_000
_MAX_DEPTH = 200
_UNSEEN = ".<other fields>"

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

    An inline array has its `inline_length`, and its first element as the only field. `type` is None for a
    variable that is always assigned, whose type nobody asks for.
    """

    type: MaybeType | None
    leaves: Sequence[str] = ("",)
    fields: dict[str, Field] | None = None
    inline_length: int = 0
    # The types among its leaves that are not given. Each might be an empty struct.
    gaps: Sequence[Doubt] = ()
    # The structs in it that may have more fields: partial ones, and those whose fields are presumed.
    unsure: Sequence[MaybeType] = ()
    # Whether a strict view has more leaves.
    overlooks: bool = False


class View(NamedTuple):
    """With `fears_parts`, each struct that may have more fields has one more leaf.

    One that `is_strict` counts the hidden references of another assembly's struct, as Roslyn's warnings do.
    """

    fears_parts: bool = False
    is_strict: bool = False


WHOLE = Layout(None)


def layout_of(ask: Questions, kind: MaybeType, view: View, depth: int = 0) -> Layout:
    if isinstance(kind, Outside) and kind.name in PRESUMED_FIELDS:
        names = PRESUMED_FIELDS[kind.name]
        leaves = [f".{name}" for name in names] + [_UNSEEN] * view.fears_parts
        return Layout(
            kind, leaves, {name: Field(i, Layout(INT)) for i, name in enumerate(names)}, unsure=[kind]
        )
    if isinstance(kind, Doubt):
        return Layout(kind, gaps=[kind])
    is_core = bool(kind.definition and kind.definition.origin.role != "source")
    if kind.kind not in ("struct", "tuple") or (is_core and kind.key in _INDIVISIBLE):
        return Layout(kind)
    if depth > _MAX_DEPTH or (depth and _is_huge(kind)):
        raise UnsupportedError(f"the struct `{kind.name}` contains itself, or is nested too deeply")
    key = "layout", kind, view
    if key not in ask.program.memo:
        builder = _Builder(ask, kind, view, depth)
        ask.program.memo[key] = builder.struct(kind.definition) if kind.definition else builder.tuple()
    layout: Layout = ask.program.memo[key]
    return layout


def _is_huge(kind: Type) -> bool:
    """`struct S<T> { S<(T, T)> s; }` doubles its type argument at each level."""
    parts: list[MaybeType] = [kind]
    for part in parts:
        parts += part.arguments if isinstance(part, Type) else ()
        if len(parts) > MAX_LEAVES:
            return True
    return False


class _Builder:
    def __init__(self, ask: Questions, kind: Type, view: View, depth: int) -> None:
        self.ask = ask
        self.kind = kind
        self.view = view
        self.overlooks = False
        self.depth = depth
        self.leaves: list[str] = []
        self.fields: dict[str, Field] = {}
        self.gaps: dict[Doubt, None] = {}
        self.unsure: dict[MaybeType, None] = {}

    def _inner(self, kind: MaybeType) -> Layout:
        layout = layout_of(self.ask, kind, self.view, self.depth + 1)
        self.overlooks |= layout.overlooks
        self.gaps |= dict.fromkeys(layout.gaps)
        self.unsure |= dict.fromkeys(layout.unsure)
        return layout

    def _add(self, path: str, kind: MaybeType, member: Member | None = None) -> Field:
        field = Field(len(self.leaves), self._inner(kind), member)
        self.leaves += [path + leaf for leaf in field.layout.leaves]
        if len(self.leaves) > MAX_LEAVES:
            raise UnsupportedError(f"a struct has more than {MAX_LEAVES} leaf fields")
        return field

    def _layout(self, length: int = 0) -> Layout:
        return Layout(
            self.kind, self.leaves, self.fields, length, list(self.gaps), list(self.unsure), self.overlooks
        )

    def tuple(self) -> Layout:
        kind = self.kind
        for index, element in enumerate(kind.arguments):
            if index == TUPLE_WIDTH:
                rest = Type("tuple", "", kind.arguments[index:])
                self.fields["Rest"] = Field(len(self.leaves), self._inner(rest))
            item = f"Item{index + 1}"
            name = (kind.labels[index] if kind.labels else None) or item
            self.fields[item] = self.fields[name] = self._add(f".{name}", element)
        definition = self.ask.program.definition_of(kind)
        for member in self._storage(definition) if definition and definition.origin.role == "source" else ():
            if member.name not in self.fields:  # A program's own `ValueTuple` can have more.
                self.fields[member.name] = self._add(f".{member.name}", member.type, member)
        return self._layout()

    def struct(self, definition: Definition) -> Layout:
        bindings, length = self.kind.bindings(), self._inline_length(definition)
        has_hidden_state = overlooks = False
        for member in self._storage(definition):
            kind = substitute(member.type, bindings)
            if "fixed" in member.modifiers:
                self.fields[member.name] = Field(0, Layout(kind, ()), member)  # A buffer is never tracked.
            elif not self._is_hidden(definition, member):
                field = self._add("[0]" if length else f".{member.name}", kind, member)
                if "captured" not in member.modifiers:
                    self.fields[member.name] = field
            elif self.view.is_strict or not _is_overlooked(member.type):
                has_hidden_state |= bool(self._inner(kind).leaves)
            else:
                overlooks = True
        self.overlooks |= overlooks and not has_hidden_state
        if has_hidden_state:
            self.leaves.append(".<private>" if self.leaves else "")
        elif length > 1 and self.leaves:
            self.leaves.append("[1..]")
        if "partial" in definition.modifiers:
            self.unsure[self.kind] = None
            self.leaves += [_UNSEEN] * self.view.fears_parts
        return self._layout(length)

    def _is_hidden(self, definition: Definition, member: Member) -> bool:
        """Is it a field of another assembly that this one cannot name?"""
        role, modifiers = definition.origin.role, member.modifiers
        if role == "source":
            return False
        if member.kind != "field" or "captured" in modifiers or (role != "facts" and "event" in modifiers):
            return True
        if role == "facts":
            return "private" in modifiers
        is_shared = "internal" in modifiers and sees_internals(self.ask.program.own.origin, definition.origin)
        return "public" not in modifiers and not is_shared

    def _storage(self, definition: Definition) -> Iterator[Member]:
        """Fields, field-like events, and the hidden fields of properties and captured parameters."""
        is_keyword = self.ask.program.version >= 14
        for member in definition.all_members():
            modifiers = member.modifiers
            is_signature = "event" in modifiers and not {"partial", "extern"}.isdisjoint(modifiers)
            is_stored = "stored" in modifiers or (is_keyword and "uses field" in modifiers)
            if not member.is_static and (is_stored or (member.kind == "field" and not is_signature)):
                yield member
            elif is_keyword and "may use field" in modifiers and not member.is_static:
                raise _damaged(definition)
        uses = [use for part in definition.parts for use in part.data.uses]
        for name, parameter in definition.primary_parameters.items():
            spellings = ["@field", *["field"] * (not is_keyword)] if name == "field" else [name]
            suffixes = [use[len(each) :] for use in uses for each in spellings if use.startswith(each)]
            answer = some(_captures(parameter, each) for each in suffixes if each[:1] in ("", ".", "(", "?"))
            if isinstance(answer, Doubt):
                self.gaps[answer] = None
            if answer is not NO:
                yield parameter
            elif "!" in suffixes:
                raise _damaged(definition)

    def _inline_length(self, definition: Definition) -> int:
        length: object = definition.parts[0].data.inline_length or 0
        for usage in attribute_arguments(definition, "InlineArray"):
            length = argument_value(self.ask, usage)
        if not isinstance(length, int):
            raise UnsupportedError(f"the length of the inline array `{definition.name}` is not given")
        return length


def _damaged(definition: Definition) -> UnsupportedError:
    return UnsupportedError(
        f"the fields of the struct `{definition.name}` depend on a body with a syntax error"
    )


def _is_overlooked(kind: MaybeType) -> bool:
    """Roslyn keeps its predecessor's blindness to the hidden references of another assembly's struct."""
    return isinstance(kind, Type) and not kind.variable and (kind.is_reference or kind.kind == "pointer")


def _captures(parameter: Member, suffix: str) -> Answer:
    """Does this use of the name, as `free_names` marks it, mean the parameter?"""
    context, name, kind = parameter.resolver, parameter.name, parameter.type
    assert isinstance(context, Context)
    if suffix == "?" and context.lookup("nameof", (), AS_CALLEE) is None:
        return NO
    found = context.lookup(name, (), AS_CALLEE if suffix == "(" else AS_VALUE)
    if not (isinstance(found, Group) and found.members[0].member is parameter):
        return NO
    if not suffix.startswith(".") or isinstance(kind, Doubt) or context.lookup(name, (), AS_TYPE) != kind:
        return YES
    # `Colour Colour` (standard 12.8.7.2): a static member is reached through the type.
    member = find_member_or_type(context.program, kind, suffix[1:], (), context, invoked=False)
    if member is None:
        return YES if context.extension_methods(suffix[1:]) else Doubt(name + suffix)
    return known(isinstance(member, Group) and not all(each.member.is_static for each in member.members))
