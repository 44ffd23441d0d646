"""The members of a type, apart from nested types."""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import (
    GRAMMAR,
    Body,
    Enclosed,
    Head,
    head,
    identifier,
    rule,
)
from daverify.frontends.csharp.syntax.grammar.functions import Signature
from daverify.frontends.csharp.syntax.grammar.types import aliased_name, qualified_name, simple_name
from daverify.frontends.parsing.tokens import Token
from daverify.source.text import SourceError

# The interface of an explicit implementation, and the member's own name.
_MemberName = tuple[n.NamedType | None, n.Identifier]
_Accessors = tuple[list[n.Accessor], n.Expression | None, int]

head(
    "head",
    "MODIFIER REF_MODIFIER async const event extern file fixed new partial readonly required static unsafe",
)

# Names

GRAMMAR.optional("optional_qualifier", "qualifier")
rule("qualifier_part : IDENTIFIER")(simple_name)
rule("first_qualifier_part : IDENTIFIER :: qualifier_part")(aliased_name)
GRAMMAR.choice("first_qualifier_part", "qualifier_part")


@rule("qualifier_part : IDENTIFIER QUALIFIER< types >")
def generic_qualifier(name: Token, _open: Token, arguments: list[n.Type], close: Token) -> n.NamedType:
    return n.NamedType(name.start, close.end, name.text, arguments)


@rule("qualifier : first_qualifier_part .")
def qualifier(name: n.NamedType, _dot: Token) -> n.NamedType:
    return name


@rule("qualifier : qualifier qualifier_part .")
def longer_qualifier(outer: n.NamedType, name: n.NamedType, dot: Token) -> n.NamedType:
    return qualified_name(outer, dot, name)


@rule("member_name : IDENTIFIER", "indexer_name : this", "operator_name : operator_words")
def member_name(name: Token) -> _MemberName:
    return None, identifier(name)


@rule(
    "member_name : qualifier IDENTIFIER",
    "indexer_name : qualifier this",
    "operator_name : qualifier operator_words",
)
def explicit_member_name(interface: n.NamedType, name: Token) -> _MemberName:
    return interface, identifier(name)


# Fields

GRAMMAR.repeated("field_declarators", "field_declarator", separator=",")
GRAMMAR.choice("field_declarator", "declarator")


@rule("field_declarator : IDENTIFIER [ expression ]")
def fixed_buffer(name: Token, _open: Token, size: n.Expression, close: Token) -> n.Declarator:
    return n.Declarator(name.start, close.end, identifier(name), None, size)


@rule("member : head result_type field_declarators ;")
def field(opening: Head, declared: n.Type, declarators: list[n.Declarator], semicolon: Token) -> n.Member:
    start = opening.start_or(declared)
    return n.Field(start, semicolon.end, opening.attributes, opening.modifiers, declared, declarators)


# Methods and operators

GRAMMAR.optional("optional_checked", "checked")
GRAMMAR.choice("conversion_kind", "implicit explicit")
GRAMMAR.choice(
    "overloadable",
    "+ - ! ~ ++ -- true false * / % & | ^ << == != < > <= >= COMPOUND right_shift right_shift_assignment",
)


@rule("member : head result_type member_name signature body")
def method(opening: Head, result: n.Type, name: _MemberName, signature: Signature, body: Body) -> n.Method:
    start, attributes, modifiers = opening.start_or(result), opening.attributes, opening.modifiers
    return n.Method(start, body[1], attributes, modifiers, result, name[0], name[1], *signature, body[0])


@rule("operator_words : operator optional_checked overloadable")
def operator_words(keyword: Token, checked: Token | None, symbol: Token) -> Token:
    text = " ".join(word.text for word in (keyword, checked, symbol) if word)
    return Token("IDENTIFIER", text, keyword.start, symbol.end)


@rule("member : head result_type operator_name parameters body")
def operator_declaration(
    opening: Head, result: n.Type, name: _MemberName, parameters: Enclosed[n.Parameter], body: Body
) -> n.Method:
    declaration = method(opening, result, name, ((), parameters[1], []), body)
    declaration.is_operator = True
    return declaration


@rule("member : head conversion_kind optional_qualifier operator optional_checked type parameters body")
def conversion(
    opening: Head,
    kind: Token,
    interface: n.NamedType | None,
    keyword: Token,
    checked: Token | None,
    result: n.Type,
    parameters: Enclosed[n.Parameter],
    body: Body,
) -> n.Member:
    opening.start = opening.start_or(kind)
    text = " ".join(word.text for word in (kind, keyword, checked) if word)
    name = n.Identifier(keyword.start, (checked or keyword).end, text)
    return operator_declaration(opening, result, (interface, name), parameters, body)


# Constructors and finalisers

GRAMMAR.optional("optional_constructor_initializer", "constructor_initializer")


@rule("constructor_initializer : : this arguments", "constructor_initializer : : base arguments")
def constructor_initializer(
    colon: Token, keyword: Token, arguments: Enclosed[n.Argument]
) -> n.ConstructorInitializer:
    return n.ConstructorInitializer(colon.start, arguments[2], keyword.text, arguments[1])


@rule("member : head IDENTIFIER parameters optional_constructor_initializer body")
def constructor(
    opening: Head,
    name: Token,
    parameters: Enclosed[n.Parameter],
    initializer: n.ConstructorInitializer | None,
    body: Body,
) -> n.Member:
    start, attributes, modifiers = opening.start_or(name), opening.attributes, opening.modifiers
    return n.Constructor(
        start, body[1], attributes, modifiers, identifier(name), parameters[1], initializer, body[0]
    )


@rule("member : head ~ IDENTIFIER ( ) body")
def finalizer(opening: Head, tilde: Token, name: Token, _open: Token, _close: Token, body: Body) -> n.Member:
    start = opening.start_or(tilde)
    return n.Finalizer(start, body[1], opening.attributes, opening.modifiers, identifier(name), body[0])


# Properties, indexers and events

head("accessor_head", "MODIFIER readonly")
GRAMMAR.repeated("accessor_list", "accessor", empty=True)


@rule("accessor_name : IDENTIFIER")
def accessor_name(name: Token) -> Token:
    if name.text not in ("get", "set", "init", "add", "remove"):
        raise SourceError(f"expected an accessor before '{name.text[:40]}'", name.start)
    return name


@rule("accessor : accessor_head accessor_name body")
def accessor(opening: Head, name: Token, body: Body) -> n.Accessor:
    start = opening.start_or(name)
    return n.Accessor(start, body[1], opening.attributes, opening.modifiers, name.text, body[0])


@rule("accessors : { accessor_list }")
def accessors(_open: Token, items: list[n.Accessor], close: Token) -> _Accessors:
    return items, None, close.end


@rule("accessors : { accessor_list } = variable_initializer ;")
def initialized_accessors(
    _open: Token,
    items: list[n.Accessor],
    _close: Token,
    _equals: Token,
    value: n.Expression,
    semicolon: Token,
) -> _Accessors:
    return items, value, semicolon.end


@rule("accessors : => value ;")
def expression_getter(arrow: Token, value: n.Expression, semicolon: Token) -> _Accessors:
    return [n.Accessor(arrow.start, semicolon.end, (), (), "get", value)], None, semicolon.end


@rule("member : head result_type member_name accessors")
def property_declaration(opening: Head, declared: n.Type, name: _MemberName, rest: _Accessors) -> n.Property:
    items, value, end = rest
    start = opening.start_or(declared)
    return n.Property(start, end, opening.attributes, opening.modifiers, declared, *name, (), items, value)


@rule("member : head result_type indexer_name [ parameters_items ] accessors")
def indexer(
    opening: Head,
    declared: n.Type,
    name: _MemberName,
    _open: Token,
    parameters: list[n.Parameter],
    _close: Token,
    rest: _Accessors,
) -> n.Member:
    declaration = property_declaration(opening, declared, name, rest)
    declaration.parameters = parameters
    return declaration
