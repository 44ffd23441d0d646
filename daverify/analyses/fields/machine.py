"""The state of a replay: what each variable and field holds, and how the run has got here."""

from collections.abc import Hashable
from math import inf
from typing import NamedTuple

from daverify.analyses.summaries import steps
from daverify.analyses.summaries.steps import SOME, Function, Some, Step
from daverify.ir.kinds import Constant
from daverify.ir.links import ClassName
from daverify.ir.record import record


@record
class Object:
    key: str


class Turn(NamedTuple):
    """A step of the function `inside`: a call of `callee`, or a jump whose test is taken to be `outcome`.

    A jump has the `share` of the state that it has split.
    """

    inside: Function
    step: Step
    callee: Function | None = None
    outcome: bool = True
    share: float = inf


Value = Constant | ClassName | Function | Object | Some
# What a field holds before any store. It equals null, false and 0.
DEFAULT = Constant("<default>")
# The keys that mark an object or a class as there, and as changed by code that was not followed.
EXISTS, TOUCHED = "exists", "touched"


class State:
    """`slots` go by a frame and a variable, or by an object or a class and a field.

    Each guess halves the `share` of the ways that come here, so it is whole again once all have met.
    """

    def __init__(
        self, slots: dict[tuple[Hashable, Hashable], Value], trail: tuple[Turn, ...], share: float = 1
    ) -> None:
        self.slots = slots
        self.trail = trail
        self.share = share

    def copy(self, *turns: Turn) -> "State":
        return State(self.slots.copy(), self.trail + turns, self.share)


def merged(one: State | None, other: State | None) -> State | None:
    """What holds whichever way was taken. It uses up both."""
    if one is None or other is None:
        return one or other
    ours, theirs, changes = one.slots, other.slots, {}
    for key, value in ours.items() ^ theirs.items():
        # An object that only one way has made is as that way has left it.
        is_shared = (key[0], EXISTS) in ours and (key[0], EXISTS) in theirs
        changes[key] = SOME if is_shared or (key in ours and key in theirs) else value
    ours.update(changes)
    trail, share = min(one.trail, other.trail, key=len), one.share + other.share * (one.trail != other.trail)
    met = next((at for at, turn in enumerate(trail) if turn.share <= share), len(trail))
    return State(ours, trail[:met], share)


def compared(step: steps.Compare, left: Value, right: Value) -> bool | None:
    """None if the values do not say."""
    if step.operator == "is":
        return False if left in (DEFAULT, Constant(None)) else None
    if isinstance(left, Some) or isinstance(right, Some):
        return None
    if isinstance(left, Constant) and isinstance(right, Constant):
        first, second = _plain(left, right), _plain(right, left)
        if isinstance(first, int | float) and isinstance(second, int | float):
            order = {"<": first < second, "<=": first <= second, ">": first > second, ">=": first >= second}
            if step.operator in order:
                return order[step.operator]
        is_equal = first == second
    elif isinstance(left, Object) and isinstance(right, Object):
        is_equal = left is right
    elif {left, right} & {DEFAULT, Constant(None)}:
        is_equal = False
    else:
        return None
    return {"==": is_equal, "!=": not is_equal}.get(step.operator)


def _plain(constant: Constant, other: Constant) -> object:
    if constant != DEFAULT:
        return constant.value
    return 0 if isinstance(other.value, int | float) else None
