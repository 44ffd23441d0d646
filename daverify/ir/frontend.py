"""What a language provides. `daverify.frontends.front_end` gives the one for a file."""

from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple, Protocol, TypeVar

from daverify.ir.binder import Body
from daverify.ir.classes import Class
from daverify.ir.codebase import Codebase, SourceOf
from daverify.ir.lookups import Entry, LookUps
from daverify.ir.method import Method
from daverify.ir.operations import Symbol
from daverify.ir.surroundings import NO_BUILD, Surroundings
from daverify.ir.tree import Read
from daverify.source.text import Source, SourceError

# The reads of a method that some path reaches too early. A front end may not import the analysis that knows.
Preview = Callable[[Method], list[Read]]
Tree_co = TypeVar("Tree_co", covariant=True)


class Environment(NamedTuple):
    """All that a file can see outside itself: the declarations of its compilation, and the user's facts."""

    sources: tuple[bytes, ...]
    facts: tuple[bytes, ...] = ()
    surroundings: Surroundings = NO_BUILD


class Lowered(NamedTuple):
    """A file after its front end.

    `methods` are in source order, and `body` gives the operations of one, or raises `UnsupportedError`.
    `damage` adds what only reading a body finds, such as a `break` outside a loop. Where a language asks
    whether locals are effectively final, `with_finals` gives the methods as if these were declared final.
    """

    language: str
    source: Source
    methods: list[Method]
    body: Callable[[Method], Body]
    damage: list[SourceError]
    lookups: LookUps
    with_finals: Callable[[Collection[Symbol]], list[Method]] | None = None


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

    def lower(self, environment: Environment, rules: str, preview: Preview) -> Lowered: ...


class FrontEnd(Protocol[Tree_co]):
    def parse(
        self, source: Source, symbols: frozenset[str], version: str | None = None
    ) -> ParsedFile[Tree_co]:
        """Raises `SourceError`."""

    def classes(self, files: Sequence[ParsedFile[object]], environment: Environment) -> list[Class]:
        """Of a whole compilation, whose `files` are in the compiler's order."""

    def codebase(
        self,
        files: Sequence[SourceOf],
        parsed: Callable[[str], ParsedFile[object]],
        environment: Environment,
        rules: str,
        preview: Preview,
    ) -> Codebase:
        """`files` are in the order of the environment's sources, and `parsed` takes the path of one."""

    def read_facts(self, source: Source) -> bytes:
        """The declarations in a user's file of facts about outside types. Raises `SourceError`."""

    def entries(self, declared: bytes) -> Iterable[Entry]:
        """A file's declarations, split by the look-ups that find them."""
