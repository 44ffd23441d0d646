"""What a language provides."""

import importlib
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any, NamedTuple, Protocol, cast

from daverify.ir.method import Method
from daverify.ir.surroundings import NO_BUILD, Surroundings
from daverify.source.text import Source, SourceError


class FrontEnd(Protocol):
    def parse(self, source: Source, symbols: frozenset[str], version: str | None = None) -> Any:
        """The file's syntax tree. Raises `SourceError`."""

    def declarations(self, unit: Any) -> Any:
        """What other files can know of this one, in plain tuples, lists, dicts, strings and numbers.

        It travels between processes and keys the cache, so it is deterministic and holds no positions:
        editing a body leaves it equal.
        """

    def named_parts(self, declared: Any) -> Iterable[tuple[str, Any]]:
        """A file's declarations, each under the simple name through which code can reach it.

        What can be used without being named goes under its type's name, or under "" if any file may use it.
        """

    def damage(self, unit: Any) -> list[SourceError]:
        """The syntax errors in bodies. `lower` makes their methods unknown."""

    def switched_off(self, unit: Any) -> list[tuple[int, int]]:
        """The start and end of each stretch that `#if` leaves out."""

    def read_facts(self, source: Source) -> Any:
        """A user's file of facts about outside types, as plain data. Raises `SourceError`."""

    def link(
        self, declarations: Sequence[Any], facts: Sequence[Any], surroundings: Surroundings = NO_BUILD
    ) -> Any:
        """The whole program. Every worker calls it, so it does little until a name is looked up."""

    def lower(self, unit: Any, source: Source, program: Any, rules: str) -> list[Method]:
        """Every body of the file, in source order."""


class Lowered(NamedTuple):
    """A file after its front end, for the analyses that need more than the core tree."""

    language: str
    source: Source
    unit: Any
    program: Any
    methods: list[Method]
    surroundings: Surroundings


@cache
def front_end(language: str) -> FrontEnd:
    return cast(FrontEnd, importlib.import_module(f"daverify.frontends.{language}.frontend"))
