"""Any one token, by SLY's rules. Strings that nest or count quotes are scanned by hand.

An interpolated string is STRING_START TEXT (HOLE_START tokens [FORMAT] HOLE_END TEXT)* STRING_END, where each
TEXT is decoded.
"""

import re

from sly import Lexer

from daverify.frontends.csharp.syntax.kinds import KIND_OF_TEXT, PLAIN_TOKEN
from daverify.frontends.csharp.syntax.literals import ESCAPE, NEW_LINES, code_units, raw_texts, unescape
from daverify.frontends.csharp.syntax.names import identifier_text
from daverify.frontends.parsing.limits import MOST_TOKENS, too_many_tokens
from daverify.frontends.parsing.tokens import Token, bad_token, unexpected_character
from daverify.source.text import SourceError

_PLAIN = PLAIN_TOKEN
_DIGITS = r"[0-9](?:_*+[0-9])*+"
_EXPONENT = rf"[eE][+-]?{_DIGITS}"
_QUOTED = rf'(?:[^"\\{NEW_LINES}]++|{ESCAPE})*+'
_CHARACTER = rf"(?:[^'\\{NEW_LINES}]|{ESCAPE})"
# Blanks and comments. Compilers take a stray byte order mark and Ctrl-Z for blanks.
_TRIVIA = rf"[\s\ufeff\x1a]*+(?:/(?:/[^{NEW_LINES}]*+|\*(?s:.*?)\*/)[\s\ufeff\x1a]*+)*+"


class _Rules(Lexer):  # type: ignore[misc]  # SLY has no type annotations.
    """In this class body, SLY takes any public name in capitals for a token."""

    tokens = frozenset(
        {"PLAIN", "REAL", "INTEGER", "RAW_START", "STRING", "CHAR", "STRING_START", "WORD", "OTHER"}
    )

    PLAIN = _PLAIN
    REAL = rf"(?:{_DIGITS})?\.{_DIGITS}(?:{_EXPONENT})?[fFdDmM]?|{_DIGITS}(?:{_EXPONENT}[fFdDmM]?|[fFdDmM])"
    INTEGER = rf"(?:0[xX](?:_*+[0-9a-fA-F])++|0[bB](?:_*+[01])++|{_DIGITS})(?:[uU][lL]?|[lL][uU]?)?"
    RAW_START = r'"{3,}'
    STRING = rf'(?:"{_QUOTED}"|@"(?:[^"]++|"")*+")(?:[uU]8)?'
    CHAR = f"'{_CHARACTER}'"
    STRING_START = r'\$++"{3,}|\$@?"|@\$"'
    WORD = r"@?(?:\w|[^\x00-\x7f\s\ufeff]|\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8})++"
    OTHER = r"(?s:.)"


# SLY's own loop would cost a Python step for each blank and each comment.
_TOKEN = re.compile(rf"{_TRIVIA}(?:{_Rules._master_re.pattern}|(?P<END>\Z))")
_REGULAR_TEXT = rf'(?:[^"\\{{}}{NEW_LINES}]++|{ESCAPE}|\{{\{{|\}}\}})*+'
_VERBATIM_TEXT = r'(?:[^"{}]++|""|\{\{|\}\})*+'
_REGULAR_FORMAT = rf'(?:[^"\\{{}}{NEW_LINES}]++|{ESCAPE})*+'
_VERBATIM_FORMAT = r'(?:[^"{}]++|"")*+'
# How far a token with an error reaches. A string that is never closed takes the rest of its line.
_MALFORMED = (
    r'\$*+("{3,}+)(?s:.*?)\1"*+|(?:\$@|@\$?)"(?:[^"]++|"")*+"'
    rf'|[$@]*+"(?:[^"\\{NEW_LINES}]++|\\[^{NEW_LINES}]?)*+"?'
    rf"|'(?:[^'\\{NEW_LINES}]|\\.){{0,12}}'|{_Rules.WORD}|(?s:.)"
)
_NESTING = {"(": 1, "[": 1, "{": 1, ")": -1, "]": -1, "}": -1}


class Scanner:
    """Adds the tokens that need more than a look-up. Each method returns the offset where it stopped."""

    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self.tokens = tokens
        self._discarded = 0

    def advance(self, position: int) -> int:
        """Adds the next token, or a BAD one. Stops before a `#` and at the end of the text."""
        match = _TOKEN.match(self.text, position)
        assert match is not None and match.lastgroup is not None
        start, count = match.start(match.lastgroup), len(self.tokens)
        if match.lastgroup == "END" or match["OTHER"] == "#":
            return start
        try:
            return self._add(match)
        except SourceError as error:
            self._discarded += len(self.tokens) - count
            if self._discarded + count > MOST_TOKENS or self.text.startswith("/*", start):
                raise
            del self.tokens[count:]
            self.tokens.append(bad_token(error, start, self._skip(_MALFORMED, start)))
            return self.tokens[-1].end

    def _add(self, match: re.Match[str]) -> int:
        kind = match.lastgroup or ""
        start, end = match.span(kind)
        word = match[kind]
        if len(self.tokens) > MOST_TOKENS:
            raise too_many_tokens(start)
        if kind == "STRING_START":
            return self._interpolated(word, start)
        if kind == "OTHER":
            raise self._bad_token(start)
        if kind == "PLAIN":
            kind = KIND_OF_TEXT.get(word, "IDENTIFIER")
        elif kind == "WORD":
            kind = KIND_OF_TEXT.get(word, "IDENTIFIER")
            word = identifier_text(word, start)
        elif kind == "RAW_START":
            end = self._raw(word, start)
            kind, word = "STRING", self.text[start:end]
        if kind == "STRING" and word[-1] == "8":
            kind = "UTF8"
        self.tokens.append(Token(kind, word, start, end))
        return end

    def _raw(self, quotes: str, start: int) -> int:
        close = self.text.find(quotes, start + len(quotes))
        if close < 0:
            raise SourceError("this raw string is never closed", start)
        raw_texts([self.text[start + len(quotes) : close]], start)
        end = close + len(quotes)
        if self.text.startswith('"', end):
            raise SourceError("this raw string ends with more quotes than it starts with", close)
        return end + 2 if self.text.startswith(("u8", "U8"), end) else end

    def _interpolated(self, opener: str, start: int) -> int:
        quotes, braces = opener.count('"'), opener.count("$")
        if quotes > 1:
            # A run of braces ends in those that open a hole; any before them are text.
            text_rule = (
                rf'(?:[^"{{}}]++|"{{1,{quotes - 1}}}+(?!")|\}}(?!\}}{{{braces - 1}}})'
                rf"|\{{(?!\{{{{{braces - 1}}}(?!\{{))(?!\{{{{{2 * braces - 1}}}))*+"
            )
            format_rule = r"[^{}]*+"
        elif "@" in opener:
            text_rule, format_rule = _VERBATIM_TEXT, _VERBATIM_FORMAT
        else:
            text_rule, format_rule = _REGULAR_TEXT, _REGULAR_FORMAT

        position = self._emit("STRING_START", start, start + len(opener))
        pieces = []
        while True:
            position = self._emit("TEXT", position, self._skip(text_rule, position))
            pieces.append(self.tokens[-1])
            if not self.text.startswith("{", position):
                break
            position = self._hole(self._emit("HOLE_START", position, position + braces), start)
            if self.text.startswith(":", position):
                position = self._emit("FORMAT", position, self._skip(format_rule, position))
            position = self._expect("HOLE_END", "}" * braces, position)
        if self.text.startswith("\\", position):
            raise SourceError("unknown escape sequence", position)
        position = self._expect("STRING_END", '"' * quotes, position)

        texts = [piece.text for piece in pieces]
        if quotes > 1:
            texts = raw_texts(texts, start)
        else:
            texts = [text.replace("{{", "{").replace("}}", "}") for text in texts]
            texts = [text.replace('""', '"') if "@" in opener else unescape(text) for text in texts]
        for piece, text in zip(pieces, texts, strict=True):
            piece.text = code_units(text)
        return position

    def _hole(self, position: int, string_start: int) -> int:
        """Stops at the colon or the brace that ends the hole's expression."""
        depth = 0
        while (match := _TOKEN.match(self.text, position)) and match.lastgroup != "END":
            if depth <= 0 and match[1] in ("}", ":"):
                return match.start(1)
            depth += _NESTING.get(match[1], 0)
            position = self._add(match)
        raise SourceError("this interpolated string is never closed", string_start)

    def _skip(self, rule: str, position: int) -> int:
        match = re.compile(rule).match(self.text, position)
        return match.end() if match else position

    def _emit(self, kind: str, start: int, end: int) -> int:
        self.tokens.append(Token(kind, self.text[start:end], start, end))
        return end

    def _expect(self, kind: str, closer: str, position: int) -> int:
        if not self.text.startswith(closer, position):
            raise SourceError(f"expected '{closer}' in this interpolated string", position)
        return self._emit(kind, position, position + len(closer))

    def _bad_token(self, start: int) -> SourceError:
        text = self.text
        if text.startswith("/*", start):
            return SourceError("this comment is never closed", start)
        if text[start] == "'":
            return SourceError("expected one character between single quotes", start)
        if text[start] == '"' and text.startswith("\\", stop := self._skip(_QUOTED, start + 1)):
            return SourceError("unknown escape sequence", stop)
        if text.startswith(('"', '@"'), start):
            return SourceError("this string is never closed", start)
        return unexpected_character(text[start], start)
