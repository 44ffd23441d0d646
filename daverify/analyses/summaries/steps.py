"""A body's summary: what it does to objects, fields and classes, as a flat list of steps.

if (log != null) log.add(this);      t1 = Load log;  t2 = Compare t1 != null;  Jump end unless t2;
                                     t3 = Load log;  Invoke add on t3 with this;  Mark end
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from daverify.ir.classes import INITIALISER, Place, Routine
from daverify.ir.kinds import Constant
from daverify.ir.links import ANY, CONSTRUCTOR, PLAIN, ClassName, Field, Target
from daverify.ir.record import record
from daverify.ir.tree import Label


@dataclass(frozen=True, slots=True)
class Some:
    """A value of which only the type is known."""

    type: str


SOME, DATA = Some(ANY), Some(PLAIN)


@record
class Variable:
    """A local, a parameter or a temporary of the function `home`. Another one uses it if it `is_captured`."""

    type: Callable[[], str]
    home: "Function | None"
    is_captured: bool = False


Operand = Variable | Constant | ClassName | Some


@record
class Step:
    place: Place


@record
class Move(Step):
    to: Variable
    value: Operand


@record
class Compare(Step):
    """Beside the comparisons there is "is", a test of the type, and "has items"."""

    to: Variable
    operator: str
    left: Operand
    right: Operand


@record
class Load(Step):
    """A static field has no `receiver`. `test` says how its value at once decides a jump, if it does.

    It is compared with the "default", or it is a "flag". Any "other" test does not ask whether it is set.
    """

    to: Variable
    field: Field
    receiver: Operand | None
    test: Literal["", "default", "flag", "other"] = ""


@record
class Store(Step):
    """A `declared` or `initial` one stands in a constructor or an initialiser of the field's object."""

    field: Field
    receiver: Operand | None
    value: Operand
    how: Literal["declared", "initial", "plain", "perhaps"] = "plain"

    @property
    def initialises(self) -> bool:
        return self.how in ("declared", "initial")

    @property
    def is_of_default(self) -> bool:
        """A boxed zero is not null."""
        is_zero = self.value == Constant(0) and self.field.default in ("0", "false")
        return is_zero or self.value == Constant(None)


@record
class Allocate(Step):
    """An array or a tuple has the empty key."""

    to: Variable
    key: str


@record
class Enclose(Step):
    to: Variable
    function: "Function"


@record
class Invoke(Step):
    """`arguments` are in the order of the parameters.

    It is "one of" several if the binder could not choose, and "perhaps" if it may not run at all. "every"
    stands for the call on each object of the receiver's type.
    """

    to: Variable
    target: Target
    receiver: Operand | None
    arguments: Sequence[Operand]
    how: Literal["sure", "one of", "perhaps", "every"] = "sure"


@record
class Start(Step):
    """Initialises a class, unless that has begun."""

    key: str
    is_sure: bool = True


@record
class Escape(Step):
    """Code that is not seen gets the value. It `only_inspects` it if it calls none of its methods.

    `calls` has the names of those that it may call, if they are known.
    """

    value: Operand
    only_inspects: bool = False
    calls: frozenset[str] | None = None


@record
class Unread(Step):
    """Code that could do anything."""

    reason: str


@record
class Mark(Step):
    label: Label


@record
class Jump(Step):
    """It is taken if there is no `test`, or if that is `when`. One that repeats a loop has the loop's `exit`.

    `shows` has a load, and the outcome of the test which shows that the field no longer has its default. One
    that `is_check` decides only whether to throw, and one that `enters_loop` does so if it is not taken.
    """

    label: Label
    test: Operand | None = None
    when: bool = True
    shows: tuple[Load, bool] | None = None
    exit: Label | None = None
    is_check: bool = False
    enters_loop: bool = False
    # How a path tells that the test is false, and that it is true.
    wording: tuple[str, str] = ("{} is false", "{} is true")


@record
class Throw(Step):
    pass


@record
class Suspend(Step):
    pass


@record
class Try(Step):
    body: list[Step]
    catches: list[list[Step]]
    finalizer: list[Step] | None


@record
class Reordered(Step):
    """Steps that a compiler is free to run here. The run in which it does is not followed further."""

    steps: list[Step]


@record
class Function:
    """A routine, or a lambda in one. `owner` is the class whose code it is, and `name` is for people.

    `captured` has the variables that any lambda or class in the routine takes from around it. The routine of
    a local class has itself `borrowed` some. One that `is_implied` has no text of its own.
    """

    name: str
    owner: str
    place: Place
    routine: Routine | None = None
    this: Variable | None = None
    parameters: list[Variable] = field(default_factory=list)
    result: Variable | None = None
    steps: list[Step] = field(default_factory=list)
    captured: list[Variable] = field(default_factory=list)
    borrowed: list[Variable] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    is_iterator: bool = False
    is_deferred: bool = False
    is_implied: bool = False
    has_loop: bool = False

    @property
    def is_initialiser(self) -> bool:
        return self.routine is not None and self.routine.callee.name == INITIALISER

    @property
    def is_constructor(self) -> bool:
        return self.routine is not None and self.routine.callee.name == CONSTRUCTOR


def parts_of(step: Step) -> Sequence[list[Step]]:
    if isinstance(step, Try):
        return [step.body, *step.catches, step.finalizer or []]
    return [step.steps] if isinstance(step, Reordered) else ()


def walk(steps: Sequence[Step]) -> Iterator[Step]:
    for step in steps:
        yield step
        for part in parts_of(step):
            yield from walk(part)
