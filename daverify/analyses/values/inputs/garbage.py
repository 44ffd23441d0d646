"""What an unassigned variable holds in a run that has read it."""

from functools import partial
from typing import Literal, cast

from daverify.analyses.values.inputs.catalogue import Catalogue
from daverify.analyses.values.inputs.recipes import Path, Plain, Presumed, Recipe, make
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import UNKNOWN, StuckError, ThrownError, Value
from daverify.analyses.values.running.run import Run, Unassigned, defaults
from daverify.analyses.values.starting import Kept
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir.kinds import Kind

# The plainest value of its type that is not null, one that is not empty either, its default value, or any.
Presumption = Literal["plain", "rich", "default", "any"]
NONE_PRESUMED = Recipe(kinds.UNKNOWN, Presumed())


class Garbage:
    """Of one run. `chosen` has the recipes of the variables that it has read. The search has `given` some.

    `made` gets their values, as those of the input at this `position`.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        presumption: Presumption,
        given: Recipe = NONE_PRESUMED,
        position: int = -1,
        made: dict[Path, Value] | None = None,
    ) -> None:
        assert isinstance(given.maker, Presumed)
        self._catalogue = catalogue
        self._presumption = presumption
        self._position = position
        self._made = {} if made is None else made
        self._making: set[Unassigned] = set()
        self._given = dict(zip(given.maker.variables, given.arguments, strict=True))
        self._chosen: dict[Unassigned, Recipe] = {}

    @property
    def chosen(self) -> Recipe:
        chosen = tuple(self._chosen.values())
        return Recipe(kinds.UNKNOWN, Presumed(tuple(self._chosen)), chosen) if chosen else NONE_PRESUMED

    def __call__(self, run: Run, variable: Unassigned, kind: Kind) -> Value:
        """The run's `presumed` gets the recipe, unless that is of the default value."""
        if self._presumption == "any":
            run.presumed.setdefault(variable, None)
            return UNKNOWN
        if variable in run.presumed and variable not in self._chosen:  # A class's initialiser has read it.
            recipe = cast(Recipe | None, run.presumed[variable])
        else:
            recipe = self._chosen.get(variable) or self._given.get(variable) or self._usual(variable, kind)
        if recipe is None or variable in self._making:  # Making its value may read the variable again.
            return defaults(run, variable, kind)
        self._chosen[variable] = recipe
        run.presumed[variable] = None if _is_default(recipe) else recipe
        self._making.add(variable)
        try:
            return make(run, recipe, (self._position, list(self._chosen).index(variable)), self._made)
        except ThrownError:  # The method must not catch it.
            raise StuckError("a presumed value cannot be made") from None
        finally:
            self._making.remove(variable)

    def _usual(self, variable: Unassigned, kind: Kind) -> Recipe | None:
        """A struct has none, since it may be assigned in part."""
        if (
            kind.is_struct
            or kind.sort in ("tuple", "unknown")
            or variable.is_bare
            or not self._catalogue.can_name(kind)
        ):
            return None
        if self._presumption == "rich" or (self._presumption == "plain" and kind.nullable):
            return self._catalogue.usual(kind, 2, self._presumption == "rich")
        has_zero = not kind.nullable and (numbers.is_number(kind) or kind.sort == "boolean")
        return Recipe(kind, Plain(kind, 0 if has_zero else None))


def _is_default(recipe: Recipe) -> bool:
    plain = recipe.maker
    return recipe.is_null or (isinstance(plain, Plain) and not (recipe.kind.nullable or plain.value))


def for_initialisers(world: World) -> None:
    """Trying a recipe out could start the very class that is being initialised."""
    world.part(Kept).garbage = partial(Garbage, Catalogue(world, "", is_tried=False), "rich")
