"""Definite unassignment (JLS 16), the dual analysis: a set holds the finals that no path has assigned.

Conditions, joins and jumps have the rules of `Assignment`. These are the ones that differ.

Like javac, they go easy on a *vacuous* store: one to a variable that is already definitely assigned, so that
it is dead code or an error anyway. Such a store raises no exception, and does not outlast its loop's test.
"""

from collections.abc import Callable, Collection

from daverify.analyses.assignment.equations.assignment import Assignment
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE, Method
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Node
from daverify.ir.vacuous import only_vacuously_stored, sampled_ends, targets_of


class Unassignment(Assignment):
    def __init__(self, method: Method, rules: RuleSet, vacuous: Collection[tree.Assign]) -> None:
        super().__init__(method, rules)
        self.vacuous = vacuous
        self.vacuous_targets = targets_of(vacuous) & self.finals
        self.throwing: list[int] = []
        assert method.routine is not None
        self.sampled = sampled_ends(method.routine, vacuous)

    def after(self, node: Node, before: int) -> int:
        after = super().after(node, before)
        if node in self.sampled:
            self.throwing.append(after)
        return after

    def initial(self) -> int:
        return self.checked_anyway(self.system.everything)

    def checked_anyway(self, before: int) -> int:
        return self.system.keep(before, ~UNREACHABLE)

    def declare(self, node: tree.Declare, before: int) -> int:
        """A declaration in a loop gives each round a new variable."""
        return self.system.add(self.revive(node, before), node.variables & self.finals)

    def store(self, node: tree.Assign, before: int) -> int:
        """V is not definitely unassigned after V = e."""
        if not node.targets & self.finals:
            return before
        after = self.system.keep(self.revive(node, before), ~(node.targets & self.finals))
        if node not in self.vacuous:
            self.throwing.append(self.system.add(after, self.vacuous_targets & ~node.targets))
        return after

    def loop(self, node: tree.Loop, before: int) -> int:
        """V is unassigned before a round iff it is before the loop and after every round."""
        system, before, start = self.system, self.revive(node, before), self.system.unknown()
        again, false = self.round(node, start)
        system.definitions[start] = system.meet(before, again)
        if forgiven := only_vacuously_stored(node, self.vacuous) & self.finals:
            false = system.if_reached(false, system.meet(before, system.add(false, forgiven)))
        return system.meet(false, self.arrive(node.break_label))

    def handled(self, before: int, visit: Callable[[], int]) -> tuple[int, int]:
        """An exception may follow any store of the `try` block."""
        first = len(self.throwing)
        self.throwing.append(before)
        after = visit()
        self.throwing[first:] = [self.system.meet_all(self.throwing[first:])]
        return after, self.throwing[first]

    def end_of_finally(self, body: int, finalizer: int) -> int:
        """Unlike a path, this goes on from the `finally` block even if the `try` block never ends."""
        return self.system.if_reached(finalizer, self.system.meet(body, finalizer))

    def through_finally(self, assigned: int, finalizer: Node) -> int:
        return self.system.if_reached(assigned, self.end_of_finally(assigned, self.marks.after[finalizer]))

    def closure(self, node: tree.Closure, before: int) -> int:
        first = len(self.throwing)
        super().closure(node, before)
        del self.throwing[first:]
        return before
