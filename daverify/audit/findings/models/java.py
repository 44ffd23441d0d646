"""The faults of Java compilers, each as one changed rule of the JLS."""

from collections.abc import Sequence

from daverify.audit.findings.models.change import Catalogue
from daverify.audit.findings.models.completion import Target
from daverify.audit.findings.models.java_departures import ConstantReadsNothing, DeadDeclaration
from daverify.audit.findings.models.jls import YIELD, Jls, Loop, Variable, invoked
from daverify.audit.findings.models.subject import DEAD, START, Outcomes, State, Subject, meet
from daverify.audit.syntax import is_truth_literal, without_parentheses
from daverify.frontends.java.syntax import nodes as n

CHANGES = Catalogue()
change = CHANGES.change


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
    def __init__(self, subject: Subject) -> None:
        super().__init__(subject)
        self.completion = self.completion._replace(constant=super().constant)  # It makes nothing unreachable.

    def constant(self, node: n.Expression) -> bool | None:
        for field in self.subject.written(n.Field) if isinstance(node, n.Select) else ():
            for one in field.declarators:
                if one.name == getattr(node, "name", ""):
                    return {"true": True, "false": False}.get(getattr(one.value, "kind", ""))
        return super().constant(node)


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
            return self.outcomes(node.test, start)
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
    "caught-throw-unseen",
    "16.2.15",
    "A catch block does not see the stores before a throw that another catch block of its try takes.",
)
class CaughtThrowUnseen(Jls):
    thrown: tuple[tuple[State, str], ...] = ()

    def statement(self, node: n.Statement, before: State, labels: tuple[str, ...] = ()) -> State:
        after = super().statement(node, before, labels)
        if isinstance(node, n.Throw) and isinstance(node.value, n.New) and self.early:
            self.thrown += ((self.early[-1], self.subject.text(node.value.type)),)
        return after

    def catch_start(
        self, node: n.Try, catch: n.Catch, before: State, ends: list[State], first: int, early: int
    ) -> State:
        others = {
            self.subject.text(kind)
            for one in node.catches
            if one is not catch
            for kind in one.parameter.types
        }
        taken = {id(state) for state, kind in self.thrown if kind in others}
        seen, self.early = self.early, [DEAD if id(state) in taken else state for state in self.early]
        start, self.early = super().catch_start(node, catch, before, ends, first, early), seen
        return start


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
        _, is_sure = _never(self, node.test)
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


@change(
    "dead-end-of-switch-joins",
    "16.1.7",
    "A switch expression ends with the stores at the dead end of its block too.",
)
class DeadEndOfSwitchJoins(Jls):
    def cases(self, node: n.Switch | n.SwitchExpression, selected: State) -> State:
        end = super().cases(node, selected)
        return self.jump(YIELD, (end, end)) if isinstance(node, n.SwitchExpression) else end


@change(
    "comparison-keeps-outcomes",
    "16.1.10",
    "Comparing a condition with true or false keeps its outcomes apart.",
)
class ComparisonKeepsOutcomes(Jls):
    def other(self, node: n.Syntax, before: State) -> Outcomes:
        if isinstance(node, n.Binary) and node.operator in ("==", "!=", "^"):
            for condition, other in ((node.left, node.right), (node.right, node.left)):
                if is_truth_literal(other):
                    true, false = self.outcomes(condition, before)
                    return (true, false) if self.constant(other) == (node.operator == "==") else (false, true)
        return super().other(node, before)


@change("boxed-constant", "15.29", "A constant stays a constant under a cast to Boolean.")
class BoxedConstant(Jls):
    def constant(self, node: n.Expression) -> bool | None:
        is_boxed = isinstance(node, n.Cast) and self.subject.text(node.types[0]) == "Boolean"
        return super().constant(node.operand if isinstance(node, n.Cast) and is_boxed else node)


@change(
    "dead-capture-unchecked",
    "8.1.3, 15.27.2",
    "A lambda or an inner class captures nothing that it reads only in dead code.",
)
class DeadCaptureUnchecked(Jls):
    def read(self, node: n.Syntax, variable: Variable, before: State) -> None:
        if before.assigned >= 0 or not variable.bit & before.assigned:
            super().read(node, variable, before)


@change("cast-keeps-outcomes", "16.1.10", "A cast keeps its operand's true and false apart.")
class CastKeepsOutcomes(Jls):
    def other(self, node: n.Syntax, before: State) -> Outcomes:
        return (
            self.outcomes(node.operand, before) if isinstance(node, n.Cast) else super().other(node, before)
        )


@change(
    "constant-arm-unread",
    "16.1.5, 16.1.6",
    "A constant reads no variable where it is a result of a boolean ?: or switch expression.",
)
class ConstantArmUnread(ConstantReadsNothing):
    pass


@change(
    "constant-ignored-in-dead-code",
    "16.1.1",
    "In code that is dead already, a constant condition rules out no path.",
)
class ConstantIgnoredInDeadCode(DeadDeclaration):
    def outcomes(self, node: n.Syntax, before: State) -> Outcomes:
        outcomes = super().outcomes(node, before)
        is_constant = isinstance(node, n.Expression) and self.constant(node) is not None
        return (before, before) if is_constant and before.assigned < 0 else outcomes


@change(
    "initialisers-miss-prologue",
    "16.9",
    "If one constructor calls `this(...)`, the initialisers miss what another assigns before `super()`.",
)
class InitialisersMissPrologue(Jls):
    def initialisers(self, members: Sequence[n.Member], state: State) -> State:
        if all(call.name != "this" for call in self.subject.written(n.Call)):
            return super().initialisers(members, state)
        after = super().initialisers(members, START)
        return State(after.assigned | state.assigned, after.unassigned & state.unassigned)


@change(
    "qualified-this-checked",
    "16",
    "`C.this.f` is checked like `this.f`.",
    "JDK-8193904 proposed this rule for javac, in https://github.com/openjdk/jdk/pull/10956.",
)
class QualifiedThisChecked(Jls):
    def variable(self, node: n.Syntax) -> Variable | None:
        match without_parentheses(node):
            case n.Select(target=n.This(word="this"), name=name):
                return self.fields.get(name)
        return super().variable(node)


@change(
    "dead-finally-assigns-nothing",
    "16.2.15",
    "A finally block whose end a constant makes dead adds nothing to what the try block assigns.",
)
class DeadFinallyAssignsNothing(Jls):
    def end_of_finally(self, node: n.Block, end: State, finished: State, completes: bool) -> State:
        return (
            end
            if finished.assigned < 0 and completes
            else super().end_of_finally(node, end, finished, completes)
        )


@change(
    "dead-prologue-assigns",
    "16.9",
    "Where a constant makes the call of `super()` dead, the final fields count as already stored.",
)
class DeadPrologueAssigns(Jls):
    is_class_dead = has_prologue = False

    def closure(self, node: n.Lambda | n.ClassBody, before: State) -> State:
        around, self.is_class_dead = self.is_class_dead, self.is_class_dead or before.assigned < 0
        after, self.is_class_dead = super().closure(node, before), around
        return after

    def body(self, node: n.Method, block: n.Block, members: Sequence[n.Member]) -> None:
        self.has_prologue = any(map(invoked, block.statements[1:]))
        super().body(node, block, members)
        self.has_prologue = False

    def initialisers(self, members: Sequence[n.Member], state: State) -> State:
        is_dead = state.assigned < 0 or (self.is_class_dead and self.has_prologue)
        return super().initialisers(members, State(-1, 0) if is_dead else state)


@change("dead-continue-lost", "14.22", "A continue in dead code does not let its do loop complete normally.")
class DeadContinueLost(Jls):
    def statement(self, node: n.Statement, before: State, labels: tuple[str, ...] = ()) -> State:
        if isinstance(node, n.Continue) and before.assigned < 0:
            self.completion = self.completion._replace(lost=self.completion.lost | {node})
        return super().statement(node, before, labels)


@change(
    "dead-arm-unreachable",
    "14.22",
    "Where a do loop never comes to its test, the dead arm of a ?: in that test is unreachable code.",
)
class DeadArmUnreachable(Jls):
    def round(self, node: Loop, start: State, again: Sequence[Target]) -> Outcomes:
        if isinstance(node, n.Do) and self.subject.flow_errors:
            body = self.completion.of(node.body)
            if not body.completes and body.exits.isdisjoint(again):
                choices = [one for one in n.walk(node.test) if isinstance(one, n.Conditional)]
                self.errors += [one for one in choices if any(_never(self, one.test))]
        return super().round(node, start, again)


def _never(model: Jls, test: n.Expression) -> tuple[bool, bool]:
    """Whether a test cannot be true, and whether it cannot be false."""
    errors = len(model.errors)
    true, false = model.outcomes(test, START)
    del model.errors[errors:]
    return true.assigned < 0, false.assigned < 0
