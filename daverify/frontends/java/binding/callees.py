"""What each operation runs."""

from daverify.formats.jvm.data import STATIC
from daverify.frontends.java.binding.kinds import Kinds, may_be_box
from daverify.frontends.java.names.scopes import Class
from daverify.frontends.java.operations.reading import FileOperations
from daverify.frontends.java.semantics.calls import by_arity
from daverify.frontends.java.semantics.members import Signature
from daverify.frontends.java.semantics.typer import Typer
from daverify.frontends.java.semantics.types import Named, NotKnownError, Outside
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.binder import BUILT_IN, IDENTITY, SCOPE, Binding
from daverify.ir.doubt import Doubt
from daverify.ir.kinds import Kind

_CAN_THROW = Binding("built-in", can_throw=True)
_NOT_NULL = Binding("built-in", dereferences=True)
_TO_STRING = Binding("call", "java.lang.Object.toString", is_library=True)
_ROOTS = ("java.lang.Object", "java.lang.Enum", "java.lang.Record")


class Callees:
    def __init__(self, reading: FileOperations, kinds: Kinds) -> None:
        self._reading = reading
        self._outline = reading.questions.outline
        self._kinds = kinds

    def binding(self, operation: op.Operation) -> Binding | Doubt:
        sure = self._kinds.sure
        match operation:
            case op.Convert():
                return self._conversion(operation)
            case op.Cast():
                return self._cast(operation)
            case op.Member():
                return sure(lambda typer: self._member(typer, operation.at))
            case op.Element():
                # The array may be one of a narrower type.
                item = self._kinds.of(operation)
                return Binding(
                    "built-in", can_throw=item.sort == "unknown" or (item.is_reference and not item.is_string)
                )
            case op.Call(role="reference" | "prologue"):
                return BUILT_IN
            case op.Call():
                return sure(lambda typer: self._call(typer, operation))
            case op.Binary() if _TO_STRING in (
                self._conversion(operation.left),
                self._conversion(operation.right),
            ):
                return _CAN_THROW  # A compiler may put off `toString` until all operands are evaluated.
        return BUILT_IN

    def _conversion(self, conversion: op.Convert) -> Binding:
        source, target = self._kinds.of(conversion.operand), self._kinds.of(conversion)
        if conversion.how in ("receiver", "subject"):
            operand = op.bare(conversion.operand)
            is_class = isinstance(operand, op.Member) and self.binding(operand) == SCOPE
            if is_class or self._takes_null(conversion):
                return IDENTITY
            return _NOT_NULL if source.nullable else _CAN_THROW if source.sort == "unknown" else IDENTITY
        if (
            target.is_string
            and conversion.how == "value"
            and self._is_made_text(conversion)
            and not source.is_simple
        ):
            return _TO_STRING
        return _unboxing(source, target)

    def _takes_null(self, subject: op.Convert) -> bool:
        assert isinstance(subject.at, n.Syntax)
        switch = self._outline.parents[subject.at]
        cases = switch.cases if isinstance(switch, n.Switch | n.SwitchExpression) else ()
        return any(
            type(label) is n.Literal and label.kind == "null" for case in cases for label in case.labels
        )

    def _is_made_text(self, conversion: op.Convert) -> bool:
        assert isinstance(conversion.at, n.Syntax)
        parent = self._outline.parents[conversion.at]
        return isinstance(parent, n.Assert) or getattr(parent, "operator", "") in ("+", "+=")

    def _cast(self, cast: op.Cast) -> Binding:
        node, source, target = cast.at, self._kinds.of(cast.operand), self._kinds.of(cast)
        assert isinstance(node, n.Cast)
        if source.sort == "null" or (
            source.sort != "unknown" and not source.is_reference and not target.nullable
        ):
            return _unboxing(source, target)

        def is_sure(typer: Typer) -> bool:
            relations, given = typer.relations, typer.relations.boxed(typer.type_of(node.operand))
            return all(
                relations.subtype(given, relations.erasure(typer.written(each))) for each in node.types
            )

        return BUILT_IN if self._kinds.sure(is_sure) is True else _CAN_THROW

    def _member(self, typer: Typer, node: op.Span) -> Binding:
        if not isinstance(node, n.Name | n.Select):
            return Binding("field")
        scope = self._outline.scope(node)
        if named := typer.as_type(node):
            if isinstance(named, Outside):  # It may as well be a field.
                raise NotKnownError(f"`{named.name}` is not in the sources")
            return SCOPE
        if (found := typer.field_of(node)) is None:
            return Binding("built-in", "length")
        # Another class is initialised first.
        is_foreign = found.static and typer.relations.own(found.owner) is not scope.owner
        name, is_instance = f"{found.owner.full_name}.{found.name}", not found.static
        return Binding("field", name, self._is_library(found.owner), found.static, is_instance, is_foreign)

    def _call(self, typer: Typer, call: op.Call) -> Binding:
        node = call.at
        if isinstance(call.target, op.Reuse):
            receiver = self._implied_receiver(typer, call.target)
            methods = by_arity(typer.members.methods(receiver, call.role, None), 0) if receiver else []
            return (
                self._called(methods[0], call.role)._replace(dereferences=False)
                if methods
                else Binding("call")
            )
        assert isinstance(node, n.Syntax)
        if call.role == "super" and not call.arguments:
            base = typer.superclass(self._outline.scope(node).owner)
            if isinstance(base, Named) and base.declared.full_name in _ROOTS:
                return BUILT_IN
            if not isinstance(node, n.Call):
                return Binding("call", f"{base.declared.full_name}.<init>" if isinstance(base, Named) else "")
        assert isinstance(node, n.Call | n.New | n.EnumConstant)
        method = typer.choice(node).method
        if call.role:
            is_anonymous = not isinstance(node, n.Call) and node.body is not None
            return Binding(
                "call",
                f"{method.owner.full_name}.<init>",
                self._is_library(method.owner) and not is_anonymous,
            )
        assert isinstance(node, n.Call)
        return self._called(method, node.name)

    def _implied_receiver(self, typer: Typer, receiver: op.Reuse) -> Named | None:
        """Of `close`, `iterator` and an iterator's methods."""
        if isinstance(receiver.source, op.Call) and receiver.source.role == "iterator":
            iterator = self._reading.table.top_level_class("java.util", "Iterator")
            return Named(iterator) if iterator else None
        assert isinstance(receiver.at, n.Expression | n.Declarator)
        found = typer.type_of(receiver.at)
        return next((each for each in typer.relations.bounds(found) if isinstance(each, Named)), None)

    def _called(self, method: Signature, name: str) -> Binding:
        is_static = bool(method.flags & STATIC)
        return Binding(
            "call",
            f"{method.owner.full_name}.{name}",
            self._is_library(method.owner),
            is_static,
            not is_static,
        )

    def _is_library(self, declared: Class) -> bool:
        top = [*declared.classes_around()][-1]
        is_own = any(top is code.owner for code in self._reading.tops)
        return not is_own and self._reading.table.is_compiled(top.package, top.name)


def _unboxing(source: Kind, target: Kind) -> Binding:
    """No other implied conversion can fail."""
    if target.nullable or not (source.nullable or source.sort == "unknown"):
        return BUILT_IN
    if target.sort == "unknown":
        return _CAN_THROW if may_be_box(source) or source.type is None else BUILT_IN
    return _NOT_NULL if source.nullable else _CAN_THROW
