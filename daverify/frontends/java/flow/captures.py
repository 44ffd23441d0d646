"""A lambda, an inner class and a guard may use only the locals that are effectively final (JLS 4.12.4)."""

from collections.abc import Iterator, Sequence

from daverify.frontends.java.flow.jumps import Jumps, labels_of
from daverify.frontends.java.flow.reachability import can_complete
from daverify.frontends.java.learnt import Learnt
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.flow_errors import FlowError, FlowFindings

# The locals that are not definitely unassigned. In dead code it holds _DEAD, and starts again from nothing.
_State = frozenset[n.Syntax]
_Loop = n.While | n.Do | n.For | n.ForEach
_DEAD = n.Syntax(0, 0)
_UNREACHED: _State = frozenset({_DEAD})


def report_captures(unit: n.CompilationUnit, learnt: Learnt, findings: FlowFindings) -> None:
    pending = list(unit.members)
    while pending:
        if isinstance(member := pending.pop(), n.ClassDeclaration):
            pending += member.body.members
        elif isinstance(member, n.EnumConstant) and member.body:
            pending += member.body.members
            for argument in member.arguments:
                _report(argument, learnt, findings)
        else:
            _report(member, learnt, findings)


def _report(member: n.Syntax, learnt: Learnt, findings: FlowFindings) -> None:
    uses = [
        (name, local)
        for name, boundary in _names(member)
        if (local := learnt.local(name)) and local.start < boundary
    ]
    if uses:
        stores = _Stores(learnt, {local for _, local in uses})
        stores.after(member, frozenset())
        findings.errors.extend(
            FlowError(name.start, "cant.ref.non.effectively.final.var", name.name)
            for name, local in uses
            if local in stores.repeated or name in stores.targets
        )


def _names(member: n.Syntax) -> Iterator[tuple[n.Name, int]]:
    """Each name inside a lambda, a class or a guard, with the start of the innermost of these."""
    pending = [(member, 0)]
    while pending:
        node, boundary = pending.pop()
        if isinstance(node, n.Name) and boundary:
            yield node, boundary
        elif isinstance(node, n.Lambda | n.ClassBody):
            boundary = node.start
        guard = node.guard if isinstance(node, n.SwitchCase) else None
        pending += [(child, child.start if child is guard else boundary) for child in n.children(node)]


def _join(*states: _State) -> _State:
    joined = frozenset[n.Syntax]().union(*states)
    return joined | _UNREACHED if all(_DEAD in state for state in states) else joined - _UNREACHED


def _dead(state: _State, start: int) -> _State:
    """The locals that are declared from `start` on count as unassigned."""
    return _UNREACHED.union(local for local in state if local.start < start)


class _Stores:
    """Finds the locals that are assigned where they are not definitely unassigned (JLS 16).

    Like javac, and unlike the JLS, it lets a store in dead code pass even if the local has an initialiser.
    """

    def __init__(self, learnt: Learnt, watched: set[n.Syntax]) -> None:
        self._learnt = learnt
        self._watched = watched
        self._jumps = Jumps[_State]()
        # What a handler has to reckon with: all that was assigned since its `try` began.
        self._attempted: set[n.Syntax] = set()
        # A jump makes code dead for the locals of its lambda, and a constant for those of its method.
        self._routine_start = self._member_start = 0
        self._repeated_rounds: set[tuple[_Loop, n.Syntax]] = set()
        self.targets: set[n.Name] = set()
        self.repeated: set[n.Syntax] = set()

    def after(self, node: n.Syntax | None, state: _State, labels: Sequence[str] = ()) -> _State:
        match node:
            case None:
                return state
            case n.LocalVariables():
                for declarator in node.declarators:
                    state = self.after(declarator.value, state - {declarator})
                    if declarator.value:
                        state = self._given(declarator, state)
                return state
            case n.Parameter():
                return self._given(node.declarator, state)
            case n.TypePattern():
                return self._given(node, state)
            case n.Assignment():
                state = self.after(node.value, self.after(node.target, state))
                return self._store(node.target, state)
            case n.Increment():
                return self._store(node.operand, self.after(node.operand, state))
            case n.Binary(operator="&&" | "||"):
                return _join(*self._outcomes(node, state))
            case n.Conditional():
                true, false = self._outcomes(node.test, state)
                return _join(self.after(node.when_true, true), self.after(node.when_false, false))
            case n.If():
                true, false = self._outcomes(node.test, state)
                return _join(self.after(node.then, true), self.after(node.otherwise, false))
            case n.Assert():
                true, false = self._outcomes(node.test, state)
                self.after(node.detail, false)
                return _join(state, true)
            case n.While() | n.Do() | n.For() | n.ForEach():
                return self._loop(node, state, labels)
            case n.Labelled():
                mark = self._jumps.mark()
                end = self.after(node.body, state, labels_of(node, labels))
                return _join(end, *self._jumps.breaks(mark, node.label))
            case n.Switch() | n.SwitchExpression():
                return self._switch(node, state)
            case n.Try():
                return self._try(node, state)
            case n.Lambda() | n.Method() | n.Initialiser() | n.Field():
                self._body(node, state)
                return state
        state = self._children(node, state)
        if isinstance(node, n.Break | n.Continue | n.Yield):
            self._jumps.add(node, state)
        return (
            _dead(state, self._routine_start)
            if isinstance(node, n.Break | n.Continue | n.Yield | n.Return | n.Throw)
            else state
        )

    def _body(self, node: n.Syntax, state: _State) -> None:
        """Nothing flows back from it."""
        outer = self._jumps, self._attempted, self._routine_start, self._member_start
        self._jumps, self._attempted, self._routine_start = Jumps(), set(), node.start
        if isinstance(node, n.Method):
            self._member_start = node.start
        elif isinstance(node, n.Lambda):  # It may run at any later time.
            state = state.union(local for local in self._watched if local.start < node.start)
        self._children(node, state)
        self._jumps, self._attempted, self._routine_start, self._member_start = outer

    def _given(self, local: n.Syntax, state: _State) -> _State:
        return state | {local} if local in self._watched else state

    def _children(self, node: n.Syntax, state: _State) -> _State:
        for child in n.children(node):
            state = self.after(child, state)
        return state

    def _store(self, target: n.Expression, state: _State) -> _State:
        while isinstance(target, n.Parenthesised):
            target = target.inner
        if not isinstance(target, n.Name) or (local := self._learnt.local(target)) not in self._watched:
            return state
        self.targets.add(target)
        if local.start < self._member_start:
            return state
        if local in state:
            self.repeated.add(local)
        if _DEAD not in state:
            self._attempted.add(local)
        return state | {local}

    def _outcomes(self, node: n.Expression | None, state: _State) -> tuple[_State, _State]:
        """The states when it is true and when it is false."""
        match node:
            case None:
                return state, _dead(state, self._member_start)
            case n.Parenthesised():
                return self._outcomes(node.inner, state)
            case n.Unary(operator="!"):
                return self._outcomes(node.operand, state)[::-1]
            case n.Binary(operator="&&"):
                true, false = self._outcomes(node.left, state)
                true, later = self._outcomes(node.right, true)
                return true, _join(false, later)
            case n.Binary(operator="||"):
                true, false = self._outcomes(node.left, state)
                later, false = self._outcomes(node.right, false)
                return _join(true, later), false
            case n.Conditional():
                true, false = self._outcomes(node.test, state)
                one, two = self._outcomes(node.when_true, true), self._outcomes(node.when_false, false)
                return _join(one[0], two[0]), _join(one[1], two[1])
        truth, state = self._learnt.truth(node), self.after(node, state)
        return _dead(state, self._member_start) if truth is False else state, _dead(
            state, self._member_start
        ) if truth is True else state

    def _loop(self, node: _Loop, state: _State, labels: Sequence[str]) -> _State:
        for part in node.initialisers if isinstance(node, n.For) else ():
            state = self.after(part, state)
        if isinstance(node, n.ForEach):
            state = self.after(node.variable, self.after(node.collection, state))
        mark = self._jumps.mark()
        leaves, again = self._round(node, state, labels)
        # A second round meets the stores of the first. Once for each loop and local keeps nested loops cheap.
        stored = {
            (node, local) for local in again - state - self.repeated if 0 < local.start < node.body.start
        }
        if not stored <= self._repeated_rounds:
            self._repeated_rounds |= stored
            self._round(node, state | (again - _UNREACHED), labels)
        return _join(leaves, *self._jumps.breaks(mark))

    def _round(self, node: _Loop, state: _State, labels: Sequence[str]) -> tuple[_State, _State]:
        """The states where the condition ends the loop, and where it goes round again."""
        mark = self._jumps.mark()
        entered, leaves = (
            self._outcomes(node.test, state) if isinstance(node, n.While | n.For) else (state, state)
        )
        again = _join(self.after(node.body, entered), *self._jumps.continues(mark, labels))
        if isinstance(node, n.Do):
            again, leaves = self._outcomes(node.test, again)
        for part in node.updates if isinstance(node, n.For) else ():
            again = self.after(part, again)
        return leaves, again

    def _switch(self, node: n.Switch | n.SwitchExpression, state: _State) -> _State:
        selected, mark = self.after(node.selector, state), self._jumps.mark()
        state, ends = _UNREACHED, []
        for case in node.cases:
            state = _join(state, selected)
            for label in case.labels:
                state = self.after(label, state)
            state = self._outcomes(case.guard, state)[0]
            for statement in case.statements:
                state = self.after(statement, state)
            if case.rule:
                ends.append(state)
                state = _dead(state, self._routine_start)
        if isinstance(node, n.SwitchExpression):
            return _join(state, *ends, *self._jumps.yields(mark))
        return _join(
            state,
            *ends,
            *self._jumps.breaks(mark),
            *[selected] * (self._learnt.is_exhaustive(node) is not True),
        )

    def _try(self, node: n.Try, state: _State) -> _State:
        outer, self._attempted, mark = self._attempted, set(), self._jumps.mark()
        end = state
        for part in (*node.resources, node.body):
            end = self.after(part, end)
        self._attempted |= end - _UNREACHED
        caught = state | self._attempted
        end = _join(end, *[self.after(catch, caught) for catch in node.catches])
        if node.finalizer:
            passing = self._jumps.take(mark)
            finished = self.after(node.finalizer, caught | self._attempted)
            if can_complete(node.finalizer, self._learnt):
                self._jumps.restore([(jump, carried | finished) for jump, carried in passing])
                end |= finished
            else:
                end = finished
        outer |= self._attempted | (end - _UNREACHED)
        self._attempted = outer
        return end
