"""All that an initialisation may run: the least solution of where each value can flow.

An *activation* is a function with the sets of values that it is called with. A *cell* holds all that is ever
put into a field, a captured variable or a result. An activation is evaluated again whenever a cell that it
has read grows. That ends, since there are finitely many values, and a function has only so many activations.

Time plays no part here, which is why code that a library gets counts as run when it is handed over. No field
is less assigned at any later time.
"""

from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from daverify.analyses.fields.values import DATA_BIT, KNOWN, SOME_BIT, Instance, Value, Values
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.routines import Summaries
from daverify.analyses.summaries.steps import Function, Some, Step, Variable
from daverify.ir.classes import Place, Routine
from daverify.ir.links import ANY, Field, Target
from daverify.ir.record import record

# Further calls of a function share one activation.
MOST_CONTEXTS = 6
# Deeper calls wait in the queue.
_DEEPEST = 100
# The class or the function whose objects have to exist for a call to happen.
Premise = str | Function | None


@dataclass(slots=True, eq=False)
class Effect:
    """Of a step that calls, or that reaches a watched field.

    If it `is_sure`, one of the `callees` runs to its end, or the field is that of the watched object.
    A `loss` says why any field may be read here.
    """

    callees: "dict[Activation, Premise]" = field(default_factory=dict)
    is_access: bool = False
    is_sure: bool = True
    loss: str = ""


@record
class Activation:
    """`arguments` start with the receiver. They are in cells if the activation is shared.

    `distance` is 0 if a way of certain calls leads to it. It grows with each call from the first guess on.
    """

    function: Function
    arguments: Sequence[int] | None
    distance: int
    effects: dict[Step, Effect] = field(default_factory=dict)
    decided: dict[steps.Jump, bool] = field(default_factory=dict)
    creates: list[str | Function] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)


class Flow(ABC):
    """`unread` says which sources could not be read. `subject` is the watched object, if there is one."""

    subject = 0

    def __init__(self, summaries: Summaries, unread: str) -> None:
        self.summaries = summaries
        self.hierarchy = summaries.hierarchy
        self.unread = unread
        self.values = Values()
        self.size = 0
        self._activations: dict[tuple[Function, Sequence[int] | None], Activation] = {}
        self._contexts = Counter[Function]()
        self._cells: dict[Hashable, int] = {}
        self._readers: dict[Hashable, dict[Activation, None]] = defaultdict(dict)
        self._queue: dict[Activation, None] = {}
        self._stack: list[Activation] = []
        self._hubs: dict[Hashable, Function] = {}

    @abstractmethod
    def evaluate(self, activation: Activation) -> None: ...

    # What is watched

    @abstractmethod
    def matters(self, mask: int) -> bool:
        """Whether code that gets these values can reach a watched field."""

    def enters(self, step: steps.Invoke, receiver: int, arguments: int) -> bool:
        return True

    @abstractmethod
    def refusal(self, step: Step, routine: Routine | None, receiver: int, distance: int) -> str:
        """Why a call of this routine, or else of a lambda, is not followed. Empty if it is."""

    @abstractmethod
    def watches(self, field: Field, receiver: int) -> bool: ...

    def links(self, holder: int, held: int) -> None:  # noqa: B027 (only an object can be watched so)
        """From now on the one leads to the other."""

    def captures(self, variable: Variable, held: int) -> None:  # noqa: B027
        """The same for a variable that a function or a class has captured."""

    def holds(self, holder: int, captured: Sequence[Variable]) -> None:  # noqa: B027
        """The same for an object that has captured these."""

    # Cells

    def read(self, cell: Hashable) -> int:
        self._readers[cell][self._stack[-1]] = None
        return self._cells.get(cell, 0)

    def write(self, cell: Hashable, mask: int) -> None:
        old = self._cells.get(cell, 0)
        if mask & ~old:
            self._cells[cell] = old | mask
            self._queue |= self._readers.pop(cell, {})

    def load(self, bit: int, holder: Value, field: Field) -> int:
        """A constant in it decides nothing, since the field may be read before the store."""
        if not isinstance(holder, Instance):
            return SOME_BIT
        held = (self.read((self.values.aged(bit, False), field)) | self.read((None, field))) & ~KNOWN
        if holder.is_old:
            return self.values.aged(held) | (DATA_BIT if field.is_final else SOME_BIT)
        return held | (DATA_BIT if self.matters(bit) else SOME_BIT)

    def store(self, bit: int, field: Field, mask: int) -> None:
        self.write((self.values.aged(bit, False), field), mask)
        self.links(bit, mask)

    def bit(self, value: Value) -> int:
        return self.values.bit(value)

    # Activations

    def solve(self, function: Function, arguments: Sequence[int]) -> Activation:
        root = self.activate(function, arguments)
        while self._queue:
            self._run(next(iter(self._queue)))
        return root

    def activate(self, function: Function, arguments: Sequence[int], distance: int = 0) -> Activation:
        key: tuple[Function, Sequence[int] | None] = function, tuple(arguments)
        is_full = self._contexts[function] >= MOST_CONTEXTS and not (
            function.is_constructor and arguments[0] == self.subject
        )
        if key not in self._activations and (is_full or not function.name):
            for position, mask in enumerate(arguments):
                self.write((function, position), mask)
            key = function, None
        if (found := self._activations.get(key)) is None:
            found = self._activations[key] = Activation(*key, distance + 1)
            self._contexts[function] += 1
            self.size += 1
        if distance < found.distance:
            found.distance, self._queue[found] = distance, None
            if len(self._stack) < _DEEPEST and found not in self._stack:
                self._run(found)
        return found

    def _run(self, activation: Activation) -> None:
        del self._queue[activation]
        self._stack.append(activation)
        self.evaluate(activation)
        self._stack.pop()

    def hub(self, place: Place, key: str, what: Target | frozenset[str] | None, arity: int = 0) -> Function:
        """One function for all calls of a method on any object of a type, or for handing one to a library."""
        if found := self._hubs.get((key, what, arity)):
            return found
        function = self._hubs[key, what, arity] = Function("", "", place, is_implied=True)
        function.result, *function.parameters = (Variable(lambda: ANY, function) for _ in range(arity + 1))
        function.steps = [
            steps.Invoke(place, function.result, what, Some(key), function.parameters, "every")
            if isinstance(what, Target)
            else steps.Escape(place, Some(key), calls=what)
        ]
        return function
