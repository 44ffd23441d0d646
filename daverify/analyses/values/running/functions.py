"""Runs the body of a method, a lambda or a local function."""

from collections.abc import Sequence

from daverify.analyses.values.running.compiler import RETURN, Compiler, Frame, Step, check
from daverify.analyses.values.running.objects import (
    UNASSIGNED,
    Cell,
    Object,
    Reference,
    StuckError,
    ThrownError,
    Value,
)
from daverify.ir import operations as op
from daverify.ir.kinds import REFERENCE

_DEEPEST = 40
# In place of an argument that has a default value.
OMITTED = object()
TASK = "System.Threading.Tasks.Task"


class Spread(list[Value]):
    """The arguments that go into one array."""


class Passed(Cell):
    """A parameter that is another variable. An `out` one starts unassigned, whatever that holds."""

    __slots__ = ("_reference", "is_unassigned")

    def __init__(self, reference: Reference, is_out: bool) -> None:
        super().__init__(None, 0 if is_out else -1)
        self._reference = reference
        self.is_unassigned = is_out

    def get(self) -> Value:
        return UNASSIGNED if self.is_unassigned else self._reference.get()

    def set(self, value: Value) -> None:
        self.is_unassigned = False
        self._reference.set(value)


def call_function(
    compiler: Compiler,
    function: op.Function,
    parameters: Sequence[op.Declared],
    frame: Frame,
    arguments: Sequence[Value],
) -> Value:
    """An async function runs to its end, since all that it can await is complete."""
    is_asked = compiler.demands is not None and function is compiler.code.function
    if function.is_iterator and not is_asked:
        return _bound([], "iterator")
    if len(parameters) != len(arguments):
        raise StuckError("the arguments do not fit the parameters")
    outputs = []
    for parameter, value in zip(parameters, arguments, strict=True):
        is_passed = isinstance(value, Reference)
        frame.cells[parameter.symbol] = cell = (
            Passed(value, compiler.binder.is_output(parameter)) if is_passed else Cell(value)
        )
        outputs += [(parameter, cell)] * is_passed
    try:
        result = _run(compiler, function, frame)
    except ThrownError as error:
        if function.is_deferred and not function.is_iterator and not is_asked:
            return _bound([error.exception, True], TASK)
        raise
    if compiler.demands:
        _check_exit(compiler, function, frame, is_asked)
    for parameter, cell in outputs:
        if isinstance(cell, Passed) and cell.is_unassigned and parameter.symbol:
            cell.set(
                frame.run.garbage(compiler.unassigned(parameter.symbol), compiler.binder.kind(parameter))
            )
    return _bound([result, False], TASK) if function.is_deferred else result


def _bound(state: list[Value], family: str) -> Object:
    made = Object(REFERENCE, state, family)
    made.is_bound = True
    return made


def _run(compiler: Compiler, function: op.Function, frame: Frame) -> Value:
    run = frame.run
    if function not in compiler.bodies:
        compiler.bodies[function] = _body(compiler, function)
    if run.depth > _DEEPEST:
        raise StuckError("the calls are nested too deep")
    run.spend(2)
    run.depth += 1
    try:
        return compiler.bodies[function](frame)
    finally:
        run.depth -= 1


def _body(compiler: Compiler, function: op.Function) -> Step:
    parts = [(compiler.later(each), isinstance(each, op.Convert)) for each in function.parts]

    def body(frame: Frame) -> Value:
        for step, is_result in parts:
            outcome = step(frame)
            if is_result:
                frame.result = outcome
            elif outcome is RETURN:
                break
        return frame.result

    return body


def _check_exit(compiler: Compiler, function: op.Function, frame: Frame, is_asked: bool) -> None:
    assert compiler.demands
    assigned = frame.run.assigned_fields
    for each in function.parameters:
        assigned |= frame.cell(each.symbol).assigned & compiler.mask(each) if each.symbol else 0
    is_known = compiler.mask(function) | sum(map(compiler.mask, function.parameters))
    offsets = (
        [frame.leaving] if frame.leaving is not None else compiler.demands.ends * (is_asked and frame.is_last)
    )
    demanded = [each for offset in offsets for each in compiler.demands.exits(offset)]
    check(frame.run, [each for each in demanded if not each.needs & ~is_known], assigned)
