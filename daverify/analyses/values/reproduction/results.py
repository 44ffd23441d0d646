"""What a method adds to the programs of `--reproduce`. As plain tuples, these can be cached."""

from collections.abc import Iterable
from typing import NamedTuple


class Edit(NamedTuple):
    """Puts text around a stretch of the source, or if it `replaces` that, in its place."""

    start: int
    end: int
    before: str
    after: str = ""
    replaces: bool = False


class Program(NamedTuple):
    """The `statements` of its main method. If there are none, `obstacle` says why."""

    line: int
    column: int
    title: str
    package: str
    statements: tuple[str, ...]
    obstacle: str = ""


def edited(text: str, edits: Iterable[Edit]) -> str:
    """What is put around a stretch also goes around what is put around a part of it."""
    pieces: list[tuple[tuple[int, ...], str, int]] = []
    for order, (start, end, before, after, replaces) in enumerate(dict.fromkeys(edits)):
        pieces.append(((start, 1 + (start < end), -end, order), before, end if replaces else start))
        pieces.append(((end, 0 if start < end else 1, -start, order if start == end else -order), after, end))
    parts, position = list[str](), 0
    for (offset, *_), piece, onward in sorted(pieces, key=lambda each: each[0]):
        parts += text[position:offset], piece
        position = max(position, onward)
    return "".join([*parts, text[position:]])
