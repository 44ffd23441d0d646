"""A method as a front end hands it over: its variables and its core tree."""

from collections.abc import Iterator, Sequence

from daverify.ir.record import record
from daverify.ir.tree import Routine
from daverify.ir.warnings import Warned

# Bit 0 belongs to no variable. Nothing assigns it, so a set holds it exactly where no path arrives.
UNREACHABLE = 1


@record
class Variable:
    """A local, an `out` parameter, a blank final field, or a leaf field (`p.x`) of one of those.

    `code` is the error at the call of a local function that reads it too early. It is in scope from
    `scope_start` to `scope_end`. `final` marks a variable that may be assigned only once.
    """

    bit: int
    name: str
    code: str
    scope_start: int
    scope_end: int
    final: bool = False


def next_bit(variables: Sequence[Variable]) -> int:
    """The bit of the variable that is appended next."""
    return 2 << len(variables)


def finals(variables: Sequence[Variable]) -> int:
    return sum(variable.bit for variable in variables if variable.final)


def members(mask: int) -> Iterator[int]:
    """The index, among a method's variables, of each one in `mask`."""
    mask >>= 1
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


@record
class Initialiser:
    """The `= 0` of `int x = 0;`, where the value has no effect and the declaration is legal without it.

    Deleting the text from `start` to `end` removes it. `store` is the `start` of its `Assign`.
    """

    start: int
    end: int
    store: int
    name: str


@record
class Method:
    """Any body, spanning its whole declaration. `routine` is None if `unknown` says why it has no tree.

    Where a look-up is in doubt, the tree has the most cautious answer, so that passing it is passing under
    every answer. If it is not proved, the result is that of `fallback`: the ordinary answers, as assumptions.
    """

    name: str
    start: int
    end: int
    variables: Sequence[Variable]
    routine: Routine | None
    unknown: str | None = None
    assumptions: Sequence[str] = ()
    initialisers: Sequence[Initialiser] = ()
    fallback: "Method | None" = None
    warnings: Sequence[Warned] = ()


class UnsupportedError(Exception):
    """The rule set has no rule for a construct. The message becomes the reason of an `unknown`."""
