"""Looks for a run that shows an early read, by running the summaries on single values.

It knows constants, the objects that it has seen made, and which classes have begun to be initialised. Where
it cannot tell how a test comes out, it takes both ways, and goes on with what they agree on. A loop gets one
round. Nothing that it fails to find is taken as proved.
"""

from collections.abc import Collection, Hashable, Sequence
from contextlib import suppress

from daverify.analyses.fields import library
from daverify.analyses.fields.machine import (
    DEFAULT,
    EXISTS,
    TOUCHED,
    Object,
    State,
    Turn,
    Value,
    compared,
    merged,
)
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.routines import Summaries
from daverify.analyses.summaries.steps import DATA, SOME, Function, Operand, Step, Variable
from daverify.ir.classes import INITIALISER, Class
from daverify.ir.kinds import Constant
from daverify.ir.links import ANY, CONSTRUCTOR, ELEMENT, Callee, ClassName, Field
from daverify.ir.tree import Label

# For a whole replay, and for a call that cannot lead to a suspect.
MOST_STEPS, MOST_STEPS_ASIDE = 60_000, 400
_MOST_RECURSIONS = 2
# A read is shown only if so few of the tests on its way were guessed. A class's initialiser has no inputs, so
# most of its tests have but one outcome.
MOST_GUESSES = {"static": 1, "instance": 3}


class _SpentError(Exception):
    pass


class Replay:
    """`leading` are the functions that can lead to one of the `suspects`, or store a watched field.

    `elsewhere` are the watched fields that other code than their initialisation may store.
    """

    def __init__(
        self,
        summaries: Summaries,
        suspects: Collection[steps.Load],
        leading: Collection[Function],
        elsewhere: Collection[Field],
    ) -> None:
        self.summaries = summaries
        self.hierarchy = summaries.hierarchy
        self.suspects = suspects
        self.elsewhere = elsewhere
        self.watched: Object | str = ""
        self.found: dict[steps.Load, tuple[Turn, ...]] = {}
        self._leading = leading
        self._stack: list[Function] = []
        self._steps = 0
        self._limits = [MOST_STEPS]

    def run(self, root: Function, owner: Class, is_static: bool) -> dict[steps.Load, tuple[Turn, ...]]:
        self.watched = owner.key if is_static else Object(owner.key)
        state = State({(self.watched, EXISTS): DATA}, ())
        with suppress(_SpentError):
            _Frame(self, root).run(state, None if isinstance(self.watched, str) else self.watched, [])
        return self.found

    def is_far_fetched(self, state: State) -> bool:
        """That a loop has a first round is no guess worth counting."""
        guesses = [
            each for each in state.trail if not each.callee and not getattr(each.step, "enters_loop", False)
        ]
        return len(guesses) > MOST_GUESSES["static" if isinstance(self.watched, str) else "instance"]

    def spend(self) -> None:
        self._steps += 1
        if self._steps > self._limits[-1]:
            raise _SpentError

    def call(
        self, state: State, turn: Turn, this: Value | None, arguments: Sequence[Value]
    ) -> tuple[State | None, Value]:
        function, trail, share = turn.callee, state.trail, state.share
        assert function is not None
        if (
            function.is_iterator
            or self.is_far_fetched(state)
            or self._stack.count(function) >= _MOST_RECURSIONS
        ):
            return self.skip(state, [this, *arguments]), SOME
        is_aside = function not in self._leading and len(self._limits) == 1
        before, depth = state.copy() if is_aside else state, len(self._stack)
        self._limits += [min(self._steps + MOST_STEPS_ASIDE, MOST_STEPS)] * is_aside
        self._stack.append(function)
        state.trail += (turn,)
        try:
            after, result = _Frame(self, function).run(state, this, arguments)
        except _SpentError:
            if not is_aside:
                raise
            after, result = self.skip(before, [this, *arguments]), SOME
            if function.routine and function.routine.callee.name == INITIALISER:
                before.slots[function.owner, TOUCHED] = DATA
        finally:
            del self._stack[depth:], self._limits[len(self._limits) - is_aside :]
        if after:
            after.trail, after.share = trail, share
        return after, result

    def skip(self, state: State, values: Sequence[Value | None]) -> State:
        for each in (self.watched, *values):
            if each is self.watched or isinstance(each, Object):
                state.slots[each, TOUCHED] = DATA
        return state


class _Frame:
    def __init__(self, replay: Replay, function: Function) -> None:
        self._replay = replay
        self._hierarchy = replay.hierarchy
        self._function = function
        self._written: set[Variable] = set()
        self._waiting: dict[Label, State | None] = {}
        self._end = Label()

    def run(self, state: State, this: Value | None, arguments: Sequence[Value]) -> tuple[State | None, Value]:
        function = self._function
        given = [this or SOME, *arguments, *[SOME] * len(function.parameters)]
        for variable, value in zip([function.this, *function.parameters], given, strict=False):
            if variable:
                self._put(state, variable, value)
        after = merged(self._steps(function.steps, state), self._waiting.get(self._end))
        if after is None:
            return None, SOME
        result = SOME if function.is_deferred else self._get(after, function.result)
        for variable in self._written:
            after.slots.pop((self, variable), None)
        return after, result

    def _slot(self, variable: Variable) -> tuple[Hashable, Hashable]:
        return None if variable.is_captured else self, variable

    def _get(self, state: State, operand: Operand | None) -> Value:
        return (
            state.slots.get(self._slot(operand), SOME) if isinstance(operand, Variable) else operand or SOME
        )

    def _put(self, state: State, variable: Variable, value: Value) -> None:
        self._written.add(variable)
        state.slots[self._slot(variable)] = value

    # Control

    def _steps(self, sequence: Sequence[Step], state: State | None) -> State | None:
        for step in sequence:
            if isinstance(step, steps.Mark):
                state = merged(state, self._waiting.pop(step.label, None))
            elif state:
                self._replay.spend()
                state = self._step(step, state)
        return state

    def _go(self, label: Label, state: State) -> None:
        self._waiting[label] = merged(self._waiting.get(label), state)

    def _jump(self, jump: steps.Jump, state: State) -> State | None:
        test = self._get(state, jump.test) if jump.test else Constant(jump.when)
        if isinstance(test, Constant):
            if (test != DEFAULT and bool(test.value)) != jump.when:
                return state
            self._go(jump.exit or jump.label, state)
            return None
        turns = [] if jump.is_check else [Turn(self._function, jump, None, jump.when, state.share)]
        state.share /= 1 + len(turns)
        self._go(jump.label, state.copy(*turns))
        state.trail += tuple(each._replace(outcome=not jump.when) for each in turns)
        return state

    def _try(self, attempt: steps.Try, state: State) -> State | None:
        outer, self._waiting = self._waiting, {}
        entries = [state.copy(Turn(self._function, each[0])) for each in attempt.catches]
        after = self._steps(attempt.body, state)
        for handler, entry in zip(attempt.catches, entries, strict=True):
            entry.share = 0
            after = merged(after, self._steps(handler, entry))
        leaving, self._waiting = self._waiting, outer
        for label, way in leaving.items():
            if passed := self._steps(attempt.finalizer or (), way):
                self._go(label, passed)
        return self._steps(attempt.finalizer or (), after)

    def _step(self, step: Step, state: State) -> State | None:
        match step:
            case steps.Move():
                self._put(state, step.to, self._get(state, step.value))
            case steps.Jump():
                return self._jump(step, state)
            case steps.Compare():
                left, right = self._get(state, step.left), self._get(state, step.right)
                outcome = (
                    False
                    if step.operator == "has items" and _is_empty(state, left)
                    else compared(step, left, right)
                )
                self._put(state, step.to, DATA if outcome is None else Constant(int(outcome)))
            case steps.Load():
                return self._load(step, state)
            case steps.Store():
                self._store(step, state)
            case steps.Allocate():
                state.slots[(made := Object(step.key)), EXISTS] = DATA
                self._put(state, step.to, made)
            case steps.Enclose():
                self._put(state, step.to, step.function)
            case steps.Invoke():
                return self._invoke(step, state)
            case steps.Start() if step.is_sure:
                return self._start(step, step.key, state)
            case steps.Escape() | steps.Unread():
                self._replay.skip(state, [self._get(state, getattr(step, "value", None))])
            case steps.Try():
                return self._try(step, state)
            case steps.Suspend():  # The caller goes on from here.
                self._go(self._end, state)
                return None
            case steps.Throw():
                return None
        return state

    # Fields and classes

    def _holder(self, access: steps.Load | steps.Store, state: State) -> Value | str:
        return access.field.owner if access.field.is_static else self._get(state, access.receiver)

    def _load(self, load: steps.Load, state: State) -> State | None:
        replay, holder, field = self._replay, self._holder(load, state), load.field
        if holder == Constant(None):
            return None
        value = state.slots.get((holder, field))
        if value is None and (holder, EXISTS) in state.slots and field.owner in self._hierarchy.classes:
            is_watched = holder == replay.watched
            if (field in replay.elsewhere or not is_watched) and (holder, TOUCHED) in state.slots:
                value = SOME
            elif is_watched and load in replay.suspects:
                if not replay.is_far_fetched(state):
                    replay.found.setdefault(load, (*state.trail, Turn(self._function, load)))
            else:
                value = DEFAULT
        self._put(state, load.to, SOME if value is None or field == ELEMENT else value)
        return state

    def _store(self, store: steps.Store, state: State) -> None:
        holder = self._holder(store, state)
        if (holder, EXISTS) in state.slots:
            state.slots[holder, store.field] = self._get(state, store.value)
        elif store.field in self._replay.elsewhere:
            self._replay.skip(state, ())

    def _start(self, step: Step, key: str, state: State) -> State | None:
        """For an object, every class counts as initialised long ago."""
        replay = self._replay
        if (
            (key, EXISTS) in state.slots
            or isinstance(replay.watched, Object)
            or not self._hierarchy.has_initialiser(key)
        ):
            return state
        state.slots[key, EXISTS] = DATA
        return replay.call(state, Turn(self._function, step, replay.summaries.initialiser(key)), None, ())[0]

    # Calls

    def _invoke(self, step: steps.Invoke, state: State) -> State | None:
        replay, callee = self._replay, step.target.callee
        receiver = self._get(state, step.receiver) if step.receiver else None
        arguments = [self._get(state, each) for each in step.arguments]
        self._put(state, step.to, SOME)
        if step.how != "sure" or callee.signature is None:
            return replay.skip(state, [receiver, *arguments])
        if receiver == Constant(None) and not step.target.is_extension:
            return None
        has_objects = any(isinstance(each, Object | Function) for each in (receiver, *arguments))
        if isinstance(replay.watched, Object) and not has_objects:
            return state
        if isinstance(receiver, Function) and step.target.is_functional:
            function: Function | None = receiver
        else:
            callees = self._callees(step, receiver)
            if len(callees) == 1 and callees[0].owner not in self._hierarchy.classes:
                return self._in_library(step, state, receiver, arguments)
            routine = self._hierarchy.routine(callees[0]) if len(callees) == 1 else None
            function = replay.summaries.of(routine) if routine and routine.parts is not None else None
        if function is None:
            return replay.skip(state, [receiver, *arguments])
        after, result = replay.call(state, Turn(self._function, step, function), receiver, arguments)
        if after:
            self._put(after, step.to, result)
        return after

    def _callees(self, step: steps.Invoke, receiver: Value | None) -> Sequence[Callee]:
        """Without a known receiver, only a method that nothing overrides is followed."""
        callee = step.target.callee
        if step.target.is_virtual and isinstance(receiver, Object):
            return self._hierarchy.dispatch(receiver.key, callee)
        is_own = callee.owner in self._hierarchy.classes
        others = self._hierarchy.implementations(ANY, callee) if step.target.is_virtual and is_own else ()
        return list(dict.fromkeys([callee, *others]))

    def _in_library(
        self, step: steps.Invoke, state: State, receiver: Value | None, arguments: Sequence[Value]
    ) -> State | None:
        callee, is_empty = step.target.callee, _is_empty(state, receiver)
        if library.is_quiet(callee):
            self._put(state, step.to, arguments[0] if arguments and step.target.passes_on else SOME)
            return state
        if library.loads_class(callee):
            name = arguments[0].value if isinstance(arguments[0], Constant) else None
            starts = isinstance(name, str) and arguments[1:2] in ([], [Constant(1)])
            return self._start(step, str(name).replace("$", "."), state) if starts else state
        text = receiver.value if isinstance(receiver, Constant) and receiver != DEFAULT else None
        if isinstance(text, str) and (answer := library.answer_of_text(callee, text)) is not None:
            self._put(state, step.to, Constant(answer))
            return state
        if is_empty and (answer := library.answer_if_empty(callee)) is not None:
            self._put(state, step.to, Constant(answer))
            return state
        is_bare = callee.name == CONSTRUCTOR and all(isinstance(each, Constant) for each in arguments)
        if is_bare or (is_empty and library.only_reads(callee)):
            return state
        after: State | None = state
        for function in arguments if library.runs_at_once(callee) else ():
            if isinstance(function, Function) and after:
                ran = self._replay.call(after.copy(), Turn(self._function, step, function), None, ())[0]
                after = merged(after, ran and State(ran.slots, ran.trail, 0))
        if after and any(isinstance(each, Object | Function | ClassName) for each in (receiver, *arguments)):
            self._replay.skip(after, [receiver, *arguments])
        return after


def _is_empty(state: State, value: Value | None) -> bool:
    """A collection of the library's, to which nothing has happened since it was made."""
    return (
        isinstance(value, Object) and library.is_container(value.key) and (value, TOUCHED) not in state.slots
    )
