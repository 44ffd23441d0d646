"""What can be known of a class from outside, as plain data. Sources and class files both give this shape.

A type is a string in Java's syntax, without blanks or annotations. A wildcard is `?`, `?+Upper` or `?-Lower`:
`Map<K,?+List<int[]>>[]`. A name from a source is as written, and has its meaning in the scope of its class.
A name from a class file has a `/` after its package, as in `java.util/Map.Entry<K,V>` or `/Unpackaged`.
There, only a type variable or a primitive type has no `/`.
"""

from typing import NamedTuple, Protocol

# As in a class file (JVMS 4.1, 4.5 and 4.6), with the modifiers that the language implies.
PUBLIC, PRIVATE, PROTECTED, STATIC, FINAL, VARARGS, ABSTRACT = 0x1, 0x2, 0x4, 0x8, 0x10, 0x80, 0x400
VOLATILE, ENUM_CONSTANT = 0x40, 0x4000
CONSTRUCTOR = "<init>"
NEWEST_RELEASE = 25

# An expression in postfix order; see `constants.formula`. A value from a class file is one step of its type
# and its text: ("int", "-1"), ("char", "65"), ("boolean", "1"), ("double", "nan"), ("String", "a\n").
Formula = tuple[tuple[str, str], ...]
# Each with its name and its bounds.
TypeParameters = tuple[tuple[str, tuple[str, ...]], ...]
# The flags, the type, and the formula of a field that may be a constant.
FieldData = tuple[int, str, Formula | None]
# The flags, the type parameters, the parameters' types (an array for `...`) and the result type.
MethodData = tuple[int, TypeParameters, tuple[str, ...], str]
ClassData = tuple[
    int,  # The flags.
    str,  # "class", "interface" (also for an annotation), "enum" or "record".
    TypeParameters,
    tuple[str, ...],  # The direct supertypes, the superclass first. `Object` is left out.
    dict[str, FieldData],
    dict[str, list[MethodData]],
    dict[str, "ClassData"],  # The member classes, by their simple names.
    tuple[str, ...],  # The names of a record's components, each of which is also a method.
]


class Declared(NamedTuple):
    """A `MethodData` with names for its parts. The data itself stays a plain tuple, for `marshal`."""

    flags: int
    type_parameters: TypeParameters
    parameters: tuple[str, ...]
    result: str


class ClassPath(Protocol):
    """Compiled classes. Its methods may raise `LibraryError`."""

    def top_level_class(self, package: str, name: str) -> ClassData | None: ...

    def has_package(self, package: str) -> bool: ...

    def module(self, name: str) -> tuple[list[str], list[str]] | None:
        """The packages that it exports to all, and the modules that it requires transitively."""
