"""Solutions (`.sln`, `.slnx`, `.slnf`), and which projects of a folder are built."""

import os
import re
from collections.abc import Sequence

from daverify.builds.disk import folder_of, isfile, name_of, stem_of, suffix_of
from daverify.builds.markup import read_xml
from daverify.builds.msbuild.project import Projects
from daverify.builds.msbuild.properties import escape
from daverify.builds.reading import BuildError, Reading, Target, quoted, strings, table

_PROJECT = re.compile(
    r'^[ \t]*Project\("[^"\n]*"\) *= *"[^"\n]*" *, *"([^"\n]*)" *, *"([^"\n]*)"', re.MULTILINE
)
_MAPPING = re.compile(r"^[ \t]*(\{[\w-]+\})\.([^=\n]+)\.ActiveCfg *= *([^|\n]*)\|(.*)", re.MULTILINE)

# Each project, with the configuration and platform that the solution gives it.
_Members = dict[str, dict[str, str]]


def named(reading: Reading, file: str) -> list[Target]:
    if file.lower().endswith(".csproj"):
        return _projects(reading).chosen(file, named=True)
    members = _members(reading, file)
    return _targets(reading, list(members), {file: members})


def found(reading: Reading, files: Sequence[str]) -> list[Target]:
    """Also projects that no solution lists. A solution does not lead out of the searched folder."""
    files = [file for file in files if not reading.claim_on(file, "csharp") or not _is_unitys(reading, file)]
    solutions: dict[str, _Members] = {}
    for file in sorted(files, key=lambda file: file.count(os.sep)):
        if suffix_of(file).lower() in (".sln", ".slnx"):
            try:
                solutions[file] = _members(reading, file)
            except BuildError as error:
                reading.errors.append(error)
    projects = []
    for file in (file for file in files if file.lower().endswith(".csproj")):
        if any(name.endswith(".vstemplate") for name in reading.disk.files(folder_of(file))):
            reading.claim(folder_of(file), "csharp", "it belongs to a project template")
        else:
            projects.append(file)
    return _targets(reading, projects, solutions)


def _is_unitys(reading: Reading, file: str) -> bool:
    """Unity writes projects for editors beside its Assets folder, and does not build from them."""
    return {"Assets", "ProjectSettings"} <= set(reading.disk.folders(folder_of(file))) or (
        f"{os.sep}Library{os.sep}" in file
    )


def _projects(reading: Reading) -> Projects:
    return reading.once(Projects, lambda: Projects(reading))


def _targets(reading: Reading, files: list[str], solutions: dict[str, _Members]) -> list[Target]:
    projects, targets = _projects(reading), list[Target]()
    for solution, members in solutions.items():
        own = {"SolutionDir": folder_of(solution) + os.sep, "SolutionName": stem_of(solution)}
        for file, settings in members.items():
            if file not in projects.settings:
                projects.settings[file] = {name: escape(value) for name, value in (own | settings).items()}
    for file in files:
        with reading.attempt(file, "csharp"):
            targets += projects.chosen(file)
    return targets


def _members(reading: Reading, solution: str) -> _Members:
    folder, kind = folder_of(solution), suffix_of(solution).lower()
    if kind == ".slnf":
        chosen = table(reading.json(solution), "solution")
        whole = reading.disk.locate(folder, str(chosen.get("path", "")))
        if suffix_of(whole).lower() not in (".sln", ".slnx"):
            raise BuildError(solution, "the filter names no solution")
        wanted = {reading.disk.locate(folder_of(whole), path) for path in strings(chosen.get("projects"))}
        return {file: settings for file, settings in _members(reading, whole).items() if file in wanted}
    if kind == ".slnx":
        root = read_xml(reading, solution, "Solution")
        listed: _Members = {each.get("Path"): {} for each in root.descendants() if each.tag == "Project"}
    else:
        listed = _classic_members(reading, solution)
    members: _Members = {}
    for written, settings in listed.items():
        file = reading.disk.locate(folder, written)
        if not written.lower().endswith(".csproj"):
            if re.search(r"(?i)\.(vb|fs)proj$", written):
                reading.notes.append((solution, f"{quoted(name_of(file))} is no C# project", "reference"))
        elif isfile(file):
            members[file] = settings
        else:
            reading.notes.append((solution, f"the project {quoted(written)} was not found", "reference"))
    return members


def _classic_members(reading: Reading, solution: str) -> _Members:
    text = reading.text(solution)
    if "Microsoft Visual Studio Solution File" not in text:
        raise BuildError(solution, "not a solution: it lacks Visual Studio's header")
    mappings = _MAPPING.findall(text)
    offered = [name for _, name, _, _ in mappings]
    # MSBuild's choice: Debug, then Mixed Platforms or Any CPU, and otherwise the first.
    default = min(
        offered,
        key=lambda name: (
            not name.startswith("Debug|"),
            "|Mixed Platforms" not in name,
            "|Any CPU" not in name,
        ),
        default="",
    )
    settings = {
        identity.upper(): {
            "Configuration": configuration,
            "Platform": platform.strip().replace("Any CPU", "AnyCPU"),
        }
        for identity, name, configuration, platform in mappings
        if name == default
    }
    return {path: settings.get(identity.upper(), {}) for path, identity in _PROJECT.findall(text)}
