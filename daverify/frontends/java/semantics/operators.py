"""The types of literals, operators and choices between values (JLS 15.15 to 15.25, and 15.28.1)."""

from collections.abc import Callable

from daverify.frontends.java.semantics.relations import Relations
from daverify.frontends.java.semantics.types import BOOLEAN, INT, NULL, NotKnownError, Primitive, Type, widens
from daverify.frontends.java.syntax import nodes as n

BOOLEAN_OPERATORS = frozenset({"&&", "||", "==", "!=", "<", ">", "<=", ">=", "!"})
_PRIMITIVES = [
    Primitive(name) for name in ("byte", "char", "short", "int", "long", "float", "double", "boolean")
]


def literal_type(relations: Relations, node: n.Literal) -> Type:
    last = node.text[-1].lower()
    match node.kind:
        case "INTEGER":
            return Primitive("long") if last == "l" else INT
        case "FLOATING":
            return Primitive("float" if last == "f" else "double")
        case "CHARACTER":
            return Primitive("char")
        case "STRING" | "TEXT_BLOCK":
            return relations.library("String")
    return NULL if node.kind == "null" else BOOLEAN


def operation_type(relations: Relations, operator: str, operands: list[Type]) -> Type:
    """For an operator that is not among `BOOLEAN_OPERATORS`."""
    unboxed = [relations.unboxed(each) for each in operands]
    if BOOLEAN in unboxed and operator in ("&", "|", "^"):
        return BOOLEAN
    numbers = [each for each in unboxed if each and each != BOOLEAN]
    if len(numbers) < len(operands):
        if operator != "+":
            raise NotKnownError(f"an operand of `{operator}` seems to be no number")
        return relations.library("String")
    if operator in ("<<", ">>", ">>>"):
        del numbers[1]
    return next(wide for wide in _PRIMITIVES[3:] if all(widens(each, wide) for each in numbers))


def common_type(relations: Relations, types: list[Type], narrows: Callable[[int, Primitive], bool]) -> Type:
    """As javac's `Attr.condType`. `narrows` says whether the operand at an index is a constant that fits."""
    if len(set(types)) == 1:
        return types[0]
    unboxed = [primitive for each in types if each != NULL and (primitive := relations.unboxed(each))]
    if len(unboxed) == len(types):
        for narrow in _PRIMITIVES[:3]:
            if narrow in unboxed and all(
                each == narrow or (each == INT and narrows(at, narrow)) for at, each in enumerate(unboxed)
            ):
                return narrow
        for wide in _PRIMITIVES:
            if all(widens(each, wide) for each in unboxed):
                return wide
    return relations.join([relations.boxed(each) for each in types])
