"""The operations of a file's bodies, each with its binder."""

import re
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Literal

from daverify.frontends.csharp.binding import kinds
from daverify.frontends.csharp.binding.callees import Callees
from daverify.frontends.csharp.binding.types import type_of
from daverify.frontends.csharp.lowering.body import Body as LoweredBody
from daverify.frontends.csharp.lowering.methods import Lowering
from daverify.frontends.csharp.lowering.variables import place_of
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.declarations import method_data
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Type
from daverify.frontends.csharp.names.types import VOID
from daverify.frontends.csharp.semantics import functions, values
from daverify.frontends.csharp.semantics.binder import Lenient
from daverify.frontends.csharp.semantics.bodies import Code
from daverify.frontends.csharp.semantics.cases import Branches
from daverify.frontends.csharp.semantics.meanings import written_type
from daverify.frontends.csharp.semantics.subtyping import is_subtype
from daverify.frontends.csharp.semantics.targets import declared_result
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.binder import Binding, Body, Constant, Failure
from daverify.ir.doubt import Doubt
from daverify.ir.flow_errors import FlowError
from daverify.ir.kinds import Kind
from daverify.ir.method import Method

_EXCEPTIONS = {
    "null": "NullReferenceException",
    "no value": "InvalidOperationException",
    "index": "IndexOutOfRangeException",
    "division": "DivideByZeroException",
    "overflow": "OverflowException",
}
_OPERATOR = re.compile(r"operator(\s+|checked|/\*.*?\*/)*")


class Bodies:
    def __init__(
        self, codes: Sequence[Code], methods: Sequence[Method], lowering: Callable[[Code], Lowering]
    ) -> None:
        self._pairs = list(zip(codes, methods, strict=True))
        self._codes = {(method.name, method.start): code for code, method in self._pairs}
        self._lowering = lowering
        self.kinds: dict[MaybeType, Kind] = {}

    def body(self, method: Method) -> Body:
        lowering = self._lowering(self._codes[method.name, method.start])
        return Body(lowering.function, _Binder(self, lowering))

    def body_of(self, member: Member, caller: Code) -> Method | None:
        """Of a method of this file, unless calling it first has to initialise its class."""
        owner = member.owner
        if owner is None or member.kind != "method" or "async" in member.modifiers:
            return None
        own = [(code, method) for code, method in self._pairs if code.context.owner is owner]
        has_initialiser = "partial" in owner.modifiers or any(_initialises_class(code) for code, _ in own)
        if has_initialiser and owner is not caller.context.owner:
            return None
        for code, method in own:
            node = code.span
            if isinstance(node, nodes.Method) and node.name.text == member.name:
                declared = Member(member.name, method_data(node), code.context)
                if declared.signature({}) == member.signature({}) and not node.interface:
                    return method
        return None


def _initialises_class(code: Code) -> bool:
    is_member = isinstance(code.span, nodes.Method | nodes.Accessor | nodes.Finalizer)
    has_block = any(isinstance(part, nodes.Block) for part in code.parts)
    return (
        "static" in code.modifiers
        and not is_member
        and (isinstance(code.span, nodes.Constructor) or not has_block)
    )


class _Binder(Branches):
    def __init__(self, bodies: Bodies, lowering: Lowering) -> None:
        super().__init__(lowering.ask)
        self._bodies = bodies
        self._lowering = lowering
        self._callees = Callees(
            self.ask, lowering.symbols, lambda member: bodies.body_of(member, lowering.code)
        )
        self._bindings: dict[op.Operation, Binding | Doubt] = {}

    def kind(self, operation: op.Operation) -> Kind:
        declared, known = type_of(self.ask, operation), self._bodies.kinds
        if declared not in known:
            known[declared] = kinds.kind_of(self.ask, declared)
        return known[declared]

    def constant(self, operation: op.Operation) -> Constant | None:
        node = operation.at
        folded = self.ask.constant(node) if isinstance(node, nodes.Expression) else None
        return Constant(folded.value) if isinstance(folded, values.Constant) else None

    def binding(self, operation: op.Operation) -> Binding | Doubt:
        if operation not in self._bindings:
            self._bindings[operation] = self._callees.binding(operation)
        return self._bindings[operation]

    def passing(self, argument: op.Argument) -> Literal["value", "out", "reference"] | Doubt:
        return self._callees.passing(argument)

    def storage(self, symbol: op.Symbol) -> Literal["own", "shared", "alias"]:
        assert isinstance(symbol, Local)
        holder = symbol.holder
        if isinstance(holder, nodes.Parameter):
            is_backing_field = symbol.name == "field" and not holder.end
            is_captured = not op.is_within(holder, self._lowering.code.span) and bool(holder.end)
            is_shared = (
                is_backing_field or is_captured or not {"ref", "out", "in"}.isdisjoint(holder.modifiers)
            )
            return "shared" if is_shared else "own"
        if isinstance(holder, nodes.QueryClause):
            return "shared"
        return "alias" if isinstance(written_type(self.ask, symbol), nodes.RefType) else "own"

    @cached_property
    def _lowered(self) -> LoweredBody | None:
        """The layout of the variables is not kept, since few methods are ever asked about."""
        self._lowering.method()
        return self._lowering.body

    def mask(self, operation: op.Operation) -> int:
        """The fields of `this` are left out."""
        body = self._lowered
        if body is None:
            return 0
        if isinstance(operation, op.Declared):
            place = body.places.get(operation.symbol) if operation.symbol else None
        else:
            place = place_of(body, operation)
        return place.mask & ~(body.this.mask if body.this else 0) if place else 0

    def catches(self, clause: op.Catch, thrown: Kind | Failure | None) -> bool | None:
        assert isinstance(clause.at, nodes.Catch)
        program, root = self.ask.program, self.ask.program.system_type("Exception")
        caught = self.ask.resolve(clause.at.type) if clause.at.type else root
        exact = (
            program.system_type(_EXCEPTIONS[thrown]) if isinstance(thrown, str) else thrown and thrown.type
        )
        if caught == root or not isinstance(exact, Type):
            return caught == root or None
        answer = is_subtype(program, exact, caught)
        return True if answer is YES else False if answer is NO else None

    def at_end(self, function: op.Function) -> FlowError | Doubt | None:
        code, node, text = self._lowering.code, function.at, self.ask.text
        nested = node if isinstance(node, nodes.Lambda | nodes.LocalFunction) else None
        if function.is_iterator:
            return None
        result = kind = declared_result(self.ask, nested)
        if type(kind) is Doubt and isinstance(nested, nodes.Lambda):
            wanted = declared_result(Lenient(self.ask.context, self.ask.outline, text), nested)
            result = kind = kind if isinstance(wanted, Doubt) else wanted
        if function.is_deferred:
            # What is neither a task nor an iterator cannot leave its end either.
            awaited = functions.task_result(kind)
            result = kind if awaited is None else awaited
            if isinstance(kind, Doubt):
                return kind.derived()
        if type(kind) is Doubt or result == VOID:
            return kind if type(kind) is Doubt else None
        if isinstance(nested, nodes.Lambda):
            return _missing_in_lambda(nested, text)
        if nested:
            return FlowError(nested.name.start, "CS0161", nested.name.text)
        return FlowError(_name_offset(code.span, text), "CS0161", code.name)

    def written(self, parameter: op.Declared) -> str | None:
        holder = parameter.symbol.holder if isinstance(parameter.symbol, Local) else None
        if not isinstance(holder, nodes.Parameter) or "out" in holder.modifiers:
            return None
        return " ".join(self.ask.text[holder.type.start : holder.type.end].split()) if holder.type else ""

    def spell(self, kind: Kind, written: str, value: int) -> str | None:
        return kinds.spell(kind, written, value)


def _missing_in_lambda(node: nodes.Lambda, text: str) -> FlowError:
    head = max(node.start, *[parameter.end for parameter in node.parameters], 0)
    if (arrow := text.find("=>", head, node.body.start)) >= 0:
        return FlowError(arrow, "CS1643", "lambda expression")
    return FlowError(
        max(node.start, text.find("delegate", node.start, node.body.start)), "CS1643", "anonymous method"
    )


def _name_offset(declaration: nodes.Syntax, text: str) -> int:
    if isinstance(declaration, nodes.Method):
        name = declaration.name
        if name.text.startswith(("implicit operator", "explicit operator")):
            return declaration.result.start
        word = _OPERATOR.match(text, name.start) if declaration.is_operator else None
        return word.end() if word else name.start
    if isinstance(declaration, nodes.Property):  # Its only accessor spans all of it.
        declaration = declaration.accessors[0]
    if isinstance(declaration, nodes.Accessor):
        head = declaration.attributes[-1].end if declaration.attributes else declaration.start
        return max(head, text.find(declaration.keyword, head, declaration.end))
    return declaration.start
