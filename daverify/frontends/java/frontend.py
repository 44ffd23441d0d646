"""Java as a `daverify.ir.frontend.FrontEnd`."""

from collections.abc import Sequence

from daverify.frontends.java.lowering.unit import lower
from daverify.frontends.java.names.declarations import FileData
from daverify.frontends.java.names.declarations import describe_file as declarations
from daverify.frontends.java.names.facts import read_facts
from daverify.frontends.java.names.parts import named_parts
from daverify.frontends.java.names.program import Program
from daverify.frontends.java.syntax import parser
from daverify.frontends.java.syntax.nodes import CompilationUnit
from daverify.ir.surroundings import NO_BUILD, Surroundings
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
