"""Numbered sets of texts. They are never written out, so a worker can take any share of a billion."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from math import isqrt, prod
from typing import Protocol


class Family(Protocol):
    count: int

    def text(self, number: int, used: list[str]) -> str:
        """Also adds the names of the member's constructs to `used`."""


class One:
    count = 1

    def __init__(self, text: str) -> None:
        self._text = text

    def text(self, number: int, used: list[str]) -> str:
        return self._text


class Union:
    def __init__(self, members: Sequence[Family]) -> None:
        self._members = members
        self._starts = [0, *accumulate(member.count for member in members)]
        self.count = self._starts[-1]

    def text(self, number: int, used: list[str]) -> str:
        index = bisect_right(self._starts, number) - 1
        return self._members[index].text(number - self._starts[index], used)


class Product:
    """One part between each two `pieces`. Of the `twins`, which are one family, only one order is taken."""

    def __init__(
        self, name: str, pieces: Sequence[str], parts: Sequence[Family], twins: tuple[int, int] | None = None
    ) -> None:
        self._name, self._pieces, self._parts, self._twins = name, pieces, parts, twins
        self.count = prod(part.count for part in parts)
        if twins:
            each = parts[twins[0]].count
            assert self.count == each * each
            self.count = each * (each + 1) // 2

    def text(self, number: int, used: list[str]) -> str:
        if self._name:
            used.append(self._name)
        own = str(len(used))
        written = [self._pieces[0].replace("#", own)]
        for part, digit, piece in zip(self._parts, self._digits(number), self._pieces[1:], strict=True):
            written += [part.text(digit, used), piece.replace("#", own)]
        return "".join(written)

    def _digits(self, number: int) -> list[int]:
        digits = [0] * len(self._parts)
        if self._twins:
            larger = (isqrt(8 * number + 1) - 1) // 2
            digits[self._twins[0]], digits[self._twins[1]] = larger, number - larger * (larger + 1) // 2
        else:
            for index, part in enumerate(self._parts):
                number, digits[index] = divmod(number, part.count)
        return digits
