"""Answers that hold only if something outside the sources is ordinary.

A look-up gives `T | Likely[T]`, or `Unknown` if there is not even an ordinary answer. mypy lets no caller use
a `Likely` as a `T`, and the only way to its content is `assume`, which writes down what that rests on.
"""

from collections.abc import Iterable
from typing import Generic, Literal, NamedTuple, NoReturn, TypeVar, final, overload

_T = TypeVar("_T")
_T_co = TypeVar("_T_co", covariant=True)

_WORDING = {
    "field": "{} has no field that hides a constant",
    "class": "{} has no class that hides another",
    "method": "{} has no method that fits a call better",
    "constant": "{} is not a constant",
    "claim": "{}",
}


class Gap(NamedTuple):
    """`name` is outside the sources, and may declare a `kind`, or be one. A "claim" is a whole sentence."""

    kind: Literal["field", "class", "method", "constant", "claim"]
    name: str

    @property
    def assumption(self) -> str:
        return _WORDING[self.kind].format(self.name)


@final
class Likely(Generic[_T_co]):
    __slots__ = ("_ordinary", "gaps")

    def __init__(self, ordinary: _T_co, gaps: Iterable[Gap]) -> None:
        self._ordinary = ordinary
        self.gaps = tuple(dict.fromkeys(gaps))

    def __bool__(self) -> NoReturn:
        """Or `answer or default` would be a guess that nothing records."""
        raise TypeError(f"a doubt was taken for an answer: {self.gaps}")


@overload
def assume(answer: Likely[_T], gaps: list[Gap]) -> _T: ...
@overload
def assume(answer: _T | Likely[_T], gaps: list[Gap]) -> _T: ...
def assume(answer: _T | Likely[_T], gaps: list[Gap]) -> _T:
    """The ordinary answer. `gaps` gains what it rests on."""
    if isinstance(answer, Likely):
        gaps += answer.gaps
        return answer._ordinary
    return answer


def despite(gaps: list[Gap], answer: _T) -> _T | Likely[_T]:
    return Likely(answer, gaps) if gaps else answer
