"""The one place that replaces or deletes a file, and where to keep what can be rebuilt.

daverify deletes only what it can tell that it wrote. It replaces only that, or an output file that the user
named, that is no input, and whose name says that it is of the same kind. No reader ever sees half of a file.
"""

import errno
import os
import re
import stat
import sys
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from daverify.source.languages import language_of

# Tells from a file's first bytes whether daverify wrote it.
Signature = Callable[[bytes], object]

PARTIAL_SUFFIX = ".partial"
_PARTIAL_NAME = re.compile(r"\.[0-9a-f]{16}" + re.escape(PARTIAL_SUFFIX))
_ABANDONED_SECONDS = 60
_HEAD_BYTES = 8192
_NEW_FILE = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
_REPLACE_PAUSES = (0.01, 0.05, 0.2, 0.5)


class ForeignFileError(OSError):
    """A file of the user's is in the way, and stays."""

    def __init__(self, path: Path, why: str) -> None:
        super().__init__(errno.EEXIST, why, str(path))

    def __str__(self) -> str:
        return f"{self.filename}: {self.strerror}"


def without_length_limit(path: Path) -> Path:
    """Windows takes a path of over 260 characters only in this spelling."""
    if sys.platform != "win32":
        return path
    text = os.path.abspath(path)  # noqa: PTH100 (links stay)
    if text.startswith("\\\\?\\"):
        return path
    return Path(f"\\\\?\\UNC{text[1:]}" if text.startswith("\\\\") else f"\\\\?\\{text}")


def opening_with(*openings: bytes) -> Signature:
    return lambda head: head.startswith(openings)


def head_of(path: Path, size: int = _HEAD_BYTES) -> bytes | None:
    """None unless it is a regular file that can be read. daverify writes no links."""
    with suppress(OSError):
        if stat.S_ISREG(path.lstat().st_mode):
            with path.open("rb", buffering=0) as file:
                return file.read(size)
    return None


def is_own(path: Path, signature: Signature) -> bool:
    return (head := head_of(path)) is not None and bool(signature(head))


def check_own(path: Path, signature: Signature) -> None:
    """Raises unless `write_own` may write there."""
    if os.path.lexists(path) and not is_own(path, signature) and os.path.lexists(path):
        raise ForeignFileError(path, "daverify did not write this file, and does not replace it")


def write_own(path: Path, data: bytes, signature: Signature) -> None:
    """Writes a file whose name daverify chose."""
    check_own(path, signature)
    _write_atomically(path, data)


def write_into_new_folder(folder: Path, files: Iterable[tuple[str, bytes]]) -> bool:
    """Does nothing if the folder exists. In one that it has just made, no file can be the user's."""
    try:
        folder.mkdir(parents=True)
    except FileExistsError:
        return False
    partial = _partial_in(folder)
    for name, data in files:
        _write_atomically(f"{folder}{os.sep}{name}", data, partial)
    return True


def check_named(path: Path, inputs: Iterable[str | Path]) -> None:
    """Raises unless `write_named` may write there, so that a command can stop before its work."""
    if language_of(str(path)):
        raise ForeignFileError(path, "this is the name of a source file, which daverify never overwrites")
    if not path.exists():
        return
    if not path.is_file():
        raise ForeignFileError(path, "this is not a regular file")
    for other in inputs:
        try:
            same = path.samefile(other)
        except OSError:
            continue
        if same:
            raise ForeignFileError(path, "this is an input, which daverify never overwrites")


def check_kind(path: Path, suffixes: tuple[str, ...], signature: Signature) -> None:
    """Raises if an output would replace a file of another kind, as after a slip on the command line."""
    is_alike = path.suffix.lower() in suffixes or is_own(path.resolve(), signature)
    if not is_alike and path.exists() and path.stat().st_size:
        raise ForeignFileError(path, f"this is no {suffixes[0]} file, so daverify does not replace it")


def write_named(path: Path, data: bytes, inputs: Iterable[str | Path]) -> None:
    """Writes an output file that the user named."""
    check_named(path, inputs)
    path.parent.mkdir(parents=True, exist_ok=True)
    _write_atomically(path, data)


def delete_own(path: Path, signature: Signature) -> bool:
    if not is_own(path, signature):
        return False
    path.unlink(missing_ok=True)
    return True


def delete_abandoned(path: Path) -> None:
    """Removes the file if a killed run left it half written."""
    with suppress(FileNotFoundError):
        if _PARTIAL_NAME.fullmatch(path.name) and time.time() - path.lstat().st_mtime > _ABANDONED_SECONDS:
            path.unlink()


def _write_atomically(path: str | Path, data: bytes, partial: str | None = None) -> None:
    """Does without pathlib, which would take as long as the system calls."""
    partial = partial or _partial_in(os.path.split(path)[0])
    try:
        file = os.open(partial, _NEW_FILE, 0o666)
        try:
            written = 0
            while written < len(data):
                written += os.write(file, data[written:])
        finally:
            os.close(file)
        # Windows refuses to rename over a file while another process reads it.
        for pause in _REPLACE_PAUSES if sys.platform == "win32" else ():
            with suppress(PermissionError):
                return os.replace(partial, path)  # noqa: PTH105
            time.sleep(pause)
        return os.replace(partial, path)  # noqa: PTH105
    except BaseException:
        Path(partial).unlink(missing_ok=True)
        raise


def _partial_in(folder: str | Path) -> str:
    return os.path.join(folder, f".{os.urandom(8).hex()}{PARTIAL_SUFFIX}")  # noqa: PTH118


def cache_folder() -> Path:
    if chosen := os.environ.get("DAVERIFY_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(base or os.path.expanduser("~/.cache"), "daverify")  # noqa: PTH111 (Path's raises)
