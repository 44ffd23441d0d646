"""Definite unassignment (JLS 16), the dual analysis: a set holds the finals that no path has assigned.

Conditions, joins and jumps have the rules of `Assignment`. These are the ones that differ.
"""

from collections.abc import Callable

from daverify.core import tree
from daverify.core.method import UNREACHABLE, Method
from daverify.core.rules import RuleSet
from daverify.core.tree import Node
from daverify.equations.assignment import Assignment


class Unassignment(Assignment):
    def __init__(self, method: Method, rules: RuleSet) -> None:
        super().__init__(method, rules)
        self.stores: list[int] = []

    def initial(self) -> int:
        return self.checked_anyway(self.system.everything)

    def checked_anyway(self, before: int) -> int:
        return self.system.keep(before, ~UNREACHABLE)

    def declare(self, node: tree.Declare, before: int) -> int:
        """16.2.4: a declaration in a loop gives each round a new variable."""
        return self.system.add(self.revive(node, before), node.variables & self.finals)

    def store(self, node: tree.Assign, before: int) -> int:
        """16.1.8: V is not definitely unassigned after V = e."""
        if not node.targets & self.finals:
            return before
        self.stores.append(self.system.keep(self.revive(node, before), ~(node.targets & self.finals)))
        return self.stores[-1]

    def loop(self, node: tree.Loop, before: int) -> int:
        """16.2.10-12: V is unassigned before a round iff it is before the loop and after every round."""
        start = self.system.unknown()
        again, false = self.round(node, start)
        self.system.definitions[start] = self.system.meet(self.revive(node, before), again)
        return self.system.meet(false, self.arrive(node.break_label))

    def handled(self, before: int, visit: Callable[[], int]) -> tuple[int, int]:
        """16.2.15: an exception may follow any store of the `try` block."""
        first = len(self.stores)
        after = visit()
        return after, self.system.meet_all([before, *self.stores[first:]])

    def end_of_finally(self, body: int, finalizer: int) -> int:
        """16.2.15: V is unassigned after the statement iff it is after the `finally` block."""
        return finalizer

    def through_finally(self, assigned: int, finalizer: Node) -> int:
        return self.system.if_reached(assigned, self.marks.after[finalizer])

    def closure(self, node: tree.Closure, before: int) -> int:
        first = len(self.stores)
        super().closure(node, before)
        del self.stores[first:]
        return before
