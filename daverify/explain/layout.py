"""Places a diagram so that it reads like its source: downwards, with nested code further right.

Boxes stand on *levels*. A link that passes levels runs down a *lane*, which links to one box share. Each box
or lane continues the *column* of what leads to it, or opens a new one to the right of that. Columns never
cross, so they can be pushed left until they touch, and a long method stays narrow.
"""

import heapq
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import count, pairwise
from statistics import fmean
from typing import NamedTuple

from daverify.explain.diagram import Box, Diagram, Link

# In pixels. The page's style sheet fits its font to these.
CHARACTER_WIDTH = 7.2
ROW_HEIGHT = 20
_PADDING = 10
_DOT_SIZE = 8
_MARGIN = 24
_COLUMN_GAP = 18
_LEVEL_GAP = 44
_PORT_GAP = 44
_TURN = 20
_MOST_SIDE_BY_SIDE = 2
_MOST_LEVELS_BEHIND = 2
_MOST_CELLS = 300_000


class Frame(NamedTuple):
    x: int
    y: int
    width: int
    height: int


class Route(NamedTuple):
    """An SVG path, and where its label stands."""

    path: str
    label_x: int
    label_y: int


class TooLargeError(Exception):
    """So many links run side by side that a drawing would be of no use."""


@dataclass(eq=False)
class _Item:
    """A box on its level, or a lane over several."""

    first: int
    last: int
    width: int = 0
    parents: list["_Item"] = field(default_factory=list)
    # For the lane that leads back up to a loop's head: that head.
    beside: "_Item | None" = None
    # The deepest level that it leads to, and how late it was placed. The greatest continues a column.
    weight: tuple[int, int] = (0, 0)
    column: int = -1


class Layout:
    def __init__(self, diagram: Diagram) -> None:
        self._backward = _backward_links(diagram.boxes[0])
        self._items = self._place_on_levels(diagram)
        self._lanes = self._open_lanes(diagram.links)
        every_item = [*self._items.values(), *dict.fromkeys(self._lanes.values())]
        if sum(item.last - item.first + 1 for item in every_item) > _MOST_CELLS:
            raise TooLargeError
        self._centres = _pack(_arrange(every_item))
        self._tops, self._bottoms = self._stack_levels()
        self.frames = {box: self._frame(box, item) for box, item in self._items.items()}
        self.routes = {link: route for box in diagram.boxes for link, route in self._routes(box)}
        self.width = _MARGIN + max(self._centres[item.column] + item.width // 2 for item in every_item)
        self.height = _MARGIN + self._bottoms[-1] + _TURN

    def _place_on_levels(self, diagram: Diagram) -> dict[Box, _Item]:
        """In source order, each box below all that lead to it, and beside another only if that is near."""
        items: dict[Box, _Item] = {}
        crowd: Counter[int] = Counter()
        deepest = floor = -1
        for box in _source_order(diagram, self._backward):
            sources = [link.source for link in box.arriving if link not in self._backward]
            level = 1 + max([floor, *[items[source].first for source in sources]])
            if (
                deepest - level >= _MOST_LEVELS_BEHIND
                or crowd[level] >= _MOST_SIDE_BY_SIDE
                or any(map(_fans_out, sources))
            ):
                level = deepest + 1
            crowd[level] += 1
            deepest = max(deepest, level)
            if not self._backward.isdisjoint(box.leaving):
                floor = level  # What follows a loop stands below it.
            items[box] = _Item(level, level, _size(box)[0], weight=(level, len(items)))
        for box, item in reversed(items.items()):
            onward = [items[link.target].weight[0] for link in box.leaving if link not in self._backward]
            item.weight = max([item.first, *onward]), item.weight[1]
        return items

    def _open_lanes(self, links: list[Link]) -> dict[Link, _Item]:
        shared: dict[tuple[str, Box], list[Link]] = defaultdict(list)
        for link in links:
            source, target = self._items[link.source], self._items[link.target]
            if link in self._backward:
                shared["up to", link.target].append(link)
            elif target.first == source.first + 1:
                target.parents.append(source)
            elif _fans_out(link.source):
                shared["from", link.source].append(link)
            else:
                shared["down to", link.target].append(link)
        lanes: dict[Link, _Item] = {}
        for (way, _), bundle in shared.items():
            sources = [self._items[link.source] for link in bundle]
            targets = [self._items[link.target] for link in bundle]
            if way == "up to":
                lane = _Item(targets[0].first, max(source.first for source in sources), beside=targets[0])
            else:
                first, last = min(s.first for s in sources) + 1, max(t.first for t in targets) - 1
                parents = [source for source in sources if source.first == first - 1]
                lane = _Item(first, last, parents=parents, weight=max(target.weight for target in targets))
                for target in targets:
                    target.parents.append(lane)
            lanes |= dict.fromkeys(bundle, lane)
        return lanes

    def _stack_levels(self) -> tuple[list[int], list[int]]:
        heights: Counter[int] = Counter()
        for box, item in self._items.items():
            heights[item.first] = max(heights[item.first], _size(box)[1])
        tops, bottoms = [], [_MARGIN - _LEVEL_GAP]
        for level in range(len(heights)):
            tops.append(bottoms[-1] + _LEVEL_GAP)
            bottoms.append(tops[-1] + heights[level])
        return tops, bottoms[1:]

    def _frame(self, box: Box, item: _Item) -> Frame:
        width, height = _size(box)
        return Frame(self._centres[item.column] - width // 2, self._tops[item.first], width, height)

    def _routes(self, box: Box) -> list[tuple[Link, Route]]:
        """The link that stays in the column leaves from the middle, and the others from beside it."""
        item, frame = self._items[box], self.frames[box]
        centre, bottom = self._centres[item.column], frame.y + frame.height
        heading = {link: self._centres[self._next_item(link).column] for link in box.leaving}
        ways = sorted({centre, *heading.values()})
        room = frame.width // 2 - _DOT_SIZE // 2
        routes = []
        labelled: Counter[int] = Counter()
        for link, x in heading.items():
            shift = (ways.index(x) - ways.index(centre)) * _PORT_GAP if len(box.leaving) > 1 else 0
            port = centre + max(-room, min(room, shift))
            path = f"M{port} {bottom}V{self._bottoms[item.first]}{self._onward(link, port)}"
            routes.append((link, Route(path, port, bottom + 13 + 11 * labelled[port])))
            labelled[port] += bool(link.label)
        return routes

    def _next_item(self, link: Link) -> _Item:
        return self._lanes.get(link) or self._items[link.target]

    def _onward(self, link: Link, port: int) -> str:
        target, lane = self._items[link.target], self._lanes.get(link)
        start, end = self._bottoms[self._items[link.source].first], self._tops[target.first]
        x = self._centres[target.column]
        if lane is None:
            return _descent(port, start, x)
        lane_x = self._centres[lane.column]
        if link in self._backward:
            side = min(_PORT_GAP // 2, target.width // 3) * (1 if lane_x > x else -1)
            return f"{_turn(port, start, lane_x, 1)}V{end}{_turn(lane_x, end, x + side, -1)}"
        return f"{_descent(port, start, lane_x)}V{end - _LEVEL_GAP}{_descent(lane_x, end - _LEVEL_GAP, x)}"


def _size(box: Box) -> tuple[int, int]:
    if not box.rows:
        return _DOT_SIZE, _DOT_SIZE
    longest = max(8, *[len(row.text) for row in box.rows])
    return 2 * (round(longest * CHARACTER_WIDTH / 2) + _PADDING), len(box.rows) * ROW_HEIGHT + _DOT_SIZE


def _fans_out(box: Box) -> bool:
    """A switch: its cases stand one below the other."""
    return len(box.leaving) > _MOST_SIDE_BY_SIDE


def _descent(x: int, y: int, to: int) -> str:
    """Down to the next level, with a rounded step sideways."""
    if x == to:
        return f"V{y + _LEVEL_GAP}"
    middle, radius = y + _LEVEL_GAP // 2 + (-2 if to > x else 4), min(8, abs(to - x) // 2)
    turn = radius if to > x else -radius
    return (
        f"V{middle - radius}q0 {radius} {turn} {radius}H{to - turn}q{turn} 0 {turn} {radius}V{y + _LEVEL_GAP}"
    )


def _turn(x: int, y: int, to: int, down: int) -> str:
    """A U that opens upwards (`down` is 1) or downwards (-1), nearer to its level than any other step."""
    radius = min(6, abs(to - x) // 2)
    turn, drop = radius if to > x else -radius, radius * down
    return f"V{y + 13 * down - drop}q0 {drop} {turn} {drop}H{to - turn}q{turn} 0 {turn} {-drop}V{y}"


def _backward_links(entry: Box) -> set[Link]:
    backward = set()
    is_open = {entry: True}
    stack = [(entry, iter(entry.leaving))]
    while stack:
        box, links = stack[-1]
        if (link := next(links, None)) is None:
            is_open[box] = False
            stack.pop()
        elif link.target not in is_open:
            is_open[link.target] = True
            stack.append((link.target, iter(link.target.leaving)))
        elif is_open[link.target]:
            backward.add(link)
    return backward


def _source_order(diagram: Diagram, backward: set[Link]) -> list[Box]:
    sorter = TopologicalSorter(
        {box: [link.source for link in box.arriving if link not in backward] for box in diagram.boxes}
    )
    sorter.prepare()
    ready: list[tuple[int, int, Box]] = []
    ordered, tie_break = [], count()
    while sorter.is_active():
        for box in sorter.get_ready():
            heapq.heappush(ready, (box.rows[0].order if box.rows else -1, next(tie_break), box))
        ordered.append(heapq.heappop(ready)[2])
        sorter.done(ordered[-1])
    return ordered


def _arrange(items: list[_Item]) -> list[list[_Item]]:
    """Each level from left to right. Gives each item its column."""
    starting: dict[int, list[_Item]] = defaultdict(list)
    for item in items:
        starting[item.first].append(item)
    levels: list[list[_Item]] = []
    columns = count()
    for level in range(len(starting)):
        above = {item: index for index, item in enumerate(levels[-1] if levels else ())}
        keys: dict[_Item, float] = {item: index for item, index in above.items() if item.last >= level}
        free = above.keys() - keys.keys()
        for item in sorted(starting[level], key=lambda item: item.weight, reverse=True):
            if heirs := free.intersection(item.parents):
                parent = min(heirs, key=above.__getitem__)
                free.remove(parent)
                item.column, keys[item] = parent.column, above[parent]
            else:
                item.column = next(columns)
                if item.beside:
                    keys[item] = keys[item.beside] + 0.5
                else:
                    keys[item] = fmean([above[parent] for parent in item.parents] or [0]) + 0.25
        levels.append(sorted(keys, key=keys.__getitem__))
    return levels


def _pack(levels: list[list[_Item]]) -> dict[int, int]:
    """The centre of each column, as far left as its neighbours allow."""
    distances: dict[int, dict[int, int]] = defaultdict(dict)
    centres: Counter[int] = Counter()
    for level in levels:
        for item in level:
            centres[item.column] = max(centres[item.column], _MARGIN + item.width // 2)
        for left, right in pairwise(level):
            needed = (left.width + right.width) // 2 + _COLUMN_GAP
            distances[right.column][left.column] = max(needed, distances[right.column].get(left.column, 0))
    for column in TopologicalSorter(distances).static_order():
        for neighbour, distance in distances.get(column, {}).items():
            centres[column] = max(centres[column], centres[neighbour] + distance)
    return centres
