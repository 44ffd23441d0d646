"""Attributes, parameters, type parameters and bodies, and the anonymous functions made of them."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import (
    GRAMMAR,
    Body,
    Enclosed,
    Ended,
    Head,
    enclosed_list,
    head,
    identifier,
    rule,
    second,
)
from daverify.frontends.parsing.tokens import Token

# Attributes

GRAMMAR.repeated("attributes", "attribute", separator=",")
GRAMMAR.optional("optional_comma", ",")
# Roslyn only warns of an unknown target, so code holds those that look right.
GRAMMAR.choice("attribute_target", "IDENTIFIER return event class struct interface enum")
head("attribute_head", "")


@rule("attribute : type_name optional_arguments")
def attribute(name: n.Type, arguments: Enclosed[n.Argument] | None) -> n.Attribute:
    _, items, end = arguments or (0, [], name.end)
    return n.Attribute(name.start, end, None, name, items)


@rule("attribute_section : [ attributes optional_comma ]")
def attribute_section(
    opener: Token, attributes: list[n.Attribute], _comma: Token | None, close: Token
) -> Enclosed[n.Attribute]:
    return opener.start, attributes, close.end


@rule(
    "attribute_section : [ attribute_target : attributes optional_comma ]",
    "global_attributes : GLOBAL[ attribute_target : attributes optional_comma ]",
)
def targeted_attribute_section(
    opener: Token,
    target: Token,
    _colon: Token,
    attributes: list[n.Attribute],
    _comma: Token | None,
    close: Token,
) -> Enclosed[n.Attribute]:
    for each in attributes:
        each.target = target.text
    return opener.start, attributes, close.end


# Parameters

head("parameter_head", "ref out in readonly scoped this params")
enclosed_list("parameters", "(", "parameter", ")")
enclosed_list("lambda_parameters", "LAMBDA(", "lambda_parameter", ")")
GRAMMAR.optional("optional_parameters", "parameters")
GRAMMAR.choice("lambda_parameter", "parameter")
GRAMMAR.choice("receiver_parameter", "parameter")


@rule("parameter : parameter_head type IDENTIFIER")
def parameter(opening: Head, declared: n.Type | None, name: Token) -> n.Parameter:
    start = opening.start_or(declared or name)
    return n.Parameter(start, name.end, opening.attributes, opening.modifiers, declared, identifier(name))


@rule("parameter : parameter_head type IDENTIFIER = expression")
def optional_parameter(
    opening: Head, declared: n.Type, name: Token, _equals: Token, default: n.Expression
) -> n.Parameter:
    result = parameter(opening, declared, name)
    result.end, result.default = default.end, default
    return result


@rule("parameter : parameter_head __arglist", "lambda_parameter : parameter_head IDENTIFIER")
def untyped_parameter(opening: Head, name: Token) -> n.Parameter:
    return parameter(opening, None, name)


@rule("receiver_parameter : parameter_head type")
def unnamed_parameter(opening: Head, declared: n.Type) -> n.Parameter:
    return parameter(opening, declared, Token("IDENTIFIER", "", declared.end, declared.end))


# Type parameters and their constraints

head("type_parameter_head", "in out")
GRAMMAR.repeated("type_parameter_list", "type_parameter", separator=",")
GRAMMAR.repeated("constraints", "constraint", empty=True)
GRAMMAR.repeated("bounds", "bound", separator=",")
GRAMMAR.choice("bound", "type")
rule("type_parameters :")(tuple)
rule("type_parameters : < type_parameter_list >")(second)


@rule("type_parameter : type_parameter_head IDENTIFIER")
def type_parameter(opening: Head, name: Token) -> n.TypeParameter:
    variance = "".join(opening.modifiers)
    return n.TypeParameter(opening.start_or(name), name.end, opening.attributes, variance, identifier(name))


@rule(*[f"bound : {words}" for words in ("class", "class ?", "struct", "default", "new ( )")])
def keyword_bound(*words: Token) -> Token:
    return Token("bound", "".join(word.text for word in words), words[0].start, words[-1].end)


@rule("bound : allows ref struct")
def allows_bound(keyword: Token, _ref: Token, last: Token) -> Token:
    return Token("bound", "allows ref struct", keyword.start, last.end)


@rule("constraint : where IDENTIFIER : bounds")
def constraint(keyword: Token, name: Token, _colon: Token, bounds: list[Token | n.Type]) -> n.Constraint:
    keywords = [bound.text for bound in bounds if isinstance(bound, Token)]
    types = [bound for bound in bounds if isinstance(bound, n.Type)]
    return n.Constraint(keyword.start, bounds[-1].end, name.text, keywords, types)


Signature = tuple[Sequence[n.TypeParameter], list[n.Parameter], list[n.Constraint]]


@rule("signature : type_parameters parameters constraints")
def signature(
    type_parameters: Sequence[n.TypeParameter],
    parameters: Enclosed[n.Parameter],
    constraints: list[n.Constraint],
) -> Signature:
    return type_parameters, parameters[1], constraints


# Bodies


@rule("body : block")
def block_body(block: n.Block) -> Body:
    return block, block.end


@rule("body : => value ;")
def expression_body(_arrow: Token, value: n.Expression, semicolon: Token) -> Body:
    return value, semicolon.end


@rule("body : ;")
def no_body(semicolon: Token) -> Ended[None]:
    return None, semicolon.end


# Anonymous functions

head("lambda_head", "static LAMBDA_ASYNC", marker="LAMBDA")
GRAMMAR.choice("lambda_body", "block value")
GRAMMAR.choice("delegate_modifier", "static DELEGATE_ASYNC")
GRAMMAR.repeated("delegate_modifiers", "delegate_modifier")


@rule("expression : lambda_head result_type lambda_parameters => lambda_body")
def typed_lambda(
    opening: Head,
    result: n.Type | None,
    parameters: Enclosed[n.Parameter],
    arrow: Token,
    body: n.Block | n.Expression,
) -> n.Expression:
    start = opening.start_or(arrow)
    return n.Lambda(start, body.end, opening.attributes, opening.modifiers, result, parameters[1], body)


@rule("expression : lambda_head lambda_parameters => lambda_body")
def parenthesized_lambda(
    opening: Head, parameters: Enclosed[n.Parameter], arrow: Token, body: n.Block | n.Expression
) -> n.Expression:
    return typed_lambda(opening, None, parameters, arrow, body)


@rule("expression : lambda_head IDENTIFIER => lambda_body")
def simple_lambda(opening: Head, name: Token, arrow: Token, body: n.Block | n.Expression) -> n.Expression:
    return typed_lambda(opening, None, (name.start, [parameter(Head(), None, name)], name.end), arrow, body)


@rule("anonymous_method : delegate optional_parameters block")
def anonymous_method(keyword: Token, parameters: Enclosed[n.Parameter] | None, body: n.Block) -> n.Lambda:
    return n.Lambda(keyword.start, body.end, (), (), None, parameters[1] if parameters else (), body)


GRAMMAR.choice("primary", "anonymous_method")


@rule("primary : delegate_modifiers anonymous_method")
def modified_anonymous_method(modifiers: list[Token], method: n.Lambda) -> n.Lambda:
    method.start, method.modifiers = modifiers[0].start, [modifier.text for modifier in modifiers]
    return method
