"""Finds the locals that start as null, and their uses that would fail on it and are not plainly safe.

It only spares the dearer questions their work, and leaves out what looks meant.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property

from daverify.analyses.values.sites import Placeholder, Site
from daverify.ir import operations as op
from daverify.ir.binder import Body
from daverify.ir.doubt import Doubt

_NULLS = ("java.lang.NullPointerException", "System.NullReferenceException")


class Suspects:
    def __init__(self, body: Body, is_java: bool) -> None:
        self._function, self._binder = body
        self._is_java = is_java

    @cached_property
    def _parents(self) -> dict[op.Operation, op.Operation]:
        return op.parents_in(self._function)

    def placeholders(self) -> Iterator[Placeholder]:
        every = list(op.walk(self._function))
        for declarator in every:
            if (
                isinstance(declarator, op.Declarator)
                and declarator.value
                and self._is_null(declarator.value.operand)
            ):
                symbol = declarator.declared.symbol
                named = [each for each in every if isinstance(each, op.Local) and each.symbol is symbol]
                uses = [
                    each for each in named if self._may_fail(each) and not self._is_covered(each, declarator)
                ]
                uses = [each for each in uses if self._fails(each) and not self._is_expected(each)]
                if symbol and uses and not any(map(self._escapes, named)):
                    yield Placeholder(
                        symbol.node, {each.at.start: Site(each.at.start, symbol.name) for each in uses}
                    )

    def _is_null(self, value: op.Operation) -> bool:
        while isinstance(value, op.Grouped | op.Cast):
            value = value.operand
        if not isinstance(value, op.Literal):
            return False
        found = self._binder.constant(value)
        return (
            self._binder.kind(value).nullable
            if value.is_default
            else found is not None and found.value is None
        )

    def _around(self, operation: op.Operation) -> Iterator[tuple[op.Operation, op.Operation]]:
        """Each operation around it, with its child on the way."""
        while operation in self._parents:
            yield (parent := self._parents[operation]), operation
            operation = parent

    def _user(self, use: op.Local) -> tuple[op.Operation, op.Operation]:
        """The first operation around it that does more than pass its value on."""
        return next((each, child) for each, child in self._around(use) if not isinstance(each, op.Grouped))

    def _escapes(self, use: op.Local) -> bool:
        """Can it be stored into where the model does not see it?"""
        user, _ = self._user(use)
        if isinstance(user, op.Reference) or op.passing(user) in ("ref", "in"):
            return True
        is_store = isinstance(user, op.Assign | op.AssignIfNull | op.Tuple) or op.passing(user) == "out"
        functions = (each for each, _ in self._around(use) if isinstance(each, op.Function))
        return is_store and not op.is_within(use.symbol.node, next(functions).at)

    def _may_fail(self, use: op.Local) -> bool:
        """By the syntax alone."""
        user, child = self._user(use)
        if isinstance(user, op.Convert):
            return self._is_java and not isinstance(self._parents[user], op.Declarator | op.Return)
        if isinstance(
            user, op.Assign | op.AssignIfNull | op.Coalesce | op.ConditionalAccess | op.Is | op.Acquire
        ):
            return False
        return not isinstance(user, op.Element) or user.receiver is child

    def _fails(self, use: op.Local) -> bool:
        user, child = self._user(use)
        if isinstance(user, op.Throw | op.Foreach | op.Element):
            return True
        if isinstance(user, op.Update):
            return self._is_java and self._binder.kind(use).sort != "sized"
        binding, outer = self._binder.binding(user), self._parents[user]
        if isinstance(user, op.Member) and isinstance(outer, op.Call) and outer.target is user:
            binding = (
                self._binder.binding(outer)
                if isinstance(binding, Doubt) or binding.sort == "group"
                else binding
            )
        if isinstance(binding, Doubt):  # In C# it may be an extension.
            return self._is_java and isinstance(user, op.Call | op.Member)
        is_called = isinstance(user, op.Call) and user.target is child and user.role in ("lock", "await")
        return (
            binding.dereferences
            or is_called
            or (binding.sort == "built-in" and binding.name in ("length", "value"))
        )

    def _is_expected(self, use: op.Local) -> bool:
        """Is it in a `try` that is there for this very failure?"""
        for around, child in self._around(use):
            if isinstance(around, op.Try) and child is around.body and around.catches:
                caught = [kind.key for each in around.catches for kind in self._binder.caught(each)]
                is_broad = any(
                    each.rpartition(".")[2] in ("Exception", "RuntimeException", "Throwable")
                    for each in caught
                )
                is_ignored = all(not each.body.statements for each in around.catches)
                if not set(caught).isdisjoint(_NULLS) or (
                    is_broad and (is_ignored or len(around.body.statements) == 1)
                ):
                    return True
        return False

    def _is_covered(self, use: op.Local, declarator: op.Declarator) -> bool:
        """Is it assigned or tested on every way here, as the nesting alone shows?"""
        for around, child in self._around(use):
            if op.is_within(declarator.at, child.at):
                return False
            test = around.left if isinstance(around, op.Logical) else getattr(around, "test", None)
            is_skipped = isinstance(around, op.Loop) and not around.test_first
            if test and test is not child and not is_skipped and self._settles(test, use.symbol):
                return True
            statements: Sequence[op.Operation] = getattr(around, "statements", ())
            earlier = statements[: statements.index(child)] if child in statements else ()
            if any(self._covers(each, use.symbol) for each in earlier if each.at.start > declarator.at.start):
                return True
        return False

    def _covers(self, statement: op.Operation | None, symbol: op.Symbol) -> bool:
        match statement:
            case op.Evaluate() | op.Declaration() | op.Assert():
                return self._settles(statement, symbol)
            case op.If():
                arms = statement.then, statement.otherwise
                return self._settles(statement.test, symbol) or all(
                    self._covers(each, symbol) for each in arms
                )
            case op.Block():
                return any(self._covers(each, symbol) for each in statement.statements)
        return isinstance(statement, op.Return | op.Throw | op.Jump)

    def _settles(self, code: op.Operation, symbol: op.Symbol) -> bool:
        """Does it store into the variable, test it, or have failed on it already?"""
        for each in op.walk(code):
            if isinstance(each, op.Local) and each.symbol is symbol:
                user, _ = self._user(each)
                if not isinstance(user, op.Argument | op.ConditionalAccess | op.Coalesce) or op.passing(user):
                    return True
        return False


def thrown_by(body: Body, placeholder: Placeholder, is_stored: bool) -> frozenset[tuple[int, int]]:
    """The calls that can keep the variable from being assigned: those up to its first store, in a `try`.

    There are none if anything but an exception has a say in whether that store runs. It gives those whose
    result `is_stored`, or else the others.
    """
    every, parents = list(op.walk(body.function)), op.parents_in(body.function)
    stores = [
        each
        for each in every
        if isinstance(each, op.Assign)
        and isinstance(target := op.bare(each.target), op.Local)
        and target.symbol.node.start == placeholder.declarator.start
    ]
    if not stores:
        return frozenset()
    first, attempt = stores[0], None
    child: op.Operation = first
    while not op.is_within(placeholder.declarator, (around := parents[child]).at):
        if isinstance(around, op.Try) and child is around.body:
            attempt = around
        elif isinstance(around, op.If | op.Switch | op.Conditional | op.Try | op.Function):
            return frozenset()
        child = around
    calls = (
        [each for each in op.walk(attempt.body) if isinstance(each, op.Call) and each.at.end <= first.at.end]
        if attempt
        else []
    )
    # A constructor without arguments has little to fail at.
    risky = [each for each in calls if each.role == "" or (each.role == "new" and each.arguments)]
    ends = {each.value.at.end for each in every if isinstance(each, op.Assign | op.Declarator) and each.value}
    return frozenset((each.at.start, each.at.end) for each in risky if (each.at.end in ends) == is_stored)
