"""Paths as build files write them: with either slash, in any letter case, and with wildcards.

A path is a plain absolute string here, since a large repository has too many for `pathlib`.
"""

# ruff: noqa: PTH110, PTH111, PTH112, PTH113, PTH118, PTH119, PTH120, PTH122, PTH206
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from os.path import basename as name_of
from os.path import dirname as folder_of
from os.path import join

from daverify.source.discovery import is_folder
from daverify.source.languages import language_of

__all__ = ["folder_of", "join", "name_of"]

MOST_FOLDERS = 200_000
VERSION_CONTROL = frozenset({".git", ".hg", ".svn"})
_MOST_DEEP_WILDCARDS = 4
_PROBED: ContextVar[set[str] | None] = ContextVar("probed", default=None)


class WildcardError(ValueError):
    """A pattern would take too long to match."""


@contextmanager
def recording_probes() -> Iterator[set[str]]:
    """Collects each path that a reader looks for and finds, since a copy of the build needs it too."""
    found = set[str]()
    before = _PROBED.set(found)
    try:
        yield found
    finally:
        _PROBED.reset(before)


def _probed(path: str, is_there: bool = True) -> bool:
    if is_there and (found := _PROBED.get()) is not None:
        found.add(path)
    return is_there


def exists(path: str) -> bool:
    return _probed(path, os.path.exists(path))


def isdir(path: str) -> bool:
    return _probed(path, os.path.isdir(path))


def isfile(path: str) -> bool:
    return _probed(path, os.path.isfile(path))


def full(base: str, written: str) -> str:
    return os.path.normpath(join(base, written.replace("\\", "/").replace("\0", "")))


def stem_of(path: str) -> str:
    return os.path.splitext(name_of(path))[0]


def suffix_of(path: str) -> str:
    return os.path.splitext(path)[1]


def is_inside(path: str, folder: str) -> bool:
    return path.startswith(folder.rstrip(os.sep) + os.sep) or path == folder


def upwards(folder: str) -> Iterator[str]:
    """The folder and those around it, innermost first."""
    yield folder
    while (outer := folder_of(folder)) != folder:
        yield (folder := outer)


def file_above(folder: str, name: str) -> str | None:
    return next((path for outer in upwards(folder) if isfile(path := full(outer, name))), None)


def home(*names: str) -> str:
    return join(os.path.expanduser("~"), *names)


def has_wildcard(written: str) -> bool:
    return "*" in written or "?" in written


def pattern_of(base: str, written: str, *, exact: bool = False) -> re.Pattern[str]:
    """`*` and `?` stay within one name, and `**` is any number of folders. `exact` heeds letter case."""
    separator = re.escape(os.sep)
    names = re.sub(rf"(\*\*{separator})+(?=\*\*)", "", full(base, written)).split(os.sep)
    if names[-1] == "**":
        names.append("*")
    if names.count("**") > _MOST_DEEP_WILDCARDS:
        raise WildcardError(f"more than {_MOST_DEEP_WILDCARDS} times **")
    other = f"[^{separator}]"

    def of_name(name: str) -> str:
        pieces = [re.escape(piece).replace(r"\?", other) for piece in name.replace("*.*", "*").split("*")]
        if len(pieces) == 1:
            return pieces[0]
        # Atomic groups keep many stars from taking exponential time.
        return (
            pieces[0] + "".join(f"(?>{other}*?{piece})" for piece in pieces[1:-1]) + f"{other}*{pieces[-1]}"
        )

    parts = [f"(?:{other}*{separator})*" if name == "**" else of_name(name) + separator for name in names]
    return re.compile("".join(parts).removesuffix(separator), re.NOFLAG if exact else re.IGNORECASE)


class Disk:
    """Lists each folder once. `unreadable` has those that a search had to pass over, each with the cause."""

    def __init__(self) -> None:
        self._listings: dict[str, tuple[list[str], list[str]]] = {}
        self._refused: dict[str, str] = {}
        self.unreadable: dict[str, str] = {}
        self._above: dict[tuple[str, str], str | None] = {}
        self._links: set[str] = set()
        self._real_folders: dict[str, str] = {}

    def real(self, path: str) -> str:
        """Without links."""
        folder = folder_of(path)
        if folder not in self._real_folders:
            self._listing(folder)
            self._real_folders[folder] = os.path.realpath(folder).rstrip(os.sep) + os.sep
        return os.path.realpath(path) if path in self._links else self._real_folders[folder] + name_of(path)

    def files(self, folder: str) -> list[str]:
        return self._listing(folder)[0]

    def folders(self, folder: str) -> list[str]:
        return self._listing(folder)[1]

    def _listing(self, folder: str) -> tuple[list[str], list[str]]:
        if folder not in self._listings:
            found = []
            try:
                found = list(os.scandir(folder))
            except (FileNotFoundError, NotADirectoryError, ValueError):
                pass  # A build may name what does not exist.
            except OSError as error:
                self._refused[folder] = f"cannot read the folder: {error.strerror}"
            self._links.update(entry.path for entry in found if entry.is_symlink())
            entries = sorted((entry.name, is_folder(entry)) for entry in found)
            self._listings[folder] = (
                [name for name, inner in entries if not inner],
                [name for name, inner in entries if inner],
            )
        return self._listings[folder]

    def above(self, folder: str, name: str) -> str | None:
        """The nearest file or folder with this name, in any letter case, in the folder or around it."""
        if (folder, name) not in self._above:
            alike = [
                each for each in (*self.files(folder), *self.folders(folder)) if each.lower() == name.lower()
            ]
            if alike:
                self._above[folder, name] = found = join(folder, name if name in alike else alike[0])
                _probed(found)
            else:
                outer = folder_of(folder)
                self._above[folder, name] = self.above(outer, name) if outer != folder else None
        return self._above[folder, name]

    def locate(self, base: str, written: str) -> str:
        """The path as it is spelt on the disk, or as written if there is no such file."""
        path, missing = full(base, written), list[str]()
        found = path
        while not exists(found) and folder_of(found) != found:
            missing.append(name_of(found))
            found = folder_of(found)
        for wanted in reversed(missing):
            names = [*self.folders(found), *self.files(found)]
            alike = [name for name in names if name.lower() == wanted.lower()]
            if not alike:
                if found in self._refused and not os.access(found, os.X_OK):  # The file may well be there.
                    self.unreadable[found] = self._refused[found]
                return path
            found = join(found, wanted if wanted in alike else alike[0])
        return found

    def below(
        self, top: str, suffix: str | tuple[str, ...] = "", *, hidden: bool = True, depth: int = -1
    ) -> list[str]:
        """The files with this ending, in any letter case, down to `depth` folders below the top."""
        if folder_of(top) == top and depth < 0:
            raise WildcardError("it would search the whole disk")
        if not self.files(top) and not self.folders(top) and top not in self._refused:
            return []
        found, pending, visited = list[str](), [(top, os.path.realpath(top), depth)], set[str]()
        while pending:
            folder, real, left = pending.pop()
            if real in visited:
                continue
            visited.add(real)
            if len(visited) > MOST_FOLDERS:
                raise WildcardError(f"more than {MOST_FOLDERS:,} folders")
            found += [
                join(folder, name)
                for name in self.files(folder)
                if name.lower().endswith(suffix) and not name.startswith("._" if hidden else ".")
            ]
            if folder in self._refused:
                self.unreadable[folder] = self._refused[folder]
            for name in reversed(self.folders(folder)) if left else ():
                if name in VERSION_CONTROL or (name.startswith(".") and not hidden):
                    continue
                if (inner := join(folder, name)) not in self._links:
                    pending.append((inner, join(real, name), left - 1))
                elif not is_inside(real, target := os.path.realpath(inner)):
                    pending.insert(0, (inner, target, left - 1))
        return found

    def glob(self, base: str, written: str, suffix: str = "") -> list[str]:
        names = written.replace("\\", "/").split("/")
        first = next((index for index, name in enumerate(names) if has_wildcard(name)), len(names) - 1)
        top, rest = self.locate(base, "".join(f"{name}/" for name in names[:first])), "/".join(names[first:])
        matches = pattern_of(top, rest).fullmatch
        found = list(filter(matches, self.below(top, suffix, depth=-1 if "**" in rest else rest.count("/"))))
        for path in found if _PROBED.get() is not None else ():
            _probed(path, not language_of(path))  # A source that no build compiles has no effect.
        return found
