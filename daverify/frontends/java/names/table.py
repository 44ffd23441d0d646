"""The files of one compilation, and the scope that a file's package and imports give it (JLS 7.5)."""

from functools import cached_property

from daverify.frontends.java.doubt import Unseen
from daverify.frontends.java.names import index as tables
from daverify.frontends.java.names.declarations import FileData
from daverify.frontends.java.names.index import Index
from daverify.frontends.java.names.scopes import Class, FoundClass, FoundVariable, Scope, Variable
from daverify.ir.doubt import Doubt, assume, despite
from daverify.ir.lookups import LookUps


class ClassTable:
    """Each file has its own, so nothing that another has worked out can hide a look-up from the cache."""

    def __init__(self, index: Index, lookups: LookUps) -> None:
        self.surroundings = index.surroundings
        self.version = int(index.surroundings.language_version or 25)
        self._index = index
        self._lookups = lookups
        self._classes: dict[tuple[str, str], Class | None] = {}

    def top_level_class(self, package: str, name: str) -> Class | None:
        if (package, name) not in self._classes:
            scope = self._scope_of(package, name)
            self._classes[package, name] = scope.classes[name] if scope else None
        return self._classes[package, name]

    def _scope_of(self, package: str, name: str) -> "FileScope | None":
        if self.is_compiled(package, name):
            compiled = self._index.compiled(package, name)
            return compiled and FileScope(compiled, self)
        first, *rivals = self._index.files[package, name]
        if rivals:
            self._lookups.note(tables.FILES, _full_name(package, name))
        if any(rival != first for rival in rivals):
            return None  # Where two files declare it differently, neither is believed.
        for other in first.classes:
            self._lookups.note(tables.CLASSES, _full_name(package, other))
        return FileScope(first, self, self._lookups)

    def is_compiled(self, package: str, name: str) -> bool:
        self._lookups.note(tables.CLASSES, _full_name(package, name))
        return (package, name) not in self._index.files

    def has_package(self, package: str) -> bool:
        self._lookups.note(tables.PACKAGES, package)
        return self._index.has_package(package)

    def exported_packages(self, module: str) -> list[str]:
        """JLS 7.5.5: also those of the modules that it requires transitively."""
        modules, packages = [module], list[str]()
        for name in modules:
            self._lookups.note(tables.MODULES, name)
            if found := self._index.module(name):
                packages += found.exports
                modules += [required for required in found.requires if required not in modules]
        return packages


def _full_name(package: str, name: str) -> str:
    return f"{package}.{name}" if package else name


class FileScope(Scope):
    """`lookups` is there for another source than the one that is being read."""

    def __init__(self, data: FileData, program: ClassTable, lookups: LookUps | None = None) -> None:
        self.package, imports, declared, _ = data
        self.lookups = lookups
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

    def _member(self, qualifier: str, name: str, doubts: list[Doubt]) -> Class | None:
        """A class in a package, or in a class."""
        if found := self.top_level_class(qualifier, name):
            return found
        owner = self._canonical(qualifier)
        if owner is None and not self.program.has_package(qualifier):
            doubts.append(Unseen("class", qualifier))
        return owner and assume(owner.member_class(name), doubts)

    def find_class(self, name: str) -> FoundClass:
        if name not in self._found_classes:
            self._found_classes[name] = self.classes.get(name) or self._imported_class(name)
        return self._found_classes[name]

    def _imported_class(self, name: str) -> FoundClass:
        """JLS 6.4.1: a single import shadows the package, that imports on demand, and those a module's."""
        shadowing: list[Doubt] = []
        for kind, qualifier in self._imports.get(name, ()):
            found = self._member(qualifier, name, shadowing)
            if found or not kind:
                return found
        if found := self.top_level_class(self.package, name):
            return despite(shadowing, found)
        doubts = shadowing.copy()
        qualifiers = [qualifier for _, qualifier in self._imports.get("*", ())]
        # Two of one name would be ambiguous, unless the program is for a Java that lacks the library's.
        for qualifier in sorted(
            [*qualifiers, "java.lang"], key=lambda each: self.program.is_compiled(each, name)
        ):
            if (found := self._member(qualifier, name, doubts)) and self.can_take(found):
                return despite(shadowing, found)
        for package in self._module_packages:
            if (found := self.top_level_class(package, name)) and self.can_take(found):
                return despite(doubts, found)
        return despite(doubts, None)

    @cached_property
    def _module_packages(self) -> list[str]:
        return [package for module in self._modules for package in self.program.exported_packages(module)]

    def static_imports(self, name: str, *, on_demand: bool) -> list[Class | Doubt]:
        imports = self._imports.get("*" if on_demand else name, ())
        return [self._canonical(qualifier) or Doubt(qualifier) for kind, qualifier in imports if kind]

    def find_variable(self, name: str) -> FoundVariable:
        if name not in self._found_variables:
            self._found_variables[name] = self._imported_field(name)
        return self._found_variables[name]

    def _imported_field(self, name: str) -> FoundVariable:
        passed: list[Doubt] = []
        for on_demand in (False, True):
            shadowing = passed.copy()
            for owner in self.static_imports(name, on_demand=on_demand):
                doubts: list[Doubt] = []
                if isinstance(owner, Doubt):
                    doubts.append(Unseen("field", owner.name))
                elif (field := assume(owner.field(name), doubts)) and field.static and self.can_take(field):
                    found: Variable = field
                    return despite(shadowing + doubts, found)
                passed += doubts
        return despite(passed, None)
