"""An assembly's types and methods, and what its tokens name, in it or in another assembly."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from daverify.formats.assembly.bodies import Body, read_body
from daverify.formats.assembly.image import Image
from daverify.formats.assembly.metadata import (
    COMPILER_SERVICES,
    DEFINED,
    ON_METHOD,
    ON_TYPE,
    REFERRED,
    SPECIFIED,
    TYPE_BASE,
    TYPE_FLAGS,
    Metadata,
)
from daverify.frontends.cil.types import (
    Reader,
    Signature,
    Type,
    byref,
    composed,
    named,
    substituted,
    variable,
)
from daverify.ir.doubt import Doubt

# The first byte of a token says which table its row is in.
_TYPE_TAGS = {0x02: DEFINED, 0x01: REFERRED, 0x1B: SPECIFIED}
FIELD, METHOD, MEMBER, SIGNATURE, INSTANTIATION = 0x04, 0x06, 0x0A, 0x11, 0x2B
_FINAL, _VIRTUAL, _ABSTRACT, _SPECIAL_NAME, _SEALED = 0x20, 0x40, 0x400, 0x800, 0x100
_CODE_TYPE, _RUNTIME, _INTERNAL_CALL = 0x3, 0x3, 0x1000
_IN, _OUT = 0x1, 0x2
_MOST_LINKS = 64


class Modules:
    """The assemblies that one can refer to. `read` gives the bytes of one by its name, if it is at hand."""

    def __init__(self, read: Callable[[str], bytes | None]) -> None:
        self._read = read
        self._by_name: dict[str, Module | None] = {}
        self._by_data: dict[bytes, Module] = {}
        self._by_metadata: dict[Metadata, Module] = {}

    def add(self, data: bytes) -> "Module":
        if data not in self._by_data:
            self._by_data[data] = module = Module(data, self)
            self._by_metadata[module.metadata] = module
        return self._by_data[data]

    def named(self, name: str) -> "Module | None":
        if (key := name.lower()) not in self._by_name:
            data = self._read(key)
            self._by_name[key] = None if data is None else self.add(data)
        return self._by_name[key]

    def definition(self, of: Type) -> "TypeDefinition | Doubt":
        return self._by_metadata[of.home].resolve(of.coded) if of.home else Doubt(of.text)


class TypeDefinition(NamedTuple):
    module: "Module"
    row: int

    @property
    def key(self) -> str:
        return self.module.metadata.key(self.row * 4)

    @property
    def flags(self) -> int:
        return self.module.metadata.row("TypeDef", self.row)[TYPE_FLAGS]

    @property
    def base(self) -> Type | None:
        coded = self.module.metadata.row("TypeDef", self.row)[TYPE_BASE]
        return named(self.module.metadata, coded) if coded else None

    @property
    def is_value(self) -> bool:
        metadata = self.module.metadata
        base = metadata.row("TypeDef", self.row)[TYPE_BASE]
        is_derived = base > 0 and metadata.key(base) in ("System.ValueType", "System.Enum")
        return is_derived and self.key != "System.Enum"

    def has(self, attribute: str) -> bool:
        return attribute in self.module.metadata.attributes(ON_TYPE, self.row)

    def interfaces(self) -> list[Type]:
        metadata = self.module.metadata
        return [named(metadata, coded) for coded in metadata.interfaces.get(self.row, ())]

    @property
    def is_async_machine(self) -> bool:
        return f"{COMPILER_SERVICES}.IAsyncStateMachine" in [each.text for each in self.interfaces()]

    def as_type(self) -> Type:
        """As its own methods see it."""
        metadata = self.module.metadata
        plain = named(metadata, self.row * 4, "value" if self.is_value else "object")
        count = len(metadata.type_parameters.get(self.row * 2, ()))
        return composed(plain, [variable(f"!{each}") for each in range(count)]) if count else plain


class Definition:
    """A method. There is one object for each, so it can be a key."""

    def __init__(self, module: "Module", row: int) -> None:
        self.module = module
        self.row = row
        self._address, self._implementation, self._flags, name, self._blob, _ = module.metadata.row(
            "MethodDef", row
        )
        self.name = module.metadata.text(name)

    @cached_property
    def owner(self) -> TypeDefinition:
        return TypeDefinition(self.module, self.module.metadata.owner_of(self.row))

    @property
    def signature(self) -> Signature:
        return self.module.signature(self._blob)

    @property
    def has_body(self) -> bool:
        return self._address != 0 and not self._implementation & (_CODE_TYPE | _INTERNAL_CALL)

    @property
    def is_abstract(self) -> bool:
        return bool(self._flags & _ABSTRACT)

    @property
    def is_virtual(self) -> bool:
        return bool(self._flags & _VIRTUAL)

    @property
    def is_overridable(self) -> bool:
        return self._flags & (_VIRTUAL | _FINAL) == _VIRTUAL and not self.owner.flags & _SEALED

    @property
    def is_of_delegate(self) -> bool:
        return self._implementation & _CODE_TYPE == _RUNTIME

    @property
    def is_special(self) -> bool:
        """An accessor, an operator or a constructor."""
        return bool(self._flags & _SPECIAL_NAME)

    @property
    def is_intrinsic(self) -> bool:
        """Whether the runtime may put other code in its place."""
        outer = TypeDefinition(self.module, self.module.metadata.outer.get(self.owner.row, self.owner.row))
        return self.has("Intrinsic") or self.owner.has("Intrinsic") or outer.has("Intrinsic")

    @property
    def is_generated(self) -> bool:
        return self.has("CompilerGenerated") or self.owner.has("CompilerGenerated")

    def has(self, attribute: str) -> bool:
        return attribute in self.module.metadata.attributes(ON_METHOD, self.row)

    def body(self) -> Body:
        return read_body(self.module.image.data, self.module.image.offset(self._address))

    def arguments(self) -> tuple[Type, ...]:
        """With `this`."""
        signature = self.signature
        if not signature.has_this:
            return signature.parameters
        own = self.module.own_type(self.owner.row)
        return byref(own) if own.kind != "object" else own, *signature.parameters

    def _parameters(self) -> Iterator[tuple[int, int, int]]:
        """The number of the argument, its flags and its name."""
        metadata, shift = self.module.metadata, self.signature.has_this - 1
        for row in metadata.owned("MethodDef", self.row, 5, "Param"):
            flags, place, name = metadata.row("Param", row)
            if 0 < place <= len(self.signature.parameters):
                yield place + shift, flags, name

    def argument_names(self) -> dict[int, str]:
        names = {number: self.module.metadata.text(name) for number, _, name in self._parameters()}
        return names | {0: "this"} if self.signature.has_this else names

    @cached_property
    def promised(self) -> tuple[int, ...]:
        """The arguments that it is to assign: `out` parameters, and `this` in a struct's constructor."""
        signature = self.signature
        found = [0] if self.name == ".ctor" and signature.has_this and self.owner.is_value else []
        if any(each.is_byref for each in signature.parameters):
            found += [
                number
                for number, flags, _ in self._parameters()
                if flags & (_IN | _OUT) == _OUT and signature.parameters[number - signature.has_this].is_byref
            ]
        return tuple(dict.fromkeys(found))

    def full_name(self, with_result: bool = False) -> str:
        """As in `Shop.Cart.Total(int32)`."""
        of_type, of_method = self.type_parameters()
        texts = [substituted(each, of_type, of_method).text for each in self.signature.parameters]
        generic = f"<{', '.join([each.text for each in of_method])}>" if of_method else ""
        result = f": {substituted(self.signature.result, of_type, of_method).text}" if with_result else ""
        return f"{self.owner.key}.{self.name}{generic}({', '.join(texts)}){result}"

    def type_parameters(self) -> tuple[list[Type], list[Type]]:
        """Those of its type and its own, by their names."""
        return self.module.type_parameters(self.owner.row * 2), self.module.type_parameters(self.row * 2 + 1)


class Callee:
    """What a call names. Its `signature` is the declared one, which lacks the type arguments."""

    def __init__(self, module: "Module", owner: Type, name: str, signature: Signature, row: int = 0) -> None:
        self._module = module
        self._row = row
        self.owner = owner
        self.name = name
        self.signature = signature
        self.type_arguments: Sequence[Type] = ()

    def __str__(self) -> str:
        return f"{self.owner.form if self.owner.home else self.owner.text}.{self.name}"

    def instantiated(self, of: Type) -> Type:
        return substituted(of, self.owner.parts, self.type_arguments)

    def argument(self, number: int) -> Type:
        """Where it is given an address, `this` is one."""
        if self.signature.has_this and not number:
            return byref(self.owner)
        return self.instantiated(self.signature.parameters[number - self.signature.has_this])

    @cached_property
    def definition(self) -> Definition | Doubt:
        if self._row:
            return self._module.method(self._row)
        if isinstance(owner := self._module.modules.definition(self.owner), Doubt):
            return owner
        key = self.signature.key()
        found = [
            each for each in owner.module.members(owner.row).get(self.name, ()) if each.signature.key() == key
        ]
        if len(found) == 1:
            return found[0]
        return Doubt(str(self), f"`{owner.module.metadata.name}` has no one such method")


class Field(NamedTuple):
    owner: Type
    name: str
    type: Type


class Module:
    def __init__(self, data: bytes, modules: Modules) -> None:
        self.metadata = Metadata(data)
        self.image = Image(data)
        self.modules = modules
        self.method = cache(self._method)
        self.members = cache(self._members)
        self.signature = cache(self._signature)
        self.own_type = cache(self._own_type)
        self.type = cache(self._type)
        self.field = cache(self._field)
        self.callee = cache(self._callee)
        self.resolve = cache(self._resolve)

    @cached_property
    def strings(self) -> bytes:
        """The heap of `ldstr`."""
        return self.image.stream("#US")

    def forget_tokens(self) -> None:
        """They take much memory, and once the assembly is proved, few are asked for again."""
        for remembered in (self.type, self.field, self.callee):
            remembered.cache_clear()

    def methods(self) -> list[Definition]:
        """Those that have a body."""
        every = map(self.method, range(1, self.metadata.count("MethodDef") + 1))
        return [each for each in every if each.has_body]

    def _method(self, row: int) -> Definition:
        return Definition(self, row)

    def _members(self, of_type: int) -> dict[str, list[Definition]]:
        found: dict[str, list[Definition]] = {}
        for each in map(self.method, self.metadata.methods(of_type)):
            found.setdefault(each.name, []).append(each)
        return found

    def _signature(self, blob: int) -> Signature:
        return Reader(self.metadata, blob).method()

    def _own_type(self, row: int) -> Type:
        return TypeDefinition(self, row).as_type()

    def type_parameters(self, owner: int) -> list[Type]:
        rows = self.metadata.type_parameters.get(owner, ())
        return [variable(self.metadata.text(self.metadata.row("GenericParam", row)[3])) for row in rows]

    # Tokens

    def locals(self, body: Body) -> tuple[Type, ...]:
        if not body.locals:
            return ()
        return Reader(self.metadata, self.metadata.row("StandAloneSig", body.locals)[0]).types()

    def indirect(self, token: int) -> Signature:
        """Of a `calli`."""
        return self.signature(self.metadata.row("StandAloneSig", _row(token, SIGNATURE))[0])

    def _type(self, token: int) -> Type:
        return named(self.metadata, (token & 0xFFFFFF) * 4 + _TYPE_TAGS[token >> 24])

    def _parent(self, coded: int) -> Type:
        row, tag = divmod(coded, 8)
        if tag == 3:  # A call with `vararg` names the method itself.
            return self.own_type(self.metadata.owner_of(row))
        if tag == 2:
            return Type("<Module>", "object")
        return named(self.metadata, row * 4 + {0: DEFINED, 1: REFERRED, 4: SPECIFIED}[tag])

    def _field(self, token: int) -> Field:
        if token >> 24 == FIELD:
            _, name, blob = self.metadata.row("Field", row := token & 0xFFFFFF)
            owner = self.own_type(self.metadata.owner_of_field(row))
        else:
            parent, name, blob = self.metadata.row("MemberRef", _row(token, MEMBER))
            owner = self._parent(parent)
        declared = Reader(self.metadata, blob).field()
        return Field(owner, self.metadata.text(name), substituted(declared, owner.parts))

    def _callee(self, token: int) -> Callee:
        if token >> 24 == INSTANTIATION:
            coded, blob = self.metadata.row("MethodSpec", token & 0xFFFFFF)
            callee = self._callee(token_of(coded))
            callee.type_arguments = Reader(self.metadata, blob).types()
            return callee
        if token >> 24 == METHOD:
            method = self.method(token & 0xFFFFFF)
            return Callee(self, self.own_type(method.owner.row), method.name, method.signature, method.row)
        parent, name, blob = self.metadata.row("MemberRef", _row(token, MEMBER))
        return Callee(self, self._parent(parent), self.metadata.text(name), self.signature(blob))

    # Other assemblies

    def _resolve(self, coded: int) -> TypeDefinition | Doubt:
        if coded & 3 == DEFINED:
            return TypeDefinition(self, coded >> 2)
        key, scope = self.metadata.key(coded), self.metadata.row("TypeRef", coded >> 2)[0]
        while scope & 3 == 3:  # `key` has refused a circle.
            scope = self.metadata.row("TypeRef", scope >> 2)[0]
        module, reference = self, scope >> 2 if scope & 3 == 2 else 0
        for _ in range(_MOST_LINKS):
            if reference:
                name = module.metadata.reference(reference)
                if (found := self.modules.named(name)) is None:
                    return Doubt(name, f"the assembly `{name}` is not given: name it with --reference")
                module = found
            if row := module.metadata.types.get(key):
                return TypeDefinition(module, row)
            if not (reference := module.forwarded.get(key.partition("+")[0], 0)):
                break
        return Doubt(key, f"`{module.metadata.name}` has no type `{key}`")

    @cached_property
    def forwarded(self) -> dict[str, int]:
        """For each type that has moved, the row of its assembly in AssemblyRef."""
        text = self.metadata.text
        return {
            f"{text(namespace)}.{text(name)}".removeprefix("."): place >> 2
            for _, _, name, namespace, place in self.metadata.table("ExportedType")
            if place & 3 == 1
        }


def token_of(coded: int) -> int:
    """For a MethodDefOrRef index."""
    return (MEMBER if coded & 1 else METHOD) << 24 | coded >> 1


def distinct_names(methods: Sequence[Definition]) -> list[str]:
    """Conversions can differ in their result alone, and methods in nothing that a name shows."""
    names = [each.full_name() for each in methods]
    counts, seen = Counter(names), Counter[str]()
    for place, method in enumerate(methods):
        if counts[names[place]] > 1:
            seen[name := method.full_name(with_result=True)] += 1
            names[place] = name if seen[name] == 1 else f"{name} #{seen[name]}"
    return names


def _row(token: int, table: int) -> int:
    if token >> 24 != table:
        raise ValueError("a token is of the wrong table")
    return token & 0xFFFFFF
