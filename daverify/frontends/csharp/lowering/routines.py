"""Bodies with parameters: methods, lambdas (standard 9.4.4.31), local functions (9.4.4.33) and queries."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from daverify.frontends.csharp.lowering.body import STATEMENTS, VALUES, Body, Frame, is_empty, sequence
from daverify.frontends.csharp.lowering.calls import call
from daverify.frontends.csharp.lowering.places import (
    FIELD_AT_EXIT,
    OWN_PROPERTY,
    PROPERTY_AT_EXIT,
    UNASSIGNED_AT_EXIT,
    UNASSIGNED_OUT,
    UNASSIGNED_THIS,
    Place,
)
from daverify.frontends.csharp.lowering.statements import evaluate, exit_checks
from daverify.frontends.csharp.lowering.variables import (
    allocate,
    assign,
    declaration,
    track,
    watch,
    watched_layout,
)
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import tree
from daverify.ir.method import next_bit


def enter(body: Body, parameters: Sequence[nodes.Parameter]) -> list[tree.Node]:
    """Only the `out` parameters start unassigned (standard 9.4.2 and 9.4.3)."""
    declarations: list[tree.Node] = []
    for parameter in parameters:
        place = track(body, parameter.name, UNASSIGNED_OUT) if "out" in parameter.modifiers else None
        if place and (declared := declaration(parameter, place)):
            declarations.append(declared)
            body.frame.outputs.append(place._replace(code=UNASSIGNED_AT_EXIT))
    return declarations


def enter_struct(body: Body, kind: Type, at: nodes.Syntax) -> list[tree.Node]:
    """Before C# 11, `this` is an `out` parameter of a struct's constructor, reported field by field."""
    span = body.outline.span
    this = Place("this", 0, watched_layout(body, kind), UNASSIGNED_THIS)
    body.this = this = allocate(body, this, span.start, span.end)
    body.is_exact = True
    watch(body, this)
    parts: list[tree.Node | None] = [declaration(at, this)]
    unnamed = this.mask
    for name, field in (this.layout.fields or {}).items():
        part = this.part(f".{name}", field)
        unnamed &= ~part.mask
        if field.member and "initialised" in field.member.modifiers:
            parts.append(assign(body, at, part))
        elif part.mask:
            body.frame.outputs.append(
                part._replace(code=PROPERTY_AT_EXIT if part.code == OWN_PROPERTY else FIELD_AT_EXIT)
            )
    if unnamed:
        body.frame.outputs.append(this._replace(code=UNASSIGNED_AT_EXIT))
    return [evaluate(at, sequence(at, parts))]


def routine(
    body: Body,
    span: nodes.Syntax,
    first: Sequence[tree.Node],
    parts: Sequence[nodes.Syntax],
    exit_at: nodes.Syntax,
) -> tree.Routine:
    """`first`, then `parts`. An `out` parameter that is unassigned at the end is reported at `exit_at`."""
    steps = [*first]
    for part in parts:
        if isinstance(part, nodes.Statement):
            steps.append(body.statement(part))
        elif isinstance(part, nodes.ConstructorInitializer):
            steps.append(evaluate(part, sequence(part, call(body, part.arguments))))
        elif isinstance(part, nodes.Expression):
            steps.append(evaluate(part, body.value(part)))
    lowered = steps[0] if len(steps) == 1 and parts else tree.Block(span.start, span.end, steps)
    outputs = reduce(or_, (place.mask for place in body.frame.outputs), 0)
    return tree.Routine(span.start, span.end, lowered, exit_checks(body, exit_at), outputs=outputs)


def _nested(
    body: Body,
    node: nodes.Syntax,
    parameters: Sequence[nodes.Parameter],
    code: nodes.Syntax,
    exit_at: nodes.Syntax,
) -> tuple[tree.Routine, Frame]:
    """A routine inside another has its own labels, exits and variables."""
    outer, first_bit, mark = body.frame, next_bit(body.variables), len(body.effects)
    body.frame = frame = Frame()
    lowered = routine(body, node, enter(body, parameters), [code], exit_at)
    lowered.own = next_bit(body.variables) - first_bit
    body.frame = outer
    del body.effects[mark:]  # Nothing flows back.
    return lowered, frame


def _closure(at: nodes.Syntax, lowered: tree.Routine) -> tree.Node | None:
    is_inert = isinstance(lowered.body, tree.Evaluate) and is_empty(lowered.body.expression)
    return None if is_inert else tree.Closure(at.start, at.end, lowered)


@VALUES.rule(nodes.Lambda)
def _lambda(body: Body, node: nodes.Lambda) -> tree.Node | None:
    return _closure(node, _nested(body, node, node.parameters, node.body, node.body)[0])


@STATEMENTS.rule(nodes.LocalFunction)
def _local_function(body: Body, node: nodes.LocalFunction) -> tree.Node:
    label = body.functions.get(body.outline.declared[node.name])
    if not (node.body and label):
        return tree.Block(node.start, node.end)
    lowered, frame = _nested(body, node, node.parameters, node.body, node.name)
    if frame.is_iterator or "async" in node.modifiers:
        # The caller can count on nothing. Roslyn says so even of what comes before the first `await`.
        start = tree.Suspend(node.name.start, node.name.end)
        lowered.body = tree.Block(node.start, node.end, [start, lowered.body])
    return tree.LocalFunction(node.start, node.end, label, lowered)


@VALUES.rule(nodes.Query)
def _query(body: Body, node: nodes.Query) -> tree.Node | None:
    parts: list[tree.Node | None] = []
    for clause in node.clauses:
        for each in clause.expressions:
            is_source = body.outline.is_source(each, clause)
            parts.append(
                body.value(each) if is_source else _closure(each, _nested(body, each, (), each, each)[0])
            )
    return sequence(node, parts)
