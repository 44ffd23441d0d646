"""Program points and the edges between them, for the question whether a point can be reached."""

from collections import defaultdict, deque
from collections.abc import Sequence

from daverify.ir.flow_errors import Path, Turn

START = 0


class Points:
    def __init__(self) -> None:
        self._count = 1
        self._edges: defaultdict[int, list[tuple[int, Turn | None]]] = defaultdict(list)
        # A point that is reached once both of two others are: the one whose path it continues, and a second.
        self._meetings: defaultdict[int, list[tuple[int, int, int]]] = defaultdict(list)

    def new(self) -> int:
        """One that nothing leads to yet."""
        self._count += 1
        return self._count - 1

    def connect(self, source: int, target: int, turn: Turn | None = None) -> None:
        self._edges[source].append((target, turn))

    def beyond(self, source: int, turn: Turn) -> int:
        self.connect(source, target := self.new(), turn)
        return target

    def join(self, sources: Sequence[int]) -> int:
        target = self.new()
        for source in sources:
            self.connect(source, target)
        return target

    def provided(self, source: int, other: int) -> int:
        """`source`, if `other` can be reached too: control gets past a `finally` block only if that ends."""
        target = self.new()
        for point in {source, other}:
            self._meetings[point].append((source, other, target))
        return target

    def paths(self) -> dict[int, Path]:
        """A short path to each point that can be reached."""
        paths, work = {START: Path()}, deque([START])
        while work:
            point = work.popleft()
            onward = [(target, Path(paths[point], turn)) for target, turn in self._edges[point]]
            onward += [
                (target, paths[source])
                for source, other, target in self._meetings[point]
                if source in paths and other in paths
            ]
            for target, path in onward:
                if target not in paths:
                    paths[target] = path
                    work.append(target)
        return paths
