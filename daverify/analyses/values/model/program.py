"""A method as a small program over booleans and bit-vectors, for asking whether an error can really happen.

Whatever is not modelled is a `Guess`, which can have any value. So every real run is a run of this program.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import Words
from daverify.ir.kinds import BOOLEAN, Kind
from daverify.ir.record import record


@record
class Slot:
    """A cell that holds one value. It starts as zero or false, unless it belongs to an `Input`."""

    width: int


class Constant(NamedTuple):
    """`value` is unsigned."""

    width: int
    value: int


class Apply(NamedTuple):
    """`operator` is named as in SMT-LIB. A change of width is `extract`, `zero_extend` or `sign_extend`."""

    width: int
    operator: str
    operands: "tuple[Term, ...]"


Term = Slot | Constant | Apply
FALSE, TRUE = Constant(BOOLEAN, 0), Constant(BOOLEAN, 1)
# A floating-point number or a decimal is kept as its place in the order of all doubles, and this is no place.
NAN = Constant(64, 1 << 63)


def number(value: int, width: int) -> Constant:
    return Constant(width, value % (1 << width))


def compare(operator: str, left: Term, right: Term) -> Term:
    return Apply(BOOLEAN, operator, (left, right))


def negation(term: Term) -> Term:
    if isinstance(term, Constant):
        return FALSE if term.value else TRUE
    return Apply(BOOLEAN, "not", (term,))


def same(left: Term, right: Term) -> Term:
    if isinstance(left, Constant) and isinstance(right, Constant):
        return TRUE if left == right else FALSE
    return compare("=", left, right)


def both(left: Term, right: Term) -> Term:
    if FALSE in (left, right):
        return FALSE
    return right if left == TRUE else left if right == TRUE else compare("and", left, right)


def either(left: Term, right: Term) -> Term:
    if TRUE in (left, right):
        return TRUE
    return right if left == FALSE else left if right == FALSE else compare("or", left, right)


def every(terms: Iterable[Term]) -> Term:
    result: Term = TRUE
    for each in terms:
        result = both(result, each)
    return result


def some(terms: Iterable[Term]) -> Term:
    result: Term = FALSE
    for each in terms:
        result = either(result, each)
    return result


def choice(test: Term, when_true: Term, when_false: Term) -> Term:
    if isinstance(test, Constant):
        return when_true if test.value else when_false
    return Apply(when_true.width, "ite", (test, when_true, when_false))


def slots_of(term: Term) -> Iterator[Slot]:
    pending = [term]
    while pending:
        term = pending.pop()
        if isinstance(term, Slot):
            yield term
        elif isinstance(term, Apply):
            pending += term.operands[::-1]


def domain(kind: Kind, slot: Slot) -> Term:
    """What holds of every value of this kind."""
    if kind.sort == "decimal":
        return negation(compare("=", slot, NAN))
    return compare("bvult", slot, number(len(kind.members) or 1, slot.width)) if kind.is_closed else TRUE


@record
class Store:
    slot: Slot
    term: Term


@record
class Guess:
    """Any value at all, of the `kind` if there is one.

    An `aside` guards a way that a run may take but never has to: a call throws, or a lambda runs.
    """

    slot: Slot
    kind: Kind | None = None
    aside: bool = False


@record
class Rely:
    """Code that is not modelled runs here, and a run goes on only if it returns.

    Of one that `is_unseen`, not even the declaration is known.
    """

    words: Words
    is_unseen: bool = False


@record
class Reread:
    """A value is looked at again. Unless it is 0, `why` is the number of what may have changed it since."""

    words: Words
    why: Term


@record
class Check:
    """The fault at `site` happens if `fine` is false. The run goes on in either case."""

    site: Site
    fine: Term


@record
class Tell:
    """A step of a path that is no branch, or with no wording, the outcome of a whole condition."""

    words: Words
    outcome: bool = True


Instruction = Store | Guess | Rely | Reread | Check | Tell


@record
class Block:
    """With a `test`, the first of two `targets` is taken if it is true. A run ends where there is none."""

    instructions: list[Instruction]
    targets: "tuple[Block, ...]" = ()
    test: Term | None = None
    words: Words | None = None


@record
class Input:
    """A parameter."""

    name: str
    kind: Kind
    value: Slot | None
    null: Slot | None


class Model(NamedTuple):
    """`stores` has the offsets at which each flag is set.

    A site is `checked` if every way to execute it has its `Check`. Nothing can be said of any other.
    """

    entry: Block
    inputs: Sequence[Input]
    stores: Mapping[Slot, Sequence[int]]
    checked: Collection[Site]
    # Each string constant, by its number.
    texts: Mapping[int, str]
    # What a `Reread` can blame.
    changers: Sequence[Words]
    # The methods that no class outside the sources is taken to override.
    trusts: Sequence[str]


class NotModelledError(Exception):
    """The method as a whole cannot be read. The message becomes the reason of an `undecided`."""
