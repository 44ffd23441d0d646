"""Which statements can be reached and can complete normally (JLS 14.22).

Unlike definite assignment it sees no constant in an `if`, and only a whole condition in a loop.
"""

from collections.abc import Sequence

from daverify.frontends.java.flow.jumps import Jumps, labels_of
from daverify.frontends.java.learnt import Learnt
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import Doubt
from daverify.ir.flow_errors import FlowError, FlowFindings, Path, Turn

# A path that arrives here, or None.
_State = Path | None
# After an unreachable statement javac goes on as if alive, but blames nothing on that.
_RECOVERING = Path()


def _either(*states: _State) -> _State:
    arriving = [state for state in states if state]
    return next((state for state in arriving if state is not _RECOVERING), arriving[0] if arriving else None)


def _turn(state: _State, node: n.Syntax, wording: str) -> Path:
    """The rules take a branch to be reachable even where its statement is not."""
    return Path(state, Turn(node.start, node.end, wording))


class Reachability:
    def __init__(self, learnt: Learnt, findings: FlowFindings) -> None:
        self._learnt = learnt
        self._errors, self._assumptions = findings
        self._jumps = Jumps[Path]()

    def within(self, node: n.Syntax | None) -> None:
        """Finds the bodies in a declaration or an expression."""
        pending = [node] if node else []
        while pending:
            match node := pending.pop():
                case n.Method(body=n.Block() as body):
                    end = self.end_of(body)
                    returns = node.result and getattr(node.result, "name", None) != "void"
                    if returns and end and end is not _RECOVERING:
                        self._errors.append(FlowError(body.end - 1, "missing.ret.stmt", "", end))
                case n.Initialiser(body=n.Block() as body):
                    if not self.end_of(body):
                        self._errors.append(
                            FlowError(node.start, "initializer.must.be.able.to.complete.normally")
                        )
                case n.Lambda(body=n.Block() as body):
                    self.end_of(body)
                case n.SwitchExpression():
                    outer, self._jumps = self._jumps, Jumps()
                    self._cases(node, Path())
                    self._jumps = outer
                case _:
                    pending += n.children(node)

    def end_of(self, body: n.Block) -> _State:
        outer, self._jumps = self._jumps, Jumps()
        end = self._after(body, Path())
        self._jumps = outer
        return end

    def _sequence(self, statements: Sequence[n.Statement], state: _State) -> _State:
        for statement in statements:
            state = self._after(statement, state)
        return state

    def _after(self, node: n.Statement, state: _State, labels: Sequence[str] = ()) -> _State:
        if state is None:
            self._errors.append(FlowError(_blamed(node), "unreachable.stmt"))
            if isinstance(node, n.Empty):
                return None
            state = _RECOVERING
        match node:
            case n.Block():
                return self._sequence(node.statements, state)
            case n.If():
                self.within(node.test)
                taken = state if state is _RECOVERING else _turn(state, node.test, "`{}` is true")
                then, skipped = self._after(node.then, taken), _turn(state, node.test, "`{}` is false")
                return _either(self._after(node.otherwise, skipped) if node.otherwise else skipped, then)
            case n.While() | n.For() | n.ForEach() | n.Do():
                return self._loop(node, state, labels)
            case n.Labelled():
                mark = self._jumps.mark()
                end = self._after(node.body, state, labels_of(node, labels))
                return _either(end, *self._jumps.breaks(mark, node.label))
            case n.Switch():
                return self._switch(node, state)
            case n.Try():
                return self._try(node, state)
            case n.Synchronized():
                self.within(node.lock)
                return self._after(node.body, state)
            case n.Break() | n.Continue():
                self._jumps.add(node, _turn(state, node, "`{}` is taken"))
                return None
        self.within(node)
        return None if isinstance(node, n.Return | n.Throw | n.Yield) else state

    def _loop(self, node: n.While | n.For | n.ForEach | n.Do, state: Path, labels: Sequence[str]) -> _State:
        mark = self._jumps.mark()
        if isinstance(node, n.ForEach):
            self.within(node.collection)
            entered = state if state is _RECOVERING else _turn(state, node.collection, "`{}` has an item")
            self._after(node.body, entered)
            leaves: _State = _turn(state, node.collection, "`{}` has no more items")
        elif isinstance(node, n.Do):
            tested = _either(self._after(node.body, state), *self._jumps.continues(mark, labels))
            leaves = None if self._truth(node.test) else tested
            if leaves and leaves is not _RECOVERING:
                leaves = _turn(leaves, node.test, "`{}` is false")
        else:
            for part in (*node.initialisers, *node.updates) if isinstance(node, n.For) else ():
                self.within(part)
            truth = self._truth(node.test) if node.test else True
            entered = _turn(state, node.test, "`{}` is true") if node.test else Path(state)
            self._after(node.body, None if truth is False else entered)
            leaves = _turn(state, node.test, "`{}` is false") if node.test and not truth else None
        self._jumps.continues(mark, labels)
        return _either(leaves, *self._jumps.breaks(mark))

    def _truth(self, test: n.Expression) -> bool | None:
        self.within(test)
        if isinstance(truth := self._learnt.truth(test), Doubt):
            self._assumptions.append((test.start, f"a loop's condition is no constant ({truth.reason})"))
            return None
        return truth

    def _cases(self, node: n.Switch | n.SwitchExpression, state: Path) -> list[_State]:
        """The ways out of the end of a rule or of the last case."""
        self.within(node.selector)
        ends: list[_State] = []
        for case in node.cases:
            self.within(case.guard)
            entered = Path(state, Turn(case.start, case.head_end, "the switch tries `{}`"))
            end = self._sequence(case.statements, entered)
            if case.rule or case is node.cases[-1]:
                ends.append(Path(end) if case.rule and end else end)
        return ends if node.cases else [state]

    def _switch(self, node: n.Switch, state: Path) -> _State:
        mark = self._jumps.mark()
        end = _either(*self._cases(node, state), *self._jumps.breaks(mark))
        if end and end is not _RECOVERING:
            return end
        if isinstance(exhaustive := self._learnt.is_exhaustive(node), Doubt):
            self._assumptions.append((node.start, f"a switch need not match ({exhaustive.reason})"))
        return end if exhaustive is True else _turn(state, node.selector, "no case matches `{}`")

    def _try(self, node: n.Try, state: Path) -> _State:
        mark = self._jumps.mark()
        for resource in node.resources:
            self.within(resource)
        ends = [self._after(node.body, state)]
        for catch in node.catches:
            ends.append(
                self._after(catch.body, _turn(state, catch, "the try block throws, and this clause catches"))
            )
        if node.finalizer:
            passing = self._jumps.take(mark)
            if not self._after(node.finalizer, Path(state)):
                return None
            self._jumps.restore(passing)
        return _either(*ends)


def can_complete(block: n.Block, learnt: Learnt) -> bool:
    return bool(Reachability(learnt, FlowFindings([], [])).end_of(block))


def _blamed(node: n.Statement) -> int:
    """javac points at the name in a declaration."""
    return node.declarators[0].start if isinstance(node, n.LocalVariables) else node.start
