"""What the built-in facts about .NET say of a type or a method whose assembly is not given.

They have declarations and no code. So they can say that a parameter is `out`, but not that it is assigned.
"""

from collections.abc import Sequence
from typing import Any

from daverify.formats.assembly.assemblies import builtin
from daverify.formats.assembly.members import KIND, MODIFIERS, PARAMETERS
from daverify.frontends.cil.modules import Callee
from daverify.frontends.cil.types import Type

_BASES, _MEMBERS, _NESTED = 4, 5, 6
_SIZES = {"!byte": 1, "!sbyte": 1, "!short": 2, "!ushort": 2, "!int": 4, "!uint": 4, "!long": 8, "!ulong": 8}


def _row(of: Type) -> Sequence[Any] | None:
    outermost, *inner = of.form.split("+")
    row = builtin().type(outermost)
    for name in inner:
        row = row[_NESTED][name][0] if row and name in row[_NESTED] else None
    return row


def enum_size(of: Type) -> int:
    row = _row(of)
    return _SIZES.get(row[_BASES][0], 0) if row and row[KIND] == "enum" else 0


def field_names(of: Type) -> set[str] | None:
    """Of a struct or an enum. One made-up name may stand for all private fields."""
    if (row := _row(of)) is None:
        return None
    if row[KIND] == "enum":
        return {"value__"}
    members = row[_MEMBERS].items()
    return {
        name for name, (first, *_) in members if first[KIND] == "field" and "static" not in first[MODIFIERS]
    }


def is_promised(callee: Callee, argument: int) -> bool:
    if (row := _row(callee.owner)) is None:
        return False
    if (place := argument - callee.signature.has_this) < 0:
        return callee.name == ".ctor" and row[KIND] == "struct"
    overloads = [each[PARAMETERS] for each in row[_MEMBERS].get(callee.name, ()) if len(each) > PARAMETERS]
    passed = [each[place][1] for each in overloads if len(each) == len(callee.signature.parameters)]
    by_reference = [words for words in passed if {"out", "ref", "in"}.intersection(words)]
    return bool(by_reference) and all("out" in words for words in by_reference)
