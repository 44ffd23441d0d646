"""The greatest solution (MFP) of a system of equations, one bitvector per set.

Z3 finds a solution, and is then asked for one that has a variable which the last lacks, until there is none.
Every other set is a monotone function of the unknowns, so it is enough to compare those.
"""

import re
from collections.abc import Callable, Mapping

from daverify.equations.system import System
from daverify.smt.solver import Session, SolverError
from daverify.smt.text import Vocabulary

_VALUE = re.compile(r"#([xb])([0-9a-f]+)")
_BITS_PER_REQUEST = 1024

Solution = Mapping[int, int]


class Equations:
    def __init__(self, system: System) -> None:
        self.system = system
        self.words = words = Vocabulary(system.width)
        self.unknowns = sorted(system.definitions)
        # Z3 tries zero bits first, so with the complements its first model tends to be the greatest.
        lines = [words.declare(f"m{unknown}") for unknown in self.unknowns]
        lines += [
            words.define(f"s{term}", self.value(term, "s{}".format)) for term in range(len(system.terms))
        ]
        lines += [f"(assert (= s{unknown} s{system.definitions[unknown]}))" for unknown in self.unknowns]
        self.text = "\n".join(lines)

    def value(self, term: int, name: Callable[[int], str]) -> str:
        words = self.words
        operator, arguments = self.system.terms[term]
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


def greatest_solution(equations: Equations, session: Session) -> list[int]:
    """The value of every term."""
    solution = _solve(equations, "", session)
    while session.ask(f"{equations.text}{equations.exceeding(solution)}(check-sat)").strip() != "unsat":
        # The greatest solution contains this one (Tarski), so it satisfies both assertions.
        solution = _solve(equations, equations.exceeding(solution) + equations.containing(solution), session)
    values: list[int] = []
    while len(values) < len(equations.system.terms):
        values += _evaluate_next(equations, solution, values, session)
    return values


def _solve(equations: Equations, assertions: str, session: Session) -> Solution:
    names = " ".join(f"s{unknown}" for unknown in equations.unknowns)
    answer = session.ask(f"{equations.text}{assertions}(check-sat)(get-value ({names}))")
    return dict(zip(equations.unknowns, _numbers(answer, len(equations.unknowns)), strict=True))


def _evaluate_next(
    equations: Equations, solution: Solution, values: list[int], session: Session
) -> list[int]:
    """Z3 evaluates each request from scratch, so earlier sets go in as constants to keep this linear."""
    words, first = equations.words, len(values)
    count = 1 + _BITS_PER_REQUEST // equations.system.width
    terms = range(first, min(first + count, len(equations.system.terms)))

    def name(term: int) -> str:
        return words.constant(values[term]) if term < first else f"s{term}"

    script = "".join(
        words.define(
            name(term), words.constant(solution[term]) if term in solution else equations.value(term, name)
        )
        for term in terms
    )
    [packed] = _numbers(session.ask(f"{script}(simplify (concat #b0 {' '.join(map(name, terms))}))"), 1)
    return [packed >> (terms[-1] - term) * equations.system.width & words.mask for term in terms]


def _numbers(answer: str, count: int) -> list[int]:
    numbers = [int(digits, 16 if base == "x" else 2) for base, digits in _VALUE.findall(answer)]
    if len(numbers) != count:
        raise SolverError("Z3 gave no solution of the equations")
    return numbers
