"""Text to tokens (standard 6.4). `>>` is two tokens here, since it may close two lists of type arguments.

One search finds a whole run of common tokens, with no Python step between them. It stops at anything else,
which `scanner` then reads. A file without such tokens is spared the import of SLY.
"""

import re
from functools import cache, cached_property
from itertools import chain
from typing import TYPE_CHECKING

from daverify.frontends.csharp.syntax.kinds import KIND_OF_TEXT, PLAIN_TOKEN
from daverify.frontends.csharp.syntax.literals import NEW_LINES
from daverify.frontends.csharp.syntax.preprocessor import Preprocessor
from daverify.frontends.parsing.limits import MOST_TOKENS, too_many_tokens
from daverify.frontends.parsing.tokens import END, FaultyToken, Token, bad_token
from daverify.source.limits import TOO_DEEP
from daverify.source.text import SourceError

if TYPE_CHECKING:
    from daverify.frontends.csharp.syntax.scanner import Scanner

_TEXT = rf"""(?:[^{{0}}\\{NEW_LINES}]|\\['"\\0nrt])"""
_NUMBER = r"[0-9]++(?:\.[0-9]++)?+[fFdDmM]?+(?![\w.])"
_LITERAL = rf"""{_NUMBER}|"(?!""){_TEXT.format('"')}*+"(?![uU]8)|'{_TEXT.format("'")}'"""
_LITERAL_KINDS = {'"': "STRING", "'": "CHAR"}
# A search covers this much text, so that a huge file meets the limit on tokens before it fills the memory.
_WINDOW = 200_000
# Where a run comes near the window's end, its last matches may be pieces of a token or of a comment.
_MARGIN, _PIECES = 8, 5


class _Blank(Token):
    """Filling in the fields takes less time than a call of `__init__` does."""

    __slots__ = ()
    __init__ = object.__init__


@cache
def _common_tokens(has_rare_line_ends: bool) -> re.Pattern[str]:
    """The gap before a token, and the token in one of two groups. Any other match takes all the rest."""
    comment = rf"/[^{NEW_LINES}]*+" if has_rare_line_ends else "/.*+"
    return re.compile(
        rf"([ \n\t]*+(?:/(?:{comment}|\*(?s:.*?)\*/)[ \n\t]*+)*+)(?:({PLAIN_TOKEN})|({_LITERAL})|(?s:.*))"
    )


def tokenize(text: str, symbols: frozenset[str]) -> tuple[list[Token], frozenset[str]]:
    """The tokens of the enabled text, and the symbols in force after #define and #undef."""
    tokens, preprocessor = scan(text, symbols)
    return tokens, preprocessor.symbols


def scan(text: str, symbols: frozenset[str]) -> tuple[list[Token], Preprocessor]:
    """Text that is no token becomes a BAD one. Raises only where nothing after the error can be trusted."""
    lexer = _Lexer(text, symbols)
    try:
        lexer.run()
    except SourceError as error:
        raise next((each.error for each in lexer.tokens if isinstance(each, FaultyToken)), error) from None
    return lexer.tokens, lexer.preprocessor


class _Lexer:
    def __init__(self, text: str, symbols: frozenset[str]) -> None:
        self._text = text
        self._search = _common_tokens(any(end in text for end in "\x85\u2028\u2029")).findall
        self.tokens: list[Token] = []
        self.preprocessor = Preprocessor(text, symbols)

    @cached_property
    def _scanner(self) -> "Scanner":
        from daverify.frontends.csharp.syntax.scanner import Scanner

        return Scanner(self._text, self.tokens)

    def run(self) -> None:
        position, size = 0, len(self._text)
        while (position := self._add_common(position)) < size:
            try:
                is_directive = self._text[position] == "#"
                position = self._directive(position) if is_directive else self._scanner.advance(position)
            except RecursionError:  # Strings nest, and so do the conditions of directives.
                raise SourceError(TOO_DEEP, position) from None
        self.preprocessor.finish()
        self.tokens.append(Token(END, "", size, size))

    def _add_common(self, position: int) -> int:
        """Returns the offset at which something else comes."""
        tokens, kind_of, limit = self.tokens, KIND_OF_TEXT.get, position + _WINDOW
        found = self._search(self._text, position, limit)
        if limit < len(self._text) and sum(map(len, chain.from_iterable(found))) > _WINDOW - _MARGIN:
            del found[-_PIECES:]
        for gap, word, literal in found:
            token = _Blank()
            if word:
                token.kind = kind_of(word, "IDENTIFIER")
            elif word := literal:
                token.kind = "INTEGER" if word.isdigit() else _LITERAL_KINDS.get(word[0], "REAL")
            else:
                position += len(gap)
                break
            token.text = word
            token.start = position = position + len(gap)
            token.end = position = position + len(word)
            tokens.append(token)
        if len(tokens) > MOST_TOKENS:
            raise too_many_tokens(tokens[MOST_TOKENS].start)
        return position

    def _directive(self, start: int) -> int:
        if objection := self.preprocessor.objection(start):
            self.tokens.append(bad_token(objection, start, start + 1))
            return start + 1
        return self.preprocessor.run(start, after_token=bool(self.tokens))
