"""Switch statements (JLS 16.2.9) and switch expressions (16.1.6)."""

from daverify.frontends.java.lowering.expressions import operand_condition
from daverify.frontends.java.lowering.frame import (
    CONDITION_RULES,
    STATEMENT_RULES,
    VALUE_RULES,
    Frame,
    Local,
    variable_of,
)
from daverify.frontends.java.lowering.statements import jump
from daverify.frontends.java.operations.builder import rule
from daverify.frontends.java.operations.conditions import enhanced_by_labels
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.tree import Node


@rule(op.Switch, table=STATEMENT_RULES)
def _switch_statement(frame: Frame, switch: op.Switch) -> Node:
    """A switch that is not exhaustive has one more path, so that is the cautious answer."""
    draft, node, selector = frame.draft, switch.at, frame.value(switch.value)
    assert isinstance(node, n.Switch)
    turns = draft.turns
    lowered = _switch(frame, switch, selector)
    exhaustive = enhanced_by_labels(node, frame.reading.moments[node], frame.reading.version)
    # The selector's type is asked for only if it can matter.
    if exhaustive is None and (draft.turns > turns or not frame.can_complete.leaves(switch)):
        exhaustive = frame.cases(switch).exhaustive is True
        draft.turns += 1
    lowered.exhaustive = bool(exhaustive)
    return lowered


@rule(op.SwitchExpression, table=VALUE_RULES)
def _switch_value(frame: Frame, choice: op.SwitchExpression, nodes: list[Node]) -> None:
    nodes.append(_switch_expression(frame, choice))


@rule(op.SwitchExpression, table=CONDITION_RULES)
def _switch_condition(frame: Frame, choice: op.SwitchExpression) -> Node:
    frame.boolean_results.add(choice.label)
    return _switch_expression(frame, choice)


def _switch_expression(frame: Frame, choice: op.SwitchExpression) -> Node:
    frame.draft.effects += 1  # Even with no variable in it, it may make the code after it dead.
    frame.draft.turns += 1
    body: Node = _switch(frame, choice.switch, frame.value(choice.switch.value))
    last = choice.switch.sections[-1:]
    if all(each.falls_through and frame.can_complete(each.statements) for each in last):
        body = tree.Block(
            body.start, body.end, [body, _without_value(frame, "the switch expression", body.end)]
        )
    return tree.Yielding(body.start, body.end, choice.label, body)


def _without_value(frame: Frame, what: str, end: int) -> Node:
    """If it is in doubt whether the code before completes, then it does not, or it would not compile."""
    if not frame.draft.doubts:
        frame.draft.refuse(f"{what} can end without a value", end - 1)
    return tree.Throw(end - 1, end)


@rule(op.Yield, table=STATEMENT_RULES)
def _yield(frame: Frame, statement: op.Yield) -> Node:
    value, label = statement.value, statement.label
    lowered = operand_condition(frame, value) if label in frame.boolean_results else frame.value(value)
    return jump(frame, statement, tree.Yield(statement.at.start, statement.at.end, label, lowered))


def _switch(frame: Frame, switch: op.Switch, selector: Node) -> tree.Switch:
    sections = []
    # The locals of the switch block so far, each with how often it was used up to the end of its group.
    declared: list[tuple[Local, int]] = []
    for section in switch.sections:
        cases, end = [_case(frame, switch, case) for case in section.cases], section.at.end
        statements = _statements(frame, switch, section)
        body = tree.Block(statements[0].start if statements else end, end, statements)
        sections.append(tree.Section(section.at.start, end, cases, body))
        for statement in section.statements:
            for declarator in statement.declarators if isinstance(statement, op.Declaration) else ():
                local = frame.locals[variable_of(declarator.declared)]
                local.skippable = True
                declared.append((local, local.uses))
    if shared := sum(local.tracked.bit for local, uses in declared if local.tracked and local.uses > uses):
        # A later group is entered past the declaration, and must find the variable unassigned.
        in_scope = tree.Declare(selector.end, selector.end, shared, renews=True)
        selector = tree.Operation(selector.start, selector.end, [selector, in_scope])
    return tree.Switch(switch.at.start, switch.at.end, selector, sections, True, switch.leave)


def _case(frame: Frame, switch: op.Switch, case: op.Case) -> tree.Case:
    steps: list[Node] = []
    for pattern in case.patterns:
        if not isinstance(pattern, op.ValuePattern):
            frame.collect(pattern, steps)
        elif type(pattern.at) is not n.Name or _names_local(frame, switch, pattern.value):
            frame.collect(pattern.value, steps)
    start, end = case.head.start, case.head.end
    test: Node | None = tree.Operation(start, end, steps, "matches") if steps else None
    if case.guard:
        outer, frame.guard = frame.guard, case.guard.at
        guard = frame.condition(case.guard)
        frame.guard = outer
        # Unlike other constant conditions, it is read.
        first = frame.optional_value(case.guard) if type(guard) is tree.Constant else test
        test = tree.Then(guard.start, guard.end, first, guard) if first else guard
    return tree.Case(start, end, test)


def _names_local(frame: Frame, switch: op.Switch, label: op.Operation) -> bool:
    """Whether a label reads a constant local that may be unassigned. An enum's constant hides any local."""
    if not (isinstance(label, op.Local) and frame.locals[label.symbol].skippable):
        return False
    assert isinstance(switch.at, n.Switch | n.SwitchExpression)
    return not frame.draft.settle(frame.reading.questions.selects_enum(switch.at), False)


def _statements(frame: Frame, switch: op.Switch, section: op.Section) -> list[Node]:
    lowered, end = [frame.statement(each) for each in section.statements], section.at.end
    if section.falls_through or not frame.can_complete(section.statements):
        return lowered
    if isinstance(switch.at, n.SwitchExpression):
        return [*lowered, _without_value(frame, "this rule of a switch expression", end)]
    return [*lowered, tree.Break(end - 1, end, switch.leave, implied=True)]
