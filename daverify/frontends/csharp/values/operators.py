"""The predefined operators and casts (standard 12.9 to 12.15). All others are calls that are not modelled."""

from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values.body import CSharpBody
from daverify.frontends.csharp.values.kinds import DEFAULT, is_reference, promoted, promoted_together
from daverify.ir.values import FALSE, TRUE, Apply, Kind, Term, both, compare, either, negation, number
from daverify.ir.values_body import (
    BOOL,
    COMPARISONS,
    INT,
    LONG,
    REAL,
    SHIFTS,
    STRING,
    Value,
    arithmetic,
    comparison,
    constant_of,
    is_zero,
    known_number,
    logical,
    resized,
    retyped,
)
from daverify.ir.values_flow import words

OVERFLOW = "System.OverflowException"
_BITWISE = ("&", "|", "^")
_EQUALITIES = ("==", "!=")


def binary(body: CSharpBody, operator: str, left: Value, right: Value, node: nodes.Expression) -> Value:
    if left.kind is DEFAULT and right.kind.sort != "unknown":
        left = body.default(right.kind)
    elif right.kind is DEFAULT and left.kind.sort != "unknown":
        right = body.default(left.kind)
    found = _predefined(body, operator, left, right, node)
    return found or body.called(body.kind(node), node)


def _predefined(
    body: CSharpBody, operator: str, left: Value, right: Value, node: nodes.Expression
) -> Value | None:
    sorts = {left.kind.sort, right.kind.sort}
    null = either(left.null, right.null)
    nullable = left.kind.nullable or right.kind.nullable
    if operator in _EQUALITIES and not sorts.isdisjoint(("null", "sized", "reference")):
        return _reference_equality(body, operator, left, right, node)
    if (
        operator == "+"
        and "string" in (left.kind.name, right.kind.name)
        and left.is_simple
        and right.is_simple
    ):
        return body.fresh_object(STRING, node)
    if sorts == {"boolean"} and operator in _EQUALITIES:
        return _compared(body, operator, left, right, logical("==", left.bits, right.bits))
    if sorts == {"boolean"} and operator in _BITWISE:
        if nullable:
            return body.unknown(BOOL._replace(nullable=True), node)
        return Value(BOOL, logical(operator, left.bits, right.bits))
    if "real" in sorts and left.is_numeric and right.is_numeric:
        return body.unknown(BOOL if operator in COMPARISONS else REAL._replace(nullable=nullable), node)
    kind = _operand_kind(body, operator, left, right)
    if kind is None or kind.width is None:
        return None
    first, second = resized(left, kind.width), resized(right, kind.width)
    if operator in COMPARISONS:
        asked = "==" if operator in _EQUALITIES else operator
        return _compared(body, operator, left, right, comparison(asked, first, second, kind.signed))
    _guard(body, operator, Value(kind, first), Value(kind, second), negation(null), node)
    return Value(kind._replace(nullable=nullable), arithmetic(operator, first, second, kind.signed), null)


def _operand_kind(body: CSharpBody, operator: str, left: Value, right: Value) -> Kind | None:
    if left.is_integral and right.is_integral:
        return promoted(left.kind) if operator in SHIFTS else promoted_together(left, right)
    for one, other in ((left, right), (right, left)):
        fits = body.same(one.kind, other.kind) or (other.kind.sort == "integer" and known_number(other) == 0)
        if one.kind.sort == "enum" and fits and operator in (*COMPARISONS, *_BITWISE):
            return one.kind
    return None


def _compared(body: CSharpBody, operator: str, left: Value, right: Value, holds: Term) -> Value:
    """`holds` is the ordering, or else the equality, of operands that are not null."""
    if operator not in _EQUALITIES:
        return Value(BOOL, both(negation(either(left.null, right.null)), holds))
    equal = body.equality(left, right, holds)
    return Value(BOOL, equal if operator == "==" else negation(equal))


def _reference_equality(
    body: CSharpBody, operator: str, left: Value, right: Value, node: nodes.Expression
) -> Value | None:
    if not isinstance(node, nodes.Binary):
        return None
    if "null" in (left.kind.sort, right.kind.sort):
        other = right if left.kind.sort == "null" else left
        if not body.is_plain_null_test(node, other.kind):
            return None
        equal = body.is_null(other, node)
        return Value(BOOL, equal if operator == "==" else negation(equal))
    if not ((left.is_simple and right.is_simple) or body.learnt.is_builtin(node)):
        return None
    if not (is_reference(left.kind) and is_reference(right.kind)):
        return body.unknown(BOOL, node)
    if left.kind.name == right.kind.name == "string":
        return _compared(body, operator, left, right, compare("=", left.bits, right.bits))
    holds = body.unknown(BOOL, node).bits
    return _compared(body, operator, left, right, holds if operator == "==" else negation(holds))


def _guard(
    body: CSharpBody, operator: str, left: Value, right: Value, runs: Term, node: nodes.Expression
) -> None:
    flow, width = body.flow, left.bits.width
    if operator in ("/", "%"):
        flow.throw_if(both(runs, is_zero(right.bits)), "System.DivideByZeroException", node)
        if left.kind.signed and known_number(right) in (None, -1):
            least = compare("=", left.bits, number(1 << width - 1, width))
            # The standard leaves open whether this throws.
            with flow.when(both(runs, both(least, compare("=", right.bits, number(-1, width))))):
                flow.call(node)
    elif operator in ("+", "-", "*") and body.is_checked(node):
        wide = 2 * width if operator == "*" else width + 1
        exact = arithmetic(operator, resized(left, wide), resized(right, wide), True)
        wrapped = Value(left.kind, arithmetic(operator, left.bits, right.bits, True))
        flow.throw_if(both(runs, negation(compare("=", exact, resized(wrapped, wide)))), OVERFLOW, node)


def unary(body: CSharpBody, operand: Value, node: nodes.Unary) -> Value:
    kind, operator = operand.kind, node.operator
    if operator == "!" and kind.sort == "boolean":
        return operand._replace(term=negation(operand.bits))
    if operator in ("+", "-") and kind.sort == "real":
        return operand
    if operator == "~" and kind.sort == "enum":
        return operand._replace(term=Apply(operand.bits.width, "bvnot", (operand.bits,)))
    if not operand.is_integral or operator not in ("+", "-", "~") or (operator, kind.name) == ("-", "ulong"):
        return body.called(body.kind(node), node)
    kind = LONG if (operator, kind.name) == ("-", "uint") else promoted(kind)
    widened = retyped(operand, kind._replace(nullable=operand.kind.nullable))
    if operator == "-":
        return binary(body, "-", constant_of(kind, 0), widened, node)
    return (
        widened
        if operator == "+"
        else widened._replace(term=Apply(widened.bits.width, "bvnot", (widened.bits,)))
    )


def stepped(body: CSharpBody, operator: str, operand: Value, node: nodes.Expression) -> Value:
    """`++` and `--`."""
    if operand.is_numeric:
        return cast(body, binary(body, operator[0], operand, constant_of(INT, 1), node), operand.kind, node)
    if operand.kind.sort == "enum" and not body.is_checked(node):
        one = number(1, operand.bits.width)
        return operand._replace(term=arithmetic(operator[0], operand.bits, one, True))
    return body.called(operand.kind, node)


def cast(body: CSharpBody, value: Value, kind: Kind, node: nodes.Expression) -> Value:
    """An explicit conversion, as a compound assignment also makes."""
    flow, numbers = body.flow, ("integer", "char", "enum")
    if not body.is_plain(value.kind, kind) or value.kind is DEFAULT:
        return body.convert(value, kind, node)
    is_unwrapped = kind.sort != "unknown" or body.same(value.kind, kind)
    if value.kind.nullable and not kind.nullable and is_unwrapped and not is_reference(value.kind):
        flow.throw_if(value.null, "System.InvalidOperationException", node)
        value = value._replace(null=FALSE)
    if kind.sort in numbers and kind.width and body.is_checked(node):
        if value.kind.sort == "real":
            flow.call(node)
        elif value.kind.sort in numbers:
            wide = max(kind.width, value.bits.width) + 1
            fits = compare("=", resized(value, wide), resized(retyped(value, kind), wide))
            flow.throw_if(both(negation(value.null), negation(fits)), OVERFLOW, node)
    return body.convert(value, kind, node)


def relation(body: CSharpBody, operator: str, value: Value, bound: Value, at: nodes.Pattern) -> Term:
    """A constant or relational pattern, whose constant is converted to the type of the value."""
    if bound.null == TRUE:
        return body.is_null(value, at)
    is_there = negation(body.is_null(value, at))
    sorts = {value.kind.sort, bound.kind.sort}
    if sorts == {"boolean"}:
        return both(is_there, logical("==", value.bits, bound.bits))
    if value.kind.name == bound.kind.name == "string":
        return both(is_there, compare("=", value.bits, bound.bits))
    if sorts <= {"integer", "char", "enum"} and known_number(bound) is not None:
        term = resized(bound, value.bits.width)
        return both(is_there, comparison(operator, value.bits, term, value.kind.signed))
    return both(is_there, body.flow.guess(words(at, "`{}` matches")))
