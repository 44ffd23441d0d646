"""Signatures (ECMA-335 II.23.2), as the plain types that `assemblies` describes."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from daverify.formats.assembly.metadata import SPECIFIED, Metadata, compressed
from daverify.formats.containers import RefusedError

Type = str | list[Any]

# A small file can spell out a huge type, by mentioning one part many times.
MOST_PARTS = 2_000_000
_ELEMENTS = (
    "void Void 1, bool Boolean 2, char Char 3, sbyte SByte 4, byte Byte 5, short Int16 6, ushort UInt16 7, "
    "int Int32 8, uint UInt32 9, long Int64 10, ulong UInt64 11, float Single 12, double Double 13, "
    "string String 14, nint IntPtr 24, nuint UIntPtr 25, object Object 28, decimal Decimal -1"
)
KEYWORD_OF_ELEMENT = {int(code): f"!{word}" for word, _, code in map(str.split, _ELEMENTS.split(","))}
_KEYWORD_OF_KEY = {f"System.{name}": f"!{word}" for word, name, _ in map(str.split, _ELEMENTS.split(","))}
VALUE_TYPE, CLASS = 0x11, 0x12
_POINTER, _BY_REFERENCE, _TYPE_PARAMETER, _ARRAY = 0x0F, 0x10, 0x13, 0x14
_INSTANCE, _TYPED_REFERENCE = 0x15, 0x16
_FUNCTION, _OBJECT, _VECTOR, _METHOD_PARAMETER, _SENTINEL = 0x1B, 0x1C, 0x1D, 0x1E, 0x41
_CUSTOM_MODIFIERS = (0x1F, 0x20)
_GENERIC, _VARIADIC = 0x10, 5
_TUPLE_WIDTH = 7


class Generics(NamedTuple):
    """The names of the type parameters in scope. A signature has only their numbers."""

    of_type: Sequence[str] = ()
    of_method: Sequence[str] = ()


class Budget:
    """Shared by all the signatures of one top-level type. `value_types` are the keys met as such."""

    def __init__(self) -> None:
        self.parts = MOST_PARTS
        self.value_types: set[str] = set()

    def spend(self, parts: int = 1) -> None:
        self.parts -= parts
        if self.parts < 0:
            raise RefusedError(f"its declaration has more than {MOST_PARTS:,} parts")


def named(key: str) -> Type:
    return _KEYWORD_OF_KEY.get(key) or ["@", key]


class Signature:
    """Reads one from left to right."""

    def __init__(self, metadata: Metadata, data: bytes, generics: Generics, budget: Budget) -> None:
        self._metadata = metadata
        self._data = data
        self._generics = generics
        self._budget = budget
        self._at = 0
        self._dynamic: Iterator[bool] = iter(())

    def header(self) -> tuple[int, bool]:
        """Of a method or a property: the number of parameters, and whether `__arglist` follows them."""
        convention = self.number()
        if convention & _GENERIC:
            self.number()
        return self.number(), convention & 0xF == _VARIADIC

    def slot(self, dynamic: Sequence[bool] = (), labels: Sequence[str | None] = ()) -> tuple[Type, bool]:
        """The type of a field, a result or a parameter, and whether it is a reference to a variable.

        Attributes say which `object` is `dynamic`, and what the elements of tuples are called.
        """
        self._dynamic = iter(dynamic)
        self._skip_modifiers()
        is_reference = self._data[self._at] == _BY_REFERENCE
        found = self.type()
        return _labelled(found, iter(labels)) if labels else found, is_reference

    def token(self, coded: int) -> Type:
        """The type that a TypeDefOrRef index stands for."""
        if coded & 3 != SPECIFIED:
            return named(self._metadata.key(coded))
        data = self._metadata.blob(self._metadata.row("TypeSpec", coded >> 2)[0])
        return Signature(self._metadata, data, self._generics, self._budget).type()

    def type(self) -> Type:
        self._budget.spend()
        self._skip_modifiers()
        is_dynamic = next(self._dynamic, False)
        element = self.number()
        if element in KEYWORD_OF_ELEMENT:
            return "!dynamic" if element == _OBJECT and is_dynamic else KEYWORD_OF_ELEMENT[element]
        if element in (CLASS, VALUE_TYPE):
            coded = self.number()
            if element == VALUE_TYPE:
                self._budget.value_types.add(self._metadata.key(coded))
            return self.token(coded)
        if element == _INSTANCE:
            is_value, key = self.number() == VALUE_TYPE, self._metadata.key(self.number())
            if is_value:
                self._budget.value_types.add(key)
            return ["@", key, *[self.type() for _ in range(self.number())]]
        if element == _TYPE_PARAMETER:
            return self._generics.of_type[self.number()]
        if element == _METHOD_PARAMETER:
            return self._generics.of_method[self.number()]
        if element == _VECTOR:
            return ["[", 1, self.type()]
        if element in (_BY_REFERENCE, _SENTINEL):
            return self.type()
        return self._rare_type(element)

    def _rare_type(self, element: int) -> Type:
        if element == _POINTER:
            return ["*", self.type()]
        if element == _ARRAY:
            inner, rank = self.type(), self.number()
            for _ in ("sizes", "lower bounds"):
                count = self.number()
                self._budget.spend(count)
                for _ in range(count):
                    self.number()
            return ["[", rank, inner]
        if element == _FUNCTION:
            for _ in range(self.header()[0] + 1):
                self.type()
            return ["*", "!void"]
        if element == _TYPED_REFERENCE:
            return named("System.TypedReference")
        raise ValueError(f"a signature has the unknown element {element}")

    def _skip_modifiers(self) -> None:
        while self._data[self._at] in _CUSTOM_MODIFIERS:
            self._budget.spend()
            self._at += 1
            self.number()
            next(self._dynamic, None)

    def number(self) -> int:
        value, self._at = compressed(self._data, self._at)
        return value


def _is_tuple(of: Type) -> bool:
    return isinstance(of, list) and of[0] == "@" and len(of) > 2 and of[1].startswith("System.ValueTuple`")


def _width(of: list[Any]) -> int:
    has_rest = len(of) - 2 > _TUPLE_WIDTH and _is_tuple(of[-1])
    return _TUPLE_WIDTH + _width(of[-1]) if has_rest else len(of) - 2


def _labelled(of: Type, labels: Iterator[str | None]) -> Type:
    """Each tuple takes its labels before those inside it do. So does the rest of a long one, for nothing."""
    if isinstance(of, str):
        return of
    start = 1 if of[0] == "*" else 2
    own = [next(labels, None) for _ in range(_width(of))] if _is_tuple(of) else []
    inside = [_labelled(each, labels) for each in of[start:]]
    if not own:
        return [*of[:start], *inside]
    if len(own) > len(inside) or (len(inside) > _TUPLE_WIDTH and _is_tuple(of[-1])):
        inside[-1:] = inside[-1][2:]
    return ["(", own, *inside]
