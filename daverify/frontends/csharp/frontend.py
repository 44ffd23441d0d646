"""C# as a `daverify.ir.frontend.FrontEnd`."""

import marshal
from collections.abc import Callable, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from daverify.frontends.csharp.lowering.methods import Lowering
from daverify.frontends.csharp.names import index, scopes
from daverify.frontends.csharp.names.declarations import declarations
from daverify.frontends.csharp.names.index import Index
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.semantics.bodies import bodies_of
from daverify.frontends.csharp.syntax import parser
from daverify.frontends.csharp.syntax.nodes import CompilationUnit
from daverify.ir.binder import Body
from daverify.ir.classes import Class
from daverify.ir.frontend import Environment, Lowered, ParsedFile, Preview
from daverify.ir.lookups import LookUps
from daverify.ir.method import Method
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

    def lower(self, environment: Environment, rules: str, preview: Preview) -> Lowered:
        table = SymbolTable(_index(environment), lookups := LookUps(), scopes.place)
        lowering = partial(
            Lowering,
            text=self.source.text,
            symbols=self.tree.symbols,
            paper=rules == "fruja",
            preview=preview,
        )
        codes = bodies_of(self.tree, table)
        methods = [lowering(code).method() for code in codes]

        @cache
        def bodies() -> Callable[[Method], Body]:
            from daverify.frontends.csharp.binding.bodies import Bodies  # Most runs never ask.

            return Bodies(codes, methods, lowering).body

        return Lowered(
            "csharp", self.source, methods, lambda method: bodies()(method), self.damage(), lookups
        )


# A worker gets the files of one compilation after another.
_index = lru_cache(maxsize=1)(Index)
entries = index.entries


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> CSharpFile:
    return CSharpFile(source, parser.parse(source, symbols, version))


def classes(files: Sequence[ParsedFile[object]], environment: Environment) -> list[Class]:
    from daverify.frontends.csharp.linking.classes import classes_of  # Most runs never ask.

    table = SymbolTable(_index(environment), LookUps(), scopes.place)
    return classes_of([(file.source, file.tree) for file in files if isinstance(file, CSharpFile)], table)


def read_facts(source: Source) -> bytes:
    """Facts are C# declarations, which need no bodies and may leave out whatever does not matter."""
    file = parse(source, frozenset())
    for error in file.damage():
        raise error
    if file.tree.statements:
        raise SourceError("a file of facts holds only namespaces and types", file.tree.statements[0].start)
    return file.declarations()
