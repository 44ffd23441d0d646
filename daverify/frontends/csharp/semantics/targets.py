"""The type that an expression is converted to by the place where it stands."""

from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import (
    BOOL,
    OBJECT,
    READ_ONLY_SPAN,
    SPAN,
    TYPELESS,
    VOID,
    is_typeless,
    stripped,
)
from daverify.frontends.csharp.semantics import protocols
from daverify.frontends.csharp.semantics.arguments import BRANCHES, collected_type, convert, natural_type
from daverify.frontends.csharp.semantics.conversions import Conversion
from daverify.frontends.csharp.semantics.expressions import added, addition, filled_type
from daverify.frontends.csharp.semantics.functions import group_signature, signature_of, task_result
from daverify.frontends.csharp.semantics.meanings import is_var
from daverify.frontends.csharp.semantics.questions import (
    Call,
    Questions,
    Resolution,
    Undecided,
    result_of,
    target_in,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt


def target_of(ask: Questions, node: nodes.Expression) -> MaybeType | None:
    parent = ask.parent(node)
    match parent:
        case None:
            return _result(ask, None)
        case nodes.Argument():
            return _argument(ask, node, parent)
        case nodes.Parenthesized() | nodes.Checked() | nodes.Postfix(operator="!"):
            return ask.target_of(parent)
        case nodes.Declarator() if isinstance(declaration := ask.parent(parent), nodes.LocalDeclaration):
            return None if is_var(ask, declaration.type) else ask.resolve(declaration.type)
        case nodes.Return() | nodes.Lambda() | nodes.LocalFunction():
            return _result(ask, function_around(ask, node))
        case nodes.YieldReturn():
            result = declared_result(ask, function_around(ask, node))
            return result.derived() if isinstance(result, Doubt) else next(iter(result.arguments), OBJECT)
        case nodes.Cast():
            return ask.resolve(parent.type)
        case nodes.Assignment() if node is parent.value:
            if parent.operator not in ("=", "??="):
                return target_in(ask.resolution(parent), node)
            kind = ask.type_of(parent.target)
            return _deconstructed(ask, parent.target) if kind == TYPELESS else kind
        case nodes.Binary(operator="??"):
            return ask.type_of(parent) if node is parent.right else None
        case nodes.Binary() | nodes.Unary(operator="+" | "-" | "!" | "~"):
            return target_in(ask.resolution(parent), node)
        case nodes.Conditional():
            return BOOL if node is parent.test else _arm(ask, parent)
        case nodes.SwitchArm() if isinstance(switch := ask.parent(parent), nodes.SwitchExpression):
            return _arm(ask, switch) if node is parent.value else BOOL
        case nodes.Initializer() | nodes.Collection():
            return _element(ask, node, parent)
        case nodes.MemberInitializer() if isinstance(ask.parent(parent), nodes.Initializer):
            if parent.name is None:
                return result_of(ask.resolution(parent))
            return protocols.member_type(ask, filled_type(ask, ask.parent(parent)), parent.name)
        case nodes.Throw() | nodes.ThrowExpression():
            return ask.program.system_type("Exception")
        case nodes.Parameter(type=nodes.Type() as written):
            return ask.resolve(written)
    return None


def _deconstructed(ask: Questions, target: nodes.Expression) -> MaybeType | None:
    """A tuple of the variables' types, some of which are inferred."""
    target = bare(target)
    if not isinstance(target, nodes.Tuple):
        return None
    return Type("tuple", "", tuple([ask.type_of(each.value) for each in target.elements]))


def _argument(ask: Questions, node: nodes.Expression, argument: nodes.Argument) -> MaybeType | None:
    holder = ask.parent(argument)
    if not isinstance(holder, nodes.Tuple):
        return target_in(ask.resolution(holder), node) if holder else None
    whole = ask.target_of(holder)
    whole = None if whole is None else stripped(whole)
    if isinstance(whole, Doubt):
        return whole.derived()
    if whole is None or whole.kind != "tuple" or len(whole.arguments) != len(holder.elements):
        return None
    kind = whole.arguments[holder.elements.index(argument)]
    return None if is_typeless(kind) else kind


def _arm(ask: Questions, node: nodes.Expression) -> MaybeType | None:
    """The arms take the type of their place only if the type that they agree on does not convert to it."""
    own, target = ask.type_of(node), ask.target_of(node)
    if is_typeless(own) or target is None:
        return target if is_typeless(own) else own
    converted = convert(ask, node, target)
    return converted if isinstance(converted, Doubt) else target if converted == BRANCHES else own


def _element(
    ask: Questions, node: nodes.Expression, holder: nodes.Initializer | nodes.Collection
) -> MaybeType | None:
    kind = filled_type(ask, holder)
    if isinstance(kind, Doubt):
        return kind.derived()
    if isinstance(holder, nodes.Collection):
        adding = added(ask, node)
        return (
            collected_type(ask, kind)
            if isinstance(adding, Call) and not adding.targets
            else target_in(adding, node)
        )
    if kind.kind in ("array", "pointer") or kind.key in (SPAN, READ_ONLY_SPAN):
        return kind.arguments[0]
    is_row = isinstance(ask.parent(holder), nodes.Initializer)
    return target_in(addition(ask, kind, holder.elements if is_row else [node]), node)


def function_around(ask: Questions, node: nodes.Syntax) -> nodes.Lambda | nodes.LocalFunction | None:
    while parent := ask.parent(node):
        if isinstance(parent, nodes.Lambda | nodes.LocalFunction):
            return parent
        node = parent
    return None


def delegate_of(ask: Questions, node: nodes.Lambda) -> MaybeType:
    """The type that a lambda becomes, which may be on the way to a user-defined conversion."""
    target = ask.target_of(node)
    if target is not None and (isinstance(target, Doubt) or signature_of(target)):
        return target
    converted = None if target is None else convert(ask, node, target)
    if isinstance(converted, Conversion) and converted.operator:
        return converted.takes
    natural = converted if isinstance(converted, Doubt) else natural_type(ask, node)
    return ask.unbound(node) if natural is None else natural


def converted_group(ask: Questions, node: nodes.Expression) -> Resolution:
    """The method that a method group is converted to a delegate of."""
    target = ask.target_of(node)
    signature = (None if target is None else signature_of(target)) or group_signature(ask, node)
    if signature is None:
        return Undecided(target if isinstance(target, Doubt) else ask.unbound(node))
    return ask.method_group(node, signature.arguments())


def declared_result(ask: Questions, function: nodes.Lambda | nodes.LocalFunction | None) -> MaybeType:
    """Of a function, or with none, of the body itself."""
    written = function.result if function else ask.outline.result
    if written:
        return ask.resolve(written)
    if not isinstance(function, nodes.Lambda):
        return VOID
    delegate = ask.delegate(function)
    if signature := signature_of(delegate):
        return signature.result
    return delegate.derived() if isinstance(delegate, Doubt) else next(reversed(delegate.arguments), VOID)


def _result(ask: Questions, function: nodes.Lambda | nodes.LocalFunction | None) -> MaybeType | None:
    kind = declared_result(ask, function)
    result = task_result(kind) if "async" in (function or ask.outline).modifiers else kind
    return None if result == VOID else result
