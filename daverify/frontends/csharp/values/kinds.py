"""C#'s types as kinds of value, its numeric promotions (standard 12.4.7), and its literals."""

import re

from daverify.frontends.csharp.learnt import Learnt
from daverify.frontends.csharp.names.symbols import Type
from daverify.ir.values import Kind, signed
from daverify.ir.values_body import (
    BOOL,
    INT,
    LONG,
    NULL,
    REAL,
    REFERENCE,
    STRING,
    UNKNOWN,
    Value,
    character_text,
    known_number,
    sized_text,
)

UINT = Kind("integer", "uint", 32)
ULONG = Kind("integer", "ulong", 64)
# The literal `default`, until it is converted.
DEFAULT = Kind("unknown", "default")
FUNCTION = Kind("reference", "function", nullable=True)
_PRIMITIVES = {
    kind.name: kind
    for kind in (
        BOOL,
        Kind("char", "char", 16),
        Kind("integer", "sbyte", 8, True),
        Kind("integer", "byte", 8),
        Kind("integer", "short", 16, True),
        Kind("integer", "ushort", 16),
        INT,
        UINT,
        LONG,
        ULONG,
    )
} | {"float": REAL, "double": REAL}


def kind_of(learnt: Learnt, declared: object) -> Kind:
    """`decimal`, `nint`, `dynamic` and structs are unknown: their operators are code that is not modelled."""
    if not isinstance(declared, Type):
        return UNKNOWN
    kind = UNKNOWN
    if declared.kind == "primitive":
        kind = _PRIMITIVES.get(declared.name, UNKNOWN)
    elif declared.kind == "nullable":
        kind = kind_of(learnt, declared.arguments[0])._replace(nullable=True)
    elif declared.kind == "enum" and (found := learnt.enum(declared)):
        kind = _PRIMITIVES[found[0]]._replace(
            sort="enum", name=declared.name, members=tuple(found[1].items())
        )
    elif declared.kind == "null":
        return NULL
    elif declared.kind == "array":
        kind = STRING._replace(name="")
    elif declared.is_reference and declared.kind != "dynamic":
        is_keyword = declared.name in ("string", "object") and declared.kind == "class"
        kind = STRING if is_keyword and declared.name == "string" else REFERENCE
        kind = kind._replace(name=declared.name if is_keyword else "")
    return kind._replace(type=declared)


def is_struct(kind: Kind) -> bool:
    return isinstance(kind.type, Type) and kind.type.kind in ("struct", "tuple")


def is_reference(kind: Kind) -> bool:
    return kind.sort in ("sized", "reference")


def promoted(kind: Kind) -> Kind:
    assert kind.width is not None
    return INT if kind.width < 32 else _PRIMITIVES[kind.name]


def promoted_together(left: Value, right: Value) -> Kind | None:
    """None where no predefined operator applies. A constant `int` that is not negative adapts."""

    def is_unsigned(value: Value, widest: int) -> bool:
        known = known_number(value)
        adapts = (
            value.kind.name in ("int", "long")
            and not value.kind.nullable
            and (value.kind.width or 0) <= widest
        )
        return not value.kind.signed or (adapts and known is not None and known >= 0)

    names = {left.kind.name, right.kind.name}
    if "ulong" in names:
        return ULONG if is_unsigned(left, 64) and is_unsigned(right, 64) else None
    if "long" in names:
        return LONG
    if "uint" in names:
        return UINT if is_unsigned(left, 32) and is_unsigned(right, 32) else LONG
    return INT


def spell(kind: Kind, written: str, value: int) -> str | None:
    written = written.removesuffix("?")
    if kind.sort == "boolean":
        return "true" if value else "false"
    if kind.sort == "char":
        return character_text(value)
    if kind.sort == "sized":
        is_plain = kind.name == "string" or re.fullmatch(r"[^\[\]]+\[\]", written)
        return sized_text(kind, written, value) if is_plain else None
    if kind.width is None:
        return "new object()" if kind.name == "object" else None
    number = signed(value, kind.width) if kind.signed else value
    if kind.sort != "enum":
        return str(number)
    if name := next((name for name, each in kind.members if each == number), None):
        return f"{written}.{name}"
    return f"({written}){number}" if number >= 0 else f"({written})({number})"
