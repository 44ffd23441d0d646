"""The order in which iteration over a graph settles soonest."""

import heapq
from collections.abc import Sequence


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
