"""Whether a condition is constant and whether a switch is exhaustive, as far as names and labels tell."""

from daverify.frontends.java.constants.formula import dotted_name, formula_of
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.names.scopes import Field, Scope
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt, Likely, assume, despite


def truth_of(node: n.Expression, scope: Scope) -> bool | Likely[bool | None] | None:
    """None if it is no constant."""
    formula = formula_of(node)
    outcome = scope.evaluate(formula) if formula else None
    doubts: list[Doubt] = []
    value: Value | None = assume(outcome, doubts)
    return despite(doubts, bool(value.value) if value and value.type == "boolean" else None)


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
