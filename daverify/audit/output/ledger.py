"""Writes a run's files in place of the last run's, and leaves every other file as it is.

The file `.written` lists what daverify wrote, each with its SHA-256. A file that is not listed, or that has
changed since, is the user's. It stays, and daverify's version goes beside it as NAME.new.
"""

import hashlib
import os
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from daverify.report.terminal import safe
from daverify.source.storage import check_own, delete_own, head_of, write_own

_LIST = ".written"
_HEADER = "# What daverify audit wrote into this folder.\n"
_ENTRY = re.compile(r"^([0-9a-f]{64})  ((?:[\w.+-]+/)?[^/\\:\n]+)$", re.MULTILINE)
# The list of an earlier release has no digests, and so proves nothing about a file.
_EARLIER_LIST = re.compile(rb"(?:(?:accepts-invalid|rejects-valid|crash)\.[a-z0-9+-]+/.*\n?)*")
_SEAL = "\n<!-- Written by daverify audit; SHA-256 of the lines above: {} -->\n"
_MOST_BYTES = 1 << 30


class Ledger:
    def __init__(self, folder: Path, inputs: Iterable[str]) -> None:
        """Raises `ForeignFileError` at once if the list cannot be kept there."""
        self.folder = folder
        folder.mkdir(parents=True, exist_ok=True)
        check_own(folder / _LIST, _is_list)
        self._inputs = {os.path.realpath(path) for path in inputs}
        self._digests: dict[str, set[str]] = defaultdict(set)
        listed = (_content(folder / _LIST) or b"").decode(errors="replace")
        for digest, name in _ENTRY.findall(listed):
            self._digests[name].add(digest)

    def replace_all(self, texts: Mapping[str, str | bytes]) -> None:
        files = {}
        for name, text in texts.items():
            data = text if isinstance(text, bytes) else text.encode(errors="replace")
            place = next((one for one in (name, f"{name}.new") if self._is_free(one, data)), None)
            if place != name:
                beside = f"; this run's is {Path(place).name}" if place else ""
                note(f"{self.folder / name} is not as daverify wrote it, and stays{beside}")
            if place:
                files[place] = data
        # Listed first, so that the files of a run that is killed now are still known.
        for name, data in files.items():
            self._digests[name].add(_digest(data))
        self._write_list(self._digests)
        for name, data in files.items():
            self._write(name, data)
        for name in self._digests.keys() - files.keys():
            with suppress(OSError):  # A folder that holds a file of the user's stays.
                if delete_own(self.folder / name, lambda _, name=name: self._is_own(name)) and "/" in name:  # type: ignore[misc]
                    (self.folder / name).parent.rmdir()
        self._write_list({name: {_digest(data)} for name, data in files.items()})

    def _is_free(self, name: str, data: bytes) -> bool:
        path = self.folder / name
        if not self._is_inside(name):
            return False
        return not os.path.lexists(path) or self._is_own(name) or _content(path) == data

    def _is_own(self, name: str) -> bool:
        path = self.folder / name
        if not self._is_inside(name) or os.path.realpath(path) in self._inputs:
            return False
        return (data := _content(path)) is not None and _digest(data) in self._digests.get(name, ())

    def _is_inside(self, name: str) -> bool:
        """A finding's folder must be a real one, and no link to somewhere else."""
        parent = (self.folder / name).parent
        is_folder = parent.is_dir() or not os.path.lexists(parent)
        return is_folder and parent.resolve() == self.folder.resolve() / Path(name).parent

    def _write(self, name: str, data: bytes) -> None:
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        if _content(path) != data:
            write_own(path, data, lambda _: self._is_own(name))
            if name.endswith(".sh"):
                path.chmod(path.stat().st_mode | 0o111)

    def _write_list(self, digests: Mapping[str, Iterable[str]]) -> None:
        lines = [f"{digest}  {name}\n" for name in sorted(digests) for digest in sorted(digests[name])]
        write_own(self.folder / _LIST, (_HEADER + "".join(lines)).encode(), _is_list)


def write_sealed(path: Path, text: str) -> None:
    """For a page outside a run's folder, which has to prove by itself that it is daverify's and unchanged."""
    body = text.encode(errors="replace")
    if os.path.lexists(path) and not _is_sealed(path):
        note(f"{path} is not as daverify wrote it, and stays")
    else:
        write_own(path, body + _SEAL.format(_digest(body)).encode(), lambda _: _is_sealed(path))


def note(message: str) -> None:
    print(safe(f"daverify: note: {message}"), file=sys.stderr)


def _is_sealed(path: Path) -> bool:
    data = _content(path) or b""
    body = data[: -len(_SEAL.format(_digest(b"")))]
    return data == body + _SEAL.format(_digest(body)).encode()


def _is_list(head: bytes) -> bool:
    return (
        head.startswith(_HEADER.encode())
        or _EARLIER_LIST.fullmatch(head[: head.rfind(b"\n") + 1] or head) is not None
    )


def _content(path: Path) -> bytes | None:
    with suppress(OSError):
        return head_of(path, min(path.lstat().st_size + 1, _MOST_BYTES))
    return None


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
