"""Delegates, lambdas and method groups: their signatures, and the types that they have by themselves."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.outline import Local, bare
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Type, substitute
from daverify.frontends.csharp.names.types import VOID
from daverify.frontends.csharp.semantics.questions import Absent, Projection, Questions, placeholder
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

EXPRESSION_TREE = "System.Linq.Expressions.Expression`1"
_TASKS = ("System.Threading.Tasks.Task", "System.Threading.Tasks.ValueTask")
_PASSING = ("out", "ref", "in")
_MOST_DELEGATE_PARAMETERS = 16


class Signature(NamedTuple):
    """`passing` has "out", "ref", "in" or "" for each parameter."""

    parameters: Sequence[MaybeType]
    passing: Sequence[str]
    result: MaybeType

    def arguments(self) -> list[nodes.Argument]:
        pairs = zip(self.parameters, self.passing, strict=True)
        return [nodes.Argument(-1, -1, None, way, placeholder(kind)) for kind, way in pairs]


def passing_of(modifiers: Sequence[str]) -> str:
    return next((word for word in _PASSING if word in modifiers), "")


def signature_of(kind: MaybeType) -> Signature | None:
    """Of a delegate type, or of the one in an expression tree's type."""
    if isinstance(kind, Type) and kind.key == EXPRESSION_TREE:
        kind = kind.arguments[0]
    if isinstance(kind, Doubt) or kind.kind != "delegate" or not kind.definition:
        return None
    return next((_signature(each, kind) for each in kind.definition.members("Invoke")), None)


def _signature(method: Member, owner: Type | None) -> Signature:
    bindings = owner.bindings() if owner else {}
    parameters = [substitute(each.type, bindings) for each in method.parameters]
    passing = [passing_of(each.modifiers) for each in method.parameters]
    return Signature(parameters, passing, substitute(method.type, bindings))


def task_result(kind: MaybeType) -> MaybeType | None:
    """What an async function of this type returns: `void` for a plain task, None if it is no task."""
    if isinstance(kind, Doubt):
        return kind.derived()
    if kind == VOID or kind.key in _TASKS:
        return VOID
    is_custom = bool(kind.definition and any(part.data.attributes for part in kind.definition.parts))
    if kind.key.removesuffix("`1") in _TASKS or (is_custom and len(kind.arguments) <= 1):
        return kind.arguments[0] if kind.arguments else VOID
    return None


def is_anonymous_method(ask: Questions, node: nodes.Lambda) -> bool:
    return isinstance(node.body, nodes.Block) and "=>" not in ask.text[node.start : node.body.start]


def takes_any_parameters(ask: Questions, node: nodes.Lambda) -> bool:
    """`delegate { }`."""
    return not node.parameters and "(" not in ask.text[node.start : node.body.start]


def written_parameters(ask: Questions, node: nodes.Lambda) -> list[MaybeType] | None:
    """None if they have no types."""
    types = [ask.resolve(each.type) for each in node.parameters if each.type]
    return types if len(types) == len(node.parameters) and not takes_any_parameters(ask, node) else None


def own_statements(body: nodes.Syntax) -> Iterator[nodes.Statement]:
    """The statements of a function, without those of the functions inside it."""
    pending = [body]
    while pending:
        node = pending.pop()
        if isinstance(node, nodes.Statement):
            yield node
        if not isinstance(node, nodes.Expression | nodes.LocalFunction):
            pending += nodes.children(node)


def returned(node: nodes.Lambda) -> list[nodes.Expression | None]:
    """The value of each `return`, or else the body."""
    if isinstance(node.body, nodes.Expression):
        return [node.body]
    return [each.value for each in own_statements(node.body) if isinstance(each, nodes.Return)]


def can_be_statement(node: nodes.Expression) -> bool:
    while isinstance(node, nodes.ConditionalAccess):
        node = node.access
    if isinstance(node, nodes.Unary | nodes.Postfix):
        return node.operator in ("++", "--")
    return isinstance(
        node, nodes.Invocation | nodes.Assignment | nodes.ObjectCreation | nodes.Await | nodes.ThrowExpression
    )


def is_method_group(ask: Questions, node: nodes.Expression) -> bool:
    if not isinstance(node, nodes.Name | nodes.MemberAccess):
        return False
    found = ask.meaning(node)
    if isinstance(found, Absent):
        return bool(ask.context.extension_methods(node.name))
    if isinstance(found, Local):
        return isinstance(found.holder, nodes.LocalFunction)
    return isinstance(found, Group) and found.is_method


def is_function(ask: Questions, node: nodes.Expression) -> bool:
    return isinstance(node, nodes.Lambda | Projection) or is_method_group(ask, node)


def group_signature(ask: Questions, node: nodes.Expression) -> Signature | None:
    """Of a method group that holds one method."""
    node = bare(node)
    found = ask.meaning(node) if isinstance(node, nodes.Name | nodes.MemberAccess) else None
    if isinstance(found, Local) and isinstance(found.holder, nodes.LocalFunction):
        return _signature(ask.function(found.holder), None)
    if isinstance(found, Absent) and isinstance(node, nodes.MemberAccess):
        methods = [each.member for group in ask.context.extension_methods(node.name) for each in group]
        whole = _signature(methods[0], None) if len(methods) == 1 and not methods[0].variables else None
        return whole and Signature(whole.parameters[1:], whole.passing[1:], whole.result)
    if not isinstance(found, Group) or not isinstance(node, nodes.Name | nodes.MemberAccess):
        return None
    options = [each for each in found.members if len(each.member.variables) == len(node.arguments)]
    if len({each.member.signature(each.bindings) for each in options}) != 1:
        return None
    plain = _signature(options[0].member, options[0].owner)
    given = dict(zip(options[0].member.variables, ask.type_arguments(node), strict=True))
    parameters = [substitute(each, given) for each in plain.parameters]
    return Signature(parameters, plain.passing, substitute(plain.result, given))


def delegate_for(ask: Questions, signature: Signature) -> MaybeType:
    """C# 10: a `Func` or an `Action` where one fits, and otherwise a type that has no name."""
    parameters, passing, result = signature
    if any(passing) or len(parameters) > _MOST_DELEGATE_PARAMETERS:
        return Type("delegate", " ".join(passing), (*parameters, result))
    if result == VOID:
        return ask.program.system_type("Action", *parameters)
    return ask.program.system_type("Func", *parameters, result)
