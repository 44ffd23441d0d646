"""The bodies of a class, and its blank final fields (JLS 16.8 and 16.9).

The static initialisers form one method, the instance initialisers another. A constructor starts with a copy
of what the instance initialisers do to the fields. Every other body of the class is a frame inside that of
the static initialisers, which is how reads of static fields and of captured locals reach their variables.
"""

from collections.abc import Sequence
from functools import partial

from daverify.core import method, tree
from daverify.core.tree import Node
from daverify.core.vacuous import targets_of
from daverify.java.lowering.captures import closure, escaping, receive
from daverify.java.lowering.frame import NOT_INITIALISED, Capture, Draft, Frame, Output
from daverify.java.lowering.replay import replay
from daverify.java.lowering.schirmer import outside_the_paper
from daverify.java.lowering.variables import declare_parameter
from daverify.java.names.declarations import INTERFACES, describe_body, describe_type_variable, parameter_type
from daverify.java.names.scopes import Class, Locals
from daverify.java.syntax import nodes as n
from daverify.source.text import SourceError

_NOT_IN_DEFAULT_CONSTRUCTOR = "var.not.initialized.in.default.constructor"


def lower_class(
    output: Output, owner: Class, node: n.ClassDeclaration, parent: Frame | None
) -> list[Capture]:
    """Adds its methods to `output`, and returns what it demands of the code around it."""
    return _ClassBodies(output, owner, node.body.members, node.components, parent, named=True).lower()


def classes_among(members: Sequence[n.Member]) -> list[n.ClassDeclaration]:
    classes: dict[str, n.ClassDeclaration] = {}
    for member in members:
        if isinstance(member, n.ClassDeclaration) and classes.setdefault(member.name, member) is not member:
            raise SourceError(f"a class named '{member.name}' is already declared here", member.start)
    return list(classes.values())


def anonymous_class(frame: Frame, body: n.ClassBody, superclass: Class | str) -> list[Capture]:
    output, around = frame.draft.output, frame.scope.owner.name
    number = output.anonymous_classes[around] = output.anonymous_classes.get(around, 0) + 1
    owner = Class(f"{around}${number}", describe_body(body.members, "class", []), frame.scope)
    owner.extend(superclass)
    owner.settle()
    return _ClassBodies(output, owner, body.members, (), frame, named=False).lower()


class _ClassBodies:
    def __init__(
        self,
        output: Output,
        owner: Class,
        members: Sequence[n.Member],
        components: Sequence[n.Parameter],
        parent: Frame | None,
        named: bool,
    ) -> None:
        self.output = output
        self.owner = owner
        self.members = members
        self.components = components
        self.statics = Frame(Draft(output), Locals(owner), parent, boundary=named)
        # What the other bodies demand of the static fields, once the static initialisers have run.
        self.static_checks: list[tree.Read] = []
        self.static_finals = self.blank_finals(static=True)
        self.instance_finals = self.blank_finals(static=False)
        self.instance_code: list[Node] = []

    def lower(self) -> list[Capture]:
        members = self.initialisers(static=True)
        statements = self.declare_fields(self.statics, self.static_finals)
        statements += [self.initialiser(self.statics, member) for member in members]
        self.instance_initialisers()
        for member in self.members:
            if isinstance(member, n.Method) and member.body:
                self.method(member, member.body)
        for inner in classes_among(self.members):
            self.absorb(lower_class(self.output, self.owner.classes[inner.name], inner, self.statics))
        return self.finish_initialisers(
            self.statics,
            "static initialiser",
            [*members, *self.static_finals],
            statements,
            self.static_checks,
        )

    def absorb(self, captures: list[Capture]) -> None:
        self.static_checks += receive(self.statics, captures, None)

    def inner_frame(self, *, boundary: bool) -> Frame:
        return Frame(Draft(self.output), Locals(self.owner), self.statics, boundary=boundary)

    def is_static(self, member: n.Member) -> bool:
        if isinstance(member, n.EnumConstant) or self.owner.kind in INTERFACES:
            return True
        return n.has_modifier(member.modifiers, "static")

    # Blank final fields

    def blank_finals(self, *, static: bool) -> list[n.Declarator]:
        if self.output.schirmer:
            return []
        return ([] if static else [component.declarator for component in self.components]) + [
            declarator
            for member in self.members
            if isinstance(member, n.Field) and n.has_modifier(member.modifiers, "final")
            for declarator in member.declarators
            if declarator.value is None and self.is_static(member) == static
        ]

    def declare_fields(self, frame: Frame, finals: list[n.Declarator]) -> list[Node]:
        if not finals:
            return []
        frame.sees_fields = True
        whole_file = (0, len(self.output.text))
        for declarator in finals:
            frame.fields[self.owner.fields[declarator.name]] = frame.draft.track(
                declarator.name, *whole_file, True
            )
        return [tree.Declare(finals[0].start, finals[0].end, method.finals(frame.draft.variables))]

    def exit_checks(self, frame: Frame, start: int, end: int) -> list[tree.Read]:
        """JLS 8.3.1.2, for one exit of a constructor. javac reports a static field at the same place."""
        self.static_checks += _demands(self.statics, start, end)
        return _demands(frame, start, end)

    def demands_at_declarations(self, frame: Frame, finals: list[n.Declarator]) -> list[tree.Read]:
        """For a constructor that is not written out, or is compact."""
        code = NOT_INITIALISED if self.owner.kind == "record" else _NOT_IN_DEFAULT_CONSTRUCTOR
        return [
            tree.Read(each.start, each.end, frame.fields[self.owner.fields[each.name]].bit, each.name, code)
            for each in finals
        ]

    # Initialisers

    def initialisers(self, *, static: bool) -> list[n.Member]:
        return [
            member for member in self.members if _initialises(member) and self.is_static(member) == static
        ]

    def initialiser(self, frame: Frame, member: n.Member) -> Node:
        self.check_language(frame, member)
        if isinstance(member, n.Initialiser):
            return frame.statement(member.body)
        nodes: list[Node] = []
        if isinstance(member, n.Field):
            for declarator in member.declarators:
                if declarator.value:
                    frame.collect(declarator.value, nodes)
        elif isinstance(member, n.EnumConstant):
            for argument in member.arguments:
                frame.collect(argument, nodes)
            if member.body and (captures := anonymous_class(frame, member.body, self.owner)):
                nodes.append(closure(frame, member.body.start, member.end, captures, None))
        return tree.Evaluate(member.start, member.end, tree.Operation(member.start, member.end, nodes))

    def instance_initialisers(self) -> None:
        members = self.initialisers(static=False)
        implicit = not any(_is_constructor(member) and not _delegation(member) for member in self.members)
        if implicit:
            self.static_checks += self.demands_at_declarations(self.statics, self.static_finals)
        # The implicit constructor of a record assigns every field.
        finals = self.instance_finals if implicit and self.owner.kind != "record" else []
        if not members and not finals:
            return
        frame = self.inner_frame(boundary=False)
        declarations = self.declare_fields(frame, self.instance_finals)
        self.instance_code = [self.initialiser(frame, member) for member in members]
        statements, checks = declarations + self.instance_code, self.demands_at_declarations(frame, finals)
        self.absorb(self.finish_initialisers(frame, "initialiser", [*members, *finals], statements, checks))

    def finish_initialisers(
        self, frame: Frame, name: str, parts: list[n.Syntax], statements: list[Node], checks: list[tree.Read]
    ) -> list[Capture]:
        start, end = (
            min((part.start for part in parts), default=0),
            max((part.end for part in parts), default=0),
        )
        body = tree.Block(start, end, statements)
        if parts:
            frame.draft.finish(
                f"{self.owner.name}.<{name}>", start, end, tree.Routine(start, end, body, checks)
            )
        return escaping(frame, body)

    # Methods and constructors

    def method(self, node: n.Method, block: n.Block) -> None:
        delegation = _delegation(node)
        initial = node.result is None and delegation is None
        frame = self.inner_frame(boundary=not initial)
        self.check_language(frame, block)
        for variable in node.type_parameters:
            frame.scope.enter(
                Class(variable.name, describe_type_variable(variable), frame.scope), variable.name
            )
        parameters = self.components if node.parameters is None else node.parameters
        for parameter in parameters:
            declare_parameter(frame, parameter)
        if initial:
            routine = self.constructor(frame, node, block)
        else:
            prelude = self.delegate(frame, delegation) if delegation else []
            body = frame.statement(block)
            routine = tree.Routine(block.start, block.end, _preceded(prelude, body))
        frame.draft.finish(
            f"{self.owner.name}.{node.name}({_signature(parameters)})", node.start, node.end, routine
        )
        if frame.captures:
            self.absorb(escaping(frame, routine.body))

    def delegate(self, frame: Frame, call: n.Call) -> list[Node]:
        """JLS 16.9: `this(...)` assigns every blank final field."""
        declarations = self.declare_fields(frame, self.instance_finals)
        frame.assigned_by = call
        stores = [tree.Assign(call.start, call.end, each.bit, each.name) for each in frame.fields.values()]
        return [*declarations, *stores]

    def constructor(self, frame: Frame, node: n.Method, block: n.Block) -> tree.Routine:
        declarations = self.declare_fields(frame, self.instance_finals)
        fields = method.finals(frame.draft.variables)
        if node.parameters is None:  # JLS 8.10.4.2: the fields are assigned after the body.
            self.static_checks += self.demands_at_declarations(self.statics, self.static_finals)
            frame.is_compact = True
        else:
            frame.exit_checks = partial(self.exit_checks, frame)
        body = frame.statement(block)
        assert isinstance(body, tree.Block)
        # The initialisers run when `super(...)` returns.
        position = next((at + 1 for at, each in enumerate(block.statements) if _invocation(each, "super")), 0)
        prologue, epilogue = body.statements[:position], body.statements[position:]
        early = targets_of(
            each for part in prologue for each in tree.walk(part) if isinstance(each, tree.Assign)
        )
        body.statements = [*declarations, *prologue, *replay(self.instance_code, fields, early), *epilogue]
        checks = frame.exit_checks(block.end - 1, block.end) if frame.exit_checks else ()
        return tree.Routine(block.start, block.end, body, checks)

    def check_language(self, frame: Frame, code: n.Syntax) -> None:
        if self.output.schirmer and (construct := outside_the_paper(code)):
            frame.draft.unknown = f"Schirmer's rules do not cover {construct}"


def _demands(frame: Frame, start: int, end: int) -> list[tree.Read]:
    return [tree.Read(start, end, each.bit, each.name, NOT_INITIALISED) for each in frame.fields.values()]


def _preceded(prelude: list[Node], body: Node) -> Node:
    return tree.Block(body.start, body.end, [*prelude, body]) if prelude else body


def _initialises(member: n.Member) -> bool:
    if isinstance(member, n.Field):
        return any(declarator.value for declarator in member.declarators)
    return isinstance(member, n.Initialiser | n.EnumConstant)


def _is_constructor(member: n.Member) -> bool:
    return isinstance(member, n.Method) and member.result is None


def _invocation(statement: n.Statement, word: str) -> n.Call | None:
    if isinstance(statement, n.ExpressionStatement) and isinstance(call := statement.expression, n.Call):
        return call if call.name == word else None
    return None


def _delegation(member: n.Member) -> n.Call | None:
    """The `this(...)` of a constructor."""
    if not isinstance(member, n.Method) or member.result or not member.body:
        return None
    return next(filter(None, (_invocation(each, "this") for each in member.body.statements)), None)


def _signature(parameters: Sequence[n.Parameter]) -> str:
    types = [parameter_type(each) or "" for each in parameters if each.declarator.name != "this"]
    if parameters and parameters[-1].variadic:
        types[-1] = types[-1].removesuffix("[]") + "..."
    return ", ".join(types)
