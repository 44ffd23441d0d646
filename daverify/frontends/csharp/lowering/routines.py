"""Bodies with parameters: methods, lambdas (standard 9.4.4.31), local functions (9.4.4.33) and queries."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from daverify.frontends.csharp.lowering.body import STATEMENTS, VALUES, Body, is_empty, sequence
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
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.method import next_bit


def enter(body: Body, function: op.Function) -> list[tree.Node]:
    """Only the `out` parameters start unassigned (standard 9.4.2 and 9.4.3)."""
    declarations: list[tree.Node] = []
    for parameter in function.parameters:
        written = parameter.symbol.holder if isinstance(parameter.symbol, Local) else None
        if isinstance(written, nodes.Parameter) and "out" in written.modifiers:
            place = track(body, parameter, UNASSIGNED_OUT)
            if place and (declared := declaration(written, place)):
                declarations.append(declared)
                body.outputs.append(place._replace(code=UNASSIGNED_AT_EXIT))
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
            body.outputs.append(
                part._replace(code=PROPERTY_AT_EXIT if part.code == OWN_PROPERTY else FIELD_AT_EXIT)
            )
    if unnamed:
        body.outputs.append(this._replace(code=UNASSIGNED_AT_EXIT))
    return [evaluate(at, sequence(at, parts))]


def routine(body: Body, function: op.Function, first: Sequence[tree.Node], exit_at: op.Span) -> tree.Routine:
    """`first`, then its parts. An `out` parameter that is unassigned at the end is reported at `exit_at`."""
    span, steps = function.at, [*first, *[body.statement(part) for part in function.parts]]
    lowered = steps[0] if len(steps) == 1 and function.parts else tree.Block(span.start, span.end, steps)
    outputs = reduce(or_, (place.mask for place in body.outputs), 0)
    return tree.Routine(span.start, span.end, lowered, exit_checks(body, exit_at), outputs=outputs)


def _nested(body: Body, function: op.Function, exit_at: op.Span) -> tree.Routine:
    """A routine inside another has its own exits and variables."""
    outer, first_bit, mark = body.outputs, next_bit(body.variables), len(body.effects)
    body.outputs = []
    lowered = routine(body, function, enter(body, function), exit_at)
    lowered.own = next_bit(body.variables) - first_bit
    body.outputs = outer
    del body.effects[mark:]  # Nothing flows back.
    return lowered


@VALUES.rule(op.Function)
def _lambda(body: Body, function: op.Function, at: op.Span) -> tree.Node | None:
    lowered = _nested(body, function, function.parts[0].at)
    is_inert = isinstance(lowered.body, tree.Evaluate) and is_empty(lowered.body.expression)
    return None if is_inert else tree.Closure(at.start, at.end, lowered)


@STATEMENTS.rule(op.LocalFunction)
def _local_function(body: Body, declared: op.LocalFunction, node: nodes.LocalFunction) -> tree.Node:
    label = body.function_label(body.outline.declared[node.name])
    if not (declared.function and label):
        return tree.Block(node.start, node.end)
    lowered = _nested(body, declared.function, node.name)
    if declared.function.is_deferred:
        # The caller can count on nothing. Roslyn says so even of what comes before the first `await`.
        start = tree.Suspend(node.name.start, node.name.end)
        lowered.body = tree.Block(node.start, node.end, [start, lowered.body])
    return tree.LocalFunction(node.start, node.end, label, lowered)
