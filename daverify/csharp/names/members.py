"""Member lookup through base types (standard 12.5)."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from daverify.csharp.names.declarations import type_key
from daverify.csharp.names.symbols import Definition, Member
from daverify.csharp.names.types import Type, instantiate

if TYPE_CHECKING:
    from daverify.csharp.names.program import Program

_LIST_INTERFACES = ("Collections.Generic.IList", "Collections.Generic.IReadOnlyList")


class Found(NamedTuple):
    """A member, with the type arguments of the type that it was found in."""

    member: Member
    bindings: dict[str, Type]

    @property
    def type(self) -> Type:
        return self.member.type.substitute(self.bindings)


def supertypes(program: "Program", kind: Type, interfaces: bool = True) -> Iterator[Type]:
    """The type and all that it derives from, nearest first. A class inherits no member of `interfaces`."""
    queue, seen = [kind], set()
    for current in queue:
        yield current
        # A cycle of bases is an error, but must end. An interface may recur with other arguments.
        identity = current.definition or (current.kind, current.name)
        if identity not in seen:
            seen.add(identity)
            queue += [base for base in _bases(program, current) if interfaces or base.kind != "interface"]


def _bases(program: "Program", kind: Type) -> Sequence[Type]:
    if kind.is_parameter:
        return [*kind.bounds(), *([program.system_type("ValueType")] if kind.is_never_null else ())]
    if kind.kind == "enum":
        return [program.system_type("Enum")]
    definition = program.definition_of(kind)
    if definition is None:
        return ()
    bindings = definition.bindings(kind.arguments)
    bases = [base.substitute(bindings) for base in definition.bases()]
    if kind.kind == "array" and kind.name == "1":
        bases += [program.system_type(name, kind.arguments) for name in _LIST_INTERFACES]
    return bases


def _ancestors(program: "Program", kind: Type) -> Sequence[tuple[Definition, Type]]:
    known = program.ancestors.get(kind)
    if known is None:
        found = supertypes(program, kind, interfaces=kind.kind == "interface" or kind.is_parameter)
        known = [(definition, each) for each in found if (definition := program.definition_of(each))]
        if not any(definition.is_resolving_bases for definition, _ in known):
            program.ancestors[kind] = known
    return known


def find_members(program: "Program", kind: Type, name: str, viewer: Definition | None) -> list[Found]:
    """The nearest accessible member of that name, or all such methods or indexers, nearest first."""
    found: list[Found] = []
    for definition, ancestor in _ancestors(program, kind):
        for member in definition.members(name):
            if definition.hides(member.modifiers, viewer):
                continue
            if member.kind == "method" or member.data.parameters:
                found.append(Found(member, definition.bindings(ancestor.arguments)))
            else:
                return found or [Found(member, definition.bindings(ancestor.arguments))]
    return found


def find_nested(
    program: "Program", kind: Type, name: str, arguments: tuple[Type, ...], viewer: Definition | None
) -> Type | None:
    key = type_key(name, len(arguments))
    for definition, ancestor in _ancestors(program, kind):
        nested = definition.nested(key)
        if nested and not definition.hides(nested.modifiers, viewer):
            return instantiate(nested, ancestor.arguments + arguments)
    return None


def find_member_or_type(
    program: "Program", kind: Type, name: str, arguments: tuple[Type, ...], viewer: Definition | None
) -> list[Found] | Type | None:
    """Whichever is declared in the more derived type."""
    found = find_members(program, kind, name, viewer)
    if arguments:
        found = [each for each in found if len(each.member.generic) == len(arguments)]
    nested = find_nested(program, kind, name, arguments, viewer)
    if found and nested and nested.definition:
        order: list[Definition | None] = [definition for definition, _ in _ancestors(program, kind)]
        return found if order.index(found[0].member.owner) <= order.index(nested.definition.outer) else nested
    return found or nested
