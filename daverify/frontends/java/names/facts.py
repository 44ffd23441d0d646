"""Facts about classes outside the sources: Java declarations, under any number of `package` lines."""

import re

from daverify.frontends.java.names.declarations import FileData, describe_file
from daverify.frontends.java.syntax.parser import parse
from daverify.source.text import Source, SourceError

_PACKAGE = re.compile(r"(?<![^\r\n])(?=[ \t]*package\s+[\w.]+\s*;)")


def read_facts(source: Source) -> list[FileData]:
    files = []
    offset = 0
    for section in _PACKAGE.split(source.text):
        try:
            unit = parse(Source("facts.java", section.encode()))
            if unit.damage:
                raise unit.damage[0]
        except SourceError as error:
            raise SourceError(error.message, offset + error.offset) from None
        files.append(describe_file(unit))
        offset += len(section)
    return files
