"""Where javac departs from the JLS on purpose, and daverify follows it: one changed rule each."""

from collections.abc import Sequence

from daverify.audit.findings.models.change import Catalogue
from daverify.audit.findings.models.completion import Target
from daverify.audit.findings.models.jls import RETURN, Jls, Jump, Loop, Variable
from daverify.audit.findings.models.subject import DEAD, Outcomes, State, meet
from daverify.audit.syntax import is_truth_literal, without_parentheses
from daverify.frontends.java.syntax import nodes as n

CHANGES = Catalogue(of_departures=True)
change = CHANGES.change


@change("jump-gains-finally", "16.2.15", "A jump gains what each finally block on its way assigns.")
class JumpGainsFinally(Jls):
    def through(self, jump: Jump, finished: State, completes: bool) -> Jump:
        true, false = [
            State(state.assigned | finished.assigned, state.unassigned & finished.unassigned)
            if completes
            else DEAD
            for state in jump.outcomes
        ]
        return Jump(jump.target, (true, false))


@change("dead-declaration", "16.2.4", "A declaration unassigns its variable even in dead code.")
class DeadDeclaration(Jls):
    def declare(self, node: n.Declarator, modifiers: n.Modifiers | None, before: State) -> State:
        after = super().declare(node, modifiers, before)
        return after._replace(assigned=after.assigned & ~self.bits[node])

    def case(self, node: n.SwitchCase, selected: State, fallen: State) -> State:
        """A later case is entered past the declarations of the earlier ones."""
        switch = next(one for one in self.subject.written(n.Syntax) if node in getattr(one, "cases", ()))
        skipped = sum(bit for one, bit in self.bits.items() if switch.start < one.start < node.start)
        return super().case(node, selected._replace(assigned=selected.assigned & ~skipped), fallen)


@change("try-outlasts-finally", "16.2.15", "The try block's stores outlast the finally block.")
class TryOutlastsFinally(Jls):
    def end_of_finally(self, node: n.Block, end: State, finished: State, completes: bool) -> State:
        after = super().end_of_finally(node, end, finished, completes)
        return after._replace(unassigned=after.unassigned & end.unassigned) if completes else DEAD


@change(
    "exception-after-live-store",
    "16.2.15",
    "A catch or finally block can start after each store that is not dead code, and after no other.",
)
class ExceptionAfterLiveStore(Jls):
    def store(self, node: n.Syntax, variable: Variable, before: State) -> State:
        if not variable.bit & before.assigned:
            self.early.append(State(-1, ~variable.bit))
        return super().store(node, variable, before)

    def throw(self, before: State) -> State:
        return DEAD

    def handler_start(self, before: State, ends: list[State], first: int, early: int) -> State:
        return State(before.assigned, meet(before, *ends, *self.early[early:]).unassigned)

    def finally_start(self, before: State, caught: State, ends: list[State], first: int, early: int) -> State:
        return self.handler_start(before, ends[:1], first, early)


@change("loop-leaves-by-first-test", "16.2.10", "A loop leaves with the sets of its first test.")
class LoopLeavesByFirstTest(Jls):
    def leave_loop(self, node: Loop, first_false: State, false: State) -> State:
        return first_false


@change("boxed-arm", "16.1.4", "A ?: with a Boolean arm does not keep true and false apart.")
class BoxedArm(Jls):
    def conditional(self, node: n.Conditional, before: State) -> Outcomes:
        true, false = super().conditional(node, before)
        arms = [without_parentheses(arm) for arm in (node.when_true, node.when_false)]
        is_boxed = not all(isinstance(arm, n.Binary | n.Unary) or is_truth_literal(arm) for arm in arms)
        return (meet(true, false),) * 2 if is_boxed else (true, false)


@change("return-ends-constructor", "16.9", "A return is an end of the constructor.")
class ReturnEndsConstructor(Jls):
    def end_of_constructor(self, node: n.Method, end: State) -> None:
        super().end_of_constructor(node, meet(end, self.arrive(0, [RETURN])))


@change("constant-reads-nothing", "16.1.1", "A constant condition reads no variable.")
class ConstantReadsNothing(Jls):
    def in_constant(self, node: n.Expression, before: State) -> None:
        return


@change("dead-read-in-guard", "14.11.1", "A guard may name an unassigned final in its dead code.")
class DeadReadInGuard(Jls):
    def before_guard(self, guard: n.Expression, before: State) -> None:
        return


@change("dead-store-changes-nothing", "4.12.4", "A store in dead code leaves a local effectively final.")
class DeadStoreChangesNothing(Jls):
    def store(self, node: n.Syntax, variable: Variable, before: State) -> State:
        changing, after = self.changing, super().store(node, variable, before)
        if before.assigned < 0 and variable.bit & before.unassigned:
            self.changing = changing
        return after


@change(
    "cast-hides-store",
    "4.12.4, 16.1.10",
    "A cast keeps its operand's true and false apart in deciding whether a local is effectively final.",
)
class CastHidesStore(Jls):
    def other(self, node: n.Syntax, before: State) -> Outcomes:
        if not isinstance(node, n.Cast):
            return super().other(node, before)
        true, false = self.outcomes(node.operand, before)
        joined, finals = meet(true, false), self.finals
        return (
            State(joined.assigned, joined.unassigned | true.unassigned & ~finals),
            State(joined.assigned, joined.unassigned | false.unassigned & ~finals),
        )


@change(
    "jump-in-lambda-keeps-fields",
    "16.2.13",
    "After a jump in a lambda, the final fields around it do not count as unassigned.",
)
class JumpInLambdaKeepsFields(Jls):
    kept = 0

    def lambda_body(self, node: n.Lambda, start: State) -> None:
        around, self.kept = self.kept, sum(one.bit for one in self.fields.values())
        super().lambda_body(node, start)
        self.kept = around

    def jump(self, target: Target, outcomes: Outcomes) -> State:
        return super().jump(target, outcomes)._replace(unassigned=~self.kept)

    def throw(self, before: State) -> State:
        return super().throw(before)._replace(unassigned=~self.kept)


@change(
    "initialisers-end-constructor",
    "16.9",
    "After instance initialisers that never end, the constructor's own locals count as assigned.",
)
class InitialisersEndConstructor(Jls):
    def after_super(self, members: Sequence[n.Member], before: State) -> State:
        return self.initialisers(members, before)
