"""End points and reachability (standard 13.2), for one body at a time.

Unlike definite assignment it does not look into an expression: only a whole condition can be constant.
"""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.frontends.csharp.flow.points import START, Points
from daverify.frontends.csharp.learnt import Learnt
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.flow_errors import FlowError, Path, Turn


class _Target(NamedTuple):
    """`depth` counts the `finally` blocks around it."""

    point: int
    depth: int


def _turn(node: nodes.Syntax, wording: str) -> Turn:
    return Turn(node.start, node.end, wording)


class Reachability:
    """`doubting` takes a switch whose cases may cover every value not to do so."""

    def __init__(self, learnt: Learnt, text: str, doubting: bool = False) -> None:
        self._learnt = learnt
        self._text = text
        self._doubting = doubting
        self._points = Points()
        self._breaks: list[_Target] = []
        self._continues: list[_Target] = []
        self._labels: dict[str, _Target] = {}
        self._switches: list[tuple[nodes.Switch, dict[nodes.SwitchLabel, _Target]]] = []
        self._finally_ends: list[int] = []
        self._section_ends: list[tuple[int, FlowError]] = []
        # The look-ups that had no answer, as what was assumed in their place.
        self.constants_assumed: list[tuple[int, str]] = []
        self.switches_assumed: list[tuple[int, str]] = []

    def run(self, statements: Sequence[nodes.Statement]) -> tuple[Path | None, list[FlowError]]:
        """A path to the body's end, and the switch sections that can reach theirs."""
        end = self._block(statements, START)
        paths = self._points.paths()
        falls = [error._replace(path=paths[point]) for point, error in self._section_ends if point in paths]
        return paths.get(end), falls

    def _target(self) -> _Target:
        return _Target(self._points.new(), len(self._finally_ends))

    def _announce(self, statements: Sequence[nodes.Statement]) -> dict[str, _Target]:
        """Brings a block's labels into scope, and returns the scope before."""
        outer, own = self._labels, {}
        for statement in statements:
            while isinstance(statement, nodes.Labelled):
                own[statement.label.text] = self._target()
                statement = statement.body
        self._labels = outer | own if own else outer
        return outer

    def _block(self, statements: Sequence[nodes.Statement], point: int) -> int:
        outer = self._announce(statements)
        for statement in statements:
            point = self._after(statement, point)
        self._labels = outer
        return point

    def _after(self, node: nodes.Statement | None, point: int) -> int:
        points = self._points
        match node:
            case nodes.Block():
                return self._block(node.statements, point)
            case nodes.If():
                true, false = self._outcomes(node.test, point)
                return points.join([self._after(node.then, true), self._after(node.otherwise, false)])
            case nodes.While() | nodes.For() | nodes.Foreach() | nodes.Do():
                return self._loop(node, point)
            case nodes.Switch():
                return self._switch(node, point)
            case nodes.Try():
                return self._try(node, point)
            case nodes.Labelled():
                target = self._labels.get(node.label.text) or self._target()
                points.connect(point, target.point)
                return self._after(node.body, target.point)
            case nodes.ContextBlock() | nodes.Lock() | nodes.Using() | nodes.Fixed():
                return self._after(node.body, point)
            case nodes.Break() | nodes.Continue() | nodes.Goto() | nodes.GotoCase():
                if destination := self._destination(node):
                    for finished in self._finally_ends[destination.depth :]:
                        point = points.provided(point, finished)
                    points.connect(point, destination.point, _turn(node, "`{}` is taken"))
                return points.new()
            case nodes.Return() | nodes.Throw() | nodes.YieldBreak():
                return points.new()
        return point

    def _destination(
        self, jump: nodes.Break | nodes.Continue | nodes.Goto | nodes.GotoCase
    ) -> _Target | None:
        """None in a program that does not compile, whose method is unknown."""
        if isinstance(jump, nodes.Goto):
            return self._labels.get(jump.label)
        if isinstance(jump, nodes.GotoCase):
            label = self._learnt.goto_target(self._switches[-1][0], jump) if self._switches else None
            return self._switches[-1][1][label] if label else None
        enclosing = self._breaks if isinstance(jump, nodes.Break) else self._continues
        return enclosing[-1] if enclosing else None

    def _outcomes(self, test: nodes.Expression | None, point: int) -> tuple[int, int]:
        """The points where it is true and where it is false."""
        points = self._points
        if test is None:
            return point, points.new()
        truth = self._learnt.truth(test)
        if truth is not None and not isinstance(truth, bool):
            self.constants_assumed.append((test.start, f"a condition is no constant ({truth.reason})"))
        true = points.new() if truth is False else points.beyond(point, _turn(test, "`{}` is true"))
        return true, points.new() if truth is True else points.beyond(point, _turn(test, "`{}` is false"))

    def _loop(self, node: nodes.While | nodes.For | nodes.Foreach | nodes.Do, point: int) -> int:
        """Going round again reaches nothing new, since a loop's body is entered only at its start."""
        points, after, again = self._points, self._target(), self._target()
        if isinstance(node, nodes.Foreach):
            entered = points.beyond(point, _turn(node.collection, "`{}` has an item"))
            points.connect(point, after.point, _turn(node.collection, "`{}` has no more items"))
        elif isinstance(node, nodes.Do):
            entered = point
            points.connect(self._outcomes(node.test, again.point)[1], after.point)
        else:
            entered, leaves = self._outcomes(node.test, point)
            points.connect(leaves, after.point)
        self._breaks.append(after)
        self._continues.append(again)
        points.connect(self._after(node.body, entered), again.point)
        self._breaks.pop()
        self._continues.pop()
        return after.point

    def _switch(self, node: nodes.Switch, point: int) -> int:
        points, after, cases = self._points, self._target(), self._learnt.cases(node)
        exhaustive = cases.exhaustive
        if not isinstance(exhaustive, bool):
            self.switches_assumed.append(
                (node.start, f"the cases of a switch cover every value ({exhaustive.reason})")
            )
            exhaustive = not self._doubting
        if not exhaustive:
            points.connect(point, after.point, _turn(node.value, "no case matches `{}`"))
        outer = self._announce([statement for section in node.sections for statement in section.statements])
        entries = {section: self._target() for section in node.sections}
        self._switches.append(
            (node, {label: entries[section] for section in node.sections for label in section.labels})
        )
        self._breaks.append(after)
        for section, (end, _) in entries.items():
            for label in section.labels:
                if label in cases.reachable:
                    tried = points.beyond(point, _turn(label, "the switch tries `{}`"))
                    points.connect(self._outcomes(label.guard, tried)[0], end)
            for statement in section.statements:
                end = self._after(statement, end)
            points.connect(end, after.point)  # Roslyn goes on as if the missing jump were a `break`.
            last = section.labels[-1]
            code = "CS8070" if section is node.sections[-1] else "CS0163"
            self._section_ends.append(
                (end, FlowError(last.start, code, " ".join(self._text[last.start : last.end].split())))
            )
        self._breaks.pop()
        self._switches.pop()
        self._labels = outer
        return after.point

    def _try(self, node: nodes.Try, point: int) -> int:
        points = self._points
        if node.finalizer:
            self._finally_ends.append(self._after(node.finalizer, point))
        ends = [self._after(node.body, point)]
        for catch in node.catches:
            caught = points.beyond(point, _turn(catch, "the try block throws, and this clause catches"))
            ends.append(self._after(catch.body, self._outcomes(catch.filter, caught)[0]))
        end = points.join(ends)
        return points.provided(end, self._finally_ends.pop()) if node.finalizer else end
