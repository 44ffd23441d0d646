"""A run that can call: it finds the code of a callee, and initialises classes."""

from collections.abc import Callable, Sequence
from itertools import dropwhile
from typing import NamedTuple

from daverify.analyses.values.library.dispatch import call_model
from daverify.analyses.values.running import numbers, statements  # noqa: F401 (it adds all rules)
from daverify.analyses.values.running.compiler import Compiler, Frame
from daverify.analyses.values.running.fields import FieldOf
from daverify.analyses.values.running.functions import OMITTED, Spread, call_function
from daverify.analyses.values.running.objects import (
    DEFAULT,
    UNKNOWN,
    Array,
    Closure,
    EndError,
    Instance,
    Object,
    StuckError,
    ThrownError,
    Value,
    copied,
    opaque,
    share,
)
from daverify.analyses.values.running.run import Garbage, Run, Unassigned, defaults, is_fixed, known
from daverify.analyses.values.sites import Demands
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir import operations as op
from daverify.ir.classes import INITIALISER, Class, Fetch, Fill, Implied, Parameter, Part, Routine, Written
from daverify.ir.kinds import NOT_GENERIC, Kind, TypeArguments
from daverify.ir.links import CONSTRUCTOR, Access, Field, Invocation, Link, Target
from daverify.ir.method import UnsupportedError

_INITIALISER_FUEL = 20_000
_MOST_STARTING = 40


class Asked(NamedTuple):
    """The method whose faults a run looks for. `compilers` are those of its parts."""

    routine: Routine
    demands: Demands
    mask: Callable[[op.Operation], int]
    is_own: Callable[[Written], bool]
    compilers: dict[tuple[int, TypeArguments], Compiler]


class _Started(NamedTuple):
    """What a class's initialiser leaves, if it starts with nothing changed. `failure` says why it cannot.

    `statics` has the fields of the class and of all that it has started. `changes` has the new state of
    what other initialisers have made.
    """

    statics: dict[str, Instance]
    failure: str = ""
    presumed: tuple[tuple[Unassigned, object], ...] = ()
    changes: tuple[tuple[Object, Value], ...] = ()


class Kept:
    """`garbage` gives that of a class's initialiser."""

    def __init__(self, world: World) -> None:
        self.garbage: Callable[[], Garbage] = lambda: defaults
        self.compilers: dict[tuple[int, TypeArguments], Compiler] = {}
        self.started: dict[str, _Started] = {}
        # The runs of the initialisers that are under way, outermost first.
        self.starting: dict[str, Machine] = {}
        self.constants: dict[tuple[str, int], Instance] = {}


class Machine(Run):
    def __init__(self, world: World, fuel: int, choices: Sequence[bool] = (), garbage: Garbage = defaults):
        super().__init__(world, fuel, choices, garbage)
        self._kept = world.part(Kept)
        self._hierarchy = world.hierarchy
        self._statics: dict[str, Instance] = {}
        # Of a class's initialiser: its class, and how many are under way around it. In a cycle of
        # initialisers each has the one that came `_first`, and that has the fields of the others.
        self._own, self._nesting = "", 0
        self._first: Machine | None = None
        self._in_its_cycle: dict[str, Instance] = {}
        # The enum's constant that is made next.
        self._constant: Field | None = None

    # Calls

    def call(
        self, target: Target, receiver: Value, arguments: Sequence[Value], made: Kind | None = None
    ) -> Value:
        callee = target.callee
        if callee.signature is None:
            raise StuckError("it is not in the sources or the libraries")
        if callee.name != CONSTRUCTOR and not callee.is_static and callee.owner != "System.Nullable`1":
            self.present(receiver)
            if isinstance(receiver, Closure) and target.is_functional:
                return receiver.call(self, arguments)
            if isinstance(receiver, Instance) and (target.is_virtual or target.within):
                if (
                    receiver.is_opaque
                    and receiver.key in self.world.classes
                    and callee.owner in self.world.classes
                ):
                    raise StuckError("the class of an object is not known")
                callee, *others = self._hierarchy.dispatch(target.within or receiver.key, callee)
                if others:
                    raise StuckError("it is not known which method runs")
            elif callee.owner in self.world.classes and isinstance(receiver, Closure) and not self.is_java:
                raise StuckError("a method of a delegate is not modelled")
        if (routine := self._hierarchy.routine(callee)) is None:
            reached = target if callee is target.callee else target._replace(callee=callee)
            return call_model(self, reached, receiver, arguments, made)
        if len(arguments) < routine.arity or target.positions is not None or target.spread is not None:
            arguments = self._completed(self._hierarchy.routine(target.callee) or routine, arguments)
        return self.enter(routine, receiver, arguments, target.type_arguments)

    def _completed(self, routine: Routine, arguments: Sequence[Value]) -> list[Value]:
        if (signature := routine.signature()) is None:
            raise StuckError("the parameters of a method are not known")
        padded = [*arguments, *[OMITTED] * (len(signature.parameters) - len(arguments))]
        return [self._argument(*each) for each in zip(signature.parameters, padded, strict=False)]

    def _argument(self, parameter: Parameter, value: Value) -> Value:
        kind, default = parameter.kind, parameter.default
        if type(value) is Spread:
            return Array(kind, list(value)) if kind.is_array else known(UNKNOWN)
        if value is not OMITTED:
            return value
        if default is None:
            return UNKNOWN
        return numbers.default_of(kind) if default.value is None else numbers.constant_value(default, kind)

    def enter(
        self,
        routine: Routine,
        this: Value,
        arguments: Sequence[Value],
        given: TypeArguments = NOT_GENERIC,
        asked: Asked | None = None,
    ) -> Value:
        """An object knows the type arguments of its classes itself."""
        callee, result = routine.callee, None
        if routine.parts is None:
            raise StuckError("its body is not in the sources")
        if not callee.is_static and isinstance(this, Instance) and self.world.is_generic(callee.owner):
            given = TypeArguments(self.world.arguments_as(this.kind, callee.owner), given.of_method)
        if callee.name == INITIALISER:
            for first in self.world.classes[callee.owner].started_first:
                self._start(first)
            self._statics[self._name(callee.owner, given.of_class)] = Instance(kinds.REFERENCE, callee.owner)
        elif callee.is_static or callee.name == CONSTRUCTOR:
            self._start(callee.owner, given.of_class)
        for part in routine.parts:
            result = self._part(routine, part, this, arguments, given, asked)
        return result

    def _part(
        self,
        routine: Routine,
        part: Part,
        this: Value,
        arguments: Sequence[Value],
        given: TypeArguments,
        asked: Asked | None,
    ) -> Value:
        match part:
            case Written():
                return self._written(routine, part, this, arguments, given, asked)
            case Implied():
                if part.invocation.enclosing or len(part.invocation.targets) > 1:
                    raise StuckError("it is not known which constructor runs")
                for target in part.invocation.targets:
                    self.call(target, this, arguments if part.forwards else [Spread()] * (target.spread == 0))
            case Fill():
                value = UNKNOWN if part.position is None else copied(arguments[part.position])
                FieldOf(
                    self, part.field, given.of_class if part.field.is_static else this, kinds.UNKNOWN
                ).set(value)
            case Fetch():
                if part.field.name == "values()":
                    return self._constants(routine, arguments)
                owner = self.statics(part.field.owner, given.of_class) if part.field.is_static else this
                value = owner.state.get(part.field, UNKNOWN if owner.is_opaque else DEFAULT)
                self.note(owner, part.field, value)
                return copied(value)
        return None

    def _written(
        self,
        routine: Routine,
        part: Written,
        this: Value,
        arguments: Sequence[Value],
        given: TypeArguments,
        asked: Asked | None,
    ) -> Value:
        asked = asked if asked and asked.is_own(part) else None
        compilers = asked.compilers if asked else self._kept.compilers
        key = id(part), given
        if key not in compilers:
            try:
                code = self.world.code(part)
            except UnsupportedError as error:
                raise StuckError(str(error)) from None
            path = part.place.source.path
            compilers[key] = (
                Compiler(self.world, code, path, given, asked.demands, asked.mask)
                if asked
                else Compiler(self.world, code, path, given)
            )
        compiler = compilers[key]
        function, _, parameters, _ = compiler.code
        cells = dict(this.cells) if isinstance(this, Instance) and this.cells else {}
        frame = Frame(self, this, cells, routine.callee.name in (CONSTRUCTOR, INITIALISER))
        if asked:
            frame.is_last = (
                part
                is [each for each in routine.parts or () if isinstance(each, Written) and asked.is_own(each)][
                    -1
                ]
            )
        if part.stores and self.is_java:
            self._constant = part.stores
        result = call_function(compiler, function, parameters, frame, arguments[: len(parameters)])
        if part.stores:
            FieldOf(self, part.stores, given.of_class if part.stores.is_static else this, kinds.UNKNOWN).set(
                result
            )
        return result

    # Objects

    def allocate(self, key: str, kind: Kind) -> Instance:
        owner = self.world.classes.get(key)
        made = Instance(owner.kind or kind if owner and self.is_java else kind, key)
        if owner and self._constant and self._constant.owner in owner.superclasses:
            enum = self.world.classes[self._constant.owner].kind
            made.ordinal = dict(enum.members if enum else ()).get(self._constant.name)
            made.state["name"], self._constant = self._constant.name, None
        if owner:
            self._start(key, self.world.arguments_as(kind, key) if self.world.is_generic(key) else ())
        return made

    def enum_constant(self, kind: Kind, ordinal: int) -> Instance:
        """If it cannot be made, it is still an object of its own."""
        name = kind.members[ordinal][0]
        if kind.key in self.world.classes:
            made = self.statics(kind.key).state.get(Field(kind.key, name, is_static=True, is_final=True))
            if isinstance(made, Instance):
                return made
            if kind.key in self._kept.starting:
                raise StuckError("a constant is used before it is made")
        if (kind.key, ordinal) not in self._kept.constants:
            made = self._kept.constants[kind.key, ordinal] = opaque(kind)
            made.ordinal, made.state["name"], made.is_shared = ordinal, name, True
        return self._kept.constants[kind.key, ordinal]

    def _constants(self, routine: Routine, arguments: Sequence[Value]) -> Value:
        """`values()` and `valueOf`."""
        kind = self.world.classes[routine.callee.owner].kind
        if kind is None or (arguments and known(arguments[0]) is None):
            raise StuckError("the constants of an enum are not known")
        if not arguments:
            every = [self.enum_constant(kind, ordinal) for _, ordinal in kind.members]
            return Array(self.world.kind("[]", kind), every)
        ordinal = dict(kind.members).get(arguments[0])
        if self.hint("==", arguments[0], kind.members[0][0] if kind.members else "", ordinal is not None):
            return self.enum_constant(kind, ordinal or 0)
        return self.throw(self.world.own("", "IllegalArgumentException"))

    # Classes

    def _name(self, key: str, arguments: tuple[Kind, ...]) -> str:
        """A generic C# class has static fields for each list of type arguments."""
        if not self.world.is_generic(key):
            return key
        names = [self.world.codebase.spelling(each, True) or "" for each in arguments]
        if not (names and all(names)) or any("dynamic" in each for each in names):
            raise StuckError("the type arguments of a class are not known")
        return f"{key}<{','.join(names)}>"

    def _start(self, key: str, arguments: tuple[Kind, ...] = ()) -> None:
        if (
            key not in self._statics
            and self._hierarchy.has_initialiser(key)
            and not self.world.classes[key].is_relaxed
        ):
            self.statics(key, arguments)

    def statics(self, key: str, arguments: tuple[Kind, ...] = ()) -> Instance:
        if key in self._statics:
            return self._statics[key]
        if (owner := self.world.classes.get(key)) is None:
            raise StuckError("the static fields of this class are not modelled")
        if (key := self._name(key, arguments)) in self._statics:
            return self._statics[key]
        for first in owner.started_first:
            if first not in self._kept.starting:
                self._start(first)
        started = self._kept.started.get(key) if key not in self._under_way() else self._in_cycle(key)
        if started is None:
            self.swap_journal()
            try:
                started = self._initialised(owner, key, TypeArguments(arguments))
            finally:
                self.swap_journal()
        statics, failure, presumed, changes = started
        is_same = all(self._statics.get(each, fields) is fields for each, fields in statics.items())
        is_same &= all(self.presumed.get(each, value) == value for each, value in presumed)
        if failure or not is_same or any(each.maker in statics for each in self.journal):
            raise StuckError(failure or f"the initialiser of `{owner.name}` may see what the run has changed")
        self._statics |= statics
        self.presumed |= presumed
        for changed, state in changes:
            self.journal[changed], changed.state = changed.state, state.copy()
        return statics[key]

    def _under_way(self) -> set[str]:
        return {key for run in self._kept.starting.values() for key in (run._own, *run._in_its_cycle)}

    def _in_cycle(self, key: str) -> _Started:
        """What the later initialisers leave now depends on the one that came first, so only that is kept."""
        first, *later = dropwhile(
            lambda run: key != run._own and key not in run._in_its_cycle, self._kept.starting.values()
        )
        for each in later:
            each._first = min(each._first or first, first, key=lambda run: run._nesting)
        return _Started({key: first._in_its_cycle.get(key) or first._statics[key]})

    def _initialised(self, owner: Class, key: str, given: TypeArguments) -> _Started:
        """A part that is stuck in a library is taken to succeed, and to change only what its class holds."""
        if len(self._kept.starting) > _MOST_STARTING:  # `C<T>` can start `C<C<T>>`.
            raise StuckError("too many classes are being initialised")
        run = Machine(self.world, _INITIALISER_FUEL, (), self._kept.garbage())
        run._statics[key] = fields = Instance(kinds.REFERENCE, owner.key)
        run._own, run._nesting, failure = key, len(self._kept.starting), ""
        self._kept.starting[key] = run
        try:
            for routine in owner.routines(INITIALISER):
                for part in routine.parts or ():
                    run._initialise(routine, part, given, fields)
        except (ThrownError, EndError):
            failure = f"the initialiser of `{owner.name}` fails, or cannot be followed"
        finally:
            del self._kept.starting[key]
            run.swap_journal()
        if run.journal and (run._first or run._in_its_cycle):
            failure = failure or f"the initialiser of `{owner.name}` changes another class"
        statics = run._statics | run._in_its_cycle
        started = _Started(statics, failure, tuple(run.presumed.items()), tuple(run.journal.items()))
        if run._first and failure:
            raise EndError
        if run._first:
            run._first._in_its_cycle |= {key: fields, **run._in_its_cycle}
        else:
            share([statics, *run.journal.values()], key)
            self._kept.started[key] = started
        return started

    def _initialise(self, routine: Routine, part: Part, given: TypeArguments, fields: Instance) -> None:
        chosen, stores = self.chosen, part.stores if isinstance(part, Written) else None
        try:
            self._part(routine, part, None, (), given, None)
            if self.chosen == chosen:
                return
        except StuckError:
            pass
        compiler = self._kept.compilers.get((id(part), given))
        if self.presumed or self.fuel < 0 or compiler is None or self._leads_into_sources(compiler):
            raise EndError
        targets = [stores] if stores else _declared_fields(compiler)
        fields.state |= dict.fromkeys(targets, UNKNOWN)
        if not targets or _may_reach_own(compiler, routine.callee.owner):
            fields.is_opaque = True
            fields.state = {field: value for field, value in fields.state.items() if is_fixed(field, value)}

    def _leads_into_sources(self, compiler: Compiler) -> bool:
        """Does it call a method of the sources, or use a class of them that it has not started?"""
        for link in _links(compiler):
            targets = link.targets if isinstance(link, Invocation) else ()
            if any(each.callee.owner in self.world.classes for each in targets):
                return True
            owner = link.field.owner if isinstance(link, Access) and link.field.is_static else ""
            if owner in self.world.classes and owner not in self._statics:
                return True
        return False


def _links(compiler: Compiler) -> list[Link]:
    every = op.walk(compiler.code.function)
    return [compiler.link(each) for each in every if isinstance(each, op.Member | op.Call)]


def _declared_fields(compiler: Compiler) -> list[Field]:
    """Those that a Java declaration initialises."""
    links = _links(compiler)
    return [each.field for each in links if isinstance(each, Access) and each.is_declaration]


def _may_reach_own(compiler: Compiler, key: str) -> bool:
    """Does it name a static field of its class, through which it could change what that holds?"""
    for each in op.walk(compiler.code.function):
        link = compiler.link(each) if isinstance(each, op.Member) else None
        if not (isinstance(link, Access) and link.field.owner == key and link.field.is_static):
            continue
        if not (link.is_declaration or (link.field.is_final and compiler.binder.kind(each).is_simple)):
            return True
    return False
