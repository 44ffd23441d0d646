"""What a value of a type consists of: its size, its fields, and how those overlap."""

from collections import Counter
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from daverify.formats.assembly.members import is_instance_field
from daverify.formats.assembly.metadata import Metadata
from daverify.formats.containers import RefusedError
from daverify.frontends.cil import declared
from daverify.frontends.cil.modules import Modules, TypeDefinition
from daverify.frontends.cil.types import REFERENCE, Reader, Type, substituted
from daverify.ir.doubt import Doubt

_LAYOUT, _EXPLICIT = 0x18, 0x10
# A few generic structs can stand for very many.
_MOST_STRUCTS = 200_000


class Shape(NamedTuple):
    """A struct. It has a `rest` if its `fields` are not all of it, as in an inline array or a fixed buffer.

    `slack` is room that only an address reaches. `offsets` are there if the fields may overlap.
    """

    fields: Mapping[str, Type]
    rest: bool = False
    slack: bool = False
    offsets: Mapping[str, int] | None = None


class Shapes:
    def __init__(self, modules: Modules) -> None:
        self._modules = modules
        self.shape = cache(self._shape)
        self.size = cache(self._size)
        self.is_empty = cache(self._is_empty)
        self._layouts = cache(_layouts)

    def _shape(self, of: Type) -> Shape | Doubt | None:
        """None for what has no parts."""
        if of.kind not in ("value", "named"):
            return None
        if isinstance(found := self._modules.definition(of), Doubt):
            return found
        if not found.is_value:
            return None
        metadata = found.module.metadata
        rows = [row for row in metadata.fields(found.row) if is_instance_field(metadata, row)]
        if metadata.is_reference and not rows:  # Older ones leave out private fields.
            return Doubt(of.text, f"only a reference assembly declares `{of.form}`")
        if self.shape.cache_info().currsize > _MOST_STRUCTS:
            raise RefusedError(f"its variables are made of more than {_MOST_STRUCTS:,} kinds of struct")
        names = [metadata.text(metadata.row("Field", row)[1]) for row in rows]
        counts = Counter(names)
        fields = {
            name: substituted(Reader(metadata, metadata.row("Field", row)[2]).field(), of.parts)
            for name, row in zip(names, rows, strict=True)
            if counts[name] == 1
        }
        sizes, offsets = self._layouts(metadata)
        is_sized = sizes.get(found.row, 0) > 1
        is_buffer = found.has("InlineArray") or found.has("UnsafeValueType") or (is_sized and not rows)
        overlapping = {name: offsets.get(row, 0) for name, row in zip(names, rows, strict=True)}
        return Shape(
            fields,
            is_buffer or len(fields) < len(rows),
            is_sized and not is_buffer,
            overlapping if found.flags & _LAYOUT == _EXPLICIT else None,
        )

    def _size(self, of: Type) -> int:
        """Of a number, an enum or a reference. That of anything else is 0."""
        if of.kind not in ("value", "named"):
            return of.size
        if isinstance(found := self._modules.definition(of), Doubt):
            return declared.enum_size(of)
        if not found.is_value:
            return REFERENCE
        shape = self.shape(of)
        return (
            sum(each.size for each in shape.fields.values())
            if _is_enum(found) and isinstance(shape, Shape)
            else 0
        )

    def _is_empty(self, of: Type) -> bool | Doubt:
        """Such a value needs no store."""
        if isinstance(shape := self.shape(of), Doubt):
            return shape if (names := declared.field_names(of)) is None else not names
        if shape is None or shape.rest:
            return False
        answers = [self.is_empty(each) for each in shape.fields.values()]
        if any(each is False for each in answers):
            return False
        return next((each for each in answers if isinstance(each, Doubt)), True)

    def fits(self, variable: Type, access: Type) -> bool:
        """Whether a load or a store of the type `access` takes just the bytes of the variable."""
        return variable.text == access.text or self.size(variable) == self.size(access) != 0


def _is_enum(definition: TypeDefinition) -> bool:
    return (base := definition.base) is not None and base.text == "System.Enum"


def _layouts(metadata: Metadata) -> tuple[dict[int, int], dict[int, int]]:
    """The stated size of each type, and the stated offset of each field."""
    sizes = {row: size for _, size, row in metadata.table("ClassLayout")}
    return sizes, {row: offset for offset, row in metadata.table("FieldLayout")}
