"""The equations of a method under a rule set."""

from daverify.analyses.assignment.equations.assignment import Assignment
from daverify.analyses.assignment.equations.printed import Fruja, Schirmer
from daverify.analyses.assignment.equations.system import System
from daverify.analyses.assignment.equations.unassignment import Unassignment
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet
from daverify.ir.tree import Assign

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
