"""Which projects of a solution or a folder are built, and which are only templates or content."""

import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from daverify.builds.disk import WildcardError, folder_of, join, suffix_of, upwards
from daverify.builds.model import CONTENT, TEMPLATE
from daverify.builds.msbuild.items import Items
from daverify.builds.msbuild.project import Projects
from daverify.builds.msbuild.sdks import RAZOR_SDKS
from daverify.builds.msbuild.solution_files import members_of
from daverify.builds.reading import BuildError, Reading, Target


def named(reading: Reading, file: str) -> list[Target]:
    if file.lower().endswith(".csproj"):
        return _projects(reading).chosen(file, named=True)
    _projects(reading).enter(members := members_of(reading, file))
    return projects_of(reading, list(members))


def found(reading: Reading, files: Sequence[str]) -> list[Target]:
    """Also projects that no solution lists. A solution does not lead out of the searched folder."""
    files = [file for file in files if not _is_unitys(reading, file)]
    # A repository that is itself a template has a solution that builds. One that holds templates has not.
    held = reading.templates - reading.searched
    built: dict[str, list[str]] = {}
    for file in sorted(files, key=lambda file: (file.count(os.sep), file.lower().endswith(".csproj"))):
        if file.lower().endswith(".csproj"):
            if not (reason := _why_not_built(reading, file, built)):
                built.setdefault(folder_of(file), []).append(file)
            elif folder_of(file) not in built:
                reading.claim(folder_of(file), "csharp", reason)
        elif suffix_of(file).lower() != ".slnf" and held.isdisjoint(upwards(file)):
            try:
                if not _is_content(reading, file, built):
                    _projects(reading).enter(members_of(reading, file))
            except BuildError as error:
                reading.errors.append(error)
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


def _why_not_built(reading: Reading, file: str, built: dict[str, list[str]]) -> str | None:
    """`built` has the projects further up, by their folders."""
    if any(name.endswith(".vstemplate") for name in reading.disk.files(folder_of(file))):
        return TEMPLATE
    if file in _projects(reading).members:
        return None
    if not reading.templates.isdisjoint(upwards(file)):
        return TEMPLATE
    return CONTENT if _is_content(reading, file, built) else None


def _is_content(reading: Reading, file: str, built: dict[str, list[str]]) -> bool:
    """A wildcard leaves build files out by default, so one source stands for its project."""
    for outer in (each for above in upwards(folder_of(folder_of(file))) for each in built.get(above, ())):
        content = reading.once(("content", outer), partial(_content, reading, outer))
        if content and not content.isdisjoint(
            [*upwards(file), *reading.disk.below(folder_of(file), ".cs")[:1]]
        ):
            return True
    return False


def _content(reading: Reading, project: str) -> set[str]:
    """The files and folders that a project copies, packs or embeds."""
    with suppress(BuildError, WildcardError):  # It is reported when the project is proved.
        evaluation = _projects(reading).any_evaluation(project)
        served = [join(evaluation.folder, "wwwroot")] if RAZOR_SDKS.intersection(evaluation.sdks) else []
        return Items(evaluation).content().union(served)
    return set()
