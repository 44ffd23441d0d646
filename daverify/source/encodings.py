"""Encodings by the names that Java, .NET and Python give them, and by Windows' code page numbers."""

import codecs
import re

_CODE_PAGES = {
    1200: "utf-16-le",
    1201: "utf-16-be",
    10000: "mac-roman",
    10007: "mac-cyrillic",
    12000: "utf-32-le",
    12001: "utf-32-be",
    20127: "ascii",
    20866: "koi8-r",
    20932: "euc-jp",
    20936: "gbk",
    21866: "koi8-u",
    50220: "iso2022-jp",
    51932: "euc-jp",
    51936: "gbk",
    51949: "cp949",
    52936: "hz",
    54936: "gb18030",
    65001: "utf-8",
} | {28590 + part: f"iso8859-{part}" for part in (1, 2, 3, 4, 5, 6, 7, 8, 9, 13, 15)}
_OTHER_NAMES = {
    "windows-31j": "cp932",
    "ks-c-5601-1987": "cp949",
    "unicode": "utf-16-le",
    "unicodelittle": "utf-16-le",
    "unicodelittleunmarked": "utf-16-le",
    "unicodebig": "utf-16-be",
    "unicodebigunmarked": "utf-16-be",
    "unicodefffe": "utf-16-be",
}
# Windows writes these supersets under the older names.
_SUPERSETS = {"shift_jis": "cp932", "gb2312": "gbk", "euc_kr": "cp949", "big5": "cp950"}
_NOT_FOR_FILES = {"idna", "punycode", "unicode-escape", "raw-unicode-escape", "undefined", "charmap"}


def codec_of(name: str) -> str:
    """Python's codec for `Shift_JIS`, `MS932`, `windows-1251`, `1251` and the like. Raises `ValueError`."""
    plain = name.strip().lower().replace("_", "-").removeprefix("x-")
    if page := re.fullmatch(r"(?:cp|ms|ibm|windows|mswin)?-?([0-9]{2,5})", plain):
        plain = _CODE_PAGES.get(int(page[1]), f"cp{int(page[1]):03}")
    try:
        codec = codecs.lookup(_OTHER_NAMES.get(plain, plain)).name
        if codec not in _NOT_FOR_FILES:
            b"    ".decode(codec, "replace")  # Refuses `hex`, `zip` and others that give no text.
            return _SUPERSETS.get(codec, codec)
    except (LookupError, ValueError):
        pass
    raise ValueError(f"{name!r} is not a known encoding")
