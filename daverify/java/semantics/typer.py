"""The type of each expression and variable of a file, on demand. Any of this may raise `NotKnownError`."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

from daverify.java.constants.formula import dotted_name, formula_of
from daverify.java.constants.values import wrap
from daverify.java.doubt import assume
from daverify.java.names.locals import LocalVariable, Moment
from daverify.java.names.program import FileScope
from daverify.java.names.scopes import Class, Field
from daverify.java.names.type_text import parameter_text, raw_text, type_text
from daverify.java.semantics.calls import (
    Choice,
    Expressions,
    Inference,
    Invocation,
    Invoking,
    Referred,
    by_arity,
    choose,
)
from daverify.java.semantics.members import Members, Signature
from daverify.java.semantics.operators import BOOLEAN_OPERATORS, common_type, literal_type, operation_type
from daverify.java.semantics.outline import Outline, results_of
from daverify.java.semantics.relations import Relations
from daverify.java.semantics.resolution import solved
from daverify.java.semantics.types import (
    BOOLEAN,
    INT,
    NULL,
    VOID,
    Array,
    Hole,
    Named,
    NotKnownError,
    Outside,
    Primitive,
    Type,
    TypeVariable,
    Wildcard,
    holes_in,
    is_enum,
    is_parameterised,
    substitute,
)
from daverify.java.syntax import nodes as n

_MOST_VISITS = 20


class Typer(Expressions):
    def __init__(self, outline: Outline, file: FileScope, inferred: frozenset[str]) -> None:
        """`inferred` has the words that stand for an inferred type, such as `var`."""
        self.relations = Relations(file)
        self.members = Members(self.relations)
        self.invocations = {}
        self.functions = {}
        self._outline = outline
        self._inferred = inferred
        self._types: dict[n.Syntax, Type | NotKnownError] = {}
        self._visits = Counter[n.Syntax]()
        self._candidates: dict[Invoking, list[Signature]] = {}
        self._plain: dict[n.Conditional, bool] = {}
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

    def type_of(self, node: n.Expression | n.Declarator | n.TypePattern) -> Type:
        if node not in self._types:
            self._types.setdefault(node, self._work_out(node))
        found = self._types[node]
        if isinstance(found, NotKnownError):
            raise NotKnownError(*found.args)
        return found

    def _work_out(self, node: n.Expression | n.Declarator | n.TypePattern) -> Type | NotKnownError:
        """A lambda's parameter leads to the call around it, and that may lead back here, once a lambda."""
        self._visits[node] += 1
        try:
            if self._visits[node] > _MOST_VISITS:
                raise NotKnownError("a type depends on itself")
            return (
                self.relations.capture(self._expression(node))
                if isinstance(node, n.Expression)
                else self._declared(node)
            )
        except NotKnownError as doubt:
            return doubt

    def _expression(self, node: n.Expression) -> Type:
        relations = self.relations
        match node:
            case n.Literal():
                return literal_type(relations, node)
            case n.Name():
                return self._name(node)
            case n.Select():
                return self.members.field_type(self._qualifier(node.target), node.name)
            case n.This():
                return self._this(node)
            case n.Parenthesised():
                return self.type_of(node.inner)
            case n.Assignment():
                return self.type_of(node.target)
            case n.Increment():
                return self.type_of(node.operand)
            case n.Index():
                return self._element(self.type_of(node.array))
            case n.Call():
                return self._result(node)
            case n.New():
                owner = node.body and self._outline.scope(node.body).owner
                return relations.this(owner) if owner else self.created_type(node)
            case n.NewArray():
                return self.written(node.element, len(node.dimensions))
            case n.Cast():
                return (
                    relations.meet([self.written(each) for each in node.types])
                    if node.types[1:]
                    else self.written(node.types[0])
                )
            case n.ClassLiteral():
                return relations.library("Class", relations.boxed(relations.erasure(self.written(node.type))))
            case n.Unary() | n.Binary() if node.operator not in BOOLEAN_OPERATORS:
                operands = [node.operand] if isinstance(node, n.Unary) else [node.left, node.right]
                if node.operator == "+" and any(
                    type(each) is n.Literal and each.kind == "STRING" for each in operands
                ):
                    return relations.library("String")
                return operation_type(relations, node.operator, [self.type_of(each) for each in operands])
            case n.Unary() | n.Binary() | n.InstanceOf():
                return BOOLEAN
            case n.Conditional() | n.SwitchExpression():
                return self._alternative(node)
            case n.Damaged():
                raise NotKnownError("an initialiser has a syntax error")
        return self._required_target(node)

    # Names and variables

    def _name(self, node: n.Name) -> Type:
        relations, scope = self.relations, self._outline.scope(node)
        if enum := self.enum_of_label(node):
            return enum
        variable = assume(scope.find_variable(node.name), relations.gaps)
        if isinstance(variable, LocalVariable):
            return self.type_of(variable.declaration)
        if not isinstance(variable, Field):
            raise NotKnownError(f"`{node.name}` is not in the sources")
        heirs = (
            each
            for each in scope.classes_around()
            if assume(each.field(node.name), relations.gaps) is variable
        )
        return self.members.type_of_field(variable, relations.this(next(heirs, variable.owner)))

    def enum_of_label(self, node: n.Name) -> Type | None:
        """In a switch over an enum, a simple name as a label is its constant, whatever is in scope."""
        case = self._outline.parents[node]
        if not isinstance(case, n.SwitchCase) or node is case.guard:
            return None
        switch = self._outline.parents[case]
        assert isinstance(switch, n.Switch | n.SwitchExpression)
        selector = self.selector(switch)
        return selector if isinstance(selector, Outside) or is_enum(selector) else None

    def selector(self, node: n.Switch | n.SwitchExpression) -> Type:
        found = self.type_of(node.selector)
        return self.relations.upward(found) if isinstance(found, TypeVariable) else found

    def _as_type(self, node: n.Expression) -> Type | None:
        """JLS 6.5.2: the class that a qualifier names, or None if it is a value."""
        dotted, scope, gaps = dotted_name(node), self._outline.scope(node), self.relations.gaps
        if dotted is None or assume(scope.find_variable(dotted.partition(".")[0]), gaps):
            return None
        if isinstance(node, n.Select) and self._names_field(node):
            return None
        return self.relations.written(dotted, scope)

    def _names_field(self, node: n.Select) -> bool:
        owner = self._as_type(node.target)
        return owner is None or (
            isinstance(owner, Named) and bool(assume(owner.declared.field(node.name), self.relations.gaps))
        )

    def _qualifier(self, node: n.Expression) -> Type:
        return self._as_type(node) or self.type_of(node)

    def _this(self, node: n.This) -> Type:
        relations, owner = self.relations, self._outline.scope(node).owner
        named = self._as_type(node.qualifier) if node.qualifier else Named(owner)
        if not isinstance(named, Named):
            raise NotKnownError("the class before `this` or `super` is not in the sources")
        if node.word == "this":
            return relations.this(named.declared)
        if node.qualifier and named.declared.kind == "interface":
            return relations.supertype(relations.this(owner), named.declared) or named
        return self._superclass(named.declared)

    def _superclass(self, declared: Class) -> Type:
        first = next(iter(self.relations.direct_supertypes(self.relations.this(declared))), None)
        return (
            self.relations.object
            if not first or (isinstance(first, Named) and first.declared.kind == "interface")
            else first
        )

    def _is_inferred(self, declared: n.Type | None) -> bool:
        return declared is None or raw_text(declared) in self._inferred

    def _declared(self, node: n.Declarator | n.TypePattern) -> Type:
        relations, parent = self.relations, self._outline.parents[node]
        if isinstance(node, n.TypePattern):
            return (
                self.written(node.type)
                if node.type and not self._is_inferred(node.type)
                else relations.upward(self._matched(node))
            )
        if isinstance(parent, n.LocalVariables | n.Field):
            if node.value and self._is_inferred(parent.type):
                return relations.upward(self.type_of(node.value))
            return self.written(parent.type, len(node.dimensions))
        assert isinstance(parent, n.Parameter)
        if len(parent.types) > 1:
            return relations.join([self.written(each) for each in parent.types])
        if parent.types and not self._is_inferred(parent.types[0]):
            return relations.written(parameter_text(parent), self._outline.scope(parent))
        owner = self._outline.parents[parent]
        if isinstance(owner, n.ForEach):
            return relations.upward(self._element(self.type_of(owner.collection)))
        if not isinstance(owner, n.Lambda):
            raise NotKnownError(f"`{node.name}` has no type")
        return solved(relations, self._function(owner).parameters[owner.parameters.index(parent)])

    def _element(self, collection: Type) -> Type:
        """JLS 14.14.2."""
        relations = self.relations
        for bound in relations.bounds(collection):
            if isinstance(bound, Array):
                return bound.element
            if found := relations.known_supertype(
                relations.capture(bound), relations.library("Iterable").declared
            ):
                return found.arguments[0] if found.arguments else relations.object
        relations.require_complete(collection)
        raise NotKnownError("a value seems to have no elements")

    def _matched(self, pattern: n.Pattern) -> Type:
        """The type of the value that a pattern is tried on."""
        parent = self._outline.parents[pattern]
        if isinstance(parent, n.InstanceOf):
            return self.type_of(parent.operand)
        if not isinstance(parent, n.RecordPattern):
            switch = self._outline.parents[parent]
            assert isinstance(switch, n.Switch | n.SwitchExpression)
            return self.type_of(switch.selector)
        record = self._record(parent)
        name = record.declared.components[parent.components.index(pattern)]
        return by_arity(self.members.methods(record, name, None), 0)[0].result

    def _record(self, pattern: n.RecordPattern) -> Named:
        """JLS 18.5.5: the arguments of a generic record come from the value."""
        relations, record = self.relations, self.written(pattern.type)
        if not isinstance(record, Named) or len(record.declared.components) != len(pattern.components):
            relations.require_complete(record)
            raise NotKnownError("a pattern seems to name no record")
        if not relations.is_raw(record):
            return record
        holes = [Hole() for _ in relations.parameters(record.declared)]
        for value in relations.bounds(self._matched(pattern)):
            if isinstance(value, Outside):
                relations.require_complete(value)
            if isinstance(value, Named) and (
                ours := relations.known_supertype(Named(record.declared, tuple(holes)), value.declared)
            ):
                theirs = relations.capture(value)
                assert isinstance(theirs, Named)
                for pair in zip(ours.arguments, theirs.arguments, strict=False):
                    relations.same(*pair)
        return Named(
            record.declared, tuple([solved(relations, each) if each.equal else Wildcard() for each in holes])
        )

    # Conditionals and switch expressions

    def alternatives(self, node: n.Expression) -> Sequence[n.Expression]:
        if type(node) is n.Parenthesised:
            return [node.inner]
        if type(node) is n.Conditional:
            return () if self._is_plain(node) else [node.when_true, node.when_false]
        return results_of(node) if type(node) is n.SwitchExpression else ()

    def _is_plain(self, node: n.Expression) -> bool:
        """JLS 15.25: a boolean or numeric conditional takes no type from its context."""
        if isinstance(node, n.Parenthesised):
            return self._is_plain(node.inner)
        if isinstance(node, n.Conditional):
            if node not in self._plain:
                self._plain[node] = self._is_plain(node.when_true) and self._is_plain(node.when_false)
            return self._plain[node]
        if isinstance(node, n.Lambda | n.MethodReference) or self.poly_choice(node):
            return False
        if isinstance(node, n.SwitchExpression):
            return all(self._is_plain(each) or self._is_boxed_alone(each) for each in results_of(node))
        found = self.type_of(node)
        return found == NULL or (
            isinstance(found, Primitive | Named) and self.relations.unboxed(found) is not None
        )

    def _is_boxed_alone(self, node: n.Expression) -> bool:
        """For a generic call, as if it had no context."""
        choice = self.poly_choice(n.unparenthesised(node))
        invocation = choice and Inference(self, trial=True).invoke(choice)
        return bool(invocation and self.relations.unboxed(solved(self.relations, invocation.result)))

    def _alternative(self, node: n.Conditional | n.SwitchExpression) -> Type:
        if self.alternatives(node) and (target := self._target(node)):
            return solved(self.relations, target)
        results = [node.when_true, node.when_false] if isinstance(node, n.Conditional) else results_of(node)
        if not results:
            raise NotKnownError("a switch expression has no result")

        def narrows(at: int, narrow: Primitive) -> bool:
            formula, scope = formula_of(results[at]), self._outline.scope(results[at])
            value = assume(scope.evaluate(formula), self.relations.gaps) if formula else None
            return value is not None and wrap(narrow.name, value.value).value == value.value

        return common_type(self.relations, [self.type_of(each) for each in results], narrows)

    # Contexts

    def _target(self, node: n.Expression) -> Type | None:
        """The type that the context asks of an expression. It may have holes."""
        parent = self._outline.parents[node]
        match parent:
            case n.Parenthesised():
                return self._target(parent)
            case n.Call() | n.New() | n.EnumConstant() if node in parent.arguments:
                return self._invocation(parent).formals[parent.arguments.index(node)]
            case n.Declarator():
                declaration = self._outline.parents[parent]
                assert isinstance(declaration, n.LocalVariables | n.Field)
                return None if self._is_inferred(declaration.type) else self.type_of(parent)
            case n.Assignment() if parent.operator == "=" and node is parent.value:
                return self._expression(n.unparenthesised(parent.target))
            case n.NewArray():
                return self.type_of(parent)
            case n.ArrayInitialiser():
                return self._element(self._required_target(parent))
            case n.Conditional() | n.If() | n.While() | n.Do() | n.For() | n.Assert() if node is parent.test:
                return BOOLEAN
            case n.SwitchCase() if node is parent.guard:
                return BOOLEAN
            case n.Conditional():
                return None if self._is_plain(parent) else self._target(parent)
            case n.Cast():
                is_functional = isinstance(n.unparenthesised(node), n.Lambda | n.MethodReference)
                return self._expression(parent) if is_functional else None
            case n.Lambda() | n.Return():
                return self._returned(node)
            case n.Yield() | n.ExpressionStatement():
                return self._yielded(parent)
        return None

    def _required_target(self, node: n.Expression) -> Type:
        target = self._target(node)
        if target is None:
            raise NotKnownError("an expression has no context that gives it a type")
        return solved(self.relations, target)

    def _returned(self, node: n.Expression) -> Type | None:
        owner = self._outline.around(node, n.Lambda, n.Method)
        if isinstance(owner, n.Lambda):
            result = self._function(owner).result
            return None if result == VOID else result
        return (
            self.written(owner.result, len(owner.dimensions))
            if isinstance(owner, n.Method) and owner.result
            else None
        )

    def _yielded(self, statement: n.Statement) -> Type | None:
        switch: n.Syntax | None = self._outline.parents[statement]
        if isinstance(statement, n.Yield):
            switch = self._outline.around(statement, n.SwitchExpression)
        elif isinstance(switch, n.SwitchCase) and switch.rule:
            switch = self._outline.parents[switch]
        return self._target(switch) if isinstance(switch, n.SwitchExpression) else None

    # Lambdas and method references

    def _function(self, node: n.Lambda) -> Signature:
        if node not in self.functions:
            target = self._target(node)  # Inferring the call around it may settle it.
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
        named = self.written(node.target) if isinstance(node.target, n.Type) else self._as_type(node.target)
        if named and node.name == "new":
            if isinstance(named, Array):
                return Referred([Signature(scope.owner, 0, (), (INT,), named)])
            return Referred(
                self._constructors(named, scope, diamond=isinstance(named, Named) and relations.is_raw(named))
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
                applied.append(
                    Signature(each.owner, each.flags, (), parameters, substitute(each.result, values))
                )
        return applied

    def _constructors(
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
                bound.declared.member_class(raw_text(node.type)), relations.gaps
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

    def _methods(self, node: Invoking) -> list[Signature]:
        """JLS 15.12.1 and 15.12.2.1: those that the number of arguments allows."""
        if node in self._candidates:
            return self._candidates[node]
        relations, scope = self.relations, self._outline.scope(node)
        receiver: Type = relations.this(scope.owner)
        if isinstance(node, n.New):
            diamond, receiver = _class_type(node.type).diamond, self.class_of(node)
            methods = self._constructors(receiver, scope, diamond=diamond, by_heir=node.body is not None)
        elif isinstance(node, n.EnumConstant) or node.name == "this":
            methods = self._constructors(receiver, scope)
        elif node.name == "super":
            methods = self._constructors(self._superclass(scope.owner), scope, by_heir=True)
        elif node.target is None:
            methods = self.members.methods_in_scope(node.name, scope)
        else:
            receiver = self._qualifier(node.target)
            is_super = type(node.target) is n.This and node.target.word == "super"
            methods = self.members.methods(receiver, node.name, scope, by_heir=is_super)
        methods = self._applied(methods, () if isinstance(node, n.EnumConstant) else node.type_arguments)
        name = raw_text(node.type) if isinstance(node, n.New) else node.name
        found = self._candidates[node] = self._found(by_arity(methods, len(node.arguments)), receiver, name)
        return found

    def _choice(self, node: Invoking) -> Choice:
        if node not in self._choices:
            first, *others = methods = self._methods(node)
            if not others and not (first.is_variadic and len(first.parameters) == len(node.arguments)):
                self._choices[node] = Choice(first, first.is_variadic, node.arguments)  # The call compiles.
            elif choice := choose(self, methods, node.arguments):
                self._choices[node] = choice
            else:
                raise NotKnownError("no method in the sources seems to fit a call")
        return self._choices[node]

    def _plain_result(self, node: n.Call) -> Type | None:
        """The result that every candidate has, if neither inference nor erasure can change it."""
        methods = self._methods(node)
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
            return self._choice(node) if is_generic else None
        if not isinstance(node, n.Call) or self._plain_result(node):
            return None
        return choice if (choice := self._choice(node)).is_poly else None

    def _result(self, node: n.Call) -> Type:
        return self._plain_result(node) or solved(self.relations, self._invocation(node).result)

    def _invocation(self, node: Invoking) -> Invocation:
        """JLS 18.5.2."""
        if node in self.invocations:
            return self.invocations[node]
        choice, target, doubt = self._choice(node), None, None
        if isinstance(node, n.Expression) and choice.is_poly:
            try:
                target = self._target(node)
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
        for hole in holes_in(invocation.result) if doubt else ():
            hole.doubt = doubt
        inference.finish()
        return invocation


def _class_type(node: n.Type) -> n.ClassType:
    while isinstance(node, n.AnnotatedType):
        node = node.type
    if not isinstance(node, n.ClassType):
        raise NotKnownError("only a class has constructors")
    return node
