"""Initialises classes. Each initialiser runs once, and all runs share what it leaves."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from itertools import dropwhile
from typing import NamedTuple

from daverify.analyses.values.running.compiler import Compiler
from daverify.analyses.values.running.objects import (
    UNKNOWN,
    EndError,
    Instance,
    Object,
    StuckError,
    ThrownError,
    Value,
    share,
)
from daverify.analyses.values.running.run import Garbage, Run, Unassigned, defaults, is_fixed
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir import operations as op
from daverify.ir.classes import INITIALISER, Class, Part, Routine, Written
from daverify.ir.kinds import Kind, TypeArguments
from daverify.ir.links import Access, Field, Invocation, Link

_INITIALISER_FUEL = 20_000
_MOST_STARTING = 40


class _Started(NamedTuple):
    """What a class's initialiser leaves, if it starts with nothing changed. `failure` says why it cannot.

    `statics` has the fields of the class and of all that it has started. `changes` has the new state of
    what other initialisers have made.
    """

    statics: dict[str, Instance]
    failure: str = ""
    presumed: tuple[tuple[Unassigned, object], ...] = ()
    changes: tuple[tuple[Object, Value], ...] = ()


class Kept:
    """`garbage` gives that of a class's initialiser."""

    def __init__(self, world: World) -> None:
        self.garbage: Callable[[], Garbage] = lambda: defaults
        self.compilers: dict[tuple[int, TypeArguments], Compiler] = {}
        self.started: dict[str, _Started] = {}
        # The runs of the initialisers that are under way, outermost first.
        self.starting: dict[str, Starting] = {}
        self.constants: dict[tuple[str, int], Instance] = {}


class Starting(Run):
    def __init__(self, world: World, fuel: int, choices: Sequence[bool] = (), garbage: Garbage = defaults):
        super().__init__(world, fuel, choices, garbage)
        self._kept = world.part(Kept)
        self._hierarchy = world.hierarchy
        self._statics: dict[str, Instance] = {}
        # Of a class's initialiser: its class, and how many are under way around it. In a cycle of
        # initialisers each has the one that came `_first`, and that has the fields of the others.
        self._own, self._nesting = "", 0
        self._first: Starting | None = None
        self._in_its_cycle: dict[str, Instance] = {}

    @abstractmethod
    def _part(
        self, routine: Routine, part: Part, this: Value, arguments: Sequence[Value], given: TypeArguments
    ) -> Value: ...

    def _name(self, key: str, arguments: tuple[Kind, ...]) -> str:
        """A generic C# class has static fields for each list of type arguments."""
        if not self.world.is_generic(key):
            return key
        names = [self.world.codebase.spelling(each, True) or "" for each in arguments]
        if not (names and all(names)) or any("dynamic" in each for each in names):
            raise StuckError("the type arguments of a class are not known")
        return f"{key}<{','.join(names)}>"

    def _start(self, key: str, arguments: tuple[Kind, ...] = ()) -> None:
        if (
            key not in self._statics
            and self._hierarchy.has_initialiser(key)
            and not self.world.classes[key].is_relaxed
        ):
            self.statics(key, arguments)

    def statics(self, key: str, arguments: tuple[Kind, ...] = ()) -> Instance:
        if key in self._statics:
            return self._statics[key]
        if (owner := self.world.classes.get(key)) is None:
            raise StuckError("the static fields of this class are not modelled")
        if (key := self._name(key, arguments)) in self._statics:
            return self._statics[key]
        for first in owner.started_first:
            if first not in self._kept.starting:
                self._start(first)
        under_way = self._under_way()
        started = self._in_cycle(key) if key in under_way else self._kept.started.get(key)
        # What was kept of a cycle holds only for a run that enters it at the same class.
        if started is None or (key not in under_way and not under_way.isdisjoint(started.statics)):
            self.swap_journal()
            try:
                started = self._initialised(owner, key, TypeArguments(arguments))
            finally:
                self.swap_journal()
        statics, failure, presumed, changes = started
        is_same = all(self._statics.get(each, fields) is fields for each, fields in statics.items())
        is_same &= all(self.presumed.get(each, value) == value for each, value in presumed)
        if failure or not is_same or any(each.maker in statics for each in self.journal):
            raise StuckError(failure or f"the initialiser of `{owner.name}` may see what the run has changed")
        self._statics |= statics
        self.presumed |= presumed
        for changed, state in changes:
            self.journal[changed], changed.state = changed.state, state.copy()
        return statics[key]

    def _under_way(self) -> set[str]:
        return {key for run in self._kept.starting.values() for key in (run._own, *run._in_its_cycle)}

    def _in_cycle(self, key: str) -> _Started:
        """What the later initialisers leave now depends on the one that came first, so only that is kept."""
        first, *later = dropwhile(
            lambda run: key != run._own and key not in run._in_its_cycle, self._kept.starting.values()
        )
        for each in later:
            each._first = min(each._first or first, first, key=lambda run: run._nesting)
        return _Started({key: first._in_its_cycle.get(key) or first._statics[key]})

    def _initialised(self, owner: Class, key: str, given: TypeArguments) -> _Started:
        """A part that is stuck in a library is taken to succeed, and to change only what its class holds."""
        if len(self._kept.starting) > _MOST_STARTING:  # `C<T>` can start `C<C<T>>`.
            raise StuckError("too many classes are being initialised")
        run = type(self)(self.world, _INITIALISER_FUEL, (), self._kept.garbage())
        run._statics[key] = fields = Instance(kinds.REFERENCE, owner.key)
        run._own, run._nesting, failure = key, len(self._kept.starting), ""
        self._kept.starting[key] = run
        try:
            for routine in owner.routines(INITIALISER):
                for part in routine.parts or ():
                    run._initialise(routine, part, given, fields)
        except (ThrownError, EndError):
            failure = f"the initialiser of `{owner.name}` fails, or cannot be followed"
        finally:
            del self._kept.starting[key]
            run.swap_journal()
        if run.journal and (run._first or run._in_its_cycle):
            failure = failure or f"the initialiser of `{owner.name}` changes another class"
        statics = run._statics | run._in_its_cycle
        started = _Started(statics, failure, tuple(run.presumed.items()), tuple(run.journal.items()))
        if run._first and failure:
            raise EndError
        if run._first:
            run._first._in_its_cycle |= {key: fields, **run._in_its_cycle}
        else:
            share([statics, *run.journal.values()], key)
            self._kept.started[key] = started
        return started

    def _initialise(self, routine: Routine, part: Part, given: TypeArguments, fields: Instance) -> None:
        chosen, stores = self.chosen, part.stores if isinstance(part, Written) else None
        try:
            self._part(routine, part, None, (), given)
            if self.chosen == chosen:
                return
        except StuckError:
            pass
        compiler = self._kept.compilers.get((id(part), given))
        if self.presumed or self.fuel < 0 or compiler is None or self._leads_into_sources(compiler):
            raise EndError
        targets = [stores] if stores else _declared_fields(compiler)
        fields.state |= dict.fromkeys(targets, UNKNOWN)
        if not targets or _may_reach_own(compiler, routine.callee.owner):
            fields.is_opaque = True
            fields.state = {field: value for field, value in fields.state.items() if is_fixed(field, value)}

    def _leads_into_sources(self, compiler: Compiler) -> bool:
        """Does it call a method of the sources, or use a class of them that it has not started?"""
        for link in _links(compiler):
            targets = link.targets if isinstance(link, Invocation) else ()
            if any(each.callee.owner in self.world.classes for each in targets):
                return True
            owner = link.field.owner if isinstance(link, Access) and link.field.is_static else ""
            if owner in self.world.classes and owner not in self._statics:
                return True
        return False


def _links(compiler: Compiler) -> list[Link]:
    every = op.walk(compiler.code.function)
    return [compiler.link(each) for each in every if isinstance(each, op.Member | op.Call)]


def _declared_fields(compiler: Compiler) -> list[Field]:
    """Those that a Java declaration initialises."""
    links = _links(compiler)
    return [each.field for each in links if isinstance(each, Access) and each.is_declaration]


def _may_reach_own(compiler: Compiler, key: str) -> bool:
    """Does it name a static field of its class, through which it could change what that holds?"""
    for each in op.walk(compiler.code.function):
        link = compiler.link(each) if isinstance(each, op.Member) else None
        if not (isinstance(link, Access) and link.field.owner == key and link.field.is_static):
            continue
        if not (link.is_declaration or (link.field.is_final and compiler.binder.kind(each).is_simple)):
            return True
    return False
