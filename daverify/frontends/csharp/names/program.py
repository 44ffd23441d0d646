"""The whole program: the sources, the projects and libraries that they refer to, and the user's facts."""

import marshal
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any

from daverify.frontends.csharp.library import assemblies
from daverify.frontends.csharp.names.frozen import thaw
from daverify.frontends.csharp.names.rows import STATIC_EXTENSION, FileData, Row, TypeData, type_key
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
from daverify.frontends.csharp.syntax.literals import string_value
from daverify.ir.surroundings import LANGUAGE_VERSIONS, Surroundings

# Sources that declare all of these are themselves the core library.
_CORE_TYPES = ("System.Object", "System.ValueType", "System.Void", "System.Int32", "System.String")


class File:
    """A source file or a file of facts. `places` holds what `scopes` has made of its namespaces."""

    def __init__(self, layer: "Layer", read: Callable[[], Row]) -> None:
        self.layer = layer
        self.contested: dict[str, Definition | None] = {}
        self.places: dict[int, Any] = {}
        self._read = read

    @cached_property
    def data(self) -> FileData:
        return FileData(*self._read())


# The place at a file's scope of that index, or with no index, in that namespace of a library.
PlaceMaker = Callable[[File, int | str], Resolver]


class Layer:
    """The types of one assembly that is given as declarations."""

    def __init__(self, program: "SymbolTable", origin: Origin, files: Iterable[Row]) -> None:
        self.program = program
        self.origin = origin
        self.files = [File(self, partial(tuple, data)) for data in files]
        self._definitions: dict[str, Definition | None] = {}
        self._rivals: dict[str, list[Definition]] = {}
        self._files_of: dict[Definition, list[File]] = {}

    @cached_property
    def declared(self) -> dict[str, list[tuple[File, int, Row]]]:
        table: dict[str, list[tuple[File, int, Row]]] = {}
        for file in self.files:
            for key, scope, row in file.data.types:
                table.setdefault(key, []).append((file, scope, row))
        return table

    @cached_property
    def global_usings(self) -> list[nodes.UsingDirective]:
        return [thaw(using, nodes.UsingDirective) for f in self.files for using in f.data.global_usings]

    def is_contested(self, key: str) -> bool:
        """Do several files declare this type, each for itself?"""
        return sum("file" not in each.modifiers for each in self._rivals.get(key, ())) > 1

    def find(self, key: str, viewer: File | None) -> Definition | None:
        """Of file-local or clashing types, a file sees only its own."""
        if key not in self.declared:
            return None
        if key not in self._definitions:
            self._define(key)
        if viewer is None or key not in self._rivals:
            return self._definitions[key]
        if key not in viewer.contested:
            own = (r for r in self._rivals[key] if any(f.data == viewer.data for f in self._files_of[r]))
            viewer.contested[key] = next(own, self._definitions[key])
        return viewer.contested[key]

    def _define(self, key: str) -> None:
        groups: dict[File | None, list[tuple[File, Part]]] = {}
        for file, scope, row in self.declared[key]:
            part = Part(TypeData(*row), self.program.place(file, scope))
            shared = "partial" in part.data.modifiers and "file" not in part.data.modifiers
            groups.setdefault(None if shared else file, []).append((file, part))
        made = {Definition(key, [p for _, p in group]): [f for f, _ in group] for group in groups.values()}
        visible = [each for each in made if "file" not in each.modifiers]
        self._definitions[key] = visible[0] if len(visible) == 1 else None
        if list(made) != [self._definitions[key]]:
            self._rivals[key] = list(made)
            self._files_of |= made

    def befriends(self, name: str) -> bool:
        """A friend that is not spelt out may be this one, and then only a friend could compile."""
        for frozen in (each for file in self.files for each in file.data.attributes):
            for argument in thaw(frozen, nodes.Attribute).arguments[:1]:
                text = argument.value
                while isinstance(text, nodes.Binary):  # The public key is often added.
                    text = text.left
                if not (isinstance(text, nodes.Literal) and text.kind == "string"):
                    return True
                if string_value(text.text).partition(",")[0].strip().lower() == name.lower():
                    return True
        return False


class CompiledLayer(Layer):
    """The types of a compiled library."""

    def __init__(self, program: "SymbolTable", assembly: assemblies.Assembly, name: str) -> None:
        is_friend = name.lower() in map(str.lower, assembly.friends())
        super().__init__(program, Origin(assembly.name, "library", is_friend), ())
        self.assembly = assembly
        self._file = File(self, lambda: ([], [], [], [], [], []))

    def find(self, key: str, viewer: File | None) -> Definition | None:
        if key not in self._definitions:
            row = self.assembly.type(key)
            if row is None:
                return None
            around = self.program.place(self._file, key.rpartition(".")[0])
            self._definitions[key] = Definition(key, [Part(TypeData(*row), around)])
        return self._definitions[key]


class SymbolTable:
    """`version` is the major version of the language."""

    def __init__(
        self, sources: Sequence[Row], facts: Sequence[Row], surroundings: Surroundings, place: PlaceMaker
    ) -> None:
        self.surroundings = surroundings
        self.place = place
        self.version = int((surroundings.language_version or LANGUAGE_VERSIONS["csharp"][-1]).split(".")[0])
        self.own = Layer(self, Origin(surroundings.name, "source", True), sources)
        self._declared = [self.own, Layer(self, Origin("", "facts", True), facts)]
        for name, files in surroundings.referenced:
            project = Layer(self, Origin(name, "project", False), map(marshal.loads, files))
            project.origin.shows_internals = project.befriends(surroundings.name)
            self._declared.append(project)
        self._found: dict[tuple[Layer, str], Definition | None] = {}
        self._keys: dict[str, bool] = {}
        self._extensions: dict[str, list[str]] = {}
        # What later stages have worked out about this program, by their own keys.
        self.memo: dict[object, Any] = {}

    @cached_property
    def _compiled(self) -> list[CompiledLayer]:
        given = [each for each in self.surroundings.libraries if each.language == "csharp"]
        libraries = [*map(assemblies.read, given), assemblies.builtin()]
        return [CompiledLayer(self, each, self.surroundings.name) for each in libraries]

    @cached_property
    def _by_namespace(self) -> dict[str, list[Layer]]:
        """The libraries that have each namespace, so that a name is not sought in hundreds of them."""
        table: dict[str, list[Layer]] = {"": [*self._compiled]}
        for layer in self._compiled:
            for namespace in filter(None, layer.assembly.namespaces()):
                table.setdefault(namespace, []).append(layer)
        return table

    @cached_property
    def namespaces(self) -> set[str]:
        return {name for file in self._files() for _, name, _ in file.data.scopes} | set(self._by_namespace)

    def _files(self) -> Iterator[File]:
        return (file for layer in self._declared for file in layer.files)

    @cached_property
    def omissible(self) -> set[str]:
        """The names of all methods whose calls might be left out."""
        declared = {name.removeprefix(STATIC_EXTENSION) for name in self._declared_omissible}
        return declared.union(*(each.assembly.omissible() for each in self._compiled))

    @cached_property
    def _declared_omissible(self) -> set[str]:
        return {name for file in self._files() for name in file.data.omissible}

    def has_omissible_instance_method(self, name: str) -> bool:
        """Of those that the sources and the facts declare."""
        return name in self._declared_omissible

    @cached_property
    def _declared_extensions(self) -> dict[str, list[str]]:
        table: dict[str, list[str]] = {}
        for file in self._files():
            for name, key in file.data.extensions:
                table.setdefault(name, []).append(key)
        return table

    def extension_classes(self, name: str, viewer: File) -> Iterator[Definition]:
        """The classes that declare an extension method of this name. Several can have one full name."""
        if name not in self._extensions:
            compiled = (key for each in self._compiled for key in each.assembly.extension_classes(name))
            self._extensions[name] = list(
                dict.fromkeys((*self._declared_extensions.get(name, ()), *compiled))
            )
        for key in self._extensions[name]:
            found = self._all(key, viewer.layer, viewer)
            yield from (each for each in found if is_visible(each, viewer.layer.origin))

    def _all(self, key: str, layer: Layer, viewer: File | None) -> Iterator[Definition]:
        """Each type with this key, as `layer` prefers them. Nothing but itself sees the compilation."""
        others = [each for each in self._declared[1:] if each is not layer]
        compiled = self._by_namespace.get(key.rpartition(".")[0], [])
        # Libraries must agree with the sources on which type a name means, so their own come no earlier.
        is_compiled = isinstance(layer, CompiledLayer)
        order = [*others[:1], *compiled, *others[1:]] if is_compiled else [layer, *others, *compiled]
        if layer.origin.role == "facts":
            order.insert(0, self.own)
        for each in order:
            if found := each.find(key, viewer if each is layer else None):
                yield found

    def may_have(self, key: str) -> bool:
        """Is it a namespace, or a type that someone can see? Most names that are sought are neither."""
        known = self._keys.get(key)
        if known is None:
            compiled = self._by_namespace.get(key.rpartition(".")[0], ())
            is_declared = key in self.namespaces or any(key in each.declared for each in self._declared)
            self._keys[key] = known = is_declared or any(each.find(key, None) for each in compiled)
        return known

    def find(self, key: str, viewer: File | None = None) -> Definition | None:
        """The top-level type with this key, as that file or else the compilation sees it."""
        layer = viewer.layer if viewer else self.own
        if key in layer.declared and ((own := layer.find(key, viewer)) or layer.is_contested(key)):
            return own
        if (layer, key) not in self._found:
            found = list(self._all(key, layer, None))
            visible = [each for each in found if is_visible(each, layer.origin)]
            # A library's signature, or a private field of its struct, can name any type.
            self._found[layer, key] = next(iter(visible or found * isinstance(layer, CompiledLayer)), None)
        return self._found[layer, key]

    @cached_property
    def _is_core_library(self) -> bool:
        return all(key in self.own.declared for key in _CORE_TYPES)

    def instantiate(self, definition: Definition, arguments: tuple[MaybeType, ...]) -> Type:
        role = definition.origin.role
        is_core = role in ("library", "facts") or (role == "source" and self._is_core_library)
        return instantiate(definition, arguments, is_core)

    def core(self, key: str) -> Definition | None:
        """One of the types that the language is built on, which a program cannot replace by its own."""
        if self._is_core_library:
            return self.find(key)
        if key not in self.memo:
            self.memo[key] = next(self._all(key, self._compiled[-1], None), None)
        found: Definition | None = self.memo[key]
        return found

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
