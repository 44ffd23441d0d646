"""From what a run has compared to the inputs that may send it another way."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import cached_property
from itertools import islice
from random import Random

from daverify.analyses.values.inputs.catalogue import Catalogue
from daverify.analyses.values.inputs.recipes import (
    Alias,
    Filling,
    Inputs,
    Path,
    Plain,
    Presumed,
    Recipe,
    Template,
    nodes,
    replaced,
)
from daverify.analyses.values.inputs.spelling import is_initialiser
from daverify.analyses.values.inputs.steps import Step, name_of
from daverify.analyses.values.inputs.templates import type_template
from daverify.analyses.values.inputs.trials import Trial
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import (
    DEFAULT,
    UNKNOWN,
    Char,
    Enumerated,
    Instance,
    Object,
    Value,
)
from daverify.analyses.values.running.run import Hint, Run
from daverify.ir import operations as op
from daverify.ir.classes import Parameter, Routine
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR

_LONGEST = 70
_MOST_STEPS = 4
_MOST_OPTIONS = 12
_NUMBER = int | float | Decimal


class Changes:
    """Of the inputs of one trial."""

    def __init__(self, catalogue: Catalogue, trial: Trial, parameters: Sequence[Parameter]) -> None:
        self._catalogue = catalogue
        self._world = catalogue.world
        self._trial = trial
        self._parameters = parameters
        self.presumption = trial.case.presumption
        self._inputs = trial.case.inputs

    @cached_property
    def _nodes(self) -> dict[Path, Recipe]:
        return dict(nodes(self._inputs))

    @cached_property
    def _values(self) -> list[tuple[Path, Recipe, Value]]:
        """Steps and what a failure has kept from being made have no value."""
        made = self._trial.made
        return [(path, recipe, made[path]) for path, recipe in self._nodes.items() if path in made]

    @cached_property
    def _names(self) -> dict[Path, str]:
        """Of the variables that hold the inputs. They only steer the search."""
        last, presumed = len(self._inputs) - 1, self._inputs[-1]
        assert presumed and isinstance(presumed.maker, Presumed)
        names: dict[Path, str] = {(at,): each.name for at, each in enumerate(self._parameters, 1)}
        return names | {(last, at): each.name for at, each in enumerate(presumed.maker.variables)}

    def for_hint(self, hint: Hint) -> Iterator[Inputs]:
        """The likeliest come first."""
        site = hint.site
        walked = op.walk(site) if isinstance(site, op.Operation) and not isinstance(site, op.Foreach) else ()
        named = {each.symbol.name for each in walked if isinstance(each, op.Local)}
        types = type(hint.left), type(hint.right)

        def doubt(made: tuple[Path, Recipe, Value]) -> tuple[bool, bool]:
            path, _, value = made
            return self._names.get(path[:2], self._names.get(path[:1])) not in named, type(value) not in types

        for path, recipe, value in sorted(self._values, key=doubt):
            for new in self._instead(recipe, len(path), value, hint):
                if not (new.is_null and path == (0,)):
                    yield replaced(self._inputs, path, new)
        yield from self._by_fields(hint)
        left, right = hint.left, hint.right
        if isinstance(left, int) and isinstance(right, int) and not isinstance(left, bool):
            for path, recipe, value in self._values:
                if (
                    isinstance(recipe.maker, Plain)
                    and recipe.maker.kind.sort == "integer"
                    and value is not None
                ):
                    moved = [
                        value + each
                        for each in _near(right - left, hint.relation, 0)
                        + _near(left - right, hint.relation, 0)
                    ]
                    yield from (
                        replaced(self._inputs, path, new)
                        for each in moved
                        for new in self._holding(recipe.kind, each, 1)
                    )

    def _instead(self, recipe: Recipe, depth: int, value: Value, hint: Hint) -> Iterator[Recipe]:
        relation, left, right, *_ = hint
        kind = recipe.kind
        if relation == "flag":
            yield from self._holding(kind, not value, depth) if value is left else ()
        elif relation == "is":
            if value is left:
                yield from self._of_type(recipe, right, depth, self._trial.run)
        elif relation == "has":
            yield from self._having(recipe, depth, value, left, right)
        elif relation == "number":
            if type(value) is str and value == left:
                yield from (Recipe(kind, Plain(self._text, each)) for each in ("1", "a") if each != value)
        else:
            for one, other in ((left, right), (right, left)):
                yield from self._compared(recipe, depth, value, relation, one, other)

    @property
    def _text(self) -> Kind:
        return self._world.own("String", "String")

    def _compared(
        self, recipe: Recipe, depth: int, value: Value, relation: str, one: Value, other: Value
    ) -> Iterator[Recipe]:
        kind, maker = recipe.kind, recipe.maker
        if _is_alike(value, one):
            if (
                isinstance(value, _NUMBER)
                and isinstance(other, _NUMBER)
                and not isinstance(value, bool | Enumerated)
            ):
                for each in _near(other, relation, value):
                    yield from self._holding(
                        kind,
                        type(value)(each) if isinstance(other, int) or isinstance(value, float) else each,
                        depth,
                    )
            elif _is_alike(one, other) or (relation == "in" and one in other):
                yield from islice(
                    (each for each in self._catalogue.options(kind, depth) if each.key != recipe.key),
                    _MOST_OPTIONS if kind.sort == "enum" else 2,
                )
                yield from self._unnamed(kind)
            else:
                yield from self._holding(kind, other, depth)
                yield from self._unnamed(kind)
        if type(value) is str and isinstance(maker, Plain):
            yield from (Recipe(kind, Plain(maker.kind, each)) for each in _texts(value, relation, one, other))
        elif isinstance(maker, Template) and maker.items and type(one) is int and isinstance(other, int):
            count = len(recipe.arguments) // len(maker.items)
            for each in _near(other, relation, count) if one == count else ():
                yield from self._resized(recipe, each, depth)

    def _unnamed(self, kind: Kind) -> Iterator[Recipe]:
        """A C# enum also has the numbers without a name."""
        if kind.sort == "enum" and not kind.is_closed:
            named = {value for _, value in kind.members}
            yield Recipe(kind, Plain(kind, min(set(range(len(named) + 1)) - named)))

    def _holding(self, kind: Kind, value: Value, depth: int) -> Iterator[Recipe]:
        """A recipe for just this value, if there is one."""
        if value is None:
            yield from [Recipe(kind, Plain(kind, None))] * kind.nullable
        elif isinstance(value, Instance) and value.ordinal is not None:
            enum = kind if kind.is_closed else value.kind
            if (
                enum.is_closed
                and self._world.is_subtype(value.kind, kind)
                and value.ordinal < len(enum.members)
            ):
                yield Recipe(kind, Plain(enum, value.ordinal))
        elif isinstance(value, Object):
            if value.family in ("java.lang.Class", "System.Type") and kind.key == value.family:
                yield Recipe(kind, type_template(self._world, value.state[0]))
        elif kind.sort == "boolean" or kind.is_string:
            yield from [Recipe(kind, Plain(kind, value))] * (type(value) is (str if kind.is_string else bool))
        elif numbers.is_number(kind):
            is_whole = isinstance(value, int) or (isinstance(value, Decimal) and kind.sort == "decimal")
            if kind.sort == "real" and isinstance(value, _NUMBER):
                yield Recipe(kind, Plain(kind, float(value)))
            elif is_whole and numbers.fits(value, kind):
                yield Recipe(kind, Plain(kind, Decimal(value) if kind.sort == "decimal" else int(value)))
        elif value is not UNKNOWN and kind.is_reference and not kind.arguments:
            exact = self._trial.run.kind_of(value)
            yield from [Recipe(kind, Plain(exact, value))] * bool(self._world.is_subtype(exact, kind))

    def _of_type(self, recipe: Recipe, wanted: Kind, depth: int, run: Run) -> Iterator[Recipe]:
        kind = recipe.kind
        if self._catalogue.can_name(wanted) and self._world.is_subtype(wanted, kind):
            options = (each for each in self._catalogue.options(wanted, depth) if not each.is_null)
            yield from (replace(each, kind=kind) for each in islice(options, 2))
        yield from islice(
            (each for each in self._catalogue.options(kind, depth) if each.maker is not recipe.maker),
            _MOST_OPTIONS,
        )

    def _resized(self, recipe: Recipe, count: int, depth: int) -> Iterator[Recipe]:
        assert isinstance(recipe.maker, Template)
        items, arguments = recipe.maker.items, list(recipe.arguments)
        while len(arguments) < count * len(items) <= _LONGEST:
            kind = items[len(arguments) % len(items)]
            options = list(islice(self._catalogue.options(kind, depth + 1), 3))
            if not (options := [each for each in options if not each.is_null] or options):
                return
            arguments.append(options[len(arguments) // len(items) % len(options) if count < 4 else 0])
        if 0 <= count * len(items) <= len(arguments):
            yield replace(recipe, arguments=tuple(arguments[: count * len(items)]))

    def _having(
        self, recipe: Recipe, depth: int, value: Value, held: Object, item: Value
    ) -> Iterator[Recipe]:
        maker = recipe.maker
        if value is held and isinstance(maker, Template) and maker.items:
            rest = self._catalogue.arguments(maker.items[1:], depth, is_rich=True)
            for first in self._holding(maker.items[0], item, depth + 1) if rest is not None else ():
                yield replace(recipe, arguments=(*recipe.arguments, first, *(rest or ())))
            yield replace(recipe, arguments=())
        elif _is_alike(value, item):
            there = [pair[0] for pair in held.state.values()] if isinstance(held.state, dict) else held.state
            yield from (new for each in there[:2] for new in self._holding(recipe.kind, each, depth))

    # Steps

    def _by_fields(self, hint: Hint) -> Iterator[Inputs]:
        """A field that the run has read may be what it has compared."""
        latest_first = reversed(self._trial.run.reads.items())
        reads = sorted(latest_first, key=lambda read: not _is_in(read[1], hint))
        count = sum(_is_in(value, hint) for _, value in reads)
        for (path, field), value in reads[: min(count + 1, _MOST_STEPS)]:
            owner = self._trial.made.get(path)
            for step in (
                self._catalogue.steps_for(owner.key, field)[:_MOST_STEPS]
                if isinstance(owner, Instance)
                else ()
            ):
                if (first := self._catalogue.step(step, len(path), is_rich=True)) is None:
                    continue
                tries = []
                for position, argument in enumerate(first.arguments):
                    now = numbers.default_of(argument.kind) if value is DEFAULT else value
                    stand_in = next(self._holding(argument.kind, now, 0), argument)
                    tries += [
                        first.with_part(position, each)
                        for each in islice(self._instead(stand_in, len(path) + 2, now, hint), 3)
                    ]
                for each in [*tries, first]:
                    yield from self._with_step(path, each)

    def _with_step(self, path: Path, step: Recipe) -> Iterator[Inputs]:
        """Only an input of its own can have statements after it."""
        recipe, maker = self._nodes[path], step.maker
        assert not isinstance(maker, Plain | Template | Alias | Presumed)
        is_new = isinstance(recipe.maker, Plain) or (
            isinstance(recipe.maker, Routine) and recipe.maker.callee.name == CONSTRUCTOR
        )
        steps = list(recipe.steps)
        if is_initialiser(self._world, maker) and is_new:
            steps = [
                each
                for each in steps
                if not (is_initialiser(self._world, each.maker) and name_of(each.maker) == name_of(maker))
            ]
            steps.insert(sum(is_initialiser(self._world, each.maker) for each in steps), step)
        elif (
            len(path) > 1
            or getattr(isinstance(maker, Routine) and maker.signature(), "form", "") == "initialiser"
            or isinstance(recipe.maker, Alias)
            or (isinstance(maker, Filling) and not self._world.is_java)
        ):
            return
        else:
            steps.append(step)
        if len(steps) <= _MOST_STEPS:
            yield replaced(self._inputs, path, replace(recipe, steps=tuple(steps)))

    def aliased(self) -> Iterator[Inputs]:
        tops = [(path[0], recipe, value) for path, recipe, value in self._values if len(path) == 1]
        for position, recipe, _ in tops:
            for earlier, other, value in tops:
                is_shareable = (
                    isinstance(value, Object)
                    and not value.is_struct
                    and not isinstance(other.maker, Plain | Alias)
                )
                if (
                    earlier < position
                    and is_shareable
                    and other.kind.type is not None
                    and self._world.is_subtype(other.kind, recipe.kind)
                    and (other.kind.arguments == recipe.kind.arguments or recipe.kind.name == "object")
                ):
                    yield replaced(self._inputs, (position,), Recipe(recipe.kind, Alias(earlier)))

    def at_random(self, chance: Random) -> Inputs | None:
        places = [
            (path, recipe)
            for path, recipe in self._nodes.items()
            if (path[:-1] not in self._nodes or path[-1] < len(self._nodes[path[:-1]].arguments))
            and not isinstance(recipe.maker, Presumed)
        ]
        if not places:
            return None
        path, recipe = chance.choice(places)
        owner = self._trial.made.get(path)
        steps: list[Step] = (
            self._catalogue.steps(owner.key)
            if isinstance(owner, Instance) and owner.ordinal is None and len(path) == 1
            else []
        )
        if steps and chance.random() < 0.4:
            step = self._catalogue.step(chance.choice(steps), len(path), chance.random() < 0.7)
            return next(self._with_step(path, step), None) if step else None
        options = list(
            islice(self._catalogue.options(recipe.kind, len(path)), chance.choice((3, 6, _MOST_OPTIONS)))
        )
        options = [each for each in options if not (each.is_null and path == (0,))]
        return replaced(self._inputs, path, chance.choice(options)) if options else None


def _is_alike(value: Value, other: Value) -> bool:
    if isinstance(value, Object) or value is None or isinstance(value, bool) or isinstance(other, bool):
        return value is other
    return bool(value == other or (value != value and other != other)) and isinstance(
        value, Enumerated
    ) == isinstance(other, Enumerated)


def _is_in(value: Value, hint: Hint) -> bool:
    return value is DEFAULT or _is_alike(value, hint.left) or _is_alike(value, hint.right)


def _near(number: Value, relation: str, now: Value) -> list[Value]:
    """Numbers that stand otherwise to it than `now` may."""
    if isinstance(number, float) and not math.isfinite(number):
        return [number, 0.0]
    found = [number] if relation in ("==", "!=") and now != number else [number, number + 1, number - 1]
    return [each for each in found if each != now] + [math.nan] * isinstance(number, float)


def _texts(text: str, relation: str, one: Value, other: Value) -> Iterator[str]:
    """Changes of a string of which a part, or the length, may have been compared."""
    if type(one) is str and type(other) is str:
        if relation == "in" and other == text:
            yield from (text.replace(one, ""),) if one in text else (one, text + one, f"a{one}a")
        elif one and one != text and one in text:
            yield text.replace(one, other)
    elif isinstance(one, int) and isinstance(other, int) and not isinstance(one, bool | Enumerated):
        if (isinstance(one, Char) or one > 31) and 0 <= one < 0x10000 and chr(one) in text:
            for code in _near(other, relation, one):
                yield from (
                    [text.replace(chr(one), chr(code), 1), text + chr(code)] if 0 <= code < 0x10000 else ()
                )
        if type(one) is int and one == len(text):
            yield from (
                text[:each].ljust(each, text[-1:] or "a")
                for each in _near(other, relation, one)
                if 0 <= each <= _LONGEST
            )
