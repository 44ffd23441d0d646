"""What a compiled class declares, in Java's terms. The data is plain: these named tuples say how to read it.

A class is known by its binary name: "java.util.Map$Entry". A reference to a type is one of these:

    "int", "void", "java.lang.String"   a primitive, or a class that is raw or not generic
    "!T"                                a type variable of the method, or else of a class around it
    [name, argument, ...]
    [".", outer, inner]                 an inner class of a parameterised one: both are references
    ["[]", element]
    ["?"], ["+", bound], ["-", bound]   the wildcards `?`, `? extends` and `? super`

A type parameter is [name, bound, ...]. Without a bound, it extends Object.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

# One of the named tuples below, stripped of its class. Trailing defaults may be left out.
Row = Sequence[Any]
Reference = str | Sequence[Any]

CONSTRUCTOR = "<init>"


class LibraryField(NamedTuple):
    """`modifiers` are among public, protected, private, static, final and enum.

    A constant has a `value`: a bool, int, float or str. A char has its number, and a string is in UTF-16 code
    units. Private fields are listed, since they hide inherited ones.
    """

    modifiers: Sequence[str]
    type: Reference
    value: Any = None


class LibraryMethod(NamedTuple):
    """`modifiers` are among public, protected, static, final, abstract, default and varargs.

    Private and synthetic methods are left out. So is the outer instance among a constructor's parameters.
    """

    modifiers: Sequence[str]
    result: Reference
    parameters: Sequence[Reference] = ()
    type_parameters: Sequence[Row] = ()
    throws: Sequence[Reference] = ()


class LibraryClass(NamedTuple):
    """`kind` is class, interface, enum, record or @interface.

    `modifiers` are among public, protected, private, static, final, abstract and sealed. `superclass` is None
    for Object and for interfaces. `classes` has the binary name of each member class by its simple name, and
    `outer` that of the class around a member. `components` are a record's, as [name, type].
    """

    kind: str
    modifiers: Sequence[str]
    type_parameters: Sequence[Row] = ()
    superclass: Reference | None = None
    interfaces: Sequence[Reference] = ()
    fields: Mapping[str, Row] = {}
    methods: Mapping[str, Sequence[Row]] = {}
    classes: Mapping[str, str] = {}
    outer: str | None = None
    permits: Sequence[str] = ()
    components: Sequence[Row] = ()
