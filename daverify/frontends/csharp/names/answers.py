"""Yes, no, or a `Doubt`. A `Truth` has no truth value of its own either, so mypy refuses `if answer:`."""

from collections.abc import Iterable
from enum import Enum
from typing import Final

from daverify.ir.doubt import Doubt


class Truth(Enum):
    NO = 0
    YES = 1


YES: Final = Truth.YES
NO: Final = Truth.NO
Answer = Truth | Doubt


def known(value: bool) -> Truth:
    return YES if value else NO


def negated(answer: Answer) -> Answer:
    return answer if isinstance(answer, Doubt) else known(answer is NO)


def every(answers: Iterable[Answer]) -> Answer:
    return _unless(NO, YES, answers)


def some(answers: Iterable[Answer]) -> Answer:
    return _unless(YES, NO, answers)


def _unless(decider: Truth, otherwise: Answer, answers: Iterable[Answer]) -> Answer:
    for answer in answers:
        if answer is decider:
            return decider
        if isinstance(answer, Doubt) and not isinstance(otherwise, Doubt):
            otherwise = answer
    return otherwise
