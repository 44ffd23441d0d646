"""What a project refers to: other projects, libraries, packages and shared frameworks."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from daverify.builds.disk import full, isfile, name_of, stem_of
from daverify.builds.libraries import is_placeholder
from daverify.builds.msbuild.evaluation import Evaluation
from daverify.builds.msbuild.installation import ASP_NET, DESKTOP, add_packs, package_folder
from daverify.builds.msbuild.item_list import Item
from daverify.builds.msbuild.items import Items
from daverify.builds.msbuild.packages import add_packages, package_items
from daverify.builds.msbuild.sdks import is_web
from daverify.builds.reading import PACKAGE, Target, quoted

_PART_OF_THE_FRAMEWORK = re.compile(
    r"(?i)(system|mscorlib|netstandard|microsoft\.csharp|microsoft\.visualbasic|windowsbase|presentation\w+)(\.|$)"
)
# Where packages.config restores to. The same package may be in the user's cache.
_IN_PACKAGES_FOLDER = re.compile(r"(?i)packages[/\\]([\w.-]+?)\.([0-9]+\.[0-9]+[\w.-]*)[/\\](.+)")
_OWN_PROPERTIES = ("Properties", "AdditionalProperties", "SetConfiguration", "SetPlatform")


class Exports(NamedTuple):
    """What a project passes on to those that refer to it. Packages are by their names in lower case."""

    references: dict[Target, None]
    packages: dict[str, Item]
    shared: dict[str, None]


def referenced_file(evaluation: Evaluation, item: Item, target: Target) -> str | None:
    """The C# project of a `ProjectReference`, if the compiler gets it."""
    file = evaluation.reading.disk.locate(evaluation.folder, item.name)
    if item.get("OutputItemType").lower() == "analyzer":
        target.generators.append(stem_of(file))
    if item.get("ReferenceOutputAssembly").lower() == "false" or _has_alias(item, target):
        return None
    if not isfile(file):
        target.lacks(item.name if "\\" in item.name or ".." in item.name else name_of(file))
    elif not file.lower().endswith((".csproj", ".cs")):
        target.lacks(name_of(file), "is no C# project (use --reference for its library)")
    else:
        for name in filter(item.get, _OWN_PROPERTIES):
            target.note(f"the reference {quoted(name_of(file))} has {name}, which is not applied")
        return file
    return None


def add_references(
    evaluation: Evaluation, items: Items, target: Target, projects: Sequence[tuple[Item, Target, Exports]]
) -> Exports:
    properties, packages = evaluation.properties, package_items(items)
    is_desktop = properties.is_true("UseWPF") or properties.is_true("UseWindowsForms")
    frameworks = items.of("FrameworkReference")
    implied = [ASP_NET] * is_web(evaluation.sdks) + [DESKTOP] * is_desktop
    shared = implied + [item.name for item in frameworks]
    exports = Exports(
        {},
        {item.name.lower(): item for item in packages if _is_passed_on(item)},
        dict.fromkeys(implied + [item.name for item in frameworks if _is_passed_on(item)]),
    )
    target.references += [other for _, other, _ in projects]
    is_transitive = evaluation.uses_sdk and not properties.is_true("DisableTransitiveProjectReferences")
    for item, other, passed in projects:
        target.references += passed.references if is_transitive else ()
        packages += passed.packages.values()
        shared += passed.shared
        if _is_passed_on(item):
            exports.references.update({other: None} | passed.references)
            exports.packages.update(passed.packages | exports.packages)
            exports.shared.update(passed.shared)
    for item in items.of("Reference"):
        _add_library(evaluation, item, target)
    target.generators += [stem_of(full(evaluation.folder, item.name)) for item in items.of("Analyzer")]
    shared += add_packages(evaluation, target, packages)
    add_packs(evaluation.reading, target, evaluation.framework(), shared)
    return exports


def _is_passed_on(item: Item) -> bool:
    return not re.search("(?i)all|compile", item.get("PrivateAssets"))


def _has_alias(item: Item, target: Target) -> bool:
    if hidden := "global" not in re.split(r"[,\s]+", item.get("Aliases") or "global"):
        target.lacks(name_of(item.name.replace("\\", "/")), "has an alias, and is not read")
    return hidden


def _add_library(evaluation: Evaluation, item: Item, target: Target) -> None:
    if _has_alias(item, target):
        return
    name, disk = item.name.partition(",")[0].strip(), evaluation.reading.disk
    folders = [folder for folder in evaluation.properties.text("ReferencePath").split(";") if folder.strip()]
    places = [item.get("HintPath"), item.name, *(f"{folder.strip()}/{name}.dll" for folder in folders)]
    if package := _IN_PACKAGES_FOLDER.search(item.get("HintPath")):
        places.append(f"{package_folder()}/{'/'.join(package.groups())}")
    found = next(filter(isfile, (disk.locate(evaluation.folder, place) for place in places if place)), None)
    if found and not is_placeholder(found):
        target.libraries.append(found)
    elif item.get("HintPath") or not _PART_OF_THE_FRAMEWORK.match(name):
        target.lacks(name_of(name.replace("\\", "/")), kind=PACKAGE if package else "reference")
