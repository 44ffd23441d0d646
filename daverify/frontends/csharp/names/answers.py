"""What a look-up answers: something that is known, or a `Gap` that says why it is not.

A gap has none of the attributes of what was asked for, so mypy makes each caller deal with it. Neither a gap
nor a `Truth` has a truth value of its own, so mypy (`truthy-bool`) also refuses `if answer:`. The lowering
gets past a gap only through `lowering.caveats`, which records it.
"""

from collections.abc import Iterable
from enum import Enum
from typing import Final


class Gap:
    """Not known, because `name` is not given. `reason` says so in words."""

    __slots__ = ("name", "reason")

    def __init__(self, name: str, reason: str = "") -> None:
        self.name = name
        self.reason = reason or f"`{name}` is not given"

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and isinstance(other, Gap) and self.reason == other.reason

    def __hash__(self) -> int:
        return hash(self.reason)

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.reason!r})"

    @property
    def is_plain(self) -> bool:
        """Does the reason say no more than that `name` is not given?"""
        return self.reason.removeprefix("the type ") == f"`{self.name}` is not given"

    def derived(self) -> "Gap":
        """The gap in something else that follows from this one."""
        return self if type(self) is Gap else Gap(self.name, self.reason)


class Truth(Enum):
    NO = 0
    YES = 1


YES: Final = Truth.YES
NO: Final = Truth.NO
Answer = Truth | Gap


def known(value: bool) -> Truth:
    return YES if value else NO


def negated(answer: Answer) -> Answer:
    return answer if isinstance(answer, Gap) else known(answer is NO)


def every(answers: Iterable[Answer]) -> Answer:
    return _unless(NO, YES, answers)


def some(answers: Iterable[Answer]) -> Answer:
    return _unless(YES, NO, answers)


def _unless(decider: Truth, otherwise: Answer, answers: Iterable[Answer]) -> Answer:
    for answer in answers:
        if answer is decider:
            return decider
        if isinstance(answer, Gap) and not isinstance(otherwise, Gap):
            otherwise = answer
    return otherwise
