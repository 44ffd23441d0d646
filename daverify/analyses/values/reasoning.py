"""Asks the model whether it allows a fault: first by a walk, and then with the solver."""

from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from functools import cache, cached_property, partial
from typing import NamedTuple

from daverify.analyses.values import houdini
from daverify.analyses.values.conflict import Conflict, conflict
from daverify.analyses.values.horn import Clauses
from daverify.analyses.values.model.program import Model, NotModelledError, Rely, Slot
from daverify.analyses.values.outline import Outline
from daverify.analyses.values.scout import Scout, Trail
from daverify.analyses.values.search import Search
from daverify.analyses.values.sites import Site
from daverify.analyses.values.solver import MODEST_UNITS, Budget
from daverify.analyses.values.unrolling import TOO_LARGE

_Solve = Callable[[Clauses, Budget], str | None]
# In turn: how often each loop is unrolled, and who seeks invariants if that does not decide.
_STAGES: Sequence[tuple[int, _Solve | None]] = (
    (2, houdini.invariants),
    (8, Clauses.solved_by_spacer),
    (70, None),
)


class Refuted(NamedTuple):
    """No run has the fault, as long as no class outside the sources overrides a method that it `trusts`."""

    query: str
    conflict: Conflict | None
    trusts: Sequence[str] = ()


class Reasoning:
    def __init__(self, program: Model) -> None:
        self.program = program
        self._scout = Scout(program)
        self._budget = Budget()
        # A reason must not use up what the answers need.
        self._explaining = Budget()
        self._modest_units = MODEST_UNITS
        self._searches: dict[int, Search] = {}
        self._tried: set[int] = set()
        self._solved: set[Site] = set()

    def close(self) -> None:
        for search in self._searches.values():
            search.close()

    def outcome(self, site: Site) -> Trail | Refuted | str:
        """A text says why there is neither."""
        if site not in self.program.checked:
            return "the code around it is not modelled"
        if trail := self._scout.explore(site):
            return trail
        self._solved.add(site)
        if self._scout.is_clear(site):
            return self._staged(site, True, _STAGES)
        with self._budget.at_most(self._modest_units):
            # A long run that relies on a call would most likely leave it undecided all the same.
            outcome = self._staged(site, False, _STAGES[:-1])
            if self._budget.units <= 0:  # The method's other errors are likely to be as hard.
                self._modest_units //= 8
        return outcome

    def trail(self, site: Site) -> Trail | None:
        """Seeks a short run, and no proof that there is none."""
        if site not in self.program.checked:
            return None
        if trail := self._scout.explore(site):
            return trail
        with self._budget.at_most(self._modest_units):
            candidate = self._search(_STAGES[0][0]).candidate(site, is_least=False)
        return candidate and self._scout.follow(site, candidate)

    def least_inputs(self, site: Site, trail: Trail) -> dict[Slot, int] | None:
        """Where all is modelled, the solver may find inputs with which no earlier fault has a say."""
        is_plain = all(
            each.kind.sort in ("integer", "boolean", "char", "enum") for each in self.program.inputs
        )
        if (
            site in self._solved
            or not (is_plain and trail.inputs)
            or any(isinstance(each, Rely) for each in trail.events)
        ):
            return None
        candidate = self._search(_STAGES[0][0]).candidate(site, is_least=True)
        return candidate and candidate.inputs

    def _staged(
        self, site: Site, is_clear: bool, stages: Sequence[tuple[int, _Solve | None]]
    ) -> Trail | Refuted | str:
        explain = cache(partial(conflict, self.program, site, self._explaining))
        for rounds, solve in stages:
            self._budget.ran_out = False
            search = self._search(rounds)
            if candidate := search.candidate(site, is_least=is_clear):
                return (
                    self._scout.follow(site, candidate)
                    or "the run that the solver found is too long to follow"
                )
            query = search.refutation(site)
            is_too_hard = self._budget.ran_out
            if not query and solve and self._budget.units > 0 and not search.unrolling.is_complete:
                query = self._invariants(site, explain(), solve)
            if query:
                return Refuted(query, explain())
            if is_too_hard or self._budget.units <= 0:
                return "the solver found neither a run nor a proof within its budget"
        return "no short run has it, but one with many rounds of a loop may"

    def _invariants(self, site: Site, found: Conflict | None, solve: _Solve) -> str | None:
        """The conditions that rule out the short runs often suffice, and make a far smaller problem."""
        for heeded in [{turn.words for turn in found.turns}, None] if found else [None]:
            if self._budget.units <= 0:
                break
            clauses = Clauses(Outline(self.program, [site], heeded), site)
            invariants = solve(clauses, self._budget)
            if invariants and (query := clauses.checked(invariants, self._budget)):
                return query
        return None

    def _search(self, rounds: int) -> Search:
        if rounds in self._tried and rounds not in self._searches:
            raise NotModelledError(TOO_LARGE)
        if rounds not in self._tried:
            self._tried.add(rounds)
            self._searches[rounds] = Search(self._outline, rounds, self._budget)
        return self._searches[rounds]

    @cached_property
    def _outline(self) -> Outline:
        return Outline(self.program, self.program.checked)


def satisfiable_query(program: Model, site: Site) -> str | None:
    outline = Outline(program, [site])
    for rounds, _ in _STAGES:
        with suppress(NotModelledError), closing(Search(outline, rounds, Budget())) as search:
            if candidate := search.candidate(site, is_least=False):
                return candidate.query
    return None
