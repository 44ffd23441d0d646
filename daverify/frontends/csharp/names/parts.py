"""A file's declarations, split by the names through which another file can depend on them."""

from collections.abc import Iterator
from typing import Any

from daverify.frontends.csharp.names.rows import (
    CONSTRUCTOR,
    EXTENSION_GETTER,
    INDEXER,
    STATIC_EXTENSION,
    FileData,
    MemberData,
    Row,
    TypeData,
)

EVERY_FILE = ""
# The members that the language calls without their names being written.
_IMPLIED = frozenset((
    *(CONSTRUCTOR, INDEXER, "Invoke", "Add", "Deconstruct", "Length", "Count", "Slice", "Current"),
    *("GetEnumerator", "GetAsyncEnumerator", "GetAwaiter", "GetResult", "AppendLiteral", "AppendFormatted"),
    *("Select", "SelectMany", "Where", "OrderBy", "Join", "GroupJoin", "GroupBy", "Cast"),
))  # fmt: skip


def named_parts(declared: Row) -> Iterator[tuple[str, Any]]:
    file = FileData(*declared)
    if file.global_usings or file.attributes:
        yield EVERY_FILE, [file.global_usings, file.attributes]
    for _, namespace, _ in file.scopes[1:]:
        yield namespace.rpartition(".")[2], namespace
    for key, index, row in file.types:
        usings = []
        while index >= 0:
            index, _, own = file.scopes[index]
            usings.append(own)
        yield from _type(key, TypeData(*row), usings)


def _type(key: str, data: TypeData, usings: list[Any]) -> Iterator[tuple[str, Any]]:
    implied = {}
    for name, rows in data.members.items():
        members = [MemberData(*row) for row in rows]
        plain = name.removeprefix(STATIC_EXTENSION).removeprefix(EXTENSION_GETTER)
        is_implied = plain in _IMPLIED or "operator" in plain.split()
        if is_implied and any(each.parameters and "this" in each.parameters[0][1] for each in members):
            yield EVERY_FILE, [key, name, rows, usings]
        # In a struct, any member can be a field or decide whether a parameter is captured.
        is_state = data.kind == "struct" and (bool(data.parameters) or any(map(_is_stored, members)))
        if is_implied or is_state or data.kind == "enum":
            implied[name] = rows
        yield plain, [key, name, rows, usings]
    header = [key, *data._replace(members=implied, nested={}), usings]
    yield data.name, header
    if key.startswith("System."):
        yield EVERY_FILE, header
    for name, parts in data.nested.items():
        for row in parts:
            yield from _type(f"{key}.{name}", TypeData(*row), usings)


def _is_stored(member: MemberData) -> bool:
    is_field = member.kind == "field" or not {"stored", "uses field", "may use field"}.isdisjoint(
        member.modifiers
    )
    return is_field and "static" not in member.modifiers
