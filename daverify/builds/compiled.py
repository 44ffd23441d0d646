"""Assemblies to prove. Those of one folder are a compilation, whose libraries are what they refer to."""

import hashlib
import os
import stat
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from daverify.builds.libraries import given_libraries
from daverify.builds.model import Compilation, LeftOut, Plan, Problem, Request
from daverify.formats.assembly.metadata import Metadata
from daverify.formats.assembly.pdb import pdb_of
from daverify.formats.containers import read_all
from daverify.formats.library import LibraryError, NativeLibraryError, check_structure, reading
from daverify.source.discovery import SourceFile, Unreadable, absolute, files_below, is_excluded, label_of
from daverify.source.languages import is_assembly

MOST_ASSEMBLY_BYTES = 128 * 2**20
_MOST_NAMED = 3
# A tag of ResolutionScope.
_IN_ASSEMBLY = 2


def of_assemblies(request: Request, root: Path) -> Plan:
    """Each of the paths is an assembly or a folder. Raises `RequestError`."""
    found = Plan(str(root), [], [], [], [])
    given = _by_name(given_libraries(request.references)["csharp"])
    folders: dict[str, list[SourceFile]] = {}
    firsts: dict[str, str] = {}
    for shown, is_named in _candidates(request, found):
        try:
            file = _read(shown, root)
        except LibraryError as error:
            if isinstance(error, NativeLibraryError) and not is_named:
                found.left_out.append(LeftOut(shown, error.message, "file"))
            else:
                found.problems.append(Problem(shown, 1, 1, error.message))
            continue
        if isinstance(file, LeftOut):
            found.left_out.append(file)
        elif (first := firsts.setdefault(file.sha256, shown)) != shown and not is_named:
            found.left_out.append(LeftOut(shown, f"it is a copy of {first}", "file"))
        else:
            folders.setdefault(file.label.rpartition("/")[0], []).append(file)
            try:
                pdb_of(file.data, shown)
            except LibraryError as error:
                found.left_out.append(LeftOut(shown, f"no source lines are shown: {error.message}", "pdb"))
    for name, files in sorted(folders.items()):
        files.sort(key=lambda file: file.label)
        libraries = _referred(files, given)
        found.compilations.append(
            Compilation(name, "cil", tuple(files), libraries=tuple(sorted(libraries.values())))
        )
        for file in files:
            if absent := sorted(
                each for each in _references(file.data, False) if each.lower() not in libraries
            ):
                more = f" and {len(absent) - _MOST_NAMED} more" if absent[_MOST_NAMED:] else ""
                reason = f"calls into {', '.join(absent[:_MOST_NAMED])}{more} are not followed"
                found.left_out.append(
                    LeftOut(file.shown, f"{reason}: name their folder with --reference", "reference")
                )
    return found


def _candidates(request: Request, found: Plan) -> Iterator[tuple[str, bool]]:
    """Each file once, and whether the user has named it."""
    unreadable: list[Unreadable] = []
    seen: set[str] = set()
    for path in sorted(request.paths, key=os.path.isdir):
        is_named = not Path(path).is_dir()
        below = [] if is_named else filter(is_assembly, files_below(path, request.exclude, unreadable))
        for shown in [path] if is_named else sorted(below):
            if is_excluded(shown, request.exclude):
                found.left_out.append(LeftOut(shown, "it matches --exclude", "file"))
            elif (real := os.path.realpath(shown)) not in seen:
                seen.add(real)
                yield shown, is_named
    found.problems.extend(Problem(shown, 1, 1, message) for shown, message in unreadable)


def _read(shown: str, root: Path) -> SourceFile | LeftOut:
    """Raises `LibraryError`."""
    if not absolute(shown).is_relative_to(root):
        raise LibraryError(shown, "the file is outside --root")
    with reading(shown):
        if not stat.S_ISREG((status := Path(shown).stat()).st_mode):
            raise LibraryError(shown, "it is not a regular file")
        if status.st_size > MOST_ASSEMBLY_BYTES:
            raise LibraryError(shown, f"it is larger than the limit of {MOST_ASSEMBLY_BYTES >> 20} MiB")
        check_structure(shown)
        if Metadata(data := read_all(shown)).is_reference:
            return LeftOut(shown, "it is a reference assembly, whose methods have no real code", "file")
    return SourceFile(shown, label_of(shown, root), "cil", data, hashlib.sha256(data).hexdigest())


def _by_name(paths: Iterable[str]) -> dict[str, str]:
    """The runtime finds an assembly by the name of its file. The first of a name counts."""
    return {Path(path).stem.lower(): path for path in reversed(list(paths))}


def _referred(files: list[SourceFile], given: Mapping[str, str]) -> dict[str, str]:
    """The path of each assembly that the files lead to, by its name in small letters."""
    beside: list[str] = []
    with suppress(OSError):
        beside = sorted(str(path) for path in absolute(files[0].shown).parent.iterdir() if path.is_file())
    available = _by_name([*given.values(), *filter(is_assembly, beside)])
    reached, due = dict[str, str](), [name for file in files for name in _references(file.data)]
    while due:
        if (name := due.pop().lower()) in available and name not in reached:
            reached[name] = path = available[name]
            with suppress(LibraryError), reading(path):  # Whoever opens it says what is wrong with it.
                due += _references(read_all(path, MOST_ASSEMBLY_BYTES))
    return reached


def _references(data: bytes, with_forwarded: bool = True) -> set[str]:
    """The assemblies whose types it uses, and those to which it only forwards some."""
    try:
        with reading(""):
            metadata = Metadata(data)
            used = {scope >> 2 for scope, *_ in metadata.table("TypeRef") if scope & 3 == _IN_ASSEMBLY}
            return set(
                map(
                    metadata.reference,
                    range(1, metadata.count("AssemblyRef") + 1) if with_forwarded else used,
                )
            )
    except LibraryError:
        return set()
