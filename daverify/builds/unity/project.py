"""A Unity project, or a package on its own: which assembly each script belongs to."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from daverify.builds.arguments import apply_csc_file
from daverify.builds.disk import (
    exists,
    folder_of,
    full,
    home,
    is_inside,
    isdir,
    isfile,
    join,
    name_of,
    stem_of,
    upwards,
)
from daverify.builds.libraries import is_native, is_placeholder
from daverify.builds.reading import BuildError, Reading, Target, strings, table
from daverify.builds.unity.symbols import NEWEST, PLATFORMS, in_range, language_version, meets, symbols_of

_VERSION_FILE = "ProjectSettings/ProjectVersion.txt"
_NOT_IMPORTED = re.compile(r"(~|[/\\]Library[/\\]PackageCache)[/\\]")
_FIRST_PASS = ("plugins", "standard assets", "pro standard assets")
# Each sees those before it, but the game's own code sees nothing of the editor's.
_PREDEFINED = (
    "Assembly-CSharp-firstpass",
    "Assembly-CSharp-Editor-firstpass",
    "Assembly-CSharp",
    "Assembly-CSharp-Editor",
)
_INSTALLATIONS = (
    home("Unity/Hub/Editor/{}/Editor/Data"),
    "C:/Program Files/Unity/Hub/Editor/{}/Editor/Data",
    "/Applications/Unity/Hub/Editor/{}/Unity.app/Contents",
)


def named(reading: Reading, file: str) -> list[Target]:
    reading.text(file)
    project = _project(reading, _top_of(file, []))
    is_definition = file.lower().endswith(".asmdef")
    return [target for target in project.chosen() if target.file == file or not is_definition]


def found(reading: Reading, files: Sequence[str]) -> list[Target]:
    files = [file for file in files if not _NOT_IMPORTED.search(file)] or files
    definitions = [file for file in files if file.lower().endswith(".asmdef")]
    tops = (_top_of(file, definitions) for file in files if file in definitions or _is_version(file))
    targets: list[Target] = []
    for top in dict.fromkeys(tops):
        with reading.attempt(version_file := full(top, _VERSION_FILE), "csharp"):
            chosen = _project(reading, top).chosen()
            targets += [each for each in chosen if version_file in files or each.file in files]
    return targets


def _is_version(file: str) -> bool:
    return name_of(folder_of(file)) == "ProjectSettings"


def _top_of(file: str, definitions: list[str]) -> str:
    """The project's folder. Without one, that of the package, or else one that holds all definitions."""
    folders = []
    for folder in upwards(folder_of(file)):
        folders.append(folder)
        if exists(join(folder, ".git")):
            break
    return (
        next((folder for folder in folders if isfile(full(folder, _VERSION_FILE))), None)
        or next((folder_of(folder) for folder in folders if name_of(folder) == "Assets"), None)
        or next((folder for folder in folders[:4] if isfile(join(folder, "package.json"))), None)
        or next((folder for folder in folders if folder == str(Path.cwd())), None)
        or os.path.commonpath([folder_of(each) for each in (file, *definitions)])
    )


def _project(reading: Reading, top: str) -> "_Project":
    return reading.once(("unity", top), lambda: _Project(reading, top))


class _Project:
    def __init__(self, reading: Reading, top: str) -> None:
        self._reading, self._top = reading, top
        self._assets, self._file = join(top, "Assets"), full(top, _VERSION_FILE)
        stated = re.search(r"m_EditorVersion: *(\S+)", self._optional(self._file))
        self._version, self._is_stated = stated[1] if stated else NEWEST, bool(stated)
        self._settings = self._optional(full(top, "ProjectSettings/ProjectSettings.asset"))
        self._packages = {"Unity": self._version}
        own, foreign = self._folders()
        self._own = own
        self._files = [path for folder in (*own, *foreign) for path in self._imported(folder)]
        self._definitions: dict[str, dict[str, Any]] = {}
        self._by_reference: dict[str, str] = {}
        self._owners: dict[str, str] = {}
        self._read_definitions()
        self._scripts = self._sort_scripts()
        self._chosen: list[Target] | None = None
        if not isfile(self._file):
            self._file = min(self._definitions, default=self._file)

    def _optional(self, path: str) -> str:
        return self._reading.text(path) if isfile(path) else ""

    def _optional_json(self, path: str) -> dict[str, Any]:
        return self._reading.json(path) if isfile(path) else {}

    def _folders(self) -> tuple[list[str], list[str]]:
        """Those of the project's own code, and those of packages from elsewhere."""
        top, disk = self._top, self._reading.disk
        if not isdir(self._assets):
            return [top], []
        packages, cache = join(top, "Packages"), full(top, "Library/PackageCache")
        for name, entry in table(
            self._optional_json(join(packages, "packages-lock.json")), "dependencies"
        ).items():
            self._packages[name] = str(table(entry).get("version", ""))
        listed = table(self._optional_json(join(packages, "manifest.json")), "dependencies")
        self._packages = {name: str(version) for name, version in listed.items()} | self._packages
        embedded = [join(packages, name) for name in disk.folders(packages) if not name.startswith(".")]
        local = [
            full(packages, str(place)[5:]) for place in listed.values() if str(place).startswith("file:")
        ]
        foreign = [
            *(f for f in local if f not in embedded),
            *(join(cache, name) for name in disk.folders(cache)),
        ]
        for folder in (*embedded, *foreign):
            if about := self._optional_json(join(folder, "package.json")):
                self._packages[str(about.get("name"))] = str(about.get("version", ""))
        if isfile(self._file):
            self._reading.claim(top, "csharp", "Unity compiles only what is in Assets and Packages")
        return [self._assets, *embedded], foreign

    def _imported(self, top: str) -> list[str]:
        files = []
        for path in self._reading.disk.below(top, hidden=False):
            if not path.lower().endswith((".cs", ".asmdef", ".asmref", ".dll")):
                continue
            if ignored := re.search(r"(?i)(~|[/\\]cvs)(?=[/\\])", path[len(top) :]):
                self._reading.claim(path[: len(top) + ignored.end()], "csharp", "Unity ignores its folder")
            else:
                files.append(path)
        return files

    def _read_definitions(self) -> None:
        for file in (path for path in self._files if path.lower().endswith(".asmdef")):
            with self._reading.attempt(file, "csharp"):
                self._owners[folder_of(file)] = ""  # The scripts of a damaged definition are under no build.
                self._definitions[file] = definition = self._reading.json(file)
                self._owners[folder_of(file)] = self._by_reference[str(definition.get("name"))] = file
                if identity := re.search(r"guid: *(\w+)", self._optional(f"{file}.meta")):
                    self._by_reference[f"GUID:{identity[1]}"] = file
        for file in (path for path in self._files if path.lower().endswith(".asmref")):
            with self._reading.attempt(file, "csharp"):
                self._owners[folder_of(file)] = ""
                reference = str(self._reading.json(file).get("reference"))
                if reference in self._by_reference:
                    self._owners[folder_of(file)] = self._by_reference[reference]
                else:
                    self._reading.disclaim(folder_of(file), "csharp")
                    self._reading.notes.append(
                        (file, "the assembly that it adds to was not found", "reference")
                    )

    def _sort_scripts(self) -> dict[str, list[str]]:
        """By the file of their definition, or by the name of a predefined assembly."""
        scripts: dict[str, list[str]] = {}
        for path in (path for path in self._files if path.lower().endswith(".cs")):
            owner = next((self._owners[folder] for folder in upwards(path) if folder in self._owners), None)
            if owner is None and is_inside(path, self._assets):
                folders = path[len(self._assets) + 1 :].lower().split(os.sep)[:-1]  # noqa: PTH206
                is_first = bool(folders) and folders[0] in _FIRST_PASS
                owner = _PREDEFINED[("editor" in folders) + 2 * (not is_first)]
            elif owner is None and isdir(self._assets):
                self._reading.claim(path, "csharp", "it is in a package, but under no assembly definition")
            scripts.setdefault(owner or "", []).append(path)
        return scripts

    def chosen(self) -> list[Target]:
        """The project's own assemblies, for the platforms that the user wants."""
        if self._chosen is None:
            reading, wanted = self._reading, (self._reading.request.framework or "").lower()
            reading.frameworks.update(PLATFORMS)
            names = [name for name in PLATFORMS if wanted in ("all", name)] or ["editor"]
            self._chosen = [
                target for name in names for target in self._targets(name) if self._is_own(target)
            ]
            if others := ", ".join(name for name in PLATFORMS if name not in names):
                reading.notes.append(
                    (self._file, f"these are not proved: {others} (use --framework)", "framework")
                )
            if not self._is_stated:
                reading.notes.append(
                    (self._file, f"Unity's version is not stated, so {NEWEST} is used", "setting")
                )
            if not self._engine():
                reading.notes.append(
                    (self._file, "Unity's libraries were not found (use --reference)", "reference")
                )
        return self._chosen

    def _is_own(self, target: Target) -> bool:
        return bool(target.sources) and any(is_inside(target.sources[0], folder) for folder in self._own)

    def _targets(self, platform: str) -> list[Target]:
        defined: dict[str, Target] = {}
        given = set(self._reading.request.symbols)
        for file, definition in self._definitions.items():
            target = self._target(file, str(definition.get("name") or stem_of(file)), platform, definition)
            if reason := _why_not_built(definition, PLATFORMS[platform].name, target.symbols | given):
                for path in target.sources:
                    self._reading.claim(path, "csharp", f"{name_of(file)} {reason}")
            else:
                defined[file] = target
        for file, target in defined.items():
            for reference in strings(self._definitions[file].get("references")):
                if reference not in self._by_reference:
                    target.lacks(reference)
                elif self._by_reference[reference] in defined:
                    target.references.append(defined[self._by_reference[reference]])
        seen = [target for file, target in defined.items() if _is_automatic(self._definitions[file])]
        targets = list(defined.values())
        for name in filter(self._scripts.get, _PREDEFINED):
            if "Editor" in name and platform != "editor":
                for path in self._scripts[name]:
                    self._reading.claim(path, "csharp", "it is compiled only for the editor")
                continue
            target = self._target(self._file, name, platform, None)
            target.references = [
                other
                for other in seen
                if "Editor" in name or "Editor" not in other.assembly or other.file in defined
            ]
            seen.append(target)
            targets.append(target)
        return targets

    def _target(self, file: str, name: str, platform: str, definition: dict[str, Any] | None) -> Target:
        variant = ":".join([name] * (definition is None) + [platform] * (platform != "editor"))
        target = Target(file, "csharp", variant)
        target.assembly, target.framework = name, platform
        target.sources = list(self._scripts.get(name if definition is None else file, ()))
        target.language_version = language_version(self._version)
        target.symbols = symbols_of(self._version, PLATFORMS[platform], self._settings)
        rules = table(definition).get("versionDefines")
        for rule in map(table, rules if isinstance(rules, list) else ()):
            version, symbol = self._packages.get(str(rule.get("name"))), str(rule.get("define"))
            if version is None and not isdir(join(self._top, "Packages")):
                target.note(f"{symbol} depends on the packages of the project that uses this one (use -D)")
            elif (
                version is not None
                and symbol.isidentifier()
                and in_range(version, str(rule.get("expression", "")))
            ):
                target.symbols.add(symbol)
        places = [folder_of(file), self._assets] if definition is not None else [self._assets]
        responses = (join(folder, each) for folder in places for each in ("csc.rsp", "mcs.rsp"))
        if response := next(filter(isfile, responses), None):
            try:
                apply_csc_file(self._reading, target, response, self._top)
            except BuildError as error:
                self._reading.errors.append(error)
        self._add_libraries(target, table(definition))
        return target

    def _add_libraries(self, target: Target, definition: dict[str, Any]) -> None:
        plugins = self._reading.once(("plugins", self._top), self._plugins)
        target.generators += [stem_of(path) for path, meta in plugins.items() if "- RoslynAnalyzer" in meta]
        if definition.get("overrideReferences"):
            by_name = {name_of(path): path for path in plugins}
            for name in strings(definition.get("precompiledReferences")):
                target.libraries.append(by_name[name]) if name in by_name else target.lacks(name)
        else:
            manual = ("isExplicitlyReferenced: 1", "- RoslynAnalyzer")
            target.libraries += [
                path for path, meta in plugins.items() if not any(sign in meta for sign in manual)
            ]
        if not definition.get("noEngineReferences"):
            target.libraries += self._engine()

    def _plugins(self) -> dict[str, str]:
        """Each managed library, with the text of its `.meta`."""
        libraries = [path for path in self._files if path.lower().endswith(".dll") and not is_native(path)]
        absent = list(filter(is_placeholder, libraries))
        self._reading.notes += [
            (path, "Git LFS has not fetched this library", "reference") for path in absent
        ]
        return {path: self._optional(f"{path}.meta") for path in libraries if path not in absent}

    def _engine(self) -> list[str]:
        folders = (
            full(self._top, f"{place}/Managed/UnityEngine").replace("{}", self._version)
            for place in _INSTALLATIONS
        )
        files = self._reading.disk.files
        return [join(folder, name) for folder in folders for name in files(folder) if name.endswith(".dll")]


def _is_automatic(definition: dict[str, Any]) -> bool:
    is_test = "TestAssemblies" in strings(definition.get("optionalUnityReferences"))
    return definition.get("autoReferenced") is not False and not is_test


def _why_not_built(definition: dict[str, Any], platform: str, symbols: set[str]) -> str | None:
    included, excluded = (strings(definition.get(key)) for key in ("includePlatforms", "excludePlatforms"))
    if platform in excluded or (included and platform not in included):
        return f"is not for the platform {platform} (use --framework)"
    unmet = [each for each in strings(definition.get("defineConstraints")) if not meets(each, symbols)]
    return f"is compiled only with {unmet[0]} (use -D)" if unmet else None
