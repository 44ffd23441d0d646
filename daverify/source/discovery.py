"""Finds and reads the source files of a call, and names each by its path from the root."""

# A large repository has too many paths for pathlib.
# ruff: noqa: PTH100, PTH116, PTH123, PTH206
import hashlib
import os
import re
import stat
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from daverify.source.languages import is_razor, language_of
from daverify.source.limits import MOST_FILE_BYTES
from daverify.source.text import Source

_BUILD_FOLDERS = {"bin", "obj"}


class SourceFile(NamedTuple):
    """`shown` is the path as the user wrote it. `label` is the one in certificates, and is never absolute."""

    shown: str
    label: str
    language: str
    data: bytes
    sha256: str
    # Of a file without a mark, where the user or the build names one.
    encoding: str | None = None
    preamble: str = ""

    def source(self, path: str | None = None) -> Source:
        return Source(path or self.label, self.data, self.encoding, self.preamble)


class Unreadable(NamedTuple):
    shown: str
    message: str


def absolute(path: str | Path) -> Path:
    """Keeps links as they are, so that a linked file has the name that the user knows it by."""
    return Path(os.path.abspath(path))


def default_root(paths: Sequence[str]) -> Path:
    """The current folder if it holds every path, and otherwise the deepest folder that does."""
    here = Path.cwd()
    folders = [path if path.is_dir() else path.parent for path in map(absolute, paths)]
    if here != here.parent and all(folder.is_relative_to(here) for folder in folders):
        return here
    return Path(os.path.commonpath(folders))


def label_of(path: str | Path, root: str | Path) -> str:
    """The path from the root, with `/`, in text that can be printed."""
    path, start = os.path.abspath(path), f"{root}{os.sep}"
    try:
        relative = path[len(start) :] if path.startswith(start) else os.path.relpath(path, root)
    except ValueError:  # On another drive.
        relative = os.path.splitdrive(path)[1].lstrip(os.sep)
    return os.fsencode(relative.replace(os.sep, "/")).decode(errors="backslashreplace")


def read_source(shown: str, root: Path, *, may_lie_outside: bool = False) -> SourceFile | Unreadable:
    try:
        data, language, label = read_bytes(shown), language_of(shown), label_of(shown, root)
    except OSError as error:
        return Unreadable(shown, f"cannot read the file: {error.strerror or error}")
    except ValueError:
        return Unreadable(shown, "cannot read the file: this system cannot have such a name")
    if language is None:
        return Unreadable(shown, "not a .cs or .java file")
    if (
        not may_lie_outside
        and (label.startswith("../") or os.name == "nt")
        and not absolute(shown).is_relative_to(root)
    ):
        return Unreadable(shown, "the file is outside --root")
    return SourceFile(shown, label, language, data, hashlib.sha256(data).hexdigest())


def find_sources(
    paths: Sequence[str], root: Path, exclude: Sequence[str] = ()
) -> tuple[list[SourceFile], list[Unreadable]]:
    """The files in label order, each once, and whatever could not be read."""
    files: list[SourceFile] = []
    problems: list[Unreadable] = []
    seen: set[str] = set()
    for shown in [file for path in paths for file in walk(path, exclude, problems)]:
        if (real := os.path.realpath(shown)) in seen or is_excluded(shown, exclude):
            continue
        seen.add(real)
        if isinstance(file := read_source(shown, root), SourceFile):
            files.append(file)
        else:
            problems.append(file)
    return sorted(files, key=lambda file: file.label), problems


def read_bytes(path: str) -> bytes:
    status = os.stat(path)
    if not stat.S_ISREG(status.st_mode):
        raise OSError("it is not a regular file")
    if status.st_size > MOST_FILE_BYTES:
        raise OSError(f"it is larger than the limit of {MOST_FILE_BYTES >> 20} MiB")
    with open(path, "rb", buffering=0) as file:
        return file.read()


def is_excluded(path: str, patterns: Sequence[str]) -> bool:
    """A pattern matches any run of whole names in the path."""
    if not patterns:
        return False
    text = f"/{Path(path).as_posix()}/"
    return any(
        fnmatchcase(text, f"*/{Path(pattern).as_posix().replace('**/', '').strip('/')}/*")
        for pattern in patterns
    )


def is_output(path: str, start: str) -> bool:
    """Whether the file is in a `bin` or `obj` below `start`. A Java package of that name is no output."""
    names = _BUILD_FOLDERS.intersection(path[len(start) :].split(os.sep)[:-1])
    if not names or language_of(path) != "java":
        return bool(names)
    try:
        package = re.search(rb"\bpackage\s+([^;\n]*);", read_bytes(path).replace(b"\0", b""))
    except OSError:
        return False
    return not package or not names <= set(re.findall(r"\w+", package[1].decode("latin-1")))


def walk(start: str, exclude: Sequence[str], problems: list[Unreadable]) -> Iterator[str]:
    """The sources in a folder that a compiler takes as they are, whatever its build files say."""
    if not Path(start).is_dir():
        yield start
        return
    top = "" if Path(start) == Path() else str(Path(start))
    for path in files_below(start, exclude, problems):
        if language_of(path) and not is_razor(path) and not is_output(path, top):
            yield path


def files_below(
    start: str, exclude: Sequence[str], problems: list[Unreadable], skipped: list[str] | None = None
) -> Iterator[str]:
    """Every file, also behind links. Hidden names and excluded folders go to `skipped`."""
    # Links come last, so that a file which can be reached both ways gets its real name.
    folders, linked = [(str(Path(start)), os.path.realpath(start))], list[tuple[str, str]]()
    visited: set[str] = set()
    while folders or linked:
        folder, real = (folders or linked).pop()
        if real in visited:
            continue
        visited.add(real)
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: (entry.is_symlink(), entry.name))
        except OSError as error:
            problems.append(Unreadable(folder, f"cannot read the folder: {error.strerror}"))
            continue
        for entry in entries:
            path, inner = entry.name if folder == "." else entry.path, is_folder(entry)
            if entry.name.startswith(".") or (inner and is_excluded(path, exclude)):
                if skipped is not None:
                    skipped.append(path)
            elif inner and (entry.is_symlink() or os.name == "nt"):  # A junction is no link to Python.
                (linked if entry.is_symlink() else folders).append((path, os.path.realpath(path)))
            elif inner:
                folders.append((path, f"{real.rstrip(os.sep)}{os.sep}{entry.name}"))
            else:
                yield path


def is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # A link to itself.
        return False
