"""Object and array creation, initialisers and collection expressions (standard 9.4.4.23 and 9.4.4.24)."""

from collections.abc import Sequence
from functools import partial

from daverify.core import tree
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.body import CONVERSIONS, VALUES, Body, Expected, sequence
from daverify.csharp.lowering.calls import call, indexers, unless_omitted
from daverify.csharp.lowering.variables import convert_local_function
from daverify.csharp.names.types import UNKNOWN, Type
from daverify.csharp.semantics.inference import iterated_type, member_type
from daverify.csharp.semantics.overloads import (
    Candidate,
    agreed,
    best,
    by_value,
    constructor_candidates,
    extension_candidates,
)
from daverify.csharp.syntax import nodes


@VALUES.rule(nodes.ObjectCreation)
@CONVERSIONS.rule(nodes.ObjectCreation)
def _object(body: Body, node: nodes.ObjectCreation, target: Expected = UNKNOWN.itself) -> tree.Node | None:
    def created() -> Type:
        return body.binder.context.resolve(node.type) if node.type else target().stripped

    parts = call(body, node.arguments, lambda: constructor_candidates(body.binder, created(), node.arguments))
    if type(parts[0]) is tree.Call and not parts[0].returns and created().kind == "delegate":
        return convert_local_function(body, node, parts[0].label)  # `new D(F)` is itself the conversion.
    return sequence(node, [*parts, _filling(body, node.initializer, created) if node.initializer else None])


@VALUES.rule(nodes.ArrayCreation)
def _array(body: Body, node: nodes.ArrayCreation) -> tree.Node | None:
    created = partial(body.binder.context.resolve, node.type) if node.type else UNKNOWN.itself
    sizes = [body.value(size) for size in node.sizes]
    return sequence(node, [*sizes, _filling(body, node.initializer, created) if node.initializer else None])


@VALUES.rule(nodes.With)
def _with(body: Body, node: nodes.With) -> tree.Node | None:
    copied = partial(body.binder.type_of, node.operand)
    return sequence(node, (body.value(node.operand), _filling(body, node.initializer, copied)))


@VALUES.rule(nodes.AnonymousObject)
def _anonymous(body: Body, node: nodes.AnonymousObject) -> tree.Node | None:
    values = [each.value if isinstance(each, nodes.MemberInitializer) else each for each in node.members]
    return sequence(node, [body.value(value) for value in values])


@VALUES.rule(nodes.Initializer, nodes.Collection)
@CONVERSIONS.rule(nodes.Initializer, nodes.Collection)
def _filling(
    body: Body, node: nodes.Initializer | nodes.Collection, filled: Expected = UNKNOWN.itself
) -> tree.Node | None:
    return sequence(
        node,
        [
            _member(body, each, filled)
            if type(each) is nodes.MemberInitializer
            else _element(body, each, filled)
            for each in node.elements
            if type(each) is not nodes.Literal
        ],
    )


def _member(body: Body, node: nodes.MemberInitializer, owner: Expected) -> tree.Node | None:
    candidates = partial(indexers, body, owner, node)

    def expected() -> Type:
        if node.name is None:
            return agreed([each.result for each in candidates()])
        return member_type(body.binder, owner(), node.name)

    return sequence(node, [*call(body, node.arguments, candidates), body.converted(node.value, expected)])


def _element(body: Body, node: nodes.Expression, collection: Expected) -> tree.Node | None:
    """Outside an array an element is a call of `Add`, which can be conditional."""
    values = node.elements if isinstance(node, nodes.Initializer) else [node]

    def expected(index: int) -> Type:
        kind = collection()
        if kind.kind == "array" and isinstance(values[index], nodes.Initializer):
            return kind
        targets = [each.targets[index] for each in _adders(body, kind, values)]
        return agreed(targets) if targets else iterated_type(body.binder, kind)

    lowered = sequence(node, [body.converted(each, partial(expected, i)) for i, each in enumerate(values)])
    if lowered is None or isinstance(node, nodes.Spread):
        return lowered
    if body.unassigned and collection().kind == "outside":
        body.caveats.assume(caveats.NOT_CONDITIONAL, "`Add`")
    if "Add" not in body.program.omissible:
        return lowered
    return unless_omitted(body, node, lowered, [each.member for each in _adders(body, collection(), values)])


def _adders(body: Body, collection: Type, values: Sequence[nodes.Expression]) -> list[Candidate]:
    if collection.definition is None:
        return []
    binder, arguments = body.binder, by_value(values)
    found = best(binder, binder.members(collection, "Add"), arguments)
    if found or collection.definition.imported:  # Facts need not list an `Add` that is not conditional.
        return found
    return extension_candidates(binder, binder.placeholder(collection), "Add", arguments)
