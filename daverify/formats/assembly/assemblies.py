"""What a compiled assembly declares, and the built-in facts about .NET, which come from the same reader.

A top-level type's key is its namespace, its name and its number of type parameters: "System.Func`2". Its
data is a row of `daverify.frontends.csharp.names.declarations.TypeData`. In that, a type is one of these:

    "!int", "!dynamic", "!void"    a keyword
    "T"                            a type parameter
    ["@", key, argument, ...]      "+" comes before a nested type's name, and the outer arguments come first
    ["[", rank, element]
    ["*", element]                 a function pointer is ["*", "!void"]
    ["(", labels, element, ...]    a tuple whose elements have names
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

from daverify.formats.library import Library, reading, remembered, whole_file
from daverify.formats.shelf import Shelf

if TYPE_CHECKING:
    from daverify.formats.assembly.metadata import Metadata

FACTS = Path(__file__).with_name("dotnet.jsonl.gz")


class Assembly(ABC):
    """Nothing is read until it is asked for, so anything here may raise `LibraryError`."""

    @property
    @abstractmethod
    def _summary(self) -> dict[str, Any]: ...

    @abstractmethod
    def _groups(self) -> Iterable[str]:
        """The namespaces that have a type."""

    @abstractmethod
    def type(self, key: str) -> Sequence[Any] | None: ...

    @abstractmethod
    def handler_takers(self, others: Iterable["Assembly"] = ()) -> Collection[str]:
        """The names of the members that may take an interpolated string handler.

        The handler is one of this assembly, of .NET, or of the `others`.
        """

    @property
    def name(self) -> str:
        return cast(str, self._summary["name"])

    def namespaces(self) -> Collection[str]:
        """With those around them."""
        return self._namespaces

    @cached_property
    def _namespaces(self) -> frozenset[str]:
        names = [group.split(".") for group in set(self._groups()) if group]
        return frozenset(".".join(parts[:count]) for parts in names for count in range(1, len(parts) + 1))

    def extension_classes(self, name: str) -> Sequence[str]:
        """The keys of the classes that have an extension member of this name."""
        return cast(Sequence[str], self._summary["extension_classes"].get(name, ()))

    def omissible(self) -> Collection[str]:
        """The names of the conditional methods."""
        return cast(list[str], self._summary["omissible"])

    def friends(self) -> Collection[str]:
        """The assemblies that may use what is internal. Without any, that is left out."""
        return cast(list[str], self._summary["friends"])


@cache
def builtin() -> Assembly:
    return _BuiltIn()


@lru_cache(maxsize=4096)
def read(library: Library) -> Assembly:
    """The projects of one solution share most of their libraries."""
    return _Compiled(library)


class _BuiltIn(Assembly):
    @cached_property
    def _shelf(self) -> Shelf:
        return Shelf(FACTS)

    @property
    def _summary(self) -> dict[str, Any]:
        return self._shelf.summary

    def _groups(self) -> Iterable[str]:
        return self._shelf.groups

    def type(self, key: str) -> Sequence[Any] | None:
        namespace, _, name = key.rpartition(".")
        return cast(Sequence[Any] | None, self._shelf.get(namespace, name))

    def handler_takers(self, others: Iterable[Assembly] = ()) -> Collection[str]:
        return cast(list[str], self._summary["handler_takers"])


class _Compiled(Assembly):
    """The readers are imported late, since a run whose summaries are cached may not need them."""

    def __init__(self, library: Library) -> None:
        self._library = library

    @cached_property
    def _metadata(self) -> "Metadata":
        from daverify.formats.assembly.metadata import Metadata

        return Metadata(whole_file(self._library))

    @cached_property
    def _summary(self) -> dict[str, Any]:
        def summarise() -> dict[str, Any]:
            from daverify.formats.assembly import summary

            found = summary.summarise(self._metadata)
            del self._metadata  # Of most references, no type is ever looked up.
            return found

        return remembered(self._library, "summary", summarise)

    def _groups(self) -> Iterable[str]:
        return (key.rpartition(".")[0] for key in self._summary["types"])

    def type(self, key: str) -> Sequence[Any] | None:
        if key not in self._summary["types"]:
            return None
        from daverify.formats.assembly.types import Types

        with reading(self._library.path, key):
            return Types(self._metadata, bool(self.friends())).describe(self._summary["types"][key])

    def handler_takers(self, others: Iterable[Assembly] = ()) -> Collection[str]:
        foreign = {key for other in (builtin(), *others) for key in other._summary["handlers"]}
        keys = sorted(foreign.intersection(self._summary["mentioned"]).union(self._summary["handlers"]))

        def find() -> list[str]:
            from daverify.formats.assembly import summary

            return summary.takers(self._metadata, keys)

        return remembered(self._library, ("takers", keys), find) if keys else ()
