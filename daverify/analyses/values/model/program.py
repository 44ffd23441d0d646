"""A method as a small program over booleans and bit-vectors, for asking whether an error can really happen.

Whatever is not modelled is a `Guess`, which can have any value. So every real run is a run of this program.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from daverify.ir.kinds import BOOLEAN, Kind
from daverify.ir.method import Method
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


def number(value: int, width: int) -> Constant:
    return Constant(width, value % (1 << width))


def compare(operator: str, left: Term, right: Term) -> Term:
    return Apply(BOOLEAN, operator, (left, right))


def negation(term: Term) -> Term:
    if isinstance(term, Constant):
        return FALSE if term.value else TRUE
    return Apply(BOOLEAN, "not", (term,))


def both(left: Term, right: Term) -> Term:
    if FALSE in (left, right):
        return FALSE
    return right if left == TRUE else left if right == TRUE else compare("and", left, right)


def either(left: Term, right: Term) -> Term:
    if TRUE in (left, right):
        return TRUE
    return right if left == FALSE else left if right == FALSE else compare("or", left, right)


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
    return compare("bvult", slot, number(len(kind.members) or 1, slot.width)) if kind.is_closed else TRUE


class Words(NamedTuple):
    """What to say about a piece of the source, which `{}` quotes. An empty wording says nothing."""

    start: int
    end: int
    when_true: str = ""
    when_false: str = ""


@record
class Store:
    slot: Slot
    term: Term


@record
class Guess:
    """Any value at all. For a number, `words.when_true` is followed by the value as `kind` spells it.

    An `aside` guards a way that a run may take but never has to: a call throws, or a lambda runs.
    """

    slot: Slot
    words: Words
    kind: Kind | None = None
    aside: bool = False


@record
class Rely:
    """Code that is not modelled runs here, and a run goes on only if it returns.

    It surely does if there is a `callee` that always does.
    """

    words: Words
    callee: Method | None = None


class Site(NamedTuple):
    """The place of a diagnostic. With `twice` the fault is a second store, and otherwise a missing one."""

    offset: int
    name: str
    twice: bool = False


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


Instruction = Store | Guess | Rely | Check | Tell


@record
class Block:
    """With a `test`, the first of two `targets` is taken if it is true. A run ends where there is none."""

    instructions: list[Instruction]
    targets: "tuple[Block, ...]" = ()
    test: Term | None = None
    words: Words | None = None


@record
class Input:
    """A parameter, with its type as the source spells it."""

    name: str
    kind: Kind
    written: str
    value: Slot | None
    null: Slot | None


class Model(NamedTuple):
    """A run that ends at `returned` has returned. `stores` has the offsets at which each flag is set.

    A site is `checked` if every way to execute it has its `Check`. Nothing can be said of any other.
    """

    entry: Block
    returned: Block
    inputs: Sequence[Input]
    stores: Mapping[Slot, Sequence[int]]
    checked: Collection[Site]
    # The source text of each string constant, by its number.
    texts: Mapping[int, str]


class NotModelledError(Exception):
    """The method as a whole cannot be read. The message becomes the reason of an `undecided`."""


class Demanded(NamedTuple):
    """A diagnostic, with the variables that it is about.

    `is_call` blames the call of a local function. One that is `at_exit` is checked as a function ends.
    """

    site: Site
    code: str
    needs: int
    is_call: bool = False
    at_exit: bool = False
