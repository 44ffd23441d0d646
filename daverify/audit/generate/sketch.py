"""A program in which each read and each store of a variable can be switched off.

A slot that is off names something that is always assigned instead, so every setting is well-typed and has the
same control flow.
"""

import re
from collections.abc import Set
from typing import Literal, NamedTuple

# A guard is a store, off at first, before an exit that needs its variable.
Role = Literal["read", "store", "guard"]
_MARK = re.compile("\0(\\d+)\0")


class Slot(NamedTuple):
    role: Role
    variable: str
    on: str
    off: str


class Rendering(NamedTuple):
    """`places` holds each slot's line and column."""

    text: str
    places: dict[int, tuple[int, int]]


class Sketch:
    def __init__(self) -> None:
        self.slots: list[Slot] = []
        self.lines: list[str] = []

    def slot(self, role: Role, variable: str, on: str, off: str) -> str:
        """The mark that stands for a new slot in `lines`."""
        self.slots.append(Slot(role, variable, on, off))
        return f"\0{len(self.slots) - 1}\0"

    def first_setting(self) -> set[int]:
        return {index for index, slot in enumerate(self.slots) if slot.role != "guard"}

    def render(self, setting: Set[int]) -> Rendering:
        """The program with the slots in `setting` on. A line that is left blank is dropped."""
        lines: list[str] = []
        places: dict[int, tuple[int, int]] = {}
        for marked in self.lines:
            line, *rest = _MARK.split(marked)
            for number, following in zip(rest[::2], rest[1::2], strict=True):
                index = int(number)
                places[index] = (len(lines) + 1, len(line) + 1)
                line += (self.slots[index].on if index in setting else self.slots[index].off) + following
            if line.strip():
                lines.append(line)
        return Rendering("\n".join(lines) + "\n", places)

    def mentions(self, lines: list[str]) -> set[str]:
        """The words that some setting puts into `lines`."""
        texts = [*lines, *[text for slot in self.slots for text in (slot.on, slot.off)]]
        return set(re.findall(r"[A-Za-z]\w*", "\n".join(texts)))
