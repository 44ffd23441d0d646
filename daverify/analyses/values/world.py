"""What all the errors of a compilation share: its classes, and whatever has been worked out about them."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cache
from itertools import islice
from typing import Literal, TypeVar

from daverify.analyses.summaries.hierarchy import Hierarchy
from daverify.ir import operations as op
from daverify.ir.classes import Class, Code, Written
from daverify.ir.codebase import Codebase
from daverify.ir.kinds import Kind
from daverify.ir.links import Link, Perhaps

_T = TypeVar("_T")
MOST_HEIRS = 16
# The exceptions that a language throws by itself. "no value" is the failure to unwrap or unbox.
Failure = Literal[
    "null", "no value", "index", "division", "overflow", "cast", "size", "unmatched", "assertion"
]
_EXCEPTIONS: Mapping[Failure, tuple[str, str]] = {
    "null": ("NullReferenceException", "NullPointerException"),
    "no value": ("InvalidOperationException", "NullPointerException"),
    "index": ("IndexOutOfRangeException", "ArrayIndexOutOfBoundsException"),
    "division": ("DivideByZeroException", "ArithmeticException"),
    "overflow": ("OverflowException", "ArithmeticException"),
    "cast": ("InvalidCastException", "ClassCastException"),
    "size": ("OverflowException", "NegativeArraySizeException"),
    "assertion": ("", "AssertionError"),
}
# A link that rests on a doubt could lead anywhere.
_ANYWHERE = Perhaps([], "hands over")


class _Classes(Mapping[str, Class]):
    """Going through it would parse every file, so it finds a class only by its key."""

    def __init__(self, codebase: Codebase) -> None:
        self._find = cache(codebase.find)

    def __getitem__(self, key: str) -> Class:
        if (found := self._find(key)) is None:
            raise KeyError(key)
        return found

    def get(self, key: str, default: None = None) -> Class | None:  # type: ignore[override]
        """The inherited one would raise and catch an exception for each class of a library."""
        return self._find(key)

    def __contains__(self, key: object) -> bool:
        return self._find(key) is not None

    def __iter__(self) -> Iterator[str]:
        raise NotImplementedError

    def __len__(self) -> int:
        raise NotImplementedError


class World:
    """Nothing that is kept here depends on the order in which it was asked for."""

    def __init__(self, codebase: Codebase) -> None:
        self.codebase = codebase
        self.is_java = codebase.language == "java"
        self.classes = _Classes(codebase)
        self.hierarchy = Hierarchy(self.classes)
        self.kind = cache(codebase.kind)
        self.arguments_as = cache(codebase.arguments_as)
        # One more than `MOST_HEIRS` says that there are too many to look at.
        self.heirs = cache(lambda key: list(islice(codebase.heirs(key), MOST_HEIRS + 1)))
        self._codes: dict[int, tuple[Written, Code]] = {}
        self._subtypes: dict[tuple[Hashable, Hashable], bool | None] = {}
        self._parts: dict[Callable[[World], object], object] = {}

    def part(self, make: "Callable[[World], _T]") -> _T:
        """The one object of this class for the compilation."""
        if make not in self._parts:
            self._parts[make] = make(self)
        return self._parts[make]  # type: ignore[return-value]

    def code(self, part: Written) -> Code:
        """Raises `UnsupportedError`."""
        if id(part) not in self._codes:
            self._codes[id(part)] = part, part.code()
        return self._codes[id(part)][1]

    def is_generic(self, key: str) -> bool:
        """Does a run know its type arguments? The key of such a class has their number."""
        return "`" in key

    def own(self, csharp: str, java: str) -> Kind:
        """A class of the language's own namespace or package."""
        return self.kind(f"java.lang.{java}" if self.is_java else f"System.{csharp}")

    @property
    def throwable(self) -> Kind:
        return self.own("Exception", "Throwable")

    def exception(self, failure: Failure) -> Kind | None:
        """None if it depends on the version of the runtime."""
        return self.own(*_EXCEPTIONS[failure]) if failure in _EXCEPTIONS else None

    def is_subtype(self, exact: Kind, wanted: Kind) -> bool | None:
        key = exact.type, wanted.type
        if key not in self._subtypes:
            self._subtypes[key] = self.codebase.is_subtype(exact, wanted)
        return self._subtypes[key]

    def catches(self, caught: Sequence[Kind], thrown: Kind | None) -> bool | None:
        """`thrown` is the exact class, or None for any. The answer is None if it is not known."""
        if any(each.key == self.throwable.key for each in caught):
            return True
        answers = {thrown and self.is_subtype(thrown, each) for each in caught}
        return True if True in answers else None if None in answers else False


def link_of(code: Code, operation: op.Operation) -> Link:
    doubts = len(code.links.doubts)
    link = code.links.link(operation)
    return link if len(code.links.doubts) == doubts else _ANYWHERE


# The methods of a compilation come one after the other.
_latest: list[World] = []


def world_of(codebase: Codebase) -> World:
    _latest[:] = [
        world := next((each for each in _latest[:] if each.codebase is codebase), None) or World(codebase)
    ]
    return world
