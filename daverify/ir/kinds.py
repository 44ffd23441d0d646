"""The types of every language, as far as an analysis can tell their values apart."""

from collections.abc import Hashable
from decimal import Decimal
from typing import Literal, NamedTuple

# The width of a boolean. Any other width is that of a bit-vector.
BOOLEAN = 0
LENGTH_WIDTH, SIZED_WIDTH = 31, 48
# A longer one may not fit into memory.
LONGEST_ARRAY = 1 << 20


class Kind(NamedTuple):
    """A boolean, an integer, a char and an enum have a number of `width` bits.

    So has a `sized` value, which is a string or an array: its low bits are the length, and the others tell
    apart those of one length. Whether an `unknown` one is null is known only if it is `nullable`. `type` is
    the front end's own, and the same whether or not it can be null.
    """

    sort: Literal[
        "boolean",
        "integer",
        "char",
        "enum",
        "sized",
        "reference",
        "real",
        "decimal",
        "null",
        "tuple",
        "unknown",
    ]
    name: str = ""
    width: int | None = None
    signed: bool = False
    nullable: bool = False
    members: tuple[tuple[str, int], ...] = ()
    type: Hashable = None
    # An enum that has no values but its members.
    is_closed: bool = False
    # Its class, as `ir.links` names it. An array and a type parameter have none.
    key: str = ""
    # Its type arguments, or the type of its elements.
    arguments: "tuple[Kind, ...]" = ()
    is_struct: bool = False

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
    def is_array(self) -> bool:
        return self.sort == "sized" and not self.is_string

    @property
    def is_string(self) -> bool:
        return self.sort == "sized" and self.name == "string"


class TypeArguments(NamedTuple):
    """What the type parameters of a class and of its method stand for. Java's runs have none."""

    of_class: tuple[Kind, ...] = ()
    of_method: tuple[Kind, ...] = ()


class Constant(NamedTuple):
    """A boolean, a char and an enum's member are integers. None is null."""

    value: int | float | Decimal | str | None


NOT_GENERIC = TypeArguments()
UNKNOWN = Kind("unknown")
NULL = Kind("null", nullable=True)
BOOL = Kind("boolean", "bool", BOOLEAN)
CHAR = Kind("char", "char", 16)
INT = Kind("integer", "int", 32, True)
LONG = Kind("integer", "long", 64, True)
FLOAT, DOUBLE = Kind("real", "float"), Kind("real", "double")
ARRAY = Kind("sized", "", SIZED_WIDTH, nullable=True)
STRING = ARRAY._replace(name="string")
REFERENCE = Kind("reference", nullable=True)
OBJECT = REFERENCE._replace(name="object")


def signed(value: int, width: int) -> int:
    return value - (value >> (width - 1) << width)
