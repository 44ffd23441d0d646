"""Constant expressions (standard 12.23)."""

from typing import TYPE_CHECKING

from daverify.csharp.names.frozen import thaw
from daverify.csharp.names.symbols import Member
from daverify.csharp.names.types import BOOL, DEFAULT, INT, STRING
from daverify.csharp.semantics import arithmetic
from daverify.csharp.semantics.conversions import declares_operator
from daverify.csharp.semantics.meanings import Local, Missing
from daverify.csharp.semantics.values import (
    NATIVE,
    Constant,
    Folded,
    Opaque,
    convert,
    default_of,
    literal,
    representation,
)
from daverify.csharp.syntax import nodes

if TYPE_CHECKING:
    from daverify.csharp.names.types import Type
    from daverify.csharp.semantics.binder import Binder

_SIZES = {
    "sbyte": 1,
    "byte": 1,
    "bool": 1,
    "short": 2,
    "ushort": 2,
    "char": 2,
    "int": 4,
    "uint": 4,
    "float": 4,
}
_SIZES |= {"long": 8, "ulong": 8, "double": 8, "decimal": 16}


def fold(binder: "Binder", node: nodes.Expression) -> Folded:
    match node:
        case nodes.Name() | nodes.MemberAccess():
            return _named(binder, node)
        case nodes.Binary():
            return _binary(binder, node)
        case nodes.Literal():
            return literal(node)
        case nodes.Invocation():
            return _nameof(node) if binder.is_nameof(node) else None
        case nodes.Unary(operator="+" | "-" | "!" | "~"):
            return _unary(binder, node)
        case nodes.Parenthesized():
            return binder.constant(node.inner)
        case nodes.Checked() | nodes.Postfix(operator="!"):
            return binder.constant(node.operand)
        case nodes.Cast():
            return _cast(binder, node)
        case nodes.Conditional():
            return _conditional(binder, node)
        case nodes.InterpolatedString():
            return _interpolated(binder, node)
        case nodes.TypeOperator(keyword="default"):
            return default_of(binder.context.resolve(node.type))
        case nodes.TypeOperator(keyword="sizeof"):
            size = _SIZES.get(representation(binder.context.resolve(node.type)))
            return Constant(INT, size) if size else None
        case nodes.ObjectCreation(type=nodes.Type() as written, arguments=[], initializer=None):
            return created(binder.context.resolve(written))
    return None


def created(kind: "Type") -> Folded:
    """`new T()`, which Roslyn folds for the simple types."""
    return default_of(kind) if representation(kind) and kind.name not in NATIVE else None


def declared_constant(binder: "Binder", value: nodes.Expression, kind: "Type") -> Constant | Opaque:
    """The value of `const kind name = value`, which is a constant even if we cannot tell which."""
    folded = binder.constant_as(value, kind)
    if isinstance(folded, Constant):
        return folded
    return Opaque(folded.name if folded else kind.name, certain=True)


def _named(binder: "Binder", node: nodes.Name | nodes.MemberAccess) -> Folded:
    match binder.static_meaning(node):
        case Local() as local:
            return local.constant
        case Missing() as missing:
            return Opaque(missing.name, missing.is_enum_member)
        case list([found, *_]) if found.member.kind == "constant":
            value = _member_value(binder, found.member)
            owner = found.member.owner
            # In an enum's own initialisers its members have the underlying type.
            if (
                isinstance(value, Constant)
                and owner
                and owner is binder.context.owner
                and owner.kind == "enum"
            ):
                return Constant(owner.underlying, value.value)
            return value
    return None


def _member_value(binder: "Binder", member: Member) -> Constant | Opaque:
    memo = binder.context.program.memo
    known = memo.get(member)
    if isinstance(known, Constant | Opaque):
        return known
    memo[member] = value = Opaque(member.name, certain=True)  # Ends a circular definition.
    if member.data.value is None:
        return value
    initialiser = thaw(member.data.value, nodes.Expression)
    memo[member] = result = declared_constant(type(binder)(member.context), initialiser, member.type)
    return result


def _opaque(*operands: Constant | Opaque) -> Opaque:
    unknown = [operand for operand in operands if isinstance(operand, Opaque)]
    return next((operand for operand in unknown if not operand.certain), unknown[0])


def _nameof(node: nodes.Invocation) -> Folded:
    argument = node.arguments[0].value
    return Constant(STRING, argument.name) if isinstance(argument, nodes.Name | nodes.MemberAccess) else None


def _unary(binder: "Binder", node: nodes.Unary) -> Folded:
    operand = binder.constant(node.operand)
    if not isinstance(operand, Constant):
        return operand
    if node.operator == "-" and isinstance(node.operand, nodes.Literal):
        return arithmetic.negated_literal(node.operand.text, operand)
    return arithmetic.unary(node.operator, operand)


def _binary(binder: "Binder", node: nodes.Binary) -> Folded:
    if node.operator in ("==", "!=") and (lifted := _lifted_equality(binder, node)):
        return lifted
    left = None if node.operator == "??" else binder.constant(node.left)
    if (
        binder.short_circuits
        and node.operator in ("&&", "||")
        and left == Constant(BOOL, node.operator == "||")
    ):
        return left
    right = left and binder.constant(node.right)
    if left is None or right is None:
        return None
    if isinstance(left, Opaque) or isinstance(right, Opaque):
        return _opaque(left, right)
    program = binder.context.program
    if any(
        side.value is None and declares_operator(program, side.type, node.operator) for side in (left, right)
    ):
        return None
    if isinstance(left.value, str) and isinstance(node.left, nodes.Binary):
        binder.forget_constant(node.left)  # Or a long concatenation would keep each of its prefixes.
    return arithmetic.binary(node.operator, left, right)


def _lifted_equality(binder: "Binder", node: nodes.Binary) -> Constant | None:
    """Roslyn folds `(int?)null == 1` and `(int?)null == (int?)1`, though not `(int?)1 == null`."""
    sides = [node.left, node.right]
    for index, side in enumerate(sides):
        while isinstance(side, nodes.Parenthesized):
            side = sides[index] = side.inner
    casts = [
        side for side in sides if isinstance(side, nodes.Cast) and isinstance(side.type, nodes.NullableType)
    ]
    if not casts:
        return None
    values = [
        binder.constant(side.operand if isinstance(side, nodes.Cast) and side in casts else side)
        for side in sides
    ]
    nulls = [value.value is None for value in values if isinstance(value, Constant)]
    if len(nulls) < len(sides) or not any(nulls):
        return None
    kinds = {binder.type_of(side).stripped for side in sides}
    if len(kinds) > 1 or not representation(kinds.pop()):
        return None
    return Constant(BOOL, all(nulls) == (node.operator == "=="))


def _cast(binder: "Binder", node: nodes.Cast) -> Folded:
    return binder.constant(node.operand) and binder.constant_as(
        node.operand, binder.context.resolve(node.type)
    )


def _conditional(binder: "Binder", node: nodes.Conditional) -> Folded:
    test = binder.constant(node.test)
    first = test and binder.constant(node.when_true)
    second = first and binder.constant(node.when_false)
    if test is None or first is None or second is None:
        return None
    if isinstance(test, Opaque) or isinstance(first, Opaque) or isinstance(second, Opaque):
        return _opaque(test, first, second)
    chosen, kind = first if test.value else second, binder.type_of(node)
    if kind.kind == "nullable":
        return None
    return chosen if kind.is_missing or kind == DEFAULT else convert(chosen, kind)


def _interpolated(binder: "Binder", node: nodes.InterpolatedString) -> Folded:
    """C# 10: constant if every hole is a constant string without alignment or format."""
    pieces, unknown = [node.texts[0]], []
    for hole, text in zip(node.holes, node.texts[1:], strict=True):
        value = None if hole.alignment or hole.format is not None else binder.constant(hole.value)
        if isinstance(value, Opaque):
            unknown.append(value)
        elif value and isinstance(value.value, str):
            pieces += value.value, text
        else:
            return None
    return _opaque(*unknown) if unknown else Constant(STRING, "".join(pieces))
