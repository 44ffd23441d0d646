"""Bounded path queries: are the claimed sets exactly what all paths assign (AP)? See docs/proof.md.

A *sweep* visits the points in reverse postorder. At each join a free bitvector chooses, per variable, the
edge that the path came by. A backward edge comes from the sweep before.

safe   One sweep whose backward edges carry the claimed sets, in which some path lacks a claimed variable.
       `unsat` gives claim ⊆ AP, by induction on the number of backward edges that a path takes.
exact  Sweeps that start from no path at all, whose chosen paths give exactly the claimed sets.
       `sat` gives AP ⊆ claim, since the model is a real path for each variable that a set lacks.

In a large query the choice is not free but made: take the first edge unless it assigns the variable. That
picks the path that assigns least, so both answers are the same, and Z3 need not split words into bits.
"""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.graph.transfer import Flow, Transfer
from daverify.smt.solver import Session
from daverify.smt.text import Vocabulary

# Z3's search takes about a millisecond for 200 bits of choice, and grows faster than their number.
MOST_FREE_CHOICE_BITS = 512


class PathAnswers(NamedTuple):
    safe: bool
    exact: bool
    sweeps: int
    bound: int


class Paths:
    def __init__(self, flow: Flow, claims: Sequence[int]) -> None:
        self.flow = flow
        self.claims = claims
        self.words = Vocabulary(flow.width)
        self.order, self.looping = flow.sweep_order()
        # A shortest witness has two parts that repeat no point: up to a store or a detour's end, and after.
        self.bound = 1 + 2 * len(self.looping)
        self.choice_bits = flow.width * sum(len(edges) - 1 for edges in flow.incoming if edges)

    def safe_query(self) -> str:
        words, lines = self.words, list[str]()
        names = self._sweep({point: words.constant(self.claims[point]) for point in self.looping}, lines, 1)
        lacking = [
            f"(distinct (bvand {name} {claim}) {claim})"
            for name, mask in self._claimed(names)
            for claim in [words.constant(mask)]
        ]
        return "\n".join([*lines, words.any_of(lacking)])

    def exact_query(self, sweeps: int) -> str:
        lines: list[str] = []
        names: dict[int, str] = {}
        for _ in range(sweeps):
            names = self._sweep(names, lines, sweeps)
        return "\n".join([*lines, self.words.all_equal(self._claimed(names))])

    def _claimed(self, names: dict[int, str]) -> dict[tuple[str, int], None]:
        everything = self.words.everything
        return dict.fromkeys((names.get(point, everything), claim) for point, claim in enumerate(self.claims))

    def _sweep(self, earlier: dict[int, str], lines: list[str], sweeps: int) -> dict[int, str]:
        """The name of the chosen paths' set at each point. Points that only copy share a name."""
        words, incoming = self.words, self.flow.incoming
        free = sweeps * self.choice_bits <= MOST_FREE_CHOICE_BITS
        names = dict(earlier)
        names[0] = words.constant(self.flow.initial)
        for point in self.order[1:]:
            ways = list(dict.fromkeys([self._along(edge, names) for edge in incoming[point]]))
            if free or len(ways) == 1:
                chosen = ways[0]
                for other in ways[1:]:
                    chosen = self._choose(chosen, other, lines)
            else:
                chosen = f"(bvand {' '.join(ways)})"
            names[point] = self._name(chosen, lines)
        return names

    def _along(self, edge: Transfer, names: dict[int, str]) -> str:
        words = self.words
        value = names.get(edge.source, words.everything)
        if edge.detour:
            end, own = edge.detour
            inside = names.get(end, words.everything)
            if own:
                inside = words.if_reached(inside, f"(bvand {inside} {words.constant(words.mask & ~own)})")
            value = f"(bvor {value} {inside})"
        if edge.removes:
            value = f"(bvand {value} {words.constant(words.mask & ~edge.removes)})"
        return f"(bvor {value} {words.constant(edge.adds)})" if edge.adds else value

    def _choose(self, one: str, other: str, lines: list[str]) -> str:
        choice = f"c{len(lines)}"
        lines.append(self.words.declare(choice))
        # In this form a variable that both ways assign is known to be assigned without any search.
        return self._name(f"(bvand (bvor {one} {choice}) (bvor {other} (bvnot {choice})))", lines)

    def _name(self, value: str, lines: list[str]) -> str:
        if not value.startswith("(bv"):
            return value
        name = f"p{len(lines)}"
        lines.append(self.words.define(name, value))
        return name


def answer(paths: Paths, session: Session) -> PathAnswers:
    safe = session.ask(f"{paths.safe_query()}(check-sat)").strip() == "unsat"
    sweeps = 1
    while not (exact := session.ask(f"{paths.exact_query(sweeps)}(check-sat)").strip() == "sat"):
        if sweeps == paths.bound or not safe:
            break
        sweeps = min(2 * sweeps, paths.bound)
    return PathAnswers(safe, exact, sweeps, paths.bound)
