"""Writes the built-in facts with daverify's own readers of compiled libraries.

python -m tools.library_facts dotnet FOLDER   # the assemblies of Microsoft.NETCore.App, or its reference pack
python -m tools.library_facts jdk FOLDER      # the home of a JDK
"""

import argparse
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from daverify.formats import shelf
from daverify.formats.assembly import assemblies, summary
from daverify.formats.assembly.metadata import Metadata
from daverify.formats.assembly.types import Types
from daverify.formats.containers import has_metadata
from daverify.formats.jvm import builtin, data
from daverify.formats.jvm.classpath import open_libraries
from daverify.formats.jvm.store import Store
from daverify.formats.library import open_library
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.source.storage import write_named

Facts = tuple[dict[tuple[str, str], Any], dict[str, Any]]

_FRAMEWORK = (
    "System",
    "Microsoft.CSharp",
    "Microsoft.VisualBasic",
    "Microsoft.Win32",
    "mscorlib",
    "netstandard",
)
_VISIBLE = data.PUBLIC | data.PROTECTED


# .NET


def dotnet_facts(folder: Path) -> Facts:
    paths = [path for path in sorted(folder.glob("*.dll")) if path.name.startswith(_FRAMEWORK)]
    files = [Metadata(path.read_bytes()) for path in paths if has_metadata(str(path))]
    forwarded = {
        f"{file.text(namespace)}.{file.text(name)}"
        for file in files
        for _, _, name, namespace, _ in file.table("ExportedType")
    }
    summaries = [summary.summarise(file, with_internals=False) for file in files]
    types = {}
    for file, known in zip(files, summaries, strict=True):
        for key, number in known["types"].items():
            # A program sees a type of the runtime's own assemblies only if a public one forwards to it.
            if key in forwarded or not file.name.startswith("System.Private."):
                types[key] = _as_in_reference(Types(file, has_friends=False).describe(number))
    extensions: dict[str, list[str]] = {}
    for known in summaries:
        for name, keys in known["extension_classes"].items():
            extensions.setdefault(name, []).extend(key for key in keys if key in types)
    handlers = sorted(key for known in summaries for key in known["handlers"])
    members = [member for row in types.values() for member in _members(row)]
    whole = {
        "name": "System.Runtime",
        "friends": [],
        "extension_classes": {name: sorted(keys) for name, keys in sorted(extensions.items()) if keys},
        "omissible": sorted({name for name, row in members if "Conditional" in dict(*row[6:7])}),
        "handlers": handlers,
        "handler_takers": sorted({name for name, row in members if _takes(row, handlers)}),
    }
    return {(key.rpartition(".")[0], key.rpartition(".")[2]): row for key, row in types.items()}, whole


def _members(row: list[Any]) -> Iterator[tuple[str, list[Any]]]:
    yield from ((name, member) for name, overloads in row[5].items() for member in overloads)
    for (nested,) in row[6].values():
        yield from _members(nested)


def _takes(member: list[Any], handlers: list[str]) -> bool:
    types = [parameter[2] for parameters in member[3:4] for parameter in parameters]
    return any(isinstance(each, list) and each[0] == "@" and each[1] in handlers for each in types)


def _as_in_reference(row: list[Any]) -> list[Any]:
    """In the SDK's reference assemblies, a struct with any private field has an `int` in their place."""
    kind, _, _, _, _, members, nested, *rest = row
    hidden = [
        name for name, (first, *_) in members.items() if first[0] == "field" and "public" not in first[1]
    ]
    is_inline_array = bool(rest)  # Its one field gives the type of its elements.
    if kind == "struct" and hidden and not is_inline_array:
        for name in hidden:
            del members[name]
        members["_dummyPrimitive"] = [["field", ["private"], "!int"]]
    for (inner,) in nested.values():
        _as_in_reference(inner)
    return row


# Java


def jdk_facts(home: Path) -> Facts:
    release = LANGUAGE_VERSIONS["java"][-1]
    library = open_library(str(home), cached=False)
    store, classes = Store(library, int(release)), open_libraries([library], release)
    modules = {name: module for name, module in sorted(store.modules().items()) if any(module)}
    exported = {package for packages, _ in modules.values() for package in packages}
    names = (name.replace("/", ".").rpartition(".") for name in store.places if "$" not in name)
    found = {
        (package, name): classes.top_level_class(package, name)
        for package, _, name in names
        if package in exported
    }
    types = {key: each for key, each in found.items() if each and each[0] & data.PUBLIC}
    pending = list(types.values())
    while pending:  # A public class can inherit members from one that is not.
        current = pending.pop()
        pending += [member for member in current[6].values() if member[0] & _VISIBLE]
        for key in map(_top_level, current[3]):
            if key not in types and (supertype := classes.top_level_class(*key)):
                types[key] = supertype
                pending.append(supertype)
    inherited = {name for each in types.values() for name in _supertypes(each)}
    return {key: _visible(each, "/".join(key), inherited) for key, each in types.items()}, {
        "modules": modules
    }


def _top_level(of: str) -> tuple[str, str]:
    package, _, name = of.partition("<")[0].partition("/")
    return package, name.partition(".")[0]


def _supertypes(of: data.ClassData) -> Iterator[str]:
    yield from (supertype.partition("<")[0] for supertype in of[3])
    for member in of[6].values():
        if member[0] & _VISIBLE:
            yield from _supertypes(member)


def _visible(of: data.ClassData, name: str, inherited: set[str]) -> data.ClassData:
    flags, kind, generic, supertypes, fields, methods, members, components = of
    overloads = {key: [each for each in rows if each[0] & _VISIBLE] for key, rows in methods.items()}
    return (
        flags,
        kind,
        generic,
        supertypes,
        {key: field for key, field in fields.items() if field[0] & _VISIBLE},
        {key: rows for key, rows in overloads.items() if rows},
        {
            key: _visible(member, f"{name}.{key}", inherited)
            for key, member in members.items()
            if member[0] & _VISIBLE or f"{name}.{key}" in inherited
        },
        components,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("platform", choices=("dotnet", "jdk"))
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    read, target = (
        (dotnet_facts, assemblies.FACTS) if arguments.platform == "dotnet" else (jdk_facts, builtin.FACTS)
    )
    types, whole = read(arguments.folder)
    if not types:
        parser.error(f"{arguments.folder} holds no libraries of that platform")
    write_named(target, shelf.pack(types, whole), ())
    print(f"{target.name}: {len(types):,} types in {target.stat().st_size:,} bytes")


if __name__ == "__main__":
    main()
