"""Identifiers, and dotted names that can be read as a type or as an expression."""

import re
import unicodedata

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.parsing.tokens import unexpected_character

_LETTERS = ("Lu", "Ll", "Lt", "Lm", "Lo", "Nl")
_PARTS = (*_LETTERS, "Nd", "Pc", "Mn", "Mc", "Cf")


def identifier_text(written: str, offset: int) -> str:
    """Standard 6.4.3: drops the `@`, decodes the escapes and removes formatting characters."""
    text = written.removeprefix("@")
    if text.isascii() and text.isidentifier():
        return text
    text = re.sub(r"\\u(\w{4})|\\U(\w{8})", lambda escape: chr(min(int(escape[0][2:], 16), 0x10FFFF)), text)
    categories = [unicodedata.category(character) for character in text]
    for position, (character, category) in enumerate(zip(text, categories, strict=True)):
        if character != "_" and category not in (_PARTS if position else _LETTERS):
            raise unexpected_character(character, offset + max(written.find(character), 0))
    return "".join(kept for kept, category in zip(text, categories, strict=True) if category != "Cf")


def as_type(expression: n.Expression) -> n.NamedType | None:
    """The type that is written like `expression`, if that is a dotted name."""
    start, end = expression.start, expression.end
    if isinstance(expression, n.Name):
        return n.NamedType(start, end, expression.name, expression.arguments, None, expression.alias)
    if isinstance(expression, n.MemberAccess) and not expression.pointer:
        qualifier = as_type(expression.target)
        return qualifier and n.NamedType(start, end, expression.name, expression.arguments, qualifier)
    return None


def as_expression(name: n.NamedType) -> n.Expression:
    if name.qualifier is None:
        return n.Name(name.start, name.end, name.name, name.arguments, name.alias)
    return n.MemberAccess(name.start, name.end, as_expression(name.qualifier), name.name, name.arguments)
