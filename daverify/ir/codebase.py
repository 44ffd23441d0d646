"""A whole compilation, for an analysis that starts in one method and follows it wherever it leads.

A file is read only once one of its classes is asked for.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, Protocol

from daverify.ir.classes import Class, Code
from daverify.ir.kinds import Kind
from daverify.ir.method import Method
from daverify.source.text import Source


class Traits(NamedTuple):
    """What reflection tells of a class. `base` is `UNKNOWN` if it is not given."""

    is_interface: bool
    is_abstract: bool
    is_final: bool
    base: Kind | None


class Codebase(Protocol):
    """All its kinds can be compared with each other, and with no others."""

    @property
    def language(self) -> str: ...

    def find(self, key: str) -> Class | None:
        """None if the compilation's sources do not have it."""

    def classes_in(self, path: str) -> Sequence[Class]: ...

    def heirs(self, key: str) -> Iterator[Class]:
        """The classes of the sources that extend or implement it, at any depth. Each may cost a parse."""

    def code(self, path: str, method: Method) -> Code:
        """Its binder has the masks of this method's variables. Raises `UnsupportedError`."""

    def kind(self, key: str, *arguments: Kind) -> Kind:
        """Of a library's class."""

    def is_subtype(self, exact: Kind, wanted: Kind) -> bool | None:
        """Does an object of just that class pass a test for `wanted`? None if it is not known."""

    def arguments_as(self, kind: Kind, key: str) -> tuple[Kind, ...]:
        """The type arguments that it has as the class or interface with this key. Java's runs have none."""

    def are_disjoint(self, one: Kind, other: Kind) -> bool:
        """True only if no object can be of both."""

    def traits(self, kind: Kind) -> Traits | None:
        """None for a type without a declaration, such as an array."""

    def function(self, kind: Kind) -> tuple[int, Kind | None] | None:
        """The number of parameters and the result of a lambda that is of this type, if any can be."""

    def spelling(self, kind: Kind, is_full: bool) -> str | None:
        """As in source text, with or without packages. None if other code cannot name it."""


class SourceOf(NamedTuple):
    """A file that is not parsed yet."""

    path: str
    source: Callable[[], Source]
