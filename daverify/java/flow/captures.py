"""A lambda, an inner class and a guard may use only the locals that are effectively final (JLS 4.12.4)."""

from collections.abc import Iterator, Sequence

from daverify.core.flow_errors import FlowError, FlowFindings
from daverify.java.flow.jumps import Jumps, labels_of
from daverify.java.learnt import Learnt
from daverify.java.syntax import nodes as n

# The locals that are not definitely unassigned. In dead code it holds _DEAD, and starts again from nothing.
_State = frozenset[n.Syntax]
_DEAD = n.Syntax(0, 0)
_UNREACHED: _State = frozenset({_DEAD})


def report_captures(member: n.Syntax, learnt: Learnt, findings: FlowFindings) -> None:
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
            if local in stores.repeated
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


class _Stores:
    """Finds the locals that are assigned where they are not definitely unassigned (JLS 16)."""

    def __init__(self, learnt: Learnt, watched: set[n.Syntax]) -> None:
        self._learnt = learnt
        self._watched = watched
        self._jumps = Jumps[_State]()
        # What a handler has to reckon with: all that was assigned since its `try` began.
        self._attempted: set[n.Syntax] = set()
        self._boundary = 0
        self._blank: set[n.Syntax] = set()
        self.repeated: set[n.Syntax] = set()

    def after(self, node: n.Syntax | None, state: _State, labels: Sequence[str] = ()) -> _State:
        match node:
            case None:
                return state
            case n.LocalVariables():
                for declarator in node.declarators:
                    state = self.after(declarator.value, state - {declarator})
                    if declarator.value is None:
                        self._blank.add(declarator)
                return state
            case n.Assignment():
                state = self.after(node.value, self.after(node.target, state))
                return self._store(node.target, state, node.operator != "=")
            case n.Increment():
                return self._store(node.operand, self.after(node.operand, state), True)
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
                outer = self._jumps, self._attempted, self._boundary
                self._jumps, self._attempted, self._boundary = Jumps(), set(), node.start
                self._children(node, frozenset())
                self._jumps, self._attempted, self._boundary = outer
                return state
        state = self._children(node, state)
        if isinstance(node, n.Break | n.Continue | n.Yield):
            self._jumps.add(node, state)
        return _UNREACHED if isinstance(node, n.Break | n.Continue | n.Yield | n.Return | n.Throw) else state

    def _children(self, node: n.Syntax, state: _State) -> _State:
        for child in n.children(node):
            state = self.after(child, state)
        return state

    def _store(self, target: n.Expression, state: _State, reads: bool) -> _State:
        while isinstance(target, n.Parenthesised):
            target = target.inner
        local = self._learnt.local(target) if isinstance(target, n.Name) else None
        if local not in self._watched:
            return state
        if reads or local in state or local not in self._blank or local.start < self._boundary:
            self.repeated.add(local)
        if _DEAD not in state:
            self._attempted.add(local)
        return state | {local}

    def _outcomes(self, node: n.Expression | None, state: _State) -> tuple[_State, _State]:
        """The states when it is true and when it is false."""
        match node:
            case None:
                return state, _UNREACHED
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
        return _UNREACHED if truth is False else state, _UNREACHED if truth is True else state

    def _loop(self, node: n.While | n.Do | n.For | n.ForEach, state: _State, labels: Sequence[str]) -> _State:
        for part in node.initialisers if isinstance(node, n.For) else ():
            state = self.after(part, state)
        mark = self._jumps.mark()
        if isinstance(node, n.ForEach):
            entered = leaves = state = self.after(node.collection, state)
        else:
            entered, leaves = (state, state) if isinstance(node, n.Do) else self._outcomes(node.test, state)
        again = _join(self.after(node.body, entered), *self._jumps.continues(mark, labels))
        if isinstance(node, n.Do):
            again, leaves = self._outcomes(node.test, again)
        for part in node.updates if isinstance(node, n.For) else ():
            again = self.after(part, again)
        # The next round would meet the store that this one made.
        self.repeated.update(local for local in again - state if local.start < node.body.start)
        return _join(leaves, *self._jumps.breaks(mark))

    def _switch(self, node: n.Switch | n.SwitchExpression, state: _State) -> _State:
        selected, mark = self.after(node.selector, state), self._jumps.mark()
        state, ends = _UNREACHED, []
        for case in node.cases:
            state = self._outcomes(case.guard, _join(state, selected))[0]
            for statement in case.statements:
                state = self.after(statement, state)
            if case.rule:
                ends.append(state)
                state = _UNREACHED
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
        caught = state | self._attempted | (end - _UNREACHED)
        end = _join(end, *[self.after(catch.body, caught) for catch in node.catches])
        if node.finalizer:
            passing = self._jumps.take(mark)
            finished = self.after(node.finalizer, caught | self._attempted)
            self._jumps.restore(
                [(jump, carried | finished) for jump, carried in passing if _DEAD not in finished]
            )
            end = finished if _DEAD in finished else end | finished
        outer |= self._attempted
        self._attempted = outer
        return end
