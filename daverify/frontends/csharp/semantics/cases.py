"""Which cases of a switch can be entered, whether they match every value, and where `goto case` leads."""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.frontends.csharp.names.answers import NO, YES, Answer
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import BOOL, stripped
from daverify.frontends.csharp.semantics.conversions import is_governing
from daverify.frontends.csharp.semantics.coverage import Formula, all_of, any_of, is_satisfiable, negation
from daverify.frontends.csharp.semantics.folding import constant_as
from daverify.frontends.csharp.semantics.patterns import Matcher, input_type
from daverify.frontends.csharp.semantics.questions import Questions
from daverify.frontends.csharp.semantics.values import Constant, representation
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import binder
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.method import UnsupportedError

Case = nodes.SwitchLabel | nodes.SwitchArm
_BYTE_VALUES = 256


class Cases(NamedTuple):
    """`covered` is about the patterns. `unreachable` are the cases that a constant input never enters.

    A `doubt` is a gap that may well change either. Without one, a gap in `covered` ordinarily means no.
    """

    covered: Answer
    unreachable: frozenset[Case] = frozenset()
    doubt: Doubt | None = None


def truth(ask: Questions, node: nodes.Expression) -> bool | Doubt | None:
    """The value of a condition, if it is a constant."""
    folded = constant_as(ask, node, BOOL)
    return bool(folded.value) if isinstance(folded, Constant) else folded


def cases_of(ask: Questions, node: nodes.Switch | nodes.SwitchExpression) -> Cases:
    folded = ask.constant(node.value)
    if isinstance(node, nodes.SwitchExpression) and not isinstance(folded, Constant):
        return Cases(YES)  # A value that no arm matches throws.
    if (
        isinstance(node, nodes.Switch)
        and not isinstance(folded, Constant)
        and _are_too_few(ask, _labels(node))
    ):
        return Cases(NO)
    kind = input_type(ask, node)
    constant = (
        folded if isinstance(folded, Constant) and (kind == folded.type or folded.value is None) else None
    )
    all_cases: list[Case] = [*node.arms] if isinstance(node, nodes.SwitchExpression) else _labels(node)
    matcher, unreachable = Matcher(ask, kind), set()
    taken: list[Formula] = []  # What the unguarded cases so far match.
    for case in all_cases:
        if case.pattern is None:
            continue
        formula = matcher.formula(case.pattern)
        if constant:  # Otherwise a case that the earlier ones leave nothing for does not compile.
            formula = matcher.given(formula, constant)
            untaken = formula is not False and negation(any_of(taken))
            if is_satisfiable(ask.program, all_of((formula, untaken))) is NO:
                unreachable.add(case)
        if formula is not False and (case.guard is None or truth(ask, case.guard) is True):
            taken.append(formula)
    covered = matcher.covers(taken)
    has_default = any(each.pattern is None for each in all_cases)
    doubt = matcher.missing_constant if constant or not (covered is YES or has_default) else None
    if isinstance(covered, Doubt) and matcher.may_well_cover(taken):
        doubt = Doubt(covered.name, f"{covered.reason}: the cases may cover every value")
    is_plain = all(each.pattern is None or (_value_of(each) and not each.guard) for each in all_cases)
    if (
        ask.program.version < 8
        and is_plain
        and not constant
        and (is_governing(kind) or isinstance(kind, Doubt))
    ):
        return Cases(NO)  # Before C# 8, a switch of constants can always be passed by.
    return Cases(covered, frozenset(unreachable), doubt)


def _are_too_few(ask: Questions, labels: Sequence[Case]) -> bool:
    """Single values cover no type but `bool`, unless there is one for each value of a `byte`."""
    for label in labels:
        value = _value_of(label)
        if isinstance(value, nodes.Name | nodes.MemberAccess):
            found = ask.meaning(value)
            if not isinstance(found, Group) or found.members[0].type == BOOL:
                return False
        elif label.pattern and (not isinstance(value, nodes.Literal) or value.kind in ("true", "false")):
            return False
    return len(labels) < _BYTE_VALUES


def _value_of(case: Case) -> nodes.Expression | None:
    pattern = case.pattern
    while isinstance(pattern, nodes.ParenthesizedPattern):
        pattern = pattern.inner
    return pattern.value if isinstance(pattern, nodes.ConstantPattern) else None


def _labels(node: nodes.Switch) -> list[Case]:
    return [label for section in node.sections for label in section.labels]


class Branches:
    """C#'s `daverify.ir.binder.Jumps`."""

    def __init__(self, ask: Questions) -> None:
        self.ask = ask
        self._targets: dict[op.Switch, tuple[_Targets, dict[op.Span, op.Case]]] = {}

    def truth(self, test: op.Convert) -> bool | Doubt | None:
        assert isinstance(test.at, nodes.Expression)
        return truth(self.ask, test.at)

    def cases(self, switch: op.Switch) -> binder.Cases:
        assert isinstance(switch.at, nodes.Switch)
        try:
            known = cases_of(self.ask, switch.at)
        except UnsupportedError as error:
            known = Cases(Doubt("the patterns", str(error)))
        cases, is_covered = (
            [case for section in switch.sections for case in section.cases],
            known.covered is YES,
        )
        unreachable = {
            each for each in cases if each.at in known.unreachable or (each.is_default and is_covered)
        }
        if is_covered or any(each.is_default for each in cases):
            return binder.Cases(True, unreachable)
        doubt = known.covered if known.doubt is None else known.doubt
        return binder.Cases(doubt if isinstance(doubt, Doubt) else False, unreachable)

    def case_of(self, switch: op.Switch, jump: op.GotoCase) -> op.Case | None:
        assert isinstance(switch.at, nodes.Switch) and isinstance(jump.at, nodes.GotoCase)
        if switch not in self._targets:
            cases = {case.at: case for section in switch.sections for case in section.cases}
            self._targets[switch] = _Targets(self.ask, switch.at), cases
        targets, cases = self._targets[switch]
        label = targets.of(jump.at)
        return cases[label] if label else None


class _Targets:
    """The labels of one switch that `goto case` and `goto default` lead to."""

    def __init__(self, ask: Questions, node: nodes.Switch) -> None:
        self.ask = ask
        self.kind: MaybeType = stripped(input_type(ask, node))
        self._by_value: dict[object, nodes.SwitchLabel] = {}
        for section in node.sections:
            for label in section.labels:
                if label.pattern is None:
                    self._by_value.setdefault(None, label)
                elif label.guard is None and (value := _value_of(label)):
                    self._by_value.setdefault(self._key(value), label)

    def of(self, jump: nodes.GotoCase) -> nodes.SwitchLabel | None:
        return self._by_value.get(jump.value and self._key(jump.value))

    def _key(self, value: nodes.Expression) -> object:
        """A constant that is not given is known by its spelling."""
        folded, kind = self.ask.constant(value), self.kind
        if not isinstance(folded, Constant):
            written = bare(value)
            return "".join(self.ask.text[written.start : written.end].split())
        if folded.value is not None and representation(kind):
            folded = constant_as(self.ask, value, kind)
        if not isinstance(folded, Constant) or folded.value is None:
            return (None,)
        return folded.type if isinstance(kind, Type) and not representation(kind) else None, folded.value
