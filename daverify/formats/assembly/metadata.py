"""The tables of an assembly (ECMA-335 II.22), with the look-ups that lead from a row to what belongs to it.

`winmd` finds the tables and the heaps. Rows are numbered from 1, as they are in the file. A *coded* index has
the row in its upper bits and says in the lower ones which table is meant (II.24.2.6).
"""

from bisect import bisect_right
from collections.abc import Iterable
from functools import cache, cached_property
from operator import itemgetter
from typing import TypeVar

from winmd.reader import TableNumber, database

from daverify.formats.containers import RefusedError, has_metadata

_T = TypeVar("_T")

MOST_ROWS = 2_000_000
_LONGEST_NAME = 4_096
# Names may share their ends, so together they can be somewhat longer than the file.
_MOST_EXPANSION = 16
# The tags of TypeDefOrRef.
DEFINED, REFERRED, SPECIFIED = range(3)
# The tags of HasCustomAttribute.
ON_METHOD, ON_FIELD, ON_TYPE, ON_PARAMETER, ON_PROPERTY, ON_ASSEMBLY, ON_GENERIC = 0, 1, 3, 4, 9, 14, 19

# The columns that are read by themselves (II.22): of TypeDef, MethodDef, Assembly, and a map's first row.
TYPE_FLAGS, TYPE_NAME, TYPE_BASE, _FIRST_FIELD, _FIRST_METHOD = 0, 1, 3, 4, 5
METHOD_FLAGS, METHOD_SIGNATURE = 2, 4
_ASSEMBLY_NAME, _REFERENCE_NAME, _FIRST_MAPPED = 4, 3, 1

Columns = tuple[int, ...]
# The signature of an attribute's constructor, and its arguments.
Attribute = tuple[bytes, bytes]


def compressed(data: bytes, at: int) -> tuple[int, int]:
    """The number at an offset (II.23.2), and the offset after it."""
    first = data[at]
    if first < 0x80:
        return first, at + 1
    if first < 0xC0:
        return (first & 0x3F) << 8 | data[at + 1], at + 2
    return (first & 0x1F) << 24 | data[at + 1] << 16 | data[at + 2] << 8 | data[at + 3], at + 4


def _grouped(pairs: Iterable[tuple[int, _T]]) -> dict[int, list[_T]]:
    groups: dict[int, list[_T]] = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return groups


class Metadata:
    def __init__(self, content: bytes) -> None:
        if not has_metadata(content):
            raise RefusedError("this is native code, not a .NET assembly")
        self._file = database(content)
        if any(self._file.rows(table) > MOST_ROWS for table in TableNumber):
            raise RefusedError(f"the library is damaged, or has a table of more than {MOST_ROWS:,} rows")
        self._allowance = _MOST_EXPANSION * len(content)
        self.table = cache(self._table)
        self.text = cache(self._text)
        self.blob = cache(self._blob)
        self.key = cache(self._key)
        self._attribute_class = cache(self._class_of_constructor)

    def _table(self, name: str) -> list[Columns]:
        rows = self._file.table(TableNumber[name])
        if len(rows) != self._file.rows(TableNumber[name]):
            raise ValueError(f"the table {name} is cut short")
        return rows

    def row(self, table: str, number: int) -> Columns:
        return self._file.row(TableNumber[table], number - 1)

    def count(self, table: str) -> int:
        return self._file.rows(TableNumber[table])

    def _text(self, index: int) -> str:
        return self._name(self._file.string(index))

    def _name(self, text: str) -> str:
        if len(text) > _LONGEST_NAME:
            raise RefusedError(f"the library has a name of more than {_LONGEST_NAME:,} characters")
        self._keep(len(text))
        return text

    def _blob(self, index: int) -> bytes:
        data = self._file.blob(index).as_bytes()
        self._keep(len(data))
        return data

    def _keep(self, size: int) -> None:
        """Rows that point into the middle of each other's data could make a small file fill the memory."""
        self._allowance -= size
        if self._allowance < 0:
            raise RefusedError("the library is damaged: its names and signatures overlap")

    def owned(self, table: str, number: int, column: int, target: str) -> range:
        """A row names the first of its fields, say. They end where those of the next row start."""
        last = self.count(target) + 1
        end = self.row(table, number + 1)[column] if number < self.count(table) else last
        return range(self.row(table, number)[column], min(end, last))

    def fields(self, of_type: int) -> range:
        return self.owned("TypeDef", of_type, _FIRST_FIELD, "Field")

    def methods(self, of_type: int) -> range:
        return self.owned("TypeDef", of_type, _FIRST_METHOD, "MethodDef")

    def mapped(self, table: str, of_type: int) -> range:
        """A type's rows in Property or Event."""
        number = self._maps[table].get(of_type)
        return self.owned(f"{table}Map", number, _FIRST_MAPPED, table) if number else range(0)

    def owner_of(self, method: int) -> int:
        return bisect_right(self.table("TypeDef"), method, key=itemgetter(_FIRST_METHOD))

    def owner_of_field(self, field: int) -> int:
        return bisect_right(self.table("TypeDef"), field, key=itemgetter(_FIRST_FIELD))

    def reference(self, number: int) -> str:
        """The name of an assembly that this one refers to."""
        return self.text(self.row("AssemblyRef", number)[_REFERENCE_NAME])

    def _key(self, coded: int) -> str:
        """A defined or referred type's full name, as in "System.Collections.Generic.List`1+Enumerator"."""
        number, tag = divmod(coded, 4)
        if tag == DEFINED:
            _, name, namespace, *_ = self.row("TypeDef", number)
            outer = self.outer.get(number, 0) * 4
        elif tag == REFERRED:
            scope, name, namespace = self.row("TypeRef", number)
            outer = scope - 3 + REFERRED if scope % 4 == 3 else 0
        else:
            return ""
        if outer:
            return self._name(f"{self.key(outer)}+{self.text(name)}")
        return self._name(f"{self.text(namespace)}.{self.text(name)}".removeprefix("."))

    @cached_property
    def name(self) -> str:
        return self.text(self.row("Assembly", 1)[_ASSEMBLY_NAME]) if self.count("Assembly") else ""

    @cached_property
    def is_reference(self) -> bool:
        """The bodies of a reference assembly only throw. They are not those that run."""
        return "ReferenceAssembly" in self.attributes(ON_ASSEMBLY, 1)

    @cached_property
    def types(self) -> dict[str, int]:
        """By key."""
        return {self.key(number * 4): number for number in range(1, self.count("TypeDef") + 1)}

    @cached_property
    def outer(self) -> dict[int, int]:
        return {inner: outer for inner, outer, *_ in self.table("NestedClass")}

    @cached_property
    def nested(self) -> dict[int, list[int]]:
        return _grouped((outer, inner) for inner, outer in self.outer.items())

    @cached_property
    def interfaces(self) -> dict[int, list[int]]:
        return _grouped((owner, base) for owner, base in self.table("InterfaceImpl"))

    @cached_property
    def type_parameters(self) -> dict[int, list[int]]:
        """By their owner: twice a type's number, or twice a method's and one."""
        return _grouped(
            (owner, number) for number, (_, _, owner, *_) in enumerate(self.table("GenericParam"), 1)
        )

    @cached_property
    def bounds(self) -> dict[int, list[int]]:
        return _grouped((owner, bound) for owner, bound in self.table("GenericParamConstraint"))

    @cached_property
    def accessors(self) -> dict[int, list[tuple[int, int]]]:
        """Each with its role, by their owner: twice an event's number, or twice a property's and one."""
        return _grouped((owner, (role, method)) for role, method, owner in self.table("MethodSemantics"))

    @cached_property
    def constants(self) -> dict[int, tuple[int, int]]:
        """The element type and the blob, by field."""
        return {
            owner >> 2: (kind & 0xFF, blob) for kind, owner, blob in self.table("Constant") if not owner & 3
        }

    @cached_property
    def _maps(self) -> dict[str, dict[int, int]]:
        return {
            table: {owner: number for number, (owner, _) in enumerate(self.table(f"{table}Map"), 1)}
            for table in ("Property", "Event")
        }

    # Attributes

    def attributes(self, tag: int, number: int) -> dict[str, list[Attribute]]:
        """Those from the namespaces under System, by simple name without "Attribute"."""
        found: dict[str, list[Attribute]] = {}
        for constructor, arguments in self._attributes.get(number << 5 | tag, ()):
            name, signature = self._attribute_class(constructor)
            found.setdefault(name, []).append((signature, self.blob(arguments)))
        return found

    def marked(self, tag: int, name: str) -> list[int]:
        """The rows of one table that have this attribute."""
        return [
            owner >> 5
            for owner, constructor, _ in self.table("CustomAttribute")
            if owner & 31 == tag and self._attribute_class(constructor)[0] == name
        ]

    @cached_property
    def _attributes(self) -> dict[int, list[tuple[int, int]]]:
        rows = self.table("CustomAttribute")
        return _grouped((owner, (constructor, arguments)) for owner, constructor, arguments in rows)

    def _class_of_constructor(self, coded: int) -> tuple[str, bytes]:
        number, tag = divmod(coded, 8)
        if tag == 2:
            key, signature = (
                self.key(self.owner_of(number) * 4),
                self.row("MethodDef", number)[METHOD_SIGNATURE],
            )
        else:
            parent, _, signature = self.row("MemberRef", number)
            key = self.key((parent >> 3) * 4 + (parent & 7)) if parent & 7 <= REFERRED else ""
        namespace, _, name = key.rpartition(".")
        is_known = namespace in _KNOWN_NAMESPACES
        return name.removesuffix("Attribute") if is_known else "", self.blob(signature)


COMPILER_SERVICES = "System.Runtime.CompilerServices"
_KNOWN_NAMESPACES = (
    "System",
    "System.Diagnostics",
    "System.Diagnostics.CodeAnalysis",
    "System.Reflection",
    COMPILER_SERVICES,
)
