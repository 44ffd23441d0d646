"""Numbers, as the two languages compute with them."""

import decimal
import math
import operator
import struct
from collections.abc import Callable
from decimal import Decimal

from daverify.analyses.values.running import objects
from daverify.analyses.values.running.objects import UNKNOWN, Enumerated, Float, Instance, StuckError, Value
from daverify.ir.kinds import Constant, Kind

_CLASSES: dict[tuple[int | None, bool], type[int]] = {
    (8, True): objects.SByte,
    (8, False): objects.Byte,
    (16, True): objects.Short,
    (16, False): objects.UShort,
    (32, True): int,
    (32, False): objects.UInt,
    (64, True): objects.Long,
    (64, False): objects.ULong,
}
# Each class, with its names in C# and in Java.
TYPE_NAMES: dict[type, tuple[str, str]] = {
    bool: ("Boolean", "Boolean"),
    objects.Char: ("Char", "Character"),
    objects.SByte: ("SByte", "Byte"),
    objects.Byte: ("Byte", ""),
    objects.Short: ("Int16", "Short"),
    objects.UShort: ("UInt16", ""),
    int: ("Int32", "Integer"),
    objects.UInt: ("UInt32", ""),
    objects.Long: ("Int64", "Long"),
    objects.ULong: ("UInt64", ""),
    Float: ("Single", "Float"),
    float: ("Double", "Double"),
    Decimal: ("Decimal", ""),
    str: ("String", "String"),
}
COMPARISONS: dict[str, Callable[[Value, Value], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
# A `decimal` is followed only while it is exact.
_EXACT = decimal.Context(prec=28, Emin=0, Emax=27, traps=[decimal.Inexact])
_DECIMAL = {"+": _EXACT.add, "-": _EXACT.subtract, "*": _EXACT.multiply, "/": _EXACT.divide}
_PLAIN = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_BITWISE = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
NUMBERS = ("integer", "char", "real", "decimal")


def is_number(kind: Kind) -> bool:
    return kind.sort in NUMBERS or (kind.sort == "enum" and not kind.is_closed)


def bounds(kind: Kind) -> tuple[int, int]:
    assert kind.width
    return (-(1 << kind.width - 1), (1 << kind.width - 1) - 1) if kind.signed else (0, (1 << kind.width) - 1)


def wrapper(kind: Kind) -> Callable[[int], int]:
    """Makes an integer one of this kind. It wraps around."""
    least, most = bounds(kind)
    span = most - least + 1
    made = objects.Char if kind.sort == "char" else _CLASSES[kind.width, kind.signed]

    def enumerated(number: int) -> int:
        value = Enumerated((number - least) % span + least)
        value.kind = kind
        return value

    return enumerated if kind.sort == "enum" else lambda number: made((number - least) % span + least)


def single(number: float) -> Float:
    try:
        return Float(struct.unpack("f", struct.pack("f", number))[0])
    except OverflowError:
        return Float(math.copysign(math.inf, number))


def converted(value: Value, kind: Kind, is_java: bool) -> Value:
    """Without a check for overflow. UNKNOWN where the result depends on the runtime."""
    if kind.sort == "real":
        if kind.name == "double":
            return float(value)
        return single(float(value)) if float(value) == value or value != value else UNKNOWN
    if kind.sort == "decimal":
        if isinstance(value, float) and not (value.is_integer() and abs(value) < 1e7):
            raise StuckError("a conversion to `decimal` is not modelled")
        return Decimal(value)
    if isinstance(value, float):
        # Java saturates to an `int` first.
        least, most = bounds(kind._replace(width=max(kind.width or 0, 32), signed=True) if is_java else kind)
        if not least <= value <= most:
            return (
                wrapper(kind)(0 if value != value else least if value < 0 else most) if is_java else UNKNOWN
            )
    return wrapper(kind)(int(value))


def fits(value: Value, kind: Kind) -> bool:
    if kind.sort in ("real", "decimal"):
        return True
    least, most = bounds(kind)
    return bool(least - 1 < value < most + 1)


def constant_value(constant: Constant, kind: Kind) -> Value:
    """Not of a Java enum, whose values are objects."""
    value = constant.value
    if value is None or isinstance(value, str):
        return value and objects.units(value)
    if kind.sort == "boolean":
        return bool(value)
    if kind.sort == "real":
        return float(value) if kind.name == "double" else single(float(value))
    return converted(value, kind, is_java=False) if is_number(kind) else UNKNOWN


def default_of(kind: Kind) -> Value:
    if kind.nullable:
        return None
    if kind.is_struct or kind.sort == "tuple":
        return Instance(kind)
    return constant_value(Constant(0), kind)


def _quotient(left: int, right: int) -> int:
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def exact(symbol: str, kind: Kind) -> Callable[[int, int], int]:
    """The result of an operator on integers, before it wraps around. It may raise `ZeroDivisionError`."""
    assert kind.width
    width = kind.width
    return {
        **_PLAIN,
        **_BITWISE,
        "/": _quotient,
        "%": lambda left, right: left - _quotient(left, right) * right,
        "<<": lambda left, right: left << right % width,
        ">>": lambda left, right: left >> right % width,
        ">>>": lambda left, right: left % (1 << width) >> right % width,
    }[symbol]


def real(symbol: str, left: float, right: float) -> float:
    if symbol in _PLAIN:
        return float(_PLAIN[symbol](left, right))
    if symbol == "%":
        return math.nan if right == 0 or math.isinf(left) else math.fmod(left, right)
    if right != 0:
        return left / right
    return math.nan if left == 0 or left != left else math.copysign(math.inf, left) * math.copysign(1, right)


def in_decimal(symbol: str, left: Decimal, right: Decimal) -> Decimal:
    if symbol in "/%" and not right:
        raise ZeroDivisionError
    try:
        return _DECIMAL.get(symbol, _EXACT.remainder)(left, right)
    except ArithmeticError:
        raise StuckError("the rounding of a `decimal` is not modelled") from None
