"""The values that `flow` tells apart, and sets of them as masks.

A value is null, false or true; any other constant; the name of a class; a function; an `Instance`; or `Some`
object of a type. Each gets its bit when it is first met, so that a set has the same order in every run.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from operator import or_

from daverify.analyses.summaries.steps import DATA, SOME, Function, Some, Step
from daverify.ir.kinds import Constant
from daverify.ir.links import ClassName


@dataclass(frozen=True, slots=True)
class Instance:
    """The objects of just this class that the code has made. Those of a library's class go by their `site`.

    One that `is_old` was found in a static field. Any code may have changed it since it was made.
    """

    key: str
    site: Step | str | None = None
    is_old: bool = False


Value = Constant | ClassName | Function | Instance | Some
# An object of a library's own making. If it holds one of the program's, the library was given that before.
FOREIGN = Some("<foreign>")
_FIRST: tuple[Value, ...] = (Constant(None), Constant(0), Constant(1), Constant(""), DATA, SOME, FOREIGN)
NULL_BIT, FALSE_BIT, TRUE_BIT, CONSTANT_BIT, DATA_BIT, SOME_BIT, FOREIGN_BIT = (1 << at for at in range(7))
KNOWN = NULL_BIT | FALSE_BIT | TRUE_BIT
# These have no code and no fields.
INERT = KNOWN | CONSTANT_BIT | DATA_BIT


def union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


class Values:
    """`instances` has the bits of all those, and `unseen` those of `Some` object of the program."""

    def __init__(self) -> None:
        self.instances, self.unseen = 0, SOME_BIT
        self._values = list(_FIRST)
        self._bits = {value: 1 << at for at, value in enumerate(_FIRST)}
        self._aged: dict[tuple[int, bool], int] = {}

    def bit(self, value: Value) -> int:
        if (found := self._bits.get(value)) is None:
            found = self._bits[value] = 1 << len(self._values)
            self._values.append(value)
            self.instances |= found * isinstance(value, Instance)
            self.unseen |= found * isinstance(value, Some)
        return found

    def each(self, mask: int) -> Iterator[tuple[int, Value]]:
        while mask:
            lowest = mask & -mask
            yield lowest, self._values[lowest.bit_length() - 1]
            mask ^= lowest

    def aged(self, mask: int, is_old: bool = True) -> int:
        if (found := self._aged.get((mask, is_old))) is None:
            found = self._aged[mask, is_old] = union(
                self.bit(replace(value, is_old=is_old)) if isinstance(value, Instance) else bit
                for bit, value in self.each(mask)
            )
        return found
