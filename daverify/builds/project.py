"""A .csproj's sources and symbols: for its newest target framework, in its default configuration."""

import glob
import os
import re
from pathlib import Path
from xml.etree import ElementTree

from daverify.builds.msbuild import NeedsMSBuildError, Properties, framework_symbols, newest_framework
from daverify.source.discovery import absolute, read_bytes, walk
from daverify.source.text import Source

_READ_PROPERTIES = {"defineconstants", "targetframework", "targetframeworks", "enabledefaultcompileitems"}


class ProjectError(Exception):
    def __init__(self, message: str, line: int = 1, column: int = 1) -> None:
        super().__init__(message, line, column)
        self.message, self.line, self.column = message, line, column


def read_project(path: str) -> "Project":
    first = Project(path)
    frameworks = first.properties["TargetFrameworks"].replace(";", " ").split()
    if not frameworks or first.properties["TargetFramework"]:
        return first
    project = Project(path, newest_framework(frameworks))
    if len(frameworks) > 1:
        project.remarks.insert(0, f"using the newest target, {project.properties['TargetFramework']}")
    return project


class Project:
    """`remarks` say what could not be read."""

    def __init__(self, path: str, framework: str = "") -> None:
        self.remarks: list[str] = []
        self.properties = properties = Properties()
        self._folder = Path(path).parent
        self._imported: set[Path] = set()
        self._items: list[tuple[Path, list[ElementTree.Element]]] = []
        root = _parse(Path(path))
        sdk = "Sdk" in root.attrib or any(_tag(child) == "Sdk" or "Sdk" in child.attrib for child in root)
        properties["TargetFramework"] = framework
        properties["MSBuildProjectName"] = Path(path).stem
        properties["MSBuildProjectDirectory"] = str(absolute(self._folder))
        self._import_nearest("Directory.Build.props")
        if sdk:
            properties["Configuration"] = properties["Configuration"] or "Debug"
            properties["Platform"] = properties["Platform"] or "AnyCPU"
            properties["DefineConstants"] += ";TRACE"
        self._read(absolute(path), [root])
        self._import_nearest("Directory.Build.targets")
        names = re.split(r"[;,\s]+", properties["DefineConstants"])
        if sdk:
            names += [properties["Configuration"].upper(), *framework_symbols(properties["TargetFramework"])]
        self.symbols = {name for name in names if name.isidentifier()}
        defaults = {properties[name].lower() for name in ("EnableDefaultCompileItems", "EnableDefaultItems")}
        self.sources = self._sources(by_default=sdk and "false" not in defaults)

    def _import_nearest(self, name: str) -> None:
        folders = [absolute(self._folder), *absolute(self._folder).parents]
        if found := next((folder / name for folder in folders if (folder / name).is_file()), None):
            self._import(found)

    def _import(self, path: Path) -> None:
        if path not in self._imported:
            self._imported.add(path)
            try:
                self._read(path, [_parse(path)])
            except ProjectError as error:
                self._remark(f"{path.name} is left out: {error.message}")

    def _read(self, file: Path, parents: list[ElementTree.Element]) -> None:
        for element in parents[-1]:
            tag, trail = _tag(element), [*parents, element]
            self.properties["MSBuildThisFileDirectory"] = f"{file.parent}/"
            if tag == "ItemGroup":  # MSBuild reads items once all properties are known.
                self._items += [(file, [*trail, item]) for item in element if _tag(item) == "Compile"]
            elif tag == "PropertyGroup":
                for setting in element:
                    self._set(_tag(setting), [element, setting])
            elif tag == "Import" and "Sdk" not in element.attrib:
                self._follow(file, element)
            elif tag in ("Choose", "ImportGroup"):
                self._remark(f"<{tag}> needs MSBuild, and is left out")

    def _set(self, name: str, trail: list[ElementTree.Element]) -> None:
        try:
            if self._applies(trail):
                self.properties[name] = self.properties.expand((trail[-1].text or "").strip())
        except NeedsMSBuildError as error:
            if name.lower() in _READ_PROPERTIES:
                self._remark(f"a value of {name} needs MSBuild, and is left out (use -D): {error}")

    def _follow(self, file: Path, element: ElementTree.Element) -> None:
        written = element.get("Project", "")
        try:
            if not written.endswith(("Microsoft.CSharp.targets", "Microsoft.Common.props")) and self._applies(
                [element]
            ):
                self._import(absolute(file.parent / self.properties.expand(written).replace("\\", "/")))
        except NeedsMSBuildError:
            self._remark(f"an import needs MSBuild, and is left out: {written}")

    def _sources(self, *, by_default: bool) -> list[str]:
        found = (
            [path for path in walk(str(self._folder), (), []) if path.endswith(".cs")] if by_default else []
        )
        sources = dict.fromkeys(map(os.path.normpath, found))
        for file, trail in self._items:
            self.properties["MSBuildThisFileDirectory"] = f"{file.parent}/"
            try:
                if self._applies(trail):
                    included, excluded, removed = (
                        self._matches(trail[-1].get(key, "")) for key in ("Include", "Exclude", "Remove")
                    )
                    sources |= dict.fromkeys(sorted(included - excluded))
                    sources = {path: None for path in sources if path not in removed}
            except NeedsMSBuildError as error:
                self._remark(f"a Compile item needs MSBuild, and is left out: {error}")
        return list(sources)

    def _matches(self, patterns: str) -> set[str]:
        paths = set()
        for pattern in filter(
            None, map(str.strip, self.properties.expand(patterns).replace("\\", "/").split(";"))
        ):
            names = [pattern]
            if "*" in pattern or "?" in pattern:
                names = glob.glob(pattern.replace("[", "[[]"), root_dir=self._folder, recursive=True)  # noqa: PTH207
                names = [name for name in names if name.endswith(".cs")]
            paths |= {
                os.path.normpath(self._folder / os.path.relpath(self._folder / name, self._folder))
                for name in names
            }
        return paths

    def _applies(self, trail: list[ElementTree.Element]) -> bool:
        return all(self.properties.holds(element.get("Condition", "")) for element in trail)

    def _remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)


def _tag(element: ElementTree.Element) -> str:
    return element.tag.rpartition("}")[2]


def _parse(path: Path) -> ElementTree.Element:
    try:
        root = ElementTree.fromstring(Source(path.name, read_bytes(str(path))).text)
    except OSError as error:
        raise ProjectError(f"cannot read the file: {error.strerror or error}") from None
    except ElementTree.ParseError as error:
        line, column = error.position
        raise ProjectError(f"not valid XML: {error.msg.partition(':')[0]}", line, column + 1) from None
    if _tag(root) != "Project":
        raise ProjectError("not an MSBuild project: its root is not <Project>")
    return root
