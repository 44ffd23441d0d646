"""From a program's classes to a case for each initialisation: its core tree, and what is to be said of it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from typing import Literal, NamedTuple

from daverify.analyses.fields import narration
from daverify.analyses.fields.closure import Closure, Site, digest
from daverify.analyses.fields.machine import Turn
from daverify.analyses.fields.replay import Replay
from daverify.analyses.fields.results import CallStep, EarlyRead, distinct
from daverify.analyses.fields.suspects import Problem, Suspect, stores_of
from daverify.analyses.fields.values import union
from daverify.analyses.fields.watching import NOT_FOLLOWED, Construction, Statics, creation
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.hierarchy import Hierarchy, by_key
from daverify.analyses.summaries.routines import Summaries
from daverify.ir.classes import INITIALISER, Class, Routine
from daverify.ir.links import CONSTRUCTOR
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet
from daverify.source.text import Source

_OPEN = "no subclass outside the sources overrides a method that it leads to, to read its own fields"


class Case(NamedTuple):
    """The offsets of the `method`'s tree go through all the `sources`, of which the first is its own.

    A read in it that no run was found for has a doubt. `reason` and `path` tell of the first such read.
    """

    kind: Literal["static", "instance"]
    owner: str
    method: Method
    sources: Sequence[Source]
    diagnostics: Sequence[EarlyRead] = ()
    guards: Sequence[EarlyRead] = ()
    reason: str | None = None
    path: Sequence[CallStep] = ()
    accepted: str | None = None
    fields: Sequence[CallStep] = ()
    assumptions: Sequence[str] = ()


class Program:
    """`own` are the classes of the compilation, and `others` those of the projects that it refers to.

    `unread` says which of their sources could not be read.
    """

    def __init__(
        self, own: Sequence[Class], others: Sequence[Class], rules: RuleSet, unread: str = ""
    ) -> None:
        self._own = own
        self._rules = rules
        self._unread = unread
        self._hierarchy = Hierarchy(by_key([*own, *others]))
        self._summaries = Summaries(self._hierarchy)

    def classes(self, files: Collection[Source]) -> Iterator[Case]:
        """The static initialisations in these files."""
        statics, digests = Statics(self._summaries, self._unread), cache(digest)
        started = [each for each in self._own if each.routines(INITIALISER) and self._counts(each)]
        # All of them, so that no result depends on which files were asked for.
        roots = {each: statics.solve(self._summaries.initialiser(each.key), [0]) for each in started}

        def case(owner: Class, routine: Routine) -> Case:
            closure = Closure(self._hierarchy, digests, roots[owner], owner)
            return self._case(owner, routine, Problem(closure, routine.place, self._rules))

        return self._each(self._own, INITIALISER, files, case)

    def constructors(self, files: Collection[Source]) -> Iterator[Case]:
        concrete = [each for each in self._own if not each.is_abstract]
        return self._each(concrete, CONSTRUCTOR, files, self._construction)

    def _counts(self, owner: Class) -> bool:
        return self._hierarchy.classes[owner.key] is owner

    def _each(
        self,
        owners: Sequence[Class],
        name: str,
        files: Collection[Source],
        case: Callable[[Class, Routine], Case],
    ) -> Iterator[Case]:
        for owner in owners:
            for routine in (each for each in owner.routines(name) if each.place.source in files):
                if not self._counts(owner):
                    yield _without_proof(owner, routine, "another file declares the same class")
                elif routine.parts is None:
                    yield _without_proof(owner, routine, "its code is not in the sources")
                else:
                    yield case(owner, routine)

    def _construction(self, owner: Class, routine: Routine) -> Case:
        """Most constructors have set all fields before they make a call that is not simple."""
        root, passed = creation(owner, routine), None
        while True:
            flow = Construction(self._summaries, self._unread, owner, passed)
            closure = Closure(self._hierarchy, digest, flow.solve(root, [flow.subject]), None)
            problem = Problem(closure, routine.place, self._rules)
            if passed is not None or not any(site.effect.loss == NOT_FOLLOWED for site in problem.suspects()):
                return self._case(owner, routine, problem)
            passed = problem.cleared()

    def _case(self, owner: Class, routine: Routine, problem: Problem) -> Case:
        closure = problem.closure
        for site in closure.losses:
            code = site.activation.function.routine
            is_own = site.activation is closure.root or (
                code and code.callee.name == CONSTRUCTOR and not routine.callee.is_static
            )
            if is_own and isinstance(site.step, steps.Unread):  # Not even its stores are known.
                return _without_proof(
                    owner, routine, f"at {narration.line_of(site.step.place)}, {site.step.reason}"
                )
        return _Judge(self._summaries, owner, routine, problem).case()


def _kind(routine: Routine) -> Literal["static", "instance"]:
    return "static" if routine.callee.is_static else "instance"


def _without_proof(owner: Class, routine: Routine, reason: str) -> Case:
    source, at = routine.place
    return Case(
        _kind(routine),
        owner.name,
        Method(routine.name, at.start, at.end, (), None, reason),
        [source],
        reason=reason,
    )


class _Judge:
    def __init__(self, summaries: Summaries, owner: Class, routine: Routine, problem: Problem) -> None:
        self._summaries = summaries
        self._owner = owner
        self._routine = routine
        self._closure = problem.closure
        self._problem = problem

    def case(self) -> Case:
        problem, routine = self._problem, self._routine
        suspects = problem.suspects()
        guarded = {site: each for site, each in suspects.items() if problem.is_guard(site)}
        if guarded:
            problem.excuse(guarded)
            suspects = problem.suspects()
        shown = self._replayed(suspects)
        doubts = {site: self._doubt(site, each) for site, each in suspects.items() if site.step not in shown}
        self._mark_doubts(shown, doubts)
        errors = distinct(list(map(self._error, shown.values())))
        guards = distinct([self._guard(each.trail) for each in guarded.values()])
        assumptions = self._assumptions()
        excused = [f"{each.file} line {each.line} tests '{each.variable}' on purpose" for each in guards]
        case = Case(
            _kind(routine),
            self._owner.name,
            problem.method(routine.name, assumptions + excused),
            list(problem.tree.offsets.starts) if problem.tree else [routine.place.source],
            errors,
            guards,
            fields=[narration.at(store.place, field.name) for field, store in problem.initial.items()],
            assumptions=assumptions,
        )
        excuses = {
            site: narration.acceptance(narration.written_place(suspects[site].trail)) for site in doubts
        }
        reasons = [*[each.accepted for each in errors], *excuses.values()]
        case = case._replace(accepted=reasons[0] if reasons and all(reasons) else None)
        first = next(
            (site for site in doubts if not excuses[site]), None if errors else next(iter(doubts), None)
        )
        if first is None or not all(each.accepted for each in errors):
            return case
        return case._replace(reason=doubts[first], path=self._path(suspects[first].trail))

    def _assumptions(self) -> list[str]:
        closure, hierarchy, whole = self._closure, self._summaries.hierarchy, self._problem.tree
        found = closure.assumptions()
        if self._routine.callee.is_static:
            reading = [each.function for each in (whole.needs if whole else ()) if each is not closure.root]
            relaxed = [
                each.name
                for each in reading
                if each.is_initialiser and hierarchy.classes[each.owner].is_relaxed
            ]
            return found + [f"the runtime initialises `{name}` no sooner than it has to" for name in relaxed]
        is_cut = any(site.effect.loss == NOT_FOLLOWED for site in closure.losses)
        may_call = (
            is_cut
            and self._owner.is_open
            and any(each.is_open for each in hierarchy.methods(self._owner.key))
        )
        return found + [_OPEN] * (may_call and not any(each.startswith("no subclass") for each in found))

    def _replayed(self, suspects: dict[Site, Suspect]) -> dict[steps.Load, tuple[Turn, ...]]:
        closure = self._closure
        loads = {site.step for site in suspects if isinstance(site.step, steps.Load) and not site.effect.loss}
        if not loads:
            return {}
        stores = stores_of(closure.accesses)
        leading = {each.function for each in closure.leading_to([*suspects, *[site for site, _ in stores]])}
        elsewhere = {store.field for _, store in stores if not store.initialises}
        replay = Replay(self._summaries, loads, leading, elsewhere)
        return replay.run(closure.root.function, self._owner, self._routine.callee.is_static)

    def _mark_doubts(self, shown: Collection[steps.Load], doubts: dict[Site, str]) -> None:
        problem = self._problem
        if (whole := problem.tree) is None:
            return
        bits = union(problem.bits[each.field] for each in shown)
        for read in problem.failing():
            site = whole.sites[read]
            is_summary = bool(site.effect.callees) and not site.effect.loss
            if not (site.step in shown or (is_summary and problem.lacking[read] & bits)):
                read.doubt = doubts.get(site) or next(iter(doubts.values()), "no run was found that reads it")

    def _doubt(self, site: Site, suspect: Suspect) -> str:
        place = narration.written_place(suspect.trail)
        field = next(each for each, bit in self._problem.bits.items() if bit & suspect.lacking)
        where = narration.line_of(place)
        if loss := site.effect.loss:
            return (
                f"'{field.name}' is not yet initialised at {narration.quoted(place)} ({where}), where {loss}"
            )
        return f"{where} may read '{field.name}' before it is initialised, but no such run was found"

    def _path(self, trail: Sequence[Turn]) -> list[CallStep]:
        routine = self._routine
        return [
            narration.opening(routine.name, routine.place, routine.callee.is_static, trail),
            *narration.turns(trail),
        ]

    def _reading(self, trail: Sequence[Turn], message: str, verb: str) -> EarlyRead:
        load, place = trail[-1].step, narration.written_place(trail)
        assert isinstance(load, steps.Load)
        name, later = load.field.name, narration.line_of(self._problem.initial[load.field].place, place)
        last = narration.at(place, f"it {verb} `{name}`, which {later} initialises later")
        return narration.early_read(
            place, name, message.format(name, load.field.default), [*self._path(trail), last]
        )

    def _error(self, trail: Sequence[Turn]) -> EarlyRead:
        return self._reading(trail, "'{}' is read before it is initialised, so it is {}", "reads")

    def _guard(self, trail: Sequence[Turn]) -> EarlyRead:
        return self._reading(trail, "'{}' is tested while it may still be {}", "tests")._replace(
            code="guarded-read"
        )
