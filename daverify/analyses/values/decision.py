"""Decides the diagnostics of one method, from the cheapest question to the dearest."""

from collections.abc import Callable, Sequence
from contextlib import closing
from functools import cache, cached_property, partial
from typing import NamedTuple

from daverify.analyses.assignment.results import AtRunTime, Inputs, Step
from daverify.analyses.values import houdini
from daverify.analyses.values.calls import Calls
from daverify.analyses.values.certainty import certain
from daverify.analyses.values.conflict import Conflict, conflict
from daverify.analyses.values.horn import Clauses
from daverify.analyses.values.interpreter import Interpreter, Turn, Values
from daverify.analyses.values.model.program import Guess, Input, Model, Site, Slot
from daverify.analyses.values.outline import Outline
from daverify.analyses.values.scout import Scout, Trail
from daverify.analyses.values.search import Search
from daverify.analyses.values.solver import MODEST_UNITS, Budget
from daverify.analyses.values.wording import Wording

_Solve = Callable[[Clauses, Budget], str | None]
# In turn: how often each loop is unrolled, and who seeks invariants if that does not decide.
_STAGES: Sequence[tuple[int, _Solve | None]] = (
    (2, houdini.invariants),
    (8, Clauses.solved_by_spacer),
    (70, None),
)


class Answer(NamedTuple):
    """`query` gives SMT-LIB assertions, which are unsatisfiable if it is impossible, and else satisfiable."""

    at_run_time: AtRunTime
    reason: str
    query: Callable[[], str | None] = lambda: None
    inputs: Inputs | None = None
    path: tuple[Step, ...] | None = None
    turns: list[Turn] | None = None


class Decision:
    def __init__(self, program: Model, calls: Calls, wording: Wording) -> None:
        self._program = program
        self._calls = calls
        self._wording = wording
        self._scout = Scout(program, calls.may_pass)
        self._budget = Budget()
        # A reason must not use up what the answers need.
        self._explaining = Budget()
        self._modest_units = MODEST_UNITS
        self._searches: dict[tuple[Outline, int], Search] = {}

    def close(self) -> None:
        for search in self._searches.values():
            search.close()

    def answer(self, site: Site) -> Answer:
        if site not in self._program.checked:
            return Answer("undecided", "the code around it is not modelled")
        scout = self._scout
        is_clear = scout.may_be_possible(site)
        trail = (is_clear and scout.explore(site, True)) or None
        if trail and (found := self._replayed(site, trail.inputs)):
            # A run without an earlier fault is more convincing.
            is_best = trail.is_first_fault or not found.inputs
            return found if is_best else self._certain(site) or found
        if not trail and not is_clear:
            trail = scout.explore(site, False)
        return self._conditional(site, trail) if trail else self._solved(site, is_clear)

    def _solved(self, site: Site, is_clear: bool) -> Answer:
        if self._scout.may_be_certain(site):
            return self._staged(site, is_clear, _STAGES)
        with self._budget.at_most(self._modest_units):
            # A long run that relies on a guess would leave it undecided all the same.
            answer = self._staged(site, is_clear, _STAGES[:-1])
            if self._budget.units <= 0:  # The method's other errors are likely to be as hard.
                self._modest_units //= 8
        return answer

    def _staged(self, site: Site, is_clear: bool, stages: Sequence[tuple[int, _Solve | None]]) -> Answer:
        explain = cache(partial(conflict, self._program, site, self._explaining))
        for rounds, solve in stages:
            self._budget.ran_out = False
            search = self._search(self._outline, rounds)
            if candidate := search.candidate(site, is_least=is_clear):
                if is_clear and (found := self._replayed(site, candidate.inputs)):
                    return found
                if trail := self._scout.follow(site, candidate):
                    return self._conditional(site, trail)
                return Answer("undecided", "the interpreter could not repeat the run that the solver found")
            query = search.refutation(site)
            is_too_hard = self._budget.ran_out
            if not query and solve and self._budget.units > 0 and not search.unrolling.is_complete:
                query = self._invariants(site, explain(), solve)
            if query:
                return Answer("impossible", self._wording.impossible(site, explain()), partial(str, query))
            if is_too_hard or self._budget.units <= 0:
                return Answer("undecided", "the solver found neither a run nor a proof within its budget")
        return Answer("undecided", "no short run has it, but one with many rounds of a loop may")

    def _invariants(self, site: Site, found: Conflict | None, solve: _Solve) -> str | None:
        """The conditions that rule out the short runs often suffice, and make a far smaller problem."""
        for heeded in [{turn.words for turn in found.turns}, None] if found else [None]:
            if self._budget.units <= 0:
                break
            clauses = Clauses(Outline(self._program, [site], heeded), site)
            invariants = solve(clauses, self._budget)
            if invariants and (query := clauses.checked(invariants, self._budget)):
                return query
        return None

    def _search(self, outline: Outline, rounds: int) -> Search:
        if (outline, rounds) not in self._searches:
            self._searches[outline, rounds] = Search(outline, rounds, self._budget)
        return self._searches[outline, rounds]

    @cached_property
    def _outline(self) -> Outline:
        return Outline(self._program, self._program.checked)

    @cached_property
    def _certain_outline(self) -> Outline:
        only_null = [
            each for each in self._program.inputs if not self._wording.spelt(each.kind, each.written, 0)
        ]
        return Outline(certain(self._program, self._calls.may_pass, only_null), self._program.checked)

    def _certain(self, site: Site) -> Answer | None:
        """Seeks a run that keeps clear of all that is not modelled."""
        for rounds, _ in _STAGES[:-1] if self._scout.may_be_certain(site) else ():
            search = self._search(self._certain_outline, rounds)
            if candidate := search.candidate(site, is_least=True):
                return self._replayed(site, candidate.inputs)
            if search.unrolling.is_complete or search.refutation(site):
                break
        return None

    def _written(self, parameter: Input, inputs: dict[Slot, int]) -> str | None:
        if parameter.null not in inputs and parameter.value not in inputs:
            return None
        if parameter.null and inputs[parameter.null]:
            return "null"
        value = inputs[parameter.value] if parameter.value else 0
        return self._wording.spelt(parameter.kind, parameter.written, value)

    def _replayed(self, site: Site, chosen: dict[Slot, int]) -> Answer | None:
        """The interpreter gets only the inputs that are printed. All else is unknown to it."""
        parameters = self._program.inputs

        def values(given: Sequence[Input]) -> Values:
            slots = [(slot, each) for each in parameters for slot in (each.value, each.null) if slot]
            return {slot: chosen[slot] if each in given else None for slot, each in slots}

        interpreter = Interpreter(self._program, site, self._calls.may_pass, lambda: self._outline.live)
        texts = {each: text for each in parameters if (text := self._written(each, chosen))}
        if (run := interpreter.surely(values(list(texts)))) is None:
            return None
        for each in list(texts):
            without = interpreter.surely(values([other for other in texts if other is not each]), run.forks)
            if without:
                del texts[each]
                run = without
        inputs = Inputs({each.name: text for each, text in texts.items()})
        reason = self._wording.possible(inputs)
        query = partial(_satisfiable_query, self._program, site)
        return Answer("possible", reason, query, inputs, self._wording.path(run.turns), run.turns)

    def _conditional(self, site: Site, trail: Trail) -> Answer:
        if found := self._certain(site):
            return found
        texts = {each: self._written(each, trail.inputs) for each in self._program.inputs}
        conditions = [
            (each.origin, each.value)
            for each in trail.origins
            if isinstance(each.origin, Guess) or not texts[each.origin]
        ]
        if not conditions and not trail.calls:
            return Answer("undecided", "the run that has it is too long to repeat")
        inputs = {each.name: text for each, text in texts.items() if text}
        reason = self._wording.undecided(inputs, conditions, trail.calls)
        return Answer("undecided", reason, partial(_satisfiable_query, self._program, site))


def _satisfiable_query(program: Model, site: Site) -> str | None:
    outline = Outline(program, [site])
    for rounds, _ in _STAGES:
        with closing(Search(outline, rounds, Budget())) as search:
            if candidate := search.candidate(site, is_least=False):
                return candidate.query
    return None
