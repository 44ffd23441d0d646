"""The greatest solution (MFP) of a system of equations, one bitvector per set.

solution  Z3 finds sets that solve the equations: `sat`.
larger    It is asked for a solution with a variable that the last one lacks, until it answers `unsat`.

Where the equations have too many bits for a search, Z3 iterates down from the universal set (`circuit.py`).
"""

from collections.abc import Mapping
from typing import NamedTuple

from daverify.analyses.assignment.equations.system import System
from daverify.analyses.assignment.graph.order import settling_order
from daverify.analyses.assignment.smt.circuit import IF_REACHED, OR, WITHOUT, Circuit
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.solver import Session, SolverError, Status
from daverify.analyses.assignment.smt.text import Vocabulary, numbers

# The number of sets times the number of variables, up to which the queries go to `check-sat`.
MOST_SEARCHED_BITS = 10_000
# How many of its operands have to be evaluated before a term can be less than the universal set.
_OPERANDS_NEEDED = {"set": 0, "union": 2, "if_reached": 2}

Solution = Mapping[int, int]


class Greatest(NamedTuple):
    """The value of every term, and what `check-sat` answered to each query that it got."""

    values: list[int]
    statuses: dict[str, Status]


class Equations:
    """The text of a system's equations."""

    def __init__(self, system: System) -> None:
        self.words = words = Vocabulary(system.width)
        self.unknowns = sorted(system.definitions)
        self._terms = system.terms
        self.names = [f"s{term}" for term in range(len(system.terms))]
        # Z3 tries zero bits first, so with the complements its first model tends to be the greatest.
        lines = [words.declare(f"m{unknown}") for unknown in self.unknowns]
        lines += [words.define(name, self._formula(term)) for term, name in enumerate(self.names)]
        lines += [f"(assert (= s{unknown} s{system.definitions[unknown]}))" for unknown in self.unknowns]
        self.text = "\n".join(lines)

    def _formula(self, term: int) -> str:
        words, name = self.words, "s{}".format
        operator, arguments = self._terms[term]
        match operator:
            case "unknown":
                return f"(bvnot m{term})"
            case "set":
                return words.constant(arguments[0])
            case "add":
                return f"(bvor {name(arguments[0])} {words.constant(arguments[1])})"
            case "keep":
                return f"(bvand {name(arguments[0])} {words.constant(arguments[1])})"
            case "meet":
                return f"(bvand {' '.join(map(name, arguments))})"
            case "union":
                return f"(bvor {' '.join(map(name, arguments))})"
            case "if_reached":
                return words.if_reached(*map(name, arguments))
        raise AssertionError(operator)

    def holding(self, solution: Solution) -> str:
        """Asserts that the sets are exactly these."""
        return self.words.all_equal((f"s{term}", value) for term, value in solution.items())

    def exceeding(self, solution: Solution) -> str:
        """Asserts that some unknown has a variable which it lacks in `solution`."""
        known = [(term, self.words.constant(solution[term])) for term in self.unknowns]
        return self.words.any_of(f"(distinct (bvor s{term} {value}) {value})" for term, value in known)

    def containing(self, solution: Solution) -> str:
        known = [(term, self.words.constant(solution[term])) for term in self.unknowns]
        return "".join(f"(assert (= (bvor s{term} {value}) s{term}))" for term, value in known)


def greatest_solution(system: System, session: Session) -> Greatest:
    if len(system.terms) * system.width > MOST_SEARCHED_BITS:
        return Greatest(_iterate(system, session), {})
    problem = "equations", system.width, *system.terms, *system.definitions.items()
    found: Greatest | None = remembered.get(problem)
    if found is None:
        remembered.keep(problem, found := _search(system, session), len(system.terms))
    return found


def _search(system: System, session: Session) -> Greatest:
    equations = Equations(system)
    found, solution = _solve(equations, "", session)
    while (larger := session.check(equations.text + equations.exceeding(solution))) == "sat":
        # The greatest solution contains this one (Tarski), so it satisfies both assertions.
        last = solution
        found, solution = _solve(equations, equations.exceeding(last) + equations.containing(last), session)
        if solution == last or any(last[term] & ~solution[term] for term in equations.unknowns):
            raise SolverError("Z3 says that the equations have a larger solution, and gives none")
    return Greatest(list(solution.values()), {"solution": found, "larger": larger})


def _solve(equations: Equations, assertions: str, session: Session) -> tuple[Status, Solution]:
    status, values = session.solve(equations.text + assertions, equations.names)
    if status != "sat":
        raise SolverError("Z3 says that the equations have no solution, which monotone ones always have")
    return status, dict(enumerate(numbers(values, len(equations.names))))


def _iterate(system: System, session: Session) -> list[int]:
    readers: list[list[int]] = [[] for _ in system.terms]
    for term in range(len(system.terms)):
        for operand in system.operands(term):
            readers[operand].append(term)
    needs = [_OPERANDS_NEEDED.get(operator, 1) for operator, _ in system.terms]
    circuit = Circuit(system.width, len(system.terms))
    for term in settling_order(readers, needs):
        operator, arguments = system.terms[term]
        match operator:
            case "add":
                circuit.gate(OR, (arguments[0], circuit.constant(arguments[1])), term)
            case "meet":
                circuit.meet(arguments, term)
            case "set":
                circuit.values[term] = arguments[0]
            case "unknown":
                circuit.meet(system.operands(term), term)
            case "keep":
                circuit.gate(
                    WITHOUT, (arguments[0], circuit.constant(circuit.everything ^ arguments[1])), term
                )
            case "union":
                circuit.gate(OR, arguments, term)
            case "if_reached":
                circuit.gate(IF_REACHED, arguments, term)
            case _:
                raise AssertionError(operator)
    circuit.settle(session)
    return circuit.values[: len(system.terms)]
