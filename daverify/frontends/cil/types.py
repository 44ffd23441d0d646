"""Types as signatures spell them (ECMA-335 II.23.2), with the names that ILAsm gives them.

The reader in `formats` gives types as C# sees them. This one keeps what IL needs: whether a type is a value
or an address, and in which module its name is to be looked up.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from daverify.formats.assembly.metadata import SPECIFIED, Metadata, compressed
from daverify.formats.containers import RefusedError

# A token does not say whether a "named" type is a class or a value.
Kind = Literal["primitive", "object", "value", "named", "address", "variable"]
# The sizes that are not a number of bytes on every machine.
NATIVE, REFERENCE = -1, -2
# Whether each says that two strings are equal.
STRING_COMPARISONS = {"System.String.op_Equality": True, "System.String.op_Inequality": False}
NULLABLE = "System.Nullable`1"
_LONGEST_TYPE = 20_000


class Type(NamedTuple):
    """Two types are the same if their `text` is. `form` is the name, or the text with {} for each part.

    A type that has a name was met in the metadata `home`, as the TypeDefOrRef index `coded`.
    """

    text: str
    kind: Kind
    form: str = ""
    parts: tuple["Type", ...] = ()
    size: int = 0
    home: Metadata | None = None
    coded: int = 0

    @property
    def is_byref(self) -> bool:
        return self.form == "{}&" and self.kind == "address"


class Signature(NamedTuple):
    """`parameters` lack `this`. `declared` counts those before the extra arguments of a `vararg` call."""

    has_this: bool
    type_parameters: int
    result: Type
    parameters: tuple[Type, ...]
    declared: int

    def key(self) -> tuple[object, ...]:
        texts = [each.text for each in self.parameters[: self.declared]]
        return self.has_this, self.type_parameters, self.result.text, *texts


_ELEMENTS = (
    (0x01, "void", "Void", 0),
    (0x02, "bool", "Boolean", 1),
    (0x03, "char", "Char", 2),
    (0x04, "int8", "SByte", 1),
    (0x05, "uint8", "Byte", 1),
    (0x06, "int16", "Int16", 2),
    (0x07, "uint16", "UInt16", 2),
    (0x08, "int32", "Int32", 4),
    (0x09, "uint32", "UInt32", 4),
    (0x0A, "int64", "Int64", 8),
    (0x0B, "uint64", "UInt64", 8),
    (0x0C, "float32", "Single", 4),
    (0x0D, "float64", "Double", 8),
    (0x0E, "string", "String", REFERENCE),
    (0x16, "typedref", "TypedReference", 0),
    (0x18, "native int", "IntPtr", NATIVE),
    (0x19, "native uint", "UIntPtr", NATIVE),
    (0x1C, "object", "Object", REFERENCE),
)
_BY_ELEMENT = {
    code: Type(text, "object" if size == REFERENCE else "primitive", f"System.{name}", (), size)
    for code, text, name, size in _ELEMENTS
}
_BY_NAME = {each.form: each for each in _BY_ELEMENT.values()}
BUILT_IN = {each.text: each for each in _BY_ELEMENT.values()}
VOID = BUILT_IN["void"]
# What the variants of `ldind`, `ldelem` and `conv` stand for.
OF_SUFFIX = {
    suffix: BUILT_IN[text]
    for suffix, text in zip(
        ("i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "r4", "r8", "i", "u", "ref"),
        [*[text for _, text, _, _ in _ELEMENTS[3:13]], "native int", "native uint", "object"],
        strict=True,
    )
}
_POINTER, _BYREF, _VALUE, _CLASS, _OF_TYPE, _ARRAY, _INSTANCE = range(0x0F, 0x16)
_FUNCTION, _VECTOR, _OF_METHOD, _SENTINEL = 0x1B, 0x1D, 0x1E, 0x41
_MODIFIERS, _PINNED = (0x1F, 0x20), 0x45
_GENERIC, _HAS_THIS, _EXPLICIT_THIS = 0x10, 0x20, 0x40


def variable(text: str) -> Type:
    return Type(text, "variable")


def composed(pattern: Type, parts: Sequence[Type]) -> Type:
    texts = [each.text for each in parts]
    text = f"{pattern.form}<{', '.join(texts)}>" if pattern.home else pattern.form.format(*texts)
    if len(text) > _LONGEST_TYPE:
        raise RefusedError(f"a type's name has more than {_LONGEST_TYPE:,} characters")
    return pattern._replace(text=text, parts=tuple(parts))


def byref(of: Type) -> Type:
    return composed(Type("", "address", "{}&", (), NATIVE), [of])


def substituted(of: Type, of_type: Sequence[Type], of_method: Sequence[Type] = ()) -> Type:
    """With these arguments for `!0` and for `!!0`."""
    if "!" not in of.text:
        return of
    if of.kind == "variable":
        arguments, number = of_method if of.text.startswith("!!") else of_type, int(of.text.lstrip("!"))
        return arguments[number] if number < len(arguments) else of
    return composed(of, [substituted(each, of_type, of_method) for each in of.parts]) if of.parts else of


def named(metadata: Metadata, coded: int, kind: Kind = "named") -> Type:
    """The type that a TypeDefOrRef index stands for."""
    if coded & 3 == SPECIFIED:
        return Reader(metadata, metadata.row("TypeSpec", coded >> 2)[0]).type()
    key = metadata.key(coded)
    if known := _BY_NAME.get(key):
        return known._replace(home=metadata, coded=coded)
    return Type(key, kind, key, (), REFERENCE if kind == "object" else 0, metadata, coded)


class Reader:
    """Reads one signature from left to right."""

    def __init__(self, metadata: Metadata, blob: int) -> None:
        self._metadata = metadata
        self._data = metadata.blob(blob)
        self._at = 0

    def _number(self) -> int:
        value, self._at = compressed(self._data, self._at)
        return value

    def field(self) -> Type:
        self._number()
        return self.type()

    def types(self) -> tuple[Type, ...]:
        """The locals of a method, or the arguments of a generic one."""
        self._number()
        return tuple([self.type() for _ in range(self._number())])

    def method(self) -> Signature:
        convention = self._number()
        generic = self._number() if convention & _GENERIC else 0
        declared = count = self._number()
        result, parameters = self.type(), []
        for place in range(count):
            if self._data[self._at] == _SENTINEL:
                declared, self._at = place, self._at + 1
            parameters.append(self.type())
        has_this = convention & (_HAS_THIS | _EXPLICIT_THIS) == _HAS_THIS
        return Signature(has_this, generic, result, tuple(parameters), declared)

    def type(self) -> Type:
        while (element := self._number()) in _MODIFIERS or element == _PINNED:
            if element != _PINNED:
                self._number()
        if known := _BY_ELEMENT.get(element):
            return known
        if element in (_VALUE, _CLASS):
            if (coded := self._number()) & 3 >= SPECIFIED:
                raise ValueError("a signature names another signature")
            return named(self._metadata, coded, "value" if element == _VALUE else "object")
        if element == _INSTANCE:
            if not (generic := self.type()).home:
                raise ValueError("a generic type has no name")
            return composed(generic, [self.type() for _ in range(self._number())])
        if element in (_OF_TYPE, _OF_METHOD):
            return variable(f"{'!' if element == _OF_TYPE else '!!'}{self._number()}")
        if element == _BYREF:
            return byref(self.type())
        if element == _POINTER:
            return composed(Type("", "address", "{}*", (), NATIVE), [self.type()])
        if element in (_VECTOR, _ARRAY):
            inner = self.type()
            shape = self._array_shape() if element == _ARRAY else ""
            return composed(Type("", "object", f"{{}}[{shape}]", (), REFERENCE), [inner])
        if element == _FUNCTION:
            _, _, result, parameters, _ = self.method()
            form = f"method {{}}*({', '.join(['{}'] * len(parameters))})"
            return composed(Type("", "primitive", form, (), NATIVE), [result, *parameters])
        raise ValueError(f"a signature has the unknown element {element}")

    def _array_shape(self) -> str:
        rank = min(self._number(), _LONGEST_TYPE)
        for _ in ("sizes", "lower bounds"):
            for _ in range(self._number()):
                self._number()
        return "," * (rank - 1) or "..."
