"""The order in which iteration over a graph settles soonest."""

from collections.abc import Iterable, Sequence


def reverse_postorder(following: Sequence[Sequence[int]], roots: Iterable[int]) -> list[int]:
    """What the roots lead to. Only an edge that closes a cycle leads backward in this order."""
    postorder: list[int] = []
    seen = [False] * len(following)
    stack = [(-1, iter(roots))]
    while stack:
        for target in stack[-1][1]:
            if not seen[target]:
                seen[target] = True
                # The last first, which keeps the result close to the order of the source.
                stack.append((target, reversed(following[target])))
                break
        else:
            postorder.append(stack.pop()[0])
    return postorder[-2::-1]
