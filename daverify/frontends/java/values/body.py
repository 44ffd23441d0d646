"""The state of reading one Java body: its locals, their flags, and conversions."""

from abc import abstractmethod
from collections.abc import Hashable, Sequence

from daverify.frontends.java.learnt import Learnt
from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.values.kinds import NULL_POINTER, is_reference, kind_of
from daverify.ir.method import Method
from daverify.ir.values import BOOLEAN, FALSE, Demanded, Kind, NotModelledError, Slot, negation
from daverify.ir.values_body import REFERENCE, Arm, Body, Cell, Frame, Value, null_of, retyped
from daverify.ir.values_flow import Span, Target

Named = n.Name | n.Select | n.Declarator | n.TypePattern


class Routine(Frame):
    """`arms` collects what the innermost switch expression yields, past `depth` pending `finally` blocks."""

    def __init__(self, leave: Target, span: Span | None = None) -> None:
        super().__init__(leave)
        self.lambda_span = span
        self.arms: list[Arm] = []
        self.depth = 0


def bare(node: n.Expression) -> n.Expression:
    while isinstance(node, n.Parenthesised):
        node = node.inner
    return node


class JavaBody(Body):
    def __init__(
        self,
        method: Method,
        demanded: Sequence[Demanded],
        learnt: Learnt,
        declarators: Sequence[n.Declarator | n.TypePattern],
    ) -> None:
        """`declarators` are those of the body's own variables, and of the final fields that it assigns."""
        super().__init__(method, demanded)
        self.learnt = learnt
        self.routine = Routine(self.flow.target())
        self.declarations = {
            variable: each for each in declarators if (variable := learnt.variable(each)) is not None
        }
        names = {each.site.name for each in demanded}
        self.flags = {
            variable: Slot(BOOLEAN) for variable, each in self.declarations.items() if each.name in names
        }

    @abstractmethod
    def statement(self, node: n.Statement) -> None: ...

    @abstractmethod
    def switch(self, node: n.Switch | n.SwitchExpression) -> None: ...

    @abstractmethod
    def callees(self, call: n.Call) -> Sequence[tuple[Method, Sequence[Kind]]]:
        """The methods of this file that a call surely goes to one of, with the kinds of their parameters."""

    @abstractmethod
    def construct(self, call: n.Call) -> None:
        """What follows `this(...)` or `super(...)`."""

    def is_call(self, at: Span) -> bool:
        return isinstance(at, n.Expression) and isinstance(bare(at), n.Call)

    def kind(self, node: n.Expression | n.Declarator | n.Type) -> Kind:
        return kind_of(self.learnt, self.learnt.type_of(node))

    # Variables

    def cell(self, node: Named, kind: Kind | None = None) -> Cell | None:
        variable = self.learnt.variable(node)
        if variable is None or not self.learnt.is_local(variable):
            return None
        if variable not in self.cells:
            assert not isinstance(node, n.TypePattern) or kind
            self.add_cell(variable, kind or self.kind(node), node)  # type: ignore[arg-type]
        return self.cells[variable]

    def declared_kind(self, declarator: n.Declarator, written: n.Type | None) -> Kind:
        """A class that is not given is still a class."""
        kind = self.kind(declarator)
        is_class = written is not None and getattr(written, "name", "") != "var"
        return (
            REFERENCE
            if kind.sort == "unknown" and is_class and not isinstance(written, n.PrimitiveType)
            else kind
        )

    def renew(self, node: n.Declarator, kind: Kind | None) -> None:
        if flag := self.flags.get(self.learnt.variable(node)):
            self.flow.store(flag, FALSE)
            if kind and (cell := self.cell(node, kind)):
                self.save(
                    cell, self.unknown(cell.kind, n.Syntax(node.start, node.head_end), "the unassigned `{}`")
                )

    def demand(self, variable: Hashable, offset: int) -> None:
        for each in self.demanded.get(offset, ()):
            if (
                not each.site.twice
                and variable in self.flags
                and self.declarations[variable].name == each.site.name
            ):
                self.check(each.site, self.flags[variable])

    def demand_fields(self, offset: int) -> None:
        for variable in self.flags:
            if not self.learnt.is_local(variable):
                self.demand(variable, offset)

    def put(self, node: Named, value: Value, at: Span) -> None:
        variable = self.learnt.variable(node)
        cell, flag = (
            self.cell(node, value.kind if isinstance(node, n.TypePattern) else None),
            self.flags.get(variable),
        )
        inside, declared = self.routine.lambda_span, self.declarations.get(variable)
        if inside and (cell or flag) and not (declared and inside.start <= declared.start < inside.end):
            raise NotModelledError("a lambda assigns a variable of the code around it")
        if flag:
            for each in self.demanded.get(node.dot if isinstance(node, n.Select) else node.start, ()):
                if each.site.twice and isinstance(node, n.Name | n.Select):
                    self.check(each.site, negation(flag))
            self.set_flag(flag, at)
        if cell:
            self.save(cell, value)

    # Conversions

    def unboxed(self, value: Value, at: Span) -> Value:
        if value.kind.nullable and not is_reference(value.kind):
            self.flow.throw_if(value.null, NULL_POINTER, at)
            return Value(value.kind._replace(nullable=False), value.term)
        return value

    def convert(self, value: Value, kind: Kind, at: Span) -> Value:
        """Only unboxing can fail."""
        if kind.sort == "unknown":
            return Value(kind)
        if value.kind.sort == "null" and kind.nullable:
            return null_of(kind)
        if not kind.nullable:
            if value.kind.sort == "unknown" or is_reference(value.kind):
                self.flow.call(at, wording="`{}` gives a value")
                return self.unknown(kind, at)
            value = self.unboxed(value, at)
        if value.kind.sort in ("unknown", "tuple"):
            return self.unknown(kind, at)
        is_same = value.kind.sort == kind.sort or (value.is_integral and kind.sort in ("integer", "char"))
        if is_same and value.term and kind.width is not None:
            return retyped(value, kind)
        return self.fresh_object(kind, at)._replace(null=value.null)
