"""Query expressions. An open query still lacks its `select` or `group`."""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import GRAMMAR, appended, identifier, rule
from daverify.frontends.parsing.tokens import Token

_RangeVariable = tuple[n.Type | None, n.Identifier, n.Expression]

GRAMMAR.choice("body_clause", "from_clause join_clause")
GRAMMAR.repeated("orderings", "ordering", separator=",")
rule(
    "open_query : open_query body_clause",
    "open_query : closed_query continuation",
    "closed_query : open_query final_clause",
)(appended)


@rule("open_query : from_clause")
def first_clause(clause: n.QueryClause) -> list[n.QueryClause]:
    return [clause]


@rule("query : closed_query %prec LONGEST")
def query(clauses: list[n.QueryClause]) -> n.Expression:
    return n.Query(clauses[0].start, clauses[-1].end, clauses)


@rule("range_variable : IDENTIFIER in expression")
def range_variable(name: Token, _in: Token, source: n.Expression) -> _RangeVariable:
    return None, identifier(name), source


@rule("range_variable : type IDENTIFIER in expression")
def typed_range_variable(declared: n.Type, name: Token, _in: Token, source: n.Expression) -> _RangeVariable:
    return declared, identifier(name), source


@rule("from_clause : from range_variable")
def from_clause(keyword: Token, variable: _RangeVariable) -> n.QueryClause:
    declared, name, source = variable
    return n.QueryClause(keyword.start, source.end, "from", [source], declared, name)


@rule("body_clause : let IDENTIFIER = expression")
def let_clause(keyword: Token, name: Token, _equals: Token, value: n.Expression) -> n.QueryClause:
    return n.QueryClause(keyword.start, value.end, "let", [value], None, identifier(name))


@rule("body_clause : where expression", "final_clause : select expression")
def simple_clause(keyword: Token, value: n.Expression) -> n.QueryClause:
    return n.QueryClause(keyword.start, value.end, keyword.text, [value])


@rule("join_clause : join range_variable on expression equals expression")
def join_clause(
    keyword: Token, variable: _RangeVariable, _on: Token, outer: n.Expression, _eq: Token, inner: n.Expression
) -> n.QueryClause:
    declared, name, source = variable
    return n.QueryClause(keyword.start, inner.end, "join", [source, outer, inner], declared, name)


@rule("body_clause : join_clause into IDENTIFIER")
def group_join_clause(clause: n.QueryClause, _into: Token, name: Token) -> n.QueryClause:
    clause.end, clause.into = name.end, identifier(name)
    return clause


@rule("ordering : expression", "ordering : expression ascending", "ordering : expression descending")
def ordering(key: n.Expression, direction: Token | None = None) -> tuple[n.Expression, int]:
    return key, (direction or key).end


@rule("body_clause : orderby orderings")
def orderby_clause(keyword: Token, orderings: list[tuple[n.Expression, int]]) -> n.QueryClause:
    return n.QueryClause(keyword.start, orderings[-1][1], "orderby", [key for key, _ in orderings])


@rule("final_clause : group expression by expression")
def group_clause(keyword: Token, element: n.Expression, _by: Token, key: n.Expression) -> n.QueryClause:
    return n.QueryClause(keyword.start, key.end, "group", [element, key])


@rule("continuation : into IDENTIFIER")
def continuation(keyword: Token, name: Token) -> n.QueryClause:
    return n.QueryClause(keyword.start, name.end, "into", (), None, identifier(name))
