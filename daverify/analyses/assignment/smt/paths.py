"""Bounded path queries: are the claimed sets exactly what all paths assign (AP)? See docs/proof.md.

A *sweep* visits the points in order. At each join it chooses, per variable, the edge that the path came by.
A backward edge comes from the sweep before.

safe   One sweep whose backward edges carry the claimed sets, in which some path lacks a claimed variable.
       `unsat` gives claim ⊆ AP, by induction on the number of backward edges that a path takes.
exact  Sweeps that start from no path at all, whose chosen paths give exactly the claimed sets.
       `sat` gives AP ⊆ claim, since the model is a real path for each variable that a set lacks.

The choice can be left free, for a solver to search. A proof makes it instead: take the first edge unless it
assigns the variable. That picks the path that assigns least, so both answers are the same without a search.
"""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.graph.flow import ENTRY
from daverify.analyses.assignment.graph.transfer import Flow
from daverify.analyses.assignment.smt.circuit import IF_REACHED, OR, WITHOUT, Circuit
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.solver import Session
from daverify.analyses.assignment.smt.text import Binding, Vocabulary, constant, within

# A search takes about a millisecond for 200 bits of choice, and grows faster than their number.
MOST_FREE_CHOICE_BITS = 512
# A sweep with more bits goes to Z3 in pieces.
MOST_BITS_AT_ONCE = 4_000
_BITS_PER_COMPARISON = 256

# Points with the same ways in are one *place*. These two are the entry, and where no path arrives.
_START, _NOWHERE = 0, 1
# The source's place, what the edge adds and removes, and a detour's exit and own variables. A place below
# zero stands for a point that a backward edge leaves: -1 for the first of those, and so on.
_Way = tuple[int, int, int, tuple[int, int] | None]


class PathAnswers(NamedTuple):
    safe: bool
    exact: bool
    sweeps: int
    bound: int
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

    # As scripts for any solver

    def safe_query(self) -> str:
        bindings, choices = list[Binding](), self._choices(1)
        names = self._sweep(self._claimed_backward(), bindings, choices)
        return self._script(choices, bindings, self._lacking(self._compared(names, 1)))

    def exact_query(self, sweeps: int) -> str:
        bindings, choices = list[Binding](), self._choices(sweeps)
        names = self._sweeps(sweeps, bindings, choices)
        return self._script(choices, bindings, self._equal(self._compared(names, 1)))

    def _choices(self, sweeps: int) -> list[str] | None:
        bits = sweeps * self.width * sum(len(ways) - 1 for ways in self.places)
        return [] if bits <= MOST_FREE_CHOICE_BITS else None

    def _script(self, choices: list[str] | None, bindings: list[Binding], assertion: str) -> str:
        lines = [*map(self.words.declare, choices or ()), *[self.words.define(*pair) for pair in bindings]]
        return "\n".join([*lines, f"(assert {assertion})"])

    # With the choices made

    def ask_at_once(self, session: Session) -> PathAnswers:
        bindings: list[Binding] = []
        together = 1 + _BITS_PER_COMPARISON // self.width
        compared = self._compared(self._sweep(self._claimed_backward(), bindings), together)
        if not self.looping:  # Both queries are about the same sweep.
            both = f"(concat (ite {self._lacking(compared)} #b0 #b1) (ite {self._equal(compared)} #b1 #b0))"
            [bits] = session.evaluate(within(bindings, both))
            return PathAnswers(bits in ("#b10", "#b11"), bits in ("#b01", "#b11"), 1, self.bound)
        safe, sweeps = session.evaluate(within(bindings, self._lacking(compared))) == ["false"], 1
        while True:
            bindings = []
            equal = self._equal(self._compared(self._sweeps(sweeps, bindings), together))
            exact = session.evaluate(within(bindings, equal)) == ["true"]
            if exact or not safe or sweeps == self.bound:
                return PathAnswers(safe, exact, sweeps, self.bound)
            sweeps = min(2 * sweeps, self.bound)

    def ask_in_pieces(self, session: Session) -> PathAnswers:
        """Once the sweeps of `exact` give the claimed sets and stay at them, the last is that of `safe`."""
        circuit = self._circuit(claimed_backward=False)
        sweeps = circuit.settle(session)
        if all(circuit.values[place] == claim for place, claim in self.claims):
            return PathAnswers(True, True, sweeps, self.bound, circuit.steps)
        circuit = self._circuit(claimed_backward=True)
        circuit.settle(session)
        safe = not any(claim & ~circuit.values[place] for place, claim in self.claims)
        return PathAnswers(safe, False, sweeps, self.bound)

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

    # The formulas

    def _claimed_backward(self) -> list[str]:
        return [self.words.constant(self._claim_at[point]) for point in self.looping]

    def _sweeps(
        self, count: int, bindings: list[Binding], choices: list[str] | None = None
    ) -> dict[int, str]:
        names: dict[int, str] = {}
        for _ in range(count):
            backward = [names.get(self._place_of[point], self.words.everything) for point in self.looping]
            names = self._sweep(backward, bindings, choices)
        return names

    def _sweep(
        self, backward: list[str], bindings: list[Binding], choices: list[str] | None = None
    ) -> dict[int, str]:
        """The name of the chosen paths' set at each place. With `choices`, it adds free ones to that list."""
        words = self.words
        names = {~number: name for number, name in enumerate(backward)}
        names[_START], names[_NOWHERE] = words.constant(self.initial), words.everything
        for place, ways in enumerate(self.places, 2):
            ends = []
            for source, adds, removes, detour in ways:
                value = names[source]
                if detour:
                    inside, own = names[detour[0]], detour[1]
                    if own:
                        inside = words.if_reached(
                            inside, f"(bvand {inside} {words.constant(words.mask & ~own)})"
                        )
                    value = f"(bvor {value} {inside})"
                if removes:
                    value = f"(bvand {value} {words.constant(words.mask & ~removes)})"
                ends.append(f"(bvor {value} {words.constant(adds)})" if adds else value)
            chosen = ends[0]
            if choices is not None:
                for other in ends[1:]:
                    choices.append(choice := f"c{len(choices)}")
                    # In this form a variable that both ways assign is known to be assigned without a search.
                    chosen = f"(bvand (bvor {chosen} {choice}) (bvor {other} (bvnot {choice})))"
            elif len(ends) > 1:
                chosen = f"(bvand {' '.join(ends)})"
            names[place] = name = f"p{len(bindings)}"
            bindings.append((name, chosen))
        return names

    def _compared(self, names: dict[int, str], together: int) -> list[tuple[str, str]]:
        """The paths' sets beside the claimed ones. It is quicker to compare several as one bitvector."""
        pairs = []
        for start in range(0, len(self.claims), together):
            found, packed = [], 0
            for place, claim in self.claims[start : start + together]:
                found.append(names[place])
                packed = packed << self.width | claim
            paths = f"(concat {' '.join(found)})" if len(found) > 1 else found[0]
            pairs.append((paths, constant(packed, len(found) * self.width)))
        return pairs

    def _lacking(self, compared: list[tuple[str, str]]) -> str:
        tests = [f"(not (= (bvand {paths} {claim}) {claim}))" for paths, claim in compared]
        return f"(or false {' '.join(tests)})"

    def _equal(self, compared: list[tuple[str, str]]) -> str:
        return f"(and true {' '.join([f'(= {paths} {claim})' for paths, claim in compared])})"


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
    if (2 + len(paths.places)) * paths.width * (1 + len(paths.looping) // 16) > MOST_BITS_AT_ONCE:
        return paths.ask_in_pieces(session)
    problem = paths.problem()
    found: PathAnswers | None = remembered.get(problem)
    if found is None:
        remembered.keep(problem, found := paths.ask_at_once(session), 2 * len(paths.claims))
    return found
