"""Primary expressions (standard 12.8), apart from those that create something."""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import (
    GRAMMAR,
    Enclosed,
    Ended,
    enclosed_list,
    identifier,
    rule,
    second,
)
from daverify.frontends.csharp.syntax.kinds import LITERALS
from daverify.frontends.parsing.tokens import Token

GRAMMAR.choice("primary", "tuple")


@rule(*[f"primary : {kind}" for kind in sorted(LITERALS)], "primary : default")
def literal(token: Token) -> n.Expression:
    return n.Literal(token.start, token.end, token.kind.lower(), token.text)


@rule("primary : IDENTIFIER")
def simple_name(name: Token) -> n.Expression:
    return n.Name(name.start, name.end, name.text)


@rule("primary : IDENTIFIER generic_arguments")
def generic_name(name: Token, arguments: Ended[list[n.Type]]) -> n.Expression:
    return n.Name(name.start, arguments[1], name.text, arguments[0])


@rule("primary : IDENTIFIER :: IDENTIFIER", "primary : IDENTIFIER :: IDENTIFIER generic_arguments")
def aliased_name(
    alias: Token, _colons: Token, name: Token, arguments: Ended[list[n.Type]] | None = None
) -> n.Expression:
    types, end = arguments or ([], name.end)
    return n.Name(alias.start, end, name.text, types, alias.text)


@rule("primary : this")
def this_access(keyword: Token) -> n.Expression:
    return n.This(keyword.start, keyword.end)


@rule("primary : base")
def base_access(keyword: Token) -> n.Expression:
    return n.Base(keyword.start, keyword.end)


@rule("predefined_receiver : PREDEFINED")
def predefined_receiver(keyword: Token) -> n.Expression:
    start, end = keyword.start, keyword.end
    return n.TypeExpression(start, end, n.PredefinedType(start, end, keyword.text))


@rule("primary : ( expression )")
def parenthesized(opener: Token, inner: n.Expression, close: Token) -> n.Expression:
    return n.Parenthesized(opener.start, close.end, inner)


@rule("primary : checked ( expression )", "primary : unchecked ( expression )")
def checked_expression(keyword: Token, _open: Token, operand: n.Expression, close: Token) -> n.Expression:
    return n.Checked(keyword.start, close.end, keyword.text == "checked", operand)


@rule("primary : typeof ( type )", "primary : sizeof ( type )", "primary : DEFAULT_OF ( type )")
def type_operator(keyword: Token, _open: Token, operand: n.Type, close: Token) -> n.Expression:
    return n.TypeOperator(keyword.start, close.end, keyword.text, operand)


@rule("primary : __arglist")
def own_argument_list(keyword: Token) -> n.Expression:
    return n.Intrinsic(keyword.start, keyword.end, keyword.text, ())


@rule("primary : ARGLIST_CALL arguments", "primary : __makeref arguments", "primary : __reftype arguments")
def intrinsic(keyword: Token, arguments: Enclosed[n.Argument]) -> n.Expression:
    return n.Intrinsic(keyword.start, arguments[2], keyword.text, arguments[1])


@rule("primary : __refvalue ( argument , type )")
def reference_value(
    keyword: Token, _open: Token, reference: n.Argument, _comma: Token, target: n.Type, close: Token
) -> n.Expression:
    return n.Intrinsic(keyword.start, close.end, keyword.text, [reference], target)


# Accesses and calls. An `access` is what follows the `?` of a conditional access.

_MEMBER_TARGETS = (
    "primary : primary",
    "primary : predefined_receiver",
    "access : access",
    "access : receiver",
)
_POSTFIX_TARGETS = ("primary : primary", "access : access")
GRAMMAR.choice("accesses", "access")


@rule(*[f"{target} . IDENTIFIER" for target in _MEMBER_TARGETS])
def member_access(target: n.Expression, _dot: Token, name: Token) -> n.Expression:
    return n.MemberAccess(target.start, name.end, target, name.text)


@rule(
    *[f"{target} . IDENTIFIER generic_arguments" for target in _MEMBER_TARGETS],
    *[f"{target} -> IDENTIFIER generic_arguments" for target in _POSTFIX_TARGETS],
    *[f"{target} -> IDENTIFIER" for target in _POSTFIX_TARGETS],
)
def other_member_access(
    target: n.Expression, operator: Token, name: Token, arguments: Ended[list[n.Type]] | None = None
) -> n.Expression:
    types, end = arguments or ([], name.end)
    return n.MemberAccess(target.start, end, target, name.text, types, operator.text == "->")


@rule(*[f"{target} arguments" for target in _POSTFIX_TARGETS])
def invocation(target: n.Expression, arguments: Enclosed[n.Argument]) -> n.Expression:
    return n.Invocation(target.start, arguments[2], target, arguments[1])


@rule(*[f"{target} [ arguments_items ]" for target in (*_POSTFIX_TARGETS, "access : receiver")])
def element_access(
    target: n.Expression, _open: Token, arguments: list[n.Argument], close: Token
) -> n.Expression:
    return n.ElementAccess(target.start, close.end, target, arguments)


@rule(*[f"{target} {operator}" for target in _POSTFIX_TARGETS for operator in ("++", "--", "!")])
def postfix(operand: n.Expression, operator: Token) -> n.Expression:
    return n.Postfix(operand.start, operator.end, operator.text, operand)


@rule("receiver : ACCESS")
def receiver(mark: Token) -> n.Expression:
    return n.Receiver(mark.start, mark.end)


@rule("binary : primary accesses", "accesses : access accesses")
def conditional_access(target: n.Expression, access: n.Expression) -> n.Expression:
    return n.ConditionalAccess(target.start, access.end, target, access)


# Arguments and tuples

enclosed_list("arguments", "(", "argument", ")")
GRAMMAR.optional("optional_arguments", "arguments")
GRAMMAR.repeated("tuple_elements", "tuple_element", separator=",")


@rule(
    "argument : expression",
    "tuple_element : expression",
    "tuple_element : declaration_expression",
)
def argument(value: n.Expression) -> n.Argument:
    return n.Argument(value.start, value.end, None, "", value)


@rule(
    "ref_argument : ref expression",
    "ref_argument : in expression",
    "ref_argument : out expression",
    "ref_argument : out declaration_expression",
)
def ref_argument(keyword: Token, value: n.Expression) -> n.Argument:
    return n.Argument(keyword.start, value.end, None, keyword.text, value)


GRAMMAR.choice("argument", "ref_argument")


@rule(
    "argument : IDENTIFIER : expression",
    "tuple_element : IDENTIFIER : expression",
    "tuple_element : IDENTIFIER : declaration_expression",
)
def named_argument(name: Token, _colon: Token, value: n.Expression) -> n.Argument:
    return n.Argument(name.start, value.end, name.text, "", value)


@rule("argument : IDENTIFIER : ref_argument")
def named_ref_argument(name: Token, _colon: Token, unnamed: n.Argument) -> n.Argument:
    return n.Argument(name.start, unnamed.end, name.text, unnamed.ref_kind, unnamed.value)


@rule("tuple : ( tuple_element , tuple_elements )")
def tuple_expression(
    opener: Token, first: n.Argument, _comma: Token, rest: list[n.Argument], close: Token
) -> n.Expression:
    return n.Tuple(opener.start, close.end, [first, *rest])


@rule("declared : DECLARED", "declared : DECLARED scoped")
def declaration_start(first: Token, _scoped: Token | None = None) -> int:
    return first.start


@rule("declaration_expression : declared result_type IDENTIFIER")
def declaration_expression(start: int, declared: n.Type, name: Token) -> n.Expression:
    return n.DeclarationExpression(start, name.end, declared, identifier(name))


@rule("primary : var tuple_designation")
def deconstruction(keyword: Token, designation: n.TupleDesignation) -> n.Expression:
    inferred = n.NamedType(keyword.start, keyword.end, keyword.text)
    return n.DeclarationExpression(keyword.start, designation.end, inferred, designation)


# Interpolated strings

GRAMMAR.repeated("holes", "hole", empty=True)
GRAMMAR.optional("optional_alignment", "alignment")
GRAMMAR.optional("optional_format", "FORMAT")
rule("alignment : , expression")(second)


@rule("hole : HOLE_START expression optional_alignment optional_format HOLE_END TEXT")
def hole(
    opener: Token,
    value: n.Expression,
    alignment: n.Expression | None,
    specifier: Token | None,
    close: Token,
    text: Token,
) -> tuple[n.Interpolation, str]:
    written = specifier.text[1:] if specifier else None
    return n.Interpolation(opener.start, close.end, value, alignment, written), text.text


@rule("primary : STRING_START TEXT holes STRING_END")
def interpolated_string(
    opener: Token, first: Token, holes: list[tuple[n.Interpolation, str]], close: Token
) -> n.Expression:
    texts = [first.text, *[text for _, text in holes]]
    return n.InterpolatedString(opener.start, close.end, texts, [hole for hole, _ in holes])
