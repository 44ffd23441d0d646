"""The half of `typer` that finds the methods of a call or a method reference, and a lambda's function."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from daverify.frontends.java.constants.formula import dotted_name
from daverify.frontends.java.names.locals import Moment
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.names.table import FileScope
from daverify.frontends.java.names.type_text import raw_text, type_text
from daverify.frontends.java.semantics.calls import (
    Choice,
    Expressions,
    Inference,
    Invocation,
    Invoking,
    Referred,
    by_arity,
    choose,
)
from daverify.frontends.java.semantics.members import Members, Signature
from daverify.frontends.java.semantics.outline import Outline
from daverify.frontends.java.semantics.relations import Relations
from daverify.frontends.java.semantics.resolution import solved
from daverify.frontends.java.semantics.types import (
    INT,
    Array,
    Named,
    NotKnownError,
    Outside,
    Primitive,
    Type,
    is_parameterised,
    substitute,
    unsolved_in,
)
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import assume


class Invocations(Expressions):
    def __init__(self, outline: Outline, file: FileScope, inferred: frozenset[str]) -> None:
        """`inferred` has the words that stand for an inferred type, such as `var`."""
        self.relations = Relations(file)
        self.members = Members(self.relations)
        self.invocations = {}
        self.functions = {}
        self._outline = outline
        self._inferred = inferred
        self._candidates: dict[Invoking, list[Signature]] = {}
        self._choices: dict[Invoking, Choice] = {}
        for body in outline.anonymous_bodies:
            self.relations.implicit_supertypes[outline.scope(body).owner] = partial(self._extended_by, body)

    def _extended_by(self, body: n.ClassBody) -> Type:
        parent = self._outline.parents[body]
        return (
            self.created_type(parent)
            if isinstance(parent, n.New)
            else Named(self._outline.scope(parent).owner)
        )

    def written(self, node: n.Type, dimensions: int = 0) -> Type:
        return self.relations.written(type_text(node, dimensions), self._outline.scope(node))

    @abstractmethod
    def type_of(self, node: n.Expression | n.Declarator | n.TypePattern) -> Type: ...

    @abstractmethod
    def target(self, node: n.Expression) -> Type | None:
        """The type that the context asks of an expression. It may have unknowns."""

    def _is_inferred(self, declared: n.Type | None) -> bool:
        return declared is None or raw_text(declared) in self._inferred

    def superclass(self, declared: Class) -> Type:
        first = next(iter(self.relations.direct_supertypes(self.relations.this(declared))), None)
        return (
            self.relations.object
            if not first or (isinstance(first, Named) and first.declared.kind == "interface")
            else first
        )

    def qualifier(self, node: n.Expression) -> Type:
        return self.as_type(node) or self.type_of(node)

    def as_type(self, node: n.Expression) -> Type | None:
        """JLS 6.5.2: the class that a qualifier names, or None if it is a value."""
        dotted, scope, doubts = dotted_name(node), self._outline.scope(node), self.relations.doubts
        if dotted is None or assume(scope.find_variable(dotted.partition(".")[0]), doubts):
            return None
        if isinstance(node, n.Select) and self._names_field(node):
            return None
        return self.relations.written(dotted, scope)

    def _names_field(self, node: n.Select) -> bool:
        owner = self.as_type(node.target)
        return owner is None or (
            isinstance(owner, Named) and bool(assume(owner.declared.field(node.name), self.relations.doubts))
        )

    # Lambdas and method references

    def function(self, node: n.Lambda) -> Signature:
        if node not in self.functions:
            target = self.target(node)  # Inferring the call around it may settle it.
            if node not in self.functions:
                function = target and self.members.function(solved(self.relations, target))
                if not function or len(function.parameters) != len(node.parameters):
                    raise NotKnownError("the interface of a lambda was not found")
                self.functions[node] = function
        return self.functions[node]

    def declared_parameters(self, node: n.Lambda) -> list[Type] | None:
        if any(not each.types or self._is_inferred(each.types[0]) for each in node.parameters):
            return None
        return [self.type_of(each.declarator) for each in node.parameters]

    def referred(self, node: n.MethodReference, first: Type | None) -> Referred:
        relations, scope = self.relations, self._outline.scope(node)
        named = self.written(node.target) if isinstance(node.target, n.Type) else self.as_type(node.target)
        if named and node.name == "new":
            if isinstance(named, Array):
                return Referred([Signature(scope.owner, 0, (), (INT,), named)])
            return Referred(
                self.constructors(named, scope, diamond=isinstance(named, Named) and relations.is_raw(named))
            )
        if named is None:
            assert isinstance(node.target, n.Expression)
            receiver = self.type_of(node.target)
        elif first and isinstance(named, Named) and relations.is_raw(named):
            receiver = relations.known_supertype(relations.capture(first), named.declared) or named
        else:
            receiver = named
        is_super = type(node.target) is n.This and node.target.word == "super"
        methods = self.members.methods(receiver, node.name, scope, by_heir=is_super)
        return Referred(
            self._found(self._applied(methods, node.type_arguments), receiver, node.name), named and receiver
        )

    # Calls

    def _found(self, methods: list[Signature], receiver: Type, name: str) -> list[Signature]:
        if not methods:
            self.relations.require_complete(receiver)
            raise NotKnownError(f"no method `{name}` that fits is in the sources")
        return methods

    def _applied(self, methods: list[Signature], written: Sequence[n.Type]) -> list[Signature]:
        """With explicit type arguments."""
        if not written:
            return methods
        applied = [each for each in methods if not each.generics]
        for each in methods:
            if len(each.generics) == len(written):
                values: dict[Type, Type] = {
                    one[0]: self.written(other) for one, other in zip(each.generics, written, strict=True)
                }
                parameters = tuple([substitute(parameter, values) for parameter in each.parameters])
                result = substitute(each.result, values)
                applied.append(replace(each, generics=(), parameters=parameters, result=result))
        return applied

    def constructors(
        self, made: Type, scope: Moment, *, diamond: bool = False, by_heir: bool = False
    ) -> list[Signature]:
        if not isinstance(made, Named):
            self.relations.require_complete(made)
            raise NotKnownError("only a class has constructors")
        found = self.members.constructors(made, scope, diamond=diamond, by_heir=by_heir)
        return self._found(found, made, made.declared.name)

    def class_of(self, node: n.New) -> Type:
        """As written, so it is raw before a diamond. JLS 15.9.1."""
        if node.outer is None:
            return self.written(node.type)
        relations, outer = self.relations, self.type_of(node.outer)
        for bound in relations.bounds(outer):
            inner = isinstance(bound, Named) and assume(
                bound.declared.member_class(raw_text(node.type)), relations.doubts
            )
            inner = inner and relations.own(inner)
            if inner and isinstance(inner.declared_in, Class):
                around = relations.supertype(outer, inner.declared_in)
                own = [self.written(each) for each in _class_type(node.type).arguments]
                own = own or [
                    relations.object for _ in inner.type_variables if _class_type(node.type).diamond
                ]
                arguments = (*(around.arguments if around else ()), *own)
                return Named(inner, arguments if len(arguments) == len(relations.parameters(inner)) else ())
        relations.require_complete(outer)
        raise NotKnownError(f"no class `{raw_text(node.type)}` is in the sources")

    def created_type(self, node: n.New) -> Type:
        """For an anonymous class, its supertype."""
        made = self.class_of(node)
        if isinstance(made, Named) and _class_type(node.type).diamond:
            return solved(self.relations, self._invocation(node).result)
        return made

    def candidates(self, node: Invoking) -> list[Signature]:
        """JLS 15.12.1 and 15.12.2.1: those that the number of arguments allows."""
        if node in self._candidates:
            return self._candidates[node]
        relations, scope = self.relations, self._outline.scope(node)
        receiver: Type = relations.this(scope.owner)
        if isinstance(node, n.New):
            diamond, receiver = _class_type(node.type).diamond, self.class_of(node)
            methods = self.constructors(receiver, scope, diamond=diamond, by_heir=node.body is not None)
        elif isinstance(node, n.EnumConstant) or node.name == "this":
            methods = self.constructors(receiver, scope)
        elif node.name == "super":
            methods = self.constructors(self.superclass(scope.owner), scope, by_heir=True)
        elif node.target is None:
            methods = self.members.methods_in_scope(node.name, scope)
        else:
            receiver = self.qualifier(node.target)
            is_super = type(node.target) is n.This and node.target.word == "super"
            methods = self.members.methods(receiver, node.name, scope, by_heir=is_super)
        methods = self._applied(methods, () if isinstance(node, n.EnumConstant) else node.type_arguments)
        name = raw_text(node.type) if isinstance(node, n.New) else node.name
        found = self._candidates[node] = self._found(by_arity(methods, len(node.arguments)), receiver, name)
        return found

    def choice(self, node: Invoking) -> Choice:
        if node not in self._choices:
            first, *others = methods = self.candidates(node)
            if not others and not (first.is_variadic and len(first.parameters) == len(node.arguments)):
                self._choices[node] = Choice(first, first.is_variadic, node.arguments)  # The call compiles.
            elif choice := choose(self, methods, node.arguments):
                self._choices[node] = choice
            else:
                raise NotKnownError("no method in the sources seems to fit a call")
        return self._choices[node]

    def _plain_result(self, node: n.Call) -> Type | None:
        """The result that every candidate has, if neither inference nor erasure can change it."""
        methods = self.candidates(node)
        first, *others = {each.result for each in methods}
        is_fixed = isinstance(first, Primitive | Outside) or (
            isinstance(first, Named) and not first.arguments
        )
        is_fixed = is_fixed or not any(
            each.generics or any(map(is_parameterised, each.parameters)) for each in methods
        )
        return first if is_fixed and not others else None

    def poly_choice(self, node: n.Expression) -> Choice | None:
        if isinstance(node, n.New):
            is_generic = _class_type(node.type).diamond and isinstance(self.class_of(node), Named)
            return self.choice(node) if is_generic else None
        if not isinstance(node, n.Call) or self._plain_result(node):
            return None
        return choice if (choice := self.choice(node)).is_poly else None

    def _result(self, node: n.Call) -> Type:
        return self._plain_result(node) or solved(self.relations, self._invocation(node).result)

    def _invocation(self, node: Invoking) -> Invocation:
        """JLS 18.5.2."""
        if node in self.invocations:
            return self.invocations[node]
        choice, target, doubt = self.choice(node), None, None
        if isinstance(node, n.Expression) and choice.is_poly:
            try:
                target = self.target(node)
                target = target and (None if node in self.invocations else solved(self.relations, target))
            except NotKnownError as error:
                target, doubt = None, error
        if node in self.invocations:  # It was inferred together with the call around it.
            return self.invocations[node]
        inference = Inference(self)
        invocation = inference.invoke(choice)
        assert invocation is not None
        self.invocations[node] = invocation
        try:
            if target and not inference.returns(invocation.result, target):
                raise NotKnownError("a result seems not to fit its context")
        except NotKnownError as error:
            doubt = error
        for unknown in unsolved_in(invocation.result) if doubt else ():
            unknown.doubt = doubt
        inference.finish()
        return invocation


def _class_type(node: n.Type) -> n.ClassType:
    while isinstance(node, n.AnnotatedType):
        node = node.type
    if not isinstance(node, n.ClassType):
        raise NotKnownError("only a class has constructors")
    return node
