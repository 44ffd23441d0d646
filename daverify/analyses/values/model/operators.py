"""The operators that a language defines itself. Their operands are promoted already."""

from daverify.analyses.values.model.memory import Subject
from daverify.analyses.values.model.program import (
    FALSE,
    TRUE,
    Apply,
    Term,
    both,
    compare,
    either,
    negation,
    number,
    same,
)
from daverify.analyses.values.model.state import Modelling, rule
from daverify.analyses.values.model.typed import (
    COMPARISONS,
    Value,
    arithmetic,
    comparison,
    constant_of,
    equality,
    is_nan,
    is_zero,
    known_number,
    logical,
    resized,
)
from daverify.ir import operations as op
from daverify.ir.binder import Binding
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import BOOL

_BITWISE = ("&", "|", "^")
_FRACTIONS = ("real", "decimal")
_EQUALITIES = ("==", "!=")


def built_in(state: Modelling, operation: op.Operation) -> Binding | None:
    binding = state.binder.binding(operation)
    return None if isinstance(binding, Doubt) or binding.sort not in ("built-in", "identity") else binding


@rule(op.Binary)
def _binary(state: Modelling, binary: op.Binary) -> Value:
    left, right = state.value(binary.left), state.value(binary.right)
    binding = built_in(state, binary)
    return (binding and _operated(state, binary, binary.operator, left, right, binding)) or state.called(
        binary
    )


@rule(op.Unary)
def _unary(state: Modelling, unary: op.Unary) -> Value:
    operand, binding = state.value(unary.operand), built_in(state, unary)
    kind, operator = operand.kind, unary.operator
    if binding is None or binding.can_throw or not operand.term or kind.sort in ("reference", "unknown"):
        return state.called(unary)
    if operator == "+":
        return operand
    operand = operand._replace(origin=None)
    if kind.sort in _FRACTIONS and operator == "-":
        return operand._replace(term=arithmetic("-", number(0, operand.bits.width), operand.bits, True))
    if kind.sort in _FRACTIONS:
        return _fractions(state, unary, operator, operand, operand)
    if operator in ("!", "~"):
        term = (
            negation(operand.bits) if operator == "!" else Apply(operand.bits.width, "bvnot", (operand.bits,))
        )
        return operand._replace(term=term)
    if kind.sort == "enum" and not unary.is_checked:
        return operand._replace(
            term=arithmetic(operator[0], operand.bits, number(1, operand.bits.width), True)
        )
    pair = (constant_of(kind, 0), operand) if operator == "-" else (operand, constant_of(kind, 1))
    return _operated(state, unary, operator[0], *pair, binding) or state.called(unary)


def _operated(
    state: Modelling,
    operation: op.Unary | op.Binary,
    operator: str,
    left: Value,
    right: Value,
    binding: Binding,
) -> Value | None:
    """None if it is not modelled."""
    sorts, nullable = {left.kind.sort, right.kind.sort}, left.kind.nullable or right.kind.nullable
    if operator in _EQUALITIES:
        equal = _equal(state, left, right)
        return None if equal is None else Value(BOOL, equal if operator == "==" else negation(equal))
    if operator == "+" and (left.kind.is_string or right.kind.is_string):
        if binding.can_throw:
            state.call(operation.at)
        return state.present(state.kind(operation))
    if sorts == {"boolean"} and not nullable:
        return Value(BOOL, logical(operator, left.bits, right.bits))
    if sorts == {"boolean"}:
        return state.unknown(state.kind(operation))
    if len(sorts) == 1 and left.kind.sort in _FRACTIONS:
        return _fractions(state, operation, operator, left, right)
    is_enum = sorts == {"enum"} and operator in (*COMPARISONS, *_BITWISE)
    if not (is_enum or sorts <= {"integer", "char"}):
        return None
    kind, null = left.kind._replace(nullable=nullable), either(left.null, right.null)
    first, second = left.bits, resized(right, left.bits.width)
    if operator in COMPARISONS:
        return Value(BOOL, both(negation(null), comparison(operator, first, second, kind.signed)))
    result = Value(kind, arithmetic(operator, first, second, kind.signed), null)
    flow, width, runs, at = state.flow, first.width, negation(null), operation.at
    if operator in ("/", "%"):
        state.throw_if(both(runs, is_zero(second)), "division", at)
        if binding.can_throw and kind.signed and known_number(right) in (None, -1):
            least = compare("=", first, number(1 << width - 1, width))
            with flow.when(both(runs, both(least, compare("=", second, number(-1, width))))):
                flow.rely(at)
    elif operator in ("+", "-", "*") and operation.is_checked:
        wide = 2 * width if operator == "*" else width + 1
        exact = arithmetic(operator, resized(left, wide), resized(right, wide), True)
        state.throw_if(both(runs, negation(compare("=", exact, resized(result, wide)))), "overflow", at)
    return result


def _fractions(state: Modelling, operation: op.Operation, operator: str, left: Value, right: Value) -> Value:
    """They are compared exactly. Of a sum or a product it is only known that it is the same each time."""
    null = either(left.null, right.null)
    if operator in COMPARISONS:
        is_ordered = negation(either(null, either(is_nan(left), is_nan(right))))
        return Value(BOOL, both(is_ordered, comparison(operator, left.bits, right.bits, True)))
    if left.kind.sort == "decimal":
        state.flow.rely(operation.at)
    result = state.present(left.kind._replace(nullable=null != FALSE or left.kind.nullable))
    if operator != "/":  # That depends on the sign of a zero.
        result = state.memory.read(Subject((operator, left.kind.name)), [left, right], result, operation.at)
    return result._replace(null=null)


def _equal(state: Modelling, left: Value, right: Value) -> Term | None:
    if TRUE in (left.null, right.null):
        return state.is_null(right if left.null == TRUE else left)
    sorts = {left.kind.sort, right.kind.sort}
    if not sorts.isdisjoint(("unknown", "tuple")):
        return None
    if not (left.term and right.term and len(sorts) == 1 and left.term.width == right.term.width):
        return equality(left, right, state.flow.guess())
    if sorts == {"sized"} and left.kind.is_string != right.kind.is_string:
        return equality(left, right, state.flow.guess())
    alike = same(left.bits, right.bits)
    if sorts == {"real"}:
        alike = both(alike, negation(is_nan(left)))
    elif state.world.is_java and left.kind.is_string:  # Equal strings can be two objects.
        alike = both(alike, state.flow.guess())
    return equality(left, right, alike)
