"""Operators and casts (JLS 15.14 to 15.26), on operands that are evaluated already."""

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.values.body import JavaBody
from daverify.frontends.java.values.kinds import is_reference
from daverify.ir.values import Apply, Kind, compare, negation
from daverify.ir.values_body import (
    BOOL,
    COMPARISONS,
    INT,
    LONG,
    REAL,
    SHIFTS,
    STRING,
    UNKNOWN,
    Value,
    arithmetic,
    comparison,
    constant_of,
    is_zero,
    logical,
    resized,
    retyped,
)

_EQUALITIES = ("==", "!=")


def unboxes(operator: str, left: Value, right: Value) -> bool:
    if operator in _EQUALITIES:
        return not (left.kind.nullable and right.kind.nullable) and "unknown" not in (
            left.kind.sort,
            right.kind.sort,
        )
    return operator != "+" or (left.is_numeric and right.is_numeric)


def binary(body: JavaBody, operator: str, left: Value, right: Value, node: n.Expression) -> Value:
    if unboxes(operator, left, right):
        left, right = body.unboxed(left, node), body.unboxed(right, node)
    sorts = {left.kind.sort, right.kind.sort}
    if operator == "+" and "string" in (left.kind.name, right.kind.name):
        if not (left.is_simple and right.is_simple):
            body.flow.call(node)
        return body.fresh_object(STRING, node)
    if operator in _EQUALITIES and ("null" in sorts or (left.kind.nullable and right.kind.nullable)):
        return _identity(body, operator, left, right, node)
    if sorts == {"boolean"}:
        return Value(BOOL, logical(operator, left.bits, right.bits))
    if not (left.is_numeric and right.is_numeric):
        return body.called(BOOL if operator in COMPARISONS else UNKNOWN, node)
    if "real" in sorts:
        return body.unknown(BOOL if operator in COMPARISONS else REAL, node)
    width = max(32, left.bits.width, 0 if operator in SHIFTS else right.bits.width)
    first, second = resized(left, width), resized(right, width)
    if operator in COMPARISONS:
        return Value(BOOL, comparison(operator, first, second, True))
    if operator in ("/", "%"):
        body.flow.throw_if(is_zero(second), "java.lang.ArithmeticException", node)
    return Value(INT if width == 32 else LONG, arithmetic(operator, first, second, True))


def _identity(body: JavaBody, operator: str, left: Value, right: Value, node: n.Expression) -> Value:
    """Two boxes of one number may be different objects."""
    if "unknown" in (left.kind.sort, right.kind.sort):
        return body.unknown(BOOL, node)
    if "null" in (left.kind.sort, right.kind.sort):
        equal = right.null if left.kind.sort == "null" else left.null
    elif left.kind.sort == right.kind.sort == "enum":
        equal = body.equality(left, right, compare("=", left.bits, right.bits))
    else:
        holds = body.unknown(BOOL, node).bits
        equal = body.equality(left, right, holds if operator == "==" else negation(holds))
    return Value(BOOL, equal if operator == "==" else negation(equal))


def unary(body: JavaBody, operand: Value, node: n.Unary) -> Value:
    operand = body.unboxed(operand, node)
    if not operand.is_integral:
        return operand if operand.is_numeric else body.called(UNKNOWN, node)
    widened = retyped(operand, LONG if operand.bits.width == 64 else INT)
    if node.operator == "-":
        return binary(body, "-", constant_of(widened.kind, 0), widened, node)
    return (
        widened
        if node.operator == "+"
        else Value(widened.kind, Apply(widened.bits.width, "bvnot", (widened.bits,)))
    )


def cast(body: JavaBody, value: Value, kind: Kind, node: n.Cast) -> Value:
    is_checked = is_reference(value.kind) or value.kind.sort == "unknown"
    is_sure = (
        value.kind.sort == "null" or kind.name == "object" or (kind.type and kind.type == value.kind.type)
    )
    if is_checked and not is_sure:
        body.flow.call(node)
    return body.convert(value, kind, node)
