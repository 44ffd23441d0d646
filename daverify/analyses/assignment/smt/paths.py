"""Bounded path queries: are the claimed sets exactly what all paths assign (AP)? See docs/proof.md.

A *sweep* visits the points in order. At each join it chooses, per variable, the edge that the path came by.
A backward edge comes from the sweep before.

safe   One sweep whose backward edges carry the claimed sets, in which some path lacks a claimed variable.
       `unsat` gives claim ⊆ AP, by induction on the number of backward edges that a path takes.
exact  Sweeps that start from no path at all, whose chosen paths give exactly the claimed sets.
       `sat` gives AP ⊆ claim, since the model is a real path for each variable that a set lacks.

Both go to `check-sat` with the choices free. Where they have too many bits for that, a rule makes each
choice: take the first edge unless it assigns the variable. That picks the path that assigns least, so the
answers are the same, and Z3 only evaluates the sweeps, in pieces (`circuit.py`).
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.graph.flow import ENTRY
from daverify.analyses.assignment.graph.transfer import Flow
from daverify.analyses.assignment.smt.circuit import IF_REACHED, OR, WITHOUT, Circuit
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.solver import Session, Status
from daverify.analyses.assignment.smt.text import Vocabulary

# The number of sets times the number of variables, up to which a query goes to `check-sat`.
MOST_SEARCHED_BITS = 10_000

# Points with the same ways in are one *place*. These two are the entry, and where no path arrives.
_START, _NOWHERE = 0, 1
# The source's place, what the edge adds and removes, and a detour's exit and own variables. A place below
# zero stands for a point that a backward edge leaves: -1 for the first of those, and so on.
_Way = tuple[int, int, int, tuple[int, int] | None]


class PathAnswers(NamedTuple):
    """Whether the claims are `safe` and `exact`, and what `check-sat` answered to each query that it got."""

    safe: bool
    exact: bool
    sweeps: int
    bound: int
    statuses: dict[str, Status]
    # How many sets Z3 evaluated, where it got them in pieces.
    steps: int = 0


class Paths:
    def __init__(self, flow: Flow, claims: Sequence[int]) -> None:
        self.width = flow.width
        self.initial = flow.initial
        self.words = Vocabulary(flow.width)
        self._claim_at = claims
        self._place_of, self.places, self.looping = _places(flow)
        self.claims = tuple(dict.fromkeys(zip(self._place_of, claims, strict=True)))
        # A shortest witness has two parts that repeat no point: up to a store or a detour's end, and after.
        self.bound = 1 + 2 * len(self.looping)

    def problem(self) -> Hashable:
        """All that the answers depend on."""
        backward = [(self._place_of[point], self._claim_at[point]) for point in self.looping]
        return "paths", self.width, self.initial, self.claims, *self.places, *backward

    def is_small(self, sweeps: int) -> bool:
        return sweeps * self.width * (1 + sum(map(len, self.places))) <= MOST_SEARCHED_BITS

    # With the choices free

    def safe_query(self) -> str:
        script = _Script(self.words, self.is_small(1))
        claimed = [self.words.constant(self._claim_at[point]) for point in self.looping]
        tests = [
            f"(not (= (bvand {paths} {claim}) {claim}))"
            for paths, claim in self._beside_claims(self._sweep(claimed, script))
        ]
        return script.asserting(f"(or false {' '.join(tests)})")

    def exact_query(self, sweeps: int) -> str:
        script, names = _Script(self.words, self.is_small(sweeps)), dict[int, str]()
        for _ in range(sweeps):
            backward = [names.get(self._place_of[point], self.words.everything) for point in self.looping]
            names = self._sweep(backward, script)
        tests = [f"(= {paths} {claim})" for paths, claim in self._beside_claims(names)]
        return script.asserting(f"(and true {' '.join(tests)})")

    def search(self, session: Session) -> PathAnswers | None:
        """None if `exact` needs more sweeps than a search is given."""
        safe, sweeps = session.check(self.safe_query()), 1
        while self.is_small(sweeps):
            exact = session.check(self.exact_query(sweeps))
            if exact == "sat" or safe == "sat" or sweeps == self.bound:
                statuses = {"safe": safe, "exact": exact}
                return PathAnswers(safe == "unsat", exact == "sat", sweeps, self.bound, statuses)
            sweeps = min(2 * sweeps, self.bound)
        return None

    def _sweep(self, backward: list[str], script: "_Script") -> dict[int, str]:
        """The name of the chosen paths' set at each place."""
        words = self.words
        names = {~number: name for number, name in enumerate(backward)}
        names[_START], names[_NOWHERE] = words.constant(self.initial), words.everything
        for place, ways in enumerate(self.places, 2):
            names[place] = script.one_of([self._along(way, names) for way in ways])
        return names

    def _along(self, way: _Way, names: dict[int, str]) -> str:
        words, (source, adds, removes, detour) = self.words, way
        value = names[source]
        if detour:
            inside, own = names[detour[0]], detour[1]
            if own:
                inside = words.if_reached(inside, f"(bvand {inside} {words.constant(words.mask & ~own)})")
            value = f"(bvor {value} {inside})"
        if removes:
            value = f"(bvand {value} {words.constant(words.mask & ~removes)})"
        return f"(bvor {value} {words.constant(adds)})" if adds else value

    def _beside_claims(self, names: dict[int, str]) -> list[tuple[str, str]]:
        return [(names[place], self.words.constant(claim)) for place, claim in self.claims]

    # With the choices made

    def evaluate(self, session: Session) -> PathAnswers:
        """Once the sweeps of `exact` give the claimed sets and stay at them, the last is that of `safe`."""
        circuit = self._circuit(claimed_backward=False)
        sweeps = circuit.settle(session)
        if all(circuit.values[place] == claim for place, claim in self.claims):
            return PathAnswers(True, True, sweeps, self.bound, {}, circuit.steps)
        circuit = self._circuit(claimed_backward=True)
        circuit.settle(session)
        safe = not any(claim & ~circuit.values[place] for place, claim in self.claims)
        return PathAnswers(safe, False, sweeps, self.bound, {})

    def _circuit(self, claimed_backward: bool) -> Circuit:
        circuit = Circuit(self.width, 2 + len(self.places))
        circuit.values[_START] = self.initial
        backward = {
            ~number: circuit.constant(self._claim_at[point]) if claimed_backward else self._place_of[point]
            for number, point in enumerate(self.looping)
        }
        for place, ways in enumerate(self.places, 2):
            ends = []
            for source, adds, removes, detour in ways:
                formula, operands = "{}", [backward.get(source, source)]
                if detour:
                    end, own = backward.get(detour[0], detour[0]), detour[1]
                    formula = OR.format(formula, IF_REACHED.format("{}", WITHOUT) if own else "{}")
                    operands += [end, end, circuit.constant(own)] if own else [end]
                if removes:
                    formula = WITHOUT.format(formula, "{}")
                    operands.append(circuit.constant(removes))
                if adds:
                    formula = OR.format(formula, "{}")
                    operands.append(circuit.constant(adds))
                if len(ways) == 1:
                    circuit.gate(formula, operands, place)
                else:
                    ends.append(circuit.gate(formula, operands) if len(operands) > 1 else operands[0])
            if ends:
                circuit.meet(ends, place)
        return circuit


class _Script:
    """The definitions of a query. `daverify smt` also exports large ones, whose choices are not `free`."""

    def __init__(self, words: Vocabulary, free: bool) -> None:
        self._words = words
        self._free = free
        self._lines: list[str] = []

    def one_of(self, sets: list[str]) -> str:
        """Names a set that takes each variable from one of `sets`."""
        chosen = sets[0] if self._free or len(sets) == 1 else f"(bvand {' '.join(sets)})"
        for other in sets[1:] if self._free else ():
            choice = f"c{len(self._lines)}"
            self._lines.append(self._words.declare(choice))
            # In this form a variable that both ways assign is known to be assigned without a search.
            chosen = f"(bvand (bvor {chosen} {choice}) (bvor {other} (bvnot {choice})))"
        name = f"p{len(self._lines)}"
        self._lines.append(self._words.define(name, chosen))
        return name

    def asserting(self, formula: str) -> str:
        return "\n".join([*self._lines, f"(assert {formula})"])


def _places(flow: Flow) -> tuple[list[int], list[tuple[_Way, ...]], list[int]]:
    """Each point's place, the ways into each place from 2 on, and the points that backward edges leave."""
    incoming, order = flow.incoming, flow.order()
    place_of = [_NOWHERE] * len(incoming)
    for point in order:
        place_of[point] = -1  # Until its turn.
    place_of[ENTRY] = _START
    places: dict[tuple[_Way, ...], int] = {}
    looping: dict[int, int] = {}
    for point in order[1:]:
        ways: dict[_Way, None] = {}
        for source, adds, removes, detour in incoming[point]:
            if (place := place_of[source]) < 0:
                place = looping.setdefault(source, ~len(looping))
            if detour:
                end, own = detour
                detour = place_of[end] if place_of[end] >= 0 else looping.setdefault(end, ~len(looping)), own
            if place != _NOWHERE:
                ways[way := (place, adds, removes, detour)] = None
        if not ways:
            place_of[point] = _NOWHERE
        elif len(ways) == 1 and way[0] >= 0 and not (way[1] or way[2] or way[3]):
            place_of[point] = way[0]
        else:
            place_of[point] = places.setdefault(tuple(ways), len(places) + 2)
    return place_of, list(places), list(looping)


def answer(paths: Paths, session: Session) -> PathAnswers:
    if not paths.is_small(1):
        return paths.evaluate(session)
    problem = paths.problem()
    found: PathAnswers | None = remembered.get(problem)
    if found is None:
        found = paths.search(session) or paths.evaluate(session)
        remembered.keep(problem, found, 2 * len(paths.claims))
    return found
