"""What a file asked about other files. The cache keeps its results for as long as no answer changes.

A *look-up* is a table and a name in it, such as `member Shop.Cart: Total`. A name that was not found counts
just as one that was. Going through a whole table is the look-up of the name `*`.
"""

import marshal
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple, TypeVar

_T = TypeVar("_T")
EVERY_NAME = "*"
# The table of the symbols that decide whether a conditional method is called.
SYMBOLS = "symbol"


class Entry(NamedTuple):
    """All that one file adds to the answer of a look-up, as plain data."""

    table: str
    name: str
    data: object


class LookUps(set[str]):
    def note(self, table: str, name: str) -> None:
        self.add(f"{table}: {name}")


class Watched(Mapping[str, _T]):
    """A table that notes each look-up in it."""

    def __init__(self, rows: Mapping[str, _T], table: str, lookups: LookUps) -> None:
        self._rows = rows
        self._table = table
        self._lookups = lookups

    def __getitem__(self, name: str) -> _T:
        self._lookups.note(self._table, name)
        return self._rows[name]

    def __contains__(self, name: object) -> bool:
        self._lookups.note(self._table, str(name))
        return name in self._rows

    def __iter__(self) -> Iterator[str]:
        self._lookups.note(self._table, EVERY_NAME)
        return iter(self._rows)

    def __len__(self) -> int:
        self._lookups.note(self._table, EVERY_NAME)
        return len(self._rows)


def changed_lookups(
    entries: Callable[[bytes], Iterable[Entry]], before: bytes | None, after: bytes | None
) -> LookUps:
    """Those whose answer may differ, if one file's declarations change so. None is no file."""
    old, new = (_by_lookup(entries(declared) if declared else ()) for declared in (before, after))
    changed = LookUps()
    for table, name in old.keys() | new.keys():
        # Python holds `1`, `1.0` and `True` to be equal, and a compiler does not.
        if marshal.dumps(old[table, name], 2) != marshal.dumps(new[table, name], 2):
            changed.note(table, name)
            changed.note(table, EVERY_NAME)
    return changed


def _by_lookup(entries: Iterable[Entry]) -> dict[tuple[str, str], list[object]]:
    found = defaultdict(list)
    for table, name, data in entries:
        found[table, name].append(data)
        found[table, EVERY_NAME].append(name)  # The order of fields and constants matters too.
    return found
