"""C#'s end points and reachability (standard 13.2), for one function at a time.

Unlike definite assignment it does not look into an expression: only a whole condition can be constant.
"""

from collections import defaultdict
from collections.abc import Sequence

from daverify.ir import operations as op
from daverify.ir.binder import Jumps
from daverify.ir.doubt import Doubt
from daverify.ir.flow_errors import Path, Turn
from daverify.ir.points import START, Points
from daverify.ir.tree import Label


def _turn(at: op.Span, wording: str) -> Turn:
    return Turn(at.start, at.end, wording)


class EndPoints:
    """`end` is a path to the function's end, and `falling` has one to the end of each switch section.

    `doubting` takes a switch whose cases may cover every value not to do so.
    """

    def __init__(self, function: op.Function, binder: Jumps, doubting: bool = False) -> None:
        self._binder = binder
        self._doubting = doubting
        self._points = Points()
        self._targets = defaultdict[Label | op.Case, int](self._points.new)
        # For each target and each jump, the ends of the `finally` blocks around it.
        self._around: dict[Label | op.Case, tuple[int, ...]] = {}
        self._finally_ends: tuple[int, ...] = ()
        self._jumps: list[tuple[int, op.Operation, Label | op.Case, tuple[int, ...]]] = []
        self._switches: list[op.Switch] = []
        self._section_ends: dict[tuple[op.Switch, op.Section], int] = {}
        # The look-ups that had no answer, as what was assumed in their place.
        self.constants_assumed: list[tuple[int, str]] = []
        self.switches_assumed: list[tuple[int, str]] = []

        end = self._block(function.parts, START)
        for point, jump, target, finally_ends in self._jumps:
            for finished in finally_ends[len(self._around[target]) :]:
                point = self._points.provided(point, finished)
            self._points.connect(point, self._targets[target], _turn(jump.at, "`{}` is taken"))
        paths = self._points.paths()
        self.end: Path | None = paths.get(end)
        self.falling = {key: paths[point] for key, point in self._section_ends.items() if point in paths}

    def _target(self, label: Label | op.Case) -> int:
        self._around[label] = self._finally_ends
        return self._targets[label]

    def _block(self, statements: Sequence[op.Operation], point: int) -> int:
        for statement in statements:
            point = self._after(statement, point)
        return point

    def _after(self, statement: op.Operation | None, point: int) -> int:
        points = self._points
        match statement:
            case op.Block():
                return self._block(statement.statements, point)
            case op.If():
                true, false = self._outcomes(statement.test, point)
                return points.join(
                    [self._after(statement.then, true), self._after(statement.otherwise, false)]
                )
            case op.Loop() | op.Foreach():
                return self._loop(statement, point)
            case op.Switch():
                return self._switch(statement, point)
            case op.Try():
                return self._try(statement, point)
            case op.Labelled():
                points.connect(point, target := self._target(statement.label))
                return self._after(statement.body, target)
            case op.Jump():
                self._jumps.append((point, statement, statement.label, self._finally_ends))
            case op.GotoCase():
                if case := self._binder.case_of(self._switches[-1], statement):
                    self._jumps.append((point, statement, case, self._finally_ends))
            case op.Return() | op.Throw():
                pass
            case _:
                return point
        return points.new()

    def _outcomes(self, test: op.Convert | None, point: int) -> tuple[int, int]:
        """The points where it is true and where it is false."""
        points = self._points
        if test is None:
            return point, points.new()
        truth, at = self._binder.truth(test), test.at
        if isinstance(truth, Doubt):
            self.constants_assumed.append((at.start, f"a condition is no constant ({truth.reason})"))
        true = points.new() if truth is False else points.beyond(point, _turn(at, "`{}` is true"))
        return true, points.new() if truth is True else points.beyond(point, _turn(at, "`{}` is false"))

    def _loop(self, loop: op.Loop | op.Foreach, point: int) -> int:
        """Going round again reaches nothing new, since a loop's body is entered only at its start."""
        points, after, again = self._points, self._target(loop.leave), self._target(loop.again)
        if isinstance(loop, op.Foreach):
            entered = points.beyond(point, _turn(loop.collection.at, "`{}` has an item"))
            points.connect(point, after, _turn(loop.collection.at, "`{}` has no more items"))
        elif loop.test_first:
            entered, leaves = self._outcomes(loop.test, point)
            points.connect(leaves, after)
        else:
            entered = point
            points.connect(self._outcomes(loop.test, again)[1], after)
        points.connect(self._after(loop.body, entered), again)
        return after

    def _switch(self, switch: op.Switch, point: int) -> int:
        points, after = self._points, self._target(switch.leave)
        exhaustive, unreachable = self._binder.cases(switch)
        if isinstance(exhaustive, Doubt):
            claim = f"the cases of a switch cover every value ({exhaustive.reason})"
            self.switches_assumed.append((switch.at.start, claim))
            exhaustive = not self._doubting
        if not exhaustive:
            points.connect(point, after, _turn(switch.value.at, "no case matches `{}`"))
        self._switches.append(switch)
        for section in switch.sections:
            for case in section.cases:
                if case not in unreachable:
                    tried = points.beyond(point, _turn(case.at, "the switch tries `{}`"))
                    points.connect(self._outcomes(case.guard, tried)[0], self._target(case))
            end = self._block(section.statements, points.join([self._target(each) for each in section.cases]))
            points.connect(end, after)  # Roslyn goes on as if the missing jump were a `break`.
            self._section_ends[switch, section] = end
        self._switches.pop()
        return after

    def _try(self, attempt: op.Try, point: int) -> int:
        points, outer = self._points, self._finally_ends
        if attempt.finalizer:
            self._finally_ends = (*outer, self._after(attempt.finalizer, point))
        ends = [self._after(attempt.body, point)]
        for catch in attempt.catches:
            caught = points.beyond(point, _turn(catch.at, "the try block throws, and this clause catches"))
            ends.append(self._after(catch.body, self._outcomes(catch.filter, caught)[0]))
        end = (
            points.provided(points.join(ends), self._finally_ends[-1])
            if attempt.finalizer
            else points.join(ends)
        )
        self._finally_ends = outer
        return end
