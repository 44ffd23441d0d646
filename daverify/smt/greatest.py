"""The greatest solution (MFP) of a system of equations, one bitvector per set.

Z3 finds a solution, and is then asked for one that has a variable which the last lacks, until there is none.
Every other set is a monotone function of the unknowns, so it is enough to search among those, and to have Z3
evaluate the rest afterwards.

Where the unknowns have too many bits for a search, Z3 iterates down from the universal set (`circuit.py`).
"""

from collections.abc import Iterable, Mapping, Sequence

from daverify.equations.system import System
from daverify.graph.order import settling_order
from daverify.smt.circuit import IF_REACHED, OR, WITHOUT, Circuit
from daverify.smt.memory import remembered
from daverify.smt.solver import Session
from daverify.smt.text import Vocabulary, numbers

# Z3's search takes about a millisecond for 200 bits, and grows faster than their number.
MOST_SEARCHED_BITS = 2_000
_LARGEST_REMEMBERED = 10_000
# How many of its operands have to be evaluated before a term can be less than the universal set.
_OPERANDS_NEEDED = {"set": 0, "union": 2, "if_reached": 2}

Solution = Mapping[int, int]


class Equations:
    """The text of the equations of `terms`, or of all."""

    def __init__(self, system: System, terms: Iterable[int] | None = None) -> None:
        self.system = system
        self.words = words = Vocabulary(system.width)
        self.unknowns = sorted(system.definitions)
        terms = range(len(system.terms)) if terms is None else terms
        # Z3 tries zero bits first, so with the complements its first model tends to be the greatest.
        lines = [words.declare(f"m{unknown}") for unknown in self.unknowns]
        lines += [words.define(f"s{term}", self._formula(term)) for term in terms]
        lines += [f"(assert (= s{unknown} s{system.definitions[unknown]}))" for unknown in self.unknowns]
        self.text = "\n".join(lines)

    def _formula(self, term: int) -> str:
        words, name = self.words, "s{}".format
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


def greatest_solution(system: System, session: Session) -> list[int]:
    """The value of every term."""
    if len(system.terms) * system.width > _LARGEST_REMEMBERED:
        return _greatest(system, session)
    problem = "equations", system.width, *system.terms, *system.definitions.items()
    values: list[int] | None = remembered.get(problem)
    if values is None:
        remembered.keep(problem, values := _greatest(system, session), len(values))
    return values


def _greatest(system: System, session: Session) -> list[int]:
    terms, needed = range(len(system.terms)), _behind_unknowns(system)
    if len(needed) * system.width <= MOST_SEARCHED_BITS:
        return _evaluate(system, terms, _search(system, needed, session), session)
    if len(system.definitions) == 1:  # Only the entry is unknown, so each term follows its operands.
        return _evaluate(system, terms, {}, session)
    readers: list[list[int]] = [[] for _ in terms]
    for term in terms:
        for operand in system.operands(term):
            readers[operand].append(term)
    needs = [_OPERANDS_NEEDED.get(operator, 1) for operator, _ in system.terms]
    return _evaluate(system, settling_order(readers, needs), {}, session)


def _behind_unknowns(system: System) -> list[int]:
    """The unknowns, and the terms that they depend on."""
    found, waiting = set(system.definitions), list(system.definitions)
    while waiting:
        for operand in system.operands(waiting.pop()):
            if operand not in found:
                found.add(operand)
                waiting.append(operand)
    return sorted(found)


def _search(system: System, terms: list[int], session: Session) -> Solution:
    problem = (
        "unknowns",
        system.width,
        *[(term, system.terms[term]) for term in terms],
        *system.definitions.items(),
    )
    solution: Solution | None = remembered.get(problem)
    if solution is None:
        equations = Equations(system, terms)
        solution = _solve(equations, "", session)
        while session.ask(f"{equations.text}{equations.exceeding(solution)}(check-sat)").strip() != "unsat":
            # The greatest solution contains this one (Tarski), so it satisfies both assertions.
            solution = _solve(
                equations, equations.exceeding(solution) + equations.containing(solution), session
            )
        remembered.keep(problem, solution, len(terms))
    return solution


def _solve(equations: Equations, assertions: str, session: Session) -> Solution:
    names = " ".join(f"s{unknown}" for unknown in equations.unknowns)
    answer = session.ask(f"{equations.text}{assertions}(check-sat)(get-value ({names}))")
    return dict(zip(equations.unknowns, numbers(answer, len(equations.unknowns)), strict=True))


def _evaluate(system: System, order: Sequence[int], known: Solution, session: Session) -> list[int]:
    circuit = Circuit(system.width, len(system.terms))
    for term in order:
        operator, arguments = system.terms[term]
        match operator:
            case "add":
                circuit.gate(OR, (arguments[0], circuit.constant(arguments[1])), term)
            case "meet":
                circuit.meet(arguments, term)
            case "set":
                circuit.values[term] = arguments[0]
            case "unknown" if term in known:
                circuit.values[term] = known[term]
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
