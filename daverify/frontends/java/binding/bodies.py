"""The operations of a method, with their binder."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal

from daverify.frontends.java.binding import kinds
from daverify.frontends.java.binding.callees import Callees
from daverify.frontends.java.binding.keys import Keys
from daverify.frontends.java.constants.formula import dotted_name, formula_of
from daverify.frontends.java.constants.values import Value
from daverify.frontends.java.lowering.frame import syntax
from daverify.frontends.java.names.scopes import Field
from daverify.frontends.java.operations.conditions import truth_of
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.semantics.calls import by_arity
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import Named
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.binder import Binding, Cases, Component
from daverify.ir.doubt import Doubt, Likely
from daverify.ir.flow_errors import FlowError
from daverify.ir.kinds import NOT_GENERIC, Constant, Kind, TypeArguments
from daverify.ir.method import Variable


def _doubt(answer: Likely[object]) -> Doubt:
    reasons = " and ".join(doubt.reason for doubt in answer.doubts)
    return Doubt(answer.doubts[0].name, f"it is not known whether {reasons}")


class BodyBinder:
    """`variables` are those of its method, for `mask`."""

    def __init__(
        self, reading: FileOperations, keys: Keys, function: op.Function, variables: Sequence[Variable] = ()
    ) -> None:
        self._reading = reading
        self._keys = keys
        self._variables = variables
        self._function = function
        self._bindings: dict[op.Operation, Binding | Doubt] = {}

    @cached_property
    def _kinds(self) -> kinds.Kinds:
        found = kinds.Kinds(self._reading.questions, self._keys)
        found.note(self._function)
        return found

    def truth(self, test: op.Convert) -> bool | Doubt | None:
        answer = truth_of(syntax(test), self._reading.moments[test.at])
        return _doubt(answer) if isinstance(answer, Likely) else answer

    def cases(self, switch: op.Switch) -> Cases:
        answer = self._reading.is_exhaustive(switch.at) if isinstance(switch.at, n.Switch) else True
        return Cases(_doubt(answer) if isinstance(answer, Likely) else answer)

    def case_of(self, switch: op.Switch, jump: op.GotoCase) -> op.Case | None:
        raise AssertionError("Java has no `goto case`")

    def kind(self, operation: op.Operation) -> Kind:
        return self._kinds.of(operation)

    def constant(self, operation: op.Operation) -> Constant | None:
        node = operation.at
        if isinstance(node, n.Literal) and node.kind == "null":
            return Constant(None)
        if isinstance(node, n.Name | n.Select) and (
            name := self._kinds.sure(lambda typer: self._enumerated(typer, node))
        ):
            ordinal = (
                None if isinstance(name, Doubt) else dict(self.kind(op.Member(node, None)).members).get(name)
            )
            if ordinal is not None or self._is_label(node):
                return None if ordinal is None else Constant(ordinal)
        formula = formula_of(node) if isinstance(node, n.Expression) else None
        outcome = (
            self._reading.questions.outline.scope(syntax(operation)).evaluate(formula) if formula else None
        )
        if not isinstance(outcome, Value):
            return None
        return Constant(str(outcome.value) if outcome.type == "String" else outcome.value)

    def named_type(self, literal: op.Literal) -> Kind | None:
        return self.kind(op.TypePattern(literal.at.type)) if isinstance(literal.at, n.ClassLiteral) else None

    def type_arguments(self, operation: op.Operation) -> TypeArguments:
        return NOT_GENERIC

    def instantiated(self, kind: Kind, given: TypeArguments) -> Kind:
        return kind

    def pieces(self, text: op.Interpolation) -> Sequence[str] | None:
        raise AssertionError("Java has no interpolated strings")

    def _is_label(self, node: n.Expression) -> bool:
        parent = self._reading.questions.outline.parents[node]
        return isinstance(node, n.Name) and isinstance(parent, n.SwitchCase) and node is not parent.guard

    def _enumerated(self, typer: Typer, node: n.Name | n.Select) -> str | None:
        """Its name, if it is an enum's constant."""
        if isinstance(node, n.Name) and typer.enum_of_label(node):
            return node.name
        found = self._reading.questions.outline.scope(node).named_variable(dotted_name(node) or "")
        return found.name if isinstance(found, Field) and found.is_enum_constant else None

    def binding(self, operation: op.Operation) -> Binding | Doubt:
        if operation not in self._bindings:
            self._bindings[operation] = Callees(self._reading, self._kinds).binding(operation)
        return self._bindings[operation]

    def passing(self, argument: op.Argument) -> Literal["value"]:
        return "value"

    def is_output(self, parameter: op.Declared) -> bool:
        return False

    def storage(self, symbol: op.Symbol) -> Literal["own"]:
        return "own"

    @cached_property
    def _bits(self) -> dict[tuple[str, int], int]:
        """A field's scope starts at 0."""
        return {(each.name, each.scope_start): each.bit for each in self._variables}

    def mask(self, operation: op.Operation) -> int:
        node = operation.at
        if isinstance(operation, op.Local | op.Declared):
            symbol = operation.symbol
            return self._bits.get((symbol.name, symbol.node.start), 0) if symbol else 0
        if isinstance(operation, op.Function | op.Call):
            is_construction = not isinstance(operation, op.Call) or operation.role in ("this", "prologue")
            return sum(bit for (_, start), bit in self._bits.items() if not start) * is_construction
        if not (isinstance(node, n.Name) or (isinstance(node, n.Select) and n.is_plain_this(node.target))):
            return 0
        scope = self._reading.questions.outline.scope
        found, owner = scope(node).owner.find_variable(node.name), scope(syntax(self._function)).owner
        is_own = isinstance(found, Field) and found.owner.full_name == owner.full_name
        return self._bits.get((node.name, 0), 0) if is_own else 0

    def caught(self, clause: op.Catch) -> Sequence[Kind]:
        assert isinstance(clause.at, n.Catch)
        return [self.kind(op.TypePattern(each)) for each in clause.at.parameter.types]

    def at_end(self, function: op.Function) -> FlowError | None:
        node = function.at
        if not (isinstance(node, n.Method) and node.body and node.result):
            return None
        is_void = isinstance(node.result, n.PrimitiveType) and node.result.name == "void"
        return None if is_void else FlowError(node.body.end - 1, "missing.ret.stmt")

    def parts(self, pattern: op.PartsPattern, matched: Kind) -> Sequence[Sequence[Component]] | None:
        def accessors(typer: Typer) -> list[list[Component]] | None:
            record = matched.type
            if not isinstance(record, Named):
                return None
            names = record.declared.components
            found = [by_arity(typer.members.methods(record, name, None), 0)[0] for name in names]
            return [
                [Component(self._keys.target(each, name), kinds.described(typer, self._keys, each.result))]
                for each, name in zip(found, names, strict=True)
            ]

        answer = self._kinds.sure(accessors)
        return None if isinstance(answer, Doubt) or len(answer or ()) != len(pattern.parts) else answer
