"""Which method a call means, and its type arguments (JLS 15.12.2, 15.13, 15.27.3 and 18.5)."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass

from daverify.formats.jvm.data import ABSTRACT, STATIC
from daverify.frontends.java.semantics.members import Members, Signature
from daverify.frontends.java.semantics.outline import results_of, statements_in
from daverify.frontends.java.semantics.relations import Relations
from daverify.frontends.java.semantics.resolution import dependencies, solved
from daverify.frontends.java.semantics.types import (
    VOID,
    Array,
    InferenceVariable,
    Named,
    NotKnownError,
    Primitive,
    Type,
    Wildcard,
    filled,
    leaves,
    substitute,
    unsolved_in,
)
from daverify.frontends.java.syntax import nodes as n

# A method reference passes types where a call has expressions.
Argument = n.Expression | Type
Functional = n.Lambda | n.MethodReference
Invoking = n.Call | n.New | n.EnumConstant


@dataclass(frozen=True, slots=True)
class Choice:
    """A method, and whether the call `spreads` its last arguments into an array."""

    method: Signature
    spreads: bool
    arguments: Sequence[Argument]

    @property
    def formals(self) -> list[Type]:
        return _formals(self.method, self.spreads, len(self.arguments))

    @property
    def is_poly(self) -> bool:
        """JLS 15.12: its type depends on its context."""
        return any(variable in leaves(self.method.result) for variable, _ in self.method.generics)


@dataclass(frozen=True, slots=True)
class Invocation:
    """The types of a call's formal parameters and result. They may still have unknowns."""

    formals: list[Type]
    result: Type


@dataclass(frozen=True, slots=True)
class Referred:
    """What a method reference can name. `receiver` is the type before `::`, where that is no value."""

    methods: list[Signature]
    receiver: Type | None = None


class Expressions(ABC):
    """What calls need to know of their arguments. The two are recursive, so `typer` provides it."""

    relations: Relations
    members: Members
    invocations: dict[Invoking, Invocation]
    functions: dict[n.Lambda, Signature]

    @abstractmethod
    def type_of(self, node: n.Expression) -> Type: ...

    @abstractmethod
    def poly_choice(self, node: n.Expression) -> Choice | None:
        """For a call or a `new` whose type depends on its context."""

    @abstractmethod
    def alternatives(self, node: n.Expression) -> Sequence[n.Expression]:
        """The operands to which the expression passes its context on."""

    @abstractmethod
    def declared_parameters(self, node: n.Lambda) -> list[Type] | None: ...

    @abstractmethod
    def referred(self, node: n.MethodReference, first: Type | None) -> Referred:
        """A raw type before `::` takes its arguments from `first`, the function's first parameter."""


def _formals(method: Signature, spreads: bool, count: int) -> list[Type]:
    if not spreads:
        return list(method.parameters)
    *fixed, last = method.parameters
    assert isinstance(last, Array)
    return fixed + [last.element] * (count - len(fixed))


def by_arity(methods: list[Signature], count: int) -> list[Signature]:
    return [
        each
        for each in methods
        if len(each.parameters) == count or (each.is_variadic and len(each.parameters) <= count + 1)
    ]


def choose(types: Expressions, methods: list[Signature], arguments: Sequence[Argument]) -> Choice | None:
    """JLS 15.12.2: the most specific of those that apply in the first phase in which any does."""
    count = len(arguments)
    for boxing, spreads in ((False, False), (True, False), (True, True)):
        fitting = [
            each
            for each in by_arity(methods, count)
            if (each.is_variadic if spreads else len(each.parameters) == count)
        ]
        choices = [Choice(each, spreads, arguments) for each in fitting]
        choices = [each for each in choices if Inference(types, boxing=boxing, trial=True).invoke(each)]
        if choices:
            return _most_specific(types, choices)
    return None


def _most_specific(types: Expressions, choices: list[Choice]) -> Choice:
    """JLS 15.12.2.5."""
    best = [
        one for one in choices if all(one is other or _is_as_specific(types, one, other) for other in choices)
    ]
    if not best:
        raise NotKnownError("a call seems to be ambiguous")
    return next((each for each in best if not each.method.flags & ABSTRACT), best[0])


def _is_as_specific(types: Expressions, one: Choice, other: Choice) -> bool:
    values = Inference(types).holes_for(other.method)
    count = max(len(one.arguments), len(one.method.parameters), len(other.method.parameters))
    pairs = zip(*[_formals(each.method, each.spreads, count) for each in (one, other)], strict=True)
    for at, (ours, theirs) in enumerate(pairs):
        theirs = substitute(theirs, values)
        argument = one.arguments[at] if at < len(one.arguments) else None
        if not _is_better_formal(types, ours, theirs, argument):
            return False
    return True


def _is_better_formal(types: Expressions, ours: Type, theirs: Type, argument: Argument | None) -> bool:
    relations = types.relations
    while isinstance(argument, n.Parenthesised):
        argument = argument.inner
    if not isinstance(argument, Functional) or not isinstance(ours, Named) or not isinstance(theirs, Named):
        return relations.subtype(ours, theirs)
    related = relations.known_supertype(ours, theirs.declared) or relations.known_supertype(
        theirs, ours.declared
    )
    one, other = types.members.function(ours), types.members.function(theirs)
    if related or not one or not other or not _is_explicit(types, argument):
        return relations.subtype(ours, theirs)
    if not all(map(relations.same, one.parameters, other.parameters)):
        return False
    if other.result == VOID or one.result == VOID:
        return other.result == VOID
    primitive = isinstance(one.result, Primitive)
    if primitive == isinstance(other.result, Primitive):
        return relations.subtype(one.result, other.result)
    if isinstance(argument, n.MethodReference):
        return isinstance(types.referred(argument, None).methods[0].result, Primitive) == primitive
    results = results_of(argument)
    return bool(results) and all(_is_primitive(types, each) == primitive for each in results)


def _is_primitive(types: Expressions, node: n.Expression) -> bool:
    if alternatives := types.alternatives(node):
        return all(_is_primitive(types, each) for each in alternatives)
    if isinstance(node, Functional) or types.poly_choice(node):
        return False
    return isinstance(types.type_of(node), Primitive)


def _is_explicit(types: Expressions, node: Functional) -> bool:
    """An explicitly typed lambda, or an exact method reference (JLS 15.13.1)."""
    if isinstance(node, n.Lambda):
        return types.declared_parameters(node) is not None
    referred = types.referred(node, None)
    first, *others = referred.methods
    is_raw = isinstance(referred.receiver, Named) and types.relations.is_raw(
        referred.receiver
    )  # As in javac.
    return not (others or is_raw or first.is_variadic or first.generics)


def _has_shape(node: n.Lambda, *, returns_value: bool) -> bool:
    """JLS 15.27.2."""
    if isinstance(node.body, n.Expression):
        return returns_value or isinstance(node.body, n.Call | n.New | n.Assignment | n.Increment)
    returns = [each for each in statements_in(node.body) if type(each) is n.Return]
    if returns or not returns_value:
        return all((each.value is not None) == returns_value for each in returns)
    ends = node.body.statements[-1:]
    return any(not isinstance(each, n.ExpressionStatement | n.LocalVariables | n.ForEach) for each in ends)


class Inference:
    """One call with the poly expressions among its arguments.

    A `trial` only tests whether the method applies. Otherwise the call is known to compile, and the types of
    the calls and lambdas in it are noted.
    """

    def __init__(self, types: Expressions, *, boxing: bool = True, trial: bool = False) -> None:
        self._types = types
        self._relations = types.relations
        self._boxing = boxing
        self._trial = trial
        # The arguments that are not pertinent to applicability, with their targets.
        self._deferred: list[tuple[Functional, Type]] = []

    def holes_for(self, method: Signature) -> dict[Type, Type]:
        values: dict[Type, Type] = {variable: InferenceVariable() for variable, _ in method.generics}
        for variable, bounds in method.generics:
            for bound in bounds:
                self._relations.subtype(values[variable], substitute(bound, values))
        return values

    def invoke(self, choice: Choice) -> Invocation | None:
        """JLS 18.5.1."""
        relations, values = self._relations, self.holes_for(choice.method)
        formals = [substitute(each, values) for each in choice.formals]
        unchecked = relations.unchecked
        for argument, formal in zip(choice.arguments, formals, strict=True):
            if self._trial:
                if not self._fits(argument, formal):
                    return None
            elif unsolved_in(formal) or not isinstance(argument, Functional):
                self.require(argument, formal)
        is_erased, relations.unchecked = relations.unchecked > unchecked, unchecked
        result = choice.method.result
        return Invocation(formals, relations.erasure(result) if is_erased else substitute(result, values))

    def require(self, argument: Argument, formal: Type) -> None:
        """What is not known of one argument leaves only the unknowns of its own parameter in doubt."""
        try:
            if not self._fits(argument, formal):
                raise NotKnownError("an argument seems not to fit its parameter")
        except NotKnownError as doubt:
            for unknown in unsolved_in(formal):
                unknown.doubt = doubt

    def finish(self) -> None:
        """JLS 18.5.2.2: a lambda waits for those that can tell it more about its parameters."""
        while self._deferred:
            inputs = [self._inputs(*each) for each in self._deferred]
            outputs = [
                set(unsolved_in(formal)) - {*own}
                for (_, formal), own in zip(self._deferred, inputs, strict=True)
            ]
            free = (
                at
                for at, own in enumerate(inputs)
                if all(
                    other == at or output.isdisjoint(dependencies(own))
                    for other, output in enumerate(outputs)
                )
            )
            node, formal = self._deferred.pop(next(free, 0))
            try:
                for unknown in self._inputs(node, formal, strict=True):
                    solved(self._relations, unknown)
                if not self._functional(node, formal):
                    raise NotKnownError("a lambda seems not to fit its parameter")
            except NotKnownError as doubt:
                for unknown in unsolved_in(formal):
                    unknown.doubt = doubt

    def _inputs(self, node: Functional, formal: Type, *, strict: bool = False) -> list[InferenceVariable]:
        if isinstance(formal := filled(formal), InferenceVariable):
            return [formal]
        try:
            function = self._types.members.function(formal)
            parameters = function.parameters if function and not _is_explicit(self._types, node) else ()
        except NotKnownError:
            if strict:
                raise
            return []
        return [unknown for each in parameters for unknown in unsolved_in(each)]

    # Constraints (JLS 18.2.1)

    def _fits(self, argument: Argument, formal: Type, *, boxing: bool = False) -> bool:
        types, boxing = self._types, boxing or self._boxing
        if isinstance(argument, Type):
            return self._relations.compatible(argument, formal, boxing=boxing)
        if alternatives := types.alternatives(argument):
            return all(self._fits(each, formal, boxing=boxing) for each in alternatives)
        if isinstance(argument, Functional):
            if not self._could_fit(argument, formal):
                return False
            if not isinstance(filled(formal), InferenceVariable) and _is_explicit(types, argument):
                return self._functional(argument, formal)
            self._deferred.append((argument, formal))
            return True
        if choice := types.poly_choice(argument):
            if isinstance(formal, Primitive) and not boxing:
                return False
            assert isinstance(argument, n.Call | n.New)
            return self._nested(choice, formal, argument)
        return self._relations.compatible(types.type_of(argument), formal, boxing=boxing)

    def _nested(self, choice: Choice, target: Type, node: Invoking | None) -> bool:
        boxing, self._boxing = self._boxing, True
        try:
            invocation = self.invoke(choice)
        finally:
            self._boxing = boxing
        if invocation and node and not self._trial:
            self._types.invocations[node] = invocation
        return invocation is not None and self.returns(invocation.result, target)

    def returns(self, result: Type, target: Type) -> bool:
        """JLS 18.5.2.1."""
        relations, result, target = self._relations, filled(result), filled(target)
        if isinstance(result, InferenceVariable):
            bounds = [filled(each) for each in result.equal + result.lower if not unsolved_in(each)]
            if isinstance(target, Primitive):
                is_eager = any(map(relations.unboxed, bounds))
            else:
                is_eager = isinstance(target, Named) and any(
                    self._needs_conversion(each, target) for each in bounds
                )
            if is_eager:
                result = solved(relations, result)
        return relations.compatible(relations.capture(result), target, boxing=True)

    def _needs_conversion(self, bound: Type, target: Named) -> bool:
        """Whether it takes a capture or an unchecked conversion to reach the target."""
        if not isinstance(bound, Named) or not target.arguments:
            return False
        if any(isinstance(each, Wildcard) for each in bound.arguments):
            return not any(isinstance(each, Wildcard) for each in target.arguments)
        found = self._relations.known_supertype(bound, target.declared)
        return found is not None and not found.arguments

    def _could_fit(self, node: Functional, formal: Type) -> bool:
        """JLS 15.12.2.1."""
        if isinstance(filled(formal), InferenceVariable):
            return True
        function = self._types.members.function(formal)
        if function is None:
            return False
        count = len(function.parameters)
        if isinstance(node, n.Lambda):
            return len(node.parameters) == count and _has_shape(node, returns_value=function.result != VOID)
        referred = self._types.referred(node, None)
        if referred.receiver is None:
            return bool(by_arity(referred.methods, count))
        return any(by_arity([each], count - (not each.flags & STATIC)) for each in referred.methods)

    def _functional(self, node: Functional, formal: Type) -> bool:
        if isinstance(node, n.Lambda):
            return self._lambda(node, filled(formal))
        function = self._types.members.function(formal)
        return function is not None and self._reference(node, function)

    def _lambda(self, node: n.Lambda, target: Type) -> bool:
        types, relations = self._types, self._relations
        declared = types.declared_parameters(node)
        if declared and isinstance(target, Named):
            ground = self._ground(target, declared)
            if not relations.subtype(ground, target):
                return False
            target = ground
        function = types.members.function(target)
        if function is None or not all(map(relations.same, declared or (), function.parameters)):
            return False
        if not self._trial:
            types.functions[node] = function
            if not unsolved_in(function.result):
                return True
        if function.result == VOID:
            return True
        unchecked = relations.unchecked
        fits = all(self._result_fits(each, function.result) for each in results_of(node))
        relations.unchecked = unchecked
        return fits

    def _result_fits(self, result: n.Expression, target: Type) -> bool:
        """An assignment context also narrows a constant."""
        narrow = (
            self._relations.unboxed(target) if not isinstance(filled(target), InferenceVariable) else None
        )
        if narrow and narrow.name in ("byte", "short", "char") and type(result) is n.Literal:
            return result.kind in ("INTEGER", "CHARACTER")
        return self._fits(result, target, boxing=True)

    def _ground(self, target: Named, declared: list[Type]) -> Named:
        """JLS 18.5.3: the parameters that a lambda declares stand in for the target's wildcards."""
        unknowns = tuple(
            [InferenceVariable() if isinstance(each, Wildcard) else each for each in target.arguments]
        )
        function = self._types.members.function(Named(target.declared, unknowns))
        for pair in zip(declared, function.parameters if function else (), strict=False):
            self._relations.same(*pair)
        arguments = [
            unknown.equal[0]
            if isinstance(unknown, InferenceVariable) and unknown is not written and unknown.equal
            else written
            for unknown, written in zip(unknowns, target.arguments, strict=True)
        ]
        return self._types.members.without_wildcards(Named(target.declared, tuple(arguments)))

    def _reference(self, node: n.MethodReference, function: Signature) -> bool:
        """JLS 15.13.1 and 15.13.2."""
        types, relations = self._types, self._relations
        parameters = [filled(each) for each in function.parameters]
        first = parameters[0] if parameters and not isinstance(parameters[0], InferenceVariable) else None
        referred = types.referred(node, first)
        if _is_explicit(types, node):
            [method] = referred.methods
            receiver = None if method.flags & STATIC else referred.receiver
            if receiver and not (
                parameters and relations.compatible(parameters.pop(0), receiver, boxing=True)
            ):
                return False
            if len(parameters) != len(method.parameters):
                return False
            pairs = zip(parameters, method.parameters, strict=True)
            if not all(relations.compatible(*pair, boxing=True) for pair in pairs):
                return False
            choice: Choice | None = Choice(method, False, method.parameters)
        elif referred.receiver is None:
            choice = choose(types, referred.methods, parameters)
        else:
            choice = choose(types, [each for each in referred.methods if each.flags & STATIC], parameters)
            if choice is None and first:
                unbound = [each for each in referred.methods if not each.flags & STATIC]
                choice = choose(types, unbound, parameters[1:])
        if choice is None or function.result == VOID:
            return choice is not None
        if choice.method.generics:
            return self._nested(choice, function.result, None)
        return relations.compatible(relations.capture(choice.method.result), function.result, boxing=True)
