"""The equations of a method under a rule set."""

from daverify.core.method import Method
from daverify.core.rules import RuleSet
from daverify.equations.assignment import Assignment
from daverify.equations.printed import Fruja, Schirmer
from daverify.equations.system import System
from daverify.equations.unassignment import Unassignment

_PRINTED: dict[str, type[Assignment]] = {"fruja": Fruja, "schirmer": Schirmer}


def assignment_equations(method: Method, rules: RuleSet) -> System:
    assert method.routine is not None
    return _PRINTED.get(rules.name, Assignment)(method, rules).build(method.routine)


def unassignment_equations(method: Method, rules: RuleSet) -> System:
    assert method.routine is not None
    return Unassignment(method, rules).build(method.routine)
