"""The bodies of a class, and its blank final fields (JLS 16.8 and 16.9).

The static initialisers form one method, the instance initialisers another. The latter starts with a copy of
what the constructors do to the fields before `super(...)`, and each constructor goes on from there with a
copy of what the initialisers do. Every other body of the class is a frame inside that of the static
initialisers, which is how reads of captured locals reach their variables.
"""

from collections.abc import Sequence
from functools import partial

from daverify.core import method, tree
from daverify.core.tree import Node
from daverify.java.lowering.captures import closure, escaping, receive
from daverify.java.lowering.frame import NOT_INITIALISED, Capture, Draft, Frame, Output
from daverify.java.lowering.replay import any_of, matters, replay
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
        self.instance_finals = self.blank_finals(static=False)
        # What the instance initialisers and the constructors' prologues have to copy of each other.
        self.instance_code: list[Node] = []
        self.prologues: list[Node] = []

    def lower(self) -> list[Capture]:
        statics, members, finals = (
            self.statics,
            self.initialisers(static=True),
            self.blank_finals(static=True),
        )
        statements = self.declare_fields(statics, finals)
        statements += [self.initialiser(statics, member) for member in members]
        checks = self.demands_at_declarations(statics, finals, NOT_INITIALISED)
        # All other bodies run later, and find the static fields assigned.
        statics.fields = {}
        statics.sees_fields = bool(statics.parent and statics.parent.sees_fields and not statics.boundary)
        self.instance_bodies()
        for inner in classes_among(self.members):
            self.absorb(lower_class(self.output, self.owner.classes[inner.name], inner, statics))
        return self.finish_initialisers(
            statics, "static initialiser", [*members, *finals], statements, checks
        )

    def absorb(self, captures: list[Capture]) -> None:
        receive(self.statics, captures, None)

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

    def demands_at_declarations(self, frame: Frame, finals: list[n.Declarator], code: str) -> list[tree.Read]:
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

    def instance_bodies(self) -> None:
        frame, members = self.inner_frame(boundary=False), self.initialisers(static=False)
        implicit = not any(_is_constructor(member) and not _delegation(member) for member in self.members)
        # The implicit constructor of a record assigns every field.
        finals = self.instance_finals if implicit and self.owner.kind != "record" else []
        declarations = self.declare_fields(frame, self.instance_finals) if members or finals else []
        fields = method.finals(frame.draft.variables)
        code = [self.initialiser(frame, member) for member in members]
        if not implicit:
            self.instance_code = [each for each in code if matters(each, fields)]
        for member in self.members:
            if isinstance(member, n.Method) and member.body:
                self.method(member, member.body)
        if any(matters(prologue, fields) for prologue in self.prologues) and members:
            declarations.append(any_of(replay(self.prologues, fields), members[0].start, members[0].start))
        checks = self.demands_at_declarations(frame, finals, _NOT_IN_DEFAULT_CONSTRUCTOR)
        parts = [*members, *finals]
        self.absorb(self.finish_initialisers(frame, "initialiser", parts, declarations + code, checks))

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
        frame = self.inner_frame(boundary=node.result is not None)
        self.check_language(frame, block)
        for variable in node.type_parameters:
            frame.scope.enter(
                Class(variable.name, describe_type_variable(variable), frame.scope), variable.name
            )
        parameters = self.components if node.parameters is None else node.parameters
        for parameter in parameters:
            declare_parameter(frame, parameter)
        if node.result is None:
            routine = self.constructor(frame, node, block)
        else:
            routine = tree.Routine(block.start, block.end, frame.statement(block))
        frame.draft.finish(
            f"{self.owner.name}.{node.name}({_signature(parameters)})", node.start, node.end, routine
        )
        if frame.captures:
            self.absorb(escaping(frame, routine.body))

    def constructor(self, frame: Frame, node: n.Method, block: n.Block) -> tree.Routine:
        """JLS 16.9: `this(...)` assigns every blank final field, and the initialisers follow `super(...)`."""
        declarations = self.declare_fields(frame, self.instance_finals)
        fields, delegation = method.finals(frame.draft.variables), _delegation(node)
        if node.parameters is None:  # JLS 8.10.4.2: the fields are assigned after the body.
            frame.is_compact = True
        elif delegation is None:
            frame.exit_checks = partial(_demands, frame)
        body = frame.statement(block)
        assert isinstance(body, tree.Block)
        position = next((at + 1 for at, each in enumerate(block.statements) if _invocation(each)), 0)
        prologue, epilogue = body.statements[:position], body.statements[position:]
        between: list[Node]
        if delegation:
            start, end = delegation.start, delegation.end
            between = [tree.Assign(start, end, each.bit, each.name) for each in frame.fields.values()]
        else:
            self.prologues.append(tree.Block(node.start, block.start, prologue))
            between = replay(self.instance_code, fields) if frame.draft.variables else []
        body.statements = [*declarations, *prologue, *between, *epilogue]
        checks = frame.exit_checks(block.end - 1, block.end) if frame.exit_checks else ()
        return tree.Routine(block.start, block.end, body, checks)

    def check_language(self, frame: Frame, code: n.Syntax) -> None:
        if self.output.schirmer and (construct := outside_the_paper(code)):
            frame.draft.unknown = f"Schirmer's rules do not cover {construct}"


def _demands(frame: Frame, start: int, end: int) -> list[tree.Read]:
    return [tree.Read(start, end, each.bit, each.name, NOT_INITIALISED) for each in frame.fields.values()]


def _initialises(member: n.Member) -> bool:
    if isinstance(member, n.Field):
        return any(declarator.value for declarator in member.declarators)
    return isinstance(member, n.Initialiser | n.EnumConstant)


def _is_constructor(member: n.Member) -> bool:
    return isinstance(member, n.Method) and member.result is None


def _invocation(statement: n.Statement) -> n.Call | None:
    """`this(...)` or `super(...)`."""
    if type(statement) is n.ExpressionStatement and type(call := statement.expression) is n.Call:
        return call if call.name in ("this", "super") else None
    return None


def _delegation(member: n.Member) -> n.Call | None:
    """The `this(...)` of a constructor."""
    if not isinstance(member, n.Method) or member.result or not member.body:
        return None
    call = next(filter(None, map(_invocation, member.body.statements)), None)
    return call if call and call.name == "this" else None


def _signature(parameters: Sequence[n.Parameter]) -> str:
    types = [parameter_type(each) or "" for each in parameters if each.declarator.name != "this"]
    if parameters and parameters[-1].variadic:
        types[-1] = types[-1].removesuffix("[]") + "..."
    return ", ".join(types)
