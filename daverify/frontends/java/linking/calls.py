"""What a call, a creation or a method reference runs, and on which object (JLS 15.9, 15.12 and 15.13)."""

from collections.abc import Callable, Iterator, Sequence

from daverify.formats.jvm.data import STATIC
from daverify.frontends.java.binding.keys import Keys
from daverify.frontends.java.names.locals import Moment
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.semantics.calls import Invoking, by_arity
from daverify.frontends.java.semantics.members import Signature
from daverify.frontends.java.semantics.outline import Outline
from daverify.frontends.java.semantics.resolution import solved
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import Array, Named, NotKnownError, Outside, Type
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.links import (
    ANY,
    CONSTRUCTOR,
    THIS,
    UNSEEN,
    Callee,
    Enclosing,
    Group,
    Invocation,
    Receiver,
    Target,
    unseen,
)


class Calls:
    """Any of this may raise `NotKnownError`."""

    def __init__(self, typer: Typer, outline: Outline, keys: Keys) -> None:
        self._typer = typer
        self._relations = typer.relations
        self._outline = outline
        self._keys = keys

    def enclosing(self, node: n.Syntax, fits: Callable[[Class], object], skip: int = 0) -> Enclosing:
        """The `this` of the innermost class around the node that fits."""
        hops: list[str] = []
        for around in self._outline.scope(node).classes_around():
            if len(hops) >= skip and fits(around):
                return Enclosing(hops)
            hops.append(self._keys.of_class(around))
        return THIS

    def _targets(self, node: Invoking, name: str, is_exact: bool = False) -> list[Target]:
        """All that have so many parameters, if an argument's type is not known."""
        candidates = self._typer.candidates(node)
        try:
            choice = self._typer.choice(node)
        except NotKnownError:
            return [
                self._keys.target(each, name, spreads=each.is_variadic, is_exact=is_exact)
                for each in candidates
            ]
        return [self._keys.target(choice.method, name, spreads=choice.spreads, is_exact=is_exact)]

    # Methods

    def call(self, call: op.Call, node: n.Call) -> Invocation:
        typer, target = self._typer, node.target
        is_class = target is not None and typer.as_type(target) is not None
        try:
            targets = self._targets(node, node.name, type(target) is n.This and target.word == "super")
        except NotKnownError:
            return self._unseen_call(call, node, is_class)
        if target is None and not all(each.callee.is_static for each in targets):
            scope, this = self._outline.scope(node), self._relations.this
            heir = self.enclosing(node, lambda around: typer.members.methods(this(around), node.name, scope))
            return Invocation(targets, heir)
        return Invocation(targets, None if is_class else call.target)

    def _unseen_call(self, call: op.Call, node: n.Call, is_class: bool) -> Invocation:
        if node.target is None:
            return Invocation([unseen(node.name, UNSEEN)], self.enclosing(node, self._has_unseen_base))
        if is_class:
            return Invocation([Target(Callee(UNSEEN, node.name, None, is_static=True))])
        receiver = self._relations.erasure(self._typer.type_of(node.target))
        is_super = type(node.target) is n.This and node.target.word == "super"
        target = unseen(node.name, UNSEEN if isinstance(receiver, Outside) else ANY)
        return Invocation([target._replace(is_virtual=not is_super)], call.target)

    def _has_unseen_base(self, declared: Class) -> bool:
        return any(isinstance(each, Outside) for each in self._relations.ancestors(Named(declared)))

    def implied(self, call: op.Call, receiver: op.Reuse) -> Invocation | None:
        """`close`, `iterator` and an iterator's methods. An array needs none."""
        source, node = receiver.source, receiver.at
        assert isinstance(node, n.Expression | n.Declarator)
        found = self._typer.type_of(node)
        if any(isinstance(each, Array) for each in self._relations.bounds(found)):
            return None
        if isinstance(source, op.Call) and source.role == "iterator":
            found = self._relations.written("java.util/Iterator", self._outline.scope(node))
        return self.without_arguments(found, call.role, receiver)

    def without_arguments(self, owner: Type, name: str, receiver: op.Operation) -> Invocation:
        methods = by_arity(self._typer.members.methods(owner, name, None), 0)
        return Invocation(
            [self._keys.target(methods[0], name) if methods else unseen(name, UNSEEN)], receiver
        )

    # Constructors

    def creation(self, call: op.Call, node: n.New | n.EnumConstant) -> Invocation:
        made = self._made(node)
        enclosing = [*self._enclosing_instance(made, node, call.target)]
        if node.body:
            key = self._keys.of_class(self._outline.scope(node.body).owner)
            return Invocation([Target(Callee(key, CONSTRUCTOR))], None, key, [(key, THIS), *enclosing])
        key = self._keys.of_class(made.declared) if isinstance(made, Named) else UNSEEN
        return Invocation(self._constructors(made, node), None if enclosing else call.target, key, enclosing)

    def _made(self, node: n.New | n.EnumConstant) -> Type:
        return (
            self._typer.class_of(node) if isinstance(node, n.New) else Named(self._outline.scope(node).owner)
        )

    def anonymous_super(self, node: n.New | n.EnumConstant) -> Invocation:
        made = self._made(node)
        if isinstance(made, Named) and made.declared.kind == "interface":
            return Invocation([], THIS)
        return Invocation(self._constructors(made, node), THIS)

    def chained(self, call: op.Call | None, node: n.Syntax) -> Invocation:
        """`this(...)` and `super(...)`, also where the source only implies it."""
        owner = self._outline.scope(node).owner
        if isinstance(node, n.Call) and node.name == "this":
            return Invocation(self._constructors(Named(owner), node), THIS)
        if owner.kind in ("enum", "record"):
            return Invocation([], THIS)
        base = self._typer.superclass(owner)
        enclosing = [*self._enclosing_instance(base, node, call and call.target, skip=1)]
        return Invocation(self._constructors(base, node), THIS, enclosing=enclosing)

    def _constructors(self, made: Type, node: n.Syntax) -> list[Target]:
        if not isinstance(made, Named):
            return [Target(Callee(UNSEEN, CONSTRUCTOR, None))]
        try:
            if isinstance(node, n.Call | n.New | n.EnumConstant):
                return self._targets(node, CONSTRUCTOR)
            found = by_arity(self._typer.constructors(made, self._outline.scope(node), by_heir=True), 0)
        except NotKnownError:  # Lombok may write it.
            found = []
        least = sorted(found, key=lambda each: len(each.parameters))[:1]
        targets = [self._keys.target(each, CONSTRUCTOR, spreads=each.is_variadic) for each in least]
        return targets or [Target(Callee(self._keys.of_class(made.declared), CONSTRUCTOR, None))]

    def _enclosing_instance(
        self, made: Type, node: n.Syntax, written: Receiver, skip: int = 0
    ) -> Iterator[tuple[str, Receiver]]:
        """JLS 15.9.2."""
        if not isinstance(made, Named) or made.declared.flags & STATIC:
            return
        key, outer = self._keys.of_class(made.declared), made.declared.declared_in
        if isinstance(outer, Class):
            heir = self._relations.known_supertype
            yield key, written or self.enclosing(node, lambda around: heir(Named(around), outer), skip)
        elif isinstance(outer, Moment):
            yield key, self.enclosing(node, lambda around: around is outer.owner)

    # Method references

    def function_type(self, node: n.Expression) -> Type:
        if (target := self._typer.target(node)) is None:
            raise NotKnownError("a lambda has no context that gives it a type")
        return solved(self._relations, target)

    def reference(self, call: op.Call, node: n.MethodReference) -> Group:
        referred = self._typer.referred(node, None)
        is_bound = referred.receiver is None and node.name != "new"
        # Each way of calling it: the method, and the number of parameters that the reference then has.
        ways = [
            (each, len(each.parameters) + (not is_bound and _is_instance_method(each, node)))
            for each in referred.methods
        ]
        if len(ways) > 1 or ways[0][0].is_variadic:
            ways = self._fitting(node, ways)
        name = CONSTRUCTOR if node.name == "new" else node.name
        is_super = type(node.target) is n.This and node.target.word == "super"
        targets = [
            self._keys.target(each, name, spreads=each.is_variadic, is_exact=is_super) for each, _ in ways
        ]
        (first, _), arity = ways[0], max(count for _, count in ways)
        if node.name != "new":
            is_unbound = not is_bound and any(_is_instance_method(each, node) for each, _ in ways)
            return Group(Invocation(targets, call.target if is_bound else None), arity, is_unbound)
        if isinstance(first.result, Array):
            return Group(Invocation([]), arity)
        enclosing = [*self._enclosing_instance(first.result, node, None)]
        return Group(Invocation(targets, None, self._keys.of_class(first.owner), enclosing), arity)

    def _fitting(
        self, node: n.MethodReference, ways: Sequence[tuple[Signature, int]]
    ) -> list[tuple[Signature, int]]:
        try:
            function = self._typer.members.function(self.function_type(node))
        except NotKnownError:
            function = None
        if function is None:
            return list(ways)
        arity = len(function.parameters)
        return [(each, arity) for each, count in ways if count == arity or each.is_variadic] or list(ways)


def _is_instance_method(method: Signature, node: n.MethodReference) -> bool:
    return node.name != "new" and not method.flags & STATIC
