"""The types of a body's locals, where they are not written."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.names.symbols import MaybeType
from daverify.frontends.csharp.names.types import TYPELESS, is_typeless
from daverify.frontends.csharp.semantics import protocols, queries
from daverify.frontends.csharp.semantics.arguments import natural_type
from daverify.frontends.csharp.semantics.functions import signature_of
from daverify.frontends.csharp.semantics.meanings import is_var, written_type
from daverify.frontends.csharp.semantics.patterns import Matcher, input_type
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt


def declared_type(ask: Questions, name: nodes.Identifier) -> MaybeType:
    local = ask.outline.declared[name]
    holder, written = local.holder, written_type(ask, local)
    if written and not is_var(ask, written):
        return ask.resolve(written)
    kind: MaybeType | None = None
    match holder:
        case nodes.LocalFunction():
            return TYPELESS
        case nodes.Declarator(value=nodes.Expression() as value):
            kind = ask.type_of(value)
            kind = natural_type(ask, bare(value)) if is_typeless(kind) else kind
        case nodes.Parameter() if isinstance(function := ask.parent(holder), nodes.Lambda):
            kind = _parameter_type(ask, function, function.parameters.index(holder))
        case nodes.QueryClause():
            kind = queries.range_type(ask, local.node, holder)
        case _:
            kind = _designated_type(ask, local.node)
    return ask.unbound(local.node) if kind is None or is_typeless(kind) else kind


def _parameter_type(ask: Questions, function: nodes.Lambda, index: int) -> MaybeType | None:
    delegate = ask.delegate(function)
    signature = signature_of(delegate)
    if signature is None:
        return delegate.derived() if isinstance(delegate, Doubt) else None
    return signature.parameters[index] if index < len(signature.parameters) else None


def _designated_type(ask: Questions, name: nodes.Identifier) -> MaybeType | None:
    top: nodes.Syntax = name
    while isinstance(parent := ask.parent(top), nodes.Pattern | nodes.Subpattern | nodes.TupleDesignation):
        top = parent
    if not isinstance(top, nodes.Pattern):
        return _stored_type(ask, name)
    if top not in ask.bound:
        matcher = Matcher(ask, input_type(ask, parent))
        matcher.formula(top)
        ask.bound[top] = matcher.types
    return ask.bound[top].get(name)


def _stored_type(ask: Questions, node: nodes.Syntax) -> MaybeType | None:
    """The type of what an `out` argument, a `foreach` or a deconstruction stores into this target."""
    parent = ask.parent(node)
    holder = parent and ask.parent(parent)
    match parent:
        case nodes.DeclarationExpression() | nodes.Parenthesized():
            return _stored_type(ask, parent)
        case nodes.TupleDesignation():
            return _part(ask, parent, parent.elements, node)
        case nodes.Argument() if isinstance(holder, nodes.Tuple):
            return _part(ask, holder, holder.elements, parent)
        case nodes.Argument():
            return ask.target_of(parent.value)
        case nodes.Foreach():
            return protocols.iterated_type(ask, ask.type_of(parent.collection), parent.awaits)
        case nodes.Assignment():
            return ask.type_of(parent.value)
    return None


def _part(
    ask: Questions, whole: nodes.Syntax, parts: Sequence[nodes.Syntax], part: nodes.Syntax
) -> MaybeType | None:
    index = parts.index(part)
    assignment = ask.parent(whole)
    assignment = ask.parent(assignment) if isinstance(assignment, nodes.DeclarationExpression) else assignment
    if isinstance(assignment, nodes.Assignment) and isinstance(value := bare(assignment.value), nodes.Tuple):
        # The other elements need have no type.
        return ask.type_of(value.elements[index].value) if index < len(value.elements) else None
    kind = _stored_type(ask, whole)
    return None if kind is None else protocols.deconstruction(ask, kind, len(parts))[1][index]
