"""Results of earlier runs. An entry that is missing, stale or damaged is just no entry."""

import hashlib
import marshal
import os
import sys
import time
import zlib
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from daverify.source.storage import (
    cache_folder,
    delete_abandoned,
    delete_own,
    is_own,
    opening_with,
    write_own,
)
from daverify.version import __version__

_DAY = 24 * 60 * 60
_KEPT_DAYS = 30
_MARK = b"daverify cache\n"
_OURS = opening_with(_MARK)


def digest(value: Any) -> str:
    """Equal for equal plain data: version 2 of marshal does not record which objects are shared."""
    return hashlib.sha256(marshal.dumps(value, 2)).hexdigest()


@cache
def _build() -> str:
    """Changes with the version, and also with any edit to an installed or checked-out copy."""
    files = []
    for folder, folders, names in os.walk(Path(__file__).parents[1]):
        folders[:] = sorted(name for name in folders if name not in ("__pycache__", "specs"))
        for name in sorted(name for name in names if not name.endswith((".tables", ".partial"))):
            status = Path(folder, name).stat()
            files.append((name, status.st_size, status.st_mtime_ns))
    return digest((__version__, sys.version, files))


class Cache:
    """A slot holds one value, so a new key replaces the old and edits do not make the cache grow."""

    def __init__(self, enabled: bool) -> None:
        self._folder = cache_folder() / "results" if enabled else None
        if self._folder:
            with suppress(OSError):
                self._folder.mkdir(parents=True, exist_ok=True)
                _prune(self._folder)

    def get(self, slot: object, key: object) -> Any:
        if self._folder:
            with suppress(OSError):
                data = (self._folder / digest(slot)[:32]).read_bytes().removeprefix(_MARK)
                if data[:32] == _seal(key, data[32:]):
                    return marshal.loads(zlib.decompress(data[32:]))
        return None

    def put(self, slot: object, key: object, value: Any) -> None:
        if self._folder:
            payload = zlib.compress(marshal.dumps(value), 1)
            with suppress(OSError):
                write_own(self._folder / digest(slot)[:32], _MARK + _seal(key, payload) + payload, _OURS)


def _seal(key: object, payload: bytes) -> bytes:
    return hashlib.sha256(digest((_build(), key)).encode() + payload).digest()


def _prune(folder: Path) -> None:
    stamp, now = folder / "daverify-pruned", time.time()
    if is_own(stamp, _OURS) and now - stamp.stat().st_mtime < _DAY:
        return
    write_own(stamp, _MARK, _OURS)
    for entry in folder.iterdir():
        delete_abandoned(entry)
        with suppress(FileNotFoundError):
            if now - entry.lstat().st_mtime > _KEPT_DAYS * _DAY:
                delete_own(entry, _OURS)
