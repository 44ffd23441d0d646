"""The shape of declarations as plain data, from a source file or from a compiled library.

A type in a source's row is frozen syntax. One in a library's row is already resolved, as
`library.assemblies` describes. Likewise a library's constant is `["=", value]`, and its
attribute is `[name, argument]`.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from daverify.frontends.csharp.names.frozen import Frozen

# One of the named tuples below, stripped of its class.
Row = Sequence[Any]

CONSTRUCTOR = ".ctor"
INDEXER = "this"
# Before the names of the extension methods that stand for an extension block's other members.
STATIC_EXTENSION = "static "
EXTENSION_GETTER = "get "


class ParameterData(NamedTuple):
    """`handler_arguments` are a library's; a source has them among its `attributes`."""

    name: str
    modifiers: Sequence[str]
    type: Frozen | None
    optional: bool = False
    handler_arguments: Sequence[str] = ()
    attributes: Sequence[Frozen] = ()


class TypeParameterData(NamedTuple):
    """`keywords` are among class, new(), unmanaged, allows ref struct, and inherited (in an override)."""

    name: str
    is_value: bool = False
    variance: str = ""
    bounds: Sequence[Frozen] = ()
    keywords: Sequence[str] = ()


class MemberData(NamedTuple):
    """`kind` is constant, field, property or method.

    Beside the written `modifiers` there are `automatic` (a property whose accessors have no bodies),
    `synthetic` (made for a record), `bodiless` (the first half of a partial method), `set only`, `get only`,
    `returns ref`, and the access of a getter that has its own, such as `private get`.
    In a struct there are also `stored` (a
    property with a hidden field), `uses field` (one that has it from C# 14 on), `may use field` (the same,
    in a body with a syntax error), `initialised` and `readonly get`. `attributes` are those with one
    argument.
    """

    kind: str
    modifiers: Sequence[str]
    type: Frozen | None = None
    parameters: Sequence[Row] = ()
    type_parameters: Sequence[Row] = ()
    value: Frozen | None = None
    attributes: Sequence[Frozen] = ()


class TypeData(NamedTuple):
    """One part of a type. `uses` are the `free_names` by which a struct's bodies may capture `parameters`.

    A library has `inline_length` and the modifiers `handler` and `builder` where a source has `attributes`.
    """

    kind: str
    name: str
    modifiers: Sequence[str]
    type_parameters: Sequence[Row]
    bases: Sequence[Frozen]
    members: Mapping[str, Sequence[Row]]
    nested: Mapping[str, Sequence[Row]]
    parameters: Sequence[Row] = ()
    uses: Sequence[str] = ()
    inline_length: int | None = None
    attributes: Sequence[Frozen] = ()


class ScopeData(NamedTuple):
    """A namespace declaration. `outer` is the index of the one around it, and -1 for the file's top level."""

    outer: int
    namespace: str
    usings: list[Frozen]


class FileData(NamedTuple):
    """`scopes` are rows of `ScopeData`. Each of `types` has its key, its scope's index and its `TypeData`.

    `extensions` pairs each extension method's name with the key of its class. `omissible` names the
    methods that might be conditional or partial, a static one after `STATIC_EXTENSION`.
    `attributes` are the assembly's.
    """

    global_usings: list[Frozen]
    scopes: list[tuple[int, str, list[Frozen]]]
    types: list[tuple[str, int, Row]]
    extensions: list[tuple[str, str]]
    omissible: list[str]
    attributes: list[Frozen]


NO_DECLARATIONS = FileData(global_usings=[], scopes=[], types=[], extensions=[], omissible=[], attributes=[])


def type_key(name: str, arity: int) -> str:
    return f"{name}`{arity}" if arity else name


def qualified(namespace: str, name: str) -> str:
    return f"{namespace}.{name}" if namespace else name
