"""A recipe is an expression that makes a value."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from daverify.analyses.values.library.containers import LIST, N_LIST, Container, changing
from daverify.analyses.values.library.table import require
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.fields import FieldOf
from daverify.analyses.values.running.objects import Closure, Object, Value, copied
from daverify.analyses.values.running.run import Run, Unassigned
from daverify.ir.classes import Routine, Stored
from daverify.ir.kinds import Constant, Kind, TypeArguments
from daverify.ir.links import CONSTRUCTOR, Target, enclosing_instance

Path = tuple[int, ...]


class Plain(NamedTuple):
    """A literal, null, an enum's constant, or a struct's default value."""

    kind: Kind
    value: Value


class Template(NamedTuple):
    """An object of a library. `text` has `{0}` for its class, and `{1}` for its arguments.

    One with `items` takes any number of arguments, of these kinds in turn. `{2}` is then the first of these.
    """

    kind: Kind
    text: str
    make: Callable[[Run, Kind, list[Value]], Value]
    items: tuple[Kind, ...] = ()
    when_empty: str = ""


class Lambda(NamedTuple):
    """It returns its recipe's argument, if there is one."""

    arity: int


class Alias(NamedTuple):
    """The same object as an earlier input."""

    position: int


class Filling(NamedTuple):
    """A step that adds to the list which a field or a getter gives."""

    member: Routine | Stored


class Presumed(NamedTuple):
    """No value. Its recipe has an argument for each of these variables, which says what that holds."""

    variables: tuple[Unassigned, ...] = ()


Maker = Plain | Template | Lambda | Alias | Routine | Stored | Filling | Presumed


@dataclass(frozen=True, eq=False)
class Recipe:
    """`kind` is the type of the place that gets the value. Each of `steps` is then applied to the value.

    The constructor of an inner class has the outer object as its first argument.
    """

    kind: Kind
    maker: Maker
    arguments: "tuple[Recipe, ...]" = ()
    steps: "tuple[Recipe, ...]" = ()

    @cached_property
    def key(self) -> Hashable:
        maker = self.maker
        head = (
            (maker.kind.name, maker.kind.nullable, repr(maker.value))
            if isinstance(maker, Plain)
            else maker
            if isinstance(maker, Alias | Presumed)
            else (maker.text, maker.kind.type)
            if isinstance(maker, Template)
            else id(maker)
        )
        return head, *[each.key for each in self.parts]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Recipe) and self.key == other.key

    def __hash__(self) -> int:
        return hash(self.key)

    @property
    def parts(self) -> "tuple[Recipe, ...]":
        return self.arguments + self.steps

    @property
    def is_null(self) -> bool:
        return isinstance(self.maker, Plain) and self.maker.value is None and self.maker.kind.nullable

    def with_part(self, position: int, part: "Recipe") -> "Recipe":
        parts, count = (*self.parts[:position], part, *self.parts[position + 1 :]), len(self.arguments)
        return replace(self, arguments=parts[:count], steps=parts[count:])


# The receiver, each parameter, and in a search, what is `Presumed`. None stands for any value.
Inputs = tuple[Recipe | None, ...]


def nodes(inputs: Sequence[Recipe | None], above: Path = ()) -> Iterator[tuple[Path, Recipe]]:
    for position, each in enumerate(inputs):
        if each:
            yield (*above, position), each
            yield from nodes(each.parts, (*above, position))


def replaced(inputs: Inputs, path: Path, new: Recipe | None) -> Inputs:
    def within(old: Recipe | None, rest: Path) -> Recipe | None:
        if not rest:
            return new
        assert old
        part = within(old.parts[rest[0]], rest[1:])
        assert part
        return old.with_part(rest[0], part)

    return (*inputs[: path[0]], within(inputs[path[0]], path[1:]), *inputs[path[0] + 1 :])


def difference(one: Sequence[Recipe | None], other: Sequence[Recipe | None]) -> Path:
    """Where they first differ."""
    for position, (old, new) in enumerate(zip(one, other, strict=False)):
        if old != new:
            is_inside = old and new and old.maker is new.maker and len(old.parts) == len(new.parts)
            return position, *(difference(old.parts, new.parts) if old and new and is_inside else ())
    return ()


def make(run: Run, recipe: Recipe, path: Path, made: dict[Path, Value]) -> Value:
    """`made` gets the value of each recipe."""
    arguments = [make(run, each, (*path, at), made) for at, each in enumerate(recipe.arguments)]
    value = made[path] = _made(run, recipe, arguments, made)
    if isinstance(value, Object) and not value.is_shared and value.path is None:
        value.path = path
    for position, step in enumerate(recipe.steps, len(arguments)):
        given = [make(run, each, (*path, position, at), made) for at, each in enumerate(step.arguments)]
        _apply(run, step.maker, value, given)
    return value


def _made(run: Run, recipe: Recipe, arguments: list[Value], made: dict[Path, Value]) -> Value:
    match maker := recipe.maker:
        case Plain(kind, None):
            return numbers.default_of(kind)
        case Plain(kind, value):
            return (
                run.enum_constant(kind, value)
                if kind.is_closed
                else numbers.constant_value(Constant(value), kind)
            )
        case Template():
            run.made = maker.kind
            return maker.make(run, maker.kind, arguments)
        case Lambda():
            return Closure(recipe.kind, lambda run, given: copied(arguments[0]) if arguments else None, [])
        case Alias():
            return made[maker.position,]
        case Stored():
            return copied(FieldOf(run, maker.field, _plainest(run, maker.field.owner), maker.kind).get())
    assert isinstance(maker, Routine)
    if maker.callee.name != CONSTRUCTOR:
        return run.typed(run.call(_target(run, maker), None, arguments), recipe.kind)
    owner = run.world.classes[maker.callee.owner]
    this = run.allocate(owner.key, owner.kind or recipe.kind)
    if owner.is_inner:
        this.state[enclosing_instance(owner.key)] = run.present(arguments.pop(0))
    run.call(Target(maker.callee), this, arguments)
    return this


def _apply(run: Run, step: Maker, this: Value, arguments: list[Value]) -> Value:
    if isinstance(step, Filling):
        held = run.present(_apply(run, step.member, this, []))
        require(isinstance(held, Container) and held.family in (N_LIST, LIST, "java.util.ArrayList"))
        return changing(run, held).extend(run.present(arguments[0]).state)
    if isinstance(step, Stored):
        field = FieldOf(run, step.field, this, step.kind)
        return field.set(arguments[0]) if arguments else field.get()
    assert isinstance(step, Routine)
    return run.call(_target(run, step, is_virtual=True), this, arguments)


def _plainest(run: Run, key: str) -> tuple[Kind, ...]:
    kind = run.world.classes[key].kind
    return kind.arguments if kind and run.world.is_generic(key) else ()


def _target(run: Run, routine: Routine, is_virtual: bool = False) -> Target:
    """With the type arguments that its source text has."""
    signature = None if run.is_java else routine.signature()
    given = TypeArguments(
        _plainest(run, routine.callee.owner), tuple(signature.type_arguments if signature else ())
    )
    return Target(routine.callee, is_virtual, type_arguments=given)
