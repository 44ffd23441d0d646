"""Runs the method that is asked about on some inputs."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from contextlib import suppress
from functools import cache, cached_property
from typing import NamedTuple

from daverify.analyses.values.inputs.catalogue import Catalogues
from daverify.analyses.values.inputs.garbage import Garbage, Presumption, for_initialisers
from daverify.analyses.values.inputs.recipes import Inputs, Path, Plain, Recipe, make
from daverify.analyses.values.machine import Asked, Machine
from daverify.analyses.values.running.objects import (
    UNKNOWN,
    Cell,
    EndError,
    StuckError,
    ThrownError,
    Value,
    opaque,
)
from daverify.analyses.values.running.run import Hit, Run
from daverify.analyses.values.sites import Demands, Site
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir import operations as op
from daverify.ir.classes import Class, Code, Parameter, Routine, Written
from daverify.ir.links import CONSTRUCTOR, enclosing_instance

_FUEL = 1_500
_MOST_WAYS = 12


class Case(NamedTuple):
    inputs: Inputs
    presumption: Presumption = "plain"

    @property
    def key(self) -> Hashable:
        return self.presumption, *[each and each.key for each in self.inputs]


class Trial(NamedTuple):
    """Its `case` has all that was presumed, and `made` the value of each recipe.

    It `has_started` once the receiver and the arguments are made.
    """

    case: Case
    run: Run
    made: Mapping[Path, Value]
    has_started: bool
    failure: Exception | None


class Routines:
    """Finds the routine that runs a method's code."""

    def __init__(self, world: World) -> None:
        self._world = world
        self.of_file = cache(self._of_file)

    def _of_file(self, path: str) -> dict[int, tuple[Class, Routine]]:
        """By the start of each part."""
        found: dict[int, tuple[Class, Routine]] = {}
        for owner in self._world.codebase.classes_in(path):
            for routine in (each for name in owner.names for each in owner.routines(name)):
                for part in routine.parts or ():
                    if isinstance(part, Written) and part.place.source.path == path:
                        found.setdefault(part.place.at.start, (owner, routine))
        return found


class Trials:
    """`runs` counts those that were made."""

    def __init__(
        self, world: World, path: str, code: Code, demands: Demands, owner: Class, routine: Routine
    ) -> None:
        def is_own(part: Written) -> bool:
            return part.place.source.path == path and op.is_within(part.place.at, demands.method)

        self.world, self.owner, self.routine = world, owner, routine
        world.part(for_initialisers)
        self.runs = self.steps = 0
        self._asked = Asked(routine, demands, code.binder.mask, is_own, {})
        self._sure: dict[Hashable, dict[Site, tuple[Hit, Trial]]] = {}
        signature, callee = routine.signature(), routine.callee
        unnamed = [Parameter("", kinds.UNKNOWN)] * routine.arity
        self.parameters: Sequence[Parameter] = signature.parameters if signature else unnamed
        self.catalogue = world.part(Catalogues).for_method(owner, self.parameters)
        of_class = owner.kind.arguments if owner.kind and world.is_generic(owner.key) else ()
        of_method = tuple(signature.type_arguments) if signature and not world.is_java else ()
        self._given = kinds.TypeArguments(of_class, of_method)
        self.is_constructor = callee.name == CONSTRUCTOR
        # Of an inner class's constructor, the receiver is the outer object.
        self.receiver = None if callee.is_static or (self.is_constructor and not owner.is_inner) else owner
        if self.is_constructor and owner.is_inner:
            self.receiver = world.classes.get(owner.key.rpartition(".")[0])

    def run(self, case: Case, wanted: Collection[Site], choices: Sequence[bool] = ()) -> Trial:
        *inputs, presumed = case.inputs
        assert presumed
        made, has_started, failure = dict[Path, Value](), False, None
        garbage = Garbage(self.catalogue, case.presumption, presumed, len(inputs), made)
        run = Machine(self.world, _FUEL, choices, garbage)
        run.wanted = set(wanted)
        self.runs += 1
        try:
            this, *given = [
                make(run, each, (at,), made) if each else UNKNOWN for at, each in enumerate(inputs)
            ]
            arguments = [
                Cell(value) if each.passing else value
                for each, value in zip(self.parameters, given, strict=True)
            ]
            has_started = True
            run.reads.clear()
            run.enter(self.routine, self._this(run, this), arguments, self._given, self._asked)
        except (StuckError, ThrownError, EndError) as error:
            failure = error.with_traceback(None)
        finally:
            run.swap_journal()
            self.steps += _FUEL - run.fuel
        return Trial(case._replace(inputs=(*inputs, garbage.chosen)), run, made, has_started, failure)

    def _this(self, run: Machine, given: Value) -> Value:
        owner = self.owner
        if self.routine.callee.is_static:
            return None
        if self.is_constructor:
            made = run.allocate(owner.key, owner.kind or kinds.REFERENCE)
            made.state |= {enclosing_instance(owner.key): given} if owner.is_inner else {}
            return made
        if given is UNKNOWN:
            made = opaque(owner.kind or kinds.REFERENCE)
            made.key = owner.key
            for each in self.world.hierarchy.lineage(owner.key):
                run.allocate(each.key, made.kind)  # Its classes are initialised.
            return made
        if given is None or self.is_overridden(given.key):
            raise StuckError("the receiver does not have this method")
        return given

    @cached_property
    def constants_with_body(self) -> list[Recipe]:
        """The constant of an enum whose body is the method's class."""
        found = []
        for kind in (each.kind for each in self.world.hierarchy.lineage(self.owner.key)[1:2]):
            for _, ordinal in kind.members if kind and kind.is_closed else ():
                run = Machine(self.world, _FUEL)
                with suppress(StuckError, ThrownError, EndError):
                    if kind and run.enum_constant(kind, ordinal).key == self.owner.key:
                        found.append(Recipe(kind, Plain(kind, ordinal)))
        return found

    def is_overridden(self, key: str) -> bool:
        """Calling it on such an object would run another method."""
        name, own = self.routine.callee.name, self.routine.callee
        for heir in self.world.hierarchy.lineage(key):
            if heir is self.owner:
                return False
            if any(each.arity == self.routine.arity and each.callee != own for each in heir.routines(name)):
                return True
        return False

    def surely(
        self, case: Case, wanted: Collection[Site], first: Trial | None = None
    ) -> dict[Site, tuple[Hit, Trial]]:
        """The faults that happen whichever way the branches on unknown values go."""
        if case.key not in self._sure:
            self._sure[case.key] = self._surely(first or self.run(case, wanted))
        return self._sure[case.key]

    def _surely(self, first: Trial) -> dict[Site, tuple[Hit, Trial]]:
        run, sure = first.run, {site: (hit, first) for site, hit in first.run.hits.items()}
        for _ in range(_MOST_WAYS):
            choices = run.choices[: max((run.hits[site].choices for site in sure), default=0)]
            while choices and choices[-1]:
                choices.pop()
            if not choices:
                return sure
            run = self.run(first.case, sure, [*choices[:-1], True]).run
            for site, (hit, _) in list(sure.items()):
                if site not in run.hits or not set(run.hits[site].presumes) <= set(hit.presumes):
                    del sure[site]
        return {site: found for site, found in sure.items() if not found[0].choices}
