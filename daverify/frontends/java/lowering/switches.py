"""Switch statements (JLS 16.2.9) and switch expressions (16.1.6)."""

from daverify.frontends.java.constants.formula import dotted_name, formula_of
from daverify.frontends.java.lowering.expressions import operand_condition, pattern_variables
from daverify.frontends.java.lowering.frame import (
    CONDITION_RULES,
    NO_BINDINGS,
    STATEMENT_RULES,
    VALUE_RULES,
    Frame,
    Local,
    Target,
    lowers,
)
from daverify.frontends.java.lowering.statements import jump, jump_target, jump_to
from daverify.frontends.java.names.scopes import Field, Scope
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import tree
from daverify.ir.doubt import Doubt, assume
from daverify.ir.tree import Node


@lowers(STATEMENT_RULES, n.Switch)
def _switch_statement(frame: Frame, node: n.Switch) -> Node:
    """A switch that is not exhaustive has one more path, so that is the cautious answer."""
    draft, selector = frame.draft, frame.value(node.selector)
    turns = draft.turns
    with jump_target(frame.break_targets, [""]) as after:
        lowered = _switch(frame, node, selector, after)
    frame.alive |= after.jumps > 0
    exhaustive = enhanced_by_labels(node, frame.scope, draft.output.program.version)
    if exhaustive is None and (draft.turns > turns or not frame.alive):
        exhaustive = draft.settle(draft.output.ask(("is enhanced", node), False), False)
        draft.turns += 1
    lowered.exhaustive = bool(exhaustive)
    frame.alive |= not exhaustive
    return lowered


def enhanced_by_labels(node: n.Switch, scope: Scope, version: int) -> bool | None:
    """JLS 14.11.2: whether it has a default or must be exhaustive. None if only the selector's type can tell.

    An old switch over all constants of an enum is not exhaustive, but one over their sealed interface is.
    """
    labels = [label for case in node.cases for label in case.labels]
    if any(case.default for case in node.cases) or any(map(_is_enhanced_label, labels)):
        return True
    if not labels or version < 21:
        return False
    assert isinstance(labels[0], n.Expression)
    first, doubts = n.unparenthesised(labels[0]), list[Doubt]()
    name, formula = dotted_name(first), formula_of(first)
    variable = assume(scope.named_variable(name), doubts) if name else None
    if isinstance(variable, Field) and variable.is_enum_constant:
        return None if doubts or len(variable.owner.supertype_texts) > 1 else False
    value = assume(scope.evaluate(formula), doubts) if formula else None
    if value and value.type == "boolean":
        return None
    return None if doubts else False


def _is_enhanced_label(label: n.Expression | n.Pattern) -> bool:
    return isinstance(label, n.Pattern) or (
        type(label) is n.Literal and label.kind in ("null", "true", "false")
    )


@lowers(VALUE_RULES, n.SwitchExpression)
def _switch_value(frame: Frame, node: n.SwitchExpression, nodes: list[Node]) -> None:
    nodes.append(_switch_expression(frame, node, boolean=False))


@lowers(CONDITION_RULES, n.SwitchExpression)
def _switch_expression(frame: Frame, node: n.SwitchExpression, boolean: bool = True) -> Node:
    frame.draft.effects += 1  # Even with no variable in it, it may make the code after it dead.
    frame.draft.turns += 1
    selector = frame.value(node.selector)
    outer = frame.yield_target, frame.break_targets, frame.continue_targets, frame.alive
    target = frame.yield_target = Target(tree.Label(), boolean=boolean)
    frame.break_targets, frame.continue_targets = {}, {}  # No jump can leave an expression.
    body: Node = _switch(frame, node, selector, Target(tree.Label()))
    if frame.alive:
        body = tree.Block(
            body.start, body.end, [body, _without_value(frame, "the switch expression", node.end)]
        )
    frame.yield_target, frame.break_targets, frame.continue_targets, frame.alive = outer
    frame.bindings = NO_BINDINGS
    return tree.Yielding(node.start, node.end, target.label, body)


def _without_value(frame: Frame, what: str, end: int) -> Node:
    """If it is in doubt whether the code before completes, then it does not, or it would not compile."""
    if not frame.draft.doubts:
        frame.draft.refuse(f"{what} can end without a value", end - 1)
    frame.alive = False
    return tree.Throw(end - 1, end)


@lowers(STATEMENT_RULES, n.Yield)
def _yield_statement(frame: Frame, node: n.Yield) -> Node:
    return _yield(frame, node, node.value)


def _yield(frame: Frame, statement: n.Statement, value: n.Expression) -> Node:
    target = frame.yield_target
    if target is None:
        frame.draft.refuse("'yield' is not inside a switch expression", statement.start)
        target = Target(tree.Label())
    lowered = operand_condition(frame, value) if target.boolean else frame.value(value)
    return jump(frame, tree.Yield(statement.start, statement.end, jump_to(frame, target), lowered))


def _switch(frame: Frame, node: n.Switch | n.SwitchExpression, selector: Node, after: Target) -> tree.Switch:
    block = frame.enter()
    sections = []
    cases: list[tree.Case] = []
    # The locals of the switch block so far, each with how often it was used up to the end of its group.
    declared: list[tuple[Local, int]] = []
    frame.alive = True
    for case in node.cases:
        group = frame.enter()
        cases.append(_case(frame, node, case))
        if not case.statements and case is not node.cases[-1]:
            frame.leave(group, case.end)
            continue
        statements = _statements(frame, node, case, after)
        body = tree.Block(statements[0].start if statements else case.end, case.end, statements)
        sections.append(tree.Section(cases[0].start, case.end, cases, body))
        cases = []
        # Pattern variables and local classes end with their group; locals last to the end of the switch.
        for local in reversed(frame.scope.leave(group)):
            if isinstance(local, Local) and local.tracked:
                frame.enter([local])
                local.skippable = True
                declared.append((local, local.uses))
    frame.leave(block, node.end)
    if shared := sum(local.tracked.bit for local, uses in declared if local.tracked and local.uses > uses):
        # A later group is entered past the declaration, and must find the variable unassigned.
        in_scope = tree.Declare(selector.end, selector.end, shared, renews=True)
        selector = tree.Operation(selector.start, selector.end, [selector, in_scope])
    return tree.Switch(node.start, node.end, selector, sections, True, after.label)


def _case(frame: Frame, node: n.Switch | n.SwitchExpression, case: n.SwitchCase) -> tree.Case:
    """Also brings the variables of its patterns and its guard into scope."""
    frame.note_scope(case)
    reads: list[Node] = []
    for label in case.labels:
        if isinstance(label, n.Pattern):
            frame.enter(pattern_variables(frame, label))
        elif not isinstance(label, n.Name) or _names_local(frame, node, label.name):
            frame.collect(label, reads)
    test: Node | None = tree.Operation(case.start, case.head_end, reads, "matches") if reads else None
    if case.guard:
        outer, frame.guard = frame.guard, case.guard
        test = frame.condition(case.guard)
        frame.guard = outer
        if type(test) is tree.Constant and (read := frame.optional_value(case.guard)):
            test = tree.Then(
                test.start, test.end, read, test
            )  # Unlike other constant conditions, it is read.
        frame.enter(frame.bindings.when_true)
    return tree.Case(case.start, case.head_end, test)


def _names_local(frame: Frame, node: n.Switch | n.SwitchExpression, name: str) -> bool:
    """Whether a label reads a constant local that may be unassigned. An enum's constant hides any local."""
    local = frame.scope.find_variable(name) if frame.sees_locals else frame.scope.variables.get(name)
    if not isinstance(local, Local) or local.constant is None or not local.skippable:
        return False
    return not frame.draft.settle(frame.draft.output.ask(("selects enum", node), False), False)


def _statements(
    frame: Frame, node: n.Switch | n.SwitchExpression, case: n.SwitchCase, after: Target
) -> list[Node]:
    frame.alive = True
    if not case.rule:
        return [frame.statement(statement) for statement in case.statements]
    body = case.statements[0]
    if isinstance(node, n.SwitchExpression) and isinstance(body, n.ExpressionStatement):
        return [_yield(frame, body, body.expression)]
    lowered = [frame.statement(body)]
    if frame.alive and isinstance(node, n.SwitchExpression):
        lowered.append(_without_value(frame, "this rule of a switch expression", case.end))
    if frame.alive:
        lowered.append(tree.Break(case.end - 1, case.end, jump_to(frame, after), implied=True))
    return lowered
