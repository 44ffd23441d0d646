"""Java as a `daverify.core.frontend.FrontEnd`."""

from collections.abc import Sequence

from daverify.core.surroundings import NO_BUILD, Surroundings
from daverify.java.lowering.unit import lower
from daverify.java.names.declarations import FileData
from daverify.java.names.declarations import describe_file as declarations
from daverify.java.names.facts import read_facts
from daverify.java.names.program import Program
from daverify.java.syntax import parser
from daverify.java.syntax.nodes import CompilationUnit
from daverify.source.text import Source

__all__ = ["declarations", "link", "lower", "parse", "read_facts"]


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> CompilationUnit:
    """Java has no preprocessor, so `symbols` change nothing."""
    return parser.parse(source)


def link(
    files: Sequence[FileData], facts: Sequence[list[FileData]], surroundings: Surroundings = NO_BUILD
) -> Program:
    return Program(files, [section for file in facts for section in file])
