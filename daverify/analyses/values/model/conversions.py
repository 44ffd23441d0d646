"""Conversions and casts. The binder says what runs, and the kinds say what becomes of the value."""

from daverify.analyses.values.model.heap import is_instance
from daverify.analyses.values.model.memory import Subject
from daverify.analyses.values.model.program import (
    FALSE,
    Constant,
    both,
    compare,
    either,
    negation,
    number,
    same,
)
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.typed import (
    Value,
    is_nan,
    known_number,
    null_of,
    ranked,
    resized,
    retyped,
    unranked,
)
from daverify.analyses.values.running.numbers import single
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Kind

_NUMBERS = ("integer", "char", "enum")
_FRACTIONS = ("real", "decimal")
# Each integer below this is a float, and has a place of its own as a decimal.
_EXACT = 1 << 24


@rule(op.Convert, op.Argument, op.Cast)
def converted(state: Modelling, conversion: op.Convert | op.Cast, blamed: op.Span | None = None) -> Value:
    """One that is not known is told as part of the call that is `blamed` for that."""
    value, binding, flow = state.value(conversion.operand), state.binder.binding(conversion), state.flow
    if not isinstance(binding, Doubt) and binding.sort == "identity":
        return value
    kind, at = state.kind(conversion), conversion.at
    if isinstance(binding, Doubt) or binding.sort == "call":
        state.call(blamed if blamed and isinstance(binding, Doubt) else at)
        return state.unknown(kind)
    is_object = value.kind.sort == "reference" and kind.type is not None and kind.sort != "unknown"
    if isinstance(conversion, op.Cast) and conversion.is_tentative:
        if not is_object:
            return state.unknown(kind)
        fails = either(value.null, negation(is_instance(state, value, kind, at)))
        return adapted(state, value, kind)._replace(null=fails)
    if binding.dereferences:
        state.throw_if(value.null, "no value", at)
        value = value._replace(null=FALSE)
    if binding.can_throw and is_object and kind.is_reference:
        state.throw_if(both(negation(value.null), negation(is_instance(state, value, kind, at))), "cast", at)
    elif binding.can_throw:
        (state.call if kind.sort == "tuple" else flow.rely)(at)
    if conversion.is_checked and kind.sort in _NUMBERS and kind.width:
        if value.kind.sort in _FRACTIONS:
            flow.rely(at)
        elif value.kind.sort in _NUMBERS:
            wide = max(kind.width, value.bits.width) + 1
            fits = compare("=", resized(value, wide), resized(retyped(value, kind), wide))
            state.throw_if(both(negation(value.null), negation(fits)), "overflow", at)
    return adapted(state, value, kind, at)


def adapted(state: Modelling, value: Value, kind: Kind, at: op.Span | None = None) -> Value:
    """What is left of a value in another kind. Nothing runs."""
    given = value.kind
    if (given == kind and (value.term or kind.width is None)) or (value.parts and kind.sort == "tuple"):
        return value
    if given.sort == "null" and kind.nullable:
        return null_of(kind)
    if given.sort == "unknown" and not (given.nullable or given.is_struct):
        return state.unknown(kind)
    sorts, null = {given.sort, kind.sort}, value.null if kind.nullable else FALSE
    if value.term and kind.sort in _FRACTIONS and given.sort in _NUMBERS + _FRACTIONS:
        return _fraction(state, value, kind, at)._replace(null=null)
    is_same = len(sorts) == 1 and (kind.sort != "unknown" or given.type == kind.type)
    if value.term and kind.width is not None and (is_same or sorts <= set(_NUMBERS)):
        return retyped(value, kind)._replace(null=null, origin=value.origin)
    return state.present(kind)._replace(null=null)


def _fraction(state: Modelling, value: Value, kind: Kind, at: op.Span | None) -> Value:
    given = value.kind
    if given.name == kind.name or (given.name, kind.name) == ("float", "double"):
        return value._replace(kind=kind)
    if given.sort in _NUMBERS and (known := known_number(value)) is not None and abs(known) < _EXACT:
        return Value(kind, ranked(float(known)))
    if isinstance(value.term, Constant) and (given.name, kind.name) == ("double", "float"):
        return Value(kind, ranked(single(unranked(value.term.value))))
    result = state.present(kind)
    if at:
        result = state.memory.read(Subject((given.name, kind.name)), [value], result, at)
    if given.sort in _NUMBERS:  # It keeps its sign.
        zero, sign = number(0, value.bits.width), "bvslt" if given.signed else "bvult"
        is_zero = same(same(value.bits, zero), same(result.bits, number(0, result.bits.width)))
        is_negative = same(
            compare(sign, value.bits, zero), compare("bvslt", result.bits, number(0, result.bits.width))
        )
        state.flow.assume(both(negation(is_nan(result)), both(is_zero, is_negative)))
    return result
