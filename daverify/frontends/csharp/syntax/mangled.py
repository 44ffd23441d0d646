"""The names that a compiler makes up and a decompiler prints, such as `<>c__DisplayClass3_0`.

They are not C#. But a declaration with such a name can be read all the same, so the file need not be refused.
"""

import re
from bisect import bisect_right

from daverify.frontends.csharp.syntax.lexer import tokenize
from daverify.frontends.parsing.tokens import MISNAMED, FaultyToken, Token
from daverify.source.text import SourceError

_DOLLAR = r'\$(?![$@]*+")'
_REST = rf"(?:[\w|]|<>|{_DOLLAR})"
_MANGLED = re.compile(
    rf"(?<![\w$])\w*+{_DOLLAR}{_REST}*+"  # CS$<>8__locals0
    rf"|<>(?=\w){_REST}++"  # <>c
    rf"|(?<![\w$])<(?:[\w.,|$@-]|<[\w.,|$]*+>)++>(?=[a-z0-9]__|\$|d\b){_REST}++"  # <Main>b__0, <<Main>b__0>d
    r"|(?<![\w$])<(?:Module|PrivateImplementationDetails)>"
)
_LITERALS = ("STRING", "UTF8", "CHAR", "TEXT", "FORMAT")


def tokenize_mangled(text: str, symbols: frozenset[str], plain: list[Token]) -> list[Token] | None:
    """The tokens with each such name as one, or None if there is none. `plain` are the ordinary tokens."""

    def disguise(found: re.Match[str]) -> str:
        token = plain[bisect_right(plain, found.start(), key=lambda each: each.start) - 1]
        if token.kind in _LITERALS or not token.start <= found.start() < token.end:
            return found[0]
        return "x" * len(found[0])

    disguised = _MANGLED.sub(disguise, text)
    if disguised == text:
        return None
    tokens = tokenize(disguised, symbols)[0]
    for at, token in enumerate(tokens):
        if token.kind == "IDENTIFIER" and not text.startswith(
            disguised[token.start : token.end], token.start
        ):
            written = text[token.start : token.end]
            error = SourceError(f"'{written[:60]}' is not a legal name", token.start)
            tokens[at] = FaultyToken(MISNAMED, written, token.start, token.end, error)
    return tokens
