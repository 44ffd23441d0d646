"""The links of a body's operations."""

from collections.abc import Callable, Collection, Sequence
from typing import Literal, TypeVar

from daverify.frontends.java.binding.keys import Keys
from daverify.frontends.java.constants.formula import formula_of
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.linking.calls import Calls
from daverify.frontends.java.lowering.frame import syntax, variable_of
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import Named, NotKnownError, is_enum
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt, assume
from daverify.ir.kinds import Constant
from daverify.ir.links import (
    ANY,
    CONSTRUCTOR,
    PLAIN,
    THIS,
    UNSEEN,
    Access,
    Callee,
    ClassName,
    Enclosing,
    Field,
    Group,
    Invocation,
    Link,
    Perhaps,
    Target,
    unseen,
)

_T = TypeVar("_T")
# What stands for the arguments of a method reference about which nothing is known.
_MOST_PARAMETERS = 4


class JavaLinks:
    def __init__(self, reading: FileOperations, keys: Keys) -> None:
        self.doubts: list[Doubt] = []
        self._reading = reading
        self._questions = reading.questions
        self._outline = reading.questions.outline
        self._keys = keys

    def ask(self, question: Callable[[Typer], _T], otherwise: _T) -> _T:
        answer = self._questions.ask(question)
        return otherwise if isinstance(answer, Doubt) else assume(answer, self.doubts)

    def calls(self, typer: Typer) -> Calls:
        return Calls(typer, self._outline, self._keys)

    def link(self, operation: op.Operation) -> Link:
        node = operation.at
        match operation:
            case op.Member():
                name = getattr(node, "name", "")
                unknown: Link = Access(Field(UNSEEN, name), operation.receiver)
                return self.ask(lambda typer: self._member(typer, operation), unknown)
            case op.Call():
                return self.ask(lambda typer: self._call(typer, operation), _unknown_call(operation))
            case op.Convert():
                return self._conversion(operation)
            case op.This(at=n.This(qualifier=n.Expression() as qualifier)):
                return self.ask(lambda typer: self._qualified_this(typer, qualifier), THIS)
            case op.This():
                return THIS
            case op.Literal(at=n.ClassLiteral(type=written)):
                return ClassName(
                    self.ask(lambda typer: self._keys.of_type(typer, typer.written(written)), UNSEEN)
                )
            case op.Literal() | op.ValuePattern() | op.Unary(operator="-"):
                return self._constant(syntax(operation))
            case op.InnerClass():
                return ClassName(self._keys.of_class(self._reading.classes[node].owner))
            case op.PartsPattern(at=n.RecordPattern() as pattern):
                names: Sequence[str] = self.ask(lambda typer: _components(typer, pattern), ())
                return Perhaps(list(map(unseen, names)), "inspects")
        return None

    def _constant(self, node: n.Syntax) -> Constant | None:
        if isinstance(node, n.Literal) and node.kind == "null":
            return Constant(None)
        formula = formula_of(node) if isinstance(node, n.Expression) else None
        return _constant(self._outline.scope(node).evaluate(formula)) if formula else None

    def _member(self, typer: Typer, member: op.Member) -> Link:
        node = member.at
        if isinstance(node, n.Declarator):
            own = self._outline.scope(node).owner.fields[node.name]
            return _constant(own.value()) or Access(self._keys.field(own), None if own.static else THIS, True)
        assert isinstance(node, n.Name | n.Select)
        if typer.as_type(node) or (field := typer.field_of(node)) is None:
            return None
        if known := _constant(field.value()):
            return known
        if isinstance(node, n.Select):
            return Access(self._keys.field(field), None if typer.as_type(node.target) else member.receiver)
        if field.static:
            return Access(self._keys.field(field), None)
        doubts = typer.relations.doubts
        heir = self.calls(typer).enclosing(
            node, lambda around: assume(around.field(node.name), doubts) is field
        )
        return Access(self._keys.field(field), heir)

    def _qualified_this(self, typer: Typer, qualifier: n.Expression) -> Enclosing:
        named = typer.as_type(qualifier)
        declared = named.declared if isinstance(named, Named) else None
        return self.calls(typer).enclosing(qualifier, lambda around: around is declared)

    def _call(self, typer: Typer, call: op.Call) -> Link:
        node, calls = syntax(call), self.calls(typer)
        if isinstance(call.target, op.Reuse):
            return calls.implied(call, call.target)
        if call.role in ("this", "super"):
            return calls.chained(call, node)
        if isinstance(node, n.MethodReference):
            return calls.reference(call, node)
        if isinstance(node, n.New | n.EnumConstant):
            return calls.creation(call, node)
        assert isinstance(node, n.Call)
        return calls.call(call, node)

    def _conversion(self, conversion: op.Convert) -> Link:
        node = conversion.at
        if not isinstance(node, n.Expression) or type(node) is n.Literal:
            return None
        if conversion.how == "subject":
            return self.ask(lambda typer: self._switch_table(typer, node), None)
        parent = self._outline.parents[node]
        is_text = isinstance(parent, n.Assert) or getattr(parent, "operator", "") in ("+", "+=")
        if conversion.how != "value" or not is_text or type(node) is n.Binary:
            return None
        if self.type(conversion.operand) == PLAIN:
            return None
        to_string = Target(Callee("java.lang.Object", "toString"), is_virtual=True, passes_on=False)
        return Invocation([to_string], conversion.operand)

    def _switch_table(self, typer: Typer, selector: n.Expression) -> Link:
        """A compiler may build its table for a switch from `values()`."""
        found = typer.type_of(selector)
        if not is_enum(found):
            return None
        return Perhaps([Target(Callee(self._keys.of_type(typer, found), "values", is_static=True))])

    def type(self, operation: op.Operation) -> str:
        node = variable_of(operation).node if isinstance(operation, op.Local | op.Declared) else operation.at
        is_implied = isinstance(operation, op.Call) and isinstance(operation.target, op.Reuse)
        if is_implied or not isinstance(node, n.Expression | n.Declarator | n.TypePattern):
            return ANY
        return self.ask(lambda typer: self._keys.of_type(typer, typer.type_of(node)), ANY)

    def function_types(self, operation: op.Operation, methods: Collection[str]) -> Sequence[str]:
        node = operation.at
        is_function = isinstance(operation, op.Function | op.Call)
        if not (is_function and isinstance(node, n.Lambda | n.MethodReference)):
            return ()

        def types(typer: Typer) -> list[str]:
            above = typer.relations.ancestors(self.calls(typer).function_type(node))
            return [self._keys.of_type(typer, each) for each in above if each != typer.relations.object]

        return self.ask(types, [ANY])

    def storage(self, symbol: op.Symbol) -> Literal["own"]:
        return "own"


def _constant(outcome: object) -> Constant | None:
    if not isinstance(outcome, Value):
        return None
    return Constant(str(outcome.value) if outcome.type == "String" else outcome.value)


def _components(typer: Typer, pattern: n.RecordPattern) -> Sequence[str]:
    record = typer.written(pattern.type)
    if not isinstance(record, Named):
        raise NotKnownError("a pattern seems to name no record")
    return record.declared.components


def _unknown_call(call: op.Call) -> Link:
    """Where not even the type of the receiver is known."""
    name = getattr(call.at, "name", "")
    if call.role == "reference":
        target = unseen(CONSTRUCTOR, UNSEEN) if name == "new" else unseen(name)
        return Group(Invocation([target], call.target), _MOST_PARAMETERS)
    if call.role in ("new", "this", "super"):
        is_new = call.role == "new"
        return Invocation(
            [Target(Callee(UNSEEN, CONSTRUCTOR, None))], call.target if is_new else THIS, UNSEEN * is_new
        )
    return Invocation([unseen(call.role or name)], call.target)
