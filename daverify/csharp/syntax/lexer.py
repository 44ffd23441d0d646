"""Text to tokens (standard 6.4). SLY holds the rules; strings that nest or count quotes are scanned by hand.

`>>` is two tokens here, since it may close two lists of type arguments. An interpolated string is
STRING_START TEXT (HOLE_START tokens [FORMAT] HOLE_END TEXT)* STRING_END, where each TEXT is decoded.
"""

import re
from itertools import islice

from sly import Lexer

from daverify.csharp.syntax.kinds import KIND_OF_TEXT
from daverify.csharp.syntax.literals import ESCAPE, NEW_LINES, code_units, raw_texts, unescape
from daverify.csharp.syntax.names import identifier_text
from daverify.csharp.syntax.preprocessor import Preprocessor
from daverify.parsing.limits import MOST_TOKENS, too_many_tokens
from daverify.parsing.tokens import END, FaultyToken, Token, bad_token, unexpected_character
from daverify.source.limits import TOO_DEEP
from daverify.source.text import SourceError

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

    # An ASCII word or a punctuator: nearly every token.
    PLAIN = (
        r"[A-Za-z_][A-Za-z0-9_]*+(?![^\x00-\x5b\x5d-\x7f])|[(),;{}\[\]~]|\.(?![0-9])\.?|=[=>]?|::?"
        r"|\+[+=]?|-[-=>]?|&[&=]?|\|[|=]?|<<?=?|\?(?:\?=?)?|[!>*%^]=?|/(?!\*)=?"
    )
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


def tokenize(text: str, symbols: frozenset[str]) -> tuple[list[Token], frozenset[str]]:
    """The tokens of the enabled text, and the symbols in force after #define and #undef."""
    tokens, preprocessor = scan(text, symbols)
    return tokens, preprocessor.symbols


def scan(text: str, symbols: frozenset[str]) -> tuple[list[Token], Preprocessor]:
    """Text that is no token becomes a BAD one. Raises only where nothing after the error can be trusted."""
    scanner = _Scanner(text, Preprocessor(text, symbols))
    try:
        _scan(scanner)
    except SourceError as error:
        raise next((each.error for each in scanner.tokens if isinstance(each, FaultyToken)), error) from None
    return scanner.tokens, scanner.preprocessor


def _scan(scanner: "_Scanner") -> None:
    text, tokens = scanner.text, scanner.tokens
    append, kind_of, blank = tokens.append, KIND_OF_TEXT.get, object.__new__
    position = 0
    while True:
        for match in islice(_TOKEN.finditer(text, position), max(MOST_TOKENS + 1 - len(tokens), 0)):
            if word := match[1]:
                token = blank(Token)  # Calling `Token` would add a tenth to the time of lexing.
                token.kind = kind_of(word, "IDENTIFIER")
                token.text = word
                token.start, token.end = match.span(1)
                append(token)
            elif match.lastgroup == "END":
                scanner.preprocessor.finish()
                append(Token(END, "", len(text), len(text)))
                return
            elif (position := scanner.add_outermost(match)) != match.end():
                break
        else:
            raise too_many_tokens(tokens[MOST_TOKENS].start)


class _Scanner:
    """Adds the tokens that need more than a look-up. Each method returns the offset where it stopped."""

    def __init__(self, text: str, preprocessor: Preprocessor) -> None:
        self.text = text
        self.preprocessor = preprocessor
        self.tokens: list[Token] = []
        self._discarded = 0

    def add_outermost(self, match: re.Match[str]) -> int:
        """A directive, or a token that is not inside a string."""
        start, count = match.start(match.lastgroup or 0), len(self.tokens)
        try:
            if match["OTHER"] == "#":
                if not (objection := self.preprocessor.objection(start)):
                    return self.preprocessor.run(start, after_token=count > 0)
                return self._add_bad(objection, start, start + 1)
            try:
                return self.add(match)
            except SourceError as error:
                self._discarded += len(self.tokens) - count
                if self._discarded + count > MOST_TOKENS or self.text.startswith("/*", start):
                    raise
                del self.tokens[count:]
                return self._add_bad(error, start, self._skip(_MALFORMED, start))
        except RecursionError:  # Strings nest, and so do the conditions of directives.
            raise SourceError(TOO_DEEP, match.end() - 1) from None

    def _add_bad(self, error: SourceError, start: int, end: int) -> int:
        self.tokens.append(bad_token(error, start, end))
        return end

    def add(self, match: re.Match[str]) -> int:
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
            position = self.add(match)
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
