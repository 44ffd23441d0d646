"""A compiled library as a file: its hash, its limits, and how it travels to a worker."""

import hashlib
import io
import os
import stat
import struct
import time
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple, TypeVar, cast

from daverify.formats import containers
from daverify.formats.containers import MOST_ENTRIES, MOST_LIBRARY_BYTES, RefusedError
from daverify.source.cache import Cache, digest

_T = TypeVar("_T")

ASSEMBLY_SUFFIXES = (".dll", ".exe", ".winmd", ".netmodule")
ARCHIVE_SUFFIXES = (".jar", ".aar", ".jmod", ".zip")
CLASS_MAGIC = b"\xca\xfe\xba\xbe"
# A folder with one of these is a JDK. The last two are those of Java 8.
JDK_PARTS = ("lib/modules", "jre/lib/rt.jar", "lib/rt.jar")
OLDER_RELEASES = "lib/ct.sym"
# A file that is younger could change again without a new time stamp.
_SETTLED_NANOSECONDS = 2 * 10**9
# What reading at a wrong offset, or following a wrong index, ends in.
_SIGNS_OF_DAMAGE = (ValueError, LookupError, struct.error, zlib.error, OverflowError, RecursionError)


class Library(NamedTuple):
    """A `.dll`, a `.jar`, a `.class` file, a folder of classes, or a JDK.

    A worker that shares no disk gets `data`. Any other opens `path` when a name is first looked up.
    `cached` says whether its readers may use the cache.
    """

    path: str
    sha256: str
    data: bytes | None = None
    cached: bool = False

    @property
    def language(self) -> str:
        return "csharp" if self.path.lower().endswith(ASSEMBLY_SUFFIXES) else "java"


class LibraryError(Exception):
    """A library is damaged, too large or absent."""

    def __init__(self, path: str, message: str) -> None:
        super().__init__(path, message)
        self.path = path
        self.message = message

    def __str__(self) -> str:
        return f"{self.path}: {self.message}"


class NativeLibraryError(LibraryError):
    """A `.dll` is sound, but holds machine code only. A folder of references may well have some."""


def open_library(path: str, cached: bool = True) -> Library:
    """Checks a library's size and outer structure, and hashes it. An unchanged one is not read again."""
    with reading(path):
        is_folder = Path(path).is_dir()
        files = {name: Path(path, name) for name in folder_parts(path)} if is_folder else {"": Path(path)}
        statuses = {name: file.stat() for name, file in files.items()}
        if not all(stat.S_ISREG(status.st_mode) for status in statuses.values()):
            raise RefusedError("a library must be a regular file, or a folder of them")
        if sum(status.st_size for status in statuses.values()) > MOST_LIBRARY_BYTES:
            raise RefusedError(f"the library is larger than {MOST_LIBRARY_BYTES >> 20} MiB")
        stamps = [(name, s.st_size, s.st_mtime_ns, s.st_ctime_ns, s.st_ino) for name, s in statuses.items()]
        cache, slot = Cache(cached), ("library", str(Path(path).absolute()))
        sha256 = cache.get(slot, stamps)
        if sha256 is None:
            if not is_folder:
                check_structure(path)
            hashes = {name: _hash(file) for name, file in files.items()}
            sha256 = digest(hashes) if is_folder else hashes[""]
            if all(time.time_ns() - s.st_mtime_ns > _SETTLED_NANOSECONDS for s in statuses.values()):
                cache.put(slot, stamps, sha256)
        return Library(path, sha256, None, cached)


def portable(library: Library) -> Library:
    """The same library with its bytes. A folder becomes a ZIP archive of the files that count."""
    if library.data is not None:
        return library
    with reading(library.path):
        if not Path(library.path).is_dir():
            return library._replace(data=whole_file(library))
        import zipfile

        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as archive:
            for name in folder_parts(library.path):
                archive.writestr(zipfile.ZipInfo(name), containers.read_all(str(Path(library.path, name))))
        return library._replace(data=buffer.getvalue())


def folder_parts(path: str) -> list[str]:
    """The files that make a folder a library, by their relative names."""
    for part in JDK_PARTS:
        if Path(path, part).is_file():
            return [name for name in (OLDER_RELEASES, part) if Path(path, name).is_file()]
    names: list[str] = []
    for folder, _, files in os.walk(path, onerror=_refuse_folder):
        prefix = Path(folder).relative_to(path)
        names += [(prefix / name).as_posix() for name in files if name.endswith(".class")]
        if len(names) > MOST_ENTRIES:
            raise RefusedError(f"the folder has more than {MOST_ENTRIES:,} classes")
    return sorted(names)


def _refuse_folder(error: OSError) -> None:
    raise RefusedError(f"cannot read the folder {error.filename}: {error.strerror}")


def whole_file(library: Library) -> bytes:
    if library.data is not None:
        return library.data
    data = containers.read_all(library.path)
    _check_hash(library, hashlib.sha256(data).hexdigest())
    return data


def check_unchanged(library: Library) -> None:
    """What is cached under a hash must come from the bytes that have this hash."""
    if library.cached and library.data is None:
        _check_hash(library, open_library(library.path).sha256)


def remembered(library: Library, topic: object, work_out: Callable[[], _T]) -> _T:
    """Plain data about a library, from the cache if any earlier run met a library with this hash."""
    cache, slot = Cache(library.cached), ("library", library.sha256, topic)
    value = cache.get(slot, ())
    if value is None:
        with reading(library.path):
            value = work_out()
        cache.put(slot, (), value)
    return cast(_T, value)


@contextmanager
def reading(path: str, part: str = "") -> Iterator[None]:
    """Turns whatever goes wrong with a library, or with a named part of it, into a `LibraryError`."""
    try:
        yield
    except OSError as error:
        raise LibraryError(path, f"the library cannot be read: {error.strerror or error}") from None
    except RefusedError as error:
        raise LibraryError(path, f"{part}: {error}" if part else str(error)) from None
    except _SIGNS_OF_DAMAGE as error:
        raise LibraryError(path, f"the library is damaged{f' in {part}' if part else ''}") from error


def _hash(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _check_hash(library: Library, sha256: str) -> None:
    if sha256 != library.sha256:
        raise RefusedError("the library changed while daverify was running")


def check_structure(path: str) -> None:
    name = path.lower()
    head = containers.read_at(path, 0, 64)
    if head.startswith(b"version https://git-lfs"):
        raise RefusedError("this is a Git LFS pointer, not the library: run `git lfs pull`")
    if name.endswith(ASSEMBLY_SUFFIXES):
        if not containers.has_metadata(path):
            raise NativeLibraryError(path, "this is native code, not a .NET assembly")
    elif name.endswith(ARCHIVE_SUFFIXES):
        containers.check_zip(path)
    elif not name.endswith(".class"):
        raise RefusedError(
            "a library is a .dll, .jar, .aar, .jmod or .class file, a folder of classes, or a JDK"
        )
    elif not head.startswith(CLASS_MAGIC):
        raise RefusedError("the library is damaged: this is not a class file")
