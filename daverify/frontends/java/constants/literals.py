"""The values of literals (JLS 3.10)."""

import math
import re

from daverify.frontends.java.constants.values import Value, nearest_float, parse_float, wrap

_ESCAPE = re.compile(r"\\([0-3][0-7][0-7]|[0-7][0-7]?|[\s\S])")
_ESCAPED = {"b": "\b", "t": "\t", "n": "\n", "f": "\f", "r": "\r", "s": " ", "\n": ""}
# `Character.isWhitespace`, which leaves out the spaces that do not break.
_WHITESPACE = " \t\v\f\x1c\x1d\x1e\x1f\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a"
_WHITESPACE += "\u2028\u2029\u205f\u3000"


def literal_value(kind: str, text: str) -> Value | None:
    """None for a literal that javac refuses, such as a number out of range."""
    if kind in ("true", "false"):
        return Value("boolean", kind == "true")
    if kind == "STRING":
        return Value("String", _unescape(text[1:-1]))
    if kind == "TEXT_BLOCK":
        return Value("String", _unescape(_strip_indent(text[3:-3])))
    if kind == "CHARACTER":
        units = _unescape(text[1:-1])
        return Value("char", ord(units)) if len(units) == 1 else None
    if kind not in ("INTEGER", "FLOATING"):
        return _compiled(kind, text)
    digits = text.replace("_", "").lower()
    try:
        return _integer(digits) if kind == "INTEGER" else _floating(digits)
    except (ValueError, OverflowError):
        return None


def _compiled(kind: str, text: str) -> Value:
    """A value from a class file, by its type."""
    if kind == "String":
        return Value(kind, text)
    if kind in ("float", "double"):
        return Value(kind, float(text))
    return Value(kind, text != "0") if kind == "boolean" else wrap(kind, int(text))


def _integer(digits: str) -> Value | None:
    kind, digits = "long" if digits.endswith("l") else "int", digits.removesuffix("l")
    number = int(digits, 8 if digits.isdigit() and digits.startswith("0") else 0)
    return None if number >> (64 if kind == "long" else 32) else wrap(kind, number)


def _floating(digits: str) -> Value | None:
    kind, digits = "float" if digits.endswith("f") else "double", digits.rstrip("fd")
    number = float.fromhex(digits) if digits.startswith("0x") else float(digits)
    if math.isinf(number):
        return None
    if kind == "float" and number:
        number = nearest_float(number) if digits.startswith("0x") else parse_float(digits)
    return Value(kind, number)


def _strip_indent(content: str) -> str:
    """JLS 3.10.6. The last line counts towards the indentation even if it is blank."""
    lines = re.split(r"\r\n?|\n", content)[1:]
    significant = [line for line in lines if line.strip(_WHITESPACE)] + lines[-1:]
    indent = min(len(line) - len(line.lstrip(_WHITESPACE)) for line in significant)
    return "\n".join(line[indent:].rstrip(_WHITESPACE) for line in lines)


def _unescape(written: str) -> str:
    text = _ESCAPE.sub(_escaped, written)
    return text if text.isascii() else "".join(map(_code_units, text))


def _escaped(found: re.Match[str]) -> str:
    escape = found[1]
    return chr(int(escape, 8)) if escape.isdigit() else _ESCAPED.get(escape, escape)


def _code_units(character: str) -> str:
    beyond = ord(character) - 0x10000
    return character if beyond < 0 else chr(0xD800 + (beyond >> 10)) + chr(0xDC00 + (beyond & 0x3FF))
