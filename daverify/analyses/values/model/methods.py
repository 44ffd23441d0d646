"""The program of a whole method."""

from daverify.analyses.values.model import statements  # noqa: F401 (with its imports, it adds all rules)
from daverify.analyses.values.model.functions import run
from daverify.analyses.values.model.program import Model, compare, number
from daverify.analyses.values.model.state import OBJECT, Modelling, Whole
from daverify.analyses.values.model.typed import IDENTITY_WIDTH, Value
from daverify.analyses.values.sites import Demands
from daverify.analyses.values.survey import Survey
from daverify.analyses.values.world import World
from daverify.ir.classes import Code
from daverify.ir.kinds import UNKNOWN


def program_of(world: World, owner: str, code: Code, demands: Demands, may_trust: bool) -> Model:
    """`owner` is the method's class. Raises `NotModelledError`."""
    function, survey = code.function, Survey(code.function, code.binder)
    whole = Whole(world, owner, may_trust, survey.has_goto)
    is_struct = owner in world.classes and world.classes[owner].is_struct
    # A struct's `this` is a variable, which other code can change.
    this = None if is_struct else Value(OBJECT, number(0, IDENTITY_WIDTH))
    state, flow = Modelling(whole, code, survey, demands, this), whole.flow
    state.renew(function.at)
    for parameter in function.parameters:
        state.add_input(parameter)
    for each in whole.inputs:
        if each.value and each.kind.sort == "reference":  # The objects that it makes have the other numbers.
            flow.assume(compare("bvsge", each.value, number(0, IDENTITY_WIDTH)))
    run(state, function, UNKNOWN, demands.ends)
    changers = whole.memory.finish()
    flow.entry.instructions = [each for first in whole.first_values.values() for each in first]
    texts = {code_: text for text, code_ in whole.strings.items()}
    flags = state.flags
    return Model(flow.entry, whole.inputs, flags.stores, flags.checked, texts, changers, list(whole.trusts))
