"""Which of a method's variables are in scope before and after a node, and what they are called."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate
from operator import or_

from daverify.ir.method import Method, members
from daverify.ir.tree import Declare, Node


class _Thresholds:
    """The variables whose offset lies up to a given one."""

    def __init__(self, offsets: Iterable[tuple[int, int]]) -> None:
        ordered = sorted(offsets)
        self._offsets = [offset for offset, _ in ordered]
        self._masks = [0, *accumulate((bit for _, bit in ordered), or_)]

    def below(self, offset: int) -> int:
        return self._masks[bisect_left(self._offsets, offset)]

    def up_to(self, offset: int) -> int:
        return self._masks[bisect_right(self._offsets, offset)]


class Scopes:
    """A variable is shown from its declaration on, although its scope in C# is the whole block."""

    def __init__(self, method: Method, nodes: Iterable[Node]) -> None:
        variables = method.variables
        declared: dict[int, int] = {}
        for node in nodes:
            if isinstance(node, Declare) and not node.renews:
                for index in members(node.variables):
                    declared.setdefault(index, node.start)
        self._declared = _Thresholds(
            (max(variable.scope_start, declared.get(index, 0)), variable.bit)
            for index, variable in enumerate(variables)
        )
        self._opened = _Thresholds((variable.scope_start, variable.bit) for variable in variables)
        self._closed = _Thresholds((variable.scope_end, variable.bit) for variable in variables)

    def before(self, node: Node) -> int:
        return self._declared.up_to(node.start) & ~self._closed.up_to(node.start)

    def after(self, node: Node) -> int:
        ending_with_it = self._closed.up_to(node.end) & ~self._opened.below(node.start)
        return self._declared.below(node.end) & ~self._closed.below(node.end) & ~ending_with_it
