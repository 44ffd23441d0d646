"""Patterns, as conditions on a value."""

from typing import NamedTuple

from daverify.analyses.values.model.blocks import words
from daverify.analyses.values.model.places import location
from daverify.analyses.values.model.program import FALSE, TRUE, Term, both, compare, either, negation
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.typed import Value, comparison, resized
from daverify.ir import operations as op
from daverify.ir.kinds import BOOL, Kind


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
            place.put(bound or state.unknown(place.kind, declared), declared.at)
    return term


def _match(state: Modelling, value: Value, pattern: op.Operation, bindings: list[_Binding]) -> Term:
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
        case op.TypePattern():
            term, kind = negation(state.is_null(value, pattern.at)), state.binder.kind(pattern)
            if not _is_same(value.kind, kind):
                term, bound = both(term, _perhaps(state, pattern)), state.present(kind, pattern)
        case op.PartsPattern(is_typed=False, is_positional=True) if (
            len(pattern.parts) == len(value.parts) > 0
        ):
            term = TRUE
            for part, each in zip(value.parts, pattern.parts, strict=True):
                term = both(term, _match(state, part, each, bindings))
        case op.PartsPattern(is_typed=False, is_positional=False, parts=[]):
            term = negation(state.is_null(value, pattern.at))
        case _:  # It may call properties, indexers, accessors and `Deconstruct`.
            state.flow.call(pattern.at, "matching `{}` does not throw")
            bindings += [
                _Binding(each, None, TRUE) for each in op.walk(pattern) if isinstance(each, op.Declared)
            ]
            term = both(negation(state.is_null(value, pattern.at)), _perhaps(state, pattern))
    declared = getattr(pattern, "declared", None)
    if declared and all(each.declared is not declared for each in bindings):
        bindings.append(_Binding(declared, bound, TRUE))
    bindings[first:] = [each._replace(when=both(each.when, term)) for each in bindings[first:]]
    return term


def _is_same(first: Kind, second: Kind) -> bool:
    return first.type is not None and first.type == second.type


def _perhaps(state: Modelling, pattern: op.Operation) -> Term:
    return state.flow.guess(words(pattern.at, "`{}` matches"))


def _relation(state: Modelling, value: Value, pattern: op.ValuePattern) -> Term:
    """The constant is converted to the type of the value. One that is not given may be null."""
    if state.binder.constant(pattern.value) is None:
        return _perhaps(state, pattern)
    bound = state.value(pattern.value)
    if bound.null == TRUE:
        return state.is_null(value, pattern.at)
    is_there, sorts = negation(state.is_null(value, pattern.at)), {value.kind.sort, bound.kind.sort}
    if sorts == {"boolean"} or (value.kind.is_string and bound.kind.is_string):
        return both(is_there, compare("=", value.bits, bound.bits))
    if sorts <= {"integer", "char", "enum"}:
        term = resized(bound, value.bits.width)
        return both(is_there, comparison(pattern.operator, value.bits, term, value.kind.signed))
    return both(is_there, _perhaps(state, pattern))
