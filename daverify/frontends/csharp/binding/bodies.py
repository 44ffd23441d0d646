"""The operations of a file's bodies, each with its binder."""

import re
from collections.abc import Sequence
from functools import cached_property, partial
from typing import Literal

from daverify.frontends.csharp.binding import kinds
from daverify.frontends.csharp.binding.callees import Callees
from daverify.frontends.csharp.binding.keys import Keys
from daverify.frontends.csharp.binding.types import resolution, type_of
from daverify.frontends.csharp.lowering.body import Body as LoweredBody
from daverify.frontends.csharp.lowering.methods import Lowering
from daverify.frontends.csharp.lowering.variables import place_of
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.outline import Local
from daverify.frontends.csharp.names.symbols import MaybeType, Type, TypeVariable, substitute
from daverify.frontends.csharp.names.types import VOID, lifted, stripped
from daverify.frontends.csharp.semantics import functions
from daverify.frontends.csharp.semantics.binder import Lenient
from daverify.frontends.csharp.semantics.cases import Branches
from daverify.frontends.csharp.semantics.meanings import written_type
from daverify.frontends.csharp.semantics.questions import Call, Resolution
from daverify.frontends.csharp.semantics.targets import converted_group, declared_result
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.binder import Binding, Component
from daverify.ir.doubt import Doubt
from daverify.ir.flow_errors import FlowError
from daverify.ir.kinds import NOT_GENERIC, Constant, Kind, TypeArguments

_OPERATOR = re.compile(r"operator(\s+|checked|/\*.*?\*/)*")


class BodyBinder(Branches):
    def __init__(self, lowering: Lowering, keys: Keys) -> None:
        super().__init__(lowering.ask)
        self._lowering = lowering
        self._keys = keys
        self._callees = Callees(self.ask, lowering.symbols)
        self._bindings: dict[op.Operation, Binding | Doubt] = {}

    def kind(self, operation: op.Operation) -> Kind:
        return kinds.described(self.ask, self._keys, type_of(self.ask, operation))

    def constant(self, operation: op.Operation) -> Constant | None:
        node = operation.at
        return kinds.constant_of(self.ask.constant(node)) if isinstance(node, nodes.Expression) else None

    def named_type(self, literal: op.Literal) -> Kind | None:
        node = literal.at
        if not (isinstance(node, nodes.TypeOperator) and node.keyword == "typeof"):
            return None
        named = self.ask.resolve(node.type)
        is_unbound = re.search(r"<[\s,]*>$", self.ask.text[node.type.start : node.type.end])
        if (
            isinstance(named, Type)
            and not is_unbound
            and any(isinstance(each, Doubt) for each in named.arguments)
        ):
            return None
        return kinds.described(self.ask, self._keys, named)

    def type_arguments(self, operation: op.Operation) -> TypeArguments:
        used = self._used(operation)
        if not (isinstance(used, Call) and (found := used.found) and (owner := found.member.owner)):
            return NOT_GENERIC
        of_class = [substitute(each.type, found.bindings) for each in owner.variables]
        describe = partial(kinds.described, self.ask, self._keys)
        return TypeArguments(tuple(map(describe, of_class)), tuple(map(describe, used.type_arguments)))

    def _used(self, operation: op.Operation) -> Resolution | None:
        node = operation.at
        if isinstance(operation, op.Call | op.Unary | op.Binary):
            return resolution(self.ask, operation)
        if not isinstance(node, nodes.Name | nodes.MemberAccess):
            return None
        if functions.is_method_group(self.ask, node):
            return converted_group(self.ask, node)
        named = self.ask.meaning(node)
        return Call(named.members[0], named.members[0].type) if isinstance(named, Group) else None

    def instantiated(self, kind: Kind, given: TypeArguments) -> Kind:
        context, declared = self.ask.context, kind.type
        if not isinstance(declared, Type):
            return kind
        pairs = [
            *zip(context.owner.variables if context.owner else (), given.of_class, strict=False),
            *zip(context.method_variables, given.of_method, strict=False),
        ]
        bindings: dict[TypeVariable, MaybeType] = {
            variable: lifted(each.type) if each.nullable and each.type.is_never_null else each.type
            for variable, each in pairs
            if isinstance(each.type, Type)
        }
        made = kinds.described(self.ask, self._keys, substitute(declared, bindings))
        return made._replace(nullable=True) if kind.nullable else made

    def pieces(self, text: op.Interpolation) -> Sequence[str] | None:
        node = text.at
        is_plain = isinstance(node, nodes.InterpolatedString) and not any(
            each.alignment or each.format for each in node.holes
        )
        return node.texts if is_plain and isinstance(node, nodes.InterpolatedString) else None

    def binding(self, operation: op.Operation) -> Binding | Doubt:
        if operation not in self._bindings:
            self._bindings[operation] = self._callees.binding(operation)
        return self._bindings[operation]

    def passing(self, argument: op.Argument) -> Literal["value", "out", "reference"] | Doubt:
        return self._callees.passing(argument)

    def is_output(self, parameter: op.Declared) -> bool:
        holder = parameter.symbol.holder if isinstance(parameter.symbol, Local) else None
        return isinstance(holder, nodes.Parameter) and "out" in holder.modifiers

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

    def caught(self, clause: op.Catch) -> Sequence[Kind]:
        assert isinstance(clause.at, nodes.Catch)
        ask, written = self.ask, clause.at.type
        caught = ask.resolve(written) if written else ask.program.core_type("System.Exception")
        return [kinds.described(ask, self._keys, caught)]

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

    def parts(self, pattern: op.PartsPattern, matched: Kind) -> Sequence[Sequence[Component]] | None:
        """Only a record's own `Deconstruct` is known to give its properties."""
        node, owner = pattern.at, matched.type
        if not (isinstance(node, nodes.RecursivePattern) and isinstance(owner, Type)):
            return None
        paths = [each.path for each in node.properties or ()]
        if node.positional is not None:
            found = self.ask.context.members(owner, "Deconstruct").members
            if len(found) != 1 or "synthetic" not in found[0].member.modifiers:
                return None
            paths[:0] = [(each.name,) for each in found[0].member.parameters]
        parts = [self._components(owner, path) for path in paths]
        return parts if all(parts) and len(parts) == len(pattern.parts) else None

    def _components(self, owner: MaybeType, path: Sequence[str]) -> list[Component]:
        keys, components = self._keys, []
        for name in path:
            found = next(iter(self.ask.context.members(stripped(owner), name).members), None)
            if found is None or found.member.kind not in ("field", "property"):
                return []
            member = keys.field(found.member) if found.member.kind == "field" else keys.target(found, "get")
            components.append(Component(member, kinds.described(self.ask, keys, owner := found.type)))
        return components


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
