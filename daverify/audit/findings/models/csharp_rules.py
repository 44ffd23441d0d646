"""daverify's rules for C#, as one walk over the core tree in which a single rule is easy to change.

A state is the set of assigned variables, and -1 where no path arrives.
"""

from collections import defaultdict
from collections.abc import Iterable
from functools import reduce
from operator import and_
from typing import NamedTuple

from daverify.audit.findings.models.subject import Subject, UndecidedError
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE, Method
from daverify.ir.tree import Label, Node

DEAD = -1
Outcomes = tuple[int, int]


class Jump(NamedTuple):
    node: tree.Jump | tree.Return
    true: int
    false: int


def meet(states: Iterable[int]) -> int:
    return reduce(and_, states, DEAD)


class CSharp:
    method: Method

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.errors: list[tree.Read] = []
        self.jumps: list[Jump] = []
        self.suspensions: list[int] = []
        # What arrives at a label or a local function, and what a call assigns. They only shrink.
        self.arriving: dict[Label, int] = defaultdict(lambda: DEAD)
        self.effects: dict[Label, int] = defaultdict(lambda: DEAD)

    def accepts(self) -> bool:
        return not any(map(self._errors, self.subject.methods))

    def objected_lines(self) -> set[int]:
        errors = [error for method in self.subject.methods for error in self._errors(method)]
        return {self.subject.source.position(error.start)[0] for error in errors}

    def _errors(self, method: Method) -> list[tree.Read]:
        if method.routine is None:
            raise UndecidedError
        self.method, earlier = method, None
        while earlier != (earlier := (dict(self.arriving), dict(self.effects))):
            self.errors = []
            self.routine(method.routine, 0)
        return self.errors

    def outcomes(self, node: Node, before: int) -> Outcomes:
        match node:
            case tree.Constant():
                return (before, DEAD) if node.value else (DEAD, before)
            case tree.Not():
                return self.outcomes(node.operand, before)[::-1]
            case tree.And() | tree.Or():
                return self.logical(node, before)
            case tree.Conditional():
                return self.conditional(node, before)
            case tree.Then():
                return self.outcomes(node.result, self.after(node.first, before))
            case tree.Yielding():
                first = len(self.jumps)
                self.after(node.body, before)
                yields = self.take(first, node.label)
                return meet(jump.true for jump in yields), meet(jump.false for jump in yields)
        after = self.after(node, before)
        return after, after

    def logical(self, node: tree.And | tree.Or, before: int) -> Outcomes:
        true, false = self.outcomes(node.left, before)
        if isinstance(node, tree.And):
            right = self.outcomes(node.right, true)
            return right[0], false & right[1]
        right = self.outcomes(node.right, false)
        return true & right[0], right[1]

    def conditional(self, node: tree.Conditional, before: int) -> Outcomes:
        true, false = self.outcomes(node.test, before)
        one, other = self.outcomes(node.when_true, true), self.outcomes(node.when_false, false)
        return one[0] & other[0], one[1] & other[1]

    def after(self, node: Node | None, before: int) -> int:
        match node:
            case None:
                return before
            case tree.Constant() | tree.Not() | tree.And() | tree.Or() | tree.Conditional() | tree.Yielding():
                return meet(self.outcomes(node, before))
            case tree.Read():
                return self.read(node, before)
            case tree.Assign():
                return self.after(node.value, before) | node.targets
            case tree.If():
                true, false = self.outcomes(node.test, before)
                return self.after(node.then, true) & self.after(node.otherwise, false)
            case tree.Loop():
                return self.loop(node, before)
            case tree.Switch():
                return self.switch(node, before)
            case tree.Labelled():
                return self.after(node.body, before & self.arriving[node.label])
            case tree.Breakable():
                first = len(self.jumps)
                return self.after(node.body, before) & self.arrive(first, node.label)
            case tree.Yield():
                return self.jump(node, self.outcomes(node.value, before))
            case tree.Jump() | tree.Return():
                after = self.in_turn([node.value] if isinstance(node, tree.Return) else [], before)
                return self.jump(node, (after, after))
            case tree.Throw():
                return self.after(node.value, before) | DEAD
            case tree.TryCatch():
                return meet(
                    [self.after(node.body, before), *[self.catch(one, before) for one in node.catches]]
                )
            case tree.TryFinally():
                return self.try_finally(node, before)
            case tree.Closure():
                return self.closure(node, before)
            case tree.LocalFunction():
                return self.local_function(node, before)
            case tree.Call():
                return self.call(node, before)
            case tree.Suspend():
                self.suspensions.append(before)
        return self.in_turn(tree.children(node), before)

    def in_turn(self, nodes: Iterable[Node | None], state: int) -> int:
        for node in nodes:
            state = self.after(node, state)
        return state

    def quietly(self, node: Node, before: int) -> int:
        """The state after a node, from a walk that leaves no errors and no jumps."""
        errors, jumps = len(self.errors), len(self.jumps)
        after = self.after(node, before)
        del self.errors[errors:], self.jumps[jumps:]
        return after

    def read(self, node: tree.Read, before: int) -> int:
        if node.needs & ~before:
            self.errors.append(node)
        return before

    def jump(self, node: tree.Jump | tree.Return, outcomes: Outcomes) -> int:
        self.jumps.append(Jump(node, *outcomes))
        return DEAD

    def take(self, first: int, label: Label) -> list[Jump]:
        taken = [one for one in self.jumps[first:] if getattr(one.node, "label", None) is label]
        self.jumps[first:] = [one for one in self.jumps[first:] if one not in taken]
        return taken

    def arrive(self, first: int, label: Label) -> int:
        return meet(jump.true for jump in self.take(first, label))

    def loop(self, node: tree.Loop, before: int) -> int:
        first = len(self.jumps)
        true, false = self.outcomes(node.test, before) if node.test_first else (before, before)
        again = self.after(node.step, self.after(node.body, true) & self.arrive(first, node.continue_label))
        if not node.test_first:
            _, false = self.outcomes(node.test, again)
        return self.leave_loop(node, before, false, self.arrive(first, node.break_label))

    def leave_loop(self, node: tree.Loop, before: int, false: int, breaks: int) -> int:
        return false & breaks

    def switch(self, node: tree.Switch, before: int) -> int:
        first, value, fallen = len(self.jumps), self.after(node.value, before), DEAD
        for section in node.sections:
            fallen = self.after(section.body, fallen & meet(self.case(one, value) for one in section.cases))
        return fallen & (DEAD if node.exhaustive else value) & self.arrive(first, node.break_label)

    def case(self, node: tree.Case, value: int) -> int:
        matched = self.outcomes(node.test, value)[0] if node.test else value
        return matched & (self.arriving[node.label] if node.label else DEAD)

    def catch(self, node: tree.Catch, before: int) -> int:
        return self.after(node.body, self.outcomes(node.test, before)[0] if node.test else before)

    def try_finally(self, node: tree.TryFinally, before: int) -> int:
        first = len(self.jumps)
        end = self.after(node.body, before)
        self.land_gotos(first, node.body)
        last = len(self.jumps)
        finished = self.after(node.finalizer, before)
        self.jumps[first:last] = [self.through(jump, finished) for jump in self.jumps[first:last]]
        return end | finished

    def through(self, jump: Jump, finished: int) -> Jump:
        return Jump(jump.node, jump.true | finished, jump.false | finished)

    def land_gotos(self, first: int, within: Node) -> None:
        for node in tree.walk(within):
            if isinstance(node, tree.Labelled | tree.Case) and node.label:
                self.arriving[node.label] &= self.arrive(first, node.label)

    def routine(self, node: tree.Routine, before: int) -> int:
        outer, self.jumps, self.suspensions = (self.jumps, self.suspensions), [], []
        ends = [self.in_turn([node.body, *node.checks], before)]
        self.land_gotos(0, node.body)
        ends += [
            self.in_turn(one.node.checks, one.true) for one in self.jumps if isinstance(one.node, tree.Return)
        ]
        after = meet(ends + self.suspensions)
        self.jumps, self.suspensions = outer
        return after

    def closure(self, node: tree.Closure, before: int) -> int:
        self.routine(node.routine, before & ~(node.routine.own | UNREACHABLE))
        return before

    def local_function(self, node: tree.LocalFunction, before: int) -> int:
        own = node.routine.own
        returned = self.routine(node.routine, self.arriving[node.label] & ~(own | UNREACHABLE))
        self.effects[node.label] &= returned if returned == DEAD else returned & ~own
        return before

    def call(self, node: tree.Call, before: int) -> int:
        self.arriving[node.label] &= before
        return before | self.effects[node.label] if node.returns else before
