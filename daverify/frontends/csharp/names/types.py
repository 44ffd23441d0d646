"""The types that have syntax of their own, and when two types are the same."""

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, known
from daverify.frontends.csharp.names.symbols import TUPLE_WIDTH, Definition, MaybeType, Outside, Type
from daverify.ir.doubt import Doubt

DYNAMIC = Type("dynamic")
VOID = Type("void")
NULL = Type("null")
DEFAULT = Type("default")
# Of a lambda, a method group, `new()`, `[...]`, `throw`, and whatever else takes the type of its target.
TYPELESS = Type("typeless")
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
KEYWORDS |= {"string": STRING, "object": OBJECT, "void": VOID, "dynamic": DYNAMIC}
BOOL, CHAR, INT = KEYWORDS["bool"], KEYWORDS["char"], KEYWORDS["int"]
_BY_SYSTEM_NAME = {system: KEYWORDS[keyword] for keyword, system in SYSTEM_NAMES.items()}
_BY_SYSTEM_NAME["System.Void"] = VOID

SPAN, READ_ONLY_SPAN = "System.Span`1", "System.ReadOnlySpan`1"
SEQUENCE = "System.Collections.Generic.IEnumerable`1"
# The generic interfaces of an array.
LISTS = tuple(
    f"System.Collections.Generic.{name}`1"
    for name in ("IEnumerable", "ICollection", "IList", "IReadOnlyCollection", "IReadOnlyList")
)


def instantiate(definition: Definition, arguments: tuple[MaybeType, ...], is_core: bool) -> Type:
    """A declared type with its arguments, in the form that its own syntax gives if it has one.

    Only the core library's `System.Int32` is `int`, but any struct `System.ValueTuple` is a tuple.
    """
    key = definition.key
    if is_core and key in _BY_SYSTEM_NAME:
        return _BY_SYSTEM_NAME[key]
    if is_core and key == "System.Nullable`1":
        return Type("nullable", "", arguments)
    if key.startswith("System.ValueTuple`") and definition.kind == "struct" and definition.outer is None:
        if len(arguments) <= TUPLE_WIDTH:
            return Type("tuple", "", arguments)
        if isinstance(rest := arguments[-1], Type) and rest.kind == "tuple":
            return Type("tuple", "", arguments[:-1] + rest.arguments)
    return Type(definition.kind, definition.name, arguments, definition)


def is_typeless(kind: MaybeType) -> bool:
    return isinstance(kind, Type) and kind.kind in ("null", "default", "typeless")


def stripped(kind: MaybeType) -> MaybeType:
    return kind.stripped if isinstance(kind, Type) else kind


def lifted(kind: MaybeType) -> MaybeType:
    """`T?`. Class or struct, an outside `T?` can be null and has no fields to assign."""
    return kind.lifted if isinstance(kind, Type) else Type("nullable", "", (kind,))


def array_of(element: MaybeType, rank: int = 1) -> Type:
    return Type("array", str(rank), (element,))


def exact(kind: MaybeType) -> MaybeType:
    """The gap, if `kind` is a `T?` of which it is not known whether that is `T` or `Nullable<T>`."""
    return inner.derived() if isinstance(inner := stripped(kind), Doubt) and inner is not kind else kind


def same(first: MaybeType, second: MaybeType) -> Answer:
    """The identity conversion: element names do not count, and `dynamic` is `object`."""
    if isinstance(first, Doubt):
        return _same_as_gap(first, second)
    if isinstance(second, Doubt):
        return _same_as_gap(second, first)
    if first.kind != second.kind:
        for inner, other in ((first.stripped, second), (second.stripped, first)):
            if isinstance(inner, Doubt):
                return _same_as_gap(inner, other)
        return known(first in (DYNAMIC, OBJECT) and second in (DYNAMIC, OBJECT))
    if (
        first.name != second.name
        or first.definition is not second.definition
        or first.variable is not second.variable
        or len(first.arguments) != len(second.arguments)
        or (first.kind == "anonymous" and first.labels != second.labels)
    ):
        return NO
    return every(map(same, first.arguments, second.arguments)) if first.arguments else YES


def _same_as_gap(gap: Doubt, other: MaybeType) -> Answer:
    if not isinstance(gap, Outside):
        return gap
    inner = stripped(other)
    if isinstance(inner, Doubt) and not isinstance(inner, Outside):
        return inner
    if isinstance(other, Outside) and other.name == gap.name and len(other.arguments) == len(gap.arguments):
        return every(map(same, gap.arguments, other.arguments))
    # One type can be spelt with and without its namespace.
    return gap.derived() if inner.name.rpartition(".")[2] == gap.name.rpartition(".")[2] else NO
