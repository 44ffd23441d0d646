"""Syntax highlighting, as data: the page builds its elements itself, so source never becomes markup."""

import re
from functools import cache

from pygments.lexers import get_lexer_by_name
from pygments.token import Token

from daverify.source.text import Source

_CLASSES = {
    Token.Comment.Preproc: "directive",
    Token.Comment: "comment",
    Token.Keyword.Type: "type",
    Token.Keyword: "keyword",
    Token.Literal.String: "string",
    Token.Literal.Number: "number",
    Token.Name.Class: "type",
    Token.Name.Decorator: "directive",
}
# Pygments takes the `if` of `else if (` for the name of a method.
_STATEMENT_WORDS = {"if", "for", "foreach", "while", "switch", "using", "lock", "return"}


@cache
def _class_of(token: tuple[str, ...]) -> str:
    return next((name for kind, name in _CLASSES.items() if token[: len(kind)] == kind), "")


def colour_runs(source: Source, language: str) -> tuple[list[int], list[str]]:
    """The offsets where the colour changes, and the class from each one on."""
    if language == "cil":  # Pygments has no lexer for it, and a listing needs only its comments set apart.
        starts = [offset for found in re.finditer(r"(?m)^ *//.*", source.text) for offset in found.span()]
        return [0, *starts], ["", *["comment", ""] * (len(starts) // 2)]
    lexer = get_lexer_by_name(language)
    starts, classes, offset = [0], [""], 0
    for _, token, text in lexer.get_tokens_unprocessed(source.text + "\n"):
        if (
            text.strip()
            and (name := _class_of(token) or ("keyword" if text in _STATEMENT_WORDS else "")) != classes[-1]
        ):
            starts.append(offset)
            classes.append(name)
        offset += len(text)
    return starts, classes
