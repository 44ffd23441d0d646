"""Switch statements (standard 9.4.4.7) and switch expressions."""

from collections.abc import Sequence

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.body import (
    STATEMENTS,
    VALUES,
    Body,
    is_empty,
    operation,
    present,
    syntax,
)
from daverify.frontends.csharp.lowering.conditions import condition, constant_input
from daverify.frontends.csharp.lowering.matching import bind
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.semantics.cases import Cases, cases_of
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError


def _cases(body: Body, node: nodes.Switch | nodes.SwitchExpression) -> Cases:
    if not body.is_exact:
        return Cases(NO)
    if constant_input(body, node.value) is None and isinstance(body.ask.constant(node.value), Constant):
        return Cases(NO)  # The name of the constant may be hidden.
    cases = cases_of(body.ask, node)
    if cases.doubt is not None:
        body.caveats.doubt(cases.doubt.reason)
    if isinstance(cases.covered, Doubt) and isinstance(node, nodes.Switch):
        body.caveats.note(caveats.REFUTABLE, f"the cases for {body.quote(node.value)}", cases.covered)
    return cases


def _test(body: Body, case: op.Case, cases: Cases) -> tree.Node | None:
    node = case.at
    assert isinstance(node, nodes.SwitchLabel | nodes.SwitchArm)
    pattern = node.pattern
    if pattern is None:
        return body.constant(node, False) if cases.covered is YES else None
    declarations, assignments = bind(body, case.patterns[0])
    test = condition(body, case.guard) if case.guard else None
    if declarations:
        bound = tree.Operation(pattern.start, pattern.end, [*declarations, *assignments], "matches")
        test = tree.Then(pattern.start, test.end, bound, test) if test else bound
    if node not in cases.unreachable:
        return test
    never = body.constant(pattern, False)
    return tree.And(pattern.start, test.end, never, test) if test else never


def _ends_with_jump(statements: Sequence[tree.Node]) -> bool:
    while statements and isinstance(statements[-1], tree.Block):
        statements = statements[-1].statements
    return bool(statements) and isinstance(statements[-1], tree.Jump | tree.Return | tree.Throw)


@STATEMENTS.rule(op.Switch)
def _switch(body: Body, switch: op.Switch, node: nodes.Switch) -> tree.Node:
    value, known = present(node.value, body.value(switch.value)), _cases(body, node)
    cases = {
        case: tree.Case(case.at.start, case.at.end) for section in switch.sections for case in section.cases
    }

    def label_of(jump: op.GotoCase) -> tree.Label:
        """Only the labels that are jumped to get made."""
        if (case := body.branches.case_of(switch, jump)) is None:
            raise UnsupportedError(
                f"no label of the switch is known to be that of {body.quote(syntax(jump))}"
            )
        label = cases[case].label = cases[case].label or tree.Label(body.quote(syntax(case)).strip("`:"))
        return label

    body.switches.append(label_of)
    sections = []
    for section in switch.sections:
        for case in section.cases:
            cases[case].test = _test(body, case, known)
        statements, end = [body.statement(each) for each in section.statements], section.at.end
        start = section.statements[0].at.start if statements else end
        if not _ends_with_jump(statements):
            # If the end can be reached that is an error, after which Roslyn leaves the switch.
            statements.append(tree.Break(end, end, switch.leave, implied=True))
        own_cases = [cases[case] for case in section.cases]
        sections.append(tree.Section(section.at.start, end, own_cases, tree.Block(start, end, statements)))
    body.switches.pop()
    is_exhaustive = known.covered is YES or any(case.is_default for case in cases)
    return tree.Switch(node.start, node.end, value, sections, is_exhaustive, switch.leave)


@VALUES.rule(op.SwitchExpression)
def _switch_expression(
    body: Body, choice: op.SwitchExpression, node: nodes.SwitchExpression
) -> tree.Node | None:
    """A value that no arm matches throws. The arms' true and false are not kept apart."""
    tested, known = present(node.value, body.value(choice.switch.value)), _cases(body, node)
    sections = []
    is_inert = bool(node.arms)
    for arm in choice.switch.sections:
        [case], [result] = arm.cases, arm.statements
        assert isinstance(result, op.Yield)
        test, value = _test(body, case, known), body.value(result.value)
        is_inert = is_inert and value is None and (test is None or is_empty(test))
        head = tree.Case(arm.at.start, (case.guard.at if case.guard else case.head).end, test)
        leave = tree.Yield(result.at.start, result.at.end, choice.label, operation(result.at, value))
        sections.append(tree.Section(arm.at.start, arm.at.end, [head], leave))
    if is_inert:
        return None if is_empty(tested) else tested
    switch = tree.Switch(node.start, node.end, tested, sections, True, choice.switch.leave)
    return tree.Yielding(node.start, node.end, choice.label, switch)
