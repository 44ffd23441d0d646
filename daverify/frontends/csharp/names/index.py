"""The declarations of a compilation as tables of plain data, which all of its files share.

`entries` says which answers a file's declarations are part of. `program.SymbolTable` makes the look-ups.
"""

import marshal
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from typing import NamedTuple

from daverify.formats.assembly import assemblies
from daverify.frontends.csharp.names.frozen import thaw
from daverify.frontends.csharp.names.rows import FileData, Row, ScopeData, TypeData
from daverify.frontends.csharp.names.symbols import Origin, members_of, nested_in
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.syntax.literals import string_value
from daverify.ir.frontend import Environment
from daverify.ir.lookups import EVERY_NAME, Entry

# The tables, apart from those that each type has. Every file depends on all of `GLOBAL`.
TYPES, NAMESPACES, EXTENSIONS, OMISSIBLE, GLOBAL = "type", "namespace", "extension", "omissible", "global"


def entries(declared: bytes) -> Iterator[Entry]:
    file = FileData(*marshal.loads(declared))
    if file.global_usings or file.attributes:
        yield Entry(GLOBAL, EVERY_NAME, [file.global_usings, file.attributes])
    yield from (Entry(NAMESPACES, ScopeData(*row).namespace, None) for row in file.scopes[1:])
    yield from (Entry(EXTENSIONS, name, key) for name, key in file.extensions)
    yield from (Entry(OMISSIBLE, name, None) for name in file.omissible)
    for key, scope, row in file.types:
        around = []
        while scope >= 0:
            scope, namespace, usings = file.scopes[scope]
            around.append((namespace, usings))
        yield from _entries_of_type(TYPES, key, key, TypeData(*row), around)


def _entries_of_type(table: str, name: str, key: str, data: TypeData, around: object) -> Iterator[Entry]:
    """`around` has the usings, which give the names in the type's declarations their meaning."""
    yield Entry(table, name, (*data._replace(members={}, nested={}), around))
    yield from (Entry(members_of(key), member, (rows, around)) for member, rows in data.members.items())
    for inner, parts in data.nested.items():
        for row in parts:
            yield from _entries_of_type(nested_in(key), inner, f"{key}.{inner}", TypeData(*row), around)


class DeclaredPart(NamedTuple):
    """A part of a top-level type. `file` and `scope` are indices."""

    file: int
    scope: int
    row: Row


class DeclaredAssembly:
    """The compilation itself, a project that it refers to, or the facts."""

    def __init__(self, origin: Origin, files: Iterable[bytes]) -> None:
        self.origin = origin
        self.files = [FileData(*marshal.loads(declared)) for declared in files]

    @cached_property
    def types(self) -> dict[str, list[DeclaredPart]]:
        table: dict[str, list[DeclaredPart]] = {}
        for number, file in enumerate(self.files):
            for key, scope, row in file.types:
                table.setdefault(key, []).append(DeclaredPart(number, scope, row))
        return table

    @cached_property
    def global_usings(self) -> list[nodes.UsingDirective]:
        return [thaw(using, nodes.UsingDirective) for file in self.files for using in file.global_usings]

    def befriends(self, name: str) -> bool:
        """A friend that is not spelt out may be this one, and then only a friend could compile."""
        for frozen in (each for file in self.files for each in file.attributes):
            for argument in thaw(frozen, nodes.Attribute).arguments[:1]:
                text = argument.value
                while isinstance(text, nodes.Binary):  # The public key is often added.
                    text = text.left
                if not (isinstance(text, nodes.Literal) and text.kind == "string"):
                    return True
                if string_value(text.text).partition(",")[0].strip().lower() == name.lower():
                    return True
        return False


class CompiledAssembly:
    """A library, as the compilation called `viewer` sees it."""

    def __init__(self, assembly: assemblies.Assembly, viewer: str) -> None:
        is_friend = viewer.lower() in map(str.lower, assembly.friends())
        self.origin = Origin(assembly.name, "library", is_friend)
        self.assembly = assembly
        self.type = cache(assembly.type)


class Index:
    """`declared` starts with the compilation itself, and then has the facts and the referenced projects."""

    def __init__(self, environment: Environment) -> None:
        self.surroundings = surroundings = environment.surroundings
        self.declared = [
            DeclaredAssembly(Origin(surroundings.name, "source", True), environment.sources),
            DeclaredAssembly(Origin("", "facts", True), environment.facts),
        ]
        for name, files in surroundings.referenced:
            project = DeclaredAssembly(Origin(name, "project", False), files)
            project.origin.shows_internals = project.befriends(surroundings.name)
            self.declared.append(project)
        self._files = [file for assembly in self.declared for file in assembly.files]
        self._known_types: dict[str, bool] = {}

    @cached_property
    def compiled(self) -> list[CompiledAssembly]:
        """The built-in facts about .NET come last."""
        given = [assemblies.read(each) for each in self.surroundings.libraries if each.language == "csharp"]
        return [CompiledAssembly(each, self.surroundings.name) for each in (*given, assemblies.builtin())]

    @cached_property
    def compiled_by_namespace(self) -> dict[str, list[CompiledAssembly]]:
        """So that a name is not sought in hundreds of libraries."""
        table = {"": [*self.compiled]}
        for library in self.compiled:
            for namespace in filter(None, library.assembly.namespaces()):
                table.setdefault(namespace, []).append(library)
        return table

    @cached_property
    def namespaces(self) -> dict[str, None]:
        declared = (ScopeData(*row).namespace for file in self._files for row in file.scopes)
        return dict.fromkeys([*declared, *self.compiled_by_namespace])

    @cached_property
    def extensions(self) -> dict[str, list[str]]:
        """For each name of a declared extension method, the keys of its classes."""
        table: dict[str, list[str]] = {}
        for file in self._files:
            for name, key in file.extensions:
                table.setdefault(name, []).append(key)
        return table

    @cached_property
    def omissible(self) -> dict[str, None]:
        """As in `FileData`."""
        return dict.fromkeys(name for file in self._files for name in file.omissible)

    @cached_property
    def compiled_omissible(self) -> set[str]:
        return {name for library in self.compiled for name in library.assembly.omissible()}

    def has_type(self, key: str) -> bool:
        if key not in self._known_types:
            libraries = self.compiled_by_namespace.get(key.rpartition(".")[0], ())
            is_declared = any(key in each.types for each in self.declared)
            self._known_types[key] = is_declared or any(each.type(key) is not None for each in libraries)
        return self._known_types[key]
