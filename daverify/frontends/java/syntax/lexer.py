"""JLS chapter 3: unicode escapes, then tokens."""

import re
from bisect import bisect_left
from itertools import islice

from sly import Lexer

from daverify.frontends.java.syntax.characters import role_of
from daverify.frontends.parsing.limits import MOST_TOKENS, too_many_tokens
from daverify.frontends.parsing.tokens import END, FaultyToken, Token, bad_token, unexpected_character
from daverify.source.text import SourceError

PRIMITIVES = frozenset({"boolean", "byte", "short", "int", "long", "char", "float", "double"})
_KEYWORDS = """abstract assert break case catch class const continue default do else enum extends final
    finally for goto if implements import instanceof interface native new package private protected public
    return static strictfp super switch synchronized this throw throws transient try void volatile while
    true false null"""
_OPERATORS = "( ) { } [ ] ; , . ... @ :: = > < ! ~ ? : -> == >= <= != && || ++ -- + - * / & | ^ % <<"
_KINDS = {
    **{text: text for text in (_KEYWORDS + " " + _OPERATORS).split()},
    **dict.fromkeys(PRIMITIVES, "PRIMITIVE"),
    **dict.fromkeys(["+=", "-=", "*=", "/=", "&=", "|=", "^=", "%=", "<<=", ">>=", ">>>="], "COMPOUND"),
}

_DIGITS = r"[0-9](?:_*+[0-9])*+"
_HEX_DIGITS = r"[0-9a-fA-F](?:_*+[0-9a-fA-F])*+"
_EXPONENT = rf"[eE][+-]?{_DIGITS}"
_ESCAPE = r"""\\(?:[btnfrs"'\\]|[0-3][0-7][0-7]|[0-7][0-7]?)"""
_BLANKS = r"[ \t\n\r\f]*+"
_COMMENT = r"//[^\n\r]*+|/\*[^*]*+\*++(?:[^/*][^*]*+\*++)*+/"


class JavaLexer(Lexer):  # type: ignore[misc]
    """The first rule that matches wins. A `PLAIN` token gets its kind from `_KINDS`."""

    # An ASCII word, a separator or an operator: nearly every token.
    PLAIN = (
        r"[A-Za-z_$][A-Za-z0-9_$]*+(?![^\t-~])"
        r"|[(){}\[\];,@~?]|\.(?:\.\.|(?![0-9]))|::?|->|\+\+|--|&&|\|\||<<?=?|>{1,3}=|>(?!>)"
        r"|[=!+\-*&|^%]=?|/(?!\*)=?"
    )
    # Every `>` is a token, since it may close type arguments. One that touches the next is `JOINED`.
    JOINED = r">"
    TEXT_BLOCK = rf'"""[ \t\f]*+[\n\r](?:[^"\\]++|{_ESCAPE}|\\[\n\r]|"(?!""))*+"""'
    STRING = rf'"(?!"")(?:[^"\\\n\r]++|{_ESCAPE})*+"'
    CHARACTER = rf"'(?:[^'\\\n\r]|{_ESCAPE})'"
    FLOATING = (
        rf"(?:{_DIGITS}\.(?:{_DIGITS})?|\.{_DIGITS})(?:{_EXPONENT})?[fFdD]?"
        rf"|{_DIGITS}(?:{_EXPONENT}[fFdD]?|[fFdD])"
        rf"|0[xX](?:{_HEX_DIGITS}\.?|(?:{_HEX_DIGITS})?\.{_HEX_DIGITS})[pP][+-]?{_DIGITS}[fFdD]?"
    )
    INTEGER = rf"(?>0[xX]{_HEX_DIGITS}|0[bB][01](?:_*+[01])*+|0(?:_*+[0-7])*+|{_DIGITS})[lL]?+(?![0-9_])"
    FINISH = r"\x1a\Z"
    WIDE_IDENTIFIER = (
        r"(?:[A-Za-z_$]|[^\x00-\x7f])(?:[A-Za-z0-9_$\x00-\x08\x0e-\x19\x1b]|\x1a(?!\Z)|[^\x00-~])*+"
    )
    INVALID = r"[\s\S]"

    tokens = (
        *("PLAIN", "JOINED", "TEXT_BLOCK", "STRING", "CHARACTER", "FLOATING", "INTEGER"),
        *("FINISH", "WIDE_IDENTIFIER", "INVALID"),
    )


# Scanning with SLY's master pattern directly spares a generator step and an object per token and per blank.
_SCAN = re.compile(rf"{_BLANKS}(?:(?:{_COMMENT}){_BLANKS})*+(?:{JavaLexer._master_re.pattern}|\Z)").finditer
_BACKSLASH = re.compile(r"\\(u++([0-9a-fA-F]{4})?)?")
_MALFORMED = (
    ("/*", "the comment is not closed"),
    ('"""', "the text block is not closed, holds a bad escape, or has text after its opening quotes"),
    ('"', "the string is not closed on its line, or holds a bad escape"),
    ("'", "malformed character literal"),
    *((digit, "malformed number") for digit in "0123456789"),
)
# How far a malformed literal reaches. A string that is never closed takes the rest of its line.
_MALFORMED_TOKEN = (
    r'"""(?:[^"\\]++|\\[\s\S]|"(?!""))*+"""|"(?:"")?(?:[^"\\\n\r]++|\\.)*+"?'
    r"|'(?:[^'\\\n\r]|\\.){0,12}'|[0-9]\w*+"
)


def tokenize(text: str) -> list[Token]:
    """The tokens, ending in `END`. Their texts have unicode escapes translated; their spans are physical."""
    if "\\u" not in text:
        return _scan(text)
    translated, escapes, shifts = _translate(text)
    try:
        tokens = _scan(translated)
    except SourceError as error:
        raise SourceError(error.message, error.offset + shifts[bisect_left(escapes, error.offset)]) from None
    for token in tokens:
        token.start += shifts[bisect_left(escapes, token.start)]
        token.end += shifts[bisect_left(escapes, token.end)]
        if isinstance(token, FaultyToken):
            token.error.offset += shifts[bisect_left(escapes, token.error.offset)]
    return tokens


def _translate(text: str) -> tuple[str, list[int], list[int]]:
    """JLS 3.3. Also where each escape lands, and by how much the first n escapes shorten the text."""
    escapes: list[int] = []
    shifts = [0]
    # After the last backslash, if that is the first of a pair; and whether it was written as an escape.
    pair_at, escaped = -1, False
    pieces: list[str] = []
    copied = 0
    for found in _BACKSLASH.finditer(text):
        start = found.start()
        second = start == pair_at
        if not found[1] or (second and not escaped):
            pair_at, escaped = -1 if second else start + 1, False
            continue
        if found[2] is None:
            raise SourceError("a unicode escape needs four hexadecimal digits", start)
        character = chr(int(found[2], 16))
        pieces += text[copied:start], character
        copied = found.end()
        escapes.append(start - shifts[-1])
        shifts.append(shifts[-1] + copied - start - 1)
        pair_at, escaped = copied if character == "\\" and not second else -1, True
    return "".join([*pieces, text[copied:]]), escapes, shifts


def _scan(text: str) -> list[Token]:
    """Text that is no token becomes a BAD one, so that it costs only its body."""
    tokens: list[Token] = []
    position: int | None = 0
    while position is not None:
        position = _scan_until_bad(text, position, tokens)
    tokens.append(Token(END, "", len(text), len(text)))
    return tokens


def _scan_until_bad(text: str, position: int, tokens: list[Token]) -> int | None:
    append, kind_of, blank = tokens.append, _KINDS.get, object.__new__
    for found in islice(_SCAN(text, position), max(MOST_TOKENS + 1 - len(tokens), 0)):
        if word := found[1]:
            token = blank(Token)  # Calling `Token` would add a tenth to the time of lexing.
            token.kind = kind_of(word, "IDENTIFIER")
            token.text = word
            token.start, token.end = found.span(1)
            append(token)
        elif (rule := found.lastgroup) is None or rule == "FINISH":
            return None
        elif rule == "INVALID":
            start = found.start(rule)
            if text.startswith("/*", start):
                raise _malformed(text, start)
            reach = re.compile(_MALFORMED_TOKEN).match(text, start)
            append(bad_token(_malformed(text, start), start, reach.end() if reach else start + 1))
            return tokens[-1].end
        elif rule == "WIDE_IDENTIFIER":
            try:
                word = _identifier(found[rule], found.start(rule))
                append(Token(kind_of(word, "IDENTIFIER"), word, *found.span(rule)))
            except SourceError as error:
                append(bad_token(error, *found.span(rule)))
        else:
            append(Token(rule, found[rule], *found.span(rule)))
    raise too_many_tokens(tokens[-1].start)


def _identifier(written: str, start: int) -> str:
    """JLS 3.8: two identifiers are the same if they are so without their ignorable characters."""
    kept: list[str] = []
    for character in written.encode("utf-16", "surrogatepass").decode("utf-16", "replace"):
        role = role_of(character)
        if role == "letter" or (kept and role == "part"):
            kept.append(character)
        elif not kept or role == "other":
            raise unexpected_character(character, start + len(kept))
    return "".join(kept)


def _malformed(text: str, start: int) -> SourceError:
    for opening, message in _MALFORMED:
        if text.startswith(opening, start):
            return SourceError(message, start)
    return unexpected_character(text[start], start)
