"""Member lookup through base types (standard 12.5)."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from daverify.csharp.names.declarations import type_key
from daverify.csharp.names.symbols import Definition, Member
from daverify.csharp.names.types import Type, instantiate

if TYPE_CHECKING:
    from daverify.csharp.names.program import Program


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
        definition = program.definition_of(current)
        # A cycle of bases is an error, but must end. An interface may recur with other arguments.
        if definition is None or definition in seen or definition.kind == "enum":
            continue
        seen.add(definition)
        bindings = definition.bindings(current.arguments)
        queue += [b.substitute(bindings) for b in definition.bases() if interfaces or b.kind != "interface"]


def _ancestors(program: "Program", kind: Type) -> Iterator[tuple[Definition, Type]]:
    for ancestor in supertypes(program, kind, interfaces=kind.kind == "interface"):
        if definition := program.definition_of(ancestor):
            yield definition, ancestor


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
        found = [each for each in found if len(each.member.data.type_parameters) == len(arguments)]
    nested = find_nested(program, kind, name, arguments, viewer)
    if found and nested and nested.definition:
        order: list[Definition | None] = [definition for definition, _ in _ancestors(program, kind)]
        return found if order.index(found[0].member.owner) <= order.index(nested.definition.outer) else nested
    return found or nested
