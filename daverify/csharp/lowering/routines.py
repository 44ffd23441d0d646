"""Bodies with parameters: methods, lambdas (standard 9.4.4.31), local functions (9.4.4.33) and queries."""

from collections.abc import Sequence
from functools import partial

from daverify.core import tree
from daverify.core.method import next_bit
from daverify.csharp.lowering.body import (
    CONVERSIONS,
    STATEMENTS,
    VALUES,
    Body,
    Expected,
    Frame,
    is_empty,
    sequence,
)
from daverify.csharp.lowering.calls import discarded
from daverify.csharp.lowering.places import UNASSIGNED_OUT
from daverify.csharp.lowering.statements import evaluate, exit_checks
from daverify.csharp.lowering.variables import declaration, track
from daverify.csharp.names.declarations import type_parameters
from daverify.csharp.names.types import UNKNOWN, Type
from daverify.csharp.semantics.inference import iterated_type
from daverify.csharp.syntax import nodes


def enter(
    body: Body, parameters: Sequence[nodes.Parameter], delegate: Expected = UNKNOWN.itself
) -> list[tree.Node]:
    """Declares the parameters. Only the `out` ones start unassigned (standard 9.4.2 and 9.4.3)."""
    declarations: list[tree.Node] = []
    has_discards = sum(parameter.name.text == "_" for parameter in parameters) > 1
    for index, parameter in enumerate(parameters):
        name, written = parameter.name.text, parameter.type
        if has_discards and name == "_" and "out" not in parameter.modifiers:
            continue
        if "out" not in parameter.modifiers:
            body.declare(name, written or partial(_delegate_part, body, delegate, index))
            continue
        kind = body.binder.context.resolve(written) if written else _delegate_part(body, delegate, index)
        place = track(body, name, kind, assigned=False, code=UNASSIGNED_OUT)
        if declared := declaration(parameter, place):
            declarations.append(declared)
            body.frame.outputs.append(place)
    return declarations


def _delegate_part(body: Body, delegate: Expected, index: int | None) -> Type:
    """The type of a delegate's parameter, or with no index, of its result."""
    kind = delegate()
    if kind.definition and kind.definition.key == "System.Linq.Expressions.Expression`1":
        kind = kind.arguments[0]
    for member, bindings in body.binder.members(kind, "Invoke") if kind.kind == "delegate" else ():
        if index is None:
            return member.type.substitute(bindings)
        if index < len(member.parameters):
            return member.parameters[index].type.substitute(bindings)
    return UNKNOWN


def routine(
    body: Body, first: Sequence[tree.Node], code: nodes.Block | nodes.Expression, exit_at: nodes.Syntax
) -> tree.Routine:
    """`first`, then `code`. An `out` parameter that is unassigned at the end is reported at `exit_at`."""
    if isinstance(code, nodes.Block):
        lowered = body.statement(code)
    elif isinstance(code, nodes.Invocation | nodes.ConditionalAccess):
        lowered = evaluate(code, discarded(body, code))
    else:
        lowered = evaluate(code, body.converted(code, body.frame.result))
    if first:
        lowered = tree.Block(body.scope.start, body.scope.end, [*first, lowered])
    return tree.Routine(body.scope.start, body.scope.end, lowered, exit_checks(body, exit_at))


class _Nested:
    """Lowers a routine inside another: it has its own labels, exits and variables."""

    def __init__(self, body: Body, scope: nodes.Syntax, result: Expected = UNKNOWN.itself) -> None:
        self.body = body
        self.outer = body.scope, body.frame, body.binder.context
        self.first_bit = next_bit(body.variables)
        self.mark = len(body.effects)
        body.scope, body.frame = scope, Frame(result)

    def finish(self, lowered: tree.Routine) -> tree.Routine:
        body = self.body
        lowered.own = next_bit(body.variables) - self.first_bit
        body.scope, body.frame, body.binder.context = self.outer
        del body.effects[self.mark :]  # Nothing flows back.
        return lowered


@VALUES.rule(nodes.Lambda)
@CONVERSIONS.rule(nodes.Lambda)
def _lambda(body: Body, node: nodes.Lambda, delegate: Expected = UNKNOWN.itself) -> tree.Node | None:
    nested = _Nested(body, node, partial(_delegate_part, body, delegate, None))
    exit_at = node if isinstance(node.body, nodes.Block) else node.body
    lowered = nested.finish(routine(body, enter(body, node.parameters, delegate), node.body, exit_at))
    return None if _is_inert(lowered) else tree.Closure(node.start, node.end, lowered)


def _is_inert(lowered: tree.Routine) -> bool:
    return isinstance(lowered.body, tree.Evaluate) and is_empty(lowered.body.expression)


@STATEMENTS.rule(nodes.LocalFunction)
def _local_function(body: Body, node: nodes.LocalFunction) -> tree.Node:
    local = body.binder.local(nodes.Name(node.start, node.end, node.name.text))
    if not (node.body and local and local.label and local.function):
        return tree.Block(node.start, node.end)
    nested = _Nested(body, node, local.function.type.itself)
    generic = type_parameters(node.type_parameters, node.constraints)
    body.binder.context = body.binder.context.with_parameters(generic)
    lowered = routine(body, enter(body, node.parameters), node.body, node.name)
    if body.frame.is_iterator or "async" in node.modifiers:
        # The caller can count on nothing. Roslyn says so even of what comes before the first `await`.
        start = tree.Suspend(node.name.start, node.name.end)
        lowered.body = tree.Block(node.start, node.end, [start, lowered.body])
    return tree.LocalFunction(node.start, node.end, local.label, nested.finish(lowered))


@VALUES.rule(nodes.Query)
def _query(body: Body, node: nodes.Query) -> tree.Node | None:
    """The first source and that of each `join` are arguments. Every other expression is a lambda."""
    parts: list[tree.Node | None] = []
    outer = body.scope
    for clause in node.clauses:
        for position, expression in enumerate(clause.expressions):
            is_source = position == 0 and (clause is node.clauses[0] or clause.keyword == "join")
            parts.append(body.value(expression) if is_source else _clause(body, expression))
            if position == 0 and clause.variable:
                body.scope = nodes.Syntax(expression.end, _range_end(node, clause))
                body.declare(clause.variable.text, clause.type or partial(_range_type, body, clause))
                body.scope = outer
        if introduced := clause.variable if clause.keyword == "into" else clause.into:
            body.scope = nodes.Syntax(clause.end, _range_end(node, clause))
            body.declare(introduced.text, UNKNOWN)
            body.scope = outer
    return sequence(node, parts)


def _range_end(query: nodes.Query, clause: nodes.QueryClause) -> int:
    """A range variable is in scope up to the next continuation."""
    later = (each.start for each in query.clauses if each.keyword == "into" and each.start > clause.start)
    return next(later, query.end)


def _range_type(body: Body, clause: nodes.QueryClause) -> Type:
    kind = body.binder.type_of(clause.expressions[0])
    return kind if clause.keyword == "let" else iterated_type(body.binder, kind)


def _clause(body: Body, expression: nodes.Expression) -> tree.Node | None:
    nested = _Nested(body, expression)
    lowered = nested.finish(routine(body, (), expression, expression))
    return None if _is_inert(lowered) else tree.Closure(expression.start, expression.end, lowered)
