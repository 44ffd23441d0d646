"""A run that can call: it finds the code of a callee, and makes objects."""

from collections.abc import Callable, Sequence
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
    Instance,
    StuckError,
    Value,
    copied,
    opaque,
)
from daverify.analyses.values.running.run import Garbage, defaults, known
from daverify.analyses.values.sites import Demands
from daverify.analyses.values.starting import Starting
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir import operations as op
from daverify.ir.classes import INITIALISER, Fetch, Fill, Implied, Parameter, Part, Routine, Written
from daverify.ir.kinds import NOT_GENERIC, Kind, TypeArguments
from daverify.ir.links import CONSTRUCTOR, Field, Target
from daverify.ir.method import UnsupportedError


class Asked(NamedTuple):
    """The method whose faults a run looks for. `compilers` are those of its parts."""

    routine: Routine
    demands: Demands
    mask: Callable[[op.Operation], int]
    is_own: Callable[[Written], bool]
    compilers: dict[tuple[int, TypeArguments], Compiler]


class Machine(Starting):
    def __init__(self, world: World, fuel: int, choices: Sequence[bool] = (), garbage: Garbage = defaults):
        super().__init__(world, fuel, choices, garbage)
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
        asked: Asked | None = None,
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
