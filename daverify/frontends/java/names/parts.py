"""A file's declarations, split by the names through which other files can depend on them."""

from collections.abc import Iterator
from typing import Any

from daverify.formats.jvm.data import ABSTRACT, CONSTRUCTOR, ClassData
from daverify.frontends.java.names.declarations import FileData


def named_parts(declared: FileData) -> Iterator[tuple[str, Any]]:
    package, imports, classes, module = declared
    # Any file may use a module or a class of `java.lang` without naming it.
    if module or package == "java.lang":
        yield "", declared
    for name, data in classes.items():
        for key, part in _parts(f"{package}.{name}", name, data):
            yield key, (part, imports)


def _parts(owner: str, name: str, data: ClassData) -> Iterator[tuple[str, Any]]:
    flags, kind, generics, supertypes, fields, methods, classes, components = data
    # A lambda uses an interface's method without naming it, and a pattern a record's accessors.
    unnamed = {
        method: overloads
        for method, overloads in methods.items()
        if method == CONSTRUCTOR or method in components or _may_be_functional(kind, supertypes, overloads)
    }
    # A switch can cover an enum without naming a constant that is added.
    constants = list(fields) if kind == "enum" else []
    yield name, (owner, flags, kind, generics, supertypes, unnamed, components, constants)
    for field, field_data in fields.items():
        yield field, (owner, "field", field_data)
    for method, overloads in methods.items():
        if method != CONSTRUCTOR:
            yield method, (owner, "method", overloads)
    for member, member_data in classes.items():
        yield from _parts(f"{owner}.{member}", member, member_data)


def _may_be_functional(kind: str, supertypes: tuple[str, ...], overloads: list[Any]) -> bool:
    """A default method counts too, since it may take an inherited one's place."""
    return kind == "interface" and (bool(supertypes) or any(each[0] & ABSTRACT for each in overloads))
