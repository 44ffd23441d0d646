"""The files that give a plan again in another place: all that it read, and stand-ins for what it probed."""

import os
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from daverify.builds.disk import Disk, recording_probes
from daverify.builds.kinds import kind_of
from daverify.builds.libraries import given_libraries
from daverify.builds.model import Plan, Request
from daverify.builds.plan import plan as make_plan
from daverify.formats.library import JDK_PARTS
from daverify.source.discovery import SourceFile, absolute, is_excluded, label_of
from daverify.source.languages import is_assembly, language_of
from daverify.source.text import Source

SOURCES, REFERENCES = "sources", "references"
# Keeps a folder that would be empty.
_KEEP = ".keep"
# A file that lies deeper beside the root is one of an installed tool.
_MOST_PROBED_DEPTH = 3


class Extent(NamedTuple):
    """What is packed beyond the least. Unless it `is_sealed`, its check uses the reviewer's own libraries."""

    hidden_files: bool = False
    outside_libraries: bool = False
    is_sealed: bool = True


# To be tried in turn. The last is for libraries that cannot serve all compilations at once.
EXTENTS = (Extent(), Extent(True), Extent(True, True), Extent(True, is_sealed=False))


@dataclass
class Packed:
    """`files` are by their names in the archive. `options` make `check --source` find the same program.

    `absent` names what was read and is not among the files. `empty` and `rewritten` are not as they were.
    """

    files: dict[str, bytes] = field(default_factory=dict)
    options: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    empty: list[str] = field(default_factory=list)
    rewritten: list[str] = field(default_factory=list)


def sources_of(plan: Plan) -> dict[str, SourceFile]:
    return {file.label: file for one in plan.compilations for file in (*one.sources, *one.context)}


def with_whole_build(request: Request, plan: Plan, probed: Set[str]) -> tuple[Plan, Set[str]]:
    """The plan from a root that holds the projects that it refers to, and the files that they import."""
    root = Path(plan.root)
    needed = [absolute(root / label).parent for label in sources_of(plan)]
    libraries = {absolute(path) for one in plan.compilations for path in one.libraries}
    needed += [path.parent for path in map(absolute, plan.build_files) if _depth_beside(path, root)]
    asked = [path for path in map(absolute, probed) if path.is_file() and path not in libraries]
    needed += [path.parent for path in asked if 0 < _depth_beside(path, root) <= _MOST_PROBED_DEPTH]
    wider = os.path.commonpath([root, *needed])
    if request.root or wider == plan.root:
        return plan, probed
    with recording_probes() as again:
        widened = make_plan(request._replace(root=wider))
    return widened._replace(build_files=plan.build_files, options_file=plan.options_file), again


def _depth_beside(path: Path, root: Path) -> int:
    """How far a file lies below the folder that it shares with the root.

    0 for the settings and caches of a user or a machine, which are no part of a project and may hold secrets.
    """
    shared = next((folder for folder in (root, *root.parents) if path.is_relative_to(folder)), None)
    if shared is None or Path.home().is_relative_to(shared):
        return 0
    names = path.relative_to(shared).parts
    return 0 if any(name.startswith(".") and name != ".mvn" for name in names[:-1]) else len(names)


def pack(request: Request, plan: Plan, probed: Set[str], extent: Extent) -> Packed:
    """Raises `OSError`."""
    with_outside = extent.outside_libraries
    root, packed = Path(plan.root), Packed()
    packed.options += [word for path in _asked(request, root) for word in ("--only", path)]
    packed.options += [f"--exclude={pattern}" for pattern in request.exclude]
    for label, file in sources_of(plan).items():
        if label.startswith("../"):
            packed.absent.append(label)
        else:
            packed.files[f"{SOURCES}/{label}"] = file.data

    libraries = list(dict.fromkeys(absolute(path) for one in plan.compilations for path in one.libraries))
    given = {absolute(name): _given(name) for name in request.references}
    unnamed = [path for path in libraries if not any(path in each for each in given.values())]
    outside = [path for path in unnamed if with_outside and not path.is_relative_to(root)]
    given |= {path: [path] for path in outside if path.is_dir()}
    for number, (top, held) in enumerate(given.items(), 1):
        if files := [file for path in held if path in libraries for file in _files_of(path, with_outside)]:
            place = f"{REFERENCES}/{number}/{top.name}"
            packed.files |= {
                Path(place, each.relative_to(top)).as_posix(): each.read_bytes() for each in files
            }
            packed.options += ["--reference", place]
        elif top in libraries:
            packed.absent.append(top.name)

    # An SDK has hundreds, too many for a command line. The numbers keep their order in one folder.
    for number, path in enumerate(singles := [path for path in outside if path.is_file()], 1):
        packed.files[f"{REFERENCES}/outside/{number:04}/{path.name}"] = path.read_bytes()
    packed.options += ["--reference", f"{REFERENCES}/outside"] * bool(singles)

    for path in [*map(absolute, plan.build_files), *[each for each in unnamed if each not in outside]]:
        if not (path.is_relative_to(root) and path.exists()):
            packed.absent.append(_name_of_absent(path))
            continue
        for each in _files_of(path, with_outside):
            packed.files.setdefault(f"{SOURCES}/{label_of(each, root)}", each.read_bytes())
    for written in request.paths:
        if written.startswith("@") and (name := f"{SOURCES}/{label_of(written[1:], root)}") in packed.files:
            _make_relative(packed, name, root)
    _add_stand_ins(
        packed, sorted(set(map(absolute, probed)) - given.keys()), request, root, extent.hidden_files
    )
    if extent.is_sealed and (plan.build_files or unnamed):
        packed.options.append("--self-contained")
    if plan.options_file:  # Its options are among the others, and its paths may have moved.
        packed.options.append("--no-toml")
    packed.absent = sorted(set(packed.absent))
    return packed


def _name_of_absent(path: Path) -> str:
    """A reference pack of .NET has hundreds of assemblies, and is named once, with its version."""
    match path.parts:
        case (*_, pack, version, "ref", _, _) if pack.lower().endswith(".app.ref"):
            return f"{pack} {version}"
    return path.name


def _asked(request: Request, root: Path) -> list[str]:
    """The user's paths from the root. None are needed if the packed sources are all that was asked for."""
    asked = []
    for written in request.paths:
        is_list = written.startswith("@") and not Path(written).exists()
        if not (request.compiled if Path(written).is_dir() else is_assembly(written)):
            asked.append("@" * is_list + label_of(written[is_list:], root))
    if asked == ["."] or all(language_of(path) or Path(path).name == "-" for path in asked):
        return []
    return [f"./{path}" if path.startswith("-") else path for path in asked if Path(path).name != "-"]


def _given(reference: str) -> list[Path]:
    return [absolute(path) for paths in given_libraries([reference]).values() for path in paths]


def _files_of(path: Path, with_jdk: bool) -> Iterator[Path]:
    """A file itself, or what is read of a folder of classes or of a JDK."""
    parts = [path / part for part in JDK_PARTS if (path / part).is_file()]
    if not path.is_dir():
        yield path
    elif parts:
        yield from parts if with_jdk else ()
    else:
        yield from map(Path, Disk().below(str(path), ".class"))


def _make_relative(packed: Packed, name: str, root: Path) -> None:
    """A build tool writes absolute paths into an argument file, and those would lead out of a copy."""
    text = before = Source(name, packed.files[name]).text
    for prefix in {f"{root}{os.sep}", f"{root.as_posix()}/", f"{root}{os.sep}".replace("\\", "\\\\")}:
        text = text.replace(prefix, "")
    if text != before:
        packed.files[name] = text.encode()
        packed.rewritten.append(name)


def _add_stand_ins(
    packed: Packed, probed: Iterable[Path], request: Request, root: Path, with_hidden: bool
) -> None:
    """Only that such a file exists has counted. What it holds may be large or secret, and stays out."""
    folders = []
    for path in probed:
        name = f"{SOURCES}/{label_of(path, root)}"
        is_wanted = with_hidden or "/." not in name
        if not (path.is_relative_to(root) and is_wanted) or name in packed.files or path == root:
            continue
        if path.is_dir():
            folders.append(name)
        elif kind_of(str(path)):  # A search of the folder would read it.
            packed.files[name] = path.read_bytes()
        elif not (language_of(name) and is_excluded(label_of(path, root), request.exclude)):
            packed.files[name] = b""
            packed.empty.append(name)
    held = {str(folder.as_posix()) for name in packed.files for folder in Path(name).parents}
    for name in sorted(folders, reverse=True):
        if name not in held:
            packed.files[f"{name}/{_KEEP}"] = b""
            held |= {folder.as_posix() for folder in Path(name).parents}
