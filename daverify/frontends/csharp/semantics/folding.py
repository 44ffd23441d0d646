"""Constant expressions (standard 12.23)."""

from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.attributes import Usage
from daverify.frontends.csharp.names.frozen import thaw
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Outside, Type
from daverify.frontends.csharp.names.types import BOOL, DEFAULT, INT, KEYWORDS, STRING, is_typeless, stripped
from daverify.frontends.csharp.semantics import arithmetic
from daverify.frontends.csharp.semantics.conversions import declared_operators
from daverify.frontends.csharp.semantics.meanings import Unlisted, container, is_dotted, is_nameof, namesake
from daverify.frontends.csharp.semantics.questions import Absent, Questions
from daverify.frontends.csharp.semantics.subtyping import can_be_cast
from daverify.frontends.csharp.semantics.values import (
    NATIVE,
    Constant,
    Folded,
    Opaque,
    compiled,
    convert,
    default_of,
    literal,
    representation,
)
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

# A few dozen constants that each double the one before would fill any memory.
MOST_CHARACTERS = 16_384
_TOO_LONG = Opaque("a string", f"a constant string is joined to more than {MOST_CHARACTERS:,} characters")
_SIZES = {"sbyte": 1, "byte": 1, "bool": 1, "short": 2, "ushort": 2, "char": 2, "int": 4, "uint": 4}
_SIZES |= {"float": 4, "long": 8, "ulong": 8, "double": 8, "decimal": 16}


def fold(ask: Questions, node: nodes.Expression) -> Folded:
    match node:
        case nodes.Name() | nodes.MemberAccess():
            return _named(ask, node)
        case nodes.Binary():
            return _binary(ask, node)
        case nodes.Literal():
            return literal(node)
        case nodes.Invocation():
            return _nameof(node) if is_nameof(ask, node) else None
        case nodes.Unary(operator="+" | "-" | "!" | "~"):
            return _unary(ask, node)
        case nodes.Parenthesized():
            return ask.constant(node.inner)
        case nodes.Checked() | nodes.Postfix(operator="!"):
            return ask.constant(node.operand)
        case nodes.Cast():
            return (
                None
                if ask.constant(node.operand) is None and not _is_empty_new(node.operand)
                else constant_as(ask, node.operand, ask.resolve(node.type))
            )
        case nodes.Conditional():
            return _conditional(ask, node)
        case nodes.InterpolatedString():
            return _interpolated(ask, node)
        case nodes.TypeOperator(keyword="default"):
            return default_of(ask.resolve(node.type))
        case nodes.TypeOperator(keyword="sizeof"):
            kind = ask.resolve(node.type)
            size = _SIZES.get(representation(kind))
            return Constant(INT, size) if size else kind.derived() if isinstance(kind, Doubt) else None
        case nodes.ObjectCreation(type=nodes.Type() as written, arguments=[], initializer=None):
            return _created(ask.resolve(written))
    return None


def _is_empty_new(node: nodes.Expression) -> bool:
    return isinstance(node, nodes.ObjectCreation) and not (node.type or node.arguments or node.initializer)


def _created(kind: MaybeType) -> Folded:
    """`new T()`, which Roslyn folds for the simple types."""
    return default_of(kind) if representation(kind) and kind.name not in NATIVE else None


def constant_as(ask: Questions, node: nodes.Expression, target: MaybeType) -> Folded:
    """The constant that `node` is once it is converted to `target`."""
    if _is_empty_new(node):
        return _created(target)
    folded = ask.constant(node)
    if isinstance(folded, Doubt) and isinstance(target, Type):
        return folded if representation(target) or target == STRING else None
    if not isinstance(folded, Constant):
        return folded
    if folded.type.is_reference and isinstance(target, Type) and target.is_reference:
        built_in = can_be_cast(ask.program, folded.type, target)
        if built_in is not YES:
            return built_in if isinstance(built_in, Doubt) else None
    return convert(folded, target)


def declared_constant(
    ask: Questions, value: nodes.Expression, kind: MaybeType, name: str
) -> Constant | Opaque:
    """The value of `const kind name = value`, which is a constant even if we cannot tell which."""
    folded = constant_as(ask, value, kind)
    if isinstance(folded, Constant | Opaque):
        return folded
    return _unknown_value(name if folded is None else folded.name)


def _unknown_value(name: str) -> Opaque:
    return Opaque(name, f"the value of the constant `{name}` is not given")


def argument_value(ask: Questions, usage: Usage, position: int = 0) -> object:
    """The value of an attribute's argument, or a gap."""
    argument = usage.arguments[position] if position < len(usage.arguments) else None
    if not isinstance(argument, nodes.Expression):
        return argument
    folded = ask.at(usage.place).constant(argument)
    return folded.value if isinstance(folded, Constant) else folded


def _named(ask: Questions, node: nodes.Name | nodes.MemberAccess) -> Folded:
    if isinstance(node, nodes.MemberAccess):
        if not is_dotted(node) or _starts_with_value(ask, node):
            return None
        if isinstance(outside := namesake(ask, node.target), Outside):
            return Doubt(f"{outside.name}.{node.name}")
    found = ask.meaning(node)
    if isinstance(found, Local):
        return _local_value(ask, found)
    if isinstance(found, Unlisted):
        return _unknown_value(found.name)
    if isinstance(found, Absent) and ask.context.extension_methods(f"static get {node.name}"):
        return None
    if isinstance(found, Doubt):
        return found.derived()
    if not isinstance(found, Group):
        return None
    member = found.members[0].member
    if member.kind != "constant":
        return None
    value, owner = member_value(ask, member), member.owner
    # In an enum's own initialisers its members have the underlying type.
    if isinstance(value, Constant) and owner and owner is ask.context.owner and owner.kind == "enum":
        return Constant(KEYWORDS[representation(owner.type)], value.value)
    return value


def _starts_with_value(ask: Questions, node: nodes.MemberAccess) -> bool:
    """Then it is no constant, which needs no type to tell."""
    while isinstance(node.target, nodes.MemberAccess):
        node = node.target
    return container(ask, node.target) is None and namesake(ask, node.target) is None


def _local_value(ask: Questions, local: Local) -> Folded:
    holder = local.holder
    if type(holder) is not nodes.Declarator or holder.value is None:
        return None
    declaration = ask.parent(holder)
    if not (isinstance(declaration, nodes.LocalDeclaration) and "const" in declaration.modifiers):
        return None
    return declared_constant(ask, holder.value, ask.resolve(declaration.type), local.name)


def member_value(ask: Questions, member: Member) -> Constant | Opaque:
    memo, frozen = ask.program.memo, member.data.value
    if member not in memo:
        memo[member] = _unknown_value(member.name)  # Ends a circular definition.
        if frozen and frozen[0] == "=":
            memo[member] = compiled(member.type, frozen[1]) or memo[member]
        elif frozen:
            value = thaw(frozen, nodes.Expression)
            memo[member] = declared_constant(ask.at(member.resolver), value, member.type, member.name)
    known: Constant | Opaque = memo[member]
    return known


def _weakest(*operands: Constant | Doubt) -> Doubt:
    """One that may be no constant at all goes before one that surely is."""
    gaps = [operand for operand in operands if isinstance(operand, Doubt)]
    return next((gap for gap in gaps if not isinstance(gap, Opaque)), gaps[0])


def _nameof(node: nodes.Invocation) -> Folded:
    argument = node.arguments[0].value
    return Constant(STRING, argument.name) if isinstance(argument, nodes.Name | nodes.MemberAccess) else None


def _unary(ask: Questions, node: nodes.Unary) -> Folded:
    operand = ask.constant(node.operand)
    if not isinstance(operand, Constant):
        return operand
    if node.operator == "-" and isinstance(node.operand, nodes.Literal):
        return arithmetic.negated_literal(node.operand.text, operand)
    return arithmetic.unary(node.operator, operand)


def _binary(ask: Questions, node: nodes.Binary) -> Folded:
    symbol = node.operator
    if symbol in ("==", "!=") and (lifted := _lifted_equality(ask, node)):
        return lifted
    left = None if symbol == "??" else ask.constant(node.left)
    if ask.short_circuits and symbol in ("&&", "||") and left == Constant(BOOL, symbol == "||"):
        return left
    right = None if left is None else ask.constant(node.right)
    if left is None or right is None:
        return None
    if isinstance(left, Doubt) or isinstance(right, Doubt):
        return _weakest(left, right)
    for side in (left, right):
        for group in (
            declared_operators(ask.program, side.type, f"operator {symbol}") if side.value is None else ()
        ):
            return group if isinstance(group, Doubt) else None
    if isinstance(left.value, str):
        if isinstance(node.left, nodes.Binary):
            ask.forget_constant(node.left)  # Or a long concatenation would keep each of its prefixes.
        if (
            symbol == "+"
            and isinstance(right.value, str)
            and len(left.value) + len(right.value) > MOST_CHARACTERS
        ):
            return _TOO_LONG
    return arithmetic.binary(symbol, left, right)


def _is_nullable(kind: MaybeType) -> bool:
    return stripped(kind) is not kind


def _lifted_equality(ask: Questions, node: nodes.Binary) -> Constant | None:
    """Roslyn folds `(int?)null == 1` and `(int?)null == (int?)1`, though not `(int?)1 == null`."""
    sides = [node.left, node.right]
    for index, side in enumerate(sides):
        while isinstance(side, nodes.Parenthesized):
            side = sides[index] = side.inner
    casts = [side for side in sides if isinstance(side, nodes.Cast) and _is_nullable(ask.resolve(side.type))]
    if not casts or any(ask.type_of(each.operand) == DEFAULT for each in casts):
        return None
    values = [
        ask.constant(side.operand if isinstance(side, nodes.Cast) and side in casts else side)
        for side in sides
    ]
    nulls = [value.value is None for value in values if isinstance(value, Constant)]
    if len(nulls) < len(sides) or not any(nulls):
        return None
    kinds = {stripped(ask.type_of(side)) for side in sides}
    if len(kinds) > 1 or not representation(kinds.pop()):
        return None
    return Constant(BOOL, all(nulls) == (node.operator == "=="))


def _conditional(ask: Questions, node: nodes.Conditional) -> Folded:
    parts: list[Constant | Doubt] = []
    for each in (node.test, node.when_true, node.when_false):
        folded = ask.constant(each)
        if folded is None:
            return None
        parts.append(folded)
    test, first, second = parts
    if isinstance(test, Doubt) or isinstance(first, Doubt) or isinstance(second, Doubt):
        return _weakest(*parts)
    chosen, kind = first if test.value else second, ask.type_of(node)
    if isinstance(kind, Type) and kind.kind == "nullable":
        return None
    return chosen if is_typeless(kind) else convert(chosen, kind)


def _interpolated(ask: Questions, node: nodes.InterpolatedString) -> Folded:
    """Constant if every hole is a constant string without alignment or format."""
    pieces, gaps = [node.texts[0]], []
    for hole, text in zip(node.holes, node.texts[1:], strict=True):
        value = None if hole.alignment or hole.format is not None else ask.constant(hole.value)
        if isinstance(value, Doubt):
            gaps.append(value)
        elif value and isinstance(value.value, str):
            pieces += value.value, text
        else:
            return None
    if gaps:
        return _weakest(*gaps)
    return (
        _TOO_LONG
        if node.holes and sum(map(len, pieces)) > MOST_CHARACTERS
        else Constant(STRING, "".join(pieces))
    )
