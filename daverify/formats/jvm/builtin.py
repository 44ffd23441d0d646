"""The built-in facts: the classes that the JDK exports, as tools/library_facts.py read them."""

from functools import cache, cached_property
from pathlib import Path
from typing import Any

from daverify.formats.jvm.data import ClassData, ClassPath, TypeParameters
from daverify.formats.shelf import Shelf

FACTS = Path(__file__).with_name("jdk.jsonl.gz")


@cache
def built_in() -> ClassPath:
    return _BuiltIn()


class _BuiltIn:
    @cached_property
    def _shelf(self) -> Shelf:
        return Shelf(FACTS)

    def top_level_class(self, package: str, name: str) -> ClassData | None:
        row = self._shelf.get(package, name)
        return _class(row) if row else None

    def has_package(self, package: str) -> bool:
        return package in self._shelf.groups

    def module(self, name: str) -> tuple[list[str], list[str]] | None:
        row = self._shelf.summary["modules"].get(name)
        return (row[0], row[1]) if row else None


def _class(row: list[Any]) -> ClassData:
    """JSON has lists where the data has tuples."""
    flags, kind, generic, supertypes, fields, methods, members, components = row
    return (
        flags,
        kind,
        _generic(generic),
        tuple(supertypes),
        {name: (bits, of, value and (tuple(value[0]),)) for name, (bits, of, value) in fields.items()},
        {
            name: [(bits, _generic(own), tuple(takes), result) for bits, own, takes, result in overloads]
            for name, overloads in methods.items()
        },
        {name: _class(member) for name, member in members.items()},
        tuple(components),
    )


def _generic(rows: list[Any]) -> TypeParameters:
    return tuple((name, tuple(bounds)) for name, bounds in rows) if rows else ()
