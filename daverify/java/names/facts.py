"""Facts about classes outside the sources: Java declarations, under any number of `package` lines."""

import re
from functools import cache
from pathlib import Path

from daverify.java.names.declarations import FileData, describe_file
from daverify.java.syntax.parser import parse
from daverify.source.text import Source, SourceError

_LIBRARY = Path(__file__).with_name("library.facts")
_PACKAGE = re.compile(r"(?<![^\r\n])(?=[ \t]*package\s+[\w.]+\s*;)")
_LIBRARY_PREFIXES = ("java.", "javax.", "org.ietf.", "org.w3c.", "org.xml.")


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
    if not package.startswith(_LIBRARY_PREFIXES):
        return None
    heading = f"\npublic class {name} "
    _, found, rest = _library_packages().get(package, "").partition(heading)
    line = rest.partition("\n")[0]
    return _describe(f"package {package};{heading}{line}") if found else None


@cache
def _library_packages() -> dict[str, str]:
    sections = _LIBRARY.read_text(encoding="utf-8").split("\npackage ")[1:]
    return {section[: section.index(";")]: section for section in sections}


def _describe(text: str) -> FileData:
    return describe_file(parse(Source("facts.java", text.encode())))
