"""The order in which iteration over a graph settles soonest."""

import heapq
from collections.abc import Iterable, Iterator, Sequence


class Sweeps:
    """A list of work. It goes through `order` again and again, and stops only at the nodes that are due."""

    def __init__(self, order: Sequence[int], due: Iterable[int]) -> None:
        self.number = 1
        self._order = order
        self._rank = dict(zip(order, range(len(order)), strict=True))
        self._place = -1
        self._waiting = set(due)
        self._now, self._next = sorted(self._rank[node] for node in self._waiting), list[int]()

    def add(self, node: int) -> None:
        if node not in self._waiting:
            self._waiting.add(node)
            rank = self._rank[node]
            heapq.heappush(self._now if rank > self._place else self._next, rank)

    def __iter__(self) -> Iterator[int]:
        while self._now:
            self._place = heapq.heappop(self._now)
            node = self._order[self._place]
            self._waiting.remove(node)
            yield node
            if not self._now:
                self._now, self._next, self.number = self._next, [], self.number + 1


def settling_order(following: Sequence[Sequence[int]], needs: Sequence[int]) -> list[int]:
    """Reverse postorder, except that a node comes after as many of its predecessors as it `needs`.

    Both the call and the callee's exit lead to the point after a call, and either alone tells nothing of it.
    """
    missing = list(needs)
    roots = [node for node, count in enumerate(needs) if not count]
    nodes = _reverse_postorder(following, roots)
    if max(needs) < 2:
        return nodes
    rank = dict(zip(nodes, range(len(nodes)), strict=True))
    order: list[int] = []
    ready = sorted(rank[root] for root in roots)
    for start in nodes:
        if missing[start] > 0 and not ready:  # What it needs never comes.
            missing[start], ready = 0, [rank[start]]
        while ready:
            order.append(node := nodes[heapq.heappop(ready)])
            for target in following[node]:
                missing[target] -= 1
                if not missing[target]:
                    heapq.heappush(ready, rank[target])
    return order


def _reverse_postorder(following: Sequence[Sequence[int]], roots: list[int]) -> list[int]:
    """Only an edge that closes a cycle leads backward. What the roots do not lead to comes last."""
    seen = [False] * len(following)
    order: list[int] = []
    for starts in (roots, range(len(following))):
        postorder, stack = [], [(-1, iter(starts))]
        while stack:
            for target in stack[-1][1]:
                if not seen[target]:
                    seen[target] = True
                    # The last first, which keeps the result close to the order of the source.
                    stack.append((target, reversed(following[target])))
                    break
            else:
                postorder.append(stack.pop()[0])
        order += postorder[-2::-1]
    return order
