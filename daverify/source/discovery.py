"""Finds and reads the source files of a call, and names each by its path from the root."""

import hashlib
import os
import stat
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from daverify.source.languages import language_of
from daverify.source.limits import MOST_FILE_BYTES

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


class Unreadable(NamedTuple):
    shown: str
    message: str


def absolute(path: str | Path) -> Path:
    """Keeps links as they are, so that a linked file has the name that the user knows it by."""
    return Path(os.path.abspath(path))  # noqa: PTH100


def default_root(paths: Sequence[str]) -> Path:
    """The current folder if it holds every path, and otherwise the deepest folder that does."""
    here = Path.cwd()
    folders = [path if path.is_dir() else path.parent for path in map(absolute, paths)]
    if here != here.parent and all(folder.is_relative_to(here) for folder in folders):
        return here
    return Path(os.path.commonpath(folders))


def find_sources(
    paths: Sequence[str], root: Path, exclude: Sequence[str] = ()
) -> tuple[list[SourceFile], list[Unreadable]]:
    """The files in label order, each once, and whatever could not be read."""
    files: list[SourceFile] = []
    problems: list[Unreadable] = []
    seen: set[str] = set()
    for shown in [file for path in paths for file in walk(path, exclude, problems)]:
        if (real := os.path.realpath(shown)) in seen or _excluded(shown, exclude):
            continue
        seen.add(real)
        try:
            data, language = read_bytes(shown), language_of(shown)
            if language is None:
                problems.append(Unreadable(shown, "not a .cs or .java file"))
            elif not absolute(shown).is_relative_to(root):
                problems.append(Unreadable(shown, "the file is outside --root"))
            else:
                label = os.fsencode(absolute(shown).relative_to(root).as_posix()).decode(
                    errors="backslashreplace"
                )
                files.append(SourceFile(shown, label, language, data, hashlib.sha256(data).hexdigest()))
        except OSError as error:
            problems.append(Unreadable(shown, f"cannot read the file: {error.strerror or error}"))
    return sorted(files, key=lambda file: file.label), problems


def read_bytes(path: str) -> bytes:
    status = Path(path).stat()
    if not stat.S_ISREG(status.st_mode):
        raise OSError("it is not a regular file")
    if status.st_size > MOST_FILE_BYTES:
        raise OSError(f"it is larger than the limit of {MOST_FILE_BYTES >> 20} MiB")
    return Path(path).read_bytes()


def _excluded(path: str, patterns: Sequence[str]) -> bool:
    """A pattern matches any run of whole names in the path."""
    if not patterns:
        return False
    text = f"/{Path(path).as_posix()}/"
    return any(
        fnmatchcase(text, f"*/{Path(pattern).as_posix().replace('**/', '').strip('/')}/*")
        for pattern in patterns
    )


def walk(start: str, exclude: Sequence[str], problems: list[Unreadable]) -> Iterator[str]:
    if not Path(start).is_dir():
        yield start
        return
    # Links come last, so that a file which can be reached both ways gets its real name.
    folders, linked, visited = [Path(start)], list[Path](), set[str]()
    while folders or linked:
        folder = (folders or linked).pop()
        if (real := os.path.realpath(folder)) in visited:
            continue
        visited.add(real)
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: (entry.is_symlink(), entry.name))
        except OSError as error:
            problems.append(Unreadable(str(folder), f"cannot read the folder: {error.strerror}"))
            continue
        for entry in entries:
            path = folder / entry.name
            if entry.name.startswith("."):
                continue
            if not os.path.isdir(entry):  # noqa: PTH112 (never raises, also on a link to itself)
                if language_of(entry.name):
                    yield str(path)
            elif entry.name not in _BUILD_FOLDERS and not _excluded(str(path), exclude):
                (linked if entry.is_symlink() else folders).append(path)
