"""The equations of a method under a rule set."""

from daverify.core.method import Method
from daverify.core.rules import RuleSet
from daverify.core.tree import Assign
from daverify.equations.assignment import Assignment
from daverify.equations.printed import Fruja, Schirmer
from daverify.equations.system import System
from daverify.equations.unassignment import Unassignment

_PRINTED: dict[str, type[Assignment]] = {"fruja": Fruja, "schirmer": Schirmer}


def assignment_equations(method: Method, rules: RuleSet) -> System:
    assert method.routine is not None
    return _PRINTED.get(rules.name, Assignment)(method, rules).build(method.routine)


def unassignment_equations(method: Method, rules: RuleSet, assignment: System, solution: list[int]) -> System:
    """Definite assignment comes first, since it tells which stores are vacuous."""
    assert method.routine is not None
    stores = [(node, term) for node, term in assignment.marks.revived.items() if isinstance(node, Assign)]
    vacuous = {store for store, term in stores if not store.targets & ~solution[term]}
    return Unassignment(method, rules, vacuous).build(method.routine)
