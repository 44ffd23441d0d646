"""Changes to the JLS, one rule each: first javac's departures, then the faults of compilers."""

from collections.abc import Sequence

from daverify.audit.findings.models.change import Catalogue
from daverify.audit.findings.models.completion import Target
from daverify.audit.findings.models.jls import RETURN, Jls, Jump, Loop, Variable
from daverify.audit.findings.models.subject import DEAD, START, Outcomes, State, meet
from daverify.audit.syntax import without_parentheses
from daverify.java.syntax import nodes as n

CHANGES = Catalogue()
change = CHANGES.change


@change("jump-gains-finally", "16.2.15", "A jump gains what each finally block on its way assigns.", True)
class JumpGainsFinally(Jls):
    def through(self, jump: Jump, finished: State, completes: bool) -> Jump:
        true, false = [
            State(state.assigned | finished.assigned, state.unassigned & finished.unassigned)
            if completes
            else DEAD
            for state in jump.outcomes
        ]
        return Jump(jump.target, (true, false))


@change("dead-declaration", "16.2.4", "A declaration unassigns its variable even in dead code.", True)
class DeadDeclaration(Jls):
    def declare(self, node: n.Declarator, modifiers: n.Modifiers | None, before: State) -> State:
        after = super().declare(node, modifiers, before)
        return after._replace(assigned=after.assigned & ~self.bits[node])


@change("try-outlasts-finally", "16.2.15", "The try block's stores outlast the finally block.", True)
class TryOutlastsFinally(Jls):
    def end_of_finally(self, node: n.Block, end: State, finished: State, completes: bool) -> State:
        after = super().end_of_finally(node, end, finished, completes)
        return after._replace(unassigned=after.unassigned & end.unassigned) if completes else DEAD


@change(
    "exception-after-live-store",
    "16.2.15",
    "A catch or finally block can start after each store that is not dead code, and after no other.",
    True,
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


@change("loop-leaves-by-first-test", "16.2.10", "A loop leaves with the sets of its first test.", True)
class LoopLeavesByFirstTest(Jls):
    def leave_loop(self, node: Loop, first_false: State, false: State) -> State:
        return first_false


@change("cast-keeps-outcomes", "16.1.10", "A cast keeps its operand's true and false apart.", True)
class CastKeepsOutcomes(Jls):
    def other(self, node: n.Syntax, before: State) -> Outcomes:
        return (
            self.outcomes(node.operand, before) if isinstance(node, n.Cast) else super().other(node, before)
        )


@change("boxed-arm", "16.1.4", "A ?: with a Boolean arm does not keep true and false apart.", True)
class BoxedArm(Jls):
    def conditional(self, node: n.Conditional, before: State) -> Outcomes:
        true, false = super().conditional(node, before)
        is_boxed = "Boolean" in self.subject.text(node.when_true) + self.subject.text(node.when_false)
        return (meet(true, false),) * 2 if is_boxed else (true, false)


@change(
    "dead-capture", "15.27.2", "A read in dead code of a lambda or an inner class captures nothing.", True
)
class DeadCapture(Jls):
    def read(self, node: n.Syntax, variable: Variable, before: State) -> None:
        if not variable.bit & before.assigned:
            super().read(node, variable, before)


@change("return-ends-constructor", "16.9", "A return is an end of the constructor.", True)
class ReturnEndsConstructor(Jls):
    def end_of_constructor(self, node: n.Method, end: State) -> None:
        super().end_of_constructor(node, meet(end, self.arrive(0, [RETURN])))


@change("constant-reads-nothing", "16.1.1", "A constant condition reads no variable.", True)
class ConstantReadsNothing(Jls):
    def in_constant(self, node: n.Expression, before: State) -> None:
        return


@change("dead-read-in-guard", "14.11.1", "A guard may name an unassigned final in its dead code.", True)
class DeadReadInGuard(Jls):
    def before_guard(self, guard: n.Expression, before: State) -> None:
        return


# Faults


@change("unsigned-shift-of-longs", "15.29", "`long >>> long` is no constant expression.")
class UnsignedShiftOfLongs(Jls):
    def constant(self, node: n.Expression) -> bool | None:
        return None if ">>>" in self.subject.text(node) else super().constant(node)


@change(
    "guard-forgets-fall-through",
    "16.2.9",
    "A guarded case starts from its guard alone, and not also from the case that falls into it.",
)
class GuardForgetsFallThrough(Jls):
    def case(self, node: n.SwitchCase, selected: State, fallen: State) -> State:
        return super().case(node, selected, DEAD if node.guard else fallen)


@change(
    "initialiser-ends-outer-code",
    "16.1.10",
    "An inner class's initialiser that cannot end makes the code after the class dead.",
)
class InitialiserEndsOuterCode(Jls):
    has_end = True

    def initialisers(self, members: Sequence[n.Member], state: State) -> State:
        after = super().initialisers(members, state)
        self.has_end &= after.assigned >= 0
        return after

    def closure(self, node: n.Lambda | n.ClassBody, before: State) -> State:
        self.has_end = True
        after = super().closure(node, before)
        return after if self.has_end else DEAD


@change(
    "strict-operator-decides",
    "16.1.10",
    "`e & false` counts as the constant false, and `e | true` as the constant true.",
)
class StrictOperatorDecides(Jls):
    def other(self, node: n.Syntax, before: State) -> Outcomes:
        after = self.value(node, before)
        return {True: (after, DEAD), False: (DEAD, after), None: (after, after)}[self._decided(node)]

    def _decided(self, node: n.Syntax) -> bool | None:
        match without_parentheses(node):
            case n.Literal(kind="true" | "false" as kind):
                return kind == "true"
            case n.Unary(operator="!", operand=operand) if (value := self._decided(operand)) is not None:
                return not value
            case n.Binary(operator="&" | "&&" | "|" | "||" as operator, left=left, right=right):
                deciding = operator[0] == "|"
                return deciding if deciding in (self._decided(left), self._decided(right)) else None
        return None


@change(
    "constant-through-an-object",
    "15.29",
    "A constant field is a constant expression even where an object qualifies it, as in `this.YES`.",
)
class ConstantThroughAnObject(Jls):
    def constant(self, node: n.Expression) -> bool | None:
        for field in self.subject.written(n.Field) if isinstance(node, n.Select) else ():
            for one in field.declarators:
                if one.name == getattr(node, "name", "") and n.has_modifier(field.modifiers, "final"):
                    return {"true": True, "false": False}.get(getattr(one.value, "kind", ""))
        return super().constant(node)


@change(
    "dead-end-of-round-skipped",
    "16.2.11, 16.2.12",
    "The step of a for loop and the test of a do loop are not analysed if the body never reaches them.",
)
class DeadEndOfRoundSkipped(Jls):
    def end_of_round(self, node: Loop, end: State, false: State) -> Outcomes:
        if end.assigned < 0:
            return DEAD, DEAD if isinstance(node, n.Do) else false
        return super().end_of_round(node, end, false)


@change(
    "dead-store-forgotten",
    "16.1.8",
    "A store in dead code is forgotten where paths join, where a loop repeats, and where a handler starts.",
)
class DeadStoreForgotten(Jls):
    def join(self, *states: State) -> State:
        return meet(*[state for state in states if state.assigned >= 0])


@change(
    "do-test-starts-anew",
    "16.2.11",
    "Where a constant makes the end of a do loop's body dead, its test starts from before the loop.",
)
class DoTestStartsAnew(Jls):
    def round(self, node: Loop, start: State, again: Sequence[Target]) -> Outcomes:
        outcomes = super().round(node, start, again)
        if isinstance(node, n.Do) and self.completion.of(node.body).completes and outcomes[1].assigned < 0:
            self.outcomes(node.test, start)
        return outcomes


@change(
    "throw-in-loop-unseen",
    "16.2.15",
    "A catch or finally block does not see what a loop assigns on a path that ends in a throw.",
)
class ThrowInLoopUnseen(Jls):
    def throw(self, before: State) -> State:
        return DEAD if self.loops else super().throw(before)


@change(
    "endless-finally-forgets-try",
    "16.2.15",
    "A finally block that cannot complete normally starts as if the try block had assigned nothing.",
)
class EndlessFinallyForgetsTry(Jls):
    def try_statement(self, node: n.Try, before: State) -> State:
        if self.completion.of(node.finalizer).completes:
            return super().try_statement(node, before)
        first = len(self.jumps)
        super().try_statement(
            n.Try(node.start, node.end, node.resources, node.body, node.catches, None), before
        )
        del self.jumps[first:]
        return self.in_turn([node.finalizer], before)


@change(
    "finally-forgets-abrupt-stores",
    "16.2.15",
    "After a finally block, the stores on paths that left the try block by a jump or a throw are forgotten.",
)
class FinallyForgetsAbruptStores(Jls):
    def end_of_finally(self, node: n.Block, end: State, finished: State, completes: bool) -> State:
        after = super().end_of_finally(node, end, finished, completes)
        if end.assigned < 0:
            return DEAD
        return after._replace(
            unassigned=self.statement(node, State(after.assigned, end.unassigned)).unassigned
        )


@change(
    "switch-expression-loses-outcomes",
    "16.1.6",
    "A boolean switch expression does not keep true and false apart.",
)
class SwitchExpressionLosesOutcomes(Jls):
    def switch_expression(self, node: n.SwitchExpression, before: State) -> Outcomes:
        after = self.join(*super().switch_expression(node, before))
        return after, after


@change("sure-assert-skipped", "16.2.8", "What an assert assigns is forgotten if its test cannot be false.")
class SureAssertSkipped(Jls):
    def assertion(self, node: n.Assert, before: State) -> State:
        errors = len(self.errors)
        is_sure = self.outcomes(node.test, START)[1].assigned < 0
        del self.errors[errors:]
        after = super().assertion(node, before)
        return before if is_sure else after


@change(
    "receiver-stores-forgotten",
    "16.1.10",
    "What the receiver of a method reference assigns on a branch is forgotten.",
)
class ReceiverStoresForgotten(Jls):
    def value(self, node: n.Syntax, before: State) -> State:
        after = super().value(node, before)
        return before if isinstance(node, n.MethodReference) else after
