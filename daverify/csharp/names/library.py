"""The facts about the standard library. They are C# declarations, parsed one type at a time on demand.

That needs the file's layout: `namespace N {` and `}` stand alone on their lines, and each type has one line.
"""

import re
from functools import cache
from pathlib import Path

from daverify.csharp.names.declarations import Row, declarations, type_key
from daverify.csharp.syntax.parser import parse
from daverify.source.text import Source

_PATH = Path(__file__).with_name("library.facts")


@cache
def _text() -> str:
    return _PATH.read_text(encoding="utf-8")


@cache
def _sections() -> dict[str, str]:
    pieces = [piece.partition(" {\n") for piece in _text().split("\nnamespace ")[1:]]
    return {name: lines for name, _, lines in pieces}


@cache
def _lines(namespace: str) -> dict[str, str]:
    pattern = r"^([^{:;\n]*?(?:class|struct|interface|enum|delegate \S+) (\w+)(<[^>]*>)?.*)"
    return {
        type_key(name, generic.count(",") + 1 if generic else 0): line
        for line, name, generic in re.findall(pattern, _sections()[namespace], re.MULTILINE)
    }


def namespaces() -> set[str]:
    names = [name.split(".") for name in _sections()]
    return {".".join(parts[:count]) for parts in names for count in range(1, len(parts) + 1)}


def conditional_names() -> set[str]:
    return set(re.findall(r"\[Conditional\(\S+\)\] (?:static )?void (\w+)", _text()))


def extensions() -> list[tuple[str, str]]:
    """The name of each extension method, and the key of its class."""
    return [
        (name, f"{namespace}.{key}")
        for namespace, section in _sections().items()
        if "(this " in section
        for key, line in _lines(namespace).items()
        if "(this " in line
        for name in re.findall(r"(\w+)(?:<[\w,]+>)?\(this ", line)
    ]


def declarations_of(key: str) -> Row | None:
    """A file that declares just this type."""
    namespace, _, name = key.rpartition(".")
    line = _lines(namespace).get(name) if namespace in _sections() else None
    if line is None:
        return None
    return declarations(parse(Source(_PATH.name, f"namespace {namespace}; {line}".encode()), frozenset()))
