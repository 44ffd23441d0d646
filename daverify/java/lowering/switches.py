"""Switch statements (JLS 16.2.9) and switch expressions (16.1.6)."""

from daverify.core import tree
from daverify.core.tree import Node
from daverify.java.lowering.expressions import pattern_variables
from daverify.java.lowering.frame import (
    CONDITION_RULES,
    NO_BINDINGS,
    STATEMENT_RULES,
    VALUE_RULES,
    Frame,
    Local,
    Target,
    lowers,
)
from daverify.java.lowering.statements import jump, jump_target, jump_to
from daverify.java.lowering.variables import unparenthesised
from daverify.java.names.declarations import TYPE_VARIABLE
from daverify.java.names.static_types import class_of
from daverify.java.syntax import nodes as n
from daverify.source.text import SourceError


@lowers(STATEMENT_RULES, n.Switch)
def _switch_statement(frame: Frame, node: n.Switch) -> Node:
    selector = frame.value(node.selector)
    exhaustive = _is_exhaustive(frame, node)
    with jump_target(frame.break_targets, [""]) as after:
        lowered = _switch(frame, node, selector, exhaustive, after)
    frame.alive |= after.jumps > 0 or not exhaustive
    return lowered


def _is_exhaustive(frame: Frame, node: n.Switch) -> bool:
    """JLS 14.11.2: an enhanced switch must be exhaustive. An old one over an enum is not taken to be."""
    labels = [label for case in node.cases for label in case.labels]
    if any(case.default for case in node.cases) or any(map(_is_enhanced_label, labels)):
        return True
    constants = [unparenthesised(label) for label in labels if isinstance(label, n.Expression)]
    if not constants or not all(isinstance(label, n.Select) for label in constants):
        return False
    enum, *others = {class_of(label, frame.scope) for label in constants}
    if enum is None or enum.kind != "enum" or not enum.supertypes():
        return False
    if others:  # Only an interface has the constants of several enums.
        return all(other and other.kind == "enum" and other.supertypes() for other in others)
    selected = class_of(node.selector, frame.scope)
    if selected is None or selected.kind == TYPE_VARIABLE:
        frame.assume(f"a switch over the constants of {enum.name} has a selector of that type")
    return selected is not None and selected.kind == "interface"


def _is_enhanced_label(label: n.Expression | n.Pattern) -> bool:
    return isinstance(label, n.Pattern) or (
        isinstance(label, n.Literal) and label.kind in ("null", "true", "false")
    )


@lowers(VALUE_RULES, n.SwitchExpression)
def _switch_value(frame: Frame, node: n.SwitchExpression, nodes: list[Node]) -> None:
    nodes.append(_switch_expression(frame, node, boolean=False))


@lowers(CONDITION_RULES, n.SwitchExpression)
def _switch_expression(frame: Frame, node: n.SwitchExpression, boolean: bool = True) -> Node:
    frame.draft.effects += 1  # Even with no variable in it, it may make the code after it dead.
    selector = frame.value(node.selector)
    outer = frame.yield_target, frame.break_targets, frame.continue_targets, frame.alive
    target = frame.yield_target = Target(tree.Label(), boolean=boolean)
    frame.break_targets, frame.continue_targets = {}, {}  # No jump can leave an expression.
    body = _switch(frame, node, selector, True, Target(tree.Label()))
    if frame.alive:
        raise SourceError("the switch expression can end without a value", node.end - 1)
    frame.yield_target, frame.break_targets, frame.continue_targets, frame.alive = outer
    frame.bindings = NO_BINDINGS
    return tree.Yielding(node.start, node.end, target.label, body)


@lowers(STATEMENT_RULES, n.Yield)
def _yield_statement(frame: Frame, node: n.Yield) -> Node:
    return _yield(frame, node, node.value)


def _yield(frame: Frame, statement: n.Statement, value: n.Expression) -> Node:
    target = frame.yield_target
    if target is None:
        raise SourceError("'yield' is not inside a switch expression", statement.start)
    lowered = frame.condition(value) if target.boolean else frame.value(value)
    return jump(frame, tree.Yield(statement.start, statement.end, jump_to(frame, target), lowered))


def _switch(
    frame: Frame, node: n.Switch | n.SwitchExpression, selector: Node, exhaustive: bool, after: Target
) -> tree.Switch:
    block = frame.enter()
    sections = []
    cases: list[tree.Case] = []
    # The locals of the switch block so far, each with how often it was used up to the end of its group.
    declared: list[tuple[Local, int]] = []
    frame.alive = True
    for case in node.cases:
        group = frame.enter()
        cases.append(_case(frame, case))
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
                declared.append((local, local.uses))
    frame.leave(block, node.end)
    if shared := sum(local.tracked.bit for local, uses in declared if local.tracked and local.uses > uses):
        # A later group is entered past the declaration, and must find the variable unassigned.
        in_scope = tree.Declare(selector.end, selector.end, shared, renews=True)
        selector = tree.Operation(selector.start, selector.end, [selector, in_scope])
    return tree.Switch(node.start, node.end, selector, sections, exhaustive, after.label)


def _case(frame: Frame, case: n.SwitchCase) -> tree.Case:
    """Also brings the variables of its patterns and its guard into scope."""
    reads: list[Node] = []
    for label in case.labels:
        if isinstance(label, n.Pattern):
            frame.enter(pattern_variables(frame, label))
        elif not isinstance(label, n.Name) or _is_constant_local(frame, label.name):
            frame.collect(label, reads)
    test: Node | None = tree.Operation(case.start, case.head_end, reads, "matches") if reads else None
    if case.guard:
        test = frame.condition(case.guard)
        frame.enter(frame.bindings.when_true)
    return tree.Case(case.start, case.head_end, test)


def _is_constant_local(frame: Frame, name: str) -> bool:
    """Any other simple name in a label is a field or an enum constant, whatever local shares it."""
    local = frame.scope.variables.get(name)
    return local is not None and local.constant is not None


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
        raise SourceError("this rule of a switch expression can end without a value", case.end - 1)
    if frame.alive:
        lowered.append(tree.Break(case.end - 1, case.end, jump_to(frame, after), implied=True))
    return lowered
