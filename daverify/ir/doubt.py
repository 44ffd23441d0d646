"""The one answer of every look-up that what is given does not settle.

A look-up returns `T | Doubt`. A doubt has none of the attributes of a `T`, so mypy has each caller say what
it does with that case, and its `truthy-bool` check refuses `if answer:`. Where one answer is the ordinary
one, the look-up returns `Likely[T]`. The only way to it is `assume`, which writes down what it rests on.
"""

from collections.abc import Iterable
from typing import Generic, NoReturn, TypeVar, final, overload

_T = TypeVar("_T")
_T_co = TypeVar("_T_co", covariant=True)


class Doubt:
    """Not known, because `name` is not given. `reason` says so in words."""

    __slots__ = ("name", "reason")

    def __init__(self, name: str, reason: str = "") -> None:
        self.name = name
        self.reason = reason or f"`{name}` is not given"

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and isinstance(other, Doubt) and self.reason == other.reason

    def __hash__(self) -> int:
        return hash(self.reason)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.reason!r})"

    @property
    def is_plain(self) -> bool:
        """Does the reason say no more than that `name` is not given?"""
        return self.reason.removeprefix("the type ") == f"`{self.name}` is not given"

    def derived(self) -> "Doubt":
        """The doubt about something else that follows from this one."""
        return self if type(self) is Doubt else Doubt(self.name, self.reason)


@final
class Likely(Generic[_T_co]):
    """An answer that holds if each of the `doubts` turns out in the ordinary way."""

    __slots__ = ("_ordinary", "doubts")

    def __init__(self, ordinary: _T_co, doubts: Iterable[Doubt]) -> None:
        self._ordinary = ordinary
        self.doubts = tuple(dict.fromkeys(doubts))

    def __bool__(self) -> NoReturn:
        """Or `answer or default` would be a guess that nothing records."""
        raise TypeError(f"a doubt was taken for an answer: {self.doubts}")


@overload
def assume(answer: Likely[_T], doubts: list[Doubt]) -> _T: ...
@overload
def assume(answer: _T | Likely[_T], doubts: list[Doubt]) -> _T: ...
def assume(answer: _T | Likely[_T], doubts: list[Doubt]) -> _T:
    """The ordinary answer. `doubts` gains what it rests on."""
    if isinstance(answer, Likely):
        doubts += answer.doubts
        return answer._ordinary
    return answer


def despite(doubts: list[Doubt], answer: _T) -> _T | Likely[_T]:
    return Likely(answer, doubts) if doubts else answer
