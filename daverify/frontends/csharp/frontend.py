"""C# as a `daverify.ir.frontend.FrontEnd`."""

import marshal
from functools import lru_cache
from typing import NamedTuple

from daverify.frontends.csharp.lowering.methods import lower_file
from daverify.frontends.csharp.names import index, scopes
from daverify.frontends.csharp.names.declarations import declarations
from daverify.frontends.csharp.names.index import Index
from daverify.frontends.csharp.names.program import SymbolTable
from daverify.frontends.csharp.syntax import parser
from daverify.frontends.csharp.syntax.nodes import CompilationUnit
from daverify.ir.frontend import Environment, Lowered
from daverify.ir.lookups import LookUps
from daverify.source.text import Source, SourceError


class CSharpFile(NamedTuple):
    source: Source
    tree: CompilationUnit

    def damage(self) -> list[SourceError]:
        return list(self.tree.damage)

    def switched_off(self) -> list[tuple[int, int]]:
        return list(self.tree.switched_off)

    def declarations(self) -> bytes:
        return marshal.dumps(tuple(declarations(self.tree)), 2)

    def lower(self, environment: Environment, rules: str) -> Lowered:
        table = SymbolTable(_index(environment), lookups := LookUps(), scopes.place)
        methods = lower_file(self.tree, self.source.text, table, paper=rules == "fruja")
        return Lowered(
            "csharp", self.source, self.tree, table, methods, table.surroundings, self.damage(), lookups
        )


# A worker gets the files of one compilation after another.
_index = lru_cache(maxsize=1)(Index)
entries = index.entries


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> CSharpFile:
    return CSharpFile(source, parser.parse(source, symbols, version))


def read_facts(source: Source) -> bytes:
    """Facts are C# declarations, which need no bodies and may leave out whatever does not matter."""
    file = parse(source, frozenset())
    for error in file.damage():
        raise error
    if file.tree.statements:
        raise SourceError("a file of facts holds only namespaces and types", file.tree.statements[0].start)
    return file.declarations()
