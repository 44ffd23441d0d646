"""The C# front end, as `daverify.core.frontend.FrontEnd` describes it."""

from collections.abc import Sequence

from daverify.core.method import Method
from daverify.core.surroundings import NO_BUILD, Surroundings
from daverify.csharp.lowering.methods import lower_file
from daverify.csharp.names.declarations import Row, declarations
from daverify.csharp.names.program import Program
from daverify.csharp.syntax import nodes
from daverify.csharp.syntax.parser import parse
from daverify.source.text import Source, SourceError

__all__ = ["declarations", "link", "lower", "parse", "read_facts"]


def read_facts(source: Source) -> Row:
    """Facts are C# declarations, which need no bodies and may leave out whatever does not matter."""
    unit = parse(source, frozenset())
    if unit.statements:
        raise SourceError("a file of facts holds only namespaces and types", unit.statements[0].start)
    return declarations(unit)


def link(declarations: Sequence[Row], facts: Sequence[Row], surroundings: Surroundings = NO_BUILD) -> Program:
    return Program(declarations, facts)


def lower(unit: nodes.CompilationUnit, source: Source, program: Program, rules: str) -> list[Method]:
    return lower_file(unit, source.text, program, paper=rules == "fruja")
