"""What an unassigned variable holds in a run that has read it."""

from functools import partial
from typing import Literal

from daverify.analyses.values.inputs.catalogue import Catalogue
from daverify.analyses.values.inputs.recipes import make
from daverify.analyses.values.machine import Kept
from daverify.analyses.values.running.objects import UNKNOWN, Value
from daverify.analyses.values.running.run import Run, Unassigned, defaults
from daverify.analyses.values.world import World
from daverify.ir.kinds import Kind

# The plainest value of its type that is not null, one that is not empty either, its default value, or any.
Presumption = Literal["plain", "rich", "default", "any"]
# A constructor may itself read a variable too early.
_DEEPEST = 20


def garbage(
    catalogue: Catalogue, presumption: Presumption, run: Run, variable: Unassigned, kind: Kind
) -> Value:
    """The run's `presumed` gets the recipe. A struct has none, since it may be assigned in part."""
    if presumption == "any":
        return UNKNOWN
    is_whole = not (kind.is_struct or kind.sort == "tuple" or variable.is_bare)
    has_recipe = presumption == "rich" or (presumption == "plain" and kind.nullable)
    recipe = None
    if is_whole and has_recipe and run.depth < _DEEPEST and catalogue.can_name(kind):
        recipe = catalogue.usual(kind, 2, presumption == "rich")
    if recipe is None or recipe.is_null:
        return defaults(run, variable, kind)
    run.presumed[variable] = recipe
    return make(run, recipe, (-1, variable.start), {})


def for_initialisers(world: World) -> None:
    """Making an object of the sources could start the very class that is being initialised."""
    catalogue = Catalogue(world, "", has_sources=False)
    world.part(Kept).garbage = partial(garbage, catalogue, "plain")
