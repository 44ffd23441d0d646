"""What a call can store into and whether it can return, from the summaries that `--fields` uses too."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.routines import Summaries
from daverify.analyses.values.library.dispatch import does_of
from daverify.analyses.values.library.table import Does
from daverify.analyses.values.world import MOST_HEIRS, World
from daverify.ir.classes import INITIALISER, Routine
from daverify.ir.links import ELEMENT, Field, Target

# A call that leads to more code than this, in routines or in characters, can store anything.
_MOST_ROUTINES, _MOST_TEXT = 12, 5_000
_MOST_OVERRIDES = 4
_DEEPEST_EXIT = 3


class Effect(NamedTuple):
    """`stores` has `ELEMENT` for the content of any array or collection. None stands for anything.

    It holds only if no class outside the sources overrides one of the methods in `trusts`.
    """

    stores: frozenset[Field] | None
    trusts: frozenset[str] = frozenset()


NOTHING, ANYTHING = Effect(frozenset()), Effect(None)


class Callees(NamedTuple):
    """The routines that a call can run. A class outside the sources could add to them if it `is_open`."""

    routines: Sequence[Routine]
    is_open: bool = False


class Effects:
    def __init__(self, world: World) -> None:
        self._world = world
        self._hierarchy = world.hierarchy
        self._summaries = Summaries(world.hierarchy)
        self.of = cache(self._of)
        self.of_start = cache(self._of_start)
        self.is_fixed = cache(self._is_fixed)
        self.can_return = cache(self._can_return)
        self._overriding = cache(self._overrides)

    def callees(self, target: Target) -> Callees | None:
        """None if a library, a lambda or too many classes have a say."""
        callee = self._hierarchy.dispatch(target.within, target.callee)[0] if target.within else target.callee
        routine = None if callee.signature is None else self._hierarchy.routine(callee)
        if routine is None or not target.is_virtual or target.within:
            return Callees([routine]) if routine and routine.parts is not None else None
        return self._overriding(routine)

    def _overrides(self, routine: Routine) -> Callees | None:
        world, owner = self._world, self._world.classes[routine.callee.owner]
        if routine.is_abstract and not (owner.kind and self.concrete_classes(owner.key) is not None):
            return None
        if len(heirs := world.heirs(owner.key)) > MOST_HEIRS:
            return None
        callees = {each for heir in heirs for each in self._hierarchy.dispatch(heir.key, routine.callee)}
        found = [routine, *map(self._hierarchy.routine, sorted(callees - {routine.callee}))]
        routines = [each for each in found if each and not each.is_abstract]
        if not all(found) or any(each.parts is None for each in routines) or len(routines) > _MOST_OVERRIDES:
            return None
        return Callees(routines, routine.is_open and any(each.is_open for each in (owner, *heirs)))

    def concrete_classes(self, key: str) -> Sequence[str] | None:
        """All that an object of this type can be of. None if there can be others."""
        world = self._world
        if (owner := world.classes.get(key)) is None or owner.is_open or len(world.heirs(key)) > MOST_HEIRS:
            return None
        every = [owner, *world.heirs(key)]
        for each in every:
            if (
                each.is_open
                or each.kind is None
                or (not each.is_sealed and world.codebase.function(each.kind))
            ):
                return None
        return [each.key for each in every if not each.is_abstract]

    def _of(self, routine: Routine) -> Effect:
        routines, stores, trusts, size = [routine], set[Field](), set[str](), 0
        for each in routines:
            size += each.place.at.end - each.place.at.start if each.callee.name != INITIALISER else 0
            function = (
                self._summaries.of(each) if size < _MOST_TEXT and len(routines) <= _MOST_ROUTINES else None
            )
            if function is None or function.assumptions:
                return ANYTHING
            for step in steps.walk(function.steps):
                if (called := self._note(step, stores, trusts)) is None:
                    return ANYTHING
                routines += [one for one in called if one not in routines]
        return Effect(frozenset(stores), frozenset(trusts))

    def _note(self, step: steps.Step, stores: set[Field], trusts: set[str]) -> Sequence[Routine] | None:
        """Returns the routines that it leads to, or None if it can do anything."""
        match step:
            case steps.Store() if not step.initialises:
                stores.add(step.field)
            case steps.Start():
                return [
                    each
                    for owner in self._hierarchy.lineage(step.key)
                    for each in owner.routines(INITIALISER)
                ]
            case steps.Invoke() if callees := self.callees(step.target):
                trusts.update([callees.routines[0].name] if callees.is_open and callees.routines else ())
                return callees.routines
            case steps.Invoke():
                if (does := does_of(self._world, step.target)) is Does.CALLS:
                    return None
                stores.update([ELEMENT] * (Does.CHANGES in does))
            case steps.Escape(only_inspects=False) | steps.Unread() | steps.Suspend():
                return None
        return ()

    def _of_start(self, key: str) -> Effect:
        """Of initialising a class. Its own static fields cannot have been read before."""
        routines = [each for owner in self._hierarchy.lineage(key) for each in owner.routines(INITIALISER)]
        effects = list(map(self.of, routines))
        if any(each.stores is None or each.trusts for each in effects):
            return ANYTHING
        stored = (field for each in effects for field in each.stores or ())
        return Effect(frozenset(each for each in stored if not (each.is_static and each.owner == key)))

    def _is_fixed(self, field: Field) -> bool:
        """Does nothing but its own object's constructor, or its class's initialiser, store into it?"""
        owner = self._world.classes.get(field.owner)
        if field.is_final or not (field.is_private and owner) or owner.is_struct:
            return field.is_final
        own = [routine for name in owner.names for routine in owner.routines(name)]
        paths = dict.fromkeys([owner.place.source.path, *[each.place.source.path for each in own]])
        for each in (one for path in paths for one in self._world.codebase.classes_in(path)):
            for routine in (one for name in each.names for one in each.routines(name)):
                if _may_name(routine, field.name) and self._stores_later(self._summaries.of(routine), field):
                    return False
        return True

    def _stores_later(self, function: steps.Function, field: Field, depth: int = 0) -> bool:
        for step in steps.walk(function.steps):
            if isinstance(step, steps.Store) and step.field.name == field.name and not step.initialises:
                return True
            if isinstance(step, steps.Enclose) and (
                depth > _DEEPEST_EXIT or self._stores_later(step.function, field, depth + 1)
            ):
                return True
            if isinstance(step, steps.Unread) or (
                isinstance(step, steps.Invoke) and step.target.is_functional and not self._world.is_java
            ):
                return True
        return False

    def _can_return(self, routine: Routine, depth: int = 0) -> bool:
        """False only if every way through it throws or ends the program."""
        source, at = routine.place
        # True is always safe, and binding a body is dear.
        looks_so = source.text.find("return ", at.start, at.end) >= 0
        if looks_so or at.end - at.start > _MOST_TEXT // 4 or depth > _DEEPEST_EXIT:
            return True
        function = self._summaries.of(routine)
        return (
            function.is_deferred
            or any(isinstance(each, steps.Try) for each in function.steps)
            or any(self._ends(function.steps, depth))
        )

    def _ends(self, code: Sequence[steps.Step], depth: int) -> Iterator[bool]:
        marks = {step.label: at for at, step in enumerate(code) if isinstance(step, steps.Mark)}
        pending = [0]
        for position in pending:
            if position == len(code):
                yield True
                continue
            step, onward = code[position], [position + 1]
            if isinstance(step, steps.Jump):
                onward = [marks.get(step.label, len(code)), *onward * (step.test is not None)]
            elif isinstance(step, steps.Throw) or (
                isinstance(step, steps.Invoke) and self._never_returns(step, depth)
            ):
                onward = []
            pending += [each for each in onward if each not in pending]

    def _never_returns(self, step: steps.Invoke, depth: int) -> bool:
        if step.how != "sure" or step.target.is_virtual:
            return False
        if callees := self.callees(step.target):
            return not self.can_return(callees.routines[0], depth + 1)
        return Does.EXITS in does_of(self._world, step.target)


def _may_name(routine: Routine, name: str) -> bool:
    """Only for speed."""
    texts = (getattr(each, "place", routine.place) for each in routine.parts or ())
    return any(
        source.text.find(name, at.start, at.end) >= 0 or "\\u" in source.text[at.start : at.end]
        for source, at in texts
    )
