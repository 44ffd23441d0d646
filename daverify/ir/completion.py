"""Java's rules for which statements can be reached and can complete normally (JLS 14.22).

Unlike definite assignment they see no constant in an `if`, and only a whole condition in a loop. They do not
look into an expression, so a lambda and a switch expression are asked about by themselves.
"""

from collections.abc import Sequence

from daverify.ir import operations as op
from daverify.ir.binder import Conditions
from daverify.ir.doubt import Doubt
from daverify.ir.flow_errors import Path, Turn
from daverify.ir.tree import Label

# A path that arrives here, or None.
_State = Path | None
# After an unreachable statement javac goes on as if alive, but blames nothing on that.
RECOVERING = Path()


def _either(*states: _State) -> _State:
    arriving = [state for state in states if state]
    return next((state for state in arriving if state is not RECOVERING), arriving[0] if arriving else None)


def _turn(state: _State, at: op.Span, wording: str) -> Path:
    """The rules take a branch to be reachable even where its statement is not."""
    return Path(state, Turn(at.start, at.end, wording))


class Completion:
    """Collects the statements that are `unreachable`, and what was `assumed` for a look-up with no answer."""

    def __init__(self, conditions: Conditions) -> None:
        self._conditions = conditions
        # The jumps that have not arrived yet.
        self._jumps: dict[Label, list[Path]] = {}
        self.unreachable: list[op.Operation] = []
        self.assumed: list[tuple[int, str]] = []

    def end_of(self, statements: Sequence[op.Operation]) -> _State:
        return self._sequence(statements, Path())

    def _sequence(self, statements: Sequence[op.Operation], state: _State) -> _State:
        for statement in statements:
            state = self._after(statement, state)
        return state

    def _arrivals(self, label: Label) -> list[Path]:
        return self._jumps.pop(label, [])

    def _after(self, statement: op.Operation, state: _State) -> _State:
        if state is None:
            self.unreachable.append(statement)
            if type(statement) is op.Empty:
                return None
            state = RECOVERING
        match statement:
            case op.Return() | op.Throw() | op.Yield():
                return None
            case op.Jump():
                self._jumps.setdefault(statement.label, []).append(
                    _turn(state, statement.at, "`{}` is taken")
                )
                return None
            case op.Block():
                return self._sequence(statement.statements, state)
            case op.If():
                test, otherwise = statement.test.at, statement.otherwise
                taken = state if state is RECOVERING else _turn(state, test, "`{}` is true")
                then, skipped = self._after(statement.then, taken), _turn(state, test, "`{}` is false")
                return _either(self._after(otherwise, skipped) if otherwise else skipped, then)
            case op.Loop():
                return _either(self._loop(statement, state), *self._arrivals(statement.leave))
            case op.Foreach():
                at = statement.collection.at
                self._after(
                    statement.body, state if state is RECOVERING else _turn(state, at, "`{}` has an item")
                )
                return _turn(state, at, "`{}` has no more items")
            case op.Breakable():
                return _either(self._after(statement.body, state), *self._arrivals(statement.label))
            case op.Switch():
                return self._switch(statement, state)
            case op.Try():
                return self._try(statement, state)
        return state

    def _loop(self, loop: op.Loop, state: Path) -> _State:
        """Where its condition ends it."""
        test = loop.test
        truth = self._truth(test) if test else True
        if loop.test_first:
            entered = _turn(state, test.at, "`{}` is true") if test else Path(state)
            self._after(loop.body, None if truth is False else entered)
            tested: _State = state
        else:
            tested = _either(self._after(loop.body, state), *self._arrivals(loop.again))
        if truth or test is None or tested is None:
            return None
        return (
            tested
            if tested is RECOVERING and not loop.test_first
            else _turn(tested, test.at, "`{}` is false")
        )

    def _truth(self, test: op.Convert) -> bool | None:
        if isinstance(truth := self._conditions.truth(test), Doubt):
            self.assumed.append((test.at.start, f"a loop's condition is no constant ({truth.reason})"))
            return None
        return truth

    def after_cases(self, switch: op.Switch, state: Path) -> _State:
        """Where the code of a case leaves the switch."""
        ends: list[_State] = [] if switch.sections else [state]
        for section in switch.sections:
            end = self._sequence(
                section.statements, _turn(state, section.cases[-1].head, "the switch tries `{}`")
            )
            if not section.falls_through:
                ends.append(end and Path(end))
            elif section is switch.sections[-1]:
                ends.append(end)
        return _either(*ends, *self._arrivals(switch.leave))

    def _switch(self, switch: op.Switch, state: Path) -> _State:
        end = self.after_cases(switch, state)
        if end and end is not RECOVERING:
            return end
        if isinstance(exhaustive := self._conditions.cases(switch).exhaustive, Doubt):
            self.assumed.append((switch.at.start, f"a switch need not match ({exhaustive.reason})"))
        return end if exhaustive is True else _turn(state, switch.value.at, "no case matches `{}`")

    def _try(self, attempt: op.Try, state: Path) -> _State:
        outer, self._jumps = self._jumps, {}
        ends = [self._after(attempt.body, state)]
        for catch in attempt.catches:
            caught = _turn(state, catch.at, "the try block throws, and this clause catches")
            ends.append(self._after(catch.body, caught))
        passing, self._jumps = self._jumps, outer
        if attempt.finalizer and not self._after(attempt.finalizer, Path(state)):
            return None
        for label, paths in passing.items():
            self._jumps.setdefault(label, []).extend(paths)
        return _either(*ends)


class Completes(Completion):
    """Only says whether code can complete. It remembers, since the statements around are asked next."""

    def __init__(self, conditions: Conditions) -> None:
        super().__init__(conditions)
        # Whether a statement can complete, and the labels that it can jump to.
        self._known: dict[op.Operation, tuple[bool, list[Label]]] = {}

    def __call__(self, statements: Sequence[op.Operation]) -> bool:
        self._jumps = {}
        # An unreachable statement is an error that does not spread, so the last one alone decides.
        return self.end_of(statements[-1:]) is not None

    def leaves(self, switch: op.Switch) -> bool:
        self._jumps = {}
        return self.after_cases(switch, Path()) is not None

    def _after(self, statement: op.Operation, state: _State) -> _State:
        if not isinstance(statement, op.If | op.Switch | op.Try):
            return super()._after(statement, state)
        if statement not in self._known:
            outer, self._jumps = self._jumps, {}
            self._known[statement] = super()._after(statement, Path()) is not None, list(self._jumps)
            self._jumps = outer
        completes, labels = self._known[statement]
        self._jumps |= {label: [Path()] for label in labels}
        return Path() if completes else None
