"""The installed .NET SDK: its version and its reference packs. Nothing of it is run."""

import os
import shutil

from daverify.builds.disk import folder_of, home, isfile, join, name_of
from daverify.builds.markup import read_xml
from daverify.builds.msbuild.frameworks import CORE, Framework, major, parse_framework
from daverify.builds.reading import BuildError, Reading, Target, numbers, quoted, table
from daverify.source.discovery import absolute

BASE_FRAMEWORK, ASP_NET, DESKTOP = (
    f"Microsoft.{name}.App" for name in ("NETCore", "AspNetCore", "WindowsDesktop")
)


def package_folder() -> str:
    return os.environ.get("NUGET_PACKAGES") or home(".nuget", "packages")


def _root(reading: Reading) -> str | None:
    def find() -> str | None:
        if named := os.environ.get("DOTNET_ROOT"):
            return str(absolute(named))
        command = shutil.which("dotnet")
        return command and folder_of(os.path.realpath(command))

    return reading.once("dotnet", find)


def pinned_release(reading: Reading, folder: str) -> int | None:
    """The release of .NET that global.json ties the SDK to."""
    if not (file := reading.disk.above(folder, "global.json")):
        return None
    try:
        sdk = table(reading.json(file), "sdk")
    except BuildError as error:
        reading.errors.append(error)
        return None
    release = major(str(sdk.get("version", "")))
    return release if release >= 5 and "major" not in str(sdk.get("rollForward", "")).lower() else None


def bundled_properties(reading: Reading, folder: str) -> dict[str, str]:
    """The versions that the SDK for a project in this folder states, by their names in lower case."""
    root, release = _root(reading), pinned_release(reading, folder)
    known = {"bundlednetcoreapptargetframeworkversion": f"{release}.0"} if release else {}
    versions = (
        [v for v in reading.disk.folders(join(root, "sdk")) if release in (None, major(v))] if root else []
    )
    if root and versions:
        file = join(root, "sdk", max(versions, key=numbers), "Microsoft.NETCoreSdk.BundledVersions.props")
        with reading.doing_without():
            project = read_xml(reading, file, "Project", recorded=False) if isfile(file) else None
            for each in project.all("PropertyGroup/*") if project else ():
                if "$(" not in each.text and not each.attributes:
                    known[each.tag.lower()] = each.text.strip()
    return known


def add_packs(reading: Reading, target: Target, framework: Framework, shared: list[str]) -> None:
    """Without the pack of .NET itself, the built-in facts about .NET stand in."""
    if framework.identifier != CORE or major(framework.version) < 3:
        return
    names = [DESKTOP if name.lower().startswith(DESKTOP.lower()) else name for name in shared]
    # The desktop's pack replaces some of .NET's own assemblies, so that one comes last.
    for name in {
        each.lower(): each for each in sorted(names) if each.lower() != BASE_FRAMEWORK.lower()
    }.values():
        folders = _folders(reading, name)
        if not (newer := [each for each in folders if each >= numbers(framework.version)]):
            hint = "set DOTNET_ROOT to a .NET SDK that has it, or restore the project"
            target.note(f"the reference pack {quoted(f'{name}.Ref')} was not found ({hint})", "reference")
            continue
        target.libraries += _libraries(reading, folder := folders[min(newer)])
        if min(newer) != numbers(framework.version):
            lacking = f"the reference pack {quoted(f'{name}.Ref')} for {target.framework} was not found"
            target.note(f"{lacking}, so that for {name_of(folder)} is used", "reference")
    if folder := _folders(reading, BASE_FRAMEWORK).get(numbers(framework.version), ""):
        target.libraries += _libraries(reading, folder)


def _folders(reading: Reading, name: str) -> dict[tuple[int, ...], str]:
    """For each version of .NET, the newest patch: in the SDK, or where a restore has put it."""
    disk, root = reading.disk, _root(reading)
    homes = [join(package_folder(), f"{name}.ref".lower())]
    homes += [disk.locate(root, f"packs/{name}.Ref")] if root else []
    patches = [join(each, version) for each in homes for version in disk.folders(each)]
    return {
        numbers(parse_framework(framework).version): join(patch, "ref", framework)
        for patch in sorted(patches, key=lambda patch: numbers(name_of(patch)))
        for framework in disk.folders(join(patch, "ref"))
    }


def _libraries(reading: Reading, folder: str) -> list[str]:
    return [join(folder, name) for name in reading.disk.files(folder) if name.lower().endswith(".dll")]
