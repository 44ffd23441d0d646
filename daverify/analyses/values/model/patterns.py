"""Patterns, as conditions on a value."""

from typing import NamedTuple

from daverify.analyses.values.model import heap
from daverify.analyses.values.model.conversions import adapted
from daverify.analyses.values.model.places import location
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    NotModelledError,
    Term,
    both,
    compare,
    either,
    negation,
)
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.typed import Value, comparison, is_nan, numbered, resized
from daverify.ir import operations as op
from daverify.ir.binder import Component
from daverify.ir.classes import Fetch
from daverify.ir.kinds import BOOL, Kind
from daverify.ir.links import Field


class _Binding(NamedTuple):
    """Without a `value` the variable gets any."""

    declared: op.Declared
    value: Value | None
    when: Term


@rule(op.Is)
def _is(state: Modelling, test: op.Is) -> Value:
    return Value(BOOL, matches(state, state.value(test.operand), test.pattern))


def matches(state: Modelling, value: Value, pattern: op.Operation) -> Term:
    """Whether the value matches. The pattern's variables are assigned as the language assigns them."""
    bindings: list[_Binding] = []
    term = _match(state, value, pattern, bindings)
    for declared, bound, when in bindings:
        with state.flow.when(when):
            place = location(state, declared)
            place.put(bound or state.unknown(place.kind), declared.at)
    return term


def _match(
    state: Modelling,
    value: Value,
    pattern: op.Operation,
    bindings: list[_Binding],
    is_component: bool = False,
) -> Term:
    first, bound = len(bindings), value._replace(null=FALSE)
    match pattern:
        case op.NotPattern():
            return negation(_match(state, value, pattern.operand, bindings))
        case op.JoinedPattern():
            left, right = (_match(state, value, each, bindings) for each in (pattern.left, pattern.right))
            if pattern.operator == "or":
                return either(left, right)
            term = both(left, right)
        case op.ValuePattern():
            return _relation(state, value, pattern)
        case op.AnyPattern():
            term, bound = TRUE, value
        case op.TypePattern() if is_component and state.world.is_java and _is_total(state, value, pattern):
            term, bound = TRUE, value
        case op.TypePattern():
            term, bound = _typed(state, value, pattern)
        case op.PartsPattern(is_typed=False, is_positional=True) if (
            len(pattern.parts) == len(value.parts) > 0
        ):
            term = TRUE
            for part, each in zip(value.parts, pattern.parts, strict=True):
                term = both(term, _match(state, part, each, bindings))
        case op.PartsPattern() if (fields := _fields_of(state, value, pattern)) is not None:
            term, bound = (
                _typed(state, value, pattern) if pattern.is_typed else (negation(state.is_null(value)), bound)
            )
            for (field, kind), each in zip(fields, pattern.parts, strict=True):
                part = heap.field_value(state, field, bound, numbered(kind), each.at)
                term = both(term, _match(state, part, each, bindings, is_component=True))
        case _:  # It may call properties, indexers, accessors and `Deconstruct`.
            state.call(pattern.at, "matching `{}` does not throw")
            bindings += [
                _Binding(each, None, TRUE) for each in op.walk(pattern) if isinstance(each, op.Declared)
            ]
            is_typed = isinstance(pattern, op.PartsPattern) and pattern.is_typed
            term, bound = (
                _typed(state, value, pattern) if is_typed else (negation(state.is_null(value)), bound)
            )
            term = both(term, state.flow.guess())
    declared = getattr(pattern, "declared", None)
    if declared and all(each.declared is not declared for each in bindings):
        bindings.append(_Binding(declared, bound, TRUE))
    bindings[first:] = [each._replace(when=both(each.when, term)) for each in bindings[first:]]
    return term


def _typed(state: Modelling, value: Value, pattern: op.Operation) -> tuple[Term, Value]:
    """Whether it is of the pattern's type, and its value as that."""
    kind = state.kind(pattern)
    term = both(negation(state.is_null(value)), heap.is_instance(state, value, kind, pattern.at))
    return term, adapted(state, value, kind)._replace(null=FALSE)


def _is_total(state: Modelling, value: Value, pattern: op.Operation) -> bool:
    """JLS 14.30.2: in a record pattern, it also matches null."""
    answer = state.world.is_subtype(value.kind, state.kind(pattern))
    if answer is None:
        raise NotModelledError("the type of a record's component is not known")
    return answer


def _fields_of(state: Modelling, value: Value, pattern: op.PartsPattern) -> list[tuple[Field, Kind]] | None:
    """Those that its parts test. None if getting at one runs any code."""
    paths = state.binder.parts(pattern, state.kind(pattern) if pattern.is_typed else value.kind)
    if not pattern.parts and not pattern.is_positional and not pattern.is_typed:
        return []
    fields = [
        (field, path[0].kind)
        for path in paths or ()
        if len(path) == 1 and (field := _field_of(state, path[0]))
    ]
    return fields if paths is not None and len(fields) == len(paths) else None


def _field_of(state: Modelling, component: Component) -> Field | None:
    if isinstance(component.member, Field):
        return component.member
    callees = state.whole.effects.callees(component.member)
    parts = (
        callees.routines[0].parts if callees and len(callees.routines) == 1 and not callees.is_open else None
    )
    return parts[0].field if parts and isinstance(parts[0], Fetch) else None


def _relation(state: Modelling, value: Value, pattern: op.ValuePattern) -> Term:
    """The constant is converted to the type of the value. One that is not given may be null."""
    if state.binder.constant(pattern.value) is None:
        names_type = not state.world.is_java and state.kind(pattern).type is not None
        return _typed(state, value, pattern)[0] if names_type else state.flow.guess()
    bound = state.value(pattern.value)
    if bound.null == TRUE:
        return state.is_null(value)
    is_there, sorts = negation(state.is_null(value)), {value.kind.sort, bound.kind.sort}
    if sorts == {"boolean"} or (value.kind.is_string and bound.kind.is_string):
        return both(is_there, compare("=", value.bits, bound.bits))
    if sorts <= {"integer", "char", "enum"}:
        term = resized(bound, value.bits.width)
        return both(is_there, comparison(pattern.operator, value.bits, term, value.kind.signed))
    if value.kind.sort in ("real", "decimal"):  # A pattern finds that NaN equals itself.
        holds = comparison(pattern.operator, value.bits, adapted(state, bound, value.kind).bits, True)
        return both(both(is_there, holds), TRUE if pattern.operator == "==" else negation(is_nan(value)))
    return both(is_there, state.flow.guess())
