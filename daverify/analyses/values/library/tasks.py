"""Tasks that are complete, and tokens that are never cancelled. A task's state has its outcome."""

from daverify.analyses.values.library.builders import N_READER, N_WRITER, read_into
from daverify.analyses.values.library.table import (
    CALLS,
    KEEPS,
    MODELS,
    NULLS,
    PASSES,
    SAFE,
    define,
    model,
    require,
)
from daverify.analyses.values.running.functions import TASK
from daverify.analyses.values.running.objects import Instance, Object, ThrownError, Value
from daverify.analyses.values.running.run import Run
from daverify.ir import kinds

_TOKEN = "System.Threading.CancellationToken"


@model(PASSES | SAFE | KEEPS, {TASK: "FromResult(T) get_CompletedTask()"})
def completed(run: Run, result: Value = None) -> Object:
    made = Object(kinds.REFERENCE, [result, False], TASK)
    made.is_bound = True
    return made


@model(CALLS, {TASK: "await()"})
def _await(run: Run, task: Object) -> Value:
    outcome, is_thrown = task.state
    if is_thrown:
        raise ThrownError(outcome)
    return outcome


@model(CALLS, {TASK: "get_Result()"})
def _result(run: Run, task: Object) -> Value:
    require(not task.state[1])
    return task.state[0]


define(PASSES | SAFE, {TASK: "ConfigureAwait(bool)"}, lambda run, task, continues: task)
define(PASSES | SAFE, {TASK: "get_IsCompleted()"}, lambda run, task: True)
define(PASSES | SAFE, {TASK: "get_IsCompletedSuccessfully()"}, lambda run, task: not task.state[1])
define(PASSES | SAFE, {_TOKEN: "get_None()"}, lambda run: Instance(run.world.kind(_TOKEN)))
define(
    PASSES,
    {_TOKEN: "get_IsCancellationRequested() get_CanBeCanceled() ThrowIfCancellationRequested()"},
    lambda run, token: False,
)
define(
    CALLS, {N_READER: "ReadAsync(char[],int,int)"}, lambda run, *given: completed(run, read_into(run, *given))
)
for _taken in ("char", "string", "char[],int,int"):
    _write = MODELS[N_WRITER, "Write", _taken].function
    define(
        PASSES | NULLS,
        {N_WRITER: f"WriteAsync({_taken})"},
        lambda run, *given, write=_write: write(run, *given) and completed(run),
    )
