"""The program of a whole method."""

from collections.abc import Sequence

from daverify.analyses.values.model import statements  # noqa: F401 (with its imports, it adds all rules)
from daverify.analyses.values.model.calls import run
from daverify.analyses.values.model.program import Demanded, Model
from daverify.analyses.values.model.state import Modelling
from daverify.ir.binder import Body
from daverify.ir.kinds import UNKNOWN
from daverify.ir.method import Method


def program_of(method: Method, body: Body, demanded: Sequence[Demanded] = ()) -> Model:
    """Raises `NotModelledError`."""
    state, function = Modelling(method, body, demanded), body.function
    state.renew(function.at)
    for parameter in function.parameters:
        state.add_input(parameter)
    exits = {check.start: None for check in (method.routine.checks if method.routine else ())}
    run(state, function, UNKNOWN, tuple(exits))
    return state.program()
