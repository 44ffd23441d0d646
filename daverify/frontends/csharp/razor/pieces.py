"""Generated C#, in pieces that know where in the Razor file they come from."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple


class Piece(NamedTuple):
    """Text that `is_copied` from `offset` on, or else is made up and stands at that point."""

    text: str
    offset: int = 0
    is_copied: bool = False


class Generated:
    def __init__(self, pieces: Sequence[Piece]) -> None:
        self._pieces = [piece for piece in pieces if piece.text]
        self._starts = list(accumulate((len(piece.text) for piece in self._pieces[:-1]), initial=0))
        self.text = "".join(piece.text for piece in pieces)

    def start(self, offset: int) -> int:
        return self._original(offset, offset)

    def end(self, offset: int) -> int:
        return self._original(offset, offset - 1)

    def _original(self, offset: int, inside: int) -> int:
        index = max(bisect_right(self._starts, inside) - 1, 0)
        piece = self._pieces[index]
        return piece.offset + (offset - self._starts[index]) * piece.is_copied
