"""A source file as text: decoding, positions, and errors that name a position."""

import codecs
import hashlib
import re
import sys
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32-LE"),
    (codecs.BOM_UTF32_BE, "UTF-32-BE"),
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF16_LE, "UTF-16-LE"),
    (codecs.BOM_UTF16_BE, "UTF-16-BE"),
)
LEGACY_ENCODING = "Windows-1252"


class SourceError(Exception):
    """A file cannot be read or parsed. `offset` points into `Source.text`."""

    def __init__(self, message: str, offset: int = 0) -> None:
        super().__init__(message, offset)
        self.message = message
        self.offset = offset


class Source:
    """One decoded file. CR LF and CR are read as LF, so lexers see a single line ending.

    The `preamble` of a Razor file has the directives that its project and its imports put before it.
    """

    def __init__(self, path: str, data: bytes, encoding: str | None = None, preamble: str = "") -> None:
        self.path, self.preamble = path, preamble
        self.sha256 = hashlib.sha256(data).hexdigest()
        text, self.encoding = _decode(data, encoding)
        self.text = text.replace("\r\n", "\n").replace("\r", "\n")

    @cached_property
    def line_starts(self) -> list[int]:
        # C# also ends a line at three Unicode separators; Java does not.
        ending = "\n" if self.path.lower().endswith(".java") else "[\n\x85\u2028\u2029]"
        is_usual = not any(separator in self.text for separator in "\x85\u2028\u2029")
        lines = self.text.split("\n") if is_usual else re.split(ending, self.text)
        return list(accumulate([len(line) + 1 for line in lines[:-1]], initial=0))

    def position(self, offset: int) -> tuple[int, int]:
        """The physical line and the column of an offset, both counted from 1."""
        starts = self.line_starts
        line = bisect_right(starts, offset)
        return line, offset - starts[line - 1] + 1

    def line_text(self, line: int, longest: int = sys.maxsize) -> str:
        starts = self.line_starts
        end = starts[line] - 1 if line < len(starts) else len(self.text)
        return self.text[starts[line - 1] : min(end, starts[line - 1] + longest)]


class Compiled(Source):
    """An assembly. It has no text, and an offset is one into the IL of a method."""

    def __init__(self, path: str, sha256: str) -> None:
        self.path, self.sha256, self.text, self.encoding, self.preamble = path, sha256, "", "", ""


def _decode(data: bytes, named: str | None) -> tuple[str, str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            # Like the compilers, let a damaged character stand in a comment or a string.
            return data[len(mark) :].decode(encoding, "replace"), encoding
    if named:
        return data.decode(named, "replace"), named
    if unmarked := _unmarked_utf16(data):
        return data.decode(unmarked, "replace"), unmarked
    try:
        return data.decode(), "UTF-8"
    except UnicodeDecodeError:
        return data.decode(LEGACY_ENCODING, "replace"), LEGACY_ENCODING


def _unmarked_utf16(data: bytes) -> str | None:
    """Source is mostly ASCII, so in UTF-16 most of every other byte is zero."""
    sample = data[:4096]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) * 4 <= len(sample) or min(even, odd) * 8 > len(sample):
        return None
    return "UTF-16-BE" if even > odd else "UTF-16-LE"
