"""The whole program: the sources, then the user's facts, then the facts about the standard library."""

from collections.abc import Callable, Sequence
from functools import cached_property

from daverify.csharp.names import library
from daverify.csharp.names.declarations import FileData, Row, TypeData, type_key
from daverify.csharp.names.frozen import thaw
from daverify.csharp.names.scopes import NamespaceScope
from daverify.csharp.names.symbols import Definition, Part
from daverify.csharp.names.types import SYSTEM_NAMES, UNKNOWN, Type, instantiate
from daverify.csharp.syntax import nodes


class File:
    """A source file, or an `imported` file of facts."""

    def __init__(self, program: "Program", read: Callable[[], Row], imported: bool = False) -> None:
        self.program = program
        self.imported = imported
        self.contested: dict[str, Definition | None] = {}
        self._read = read
        self._scopes: dict[int, NamespaceScope] = {}

    @cached_property
    def data(self) -> FileData:
        return FileData(*self._read())

    def scope(self, index: int) -> NamespaceScope:
        if index not in self._scopes:
            outer, name, usings = self.data.scopes[index]
            directives = [thaw(using, nodes.UsingDirective) for using in usings]
            self._scopes[index] = NamespaceScope(self, name, directives, self.scope(outer) if index else None)
        return self._scopes[index]


_Declared = tuple[File, int, Row]


class Program:
    def __init__(self, sources: Sequence[Row], facts: Sequence[Row]) -> None:
        self._sources = [self._file(data, imported=False) for data in sources]
        self._facts = [self._file(data, imported=True) for data in facts]
        self._definitions: dict[str, Definition | None] = {}
        self._rivals: dict[str, list[Definition]] = {}
        self.ancestors: dict[Type, list[tuple[Definition, Type]]] = {}
        # What later stages have worked out about this program, by their own keys.
        self.memo: dict[object, object] = {}

    def _file(self, data: Row, imported: bool) -> File:
        return File(self, lambda: data, imported)

    @cached_property
    def _declared(self) -> dict[str, list[_Declared]]:
        table: dict[str, list[_Declared]] = {}
        for files in (self._facts, self._sources):
            layer: dict[str, list[_Declared]] = {}
            for file in files:
                for key, scope, row in file.data.types:
                    layer.setdefault(key, []).append((file, scope, row))
            table |= layer
        return table

    @cached_property
    def namespaces(self) -> set[str]:
        files = self._sources + self._facts
        return {name for file in files for _, name, _ in file.data.scopes} | library.namespaces()

    @cached_property
    def global_usings(self) -> list[nodes.UsingDirective]:
        return [thaw(using, nodes.UsingDirective) for f in self._sources for using in f.data.global_usings]

    @cached_property
    def omissible(self) -> set[str]:
        """The names of all methods whose calls might be left out."""
        files = self._sources + self._facts
        return {name for file in files for name in file.data.omissible} | library.conditional_names()

    @cached_property
    def extension_classes(self) -> dict[str, list[str]]:
        """By the name of an extension method, the keys of the classes that declare one."""
        table: dict[str, list[str]] = {}
        for file in self._sources + self._facts:
            for name, key in file.data.extensions:
                table.setdefault(name, []).append(key)
        for name, key in library.extensions():
            table.setdefault(name, []).append(key)
        return {name: list(dict.fromkeys(keys)) for name, keys in table.items()}

    def find(self, key: str, viewer: File | None = None) -> Definition | None:
        """The top-level type with this key. Of file-local or clashing ones, a file sees only its own."""
        if key not in self._definitions:
            self._define(key)
        if viewer is None or key not in self._rivals:
            return self._definitions[key]
        if key not in viewer.contested:
            rivals = self._rivals[key]
            own = (rival for rival in rivals if any(p.scope.file.data == viewer.data for p in rival.parts))
            viewer.contested[key] = next(own, self._definitions[key])
        return viewer.contested[key]

    def system_type(self, name: str, arguments: tuple[Type, ...] = ()) -> Type:
        definition = self.find(type_key(f"System.{name}", len(arguments)))
        return instantiate(definition, arguments) if definition else UNKNOWN

    def definition_of(self, kind: Type) -> Definition | None:
        """Where the members of a type are declared, also for one that has its own syntax."""
        if kind.definition:
            return kind.definition
        if kind.kind in ("primitive", "class"):
            return self.find(SYSTEM_NAMES[kind.name])
        if kind.kind == "array":
            return self.find("System.Array")
        if kind.kind == "tuple":
            return self.find(type_key("System.ValueTuple", len(kind.arguments)))
        return self.find("System.Nullable`1") if kind.kind == "nullable" else None

    def _define(self, key: str) -> None:
        declared = self._declared.get(key)
        if declared is None:
            data = library.declarations_of(key)
            file = data and self._file(data, imported=True)
            declared = [(file, scope, row) for _, scope, row in file.data.types] if file else []
        groups: dict[File | None, list[Part]] = {}
        for file, scope, row in declared:
            part = Part(TypeData(*row), file.scope(scope))
            shared = "partial" in part.data.modifiers and "file" not in part.data.modifiers
            groups.setdefault(None if shared else file, []).append(part)
        definitions = [Definition(key, parts) for parts in groups.values()]
        visible = [each for each in definitions if "file" not in each.modifiers]
        self._definitions[key] = visible[0] if len(visible) == 1 else None
        if definitions != [self._definitions[key]] and definitions:
            self._rivals[key] = definitions
