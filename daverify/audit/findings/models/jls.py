"""Chapter 16 of the Java Language Specification as it is printed, run on the syntax tree.

daverify's own rules follow javac in some places where the JLS says otherwise, and the lowering has those
built in. So only this second reading can tell whether the standard is on daverify's side. It takes from
the front end only which conditions are constants and which switches are exhaustive.

Each rule takes the state before a node. The small methods are the places that `java.py` changes.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from daverify.audit.findings.models.completion import BREAK, CONTINUE, Completion, Target
from daverify.audit.findings.models.subject import DEAD, START, Outcomes, State, Subject, UndecidedError, meet
from daverify.audit.syntax import without_parentheses
from daverify.frontends.java.syntax import nodes as n

YIELD: Target = ("yield", "")
RETURN: Target = ("return", "")
# Each loop is walked twice.
_MOST_NESTED_LOOPS = 10
Loop = n.While | n.For | n.ForEach | n.Do


class Variable(NamedTuple):
    bit: int
    is_final: bool
    is_field: bool = False


class Jump(NamedTuple):
    """One that is `cancelled` meets a finally block that cannot complete normally."""

    target: Target
    outcomes: Outcomes
    cancelled: bool = False


class Jls:
    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self.completion = Completion(self.constant, self.is_exhaustive)
        self.errors: list[n.Syntax] = []
        self.scope: dict[str, Variable | None] = {}
        self.fields: dict[str, Variable] = {}
        self.field_names = {one.name for field in subject.written(n.Field) for one in field.declarators}
        self.bits: dict[n.Syntax, int] = {}
        self.jumps: list[Jump] = []
        # The states from which the enclosing try block may be left early.
        self.early: list[State] = []
        # The locals from outside the lambda or class that is being walked, and those of them that it reads.
        self.outer = self.captured = 0
        # Likewise for all of them, and the variables that are not effectively final (4.12.4).
        self.ever_captured = self.changing = 0
        self.loops = 0

    def accepts(self) -> bool:
        """Raises `UndecidedError`."""
        return not self.objected_lines()

    def objected_lines(self) -> set[int]:
        """Raises `UndecidedError`."""
        root = self.subject.syntax
        assert isinstance(root, n.CompilationUnit)
        self.members(root.members)
        wrong = list(self.errors)
        if self.subject.flow_errors:
            wrong += [node for node, bit in self.bits.items() if bit & self.ever_captured & self.changing]
            wrong += self.completion.objections(root)
        return {self.subject.source.position(node.start)[0] for node in wrong}

    @property
    def finals(self) -> int:
        return sum(one.bit for one in {*self.scope.values(), *self.fields.values()} if one and one.is_final)

    def constant(self, node: n.Expression) -> bool | None:
        return self.subject.truth(node)

    def is_exhaustive(self, node: n.Switch) -> bool:
        return self.subject.is_exhaustive(node)

    def join(self, *states: State) -> State:
        return meet(*states)

    # Variables

    def declare(self, node: n.Declarator, modifiers: n.Modifiers | None, before: State) -> State:
        bit = self.bits.setdefault(node, 1 << len(self.bits))
        self.scope[node.name] = Variable(bit, n.has_modifier(modifiers, "final"))
        return State(before.assigned, before.unassigned | bit)

    def given(self, parameters: Sequence[n.Parameter]) -> dict[str, Variable | None]:
        """They have their values from the start. So only a final one needs watching, and needs no bit."""
        return {
            one.declarator.name: Variable(0, True) if n.has_modifier(one.modifiers, "final") else None
            for one in parameters
        }

    def variable(self, node: n.Syntax) -> Variable | None:
        match without_parentheses(node):
            case n.Name(name=name):
                return self.scope.get(name)
            case n.Select(target=n.This(word="this", qualifier=None), name=name):
                return self.fields.get(name)
        return None

    def read(self, node: n.Syntax, variable: Variable, before: State) -> None:
        if variable.bit & self.outer:
            self.captured |= variable.bit
            self.ever_captured |= variable.bit
        elif variable.bit & ~before.assigned:
            self.errors.append(node)

    def store(self, node: n.Syntax, variable: Variable, before: State) -> State:
        if variable.is_final and not variable.bit & before.unassigned:
            self.errors.append(node)
        if not variable.is_final and variable.bit & (before.assigned | ~before.unassigned):
            self.changing |= variable.bit
        return State(before.assigned | variable.bit, before.unassigned & ~variable.bit)

    # 16.1: expressions

    def after(self, node: n.Syntax | None, before: State) -> State:
        return self.join(*self.outcomes(node, before)) if node else before

    def in_turn(self, nodes: Iterable[n.Syntax | None], state: State) -> State:
        for node in nodes:
            state = self.statement(node, state) if isinstance(node, n.Statement) else self.after(node, state)
        return state

    def outcomes(self, node: n.Syntax, before: State) -> Outcomes:
        if isinstance(node, n.Expression) and (value := self.constant(node)) is not None:
            self.in_constant(node, before)
            return (before, DEAD) if value else (DEAD, before)
        match node:
            case n.Parenthesised():
                return self.outcomes(node.inner, before)
            case n.Unary(operator="!"):
                return self.outcomes(node.operand, before)[::-1]
            case n.Binary(operator="&&"):
                true, false = self.outcomes(node.left, before)
                right = self.outcomes(node.right, true)
                return right[0], self.join(false, right[1])
            case n.Binary(operator="||"):
                true, false = self.outcomes(node.left, before)
                right = self.outcomes(node.right, false)
                return self.join(true, right[0]), right[1]
            case n.Conditional():
                return self.conditional(node, before)
            case n.SwitchExpression():
                return self.switch_expression(node, before)
        return self.other(node, before)

    def in_constant(self, node: n.Expression, before: State) -> None:
        for inner in n.walk(node):
            if variable := self.variable(inner):
                self.read(inner, variable, before)

    def conditional(self, node: n.Conditional, before: State) -> Outcomes:
        true, false = self.outcomes(node.test, before)
        one, other = self.outcomes(node.when_true, true), self.outcomes(node.when_false, false)
        return self.join(one[0], other[0]), self.join(one[1], other[1])

    def switch_expression(self, node: n.SwitchExpression, before: State) -> Outcomes:
        first = len(self.jumps)
        self.cases(node, self.after(node.selector, before))
        yields = [jump.outcomes for jump in self.take(first, [YIELD]) if not jump.cancelled]
        return self.join(*[true for true, _ in yields]), self.join(*[false for _, false in yields])

    def other(self, node: n.Syntax, before: State) -> Outcomes:
        after = self.value(node, before)
        return after, after

    def value(self, node: n.Syntax, before: State) -> State:
        match node:
            case n.Assignment() if variable := self.variable(node.target):
                if node.operator != "=":
                    self.read(node, variable, before)
                return self.store(node, variable, self.after(node.value, before))
            case n.Increment() if variable := self.variable(node.operand):
                self.read(node, variable, before)
                return self.store(node, variable, before)
            case n.Name() | n.Select() if variable := self.variable(node):
                self.read(node, variable, before)
            case n.TypePattern() if node.name in self.field_names:
                raise UndecidedError  # It hides a field, in a scope that follows the flow.
            case n.Lambda() | n.ClassBody():
                return self.closure(node, before)
            case n.Annotation() | n.Type() | n.This():
                pass
            case _:
                return self.in_turn(n.children(node), before)
        return before

    def closure(self, node: n.Lambda | n.ClassBody, before: State) -> State:
        """15.27.2, 8.1.3: a local that the body uses must be assigned before it."""
        saved = self.scope, self.fields, self.jumps, self.early, self.outer, self.captured
        self.outer = sum(one.bit for one in self.scope.values() if one and not one.is_field)
        self.jumps, self.early, self.captured = [], [], 0
        if isinstance(node, n.Lambda):
            self.scope = self.scope | self.given(node.parameters)
            self.lambda_body(node, State(before.assigned, 0))
        else:
            self.scope = {name: one for name, one in self.scope.items() if one and not one.is_field}
            self.members(node.members)
        used = self.captured
        self.scope, self.fields, self.jumps, self.early, self.outer, self.captured = saved
        for variable in self.scope.values():
            if variable and variable.bit & used:
                self.read(node, variable, before)
        return before

    def lambda_body(self, node: n.Lambda, start: State) -> None:
        self.in_turn([node.body], start)

    # 16.2: statements

    def statement(self, node: n.Statement, before: State, labels: tuple[str, ...] = ()) -> State:
        match node:
            case n.Block():
                scope, self.scope = self.scope, dict(self.scope)
                after, self.scope = self.in_turn(node.statements, before), scope
                return after
            case n.LocalVariables():
                for one in node.declarators:
                    before = self.after(one.value, self.declare(one, node.modifiers, before))
                    if one.value:
                        before = State(before.assigned | self.bits[one], before.unassigned & ~self.bits[one])
                return before
            case n.LocalClass():
                return self.closure(node.declaration.body, before)
            case n.If():
                return self.if_statement(node, before)
            case n.Assert():
                return self.assertion(node, before)
            case n.Labelled():
                first = len(self.jumps)
                after = self.statement(node.body, before, (*labels, node.label))
                return self.join(after, self.arrive(first, [("break", node.label)], may_exit=True))
            case n.Switch():
                return self.switch(node, before)
            case n.While() | n.For() | n.ForEach() | n.Do():
                scope, self.scope = self.scope, dict(self.scope)
                after = self.loop(node, before, [CONTINUE, *[("continue", label) for label in labels]])
                self.scope = scope
                return after
            case n.Try():
                return self.try_statement(node, before)
            case n.Break() | n.Continue():
                kind = "break" if isinstance(node, n.Break) else "continue"
                return self.jump((kind, node.label or ""), (before, before))
            case n.Yield():
                return self.jump(YIELD, self.outcomes(node.value, before))
            case n.Return():
                after = self.after(node.value, before)
                return self.jump(RETURN, (after, after))
            case n.Throw():
                return self.throw(self.after(node.value, before))
        return self.in_turn(n.children(node), before)

    def if_statement(self, node: n.If, before: State) -> State:
        true, false = self.outcomes(node.test, before)
        return self.join(self.statement(node.then, true), self.in_turn([node.otherwise], false))

    def assertion(self, node: n.Assert, before: State) -> State:
        true, false = self.outcomes(node.test, before)
        self.after(node.detail, false)
        self.early.append(after := State(before.assigned, before.unassigned & true.unassigned))
        return after

    def jump(self, target: Target, outcomes: Outcomes) -> State:
        self.jumps.append(Jump(target, outcomes))
        return DEAD

    def throw(self, before: State) -> State:
        self.early.append(before)
        return DEAD

    def take(self, first: int, targets: Sequence[Target]) -> list[Jump]:
        taken = [jump for jump in self.jumps[first:] if jump.target in targets]
        self.jumps[first:] = [jump for jump in self.jumps[first:] if jump.target not in targets]
        return taken

    def arrive(self, first: int, targets: Sequence[Target], may_exit: bool = False) -> State:
        """A label and a switch count the breaks that "may exit" them. A loop counts all that target it."""
        jumps = [jump for jump in self.take(first, targets) if not (may_exit and jump.cancelled)]
        return self.join(*[state for jump in jumps for state in jump.outcomes])

    def switch(self, node: n.Switch, before: State) -> State:
        first, selected = len(self.jumps), self.after(node.selector, before)
        after = self.cases(node, selected)
        unmatched = DEAD if self.is_exhaustive(node) else selected
        return self.join(after, unmatched, self.arrive(first, [BREAK], may_exit=True))

    def cases(self, node: n.Switch | n.SwitchExpression, selected: State) -> State:
        scope, self.scope = self.scope, dict(self.scope)
        fallen = ended = DEAD
        for case in node.cases:
            start = self.case(case, selected, fallen)
            match case.statements:
                case [n.ExpressionStatement(expression=result)] if case.rule and isinstance(
                    node, n.Expression
                ):
                    self.jump(YIELD, self.outcomes(result, start))
                case _ if case.rule:
                    ended = self.join(ended, self.in_turn(case.statements, start))
                case _:
                    fallen = self.in_turn(case.statements, start)
        self.scope = scope
        return self.join(fallen, ended)

    def case(self, node: n.SwitchCase, selected: State, fallen: State) -> State:
        self.in_turn([label for label in node.labels if isinstance(label, n.Pattern)], selected)
        if node.guard is None:
            return self.join(fallen, selected)
        self.before_guard(node.guard, selected)
        return self.join(fallen, self.outcomes(node.guard, selected)[0])

    def before_guard(self, guard: n.Expression, before: State) -> None:
        """14.11.1: a blank final that a guard uses must be assigned before the guard."""
        for used in n.walk(guard):
            if (variable := self.variable(used)) and variable.is_final:
                self.read(used, variable, before)

    def loop(self, node: Loop, before: State, again: Sequence[Target]) -> State:
        """V is unassigned at the start of a round if it is before the loop and, assuming that, after one."""
        if isinstance(node, n.For):
            before = self.in_turn(node.initialisers, before)
        elif isinstance(node, n.ForEach):
            before = self.after(node.collection, before)
            self.scope |= self.given([node.variable])
        self.loops += 1
        if self.loops > _MOST_NESTED_LOOPS:
            raise UndecidedError
        errors, first, early = len(self.errors), len(self.jumps), len(self.early)
        repeated, first_false = self.round(node, before, again)
        del self.errors[errors:], self.jumps[first:], self.early[early:]
        _, false = self.round(node, self.next_round(before, repeated), again)
        self.loops -= 1
        return self.join(self.leave_loop(node, first_false, false), self.arrive(first, [BREAK]))

    def next_round(self, before: State, repeated: State) -> State:
        return State(before.assigned, self.join(before, repeated).unassigned)

    def leave_loop(self, node: Loop, first_false: State, false: State) -> State:
        return false

    def round(self, node: Loop, start: State, again: Sequence[Target]) -> Outcomes:
        """The state that goes on to the next round, and the one that leaves by the test."""
        first, true, false = len(self.jumps), start, start
        if isinstance(node, n.While | n.For):
            true, false = self.outcomes(node.test, start) if node.test else (start, DEAD)
        end = self.join(self.statement(node.body, true), self.arrive(first, again))
        return self.end_of_round(node, end, false)

    def end_of_round(self, node: Loop, end: State, false: State) -> Outcomes:
        if isinstance(node, n.Do):
            return self.outcomes(node.test, end)
        return self.in_turn(node.updates if isinstance(node, n.For) else (), end), false

    def try_statement(self, node: n.Try, before: State) -> State:
        scope, self.scope = self.scope, dict(self.scope)
        first, early = len(self.jumps), len(self.early)
        ends = [self.in_turn([*node.resources, node.body], before)]
        caught = self.handler_start(before, ends, first, early)
        starts = [self.catch_start(node, catch, before, ends, first, early) for catch in node.catches]
        for catch, start in zip(node.catches, starts, strict=True):
            self.scope = scope | self.given([catch.parameter])
            ends.append(self.statement(catch.body, start))
        self.scope = scope
        if node.finalizer is None:
            return self.join(*ends)
        last = len(self.jumps)
        finished = self.statement(node.finalizer, self.finally_start(before, caught, ends, first, early))
        completes = self.completion.of(node.finalizer).completes
        self.jumps[first:last] = [self.through(jump, finished, completes) for jump in self.jumps[first:last]]
        return self.end_of_finally(node.finalizer, self.join(*ends), finished, completes)

    def handler_start(self, before: State, ends: list[State], first: int, early: int) -> State:
        jumps = [state for jump in self.jumps[first:] for state in jump.outcomes]
        return State(before.assigned, self.join(*ends, *jumps, *self.early[early:]).unassigned)

    def catch_start(
        self, node: n.Try, catch: n.Catch, before: State, ends: list[State], first: int, early: int
    ) -> State:
        return self.handler_start(before, ends, first, early)

    def finally_start(self, before: State, caught: State, ends: list[State], first: int, early: int) -> State:
        return State(before.assigned, self.join(caught, *ends).unassigned)

    def through(self, jump: Jump, finished: State, completes: bool) -> Jump:
        return jump if completes else jump._replace(cancelled=True)

    def end_of_finally(self, node: n.Block, end: State, finished: State, completes: bool) -> State:
        return State(end.assigned | finished.assigned, finished.unassigned)

    # 16.8, 16.9: blank final fields

    def members(self, members: Sequence[n.Member]) -> None:
        around = self.scope | {
            one.name: None for member in members if isinstance(member, n.Field) for one in member.declarators
        }
        statics = [
            one
            for one in members
            if n.has_modifier(one.modifiers, "static") or isinstance(one, n.EnumConstant)
        ]
        others = [one for one in members if one not in statics]
        self.enter(around, statics, ())
        self.demand_fields(None, self.initialisers(statics, START))
        constructors = [one for one in others if isinstance(one, n.Method) and one.result is None]
        if not constructors:
            self.enter(around, others, ())
            self.demand_fields(None, self.initialisers(others, START))
        for member in members:
            if isinstance(member, n.ClassDeclaration):
                self.scope = around
                self.members(member.body.members)
            elif isinstance(member, n.Method) and member.body:
                self.enter(around, others if member in constructors else (), member.parameters or ())
                self.body(member, member.body, others if member in constructors else ())

    def enter(
        self,
        around: dict[str, Variable | None],
        members: Sequence[n.Member],
        parameters: Sequence[n.Parameter],
    ) -> None:
        self.fields = {
            one.name: Variable(self.bits.setdefault(one, 1 << len(self.bits)), True, True)
            for member in members
            if isinstance(member, n.Field) and n.has_modifier(member.modifiers, "final")
            for one in member.declarators
            if one.value is None
        }
        self.scope = around | self.fields | self.given(parameters)
        self.jumps, self.early = [], []

    def initialisers(self, members: Sequence[n.Member], state: State) -> State:
        scope, self.scope = self.scope, self.scope | self.fields
        parts = [one for one in members if isinstance(one, n.Field | n.Initialiser | n.EnumConstant)]
        state, self.scope = self.in_turn(parts, state), scope
        return state

    def body(self, node: n.Method, block: n.Block, members: Sequence[n.Member]) -> None:
        calls = [invoked(statement) for statement in block.statements]
        rest = next((at + 1 for at, called in enumerate(calls) if called), 0)
        state = self.in_turn(block.statements[:rest], START)
        if "this" in calls:
            bits = sum(one.bit for one in self.fields.values())
            state = State(state.assigned | bits, state.unassigned & ~bits)
        else:
            state = self.after_super(members, state)
        self.end_of_constructor(node, self.in_turn(block.statements[rest:], state))

    def after_super(self, members: Sequence[n.Member], before: State) -> State:
        """The initialisers tell only about the fields."""
        after, fields = self.initialisers(members, before), sum(one.bit for one in self.fields.values())
        if after.assigned >= 0 or not any(one and not one.is_field for one in self.scope.values()):
            return after
        return State(before.assigned | fields, before.unassigned & ~fields | after.unassigned & fields)

    def end_of_constructor(self, node: n.Method, end: State) -> None:
        self.demand_fields(node, end)

    def demand_fields(self, constructor: n.Method | None, end: State) -> None:
        for field in self.fields.values():
            self.read(
                constructor or next(one for one in self.bits if self.bits[one] == field.bit), field, end
            )


def invoked(statement: n.Statement) -> str:
    match statement:
        case n.ExpressionStatement(expression=n.Call(name="this" | "super" as name)):
            return name
    return ""
