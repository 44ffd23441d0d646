"""The state of reading one C# body: its locals, their flags, and conversions."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from daverify.frontends.csharp.learnt import Learnt
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.values.kinds import DEFAULT, FUNCTION, is_reference, kind_of
from daverify.frontends.csharp.values.survey import Survey, bare, root_of
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir import tree
from daverify.ir.method import Method, members
from daverify.ir.values import BOOLEAN, FALSE, TRUE, Demanded, Kind, Slot, Term, both, either, negation
from daverify.ir.values_body import (
    UNKNOWN,
    Body,
    Cell,
    Frame,
    Value,
    cell_for,
    constant_of,
    null_of,
    retyped,
)
from daverify.ir.values_flow import Span, Target, words

_READS = ("CS0165", "CS0170", "CS0269")
_AT_EXIT = "CS0177"


class Routine(Frame):
    """`result` is where a `return` puts its value. `cases` gives the target of a `goto case`."""

    def __init__(self, leave: Target, result: Cell) -> None:
        super().__init__(leave)
        self.result = result
        self.labels: dict[str, Target] = {}
        self.cases: Callable[[nodes.GotoCase], Target | None] | None = None


def _is_laid_out(method: Method, name: str, mask: int) -> bool:
    """Whether the mask is all of the method's variables that one declaration of this name gives."""
    variables, indices = method.variables, list(members(mask))
    if not indices or indices[-1] >= len(variables):
        return False
    first = variables[indices[0]]
    scope = first.scope_start, first.scope_end
    own = [
        each.bit
        for each in variables
        if (each.scope_start, each.scope_end) == scope and _root(each.name) == name
    ]
    return sum(own) == mask


def _root(name: str) -> str:
    return name.partition(".")[0].partition("[")[0]


class CSharpBody(Body):
    def __init__(self, method: Method, demanded: Sequence[Demanded], learnt: Learnt, checked: bool) -> None:
        self.learnt = learnt
        self.survey = Survey(learnt)
        names = {_root(each.site.name) for each in demanded}
        masks = {node: learnt.mask(node) for node in self.survey.declarations.values() if node.text in names}
        # The fields of `this` are left out, and so is a variable that a paper's rules lay out otherwise.
        known = sum(mask for node, mask in masks.items() if _is_laid_out(method, node.text, mask))
        demanded = [each for each in demanded if each.needs and not each.needs & ~known]
        super().__init__(method, demanded)
        self.routine = Routine(self.flow.target(), cell_for(UNKNOWN))
        # The values that the conditional accesses around have tested, and the calls that are being inlined.
        self.receivers: list[Value] = []
        self.calls: list[Syntax] = []
        self.plain_null_tests: dict[Hashable, bool] = {}
        self.kinds: dict[Type | None, Kind] = {}
        self._expected: dict[Syntax, Kind] = {}
        self._checks_overflow = checked
        is_in_order = not (self.survey.has_goto or self.survey.functions)
        if demanded and is_in_order and all(each.code in _READS and not each.is_call for each in demanded):
            self.horizon = max(self.demanded)
        self._wanted = 0
        for each in demanded:
            self._wanted |= each.needs
        self._flags = {index: Slot(BOOLEAN) for index in members(self._wanted)}
        self._declared = [node for node, mask in masks.items() if mask & self._wanted]
        self._reads: dict[int, int] = defaultdict(int)
        for node in (
            tree.walk(method.routine) if method.routine and any(each.is_call for each in demanded) else ()
        ):
            if isinstance(node, tree.Read) and node.code != _AT_EXIT:
                self._reads[node.start] |= node.needs

    @abstractmethod
    def statement(self, node: nodes.Statement) -> None: ...

    @abstractmethod
    def run(self, code: Syntax, result: Kind) -> Value:
        """The body of a method, a lambda or a local function."""

    @abstractmethod
    def callees(self, call: nodes.Invocation) -> Sequence[tuple[Method, Sequence[Kind]]]:
        """The methods of this file that a call surely goes to one of, with the kinds of their parameters."""

    def is_call(self, at: Span) -> bool:
        return isinstance(at, nodes.Expression) and isinstance(bare(at), nodes.Invocation)

    def is_checked(self, node: Syntax) -> bool:
        return self.survey.is_checked(node, self._checks_overflow)

    def kind(self, node: nodes.Expression | nodes.Identifier | nodes.Type | None) -> Kind:
        return self.kind_for(self.learnt.type_of(node) if node else None)

    def kind_for(self, declared: Type | None) -> Kind:
        if (kind := self.kinds.get(declared)) is None:
            kind = self.kinds[declared] = kind_of(self.learnt, declared)
        return kind

    def expect(self, node: nodes.Expression, kind: Kind) -> None:
        """Its value only goes into this kind. If it is a call, that can spare resolving the overloads."""
        is_wider = kind.sort in ("integer", "char") or kind.name == "object"
        if not is_wider and (is_reference(kind) or not kind.nullable):
            self._expected[bare(node)] = kind

    def result_of(self, call: nodes.Invocation) -> Value:
        """For a call that no certain run passes, so that a conversion of its result changes nothing."""
        if (kind := self._expected.get(call)) is None:
            return self.unknown(self.kind(call), call)
        self.flow.may_throw(call)
        return self.unknown(kind, call)

    def element_kind(self, array: Kind) -> Kind:
        return kind_of(self.learnt, array.type.arguments[0]) if isinstance(array.type, Type) else UNKNOWN

    def same(self, first: Kind, second: Kind) -> bool:
        """Apart from whether they can be null."""
        if first.sort in ("boolean", "integer", "char") or first.name in ("string", "object"):
            return (first.sort, first.name) == (second.sort, second.name)
        one, other = first.type, second.type
        if not (isinstance(one, Type) and isinstance(other, Type)) or first.sort != second.sort:
            return False
        one, other = one.stripped, other.stripped
        return isinstance(one, Type) and isinstance(other, Type) and self.learnt.same(one, other)

    # Locals

    def mask(self, node: nodes.Expression | nodes.Identifier) -> int:
        """Asking may have the method lowered again, which a callee is spared."""
        return self.learnt.mask(node) if self._wanted else 0

    def cell(self, name: nodes.Name | nodes.Identifier) -> Cell | None:
        if (local := self.learnt.local(name)) is None:
            return None
        if local not in self.cells:
            declared = self.survey.declarations.get(local, name)
            self.add_cell(local, self.kind(declared), declared)
        return self.cells[local]

    def is_volatile(self, name: nodes.Name, local: Hashable, cell: Cell) -> bool:
        survey = self.survey
        if local in survey.volatile or local in survey.aliases or local not in survey.declarations:
            return True
        if local in survey.receivers and not is_reference(cell.kind):
            return True
        return (local in survey.changed or survey.has_goto) and survey.is_captured_at(name, local)

    def read(self, name: nodes.Name, cell: Cell) -> Value:
        self.demand(name)
        if self.is_volatile(name, self.learnt.local(name), cell):
            return self.unknown(cell.kind, name)
        return self.load(cell)

    def renew(self, start: int, end: int) -> None:
        """The variables that are declared in this stretch come into being."""
        for node in self._declared:
            if start <= node.start < end:
                self.declare(node, is_new=True)

    def declare(self, name: nodes.Identifier, is_new: bool) -> None:
        """A `goto` back over a declaration may leave the variable as it was."""
        mask = self.mask(name) & self._wanted
        if not mask or not (cell := self.cell(name)):
            return
        kept = (
            FALSE if is_new else self.flow.guess(words(name, "`{}` keeps its value", "`{}` loses its value"))
        )
        for index in members(mask):
            self.flow.store(self._flags[index], both(self._flags[index], kept))
        self.save(cell, self.unknown(cell.kind, name, "the unassigned `{}`"))

    def assigned(self, mask: int, at: Span, when: Term = TRUE) -> None:
        for index in members(mask & self._wanted):
            self.set_flag(self._flags[index], at, when)

    def perhaps_assigned(self, node: nodes.Expression) -> None:
        """Code that is not modelled can store into the local at the root of `node`."""
        root = root_of(node)
        mask = self.mask(root) & self._wanted if isinstance(root, nodes.Name) else 0
        if mask and (root is bare(node) or not is_reference(self.kind(root))):
            self.assigned(
                mask, node, self.flow.guess(words(node, "`{}` is stored into", "`{}` is left alone"))
            )

    # Checks

    def demand(self, name: Syntax) -> None:
        """A local is named here. The core tree knows whether that reads it, and how much of it."""
        for each in self.demanded.get(name.start, ()):
            if not each.is_call and each.code in _READS:
                self.check(each.site, self._are_assigned(each.needs, name))
        self.demand_for_calls(self._reads.get(name.start, 0), name)

    def demand_for_calls(self, needs: int, at: Span) -> None:
        """An error in a local function is blamed on its call."""
        for call in self.calls:
            for each in self.demanded.get(call.start, ()):
                if each.is_call and each.needs & needs:
                    self.check(each.site, self._are_assigned(each.needs, at))

    def demand_at_exit(self, offset: int) -> None:
        for each in self.demanded.get(offset, ()):
            if each.code == _AT_EXIT and not each.is_call:
                self.check(each.site, self._are_assigned(each.needs, Syntax(offset, offset)))

    def _are_assigned(self, mask: int, at: Span) -> Term:
        fine: Term = TRUE
        for index in members(mask):
            flag: Term = self._flags[index]
            if self.survey.assigned_unseen & 2 << index:
                name = self.method.variables[index].name
                told = words(at, f"a function has assigned `{name}`", f"no function has assigned `{name}`")
                flag = either(flag, self.flow.guess(told))
            fine = both(fine, flag)
        return fine

    # Conversions

    def is_plain(self, source: Kind, target: Kind) -> bool:
        """Whether an implicit conversion, if there is one, surely runs no code of the user's."""
        simple = ("boolean", "integer", "char", "enum", "real")
        if source is DEFAULT or (source.sort in simple and target.sort in simple):
            return True
        if source.sort == "null":
            return is_reference(target) or (target.nullable and target.sort != "unknown")
        if source.sort in ("integer", "char") and getattr(target.type, "name", "") == "decimal":
            return True
        if source is FUNCTION:
            return is_reference(target)
        if self.same(source, target) or (target.name == "object" and source.sort != "unknown"):
            return True
        one, other = source.type, target.type
        return isinstance(one, Type) and isinstance(other, Type) and self.learnt.converts_plainly(one, other)

    def convert(self, value: Value, kind: Kind, at: Span) -> Value:
        if value.kind is DEFAULT:
            return self.default(kind)
        if not self.is_plain(value.kind, kind):
            return self.called(kind, at)
        if value.kind.sort == "null":
            return null_of(kind)
        if value.kind.sort == "unknown" and not value.kind.nullable and kind.nullable:
            return self.unknown(kind, at)
        has_numbers = value.term is not None and kind.width is not None
        sorts = {value.kind.sort, kind.sort}
        if has_numbers and (len(sorts) == 1 or sorts.isdisjoint(("sized", "boolean"))):
            term = retyped(value, kind).bits
            # What can be null is no constant, and so is promoted like any other number.
            return Value(kind, self.fixed(term), value.null) if kind.nullable else Value(kind, term)
        return self.unknown(kind._replace(nullable=False), at)._replace(kind=kind, null=value.null)

    def default(self, kind: Kind) -> Value:
        return null_of(kind) if kind.nullable else Value(kind) if kind.width is None else constant_of(kind, 0)

    def is_plain_null_test(self, node: nodes.Binary, tested: Kind) -> bool:
        """Whether `== null` uses no operator of the user's. It is slow to ask, and depends on the type."""
        if tested.width is not None or tested.name == "object":
            return True
        if not (isinstance(tested.type, Type) and tested.type.key and not tested.type.variable):
            return self.learnt.is_builtin(node)
        key = tested.type.key, node.operator, isinstance(bare(node.left), nodes.Literal)
        if key not in self.plain_null_tests:
            self.plain_null_tests[key] = self.learnt.is_builtin(node)
        return self.plain_null_tests[key]

    def is_null(self, value: Value, at: Span) -> Term:
        """As a pattern, `?.` and `??` test it, with no operator of the user's."""
        if value.kind.sort != "unknown" or value.kind.nullable:
            return value.null
        return negation(self.flow.guess(words(at, "`{}` is not null", "`{}` is null")))
