"""Operators (standard 12.9 to 12.22). Precedence declarations order them, so `binary` is every level.

`expression` adds the forms that extend as far right as they can. `value` also allows `ref` and `throw`.
The standard has no query after an operator, but Roslyn only warns of one: that is a `query_last`.
"""

from daverify.frontends.csharp.syntax import nodes as n
from daverify.frontends.csharp.syntax.grammar.common import GRAMMAR, Enclosed, enclosed_list, rule, second
from daverify.frontends.parsing.tokens import Token

_BINARY = "?? || && | ^ & == != < > <= >= << + - * / %"
_PREFIX = "+ - ! ~ ++ -- ^ & *"

GRAMMAR.choice("value", "expression throw_expression")
GRAMMAR.choice("expression", "binary query_last")
GRAMMAR.choice("query_last", "query")
GRAMMAR.choice("binary", "primary")
GRAMMAR.optional("optional_expression", "expression")
GRAMMAR.repeated("expressions", "expression", separator=",")


def _before_operand(*starts: str, precedence: str = "") -> list[str]:
    ending = f"%prec {precedence}" if precedence else ""
    return [f"{last} : {start} {last} {ending}" for start in starts for last in ("binary", "query_last")]


@rule(*_before_operand(*_PREFIX.split(), precedence="UNARY"))
def unary(operator: Token, operand: n.Expression) -> n.Expression:
    return n.Unary(operator.start, operand.end, operator.text, operand)


@rule(*_before_operand("await", precedence="UNARY"))
def await_expression(keyword: Token, operand: n.Expression) -> n.Expression:
    return n.Await(keyword.start, operand.end, operand)


@rule(*_before_operand("CAST( type )", precedence="UNARY"))
def cast(opener: Token, target: n.Type, _close: Token, operand: n.Expression) -> n.Expression:
    return n.Cast(opener.start, operand.end, target, operand)


@rule(
    *_before_operand(*[f"binary {operator}" for operator in _BINARY.split()]),
    *_before_operand("binary right_shift", precedence=">>"),
    "binary : binary ?? throw_expression",
)
def binary(left: n.Expression, operator: Token, right: n.Expression) -> n.Expression:
    return n.Binary(left.start, right.end, operator.text, left, right)


# The reading of the first `>` is named for the whole operator.
@rule(
    "right_shift : >> >",
    "right_shift : >>> > >",
    "right_shift_assignment : >>= >=",
    "right_shift_assignment : >>>= > >=",
)
def joined_operator(*parts: Token) -> Token:
    text = "".join(part.text for part in parts)
    return Token(text, text, parts[0].start, parts[-1].end)


@rule("binary : binary .. binary", "binary : binary .. %prec LONGEST")
def range_from(left: n.Expression, dots: Token, right: n.Expression | None = None) -> n.Expression:
    return n.Range(left.start, (right or dots).end, left, right)


@rule("binary : .. binary", "binary : .. %prec LONGEST")
def range_from_start(dots: Token, right: n.Expression | None = None) -> n.Expression:
    return n.Range(dots.start, (right or dots).end, None, right)


@rule("binary : binary as type")
def as_expression(operand: n.Expression, _as: Token, target: n.Type) -> n.Expression:
    return n.As(operand.start, target.end, operand, target)


@rule("binary : binary with object_initializer")
def with_expression(operand: n.Expression, _with: Token, initializer: n.Initializer) -> n.Expression:
    return n.With(operand.start, initializer.end, operand, initializer)


enclosed_list("switch_arms", "{", "switch_arm", "}", trailing_comma=True)
# A guard is no `expression`, so that `when x => y` holds no lambda.
rule("arm_guard : when selection")(second)
GRAMMAR.choice("selection", "binary conditional_selection")
GRAMMAR.optional("optional_arm_guard", "arm_guard")


@rule("switch_arm : pattern optional_arm_guard => value")
def switch_arm(
    pattern: n.Pattern, guard: n.Expression | None, _arrow: Token, value: n.Expression
) -> n.SwitchArm:
    return n.SwitchArm(pattern.start, value.end, pattern, guard, value)


@rule("binary : binary switch switch_arms")
def switch_expression(value: n.Expression, _switch: Token, arms: Enclosed[n.SwitchArm]) -> n.Expression:
    return n.SwitchExpression(value.start, arms[2], value, arms[1])


@rule("expression : binary ? value : value", "conditional_selection : binary ? value : selection")
def conditional(
    test: n.Expression, _mark: Token, when_true: n.Expression, _colon: Token, when_false: n.Expression
) -> n.Expression:
    return n.Conditional(test.start, when_false.end, test, when_true, when_false)


@rule(*[f"expression : binary {operator} value" for operator in ("=", "COMPOUND", "right_shift_assignment")])
def assignment(target: n.Expression, operator: Token, value: n.Expression) -> n.Expression:
    if isinstance(target, n.ConditionalAccess):  # `a?.b = c` evaluates `c` only if `a` is not null.
        access = assignment(target.access, operator, value)
        return n.ConditionalAccess(target.start, value.end, target.target, access)
    return n.Assignment(target.start, value.end, operator.text, target, value)


@rule("throw_expression : throw binary %prec ??")
def throw_expression(keyword: Token, value: n.Expression) -> n.Expression:
    return n.ThrowExpression(keyword.start, value.end, value)


@rule("value : ref expression")
def ref_expression(keyword: Token, operand: n.Expression) -> n.Expression:
    return n.Ref(keyword.start, operand.end, operand)
