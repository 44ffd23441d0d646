"""The classes of a program, and which method a call reaches on each."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, cached_property

from daverify.ir.classes import INITIALISER, Class, Routine
from daverify.ir.links import ANY, CONSTRUCTOR, UNSEEN, Callee


def by_key(classes: Sequence[Class]) -> dict[str, Class]:
    """Of two classes with one key, the first counts."""
    found: dict[str, Class] = {}
    for each in classes:
        found.setdefault(each.key, each)
    return found


class Hierarchy:
    """Only `subclasses`, and what looks for a method by its name, go through all the `classes`."""

    def __init__(self, classes: Mapping[str, Class]) -> None:
        self.classes = classes
        self.routine = cache(self._routine)
        self.dispatch = cache(self._dispatch)
        self.implementations = cache(self._implementations)
        self.callbacks = cache(self._callbacks)
        self.has_initialiser = cache(self._has_initialiser)
        self.lineage = cache(self._lineage)
        self._overrides = cache(lambda key, name: self.classes[key].overrides(name))
        self._names = cache(lambda key: frozenset(self.classes[key].names))

    def _routine(self, callee: Callee) -> Routine | None:
        owner = self.classes.get(callee.owner)
        routines = owner.routines(callee.name) if owner else ()
        return next((each for each in routines if each.callee == callee), None)

    def _lineage(self, key: str) -> list[Class]:
        """The class and those above it, as far as the sources have them."""
        above = self.classes[key].ancestors if key in self.classes else ()
        return [self.classes[each] for each in above if each in self.classes]

    @cached_property
    def _below(self) -> dict[str, list[Class]]:
        below = defaultdict(list)
        for each in self.classes.values():
            for key in (ANY, *each.ancestors):
                below[key].append(each)
        return below

    def subclasses(self, key: str) -> Sequence[Class]:
        """With the class itself."""
        return self._below.get(key, ())

    def is_struct(self, key: str) -> bool:
        """Its default value is an object that no code makes."""
        return key in self.classes and self.classes[key].is_struct

    def has_any(self, key: str, names: Collection[str]) -> bool:
        return any(not self._names(each.key).isdisjoint(names) for each in self.lineage(key))

    def may_have(self, key: str, callee: Callee) -> bool:
        if own := self.classes.get(key):
            return callee.owner in own.ancestors or UNSEEN in own.ancestors
        return callee.owner not in self.classes

    def _dispatch(self, key: str, callee: Callee) -> Sequence[Callee]:
        """What runs on an object of just this class. There are several if generics make their keys alike."""
        lineage = self.lineage(key)
        if not any(each.is_record or callee.name in self._names(each.key) for each in lineage):
            return [callee]
        first = self._redirected(lineage, callee)
        # What implements an interface's method can be overridden in turn.
        return list(dict.fromkeys(last for each in first for last in self._redirected(lineage, each)))

    def _redirected(self, lineage: Sequence[Class], callee: Callee) -> list[Callee]:
        for each in lineage:
            if found := [new for old, new in self._overrides(each.key, callee.name) if old == callee]:
                return found
        return [callee]

    def _implementations(self, key: str, callee: Callee) -> Sequence[Callee]:
        """What the sources have for a call on any object of this type."""
        heirs = [each for each in self.subclasses(callee.owner) if key == ANY or key in each.ancestors]
        found = dict.fromkeys(one for each in heirs for one in self.dispatch(each.key, callee))
        return [each for each in found if each.owner in self.classes]

    @cached_property
    def declaring(self) -> dict[str, list[Class]]:
        declaring = defaultdict(list)
        for each in self.classes.values():
            for name in each.names:
                declaring[name].append(each)
        return declaring

    def namesakes(self, callee: Callee) -> Iterator[Routine]:
        """The routines that a method which is not given could turn out to be."""
        if callee.name == CONSTRUCTOR or (callee.is_static and callee.owner == UNSEEN):
            return
        for each in self.declaring.get(callee.name, ()):
            if callee.owner == ANY:
                yield from each.routines(callee.name)
            elif UNSEEN in each.ancestors:
                yield from (one for one in each.routines(callee.name) if not one.callee.is_static)

    def methods(self, key: str) -> Iterator[Routine]:
        """The instance methods of a class, with those that it inherits or overrides."""
        for each in self.lineage(key):
            for name in each.names:
                if name not in (CONSTRUCTOR, INITIALISER):
                    yield from (one for one in each.routines(name) if not one.callee.is_static)

    def _callbacks(self, key: str) -> Sequence[tuple[Callee, Callee]]:
        """Each method of a library that a class overrides, with what then runs."""
        lineage, found = self.lineage(key), dict[tuple[Callee, Callee], None]()
        for name in dict.fromkeys(name for each in lineage for name in each.names):
            if name not in (CONSTRUCTOR, INITIALISER):
                declared = (old for each in lineage for old, _ in self._overrides(each.key, name))
                for old in dict.fromkeys(each for each in declared if each.owner not in self.classes):
                    found |= {
                        (old, new): None for new in self.dispatch(key, old) if new.owner in self.classes
                    }
        if lineage and UNSEEN in lineage[0].ancestors:
            for routine in self.methods(key):
                owner = UNSEEN if routine.may_override else ANY
                found[routine.callee._replace(owner=owner), routine.callee] = None
        return list(found)

    def _has_initialiser(self, key: str) -> bool:
        """Whether initialising it runs any code of the sources."""
        if (own := self.classes.get(key)) is None:
            return False
        above = [each for first in own.started_first for each in self.lineage(first)]
        return any(each.routines(INITIALISER) for each in (own, *above))

    def is_made_after(self, key: str, started: Class) -> bool:
        """Can this class have objects, or run its code, only once `started` has begun to be initialised?"""
        while (own := self.classes.get(key)) and not (started.is_relaxed or started.is_struct):
            if started.key in own.superclasses:
                return True
            key = own.home
        return False
