"""What a compiled library declares, in C#'s terms. The data is plain: these named tuples say how to read it.

A type's key is its namespace, its name and its number of type parameters: "System.Func`2". A reference to
a type is one of these:

    "System.Int32", "System.Void"       a key; `nint` is "System.IntPtr"
    "System.Environment+SpecialFolder"  a nested type
    "!T"                                a type parameter of the member, or else of a type around it
    "dynamic"
    [key, argument, ...]                the arguments of the types around it come first
    ["()", ValueTuple, names]           a tuple with named elements; an unnamed one has None
    ["[]", element, rank]
    ["*", element]
    ["delegate*", parameter, ..., result]
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

# One of the named tuples below, stripped of its class. Trailing defaults may be left out.
Row = Sequence[Any]
Reference = str | Sequence[Any]

CONSTRUCTOR = ".ctor"
INDEXER = "this"


class LibraryParameter(NamedTuple):
    """`modifiers` are among this, params, ref, out, in, readonly (after ref) and optional."""

    name: str
    type: Reference
    modifiers: Sequence[str] = ()
    attributes: Mapping[str, Sequence[Any]] = {}


class LibraryTypeParameter(NamedTuple):
    """`modifiers` are among in, out, class, struct, unmanaged, new() and "allows ref struct"."""

    name: str
    modifiers: Sequence[str] = ()
    bounds: Sequence[Reference] = ()


class LibraryMember(NamedTuple):
    """`kind` is constant, field, property, event or method.

    `modifiers` start with the accessibility, in one or two words. The others are among static, abstract,
    virtual, override, sealed, readonly, fixed, ref, "ref readonly" (the result or field is a reference), and
    for a property get, set, init and "readonly get". An operator has its name in metadata: op_Addition.

    A constant's `value` is a bool, int, float, str or None. A char or an enum has its number, a decimal
    its digits as text, and a string is in UTF-16 code units.
    """

    kind: str
    modifiers: Sequence[str]
    type: Reference
    parameters: Sequence[Row] = ()
    type_parameters: Sequence[Row] = ()
    attributes: Mapping[str, Sequence[Any]] = {}
    value: Any = None


class LibraryExtension(NamedTuple):
    """An `extension` block. Its class also has each method in the classic form, as a static one."""

    type_parameters: Sequence[Row]
    receiver: Row
    members: Mapping[str, Sequence[Row]]


class LibraryType(NamedTuple):
    """`kind` is class, struct, interface, enum or delegate. `name` has no arity.

    `modifiers` start with the accessibility. The others are among static, abstract, sealed, readonly, ref
    and record. `type_parameters` are its own. `base` is the base class, or an enum's integer type.
    A delegate has the member Invoke. `nested` is by name and arity: "Enumerator", "Lookup`1".

    Private members are left out, but for the instance fields of a struct. `attributes`, here and in members,
    are those that bear on binding. Each has its name without "Attribute", and its arguments:
    Conditional (all the symbols), OverloadResolutionPriority, InlineArray, InterpolatedStringHandler,
    InterpolatedStringHandlerArgument (the names), CollectionBuilder (a type, a method) and ComImport.
    """

    kind: str
    name: str
    modifiers: Sequence[str]
    type_parameters: Sequence[Row] = ()
    base: Reference | None = None
    interfaces: Sequence[Reference] = ()
    members: Mapping[str, Sequence[Row]] = {}
    nested: Mapping[str, Row] = {}
    attributes: Mapping[str, Sequence[Any]] = {}
    extensions: Sequence[Row] = ()
