"""From the bounds of inference variables to their instances (JLS 18.4)."""

from collections.abc import Iterable

from daverify.frontends.java.semantics.relations import Relations
from daverify.frontends.java.semantics.types import (
    InferenceVariable,
    NotKnownError,
    Type,
    filled,
    unsolved_in,
)


def solved(relations: Relations, type_: Type) -> Type:
    """`type_` with an instance for each of its unknowns."""
    while unknowns := unsolved_in(type_):
        needed = dependencies(unknowns[:1])
        settled = [unknown for unknown in needed if _proper(unknown.equal)]
        _instantiate(relations, settled or min((dependencies([unknown]) for unknown in needed), key=len))
    return filled(type_)


def dependencies(unknowns: Iterable[InferenceVariable]) -> list[InferenceVariable]:
    """They themselves, and every unknown that their bounds lead to."""
    found = dict.fromkeys(unknowns)
    pending = list(found)
    for unknown in pending:
        for bound in (*unknown.equal, *unknown.lower, *unknown.upper):
            for other in unsolved_in(bound):
                if other not in found:
                    found[other] = None
                    pending.append(other)
    return pending


def _proper(bounds: list[Type]) -> list[Type]:
    return [filled(bound) for bound in bounds if not unsolved_in(bound)]


def _instantiate(relations: Relations, unknowns: list[InferenceVariable]) -> None:
    """Some of `unknowns`, which depend on each other: as javac does, by the strongest kind of bound."""
    chosen = {unknown: equal[0] for unknown in unknowns if (equal := _proper(unknown.equal))}
    if not chosen:
        if doubt := next((unknown.doubt for unknown in unknowns if unknown.doubt), None):
            raise doubt
        chosen = {unknown: relations.join(lower) for unknown in unknowns if (lower := _proper(unknown.lower))}
    if not chosen:
        chosen = {unknown: relations.meet(upper) for unknown in unknowns if (upper := _proper(unknown.upper))}
    for unknown, instance in chosen.items():
        if unknown.instance is None:
            if not relations.same(unknown, instance):
                raise NotKnownError("no type arguments were found for a call")
            unknown.instance = instance
    if not chosen:
        # An unknown that others are made of, such as the `a` of `b = List<a>`, comes first.
        free = [
            unknown
            for unknown in unknowns
            if all(isinstance(each, InferenceVariable) for each in unknown.equal + unknown.lower)
        ]
        for unknown in free or unknowns:
            bounds = [
                relations.erasure(each) for each in unknown.upper if not isinstance(each, InferenceVariable)
            ]
            unknown.instance = relations.meet(bounds)
