"""The declarations of a compilation as tables of plain data, which all of its files share.

`entries` says which answers a file's declarations are part of. `program.ClassTable` makes the look-ups.
"""

import marshal
from collections.abc import Iterator
from functools import cached_property

from daverify.formats.jvm.data import ClassData, ClassPath
from daverify.frontends.java.names.declarations import FileData, ModuleData
from daverify.frontends.java.names.scopes import member_tables
from daverify.ir.frontend import Environment
from daverify.ir.lookups import Entry

# The tables, apart from those that each class has. `FILES` has the whole file of each class.
CLASSES, FILES, PACKAGES, MODULES = "class", "file of", "package", "module"


def entries(declared: bytes) -> Iterator[Entry]:
    file = FileData(*marshal.loads(declared))
    if file.module:
        yield Entry(MODULES, ModuleData(*file.module).name, file.module)
    for name, data in file.classes.items():
        full_name = f"{file.package}.{name}" if file.package else name
        yield Entry(PACKAGES, file.package, None)
        yield Entry(FILES, full_name, declared)
        # The imports and the file's other classes give the names in its declarations their meaning.
        yield Entry(CLASSES, full_name, (file.imports, list(file.classes)))
        yield from _entries_of_class(CLASSES, full_name, full_name, data)


def _entries_of_class(table: str, name: str, full_name: str, data: ClassData) -> Iterator[Entry]:
    *header, fields, methods, classes, components = data
    tables = member_tables(full_name)
    yield Entry(table, name, (header, components))
    yield from (Entry(tables.fields, *field) for field in fields.items())
    yield from (Entry(tables.methods, *overloads) for overloads in methods.items())
    for inner, inner_data in classes.items():
        yield from _entries_of_class(tables.classes, inner, f"{full_name}.{inner}", inner_data)


class Index:
    """A class is taken from the sources, the referenced modules, the user's facts or the libraries."""

    def __init__(self, environment: Environment) -> None:
        self.surroundings = environment.surroundings
        facts = [FileData(*section) for file in environment.facts for section in marshal.loads(file)]
        modules = [
            *[each.declarations for each in reversed(self.surroundings.referenced)],
            environment.sources,
        ]
        # The last one wins.
        self._layers = [facts, *[[FileData(*marshal.loads(file)) for file in each] for each in modules]]
        self.own_files = self._layers[-1]
        self._compiled: dict[tuple[str, str], FileData | None] = {}

    @cached_property
    def files(self) -> dict[tuple[str, str], list[FileData]]:
        """By package and name, the files that declare a top-level class. More than one is an error."""
        files: dict[tuple[str, str], list[FileData]] = {}
        for layer in self._layers:
            declared: dict[tuple[str, str], list[FileData]] = {}
            for file in layer:
                for name in file.classes:
                    declared.setdefault((file.package, name), []).append(file)
            files |= declared
        return files

    def compiled(self, package: str, name: str) -> FileData | None:
        if (package, name) not in self._compiled:
            data = next(
                filter(None, (path.top_level_class(package, name) for path in self._class_paths)), None
            )
            self._compiled[package, name] = data and FileData(package, [], {name: data}, None)
        return self._compiled[package, name]

    def has_package(self, package: str) -> bool:
        return package in self._packages or any(path.has_package(package) for path in self._class_paths)

    def module(self, name: str) -> ModuleData | None:
        declared = [ModuleData(*file.module) for layer in self._layers for file in layer if file.module]
        compiled = (ModuleData(name, *found) for path in self._class_paths if (found := path.module(name)))
        return {each.name: each for each in declared}.get(name) or next(compiled, None)

    @cached_property
    def _packages(self) -> set[str]:
        return {package for package, _ in self.files}

    @cached_property
    def _class_paths(self) -> list[ClassPath]:
        from daverify.formats.jvm.builtin import built_in

        if not self.surroundings.libraries:
            return [built_in()]
        from daverify.formats.jvm.classpath import open_libraries

        return [open_libraries(self.surroundings.libraries, self.surroundings.language_version), built_in()]
