"""The predefined operators on constants, and the numeric promotions (standard 12.4.7)."""

import math
import operator
from collections.abc import Callable

from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.names.types import BOOL, DEFAULT, INT, KEYWORDS, NULL, STRING
from daverify.frontends.csharp.semantics.values import (
    DECIMAL_UNIT,
    FLOATING,
    NATIVE,
    RANGES,
    Constant,
    Number,
    convert,
    decimal_quotient,
    number,
    representation,
    text_key,
)

COMPARISONS: dict[str, Callable[[Number, Number], bool]] = {
    "==": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
SHIFTS = ("<<", ">>", ">>>")
_BITWISE: dict[str, Callable[[int, int], int]] = {"&": operator.and_, "|": operator.or_, "^": operator.xor}
_LINEAR: dict[str, Callable[[Number, Number], Number]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
}

# The operand types of the predefined operators, best first.
OPERAND_TYPES = ("int", "uint", "nint", "nuint", "long", "ulong", "float", "double", "decimal")
_REALS = "float double decimal"
_WIDENINGS = {
    name: frozenset(targets.split())
    for name, targets in {
        "sbyte": f"short int nint long {_REALS}",
        "byte": f"short ushort int uint nint nuint long ulong {_REALS}",
        "short": f"int nint long {_REALS}",
        "ushort": f"int uint nint nuint long ulong {_REALS}",
        "char": f"ushort int uint nint nuint long ulong {_REALS}",
        "int": f"nint long {_REALS}",
        "uint": f"nuint long ulong {_REALS}",
        "nint": f"long {_REALS}",
        "nuint": f"ulong {_REALS}",
        "long": _REALS,
        "ulong": _REALS,
        "float": "double",
    }.items()
}


def widens(source: str, target: str, value: object = None) -> bool:
    """Is there an implicit conversion between these primitive types, given the `value` of a constant?"""
    if source == target or target in _WIDENINGS.get(source, ()):
        return True
    narrowable = (source == "int" and target in RANGES and target != "char") or (source, target) == (
        "long",
        "ulong",
    )
    return narrowable and isinstance(value, int) and RANGES[target][0] <= value <= RANGES[target][1]


def promoted(*operands: tuple[str, object]) -> Type | None:
    """The type in which an operator works on operands of these primitive types and constant values."""
    for name in OPERAND_TYPES:
        if all(widens(source, name, value) for source, value in operands):
            return KEYWORDS[name]
    return None


def unary(symbol: str, operand: Constant) -> Constant | None:
    kind, value = operand
    if kind == BOOL:
        return Constant(BOOL, not value) if symbol == "!" else None
    if not isinstance(value, int | float):
        return None
    result = kind if kind.kind == "enum" else promoted((kind.name, value))
    if result is None:
        return None
    if symbol == "-":
        return number(KEYWORDS["long"] if result.name == "uint" else result, -value)
    if symbol == "~" and isinstance(value, int) and result.name not in NATIVE:
        return number(result, ~value)
    return number(result, value) if symbol == "+" else None


def binary(symbol: str, left: Constant, right: Constant) -> Constant | None:
    if DEFAULT in (left.type, right.type):
        kind = right.type if left.type == DEFAULT else left.type
        return _after_conversion(symbol, left, right, kind) if kind != DEFAULT else None
    a, b = left.value, right.value
    if not isinstance(a, int | float) or not isinstance(b, int | float):
        return _on_references(symbol, left, right)
    if BOOL in (left.type, right.type):
        return _on_booleans(symbol, bool(a), bool(b)) if left.type == right.type else None
    if "enum" in (left.type.kind, right.type.kind):
        return _on_enums(symbol, left.type, a, right.type, b)
    if symbol in SHIFTS:
        kind_shifted = promoted((left.type.name, a))
        is_integral = isinstance(a, int) and isinstance(b, int)
        return _shift(symbol, kind_shifted, int(a), int(b)) if kind_shifted and is_integral else None
    common = promoted((left.type.name, a), (right.type.name, b))
    if common is None:
        return None
    if left.type != common or right.type != common:
        return _after_conversion(symbol, left, right, common)
    return _on_numbers(symbol, common, a, b)


def _after_conversion(symbol: str, left: Constant, right: Constant, kind: Type) -> Constant | None:
    first, second = convert(left, kind), convert(right, kind)
    return (
        binary(symbol, first, second)
        if isinstance(first, Constant) and isinstance(second, Constant)
        else None
    )


def _on_booleans(symbol: str, a: bool, b: bool) -> Constant | None:
    function = COMPARISONS.get(symbol) or _BITWISE.get(symbol[0])
    return Constant(BOOL, bool(function(a, b))) if function else None


def _on_references(symbol: str, left: Constant, right: Constant) -> Constant | None:
    a, b = left.value, right.value
    if symbol == "+" and {left.type, right.type} <= {STRING, NULL}:
        return Constant(STRING, f"{a or ''}{b or ''}")
    if symbol not in ("==", "!=") or {left.type.kind, right.type.kind} & {"dynamic", "delegate", "nullable"}:
        return None
    if not {left.type, right.type} <= {STRING, NULL} and (isinstance(a, str) or isinstance(b, str)):
        return None  # Compared as an object, a string is no constant.
    if isinstance(a, str) and isinstance(b, str):
        return Constant(BOOL, (text_key(a) == text_key(b)) == (symbol == "=="))
    return Constant(BOOL, (a == b) == (symbol == "=="))


def _on_enums(symbol: str, left: Type, a: Number, right: Type, b: Number) -> Constant | None:
    if any(isinstance(value, float) and value for value in (a, b)):
        return None  # Of the real numbers only zero converts to an enum.
    enum = left if left.kind == "enum" else right
    is_distance = symbol == "-" and left == right
    return _on_numbers(symbol, KEYWORDS[representation(enum)] if is_distance else enum, a, b)


def _shift(symbol: str, kind: Type, value: int, count: int) -> Constant | None:
    if kind.name in NATIVE:
        # Folded only where 32-bit and 64-bit platforms agree.
        names = ("int", "long") if kind.name == "nint" else ("uint", "ulong")
        narrow, wide = (_shift(symbol, KEYWORDS[name], value, count) for name in names)
        return Constant(kind, narrow.value) if narrow and wide and narrow.value == wide.value else None
    bits = 64 if kind.name in ("long", "ulong") else 32
    count %= bits
    if symbol == ">>>":
        value %= 1 << bits
    return number(kind, value << count if symbol == "<<" else value >> count)


def _on_numbers(symbol: str, kind: Type, a: Number, b: Number) -> Constant | None:
    if symbol in COMPARISONS:
        return Constant(BOOL, COMPARISONS[symbol](a, b))
    result: Number | None
    if kind.name in FLOATING:
        result = _on_floats(symbol, a, b)
    elif kind.name == "decimal":
        result = _on_decimals(symbol, int(a), int(b))
    else:
        result = _on_integers(symbol, int(a), int(b))
    return None if result is None else number(kind, result)


def _on_integers(symbol: str, a: int, b: int) -> int | None:
    if function := _LINEAR.get(symbol) or _BITWISE.get(symbol):
        return int(function(a, b))
    if symbol not in ("/", "%") or b == 0:
        return None
    quotient = abs(a) // abs(b) * (-1 if (a < 0) != (b < 0) else 1)
    return quotient if symbol == "/" else a - quotient * b


def _on_decimals(symbol: str, a: int, b: int) -> int | None:
    if symbol == "/":
        return decimal_quotient(a, b) if b else None
    exact = _on_integers(symbol, a, b)
    return exact and decimal_quotient(exact, DECIMAL_UNIT**2 if symbol == "*" else DECIMAL_UNIT)


def _on_floats(symbol: str, a: float, b: float) -> float | None:
    if symbol == "/":
        return a / b if b else a * math.copysign(math.inf, b)
    if symbol == "%":
        return math.fmod(a, b) if b and math.isfinite(a) else math.nan
    return _LINEAR[symbol](a, b) if symbol in _LINEAR else None


def negated_literal(text: str, value: Constant) -> Constant | None:
    """`-2147483648` is an `int`, and `-9223372036854775808` a `long`, though their digits alone are not."""
    digits = text.lower().replace("_", "")
    if digits == str(-RANGES["int"][0]):
        return Constant(INT, RANGES["int"][0])
    if digits.removesuffix("l") == str(-RANGES["long"][0]):
        return Constant(KEYWORDS["long"], RANGES["long"][0])
    return unary("-", value)
