"""The type of each expression and variable of a file, on demand. Any of this may raise `NotKnownError`."""

from collections import Counter
from collections.abc import Sequence

from daverify.frontends.java.constants.formula import formula_of
from daverify.frontends.java.constants.values import wrap
from daverify.frontends.java.names.locals import LocalVariable
from daverify.frontends.java.names.scopes import Field
from daverify.frontends.java.names.table import FileScope
from daverify.frontends.java.names.type_text import parameter_text
from daverify.frontends.java.semantics.calls import (
    Inference,
    by_arity,
)
from daverify.frontends.java.semantics.invocations import Invocations
from daverify.frontends.java.semantics.operators import (
    BOOLEAN_OPERATORS,
    common_type,
    literal_type,
    operation_type,
)
from daverify.frontends.java.semantics.outline import Outline, results_of
from daverify.frontends.java.semantics.resolution import solved
from daverify.frontends.java.semantics.types import (
    BOOLEAN,
    NULL,
    VOID,
    Array,
    InferenceVariable,
    Named,
    NotKnownError,
    Outside,
    Primitive,
    Type,
    TypeVariable,
    Wildcard,
    is_enum,
)
from daverify.frontends.java.syntax import nodes as n
from daverify.ir.doubt import assume

_MOST_VISITS = 20


class Typer(Invocations):
    def __init__(self, outline: Outline, file: FileScope, inferred: frozenset[str]) -> None:
        super().__init__(outline, file, inferred)
        self._types: dict[n.Syntax, Type | NotKnownError] = {}
        self._visits = Counter[n.Syntax]()
        self._plain: dict[n.Conditional, bool] = {}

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
                return self.members.field_type(self.qualifier(node.target), node.name)
            case n.This():
                return self._this(node)
            case n.Parenthesised():
                return self.type_of(node.inner)
            case n.Assignment():
                return self.type_of(node.target)
            case n.Increment():
                return self.type_of(node.operand)
            case n.Index():
                return self.element(self.type_of(node.array))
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
        variable = assume(scope.find_variable(node.name), relations.doubts)
        if isinstance(variable, LocalVariable):
            return self.type_of(variable.node)
        if not isinstance(variable, Field):
            raise NotKnownError(f"`{node.name}` is not in the sources")
        heirs = (
            each
            for each in scope.classes_around()
            if assume(each.field(node.name), relations.doubts) is variable
        )
        return self.members.type_of_field(variable, relations.this(next(heirs, variable.owner)))

    def field_of(self, node: n.Name | n.Select) -> Field | None:
        """None is the length of an array."""
        doubts = self.relations.doubts
        if isinstance(node, n.Name):
            found = assume(self._outline.scope(node).find_variable(node.name), doubts)
        else:
            bounds = self.relations.bounds(self.qualifier(node.target))
            if any(isinstance(each, Array) for each in bounds):
                return None
            fields = [
                assume(each.declared.field(node.name), doubts) for each in bounds if isinstance(each, Named)
            ]
            found = next(filter(None, fields), None)
        if not isinstance(found, Field):
            raise NotKnownError(f"`{node.name}` is not in the sources")
        return found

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

    def _this(self, node: n.This) -> Type:
        relations, owner = self.relations, self._outline.scope(node).owner
        named = self.as_type(node.qualifier) if node.qualifier else Named(owner)
        if not isinstance(named, Named):
            raise NotKnownError("the class before `this` or `super` is not in the sources")
        if node.word == "this":
            return relations.this(named.declared)
        if node.qualifier and named.declared.kind == "interface":
            return relations.supertype(relations.this(owner), named.declared) or named
        return self.superclass(named.declared)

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
            return relations.upward(self.element(self.type_of(owner.collection)))
        if not isinstance(owner, n.Lambda):
            raise NotKnownError(f"`{node.name}` has no type")
        return solved(relations, self.function(owner).parameters[owner.parameters.index(parent)])

    def element(self, collection: Type) -> Type:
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
        unknowns = [InferenceVariable() for _ in relations.parameters(record.declared)]
        for value in relations.bounds(self._matched(pattern)):
            if isinstance(value, Outside):
                relations.require_complete(value)
            if isinstance(value, Named) and (
                ours := relations.known_supertype(Named(record.declared, tuple(unknowns)), value.declared)
            ):
                theirs = relations.capture(value)
                assert isinstance(theirs, Named)
                for pair in zip(ours.arguments, theirs.arguments, strict=False):
                    relations.same(*pair)
        return Named(
            record.declared,
            tuple([solved(relations, each) if each.equal else Wildcard() for each in unknowns]),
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
        if self.alternatives(node) and (target := self.target(node)):
            return solved(self.relations, target)
        results = [node.when_true, node.when_false] if isinstance(node, n.Conditional) else results_of(node)
        if not results:
            raise NotKnownError("a switch expression has no result")

        def narrows(at: int, narrow: Primitive) -> bool:
            formula, scope = formula_of(results[at]), self._outline.scope(results[at])
            value = assume(scope.evaluate(formula), self.relations.doubts) if formula else None
            return value is not None and wrap(narrow.name, value.value).value == value.value

        return common_type(self.relations, [self.type_of(each) for each in results], narrows)

    # Contexts

    def target(self, node: n.Expression) -> Type | None:
        parent = self._outline.parents[node]
        match parent:
            case n.Parenthesised():
                return self.target(parent)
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
                return self.element(self._required_target(parent))
            case n.Conditional() | n.If() | n.While() | n.Do() | n.For() | n.Assert() if node is parent.test:
                return BOOLEAN
            case n.SwitchCase() if node is parent.guard:
                return BOOLEAN
            case n.Conditional():
                return None if self._is_plain(parent) else self.target(parent)
            case n.Cast():
                is_functional = isinstance(n.unparenthesised(node), n.Lambda | n.MethodReference)
                return self._expression(parent) if is_functional else None
            case n.Lambda() | n.Return():
                return self._returned(node)
            case n.Yield() | n.ExpressionStatement():
                return self._yielded(parent)
        return None

    def _required_target(self, node: n.Expression) -> Type:
        target = self.target(node)
        if target is None:
            raise NotKnownError("an expression has no context that gives it a type")
        return solved(self.relations, target)

    def _returned(self, node: n.Expression) -> Type | None:
        owner = self._outline.around(node, n.Lambda, n.Method)
        if isinstance(owner, n.Lambda):
            result = self.function(owner).result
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
        return self.target(switch) if isinstance(switch, n.SwitchExpression) else None
