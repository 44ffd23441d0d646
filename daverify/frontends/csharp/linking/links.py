"""The links of a body's operations."""

from collections.abc import Collection, Sequence
from typing import Literal

from daverify.frontends.csharp.binding.callees import Callees
from daverify.frontends.csharp.binding.keys import Keys, is_in_sources
from daverify.frontends.csharp.binding.kinds import constant_of
from daverify.frontends.csharp.binding.types import handler_of, resolution, type_of
from daverify.frontends.csharp.linking.calls import Calls
from daverify.frontends.csharp.lowering.body import syntax
from daverify.frontends.csharp.names import rows
from daverify.frontends.csharp.names.members import Found, Group
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.scopes import Namespace
from daverify.frontends.csharp.names.symbols import Member, Type
from daverify.frontends.csharp.names.types import OBJECT
from daverify.frontends.csharp.semantics import calls, functions
from daverify.frontends.csharp.semantics.expressions import filled_type
from daverify.frontends.csharp.semantics.meanings import is_invoked, written_type
from daverify.frontends.csharp.semantics.questions import (
    DYNAMIC_CALL,
    Absent,
    Questions,
    Value,
    candidates_of,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Constant
from daverify.ir.links import (
    ANY,
    ELEMENT,
    PLAIN,
    THIS,
    Access,
    ClassName,
    Field,
    Invocation,
    Link,
    Perhaps,
    unseen,
)

_CONVERSIONS = ("implicit operator", "explicit operator", "operator true", "operator false")
_OF_LIST_PATTERNS = ("get_Length", "get_Count", f"get_{rows.INDEXER}", "Slice")


class CSharpLinks:
    """`backing` is what the keyword `field` stands for."""

    def __init__(self, ask: Questions, keys: Keys, symbols: frozenset[str], backing: Field | None) -> None:
        self.doubts: list[Doubt] = []
        self.calls = Calls(ask, keys, symbols)
        self._ask = ask
        self._keys = keys
        self._backing = backing
        self._tables: dict[nodes.Syntax, bool] = {}
        self._callees = Callees(ask, symbols)

    def link(self, operation: op.Operation) -> Link:
        ask = self._ask
        match operation:
            case op.Argument(operand=op.Literal()) | op.Call(role="Add") if self._is_in_table(
                syntax(operation)
            ):
                return None
            case op.Convert() | op.Cast():
                return self._conversion(operation)
            case op.Local(symbol=Local(name="field", node=nodes.Identifier(end=0))) if self._backing:
                return Access(self._backing, None if self._backing.is_static else THIS)
            case op.Member():
                return self._member(operation)
            case op.Call():
                return self.calls.call(operation)
            case op.Element():
                return self.calls.element(operation)
            case op.This():
                return THIS
            case op.Literal(at=nodes.TypeOperator(keyword="typeof", type=written)):
                return ClassName(self._keys.of_class(ask.resolve(written)))
            case op.Literal():
                return self._constant(syntax(operation))
            case op.ValuePattern(value=value):
                return self._constant(syntax(value))
            case op.Unary() | op.Binary() | op.Logical():
                return self._operator(operation)
            case op.Interpolation() if (handler := handler_of(ask, syntax(operation))) is not None:
                return Perhaps(self.calls.named(handler, rows.CONSTRUCTOR))
            case op.Assign() if getattr(type_of(ask, operation.value), "kind", "") != "tuple":
                return Perhaps([unseen("Deconstruct")], "inspects")
            case op.PartsPattern() if operation.parts:
                return Perhaps(list(map(unseen, _asked_by(operation.at))), "inspects")
        return None

    def _is_in_table(self, node: nodes.Syntax) -> bool:
        """A library's collection can have thousands of numbers or strings, which need no resolution."""
        table = self._ask.parent(node)
        if not isinstance(table, nodes.Initializer):
            return False
        table = row if isinstance(row := self._ask.parent(table), nodes.Initializer) else table
        if table not in self._tables:
            kind = filled_type(self._ask, table)
            is_generic = (
                isinstance(kind, Type) and kind.arguments and kind.key.startswith("System.Collections.")
            )
            self._tables[table] = bool(is_generic) and all(
                self._keys.of_type(each) == PLAIN for each in getattr(kind, "arguments", ())
            )
        return self._tables[table]

    def _constant(self, node: nodes.Expression) -> Constant | None:
        return constant_of(self._ask.constant(node))

    def _member(self, access: op.Member) -> Link:
        ask, node = self._ask, access.at
        if isinstance(node, nodes.MemberInitializer):
            group = ask.context.members(filled_type(ask, ask.parent(node)), node.name or "")
            return (
                self.calls.member(access, group.members[0])
                if group.members
                else self.calls.unseen_property(access)
            )
        if not isinstance(node, nodes.Name | nodes.MemberAccess):
            return None
        found = ask.meaning(node)
        if isinstance(found, Namespace | Type) or (node.name == "_" and isinstance(found, Doubt)):
            return None
        if functions.is_method_group(ask, node):
            return self.calls.group(access)
        if isinstance(found, Group):
            is_constant = found.members[0].member.kind == "constant"
            return self._constant(node) if is_constant else self.calls.member(access, found.members[0])
        if isinstance(node, nodes.MemberAccess):
            if isinstance(found, Absent):
                return self.calls.extension_property(access, calls.extension_property(ask, node, found))
            if isinstance(found, Value) and getattr(ask.type_of(node.target), "kind", "") in (
                "tuple",
                "anonymous",
            ):
                return Access(ELEMENT, access.receiver)
        return self.calls.unseen_property(access)

    def _conversion(self, conversion: op.Convert | op.Cast) -> Link:
        binding = self._callees.binding(conversion)
        if isinstance(binding, Doubt) or binding.name == "dynamic":
            return Perhaps(list(map(unseen, _CONVERSIONS)))
        if binding.name == "System.Object.ToString":
            return Invocation(self.calls.named(OBJECT, "ToString"))
        member = binding.declared
        if isinstance(member, Member) and not binding.is_library:
            return Invocation([self._keys.target(Found(member, None, {}))])
        return None

    def _operator(self, operator: op.Unary | op.Binary | op.Logical) -> Link:
        """Those of a library count as built in."""
        if isinstance(operator, op.Unary) and operator.operator in ("^", "*"):
            return None
        found = resolution(self._ask, operator)
        options = [each.found for each in candidates_of(found) if each.found]
        targets = [
            self._keys.target(each)
            for each in options
            if each.member.owner and is_in_sources(each.member.owner)
        ]
        if isinstance(found, Doubt) or found is DYNAMIC_CALL:
            return Perhaps([*targets, unseen(f"operator {operator.operator}")])
        if targets and isinstance(operator, op.Logical):
            return Perhaps([*targets, *map(unseen, _CONVERSIONS[2:])])
        return Invocation(targets) if targets else None

    def type(self, operation: op.Operation) -> str:
        return self._keys.of_type(type_of(self._ask, operation))

    def function_types(self, operation: op.Operation, methods: Collection[str]) -> Sequence[str]:
        ask, node = self._ask, operation.at
        if isinstance(operation, op.Function) and isinstance(node, nodes.Lambda):
            kind = ask.delegate(node)
        elif (
            isinstance(operation, op.Member | op.Local)
            and isinstance(node, nodes.Name | nodes.MemberAccess)
            and (node.name in methods or isinstance(operation, op.Local))
            and not is_invoked(ask, node)
            and functions.is_method_group(ask, node)
        ):
            kind = type_of(ask, operation)
        else:
            return ()
        if isinstance(kind, Type) and kind.key == functions.EXPRESSION_TREE:
            kind = kind.arguments[0]
        return [self._keys.of_class(kind) if isinstance(kind, Type) and functions.signature_of(kind) else ANY]

    def storage(self, symbol: op.Symbol) -> Literal["own", "alias"]:
        assert isinstance(symbol, Local)
        if isinstance(symbol.holder, nodes.Parameter):
            return "own" if {"ref", "out"}.isdisjoint(symbol.holder.modifiers) else "alias"
        return "alias" if isinstance(written_type(self._ask, symbol), nodes.RefType) else "own"


def _asked_by(pattern: op.Span) -> Sequence[str]:
    """The names of the methods that matching may call."""
    if not isinstance(pattern, nodes.RecursivePattern):
        return _OF_LIST_PATTERNS if isinstance(pattern, nodes.ListPattern) else ["Deconstruct"]
    getters = [f"get_{name}" for each in pattern.properties or () for name in each.path]
    return getters + ["Deconstruct"] * bool(pattern.positional)
