"""Types, as far as definite assignment tells them apart."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from daverify.csharp.names.symbols import Definition


class Type(NamedTuple):
    """`kind` is a declaration's keyword, or one of the following.

    primitive: `name` is its keyword.  array, pointer, nullable: of `arguments[0]`.
    tuple, anonymous: of `arguments`, named by `labels`.
    parameter, value parameter: a type parameter, constrained to derive from its `bounds`.
    outside: only its name is known.  unknown: not even that.  dynamic, void, null, default: themselves.

    The `arguments` of a nested type start with those of the types around it.
    """

    kind: str
    name: str = ""
    arguments: tuple["Type", ...] = ()
    definition: "Definition | None" = None
    labels: tuple[str | None, ...] = ()
    bounds: Callable[[], Sequence["Type"]] = tuple

    @property
    def is_missing(self) -> bool:
        return self.kind in ("outside", "unknown")

    @property
    def is_reference(self) -> bool:
        return self.kind in ("class", "interface", "delegate", "array", "dynamic", "anonymous")

    @property
    def is_never_null(self) -> bool:
        return self.kind in ("primitive", "struct", "enum", "tuple", "value parameter")

    @property
    def is_parameter(self) -> bool:
        return self.kind in ("parameter", "value parameter")

    @property
    def stripped(self) -> "Type":
        """`T` for `T?`."""
        return self.arguments[0] if self.kind == "nullable" else self

    @property
    def lifted(self) -> "Type":
        """`T?`. An outside type may be a class, so it stays as it is."""
        return Type("nullable", "", (self,)) if self.is_never_null else self

    def itself(self) -> "Type":
        """For where a type is asked for lazily, but is already at hand."""
        return self

    def element(self, name: str) -> "Type | None":
        """An anonymous type's property, or a tuple's element by either of its names."""
        if name in self.labels:
            return self.arguments[self.labels.index(name)]
        for index, element in enumerate(self.arguments, 1):
            if name == f"Item{index}":
                return element
        if name == "Rest" and len(self.arguments) > TUPLE_WIDTH:
            return Type("tuple", "", self.arguments[TUPLE_WIDTH:])
        return None

    def substitute(self, bindings: Mapping[str, "Type"]) -> "Type":
        if self.is_parameter:
            return bindings.get(self.name, self)
        if not self.arguments or not bindings:
            return self
        return self._replace(arguments=tuple(each.substitute(bindings) for each in self.arguments))


# A longer tuple keeps its other elements in the field `Rest`.
TUPLE_WIDTH = 7

UNKNOWN = Type("unknown")
DYNAMIC = Type("dynamic")
VOID = Type("void")
NULL = Type("null")
DEFAULT = Type("default")
STRING = Type("class", "string")
OBJECT = Type("class", "object")

SYSTEM_NAMES = {
    "bool": "System.Boolean",
    "char": "System.Char",
    "sbyte": "System.SByte",
    "byte": "System.Byte",
    "short": "System.Int16",
    "ushort": "System.UInt16",
    "int": "System.Int32",
    "uint": "System.UInt32",
    "long": "System.Int64",
    "ulong": "System.UInt64",
    "nint": "System.IntPtr",
    "nuint": "System.UIntPtr",
    "float": "System.Single",
    "double": "System.Double",
    "decimal": "System.Decimal",
    "string": "System.String",
    "object": "System.Object",
}
KEYWORDS = {name: Type("primitive", name) for name in SYSTEM_NAMES}
KEYWORDS |= {"string": STRING, "object": OBJECT, "void": VOID}
BOOL, CHAR, INT = KEYWORDS["bool"], KEYWORDS["char"], KEYWORDS["int"]
_BY_SYSTEM_NAME = {system: KEYWORDS[keyword] for keyword, system in SYSTEM_NAMES.items()}


def instantiate(definition: "Definition", arguments: tuple[Type, ...]) -> Type:
    """A declared type with its arguments, in the form that its own syntax gives if it has one."""
    key = definition.key
    if key in _BY_SYSTEM_NAME:
        return _BY_SYSTEM_NAME[key]
    if key == "System.Nullable`1":
        return Type("nullable", "", arguments)
    if key.startswith("System.ValueTuple`") and definition.outer is None:
        if len(arguments) <= TUPLE_WIDTH:
            return Type("tuple", "", arguments)
        if arguments[-1].kind == "tuple":
            return Type("tuple", "", arguments[:-1] + arguments[-1].arguments)
    return Type(definition.kind, definition.name, arguments, definition)


def same(first: Type, second: Type) -> bool:
    """The identity conversion: element names do not count, and `dynamic` is `object`."""
    if first.kind != second.kind:
        return first in (DYNAMIC, OBJECT) and second in (DYNAMIC, OBJECT)
    return (
        first.kind != "unknown"
        and first.name == second.name
        and first.definition is second.definition
        and len(first.arguments) == len(second.arguments)
        and all(map(same, first.arguments, second.arguments))
    )
