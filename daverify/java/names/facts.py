"""Facts about classes outside the sources: Java declarations, under any number of `package` lines."""

import re
from functools import cache
from pathlib import Path

from daverify.java.names.declarations import FileData, describe_file
from daverify.java.syntax.parser import parse
from daverify.source.text import Source, SourceError

_LIBRARY = Path(__file__).with_name("library.facts")
_PACKAGE = re.compile(r"^(?=package\s)", re.MULTILINE)
_HEADING = re.compile(r"^(?:package (\S+);|public \w+ (\w+) .*)", re.MULTILINE)


def read_facts(source: Source) -> list[FileData]:
    files = []
    offset = 0
    for section in _PACKAGE.split(source.text):
        try:
            files.append(_describe(section))
        except SourceError as error:
            raise SourceError(error.message, offset + error.offset) from None
        offset += len(section)
    return files


def library_file(package: str, name: str) -> FileData | None:
    """A class of the standard library. Each has one line there, so only the line that is needed is parsed."""
    line = _library_lines().get((package, name)) if package.startswith("java") else None
    return _describe(f"package {package}; {line}") if line else None


@cache
def _library_lines() -> dict[tuple[str, str], str]:
    lines = {}
    package = ""
    for found in _HEADING.finditer(_LIBRARY.read_text(encoding="utf-8")):
        if found[1]:
            package = found[1]
        else:
            lines[package, found[2]] = found[0]
    return lines


def _describe(text: str) -> FileData:
    return describe_file(parse(Source("facts.java", text.encode())))
