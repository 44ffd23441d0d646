"""Answers questions about the expressions of one body. Nothing is worked out until a rule asks for it."""

from daverify.csharp.names.members import Found, find_member_or_type, find_members
from daverify.csharp.names.scopes import Context, Namespace
from daverify.csharp.names.types import DYNAMIC, UNKNOWN, Type, same
from daverify.csharp.semantics import folding, inference
from daverify.csharp.semantics.conversions import are_disjoint
from daverify.csharp.semantics.meanings import Local, Meaning, Missing, Value
from daverify.csharp.semantics.values import Constant, Folded, Opaque, convert, representation
from daverify.csharp.syntax import nodes

# What every value has, so that `E.name` on an outside enum is no constant of it.
_INSTANCE_METHODS = ("ToString", "Equals", "GetHashCode", "GetType", "CompareTo", "HasFlag")


class Binder:
    """With `short_circuits`, `true || b` and `false && b` are constants, as they are in Fruja's paper."""

    def __init__(self, context: Context, short_circuits: bool = False) -> None:
        self.short_circuits = short_circuits
        self.context = context
        self.receivers: dict[nodes.Expression, nodes.Expression] = {}
        self._locals: dict[str, list[Local]] = {}
        self._constants: dict[nodes.Expression, Folded] = {}
        self._dotted: dict[nodes.MemberAccess, Meaning | None] = {}
        self._types: dict[nodes.Expression, Type] = {}

    def declare(self, local: Local) -> None:
        """Called in source order. That is enough, since C# forbids using a local before its declaration."""
        self._locals.setdefault(local.name, []).append(local)

    def local(self, node: nodes.Name) -> Local | None:
        candidates = self._locals.get(node.name)
        if candidates and node.alias is None:
            for local in reversed(candidates):
                if local.start <= node.start < local.end and (local.function or not node.arguments):
                    return local
        return None

    def constant(self, node: nodes.Expression) -> Folded:
        if node not in self._constants:
            self._constants[node] = folding.fold(self, node)
        return self._constants[node]

    def constant_as(self, node: nodes.Expression, target: Type) -> Folded:
        """The constant that `node` is once it is converted to `target`."""
        if isinstance(node, nodes.ObjectCreation) and not (node.type or node.arguments or node.initializer):
            return folding.created(target)
        folded = self.constant(node)
        if isinstance(folded, Opaque) and not (representation(target) or target.is_missing):
            return folded if target.name == "string" else None
        if not isinstance(folded, Constant):
            return folded
        if folded.type.is_reference and target.is_reference and self._is_user_conversion(folded.type, target):
            return None
        return convert(folded, target)

    def _is_user_conversion(self, source: Type, target: Type) -> bool:
        return "interface" not in (source.kind, target.kind) and are_disjoint(
            self.context.program, source, target
        )

    def forget_constant(self, node: nodes.Expression) -> None:
        self._constants.pop(node, None)

    def type_of(self, node: nodes.Expression) -> Type:
        known = self._types.get(node)
        if known is None:
            known = self._types[node] = inference.infer(self, node)
        return known

    def placeholder(self, kind: Type) -> nodes.Expression:
        """An expression of this type, for a call that the source only implies."""
        node = nodes.Receiver(0, 0)
        self._types[node] = kind
        return node

    def enter_access(self, node: nodes.ConditionalAccess) -> None:
        """Ties the `Receiver` at the bottom of a conditional access to its target."""
        leaf = node.access
        while inner := getattr(leaf, "target", None) or getattr(leaf, "operand", None):
            leaf = inner
        self.receivers[leaf] = node.target

    def is_var(self, syntax: nodes.Type) -> bool:
        if isinstance(syntax, nodes.RefType | nodes.NullableType):
            syntax = syntax.element
        is_named = isinstance(syntax, nodes.NamedType) and syntax.name == "var" and not syntax.qualifier
        return is_named and not isinstance(self.context.lookup("var", types_only=True), Type)

    def is_nameof(self, node: nodes.Invocation) -> bool:
        target = node.target
        is_named = isinstance(target, nodes.Name) and target.name == "nameof" and len(node.arguments) == 1
        return is_named and not isinstance(self.static_meaning(target), Local | list)

    def members(self, kind: Type, name: str) -> list[Found]:
        return find_members(self.context.program, kind, name, self.context.owner)

    def meaning(self, node: nodes.Name | nodes.MemberAccess) -> Meaning:
        found = self.static_meaning(node)
        if found is not None or isinstance(node, nodes.Name):
            return found or Missing(node.name)
        receiver = self.receiver_type(node)
        if receiver == DYNAMIC:
            return Value(DYNAMIC)
        if receiver.kind in ("tuple", "anonymous") and (element := receiver.element(node.name)):
            return Value(element)
        return self.members(receiver, node.name) or Value(UNKNOWN)

    def receiver_type(self, node: nodes.MemberAccess) -> Type:
        kind = self.type_of(node.target)
        return kind.arguments[0] if node.pointer and kind.kind == "pointer" else kind

    def static_meaning(self, node: nodes.Expression) -> Meaning | None:
        """The meaning of a name or a dotted name. None if it is reached through a value."""
        if isinstance(node, nodes.Name):
            return self.local(node) or self._simple_name(node)
        if isinstance(node, nodes.TypeExpression):
            return self.context.resolve(node.type)
        if not isinstance(node, nodes.MemberAccess):
            return None
        if node not in self._dotted:
            self._dotted[node] = self._dotted_name(node)
        return self._dotted[node]

    def _dotted_name(self, node: nodes.MemberAccess) -> Meaning | None:
        outer = self.static_meaning(node.target)
        if isinstance(outer, Local | list):
            return self._through_namesake(node)
        if isinstance(outer, Namespace):
            inner = self.context.scope.member(outer.name, node.name, self.type_arguments(node))
            return inner or Missing(f"{outer.name}.{node.name}")
        if isinstance(outer, Type):
            return self._static_member(outer, node)
        return Missing(f"{outer.name}.{node.name}") if isinstance(outer, Missing) else None

    def type_arguments(self, node: nodes.Name | nodes.MemberAccess) -> tuple[Type, ...]:
        return tuple(map(self.context.resolve, node.arguments)) if node.arguments else ()

    def namesake(self, node: nodes.Expression) -> Type | None:
        """The type of a value that is named like its own type, as in `Colour Colour` (standard 12.8.7.2)."""
        if not isinstance(node, nodes.Name):
            return None
        named = self.context.lookup(node.name, types_only=True)
        if named is not None and not isinstance(named, Type):
            return None
        local = self.local(node)
        if named is None and local and callable(local.declared):
            return None
        kind = self.type_of(node)
        if named is None:
            return kind if kind.kind == "outside" and kind.name == node.name else None
        return kind if same(named, kind) else None

    def _simple_name(self, node: nodes.Name) -> Meaning:
        arguments = self.type_arguments(node)
        if node.alias:
            return self.context.aliased(node.alias, node.name, arguments) or Missing(node.name)
        return self.context.lookup(node.name, arguments) or Missing(node.name)

    def _static_member(self, kind: Type, node: nodes.MemberAccess) -> Meaning:
        context = self.context
        found = find_member_or_type(
            context.program, kind, node.name, self.type_arguments(node), context.owner
        )
        return found or Missing(f"{kind.name}.{node.name}", kind.kind == "enum")

    def _through_namesake(self, node: nodes.MemberAccess) -> Meaning | None:
        kind = self.namesake(node.target)
        if kind is None or node.name in _INSTANCE_METHODS:
            return None
        found = self._static_member(kind, node)
        if isinstance(found, list):
            return found if all(each.member.is_static for each in found) else None
        return None if isinstance(found, Missing) and not (found.is_enum_member and _is_open(kind)) else found


def _is_open(kind: Type) -> bool:
    return kind.definition is None or kind.definition.imported
