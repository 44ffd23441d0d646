"""Expressions and patterns: JLS chapter 15, and 14.30."""

from collections.abc import Sequence

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.grammar.base import (
    GRAMMAR,
    Enclosed,
    list_with_last_comma,
    optional_list,
    rule,
)
from daverify.frontends.java.syntax.grammar.types import annotated_type, class_type
from daverify.frontends.parsing.driver import Token
from daverify.source.text import SourceError

GRAMMAR.choice("expression", "name primary prefix_increment")
GRAMMAR.choice("primary", "creation")
GRAMMAR.repeated("expressions", "expression", separator=",")
optional_list("optional_expressions", "expressions")
optional_list("optional_type_arguments", "type_arguments")
rule("arguments : ( optional_expressions )")(Enclosed)


def on_operand(*tails: str) -> list[str]:
    """Rules that continue a name or a primary. A nonterminal for both would have to be chosen too early."""
    return [f"primary : {operand} {tail}" for operand in ("name", "primary") for tail in tails]


# Primaries

_LITERALS = ("INTEGER", "FLOATING", "CHARACTER", "STRING", "TEXT_BLOCK", "true", "false", "null")


@rule(*[f"primary : {kind}" for kind in _LITERALS])
def literal(token: Token) -> n.Literal:
    return n.Literal(token.start, token.end, token.kind, token.text)


@rule("primary : this", "primary : super")
def this(word: Token) -> n.This:
    return n.This(word.start, word.end, word.text)


@rule("primary : name . this", "primary : name . super")
def qualified_this(qualifier: n.Expression, _dot: Token, word: Token) -> n.This:
    return n.This(qualifier.start, word.end, word.text, qualifier)


@rule("primary : ( expression )")
def parenthesised(opening: Token, inner: n.Expression, closing: Token) -> n.Parenthesised:
    return n.Parenthesised(opening.start, closing.end, inner)


@rule("primary : name .class class")
def class_literal(name: n.Expression, _dot: Token, word: Token) -> n.ClassLiteral:
    return n.ClassLiteral(name.start, word.end, class_type(name))


@rule("primary : TYPE annotated_type .class class", "primary : TYPE void_type .class class")
def marked_class_literal(_mark: Token, named: n.Type, _dot: Token, word: Token) -> n.ClassLiteral:
    return n.ClassLiteral(named.start, word.end, named)


@rule(*on_operand("[ expression ]"))
def index(array: n.Expression, _open: Token, position: n.Expression, closing: Token) -> n.Index:
    return n.Index(array.start, closing.end, array, position)


@rule("primary : IDENTIFIER arguments", "primary : this arguments", "primary : super arguments")
def call(word: Token, arguments: Enclosed[n.Expression]) -> n.Call:
    return n.Call(word.start, arguments.end, None, (), word.text, arguments)


@rule(*on_operand(". IDENTIFIER arguments", ". super arguments"))
def qualified_call(
    target: n.Expression, _dot: Token, word: Token, arguments: Enclosed[n.Expression]
) -> n.Call:
    return n.Call(target.start, arguments.end, target, (), word.text, arguments)


@rule(*on_operand(". type_arguments IDENTIFIER arguments", ". type_arguments super arguments"))
def generic_call(
    target: n.Expression, _dot: Token, types: Enclosed[n.Type], word: Token, arguments: Enclosed[n.Expression]
) -> n.Call:
    return n.Call(target.start, arguments.end, target, types, word.text, arguments)


@rule(
    "statement_expression : type_arguments this arguments",
    "statement_expression : type_arguments super arguments",
)
def generic_constructor_call(
    types: Enclosed[n.Type], word: Token, arguments: Enclosed[n.Expression]
) -> n.Call:
    return n.Call(types.start, arguments.end, None, types, word.text, arguments)


GRAMMAR.choice("referenced", "IDENTIFIER new")


@rule(*on_operand(":: optional_type_arguments referenced"))
def method_reference(
    target: n.Expression | n.Type, _colons: Token, types: Sequence[n.Type], word: Token
) -> n.MethodReference:
    return n.MethodReference(target.start, word.end, target, types, word.text)


@rule("primary : TYPE annotated_type :: optional_type_arguments referenced")
def marked_method_reference(
    _mark: Token, target: n.Type, colons: Token, types: Sequence[n.Type], word: Token
) -> n.MethodReference:
    return method_reference(target, colons, types, word)


# Creating objects and arrays

GRAMMAR.choice("created", "class_type primitive_type")
GRAMMAR.choice("initialiser", "expression array_initialiser")
GRAMMAR.optional("optional_class_body", "anonymous_body")
GRAMMAR.repeated("initialisers", "initialiser", separator=",")
list_with_last_comma("initialiser_items", "initialisers")
rule("created : annotations class_type", "created : annotations primitive_type")(annotated_type)


@rule("creation : new optional_type_arguments created arguments optional_class_body")
def creation(
    new: Token,
    types: Sequence[n.Type],
    made: n.Type,
    arguments: Enclosed[n.Expression],
    body: n.ClassBody | None,
) -> n.New:
    return n.New(new.start, body.end if body else arguments.end, None, types, made, arguments, body)


@rule(*on_operand(". creation"))
def qualified_creation(outer: n.Expression, _dot: Token, made: n.New) -> n.New:
    made.start, made.outer = outer.start, outer
    return made


@rule("size : [ expression ]")
def size(opening: Token, length: n.Expression, closing: Token) -> n.Dimension:
    return n.Dimension(opening.start, closing.end, (), length)


@rule("size : annotations [ expression ]")
def annotated_size(marks: list[n.Annotation], _open: Token, length: n.Expression, end: Token) -> n.Dimension:
    return n.Dimension(marks[0].start, end.end, marks, length)


@rule("sized_array : new optional_type_arguments created size")
def sized_array(new: Token, _types: Sequence[n.Type], element: n.Type, first: n.Dimension) -> n.NewArray:
    return n.NewArray(new.start, first.end, element, [first])


@rule("sized_array : sized_array size", "sized_array : sized_array dimension")
def further_dimension(array: n.NewArray, dimension: n.Dimension) -> n.NewArray:
    if dimension.size and not array.dimensions[-1].size:
        raise SourceError("expected ']', since the dimension before has no size", dimension.size.start)
    array.dimensions.append(dimension)
    array.end = dimension.end
    return array


@rule("primary : sized_array %prec LOWEST")
def finished_array(array: n.NewArray) -> n.NewArray:
    return array


@rule("primary : new optional_type_arguments created dimensions array_initialiser")
def initialised_array(
    new: Token, _types: Sequence[n.Type], element: n.Type, rank: list[n.Dimension], values: n.ArrayInitialiser
) -> n.NewArray:
    return n.NewArray(new.start, values.end, element, rank, values)


# Operators


def variable(target: n.Expression) -> n.Expression:
    inner = target
    while type(inner) is n.Parenthesised:
        inner = inner.inner
    if type(inner) not in (n.Name, n.Select, n.Index):
        raise SourceError("expected a variable to assign to", target.start)
    return target


@rule(*on_operand("++", "--"))
def postfix_increment(operand: n.Expression, operator: Token) -> n.Increment:
    return n.Increment(operand.start, operator.end, operator.text, variable(operand), False)


@rule(*[f"prefix_increment : {sign} {operand}" for sign in ("++", "--") for operand in ("name", "primary")])
def prefix_increment(operator: Token, operand: n.Expression) -> n.Increment:
    return n.Increment(operator.start, operand.end, operator.text, variable(operand), True)


@rule(*[f"expression : {operator} expression %prec UNARY" for operator in "+-~!"])
def unary(operator: Token, operand: n.Expression) -> n.Unary:
    return n.Unary(operator.start, operand.end, operator.text, operand)


@rule("expression : CAST intersection ) expression %prec UNARY")
def cast(opening: Token, types: list[n.Type], _close: Token, operand: n.Expression) -> n.Cast:
    return n.Cast(opening.start, operand.end, types, operand)


_BINARY = ("*", "/", "%", "+", "-", "<<", "<", ">", "<=", ">=", "==", "!=", "&", "^", "|", "&&", "||")


@rule(
    *[f"expression : expression {operator} expression" for operator in _BINARY],
    "expression : expression right_shift expression %prec JOINED",
)
def binary(left: n.Expression, operator: Token, right: n.Expression) -> n.Binary:
    return n.Binary(left.start, right.end, left, operator.text, right)


@rule("right_shift : JOINED >", "right_shift : JOINED JOINED >")
def right_shift(*angles: Token) -> Token:
    return Token("JOINED", ">" * len(angles), angles[0].start, angles[-1].end)


@rule("expression : expression ? expression : expression")
def conditional(
    test: n.Expression, _mark: Token, when_true: n.Expression, _colon: Token, when_false: n.Expression
) -> n.Conditional:
    return n.Conditional(test.start, when_false.end, test, when_true, when_false)


@rule(
    *[
        f"{result} : {target} {operator} expression"
        for result, target in (
            ("expression", "expression"),
            ("statement_expression", "name"),
            ("statement_expression", "primary"),
        )
        for operator in ("=", "COMPOUND")
    ]
)
def assignment(target: n.Expression, operator: Token, value: n.Expression) -> n.Assignment:
    return n.Assignment(target.start, value.end, variable(target), operator.text, value)


# Patterns

GRAMMAR.repeated("patterns", "pattern", separator=",")
GRAMMAR.repeated("component_patterns", "component_pattern", separator=",")
GRAMMAR.choice("component_pattern", "pattern")
optional_list("optional_component_patterns", "component_patterns")


@rule("expression : expression instanceof type", "expression : expression instanceof pattern")
def instance_of(operand: n.Expression, _word: Token, test: n.Type | n.Pattern) -> n.InstanceOf:
    return n.InstanceOf(operand.start, test.end, operand, test)


@rule("expression : expression instanceof local_modifiers type")
def instance_of_annotated(
    operand: n.Expression, word: Token, marks: n.Modifiers, test: n.Type
) -> n.InstanceOf:
    if marks.words:
        raise SourceError("expected the name of the pattern's variable", test.end)
    return instance_of(operand, word, annotated_type(marks.annotations, test))


@rule("pattern : type IDENTIFIER")
def type_pattern(matched: n.Type, word: Token) -> n.TypePattern:
    return n.TypePattern(matched.start, word.end, None, matched, word.text)


@rule("pattern : local_modifiers type IDENTIFIER")
def modified_type_pattern(modifiers: n.Modifiers, matched: n.Type, word: Token) -> n.TypePattern:
    return n.TypePattern(modifiers.start, word.end, modifiers, matched, word.text)


@rule("pattern : type ( optional_component_patterns )")
def record_pattern(
    matched: n.Type, _open: Token, parts: Sequence[n.Pattern], close: Token
) -> n.RecordPattern:
    return n.RecordPattern(matched.start, close.end, matched, parts)


@rule("component_pattern : IDENTIFIER")
def unnamed_pattern(word: Token) -> n.TypePattern:
    if word.text != "_":
        raise SourceError("expected the name of the pattern's variable", word.end)
    return n.TypePattern(word.start, word.end, None, None, word.text)


# Lambdas

GRAMMAR.repeated("implicit_parameters", "implicit_parameter", separator=",")
rule("lambda_parameters : LAMBDA implicit_parameters )", "lambda_parameters : LAMBDA optional_parameters )")(
    Enclosed
)


@rule("implicit_parameter : IDENTIFIER")
def implicit_parameter(word: Token) -> n.Parameter:
    return n.Parameter(
        word.start, word.end, None, (), n.Declarator(word.start, word.end, word.text, word.end)
    )


@rule("lambda_parameters : IDENTIFIER")
def lone_parameter(word: Token) -> Enclosed[n.Parameter]:
    return Enclosed(word, [implicit_parameter(word)], word)


@rule("expression : lambda_parameters -> expression %prec LOWEST", "expression : lambda_parameters -> block")
def lambda_expression(
    parameters: Enclosed[n.Parameter], _arrow: Token, body: n.Expression | n.Block
) -> n.Lambda:
    return n.Lambda(parameters.start, body.end, parameters, body)
