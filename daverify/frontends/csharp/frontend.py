"""The C# front end, as `daverify.ir.frontend.FrontEnd` describes it."""

from collections.abc import Sequence

from daverify.frontends.csharp.lowering.methods import lower_file
from daverify.frontends.csharp.names import scopes
from daverify.frontends.csharp.names.declarations import declarations
from daverify.frontends.csharp.names.parts import named_parts
from daverify.frontends.csharp.names.program import Program
from daverify.frontends.csharp.names.rows import Row
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.syntax.parser import parse
from daverify.ir.method import Method
from daverify.ir.surroundings import NO_BUILD, Surroundings
from daverify.source.text import Source, SourceError

__all__ = ["damage", "declarations", "link", "lower", "named_parts", "parse", "read_facts", "switched_off"]


def damage(unit: nodes.CompilationUnit) -> list[SourceError]:
    return list(unit.damage)


def switched_off(unit: nodes.CompilationUnit) -> list[tuple[int, int]]:
    return list(unit.switched_off)


def read_facts(source: Source) -> Row:
    """Facts are C# declarations, which need no bodies and may leave out whatever does not matter."""
    unit = parse(source, frozenset())
    for error in unit.damage:
        raise error
    if unit.statements:
        raise SourceError("a file of facts holds only namespaces and types", unit.statements[0].start)
    return declarations(unit)


def link(declarations: Sequence[Row], facts: Sequence[Row], surroundings: Surroundings = NO_BUILD) -> Program:
    return Program(declarations, facts, surroundings, scopes.place)


def lower(unit: nodes.CompilationUnit, source: Source, program: Program, rules: str) -> list[Method]:
    return lower_file(unit, source.text, program, paper=rules == "fruja")
