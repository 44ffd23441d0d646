"""Calls, creations, lambdas and local functions."""

from contextlib import nullcontext

from daverify.analyses.values.model import library
from daverify.analyses.values.model.blocks import words
from daverify.analyses.values.model.conversions import adapted, converted
from daverify.analyses.values.model.places import Location, detached_use, location, owner_of, reference
from daverify.analyses.values.model.program import FALSE, TRUE, compare, number
from daverify.analyses.values.model.state import Exit, Modelling, rule
from daverify.analyses.values.model.typed import Value, array_of, cell_for, default_of
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import INT, LONGEST_ARRAY, REFERENCE, UNKNOWN, Kind

_UNKNOWN_CALL = Binding("call", takes_reference=True)
_GOING_THROUGH = "going through `{}` does not throw"
_CLOSING = "`{}` is closed without an exception"
# How a run's reliance on an implied call is told, by the call's role.
_WORDING = {
    **dict.fromkeys(
        ("GetEnumerator", "GetAsyncEnumerator", "MoveNext", "MoveNextAsync", "Current"), _GOING_THROUGH
    ),
    **dict.fromkeys(("iterator", "hasNext", "next"), _GOING_THROUGH),
    **dict.fromkeys(("Dispose", "DisposeAsync", "close"), _CLOSING),
    "lock": "`{}` can be locked",
    "unlock": "`{}` can be unlocked",
    "super": "the constructor of the superclass returns",
    "AppendFormatted": "formatting `{}` does not throw",
}
_CREATING = ("new", "collection", "anonymous", "reference", "with")


@rule(op.Call)
def call(state: Modelling, invocation: op.Call, is_discarded: bool = False) -> Value:
    if invocation in state.elements:
        return state.unknown(state.binder.kind(invocation), invocation, "an item of `{}`")
    found = state.binder.binding(invocation)
    binding = _UNKNOWN_CALL if isinstance(found, Doubt) else found
    if binding.is_omitted is False:
        return _call(state, invocation, binding, is_discarded)
    told = words(invocation.at, "`{}` is evaluated", "`{}` is left out")
    with state.flow.dead() if binding.is_omitted else state.flow.when(state.flow.guess(told), told):
        _call(state, invocation, binding, is_discarded=True)
    return state.unknown(state.binder.kind(invocation), invocation)


def _call(state: Modelling, invocation: op.Call, binding: Binding, is_discarded: bool) -> Value:
    flow, target, at, role = state.flow, invocation.target, invocation.at, invocation.role
    symbol = target.symbol if isinstance(target, op.Local) and not role else None
    if symbol and symbol in state.survey.inlined:
        return _inlined(state, invocation, state.survey.inlined[symbol])
    owner = Value(REFERENCE) if symbol in state.survey.functions else _receiver(state, invocation)
    name = binding.name if binding.is_library else ""
    if role == "new" and binding.sort == "call" and name not in library.CONSTRUCTORS:
        flow.may_throw(at)  # The class may be initialised before the arguments are evaluated.
    values, outputs = _arguments(state, invocation)
    if symbol in state.survey.functions:
        detached_use(state, at)
    if binding.dereferences and target:
        state.dereference(owner, at)
    if known := library.result(name, owner, values):
        return known
    if binding.sort == "built-in" and not binding.can_throw:
        pass
    elif library.returns(name, "" if binding.is_static else _field_of(state, target), values):
        if name not in library.CONSTRUCTORS:
            flow.may_throw(at)
    else:
        flow.call(at, _WORDING.get(role, ""), binding.method)
    if (
        binding.takes_reference
        and isinstance(target, op.Member)
        and target.receiver
        and not owner.kind.is_reference
    ):
        state.perhaps_assigned(target)
    for argument, place in outputs:
        place.put(state.unknown(place.kind, argument), argument.at)
    if role in ("this", "prologue"):
        told = words(
            at, "a constructor has assigned the final fields already", "no final field is assigned yet"
        )
        for bit in (each.bit for each in state.method.variables if each.bit & state.mask(invocation)):
            state.assigned(bit, at, TRUE if role == "this" else flow.guess(told))
    if is_discarded:
        return Value(UNKNOWN)
    kind = state.binder.kind(invocation)
    if role == "new" and binding.sort == "built-in" and not kind.is_reference:
        return default_of(kind._replace(nullable=False))
    return (
        state.present(kind, invocation)
        if role in _CREATING and kind.is_reference
        else state.unknown(kind, invocation)
    )


def _receiver(state: Modelling, invocation: op.Call) -> Value:
    """The object whose method or delegate is called."""
    target = invocation.target
    if not isinstance(target, op.Member) or invocation.role or state.mask(target):
        return state.value(target) if target else Value(REFERENCE)
    binding = state.binder.binding(target)
    if isinstance(binding, Doubt):
        owner_of(state, target)
        state.flow.may_throw(target.at)
        return Value(UNKNOWN)
    return owner_of(state, target) if binding.sort == "group" else state.value(target)


def _field_of(state: Modelling, receiver: op.Operation | None) -> str:
    binding = state.binder.binding(receiver) if isinstance(receiver, op.Member) else None
    return binding.name if isinstance(binding, Binding) and binding.sort == "field" else "?"


def _arguments(
    state: Modelling, invocation: op.Call
) -> tuple[list[Value], list[tuple[op.Argument, Location]]]:
    """Their values, and the places that the callee assigns. A local that it may change has any value now."""
    values, outputs = [], []
    for argument in invocation.arguments:
        if argument.passing == "out":
            outputs.append((argument, place := location(state, argument.operand)))
            place.refer()
            values.append(Value(place.kind))
        elif argument.passing:
            values.append(reference(state, argument))
        else:
            value = converted(state, argument, invocation.at)
            given = state.given[argument.operand]
            # A string stays one, whatever type the callee knows it by.
            values.append(given if given.kind.is_string and value.kind.name == "object" else value)
    for argument in invocation.arguments:
        local = op.bare(argument.operand)
        if isinstance(local, op.Local) and local.symbol not in state.survey.functions:
            may_change = argument.passing == "out" or isinstance(state.binder.passing(argument), Doubt)
            if may_change and (cell := state.cell(local)):
                state.save(cell, state.unknown(cell.kind, local))
    return values, outputs


def _inlined(state: Modelling, invocation: op.Call, function: op.Function) -> Value:
    values = [state.value(each) for each in invocation.arguments]
    for parameter, value in zip(function.parameters, values, strict=True):
        location(state, parameter).put(value, invocation.at)
    state.flow.tell(invocation.at, "`{}` runs the local function")
    state.calls.append(invocation.at)
    result = run(state, function, state.binder.kind(invocation))
    state.calls.pop()
    return result


def run(state: Modelling, function: op.Function, result: Kind, exits: tuple[int, ...] = ()) -> Value:
    """`exits` are the offsets of the diagnostics that are checked if it runs off its end."""
    outer, state.exit = state.exit, Exit(state.flow.target(), cell_for(result))
    for part in function.parts:
        if not isinstance(part, op.Convert):
            state.run(part)
            continue
        state.renew(part.at)
        state.save(state.exit.result, adapted(state, state.value(part), result, part))
    for offset in exits:
        state.demand_at_exit(offset)
    state.flow.begin(state.exit.target.block)
    returned, state.exit = state.load(state.exit.result), outer
    return returned


@rule(op.Function)
def _lambda(state: Modelling, function: op.Function) -> Value:
    """Its reads are checked where it stands: whatever is assigned there stays so."""
    with state.flow.aside(function.at, "`{}` runs at once"):
        state.renew(function.at)
        for parameter in function.parameters:
            if cell := state.cell(parameter):
                state.save(cell, state.unknown(cell.kind, parameter))
        run(state, function, UNKNOWN)
    return Value(REFERENCE)


@rule(op.InnerClass)
def _inner_class(state: Modelling, inner: op.InnerClass) -> Value:
    """What it captures is checked where it stands. Its methods are modelled on their own."""
    with state.flow.aside(inner.at, "the code of `{}` runs at once"):
        state.demand(inner.at)
    return Value(UNKNOWN)


@rule(op.Initialise)
def _initialise(state: Modelling, filling: op.Initialise) -> Value:
    subject = state.value(filling.subject)
    state.value(filling.steps)
    return subject


@rule(op.NewArray)
def _array(state: Modelling, array: op.NewArray) -> Value:
    sizes, kind = [state.value(each) for each in array.sizes], state.binder.kind(array)
    if array.elements:
        state.value(array.elements)
    rows = array.elements.steps if array.elements else ()
    if kind.sort == "sized" and array.elements and not any(isinstance(each, op.Steps) for each in rows):
        return array_of(kind, number(len(rows), 32))
    if kind.sort == "sized" and len(sizes) == 1 and sizes[0].kind[:4] == INT[:4]:
        with state.flow.when(compare("bvugt", sizes[0].bits, number(LONGEST_ARRAY, 32))):
            state.flow.call(array.at)
        return array_of(kind, sizes[0].bits)
    return state.called(array)._replace(null=FALSE)


@rule(op.Interpolation)
def _interpolation(state: Modelling, text: op.Interpolation) -> Value:
    flow, binding = state.flow, state.binder.binding(text)
    is_plain = isinstance(binding, Binding) and binding.sort == "built-in"
    if not is_plain:
        flow.call(text.at)
    for part in text.parts:
        # A handler decides whether a hole is evaluated.
        told = words(part.at, "`{}` is evaluated", "`{}` is skipped")
        with flow.when(flow.guess(told), told) if not is_plain else nullcontext():
            call(state, part, is_discarded=True)
    if any(not state.given[each.operand].kind.is_simple for part in text.parts for each in part.arguments):
        flow.may_throw(text.at)  # A compiler may put off the formatting until all holes are evaluated.
    return state.present(state.binder.kind(text), text)
