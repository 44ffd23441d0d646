"""From the bounds of inference variables to their instances (JLS 18.4)."""

from collections.abc import Iterable

from daverify.frontends.java.semantics.relations import Relations
from daverify.frontends.java.semantics.types import Hole, NotKnownError, Type, filled, holes_in


def solved(relations: Relations, type_: Type) -> Type:
    """`type_` with an instance for each of its holes."""
    while holes := holes_in(type_):
        needed = dependencies(holes[:1])
        settled = [hole for hole in needed if _proper(hole.equal)]
        _instantiate(relations, settled or min((dependencies([hole]) for hole in needed), key=len))
    return filled(type_)


def dependencies(holes: Iterable[Hole]) -> list[Hole]:
    """They themselves, and every hole that their bounds lead to."""
    found = dict.fromkeys(holes)
    pending = list(found)
    for hole in pending:
        for bound in (*hole.equal, *hole.lower, *hole.upper):
            for other in holes_in(bound):
                if other not in found:
                    found[other] = None
                    pending.append(other)
    return pending


def _proper(bounds: list[Type]) -> list[Type]:
    return [filled(bound) for bound in bounds if not holes_in(bound)]


def _instantiate(relations: Relations, holes: list[Hole]) -> None:
    """Some of `holes`, which depend on each other: as javac does, by the strongest kind of bound there is."""
    chosen = {hole: equal[0] for hole in holes if (equal := _proper(hole.equal))}
    if not chosen:
        if doubt := next((hole.doubt for hole in holes if hole.doubt), None):
            raise doubt
        chosen = {hole: relations.join(lower) for hole in holes if (lower := _proper(hole.lower))}
    if not chosen:
        chosen = {hole: relations.meet(upper) for hole in holes if (upper := _proper(hole.upper))}
    for hole, instance in chosen.items():
        if hole.instance is None:
            if not relations.same(hole, instance):
                raise NotKnownError("no type arguments were found for a call")
            hole.instance = instance
    if not chosen:
        # A hole that others are made of, such as the `a` of `b = List<a>`, comes first.
        free = [hole for hole in holes if all(isinstance(each, Hole) for each in hole.equal + hole.lower)]
        for hole in free or holes:
            bounds = [relations.erasure(each) for each in hole.upper if not isinstance(each, Hole)]
            hole.instance = relations.meet(bounds)
