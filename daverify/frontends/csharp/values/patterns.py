"""Patterns (standard 11), as conditions on a value."""

from typing import NamedTuple

from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values.body import CSharpBody
from daverify.frontends.csharp.values.operators import relation
from daverify.frontends.parsing.nodes import Syntax, walk
from daverify.ir.values import FALSE, TRUE, Block, Term, Words, both, either, negation
from daverify.ir.values_body import Value
from daverify.ir.values_flow import words


class _Binding(NamedTuple):
    name: nodes.Identifier
    value: Value | None
    when: Term


def matches(body: CSharpBody, value: Value, pattern: nodes.Pattern) -> Term:
    """Whether the value matches. The pattern's variables are assigned as the language assigns them."""
    bindings: list[_Binding] = []
    term = _match(body, value, pattern, bindings)
    for name, bound, when in bindings:
        if cell := body.cell(name):
            with body.flow.when(when):
                body.save(
                    cell, body.convert(bound, cell.kind, name) if bound else body.unknown(cell.kind, name)
                )
                body.assigned(body.mask(name), name)
    return term


def try_case(
    body: CSharpBody,
    value: Value,
    pattern: nodes.Pattern,
    guard: nodes.Expression | None,
    otherwise: Block,
    told: Words,
) -> None:
    """Goes on here if the case is taken."""
    body.flow.unless(matches(body, value, pattern), otherwise, told)
    if guard:
        taken = Block([])
        body.condition(guard, taken, otherwise)
        body.flow.block = taken


def _match(body: CSharpBody, value: Value, pattern: nodes.Pattern, bindings: list[_Binding]) -> Term:
    first = len(bindings)
    match pattern:
        case nodes.DiscardPattern():
            return TRUE
        case nodes.ParenthesizedPattern():
            return _match(body, value, pattern.inner, bindings)
        case nodes.NotPattern():
            return negation(_match(body, value, pattern.operand, bindings))
        case nodes.BinaryPattern(operator="or"):
            return either(*[_match(body, value, each, bindings) for each in (pattern.left, pattern.right)])
        case nodes.ConstantPattern() | nodes.RelationalPattern() if body.learnt.constant(pattern.value):
            operator = pattern.operator if isinstance(pattern, nodes.RelationalPattern) else "=="
            return relation(body, operator, value, body.value(pattern.value), pattern)
        case nodes.ConstantPattern(value=nodes.Literal(kind="null")):
            return body.is_null(value, pattern)
        case nodes.VarPattern(designation=nodes.Identifier() as name):
            bindings.append(_Binding(name, value, TRUE))
            return TRUE
        case nodes.BinaryPattern():
            term = both(*[_match(body, value, each, bindings) for each in (pattern.left, pattern.right)])
        case nodes.TypePattern():
            is_same = body.same(value.kind, body.kind(pattern.type))
            term = negation(body.is_null(value, pattern))
            term = term if is_same else both(term, _unknown_match(body, pattern))
            if pattern.designation:
                kind = body.kind(pattern.designation)
                known = value if is_same else body.unknown(kind._replace(nullable=False), pattern.designation)
                bindings.append(_Binding(pattern.designation, Value(kind, known.term), TRUE))
        case nodes.RecursivePattern(type=None, positional=[*parts], properties=None, designation=None) if (
            len(parts) == len(value.parts) > 0
        ):
            term = TRUE
            for part, each in zip(value.parts, parts, strict=True):
                term = both(term, _match(body, part, each.pattern, bindings))
        case nodes.RecursivePattern(type=None, positional=None, properties=[]):
            term = negation(body.is_null(value, pattern))
            if pattern.designation:
                bindings.append(_Binding(pattern.designation, value._replace(null=FALSE), TRUE))
        case _:
            term = _unmodelled(body, value, pattern, bindings)
    bindings[first:] = [each._replace(when=both(each.when, term)) for each in bindings[first:]]
    return term


def _unknown_match(body: CSharpBody, pattern: Syntax) -> Term:
    return body.flow.guess(words(pattern, "`{}` matches"))


def _unmodelled(body: CSharpBody, value: Value, pattern: nodes.Pattern, bindings: list[_Binding]) -> Term:
    """It may call properties, indexers and `Deconstruct`. A constant that is not given may be null."""
    if not isinstance(pattern, nodes.ConstantPattern | nodes.RelationalPattern):
        body.flow.call(pattern, wording="matching `{}` does not throw")
    names = [node for node in walk(pattern) if isinstance(node, nodes.Identifier)]
    bindings += [_Binding(name, None, TRUE) for name in names]
    term = _unknown_match(body, pattern)
    if isinstance(pattern, nodes.RecursivePattern | nodes.ListPattern):
        return both(negation(body.is_null(value, pattern)), term)
    return term
