"""Decides the diagnostics of one method, from the cheapest question to the dearest."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from daverify.core.values import Input, Program, Reader, Site, Slot
from daverify.proof.results import AtRunTime, Inputs, Step
from daverify.runtime.calls import Calls
from daverify.runtime.certainty import certain
from daverify.runtime.conflict import conflict
from daverify.runtime.horn import invariants_query
from daverify.runtime.interpreter import Interpreter, Turn, Values
from daverify.runtime.outline import Outline
from daverify.runtime.provisos import provisos
from daverify.runtime.search import Candidate, Search
from daverify.runtime.solver import Budget
from daverify.runtime.wording import Wording

# How often each loop is unrolled, in turn.
ROUNDS = (3, 12, 70)


class Answer(NamedTuple):
    """`query` holds SMT-LIB assertions. They are unsatisfiable if it is impossible, and else satisfiable."""

    at_run_time: AtRunTime
    reason: str
    inputs: Inputs | None = None
    path: tuple[Step, ...] | None = None
    query: str | None = None
    turns: list[Turn] | None = None


class Decision:
    def __init__(
        self, program: Program, sites: Sequence[Site], reader: Reader, calls: Calls, wording: Wording
    ) -> None:
        self._program = program
        self._reader = reader
        self._calls = calls
        self._wording = wording
        self._outline = Outline(program, set(sites))
        self._budget = Budget()
        self._searches: dict[tuple[Outline, int], Search] = {}

    def close(self) -> None:
        for search in self._searches.values():
            search.close()

    def answer(self, site: Site) -> Answer:
        if site not in self._program.checked:
            return Answer("undecided", "the code around it is not modelled")
        self._budget.ran_out = self._budget.units <= 0
        for rounds in ROUNDS:
            if self._budget.ran_out and rounds != ROUNDS[1]:
                break
            search = self._search(self._outline, rounds)
            if candidate := search.candidate(site):
                return (
                    self._replayed(site, candidate) or self._certain(site) or self._proviso(site, candidate)
                )
            query = search.refutation(site)
            if not query and rounds == ROUNDS[0] and not search.unrolling.is_complete:
                query = invariants_query(self._program, site, self._budget)
            if query:
                reason = self._wording.impossible(site, conflict(self._program, site, self._budget))
                return Answer("impossible", reason, query=query)
            if search.unrolling.is_complete:
                break
        if self._budget.ran_out:
            return Answer("undecided", "the solver found neither a run nor a proof within its budget")
        return Answer("undecided", "no short run has it, but one with many rounds of a loop may")

    def _search(self, outline: Outline, rounds: int) -> Search:
        if (outline, rounds) not in self._searches:
            self._searches[outline, rounds] = Search(outline, rounds, self._budget)
        return self._searches[outline, rounds]

    @cached_property
    def _certain_outline(self) -> Outline:
        only_null = [
            each for each in self._program.inputs if not self._reader.spell(each.kind, each.written, 0)
        ]
        return Outline(certain(self._program, self._calls.may_pass, only_null), self._outline.sites)

    def _certain(self, site: Site) -> Answer | None:
        """Seeks another run, which keeps clear of all that is not modelled."""
        for rounds in ROUNDS[:2]:
            search = self._search(self._certain_outline, rounds)
            if candidate := search.candidate(site):
                return self._replayed(site, candidate)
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

    def _replayed(self, site: Site, candidate: Candidate) -> Answer | None:
        """The interpreter gets only the inputs that are printed. All else is unknown to it."""

        def values(given: Sequence[Input]) -> Values:
            return {
                slot: candidate.inputs[slot] if each in given else None
                for each in self._program.inputs
                for slot in (each.value, each.null)
                if slot
            }

        interpreter = Interpreter(self._program, site, self._calls.may_pass, self._outline.live)
        texts = {
            each: text for each in self._program.inputs if (text := self._written(each, candidate.inputs))
        }
        if (run := interpreter.surely(values(list(texts)))) is None:
            return None
        for each in list(texts):
            without = interpreter.surely(values([other for other in texts if other is not each]))
            if without and without.forks <= run.forks:
                del texts[each]
                run = without
        inputs = Inputs({each.name: text for each, text in texts.items()})
        reason = self._wording.possible(inputs, [call for call in run.relied if call.sink])
        return Answer("possible", reason, inputs, self._wording.path(run.turns), candidate.query, run.turns)

    def _proviso(self, site: Site, candidate: Candidate) -> Answer:
        found = provisos(self._outline, site, candidate, self._calls.may_pass)
        inputs, conditions = {}, []
        # The latest conditions are the nearest to the fault.
        for origin in [*found.decisive[::-1], *found.others[::-1]] if found else ():
            if not isinstance(origin, Input):
                conditions.append(self._wording.guessed(*origin))
            elif text := self._written(origin, candidate.inputs):
                inputs[origin.name] = text
            else:
                conditions.append(f"`{origin.name}` is not null")
        conditions += map(self._wording.relied, found.calls[::-1] if found else ())
        if not conditions:
            return Answer("undecided", "the interpreter could not repeat the run that the solver found")
        ordered = {each.name: inputs[each.name] for each in self._program.inputs if each.name in inputs}
        return Answer("undecided", self._wording.undecided(ordered, conditions), query=candidate.query)
