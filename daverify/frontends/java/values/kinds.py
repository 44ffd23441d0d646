"""Java's types as kinds of value, its literals, and its common exceptions."""

import re

from daverify.frontends.java.learnt import Learnt
from daverify.ir.values import Kind, signed
from daverify.ir.values_body import (
    BOOL,
    INT,
    LONG,
    REAL,
    REFERENCE,
    STRING,
    UNKNOWN,
    character_text,
    sized_text,
)

NULL_POINTER = "java.lang.NullPointerException"
_PRIMITIVES = {
    "boolean": BOOL,
    "char": Kind("char", "char", 16),
    "byte": Kind("integer", "byte", 8, True),
    "short": Kind("integer", "short", 16, True),
    "int": INT,
    "long": LONG,
    "float": REAL,
    "double": REAL,
}
_BOXES = {"int": "Integer", "char": "Character"}
_KNOWN = _PRIMITIVES | {
    f"java.lang.{_BOXES.get(name, name.title())}": kind._replace(nullable=True)
    for name, kind in _PRIMITIVES.items()
}
_KNOWN |= {
    "java.lang.String": STRING,
    "String": STRING,
    "java.lang.Object": REFERENCE._replace(name="object"),
}
_ROOT = "java.lang.Throwable"
_BASES = {
    f"java.lang.{name}": f"java.lang.{base}"
    for base, names in {
        "Throwable": ("Exception", "Error"),
        "Error": ("AssertionError",),
        "Exception": ("RuntimeException",),
        "RuntimeException": (
            "ArithmeticException",
            "ClassCastException",
            "IllegalArgumentException",
            "IllegalStateException",
            "IndexOutOfBoundsException",
            "NegativeArraySizeException",
            "NullPointerException",
            "UnsupportedOperationException",
        ),
        "IllegalArgumentException": ("NumberFormatException",),
        "IndexOutOfBoundsException": ("ArrayIndexOutOfBoundsException",),
    }.items()
    for name in names
}


def kind_of(learnt: Learnt, name: str | None) -> Kind:
    """An enum's value is the ordinal of its constant."""
    if name is None or name == "void":
        return UNKNOWN
    if name in _KNOWN:
        kind = _KNOWN[name]
    elif name.endswith("[]"):
        kind = STRING._replace(name="")
    elif (constants := learnt.enum_constants(name)) is not None:
        members = tuple((constant, ordinal) for ordinal, constant in enumerate(constants))
        kind = Kind("enum", name.rpartition(".")[2], 16, nullable=True, members=members, is_closed=True)
    else:
        kind = REFERENCE
    return kind._replace(type=name)


def is_reference(kind: Kind) -> bool:
    """Apart from the boxes."""
    return kind.sort in ("sized", "reference", "enum", "null")


def is_common(kind: Kind) -> bool:
    return kind.type in _BASES or kind.type == _ROOT


def catches(caught: object, thrown: str) -> bool | None:
    """`thrown` is the exact class, or empty if that is not known."""
    if caught in (_ROOT, thrown):
        return True
    if caught is None or (thrown not in _BASES and thrown != _ROOT):
        return None
    return thrown != _ROOT and catches(caught, _BASES[thrown])


def spell(kind: Kind, written: str, value: int) -> str | None:
    if kind.sort == "boolean":
        return "true" if value else "false"
    if kind.sort == "char":
        return character_text(value)
    if kind.sort == "sized":
        # An array of a type variable cannot be created.
        is_plain = kind.name == "string" or re.fullmatch(r"[\w.]{3,}\[\]", written)
        return sized_text(kind, written, value) if is_plain else None
    if kind.sort == "enum":
        return f"{written}.{kind.members[value][0]}" if value < len(kind.members) else None
    if kind.width is None:
        return "new Object()" if kind.name == "object" else None
    number = signed(value, kind.width)
    if kind.name == "long":
        return f"{number}L" if kind.nullable or not -(2**31) <= number < 2**31 else str(number)
    return str(number)
