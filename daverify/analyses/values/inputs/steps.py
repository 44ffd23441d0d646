"""A step is what other code can do to an object: a call, a store, or adding to one of its lists."""

import re
from collections.abc import Callable, Sequence

from daverify.analyses.values.inputs.recipes import Filling, Maker
from daverify.analyses.values.world import World
from daverify.ir.classes import INITIALISER, Routine, Stored
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR, Field

Step = Routine | Stored | Filling


def changing(world: World, key: str, field: Field, every: Sequence[Step]) -> list[Step]:
    """Those that look as if they change the field, or call what does. This only steers the search."""
    name = re.escape(field.name)
    changes = re.compile(
        rf"\b{name}\s*(?:[-+*|&]?=[^=]|\+\+|--|\[.*\]\s*=[^=]|\.(?:[aA]dd|[pP]u|Enq))|(?:\+\+|--)\s*{name}\b"
    ).search
    mentions = re.compile(rf"\b{name}\b").search
    lineage = world.hierarchy.lineage(key)
    own = [each for owner in lineage for name in owner.names for each in owner.routines(name)]
    direct = {each.callee.name for each in own if _may_name(each, field) and _has(changes, each)} - {
        CONSTRUCTOR,
        INITIALISER,
    }
    calls = re.compile(rf"\b(?:{'|'.join(map(re.escape, sorted(direct)))})\(").search

    def looks_so(step: Step) -> bool:
        member = step.member if isinstance(step, Filling) else step
        if isinstance(member, Stored) or name_of(step) == field.name:
            return name_of(step) == field.name
        return _may_name(member, field) and _has(mentions if isinstance(step, Filling) else changes, member)

    def size(step: Step) -> int:
        """Short code is less likely to get a run stuck."""
        return step.place.at.end - step.place.at.start if isinstance(step, Routine) else 0

    steps = sorted(every, key=size)
    found = list(filter(looks_so, steps))
    others = [each for each in steps if isinstance(each, Routine) and each not in found]
    return [*found, *[each for each in others if direct and _has(calls, each)]]


def taken_by(step: Step) -> list[Kind]:
    member = step.member if isinstance(step, Filling) else step
    if isinstance(member, Stored):
        return [member.kind]
    signature = member.signature()
    assert signature
    return (
        [signature.result]
        if isinstance(step, Filling) and signature.result
        else [each.kind for each in signature.parameters]
    )


def name_of(step: Maker) -> str:
    member = step.member if isinstance(step, Filling) else step
    if isinstance(member, Stored):
        return member.field.name
    assert isinstance(member, Routine)
    return signature.name if (signature := member.signature()) else ""


def _may_name(routine: Routine, field: Field) -> bool:
    """It is far quicker than a pattern."""
    source, at = routine.place
    return source.text.find(field.name, at.start, at.end) >= 0


def _has(search: Callable[[str, int, int], object], routine: Routine) -> bool:
    source, at = routine.place
    return bool(search(source.text, at.start, at.end))
