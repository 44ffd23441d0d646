"""Conversions and casts. The binder says what runs, and the kinds say what becomes of the value."""

from daverify.analyses.values.model.program import FALSE, both, compare, negation
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.typed import Value, null_of, resized, retyped
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Kind

_NUMBERS = ("integer", "char", "enum")


@rule(op.Convert, op.Argument, op.Cast)
def converted(state: Modelling, conversion: op.Convert | op.Cast, blamed: op.Span | None = None) -> Value:
    """One that is not known is told as part of the call that is `blamed` for that."""
    value, binding, flow = state.value(conversion.operand), state.binder.binding(conversion), state.flow
    if not isinstance(binding, Doubt) and binding.sort == "identity":
        return value
    kind, at = state.binder.kind(conversion), conversion.at
    if isinstance(binding, Doubt) or binding.sort == "call":
        flow.call(blamed if blamed and isinstance(binding, Doubt) else at)
        return state.unknown(kind, conversion)
    if isinstance(conversion, op.Cast) and conversion.is_tentative:
        return state.unknown(kind, conversion)
    if binding.dereferences:
        flow.throw_if(value.null, "no value", at)
        value = value._replace(null=FALSE)
    if binding.can_throw:
        flow.call(at)
    if conversion.is_checked and kind.sort in _NUMBERS and kind.width:
        if value.kind.sort == "real":
            flow.call(at)
        elif value.kind.sort in _NUMBERS:
            wide = max(kind.width, value.bits.width) + 1
            fits = compare("=", resized(value, wide), resized(retyped(value, kind), wide))
            flow.throw_if(both(negation(value.null), negation(fits)), "overflow", at)
    return adapted(state, value, kind, conversion)


def adapted(state: Modelling, value: Value, kind: Kind, of: op.Operation) -> Value:
    """What is left of a value in another kind. Nothing runs."""
    if value.kind == kind or (value.parts and kind.sort == "tuple"):
        return value
    if value.kind.sort == "null" and kind.nullable:
        return null_of(kind)
    if value.kind.sort == "unknown" and not value.kind.nullable:
        return state.unknown(kind, of)
    sorts, null = {value.kind.sort, kind.sort}, value.null if kind.nullable else FALSE
    if value.term and kind.width is not None and (len(sorts) == 1 or sorts <= set(_NUMBERS)):
        return retyped(value, kind)._replace(null=null)
    return state.present(kind, of)._replace(null=null)
