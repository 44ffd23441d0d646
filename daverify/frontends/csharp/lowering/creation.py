"""Object and array creation, initialisers and collection expressions (standard 9.4.4.23 and 9.4.4.24)."""

from daverify.frontends.csharp.lowering.body import VALUES, Body, sequence
from daverify.frontends.csharp.lowering.calls import call, mark_of, unless_omitted
from daverify.frontends.csharp.lowering.variables import convert_local_function
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.names.types import READ_ONLY_SPAN, SPAN, VOID
from daverify.frontends.csharp.semantics.arguments import has_builder
from daverify.frontends.csharp.semantics.expressions import addition, created_type, filled_type
from daverify.frontends.csharp.semantics.questions import Call, Resolution
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree

_ADD = nodes.Name(-1, -1, "Add")


@VALUES.rule(nodes.ObjectCreation)
def _object(body: Body, node: nodes.ObjectCreation) -> tree.Node | None:
    parts = call(body, node.arguments)
    if type(parts[0]) is tree.Call and not parts[0].returns:
        kind = created_type(body.ask, node)
        if isinstance(kind, Type) and kind.kind == "delegate":
            return convert_local_function(body, node, parts[0].label)  # `new D(F)` is itself the conversion.
    return sequence(node, [*parts, body.value(node.initializer) if node.initializer else None])


@VALUES.rule(nodes.ArrayCreation)
def _array(body: Body, node: nodes.ArrayCreation) -> tree.Node | None:
    sizes = [body.value(size) for size in node.sizes]
    return sequence(node, [*sizes, body.value(node.initializer) if node.initializer else None])


@VALUES.rule(nodes.With)
def _with(body: Body, node: nodes.With) -> tree.Node | None:
    return sequence(node, (body.value(node.operand), body.value(node.initializer)))


@VALUES.rule(nodes.AnonymousObject)
def _anonymous(body: Body, node: nodes.AnonymousObject) -> tree.Node | None:
    return sequence(node, [body.value(each) for each in node.members])


@VALUES.rule(nodes.MemberInitializer)
def _member(body: Body, node: nodes.MemberInitializer) -> tree.Node | None:
    return sequence(node, [*call(body, node.arguments), body.value(node.value)])


@VALUES.rule(nodes.Initializer, nodes.Collection)
def _filling(body: Body, node: nodes.Initializer | nodes.Collection) -> tree.Node | None:
    return sequence(
        node, [_element(body, each, node) for each in node.elements if type(each) is not nodes.Literal]
    )


def _element(
    body: Body, node: nodes.Expression, holder: nodes.Initializer | nodes.Collection
) -> tree.Node | None:
    """Outside an array an element is a call of `Add`, which can be conditional."""
    if isinstance(node, nodes.MemberInitializer | nodes.Spread):
        return body.value(node)
    values, mark = node.elements if isinstance(node, nodes.Initializer) else [node], mark_of(body)
    lowered = sequence(node, [body.value(each) for each in values])
    if lowered is None or mark == mark_of(body):
        return lowered

    def resolve() -> Resolution:
        kind = filled_type(body.ask, holder)
        if isinstance(kind, Type):
            is_built = isinstance(holder, nodes.Collection) and (
                kind.kind == "interface" or has_builder(kind)
            )
            if is_built or kind.kind in ("array", "pointer") or kind.key in (SPAN, READ_ONLY_SPAN):
                return Call(None, VOID)
        return addition(body.ask, kind, values)

    return unless_omitted(body, node, lowered, mark, _ADD, resolve)
