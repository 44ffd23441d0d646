"""Patterns. Only in an `is_pattern` does a constant end at a relational or looser operator."""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import GRAMMAR, Enclosed, enclosed_list, identifier, rule
from daverify.frontends.csharp.syntax.names import as_expression
from daverify.frontends.parsing.tokens import Token
from daverify.source.text import SourceError

_PATTERNS = ("pattern", "is_pattern")

GRAMMAR.choice("pattern", "primary_pattern")
GRAMMAR.choice("is_pattern", "primary_pattern")
GRAMMAR.choice("designation", "single_designation tuple_designation")
GRAMMAR.optional("optional_designation", "single_designation")
GRAMMAR.optional("optional_properties", "properties")
GRAMMAR.choice("list_element", "pattern")
enclosed_list("designations", "(", "designation", ")")
enclosed_list("positional", "PATTERN(", "subpattern", ")")
enclosed_list("properties", "{", "subpattern", "}", trailing_comma=True)
enclosed_list("list_elements", "PATTERN[", "list_element", "]", trailing_comma=True)
rule("single_designation : IDENTIFIER")(identifier)


def whole_pattern(pattern: n.Pattern) -> n.Pattern:
    """Alone after `is` or `case`, `_` is still the name of a type or a constant."""
    if isinstance(pattern, n.DiscardPattern):
        return n.ConstantPattern(pattern.start, pattern.end, n.Name(pattern.start, pattern.end, "_"))
    return pattern


@rule("binary : binary is is_pattern %prec LONGEST")
def is_expression(operand: n.Expression, _is: Token, pattern: n.Pattern) -> n.Expression:
    return n.Is(operand.start, pattern.end, operand, whole_pattern(pattern))


@rule(*[f"{name} : {name} {operator} {name}" for name in _PATTERNS for operator in ("and", "or")])
def binary_pattern(left: n.Pattern, operator: Token, right: n.Pattern) -> n.Pattern:
    return n.BinaryPattern(left.start, right.end, operator.text, left, right)


@rule(*[f"{name} : not {name}" for name in _PATTERNS])
def not_pattern(keyword: Token, operand: n.Pattern) -> n.Pattern:
    return n.NotPattern(keyword.start, operand.end, operand)


@rule("pattern : selection", "is_pattern : binary %prec is")
def constant_pattern(value: n.Expression) -> n.Pattern:
    if isinstance(value, n.Name) and value.name == "_" and value.end == value.start + 1:
        return n.DiscardPattern(value.start, value.end)
    return n.ConstantPattern(value.start, value.end, value)


@rule(*[f"primary_pattern : {operator} binary" for operator in ("<", "<=", ">", ">=")])
def relational_pattern(operator: Token, value: n.Expression) -> n.Pattern:
    return n.RelationalPattern(operator.start, value.end, operator.text, value)


@rule("primary_pattern : VAR_PATTERN designation")
def var_pattern(keyword: Token, designation: n.Designation) -> n.Pattern:
    return n.VarPattern(keyword.start, designation.end, designation)


@rule("tuple_designation : designations")
def tuple_designation(parentheses: Enclosed[n.Designation]) -> n.TupleDesignation:
    start, elements, end = parentheses
    return n.TupleDesignation(start, end, elements)


@rule("primary_pattern : PATTERN_TYPE type optional_designation")
def type_pattern(_marker: Token, tested: n.Type, designation: n.Identifier | None) -> n.Pattern:
    if designation is None and isinstance(tested, n.NamedType):
        return constant_pattern(as_expression(tested))
    return n.TypePattern(tested.start, (designation or tested).end, tested, designation)


@rule("recursive_pattern : positional optional_properties optional_designation")
def positional_pattern(
    positional: Enclosed[n.Subpattern],
    properties: Enclosed[n.Subpattern] | None,
    designation: n.Identifier | None,
) -> n.RecursivePattern:
    end = designation.end if designation else (properties or positional)[2]
    named = properties[1] if properties else None
    return n.RecursivePattern(positional[0], end, None, positional[1], named, designation)


@rule("recursive_pattern : properties optional_designation")
def property_pattern(
    properties: Enclosed[n.Subpattern], designation: n.Identifier | None
) -> n.RecursivePattern:
    end = designation.end if designation else properties[2]
    return n.RecursivePattern(properties[0], end, None, None, properties[1], designation)


@rule("primary_pattern : PATTERN_TYPE type recursive_pattern")
def typed_recursive_pattern(_marker: Token, tested: n.Type, pattern: n.RecursivePattern) -> n.Pattern:
    pattern.start, pattern.type = tested.start, tested
    return pattern


@rule("primary_pattern : recursive_pattern")
def untyped_recursive_pattern(pattern: n.RecursivePattern) -> n.Pattern:
    """One unnamed pattern in parentheses, with nothing after them, is only parenthesised."""
    match pattern:
        case n.RecursivePattern(positional=[only], properties=None, designation=None) if not only.path:
            return n.ParenthesizedPattern(pattern.start, pattern.end, only.pattern)
    return pattern


@rule("subpattern : pattern")
def subpattern(pattern: n.Pattern) -> n.Subpattern:
    return n.Subpattern(pattern.start, pattern.end, (), pattern)


@rule("subpattern : primary : pattern")
def named_subpattern(member: n.Expression, _colon: Token, pattern: n.Pattern) -> n.Subpattern:
    path = []
    while isinstance(member, n.MemberAccess):
        path.append(member.name)
        member = member.target
    if not isinstance(member, n.Name):
        raise SourceError("expected the name of a member before ':'", member.start)
    return n.Subpattern(member.start, pattern.end, (member.name, *reversed(path)), pattern)


@rule("primary_pattern : list_elements optional_designation")
def list_pattern(brackets: Enclosed[n.Pattern], designation: n.Identifier | None) -> n.Pattern:
    start, elements, end = brackets
    return n.ListPattern(start, designation.end if designation else end, elements, designation)


@rule("list_element : SPREAD", "list_element : SPREAD pattern")
def slice_pattern(dots: Token, pattern: n.Pattern | None = None) -> n.Pattern:
    return n.SlicePattern(dots.start, (pattern or dots).end, pattern)
