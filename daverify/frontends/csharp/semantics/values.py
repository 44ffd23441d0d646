"""Constant values, their literals and their conversions (standard 12.23)."""

import math
import struct
from typing import NamedTuple

from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import BOOL, CHAR, DEFAULT, INT, KEYWORDS, NULL, STRING, same
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.syntax.literals import string_value
from daverify.ir.doubt import Doubt

Number = int | float


class Constant(NamedTuple):
    """A `char` or an enum is its number. A `decimal` is a count of `1 / DECIMAL_UNIT`."""

    type: Type
    value: Number | str | None


class Opaque(Doubt):
    """Surely a constant, but of a value that is not known. Any other gap may be no constant at all."""

    __slots__ = ()


Folded = Constant | Doubt | None

DECIMAL_UNIT: int = 10**28
_DECIMAL_LIMIT = 1 << 96


def _signed(bits: int) -> tuple[int, int]:
    return -(1 << bits - 1), (1 << bits - 1) - 1


# A native integer is constant only within the 32 bits that every platform has.
RANGES = {
    "sbyte": _signed(8),
    "byte": (0, 0xFF),
    "short": _signed(16),
    "ushort": (0, 0xFFFF),
    "char": (0, 0xFFFF),
    "int": _signed(32),
    "uint": (0, 0xFFFF_FFFF),
    "nint": _signed(32),
    "nuint": (0, 0xFFFF_FFFF),
    "long": _signed(64),
    "ulong": (0, (1 << 64) - 1),
}
NATIVE = ("nint", "nuint")
FLOATING = ("float", "double")
DECIMAL_MAX = (_DECIMAL_LIMIT - 1) * DECIMAL_UNIT

_SIMPLE_LITERALS = {
    "true": Constant(BOOL, True),
    "false": Constant(BOOL, False),
    "null": Constant(NULL, None),
    "default": Constant(DEFAULT, None),
}
_INTEGER_SUFFIXES = {
    "": ("int", "uint", "long", "ulong"),
    "u": ("uint", "ulong"),
    "l": ("long", "ulong"),
}
_MAX_DIGITS = 1000


def representation(kind: MaybeType) -> str:
    """The primitive type that holds the values of `kind`, or "" if there is none, or none is known."""
    if isinstance(kind, Doubt):
        return ""
    if kind.kind == "enum" and kind.definition:
        bases = (base for base, _ in kind.definition.bases() if isinstance(base, Type))
        return next((base for base in bases if base.kind == "primitive"), INT).name
    return kind.name if kind.kind == "primitive" else ""


def literal(node: nodes.Literal) -> Constant | None:
    match node.kind:
        case "integer":
            return _integer(node.text.lower().replace("_", ""))
        case "real":
            return _real(node.text.lower().replace("_", ""))
        case "string":
            return Constant(STRING, string_value(node.text))
        case "char":
            text = string_value(node.text)
            return Constant(CHAR, ord(text)) if len(text) == 1 else None
    return _SIMPLE_LITERALS.get(node.kind)


def _integer(text: str) -> Constant | None:
    digits = text.rstrip("ul")
    base = {"0x": 16, "0b": 2}.get(digits[:2], 10)
    try:
        value = int(digits, base)
    except ValueError:
        return None
    for name in _INTEGER_SUFFIXES.get(text[len(digits) :], ("ulong",)):
        if value <= RANGES[name][1]:
            return Constant(KEYWORDS[name], value)
    return None


def _real(text: str) -> Constant | None:
    digits = text.rstrip("fdm")
    if not text.endswith("m"):
        return number(KEYWORDS["float" if text.endswith("f") else "double"], float(digits))
    value = _decimal_from_text(digits)
    return None if value is None else Constant(KEYWORDS["decimal"], value)


def _decimal_from_text(text: str) -> int | None:
    mantissa, _, exponent = text.partition("e")
    whole, _, fraction = mantissa.partition(".")
    if len(text) > _MAX_DIGITS or abs(power := int(exponent or 0) - len(fraction)) > _MAX_DIGITS:
        return None
    return decimal_quotient(int(whole + fraction) * 10 ** max(power, 0), 10 ** max(-power, 0))


def decimal_quotient(numerator: int, denominator: int) -> int | None:
    """The nearest `decimal`: 96 bits of digits, at most 28 of them after the point, ties to even."""
    sign = -1 if (numerator < 0) != (denominator < 0) else 1
    for scale in range(28, -1, -1):
        digits, rest = divmod(abs(numerator) * 10**scale, abs(denominator))
        digits += 2 * rest + digits % 2 > abs(denominator)
        if digits < _DECIMAL_LIMIT:
            return int(sign * digits * 10 ** (28 - scale))
    return None


def number(kind: Type, value: Number) -> Constant | None:
    """`value` as a `kind`. It wraps around, since outside `unchecked` an overflow does not compile."""
    name = representation(kind)
    if name == "float":
        try:
            return Constant(kind, struct.unpack("f", struct.pack("f", value))[0])
        except OverflowError:
            return Constant(kind, math.copysign(math.inf, value))
    if name == "double":
        return Constant(kind, float(value))
    if name not in RANGES:
        return Constant(kind, value)
    low, high = RANGES[name]
    fits = low - 1 < value < high + 1
    if name in NATIVE and not fits:
        return None
    if isinstance(value, float):
        value = int(value) if fits else 0  # Roslyn's choice where C# leaves it open.
    return Constant(kind, (value - low) % (high - low + 1) + low)


def neighbours(name: str, value: Number) -> tuple[Number, Number]:
    """The values of a primitive type just below and above `value`, or beyond its range if there is none."""
    if name == "double":
        return math.nextafter(value, -math.inf), math.nextafter(value, math.inf)
    if name == "float":
        [bits] = struct.unpack("i", struct.pack("f", abs(value)))
        nearer, farther = struct.unpack(
            "2f", struct.pack("2i", max(bits - 1, 0), bits + math.isfinite(value))
        )
        sign = math.copysign(1, value)
        return (sign * nearer, sign * farther) if value else (-farther, farther)
    step = 1
    while name == "decimal" and abs(value) // step >= _DECIMAL_LIMIT:
        step *= 10
    return value - step, value + step


def default_of(kind: MaybeType) -> Folded:
    if isinstance(kind, Doubt):
        return kind.derived()
    if kind.is_reference:
        return Constant(kind, None)
    if kind == BOOL:
        return Constant(BOOL, False)
    return number(kind, 0) if representation(kind) else None


def convert(constant: Constant, target: MaybeType) -> Folded:
    """A cast. Boxing, and wrapping as a nullable value, give no constant."""
    if constant.type == DEFAULT:
        return default_of(target)
    if isinstance(target, Doubt):
        return target.derived()
    if same(constant.type, target) is YES:
        return constant
    value = constant.value
    if value is None:
        is_null_literal = constant.type == NULL and target.kind == "nullable"
        stays_reference = target.is_reference and constant.type.kind != "nullable"
        return Constant(target, None) if stays_reference or is_null_literal else None
    source, wanted = representation(constant.type), representation(target)
    if isinstance(value, str) or not wanted or "bool" in (source, wanted):
        return None
    if wanted == "decimal":
        units = _to_decimal(value, source)
        return None if units is None else Constant(target, units)
    if source == "decimal":
        whole = abs(int(value)) // DECIMAL_UNIT * (-1 if value < 0 else 1)
        return number(target, value / DECIMAL_UNIT if wanted in FLOATING else whole)
    return number(target, value)


def compiled(kind: MaybeType, value: Number | str | None) -> Constant | None:
    """A library's constant. A `decimal` comes as its text."""
    if isinstance(kind, Doubt):
        return None
    if kind.name == "decimal" and isinstance(value, str):
        units = _decimal_from_text(value.lower())
        return None if units is None else Constant(kind, units)
    return Constant(kind, float(value) if value is not None and kind.name in FLOATING else value)


def _to_decimal(value: Number, source: str) -> int | None:
    if isinstance(value, int):
        return value * DECIMAL_UNIT
    significant = 7 if source == "float" else 15
    return _decimal_from_text(f"{value:.{significant - 1}e}") if math.isfinite(value) else None


def text_key(text: str) -> bytes:
    """Strings are equal if their UTF-16 code units are."""
    return text.encode("utf-16-le", "surrogatepass")
