"""Base types, accessibility (standard 7.5) and member lookup (12.5)."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.rows import CONSTRUCTOR, type_key
from daverify.frontends.csharp.names.symbols import (
    ACCESSIBILITIES,
    Bindings,
    Definition,
    MaybeType,
    Member,
    Resolver,
    Type,
    substitute,
)
from daverify.frontends.csharp.names.table import SymbolTable, sees_internals
from daverify.frontends.csharp.names.types import LISTS, OBJECT
from daverify.ir.doubt import Doubt

_IMPLIED_BASES = {
    "primitive": "System.ValueType",
    "struct": "System.ValueType",
    "tuple": "System.ValueType",
    "nullable": "System.ValueType",
    "enum": "System.Enum",
    "array": "System.Array",
    "delegate": "System.MulticastDelegate",
}
# An interface may recur with other arguments. A cycle of bases is an error, but must end.
_MOST_INSTANCES = 12


class Ancestry(NamedTuple):
    """A type and its bases, nearest first. `gap` is a base that is not given, which would come after them."""

    types: Sequence[Type]
    gap: Doubt | None


class Found(NamedTuple):
    """A member of the type `owner`. If it overrides one, `origin` is where that was first declared."""

    member: Member
    owner: Type | None
    bindings: Bindings
    origin: "Found | None" = None

    @property
    def type(self) -> MaybeType:
        return substitute(self.member.type, self.bindings)

    @property
    def first(self) -> "Found":
        return self.origin or self


class Group(NamedTuple):
    """One member, or all the methods or indexers of a name, nearest first. A `gap` may hold more of them."""

    members: Sequence[Found]
    gap: Doubt | None = None

    @property
    def is_method(self) -> bool:
        return self.members[0].member.kind == "method"


def bindings_in(program: SymbolTable, kind: Type) -> Bindings:
    definition = program.definition_of(kind)
    return dict(zip(definition.variables, kind.arguments, strict=False)) if definition else {}


def _bases(program: SymbolTable, kind: Type, interfaces: bool) -> list[MaybeType]:
    if kind.variable:
        constraints = kind.variable.constraints
        value = [program.core_type("System.ValueType")] if constraints.is_value else []
        return [*constraints.bounds, *value, *([constraints.gap] if constraints.gap else [])]
    bases = [program.core_type(_IMPLIED_BASES[kind.kind])] if kind.kind in _IMPLIED_BASES else []
    if kind.kind == "array" and kind.name == "1" and interfaces:
        bases += [program.core_type(key, *kind.arguments) for key in LISTS]
    definition = program.definition_of(kind)
    if definition is None or kind.kind == "enum" or (bases and not interfaces):
        return bases
    bindings = bindings_in(program, kind)
    for base, is_first in definition.bases():
        if interfaces or (is_first and (isinstance(base, Doubt) or base.kind != "interface")):
            bases.append(substitute(base, bindings))
    return bases


def ancestry(program: SymbolTable, kind: Type, interfaces: bool = True) -> Ancestry:
    """Without `interfaces`, only the types whose members it inherits."""
    key = kind, interfaces
    known: Ancestry | None = program.memo.get(key)
    if known:
        return known
    types, gap, is_settled = {kind: None}, None, True
    expanded: Counter[object] = Counter()
    queue = [kind]
    for current in queue:
        definition = current.definition
        expanded[definition or current] += 1
        if expanded[definition or current] > (_MOST_INSTANCES if current.kind == "interface" else 1):
            continue
        is_settled = is_settled and not (definition and definition.is_resolving_bases)
        for base in _bases(program, current, interfaces or current.kind == "interface"):
            if isinstance(base, Doubt):
                gap = gap or base.derived()
            elif base not in types and base != OBJECT:
                types[base] = None
                queue.append(base)
    if not interfaces and len(queue) > 2 and kind.kind in ("interface", "parameter") and is_settled:
        # A class comes before the interfaces, and an interface before those that it derives from.
        queue[1:] = sorted(queue[1:], key=lambda t: (t.kind == "interface", -len(ancestry(program, t).types)))
    if kind != OBJECT and kind.kind not in ("pointer", "void", "null", "default", "typeless"):
        queue.append(OBJECT)
    result = Ancestry(queue, gap)
    if is_settled:
        program.memo[key] = result
    return result


def derives_from(program: SymbolTable, kind: Type, base: Definition) -> bool:
    """Also where a base that is not given leaves it open: such code must compile."""
    found = ancestry(program, kind, base.kind == "interface")
    return found.gap is not None or any(program.definition_of(each) is base for each in found.types)


def is_accessible(
    program: SymbolTable,
    owner: Definition,
    modifiers: Sequence[str] | frozenset[str],
    viewer: Resolver,
    through: Type | None = None,
) -> bool:
    """Of a member of `owner`. `through` is the type of the receiver of an instance member."""
    if "public" in modifiers:
        return True
    if ACCESSIBILITIES.isdisjoint(modifiers) and (owner.kind == "interface" or owner.origin.role == "facts"):
        return True
    internals = sees_internals(viewer.origin, owner.origin)
    if "internal" in modifiers and internals:
        return True
    for_heirs = "protected" in modifiers and (internals or "private" not in modifiers)
    place = viewer.owner
    while place:
        is_heir = for_heirs and derives_from(program, place.type, owner)
        if place is owner and not for_heirs:
            return True
        if is_heir and (through is None or derives_from(program, through, place)):
            return True
        place = place.outer
    return False


def all_named(program: SymbolTable, kind: Type, name: str) -> list[Found]:
    """Every member of that name, nearest first. An override stands for what it overrides."""
    key = kind, name
    found: list[Found] | None = program.memo.get(key)
    if found is not None:
        return found
    found = []
    overriding: dict[object, int] = {}
    bases = ancestry(program, kind, False)
    for owner in bases.types[:1] if name == CONSTRUCTOR else bases.types:
        definition = program.definition_of(owner)
        for member in definition.members(name) if definition else ():
            if (
                "synthetic" in member.modifiers
                and member.kind == "property"
                and _inherits(program, owner, name)
            ):
                continue
            each = Found(member, owner, bindings_in(program, owner))
            overrides = "override" in member.modifiers
            signature = member.signature(each.bindings) if overriding or overrides else None
            is_overridable = not {"virtual", "abstract", "override"}.isdisjoint(member.modifiers)
            if signature in overriding and (is_overridable or member.resolver.origin.role == "facts"):
                index = overriding[signature] if overrides else overriding.pop(signature)
                found[index] = found[index]._replace(origin=each)
                continue
            if overrides:
                overriding[signature] = len(found)
            found.append(each)
    if (kind, False) in program.memo:
        program.memo[key] = found
    return found


def _inherits(program: SymbolTable, record: Type, name: str) -> bool:
    """A record makes no property for a parameter if it inherits a concrete one."""
    bases = ancestry(program, record, False).types
    inherited = all_named(program, bases[1], name) if len(bases) > 1 else ()
    return any(
        "abstract" not in each.member.modifiers
        and not {"public", "protected", "internal"}.isdisjoint(each.member.modifiers)
        for each in inherited[:1]
    )


def is_invocable(found: Found) -> bool:
    if found.member.kind == "method" or "event" in found.member.modifiers:
        return True
    kind = found.type
    if isinstance(kind, Doubt) or isinstance(kind.stripped, Doubt):
        return True
    return kind.kind in ("delegate", "dynamic") or (kind.kind == "pointer" and kind.name == "function")


def find_members(
    program: SymbolTable,
    kind: Type,
    name: str,
    viewer: Resolver,
    *,
    arity: int = 0,
    invoked: bool = False,
    through: Type | None = None,
) -> Group:
    """What a name means in a type. The group may be empty."""
    members: list[Found] = []
    for found in all_named(program, kind, name):
        member = found.member
        first = found.first.member
        receiver = None if member.is_static else through
        if first.owner and not is_accessible(program, first.owner, first.modifiers, viewer, receiver):
            continue
        if (arity and len(member.variables) != arity) or (invoked and not is_invocable(found)):
            continue
        if member.kind == "method" or member.data.parameters:
            members.append(found)
        elif not members:
            return Group([found])
        elif found.owner and found.owner.kind != "interface":
            return Group(members)  # It hides what comes after it, and is itself hidden.
    return Group(members, None if name == CONSTRUCTOR else ancestry(program, kind, False).gap)


def find_nested(
    program: SymbolTable, kind: Type, name: str, arguments: tuple[MaybeType, ...], viewer: Resolver
) -> Type | None:
    key = type_key(name, len(arguments))
    # The type's own come first, without asking for its bases, which may be what is being resolved.
    own = kind.definition and kind.definition.nested(key)
    for owner in (kind,) if own else ancestry(program, kind, False).types:
        definition = owner.definition
        nested = definition and definition.nested(key)
        if definition and nested and is_accessible(program, definition, nested.modifiers, viewer):
            return program.instantiate(nested, owner.arguments + arguments)
    if own and kind.definition:
        for base in ancestry(program, kind, False).types[1:2]:
            return find_nested(program, base, name, arguments, viewer)
    return None


def find_member_or_type(
    program: SymbolTable,
    kind: Type,
    name: str,
    arguments: tuple[MaybeType, ...],
    viewer: Resolver,
    invoked: bool,
) -> Group | Type | None:
    """Whichever is declared in the more derived type."""
    group = find_members(program, kind, name, viewer, arity=len(arguments), invoked=invoked)
    nested = None if invoked else find_nested(program, kind, name, arguments, viewer)
    if group.members and nested and nested.definition:
        order = [program.definition_of(each) for each in ancestry(program, kind, False).types]
        is_nearer = order.index(group.members[0].member.owner) <= order.index(nested.definition.outer)
        return group if is_nearer else nested
    return group if group.members else nested
