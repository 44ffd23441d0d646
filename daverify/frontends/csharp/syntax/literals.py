"""The values of string and character literals."""

import re
from collections.abc import Sequence

from daverify.source.text import SourceError

# Source has turned CR LF and CR into LF. These are the line endings that remain, for a character class.
NEW_LINES = r"\n\x85\u2028\u2029"
ESCAPE = r"""\\(?:['"\\0abefnrtv]|x[0-9a-fA-F]{1,4}+|u[0-9a-fA-F]{4}|U00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4})"""
_SIMPLE_ESCAPES = dict(zip("'\"\\0abefnrtv", "'\"\\\0\a\b\x1b\f\n\r\t\v", strict=True))
_LINE_END = f"([{NEW_LINES}])"


def string_value(text: str) -> str:
    """The value of a string or character `Literal`, from its text, in UTF-16 code units."""
    return code_units(_characters(text))


def code_units(text: str) -> str:
    """Splits each character past U+FFFF into its surrogates, so that strings compare as they do in C#."""
    return text if text.isascii() else "".join(map(_surrogates, text))


def _surrogates(character: str) -> str:
    high, low = divmod(ord(character) - 0x10000, 0x400)
    return character if high < 0 else chr(0xD800 + high) + chr(0xDC00 + low)


def _characters(text: str) -> str:
    if text[-1] == "8":
        text = text[:-2]
    if text[0] == "@":
        return text[2:-1].replace('""', '"')
    if text.startswith('"""'):
        quotes = len(text) - len(text.lstrip('"'))
        return raw_texts([text[quotes:-quotes]], 0)[0]
    return unescape(text[1:-1])


def unescape(text: str) -> str:
    return re.sub(ESCAPE, _escaped, text) if "\\" in text else text


def _escaped(escape: re.Match[str]) -> str:
    return _SIMPLE_ESCAPES.get(escape[0][1]) or chr(int(escape[0][2:], 16))


def raw_texts(pieces: Sequence[str], offset: int) -> list[str]:
    """The content of a raw string, given as the pieces around its holes.

    If it has several lines, the first and the last go, and the others lose the last one's indentation.
    """
    # Each piece becomes its lines, with their endings at the odd positions.
    split = [re.split(_LINE_END, piece) for piece in pieces]
    if all(len(lines) == 1 for lines in split):
        return list(pieces)
    first, last = split[0], split[-1]
    if len(first) == 1 or first[0].strip() or len(last) == 1 or last[-1].strip():
        raise SourceError("the quotes of a multi-line raw string must stand on lines of their own", offset)
    indentation = last[-1]
    for lines in split:
        for position in range(2, len(lines), 2):
            line = lines[position]
            is_whole = position < len(lines) - 1
            if not (line.startswith(indentation) or (is_whole and indentation.startswith(line))):
                raise SourceError("a line of this raw string is indented less than its last line", offset)
            lines[position] = line[len(indentation) :]
    del last[-2:], first[:2]
    return ["".join(lines) for lines in split]
