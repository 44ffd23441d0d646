"""Types (standard, clause 8)."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import GRAMMAR, Ended, identifier, rule
from daverify.frontends.parsing.tokens import Token

GRAMMAR.choice("type", "element_type array_type")
GRAMMAR.choice("element_type", "type_name")
GRAMMAR.choice("result_type", "type")
GRAMMAR.repeated("types", "type", separator=",")
GRAMMAR.repeated("ranks", "rank")
GRAMMAR.repeated("commas", ",", empty=True)
GRAMMAR.repeated("identifiers", "IDENTIFIER", separator=",")


@rule("element_type : PREDEFINED")
def predefined_type(keyword: Token) -> n.Type:
    return n.PredefinedType(keyword.start, keyword.end, keyword.text)


# After `as`, a `<` could also be an operator. Like Roslyn, take it for type arguments.
@rule("simple_type_name : IDENTIFIER %prec LONGEST", "type_name : IDENTIFIER %prec LONGEST")
def simple_name(name: Token) -> n.NamedType:
    return n.NamedType(name.start, name.end, name.text)


@rule("simple_type_name : IDENTIFIER type_arguments", "type_name : IDENTIFIER type_arguments")
def generic_name(name: Token, arguments: Ended[list[n.Type]]) -> n.NamedType:
    return n.NamedType(name.start, arguments[1], name.text, arguments[0])


@rule("type_name : type_name . simple_type_name")
def qualified_name(qualifier: n.NamedType, _dot: Token | None, name: n.NamedType) -> n.NamedType:
    name.start, name.qualifier = qualifier.start, qualifier
    return name


@rule("type_name : IDENTIFIER :: simple_type_name")
def aliased_name(alias: Token, _colons: Token, name: n.NamedType) -> n.NamedType:
    name.start, name.alias = alias.start, alias.text
    return name


@rule("type_arguments : < types >", "generic_arguments : GENERIC< types >")
def type_arguments(_open: Token, arguments: list[n.Type], close: Token) -> Ended[list[n.Type]]:
    return arguments, close.end


@rule("type_arguments : < commas >", "generic_arguments : GENERIC< commas >")
def omitted_arguments(opener: Token, commas: list[Token], close: Token) -> Ended[list[n.Type]]:
    return [n.OmittedType(before.end, before.end) for before in (opener, *commas)], close.end


@rule("element_type : type NULLABLE")
def nullable_type(element: n.Type, mark: Token) -> n.Type:
    return n.NullableType(element.start, mark.end, element)


@rule("element_type : type POINTER")
def pointer_type(element: n.Type, star: Token) -> n.Type:
    return n.PointerType(element.start, star.end, element)


@rule("rank : RANK[ commas ]")
def rank(_open: Token, commas: list[Token], close: Token) -> Ended[int]:
    return len(commas) + 1, close.end


@rule("array_type : element_type ranks")
def array_type(element: n.Type, ranks: Sequence[Ended[int]]) -> n.Type:
    for dimensions, _ in reversed(ranks):
        element = n.ArrayType(element.start, ranks[-1][1], element, dimensions)
    return element


@rule("result_type : ref type")
def ref_type(keyword: Token, element: n.Type) -> n.Type:
    return n.RefType(keyword.start, element.end, element, readonly=False)


@rule("result_type : ref readonly type")
def ref_readonly_type(keyword: Token, _readonly: Token, element: n.Type) -> n.Type:
    return n.RefType(keyword.start, element.end, element, readonly=True)


# Tuple types

GRAMMAR.repeated("tuple_type_elements", "tuple_type_element", separator=",")


@rule("tuple_type_element : type", "tuple_type_element : type IDENTIFIER")
def tuple_element(element: n.Type, name: Token | None = None) -> n.TupleElement:
    return n.TupleElement(element.start, (name or element).end, element, identifier(name) if name else None)


@rule("element_type : ( tuple_type_element , tuple_type_elements )")
def tuple_type(
    opener: Token, first: n.TupleElement, _comma: Token, rest: list[n.TupleElement], close: Token
) -> n.Type:
    return n.TupleType(opener.start, close.end, [first, *rest])


# Function pointers

GRAMMAR.repeated("pointer_parameters", "pointer_parameter", separator=",")
GRAMMAR.repeated("pointer_modifiers", "pointer_modifier", empty=True)
GRAMMAR.choice("pointer_modifier", "ref readonly in out")


@rule("convention :", "convention : IDENTIFIER", "convention : IDENTIFIER [ identifiers ]")
def calling_convention(*_parts: object) -> None:
    return None


@rule("pointer_parameter : pointer_modifiers type")
def pointer_parameter(modifiers: list[Token], declared: n.Type) -> n.Parameter:
    start, end = modifiers[0].start if modifiers else declared.start, declared.end
    return n.Parameter(
        start, end, (), [word.text for word in modifiers], declared, n.Identifier(end, end, "")
    )


@rule("element_type : delegate * convention < pointer_parameters >")
def function_pointer_type(
    keyword: Token, _star: Token, _convention: None, _open: Token, parameters: list[n.Parameter], close: Token
) -> n.Type:
    return n.FunctionPointerType(keyword.start, close.end, parameters)
