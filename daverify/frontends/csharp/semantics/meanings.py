"""What a simple name or a member access stands for (standard 12.8.4 and 12.8.7)."""

from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.members import Group, ancestry, find_member_or_type, find_members
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.scopes import AS_CALLEE, AS_TYPE, AS_VALUE, Namespace
from daverify.frontends.csharp.names.symbols import MaybeType, Outside, Type
from daverify.frontends.csharp.names.types import DYNAMIC, SYSTEM_NAMES, same
from daverify.frontends.csharp.semantics.questions import Absent, Meaning, Questions, Value
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt


class Unlisted(Doubt):
    """A member of an enum that is not among those given. It is a constant all the same."""

    __slots__ = ()


def is_invoked(ask: Questions, node: nodes.Expression) -> bool:
    parent = ask.parent(node)
    return type(parent) is nodes.Invocation and parent.target is node


def is_var(ask: Questions, syntax: nodes.Type) -> bool:
    while isinstance(syntax, nodes.RefType | nodes.NullableType):
        syntax = syntax.element
    is_named = isinstance(syntax, nodes.NamedType) and syntax.name == "var" and not syntax.qualifier
    return is_named and not isinstance(ask.context.lookup("var", (), AS_TYPE), Type)


def is_nameof(ask: Questions, node: nodes.Invocation) -> bool:
    target = node.target
    if not (type(target) is nodes.Name and target.name == "nameof" and len(node.arguments) == 1):
        return False
    return ask.outline.local(target) is None and ask.context.lookup("nameof", (), AS_CALLEE) is None


def is_dotted(node: nodes.Expression) -> bool:
    while type(node) is nodes.MemberAccess:
        node = node.target
    return type(node) in (nodes.Name, nodes.TypeExpression)


def meaning(ask: Questions, node: nodes.Name | nodes.MemberAccess) -> Meaning:
    if isinstance(node, nodes.Name):
        return _simple_name(ask, node)
    outer = container(ask, node.target)
    if outer is None:
        return _through_value(ask, node)
    if isinstance(outer, Namespace):
        inner = ask.context.scope.member(outer.name, node.name, ask.type_arguments(node))
        return Doubt(f"{outer.name}.{node.name}") if inner is None else inner
    if isinstance(outer, Type):
        return _of_type(ask, outer, node)
    return Doubt(f"{outer.name}.{node.name}", "" if outer.is_plain else outer.reason)


def container(ask: Questions, node: nodes.Expression) -> Namespace | Type | Doubt | None:
    """What stands before a dot, unless it is known to be a value."""
    if isinstance(node, nodes.TypeExpression):
        return ask.resolve(node.type)
    if not isinstance(node, nodes.Name | nodes.MemberAccess):
        return None
    found = ask.meaning(node)
    if isinstance(found, Absent | Unlisted):
        return None  # If it is anything, it is an extension's property or a constant.
    return found if isinstance(found, Namespace | Type | Doubt) else None


def _simple_name(ask: Questions, node: nodes.Name) -> Meaning:
    local = ask.outline.local(node)
    if local:
        return local
    context, arguments = ask.context_at(node), ask.type_arguments(node)
    use = AS_CALLEE if is_invoked(ask, node) else AS_VALUE
    if node.alias:
        found = context.aliased(node.alias, node.name, arguments)
        return Doubt(node.name) if found is None else found
    entity = context.lookup(node.name, arguments, use)
    if entity is not None:
        return entity
    base = context.hider(node.name, use)
    return Doubt(node.name, "" if base is None else f"`{node.name}` is not given, nor the base `{base.name}`")


def _of_type(ask: Questions, kind: Type, node: nodes.MemberAccess) -> Meaning:
    arguments = ask.type_arguments(node)
    found = find_member_or_type(ask.program, kind, node.name, arguments, ask.context, is_invoked(ask, node))
    if found is not None:
        return found
    name = f"{kind.name}.{node.name}"
    if (base := ancestry(ask.program, kind, False).gap) is not None:
        return Doubt(name, f"`{name}` is not given, nor the base `{base.name}`")
    return Unlisted(name) if kind.kind == "enum" else Absent(name)


def receiver_type(ask: Questions, node: nodes.MemberAccess) -> MaybeType:
    kind = ask.type_of(node.target)
    return kind.arguments[0] if node.pointer and isinstance(kind, Type) and kind.kind == "pointer" else kind


def _through_value(ask: Questions, node: nodes.MemberAccess) -> Meaning:
    kind = receiver_type(ask, node)
    if isinstance(kind, Doubt):
        return Value(kind.derived())
    if kind == DYNAMIC:
        return Value(DYNAMIC)
    if kind.kind in ("tuple", "anonymous") and (element := kind.element(node.name)) is not None:
        return Value(element)
    invoked, arity = is_invoked(ask, node), len(node.arguments)
    if isinstance(node.target, nodes.Base):
        group = find_members(ask.program, kind, node.name, ask.context, arity=arity, invoked=invoked)
    else:
        group = ask.context.members(kind, node.name, invoked, arity)
    if group.members:
        return group
    if namesake(ask, node.target) is not None:
        static = _of_type(ask, kind, node)
        if isinstance(static, Type) or (
            isinstance(static, Unlisted) and kind.definition and kind.definition.origin.role == "facts"
        ):
            return static
    return Absent(f"{kind.name}.{node.name}") if group.gap is None else Value(group.gap)


def namesake(ask: Questions, node: nodes.Expression) -> MaybeType | None:
    """The type of a value that is named like its own type, as in `Colour Colour` (standard 12.8.7.2)."""
    if type(node) is not nodes.Name:
        return None
    found = ask.meaning(node)
    if not isinstance(found, Local | Group):
        return None
    written = written_type(ask, found) if isinstance(found, Local) else None
    if written and not is_var(ask, written) and not _may_be_named(ask, written, node.name):
        return None
    named = ask.context_at(node).lookup(node.name, (), AS_TYPE)
    if isinstance(named, Namespace) or (
        named is None and isinstance(found, Local) and (not written or is_var(ask, written))
    ):
        return None
    kind = ask.type_of(node)
    if isinstance(named, Type):
        return kind if same(named, kind) is YES else None
    return kind if isinstance(kind, Outside) and kind.name.rpartition(".")[2] == node.name else None


def _may_be_named(ask: Questions, written: nodes.Type, name: str) -> bool:
    """Spares most variables the search for a type of their name."""
    while isinstance(written, nodes.NullableType | nodes.RefType):
        written = written.element
    aliases = ask.context.scope.alias_names
    if isinstance(written, nodes.PredefinedType):
        return name in aliases or SYSTEM_NAMES.get(written.keyword) == f"System.{name}"
    return name in aliases or (
        isinstance(written, nodes.NamedType) and (written.name == name or written.name in aliases)
    )


def written_type(ask: Questions, local: Local) -> nodes.Type | None:
    """The type in a local's declaration, which may be `var`."""
    holder = local.holder
    if isinstance(holder, nodes.QueryClause) and holder.variable is not local.node:
        return None
    written: nodes.Type | None = getattr(
        ask.parent(holder) if isinstance(holder, nodes.Declarator) else holder, "type", None
    )
    return written
