"""Java's arithmetic on constants. Each operation gives None where Java's would not be a constant."""

import math
import operator
import struct
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from fractions import Fraction


class Value(NamedTuple):
    """`type` is a primitive type or String. A char is an int. `str` of a String has its UTF-16 code units."""

    type: str
    value: Any


class TooLongError(Exception):
    """A string would be longer than `LONGEST_STRING`."""


_WIDTHS = {"byte": 8, "short": 16, "char": 16, "int": 32, "long": 64}
_FLOATING = ("float", "double")
_NUMERIC = (*_WIDTHS, *_FLOATING)
# Far beyond what a class file can hold, and it stops `B = A + A; C = B + B; ...` from growing without end.
LONGEST_STRING = 1 << 20
_LONGEST_COPY = 256

_Operator = Callable[[Any, Any], Any]
_EQUALITY: dict[str, _Operator] = {"==": operator.eq, "!=": operator.ne}
_COMPARISONS = _EQUALITY | {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_BITWISE: dict[str, _Operator] = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
_LOGICAL = _EQUALITY | _BITWISE | {"&&": operator.and_, "||": operator.or_}
_RING: dict[str, _Operator] = {"+": operator.add, "-": operator.sub, "*": operator.mul}


class _Joined:
    """A long string shares its halves, so that many of them take no more memory than their source."""

    def __init__(self, left: "str | _Joined", right: "str | _Joined") -> None:
        self._halves = left, right
        self._length = len(left) + len(right)

    def __len__(self) -> int:
        return self._length

    def __str__(self) -> str:
        pieces: list[str] = []
        pending: list[str | _Joined] = [self]
        while pending:
            if isinstance(piece := pending.pop(), str):
                pieces.append(piece)
            else:
                pending += piece._halves[::-1]
        return "".join(pieces)


def _concatenate(left: str | _Joined, right: str | _Joined) -> str | _Joined:
    length = len(left) + len(right)
    if length > LONGEST_STRING:
        raise TooLongError
    if not left or not right:
        return left or right
    return _Joined(left, right) if length > _LONGEST_COPY else f"{left}{right}"


def wrap(kind: str, number: int) -> Value:
    width = _WIDTHS[kind]
    number &= (1 << width) - 1
    return Value(kind, number - (1 << width) if kind != "char" and number >> (width - 1) else number)


def nearest_float(exact: "Fraction | float") -> float:
    """Rounds to binary32. On the way it rounds to an odd double, since rounding twice to nearest can err."""
    number = float(exact)
    if math.isfinite(number) and number != exact and not struct.pack("<d", number)[0] & 1:
        number = math.nextafter(number, math.inf if exact > number else -math.inf)
    try:
        return float(struct.unpack("<f", struct.pack("<f", number))[0])
    except OverflowError:
        return math.copysign(math.inf, number)


def parse_float(decimal: str) -> float:
    from fractions import Fraction  # Few files need it, and it is slow to import.

    return nearest_float(Fraction(decimal))


def convert(constant: Value, kind: str) -> Value | None:
    """JLS 5.1.2 and 5.1.3."""
    if constant.type == kind:
        return constant
    if constant.type not in _NUMERIC or kind not in _NUMERIC:
        return None
    number = constant.value
    if kind in _FLOATING:
        return Value(kind, nearest_float(number) if kind == "float" else float(number))
    if constant.type in _FLOATING:
        limit = 1 << (63 if kind == "long" else 31)
        number = 0 if math.isnan(number) else int(max(-limit, min(limit - 1, number)))
    return wrap(kind, number)


def _promoted(*kinds: str) -> str:
    """JLS 5.6."""
    return next((kind for kind in ("double", "float", "long") if kind in kinds), "int")


def unary(sign: str, operand: Value) -> Value | None:
    kind, value = operand
    if sign == "!":
        return Value(kind, not value) if kind == "boolean" else None
    if kind in _WIDTHS:
        return wrap(_promoted(kind), {"+": value, "-": -value, "~": ~value}[sign])
    return Value(kind, -value if sign == "-" else value) if kind in _FLOATING and sign != "~" else None


def binary(sign: str, left: Value, right: Value) -> Value | None:
    kinds = (left.type, right.type)
    if sign == "+" and "String" in kinds:
        return Value("String", _concatenate(_text(left), _text(right)))
    if kinds == ("String", "String"):
        left, right = Value("String", str(left.value)), Value("String", str(right.value))
    if kinds in (("String", "String"), ("boolean", "boolean")):
        compute = (_EQUALITY if left.type == "String" else _LOGICAL).get(sign)
        return Value("boolean", compute(left.value, right.value)) if compute else None
    if sign in ("<<", ">>", ">>>"):
        return _shift(sign, left, right.value) if left.type in _WIDTHS and right.type in _WIDTHS else None
    kind = _promoted(*kinds)
    one, other = convert(left, kind), convert(right, kind)
    if one is None or other is None:
        return None
    if sign in _COMPARISONS:
        return Value("boolean", _COMPARISONS[sign](one.value, other.value))
    return (_floating if kind in _FLOATING else _integral)(sign, kind, one.value, other.value)


def _shift(sign: str, left: Value, distance: int) -> Value:
    kind = _promoted(left.type)
    width = _WIDTHS[kind]
    number = left.value & ((1 << width) - 1) if sign == ">>>" else left.value
    return wrap(kind, number << (distance % width) if sign == "<<" else number >> (distance % width))


def _integral(sign: str, kind: str, left: int, right: int) -> Value | None:
    if compute := _RING.get(sign) or _BITWISE.get(sign):
        return wrap(kind, compute(left, right))
    if sign not in ("/", "%") or not right:
        return None
    quotient = abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)
    return wrap(kind, quotient if sign == "/" else left - quotient * right)


def _floating(sign: str, kind: str, left: float, right: float) -> Value | None:
    if sign in _RING:
        result = _RING[sign](left, right)
    elif sign == "/":
        result = left / right if right else left * math.copysign(math.inf, right)
    elif sign == "%":
        result = math.fmod(left, right) if right and math.isfinite(left) else math.nan
    else:
        return None
    return Value(kind, nearest_float(result) if kind == "float" else result)


def choose(test: Value, when_true: Value, when_false: Value) -> Value | None:
    """JLS 15.25: the chosen operand, in the type of the whole conditional."""
    if test.type != "boolean":
        return None
    return convert(when_true if test.value else when_false, _common_type(when_true, when_false))


def _common_type(one: Value, other: Value) -> str:
    if one.type == other.type:
        return one.type
    if {one.type, other.type} == {"byte", "short"}:
        return "short"
    for narrow, wide in ((one, other), (other, one)):
        if narrow.type in ("byte", "short", "char") and wide.type == "int":
            return narrow.type if wrap(narrow.type, wide.value).value == wide.value else "int"
    return _promoted(one.type, other.type) if one.type in _NUMERIC and other.type in _NUMERIC else "Object"


def _text(constant: Value) -> str | _Joined:
    """JLS 5.1.11."""
    kind, value = constant
    if kind == "boolean":
        return "true" if value else "false"
    if kind == "char":
        return chr(value)
    if isinstance(value, _Joined):
        return value
    return _floating_text(kind, value) if kind in _FLOATING else str(value)


def _floating_text(kind: str, number: float) -> str:
    """`Double.toString`: the fewest digits, but at least two, that tell the number from its neighbours."""
    if math.isnan(number):
        return "NaN"
    sign, number = "-" if math.copysign(1, number) < 0 else "", abs(number)
    if math.isinf(number):
        return sign + "Infinity"
    for places in range(1, 17):
        written = f"{number:.{places}e}"
        if (parse_float(written) if kind == "float" else float(written)) == number:
            break
    mantissa, _, power = written.partition("e")
    digits, exponent = mantissa.replace(".", "").rstrip("0") or "0", int(power)
    if not -3 <= exponent < 7:
        return f"{sign}{digits[0]}.{digits[1:] or '0'}E{exponent}"
    if exponent < 0:
        return f"{sign}0.{'0' * (-exponent - 1)}{digits}"
    return f"{sign}{digits[: exponent + 1].ljust(exponent + 1, '0')}.{digits[exponent + 1 :] or '0'}"
