"""The C# `daverify.ir.values.Reader`."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property

from daverify.frontends.csharp.learnt import Learnt, bodies
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values import calls, expressions, statements
from daverify.frontends.csharp.values.body import CSharpBody, Routine
from daverify.frontends.csharp.values.kinds import kind_of, spell
from daverify.frontends.csharp.values.survey import is_within
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method
from daverify.ir.values import LONGEST_CALLEE, Block, Demanded, Kind, Program
from daverify.ir.values_body import UNKNOWN, Value, cell_for

_ANYTHING = Kind("reference", "object", nullable=True)


class Reader:
    def __init__(self, lowered: Lowered) -> None:
        self.lowered = lowered
        self.plain_null_tests: dict[Hashable, bool] = {}
        self.kinds: dict[Type | None, Kind] = {}
        self._pairs = list(zip(lowered.methods, bodies(lowered), strict=True))
        self._learnt = {(method.name, method.start): learnt for method, learnt in self._pairs}

    def read(self, method: Method, demanded: Sequence[Demanded]) -> Program:
        return _Body(self, method, demanded, self._learnt[method.name, method.start]).whole()

    def spell(self, kind: Kind, written: str, value: int) -> str | None:
        return spell(kind, written, value)

    @cached_property
    def _types(self) -> list[nodes.TypeDeclaration]:
        """Outer ones first."""
        return list(_types_among(self.lowered.unit.members))

    @cached_property
    def _bodies(self) -> dict[Syntax, tuple[Method, Learnt]]:
        return {learnt.span: (method, learnt) for method, learnt in self._pairs}

    def callees(self, call: nodes.Invocation) -> list[tuple[Method, Sequence[Kind]]]:
        target = call.target
        owners = [each for each in self._types[::-1] if is_within(call, each)]
        if isinstance(target, nodes.MemberAccess) and isinstance(target.target, nodes.Name):
            owners = [each for each in self._types if each.name.text == target.target.name]
            owners = owners if len(owners) == 1 else []
        elif isinstance(target, nodes.MemberAccess) and isinstance(target.target, nodes.This):
            owners = owners[:1]
        elif not isinstance(target, nodes.Name):
            return []
        for owner in owners:
            named = [
                each
                for each in owner.members
                if isinstance(each, nodes.Method) and each.name.text == target.name
            ]
            if named or owner.bases or "partial" in owner.modifiers:
                return self._described([each for each in named if _may_take(each, len(call.arguments))], call)
        return []

    def _described(
        self, found: list[nodes.Method], call: nodes.Invocation
    ) -> list[tuple[Method, Sequence[Kind]]]:
        if any(each not in self._bodies for each in found):
            return []
        if any(each.end - each.start > LONGEST_CALLEE for each in found):  # No run passes it.
            return [(self._bodies[each][0], [UNKNOWN] * len(call.arguments)) for each in found]
        described: list[tuple[Method, Sequence[Kind]]] = []
        for each in found:
            method, learnt = self._bodies[each]
            generic = {parameter.name.text for parameter in each.type_parameters}
            kinds = [
                _ANYTHING
                if getattr(one.type, "name", "") in generic
                else kind_of(learnt, learnt.type_of(one.name))
                for one in each.parameters
            ]
            is_exact = len(kinds) == len(call.arguments) and not any(one.name for one in call.arguments)
            described.append((method, kinds if is_exact else [UNKNOWN] * len(call.arguments)))
        return described


def _types_among(members: Sequence[nodes.Member]) -> Iterator[nodes.TypeDeclaration]:
    for member in members:
        if isinstance(member, nodes.TypeDeclaration):
            yield member
        if isinstance(member, nodes.TypeDeclaration | nodes.Namespace):
            yield from _types_among(member.members)


def _may_take(method: nodes.Method, count: int) -> bool:
    is_open = any(each.default or "params" in each.modifiers for each in method.parameters)
    return is_open or len(method.parameters) == count


class _Body(CSharpBody):
    def __init__(self, reader: Reader, method: Method, demanded: Sequence[Demanded], learnt: Learnt) -> None:
        super().__init__(method, demanded, learnt, reader.lowered.surroundings.checks_overflow)
        self._reader = reader
        self.plain_null_tests, self.kinds = reader.plain_null_tests, reader.kinds
        for call in self.survey.calls.values():
            self.note_call(getattr(call.target, "name", ""), [each.value for each in call.arguments])

    def whole(self) -> Program:
        self.renew(self.method.start, self.method.end)
        for parameter in self.learnt.parameters:
            cell = self.cell(parameter.name)
            if cell and "out" not in parameter.modifiers:
                text = self._reader.lowered.source.text
                written = text[parameter.type.start : parameter.type.end] if parameter.type else ""
                self.add_input(parameter.name.text, cell, " ".join(written.split()))
        *first, last = self.learnt.parts or [self.learnt.span]
        for part in first:
            self.run(part, UNKNOWN)
        self.run(last, self.kind(self.learnt.result), is_outermost=True)
        return self.program()

    def value(self, node: Syntax) -> Value:
        assert isinstance(node, nodes.Expression)
        return expressions.value(self, node)

    def condition(self, node: nodes.Expression, when_true: Block, when_false: Block) -> None:
        expressions.condition(self, node, when_true, when_false)

    def statement(self, node: nodes.Statement) -> None:
        statements.statement(self, node)

    def run(self, code: Syntax, result: Kind, is_outermost: bool = False) -> Value:
        outer, self.routine = self.routine, Routine(self.flow.target(), cell_for(result))
        if isinstance(code, nodes.Block):
            self.statement(code)
        elif isinstance(code, nodes.ConstructorInitializer):
            _, outputs = calls.arguments(self, code.arguments)
            self.flow.call(code)
            calls.finish(self, outputs)
        elif isinstance(code, nodes.Expression):
            self.renew(code.start, code.end)
            if getattr(result.type, "kind", "") == "void":
                statements.discard(self, code)
            else:
                self.save(self.routine.result, self.convert(self.value(code), result, code))
        if is_outermost and self.method.routine:
            for offset in {check.start: None for check in self.method.routine.checks}:
                self.demand_at_exit(offset)
        self.flow.begin(self.routine.leave.block)
        returned, self.routine = self.load(self.routine.result), outer
        return returned

    def callees(self, call: nodes.Invocation) -> Sequence[tuple[Method, Sequence[Kind]]]:
        owner = getattr(call.target, "target", None)
        if isinstance(owner, nodes.Name) and (self.cell(owner) or self.learnt.is_field(owner)):
            return ()
        return self._reader.callees(call)
