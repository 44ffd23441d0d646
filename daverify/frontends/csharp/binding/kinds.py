"""C#'s types as kinds of value, and its literals."""

import re

from daverify.frontends.csharp.names.symbols import MaybeType
from daverify.frontends.csharp.names.types import OBJECT, STRING
from daverify.frontends.csharp.semantics.folding import member_value
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.semantics.values import Constant, representation
from daverify.ir import kinds
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Kind

_PRIMITIVES = {
    kind.name: kind
    for kind in (
        kinds.BOOL,
        kinds.CHAR,
        Kind("integer", "sbyte", 8, True),
        Kind("integer", "byte", 8),
        Kind("integer", "short", 16, True),
        Kind("integer", "ushort", 16),
        kinds.INT,
        Kind("integer", "uint", 32),
        kinds.LONG,
        Kind("integer", "ulong", 64),
    )
} | {"float": kinds.REAL, "double": kinds.REAL}
_PLAIN = {"null": kinds.NULL, "array": kinds.ARRAY, "tuple": Kind("tuple")}


def kind_of(ask: Questions, declared: MaybeType) -> Kind:
    """`decimal`, `nint`, `dynamic` and structs are unknown: their operators are code that is not modelled."""
    if isinstance(declared, Doubt):
        return kinds.UNKNOWN
    if declared.kind == "nullable":
        return kind_of(ask, declared.arguments[0])._replace(nullable=True)
    kind = _PLAIN.get(declared.kind, kinds.UNKNOWN)
    if declared.kind == "primitive":
        kind = _PRIMITIVES.get(declared.name, kinds.UNKNOWN)
    elif declared.kind == "enum" and declared.definition and representation(declared) in _PRIMITIVES:
        constants = [each for each in declared.definition.all_members() if each.kind == "constant"]
        folded = {each.name: member_value(ask, each) for each in constants}
        values = {name: each.value for name, each in folded.items() if isinstance(each, Constant)}
        members = tuple((name, value) for name, value in values.items() if isinstance(value, int))
        kind = _PRIMITIVES[representation(declared)]._replace(
            sort="enum", name=declared.name, members=members
        )
    elif declared.is_reference and declared.kind not in ("dynamic", "array"):
        kind = {STRING: kinds.STRING, OBJECT: kinds.OBJECT}.get(declared, kinds.REFERENCE)
    return kind._replace(type=declared)


def spell(kind: Kind, written: str, value: int) -> str | None:
    written = written.removesuffix("?")
    if kind.sort == "boolean":
        return "true" if value else "false"
    if kind.sort == "char":
        return kinds.character_text(value)
    if kind.sort == "sized":
        is_plain = kind.is_string or re.fullmatch(r"[^\[\]]+\[\]", written)
        return kinds.sized_text(kind, written, value) if is_plain else None
    if kind.width is None:
        return "new object()" if kind.name == "object" else None
    number = kinds.signed(value, kind.width) if kind.signed else value
    if kind.sort != "enum":
        return str(number)
    if name := next((name for name, each in kind.members if each == number), None):
        return f"{written}.{name}"
    return f"({written}){number}" if number >= 0 else f"({written})({number})"
