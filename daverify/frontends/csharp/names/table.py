"""Finds top-level types: in the sources, in the facts, and in referenced projects and libraries.

Each file gets a `SymbolTable` of its own over the shared `Index`. So nothing that another file has worked out
can hide a look-up from the cache, or make a result depend on the order of the files.

    table = SymbolTable(index, LookUps(), scopes.place)
    table.find("System.Collections.Generic.List`1")     # a Definition, or None
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import Any

from daverify.frontends.csharp.names import index as tables
from daverify.frontends.csharp.names.index import CompiledAssembly, DeclaredAssembly, Index
from daverify.frontends.csharp.names.rows import (
    NO_DECLARATIONS,
    STATIC_EXTENSION,
    FileData,
    TypeData,
    type_key,
)
from daverify.frontends.csharp.names.symbols import (
    Definition,
    MaybeType,
    Origin,
    Outside,
    Part,
    Resolver,
    Type,
)
from daverify.frontends.csharp.names.types import SYSTEM_NAMES, instantiate
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.lookups import EVERY_NAME, LookUps, Watched
from daverify.ir.surroundings import LANGUAGE_VERSIONS

# Sources that declare all of these are themselves the core library.
_CORE_TYPES = ("System.Object", "System.ValueType", "System.Void", "System.Int32", "System.String")


class File:
    """A source file or a file of facts. `scopes` has those of its namespace declarations that were needed."""

    def __init__(self, layer: "Layer", read: Callable[[], FileData], number: int = -1) -> None:
        self.layer = layer
        self.number = number
        self.scopes: dict[int, object] = {}
        self._read = read

    @cached_property
    def data(self) -> FileData:
        return self._read()


# The place at a file's scope of that index, or with no index, in that namespace of a library.
PlaceMaker = Callable[[File, int | str], Resolver]


class Layer(ABC):
    """The types of one assembly."""

    def __init__(self, program: "SymbolTable", origin: Origin) -> None:
        self.program = program
        self.origin = origin

    @abstractmethod
    def find(self, key: str, viewer: File | None) -> Definition | None: ...

    def is_contested(self, key: str) -> bool:
        """Do several files declare this type, each for itself?"""
        return False

    @property
    def global_usings(self) -> list[nodes.UsingDirective]:
        return []


class DeclaredLayer(Layer):
    def __init__(self, program: "SymbolTable", assembly: DeclaredAssembly) -> None:
        super().__init__(program, assembly.origin)
        self.declared = Watched(assembly.types, tables.TYPES, program.lookups)
        self._assembly = assembly
        self._files: dict[int, File] = {}
        # For each key, its types, each with the files of its parts. Nearly always there is one.
        self._types: dict[str, dict[Definition, list[File]]] = {}

    @property
    def global_usings(self) -> list[nodes.UsingDirective]:
        return self._assembly.global_usings

    def is_contested(self, key: str) -> bool:
        return len(self._shared(key)) > 1

    def find(self, key: str, viewer: File | None) -> Definition | None:
        """Of file-local or clashing types, a file sees only its own."""
        shared = self._shared(key)
        if viewer and len(self._types[key]) > min(len(shared), 1):
            for definition, files in self._types[key].items():
                if any(file.data == viewer.data for file in files):
                    return definition
        return shared[0] if len(shared) == 1 else None

    def definitions(self) -> Iterator[Definition]:
        """All its top-level types."""
        for key in self.declared:
            self._shared(key)
            yield from self._types[key]

    def _shared(self, key: str) -> list[Definition]:
        """The types with this key that are not file-local."""
        if key not in self._types:
            self._types[key] = self._define(key)
        return [each for each in self._types[key] if "file" not in each.modifiers]

    def _define(self, key: str) -> dict[Definition, list[File]]:
        parts: dict[File | None, list[Part]] = {}
        files: dict[File | None, list[File]] = {}
        for number, scope, row in self.declared.get(key, ()):
            if number not in self._files:
                self._files[number] = File(self, partial(self._assembly.files.__getitem__, number), number)
            file, data = self._files[number], TypeData(*row)
            # All partial ones are one type. Any other is its file's own.
            owner = None if "partial" in data.modifiers and "file" not in data.modifiers else file
            parts.setdefault(owner, []).append(Part(data, self.program.place(file, scope)))
            files.setdefault(owner, []).append(file)
        return {Definition(key, parts[owner], self.program.lookups): files[owner] for owner in parts}


class CompiledLayer(Layer):
    def __init__(self, program: "SymbolTable", library: CompiledAssembly) -> None:
        super().__init__(program, library.origin)
        self._library = library
        self._file = File(self, lambda: NO_DECLARATIONS)
        self._definitions: dict[str, Definition] = {}

    def find(self, key: str, viewer: File | None) -> Definition | None:
        if key not in self._definitions and (row := self._library.type(key)) is not None:
            around = self.program.place(self._file, key.rpartition(".")[0])
            self._definitions[key] = Definition(key, [Part(TypeData(*row), around)], None)
        return self._definitions.get(key)


class SymbolTable:
    """`version` is the major version of the language."""

    def __init__(self, index: Index, lookups: LookUps, place: PlaceMaker) -> None:
        self.surroundings = surroundings = index.surroundings
        self.version = int((surroundings.language_version or LANGUAGE_VERSIONS["csharp"][-1]).split(".")[0])
        self.lookups = lookups
        self.place = place
        lookups.note(tables.GLOBAL, EVERY_NAME)
        self._index = index
        self.own, self._facts, *self._projects = [DeclaredLayer(self, each) for each in index.declared]
        self.empty_file = File(self.own, lambda: NO_DECLARATIONS)
        self._libraries: dict[CompiledAssembly, CompiledLayer] = {}
        self._found: dict[tuple[Layer, str], Definition | None] = {}
        self._core: dict[str, Definition | None] = {}
        # What later stages have worked out about this program, by their own keys.
        self.memo: dict[object, Any] = {}

    def find(self, key: str, viewer: File | None = None) -> Definition | None:
        """The top-level type with this key, as that file or else the compilation sees it."""
        layer = viewer.layer if viewer else self.own
        if isinstance(layer, DeclaredLayer) and key in layer.declared:
            own = layer.find(key, viewer)
            if own or layer.is_contested(key):
                return own
        if (layer, key) not in self._found:
            found = list(self._all(key, layer, None))
            visible = [each for each in found if is_visible(each, layer.origin)]
            # A library's signature, or a private field of its struct, can name any type.
            usable = visible or (found if isinstance(layer, CompiledLayer) else [])
            self._found[layer, key] = usable[0] if usable else None
        return self._found[layer, key]

    def _all(self, key: str, layer: Layer, viewer: File | None) -> Iterator[Definition]:
        """Each type with this key, as `layer` prefers them. Nothing but itself sees the compilation."""
        having = self._index.compiled_by_namespace.get(key.rpartition(".")[0], ())
        libraries = [self._library(each) for each in having]
        order: list[Layer]
        if isinstance(layer, CompiledLayer):
            # Libraries must agree with the sources on which type a name means, so their own come no earlier.
            order = [self._facts, *libraries, *self._projects]
        elif layer is self._facts:
            order = [self.own, layer, *self._projects, *libraries]
        else:
            order = [layer, self._facts, *[each for each in self._projects if each is not layer], *libraries]
        for each in order:
            if found := each.find(key, viewer if each is layer else None):
                yield found

    def _library(self, library: CompiledAssembly) -> CompiledLayer:
        if library not in self._libraries:
            self._libraries[library] = CompiledLayer(self, library)
        return self._libraries[library]

    def may_have(self, key: str) -> bool:
        """Is it a namespace, or a type that someone can see? Most names that are sought are neither."""
        self.lookups.note(tables.TYPES, key)
        return self.is_namespace(key) or self._index.has_type(key)

    def is_namespace(self, name: str) -> bool:
        self.lookups.note(tables.NAMESPACES, name)
        return name in self._index.namespaces

    def may_be_omitted(self, name: str) -> bool:
        """Is there any method of this name whose calls might be left out?"""
        spellings = name, STATIC_EXTENSION + name
        return any(map(self.declares_omissible, spellings)) or name in self._index.compiled_omissible

    def declares_omissible(self, name: str) -> bool:
        """The same for the instance methods that the sources and the facts declare."""
        self.lookups.note(tables.OMISSIBLE, name)
        return name in self._index.omissible

    def extension_classes(self, name: str, viewer: File) -> Iterator[Definition]:
        """The classes that declare an extension method of this name. Several can have one full name."""
        self.lookups.note(tables.EXTENSIONS, name)
        compiled = [key for each in self._index.compiled for key in each.assembly.extension_classes(name)]
        for key in dict.fromkeys([*self._index.extensions.get(name, ()), *compiled]):
            found = self._all(key, viewer.layer, viewer)
            yield from (each for each in found if is_visible(each, viewer.layer.origin))

    # The types that the language is built on

    @cached_property
    def _is_core_library(self) -> bool:
        return all(key in self.own.declared for key in _CORE_TYPES)

    def instantiate(self, definition: Definition, arguments: tuple[MaybeType, ...]) -> Type:
        role = definition.origin.role
        is_core = role in ("library", "facts") or (role == "source" and self._is_core_library)
        return instantiate(definition, arguments, is_core)

    def core(self, key: str) -> Definition | None:
        """One that a program cannot replace by its own."""
        if self._is_core_library:
            return self.find(key)
        if key not in self._core:
            self._core[key] = next(self._all(key, self._library(self._index.compiled[-1]), None), None)
        return self._core[key]

    def system_type(self, name: str, *arguments: MaybeType) -> MaybeType:
        definition = self.find(type_key(f"System.{name}", len(arguments)))
        return self.instantiate(definition, arguments) if definition else Outside(f"System.{name}", arguments)

    def core_type(self, key: str, *arguments: MaybeType) -> MaybeType:
        definition = self.core(key)
        return self.instantiate(definition, arguments) if definition else Outside(key, arguments)

    def definition_of(self, kind: Type) -> Definition | None:
        """Where the members of a type are declared, also for one that has its own syntax."""
        if kind.definition:
            return kind.definition
        if kind.kind in ("primitive", "class"):
            return self.core(SYSTEM_NAMES.get(kind.name, SYSTEM_NAMES["int"]))
        if kind.kind == "tuple":
            return self.find(type_key("System.ValueTuple", min(len(kind.arguments), 8)))
        return self.core("System.Nullable`1") if kind.kind == "nullable" else None


def is_visible(definition: Definition, viewer: Origin) -> bool:
    """Of a top-level type."""
    return "public" in definition.modifiers or sees_internals(viewer, definition.origin)


def sees_internals(viewer: Origin, origin: Origin) -> bool:
    # What a referenced project's declarations name, it can see.
    return origin is viewer or origin.shows_internals or (viewer.role == "project" == origin.role)
