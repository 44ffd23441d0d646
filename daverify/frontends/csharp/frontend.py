"""C# as a `daverify.ir.frontend.FrontEnd`."""

import marshal
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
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
from daverify.ir.codebase import Codebase, SourceOf
from daverify.ir.frontend import Environment, Lowered, ParsedFile, Preview
from daverify.ir.lookups import LookUps
from daverify.ir.method import Method
from daverify.source.languages import is_razor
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

        by_place = {(method.name, method.start): code for code, method in zip(codes, methods, strict=True)}

        def body(method: Method) -> Body:
            from daverify.frontends.csharp.binding.bodies import BodyBinder  # Most runs never ask.
            from daverify.frontends.csharp.binding.keys import Keys

            own = lowering(by_place[method.name, method.start])
            return Body(own.function, BodyBinder(own, Keys(table)))

        return Lowered("csharp", self.source, methods, body, self.damage(), lookups)


# A worker gets the files of one compilation after another.
_index = lru_cache(maxsize=1)(Index)
entries = index.entries


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> CSharpFile:
    if is_razor(source.path):
        from daverify.frontends.csharp.razor import unit  # Most runs never ask.

        return CSharpFile(source, unit.parse(source, symbols, version))
    return CSharpFile(source, parser.parse(source, symbols, version))


def classes(files: Sequence[ParsedFile[object]], environment: Environment) -> list[Class]:
    from daverify.frontends.csharp.linking.classes import classes_of  # Most runs never ask.

    table = SymbolTable(_index(environment), LookUps(), scopes.place)
    return classes_of([(file.source, file.tree) for file in files if isinstance(file, CSharpFile)], table)


def codebase(
    files: Sequence[SourceOf],
    parsed: Callable[[str], ParsedFile[object]],
    environment: Environment,
    rules: str,
    preview: Preview,
) -> Codebase:
    from daverify.frontends.csharp.linking.codebase import CSharpCodebase  # Most runs never ask.

    def unit_of(path: str) -> tuple[Source, CompilationUnit]:
        file = parsed(path)
        assert isinstance(file, CSharpFile)
        return file.source, file.tree

    table = SymbolTable(_index(environment), LookUps(), scopes.place)
    return CSharpCodebase([each.path for each in files], unit_of, table, rules == "fruja", preview)


def read_facts(source: Source) -> bytes:
    """Facts are C# declarations, which need no bodies and may leave out whatever does not matter."""
    file = parse(source, frozenset())
    for error in file.damage():
        raise error
    if file.tree.statements:
        raise SourceError("a file of facts holds only namespaces and types", file.tree.statements[0].start)
    return file.declarations()
