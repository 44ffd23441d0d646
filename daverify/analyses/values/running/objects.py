"""The values of a run.

Null is None, and a string is a `str` of UTF-16 units. The class of a number is its type, so boxing it changes
nothing. Everything else is an `Object`.
"""

from collections.abc import Callable, Sequence
from typing import Any

from daverify.ir.kinds import Kind
from daverify.ir.operations import Span

Value = Any


class _Marker:
    def __init__(self, name: str) -> None:
        self._name = name

    def __repr__(self) -> str:
        return self._name


# Any value. A run that branches on it has to succeed both ways.
UNKNOWN = _Marker("UNKNOWN")
# In a variable that nothing has stored into.
UNASSIGNED = _Marker("UNASSIGNED")
# The default value of a type that only the caller knows.
DEFAULT = _Marker("DEFAULT")


class StuckError(Exception):
    """The run cannot be followed further. `at` is where it stands in the method that is asked about."""

    at: Span | None = None


class ThrownError(Exception):
    """An exception of the program's."""

    def __init__(self, exception: "Instance") -> None:
        super().__init__()
        self.exception = exception
        self.has_passed_finally = self.is_told = False


class EndError(Exception):
    """The run is over: the program exits, or all faults are found."""


class Char(int):
    pass


class SByte(int):
    pass


class Byte(int):
    pass


class Short(int):
    pass


class UShort(int):
    pass


class UInt(int):
    pass


class Long(int):
    pass


class ULong(int):
    pass


class Float(float):
    pass


class Enumerated(int):
    """A value of a C# enum."""

    kind: Kind


class Object:
    """`state` is all of it that can change. `family` is the class of a library whose models serve it.

    One that a class's initialiser has made `is_shared` by all runs, and has that class as its `maker`.
    An input has the `path` of its recipe.
    If it `is_bound`, its class is not known, and `kind` is one above that.
    """

    is_shared = is_struct = is_bound = False
    path: tuple[int, ...] | None = None
    family = maker = ""

    def __init__(self, kind: Kind, state: Any, family: str = "") -> None:
        self.kind = kind
        self.state = state
        self.family = family


class Instance(Object):
    """Its state has the fields that were stored into. The others of one that `is_opaque` are not known.

    `key` is its class. A local class keeps the `cells` around it, and an enum's constant has an `ordinal`.
    """

    is_opaque = False
    ordinal: int | None = None
    cells: "dict[object, Cell] | None" = None

    def __init__(self, kind: Kind, key: str = "") -> None:
        super().__init__(kind, {})
        self.key = key or kind.key
        self.is_struct = kind.is_struct or kind.sort == "tuple"


class Array(Object):
    state: list[Value]


class Closure(Object):
    """`call` takes a run and the arguments. `state` has what it has captured."""

    def __init__(self, kind: Kind, call: Callable[[Any, Sequence[Value]], Value], state: list[Value]) -> None:
        super().__init__(kind, state)
        self.call = call


class Reference:
    """A variable, a field, an element or a property, once all that leads to it is evaluated."""

    def get(self) -> Value:
        raise NotImplementedError

    def set(self, value: Value) -> None:
        raise NotImplementedError


class Cell(Reference):
    """A local. `assigned` has the bits of its variables that were stored into, or -1 for all."""

    __slots__ = ("assigned", "is_shared", "value")

    def __init__(self, value: Value = UNASSIGNED, assigned: int = -1) -> None:
        self.value = value
        self.assigned = assigned
        self.is_shared = False

    def get(self) -> Value:
        return self.value

    def set(self, value: Value) -> None:
        if self.is_shared:
            raise StuckError("a local that a static initialiser has captured is changed")
        self.value = value


def opaque(kind: Kind) -> Instance:
    made = Instance(kind)
    made.is_opaque = True
    return made


def copied(value: Value) -> Value:
    """A struct is copied, and all else stays as it is."""
    if not (isinstance(value, Instance) and value.is_struct):
        return value
    copy = Instance(value.kind, value.key)
    copy.state = {name: copied(each) for name, each in value.state.items()}
    copy.is_opaque, copy.path, copy.family = value.is_opaque, value.path, value.family
    return copy


def share(root: Value, maker: str) -> None:
    pending = [root]
    while pending:
        each = pending.pop()
        if isinstance(each, Object | Cell) and not each.is_shared:
            each.is_shared = True
            if isinstance(each, Cell):
                pending.append(each.value)
            else:
                each.maker = maker
                pending += each.state, getattr(each, "cells", None)
        elif isinstance(each, dict | list | tuple):
            pending += each.values() if isinstance(each, dict) else each


def units(text: str) -> str:
    """With each character beyond the basic plane as its two surrogates."""
    if text.isascii():
        return text
    data = text.encode("utf-16-le", "surrogatepass")
    return "".join(chr(data[at] | data[at + 1] << 8) for at in range(0, len(data), 2))
