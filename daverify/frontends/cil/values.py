"""What the walk through a body knows of a value. None is a value of which nothing is known.

A constant is an `int` that fits 32 bits. Null and a struct's default value are 0, and any other reference is
some other number. Nothing is known of longer numbers, apart from constants.
"""

from dataclasses import dataclass
from typing import NamedTuple

from daverify.formats.assembly.opcodes import Opcode
from daverify.frontends.cil.types import REFERENCE, Type, variable
from daverify.frontends.cil.variables import Place

_LEAST, _MOST = -(2**31), 2**31 - 1
# A set of numbers: the first and the last of each stretch, in order.
Ranges = tuple[tuple[int, int], ...]
ELEMENT = variable("an element")
ALL: Ranges = ((_LEAST, _MOST),)
# The sizes of the values that are followed.
FOLLOWED = (1, 2, 4, REFERENCE)


class Address(NamedTuple):
    """`type` is that of the place, whatever the code has cast the address to.

    With `starts_buffer` the place is the first element of a fixed buffer. The address of any other element
    keeps that place, and has the type `ELEMENT`, which fits no instruction.
    """

    place: Place
    type: Type
    starts_buffer: bool = False


@dataclass(frozen=True, slots=True)
class Within:
    ranges: Ranges


@dataclass(frozen=True, slots=True)
class Copy:
    """The value of a slot, less a constant."""

    slot: int
    less: int = 0


@dataclass(frozen=True, slots=True)
class Test:
    """It is 1 if the value of a slot is in the ranges, and otherwise 0."""

    slot: int
    ranges: Ranges


Value = Address | Within | Copy | Test | int | None
NONZERO = Within(((_LEAST, -1), (1, _MOST)))
_TRUE = Within(((1, 255),))
_MIRRORED = {"eq": "eq", "ne": "ne", "lt": "gt", "gt": "lt", "le": "ge", "ge": "le"}
_NEGATED = {"ne": "eq", "ge": "lt", "gt": "le"}


# Sets of numbers


def complement(ranges: Ranges) -> Ranges:
    firsts, lasts = [_LEAST, *[last + 1 for _, last in ranges]], [*[first - 1 for first, _ in ranges], _MOST]
    return tuple((first, last) for first, last in zip(firsts, lasts, strict=True) if first <= last)


def common(one: Ranges, other: Ranges) -> Ranges:
    pairs = [(max(a, c), min(b, d)) for a, b in one for c, d in other]
    return tuple(sorted((first, last) for first, last in pairs if first <= last))


def shifted(ranges: Ranges, by: int) -> Ranges:
    """Each number plus `by`, as 32 bits have it."""
    return common(
        tuple((a + by + turn, b + by + turn) for a, b in ranges for turn in (-(2**32), 0, 2**32)), ALL
    )


def _solutions(relation: str, is_unsigned: bool, bound: int) -> Ranges:
    """The numbers that stand in the relation to `bound`."""
    if relation in _NEGATED:
        return complement(_solutions(_NEGATED[relation], is_unsigned, bound))
    if relation == "eq":
        return ((bound, bound),)
    first, last = (0, bound % 2**32) if is_unsigned else (_LEAST, bound)
    return shifted(((first, last - (relation == "lt")),), 0)


def ranges_of(value: Value) -> Ranges:
    return ((value, value),) if isinstance(value, int) else value.ranges if isinstance(value, Within) else ALL


def union(numbers: list[Value]) -> Ranges:
    outside = ALL
    for each in numbers:
        outside = common(outside, complement(ranges_of(each)))
    return complement(outside)


def within(ranges: Ranges) -> Value:
    return ranges[0][0] if ranges[0][0] == ranges[-1][1] else Within(ranges)


# Values


def constant(number: object) -> Value:
    return number if type(number) is int and _LEAST <= number <= _MOST else None


def nonzero(of: Type) -> Value:
    return _TRUE if of.text == "bool" else NONZERO


def is_among(value: Value, ranges: Ranges) -> Test | int | None:
    """1, 0, or the test that decides it."""
    if isinstance(value, Copy):
        return Test(value.slot, shifted(ranges, value.less))
    if isinstance(value, Test):
        if (if_true := is_among(1, ranges)) == is_among(0, ranges):
            return if_true
        return value if if_true else Test(value.slot, complement(value.ranges))
    if not isinstance(value, int | Within):
        return None
    own = ranges_of(value)
    return 0 if not common(own, ranges) else None if common(own, complement(ranges)) else 1


def truth(value: Value) -> bool | None:
    answer = is_among(value, NONZERO.ranges)
    return bool(answer) if isinstance(answer, int) else None


def stored(value: Value, of: Type, size: int) -> Value:
    """What is left of it in a variable of this type and size, which may cut off its upper bits."""
    if of.text.startswith("float"):
        return None
    if size in (4, REFERENCE) or value == 0:
        return None if isinstance(value, Copy) and value.less else value
    if isinstance(value, Test):
        return value if size in FOLLOWED else None
    largest = 255 if of.text == "bool" else 127
    return value if size in FOLLOWED and is_among(value, ((0, largest),)) == 1 else None


def compared(opcode: Opcode, left: Value, right: Value) -> Test | int | None:
    """For `ceq` and `beq` alike."""
    relation = opcode.family[1:]
    if isinstance(left, int) and not isinstance(right, int):
        left, right, relation = right, left, _MIRRORED[relation]
    if left is None or not isinstance(right, int):
        return None
    return is_among(left, _solutions(relation, ".un" in opcode.name, right))


def computed(name: str, left: Value, right: Value) -> Value:
    """Only what compilers use to combine conditions, and to find a case."""
    if name == "and" and 0 in (left, right):
        return 0
    if isinstance(left, int) and isinstance(right, int):
        return constant(
            {"and": left & right, "or": left | right, "xor": left ^ right, "sub": left - right}.get(name)
        )
    if name == "sub" and isinstance(left, Copy) and not left.less and isinstance(right, int):
        return Copy(left.slot, right)
    return None
