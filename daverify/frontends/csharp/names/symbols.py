"""Types, their declarations and their members. Each is worked out from plain data when first asked for."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property, partial
from itertools import starmap
from typing import Any, NamedTuple, Protocol

from daverify.frontends.csharp.names.frozen import Frozen
from daverify.frontends.csharp.names.rows import MemberData, ParameterData, Row, TypeData, TypeParameterData
from daverify.ir.doubt import Doubt
from daverify.ir.lookups import EVERY_NAME, LookUps

# A longer tuple keeps its other elements in the field `Rest`.
TUPLE_WIDTH = 7
ACCESSIBILITIES = frozenset(("public", "internal", "protected", "private"))
_REFERENCES = frozenset(("class", "interface", "delegate", "array", "dynamic", "anonymous"))
_VALUES = frozenset(("primitive", "struct", "enum", "tuple"))
_ROOTS = ("System.ValueType", "System.Enum")


class Type(NamedTuple):
    """`kind` is a declaration's keyword, or one of the following.

    primitive: `name` is its keyword.  array, pointer, nullable: of `arguments[0]`.
    tuple, anonymous: of `arguments`, named by `labels`.  parameter: the type parameter `variable`.
    dynamic, void: themselves.  null, default, typeless: what an expression without a type has.

    The `arguments` of a nested type start with those of the types around it.
    """

    kind: str
    name: str = ""
    arguments: tuple["Type | Doubt", ...] = ()
    definition: "Definition | None" = None
    labels: tuple[str | None, ...] = ()
    variable: "TypeVariable | None" = None

    @property
    def key(self) -> str:
        return self.definition.key if self.definition else ""

    @property
    def is_reference(self) -> bool:
        return self.variable.is_reference if self.variable else self.kind in _REFERENCES

    @property
    def is_never_null(self) -> bool:
        return self.variable.constraints.is_value if self.variable else self.kind in _VALUES

    @property
    def stripped(self) -> "Type | Doubt":
        """`T` for `T?`."""
        return self.arguments[0] if self.kind == "nullable" else self

    @property
    def lifted(self) -> "Type":
        return Type("nullable", "", (self,)) if self.is_never_null else self

    def has(self, modifier: str) -> bool:
        return self.definition is not None and modifier in self.definition.modifiers

    def bindings(self) -> "Bindings":
        variables = self.definition.variables if self.definition else ()
        return dict(zip(variables, self.arguments, strict=False))

    def element(self, name: str) -> "Type | Doubt | None":
        """An anonymous type's property, or a tuple's element by either of its names."""
        if name in self.labels:
            return self.arguments[self.labels.index(name)]
        if self.kind != "tuple":
            return None
        for index, element in enumerate(self.arguments, 1):
            if name == f"Item{index}":
                return element
        if name == "Rest" and len(self.arguments) > TUPLE_WIDTH:
            return Type("tuple", "", self.arguments[TUPLE_WIDTH:])
        return None


MaybeType = Type | Doubt
Bindings = Mapping["TypeVariable", MaybeType]


class Outside(Doubt):
    """A type that the program names, and that is not given."""

    __slots__ = ("arguments",)

    def __init__(self, name: str, arguments: tuple[MaybeType, ...] = ()) -> None:
        super().__init__(name, f"the type `{name}` is not given")
        self.arguments = arguments

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Outside) and (self.name, self.arguments) == (other.name, other.arguments)

    def __hash__(self) -> int:
        return hash(self.name)


def substitute(kind: MaybeType, bindings: Bindings) -> MaybeType:
    if not bindings:
        return kind
    if isinstance(kind, Doubt):
        if isinstance(kind, Outside) and kind.arguments:
            return Outside(kind.name, tuple([substitute(each, bindings) for each in kind.arguments]))
        return kind
    if kind.variable:
        return bindings.get(kind.variable, kind)
    if not kind.arguments:
        return kind
    arguments = tuple([substitute(each, bindings) for each in kind.arguments])
    return Type(kind.kind, kind.name, arguments, kind.definition, kind.labels)


class Constraints(NamedTuple):
    """`gap` is there if they are inherited from a method that is not given."""

    is_value: bool = False
    keywords: Sequence[str] = ()
    bounds: Sequence[MaybeType] = ()
    gap: Doubt | None = None


class TypeVariable:
    """A type parameter. Its constraints can mention it, so they are resolved later."""

    def __init__(self, name: str, variance: str, resolve: Callable[[], Constraints], is_value: bool) -> None:
        self.name = name
        self.variance = variance
        # Whether `T?` means `Nullable<T>`, which the declaration alone decides.
        self.can_be_lifted = is_value
        self.type = Type("parameter", name, variable=self)
        self._resolve = resolve
        self._constraints: Constraints | None = None

    @property
    def constraints(self) -> Constraints:
        if self._constraints is None:
            self._constraints = Constraints(self.can_be_lifted)
            self._constraints = self._resolve()
        return self._constraints

    @cached_property
    def is_reference(self) -> bool:
        if "class" in self.constraints.keywords:
            return True
        bounds, seen = [*self.constraints.bounds], {self}
        for bound in bounds:
            if isinstance(bound, Doubt):
                continue
            if bound.variable and bound.variable not in seen:
                seen.add(bound.variable)
                bounds += bound.variable.constraints.bounds
            elif bound.kind in ("class", "delegate", "array") and bound.name != "object":
                return bound.key not in _ROOTS
        return False


class Origin:
    """An assembly. `role` is source (the one being compiled), project, library or facts."""

    def __init__(self, name: str, role: str, shows_internals: bool) -> None:
        self.name = name
        self.role = role
        self.shows_internals = shows_internals


class Resolver(Protocol):
    """What gives a declaration's names their meaning: a `scopes.Context`."""

    owner: "Definition | None"
    origin: Origin
    namespace: str

    def thawed(self, frozen: Frozen) -> MaybeType: ...

    def with_variables(self, variables: Sequence[TypeVariable]) -> "Resolver": ...

    def inside(self, owner: "Definition") -> "Resolver": ...

    def instantiate(self, definition: "Definition", arguments: tuple[MaybeType, ...]) -> Type: ...


def type_variables(rows: Sequence[Row], resolver: Callable[[], Resolver]) -> list[TypeVariable]:
    def resolve(data: TypeParameterData) -> Constraints:
        return Constraints(data.is_value, data.keywords, [resolver().thawed(each) for each in data.bounds])

    chosen: dict[str, TypeParameterData] = {}
    for data in (TypeParameterData(*row) for row in rows):
        # Only one part of a type need have the constraints.
        if data.name not in chosen or data.is_value or data.bounds or data.keywords:
            chosen[data.name] = data
    return [
        TypeVariable(
            data.name, data.variance, partial(resolve, data), data.is_value or "inherited" in data.keywords
        )
        for data in chosen.values()
    ]


class Parameter(NamedTuple):
    name: str
    modifiers: Sequence[str]
    type: MaybeType
    data: ParameterData


class Member:
    """A member of a type, or a local function. Its types mention the type parameters of its owner."""

    def __init__(self, name: str, data: MemberData, resolver: Resolver) -> None:
        self.name = name
        self.data = data
        self.kind = data.kind
        self.modifiers = data.modifiers
        self.owner = resolver.owner
        self.attributes = data.attributes
        self.variables: Sequence[TypeVariable] = ()
        self.resolver = resolver
        if data.type_parameters:
            self.variables = type_variables(data.type_parameters, lambda: self.resolver)
            self.resolver = resolver.with_variables(self.variables)
        self.is_static = data.kind == "constant" or "static" in data.modifiers
        # C# 9: with an access modifier it must have a body somewhere, if only from a source generator.
        self.is_unimplemented = "bodiless" in data.modifiers and ACCESSIBILITIES.isdisjoint(data.modifiers)

    @cached_property
    def type(self) -> MaybeType:
        if self.data.type is None and self.owner and self.kind == "constant":
            return self.owner.type
        return self.resolver.thawed(self.data.type or "!void")

    @cached_property
    def parameters(self) -> list[Parameter]:
        rows = [ParameterData(*row) for row in self.data.parameters]
        return [
            Parameter(row.name, row.modifiers, self.resolver.thawed(row.type or "!void"), row) for row in rows
        ]

    @property
    def is_extension(self) -> bool:
        return bool(self.data.parameters) and "this" in ParameterData(*self.data.parameters[0]).modifiers

    def signature(self, bindings: Bindings) -> tuple[object, ...]:
        """Equal for a method and its override, or for the two halves of a partial one."""
        numbered = {each: Type("parameter", str(index)) for index, each in enumerate(self.variables)}
        types = [_erased(substitute(each.type, {**bindings, **numbered})) for each in self.parameters]
        passing = [not {"ref", "out", "in"}.isdisjoint(each.modifiers) for each in self.parameters]
        return self.kind, len(numbered), *types, *passing


def _erased(kind: MaybeType) -> object:
    if isinstance(kind, Doubt):
        return kind.name.rpartition(".")[2]
    if kind.kind == "dynamic":
        return _erased(Type("class", "object"))
    if kind.kind == "nullable" and isinstance(kind.stripped, Doubt):
        return _erased(kind.stripped)
    return kind.kind, kind.name, kind.definition, *map(_erased, kind.arguments)


class Part(NamedTuple):
    """`around` is the place where the part is declared."""

    data: TypeData
    around: Resolver


def members_of(key: str) -> str:
    """The name of a type's table of members, for the cache."""
    return f"member {key}"


def nested_in(key: str) -> str:
    return f"type in {key}"


class Definition:
    """A type with all of its parts. One from a library has no `lookups`, since no edit changes it."""

    def __init__(
        self, key: str, parts: Sequence[Part], lookups: LookUps | None, outer: "Definition | None" = None
    ) -> None:
        self._lookups = lookups
        self.key = key
        self.parts = parts
        self.outer = outer
        first = parts[0]
        self.kind = first.data.kind
        self.name = first.data.name
        self.origin = first.around.origin
        self.namespace = first.around.namespace
        self.modifiers = frozenset(modifier for part in parts for modifier in part.data.modifiers)
        rows = [row for part in parts for row in part.data.type_parameters]
        constrained = next(filter(_has_bounds, parts), first)
        own = type_variables(rows, partial(constrained.around.inside, self)) if rows else []
        self.own_variables = {each.name: each for each in own}
        self.variables: tuple[TypeVariable, ...] = (*(outer.variables if outer else ()), *own)
        self.type = first.around.instantiate(self, tuple(each.type for each in self.variables))
        self.is_resolving_bases = False
        self._bases: list[tuple[MaybeType, bool]] | None = None
        self._members: dict[str, list[Member]] = {}
        self._nested: dict[str, Definition | None] = {}
        # Its attributes by name, as far as `attributes` has been asked for them.
        self.usages: dict[str, list[Any]] = {}

    def bases(self) -> list[tuple[MaybeType, bool]]:
        """Each with whether it comes first in its list, as a base class must."""
        if self._bases is None:
            self._bases = []  # While they are being resolved, a type has no bases.
            self.is_resolving_bases = True
            self._bases = [
                (part.around.inside(self).thawed(base), position == 0)
                for part in self.parts
                for position, base in enumerate(part.data.bases)
            ]
            self.is_resolving_bases = False
        return self._bases

    def nested(self, key: str) -> "Definition | None":
        if key not in self._nested:
            self._note(nested_in(self.key), key)
            parts = [
                Part(TypeData(*row), part.around.inside(self))
                for part in self.parts
                for row in part.data.nested.get(key, ())
            ]
            self._nested[key] = Definition(f"{self.key}.{key}", parts, self._lookups, self) if parts else None
        return self._nested[key]

    def members(self, name: str) -> list[Member]:
        """Those declared here, not the inherited ones."""
        found = self._members.get(name)
        if found is None:
            self._note(members_of(self.key), name)
            found = [
                Member(name, MemberData(*row), part.around.inside(self))
                for part in self.parts
                for row in part.data.members.get(name, ())
            ]
            self._members[name] = found = _without_doubles(found) if len(found) > 1 else found
        return found

    def all_members(self) -> Iterator[Member]:
        self._note(members_of(self.key), EVERY_NAME)
        for name in dict.fromkeys(name for part in self.parts for name in part.data.members):
            yield from self.members(name)

    def _note(self, table: str, name: str) -> None:
        if self._lookups is not None:
            self._lookups.note(table, name)

    @cached_property
    def primary_parameters(self) -> dict[str, Member]:
        """The parameters of the primary constructor, as the fields that would capture them."""
        return {
            each.name: Member(
                each.name, MemberData("field", ["captured"], each.type), part.around.inside(self)
            )
            for part in self.parts
            for each in starmap(ParameterData, part.data.parameters)
        }


def _has_bounds(part: Part) -> bool:
    return any(TypeParameterData(*row).bounds for row in part.data.type_parameters)


def _without_doubles(members: list[Member]) -> list[Member]:
    """A record's own member replaces the one made for it, and a partial member is its first half."""
    if not any("partial" in each.modifiers or "synthetic" in each.modifiers for each in members):
        return members
    kept: dict[object, Member] = {}
    for member in sorted(members, key=lambda m: ("synthetic" in m.modifiers, "bodiless" not in m.modifiers)):
        key = member.signature({}) if member.kind == "method" or member.data.parameters else None
        first = kept.setdefault(key, member)
        if first is member or "synthetic" in member.modifiers:
            continue
        if "partial" not in member.modifiers:
            kept[member] = member
        elif not {"stored", "uses field"}.isdisjoint(member.modifiers):
            kept[key] = member
        else:
            first.is_unimplemented = False
            first.attributes = [*first.attributes, *member.attributes]
    return list(kept.values())
