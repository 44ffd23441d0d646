"""Looks over a body before it is read, for the locals that can change where the reading cannot see it."""

from collections import defaultdict
from collections.abc import Hashable, Iterator
from typing import Any, TypeVar

from daverify.frontends.csharp.learnt import Learnt
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.parsing.nodes import Syntax, walk

# Members of the simple types that leave their receiver alone. Any other may be an extension with `ref this`.
_READING_MEMBERS = frozenset(
    ("ToString", "Equals", "GetHashCode", "GetType", "CompareTo", "HasFlag", "HasValue", "Value")
) | {"GetValueOrDefault"}
_NOTED = (
    *(nodes.Assignment, nodes.Unary, nodes.Postfix, nodes.Ref, nodes.Intrinsic, nodes.Argument),
    *(nodes.Parameter, nodes.LocalDeclaration, nodes.DeclarationExpression, nodes.MemberAccess),
)
_S = TypeVar("_S", bound=Syntax)


def bare(node: nodes.Expression) -> nodes.Expression:
    while True:
        if isinstance(node, nodes.Parenthesized):
            node = node.inner
        elif isinstance(node, nodes.Checked) or (isinstance(node, nodes.Postfix) and node.operator == "!"):
            node = node.operand
        else:
            return node


def root_of(node: nodes.Expression) -> nodes.Expression:
    """The `a` of `a.b[0].c`."""
    while isinstance(node := bare(node), nodes.MemberAccess | nodes.ElementAccess):
        node = node.target
    return node


def is_within(inner: Syntax, outer: Syntax) -> bool:
    return outer.start <= inner.start and inner.end <= outer.end


class Survey:
    """A *detached* body runs at times that are not modelled: a lambda, a query, or a local function that is
    not inlined. A local that one of them stores into, or that is passed by reference, is `volatile`.
    """

    def __init__(self, learnt: Learnt) -> None:
        self._learnt = learnt
        self._by_class: dict[type, list[Any]] = defaultdict(list)
        for node in (*learnt.parameters, *[each.name for each in learnt.parameters], *learnt.syntax()):
            self._by_class[type(node)].append(node)
        every = self._every
        self.declarations = {
            local: node for node in every(nodes.Identifier) if (local := learnt.local(node)) is not None
        }
        self.functions = {learnt.local(node.name): node for node in every(nodes.LocalFunction)}
        self.calls = {node.target: node for node in every(nodes.Invocation)}
        self.has_goto = bool(every(nodes.Goto) or every(nodes.GotoCase))
        self._contexts: list[tuple[Syntax, bool]] = [(node, node.checked) for node in every(nodes.Checked)]
        self._contexts += [
            (node, node.keyword == "checked")
            for node in every(nodes.ContextBlock)
            if node.keyword != "unsafe"
        ]
        self._contexts.sort(key=lambda each: each[0].start)
        self._detached: list[Syntax] = [*every(nodes.Lambda), *every(nodes.Query)]
        self.inlined = self._inlinable()
        self._has_references = bool(every(nodes.Ref))
        self.changed: set[Hashable] = set()
        self.volatile: set[Hashable] = set()
        self.aliases: set[Hashable] = set()
        # The variables that may become assigned at any time.
        self.assigned_unseen = 0
        # Those with a member that may change them, if they are of a value type.
        self.receivers: set[Hashable] = set()
        for kind in _NOTED:
            for node in every(kind):
                self._note(node)

    def _every(self, kind: type[_S]) -> list[_S]:
        return self._by_class.get(kind, [])

    def is_checked(self, node: Syntax, default: bool) -> bool:
        return next((checked for outer, checked in self._contexts[::-1] if is_within(node, outer)), default)

    def is_captured_at(self, node: Syntax, local: Hashable) -> bool:
        declared = self.declarations.get(local)
        return any(
            is_within(node, each) and not (declared and is_within(declared, each)) for each in self._detached
        )

    def _inlinable(self) -> dict[Hashable, nodes.LocalFunction]:
        if not self.functions:
            return {}
        mentions: dict[Hashable, list[nodes.Name]] = defaultdict(list)
        for node in self._every(nodes.Name):
            if (local := self._learnt.local(node)) in self.functions:
                mentions[local].append(node)
        inlined: dict[Hashable, nodes.LocalFunction] = {}
        waiting = dict(self.functions)
        # One that only inlined code calls can be inlined, so a recursive one never is.
        while ready := [
            local
            for local, function in waiting.items()
            if _is_plain(function)
            and all(
                _fits(self.calls.get(name), function)
                and not any(is_within(name, outer) for outer in (*self._detached, *waiting.values()))
                for name in mentions[local]
            )
        ]:
            inlined |= {local: waiting.pop(local) for local in ready}
        self._detached += waiting.values()
        return inlined

    def _note(self, node: Syntax) -> None:
        match node:
            case nodes.Assignment():
                for target in _stored(node.target):
                    self._note_store(target)
            case nodes.Unary(operator="++" | "--") | nodes.Postfix(operator="++" | "--"):
                self._note_store(node.operand)
            case nodes.Unary(operator="&") | nodes.Ref():
                self._note_store(node.operand, escapes=True)
            case nodes.Intrinsic():
                for argument in node.arguments:
                    self._note_store(argument.value, escapes=True)
            case nodes.Argument() if node.ref_kind:
                self._note_store(node.value, escapes=node.ref_kind != "out" or self._has_references)
            case nodes.Parameter() if not {"ref", "out", "in"}.isdisjoint(node.modifiers) or node.end == 0:
                if node.end or node.name.text == "field":
                    self.volatile.add(self._learnt.local(node.name))
            case nodes.LocalDeclaration(type=nodes.RefType()):
                self.aliases |= {self._learnt.local(each.name) for each in node.declarators}
            case nodes.DeclarationExpression(type=nodes.RefType(), designation=nodes.Identifier() as name):
                self.aliases.add(self._learnt.local(name))
            case nodes.MemberAccess() if node.name not in _READING_MEMBERS:
                if isinstance(target := bare(node.target), nodes.Name):
                    self.receivers.add(self._learnt.local(target))

    def _note_store(self, target: nodes.Expression, escapes: bool = False) -> None:
        root = root_of(target)
        name = root.designation if isinstance(root, nodes.DeclarationExpression) else root
        if not isinstance(name, nodes.Name | nodes.Identifier) or (local := self._learnt.local(name)) is None:
            return
        is_captured = self.is_captured_at(target, local)
        if root is bare(target):
            self.changed.add(local)
            if escapes or is_captured:
                self.volatile.add(local)
        if is_captured:
            self.assigned_unseen |= self._learnt.mask(name)


def _stored(target: nodes.Expression) -> Iterator[nodes.Expression]:
    if isinstance(inner := bare(target), nodes.Tuple):
        for element in inner.elements:
            yield from _stored(element.value)
    else:
        yield target


def _is_plain(function: nodes.LocalFunction) -> bool:
    if (
        function.body is None
        or function.attributes
        or function.type_parameters
        or "async" in function.modifiers
    ):
        return False
    is_iterator = any(isinstance(node, nodes.YieldReturn | nodes.YieldBreak) for node in walk(function.body))
    has_modifiers = any(each.modifiers for each in function.parameters)
    return not (is_iterator or has_modifiers or isinstance(function.result, nodes.RefType))


def _fits(call: nodes.Invocation | None, function: nodes.LocalFunction) -> bool:
    if call is None or len(call.arguments) != len(function.parameters):
        return False
    return not any(argument.name for argument in call.arguments)
