"""The files of one compilation, and the scope that a file's package and imports give it (JLS 7.5)."""

import marshal
from collections.abc import Sequence
from functools import cached_property

from daverify.formats.jvm.data import ClassPath
from daverify.frontends.java.doubt import Gap, assume, despite
from daverify.frontends.java.names.declarations import FileData
from daverify.frontends.java.names.scopes import Class, FoundClass, FoundVariable, Scope, Variable
from daverify.ir.doubt import Unknown
from daverify.ir.surroundings import NO_BUILD, Surroundings


class ClassTable:
    """A class is taken from the sources, the referenced modules, the user's facts or the libraries."""

    def __init__(
        self, sources: Sequence[FileData], facts: Sequence[FileData], surroundings: Surroundings = NO_BUILD
    ) -> None:
        self.surroundings = surroundings
        self.version = int(surroundings.language_version or 25)
        # The last one wins.
        self._layers = (
            facts,
            *[[*map(marshal.loads, each.declarations)] for each in reversed(surroundings.referenced)],
            sources,
        )
        self._classes: dict[tuple[str, str], Class | None] = {}

    @cached_property
    def _files(self) -> dict[tuple[str, str], FileData | None]:
        """Each top-level class's file. Where two files declare it differently, neither is believed."""
        files: dict[tuple[str, str], FileData | None] = {}
        for layer in self._layers:
            declared: dict[tuple[str, str], FileData | None] = {}
            for file in layer:
                for name in file[2]:
                    if (first := declared.setdefault((file[0], name), file)) is not file and first != file:
                        declared[file[0], name] = None
            files |= declared
        return files

    @cached_property
    def _packages(self) -> set[str]:
        return {package for package, _ in self._files}

    @cached_property
    def _class_paths(self) -> list[ClassPath]:
        from daverify.frontends.java.library.builtin import built_in

        if not self.surroundings.libraries:
            return [built_in()]
        from daverify.frontends.java.library.classpath import open_libraries

        return [open_libraries(self.surroundings.libraries, self.surroundings.language_version), built_in()]

    def top_level_class(self, package: str, name: str) -> Class | None:
        key = (package, name)
        if key not in self._classes:
            file = self._files[key] if key in self._files else self._compiled(package, name)
            self._classes[key] = file and FileScope(file, self).classes[name]
        return self._classes[key]

    def _compiled(self, package: str, name: str) -> FileData | None:
        for path in self._class_paths:
            if data := path.top_level_class(package, name):
                return package, [], {name: data}, None
        return None

    def is_compiled(self, package: str, name: str) -> bool:
        return (package, name) not in self._files

    def has_package(self, package: str) -> bool:
        return package in self._packages or any(path.has_package(package) for path in self._class_paths)

    def exported_packages(self, module: str) -> list[str]:
        """JLS 7.5.5: also those of the modules that it requires transitively."""
        declared = {file[3][0]: file[3][1:] for layer in self._layers for file in layer if file[3]}
        modules, packages = [module], list[str]()
        for name in modules:
            found = declared.get(name) or next(
                filter(None, (each.module(name) for each in self._class_paths)), None
            )
            if found:
                packages += found[0]
                modules += [required for required in found[1] if required not in modules]
        return packages


class FileScope(Scope):
    def __init__(self, data: FileData, program: ClassTable) -> None:
        self.package, imports, declared, _ = data
        # The kind and the qualifier of each import, by the name that it imports or "*".
        self._imports: dict[str, list[tuple[str, str]]] = {}
        self._modules = [dotted for kind, dotted, _ in imports if kind == "module"]
        for kind, dotted, on_demand in imports:
            if kind != "module":
                qualifier, _, name = (dotted, "", "*") if on_demand else dotted.rpartition(".")
                self._imports.setdefault(name, []).append((kind, qualifier))
        self.program = program
        self.classes = {name: Class(name, each, self) for name, each in declared.items()}
        self._found_classes: dict[str, FoundClass] = {}
        self._found_variables: dict[str, FoundVariable] = {}

    def top_level_class(self, package: str, name: str) -> Class | None:
        if package == self.package and name in self.classes:
            return self.classes[name]
        return self.program.top_level_class(package, name)

    def _canonical(self, dotted: str) -> Class | None:
        """An import names its class in full, and by no member that is only inherited."""
        qualifier, _, name = dotted.rpartition(".")
        if not qualifier:
            return None
        found = self.top_level_class(qualifier, name)
        owner = None if found else self._canonical(qualifier)
        return owner.classes.get(name) if owner else found

    def _member(self, qualifier: str, name: str, gaps: list[Gap]) -> Class | None:
        """A class in a package, or in a class."""
        if found := self.top_level_class(qualifier, name):
            return found
        owner = self._canonical(qualifier)
        if owner is None and not self.program.has_package(qualifier):
            gaps.append(Gap("class", qualifier))
        return owner and assume(owner.member_class(name), gaps)

    def find_class(self, name: str) -> FoundClass:
        if name not in self._found_classes:
            self._found_classes[name] = self.classes.get(name) or self._imported_class(name)
        return self._found_classes[name]

    def _imported_class(self, name: str) -> FoundClass:
        """JLS 6.4.1: a single import shadows the package, that imports on demand, and those a module's."""
        shadowing: list[Gap] = []
        for kind, qualifier in self._imports.get(name, ()):
            found = self._member(qualifier, name, shadowing)
            if found or not kind:
                return found
        if found := self.top_level_class(self.package, name):
            return despite(shadowing, found)
        gaps = shadowing.copy()
        qualifiers = [qualifier for _, qualifier in self._imports.get("*", ())]
        # Two of one name would be ambiguous, unless the program is for a Java that lacks the library's.
        for qualifier in sorted(
            [*qualifiers, "java.lang"], key=lambda each: self.program.is_compiled(each, name)
        ):
            if (found := self._member(qualifier, name, gaps)) and self.can_take(found):
                return despite(shadowing, found)
        for package in self._module_packages:
            if (found := self.top_level_class(package, name)) and self.can_take(found):
                return despite(gaps, found)
        return despite(gaps, None)

    @cached_property
    def _module_packages(self) -> list[str]:
        return [package for module in self._modules for package in self.program.exported_packages(module)]

    def static_imports(self, name: str, *, on_demand: bool) -> list[Class | Unknown]:
        imports = self._imports.get("*" if on_demand else name, ())
        return [self._canonical(qualifier) or Unknown(qualifier) for kind, qualifier in imports if kind]

    def find_variable(self, name: str) -> FoundVariable:
        if name not in self._found_variables:
            self._found_variables[name] = self._imported_field(name)
        return self._found_variables[name]

    def _imported_field(self, name: str) -> FoundVariable:
        passed: list[Gap] = []
        for on_demand in (False, True):
            shadowing = passed.copy()
            for owner in self.static_imports(name, on_demand=on_demand):
                gaps: list[Gap] = []
                if isinstance(owner, Unknown):
                    gaps.append(Gap("field", owner.reason))
                elif (field := assume(owner.field(name), gaps)) and field.static and self.can_take(field):
                    found: Variable = field
                    return despite(shadowing + gaps, found)
                passed += gaps
        return despite(passed, None)
