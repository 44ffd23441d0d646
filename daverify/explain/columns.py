"""Arranges boxes and lanes from left to right.

Each continues the *column* of what leads to it, or opens a new one next to that. Columns never cross, so
they can be pushed left until they touch.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import count, pairwise
from statistics import fmean

_GAP = 16


@dataclass(eq=False)
class Item:
    """A box on one level, or a lane over several. It reaches `left` and `right` of its column's line."""

    first: int
    last: int
    left: int = 0
    right: int = 0
    parents: list["Item"] = field(default_factory=list)
    # Of the items that could continue a column, the greatest does.
    weight: tuple[int, int] = (0, 0)
    # A lane that continues no column but this box's, and otherwise opens one on its left or right.
    beside: "Item | None" = None
    on_the_left: bool = False
    # A box that may have no lane on its right, so that its width pushes nothing.
    is_outermost: bool = False
    column: int = -1


def place_columns(items: list[Item]) -> dict[int, int]:
    """Gives each item its column, and returns where the line of each column is."""
    distances: dict[int, dict[int, int]] = defaultdict(dict)
    lines: Counter[int] = Counter()
    for level in _arrange(items):
        for item in level:
            lines[item.column] = max(lines[item.column], item.left)
        for one, other in pairwise(level):
            known = distances[other.column]
            known[one.column] = max(one.right + _GAP + other.left, known.get(one.column, 0))
    for column in TopologicalSorter(distances).static_order():
        for neighbour, distance in distances.get(column, {}).items():
            lines[column] = max(lines[column], lines[neighbour] + distance)
    return lines


def _arrange(items: list[Item]) -> list[list[Item]]:
    starting: dict[int, list[Item]] = defaultdict(list)
    for item in items:
        starting[item.first].append(item)
    levels: list[list[Item]] = []
    columns = count()
    for level in range(len(starting)):
        above = {item: index for index, item in enumerate(levels[-1] if levels else ())}
        places: dict[Item, float] = {item: index for item, index in above.items() if item.last >= level}
        ended = above.keys() - places.keys()
        for item in sorted(starting[level], key=_precedence, reverse=True):
            least = max(places.values(), default=-1) if item.is_outermost else -1
            if parent := _continued(item, {parent for parent in ended if above[parent] > least}):
                ended.remove(parent)
                item.column, places[item] = parent.column, above[parent]
            else:
                item.column, places[item] = next(columns), max(least + 0.25, _opening(item, above, places))
        levels.append(sorted(places, key=places.__getitem__))
    return levels


def _precedence(item: Item) -> tuple[bool, bool, tuple[int, int]]:
    """A lane that goes up has no parents, and waits until the box that it stands beside is placed."""
    return bool(item.parents), not item.is_outermost, item.weight


def _continued(item: Item, ended: set[Item]) -> Item | None:
    """The oldest column is the one that the branches left."""
    parents = ended.intersection(item.parents)
    if item.beside:
        parents = {parent for parent in parents if parent.column == item.beside.column}
    return min(parents, key=lambda parent: parent.column, default=None)


def _opening(item: Item, above: dict[Item, int], places: dict[Item, float]) -> float:
    """Where a new column opens, in terms of the places on the level above."""
    from_parents = fmean([above[parent] for parent in item.parents] or [0])
    if item.beside is None:
        return from_parents + 0.25
    near = [place for other, place in (above | places).items() if other.column == item.beside.column]
    return (near[-1] if near else from_parents) + (-0.1 if item.on_the_left else 0.5)
