"""The libraries of NuGet packages: as the last restore chose them, or else from the local cache."""

import re
from collections import deque

from daverify.builds.disk import full, isdir, isfile, join
from daverify.builds.markup import Element, read_xml
from daverify.builds.msbuild.evaluation import Evaluation
from daverify.builds.msbuild.frameworks import CLASSIC, Framework, nearest, newest, parse_framework
from daverify.builds.msbuild.installation import package_folder
from daverify.builds.msbuild.item_list import Item
from daverify.builds.msbuild.items import Items
from daverify.builds.reading import PACKAGE, BuildError, Reading, Target, numbers, strings, table

# Packages that are not at hand, but whose names show that they write code, or hold no library.
_GENERATOR = re.compile(
    r"(?i)generator|sourcegen|codegen|^(communitytoolkit\.mvvm|riok\.mapperly|grpc\.tools|refit|vogen|polysharp"
    r"|stronglytypedid|memorypack|microsoft\.windows\.cswin32|nerdbank\.gitversioning)$"
)
_ONLY_TOOLS = re.compile(
    r"(?i)analyzers?\b|sourcelink|^coverlet\.|testadapter$|\.runner\.|\.test\.sdk$|^minver$"
)


def package_items(items: Items) -> list[Item]:
    """Each `PackageReference`, with its version also where Directory.Packages.props gives it."""
    central = {item.name.lower(): item.get("Version") for item in items.of("PackageVersion")}
    found = []
    for item in [*items.of("PackageReference"), *items.of("GlobalPackageReference")]:
        version = item.get("VersionOverride") or item.get("Version") or central.get(item.name.lower(), "")
        found.append(Item(item.name, item.metadata | {"version": version}))
    return found


def add_packages(evaluation: Evaluation, target: Target, packages: list[Item]) -> list[str]:
    """Gives the shared frameworks that the packages need, such as `Microsoft.AspNetCore.App`."""
    shared: list[str] = []
    restored = _from_assets(evaluation, target, shared)
    cache = _Cache(evaluation.reading, target, evaluation.framework(), shared)
    wanted = [item for item in packages if not re.search("(?i)compile|all", item.get("ExcludeAssets"))]
    cache.add([(item.name, item.get("Version")) for item in wanted if item.name.lower() not in restored])
    return shared


def _from_assets(evaluation: Evaluation, target: Target, shared: list[str]) -> set[str]:
    """Adds what project.assets.json lists, and gives the names of its packages."""
    folder = full(evaluation.folder, evaluation.properties.text("MSBuildProjectExtensionsPath") or "obj")
    if not isfile(file := join(folder, "project.assets.json")):
        return set()
    try:
        assets = evaluation.reading.once(file, lambda: evaluation.reading.json(file, recorded=False))
    except BuildError as error:
        target.note(f"project.assets.json:{error.line} is not read: {error.message}", "reference")
        return set()
    keys = [key for key in table(assets, "targets") if "/" not in key]
    key = target.framework if target.framework in keys else nearest(evaluation.framework(), keys)
    caches, names = (
        [full(folder, cache) for cache in (*table(assets, "packageFolders"), package_folder())],
        set[str](),
    )
    for package, entry in table(assets, "targets", key or "").items():
        if table(entry).get("type") != "package":
            continue
        name, about = package.partition("/")[0], table(assets, "libraries", package)
        names.add(name.lower())
        shared += strings(entry.get("frameworkReferences"))
        if any(re.match(r"analyzers/.*\.dll$", file) for file in strings(about.get("files"))):
            target.generators.append(name)
        for library in (path for path in table(entry, "compile") if not path.endswith("_._")):
            paths = (full(cache, f"{about.get('path', package.lower())}/{library}") for cache in caches)
            if found := next(filter(isfile, paths), None):
                target.libraries.append(found)
            else:
                target.lacks(package.replace("/", " "), kind=PACKAGE)
    return names


class _Cache:
    """As in NuGet, the nearest mention of a package wins, with the lowest version that fits it."""

    def __init__(self, reading: Reading, target: Target, framework: Framework, shared: list[str]) -> None:
        self._reading, self._target, self._framework, self._shared = reading, target, framework, shared

    def add(self, packages: list[tuple[str, str]]) -> None:
        pending, seen = deque(packages), set[str]()
        while pending:
            name, version = pending.popleft()
            if name.lower() in seen:
                continue
            seen.add(name.lower())
            folder = self._folder(name, version)
            if isdir(join(folder, "analyzers")) if folder else _GENERATOR.search(name):
                self._target.generators.append(name)
            if folder:
                self._target.libraries += self._libraries(folder)
                pending += self._dependencies(join(folder, f"{name.lower()}.nuspec"))
            elif not _ONLY_TOOLS.search(name):
                self._target.lacks(f"{name} {version}", "is not in the local NuGet cache", PACKAGE)

    def _folder(self, name: str, version: str) -> str | None:
        folder = full(package_folder(), name.lower())
        present, lowest = (
            self._reading.disk.folders(folder),
            version.strip("[( ").partition(",")[0].rstrip("] "),
        )
        if "*" in version or not lowest:
            fitting = sorted((v for v in present if v.startswith(lowest.partition("*")[0])), key=numbers)[
                ::-1
            ]
        elif "," in version:
            fitting = sorted((v for v in present if numbers(v) >= numbers(lowest)), key=numbers)
        else:
            fitting = [v for v in present if v == lowest.lower()] or [
                v for v in present if "-" not in v + lowest and numbers(v) == numbers(lowest)
            ]
        return join(folder, fitting[0]) if fitting else None

    def _nearest(self, names: list[str]) -> str | None:
        classic = [name for name in names if parse_framework(name).identifier == CLASSIC]
        fallback = newest(classic) if classic and self._framework.identifier != CLASSIC else None
        return nearest(self._framework, names) or fallback

    def _libraries(self, package: str) -> list[str]:
        disk = self._reading.disk
        for kind in ("ref", "lib"):
            folder = join(package, kind, self._nearest(disk.folders(join(package, kind))) or "")
            if disk.files(folder):
                return [join(folder, name) for name in disk.files(folder) if name.lower().endswith(".dll")]
        return []

    def _nearest_group(self, root: Element, section: str) -> Element | None:
        groups = {group.get("targetFramework"): group for group in root.all(f"metadata/{section}/group")}
        return groups.get(self._nearest(list(groups)) or "")

    def _dependencies(self, file: str) -> list[tuple[str, str]]:
        root = None
        if isfile(file):
            with self._reading.doing_without():
                root = read_xml(self._reading, file, "package", recorded=False)
        if root is None:
            return []
        if shared := self._nearest_group(root, "frameworkReferences"):
            self._shared += [each.get("name") for each in shared.children]
        group = self._nearest_group(root, "dependencies")
        listed = group.all("dependency") if group else root.all("metadata/dependencies/dependency")
        used = [each for each in listed if not re.search("(?i)compile|all", each.get("exclude"))]
        return [(each.get("id"), each.get("version")) for each in used]
