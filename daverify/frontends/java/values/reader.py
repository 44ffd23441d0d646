"""The Java `daverify.ir.values.Reader`."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from daverify.frontends.java.learnt import learn
from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.values import calls, expressions, statements
from daverify.frontends.java.values.body import JavaBody
from daverify.frontends.java.values.kinds import kind_of, spell
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method
from daverify.ir.values import Block, Demanded, Kind, NotModelledError, Program
from daverify.ir.values_body import Value
from daverify.ir.values_flow import words


class _Class(NamedTuple):
    """An anonymous class and a compact source file have no `declaration`."""

    span: n.Syntax
    members: Sequence[n.Member]
    declaration: n.ClassDeclaration | None

    def is_static(self, member: n.Member) -> bool:
        in_interface = self.declaration is not None and "interface" in self.declaration.kind
        return (
            in_interface or isinstance(member, n.EnumConstant) or n.has_modifier(member.modifiers, "static")
        )

    def initialisers(self, static: bool) -> list[n.Member]:
        kinds = n.Field | n.Initialiser | n.EnumConstant
        return [each for each in self.members if isinstance(each, kinds) and self.is_static(each) == static]

    def blank_fields(self, static: bool) -> list[n.Declarator]:
        components = self.declaration.components if self.declaration and not static else ()
        fields = [each for each in self.initialisers(static) if isinstance(each, n.Field)]
        blank = [each for field in fields for each in field.declarators if each.value is None]
        return [*blank, *[each.declarator for each in components]]


def _member_classes(outer: _Class) -> Iterator[_Class]:
    for member in outer.members:
        if isinstance(member, n.ClassDeclaration):
            yield (inner := _Class(member, member.body.members, member))
            yield from _member_classes(inner)


def _holding(nodes: Iterable[n.Syntax], offset: int) -> n.Syntax | None:
    return next((each for each in nodes if each.start <= offset < each.end), None)


class Reader:
    def __init__(self, lowered: Lowered) -> None:
        self.text = lowered.source.text
        self.learnt = learn(lowered)
        self._methods = {(each.start, each.end): each for each in lowered.methods}
        self._file = _Class(lowered.unit, lowered.unit.members, None)
        self._named = list(_member_classes(self._file))

    def read(self, method: Method, demanded: Sequence[Demanded]) -> Program:
        owner = self._around(method.start)[0]
        if method.name.endswith("initialiser>"):
            static = method.name.endswith("<static initialiser>")
            return _Body(self, method, demanded, owner, None, static).whole()
        node = next(
            (each for each in owner.members if (each.start, each.end) == (method.start, method.end)), None
        )
        if not isinstance(node, n.Method):
            raise NotModelledError("its declaration was not found")
        return _Body(self, method, demanded, owner, node, False).whole()

    def spell(self, kind: Kind, written: str, value: int) -> str | None:
        return spell(kind, written, value)

    def _around(self, offset: int) -> list[_Class]:
        """The classes that hold the offset, the innermost first."""
        found, inside = [self._file], _holding(self._file.members, offset)
        while node := inside:
            if isinstance(node, n.ClassDeclaration):
                found.append(_Class(node, node.body.members, node))
            elif isinstance(node, n.ClassBody) and node.members is not found[-1].members:
                found.append(_Class(node, node.members, None))
            inside = _holding(node.members if isinstance(node, n.ClassBody) else n.children(node), offset)
        return found[::-1]

    def callees(self, call: n.Call) -> list[tuple[Method, Sequence[Kind]]]:
        owners = [] if isinstance(call.target, n.Name) else self._around(call.start)
        if isinstance(call.target, n.Name):
            owners = [
                each for each in self._named if each.declaration and each.declaration.name == call.target.name
            ]
            owners = owners if len(owners) == 1 else []
        elif isinstance(call.target, n.This) and call.target.word == "this" and not call.target.qualifier:
            owners = owners[:1]
        elif call.target:
            return []
        for owner in owners:
            named = [each for each in owner.members if isinstance(each, n.Method) and each.name == call.name]
            if named or not owner.declaration or owner.declaration.extends or owner.declaration.implements:
                return self._described(named, len(call.arguments))
        return []

    def _described(self, named: list[n.Method], count: int) -> list[tuple[Method, Sequence[Kind]]]:
        described: list[tuple[Method, Sequence[Kind]]] = []
        for each in named:
            parameters = each.parameters or ()
            is_variadic = any(parameter.variadic for parameter in parameters)
            if len(parameters) != count and not is_variadic:
                continue
            if (method := self._methods.get((each.start, each.end))) is None:
                return []
            kinds = [kind_of(self.learnt, self.learnt.type_of(one.declarator)) for one in parameters]
            described.append((method, [kind_of(self.learnt, None)] * count if is_variadic else kinds))
        return described


class _Body(JavaBody):
    """A method or a constructor, or with no `node`, the static or the instance initialisers."""

    def __init__(
        self,
        reader: Reader,
        method: Method,
        demanded: Sequence[Demanded],
        owner: _Class,
        node: n.Method | None,
        static: bool,
    ) -> None:
        self._reader, self._owner, self._node, self._static = reader, owner, node, static
        constructs = node is None or node.result is None
        self._initialisers = owner.initialisers(static) if constructs else []
        self._fields = owner.blank_fields(static) if constructs else []
        code = [each for part in (*self._initialisers, *([node] if node else ())) for each in n.walk(part)]
        declarators = [each for each in code if isinstance(each, n.Declarator | n.TypePattern)]
        own = [
            each
            for each in declarators
            if (found := reader.learnt.variable(each)) is not None and reader.learnt.is_local(found)
        ]
        super().__init__(method, demanded, reader.learnt, [*self._fields, *own])
        if demanded and not constructs and not any(each.site.twice for each in demanded):
            self.horizon = max(self.demanded)
        for each in code:
            if isinstance(each, n.Call):
                self.note_call(each.name, each.arguments)
        self._is_explicit = node is not None and any(
            map(_is_construction, node.body.statements if node.body else ())
        )

    def whole(self) -> Program:
        node = self._node
        for parameter in (node and node.parameters) or ():
            self._add_parameter(parameter)
        if node is None and not self._static and any(map(_has_prologue, self._owner.members)):
            for field in self._fields:
                if flag := self.flags.get(self.learnt.variable(field)):
                    told = words(field, "a constructor has assigned `{}` already", "`{}` is not yet assigned")
                    self.set_flag(flag, field, self.flow.guess(told))
        if node is None and self._static:
            self._initialise()
        elif (node is None or node.result is None) and not self._is_explicit:
            self._after_super(
                n.Syntax(self.method.start, node.body.start if node and node.body else self.method.end)
            )
        if node and node.body:
            self.statement(node.body)
        for check in self.method.routine.checks if self.method.routine else ():
            is_use = self._reader.text[check.start : check.end].lstrip(". ") == check.name
            if self._static and is_use and all(each.start != check.start for each in self._fields):
                with self.flow.aside(check, "the code that reads `{}` runs"):
                    self.demand_fields(check.start)
            else:
                self.demand_fields(check.start)
        self.flow.begin(self.routine.leave.block)
        return self.program()

    def _add_parameter(self, parameter: n.Parameter) -> None:
        name, written = parameter.declarator, parameter.types[0]
        if cell := self.cell(name, self.declared_kind(name, written)):
            text = self._reader.text[written.start : written.end].removesuffix("...").strip()
            text += "[]" * (len(name.dimensions) + parameter.variadic)
            self.add_input(name.name, cell, text)
            if flag := self.flags.get(self.learnt.variable(name)):
                self.set_flag(flag, name)

    def construct(self, call: n.Call) -> None:
        if call.name == "super":
            self._after_super(call)
            return
        for field in self._fields:
            if flag := self.flags.get(self.learnt.variable(field)):
                self.set_flag(flag, call)

    def _after_super(self, at: n.Syntax) -> None:
        declaration = self._owner.declaration
        if declaration is None or declaration.extends:
            self.flow.call(at, wording="the constructor of the superclass returns")
        self._initialise()

    def _initialise(self) -> None:
        for member in self._initialisers:
            if isinstance(member, n.Initialiser):
                self.statement(member.body)
            elif isinstance(member, n.EnumConstant):
                for argument in member.arguments:
                    self.value(argument)
                self.flow.call(member)
                if member.body:
                    calls.inner_class(self, member.body)
            for each in member.declarators if isinstance(member, n.Field) else ():
                if each.value:
                    self.convert(self.value(each.value), self.kind(each), each.value)

    def value(self, node: n.Expression) -> Value:
        return expressions.value(self, node)

    def condition(self, node: n.Expression, when_true: Block, when_false: Block) -> None:
        expressions.condition(self, node, when_true, when_false)

    def statement(self, node: n.Statement) -> None:
        statements.statement(self, node)

    def switch(self, node: n.Switch | n.SwitchExpression) -> None:
        statements.switch(self, node)

    def callees(self, call: n.Call) -> Sequence[tuple[Method, Sequence[Kind]]]:
        return self._reader.callees(call)


def _has_prologue(member: n.Member) -> bool:
    """Java 25: a constructor can assign fields before `super(...)`, and so before the initialisers run."""
    body = member.body if isinstance(member, n.Method) and member.result is None else None
    return body is not None and any(map(_is_construction, body.statements[1:]))


def _is_construction(statement: n.Statement) -> bool:
    call = statement.expression if isinstance(statement, n.ExpressionStatement) else None
    return isinstance(call, n.Call) and call.name in ("this", "super")
