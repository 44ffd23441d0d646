"""Java as a `daverify.ir.frontend.FrontEnd`."""

import marshal
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache, partial

from daverify.frontends.java.lowering.unit import lower, with_finals
from daverify.frontends.java.names import facts, index
from daverify.frontends.java.names.declarations import FileData, describe_file
from daverify.frontends.java.names.index import Index
from daverify.frontends.java.names.table import ClassTable
from daverify.frontends.java.operations.reading import FileOperations, read
from daverify.frontends.java.syntax import parser
from daverify.frontends.java.syntax.nodes import CompilationUnit
from daverify.ir.binder import Body
from daverify.ir.classes import Class
from daverify.ir.codebase import Codebase, SourceOf
from daverify.ir.frontend import Environment, Lowered, ParsedFile, Preview
from daverify.ir.lookups import LookUps
from daverify.ir.method import Method
from daverify.source.text import Source, SourceError


@dataclass
class JavaFile:
    source: Source
    tree: CompilationUnit

    @cached_property
    def _data(self) -> FileData:
        return describe_file(self.tree)

    def damage(self) -> list[SourceError]:
        return list(self.tree.damage)

    def switched_off(self) -> list[tuple[int, int]]:
        return []

    def declarations(self) -> bytes:
        return marshal.dumps(tuple(self._data), 2)

    def read(self, table: ClassTable) -> FileOperations:
        return read(self.tree, self.source, table, self._data)

    def lower(self, environment: Environment, rules: str, preview: Preview) -> Lowered:
        reading = self.read(ClassTable(_index(environment), lookups := LookUps()))
        output = lower(reading, rules, preview)
        errors = {error.offset: error for error in (*self.tree.damage, *output.errors)}
        damage = [errors[offset] for offset in sorted(errors)]
        methods = sorted(output.methods, key=lambda method: (method.start, -method.end))

        def body(method: Method) -> Body:
            from daverify.frontends.java.binding.bodies import BodyBinder  # Most runs never ask.
            from daverify.frontends.java.binding.keys import Keys

            function = output.functions[method.name, method.start]()
            keys = Keys(reading, self.source.path)
            return Body(function, BodyBinder(reading, keys, function, method.variables))

        return Lowered(
            "java", self.source, methods, body, damage, lookups, partial(with_finals, reading, preview)
        )


# A worker gets the files of one compilation after another.
_index = lru_cache(maxsize=1)(Index)
entries = index.entries


def parse(source: Source, symbols: frozenset[str], version: str | None = None) -> JavaFile:
    """Java has no preprocessor, so `symbols` change nothing."""
    return JavaFile(source, parser.parse(source, has_yield=version is None or int(version) >= 14))


def classes(files: Sequence[ParsedFile[object]], environment: Environment) -> list[Class]:
    from daverify.frontends.java.linking.classes import classes_of  # Most runs never ask.

    table = ClassTable(_index(environment), LookUps())
    own = [file for file in files if isinstance(file, JavaFile)]
    return [each for file in own for each in classes_of(file.read(table), file.source)]


def codebase(
    files: Sequence[SourceOf],
    parsed: Callable[[str], ParsedFile[object]],
    environment: Environment,
    rules: str,
    preview: Preview,
) -> Codebase:
    from daverify.frontends.java.linking.codebase import JavaCodebase  # Most runs never ask.

    table = ClassTable(_index(environment), LookUps())

    def reading_of(path: str) -> tuple[FileOperations, Source]:
        file = parsed(path)
        assert isinstance(file, JavaFile)
        return file.read(table), file.source

    return JavaCodebase(files, _index(environment).own_files, reading_of, table)


def read_facts(source: Source) -> bytes:
    return marshal.dumps(list(map(tuple, facts.read_facts(source))), 2)
