"""The two things that a flow can watch: the static fields of all classes, or one object in the making."""

from collections.abc import Collection, Sequence

from daverify.analyses.fields.evaluation import Evaluation
from daverify.analyses.fields.flow import Activation, Flow
from daverify.analyses.fields.values import INERT, Instance
from daverify.analyses.summaries import steps
from daverify.analyses.summaries.routines import Summaries
from daverify.analyses.summaries.steps import SOME, Function, Step, Variable
from daverify.ir.classes import Class, Routine
from daverify.ir.links import ANY, CONSTRUCTOR, Field, Target, enclosing_instance

# The greatest distance at which a call is followed.
FARTHEST = 6
# What one constructor may follow in all, and how deep it looks at first.
MOST_ACTIVATIONS, _SHALLOW = 1_000, 3
TOO_FAR = "too many uncertain calls have come before"
NOT_FOLLOWED = "there are too many calls to follow"


class _Evaluated(Flow):
    def evaluate(self, activation: Activation) -> None:
        Evaluation(self, activation).run()


class Statics(_Evaluated):
    """One flow serves all classes. Any code may have run before."""

    def matters(self, mask: int) -> bool:
        return True

    def refusal(self, step: Step, routine: Routine | None, receiver: int, distance: int) -> str:
        return TOO_FAR if distance > FARTHEST else ""

    def watches(self, field: Field, receiver: int) -> bool:
        return field.is_static


class Construction(_Evaluated):
    """A value is *warm* if it leads to the new object. Only calls that get a warm one are followed.

    No other code can reach the object until it escapes, and each escape demands all of its fields. So does a
    call that is not followed. With no `passed`, only a few calls on the object itself are. Otherwise all are,
    but for these steps of the constructors.
    """

    def __init__(
        self, summaries: Summaries, unread: str, made: Class, passed: Collection[Step] | None
    ) -> None:
        super().__init__(summaries, unread)
        self._passed = passed
        self.made = made
        self.subject = self.bit(Instance(made.key, "subject"))
        self.links(self.subject, self.subject)

    def matters(self, mask: int) -> bool:
        return any(
            self._is_warm(value.captured) if isinstance(value, Function) else self.read(bit)
            for bit, value in self.values.each(mask & ~INERT)
        )

    def refusal(self, step: Step, routine: Routine | None, receiver: int, distance: int) -> str:
        if routine and routine.callee.name == CONSTRUCTOR and receiver == self.subject:
            return ""
        if self._passed is not None:
            is_passed = step in self._passed or self.size > MOST_ACTIVATIONS
            return NOT_FOLLOWED if is_passed else ""
        depth = sum(not each.function.is_constructor for each in self._stack)
        return "" if receiver == self.subject and not distance and depth <= _SHALLOW else NOT_FOLLOWED

    def enters(self, step: steps.Invoke, receiver: int, arguments: int) -> bool:
        """The thorough search also follows factories, and what the receiver of a warm value holds."""
        is_warm = self.matters(arguments)
        if self._passed is None:
            return is_warm or self.matters(receiver)
        for bit, value in self.values.each(receiver if is_warm else 0):
            if isinstance(value, Instance) and value.key in self.hierarchy.classes:
                self.write(bit, 1)
        callee = step.target.callee
        is_factory = (
            callee.is_static
            and callee.owner in self.hierarchy.classes
            and self._stack[-1].function.is_constructor
        )
        return is_warm or is_factory or self.matters(receiver)

    def _is_warm(self, captured: Sequence[Variable]) -> bool:
        return any(self.read(("warm", each)) for each in captured)

    def watches(self, field: Field, receiver: int) -> bool:
        return bool(receiver & self.subject)

    def links(self, holder: int, held: int) -> None:
        if held & self.subject or self.matters(held):
            self.write(holder, 1)

    def captures(self, variable: Variable, held: int) -> None:
        if self.matters(held):
            self.write(("warm", variable), 1)

    def holds(self, holder: int, captured: Sequence[Variable]) -> None:
        if self._is_warm(captured):
            self.write(holder, 1)


def creation(made: Class, constructor: Routine) -> Function:
    """What runs a constructor on its `this`, with arguments about which nothing is known."""
    place = constructor.place
    function = Function(constructor.name, made.key, place, is_implied=True)
    function.this, function.result = Variable(lambda: made.key, function), Variable(lambda: ANY, function)
    function.steps = [
        *[steps.Store(place, enclosing_instance(each), function.this, SOME) for each in made.superclasses],
        steps.Invoke(
            place, function.result, Target(constructor.callee), function.this, [SOME] * constructor.arity
        ),
    ]
    return function
