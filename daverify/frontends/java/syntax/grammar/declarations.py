"""Files, modules, classes and their members: JLS chapters 7 to 9.

A member is parsed without its modifiers, which are then put in front of it.
"""

from collections.abc import Sequence

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.grammar.base import (
    GRAMMAR,
    Enclosed,
    after_keyword,
    list_with_last_comma,
    optional_list,
    rule,
)
from daverify.frontends.java.syntax.grammar.types import annotated_type, dotted
from daverify.frontends.parsing.driver import Token
from daverify.source.text import SourceError

# Variables and parameters

GRAMMAR.choice("declarator", "declared_name")
GRAMMAR.choice("parameter", "plain_parameter")
GRAMMAR.repeated("declarators", "declarator", separator=",")
GRAMMAR.repeated("parameters", "parameter", separator=",")
optional_list("optional_parameters", "parameters")
rule("parameter_list : ( optional_parameters )")(Enclosed)


@rule("declared_name : IDENTIFIER", "receiver : this")
def declared_name(word: Token) -> n.Declarator:
    return n.Declarator(word.start, word.end, word.text, word.end)


@rule("declared_name : IDENTIFIER dimensions")
def declared_array(word: Token, rank: list[n.Dimension]) -> n.Declarator:
    return n.Declarator(word.start, rank[-1].end, word.text, rank[-1].end, rank)


@rule("receiver : IDENTIFIER . receiver")
def qualified_receiver(outer: Token, _dot: Token, receiver: n.Declarator) -> n.Declarator:
    receiver.start = outer.start
    return receiver


@rule("declarator : declared_name = initialiser")
def initialised(declarator: n.Declarator, _equals: Token, value: n.Expression) -> n.Declarator:
    declarator.end, declarator.value = value.end, value
    return declarator


@rule("plain_parameter : type declared_name", "plain_parameter : type receiver")
def parameter(declared: n.Type, name: n.Declarator) -> n.Parameter:
    return n.Parameter(declared.start, name.end, None, [declared], name)


@rule("plain_parameter : type ... declared_name")
def variadic_parameter(element: n.Type, _dots: Token, name: n.Declarator) -> n.Parameter:
    return n.Parameter(element.start, name.end, None, [element], name, True)


@rule("plain_parameter : type annotations ... declared_name")
def annotated_variadic(
    element: n.Type, marks: list[n.Annotation], dots: Token, name: n.Declarator
) -> n.Parameter:
    return variadic_parameter(n.AnnotatedType(element.start, marks[-1].end, marks, element), dots, name)


@rule(
    "parameter : local_modifiers plain_parameter",
    "member : modifiers plain_member",
    "top_level : modifiers plain_top_level",
    "enum_constant : modifiers plain_enum_constant",
)
def modified(modifiers: n.Modifiers, declared: n.Member | n.Parameter) -> n.Member | n.Parameter:
    declared.start, declared.modifiers = modifiers.start, modifiers
    return declared


# Members

GRAMMAR.choice("member", "plain_member")
GRAMMAR.choice("plain_member", "field method constructor class_declaration")
GRAMMAR.choice("method", "plain_method")
GRAMMAR.choice("constructor", "plain_constructor")
GRAMMAR.choice("method_body", "block ;")
GRAMMAR.repeated("members", "member", empty=True)
optional_list("optional_throws", "throws_clause")
rule("throws_clause : throws types")(after_keyword)
rule("members : members ;", "top_levels : top_levels ;")(lambda members, _semicolon: members)


@rule("field : type declarators ;")
def field(declared: n.Type, declarators: list[n.Declarator], semicolon: Token) -> n.Field:
    return n.Field(declared.start, semicolon.end, None, declared, declarators)


@rule("plain_member : block")
def initialiser(body: n.Block) -> n.Initialiser:
    return n.Initialiser(body.start, body.end, None, body)


@rule(
    "method_header : type IDENTIFIER parameter_list optional_dimensions optional_throws",
    "method_header : void_type IDENTIFIER parameter_list optional_dimensions optional_throws",
)
def method_header(
    result: n.Type,
    word: Token,
    parameters: Enclosed[n.Parameter],
    rank: Sequence[n.Dimension],
    throws: Sequence[n.Type],
) -> n.Method:
    return n.Method(result.start, parameters.end, None, (), result, word.text, parameters, rank, throws, None)


@rule("plain_method : method_header method_body")
def method(header: n.Method, body: n.Block | Token) -> n.Method:
    header.end, header.body = body.end, body if isinstance(body, n.Block) else None
    return header


@rule("plain_method : method_header default element_value ;")
def annotation_element(header: n.Method, _word: Token, value: n.Expression, semicolon: Token) -> n.Method:
    header.end, header.default = semicolon.end, value
    return header


@rule("plain_constructor : IDENTIFIER parameter_list optional_throws block")
def constructor(
    word: Token, parameters: list[n.Parameter], throws: Sequence[n.Type], body: n.Block
) -> n.Method:
    return n.Method(word.start, body.end, None, (), None, word.text, parameters, (), throws, body)


@rule("plain_constructor : IDENTIFIER block")
def compact_constructor(word: Token, body: n.Block) -> n.Method:
    return n.Method(word.start, body.end, None, (), None, word.text, None, (), (), body)


@rule("method : type_parameters plain_method", "constructor : type_parameters plain_constructor")
def generic(parameters: Enclosed[n.TypeParameter], declared: n.Method) -> n.Method:
    declared.start, declared.type_parameters = parameters.start, parameters
    return declared


@rule("method : type_parameters annotations plain_method")
def generic_annotated(
    parameters: Enclosed[n.TypeParameter], marks: list[n.Annotation], plain: n.Method
) -> n.Method:
    plain.result = plain.result and annotated_type(marks, plain.result)
    return generic(parameters, plain)


# Classes

GRAMMAR.choice("class_kind", "class interface")
GRAMMAR.choice("enum_constant", "plain_enum_constant")
GRAMMAR.optional("optional_arguments", "arguments")
GRAMMAR.repeated("enum_constants", "enum_constant", separator=",")
list_with_last_comma("enum_items", "enum_constants")
optional_list("enum_members", "members_after_constants")
rule("members_after_constants : ; members")(after_keyword)
for _clause in ("extends", "implements", "permits"):
    optional_list(f"optional_{_clause}", f"{_clause}_clause")
    rule(f"{_clause}_clause : {_clause} types")(after_keyword)


@rule("class_kind : @interface interface")
def annotation_interface(at: Token, word: Token) -> Token:
    return Token(at.kind, at.kind, at.start, word.end)


def _check_constructors(body: n.ClassBody, class_name: str | None) -> None:
    """A method that lacks its result type must not pass for a constructor."""
    for member in body.members:
        if isinstance(member, n.Method) and member.result is None and member.name != class_name:
            raise SourceError(f"expected a result type before the method '{member.name}'", member.start)


@rule("anonymous_body : class_body")
def anonymous_body(body: n.ClassBody) -> n.ClassBody:
    _check_constructors(body, None)
    return body


@rule("class_body : { members }")
def class_body(opening: Token, members: list[n.Member], closing: Token) -> n.ClassBody:
    return n.ClassBody(opening.start, closing.end, members)


@rule(
    "class_declaration : class_kind IDENTIFIER optional_type_parameters"
    " optional_extends optional_implements optional_permits class_body"
)
def class_declaration(
    kind: Token,
    word: Token,
    parameters: Sequence[n.TypeParameter],
    extends: Sequence[n.Type],
    implements: Sequence[n.Type],
    permits: Sequence[n.Type],
    body: n.ClassBody,
) -> n.ClassDeclaration:
    _check_constructors(body, word.text if kind.text in ("class", "enum", "record") else None)
    return n.ClassDeclaration(
        kind.start, body.end, None, kind.text, word.text, parameters, (), extends, implements, permits, body
    )


@rule(
    "class_declaration : record IDENTIFIER optional_type_parameters"
    " parameter_list optional_implements class_body"
)
def record_declaration(
    kind: Token,
    word: Token,
    parameters: Sequence[n.TypeParameter],
    components: list[n.Parameter],
    implements: Sequence[n.Type],
    body: n.ClassBody,
) -> n.ClassDeclaration:
    declaration = class_declaration(kind, word, parameters, (), implements, (), body)
    declaration.components = components
    return declaration


@rule("class_declaration : enum IDENTIFIER optional_implements enum_body")
def enum_declaration(kind: Token, word: Token, implements: Sequence[n.Type], body: n.ClassBody) -> n.Member:
    return class_declaration(kind, word, (), (), implements, (), body)


@rule("enum_body : { enum_items enum_members }")
def enum_body(
    opening: Token, constants: Sequence[n.Member], rest: Sequence[n.Member], end: Token
) -> n.ClassBody:
    return class_body(opening, [*constants, *rest], end)


@rule("plain_enum_constant : IDENTIFIER optional_arguments optional_class_body")
def enum_constant(
    word: Token, arguments: Enclosed[n.Expression] | None, body: n.ClassBody | None
) -> n.Member:
    last = body or (word if arguments is None else arguments)
    return n.EnumConstant(word.start, last.end, None, word.text, arguments or (), body)


# Files

GRAMMAR.choice("top_level", "plain_top_level")
GRAMMAR.choice("plain_top_level", "class_declaration field method")
GRAMMAR.repeated("top_levels", "top_level", empty=True)
GRAMMAR.optional("import_kind", "static module")


@rule("compilation_unit : top_levels")
def compilation_unit(members: list[n.Member]) -> n.CompilationUnit:
    """Annotations can start a package, a module or a class, so their order is checked here."""
    package = members[0] if members and isinstance(members[0], n.Package) else None
    imports: list[n.Import] = []
    declared: list[n.Member] = []
    for member in members[1:] if package else members:
        if isinstance(member, n.Import) and not declared and not member.modifiers:
            imports.append(member)
        elif isinstance(member, n.Import | n.Package):
            raise SourceError("expected a class: the package comes first, then the imports", member.start)
        else:
            declared.append(member)
    start, end = (members[0].start, members[-1].end) if members else (0, 0)
    return n.CompilationUnit(start, end, package, imports, declared)


@rule("plain_top_level : package name ;")
def package_declaration(word: Token, name: n.Expression, semicolon: Token) -> n.Package:
    return n.Package(word.start, semicolon.end, None, dotted(name))


@rule("plain_top_level : import import_kind name ;", "plain_top_level : import import_kind name . * ;")
def import_declaration(word: Token, kind: Token | None, name: n.Expression, *rest: Token) -> n.Import:
    return n.Import(word.start, rest[-1].end, None, kind.text if kind else "", dotted(name), len(rest) > 1)


# Modules

GRAMMAR.optional("optional_open", "open")
GRAMMAR.choice("requires_modifier", "transitive static")
GRAMMAR.repeated("requires_modifiers", "requires_modifier", empty=True)
GRAMMAR.repeated("directives", "directive", empty=True)
GRAMMAR.repeated("names", "name", separator=",")


@rule("plain_top_level : optional_open module name { directives }")
def module_declaration(
    is_open: Token | None, word: Token, name: n.Expression, _open: Token, lines: list[n.Directive], end: Token
) -> n.Module:
    return n.Module((is_open or word).start, end.end, None, is_open is not None, dotted(name), lines)


@rule("directive : requires requires_modifiers name ;")
def requires(word: Token, modifiers: list[Token], name: n.Expression, semicolon: Token) -> n.Directive:
    return n.Directive(
        word.start, semicolon.end, tuple(each.text for each in [word, *modifiers]), dotted(name)
    )


@rule("directive : exports name ;", "directive : opens name ;", "directive : uses name ;")
def directive(word: Token, name: n.Expression, semicolon: Token) -> n.Directive:
    return n.Directive(word.start, semicolon.end, (word.text,), dotted(name))


@rule(
    "directive : exports name to names ;",
    "directive : opens name to names ;",
    "directive : provides name with names ;",
)
def directed(
    word: Token, name: n.Expression, _to: Token, targets: list[n.Expression], end: Token
) -> n.Directive:
    return n.Directive(word.start, end.end, (word.text,), dotted(name), [dotted(each) for each in targets])
