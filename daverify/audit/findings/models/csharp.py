"""Changes to daverify's rules for C#, one rule each, that are the faults of compilers."""

from daverify.audit.findings.models.change import Catalogue
from daverify.audit.findings.models.csharp_rules import DEAD, CSharp, Jump, Outcomes, meet
from daverify.audit.syntax import without_parentheses
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.ir import tree
from daverify.ir.method import UNREACHABLE
from daverify.ir.tree import Node

CHANGES = Catalogue()
change = CHANGES.change


class BeforeImprovedRules(CSharp):
    """The standard's ?: keeps true and false apart only under a constant test (9.4.4.30)."""

    def conditional(self, node: tree.Conditional, before: int) -> Outcomes:
        outcomes = super().conditional(node, before)
        return outcomes if isinstance(node.test, tree.Constant) else (meet(outcomes), meet(outcomes))


@change(
    "call-assigns-out-parameters",
    "9.4.4.33",
    "After a call of a local function, the out parameters of the methods around it count as assigned.",
)
class CallAssignsOutParameters(CSharp):
    def call(self, node: tree.Call, before: int) -> int:
        assert self.method.routine is not None
        routines = [one for one in tree.walk(self.method.routine) if isinstance(one, tree.Routine)]
        parameters = ~meet(~check.needs for routine in routines for check in routine.checks)
        return super().call(node, before) | parameters * node.returns


@change(
    "fixed-takes-address",
    "9.4.1, 23.7",
    "A variable that a fixed statement pins is not read but assigned, like the operand of `&`.",
)
class FixedTakesAddress(CSharp):
    def read(self, node: tree.Read, before: int) -> int:
        pinned = [
            without_parentheses(one.value).start
            for statement in self.subject.written(cs.Fixed)
            for one in statement.declaration.declarators
            if one.value and isinstance(without_parentheses(one.value), cs.Name | cs.MemberAccess)
        ]
        return before | node.needs if node.start in pinned else super().read(node, before)


@change(
    "lambda-revives-dead-code",
    "9.4.4.2, 9.4.4.31",
    "Dead code is reachable again after a lambda, so the variables of later blocks start unassigned.",
)
class LambdaRevivesDeadCode(CSharp):
    def closure(self, node: tree.Closure, before: int) -> int:
        return self._revived(node, super().closure(node, before))

    def after(self, node: Node | None, before: int) -> int:
        """A lambda that touches no variable is not in the core tree."""
        state = super().after(node, before)
        is_plain = isinstance(node, tree.Operation | tree.Assign | tree.Evaluate)
        return self._revived(node, state) if node and is_plain and self._has_lambda(node) else state

    def loop(self, node: tree.Loop, before: int) -> int:
        """The next round comes after the lambda."""
        return super().loop(node, self._revived(node, before) if self._has_lambda(node) else before)

    def _has_lambda(self, node: Node) -> bool:
        written = [*self.subject.written(cs.Lambda), *self.subject.written(cs.Query)]
        return any(node.start <= one.start and one.end <= node.end for one in written)

    def _revived(self, node: Node, state: int) -> int:
        later = [
            one.bit for one in self.method.variables if not one.scope_start <= node.start < one.scope_end
        ]
        return state & ~(UNREACHABLE | sum(later)) if state < 0 else state


@change("dead-lambda-unchecked", "13.2, 9.4.4.31", "A lambda in dead code is not checked.")
class DeadLambdaUnchecked(CSharp):
    def closure(self, node: tree.Closure, before: int) -> int:
        return before if before < 0 else super().closure(node, before)


@change(
    "value-before-target",
    "9.4.4.25",
    "The value of an assignment is analysed before the array and index of its target.",
)
class ValueBeforeTarget(CSharp):
    def after(self, node: Node | None, before: int) -> int:
        if isinstance(node, tree.Operation):
            for one in self.subject.written(cs.Assignment):
                if one.operator == "=" and node.start <= one.start and one.end <= node.end:
                    early = [part for part in node.operands if one.value.start <= part.start < one.end]
                    before = self.in_turn(early, before)
                    return self.in_turn([part for part in node.operands if part not in early], before)
        return super().after(node, before)


@change(
    "constant-right-operand-ignored",
    "9.4.4.21, 9.4.4.26, 9.4.4.27",
    "A constant on the right of && or || does not rule out an outcome.",
)
class ConstantRightOperandIgnored(CSharp):
    def logical(self, node: tree.And | tree.Or, before: int) -> Outcomes:
        if isinstance(node.right, tree.Constant):
            node = type(node)(node.start, node.end, node.left, tree.Operation(node.end, node.end))
        return super().logical(node, before)


@change("goto-misses-finally", "9.4.4.15", "A goto does not gain what a finally block on its way assigns.")
class GotoMissesFinally(CSharp):
    def through(self, jump: Jump, finished: int) -> Jump:
        return jump if isinstance(jump.node, tree.Goto) else super().through(jump, finished)


@change(
    "do-forgets-break",
    "9.4.4.9, 9.4.4.11",
    "A do loop ends with the state of its test, whatever its breaks have.",
)
class DoForgetsBreak(CSharp):
    def leave_loop(self, node: tree.Loop, before: int, false: int, breaks: int) -> int:
        if node.test_first:
            return super().leave_loop(node, before, false, breaks)
        end = self.quietly(node.body, before)
        return false & breaks if end == DEAD else false if false != DEAD else end


@change(
    "continue-forgotten",
    "9.4.4.9 to 9.4.4.11",
    "The step of a for loop and the test of a do loop do not join what a continue brings.",
)
class ContinueForgotten(CSharp):
    def jump(self, node: tree.Jump | tree.Return, outcomes: Outcomes) -> int:
        return DEAD if isinstance(node, tree.Continue) else super().jump(node, outcomes)


@change(
    "dead-operand-checked",
    "9.4.4.21, 9.4.4.30",
    "An arm of ?: that a constant rules out is analysed as if it could run.",
)
class DeadOperandChecked(CSharp):
    def conditional(self, node: tree.Conditional, before: int) -> Outcomes:
        after = meet(self.outcomes(node.test, before))
        self.in_turn([node.when_true], after)
        self.in_turn([node.when_false], after)
        return super().conditional(node, before)


@change("dead-loop-body-checked", "9.4.4.10", "The body of a for loop with the test `false` can be reached.")
class DeadLoopBodyChecked(CSharp):
    def loop(self, node: tree.Loop, before: int) -> int:
        if isinstance(node.test, tree.Constant) and self.subject.text(node).startswith("for"):
            self.after(node.step, self.after(node.body, before))
        return super().loop(node, before)


@change(
    "throw-expression-ends",
    "9.4.4.32",
    "A throw expression can end, with only what was assigned before it.",
)
class ThrowExpressionEnds(CSharp):
    def after(self, node: Node | None, before: int) -> int:
        if isinstance(node, tree.Throw) and not self.subject.text(node).endswith(";"):
            return self.after(node.value, before)
        return super().after(node, before)


@change("filter-loses-outcomes", "9.4.4.14", "A catch block starts with only what its filter always assigns.")
class FilterLosesOutcomes(CSharp):
    def catch(self, node: tree.Catch, before: int) -> int:
        return self.after(node.body, self.after(node.test, before))
