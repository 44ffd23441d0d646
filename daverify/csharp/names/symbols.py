"""Declared types and their members. Everything is worked out from the plain data when first asked for."""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from daverify.csharp.names.declarations import MemberData, ParameterData, Row, TypeData, TypeParameterData
from daverify.csharp.names.frozen import Frozen, thaw
from daverify.csharp.names.types import INT, UNKNOWN, VOID, Type, instantiate, same
from daverify.csharp.syntax import nodes

if TYPE_CHECKING:
    from daverify.csharp.names.scopes import Context, NamespaceScope

_ACCESSIBILITIES = ("public", "internal", "protected")


class Part(NamedTuple):
    data: TypeData
    scope: "NamespaceScope"


class Parameter(NamedTuple):
    name: str
    modifiers: Sequence[str]
    type: Type
    optional: bool


def parameter_types(rows: Sequence[Row], context: Callable[[], "Context"]) -> dict[str, Type]:
    """The type parameters by name. Their constraints can mention them, so `context` is asked for later."""

    def resolve(bounds: Sequence[Frozen]) -> list[Type]:
        return [context().resolve(thaw(bound, nodes.Type)) for bound in bounds]

    types: dict[str, Type] = {}
    for name, is_value, _, bounds in map(TypeParameterData._make, rows):
        if name not in types or is_value or bounds:  # Only one part of a type need have the constraints.
            kind = "value parameter" if is_value else "parameter"
            types[name] = Type(kind, name, bounds=partial(resolve, bounds) if bounds else tuple)
    return types


class Member:
    """A member of a type, or a local function. Its types mention the type parameters of its owner."""

    def __init__(self, name: str, data: MemberData, context: "Context") -> None:
        self.name = name
        self.data = data
        self.kind = data.kind
        self.modifiers = data.modifiers
        self.context = context.with_parameters(data.type_parameters)
        self.generic: list[str] = [name for name, *_ in data.type_parameters]
        self.owner = context.owner
        self.attributes = data.attributes
        # C# 9: with an access modifier it must have a body somewhere, if only from a source generator.
        self.is_unimplemented = "bodiless" in data.modifiers and not any(
            word in data.modifiers for word in (*_ACCESSIBILITIES, "private")
        )

    @property
    def is_static(self) -> bool:
        return self.kind == "constant" or "static" in self.modifiers

    @cached_property
    def type(self) -> Type:
        if self.data.type is None and self.owner and self.kind == "constant":
            return self.owner.type
        return VOID if self.data.type is None else self._resolve(self.data.type)

    @cached_property
    def parameters(self) -> list[Parameter]:
        rows = [ParameterData(*row) for row in self.data.parameters]
        return [
            Parameter(row.name, row.modifiers, self._resolve(row.type) if row.type else UNKNOWN, row.optional)
            for row in rows
        ]

    def has_signature_of(self, other: "Member") -> bool:
        mine, theirs = self.generic, other.generic
        if len(self.parameters) != len(other.parameters) or len(mine) != len(theirs):
            return False
        renaming = {name: other._resolve(new) for name, new in zip(mine, theirs, strict=True)}
        return all(
            same(first.type.substitute(renaming), second.type)
            for first, second in zip(self.parameters, other.parameters, strict=True)
        )

    def _resolve(self, frozen: Frozen) -> Type:
        return self.context.resolve(thaw(frozen, nodes.Type))


class Definition:
    """A type with all of its parts. An `imported` one comes from facts, which may leave members out."""

    def __init__(self, key: str, parts: Sequence[Part], outer: "Definition | None" = None) -> None:
        self.key = key
        self.parts = parts
        self.outer = outer
        first = parts[0]
        self.kind = first.data.kind
        self.name = first.data.name
        self.imported = first.scope.file.imported
        self.modifiers = [modifier for part in parts for modifier in part.data.modifiers]
        generic = [row for part in parts for row in part.data.type_parameters]
        self.own_parameters = parameter_types(generic, partial(first.scope.context, self))
        self.parameters: tuple[Type, ...] = (
            *(outer.parameters if outer else ()),
            *self.own_parameters.values(),
        )
        self.type = instantiate(self, self.parameters)
        self.is_resolving_bases = False
        self._bases: list[Type] | None = None
        self._members: dict[str, list[Member]] = {}
        self._nested: dict[str, Definition | None] = {}

    def bindings(self, arguments: Sequence[Type]) -> dict[str, Type]:
        return {each.name: argument for each, argument in zip(self.parameters, arguments, strict=False)}

    def bases(self) -> list[Type]:
        if self._bases is None:
            self._bases = []  # While they are being resolved, a type has no bases.
            self.is_resolving_bases = True
            self._bases = [
                part.scope.context(self).resolve(thaw(base, nodes.Type))
                for part in self.parts
                for base in part.data.bases
            ]
            self.is_resolving_bases = False
        return self._bases

    @property
    def variances(self) -> list[str]:
        """`in`, `out` or nothing for each of `parameters`."""
        own = [TypeParameterData(*row).variance for row in self.parts[0].data.type_parameters]
        return [*(self.outer.variances if self.outer else ()), *own]

    @property
    def underlying(self) -> Type:
        """An enum's integer type."""
        return next((base for base in self.bases() if base.kind == "primitive"), INT)

    def nested(self, key: str) -> "Definition | None":
        if key not in self._nested:
            parts = [Part(TypeData(*row), p.scope) for p in self.parts for row in p.data.nested.get(key, ())]
            self._nested[key] = Definition(f"{self.key}.{key}", parts, self) if parts else None
        return self._nested[key]

    def members(self, name: str) -> list[Member]:
        """Those declared here, not the inherited ones."""
        found = self._members.get(name)
        if found is None:
            found = [
                Member(name, MemberData(*row), part.scope.context(self))
                for part in self.parts
                for row in part.data.members.get(name, ())
            ]
            if len(found) > 1:
                found = _join_halves([each for each in found if "positional" not in each.modifiers] or found)
            self._members[name] = found
        return found

    def all_members(self) -> Iterator[Member]:
        for name in dict.fromkeys(name for part in self.parts for name in part.data.members):
            yield from self.members(name)

    @cached_property
    def primary_parameters(self) -> dict[str, Member]:
        """The parameters of the primary constructor, as the fields that would capture them."""
        return {
            parameter.name: _capturing_field(parameter, part.scope.context(self))
            for part in self.parts
            for parameter in _parameter_rows(part.data.parameters)
        }

    def hides(self, modifiers: Sequence[str], viewer: "Definition | None") -> bool:
        """Is a member of this type with these modifiers private, and `viewer` outside this type?"""
        if self.imported or self.kind == "interface":
            private = "private" in modifiers and "protected" not in modifiers
        else:
            private = not any(word in modifiers for word in _ACCESSIBILITIES)
        while private and viewer:
            if viewer is self:
                return False
            viewer = viewer.outer
        return private


def _parameter_rows(rows: Sequence[Row]) -> list[ParameterData]:
    return [ParameterData(*row) for row in rows]


def _capturing_field(parameter: ParameterData, context: "Context") -> Member:
    return Member(parameter.name, MemberData("field", ["captured"], parameter.type), context)


def _join_halves(members: list[Member]) -> list[Member]:
    """A partial method is its first half, with the attributes of both."""
    for signature in [each for each in members if "bodiless" in each.modifiers]:
        for other in members:
            is_body = "partial" in other.modifiers and "bodiless" not in other.modifiers
            if is_body and other.has_signature_of(signature):
                signature.is_unimplemented = False
                signature.attributes = [*signature.attributes, *other.attributes]
                members.remove(other)
                break
    return members
