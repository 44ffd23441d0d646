"""Definite assignment as equations: Fruja's Tables 1-3, and the constructs that the paper skips.

Departures from the paper (docs/errata.md): the universal set holds all of the method's variables, not only
those in scope, and a struct is its leaf fields. `printed.py` undoes both.

Each rule takes a node and the term for before(node), and returns after(node), or true(node) and false(node).
"""

from collections import defaultdict
from collections.abc import Callable

from daverify.analyses.assignment.equations.system import System
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE, Method, finals
from daverify.ir.record import record
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Label, Node

Outcomes = tuple[int, int]


@record
class Departure:
    jump: Node
    outcome: bool | None
    assigned: int
    finalizers: tuple[Node, ...]


class Assignment:
    def __init__(self, method: Method, rules: RuleSet, extra_bits: int = 0) -> None:
        self.rules = rules
        self.system = System(1 + len(method.variables) + extra_bits)
        self.marks = self.system.marks
        self.finals = finals(method.variables)
        self.declared = 0
        self.finalizers: tuple[Node, ...] = ()
        self.departures: dict[Label, list[Departure]] = defaultdict(list)
        self.labelled: list[tuple[Label, int, int, int]] = []
        self.boolean_targets: set[Label] = set()
        self.return_label = Label()
        self.suspensions: list[int] = []
        self.calls: dict[Label, list[int]] = defaultdict(list)
        self.effects: dict[Label, int] = defaultdict(self.system.unknown)
        self.entries: list[tuple[tree.LocalFunction, int]] = []

    def build(self, routine: tree.Routine) -> System:
        system = self.system
        entry = system.unknown()
        system.definitions[entry] = self.initial()
        self.after(routine, entry)
        for label, unknown, previous, depth in self.labelled:
            # Table 3, block: before(βi+1) = after(βi) ∩ goto(βi+1).
            system.definitions[unknown] = system.meet(previous, self.arrive(label, depth))
        for function, unknown in self.entries:
            callers = system.meet_all(self.calls[function.label])
            system.definitions[unknown] = system.keep(callers, ~(function.routine.own | UNREACHABLE))
        return system

    def after(self, node: Node, before: int) -> int:
        self.marks.before[node] = before
        if (kind := type(node)) is tree.Read:  # Table 2: a read changes nothing.
            after = before
        elif kind in _AFTER:
            after = getattr(self, _AFTER[kind])(node, before)
        else:  # Table 1: after(α) = true(α) ∩ false(α).
            after = self.system.meet(*self.outcomes(node, before))
        self.marks.after[node] = after
        return after

    def outcomes(self, node: Node, before: int) -> Outcomes:
        self.marks.before[node] = before
        if rule := _OUTCOMES.get(type(node)):
            true, false = getattr(self, rule)(node, before)
        else:  # Any other condition: true(α) = false(α) = after(α).
            true = false = self.after(node, before)
        self.marks.true[node], self.marks.false[node] = true, false
        return true, false

    # What the variants of these rules change

    def initial(self) -> int:
        """before(mb) = ∅."""
        return self.system.set(0)

    def universe(self) -> int:
        """The set where no path arrives."""
        return self.system.everything

    def checked_anyway(self, before: int) -> int:
        """JLS 16: what is vacuously assigned in dead code is only what was declared before it."""
        return self.system.keep(before, self.declared)

    def revive(self, node: Node, before: int) -> int:
        if self.rules.checks_dead_code:
            before = self.marks.revived[node] = self.checked_anyway(before)
        return before

    def through_finally(self, assigned: int, finalizer: Node) -> int:
        return self.system.union(assigned, self.marks.after[finalizer])

    def handled(self, before: int, visit: Callable[[], int]) -> tuple[int, int]:
        """The set after a `try` block, and the one that its handlers start with."""
        return visit(), before

    # Table 1: boolean expressions

    def constant(self, node: tree.Constant, before: int) -> Outcomes:
        return (before, self.universe()) if node.value else (self.universe(), before)

    def negation(self, node: tree.Not, before: int) -> Outcomes:
        true, false = self.outcomes(node.operand, before)
        return false, true

    def conjunction(self, node: tree.And, before: int) -> Outcomes:
        left_true, left_false = self.outcomes(node.left, before)
        true, false = self.outcomes(node.right, left_true)
        return true, self.system.meet(left_false, false)

    def disjunction(self, node: tree.Or, before: int) -> Outcomes:
        left_true, left_false = self.outcomes(node.left, before)
        true, false = self.outcomes(node.right, left_false)
        return self.system.meet(left_true, true), false

    def boolean_conditional(self, node: tree.Conditional, before: int) -> Outcomes:
        true, false = self.outcomes(node.test, before)
        one, other = self.outcomes(node.when_true, true), self.outcomes(node.when_false, false)
        return self.system.meet(one[0], other[0]), self.system.meet(one[1], other[1])

    def boolean_then(self, node: tree.Then, before: int) -> Outcomes:
        return self.outcomes(node.result, self.after(node.first, before))

    def boolean_yielding(self, node: tree.Yielding, before: int) -> Outcomes:
        self.boolean_targets.add(node.label)
        self.after(node.body, before)
        return self.arrive(node.label, outcome=True), self.arrive(node.label, outcome=False)

    # Table 2: arbitrary expressions

    def operation(self, node: tree.Operation, before: int) -> int:
        for operand in node.operands:
            before = self.after(operand, before)
        return before

    def assign(self, node: tree.Assign, before: int) -> int:
        return self.store(node, self.after(node.value, before) if node.value else before)

    def store(self, node: tree.Assign, before: int) -> int:
        if node.targets & self.finals:
            before = self.revive(node, before)
        return self.system.add(before, node.targets)

    def conditional(self, node: tree.Conditional, before: int) -> int:
        true, false = self.outcomes(node.test, before)
        return self.system.meet(self.after(node.when_true, true), self.after(node.when_false, false))

    def then(self, node: tree.Then, before: int) -> int:
        return self.after(node.result, self.after(node.first, before))

    def yielding(self, node: tree.Yielding, before: int) -> int:
        self.after(node.body, before)
        return self.arrive(node.label)

    # Table 3: statements

    def block(self, node: tree.Block, before: int) -> int:
        for statement in node.statements:
            before = self.after(statement, before)
        return before

    def evaluate(self, node: tree.Evaluate, before: int) -> int:
        return self.after(node.expression, before)

    def declare(self, node: tree.Declare, before: int) -> int:
        after = self.revive(node, before)
        self.declared |= 0 if node.renews else node.variables
        return after

    def if_else(self, node: tree.If, before: int) -> int:
        true, false = self.outcomes(node.test, before)
        then = self.after(node.then, true)
        return self.system.meet(then, self.after(node.otherwise, false) if node.otherwise else false)

    def loop(self, node: tree.Loop, before: int) -> int:
        """No round can unassign a variable, so each starts with what the first does."""
        _, false = self.round(node, self.revive(node, before))
        return self.system.meet(false, self.arrive(node.break_label))

    def round(self, node: tree.Loop, start: int) -> tuple[int, int]:
        """The set that goes on to the next round, and the one that leaves by the test."""
        if node.test_first:
            start, false = self.outcomes(node.test, start)
        again = self.system.meet(self.after(node.body, start), self.arrive(node.continue_label))
        if node.step:
            again = self.after(node.step, again)
        return (again, false) if node.test_first else self.outcomes(node.test, again)

    def switch(self, node: tree.Switch, before: int) -> int:
        value = self.after(node.value, before)
        fallen = self.universe()
        for section in node.sections:
            start = self.system.meet_all([fallen, *[self.case(case, value) for case in section.cases]])
            for case in section.cases:
                if case.label:
                    start = self.place(case.label, start)
            fallen = self.after(section.body, start)
        unmatched = self.universe() if node.exhaustive else value
        return self.system.meet_all([fallen, unmatched, self.arrive(node.break_label)])

    def case(self, node: tree.Case | tree.Catch, before: int) -> int:
        self.marks.before[node] = before
        return self.outcomes(node.test, before)[0] if node.test else before

    def labelled_statement(self, node: tree.Labelled, before: int) -> int:
        return self.after(node.body, self.place(node.label, before))

    def breakable(self, node: tree.Breakable, before: int) -> int:
        return self.system.meet(self.after(node.body, before), self.arrive(node.label))

    def jump(self, node: tree.Jump, before: int) -> int:
        return self.depart(node, node.label, before)

    def yield_value(self, node: tree.Yield, before: int) -> int:
        if node.label not in self.boolean_targets:
            return self.depart(node, node.label, self.after(node.value, before))
        true, false = self.outcomes(node.value, before)
        self.depart(node, node.label, true, outcome=True)
        return self.depart(node, node.label, false, outcome=False)

    def return_value(self, node: tree.Return, before: int) -> int:
        return self.depart(node, self.return_label, self.after(node.value, before) if node.value else before)

    def throw(self, node: tree.Throw, before: int) -> int:
        if node.value:
            self.after(node.value, before)
        return self.universe()

    def try_catch(self, node: tree.TryCatch, before: int) -> int:
        start = self.revive(node, before)
        after, caught = self.handled(start, lambda: self.after(node.body, start))
        return self.system.meet_all([after, *[self.catch(catch, caught) for catch in node.catches]])

    def catch(self, node: tree.Catch, before: int) -> int:
        return self.after(node.body, self.case(node, before))

    def try_finally(self, node: tree.TryFinally, before: int) -> int:
        start, outer = self.revive(node, before), self.finalizers
        self.finalizers = (*outer, node.finalizer)
        after, caught = self.handled(start, lambda: self.after(node.body, start))
        self.finalizers = outer
        return self.end_of_finally(after, self.after(node.finalizer, caught))

    def end_of_finally(self, body: int, finalizer: int) -> int:
        after = self.system.union(body, finalizer)
        if self.rules.checks_dead_code:
            return self.system.if_reached(finalizer, self.checked_anyway(after))
        return after

    # goto(β), break(α) and JoinFin

    def depart(self, jump: Node, label: Label, assigned: int, outcome: bool | None = None) -> int:
        self.departures[label].append(Departure(jump, outcome, assigned, self.finalizers))
        return self.universe()

    def place(self, label: Label, previous: int) -> int:
        unknown = self.system.unknown()
        self.labelled.append((label, unknown, previous, len(self.finalizers)))
        return unknown

    def arrive(self, label: Label, depth: int | None = None, outcome: bool | None = None) -> int:
        if label not in self.departures:
            return self.system.everything
        depth = len(self.finalizers) if depth is None else depth
        jumps = [jump for jump in self.departures[label] if jump.outcome is outcome]
        return self.system.meet_all([self.join_fin(jump, depth) for jump in jumps])

    def join_fin(self, departure: Departure, depth: int) -> int:
        assigned = departure.assigned
        for finalizer in reversed(departure.finalizers[depth:]):
            assigned = self.through_finally(assigned, finalizer)
            self.marks.passing[departure.jump, departure.outcome, finalizer] = assigned
        return assigned

    # Methods, lambdas and local functions

    def routine(self, node: tree.Routine, before: int) -> int:
        outer = self.return_label, self.finalizers, self.suspensions
        self.return_label, self.finalizers, self.suspensions = Label(), (), []
        exits = [(node.checks, self.after(node.body, before))]
        for departure in self.departures[self.return_label]:
            assert isinstance(departure.jump, tree.Return)
            exits.append((departure.jump.checks, self.join_fin(departure, 0)))
        for checks, assigned in exits:
            for check in checks:
                self.after(check, assigned)
        after = self.system.meet_all([assigned for _, assigned in exits] + self.suspensions)
        self.return_label, self.finalizers, self.suspensions = outer
        return after

    def closure(self, node: tree.Closure, before: int) -> int:
        own = node.routine.own
        self.after(node.routine, self.system.keep(before, ~(own | UNREACHABLE)) if own else before)
        return before

    def local_function(self, node: tree.LocalFunction, before: int) -> int:
        system, entry = self.system, self.system.unknown()
        self.entries.append((node, entry))
        returned = self.after(node.routine, entry)
        effect = system.if_reached(returned, system.keep(returned, ~node.routine.own))
        system.definitions[self.effects[node.label]] = effect
        return before

    def call(self, node: tree.Call, before: int) -> int:
        self.calls[node.label].append(before)
        return self.system.union(before, self.effects[node.label]) if node.returns else before

    def suspend(self, node: tree.Suspend, before: int) -> int:
        self.suspensions.append(before)
        return before


_OUTCOMES: dict[type[Node], str] = {
    tree.Constant: "constant",
    tree.Not: "negation",
    tree.And: "conjunction",
    tree.Or: "disjunction",
    tree.Conditional: "boolean_conditional",
    tree.Then: "boolean_then",
    tree.Yielding: "boolean_yielding",
}
_AFTER: dict[type[Node], str] = {
    tree.Operation: "operation",
    tree.Assign: "assign",
    tree.Conditional: "conditional",
    tree.Then: "then",
    tree.Yielding: "yielding",
    tree.Block: "block",
    tree.Evaluate: "evaluate",
    tree.Declare: "declare",
    tree.If: "if_else",
    tree.Loop: "loop",
    tree.Switch: "switch",
    tree.Labelled: "labelled_statement",
    tree.Breakable: "breakable",
    tree.Goto: "jump",
    tree.Break: "jump",
    tree.Continue: "jump",
    tree.Yield: "yield_value",
    tree.Return: "return_value",
    tree.Throw: "throw",
    tree.TryCatch: "try_catch",
    tree.TryFinally: "try_finally",
    tree.Routine: "routine",
    tree.Closure: "closure",
    tree.LocalFunction: "local_function",
    tree.Call: "call",
    tree.Suspend: "suspend",
}
