"""The greatest solution (MFP) of a system of equations, one bitvector per set.

Z3 finds a solution, and is then asked for one that has a variable which the last lacks, until there is none.
Every other set is a monotone function of the unknowns, so it is enough to search among those, and to have Z3
evaluate the rest afterwards.

Where the unknowns have too many bits for a search, Z3 iterates down from the universal set (`circuit.py`).
"""

from collections.abc import Mapping, Sequence

from daverify.analyses.assignment.equations.system import ENDING_IN_MASK, System, Term
from daverify.analyses.assignment.graph.order import settling_order
from daverify.analyses.assignment.smt.circuit import IF_REACHED, OR, WITHOUT, Circuit
from daverify.analyses.assignment.smt.groups import Groups
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.solver import Session
from daverify.analyses.assignment.smt.text import Vocabulary, numbers

# Z3's search takes about a millisecond for 200 bits, and grows faster than their number.
MOST_SEARCHED_BITS = 2_000
_MOST_SEARCHED_TERMS = 200
_LARGEST_REMEMBERED = 10_000
# How many of its operands have to be evaluated before a term can be less than the universal set.
_OPERANDS_NEEDED = {"set": 0, "union": 2, "if_reached": 2}

Solution = Mapping[int, int]


class Equations:
    """The text of a system's equations, or of some of its `terms` at another `width`."""

    def __init__(self, system: System, terms: Mapping[int, Term] | None = None, width: int = 0) -> None:
        self.words = words = Vocabulary(width or system.width)
        self.unknowns = sorted(system.definitions)
        self._terms = terms = terms or dict(enumerate(system.terms))
        # Z3 tries zero bits first, so with the complements its first model tends to be the greatest.
        lines = [words.declare(f"m{unknown}") for unknown in self.unknowns]
        lines += [words.define(f"s{term}", self._formula(term)) for term in terms]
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
    terms = range(len(system.terms))
    if (unknowns := _search(system, session)) is not None:
        return _evaluate(system, terms, unknowns, session)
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


def _search(system: System, session: Session) -> Solution | None:
    """The unknowns' greatest values, or None if a search would take too long."""
    terms = {term: system.terms[term] for term in _behind_unknowns(system)}
    if len(terms) > _MOST_SEARCHED_TERMS:
        return None
    masked = [term for term, (operator, _) in terms.items() if operator in ENDING_IN_MASK]
    groups = Groups([terms[term][1][-1] for term in masked], (1 << system.width) - 1)
    width, masks = len(groups.memberships), groups.narrowed()
    if len(terms) * width > MOST_SEARCHED_BITS:
        return None
    for term, mask in zip(masked, masks, strict=True):
        operator, arguments = terms[term]
        terms[term] = operator, (*arguments[:-1], mask)
    problem = "unknowns", width, *terms.items(), *system.definitions.items()
    solution: Solution | None = remembered.get(problem)
    if solution is None:
        equations = Equations(system, terms, width)
        solution = _solve(equations, "", session)
        while session.ask(f"{equations.text}{equations.exceeding(solution)}(check-sat)").strip() != "unsat":
            # The greatest solution contains this one (Tarski), so it satisfies both assertions.
            larger = equations.exceeding(solution) + equations.containing(solution)
            solution = _solve(equations, larger, session)
        remembered.keep(problem, solution, len(terms))
    return dict(zip(solution, groups.widened(list(solution.values()), masks), strict=True))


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
