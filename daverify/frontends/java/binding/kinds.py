"""Java's types as kinds of value, and the kind of each operation."""

from collections.abc import Callable
from typing import TypeVar

from daverify.frontends.java.binding.keys import Keys
from daverify.frontends.java.lowering.frame import variable_of
from daverify.frontends.java.semantics.questions import Questions
from daverify.frontends.java.semantics.resolution import solved
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import (
    NULL,
    Array,
    Intersection,
    Named,
    Outside,
    Primitive,
    Type,
    Wildcard,
    is_enum,
)
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import kinds
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt, Likely
from daverify.ir.kinds import BOOL, DOUBLE, FLOAT, INT, LONG, REFERENCE, STRING, UNKNOWN, Kind

_T = TypeVar("_T")
_PRIMITIVES = {
    "boolean": BOOL,
    "char": kinds.CHAR,
    "byte": Kind("integer", "byte", 8, True),
    "short": Kind("integer", "short", 16, True),
    "int": INT,
    "long": LONG,
    "float": FLOAT,
    "double": DOUBLE,
}
# Its type is a class, but it is not known which. It may be a box.
_SOME_CLASS = UNKNOWN._replace(nullable=True)
COMPARISONS = ("==", "!=", "<", "<=", ">", ">=")


def kind_of(typer: Typer, type_: Type) -> Kind:
    """An enum's value is the ordinal of its constant."""
    relations = typer.relations
    if isinstance(type_, Primitive):
        return _PRIMITIVES.get(type_.name, UNKNOWN)._replace(type=type_)
    if type_ == NULL:
        return kinds.NULL
    kind, erased = REFERENCE, relations.erasure(type_)
    if unboxed := relations.unboxed(type_):
        kind = _PRIMITIVES[unboxed.name]._replace(nullable=True)
    elif isinstance(erased, Array):
        kind = kinds.ARRAY
    elif isinstance(erased, Named) and is_enum(erased):
        constants = [name for name, field in erased.declared.fields.items() if field.is_enum_constant]
        members, name = tuple((each, ordinal) for ordinal, each in enumerate(constants)), erased.declared.name
        kind = Kind("enum", name.rpartition(".")[2], 16, nullable=True, members=members, is_closed=True)
    elif isinstance(type_, Named):
        kind = {relations.library("String"): STRING, relations.object: kinds.OBJECT}.get(type_, REFERENCE)
    return kind._replace(type=None if isinstance(type_, Outside | Intersection) else erased)


def described(typer: Typer, keys: Keys, type_: Type) -> Kind:
    """With its class and its type arguments. A variable or a wildcard counts as its bound."""
    if isinstance(type_, Wildcard):
        type_ = type_.upper or type_.lower or typer.relations.object
    if known := keys.kinds.get(type_):
        return known
    kind, erased = kind_of(typer, type_), typer.relations.erasure(type_)
    parts = (
        (type_.element,) if isinstance(type_, Array) else type_.arguments if isinstance(type_, Named) else ()
    )
    kind = kind._replace(
        key=keys.of_class(erased.declared) if isinstance(erased, Named) and kind.type is not None else "",
        arguments=tuple([described(typer, keys, each) for each in parts]),
    )
    if not typer.relations.doubts:
        keys.kinds[type_] = kind
    return kind


def _target(typer: Typer, node: n.Expression) -> Type:
    target = typer.target(node)
    return typer.type_of(node) if target is None else solved(typer.relations, target)


def may_be_box(kind: Kind) -> bool:
    return kind.sort == "unknown" or (kind.nullable and (kind.is_numeric or kind.sort == "boolean"))


class Kinds:
    def __init__(self, questions: Questions, keys: Keys) -> None:
        self._keys = keys
        self._questions = questions
        self._parents = questions.outline.parents
        self._known: dict[op.Operation, Kind] = {}
        # An operand's kind depends on the other's.
        self._operators: dict[op.Operation, op.Unary | op.Binary] = {}

    def sure(self, question: Callable[[Typer], _T]) -> _T | Doubt:
        answer = self._questions.ask(question)
        return answer.doubts[0].derived() if isinstance(answer, Likely) else answer

    def note(self, function: op.Function) -> None:
        for each in op.walk(function):
            if isinstance(each, op.Unary | op.Binary):
                self._operators |= dict.fromkeys(op.children(each), each)

    def of(self, operation: op.Operation) -> Kind:
        if operation not in self._known:
            self._known[operation] = self._of(operation)
        return self._known[operation]

    def _asked(self, question: Callable[[Typer], Type | None], otherwise: Kind = UNKNOWN) -> Kind:
        answer = self.sure(lambda typer: (found := question(typer)) and described(typer, self._keys, found))
        return answer if isinstance(answer, Kind) else otherwise

    def _of(self, operation: op.Operation) -> Kind:
        node = operation.at
        match operation:
            case op.Local() | op.Declared():
                return self.of_variable(variable_of(operation).node)
            case op.Convert():
                return self._target(operation)
            case op.Reuse():
                return self.of(operation.source)
            case op.Grouped():
                return self.of(operation.operand)
            case op.Assign() | op.Update():
                return self.of(operation.target)
            case op.Binary() if operation.operator not in COMPARISONS:
                return self.of(operation.left)
            case op.Unary():
                return self.of(operation.operand)
            case op.Binary() | op.Logical() | op.Is():
                return BOOL
            case op.Function() | op.Call(role="reference") if isinstance(node, n.Expression):
                return self._asked(
                    lambda typer: _target(typer, node) if typer.target(node) else None, REFERENCE
                )
            case op.Function() | op.Call(role="reference" | "iterator") | op.Initialise():
                return REFERENCE
            case op.Call(role="hasNext"):
                return BOOL
            case op.Call(role="next", at=n.Expression() as collection):
                return self._asked(lambda typer: typer.element(typer.type_of(collection)))
            case op.Call(role="close"):
                return UNKNOWN
        if isinstance(node, n.RecordPattern):
            return self._asked(lambda typer: typer.written(node.type), REFERENCE)
        if isinstance(node, n.Type):
            return self._asked(lambda typer: typer.written(node), REFERENCE)
        if isinstance(node, n.Declarator | n.TypePattern):
            return self.of_variable(node)
        is_object = isinstance(node, n.New | n.This | n.EnumConstant)
        otherwise = kinds.ARRAY if isinstance(operation, op.NewArray) else REFERENCE if is_object else UNKNOWN
        return (
            self._asked(lambda typer: typer.type_of(node), otherwise)
            if isinstance(node, n.Expression)
            else otherwise
        )

    def of_variable(self, node: n.Declarator | n.TypePattern) -> Kind:
        """A class that is not given is still a class."""
        holder = node if isinstance(node, n.TypePattern) else self._parents[node]
        written = (
            next(iter(holder.types), None)
            if isinstance(holder, n.Parameter)
            else getattr(holder, "type", None)
        )
        is_class = isinstance(written, n.ArrayType) or (
            isinstance(written, n.ClassType) and written.name != "var"
        )
        return self._asked(lambda typer: typer.type_of(node), _SOME_CLASS if is_class else UNKNOWN)

    def _target(self, conversion: op.Convert) -> Kind:
        node, own = conversion.at, self.of(conversion.operand)
        if conversion.how in ("test", "subject", "receiver"):
            return BOOL if conversion.how == "test" else own
        if isinstance(node, n.Parameter):
            return self.of_variable(node.declarator)
        if not isinstance(node, n.Expression):  # An enum's constant.
            return own
        if conversion.how == "back":
            return self._asked(lambda typer: typer.type_of(node))
        if operator := self._operators.get(conversion):
            return self._operand(operator, conversion)
        parent = self._parents[node]
        if isinstance(parent, n.Declarator):
            return self.of_variable(parent)
        if isinstance(parent, n.Index | n.Dimension | n.Assert):
            return STRING if isinstance(parent, n.Assert) else INT
        choice = self._choice_of(node, parent)
        return self._asked(lambda typer: typer.type_of(choice) if choice else _target(typer, node))

    def _choice_of(self, arm: n.Expression, parent: n.Syntax) -> n.Expression | None:
        """The `?:` or the switch expression whose result it is."""
        if isinstance(parent, n.Yield | n.ExpressionStatement):
            switch = self._questions.outline.around(arm, n.SwitchExpression)
            return switch if isinstance(switch, n.Expression) else None
        return parent if isinstance(parent, n.Conditional) else None

    def _operand(self, operator: op.Unary | op.Binary, operand: op.Convert) -> Kind:
        """JLS 5.6, 15.18.1 and 15.21."""
        sides = [operator.operand] if isinstance(operator, op.Unary) else [operator.left, operator.right]
        both, own = [self.of(each.operand) for each in sides], self.of(operand.operand)
        symbol, sorts = operator.operator, {each.sort for each in both}
        if symbol == "+" and len(both) > 1 and any(each.is_string for each in both):
            return STRING
        if symbol in ("==", "!=") and ("null" in sorts or all(each.nullable for each in both)):
            return own if sorts == {"enum"} or "null" in sorts else REFERENCE
        if symbol in ("<<", ">>", ">>>"):
            both = [own]
        if sorts == {"boolean"}:
            return BOOL
        if not all(each.is_numeric for each in both):
            return UNKNOWN
        names = {each.name for each in both}
        return next((each for each in (DOUBLE, FLOAT, LONG) if each.name in names), INT)
