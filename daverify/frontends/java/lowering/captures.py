"""Reads of outer variables from a lambda or an inner class.

Such a body cannot assign what it captures, so the variable must be assigned before the body (JLS 16.1.10,
16.5, 16.6), and the read is moved there. That is not needed for a read in dead code. But javac lets a
constant condition make code dead only for variables of the same method, and a jump only for those of the
same lambda, so the ordinary rules would accept more than it does.
"""

from collections import defaultdict

from daverify.frontends.java.lowering.frame import Capture, Frame
from daverify.ir import tree
from daverify.ir.tree import Label, Node


def escaping(frame: Frame, body: Node) -> list[Capture]:
    """The captures of a finished frame that demand something of the code around it."""
    dead: dict[Frame, set[Node]] = {}
    if frame.captures and frame.parent:
        frame.parent.draft.rest_on(frame.draft)
    for owner in {capture.owner: None for capture in frame.captures}:
        crossed = [frame]
        while crossed[-1].parent is not owner and crossed[-1].parent:
            crossed.append(crossed[-1].parent)
        by_constants = not any(each.boundary for each in crossed)
        by_jumps = not any(each.is_lambda for each in crossed)
        dead[owner] = _DeadCode(by_constants, by_jumps).within(body) if by_constants or by_jumps else set()
    return [capture for capture in frame.captures if capture.site not in dead[capture.owner]]


def forgive_dead_stores(frame: Frame, body: Node) -> None:
    """In a lambda, a field is definitely unassigned only where a constant makes the code dead."""
    dead = _DeadCode(by_constants=True, by_jumps=False).within(body)
    for assigned in frame.earlier_stores:
        if assigned in dead:
            assigned.operands = ()


def receive(frame: Frame, captures: list[Capture], site: Node | None) -> list[tree.Read]:
    """Returns the reads of the frame's own variables. The others become its captures, happening at `site`."""
    frame.captures += [each._replace(site=site) for each in captures if each.owner is not frame]
    return [each.read for each in captures if each.owner is frame]


def closure(frame: Frame, start: int, end: int, captures: list[Capture], body: Node | None) -> Node:
    """The place in `frame` where a lambda or a class stands."""
    routine = tree.Routine(start, end, body or tree.Block(start, end))
    site = tree.Closure(start, end, routine)
    if reads := receive(frame, captures, site):
        routine.body = tree.Block(start, end, [*reads, routine.body])
    frame.draft.effects += 1
    return site


class _DeadCode:
    """javac's analysis of one variable that is unassigned on entry and never assigned: true means dead."""

    def __init__(self, by_constants: bool, by_jumps: bool) -> None:
        self.by_constants = by_constants
        self.by_jumps = by_jumps
        self.dead: set[Node] = set()
        # The jumps that have not arrived yet: the states when true and when false, which differ for a yield.
        self.pending: dict[Label, list[tuple[bool, bool]]] = defaultdict(list)

    def within(self, body: Node) -> set[Node]:
        self.after(body, False)
        return self.dead

    def arrive(self, label: Label) -> tuple[bool, bool]:
        jumps = self.pending.pop(label, [])
        return all(true for true, _ in jumps), all(false for _, false in jumps)

    def outcomes(self, node: Node, dead: bool) -> tuple[bool, bool]:
        match node:
            case tree.Constant():
                other = dead or self.by_constants
                return (dead, other) if node.value else (other, dead)
            case tree.Not():
                return self.outcomes(node.operand, dead)[::-1]
            case tree.And():
                true, false = self.outcomes(node.left, dead)
                right = self.outcomes(node.right, true)
                return right[0], false and right[1]
            case tree.Or():
                true, false = self.outcomes(node.left, dead)
                right = self.outcomes(node.right, false)
                return true and right[0], right[1]
            case tree.Conditional():
                true, false = self.outcomes(node.test, dead)
                one, two = self.outcomes(node.when_true, true), self.outcomes(node.when_false, false)
                return one[0] and two[0], one[1] and two[1]
            case tree.Then():
                return self.outcomes(node.result, self.after(node.first, dead))
            case tree.Yielding():
                dead = self.after(node.body, dead)
                true, false = self.arrive(node.label)
                return dead and true, dead and false
        dead = self.after(node, dead)
        return dead, dead

    def after(self, node: Node | None, dead: bool) -> bool:
        if node is None:
            return dead
        if dead:
            self.dead.add(node)
        match node:
            case tree.Constant() | tree.Not() | tree.And() | tree.Or() | tree.Conditional() | tree.Yielding():
                return all(self.outcomes(node, dead))
            case tree.Closure():
                return dead
            case tree.If():
                true, false = self.outcomes(node.test, dead)
                return self.after(node.then, true) & self.after(node.otherwise, false)
            case tree.Loop():
                return self.loop(node, dead)
            case tree.Switch():
                return self.switch(node, self.after(node.value, dead))
            case tree.Breakable():
                return self.after(node.body, dead) & all(self.arrive(node.label))
            case tree.Jump():
                states = self.outcomes(node.value, dead) if isinstance(node, tree.Yield) else (dead, dead)
                self.pending[node.label].append(states)
                return all(states) or self.by_jumps
            case tree.Return() | tree.Throw():
                return self.after(node.value, dead) or self.by_jumps
            case tree.TryCatch():
                ends = [self.after(part, dead) for part in (node.body, *node.catches)]
                return all(ends)
            case tree.TryFinally():
                return self.try_finally(node, dead)
        for child in tree.children(node):
            dead = self.after(child, dead)
        return dead

    def loop(self, node: tree.Loop, dead: bool) -> bool:
        true, false = self.outcomes(node.test, dead) if node.test_first else (dead, dead)
        again = self.after(node.step, self.after(node.body, true) & all(self.arrive(node.continue_label)))
        if not node.test_first:
            _, false = self.outcomes(node.test, again)
        return false & all(self.arrive(node.break_label))

    def switch(self, node: tree.Switch, selected: bool) -> bool:
        dead = selected
        for section in node.sections:
            tests = [
                self.outcomes(case.test, selected)[0] if case.test else selected for case in section.cases
            ]
            dead = self.after(section.body, all(tests))
        return (dead if node.exhaustive else selected) & all(self.arrive(node.break_label))

    def try_finally(self, node: tree.TryFinally, dead: bool) -> bool:
        outer, self.pending = self.pending, defaultdict(list)
        after_body = self.after(node.body, dead)
        passing, self.pending = self.pending, outer
        after_finalizer = self.after(node.finalizer, dead)
        if not after_finalizer:
            for label, jumps in passing.items():
                outer[label] += jumps
        return after_body or after_finalizer
