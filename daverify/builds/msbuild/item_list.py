"""The items of one type, indexed so that a `Remove` or an `Update` looks only at those that it may match."""

import re
from bisect import bisect_left, insort
from collections.abc import Iterable
from typing import NamedTuple

from daverify.builds.disk import full, has_wildcard, pattern_of


class Item(NamedTuple):
    """The keys of `metadata` are in lower case."""

    name: str
    metadata: dict[str, str]

    def get(self, key: str) -> str:
        return self.metadata.get(key.lower(), "")


class _Sorted:
    """Numbers by a text. Most lists are never searched, so it is sorted late."""

    def __init__(self) -> None:
        self._rows: list[tuple[str, int]] = []
        self._is_sorted = False

    def add(self, text: str, number: int) -> None:
        if self._is_sorted:
            insort(self._rows, (text, number))
        else:
            self._rows.append((text, number))

    def starting(self, start: str) -> range:
        if not self._is_sorted:
            self._rows.sort()
            self._is_sorted = True
        return range(bisect_left(self._rows, (start,)), bisect_left(self._rows, (f"{start}\U0010ffff",)))

    def numbers(self, rows: range) -> list[int]:
        return [self._rows[row][1] for row in rows]


class ItemList:
    """`items` are in the order of their numbers. Paths start at `folder`."""

    def __init__(self, folder: str, items: Iterable[Item] = ()) -> None:
        self._folder = folder
        self.items: dict[int, Item] = {}
        self._paths: list[str] = []
        self._by_start, self._by_end = _Sorted(), _Sorted()
        self.extend(items)

    def extend(self, items: Iterable[Item]) -> None:
        for number, item in enumerate(items, len(self._paths)):
            self.items[number] = item
            self._paths.append(path := full(self._folder, item.name).lower())
            self._by_start.add(path, number)
            self._by_end.add(path[::-1], number)

    def matching(self, patterns: Iterable[str]) -> set[int]:
        return {number for pattern in patterns for number in self._matching(pattern) if number in self.items}

    def remove(self, patterns: Iterable[str]) -> None:
        for number in self.matching(patterns):
            del self.items[number]

    def _matching(self, pattern: str) -> list[int]:
        path = full(self._folder, pattern).lower()
        if not has_wildcard(pattern):
            return [
                n for n in self._by_start.numbers(self._by_start.starting(path)) if self._paths[n] == path
            ]
        # An empty property before `/**` would stand for the whole disk.
        if pattern.replace("\\", "/") == "/**":
            return []
        start, *_, end = re.split(r"[*?]", path.replace("*.*", "*"))
        starting, ending = self._by_start.starting(start), self._by_end.starting(end[::-1])
        near = (
            self._by_start.numbers(starting) if len(starting) < len(ending) else self._by_end.numbers(ending)
        )
        matches = pattern_of(self._folder, pattern).fullmatch if near else None
        return [number for number in near if matches and matches(self._paths[number])]
