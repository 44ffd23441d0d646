"""Decides the diagnostics of one method, from the cheapest question to the dearest."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from typing import NamedTuple

from daverify.analyses.assignment.results import AtRunTime, Inputs, Step
from daverify.analyses.values.inputs.search import Found, InputSearch
from daverify.analyses.values.inputs.spelling import UnspeltError
from daverify.analyses.values.inputs.trials import Routines, Trials
from daverify.analyses.values.model.methods import program_of
from daverify.analyses.values.model.program import Input, Model, NotModelledError, Slot
from daverify.analyses.values.model.typed import unranked
from daverify.analyses.values.reasoning import Reasoning, Refuted, satisfiable_query
from daverify.analyses.values.running.objects import Value
from daverify.analyses.values.scout import Trail
from daverify.analyses.values.sites import Demands, Site
from daverify.analyses.values.turns import Turn
from daverify.analyses.values.wording import Wording, spelt_inputs, spelt_presumptions
from daverify.analyses.values.world import World
from daverify.ir.kinds import LENGTH_WIDTH, signed
from daverify.source.text import Source

# How many runs in a row may get no further, before the solver is asked and after. Each error adds one.
_FIRST_RUNS, _LATER_RUNS = 5, 24
_MOST_RUNS = 48
_LONGEST_INPUT = 200


class Answer(NamedTuple):
    """`query` gives SMT-LIB assertions, which are unsatisfiable if it is impossible, and else satisfiable."""

    at_run_time: AtRunTime
    reason: str
    query: Callable[[], str | None] = lambda: None
    inputs: Inputs | None = None
    path: tuple[Step, ...] | None = None
    turns: list[Turn] | None = None
    found: Found | None = None


class Decision:
    def __init__(self, world: World, source: Source, demands: Demands) -> None:
        """Raises `UnsupportedError`."""
        self.world = world
        self.demands = demands
        self.source = source
        self._wording = Wording(source)
        self.code = world.codebase.code(source.path, demands.method)
        self._entry = world.part(Routines).of_file(source.path).get(demands.method.start)
        self.trials = Trials(world, source.path, self.code, demands, *self._entry) if self._entry else None
        self.unsought: list[str] = []
        self._reasonings: dict[bool, Reasoning] = {}

    @cached_property
    def _search(self) -> InputSearch | None:
        return InputSearch(self.trials, self.demands.sites) if self.trials else None

    def close(self) -> None:
        for each in self._reasonings.values():
            each.close()

    def answers(self) -> list[Answer]:
        sites = self.demands.sites
        self._explore(sites, _FIRST_RUNS, at_random=False)
        outcomes = {site: self.reasoned(site) for site in sites if not self._has(site)}
        self._explore(
            [site for site, each in outcomes.items() if not isinstance(each, Refuted)],
            _LATER_RUNS,
            at_random=True,
        )
        return [
            self._possible(site) if self._has(site) else self._answer(site, outcomes[site]) for site in sites
        ]

    def real(self, sites: Sequence[Site]) -> dict[Site, Answer]:
        """Only those that are possible. Few are, so the model is asked first."""
        left = [each for each in sites if isinstance(self.trail(each), Trail)]
        for site in left:
            self.reasoned(site)
        self._explore(left, _LATER_RUNS, at_random=True)
        return {site: self._possible(site) for site in left if self._has(site)}

    def trail(self, site: Site) -> Trail | None:
        """A short run of the model. If none can be sought, `unsought` gets the reason."""
        try:
            if not self._failure:
                return self._reasoning(True).trail(site)
            self.unsought.append(self._failure)
        except NotModelledError as error:
            self.unsought.append(str(error))
        return None

    def _has(self, site: Site) -> bool:
        return self._search is not None and self._search.has(site)

    def _explore(self, sites: Sequence[Site], runs: int, at_random: bool) -> None:
        if self._search and (left := [each for each in sites if not self._has(each)]):
            self._search.explore(left, min(runs + len(left), _MOST_RUNS), at_random)

    def _model(self, may_trust: bool) -> Model:
        return program_of(
            self.world, self._entry[0].key if self._entry else "", self.code, self.demands, may_trust
        )

    def _reasoning(self, may_trust: bool) -> Reasoning:
        if may_trust not in self._reasonings:
            self._reasonings[may_trust] = Reasoning(self._model(may_trust))
        return self._reasonings[may_trust]

    @cached_property
    def _failure(self) -> str | None:
        try:
            self._reasoning(True)
        except NotModelledError as error:
            return str(error)
        return None

    def reasoned(self, site: Site) -> Trail | Refuted | str:
        """What the model says. A text says why it cannot."""
        if self._failure:
            return self._failure
        reasoning = self._reasoning(True)
        try:
            outcome = reasoning.outcome(site)
            if isinstance(outcome, Trail) and self._search:
                self._suggest(reasoning.program, outcome.inputs)
                if not self._has(site) and (least := reasoning.least_inputs(site, outcome)):
                    self._suggest(reasoning.program, least)
            if isinstance(outcome, Refuted) and reasoning.program.trusts:
                cautious = self._reasoning(False).outcome(site)
                return (
                    cautious
                    if isinstance(cautious, Refuted)
                    else outcome._replace(trusts=reasoning.program.trusts)
                )
        except NotModelledError as error:
            return str(error)
        return outcome

    def _suggest(self, program: Model, chosen: dict[Slot, int]) -> None:
        assert self._search and self.trials
        positions = {each.name: position for position, each in enumerate(self.trials.parameters)}
        values = {
            positions[each.name]: found
            for each in program.inputs
            if each.name in positions
            for found in _values(each, chosen, program)
        }
        if values:
            self._search.suggest(values)

    def _possible(self, site: Site) -> Answer:
        assert self._search and self.trials
        found = self._search.result(site)
        try:
            inputs, presumed = spelt_inputs(self.trials, found.needed), spelt_presumptions(self.world, found)
        except UnspeltError:
            return Answer("undecided", "the run that was found has inputs that no source text can name")
        reason = self._wording.possible(inputs, presumed, found.sees_statics)
        return Answer(
            "possible",
            reason,
            partial(self._query, site),
            inputs,
            self._wording.path(found.turns),
            found.turns,
            found,
        )

    def _query(self, site: Site) -> str | None:
        return None if self._failure else satisfiable_query(self._reasoning(True).program, site)

    def _answer(self, site: Site, outcome: Trail | Refuted | str) -> Answer:
        if isinstance(outcome, Refuted):
            return Answer(
                "impossible",
                self._wording.impossible(site, outcome.conflict, outcome.trusts),
                partial(str, outcome.query),
            )
        if isinstance(outcome, str):
            return Answer("undecided", outcome)
        reason = self._wording.undecided(site, outcome, self._search.stuck if self._search else None)
        return Answer(
            "undecided",
            reason,
            partial(self._query, site),
            None,
            self._wording.path(outcome.turns),
            outcome.turns,
        )


def _values(parameter: Input, chosen: dict[Slot, int], program: Model) -> list[Value]:
    """What a number of the model stands for, if it is a literal or a length."""
    kind = parameter.kind
    if parameter.null and chosen.get(parameter.null):
        return [None]
    if (
        parameter.value not in chosen
        or parameter.value is None
        or kind.sort in ("reference", "unknown", "decimal")
    ):
        return []
    number = chosen[parameter.value]
    if kind.sort == "real":
        return [unranked(number)]
    if kind.sort != "sized":
        return [signed(number, parameter.value.width) if kind.signed else number]
    if (length := number % (1 << LENGTH_WIDTH)) > _LONGEST_INPUT:
        return []
    return [program.texts.get(number, "a" * length) if kind.is_string else length]
