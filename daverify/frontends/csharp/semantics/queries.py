"""The types in a query expression, by the calls that it is translated to (standard 12.20.3)."""

from collections.abc import Callable
from functools import partial

from daverify.frontends.csharp.names.symbols import MaybeType, Type, substitute
from daverify.frontends.csharp.semantics import calls
from daverify.frontends.csharp.semantics.functions import signature_of
from daverify.frontends.csharp.semantics.protocols import iterated_type
from daverify.frontends.csharp.semantics.questions import (
    Projection,
    Questions,
    by_value,
    placeholder,
    result_of,
    target_in,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

# What carries several range variables from one clause to the next.
_TRANSPARENT = Type("anonymous")


def _function(arity: int, result: Callable[[], MaybeType]) -> Projection:
    return Projection(-1, -1, arity, result)


def _call(ask: Questions, source: MaybeType, name: str, *values: nodes.Expression) -> MaybeType:
    return result_of(calls.on_value(ask, placeholder(source), name, by_value(*values)))


def _source(ask: Questions, clause: nodes.QueryClause) -> MaybeType:
    kind = ask.type_of(clause.expressions[0])
    if clause.type is None:
        return kind
    return result_of(calls.on_value(ask, placeholder(kind), "Cast", (), [ask.resolve(clause.type)]))


def _element(ask: Questions, source: MaybeType) -> MaybeType:
    """What the source passes to a lambda."""
    for name in ("Select", "Where"):
        function = _function(1, lambda: _TRANSPARENT)
        resolution = calls.on_value(ask, placeholder(source), name, by_value(function))
        if signature := signature_of(target_in(resolution, function)):
            return signature.parameters[0]
    for found in ask.context.members(source, "Select").members[:1]:
        for parameter in found.member.parameters[:1]:
            if signature := signature_of(substitute(parameter.type, found.bindings)):
                return signature.parameters[0]
    return iterated_type(ask, source)


def query_type(ask: Questions, query: nodes.Query, end: nodes.QueryClause | None = None) -> MaybeType:
    """The type of the query, or of what comes before the clause `end`."""
    kind = _source(ask, query.clauses[0])
    for clause in query.clauses[1:]:
        if clause is end or isinstance(kind, Doubt):
            break
        values = [_function(1, partial(ask.type_of, each)) for each in clause.expressions]
        match clause.keyword:
            case "where" | "select":
                kind = _call(ask, kind, clause.keyword.title(), values[0])
            case "orderby":
                kind = _call(ask, kind, "OrderBy", values[0])
            case "let":
                kind = _call(ask, kind, "Select", _function(1, lambda: _TRANSPARENT))
            case "from":
                inner = _function(1, partial(_source, ask, clause))
                kind = _call(ask, kind, "SelectMany", inner, _function(2, lambda: _TRANSPARENT))
            case "join":
                joined = placeholder(_source(ask, clause)), *values[1:], _function(2, lambda: _TRANSPARENT)
                kind = _call(ask, kind, "GroupJoin" if clause.into else "Join", *joined)
            case "group":
                kind = _call(ask, kind, "GroupBy", values[1], values[0])
    return kind.derived() if isinstance(kind, Doubt) else kind


def range_type(ask: Questions, name: nodes.Identifier, clause: nodes.QueryClause) -> MaybeType:
    query = ask.parent(clause)
    assert isinstance(query, nodes.Query)
    if clause.keyword == "let":
        return ask.type_of(clause.expressions[0])
    if clause.keyword == "into":
        return _element(ask, query_type(ask, query, clause))
    element = ask.resolve(clause.type) if clause.type else _element(ask, _source(ask, clause))
    return (
        ask.program.system_type("Collections.Generic.IEnumerable", element)
        if name is clause.into
        else element
    )
