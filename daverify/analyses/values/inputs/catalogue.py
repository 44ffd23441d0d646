"""The recipes for each type, plainest first. Only what other classes can use goes into one."""

import math
from collections.abc import Hashable, Iterator, Sequence
from decimal import Decimal
from functools import cache, partial
from itertools import count, islice

from daverify.analyses.values.inputs.recipes import Filling, Lambda, Plain, Recipe, Template, make
from daverify.analyses.values.inputs.steps import Step, changing, name_of, taken_by
from daverify.analyses.values.inputs.templates import templates
from daverify.analyses.values.machine import Machine
from daverify.analyses.values.running.objects import UNKNOWN, EndError, StuckError, ThrownError, Value
from daverify.analyses.values.world import World
from daverify.ir.classes import INITIALISER, Class, Parameter, Reach, Routine, Signature, Stored
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR

_DEEPEST = 4
_MOST_TRIED = 24
_FUEL = 2_000
_VALUES: dict[str, Sequence[Value]] = {
    "boolean": (0, 1),
    "integer": (0, 1, 2, -1),
    "char": tuple(map(ord, "aA0 ")),
    "real": (0.0, 1.0, -1.0, math.nan),
    "decimal": tuple(map(Decimal, (0, 1, -1))),
}


class _Options:
    """A list that is filled only as far as it is read."""

    def __init__(self, more: Iterator[Recipe]) -> None:
        self._known: list[Recipe] = []
        self._more = more

    def __iter__(self) -> Iterator[Recipe]:
        for position in count():
            self._known += (
                islice(self._more, position + 1 - len(self._known)) if position >= len(self._known) else ()
            )
            if position >= len(self._known):
                return
            yield self._known[position]


class Catalogues:
    def __init__(self, world: World) -> None:
        self._world = world
        self._of = cache(partial(Catalogue, world))

    def for_method(self, owner: Class, parameters: Sequence[Parameter]) -> "Catalogue":
        """Only a method that no other code can call gets objects of its file's private classes."""
        open_one = self._of(package_of(self._world, owner))
        kinds = [*filter(None, [owner.kind]), *[each.kind for each in parameters]]
        if owner.is_anonymous or owner.home or all(map(open_one.can_name, kinds)):
            return open_one
        return self._of(open_one.package, inside=owner.key)


def package_of(world: World, owner: Class) -> str:
    """Only Java has members that one package keeps to itself."""
    spelling = world.codebase.spelling
    # An anonymous class has no name to ask.
    for each in (owner, *world.codebase.classes_in(owner.place.source.path)) if world.is_java else ():
        if each.kind and (name := spelling(each.kind, True)):
            return name.removesuffix(spelling(each.kind, False) or "")
    return ""


class Catalogue:
    """For code in one package, and perhaps `inside` one class.

    Unless it `is_tried`, a recipe may fail, and none is run to find out.
    """

    def __init__(self, world: World, package: str, inside: str = "", is_tried: bool = True) -> None:
        self._is_tried = is_tried
        self.world = world
        self.package = package
        self.inside = inside
        self._options: dict[Hashable, _Options] = {}
        self.steps = cache(self._steps)
        self.steps_for = cache(lambda key, field: changing(world, key, field, self.steps(key)))

    def can_use(self, owner: Class, reach: Reach) -> bool:
        return reach == "all" or (reach == "package" and package_of(self.world, owner) == self.package)

    def _can_see(self, owner: Class) -> bool:
        outer = f"{owner.key.rpartition('.')[0]}."
        is_member = outer[:-1] in self.world.classes and f"{self.inside}.".startswith(outer)
        return self.can_use(owner, owner.reach) or (is_member and not (owner.home or owner.is_anonymous))

    def can_name(self, kind: Kind) -> bool:
        owner = self.world.classes.get(kind.key)
        is_visible = owner is None or self._can_see(owner)
        return (
            is_visible
            and self.world.codebase.spelling(kind, True) is not None
            and all(map(self.can_name, kind.arguments))
        )

    def options(self, kind: Kind, depth: int = 1) -> _Options:
        key = kind.type, kind.nullable, tuple(each.type for each in kind.arguments), min(depth, _DEEPEST)
        if key not in self._options:
            self._options[key] = _Options(self._all(kind, depth))
        return self._options[key]

    def usual(self, kind: Kind, depth: int, is_rich: bool) -> Recipe | None:
        """The plainest value, or the plainest that is not empty."""
        options = list(islice(self.options(kind, depth), 1 + is_rich))
        return options[-1 if options and not options[-1].is_null else 0] if options else None

    def arguments(self, kinds: Sequence[Kind], depth: int, is_rich: bool) -> tuple[Recipe, ...] | None:
        found = tuple(filter(None, (self.usual(each, depth + 1, is_rich) for each in kinds)))
        return found if len(found) == len(kinds) else None

    def _all(self, kind: Kind, depth: int) -> Iterator[Recipe]:
        """Null comes before what fails, which a search may still mend."""
        failing: list[Recipe] = []
        if kind.type is not None:
            yield from self._plain(kind, kind)
            for each in self._objects(kind, depth) if depth < _DEEPEST else ():
                if self._is_tried and isinstance(each.maker, Routine | Stored) and not self._succeeds(each):
                    failing.append(each)
                    if len(failing) > _MOST_TRIED:
                        break
                else:
                    yield each
        if kind.nullable or kind.is_struct:
            yield Recipe(kind, Plain(kind, None))
        yield from failing[:2]

    def _plain(self, kind: Kind, exact: Kind) -> Iterator[Recipe]:
        values: Sequence[Value] = ("", "a", "1") if exact.is_string else _VALUES.get(exact.sort, ())
        if exact.sort == "enum":
            values = list(dict.fromkeys(value for _, value in exact.members)) or [0] * (not exact.is_closed)
        yield from (
            Recipe(kind, Plain(exact, each))
            for each in values
            if exact.sort != "integer" or exact.signed or each >= 0
        )

    def _objects(self, kind: Kind, depth: int) -> Iterator[Recipe]:
        world = self.world
        if kind.sort == "reference" and kind.key not in world.classes:
            for exact in (world.own("String", "String"), world.own("Int32", "Integer")):
                fits = not world.is_java or all(world.is_subtype(exact, each) for each in kind.arguments)
                if fits and world.is_subtype(exact, kind):
                    yield from islice(self._plain(kind, exact), 2)
        for template, taken in templates(world, kind):
            yield from self._from_template(kind, template, taken, depth)
        if kind.sort in ("enum", "sized") or not kind.key or kind.name == "object":
            return
        if function := world.codebase.function(kind):
            arity, result = function
            for each in islice(self.options(result, depth + 1), 2) if result else [None]:
                yield Recipe(kind, Lambda(arity), (each,) if each else ())
        if owner := world.classes.get(kind.key):
            yield from self.instances(owner, kind, depth)
            for heir in sorted(world.heirs(kind.key), key=_fewest_arguments):
                if heir.kind and self._can_see(heir) and world.is_subtype(heir.kind, kind):
                    yield from islice(self.instances(heir, kind, depth), 4)

    def _from_template(
        self, kind: Kind, template: Template, taken: Sequence[Kind], depth: int
    ) -> Iterator[Recipe]:
        if template.items:
            yield Recipe(kind, template)
        rich = self.arguments(taken or template.items, depth, is_rich=True)
        plain = self.arguments(taken or template.items, depth, is_rich=False)
        if rich is not None and plain is not None:
            choices = [rich, rich + plain] if template.items else [plain, rich] if taken else [plain]
            yield from (Recipe(kind, template, each) for each in choices)

    def instances(self, owner: Class, kind: Kind, depth: int) -> Iterator[Recipe]:
        """By its constructors, and then by its static members."""
        exact = owner.kind
        if exact is None or owner.is_anonymous or owner.home:
            return
        if exact.sort == "enum":
            yield from self._plain(kind, exact)
            return
        is_fit = self.world.is_java or self.world.is_subtype(exact, kind)
        outer = self.world.classes.get(owner.key.rpartition(".")[0]) if owner.is_inner else None
        first = [outer.kind] if outer and outer.kind else []
        if is_fit and not owner.is_abstract and owner.is_inner == bool(first):
            constructors = self._callable(owner, CONSTRUCTOR, "constructor")
            if (
                owner.is_struct
                and not any(not each.parameters for _, each in constructors)
                and not self._required(owner)
            ):
                yield Recipe(kind, Plain(exact._replace(nullable=False), None))
            for routine, signature in sorted(constructors, key=lambda pair: pair[0].arity):
                yield from self._calls(
                    kind, routine, [*first, *[each.kind for each in signature.parameters]], depth, owner
                )
        for stored in owner.stored if is_fit else ():
            if stored.field.is_static and self.can_use(owner, stored.reach) and self._fits(stored.kind, kind):
                yield Recipe(kind, stored)
        for name in owner.names if is_fit else ():
            if any(each.callee.is_static and each.arity < 4 for each in owner.routines(name)):
                for routine, signature in self._callable(owner, name, "method", "getter"):
                    if routine.callee.is_static and signature.result and self._fits(signature.result, kind):
                        yield from self._calls(
                            kind, routine, [each.kind for each in signature.parameters], depth
                        )

    def _fits(self, given: Kind, kind: Kind) -> bool:
        return given.type is not None and bool(self.world.is_subtype(given, kind))

    def _callable(self, owner: Class, name: str, *forms: str) -> list[tuple[Routine, Signature]]:
        pairs = [(each, each.signature()) for each in owner.routines(name) if each.parts is not None]
        return [
            (routine, signature)
            for routine, signature in pairs
            if signature
            and signature.form in forms
            and (self.can_use(owner, signature.reach) or (name == CONSTRUCTOR and self._is_hidden(owner)))
            and not signature.through
            and all(not each.passing and self.can_name(each.kind) for each in signature.parameters)
        ]

    def _is_hidden(self, owner: Class) -> bool:
        """In Java, the class around a private one calls its private constructors."""
        return self.world.is_java and owner.reach == "class" and self._can_see(owner)

    def _calls(
        self, kind: Kind, routine: Routine, taken: Sequence[Kind], depth: int, made: Class | None = None
    ) -> Iterator[Recipe]:
        seen = set()
        for is_rich in (False, True):
            arguments = self.arguments(taken, depth, is_rich)
            steps = [self.step(each, depth, is_rich) for each in self._required(made)] if made else []
            if arguments is not None and all(steps):
                recipe = Recipe(kind, routine, arguments, tuple(filter(None, steps)))
                if recipe.key not in seen:
                    seen.add(recipe.key)
                    yield recipe

    def _required(self, owner: Class) -> list[Step]:
        names = {name for each in self.world.hierarchy.lineage(owner.key) for name in each.required}
        steps = [each for each in self.steps(owner.key) if not isinstance(each, Filling)] if names else []
        return list({name_of(each): each for each in steps if name_of(each) in names}.values())

    def is_required(self, step: Recipe) -> bool:
        member = step.maker
        if not isinstance(member, Routine | Stored):
            return False
        owner = member.field.owner if isinstance(member, Stored) else member.callee.owner
        return name_of(member) in self.world.classes[owner].required

    def _succeeds(self, recipe: Recipe) -> bool:
        run = Machine(self.world, _FUEL)
        try:
            value = make(run, recipe, (), {})
        except (StuckError, ThrownError, EndError):
            return False
        finally:
            run.swap_journal()
        return value is not None and value is not UNKNOWN

    # Steps

    def _steps(self, key: str) -> list[Step]:
        """All that other code can do to an object of this class."""
        found: list[Step] = []
        for owner in self.world.hierarchy.lineage(key):
            for each in owner.stored:
                if not each.field.is_static and self.can_use(owner, each.reach):
                    found += [each] if not each.field.is_final else [Filling(each)] * _is_list(each.kind)
            for name in owner.names:
                if name not in (CONSTRUCTOR, INITIALISER):
                    found += self._steps_named(owner, name)
        return found

    def _steps_named(self, owner: Class, name: str) -> Iterator[Step]:
        for routine, signature in self._callable(owner, name, "method", "setter", "initialiser", "getter"):
            if routine.callee.is_static or signature.name == "this":
                continue
            if signature.result and _is_list(signature.result) and not signature.parameters:
                yield Filling(routine)
            elif signature.form != "getter":
                yield routine

    def step(self, step: Step, depth: int, is_rich: bool) -> Recipe | None:
        taken = taken_by(step)
        arguments = self.arguments(taken, depth, is_rich or isinstance(step, Filling))
        return (
            None
            if arguments is None
            else Recipe(taken[0] if taken else self.world.throwable, step, arguments)
        )


def _is_list(kind: Kind) -> bool:
    return kind.key in (
        "java.util.List",
        "System.Collections.Generic.List`1",
        "System.Collections.Generic.IList`1",
    )


def _fewest_arguments(owner: Class) -> int:
    """A plain constructor is less likely to get a run stuck."""
    return min((each.arity for each in owner.routines(CONSTRUCTOR)), default=0)
