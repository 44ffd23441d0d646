"""Java as a `daverify.core.frontend.FrontEnd`."""

from collections.abc import Sequence

from daverify.core.surroundings import NO_BUILD, Surroundings
from daverify.java.lowering.unit import lower
from daverify.java.names.declarations import FileData
from daverify.java.names.declarations import describe_file as declarations
from daverify.java.names.facts import read_facts
from daverify.java.names.parts import named_parts
from daverify.java.names.program import Program
from daverify.java.syntax import parser
from daverify.java.syntax.nodes import CompilationUnit
from daverify.source.text import Source, SourceError

__all__ = ["damage", "declarations", "link", "lower", "named_parts", "parse", "read_facts", "switched_off"]


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> CompilationUnit:
    """Java has no preprocessor, so `symbols` change nothing."""
    return parser.parse(source, has_yield=version is None or int(version) >= 14)


def damage(unit: CompilationUnit) -> list[SourceError]:
    """After `lower`, also such errors as a `break` outside a loop."""
    return list(unit.damage)


def switched_off(unit: CompilationUnit) -> list[tuple[int, int]]:
    return []


def link(
    files: Sequence[FileData], facts: Sequence[list[FileData]], surroundings: Surroundings = NO_BUILD
) -> Program:
    return Program(files, [section for file in facts for section in file], surroundings)
