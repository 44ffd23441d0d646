"""The files of one call, and the scope that a file's package and imports give it (JLS 7.5)."""

from collections.abc import Sequence
from functools import cached_property

from daverify.java.names.declarations import FileData
from daverify.java.names.facts import library_file
from daverify.java.names.scopes import Class, Scope, Variable


class Program:
    """A class is taken from the sources, or else from the user's facts, or else from the library's."""

    def __init__(self, sources: Sequence[FileData], facts: Sequence[FileData]) -> None:
        self._layers = (facts, sources)
        self._classes: dict[tuple[str, str], Class | None] = {}

    @cached_property
    def _files(self) -> dict[tuple[str, str], FileData | None]:
        """Each top-level class's file. Where two files declare it differently, neither is believed."""
        files: dict[tuple[str, str], FileData | None] = {}
        for layer in self._layers:
            declared: dict[tuple[str, str], FileData | None] = {}
            for file in layer:
                package, _, classes = file
                for name in classes:
                    if declared.setdefault((package, name), file) != file:
                        declared[package, name] = None
            files |= declared
        return files

    def top_level_class(self, package: str, name: str) -> Class | None:
        key = (package, name)
        if key not in self._classes:
            file = self._files[key] if key in self._files else library_file(package, name)
            self._classes[key] = file and FileScope(file, self).classes[name]
        return self._classes[key]


class FileScope(Scope):
    def __init__(self, data: FileData, program: Program) -> None:
        self.package, imports, declared = data
        # The kind and the qualifier of each import, by the name that it imports or "*".
        self._imports: dict[str, list[tuple[str, str]]] = {}
        for kind, dotted, on_demand in imports:
            qualifier, _, name = f"{dotted}.*".rpartition(".") if on_demand else dotted.rpartition(".")
            self._imports.setdefault(name, []).append((kind, qualifier))
        self._program = program
        self.classes = {name: Class(name, each, self) for name, each in declared.items()}
        self._found_classes: dict[str, Class | None] = {}
        self._found_variables: dict[str, tuple[Variable | None, list[str]]] = {}

    def top_level_class(self, package: str, name: str) -> Class | None:
        if package == self.package and name in self.classes:
            return self.classes[name]
        return self._program.top_level_class(package, name)

    def _canonical(self, dotted: str) -> Class | None:
        """An import names its class in full, whatever else is in scope."""
        qualifier, _, name = dotted.rpartition(".")
        return self._member(qualifier, name) if qualifier else None

    def _member(self, qualifier: str, name: str) -> Class | None:
        """A class in a package, or in a class."""
        if found := self.top_level_class(qualifier, name):
            return found
        owner = self._canonical(qualifier)
        return owner and owner.member_class(name)

    def _importers(self, name: str, *, on_demand: bool, static_only: bool) -> list[str]:
        """The packages and classes from which `name` is imported singly, or may be on demand."""
        imports = self._imports.get("*" if on_demand else name, ())
        return [qualifier for kind, qualifier in imports if kind == "static" or not (kind or static_only)]

    def find_class(self, name: str) -> Class | None:
        if name not in self._found_classes:
            self._found_classes[name] = self.classes.get(name) or self._imported_class(name)
        return self._found_classes[name]

    def _imported_class(self, name: str) -> Class | None:
        """JLS 6.4.1: a single import shadows the package, which shadows imports on demand."""
        for qualifier in self._importers(name, on_demand=False, static_only=False):
            found = self._member(qualifier, name)
            if found or ("", qualifier) in self._imports[name]:
                return found
        if found := self.top_level_class(self.package, name):
            return found
        for qualifier in [*self._importers(name, on_demand=True, static_only=False), "java.lang"]:
            if (found := self._member(qualifier, name)) and self.can_take(found):
                return found
        return None

    def find_variable(self, name: str, outside: list[str]) -> Variable | None:
        if name not in self._found_variables:
            self._found_variables[name] = self._imported_field(name)
        variable, passed = self._found_variables[name]
        outside += passed
        return variable

    def _imported_field(self, name: str) -> tuple[Variable | None, list[str]]:
        outside: list[str] = []
        for on_demand in (False, True):
            shadowing = outside.copy()
            for qualifier in self._importers(name, on_demand=on_demand, static_only=True):
                owner = self._canonical(qualifier)
                field = owner and owner.field(name, outside)
                if owner is None:
                    outside.append(qualifier)
                elif field and field.static and self.can_take(field):
                    return field, shadowing
        return None, outside

    def find_results(self, method: str, arguments: int) -> list[tuple[str, Class]]:
        for on_demand in (False, True):
            for qualifier in self._importers(method, on_demand=on_demand, static_only=True):
                if (owner := self._canonical(qualifier)) and (found := owner.results(method, arguments)):
                    return found
        return []
