"""Calls and creations."""

from collections.abc import Sequence
from contextlib import nullcontext

from daverify.analyses.values.effects import ANYTHING, Callees, Effect
from daverify.analyses.values.model import heap, library
from daverify.analyses.values.model.blocks import RETURNS
from daverify.analyses.values.model.conversions import converted
from daverify.analyses.values.model.functions import call_local, inlined
from daverify.analyses.values.model.places import (
    Location,
    detached_use,
    enclosing,
    location,
    owner_of,
    reference,
)
from daverify.analyses.values.model.program import FALSE, TRUE, Block, compare, number
from daverify.analyses.values.model.state import OBJECT, Invoking, Modelling, rule
from daverify.analyses.values.model.typed import Value, default_of
from daverify.analyses.values.turns import words
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import INT, LONGEST_ARRAY, UNKNOWN
from daverify.ir.links import Enclosing, Invocation

_UNKNOWN_CALL = Binding("call", takes_reference=True)
_GOING_THROUGH = "going through `{}` does not throw"
# How a run's reliance on an implied call is told, by the call's role.
_WORDING = {
    **dict.fromkeys(
        ("GetEnumerator", "GetAsyncEnumerator", "MoveNext", "MoveNextAsync", "Current"), _GOING_THROUGH
    ),
    **dict.fromkeys(("iterator", "hasNext", "next"), _GOING_THROUGH),
    **dict.fromkeys(("Dispose", "DisposeAsync", "close"), "`{}` is closed without an exception"),
    "lock": "`{}` can be locked",
    "unlock": "`{}` can be unlocked",
    "super": "the constructor of the superclass returns",
    "AppendFormatted": "formatting `{}` does not throw",
}
_CREATING = ("new", "collection", "anonymous", "reference", "with")
_LINKED = ("", "new", "Add", "Dispose", "close")


@rule(op.Call)
def call(state: Modelling, invocation: op.Call) -> Value:
    if invocation in state.items:
        return state.items[invocation]()
    found = state.binder.binding(invocation)
    binding = _UNKNOWN_CALL if isinstance(found, Doubt) else found
    if binding.is_omitted is False:
        return _call(state, invocation, binding)
    told = words(invocation.at, "`{}` is evaluated", "`{}` is left out")
    with state.flow.dead() if binding.is_omitted else state.flow.when(state.flow.guess(), told):
        _call(state, invocation, binding)
    return state.unknown(state.kind(invocation))


def _call(state: Modelling, invocation: op.Call, binding: Binding) -> Value:
    target, at, role, kind = invocation.target, invocation.at, invocation.role, state.kind(invocation)
    symbol = target.symbol if isinstance(target, op.Local) and not role else None
    if symbol and symbol in state.survey.inlined:
        return call_local(state, invocation, state.survey.inlined[symbol])
    link = state.link(invocation) if role in _LINKED and binding is not _UNKNOWN_CALL else None
    link = link if isinstance(link, Invocation) and not link.enclosing else None
    owner = state.present(OBJECT) if symbol in state.survey.functions else _receiver(state, invocation, link)
    if role == "new" and link:
        if link.makes in state.world.classes:
            state.start(link.makes, at)
        owner = heap.made(state, kind)
    elif role == "new" and binding.sort == "call":
        state.flow.may_throw(at)  # The class may be initialised before the arguments are evaluated.
    values, outputs = _arguments(state, invocation)
    if symbol in state.survey.functions:
        detached_use(state, at)
    if binding.dereferences and target:
        state.dereference(owner, at)
    given = [
        state.given.get(each.operand, value) for each, value in zip(invocation.arguments, values, strict=True)
    ]
    if link and len(link.targets) == 1 and link.targets[0].is_extension:
        values, given = [owner, *values], [owner, *given]
    invoking = Invoking(link.targets if link else (), owner, values, kind, at, given, _WORDING.get(role, ""))
    result = None
    if role in ("lock", "unlock"):
        state.flow.rely(at, invoking.wording)
    elif binding is _UNKNOWN_CALL:
        is_unseen = owner.kind is UNKNOWN or target is None or _is_bare(target)
        state.call(at, invoking.wording, is_unseen)
    elif binding.sort != "built-in" or binding.can_throw:
        result = invoke(state, invoking)
    _after(state, invocation, binding, owner, outputs)
    if role == "new" and binding.sort == "built-in" and not kind.is_reference:
        return default_of(kind._replace(nullable=False))
    if role in _CREATING and (kind.is_reference or role == "new"):
        return owner if role == "new" and link else state.present(kind)
    return result or state.unknown(kind)


def _is_bare(target: op.Operation) -> bool:
    return isinstance(target, op.Member) and target.receiver is None


def _after(
    state: Modelling,
    invocation: op.Call,
    binding: Binding,
    owner: Value,
    outputs: Sequence[tuple[op.Argument, Location]],
) -> None:
    target, at, flags = invocation.target, invocation.at, state.flags
    if binding.takes_reference and not owner.kind.is_reference:
        state.memory.forget(at, lambda _, held: held.is_struct or binding.is_static)
        if isinstance(target, op.Member) and target.receiver:
            flags.perhaps_assigned(target)
    for argument, place in outputs:
        if argument.passing == "out":
            place.put(state.unknown(place.kind), argument.at)
        else:
            place.refer()
    if invocation.role in ("this", "super", "prologue"):
        state.memory.forget(at, lambda *_: True)  # Also the final fields.
    if invocation.role in ("this", "prologue"):
        for bit in (each.bit for each in flags.demands.method.variables if each.bit & flags.mask(invocation)):
            flags.assigned(bit, at, TRUE if invocation.role == "this" else state.flow.guess())


@rule(Invoking)
def invoke(state: Modelling, invoking: Invoking) -> Value:
    targets, owner, values, kind, at, *_ = invoking
    whole, target = state.whole, targets[0] if len(targets) == 1 else None
    if (
        target
        and target.callee.owner not in state.world.classes
        and (known := library.result(state, target, invoking))
    ):
        return known
    callees = target and whole.effects.callees(target)
    if not (target and callees and callees.routines) or (callees.is_open and not whole.may_trust):
        state.call(at, invoking.wording)
        return state.unknown(kind)
    [routine, *others] = callees.routines
    if routine.callee.is_static:
        state.start(routine.callee.owner, at)
    if callees.is_open:
        whole.trusts[routine.name] = None
    if not any(map(whole.effects.can_return, callees.routines)):
        state.lose(lambda: _effect(state, callees), at)
        state.flow.may_throw(at)
        state.flow.unless(FALSE, Block([]), words(at, RETURNS))
        return state.unknown(kind)
    is_plain = not others and target.positions is None and target.spread is None
    if is_plain and (result := inlined(state, routine, heap.there(owner), values, kind, at)):
        return result
    state.lose(lambda: _effect(state, callees), at)
    state.flow.rely(at, invoking.wording)
    return state.unknown(kind)


def _effect(state: Modelling, callees: Callees) -> Effect:
    effects = list(map(state.whole.effects.of, callees.routines))
    if any(each.stores is None for each in effects):
        return ANYTHING
    return Effect(
        frozenset().union(*[each.stores or () for each in effects]),
        frozenset().union(*[each.trusts for each in effects]),
    )


def _receiver(state: Modelling, invocation: op.Call, link: Invocation | None) -> Value:
    """The object whose method or delegate is called."""
    target = invocation.target
    if link and isinstance(link.receiver, Enclosing):
        return enclosing(state, link.receiver, invocation.at)
    if not isinstance(target, op.Member) or invocation.role or state.flags.mask(target):
        return state.value(target) if target else state.present(OBJECT)
    binding = state.binder.binding(target)
    if isinstance(binding, Doubt):
        owner_of(state, target)
        state.lose(lambda: ANYTHING, target.at)
        state.flow.may_throw(target.at)
        return Value(UNKNOWN)
    return owner_of(state, target) if binding.sort == "group" else state.value(target)


def _arguments(
    state: Modelling, invocation: op.Call
) -> tuple[list[Value], list[tuple[op.Argument, Location]]]:
    """Their values, and the places that the callee gets. A local that it may change has any value now."""
    values, outputs = [], []
    for argument in invocation.arguments:
        if argument.passing == "out":
            outputs.append((argument, place := location(state, argument.operand)))
            place.refer()
            values.append(Value(place.kind))
        elif argument.passing:
            values.append(reference(state, argument))
            outputs.append(
                (
                    argument,
                    Location(
                        UNKNOWN,
                        lambda: Value(UNKNOWN),
                        lambda *_: None,
                        lambda: state.lose(lambda: ANYTHING, invocation.at),
                    ),
                )
            )
        else:
            values.append(converted(state, argument, invocation.at))
    for argument in invocation.arguments:
        local = op.bare(argument.operand)
        if isinstance(local, op.Local) and local.symbol not in state.survey.functions:
            may_change = argument.passing == "out" or isinstance(state.binder.passing(argument), Doubt)
            if may_change and (cell := state.cell(local)):
                state.save(cell, state.unknown(cell.kind))
    return values, outputs


@rule(op.Initialise)
def _initialise(state: Modelling, filling: op.Initialise) -> Value:
    state.value(filling.subject)
    state.value(filling.steps)
    subject = state.given[filling.subject]
    return state.present(subject.kind) if subject.kind.is_struct else subject


@rule(op.NewArray)
def _array(state: Modelling, array: op.NewArray) -> Value:
    sizes, kind = [state.value(each) for each in array.sizes], state.kind(array)
    if array.elements:
        state.value(array.elements)
    rows = array.elements.steps if array.elements else ()
    if kind.sort == "sized" and array.elements and not any(isinstance(each, op.Steps) for each in rows):
        return heap.array_of(state, kind, number(len(rows), 32))
    if kind.sort == "sized" and len(sizes) == 1 and sizes[0].kind[:4] == INT[:4]:
        state.throw_if(compare("bvslt", sizes[0].bits, number(0, 32)), "size", array.at)
        with state.flow.when(compare("bvugt", sizes[0].bits, number(LONGEST_ARRAY, 32))):
            state.flow.rely(array.at)
        return heap.array_of(state, kind, sizes[0].bits)
    state.flow.rely(array.at)
    return state.present(kind)


@rule(op.Interpolation)
def _interpolation(state: Modelling, text: op.Interpolation) -> Value:
    flow, binding = state.flow, state.binder.binding(text)
    is_plain = isinstance(binding, Binding) and binding.sort == "built-in"
    if not is_plain:
        state.call(text.at)
    for part in text.parts:
        # A handler decides whether a hole is evaluated.
        told = words(part.at, "`{}` is evaluated", "`{}` is skipped")
        with flow.when(flow.guess(), told) if not is_plain else nullcontext():
            call(state, part)
    if any(not state.given[each.operand].kind.is_simple for part in text.parts for each in part.arguments):
        state.call(text.at)  # A compiler may put off the formatting until all holes are evaluated.
    return state.present(state.kind(text))
