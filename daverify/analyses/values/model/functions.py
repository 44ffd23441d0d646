"""Bodies inside the model: the method's own, lambdas, local functions, and short callees."""

from collections.abc import Sequence

from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.heap import field_value, store_field
from daverify.analyses.values.model.places import location
from daverify.analyses.values.model.state import OBJECT, Exit, Modelling, rule
from daverify.analyses.values.model.typed import Value, cell_for
from daverify.analyses.values.sites import Demands
from daverify.analyses.values.survey import Survey
from daverify.analyses.values.turns import LOCAL_CALL
from daverify.ir import operations as op
from daverify.ir.classes import Fetch, Fill, Routine, Written
from daverify.ir.kinds import UNKNOWN, Kind
from daverify.ir.links import CONSTRUCTOR
from daverify.ir.method import UnsupportedError

# A callee is written into the model only within these. The first is in characters, the last in instructions.
_LONGEST_CALLEE, _DEEPEST_CALL, _MOST_INLINED = 400, 3, 600


def run(state: Modelling, function: op.Function, result: Kind, exits: Sequence[int] = ()) -> Value:
    """`exits` are the offsets of the diagnostics that are checked if it runs off its end."""
    outer, state.exit = state.exit, Exit(state.flow.target(), cell_for(result))
    for part in function.parts:
        if not isinstance(part, op.Convert):
            state.run(part)
            continue
        state.renew(part.at)
        state.save(state.exit.result, adapted(state, state.value(part), result))
    for offset in exits:
        state.flags.demand_at_exit(offset)
    state.flow.begin(state.exit.target.block)
    returned, state.exit = state.load(state.exit.result), outer
    return returned


def call_local(state: Modelling, call: op.Call, function: op.Function) -> Value:
    values = [state.value(each) for each in call.arguments]
    for parameter, value in zip(function.parameters, values, strict=True):
        location(state, parameter).put(value, call.at)
    state.flow.tell(call.at, LOCAL_CALL)
    state.flags.calls.append(call.at)
    result = run(state, function, state.kind(call))
    state.flags.calls.pop()
    return result


def inlined(
    state: Modelling, routine: Routine, this: Value, values: Sequence[Value], result: Kind, at: op.Span
) -> Value | None:
    """None if the callee is not written out. `values` are in the order of its parameters."""
    whole, flow, parts = state.whole, state.flow, routine.parts or ()
    if len(parts) != 1 or len(values) != routine.arity or routine.callee.name == CONSTRUCTOR:
        return None
    is_struct = not routine.callee.is_static and state.world.classes[routine.callee.owner].is_struct
    match part := parts[0]:
        case Fetch() if not values:
            return field_value(state, part.field, this, result, at)
        case Fill(position=0) if not is_struct:
            store_field(state, part.field, this, values[0], at)
            return Value(UNKNOWN)
    is_short = isinstance(part, Written) and _length(part) <= _LONGEST_CALLEE and not is_struct
    has_room = len(whole.inlined) < _DEEPEST_CALL and whole.inlined_size < _MOST_INLINED
    if not (isinstance(part, Written) and is_short and has_room) or routine in whole.inlined:
        return None
    try:
        code = state.world.code(part)
    except UnsupportedError:
        return None
    survey = Survey(code.function, code.binder)
    if code.function.is_deferred or survey.has_goto or survey.has(op.Try, op.Damaged):
        return None
    if any(each.symbol and code.binder.storage(each.symbol) != "own" for each in code.parameters):
        return None
    callee = Modelling(whole, code, survey, Demands(state.flags.demands.method), this)
    caller, flow.caller, size = flow.caller, flow.caller or at, flow.size
    whole.inlined.append(routine)
    for parameter, value in zip(code.parameters, values, strict=True):
        location(callee, parameter).put(value, at)
    returned = run(callee, code.function, result)
    whole.inlined.pop()
    flow.caller = caller
    whole.inlined_size += 0 if caller else flow.size - size
    return returned


def _length(part: Written) -> int:
    """From the end of its first parameter list, if it has one, since attributes and names cost nothing."""
    source, at = part.place
    return at.end - max(source.text.find(")", at.start, at.end), at.start)


@rule(op.Function)
def _lambda(state: Modelling, function: op.Function) -> Value:
    """Its reads are checked where it stands: whatever is assigned there stays so."""
    if (
        any(function.at.start <= each.offset < function.at.end for each in state.flags.demands.sites)
        or state.survey.functions
    ):
        with state.flow.aside(function.at, "`{}` runs"):
            state.memory.forget(function.at, lambda *_: True)
            state.renew(function.at)
            for parameter in function.parameters:
                if cell := state.cell(parameter):
                    state.save(cell, state.unknown(cell.kind))
            horizon, state.horizon = state.horizon, None
            run(state, function, UNKNOWN)
            state.horizon = horizon
    return state.present(OBJECT)


@rule(op.InnerClass)
def _inner_class(state: Modelling, inner: op.InnerClass) -> Value:
    """What it captures is checked where it stands. Its methods are modelled on their own."""
    with state.flow.aside(inner.at, "the code of `{}` runs"):
        state.flags.demand(inner.at)
    return Value(UNKNOWN)
