"""Java as a `daverify.ir.frontend.FrontEnd`."""

import marshal
from functools import lru_cache
from typing import NamedTuple

from daverify.frontends.java.lowering.unit import lower
from daverify.frontends.java.names import facts, index
from daverify.frontends.java.names.declarations import describe_file
from daverify.frontends.java.names.index import Index
from daverify.frontends.java.names.program import ClassTable
from daverify.frontends.java.syntax import parser
from daverify.frontends.java.syntax.nodes import CompilationUnit
from daverify.ir.frontend import Environment, Lowered
from daverify.ir.lookups import LookUps
from daverify.source.text import Source, SourceError


class JavaFile(NamedTuple):
    source: Source
    tree: CompilationUnit

    def damage(self) -> list[SourceError]:
        return list(self.tree.damage)

    def switched_off(self) -> list[tuple[int, int]]:
        return []

    def declarations(self) -> bytes:
        return marshal.dumps(tuple(describe_file(self.tree)), 2)

    def lower(self, environment: Environment, rules: str) -> Lowered:
        table = ClassTable(_index(environment), lookups := LookUps())
        methods = lower(self.tree, self.source, table, rules)
        return Lowered(
            "java", self.source, self.tree, table, methods, table.surroundings, self.damage(), lookups
        )


# A worker gets the files of one compilation after another.
_index = lru_cache(maxsize=1)(Index)
entries = index.entries


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> JavaFile:
    """Java has no preprocessor, so `symbols` change nothing."""
    return JavaFile(source, parser.parse(source, has_yield=version is None or int(version) >= 14))


def read_facts(source: Source) -> bytes:
    return marshal.dumps(list(map(tuple, facts.read_facts(source))), 2)
