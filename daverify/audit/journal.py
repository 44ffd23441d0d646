"""Results so far, on disk, so that an interrupted audit goes on where it stopped."""

import json
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from daverify.source.storage import check_own, delete_own, write_own

_R = TypeVar("_R")
_FIRST_LINE = b'{"journal of": "daverify audit"}\n'


class Journal:
    """One JSON line per finished task. Lines under another `key` are from another audit, and are dropped."""

    def __init__(self, path: Path, key: str) -> None:
        self._path = path
        self._key = key
        check_own(path, _is_journal)
        self._entries = [entry for entry in _read(path) if entry.get("key") == key]
        # Rewriting also removes a line that the interruption cut short.
        lines = [json.dumps(entry) + "\n" for entry in self._entries]
        write_own(path, _FIRST_LINE + "".join(lines).encode(), _is_journal)

    def results(self, stage: str, decode: Callable[[Any], _R]) -> dict[int, _R]:
        """By each item's number. A damaged entry counts as not done."""
        results: dict[int, _R] = {}
        for entry in self._entries:
            try:
                if entry["stage"] == stage:
                    results |= {int(number): decode(data) for number, data in entry["results"].items()}
            except (AttributeError, LookupError, TypeError, ValueError):
                continue
        return results

    def record(self, stage: str, results: Mapping[int, object]) -> None:
        with self._path.open("a", encoding="ascii", newline="\n") as file:
            file.write(json.dumps({"key": self._key, "stage": stage, "results": results}) + "\n")

    def finish(self) -> None:
        """The next audit starts afresh: the compiler may have changed without changing its version."""
        delete_own(self._path, _is_journal)


def _is_journal(head: bytes) -> bool:
    return head.startswith(_FIRST_LINE)


def _read(path: Path) -> Iterable[dict[str, Any]]:
    for line in path.read_bytes().splitlines() if path.is_file() else ():
        try:
            entry = json.loads(line)
        except (ValueError, RecursionError):
            continue
        if isinstance(entry, dict):
            yield entry
