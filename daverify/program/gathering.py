"""From paths, which may name files, folders and projects, to the files of one program."""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.proof.results import FileError
from daverify.source.discovery import SourceFile, absolute, default_root, find_sources


class Gathered(NamedTuple):
    """`symbols` are those of the projects, and `remarks` say what could not be read of them."""

    files: list[SourceFile]
    errors: list[FileError]
    symbols: set[str]
    remarks: list[str]


def gather(paths: Sequence[str], root: str | None, exclude: Sequence[str]) -> Gathered:
    found, sources = Gathered([], [], set(), []), list[str]()
    for path in paths:
        sources += _project_sources(path, found) if path.lower().endswith(".csproj") else [path]
    start = absolute(root) if root else default_root([*paths, *sources])
    files, unreadable = find_sources(sources, start, exclude)
    found.files.extend(files)
    found.errors.extend(FileError(shown, 1, 1, message) for shown, message in unreadable)
    return found


def _project_sources(path: str, found: Gathered) -> list[str]:
    from daverify.builds.project import ProjectError, read_project

    try:
        project = read_project(path)
    except ProjectError as error:
        found.errors.append(FileError(path, error.line, error.column, error.message))
        return []
    found.symbols.update(project.symbols)
    found.remarks.extend(f"{path}: note: {remark}" for remark in project.remarks)
    return project.sources
