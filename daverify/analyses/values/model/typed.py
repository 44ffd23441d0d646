"""Values with their kinds, and the terms for the operators on them."""

import math
import struct
from collections.abc import Hashable
from decimal import Decimal
from typing import NamedTuple

from daverify.analyses.values.model.program import (
    FALSE,
    NAN,
    TRUE,
    Apply,
    Constant,
    Slot,
    Term,
    both,
    choice,
    compare,
    negation,
    number,
    same,
)
from daverify.ir.kinds import BOOLEAN, INT, LENGTH_WIDTH, Kind, signed
from daverify.ir.record import record

IDENTITY_WIDTH = 16
_MOST_DIGITS = 12
_INFINITY = 0x7FF << 52
ORDERINGS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge"}
COMPARISONS = ("==", "!=", *ORDERINGS)
SHIFTS = ("<<", ">>", ">>>")
_LOGICAL = {"&": "and", "|": "or", "^": "xor", "==": "=", "!=": "xor"}
_WRAPPING = {"+": "bvadd", "-": "bvsub", "*": "bvmul", "&": "bvand", "|": "bvor", "^": "bvxor"}


class Value(NamedTuple):
    """`term` is None for a sort without a number. `parts` are the elements of a tuple.

    The number of an object tells it from other objects, and that of a struct from other values. `origin` says
    where it was read from, so that reading through it again can use the same slots.
    """

    kind: Kind
    term: Term | None = None
    null: Term = FALSE
    parts: "tuple[Value, ...]" = ()
    origin: Hashable = None

    @property
    def bits(self) -> Term:
        assert self.term is not None
        return self.term


@record
class Cell:
    """Where a value is kept. Unlike a `Value`, it changes with each store."""

    kind: Kind
    term: Slot | None
    null: Slot | None


def numbered(kind: Kind) -> Kind:
    """With the width that the model gives to what has none in the language."""
    if kind.sort in ("real", "decimal"):
        return kind._replace(width=NAN.width, signed=True)
    is_object = kind.sort == "reference" or (kind.sort == "unknown" and (kind.is_struct or kind.nullable))
    return kind._replace(width=IDENTITY_WIDTH) if is_object else kind


def ranked(value: float | Decimal) -> Term | None:
    """The two zeros have one place. Decimals with few digits leave room between their places for others."""
    if isinstance(value, Decimal) and len(value.normalize().as_tuple().digits) > _MOST_DIGITS:
        return None
    bits: int = struct.unpack("q", struct.pack("d", abs(value)))[0]
    return NAN if value != value else number(-bits if value < 0 else bits, NAN.width)


def unranked(place: int) -> float:
    magnitude = min(abs(place := signed(place, NAN.width)), _INFINITY)
    value: float = struct.unpack("d", struct.pack("q", magnitude))[0]
    return math.nan if abs(place) == NAN.value else math.copysign(value, place)


def is_nan(value: Value) -> Term:
    return FALSE if value.kind.sort == "decimal" else same(value.bits, NAN)


def cell_for(kind: Kind) -> Cell:
    return Cell(
        kind, None if kind.width is None else Slot(kind.width), Slot(BOOLEAN) if kind.nullable else None
    )


def constant_of(kind: Kind, value: int) -> Value:
    assert kind.width is not None
    return Value(kind, number(value, kind.width) if kind.width else TRUE if value else FALSE)


def null_of(kind: Kind) -> Value:
    return Value(kind, None if kind.width is None else Constant(kind.width, 0), TRUE)


def default_of(kind: Kind) -> Value:
    return null_of(kind) if kind.nullable else Value(kind) if kind.width is None else constant_of(kind, 0)


def known_number(value: Value) -> int | None:
    if not isinstance(value.term, Constant):
        return None
    return signed(value.term.value, value.term.width) if value.kind.signed else value.term.value


def resized(value: Value, width: int) -> Term:
    term = value.bits
    if term.width == width:
        return term
    if (known := known_number(value)) is not None:
        return number(known, width)
    widening = "sign_extend" if value.kind.signed else "zero_extend"
    return Apply(width, "extract" if width < term.width else widening, (term,))


def retyped(value: Value, kind: Kind) -> Value:
    """Wraps around if the number does not fit."""
    assert kind.width is not None
    return Value(kind, resized(value, kind.width), value.null)


def length_of(sized: Value) -> Value:
    return Value(INT, Apply(32, "zero_extend", (Apply(LENGTH_WIDTH, "extract", (sized.bits,)),)))


def logical(operator: str, left: Term, right: Term) -> Term:
    return compare(_LOGICAL[operator], left, right)


def comparison(operator: str, left: Term, right: Term, is_signed: bool) -> Term:
    if operator in ORDERINGS:
        return compare(f"bv{'s' if is_signed else 'u'}{ORDERINGS[operator]}", left, right)
    return compare("=", left, right) if operator == "==" else negation(compare("=", left, right))


def arithmetic(operator: str, left: Term, right: Term, is_signed: bool) -> Term:
    """The operands have one width. A shift uses only the low bits of its count."""
    width, sign = left.width, "s" if is_signed else "u"
    if operator in SHIFTS:
        name = "bvshl" if operator == "<<" else "bvashr" if operator == ">>" and is_signed else "bvlshr"
        return Apply(width, name, (left, Apply(width, "bvand", (right, number(width - 1, width)))))
    name = _WRAPPING.get(operator) or (f"bv{sign}div" if operator == "/" else f"bv{sign}rem")
    return Apply(width, name, (left, right))


def is_zero(term: Term) -> Term:
    if isinstance(term, Constant):
        return FALSE if term.value else TRUE
    return compare("=", term, number(0, term.width))


def equality(left: Value, right: Value, alike: Term) -> Term:
    """`alike` compares them if neither is null."""
    if left.null == FALSE == right.null:
        return alike
    neither = both(negation(left.null), negation(right.null))
    return choice(neither, alike, both(left.null, right.null))
