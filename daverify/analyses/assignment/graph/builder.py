"""Builds the flow graph: Fruja's Tables 4-6, and the constructs that the paper skips.

Departures from the paper: its conditioned edges through a `finally` block are one edge with a `Detour`, and
edges that leave a point which nothing can reach are left out.

Each rule takes a node and its entry point B, and returns its end point A, or its true and false points.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from daverify.analyses.assignment.graph.flow import DEAD, ENTRY, CallSite, Demand, Detour, Edge, Graph, Store
from daverify.analyses.assignment.graph.transfer import assignment_flow
from daverify.analyses.assignment.graph.wiring import Exit, Wiring
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE, Method, finals
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Label, Node
from daverify.ir.vacuous import only_vacuously_stored, sampled_ends, targets_of

Branches = tuple[int, int]


def build_graph(
    method: Method, rules: RuleSet, watched: int = 0, side_effects: Mapping[Node, int] | None = None
) -> Graph:
    """`watched` variables get the edges that definite unassignment needs, as finals always do.

    `side_effects` has those of them that a `Closure` or a `Call` may assign, at once or later.
    """
    assert method.routine is not None
    graph = _Builder(method, rules, watched, side_effects or {}, set()).build(method.routine)
    if graph.stores:
        assigned = assignment_flow(graph).iterate()
        if vacuous := {s.assign for s in graph.stores if not s.assign.targets & ~assigned[s.point]}:
            return _Builder(method, rules, watched, side_effects or {}, vacuous).build(method.routine)
    return graph


class _Builder(Wiring):
    def __init__(
        self,
        method: Method,
        rules: RuleSet,
        watched: int,
        side_effects: Mapping[Node, int],
        vacuous: set[tree.Assign],
    ) -> None:
        super().__init__(Graph(1 + len(method.variables)), rules)
        self.marks = self.graph.marks
        self.finals = finals(method.variables)
        self.watched = watched | self.finals
        self.side_effects = side_effects
        self.vacuous = vacuous
        self.vacuous_targets = targets_of(vacuous) & self.finals
        self.throwing: list[Exit] = []
        self.sampled: set[Node] = set()
        self.innermost_loop: Node | None = None
        self.boolean_targets: set[Label] = set()
        self.return_label = Label()
        self.suspensions: list[Exit] = []
        self.function: Detour | None = None
        self.functions: dict[Label, Detour] = defaultdict(self.graph.detour)

    def build(self, routine: tree.Routine) -> Graph:
        self.sampled = sampled_ends(routine, self.vacuous)
        self.end(routine, ENTRY)
        return self.graph

    def end(self, node: Node, entry: int) -> int:
        self.marks.before[node] = entry
        if (kind := type(node)) in _END:
            end = _END[kind](self, node, entry)
        else:  # Table 4's supplementary edges join the true and the false point.
            end = self.join(*self.branches(node, entry))
        self.marks.after[node] = end
        return end

    def branches(self, node: Node, entry: int, kinds: tuple[str, str] = ("true", "false")) -> Branches:
        self.marks.before[node] = entry
        if rule := _BRANCHES.get(type(node)):
            true, false = rule(self, node, entry)
        else:
            end = self.end(node, entry)
            true, false = self.step(end, kinds[0], node), self.step(end, kinds[1], node)
        self.marks.true[node], self.marks.false[node] = true, false
        return true, false

    def sequence(self, nodes: Iterable[Node | None], point: int) -> int:
        for node in nodes:
            if node is not None:
                point = self.end(node, point)
        return point

    # Table 4: boolean expressions

    def constant(self, node: tree.Constant, entry: int) -> Branches:
        return (entry, DEAD) if node.value else (DEAD, entry)

    def negation(self, node: tree.Not, entry: int) -> Branches:
        return self.branches(node.operand, entry)[::-1]

    def conjunction(self, node: tree.And, entry: int) -> Branches:
        onward, short_circuit = self.branches(node.left, entry)
        true, false = self.branches(node.right, onward)
        return true, self.join(short_circuit, false)

    def disjunction(self, node: tree.Or, entry: int) -> Branches:
        short_circuit, onward = self.branches(node.left, entry)
        true, false = self.branches(node.right, onward)
        return self.join(short_circuit, true), false

    def boolean_conditional(self, node: tree.Conditional, entry: int) -> Branches:
        first, second = self.branches(node.test, entry)
        first_true, first_false = self.branches(node.when_true, first)
        second_true, second_false = self.branches(node.when_false, second)
        return self.join(first_true, second_true), self.join(first_false, second_false)

    def boolean_then(self, node: tree.Then, entry: int) -> Branches:
        return self.branches(node.result, self.end(node.first, entry))

    def boolean_yielding(self, node: tree.Yielding, entry: int) -> Branches:
        self.boolean_targets.add(node.label)
        self.end(node.body, entry)
        exits = self.pending.pop(node.label, [])
        return self.merge([e for e in exits if e.outcome]), self.merge([e for e in exits if not e.outcome])

    # Table 5: arbitrary expressions

    def operation(self, node: tree.Operation, point: int) -> int:
        for operand in node.operands:
            point = self.end(operand, point)
        return point

    def read(self, node: tree.Read, entry: int) -> int:
        point = self.graph.point() if entry == DEAD else entry
        self.graph.demands.append(Demand(node, point, self.function))
        return entry

    def assign(self, node: tree.Assign, entry: int) -> int:
        point = self.end(node.value, entry) if node.value else entry
        if node.targets & self.finals:
            point = self.revive(point, node)
            self.graph.stores.append(Store(node, point, self.innermost_loop))
        if point == DEAD or not node.targets:
            return point
        end = self.graph.point()
        self.graph.edges.append(Edge(point, end, "store", node, assigns=node.targets))
        if node.targets & self.watched and node not in self.vacuous:
            self.throwing.append(Exit(end, resets=self.vacuous_targets & ~node.targets))
        return end

    def conditional(self, node: tree.Conditional, entry: int) -> int:
        first, second = self.branches(node.test, entry)
        return self.join(self.end(node.when_true, first), self.end(node.when_false, second))

    def yielding(self, node: tree.Yielding, entry: int) -> int:
        self.end(node.body, entry)
        return self.land(node.label)

    # Table 6: statements

    def block(self, node: tree.Block, point: int) -> int:
        for statement in node.statements:
            point = self.end(statement, point)
        return point

    def declare(self, node: tree.Declare, entry: int) -> int:
        point = self.revive(entry, node)
        self.declared |= 0 if node.renews else node.variables
        if node.variables & self.watched:
            return self.step(point, "declare", node, resets=node.variables & self.watched)
        return point

    def if_else(self, node: tree.If, entry: int) -> int:
        true, false = self.branches(node.test, entry)
        return self.join(
            self.end(node.then, true), self.end(node.otherwise, false) if node.otherwise else false
        )

    def loop(self, node: tree.Loop, entry: int) -> int:
        outer, self.innermost_loop = self.innermost_loop, node
        entry = self.revive(entry, node)
        point = head = self.step(entry)
        if node.test_first:
            point, leaving = self.branches(
                node.test, head, ("item", "done") if node.each else ("true", "false")
            )
        point = self.end(node.body, point)
        if node.step or not node.test_first:
            point = self.sequence([node.step], self.land(node.continue_label, point))
        if not node.test_first:
            point, leaving = self.branches(node.test, point)
        repeats = [Exit(point), *self.pending.pop(node.continue_label, [])]
        if head != DEAD:
            self.connect([Exit(repeat.point, node, "repeat") for repeat in repeats], head)
        self.innermost_loop = outer
        return self.leave_loop(node, entry, leaving)

    def leave_loop(self, node: tree.Loop, entry: int, leaving: int) -> int:
        breaks = self.pending.pop(node.break_label, [])
        if leaving != DEAD and (forgiven := only_vacuously_stored(node, self.vacuous) & self.finals):
            # javac leaves by the test of the first round, which no vacuous store of the loop has reached.
            end = self.connect([Exit(leaving, resets=forgiven), *breaks], self.graph.point())
            self.graph.edges.append(Edge(entry, end, "cautious", grants=self.declared))
            return end
        exits = [Exit(leaving), *breaks]
        if self.rules.claim == "exact":
            return self.merge(exits)
        # Schirmer's set after a loop can be less than that of the points it joins, even if there are none.
        return self.connect(exits, self.graph.point())

    def switch(self, node: tree.Switch, entry: int) -> int:
        value, point = self.end(node.value, entry), DEAD
        for section in node.sections:
            ways = [point, *[self.clause(case, self.step(value, "case", case)) for case in section.cases]]
            labels = [case.label for case in section.cases if case.label]
            point = self.end(section.body, self.place(labels, *ways) if labels else self.join(*ways))
        unmatched = [] if node.exhaustive else [Exit(value, node.value, "unmatched")]
        return self.merge([Exit(point), *unmatched, *self.pending.pop(node.break_label, [])])

    def clause(self, node: tree.Case | tree.Catch, entry: int) -> int:
        self.marks.before[node] = entry
        return self.branches(node.test, entry)[0] if node.test else entry

    def labelled(self, node: tree.Labelled, entry: int) -> int:
        return self.end(node.body, self.place([node.label], entry))

    def breakable(self, node: tree.Breakable, entry: int) -> int:
        return self.land(node.label, self.end(node.body, entry))

    def jump(self, node: tree.Jump, entry: int) -> int:
        return self.leave(node.label, Exit(entry, node, "jump"))

    def yield_value(self, node: tree.Yield, entry: int) -> int:
        if node.label not in self.boolean_targets:
            return self.leave(node.label, Exit(self.end(node.value, entry), node))
        true, false = self.branches(node.value, entry)
        self.leave(node.label, Exit(true, node, outcome=True))
        return self.leave(node.label, Exit(false, node, outcome=False))

    def return_value(self, node: tree.Return, entry: int) -> int:
        return self.leave(self.return_label, Exit(self.sequence([node.value], entry), node, "jump"))

    def throw(self, node: tree.Throw, entry: int) -> int:
        self.sequence([node.value], entry)
        return DEAD

    def attempt(self, body: Node, entry: int) -> tuple[int, list[Exit]]:
        """The end of a `try` block, and where it may throw.

        An exception at once assigns least, so for definite assignment that edge stands for all the others.
        """
        first = len(self.throwing)
        end = self.sample(body, self.anchored(self.end, body, entry))
        throwing = [Exit(entry), *self.throwing[first:]]
        if self.vacuous:
            self.throwing.append(Exit(entry))
        return end, throwing

    def sample(self, node: Node, end: int) -> int:
        if node in self.sampled:
            self.throwing.append(Exit(end))
        return end

    def try_catch(self, node: tree.TryCatch, entry: int) -> int:
        end, throwing = self.attempt(node.body, self.revive(entry, node))
        ends = [end]
        for catch in node.catches:
            caught = self.merge([Exit(way.point, catch, "catch", resets=way.resets) for way in throwing])
            ends.append(self.anchored(self.catch, catch, caught))
        return self.sample(node, self.join(*ends))

    def catch(self, node: tree.Catch, entry: int) -> int:
        return self.end(node.body, self.clause(node, entry))

    def try_finally(self, node: tree.TryFinally, entry: int) -> int:
        outer = self.open_region()
        end, throwing = self.attempt(node.body, self.revive(entry, node))
        leaving = self.close_region(outer)
        start = self.merge([Exit(way.point, node.finalizer, "throw", resets=way.resets) for way in throwing])
        detour = Detour(start, self.anchored(self.end, node.finalizer, start))
        for label, exits in leaving.items():
            for jump in exits:
                assert jump.node is not None
                point = DEAD if jump.point == DEAD else self.run_finally(jump.point, node.finalizer, detour)
                self.marks.passing[jump.node, jump.outcome, node.finalizer] = point
                self.leave(label, Exit(point, jump.node, jump.kind, jump.outcome))
        return self.sample(node, self.run_finally(end, node.finalizer, detour))

    # Methods, lambdas and local functions

    def routine(self, node: tree.Routine, entry: int, end: int | None = None) -> int:
        outer, region = (self.return_label, self.suspensions, self.throwing), self.open_region()
        self.return_label, self.suspensions, self.throwing = Label(), [], []
        exits = [Exit(self.sequence([node.body, *node.checks], entry))]
        for jump in self.close_region(region).get(self.return_label, []):
            assert isinstance(jump.node, tree.Return)
            self.sequence(jump.node.checks, jump.point)
            exits.append(jump)
        exits += self.suspensions
        self.return_label, self.suspensions, self.throwing = outer
        return self.merge(exits) if end is None else self.connect(exits, end)

    def closure(self, node: tree.Closure, entry: int) -> int:
        start = self.step(entry, "lambda", node)
        if node.routine.own:
            start = self.graph.point() if start == DEAD else start
            self.check_anyway(start, node, node.routine.own)
        self.end(node.routine, start)
        return self.perhaps_store(node, entry)

    def perhaps_store(self, node: Node, entry: int) -> int:
        if entry == DEAD or not (variables := self.side_effects.get(node)):
            return entry
        stored = self.graph.point()
        self.graph.edges.append(Edge(entry, stored, "store", node, assigns=variables))
        self.throwing.append(Exit(stored))
        return self.join(entry, stored)

    def local_function(self, node: tree.LocalFunction, entry: int) -> int:
        outer, function = self.function, self.functions[node.label]
        self.function, function.own = function, node.routine.own
        self.check_anyway(function.entry, node, function.own)
        self.marks.before[node.routine] = function.entry
        self.marks.after[node.routine] = self.routine(node.routine, function.entry, function.exit)
        self.function = outer
        return entry

    def check_anyway(self, start: int, node: Node, own: int) -> None:
        """C# checks a nested body's own variables even if nothing can run it."""
        outside = self.graph.everything & ~(own | UNREACHABLE)
        self.graph.edges.append(Edge(ENTRY, start, "unreached", node, grants=outside))

    def call(self, node: tree.Call, entry: int) -> int:
        if entry == DEAD:
            return DEAD
        callee, entry = self.functions[node.label], self.perhaps_store(node, entry)
        self.graph.edges.append(Edge(entry, callee.entry, "enter", node))
        self.graph.calls.append(CallSite(self.graph.edges[-1], self.function, callee))
        return self.step(entry, "call", node, detour=callee) if node.returns else entry

    def suspend(self, node: tree.Suspend, entry: int) -> int:
        self.suspensions.append(Exit(entry, node, "suspend"))
        return entry


_BRANCHES: dict[type[Node], Callable[[_Builder, Any, int], Branches]] = {
    tree.Constant: _Builder.constant,
    tree.Not: _Builder.negation,
    tree.And: _Builder.conjunction,
    tree.Or: _Builder.disjunction,
    tree.Conditional: _Builder.boolean_conditional,
    tree.Then: _Builder.boolean_then,
    tree.Yielding: _Builder.boolean_yielding,
}
_END: dict[type[Node], Callable[[_Builder, Any, int], int]] = {
    tree.Operation: _Builder.operation,
    tree.Then: lambda builder, node, entry: builder.sequence((node.first, node.result), entry),
    tree.Block: _Builder.block,
    tree.Evaluate: lambda builder, node, entry: builder.end(node.expression, entry),
    tree.Read: _Builder.read,
    tree.Assign: _Builder.assign,
    tree.Conditional: _Builder.conditional,
    tree.Yielding: _Builder.yielding,
    tree.Declare: _Builder.declare,
    tree.If: _Builder.if_else,
    tree.Loop: _Builder.loop,
    tree.Switch: _Builder.switch,
    tree.Labelled: _Builder.labelled,
    tree.Breakable: _Builder.breakable,
    tree.Goto: _Builder.jump,
    tree.Break: _Builder.jump,
    tree.Continue: _Builder.jump,
    tree.Yield: _Builder.yield_value,
    tree.Return: _Builder.return_value,
    tree.Throw: _Builder.throw,
    tree.TryCatch: _Builder.try_catch,
    tree.TryFinally: _Builder.try_finally,
    tree.Routine: _Builder.routine,
    tree.Closure: _Builder.closure,
    tree.LocalFunction: _Builder.local_function,
    tree.Call: _Builder.call,
    tree.Suspend: _Builder.suspend,
}
