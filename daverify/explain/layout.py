"""Places a diagram so that it reads like its source: downwards, with nested code further right.

Boxes stand on *levels*, and a link that passes levels runs down a *lane*. A small graph is a flowchart with
its branches side by side. One that would be too wide for its pane is an outline with one box on each level,
whose width depends on the depth of nesting and not on the length of the method.
"""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import reduce
from graphlib import TopologicalSorter
from itertools import count
from typing import NamedTuple

from daverify.explain.columns import Item, place_columns
from daverify.explain.diagram import Box, Diagram, Link

# In pixels. The page's style sheet and graph.js draw rows of this size.
_CHARACTER_WIDTH = 7.25
_ROW_HEIGHT = 20
_PADDING = 10
_DOT_SIZE = 8
_MARGIN = 24
_LEVEL_GAP = 44
_PORT_GAP = 44
_OUTLINE_INSET = 28
_WIDEST_FLOWCHART = 620

_MOST_BRANCHES = 2
_MOST_LEVELS_BEHIND = 1
_LONG_LANE = 4
_MOST_CELLS = 300_000


class Rectangle(NamedTuple):
    x: int
    y: int
    width: int
    height: int


class Route(NamedTuple):
    """An SVG path, and the place on it that its label stands beside."""

    path: str
    label: str
    label_x: int
    label_y: int
    label_on_the_right: bool


class TooLargeError(Exception):
    """So many links run side by side that a drawing would be of no use."""


def lay_out(diagram: Diagram) -> "Layout":
    flowchart = Layout(diagram, is_outline=False)
    return flowchart if flowchart.width <= _WIDEST_FLOWCHART else Layout(diagram, is_outline=True)


class Layout:
    def __init__(self, diagram: Diagram, is_outline: bool) -> None:
        self._is_outline = is_outline
        self._backward = _backward_links(diagram.boxes[0])
        self._items: dict[Box, Item] = {}
        # For each box, the last one that every way to it passes.
        self._dominators: dict[Item, Item] = {}
        self._place_on_levels(diagram)
        self._weigh()
        self._lanes = dict(self._open_lanes(diagram.links))
        every_item = [*self._items.values(), *dict.fromkeys(self._lanes.values())]
        if sum(item.last - item.first + 1 for item in every_item) > _MOST_CELLS:
            raise TooLargeError
        self._lines = place_columns(every_item)
        self._tops, self._bottoms = self._stack_levels()
        self.width = _MARGIN + max(self._x(item) + item.right for item in every_item)
        self.height = _MARGIN + self._bottoms[-1]

    def frame(self, box: Box) -> Rectangle:
        item = self._items[box]
        return Rectangle(self._x(item) - item.left, self._tops[item.first], *_size(box))

    def routes(self, box: Box) -> Iterator[Route]:
        item, frame = self._items[box], self.frame(box)
        line, bottom = self._x(item), frame.y + frame.height
        ports = self._ports(box)
        labels: dict[int, list[str]] = defaultdict(list)
        is_cramped = any(line - _PORT_GAP < port < line for port in ports)
        for link, port in zip(box.leaving, ports, strict=True):
            label = "" if link.label in labels[port] else link.label
            path = f"M{port} {bottom}V{self._bottoms[item.first]}{self._onward(link, port)}"
            yield Route(path, label, port, bottom + 12 + 11 * len(labels[port]), is_cramped and port == line)
            labels[port] += [label] if label else []

    def _ports(self, box: Box) -> list[int]:
        """The link that stays in the column leaves on its line, and the others beside that."""
        item = self._items[box]
        line = self._x(item)
        headings = [self._x(self._lanes.get(link) or self._items[link.target]) for link in box.leaving]
        if len(headings) < _MOST_BRANCHES or not box.rows:
            return [line] * len(headings)
        if len(headings) == _MOST_BRANCHES and (max(headings) < line or headings[0] == headings[1]):
            steps = [0, 1] if headings[0] <= headings[1] else [1, 0]
        else:
            ways = sorted({line, *headings})
            steps = [ways.index(heading) - ways.index(line) for heading in headings]
        least, most = _DOT_SIZE - item.left, item.right - _DOT_SIZE
        return [line + max(least, min(most, step * _PORT_GAP)) for step in steps]

    def _x(self, item: Item) -> int:
        return _MARGIN + self._lines[item.column]

    def _place_on_levels(self, diagram: Diagram) -> None:
        """In source order, each box below all that lead to it, and beside another only if that is near."""
        crowd: Counter[int] = Counter()
        deepest = floor = -1
        for box in _source_order(diagram, self._backward):
            sources = [link.source for link in box.arriving if link not in self._backward]
            level = 1 + max([floor, *[self._items[source].first for source in sources]])
            is_crowded = crowd[level] >= _MOST_BRANCHES or deepest - level > _MOST_LEVELS_BEHIND
            if self._is_outline or is_crowded or any(map(_fans_out, sources)):
                level = deepest + 1
            crowd[level] += 1
            deepest = max(deepest, level)
            if not self._backward.isdisjoint(box.leaving):
                floor = level  # What follows a loop stands below it.
            width = _size(box)[0]
            left = min(_OUTLINE_INSET, width // 2) if self._is_outline else width // 2
            item = self._items[box] = Item(level, level, left, width - left, is_outermost=self._is_outline)
            if sources:
                self._dominators[item] = reduce(self._common_dominator, map(self._items.__getitem__, sources))

    def _common_dominator(self, one: Item, other: Item) -> Item:
        while one is not other:
            one, other = (
                (self._dominators[one], other) if one.first >= other.first else (one, self._dominators[other])
            )
        return one

    def _weigh(self) -> None:
        """The main line leads deepest, or else comes later: `else`, or what follows a loop."""
        for order, (box, item) in reversed(list(enumerate(self._items.items()))):
            onward = [
                self._items[link.target].weight[0] for link in box.leaving if link not in self._backward
            ]
            is_nested_body = box.arriving and all(link.kind in ("lambda", "enter") for link in box.arriving)
            item.weight = 0 if is_nested_body else max([item.first, *onward]), order

    def _open_lanes(self, links: list[Link]) -> Iterator[tuple[Link, Item]]:
        """The cases of a switch share a lane, and so do the many links to one box."""
        groups: dict[tuple[str, Box], list[Link]] = defaultdict(list)
        for link in links:
            source, target = self._items[link.source], self._items[link.target]
            if link in self._backward:
                groups["up to", link.target].append(link)
            elif target.first == source.first + 1:
                target.parents.append(source)
            elif _fans_out(link.source):
                groups["from", link.source].append(link)
            else:
                groups["down to", link.target].append(link)
        for (way, _), group in groups.items():
            is_few = way == "down to" and len(group) <= _MOST_BRANCHES
            for bundle in [[link] for link in group] if is_few else [group]:
                lane = self._lane(way, bundle)
                yield from ((link, lane) for link in bundle)

    def _lane(self, way: str, bundle: list[Link]) -> Item:
        """A long lane goes on the left. On the right, all that it passes would push it further out."""
        sources = [self._items[link.source] for link in bundle]
        targets = [self._items[link.target] for link in bundle]
        if way == "up to":
            first, last = targets[0].first, max(source.first for source in sources)
            return Item(
                first, last, beside=targets[0], on_the_left=self._is_outline or last - first >= _LONG_LANE
            )
        first, last = min(source.first for source in sources) + 1, max(target.first for target in targets) - 1
        parents = [source for source in sources if source.first == first - 1]
        lane = Item(first, last, parents=parents, weight=max(target.weight for target in targets))
        if way == "down to" and (self._is_outline or last - first >= _LONG_LANE):
            lane.beside, lane.on_the_left = self._dominators[targets[0]], True
        for target in targets:
            target.parents.append(lane)
        return lane

    def _stack_levels(self) -> tuple[list[int], list[int]]:
        heights: Counter[int] = Counter()
        for box, item in self._items.items():
            heights[item.first] = max(heights[item.first], _size(box)[1])
        tops, bottoms = [], [_MARGIN - _LEVEL_GAP]
        for level in range(len(heights)):
            tops.append(bottoms[-1] + _LEVEL_GAP)
            bottoms.append(tops[-1] + heights[level])
        return tops, bottoms[1:]

    def _onward(self, link: Link, port: int) -> str:
        target, lane = self._items[link.target], self._lanes.get(link)
        start, end = self._bottoms[self._items[link.source].first], self._tops[target.first]
        x = self._x(target)
        if lane is None:
            return _descent(port, start, x)
        lane_x = self._x(lane)
        if link in self._backward:
            side = min(_OUTLINE_INSET, target.left) * 2 // 3 * (1 if lane_x > x else -1)
            return f"{_turn(port, start, lane_x, 21)}V{end}{_turn(lane_x, end, x + side, -13)}"
        return f"{_descent(port, start, lane_x)}V{end - _LEVEL_GAP}{_descent(lane_x, end - _LEVEL_GAP, x)}"


def _size(box: Box) -> tuple[int, int]:
    if not box.rows:
        return _DOT_SIZE, _DOT_SIZE
    longest = max(12 if box.leaving[1:] else 5, *[row.columns for row in box.rows])
    return 2 * (round(longest * _CHARACTER_WIDTH / 2) + _PADDING), len(box.rows) * _ROW_HEIGHT + _DOT_SIZE


def _fans_out(box: Box) -> bool:
    """A switch: its cases stand one below the other."""
    return len(box.leaving) > _MOST_BRANCHES


def _descent(x: int, y: int, to: int) -> str:
    """Down to the next level, with a rounded step sideways. Steps to the right and to the left never meet."""
    end = f"V{y + _LEVEL_GAP}"
    if x == to:
        return end
    middle, radius = y + (26 if to > x else 16), min(7, abs(to - x) // 2)
    turn = radius if to > x else -radius
    return f"V{middle - radius}q0 {radius} {turn} {radius}H{to - turn}q{turn} 0 {turn} {radius}{end}"


def _turn(x: int, y: int, to: int, depth: int) -> str:
    """A U below a level, or with a negative depth, an arch above it."""
    radius = min(6, abs(to - x) // 2)
    turn, drop = radius if to > x else -radius, radius if depth > 0 else -radius
    return f"V{y + depth - drop}q0 {drop} {turn} {drop}H{to - turn}q{turn} 0 {turn} {-drop}V{y}"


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
