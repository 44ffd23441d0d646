"""The state of one run, as the rules of operations and the models of the libraries see it."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, NoReturn

from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import (
    DEFAULT,
    UNASSIGNED,
    UNKNOWN,
    Closure,
    Enumerated,
    Instance,
    Object,
    StuckError,
    ThrownError,
    Value,
)
from daverify.analyses.values.sites import Site
from daverify.analyses.values.turns import Turn
from daverify.analyses.values.world import Failure, World
from daverify.ir import operations as op
from daverify.ir.kinds import Kind
from daverify.ir.links import Callee, Field, Target

# The most items or characters that a run puts into one value.
LARGEST = 100_000


class Hint(NamedTuple):
    """The run would go another way if `left` stood otherwise to `right`.

    `relation` is a comparison, "is" with a kind, or "has" with an item. `at` is the offset that the method
    that is asked about has got to, and `depth` counts the calls under way. `site` decides.
    """

    relation: str
    left: Value
    right: Value
    at: int
    depth: int
    site: object = None


class Unassigned(NamedTuple):
    """A variable that was read too early, by its file and the offset of its declaration.

    One that `is_bare`, as that of a pattern, has no place where a first value could be written.
    """

    path: str
    start: int
    name: str
    is_bare: bool


class Hit(NamedTuple):
    """A fault has happened, after so many turns and choices. It `presumes` what these variables hold."""

    turns: int
    choices: int
    presumes: tuple[Unassigned, ...]
    is_first: bool


# Gives what an unassigned variable holds, and notes that in the run's `presumed`.
Garbage = Callable[["Run", Unassigned, Kind], Value]


def defaults(run: "Run", variable: Unassigned, kind: Kind) -> Value:
    run.presumed.setdefault(variable, None)
    return numbers.default_of(kind)


class Run(ABC):
    """`choices` decide the first branches on unknown values. The run adds false for each further one."""

    def __init__(self, world: World, fuel: int, choices: Sequence[bool] = (), garbage: Garbage = defaults):
        self.world = world
        self.is_java = world.is_java
        self.fuel = fuel
        self.depth = 0
        self.choices = list(choices)
        self.chosen = 0
        self._garbage = garbage
        # What is presumed of each unassigned variable that was read.
        self.presumed: dict[Unassigned, object] = {}
        # By the operation that decides, and its outcome.
        self.hints: dict[tuple[object, bool], Hint] = {}
        # The call of a library that is under way, and the type of its result.
        self.call_site: object = None
        self.made: Kind | None = None
        # What was read from the fields of inputs.
        self.reads: dict[tuple[tuple[int, ...], Field], Value] = {}
        self.sees_statics = False
        self.journal: dict[Object, Any] = {}
        # Of the method that is asked about: where it stands, its path, and its calls of local functions.
        self.at: op.Span | None = None
        self.turns: list[Turn] = []
        self.local_calls: list[op.Span] = []
        self.assigned_fields = 0
        self.wanted: set[Site] = set()
        self.hits: dict[Site, Hit] = {}

    @abstractmethod
    def call(
        self, target: Target, receiver: Value, arguments: Sequence[Value], made: Kind | None = None
    ) -> Value:
        """`arguments` are in the order of the parameters. `made` is the type of the result, if known."""

    @abstractmethod
    def allocate(self, key: str, kind: Kind) -> Instance: ...

    @abstractmethod
    def statics(self, key: str, arguments: tuple[Kind, ...] = ()) -> Instance:
        """The static fields of a class, which is initialised first."""

    @abstractmethod
    def enum_constant(self, kind: Kind, ordinal: int) -> Instance: ...

    def spend(self, steps: int = 1) -> None:
        self.fuel -= steps
        if self.fuel < 0:
            raise StuckError("the run is too long")

    def choose(self) -> bool:
        self.chosen += 1
        if self.chosen > len(self.choices):
            self.choices.append(False)
        return self.choices[self.chosen - 1]

    def hint(self, relation: str, left: Value, right: Value, outcome: bool, site: object = None) -> bool:
        key = site or self.call_site, outcome
        if key not in self.hints:
            self.hints[key] = Hint(relation, left, right, self.at.start if self.at else 0, self.depth, key[0])
        return outcome

    def note(self, owner: Instance, field: Field, value: Value) -> None:
        """The field has been read."""
        if owner.path is not None:
            self.reads.setdefault((owner.path, field), value)
        elif field.is_static and not is_fixed(field, value):
            self.sees_statics = True

    def change(self, changed: Object) -> Any:
        """Its state, to be changed. What all runs share is put back afterwards."""
        if changed.is_shared and changed not in self.journal:
            self.journal[changed], changed.state = changed.state, changed.state.copy()
        return changed.state

    def swap_journal(self) -> None:
        """Undoes the changes to what is shared, or does them again."""
        for changed, state in self.journal.items():
            self.journal[changed], changed.state = changed.state, state

    def garbage(self, variable: Unassigned, kind: Kind) -> Value:
        return self._garbage(self, variable, kind)

    def typed(self, value: Value, kind: Kind) -> Value:
        return numbers.default_of(kind) if value is DEFAULT else UNKNOWN if value is UNASSIGNED else value

    # Exceptions

    def fail(self, failure: Failure) -> NoReturn:
        self.throw(self.world.exception(failure))

    def throw(self, kind: Kind | None) -> NoReturn:
        if kind is None or kind.type is None:
            raise StuckError("the class of an exception is not known")
        raise ThrownError(self.allocate(kind.key, kind))

    def present(self, value: Value, site: object = None) -> Value:
        """It is dereferenced."""
        if value is None:
            self.hint("==", None, None, True, site)
            self.fail("null")
        return known(value)

    # Objects

    def kind_of(self, value: Value) -> Kind:
        """Its exact class."""
        if isinstance(value, Object | Enumerated):
            return value.kind
        return self.world.own(*numbers.TYPE_NAMES[type(known(value))])

    def is_instance(self, value: Value, kind: Kind) -> bool:
        """Of a value that is not null. The class of a lambda or of a library's collection is only a bound."""
        answer = self.world.is_subtype(self.kind_of(value), kind)
        is_exact = not (isinstance(value, Closure) and self.is_java) and not (
            isinstance(value, Object) and value.is_bound
        )
        if answer is None or not (answer or is_exact):
            raise StuckError("a test of a type is not modelled")
        return answer

    def virtual(self, receiver: Value, csharp: str, java: str, *arguments: Value) -> Value:
        """Calls a method that every object has."""
        owner, name = ("java.lang.Object", java) if self.is_java else ("System.Object", csharp)
        overload = owner.rpartition(".")[2] * len(arguments)
        callee = Callee(owner, name, _OF_OBJECT[self.is_java] * len(arguments))
        return self.call(
            Target(callee, True, overload=overload if self.is_java else overload.lower()), receiver, arguments
        )

    def text(self, value: Value) -> Value:
        """As concatenation gives it. The result may be unknown, but the value must not be."""
        if value is None:
            return "null" if self.is_java else ""
        if type(value) is str:
            return value
        return self.text_or_null(self.virtual(known(value), "ToString", "toString"))

    def text_or_null(self, text: Value) -> Value:
        return self.text(None) if text is None else text

    def are_equal(self, one: Value, other: Value) -> bool:
        """By `equals`, as collections compare."""
        if one is None or other is None:
            return known(one) is known(other)
        return bool(known(self.virtual(one, "Equals", "equals", other)))

    def apply(self, function: Value, *arguments: Value) -> Value:
        if not isinstance(self.present(function), Closure):
            raise StuckError("a library calls an object of the sources")
        return function.call(self, arguments)


# How the two front ends spell the signature of `equals`.
_OF_OBJECT = {True: "java.lang/Object", False: "((class,object,None),False)"}


def known(value: Value) -> Value:
    if value is UNKNOWN:
        raise StuckError("a value is not known")
    return value


def is_fixed(field: Field, value: Value) -> bool:
    return field.is_final and (not isinstance(value, Object) or getattr(value, "ordinal", None) is not None)
