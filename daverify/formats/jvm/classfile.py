"""One class file (JVMS 4), without its code."""

import re
import struct
from collections.abc import Callable, Iterator
from functools import cache, cached_property

from daverify.formats.containers import RefusedError
from daverify.formats.jvm import data
from daverify.formats.jvm.data import ClassData, FieldData, Formula, MethodData
from daverify.formats.jvm.signatures import OBJECT, Signature
from daverify.formats.library import CLASS_MAGIC

_ACCESS = data.PUBLIC | data.PROTECTED | data.PRIVATE
_FIELD_FLAGS = _ACCESS | data.STATIC | data.FINAL | data.ENUM_CONSTANT
_CLASS_FLAGS = _ACCESS | data.STATIC | data.FINAL | data.ABSTRACT
_METHOD_FLAGS = _CLASS_FLAGS | data.VARARGS
_TRANSITIVE, _BRIDGE, _INTERFACE, _SYNTHETIC, _ENUM = 0x20, 0x40, 0x200, 0x1000, 0x4000

_UTF8, _INTEGER, _FLOAT, _LONG, _DOUBLE, _STRING = 1, 3, 4, 5, 6, 8
# The bytes after each other tag of the constant pool.
_SIZES = {
    3: 4,
    4: 4,
    5: 8,
    6: 8,
    7: 2,
    8: 2,
    9: 4,
    10: 4,
    11: 4,
    12: 4,
    15: 3,
    16: 2,
    17: 4,
    18: 4,
    19: 2,
    20: 2,
}
_NUMBERS = {_INTEGER: ">i", _FLOAT: ">f", _LONG: ">q", _DOUBLE: ">d"}
_CONSTANT_TAGS = dict.fromkeys(("boolean", "byte", "char", "short", "int"), _INTEGER) | {
    "float": _FLOAT,
    "long": _LONG,
    "double": _DOUBLE,
    "java.lang/String": _STRING,
}
_NESTING_DOLLAR = re.compile(r"(?<=[^$])\$(?=[^$\d])")
_LONGEST_NAME = 1_000

# The offset of each attribute's content, by its name.
_Attributes = dict[str, int]
# The flags, the name, the descriptor and the attributes of a field or a method.
_Member = tuple[int, str, str, _Attributes]


class ClassFile:
    """`name` is the internal one: "java/util/Map$Entry"."""

    def __init__(self, content: bytes) -> None:
        if not content.startswith(CLASS_MAGIC):
            raise RefusedError("the library is damaged: this is not a class file")
        self._content = content
        self._text = cache(self._decode)
        self._spell = cache(self._spelling)
        self._at = 8
        self._pool = self._read_pool()
        self._flags, self.name = self._next(), self._name(self._next())
        supertypes = [self._next(), *self._list()]
        self._supertypes = [self._name(index) for index in supertypes if index]
        self._fields, self._methods = self._read_members(), self._read_members()
        self._attributes = self._read_attributes()
        if self._at > len(content):
            raise RefusedError("the library is damaged: the class is cut short")

    @property
    def is_top_level(self) -> bool:
        return self.name not in self._nesting

    def describe(self, load: Callable[[str], "ClassFile | None"]) -> ClassData:
        """`load` gives the member classes, by their internal names."""
        flags = self._flags if self.is_top_level else self._nesting[self.name][2]
        if signature := self._signature(self._attributes):
            generic, supertypes = Signature(signature, self._spell).of_class()
        else:
            generic, supertypes = (), [self._spell(name) for name in self._supertypes]
        components = self._components()
        kind = "interface" if flags & _INTERFACE else "class" if components is None else "record"
        if flags & _ENUM and self._supertypes[:1] == ["java/lang/Enum"]:
            kind = "enum"
        members = {}
        for name, (outer, simple, member_flags) in self._nesting.items():
            is_member = outer == self.name and name == f"{outer}${simple}" and not member_flags & _SYNTHETIC
            if is_member and (member := load(name)):
                members[simple] = member.describe(load)
        is_inner = not self.is_top_level and not flags & data.STATIC
        return (
            flags & _CLASS_FLAGS,
            kind,
            generic,
            tuple(name for name in supertypes if name != OBJECT),
            dict(self._described_fields()),
            self._described_methods(hidden_parameters=int(is_inner)),
            members,
            components or (),
        )

    def module(self) -> tuple[str, list[str], list[str]]:
        """Of `module-info`: the name, the packages that it exports to all, and its transitive needs."""
        self._at = self._attributes["Module"]
        name = self._name(self._next())
        self._at += 4
        required = [(self._next(), self._next(), self._next()) for _ in range(self._next())]
        exported = [(self._next(), self._next(), self._list()) for _ in range(self._next())]
        return (
            name,
            sorted(self._name(package).replace("/", ".") for package, _, to in exported if not to),
            sorted(self._name(module) for module, flags, _ in required if flags & _TRANSITIVE),
        )

    # Declarations

    def _described_fields(self) -> Iterator[tuple[str, FieldData]]:
        read = cache(lambda text: Signature(text, self._spell).type())
        for flags, name, descriptor, attributes in self._fields:
            if not flags & _SYNTHETIC and "Synthetic" not in attributes:
                declared = read(self._signature(attributes) or descriptor)
                is_constant = flags & data.FINAL and "ConstantValue" in attributes
                value = self._constant(declared, attributes["ConstantValue"]) if is_constant else None
                yield name, (flags & _FIELD_FLAGS, declared, value)

    def _described_methods(self, hidden_parameters: int) -> dict[str, list[MethodData]]:
        read = cache(lambda text: Signature(text, self._spell).of_method())
        methods: dict[str, list[MethodData]] = {}
        for flags, name, descriptor, attributes in self._methods:
            if (
                flags & (data.PRIVATE | _BRIDGE | _SYNTHETIC)
                or name == "<clinit>"
                or "Synthetic" in attributes
            ):
                continue
            signature = self._signature(attributes)
            generic, parameters, result = read(signature or descriptor)
            if name == data.CONSTRUCTOR and not signature:  # A signature has only the written parameters.
                parameters = parameters[hidden_parameters:]
            if not parameters or not parameters[-1].endswith("[]"):
                flags &= ~data.VARARGS
            methods.setdefault(name, []).append((flags & _METHOD_FLAGS, generic, parameters, result))
        return methods

    def _constant(self, declared: str, offset: int) -> Formula | None:
        if declared not in _CONSTANT_TAGS:
            return None
        at = self._pool[self._number(offset)]
        tag = self._content[at]
        if tag != _CONSTANT_TAGS[declared]:
            raise ValueError("a constant does not have its field's type")
        if tag == _STRING:
            return (("String", self._text(self._number(at + 1))),)
        return ((declared, repr(struct.unpack_from(_NUMBERS[tag], self._content, at + 1)[0])),)

    def _components(self) -> tuple[str, ...] | None:
        if "Record" not in self._attributes:
            return None
        self._at = self._attributes["Record"]
        names = []
        for _ in range(self._next()):
            names.append(self._text(self._next()))
            self._next()
            self._read_attributes()
        return tuple(names)

    def _signature(self, attributes: _Attributes) -> str | None:
        return self._text(self._number(attributes["Signature"])) if "Signature" in attributes else None

    # Names

    @cached_property
    def _nesting(self) -> dict[str, tuple[str, str, int]]:
        """For each nested class that this one mentions: the class around it, its simple name, its flags."""
        if (at := self._attributes.get("InnerClasses")) is None:
            return {}
        rows = struct.iter_unpack(">4H", self._content[at + 2 : at + 2 + 8 * self._number(at)])
        return {
            self._name(inner): (self._name(outer) if outer else "", self._text(name) if name else "", flags)
            for inner, outer, name, flags in rows
        }

    def _spelling(self, internal: str) -> str:
        outer, simple, _ = self._nesting.get(internal, ("", "", 0))
        if outer and simple and len(outer) + len(simple) < len(internal):
            return f"{self._spell(outer)}.{simple}"
        if len(internal) > _LONGEST_NAME:
            raise RefusedError(f"a class has a name of more than {_LONGEST_NAME:,} characters")
        package, _, name = internal.rpartition("/")
        if "$" in name and name[0] != "$" and internal != self.name:
            name = _NESTING_DOLLAR.sub(".", name)  # Some compilers do not list the classes in signatures.
        return f"{package.replace('/', '.')}/{name}"

    def _name(self, index: int) -> str:
        """That of a class, a package or a module in the pool."""
        return self._text(self._number(self._pool[index] + 1))

    def _decode(self, index: int) -> str:
        at = self._pool[index]
        if self._content[at] != _UTF8:
            raise ValueError("a name is not text")
        encoded = self._content[at + 3 : at + 3 + self._number(at + 1)]
        return encoded.replace(b"\xc0\x80", b"\0").decode("utf-8", "surrogatepass")

    # The layout

    def _read_pool(self) -> list[int]:
        """The offset of each constant's tag."""
        content, count = self._content, self._next()
        at, offsets = self._at, [0]
        while len(offsets) < count:
            offsets.append(at)
            tag = content[at]
            if tag == _UTF8:
                at += 3 + (content[at + 1] << 8 | content[at + 2])
            else:
                at += 1 + _SIZES[tag]
                if tag in (_LONG, _DOUBLE):
                    offsets.append(0)
        self._at = at
        return offsets

    def _read_members(self) -> list[_Member]:
        return [
            (self._next(), self._text(self._next()), self._text(self._next()), self._read_attributes())
            for _ in range(self._next())
        ]

    def _read_attributes(self) -> _Attributes:
        attributes = {}
        for _ in range(self._next()):
            name, size = struct.unpack_from(">HI", self._content, self._at)
            attributes[self._text(name)] = self._at + 6
            self._at += 6 + size
        return attributes

    def _list(self) -> list[int]:
        return [self._next() for _ in range(self._next())]

    def _next(self) -> int:
        self._at += 2
        return self._number(self._at - 2)

    def _number(self, at: int) -> int:
        return self._content[at] << 8 | self._content[at + 1]
