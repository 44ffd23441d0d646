"""The types of every language, as far as an analysis can tell their values apart."""

from collections.abc import Hashable
from typing import Literal, NamedTuple

# The width of a boolean. Any other width is that of a bit-vector.
BOOLEAN = 0
LENGTH_WIDTH, SIZED_WIDTH = 31, 48
# A longer one may not fit into memory.
LONGEST_ARRAY = 1 << 20
_LONGEST_STRING = 200


class Kind(NamedTuple):
    """A boolean, an integer, a char and an enum have a number of `width` bits.

    So has a `sized` value, which is a string or an array: its low bits are the length, and the others tell
    apart strings of one length. The other sorts have no number. Whether an `unknown` one is null is known
    only if it is `nullable`. `type` is the front end's own, and the same whether or not it can be null.
    """

    sort: Literal[
        "boolean", "integer", "char", "enum", "sized", "reference", "real", "null", "tuple", "unknown"
    ]
    name: str = ""
    width: int | None = None
    signed: bool = False
    nullable: bool = False
    members: tuple[tuple[str, int], ...] = ()
    type: Hashable = None
    # An enum that has no values but its members.
    is_closed: bool = False

    @property
    def is_reference(self) -> bool:
        return self.sort in ("sized", "reference")

    @property
    def is_numeric(self) -> bool:
        return self.sort in ("integer", "char", "real")

    @property
    def is_simple(self) -> bool:
        """Turning it into text runs no code of the user's."""
        return self.is_numeric or self.sort in ("boolean", "null") or self.is_string

    @property
    def is_string(self) -> bool:
        return self.sort == "sized" and self.name == "string"


UNKNOWN = Kind("unknown")
NULL = Kind("null", nullable=True)
BOOL = Kind("boolean", "bool", BOOLEAN)
CHAR = Kind("char", "char", 16)
INT = Kind("integer", "int", 32, True)
LONG = Kind("integer", "long", 64, True)
REAL = Kind("real")
ARRAY = Kind("sized", "", SIZED_WIDTH, nullable=True)
STRING = ARRAY._replace(name="string")
REFERENCE = Kind("reference", nullable=True)
OBJECT = REFERENCE._replace(name="object")


def signed(value: int, width: int) -> int:
    return value - (value >> (width - 1) << width)


def character_text(value: int) -> str:
    """It reads the same in both languages. Java would take `\\u000a` for a line break."""
    escaped = {0: "\\0", 10: "\\n", 13: "\\r", 39: "\\'", 92: "\\\\"}.get(value)
    return f"'{escaped or chr(value)}'" if escaped or 32 <= value < 127 else f"'\\u{value:04x}'"


def sized_text(kind: Kind, written: str, length: int) -> str | None:
    if kind.is_string:
        return f'"{"a" * length}"' if length <= _LONGEST_STRING else None
    return f"new {written.removesuffix('[]')}[{length}]" if length <= LONGEST_ARRAY else None
