"""`Math`, the boxes of numbers, and parsing."""

import math
import re
from collections.abc import Callable
from decimal import Decimal

from daverify.analyses.values.library.strings import is_usual
from daverify.analyses.values.library.table import (
    CALLS,
    NULLS,
    PASSES,
    PURE,
    SAFE,
    TOTAL,
    define,
    model,
    require,
    throws,
)
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import UNKNOWN, Char, Long, Object, Reference, Value
from daverify.analyses.values.running.run import Run
from daverify.ir import kinds
from daverify.ir.kinds import Kind

MATH, N_MATH = "java.lang.Math", "System.Math"
_BOXES = {
    "Boolean": "boolean",
    "Character": "char",
    "Byte": "byte",
    "Short": "short",
    "Integer": "int",
    "Long": "long",
    "Float": "float",
    "Double": "double",
}
_ALL = [f"java.lang.{each}" for each in _BOXES] + [
    f"System.{net}" for net, _ in numbers.TYPE_NAMES.values() if net != "String"
]
_JAVA_NUMBERS = " ".join(_ALL[2:8])
_INTEGER = re.compile(r"[-+]?[0-9]+").fullmatch
_DECIMAL = re.compile(r"-?[0-9]{1,9}(\.[0-9]{1,5})?").fullmatch
# No culture or style reads a number from such a text.
_NO_NUMBER = re.compile(r"|.*[b-df-hj-mo-su-wz#@!?].*|[a-zA-Z]").fullmatch
_INTEGER_STYLE, _FLOAT_STYLE = 7, 167
_INVALID = "FormatException", "NumberFormatException"


def _same_class(function: Callable[..., Value]) -> Callable[..., Value]:
    def apply(run: Run, *given: Value) -> Value:
        if any(each != each for each in given):
            return type(given[0])(math.nan)
        require(not isinstance(given[0], float) or any(given) or len(given) == 1)  # Zeros have signs.
        run.hint("<", given[0], given[-1] if given[1:] else 0, given[0] < (given[-1] if given[1:] else 0))
        return type(given[0])(function(*given))

    return apply


def _for(name: str, types: str, count: int) -> str:
    return " ".join(f"{name}({','.join([each] * count)})" for each in types.split())


define(
    TOTAL,
    {MATH: _for("max", "int long float double", 2), N_MATH: _for("Max", "int uint long double decimal", 2)},
    _same_class(max),
)
define(
    TOTAL,
    {MATH: _for("min", "int long float double", 2), N_MATH: _for("Min", "int uint long double decimal", 2)},
    _same_class(min),
)
define(TOTAL, {MATH: "abs(float) abs(double)", N_MATH: "Abs(double)"}, _same_class(abs))
define(TOTAL, {N_MATH: "Abs(decimal)"}, lambda run, number: number.copy_abs())


@model(TOTAL, {MATH: "abs(int) abs(long)"})
@model(PURE, {N_MATH: "Abs(int) Abs(long)"})
def _absolute(run: Run, number: int) -> int:
    least = numbers.bounds(kinds.LONG if type(number) is Long else kinds.INT)[0]
    if run.hint("==", number, least, number == least):
        return number if run.is_java else run.fail("overflow")
    return type(number)(abs(number))


define(
    TOTAL,
    {N_MATH: "Sign(int) Sign(long) Sign(decimal)", "java.lang.Integer": "signum(int)"},
    lambda run, number: (number > 0) - (number < 0),
)


@model(PURE, {N_MATH: "Clamp(int,int,int)"})
def _clamp(run: Run, number: int, least: int, most: int) -> int:
    return throws(run, "ArgumentException") if least > most else min(max(number, least), most)


@model(PURE, {MATH: "floorMod(int,int)"})
def _floor_mod(run: Run, number: int, divisor: int) -> int:
    return run.fail("division") if run.hint("==", divisor, 0, not divisor) else number % divisor


@model(PURE, {MATH: "addExact(int,int)"})
def _add_exactly(run: Run, one: int, other: int) -> int:
    return one + other if numbers.fits(one + other, kinds.INT) else run.fail("overflow")


define(
    TOTAL,
    {"java.lang.Integer": "numberOfLeadingZeros(int)"},
    lambda run, number: 32 - (number % (1 << 32)).bit_length(),
)


@model(TOTAL, {"java.lang.Integer": "rotateLeft(int,int)", "java.lang.Long": "rotateLeft(long,int)"})
def _rotated(run: Run, number: int, distance: int) -> int:
    kind, width = (kinds.LONG, 64) if type(number) is Long else (kinds.INT, 32)
    shifted = number % (1 << width) << distance % width
    return numbers.wrapper(kind)(shifted | shifted >> width)


def _rounding(function: Callable[[float], int]) -> Callable[[Run, float], float]:
    return lambda run, number: math.copysign(function(number), number) if math.isfinite(number) else number


define(TOTAL, {MATH: "floor(double)", N_MATH: "Floor(double)"}, _rounding(math.floor))
define(TOTAL, {MATH: "ceil(double)", N_MATH: "Ceiling(double)"}, _rounding(math.ceil))
define(TOTAL, {N_MATH: "Round(double)", MATH: "rint(double)"}, _rounding(round))
define(
    TOTAL,
    {MATH: "round(double)"},
    lambda run, number: Long(math.floor(Decimal(number) + Decimal("0.5"))) if abs(number) < 1e15 else UNKNOWN,
)
define(
    TOTAL,
    {MATH: "sqrt(double)", N_MATH: "Sqrt(double)"},
    lambda run, number: math.sqrt(number) if number >= 0 else math.nan,
)
# Their last digit depends on the machine.
define(
    TOTAL,
    {
        MATH: "pow(double,double) log(double) log10(double) exp(double) sin(double) cos(double)",
        N_MATH: "Pow(double,double) Log(double) Log10(double) Exp(double) Sin(double) Cos(double)",
    },
    lambda run, *given: UNKNOWN,
)


def _testing(test: Callable[[float], bool], example: float, java: str, net: str) -> None:
    members = {
        "java.lang.Double": f"{java}(double)" + f" {java}()" * (java != "isFinite"),
        "java.lang.Float": f"{java}(float)",
        "System.Double": f"{net}(double)",
        "System.Single": f"{net}(float)",
    }
    define(TOTAL, members, lambda run, number: run.hint("==", number, example, test(number)))


_testing(math.isnan, math.nan, "isNaN", "IsNaN")
_testing(math.isinf, math.inf, "isInfinite", "IsInfinity")
_testing(math.isfinite, math.inf, "isFinite", "IsFinite")


# Boxes


@model(TOTAL, {" ".join(_ALL[:8]): "toString()", " ".join(_ALL[8:]): "ToString()"})
def number_text(run: Run, number: Value) -> Value:
    if isinstance(number, bool):
        return str(number).lower() if run.is_java else str(number)
    if isinstance(number, int):
        return chr(number) if isinstance(number, Char) else str(int(number))
    is_whole = isinstance(number, float) and number.is_integer() and 0 < abs(number) < 1e6
    return f"{int(number)}{'.0' * run.is_java}" if is_whole else UNKNOWN


@model(PURE | NULLS, {"System.Int32 System.Int64 System.Double": "ToString(IFormatProvider)"})
def _text_in(run: Run, number: Value, culture: Value) -> Value:
    require(is_usual(culture))
    return number_text(run, number)


@model(TOTAL, {" ".join(_ALL[:8]): "equals(Object)", " ".join(_ALL[8:]): "Equals(object)"})
def _equals(run: Run, number: Value, other: Value) -> bool:
    require(not isinstance(number, float) or (number and number == number))
    return run.hint("==", number, other, type(number) is type(other) and number == other)


def _compare(run: Run, one: int, other: int) -> int:
    run.hint("<", one, other, one < other)
    return (one > other) - (one < other)


for _box, _primitive in _BOXES.items():
    define(TOTAL, {f"java.lang.{_box}": f"valueOf({_primitive})"}, lambda run, number: number)
    define(TOTAL, {f"java.lang.{_box}": f"toString({_primitive})"}, number_text)
define(
    TOTAL,
    {"java.lang.Boolean": "booleanValue()", "java.lang.Character": "charValue()"},
    lambda run, value: value,
)
define(
    TOTAL,
    {_JAVA_NUMBERS: "byteValue() shortValue() intValue() longValue() floatValue() doubleValue()"},
    lambda run, number: numbers.converted(number, run.made, True) if run.made else UNKNOWN,
)
define(
    TOTAL,
    {
        "java.lang.Integer": "compare(int,int)",
        "java.lang.Long": "compare(long,long)",
        "System.Int32": "CompareTo(int)",
        "System.Int64": "CompareTo(long)",
    },
    _compare,
)
define(PURE, {"java.lang.Integer": "compareTo(Integer)"}, _compare)
define(PASSES | SAFE, {"java.lang.Boolean": "TRUE(field)"}, lambda run: True)
define(PASSES | SAFE, {"java.lang.Boolean": "FALSE(field)"}, lambda run: False)
define(TOTAL, {"java.lang.Integer": "toHexString(int)"}, lambda run, number: f"{number % (1 << 32):x}")
define(
    TOTAL,
    {"java.lang.Boolean": "parseBoolean(String)"},
    lambda run, text: run.hint("==", text, "true", text is not None and text.lower() == "true"),
)


# Parsing


def _parsed(run: Run, text: str | None, kind: Kind) -> Value:
    """The number, or the name of the exception in C#."""
    if text is None:
        return "ArgumentNullException"
    require(text.isascii() and "\0" not in text)
    if kind.sort != "integer":
        require(
            _DECIMAL(text)
            or (_NO_NUMBER(text) and not any(map(str.isdigit, text)) and "nf" not in text.lower())
        )
        is_valid = run.hint("number", text, None, bool(_DECIMAL(text)))
        return _INVALID[0] if not is_valid else Decimal(text) if kind.sort == "decimal" else float(text)
    if not run.hint("number", text, None, bool(_INTEGER(text if run.is_java else text.strip(" \t\n\r\f\v")))):
        return _INVALID[0]
    return (
        numbers.wrapper(kind)(int(text))
        if len(text) < 99 and numbers.fits(int(text), kind)
        else "OverflowException"
    )


def _parsing(kind: Kind, box: str, java: str, net: str) -> None:
    def parse(run: Run, text: str | None, *culture: Value) -> Value:
        require(all(map(is_usual, culture)))
        if isinstance(found := _parsed(run, text, kind), str):
            throws(
                run, found, "NullPointerException" if text is None and kind.sort == "real" else _INVALID[1]
            )
        return found

    def try_parse(run: Run, text: str | None, result: Reference) -> bool:
        is_valid = not isinstance(found := _parsed(run, text, kind), str)
        result.set(found if is_valid else numbers.default_of(kind))
        return is_valid

    define(PURE | NULLS, {f"java.lang.{box}": f"{java}(String) valueOf(String)" * bool(box)}, parse)
    define(PURE | NULLS, {f"System.{net}": "Parse(string) Parse(string,IFormatProvider)"}, parse)

    def convert(run: Run, value: Value, *culture: Value) -> Value:
        require(all(map(is_usual, culture)))
        if value is None or type(value) is str:
            return numbers.default_of(kind) if value is None else parse(run, value)
        require(type(value) in (int, Long, bool) or (type(value) is float and kind.sort == "real"))
        return numbers.converted(value, kind, False) if numbers.fits(value, kind) else run.fail("overflow")

    def try_in_style(run: Run, text: str | None, style: int, culture: Value, result: Reference) -> bool:
        require(is_usual(culture) and style == (_INTEGER_STYLE if kind.sort == "integer" else _FLOAT_STYLE))
        return try_parse(run, text, result)

    define(TOTAL, {f"System.{net}": f"TryParse(string,out {kind.name})"}, try_parse)
    styled = f"TryParse(string,NumberStyles,IFormatProvider,out {kind.name})"
    define(PURE | NULLS, {f"System.{net}": styled}, try_in_style)
    define(PURE | NULLS, {"System.Convert": f"To{net}(string) To{net}(int) To{net}(long)"}, convert)
    define(CALLS | NULLS, {"System.Convert": f"To{net}(object) To{net}(object,IFormatProvider)"}, convert)


_parsing(kinds.INT, "Integer", "parseInt", "Int32")
_parsing(kinds.LONG, "Long", "parseLong", "Int64")
_parsing(kinds.DOUBLE, "Double", "parseDouble", "Double")
_parsing(Kind("decimal", "decimal"), "", "", "Decimal")


@model(TOTAL, {"System.Boolean": "TryParse(string,out bool)"})
def _try_parse_boolean(run: Run, text: str | None, result: Reference) -> bool:
    require(text is None or (text.isascii() and text.isprintable()))
    word = (text or "").strip(" ").lower()
    result.set(word == "true")
    return run.hint("==", text, "true", word in ("true", "false"))


@model(CALLS | NULLS, {"System.Convert": "ToBoolean(object) ToBoolean(object,IFormatProvider)"})
def _to_boolean(run: Run, value: Value, *culture: Value) -> bool:
    require(value is None or type(value) in (bool, int, Long, float, Decimal))
    return bool(value)


@model(CALLS | NULLS, {"System.Convert": "ToString(object) ToString(object,IFormatProvider)"})
def _to_text(run: Run, value: Value, *culture: Value) -> Value:
    require(all(map(is_usual, culture)) and not isinstance(value, Object))
    return run.text(value)
