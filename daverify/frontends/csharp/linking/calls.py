"""What a call, a creation, a property or a method group runs, and on which object."""

from collections.abc import Sequence

from daverify.frontends.csharp.binding.keys import OVERRIDABLE, Keys, is_in_sources
from daverify.frontends.csharp.binding.types import handler_of, resolution, type_of
from daverify.frontends.csharp.lowering.body import syntax
from daverify.frontends.csharp.names import rows
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import Found, Group, all_named
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.symbols import MaybeType, Outside, Type
from daverify.frontends.csharp.names.types import STRING, stripped
from daverify.frontends.csharp.semantics import calls, functions
from daverify.frontends.csharp.semantics.expressions import base_of
from daverify.frontends.csharp.semantics.meanings import container
from daverify.frontends.csharp.semantics.questions import Call, Questions, Resolution, candidates_of
from daverify.frontends.csharp.semantics.skipping import is_omitted
from daverify.frontends.csharp.semantics.targets import converted_group
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import links
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.links import (
    ANY,
    CONSTRUCTOR,
    THIS,
    UNSEEN,
    Access,
    Callee,
    Invocation,
    Link,
    Perhaps,
    Property,
    Receiver,
    Target,
    unseen,
)

# What the language calls if a type has no such method of its own.
_BY_INTERFACE = {
    "Dispose": "System.IDisposable",
    "DisposeAsync": "System.IAsyncDisposable",
    "GetEnumerator": "System.Collections.Generic.IEnumerable`1",
    "GetAsyncEnumerator": "System.Collections.Generic.IAsyncEnumerable`1",
    "MoveNext": "System.Collections.IEnumerator",
    "MoveNextAsync": "System.Collections.Generic.IAsyncEnumerator`1",
    "Current": "System.Collections.Generic.IEnumerator`1",
}
_QUERY_METHODS = (
    "Cast GroupBy GroupJoin Join OrderBy OrderByDescending Select SelectMany ThenBy ThenByDescending Where"
)
_ANY_DELEGATE = Target(Callee(ANY, "Invoke"), is_virtual=True, is_functional=True)
_ACTIVATOR = Target(Callee("System.Activator", "CreateInstance", is_static=True))
# What stands for the arguments of a method group about which nothing is known.
_MOST_PARAMETERS = 4


class Calls:
    """`symbols` decide which conditional methods run."""

    def __init__(self, ask: Questions, keys: Keys, symbols: frozenset[str]) -> None:
        self._ask = ask
        self._keys = keys
        self._symbols = symbols

    def named(self, kind: MaybeType, *names: str) -> list[Target]:
        """All the methods and getters of a type that have these names."""
        kind = stripped(kind)
        if isinstance(kind, Doubt):
            return []
        found = [each for name in names for each in all_named(self._ask.program, kind, name)]
        return [self._keys.target(each, "get" * (each.member.kind == "property")) for each in found]

    def receiver(self, member: op.Member | op.Element) -> Receiver:
        receiver, node = member.receiver, member.at
        if receiver is None or isinstance(op.bare(receiver), op.This):
            return THIS
        owner = container(self._ask, node.target) if isinstance(node, nodes.MemberAccess) else None
        return None if isinstance(owner, Type) else receiver

    def _within(self, member: op.Member | op.Element) -> str:
        is_base = member.receiver is not None and isinstance(member.receiver.at, nodes.Base)
        return self._keys.of_class(type_of(self._ask, member.receiver)) if member.receiver and is_base else ""

    def _targets(self, found: Resolution, count: int, accessor: str = "", within: str = "") -> list[Target]:
        return [
            self._keys.called(each, count, accessor, within) for each in candidates_of(found) if each.found
        ]

    def unseen(self, name: str, access: op.Member | op.Element) -> Target:
        """A name without a receiver is that of a base, or of a class that `using static` names."""
        owner = type_of(self._ask, access.receiver) if access.receiver else Outside("")
        node = access.at
        is_class = isinstance(node, nodes.MemberAccess) and container(self._ask, node.target) is not None
        target = unseen(name, UNSEEN if is_class or isinstance(owner, Outside) else ANY)
        return target._replace(is_virtual=not self._within(access))

    # Calls

    def call(self, call: op.Call) -> Link:
        ask, role, node = self._ask, call.role, syntax(call)
        if role in ("new", "collection"):
            return self._creation(call)
        if role in ("this", "super") and (owner := ask.context.owner):
            made = owner.type if role == "this" else base_of(ask, owner.type)
            return Invocation(self.constructors(made, ask.resolution(node), len(call.arguments)), THIS)
        if role in _BY_INTERFACE:
            return self._by_pattern(call)
        if role in ("AppendFormatted", "AppendLiteral") and handler_of(ask, node) is None:
            formattable = ask.program.system_type("IFormattable")
            return Perhaps(self.named(formattable, "ToString")) if call.arguments else None
        if role in ("", "Add", "AppendFormatted", "AppendLiteral"):
            return self._invocation(call)
        if role == "query":
            return Perhaps(list(map(unseen, _QUERY_METHODS.split())), "hands over")
        if role == "spread":
            given = self.named(type_of(ask, call.arguments[0].operand), "GetEnumerator")
            return Perhaps([*given, *self.named(type_of(ask, call.target or call), "Add")], "hands over")
        if call.target and role in ("await", "with"):
            name = "GetAwaiter" if role == "await" else rows.CONSTRUCTOR
            return Perhaps(self.named(type_of(ask, call.target), name), "inspects")
        return Perhaps([], "hands over") if role == "intrinsic" else None

    def _invocation(self, call: op.Call) -> Link:
        ask, target, found = self._ask, call.target, resolution(self._ask, call)
        answers = {is_omitted(ask, each, self._symbols) for each in candidates_of(found)}
        omitted = False if answers <= {NO} else True if answers == {YES} else None
        named = target if isinstance(target, op.Member) and not call.role else None
        if named and not (
            functions.is_method_group(ask, syntax(named)) or not candidates_of(found) or self._is_open(named)
        ):
            named = None  # It is a field or a property that holds a delegate.
        targets = self._targets(found, len(call.arguments), within=self._within(named) if named else "")
        if isinstance(target, op.Local) and _is_function(target.symbol):
            targets = [
                each._replace(is_virtual=True, is_functional=True) for each in targets or [_ANY_DELEGATE]
            ]
        elif not targets or not (isinstance(found, Call) or found.is_closed):
            if call.role == "Add" and isinstance(found, Call):
                return None
            name = getattr(named.at, "name", "") if named else call.role
            targets.append(self.unseen(name, named) if named else unseen(name) if name else _ANY_DELEGATE)
        return Invocation(targets, self.receiver(named) if named else target, is_omitted=omitted)

    def _is_open(self, member: op.Member) -> bool:
        """Its receiver's type is not known, so it may be an extension."""
        node = member.at
        return isinstance(node, nodes.Name | nodes.MemberAccess) and isinstance(
            self._ask.type_of(node), Doubt
        )

    def _by_pattern(self, call: op.Call) -> Link:
        """`foreach` and `using`. An array and a string need no calls."""
        ask, source = self._ask, call.target
        while isinstance(source, op.Reuse) or (isinstance(source, op.Call) and source.role in _BY_INTERFACE):
            source = source.source if isinstance(source, op.Reuse) else source.target
        kind = type_of(ask, source or call)
        if kind == STRING or (isinstance(kind, Type) and kind.kind == "array"):
            return None
        found, accessor = resolution(ask, call), "get" * (call.role == "Current")
        targets = self._targets(found, 0, accessor)
        if not targets and (interface := ask.program.core(_BY_INTERFACE[call.role])):
            targets = self.named(interface.type, call.role)[:1]
        return Invocation(targets, call.target)

    # Constructors

    def _creation(self, call: op.Call) -> Link:
        ask, made = self._ask, stripped(type_of(self._ask, call))
        if isinstance(made, Type) and made.variable:
            return Invocation([_ACTIVATOR])
        is_class = isinstance(made, Doubt) or made.kind in ("class", "struct")
        if not is_class:
            return None
        found = ask.resolution(syntax(call)) if call.role == "new" else None
        targets = self.constructors(made, found, len(call.arguments))
        return Invocation(targets, None, self._keys.of_class(made))

    def constructors(self, made: MaybeType, found: Resolution | None = None, count: int = 0) -> list[Target]:
        key = self._keys.of_class(made)
        if isinstance(made, Type) and not count:
            group = Group(all_named(self._ask.program, made, rows.CONSTRUCTOR))
            found = calls.in_group(self._ask, group, (), Doubt(made.name))
            # `new S()` runs no constructor that has optional parameters.
            if made.kind == "struct" and any(
                each.found and each.found.member.parameters for each in candidates_of(found)
            ):
                found = None
        targets = self._targets(found, count) if found is not None else []
        return targets or [Target(Callee(key, CONSTRUCTOR, None if count or key == UNSEEN else ""))]

    # Members

    def member(self, access: op.Member, found: Found) -> Link:
        member, receiver, within = found.member, self.receiver(access), self._within(access)
        owner, modifiers = member.owner, member.modifiers
        is_own = owner is not None and is_in_sources(owner)
        is_abstract = owner is not None and owner.kind == "interface" and not member.is_static
        is_fixed = OVERRIDABLE.isdisjoint(modifiers) and not is_abstract and "extern" not in modifiers
        receiver = None if member.is_static else receiver
        if "event" in modifiers and not (is_own and is_fixed and member.kind == "field"):
            get, add, remove = ([self._keys.target(found, each, within)] for each in ("get", "add", "remove"))
            return Property(get, add, receiver, remove)
        if member.kind == "field" or (is_own and is_fixed and "automatic" in modifiers):
            return Access(self._keys.field(member), receiver, is_property=member.kind != "field")
        getters, setters = ([self._keys.target(found, each, within)] for each in ("get", "set"))
        if "returns ref" in modifiers:
            setters = [*getters, unseen(member.name, UNSEEN)]
        has_no_setter = "get only" in modifiers and ("automatic" in modifiers or "override" not in modifiers)
        return Property(
            getters, setters, receiver, backing=self._keys.field(member) if has_no_setter else None
        )

    def extension_property(self, access: op.Member, found: Resolution) -> Link:
        getters = self._targets(found, 0)
        setters = [
            each._replace(callee=each.callee._replace(name=f"set_{each.callee.name}")) for each in getters
        ]
        return Property(getters, setters, self.receiver(access)) if getters else self.unseen_property(access)

    def unseen_property(self, access: op.Member) -> Property:
        name = getattr(access.at, "name", "")
        get, set_, add, remove = (
            self.unseen(f"{each}_{name}", access) for each in ("get", "set", "add", "remove")
        )
        return Property([get], [set_, add], self.receiver(access), [remove])

    def element(self, element: op.Element) -> Link:
        ask, count, within = self._ask, len(element.arguments), self._within(element)
        owner = stripped(type_of(ask, element.receiver))
        if isinstance(owner, Type) and owner.kind in ("array", "pointer"):
            return None
        found = resolution(ask, element)
        getters, setters = (self._targets(found, count, each, within) for each in ("get", "set"))
        if any(each.found and "returns ref" in each.found.member.modifiers for each in candidates_of(found)):
            setters = [*getters, unseen(rows.INDEXER, UNSEEN)]
        if not getters and isinstance(owner, Type) and owner.kind != "dynamic":  # By an `Index` or a `Range`.
            getters = self.named(owner, rows.INDEXER, "Length", "Count", "Slice")
            setters = [
                *getters,
                *[self._keys.target(each, "set") for each in all_named(ask.program, owner, rows.INDEXER)],
            ]
            return Property(getters, setters, self.receiver(element)) if getters else None
        return Property(
            getters or [self.unseen(f"get_{rows.INDEXER}", element)],
            setters or [self.unseen(f"set_{rows.INDEXER}", element)],
            self.receiver(element),
        )

    def group(self, access: op.Member) -> links.Group:
        ask, node = self._ask, syntax(access)
        found = converted_group(ask, node)
        options: Sequence[Call] = candidates_of(found)
        is_instance = isinstance(node, nodes.MemberAccess) and container(ask, node.target) is None
        counts = [
            len(each.arguments) - bool(each.found and each.found.member.is_extension and is_instance)
            for each in options
        ]
        within = self._within(access)
        targets = [
            self._keys.called(each, count, "", within)
            for each, count in zip(options, counts, strict=True)
            if each.found
        ]
        if not targets:
            targets = [unseen(getattr(node, "name", ""))]
        return links.Group(Invocation(targets, self.receiver(access)), max(counts, default=_MOST_PARAMETERS))


def _is_function(symbol: op.Symbol) -> bool:
    return isinstance(symbol, Local) and isinstance(symbol.holder, nodes.LocalFunction)
