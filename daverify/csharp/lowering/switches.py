"""Switch statements (standard 9.4.4.7) and switch expressions."""

from daverify.core import tree
from daverify.core.method import UnsupportedError
from daverify.csharp.lowering.body import (
    ANY_VARIABLE,
    CONVERSIONS,
    STATEMENTS,
    VALUES,
    Body,
    Expected,
    bare,
    is_empty,
    operation,
    present,
)
from daverify.csharp.lowering.conditions import condition, constant_input
from daverify.csharp.lowering.matching import bind, missing_type, note_missing_constant
from daverify.csharp.lowering.statements import announce
from daverify.csharp.names.types import UNKNOWN, Type
from daverify.csharp.semantics.conversions import governing_type
from daverify.csharp.semantics.coverage import Formula, all_of, any_of, is_satisfiable, negation
from daverify.csharp.semantics.patterns import Matcher
from daverify.csharp.semantics.values import Constant, representation
from daverify.csharp.syntax import nodes


class _Dispatch:
    """The cases of one switch, tried in order."""

    def __init__(self, body: Body, node: nodes.Switch | nodes.SwitchExpression) -> None:
        self.body = body
        self.value = present(node.value, body.value(node.value))
        written = body.binder.type_of(node.value)
        kind = governing_type(body.program, written) if isinstance(node, nodes.Switch) else written
        self.matcher = Matcher(body.binder, kind)
        self.constant = constant_input(body, node.value) if kind == written else None
        self.taken: list[Formula] = []  # What the unguarded cases so far match.

    def test(self, pattern: nodes.Pattern, guard: nodes.Expression | None) -> tree.Node | None:
        body = self.body
        formula = self.matcher.formula(pattern)
        reachable = True  # A case that the earlier ones leave nothing for does not compile.
        if self.constant:
            formula = self.matcher.given(formula, self.constant)
            untaken = formula is not False and negation(any_of(self.taken))
            reachable = is_satisfiable(body.program, all_of((formula, untaken)))
        declarations, assignments = bind(body, self.matcher.bindings)
        test = condition(body, guard) if guard else None
        if formula is not False and (test is None or (isinstance(test, tree.Constant) and test.value)):
            self.taken.append(formula)
        if declarations:
            bound = tree.Operation(pattern.start, pattern.end, [*declarations, *assignments], "matches")
            test = tree.Then(pattern.start, test.end, bound, test) if test else bound
        if reachable:
            return test
        never = body.constant(pattern, False)
        return tree.And(pattern.start, test.end, never, test) if test else never


class _Targets:
    """Where `goto case` and `goto default` lead. Only the labels that are jumped to get made."""

    def __init__(self, body: Body, node: nodes.Switch, kind: Type) -> None:
        self.body = body
        self.node = node
        self.kind = kind.stripped
        self.labels: dict[nodes.SwitchLabel, tree.Label] = {}
        self._by_value: dict[object, nodes.SwitchLabel] = {}

    def __call__(self, jump: nodes.GotoCase) -> tree.Label:
        if not self._by_value:
            for label in [each for section in self.node.sections for each in section.labels]:
                if label.pattern is None:
                    self._by_value.setdefault(None, label)
                elif label.guard is None and (value := _constant_of(label.pattern)):
                    self._by_value.setdefault(self._key(value), label)
        target = self._by_value.get(jump.value and self._key(jump.value))
        if target is None:
            raise UnsupportedError(f"no label of the switch is known to be that of {self.body.quote(jump)}")
        return self.labels.setdefault(target, tree.Label(self.body.quote(target).strip("`:")))

    def _key(self, value: nodes.Expression) -> object:
        binder, kind = self.body.binder, self.kind
        folded = binder.constant(value)
        if not isinstance(folded, Constant):
            written = bare(value)
            return "".join(self.body.text[written.start : written.end].split())
        if folded.value is not None and representation(kind):
            folded = binder.constant_as(value, kind)
        if not isinstance(folded, Constant) or folded.value is None:
            return (None,)
        return (folded.type if kind.is_reference else None, folded.value)


def _constant_of(pattern: nodes.Pattern) -> nodes.Expression | None:
    while isinstance(pattern, nodes.ParenthesizedPattern):
        pattern = pattern.inner
    return pattern.value if isinstance(pattern, nodes.ConstantPattern) else None


@STATEMENTS.rule(nodes.Switch)
def _switch(body: Body, node: nodes.Switch) -> tree.Node:
    dispatch = _Dispatch(body, node)
    targets, leave = _Targets(body, node, dispatch.matcher.kind), tree.Label()
    outer = body.scope
    body.scope = block = nodes.Syntax(node.value.end, node.end)
    announce(body, [statement for section in node.sections for statement in section.statements])
    body.frame.breaks.append(leave)
    body.frame.switches.append(targets)
    cases: dict[nodes.SwitchLabel, tree.Case] = {}
    sections = []
    for section in node.sections:
        body.scope = section  # That of the variables in its labels. Its locals belong to the whole switch.
        for label in section.labels:
            test = dispatch.test(label.pattern, label.guard) if label.pattern else None
            cases[label] = tree.Case(label.start, label.end, test)
        body.scope = block
        statements = [body.statement(statement) for statement in section.statements]
        start = section.statements[0].start if statements else section.end
        own_cases = [cases[label] for label in section.labels]
        sections.append(
            tree.Section(section.start, section.end, own_cases, tree.Block(start, section.end, statements))
        )
    body.frame.breaks.pop()
    body.frame.switches.pop()
    body.scope = outer

    covered = dispatch.matcher.covers(dispatch.taken)
    if covered is None:
        body.caveats.doubt(f"{missing_type(body, node.value)}: the cases may cover every value")
    default = next((label for label in cases if label.pattern is None), None)
    if dispatch.constant or not (covered or default):
        note_missing_constant(body, dispatch.matcher)
    if covered and default:
        cases[default].test = body.constant(default, False)
    for label, target in targets.labels.items():
        cases[label].label = target
    return tree.Switch(node.start, node.end, dispatch.value, sections, bool(covered or default), leave)


@VALUES.rule(nodes.SwitchExpression)
@CONVERSIONS.rule(nodes.SwitchExpression)
def _switch_expression(
    body: Body, node: nodes.SwitchExpression, target: Expected = UNKNOWN.itself
) -> tree.Node | None:
    """A value that no arm matches throws. The arms' true and false are not kept apart."""
    dispatch, result = _Dispatch(body, node), tree.Label()
    outer = body.scope
    sections = []
    is_inert = bool(node.arms)
    for arm in node.arms:
        body.scope = arm
        test = dispatch.test(arm.pattern, arm.guard)
        value = body.converted(arm.value, target)
        is_inert = is_inert and value is None and (test is None or is_empty(test))
        case = tree.Case(arm.start, (arm.guard or arm.pattern).end, test)
        leave = tree.Yield(arm.value.start, arm.value.end, result, operation(arm.value, value))
        sections.append(tree.Section(arm.start, arm.end, [case], leave))
    body.scope = outer
    if is_inert:
        return None if is_empty(dispatch.value) else dispatch.value
    if dispatch.constant:
        note_missing_constant(body, dispatch.matcher)
    body.effects.append(ANY_VARIABLE)
    switch = tree.Switch(node.start, node.end, dispatch.value, sections, True, tree.Label())
    return tree.Yielding(node.start, node.end, result, switch)
