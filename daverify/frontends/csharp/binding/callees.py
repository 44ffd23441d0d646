"""What each operation runs."""

from typing import Literal

from daverify.frontends.csharp.binding.kinds import kind_of
from daverify.frontends.csharp.binding.types import handler_of, resolution, target_of, type_of
from daverify.frontends.csharp.lowering.body import syntax
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.scopes import Namespace
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Type
from daverify.frontends.csharp.names.types import DYNAMIC, STRING, TYPELESS, same, stripped
from daverify.frontends.csharp.semantics import calls, functions
from daverify.frontends.csharp.semantics.arguments import convert
from daverify.frontends.csharp.semantics.conversions import Converted, cast, implicit, standard
from daverify.frontends.csharp.semantics.expressions import added, filled_type
from daverify.frontends.csharp.semantics.questions import (
    Absent,
    Call,
    Questions,
    Resolution,
    Value,
    candidates_of,
)
from daverify.frontends.csharp.semantics.skipping import appended, is_omitted
from daverify.frontends.csharp.semantics.subtyping import is_ref_like, is_sealed
from daverify.frontends.csharp.semantics.values import NATIVE
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.binder import BUILT_IN, IDENTITY, SCOPE, Binding
from daverify.ir.doubt import Doubt

_CAN_THROW = Binding("built-in", can_throw=True)
_DYNAMIC = Binding("call", "dynamic", takes_reference=True)
_OVERRIDABLE = frozenset(("virtual", "abstract", "override", "extern"))
_BUILT_IN_MEMBERS = {
    "System.String.Length": "length",
    "System.Array.Length": "length",
    "System.Nullable`1.HasValue": "has value",
    "System.Nullable`1.Value": "value",
}


class Callees:
    """`symbols` decide which conditional methods run."""

    def __init__(self, ask: Questions, symbols: frozenset[str]) -> None:
        self._ask = ask
        self._symbols = symbols

    def binding(self, operation: op.Operation) -> Binding | Doubt:
        match operation:
            case op.Convert():
                return self._implied_conversion(operation)
            case op.Cast():
                return self._conversion(operation, type_of(self._ask, operation), is_cast=True)
            case op.Member():
                return self._member(operation)
            case op.Element():
                return self._element(operation)
            case op.Call():
                return self._call(operation)
            case op.Unary(operator="^" | "*"):
                return _CAN_THROW
            case op.Unary() | op.Binary() | op.Logical():
                return self._operator(operation)
            case op.Interpolation():
                handler = handler_of(self._ask, syntax(operation))
                return (
                    BUILT_IN if handler is None else Binding("call", f"{handler.name}..ctor", is_omitted=None)
                )
        return BUILT_IN

    def _called(self, member: Member, receiver: op.Operation | None = None) -> Binding:
        owner = member.owner
        is_instance = not member.is_static and owner is not None
        if member.is_extension:
            by_reference = not {"ref", "in"}.isdisjoint(member.parameters[0].modifiers)
        elif "operator" in member.name.split():
            by_reference = is_instance or any("in" in each.modifiers for each in member.parameters)
        else:
            is_struct = owner is not None and owner.kind == "struct" and owner.type.kind != "primitive"
            is_fixed = owner is None or owner.key == "System.Nullable`1" or "readonly" in owner.modifiers
            by_reference = is_instance and is_struct and not is_fixed
        return Binding(
            "call",
            f"{owner.key}.{member.name}" if owner else member.name,
            is_library=member.resolver.origin.role in ("library", "facts"),
            is_static=not is_instance,
            dereferences=is_instance
            and receiver is not None
            and kind_of(self._ask, type_of(self._ask, receiver)).is_reference,
            takes_reference=by_reference,
            declared=member,
        )

    def _resolved(self, found: Resolution, receiver: op.Operation | None = None) -> Binding | Doubt:
        if not isinstance(found, Call):
            return found.derived()
        if found.found:
            return self._called(found.found.member, receiver)
        return _DYNAMIC if found.result == DYNAMIC else BUILT_IN

    # Conversions

    def _implied_conversion(self, conversion: op.Convert) -> Binding | Doubt:
        ask, node = self._ask, syntax(conversion)
        target = target_of(ask, conversion)
        if isinstance(conversion, op.Argument) and conversion.passing:
            return IDENTITY
        if self._is_made_text(conversion) and not kind_of(ask, type_of(ask, conversion.operand)).is_simple:
            return Binding("call", "System.Object.ToString", is_library=True)
        if target is None:
            is_index = isinstance(ask.parent(node), nodes.Argument | nodes.ArrayCreation)
            return _CAN_THROW if is_index and type_of(ask, conversion.operand).name == "ulong" else IDENTITY
        return self._conversion(conversion, target, is_cast=conversion.how in ("back", "item"))

    def _is_made_text(self, operand: op.Convert) -> bool:
        """An operand of a concatenation, or a hole of a plain interpolated string."""
        ask = self._ask
        parent = ask.parent(syntax(operand)) if operand.how == "value" else None
        if isinstance(parent, nodes.Interpolation):
            return handler_of(ask, parent) is None
        if not (isinstance(parent, nodes.Binary | nodes.Assignment) and parent.operator in ("+", "+=")):
            return False
        found = ask.resolution(parent)
        return isinstance(found, Call) and found.found is None and found.result == STRING

    def _conversion(
        self, conversion: op.Convert | op.Cast, target: MaybeType, is_cast: bool
    ) -> Binding | Doubt:
        ask, operand = self._ask, op.bare(conversion.operand)
        source = type_of(ask, operand)
        if source == target and not isinstance(source, Doubt):
            return IDENTITY
        if source == DYNAMIC:
            return IDENTITY if kind_of(ask, target).name == "object" else _DYNAMIC
        is_implied = isinstance(operand, op.Reuse) or (isinstance(conversion, op.Convert) and is_cast)
        found: Converted = (
            implicit(ask.program, source, target) if is_implied else convert(ask, syntax(operand), target)
        )
        is_widening = found is not None
        if found is None and is_cast:
            found = cast(ask.program, source, target)
        if isinstance(conversion, op.Cast) and conversion.is_tentative:
            return BUILT_IN
        if found is None:  # Such as `operator true`.
            return ask.unbound(syntax(operand))
        if isinstance(found, Doubt):
            return found
        if found.operator:
            return self._called(found.operator.member)
        if _is_tuple(source) and not isinstance(operand, op.Tuple) and same(source, target) is not YES:
            return _CAN_THROW  # Its elements can have conversions of their own.
        return BUILT_IN if is_widening else self._narrowing(source, target)

    def _narrowing(self, source: MaybeType, target: MaybeType) -> Binding:
        inner, wanted = stripped(source), stripped(target)
        sorts = {kind_of(self._ask, each).sort for each in (inner, wanted)}
        is_sure = sorts <= {"integer", "char", "enum", "real"} or (
            wanted.name not in NATIVE and standard(self._ask.program, inner, wanted) is not None
        )
        unwraps = inner is not source and wanted is target and not kind_of(self._ask, target).is_reference
        return Binding("built-in", dereferences=unwraps, can_throw=not is_sure)

    # Members and elements

    def _member(self, member: op.Member) -> Binding | Doubt:
        ask, node = self._ask, member.at
        if isinstance(node, nodes.MemberInitializer):
            group = ask.context.members(filled_type(ask, ask.parent(node)), node.name or "")
            return self._declared_member(member, group) if group.members else ask.unbound(node)
        if not isinstance(node, nodes.Name | nodes.MemberAccess):
            return SCOPE
        found = ask.meaning(node)
        if isinstance(found, Namespace | Type):
            return SCOPE
        if functions.is_method_group(ask, node):
            return Binding("group")
        if isinstance(found, Group):
            return self._declared_member(member, found)
        if isinstance(found, Value) and isinstance(node, nodes.MemberAccess):
            owner = ask.type_of(node.target)
            if isinstance(owner, Type) and owner.kind in ("tuple", "anonymous"):
                name = f"Item{owner.labels.index(node.name) + 1}" if node.name in owner.labels else node.name
                return Binding("field", name, dereferences=owner.is_reference)
            return _DYNAMIC if owner == DYNAMIC else ask.unbound(node)
        if isinstance(found, Absent) and isinstance(node, nodes.MemberAccess):
            return self._resolved(calls.extension_property(ask, node, found))
        return IDENTITY if node.name == "_" and member.receiver is None else ask.unbound(node)

    def _declared_member(self, access: op.Member, group: Group) -> Binding:
        member = group.members[0].member
        called, modifiers = self._called(member, access.receiver), member.modifiers
        if called.is_library and called.name in _BUILT_IN_MEMBERS:
            return Binding("built-in", _BUILT_IN_MEMBERS[called.name])
        is_automatic = "automatic" in modifiers and _OVERRIDABLE.isdisjoint(modifiers)
        if member.kind == "property" and not (
            is_automatic and member.owner and member.owner.kind != "interface"
        ):
            return called
        # Another class is initialised first. A pointer or a `ref` field may lead nowhere.
        is_indirect = "ref" in modifiers or getattr(access.at, "pointer", False)
        can_throw = member.owner is not self._ask.context.owner if member.is_static else is_indirect
        return called._replace(sort="field", can_throw=can_throw, takes_reference=False)

    def _element(self, element: op.Element) -> Binding | Doubt:
        ask = self._ask
        owner = type_of(ask, element.receiver)
        indices = [kind_of(ask, type_of(ask, each)) for each in element.arguments]
        if isinstance(owner, Type) and len(indices) == 1 and indices[0].sort in ("integer", "char"):
            if owner == STRING:
                return BUILT_IN
            if owner.kind == "array":
                # The array may be one of a narrower type.
                item = owner.arguments[0]
                is_exact = (
                    isinstance(item, Type)
                    and (is_sealed(item) or item.is_never_null)
                    and item.kind != "array"
                )
                return Binding("built-in", can_throw=not is_exact)
        found = self._resolved(resolution(ask, element), element.receiver)
        return ask.unbound(syntax(element)) if found == BUILT_IN else found

    # Calls

    def _operator(self, operator: op.Unary | op.Binary | op.Logical) -> Binding | Doubt:
        ask, found = self._ask, resolution(self._ask, operator)
        binding = self._resolved(found)
        if isinstance(binding, Doubt) or not isinstance(found, Call):
            return binding
        if binding.is_library and binding.name in ("System.String.operator ==", "System.String.operator !="):
            return BUILT_IN
        if binding.sort == "call":
            return binding
        if isinstance(operator, op.Binary) and any(
            map(self._runs_to_string, (operator.left, operator.right))
        ):
            return _CAN_THROW  # A compiler may put off `ToString` until all operands are evaluated.
        if any(_is_tuple(each) or each == TYPELESS for each in found.targets):
            return ask.unbound(syntax(operator))
        # The standard leaves open whether the least integer can be divided by -1.
        return _CAN_THROW if operator.operator in ("/", "%") else BUILT_IN

    def _runs_to_string(self, operand: op.Convert) -> bool:
        return (
            self._is_made_text(operand)
            and not kind_of(self._ask, type_of(self._ask, operand.operand)).is_simple
        )

    def _call(self, call: op.Call) -> Binding | Doubt:
        ask, target = self._ask, call.target
        found = resolution(ask, call)
        is_group = (
            isinstance(target, op.Member) and not call.role and functions.is_method_group(ask, syntax(target))
        )
        receiver = target.receiver if is_group and isinstance(target, op.Member) else target
        binding = self._resolved(found, receiver if call.role in ("", "GetEnumerator") else None)
        answers = {is_omitted(ask, each, self._symbols) for each in candidates_of(found)}
        if isinstance(binding, Doubt):
            return binding if answers <= {NO} else Binding("call", takes_reference=True, is_omitted=None)
        if call.role == "AppendFormatted" and binding == BUILT_IN:
            hole = call.at
            return _CAN_THROW if isinstance(hole, nodes.Interpolation) and hole.format else BUILT_IN
        if binding == BUILT_IN and call.role in ("", "new", "this", "super"):
            return self._without_member(call, found)
        return binding._replace(is_omitted=False if answers <= {NO} else True if answers == {YES} else None)

    def _without_member(self, call: op.Call, found: Resolution) -> Binding:
        """A constructor without parameters, a delegate's creation, or the call of a function pointer."""
        made = found.result if isinstance(found, Call) and call.role else None
        if not isinstance(made, Type) or made.variable:
            return Binding("call")
        if made.kind in ("primitive", "enum"):
            return BUILT_IN
        definition = self._ask.program.definition_of(made)
        is_library = definition is not None and definition.origin.role in ("library", "facts")
        return Binding("call", f"{definition.key if definition else ''}..ctor", is_library)

    def passing(self, argument: op.Argument) -> Literal["value", "out", "reference"] | Doubt:
        ask, node = self._ask, syntax(argument)
        written = ask.parent(node)
        holder = ask.parent(written) if isinstance(written, nodes.Argument) else None
        if argument.passing in ("ref", "in") or isinstance(holder, nodes.Intrinsic):
            return "reference"
        if holder is not None:
            found = ask.resolution(holder)
        elif isinstance(written, nodes.Interpolation) and isinstance(
            handler := handler_of(ask, written), Type
        ):
            found = appended(ask, handler, written)
        elif isinstance(written, nodes.Initializer | nodes.Collection):
            is_row = isinstance(ask.parent(written), nodes.Initializer)
            found = added(ask, written if is_row else node)
        else:
            return "value"
        if not (isinstance(found, Call) or (found.is_closed and found.candidates)):
            return found.derived()
        if argument.passing == "out":
            return "reference" if any(map(_can_leak, candidates_of(found))) else "out"
        parameters = [
            parameter
            for each in candidates_of(found)
            for given, parameter in zip(each.arguments, each.parameters, strict=False)
            if given.value is node
        ]
        return (
            "reference"
            if any(not {"in", "ref"}.isdisjoint(each.modifiers) for each in parameters)
            else "value"
        )


def _is_tuple(kind: MaybeType) -> bool:
    return isinstance(inner := stripped(kind), Type) and inner.kind == "tuple"


def _can_leak(call: Call) -> bool:
    """Has the callee a value that can hold a reference: its result, its receiver or an argument?"""
    holders = [call.result, *call.targets, *([call.found.owner] if call.found and call.found.owner else [])]
    return any(isinstance(each, Doubt) or is_ref_like(each) or each.kind == "pointer" for each in holders)
