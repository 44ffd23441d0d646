"""What a language provides. `daverify.frontends.front_end` gives the one for a file."""

from collections.abc import Iterable
from typing import Any, NamedTuple, Protocol, TypeVar

from daverify.ir.lookups import Entry, LookUps
from daverify.ir.method import Method
from daverify.ir.surroundings import NO_BUILD, Surroundings
from daverify.source.text import Source, SourceError

Tree_co = TypeVar("Tree_co", covariant=True)


class Environment(NamedTuple):
    """All that a file can see outside itself: the declarations of its compilation, and the user's facts."""

    sources: tuple[bytes, ...]
    facts: tuple[bytes, ...] = ()
    surroundings: Surroundings = NO_BUILD


class Lowered(NamedTuple):
    """A file after its front end, for the analyses that need more than the core tree.

    `methods` are in source order. `damage` adds what only lowering finds, such as a `break` outside a loop.
    """

    language: str
    source: Source
    unit: Any
    program: Any
    methods: list[Method]
    surroundings: Surroundings
    damage: list[SourceError]
    lookups: LookUps


class ParsedFile(Protocol[Tree_co]):
    @property
    def source(self) -> Source: ...

    @property
    def tree(self) -> Tree_co: ...

    def damage(self) -> list[SourceError]:
        """The syntax errors in bodies. `lower` makes their methods unknown."""

    def switched_off(self) -> list[tuple[int, int]]:
        """The start and end of each stretch that `#if` leaves out."""

    def declarations(self) -> bytes:
        """What other files can know of this one. It has no positions, so editing a body leaves it equal."""

    def lower(self, environment: Environment, rules: str) -> Lowered: ...


class FrontEnd(Protocol[Tree_co]):
    def parse(
        self, source: Source, symbols: frozenset[str], version: str | None = None
    ) -> ParsedFile[Tree_co]:
        """Raises `SourceError`."""

    def read_facts(self, source: Source) -> bytes:
        """The declarations in a user's file of facts about outside types. Raises `SourceError`."""

    def entries(self, declared: bytes) -> Iterable[Entry]:
        """A file's declarations, split by the look-ups that find them."""
