"""Answers the questions about one body. Nothing is worked out until a rule asks for it, and nothing twice."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

from daverify.frontends.csharp.names.declarations import method_data
from daverify.frontends.csharp.names.outline import Local, Outline
from daverify.frontends.csharp.names.scopes import Context
from daverify.frontends.csharp.names.symbols import MaybeType, Member, Resolver, type_variables
from daverify.frontends.csharp.operations import patterns  # noqa: F401 (with its imports, it adds all rules)
from daverify.frontends.csharp.operations.builder import Builder
from daverify.frontends.csharp.semantics import calls, cases, expressions, folding, locals, meanings, targets
from daverify.frontends.csharp.semantics.questions import Meaning, Questions, Resolution, Undecided
from daverify.frontends.csharp.semantics.values import Folded
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt
from daverify.ir.end_points import EndPoints

_T = TypeVar("_T")
_S = TypeVar("_S", bound=nodes.Syntax)

# Each lambda is tried with the parameters of each overload, so nested ones multiply.
MOST_SUPPOSITIONS = 2_000
_TOO_MANY = Doubt("a lambda", f"nested lambdas have more than {MOST_SUPPOSITIONS:,} ways to be typed")
_CIRCULAR = Doubt("a type", "an expression's meaning depends on itself")
_NO_CALL = Undecided(_CIRCULAR)
# Past this many locals that wait for each other's types, the earlier ones are typed first.
_MOST_WAITING = 20
_NOWHERE = nodes.Syntax(0, 0)
_NO_OUTLINE = Outline(_NOWHERE, (), ())


def _once(
    known: dict[nodes.Syntax, _T], node: _S, rule: Callable[[Questions, _S], _T], ask: Questions, circular: _T
) -> _T:
    if node not in known:
        known[node] = circular
        known[node] = rule(ask, node)
    return known[node]


class Binder(Questions):
    def __init__(
        self, context: Context, outline: Outline, text: str = "", short_circuits: bool = False
    ) -> None:
        super().__init__(context, outline, text, short_circuits)
        self._meanings: dict[nodes.Syntax, Meaning] = {}
        self._types: dict[nodes.Syntax, MaybeType] = {}
        self._targets: dict[nodes.Syntax, MaybeType | None] = {}
        self._constants: dict[nodes.Syntax, Folded] = {}
        self._resolutions: dict[nodes.Syntax, Resolution] = {}
        self._suppositions: dict[object, Binder] = {}
        # What the binders of one body have in common, whatever they suppose.
        self._shared: dict[object, Any] = {}
        self._waiting = 0
        # Under a supposition: the binder around it, and the lambda that it is about.
        self._outer: Binder | None = None
        self._function: nodes.Syntax = _NOWHERE

    def _for(self, node: nodes.Syntax) -> "Binder":
        """The outermost binder whose suppositions still bear on the node."""
        binder = self
        while binder._outer and not binder._function.start < node.end <= binder._function.end:
            binder = binder._outer
        return binder._outer if binder._outer and node is binder._function else binder

    def meaning(self, node: nodes.Name | nodes.MemberAccess) -> Meaning:
        binder = self._for(node) if self._outer else self
        return _once(binder._meanings, node, meanings.meaning, binder, _CIRCULAR)

    def type_of(self, node: nodes.Expression) -> MaybeType:
        if node.start < 0:
            return expressions.type_of(self, node)
        binder = self._for(node) if self._outer else self
        return _once(binder._types, node, expressions.type_of, binder, _CIRCULAR)

    def target_of(self, node: nodes.Expression) -> MaybeType | None:
        binder = self._for(node)
        return _once(binder._targets, node, targets.target_of, binder, _CIRCULAR)

    def constant(self, node: nodes.Expression) -> Folded:
        if node.start < 0:
            return None
        binder = self._for(node) if self._outer else self
        return _once(binder._constants, node, folding.fold, binder, None)

    def forget_constant(self, node: nodes.Expression) -> None:
        self._constants.pop(node, None)

    def resolution(self, node: nodes.Syntax) -> Resolution:
        binder = self._for(node)
        return _once(binder._resolutions, node, expressions.resolution_of, binder, _NO_CALL)

    def method_group(self, node: nodes.Expression, arguments: Sequence[nodes.Argument]) -> Resolution:
        return calls.method_group(self, node, arguments)

    def delegate(self, function: nodes.Lambda) -> MaybeType:
        return targets.delegate_of(self, function)

    def builder(self) -> Builder:
        is_checked = self.program.surroundings.checks_overflow
        return Builder(self.outline, partial(meanings.is_nameof, self), self.quote, is_checked)

    def can_end(self, function: nodes.Lambda) -> bool:
        built = self.builder().function(function, function.parameters, [function.body])
        return EndPoints(built, cases.Branches(self)).end is not None

    def local_type(self, local: Local) -> MaybeType:
        if self._waiting == _MOST_WAITING:
            self._waiting += 1
            for earlier in sorted(self.outline.declared.values(), key=lambda each: each.node.start):
                if isinstance(earlier.holder, nodes.Declarator) and earlier.holder.end < local.node.start:
                    self.local_type(earlier)
            self._waiting -= 1
        self._waiting += 1
        binder = self._for(local.node)
        kind = _once(binder._types, local.node, locals.declared_type, binder, _CIRCULAR)
        self._waiting -= 1
        return kind

    def supposing(self, function: nodes.Lambda, parameters: Sequence[MaybeType]) -> "Binder":
        if all(each.type for each in function.parameters):
            return self
        key = function, tuple(parameters)
        if key not in self._suppositions:
            self._shared[function] = count = self._shared.get(function, 0) + 1
            if count > MOST_SUPPOSITIONS:
                parameters = [_TOO_MANY] * len(parameters)
                key = function, tuple(parameters)
        if key not in self._suppositions:
            inner = self._suppositions[key] = type(self)(self.context, self.outline, self.text)
            inner._outer, inner._function, inner._shared = self, function, self._shared
            inner._types.update(zip([each.name for each in function.parameters], parameters, strict=False))
        return self._suppositions[key]

    def at(self, place: Resolver) -> "Binder":
        assert isinstance(place, Context)
        return Binder(place, _NO_OUTLINE)

    def context_at(self, node: nodes.Syntax) -> Context:
        function = self.outline.generic_function_at(node.start)
        return self._inside(function) if function else self.context

    def _inside(self, function: nodes.LocalFunction) -> Context:
        key = "context", function
        if key not in self._shared:
            outer = self.outline.generic_function_at(function.start, besides=function)
            around = self._inside(outer) if outer else self.context
            rows = method_data(function).type_parameters
            self._shared[key] = around.with_variables(type_variables(rows, lambda: self._shared[key]))
        context: Context = self._shared[key]
        return context

    def function(self, node: nodes.LocalFunction) -> Member:
        key = "function", node
        if key not in self._shared:
            self._shared[key] = Member(node.name.text, method_data(node), self.context_at(node))
        member: Member = self._shared[key]
        return member


class Lenient(Binder):
    """Takes a lambda to fit although it lacks a `return`, as a compiler does to word its error."""

    def can_end(self, function: nodes.Lambda) -> bool:
        return False
