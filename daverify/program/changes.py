"""Which names a change of declarations can give another meaning, and whether a file can look one up.

A look-up starts from a name that the file mentions, and goes on only through names that a declaration
mentions. So a name that was not found counts just as one that was.
"""

import marshal
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping, Set
from typing import Any

EVERY_FILE = ""
_ASCII_WORD = re.compile(r"[0-9A-Za-z_$]+")
_ESCAPE = re.compile(r"\\u+([0-9A-Fa-f]{4})|\\U([0-9A-Fa-f]{8})")
# Both languages ignore some characters inside a name.
_UNUSUAL = re.compile(r"[^\t-\r\x1c-~]")
_IGNORED_CATEGORIES = ("Cc", "Cf", "Cs")
# Beyond this, finding the files to spare costs more than it saves.
_MOST_NAMES = 2_000


def affected_names(
    language: str, before: Mapping[Any, bytes], after: Mapping[Any, bytes], opaque: bool
) -> set[str] | None:
    """From each visible file's packed declarations. None means that any file may be affected.

    With `opaque`, a look-up can also pass through facts or libraries, and come back to any existing name.
    """
    names: set[str] = set()
    for file in before.keys() | after.keys():
        if before.get(file) != after.get(file):
            old, new = _parts(language, before.get(file)), _parts(language, after.get(file))
            changed = {name for name in old.keys() | new.keys() if _packed(old[name]) != _packed(new[name])}
            if opaque and any(old[name] for name in changed):
                return None
            names |= changed
    mentions: dict[bytes, dict[str, set[str]]] = {}
    affected: set[str] = set()
    while fresh := {spelt for name in names for spelt in _spellings(name)} - affected:
        affected |= fresh
        if EVERY_FILE in affected or len(affected) > _MOST_NAMES:
            return None
        needles = [name.encode() for name in fresh]
        names = set()
        for packed in after.values():
            if packed not in mentions and any(needle in packed for needle in needles):
                parts = _parts(language, packed)
                mentions[packed] = {name: _words(" ".join(_strings(data))) for name, data in parts.items()}
            names.update(name for name, words in mentions.get(packed, {}).items() if words & fresh)
    return affected


def mentions_any(text: str, names: Set[str]) -> bool:
    if "\\u" in text or "\\U" in text:
        # An escape that is none, as in a verbatim string, must not swallow the name after it.
        text += " " + _ESCAPE.sub(lambda found: chr(min(int(found[1] or found[2], 16), 0x10FFFF)), text)
    if _UNUSUAL.search(text):
        text += " " + _UNUSUAL.sub(_unless_ignored, text)
    return any(name in text for name in names) and not names.isdisjoint(_words(text))


def _unless_ignored(found: re.Match[str]) -> str:
    return "" if unicodedata.category(found[0]) in _IGNORED_CATEGORIES else found[0]


def _spellings(name: str) -> Iterator[str]:
    """A name stands for its ASCII runs, which no version of Unicode divides in another way."""
    for spelling in (name, name.removesuffix("Attribute") or name):
        yield from _ASCII_WORD.findall(spelling) or [EVERY_FILE]


def _words(text: str) -> set[str]:
    return set(_ASCII_WORD.findall(text))


def _parts(language: str, packed: bytes | None) -> defaultdict[str, list[Any]]:
    from daverify.frontends.csharp.names import parts as csharp
    from daverify.frontends.java.names import parts as java

    parts = defaultdict[str, list[Any]](list)
    for name, data in (
        (java.named_parts if language == "java" else csharp.named_parts)(marshal.loads(packed))
        if packed
        else ()
    ):
        parts[name].append(data)
    return parts


def _packed(data: Any) -> bytes:
    """Python holds `1`, `1.0` and `True` to be equal, and a compiler does not."""
    return marshal.dumps(data, 2)


def _strings(data: Any) -> Iterator[str]:
    pending = [data]
    while pending:
        value = pending.pop()
        if isinstance(value, str):
            yield value
        elif isinstance(value, bytes):
            yield value.decode("latin-1")
        elif isinstance(value, dict):
            pending += value.items()
        elif isinstance(value, tuple | list):
            pending += value
