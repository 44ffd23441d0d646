"""Which projects of a solution or a folder are built, and which are only templates or content."""

import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from daverify.builds.disk import WildcardError, folder_of, full, is_inside, join, suffix_of, upwards
from daverify.builds.model import CONTENT, TEMPLATE
from daverify.builds.msbuild.items import Items
from daverify.builds.msbuild.project import Projects
from daverify.builds.msbuild.sdks import RAZOR_SDKS
from daverify.builds.msbuild.solution_files import Member, members_of
from daverify.builds.reading import BuildError, Reading, Target


def named(reading: Reading, file: str) -> list[Target]:
    if file.lower().endswith(".csproj"):
        return _projects(reading).chosen(file, named=True)
    _enter(reading, members := members_of(reading, file))
    return projects_of(reading, list(members))


def found(reading: Reading, files: Sequence[str]) -> list[Target]:
    """Also projects that no solution lists. A solution does not lead out of the searched folder."""
    files = [file for file in files if not _is_unitys(reading, file)]
    files.sort(key=lambda file: file.count(os.sep))
    # A repository that is itself a template has a solution that builds. One that holds templates has not.
    held = reading.templates - reading.searched
    for file in files:
        if suffix_of(file).lower() in (".sln", ".slnx") and held.isdisjoint(upwards(file)):
            try:
                _enter(reading, members_of(reading, file))
            except BuildError as error:
                reading.errors.append(error)
    built: dict[str, list[str]] = {}
    for file in (file for file in files if file.lower().endswith(".csproj")):
        if reason := _why_not_built(reading, file, built):
            if folder_of(file) not in built:
                reading.claim(folder_of(file), "csharp", reason)
        else:
            built.setdefault(folder_of(file), []).append(file)
    return projects_of(reading, sorted(file for projects in built.values() for file in projects))


def projects_of(reading: Reading, files: Sequence[str]) -> list[Target]:
    targets = []
    for file in files:
        with reading.attempt(file, "csharp"):
            targets += _projects(reading).chosen(file)
    return targets


def _is_unitys(reading: Reading, file: str) -> bool:
    """Unity writes projects for editors beside its Assets folder, and does not build from them."""
    is_beside = {"Assets", "ProjectSettings"} <= set(reading.disk.folders(folder_of(file)))
    return bool(reading.claim_on(file, "csharp")) and (is_beside or f"{os.sep}Library{os.sep}" in file)


def _projects(reading: Reading) -> Projects:
    return reading.once(Projects, lambda: Projects(reading))


def _enter(reading: Reading, members: dict[str, Member]) -> None:
    for file, member in members.items():
        _projects(reading).members.setdefault(file, member)


def _why_not_built(reading: Reading, file: str, built: dict[str, list[str]]) -> str | None:
    """`built` has the projects further up, by their folders."""
    folder = folder_of(file)
    if any(name.endswith(".vstemplate") for name in reading.disk.files(folder)):
        return TEMPLATE
    member = _projects(reading).members.get(file)
    if not member and not reading.templates.isdisjoint(upwards(folder)):
        return TEMPLATE
    for outer in (each for above in upwards(folder_of(folder)) for each in built.get(above, ())):
        content = reading.once(("content", outer), partial(_content, reading, outer))
        # A solution that is content too says nothing.
        if not content.isdisjoint(upwards(folder)) or not content.isdisjoint(_own_files(reading, file)):
            solution = member.solution if member else file
            if is_inside(solution, folder_of(outer)) and folder_of(solution) != folder_of(outer):
                return CONTENT
    return None


def _own_files(reading: Reading, project: str) -> list[str]:
    return [project, *reading.disk.below(folder_of(project), ".cs")[:1]]


def _content(reading: Reading, project: str) -> set[str]:
    """The files and folders that a project copies, packs or embeds."""
    with suppress(BuildError, WildcardError):  # It is reported when the project is proved.
        evaluation = _projects(reading).any_evaluation(project)
        items, top = Items(evaluation), evaluation.folder
        files = {
            full(top, item.name)
            for kind in ("Content", "None", "EmbeddedResource")
            for item in items.of(kind)
        }
        return files | ({join(top, "wwwroot")} if RAZOR_SDKS.intersection(evaluation.sdks) else set())
    return set()
