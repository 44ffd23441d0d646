"""What a run proves, and what it leaves out."""

from pathlib import Path
from typing import NamedTuple

from daverify.builds.kinds import kind_of_named
from daverify.ir.warnings import WarningLevels
from daverify.source.discovery import SourceFile

TEMPLATE = "it belongs to a project template"
CONTENT = "a project has it only as content"


class Unproved(NamedTuple):
    """A configuration that was not asked for, and differs from the compilation in its symbols alone."""

    configuration: str
    symbols: frozenset[str]


class Compilation(NamedTuple):
    """One call of a compiler. `name` is unique in a run, holds no absolute path, and is "" without a build.

    `file` is the build file as shown to the user. `label` is the path from the root that gives this
    compilation again: see `path_of`. `implied` is source that the build generates, such as global usings.
    `references` names other compilations, all that this one sees. One that is not `proved` is only there for
    its declarations, and so are the files in `context`: they are compiled with `sources`, but were not asked
    for. The label of a file that is not proved may start with `../`.
    """

    name: str
    language: str
    sources: tuple[SourceFile, ...]
    file: str | None = None
    label: str | None = None
    framework: str | None = None
    assembly: str = ""
    symbols: tuple[str, ...] = ()
    language_version: str | None = None
    implied: str = ""
    references: tuple[str, ...] = ()
    libraries: tuple[str, ...] = ()
    generators: tuple[str, ...] = ()
    lombok: tuple[tuple[str, str], ...] = ()
    proved: bool = True
    context: tuple[SourceFile, ...] = ()
    checks_overflow: bool = False
    # The part of `symbols` that the build itself defines.
    build_symbols: tuple[str, ...] = ()
    # MSBuild's. `properties` are those that the user gave, as `-p` takes them.
    configuration: str | None = None
    properties: str = ""
    unproved: tuple[Unproved, ...] = ()
    warnings: WarningLevels = ()


class LeftOut(NamedTuple):
    """`kind` is "file", "code", "framework", "configuration", "reference", "setting" or "pdb".

    `lines` are ranges. A reference `is_restorable` if the build's own tool would download it.
    """

    file: str
    reason: str
    kind: str
    lines: tuple[tuple[int, int], ...] = ()
    is_restorable: bool = False


def unproved_reason(configuration: str, difference: str) -> str:
    return f"the configuration {configuration} is not proved, and {difference} (use --configuration)"


class Problem(NamedTuple):
    """A source or a build file that cannot be read."""

    file: str
    line: int
    column: int
    message: str


class Request(NamedTuple):
    """The user's paths and options. `symbols`, `references` and the two after them apply to every build."""

    paths: tuple[str, ...]
    root: str | None = None
    exclude: tuple[str, ...] = ()
    symbols: tuple[str, ...] = ()
    references: tuple[str, ...] = ()
    language_version: str | None = None
    encoding: str | None = None
    framework: str | None = None
    builds: bool = True
    # Of standard input. None leaves it to the text.
    language: str | None = None
    # Whether a folder gives its assemblies, and not its sources.
    compiled: bool = False
    # For MSBuild: a name or "all", and global properties.
    configuration: str | None = None
    properties: tuple[tuple[str, str], ...] = ()


class Plan(NamedTuple):
    """`build_files` are all the files that were read apart from sources, so that an archive can hold them."""

    root: str
    compilations: list[Compilation]
    left_out: list[LeftOut]
    problems: list[Problem]
    build_files: list[str]
    options_file: str | None = None


class RequestError(ValueError):
    """An option's value does not fit. The message says why."""


def path_of(label: str, root: str) -> str:
    """The path that makes `plan`, with this root and the same framework, give a compilation again."""
    return ("" if kind_of_named(label) or label.lower().endswith(".cs") else "@") + str(Path(root, label))
