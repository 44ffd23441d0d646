"""C#'s types, fields and methods, by the keys of `daverify.ir.links`."""

from collections.abc import Collection

from daverify.frontends.csharp.names import rows
from daverify.frontends.csharp.names.members import Found
from daverify.frontends.csharp.names.symbols import Definition, MaybeType, Member, Outside, Type
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import BOOL, OBJECT, STRING, stripped
from daverify.frontends.csharp.semantics.questions import Call
from daverify.ir.classes import Reach
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Kind
from daverify.ir.links import ANY, CONSTRUCTOR, PLAIN, UNSEEN, Callee, Field, Target

OVERRIDABLE = frozenset(("virtual", "abstract", "override"))


class Keys:
    def __init__(self, program: SymbolTable) -> None:
        self.program = program
        self.definitions: dict[str, Definition] = {}
        self.kinds: dict[MaybeType, Kind] = {}
        self._keys: dict[Definition, str] = {}
        self._taken: dict[str, int] = {}
        self._signatures: dict[Member, str] = {}

    def of_definition(self, definition: Definition | None) -> str:
        """Two projects can each have a class of one name, and so can two files."""
        if definition is None or not is_in_sources(definition):
            return definition.key if definition else UNSEEN
        if definition not in self._keys:
            key = f"{definition.origin.name}:{definition.key}"
            self._taken[key] = count = self._taken.get(key, 0) + 1
            self._keys[definition] = key if count == 1 else f"{key}#{count}"
            self.definitions[self._keys[definition]] = definition
        return self._keys[definition]

    def of_class(self, kind: MaybeType) -> str:
        return UNSEEN if isinstance(kind, Doubt) else self.of_definition(self.program.definition_of(kind))

    def of_type(self, kind: MaybeType) -> str:
        kind = stripped(kind)
        if isinstance(kind, Doubt):
            return UNSEEN if isinstance(kind, Outside) else ANY
        if kind.kind in ("array", "pointer"):
            return self.of_type(kind.arguments[0])
        if kind.kind in ("primitive", "enum", "void") or kind == STRING:
            return PLAIN
        if kind.kind in ("tuple", "anonymous") and {*map(self.of_type, kind.arguments)} <= {PLAIN}:
            return PLAIN
        return self.of_class(kind) if kind.definition else ANY

    def field(self, member: Member) -> Field:
        modifiers, kind = member.modifiers, member.type
        is_final = (
            "readonly" in modifiers if member.kind == "field" else {"automatic", "get only"} <= {*modifiers}
        )
        return Field(
            self.of_definition(member.owner),
            member.name,
            member.is_static,
            is_final,
            _default(kind),
            "volatile" in modifiers,
            reach_of(modifiers) == "class" and "protected" not in modifiers,
        )

    def callee(self, member: Member, accessor: str = "") -> Callee:
        if member not in self._signatures:
            _, arity, *parameters = member.signature({})
            result = [member.type.name] if member.name.endswith(" operator") else []
            self._signatures[member] = _spelt((*[arity] * bool(arity), *parameters, *result))
        name = CONSTRUCTOR if member.name == rows.CONSTRUCTOR else member.name
        name = f"{accessor}_{name}" if accessor else name
        return Callee(self.of_definition(member.owner), name, self._signatures[member], member.is_static)

    def target(self, found: Found, accessor: str = "", within: str = "") -> Target:
        """A virtual method goes by its first declaration."""
        member, owner = found.first.member, found.first.member.owner
        in_interface = owner is not None and owner.kind == "interface"
        is_virtual = not OVERRIDABLE.isdisjoint(member.modifiers) or (
            in_interface and {"private", "sealed", "static"}.isdisjoint(member.modifiers)
        )
        if is_virtual and member.is_static:  # The type argument decides.
            return Target(self.callee(member, accessor)._replace(owner=ANY, signature=None))
        is_delegate = owner is not None and owner.kind == "delegate" and member.name == "Invoke"
        result = member.type
        return Target(
            self.callee(member, accessor),
            is_virtual or is_delegate,
            within=within if is_virtual else "",
            is_functional=is_delegate,
            passes_on=isinstance(result, Doubt) or result == OBJECT or result.kind in ("parameter", "array"),
            overload="" if owner and is_in_sources(owner) else overload_of(member),
        )

    def called(self, call: Call, count: int, accessor: str = "", within: str = "") -> Target:
        """With so many written arguments."""
        assert call.found is not None
        names = [rows.ParameterData(*each).name for each in call.found.member.data.parameters]
        is_extension = call.found.member.is_extension and len(call.arguments) > count
        first = [rows.ParameterData(*each).name for each in call.found.first.member.data.parameters]
        positions = [(names if each.name in names else first).index(each.name) for each in call.parameters]
        return self.target(call.found, accessor, within)._replace(
            positions=positions if any(each.name for each in call.arguments) else None,
            spread=len(names) - 1 if call.is_expanded else None,
            is_extension=is_extension,
        )


def is_in_sources(definition: Definition) -> bool:
    return definition.origin.role in ("source", "project")


def reach_of(modifiers: Collection[str]) -> Reach:
    return "all" if "public" in modifiers else "package" if "internal" in modifiers else "class"


def overload_of(member: Member) -> str:
    return ",".join(
        "".join(f"{word} " for word in ("out", "ref") if word in each.modifiers) + _simple_name(each.type)
        for each in member.parameters
    )


def _simple_name(kind: MaybeType) -> str:
    if isinstance(kind, Doubt):
        return kind.name.rpartition(".")[2]
    if kind.kind in ("array", "nullable"):
        return _simple_name(kind.arguments[0]) + ("[]" if kind.kind == "array" else "?")
    return "T" if kind.variable else kind.definition.name if kind.definition else kind.name or kind.kind


def _default(kind: MaybeType) -> str:
    if isinstance(kind, Type) and kind.kind in ("primitive", "enum"):
        return "false" if kind == BOOL else "0"
    is_null = isinstance(kind, Type) and (kind.is_reference or kind.kind == "nullable")
    return "null" if is_null else "its default value"


def _spelt(part: object) -> str:
    if isinstance(part, tuple):
        return f"({','.join(map(_spelt, part))})" if part else ""
    return part.key if isinstance(part, Definition) else str(part)
