"""Switch statements (standard 9.4.4.7) and switch expressions."""

from collections.abc import Sequence

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.body import STATEMENTS, VALUES, Body, is_empty, operation, present
from daverify.frontends.csharp.lowering.conditions import condition, constant_input
from daverify.frontends.csharp.lowering.matching import bind
from daverify.frontends.csharp.lowering.statements import announce, withdraw
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.semantics.cases import Case, Cases, Targets, cases_of
from daverify.frontends.csharp.semantics.values import Constant
from daverify.frontends.csharp.syntax import nodes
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


def _test(body: Body, case: Case, cases: Cases) -> tree.Node | None:
    pattern = case.pattern
    if pattern is None:
        return body.constant(case, False) if cases.covered is YES else None
    declarations, assignments = bind(body, pattern)
    test = condition(body, case.guard) if case.guard else None
    if declarations:
        bound = tree.Operation(pattern.start, pattern.end, [*declarations, *assignments], "matches")
        test = tree.Then(pattern.start, test.end, bound, test) if test else bound
    if case not in cases.unreachable:
        return test
    never = body.constant(pattern, False)
    return tree.And(pattern.start, test.end, never, test) if test else never


class _Jumps:
    """Where `goto case` and `goto default` lead. Only the labels that are jumped to get made."""

    def __init__(self, body: Body, node: nodes.Switch) -> None:
        self.body = body
        self.node = node
        self.labels: dict[nodes.SwitchLabel, tree.Label] = {}
        self._targets: Targets | None = None

    def __call__(self, jump: nodes.GotoCase) -> tree.Label:
        body = self.body
        self._targets = self._targets or Targets(body.ask, self.node)
        target = self._targets.of(jump)
        if target is None:
            raise UnsupportedError(f"no label of the switch is known to be that of {body.quote(jump)}")
        return self.labels.setdefault(target, tree.Label(body.quote(target).strip("`:")))


def _ends_with_jump(statements: Sequence[tree.Node]) -> bool:
    while statements and isinstance(statements[-1], tree.Block):
        statements = statements[-1].statements
    return bool(statements) and isinstance(statements[-1], tree.Jump | tree.Return | tree.Throw)


@STATEMENTS.rule(nodes.Switch)
def _switch(body: Body, node: nodes.Switch) -> tree.Node:
    value, known = present(node.value, body.value(node.value)), _cases(body, node)
    jumps, leave = _Jumps(body, node), tree.Label()
    labels = announce(body, [statement for section in node.sections for statement in section.statements])
    body.frame.breaks.append(leave)
    body.frame.switches.append(jumps)
    cases: dict[nodes.SwitchLabel, tree.Case] = {}
    sections = []
    for section in node.sections:
        for label in section.labels:
            cases[label] = tree.Case(label.start, label.end, _test(body, label, known))
        statements = [body.statement(statement) for statement in section.statements]
        start = section.statements[0].start if statements else section.end
        if not _ends_with_jump(statements):
            # If the end can be reached that is an error, after which Roslyn leaves the switch.
            statements.append(tree.Break(section.end, section.end, leave, implied=True))
        own_cases = [cases[label] for label in section.labels]
        sections.append(
            tree.Section(section.start, section.end, own_cases, tree.Block(start, section.end, statements))
        )
    body.frame.breaks.pop()
    body.frame.switches.pop()
    withdraw(body, labels)
    for label, target in jumps.labels.items():
        cases[label].label = target
    is_exhaustive = known.covered is YES or any(label.pattern is None for label in cases)
    return tree.Switch(node.start, node.end, value, sections, is_exhaustive, leave)


@VALUES.rule(nodes.SwitchExpression)
def _switch_expression(body: Body, node: nodes.SwitchExpression) -> tree.Node | None:
    """A value that no arm matches throws. The arms' true and false are not kept apart."""
    tested, known, result = present(node.value, body.value(node.value)), _cases(body, node), tree.Label()
    sections = []
    is_inert = bool(node.arms)
    for arm in node.arms:
        test = _test(body, arm, known)
        value = body.value(arm.value)
        is_inert = is_inert and value is None and (test is None or is_empty(test))
        case = tree.Case(arm.start, (arm.guard or arm.pattern).end, test)
        leave = tree.Yield(arm.value.start, arm.value.end, result, operation(arm.value, value))
        sections.append(tree.Section(arm.start, arm.end, [case], leave))
    if is_inert:
        return None if is_empty(tested) else tested
    switch = tree.Switch(node.start, node.end, tested, sections, True, tree.Label())
    return tree.Yielding(node.start, node.end, result, switch)
