"""Types, namespaces and the file."""

from collections.abc import Sequence

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import (
    GRAMMAR,
    Enclosed,
    Ended,
    Head,
    enclosed_list,
    identifier,
    rule,
    second,
)
from daverify.frontends.csharp.syntax.grammar.functions import Signature
from daverify.frontends.parsing.tokens import Token
from daverify.source.text import SourceError

_Bases = tuple[list[n.Type], list[n.Argument] | None]

# Types

GRAMMAR.choice("member", "type_declaration")
GRAMMAR.repeated("members", "member", empty=True)
GRAMMAR.optional("optional_semicolon", "TRAILING;")
GRAMMAR.optional("optional_bases", "bases")
GRAMMAR.optional("optional_underlying", "underlying")
GRAMMAR.repeated("further_bases", "further_base", empty=True)
rule("underlying : : type", "further_base : , type")(second)
enclosed_list("enum_members", "{", "enum_member", "}", trailing_comma=True)


@rule(
    *[f"type_keywords : {words}" for words in ("class", "struct", "interface", "record")],
    *[f"type_keywords : record {word}" for word in ("class", "struct")],
)
def type_keywords(*words: Token) -> Sequence[Token]:
    return words


@rule("bases : : type optional_arguments further_bases")
def bases(_colon: Token, first: n.Type, arguments: Enclosed[n.Argument] | None, rest: list[n.Type]) -> _Bases:
    return [first, *rest], arguments[1] if arguments else None


@rule("type_body : { members } optional_semicolon")
def type_body(
    _open: Token, members: list[n.Member], close: Token, semicolon: Token | None
) -> Ended[list[n.Member]]:
    return members, (semicolon or close).end


@rule("type_body : ;", "enum_body : ;")
def empty_body(semicolon: Token) -> Ended[list[n.Member]]:
    return [], semicolon.end


@rule(
    "type_declaration : head type_keywords IDENTIFIER type_parameters optional_parameters optional_bases "
    "constraints type_body"
)
def type_declaration(
    opening: Head,
    keywords: Sequence[Token],
    name: Token,
    type_parameters: Sequence[n.TypeParameter],
    parameters: Enclosed[n.Parameter] | None,
    inherited: _Bases | None,
    constraints: list[n.Constraint],
    body: Ended[list[n.Member]],
) -> n.Member:
    base_types, base_arguments = inherited or ([], None)
    return n.TypeDeclaration(
        opening.start_or(keywords[0]),
        body[1],
        opening.attributes,
        opening.modifiers,
        kind="class" if keywords[-1].text == "record" else keywords[-1].text,
        is_record=keywords[0].text == "record",
        name=identifier(name),
        type_parameters=type_parameters,
        parameters=parameters[1] if parameters else None,
        bases=base_types,
        base_arguments=base_arguments,
        constraints=constraints,
        members=body[0],
    )


@rule("member : head extension type_parameters ( receiver_parameter ) constraints type_body")
def extension(
    opening: Head,
    keyword: Token,
    type_parameters: Sequence[n.TypeParameter],
    _open: Token,
    receiver: n.Parameter,
    _close: Token,
    constraints: list[n.Constraint],
    body: Ended[list[n.Member]],
) -> n.Member:
    start, attributes, modifiers = opening.start_or(keyword), opening.attributes, opening.modifiers
    return n.Extension(start, body[1], attributes, modifiers, type_parameters, receiver, constraints, body[0])


@rule("enum_member : attribute_head IDENTIFIER", "enum_member : attribute_head IDENTIFIER = expression")
def enum_member(
    opening: Head, name: Token, _equals: Token | None = None, value: n.Expression | None = None
) -> n.EnumMember:
    return n.EnumMember(
        opening.start_or(name), (value or name).end, opening.attributes, identifier(name), value
    )


@rule("enum_body : enum_members optional_semicolon")
def enum_body(braces: Enclosed[n.EnumMember], semicolon: Token | None) -> Ended[list[n.EnumMember]]:
    return braces[1], semicolon.end if semicolon else braces[2]


@rule("type_declaration : head enum IDENTIFIER optional_underlying enum_body")
def enum_declaration(
    opening: Head, keyword: Token, name: Token, underlying: n.Type | None, body: Ended[list[n.EnumMember]]
) -> n.Member:
    start = opening.start_or(keyword)
    return n.Enum(
        start, body[1], opening.attributes, opening.modifiers, identifier(name), underlying, body[0]
    )


@rule("type_declaration : head delegate result_type IDENTIFIER signature ;")
def delegate_declaration(
    opening: Head, keyword: Token, result: n.Type, name: Token, signature: Signature, semicolon: Token
) -> n.Member:
    start, attributes, modifiers = opening.start_or(keyword), opening.attributes, opening.modifiers
    return n.Delegate(start, semicolon.end, attributes, modifiers, result, identifier(name), *signature)


# Using directives

GRAMMAR.choice("using_directive", "local_using")
GRAMMAR.optional("optional_unsafe", "unsafe")


@rule("extern_alias : EXTERN_ALIAS IDENTIFIER IDENTIFIER ;")
def extern_alias(_extern: Token, _alias: Token, name: Token, _semicolon: Token) -> n.Identifier:
    return identifier(name)


@rule("local_using : using type_name ;")
def using_namespace(keyword: Token, target: n.Type, semicolon: Token) -> n.UsingDirective:
    return n.UsingDirective(keyword.start, semicolon.end, False, False, None, target)


@rule("local_using : using static optional_unsafe type ;")
def using_static(
    keyword: Token, _static: Token, _unsafe: Token | None, target: n.Type, semicolon: Token
) -> n.UsingDirective:
    return n.UsingDirective(keyword.start, semicolon.end, False, True, None, target)


@rule("alias_name : IDENTIFIER", "alias_name : unsafe IDENTIFIER")
def alias_name(*words: Token) -> str:
    return words[-1].text


@rule("local_using : using alias_name = type ;")
def using_alias(
    keyword: Token, alias: str, _equals: Token, target: n.Type, semicolon: Token
) -> n.UsingDirective:
    return n.UsingDirective(keyword.start, semicolon.end, False, False, alias, target)


@rule("using_directive : global local_using")
def global_using(keyword: Token, directive: n.UsingDirective) -> n.UsingDirective:
    directive.start, directive.is_global = keyword.start, True
    return directive


# Namespaces and the file. One token cannot tell which part comes next, so `_Contents` checks the order.


class _Contents:
    """The parts of a file or of a namespace."""

    def __init__(self) -> None:
        self.extern_aliases: list[n.Identifier] = []
        self.usings: list[n.UsingDirective] = []
        self.attributes: list[n.Attribute] = []
        self.statements: list[n.Statement] = []
        self.members: list[n.Member] = []

    def add_extern_alias(self, alias: n.Identifier) -> "_Contents":
        if self.usings or self.attributes or self.statements or self.members:
            raise SourceError("an extern alias must come first", alias.start)
        self.extern_aliases.append(alias)
        return self

    def add_using(self, directive: n.UsingDirective) -> "_Contents":
        if self.attributes or self.statements or self.members:
            raise SourceError(
                "a using directive must come before declarations and statements", directive.start
            )
        self.usings.append(directive)
        return self

    def add_attributes(self, section: Enclosed[n.Attribute]) -> "_Contents":
        if self.statements or self.members:
            raise SourceError("a global attribute must come before declarations and statements", section[0])
        self.attributes += section[1]
        return self

    def add_statement(self, statement: n.Statement) -> "_Contents":
        if self.members:
            raise SourceError("a top-level statement must come before namespaces and types", statement.start)
        self.statements.append(statement)
        return self

    def add_member(self, member: n.Member) -> "_Contents":
        self.members.append(member)
        return self


_CONTENTS = ("file_contents", "namespace_contents")
GRAMMAR.repeated("namespace_name", "IDENTIFIER", separator=".")
rule(*[f"{name} :" for name in _CONTENTS])(_Contents)
rule(*[f"{name} : {name} extern_alias" for name in _CONTENTS])(_Contents.add_extern_alias)
rule(*[f"{name} : {name} using_directive" for name in _CONTENTS])(_Contents.add_using)
rule("file_contents : file_contents global_attributes")(_Contents.add_attributes)
rule("file_contents : file_contents statement")(_Contents.add_statement)
rule("top_level_type : TYPE_DECLARATION type_declaration")(second)
rule(
    *[f"{name} : {name} block_namespace" for name in _CONTENTS],
    "file_contents : file_contents top_level_type",
    "namespace_contents : namespace_contents type_declaration",
)(_Contents.add_member)


@rule("block_namespace : namespace namespace_name { namespace_contents } optional_semicolon")
def block_namespace(
    keyword: Token, names: list[Token], _open: Token, inside: _Contents, close: Token, semicolon: Token | None
) -> n.Member:
    return _namespace(keyword, names, inside, (semicolon or close).end)


@rule("file_namespace : namespace namespace_name ; namespace_contents")
def file_namespace(keyword: Token, names: list[Token], semicolon: Token, inside: _Contents) -> n.Member:
    parts = (*inside.extern_aliases, *inside.usings, *inside.members)
    return _namespace(keyword, names, inside, parts[-1].end if parts else semicolon.end)


def _namespace(keyword: Token, names: list[Token], inside: _Contents, end: int) -> n.Member:
    path = [name.text for name in names]
    return n.Namespace(keyword.start, end, path, inside.extern_aliases, inside.usings, inside.members)


@rule("compilation_unit : file_contents", "compilation_unit : file_contents file_namespace")
def compilation_unit(file: _Contents, namespace: n.Member | None = None) -> n.CompilationUnit:
    """The parser fills in the end and the symbols."""
    members = [*file.members, namespace] if namespace else file.members
    return n.CompilationUnit(
        0, 0, frozenset(), file.extern_aliases, file.usings, file.attributes, file.statements, members
    )
