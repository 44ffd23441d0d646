"""The bodies of a class, and its blank final fields (JLS 16.8 and 16.9).

The static initialisers form one method, the instance initialisers another. The latter starts with a copy of
what the constructors do to the fields before `super(...)`, and each constructor goes on from there with a
copy of what the initialisers do. Every other body of the class is a frame inside that of the static
initialisers, which is how reads of captured locals reach their variables.
"""

from collections.abc import Sequence
from functools import partial

from daverify.frontends.java.lowering.captures import closure, escaping, receive
from daverify.frontends.java.lowering.constructors import (
    NOT_IN_DEFAULT_CONSTRUCTOR,
    lombok_constructors,
    processor_doubt,
)
from daverify.frontends.java.lowering.draft import NOT_INITIALISED, Draft, Output
from daverify.frontends.java.lowering.frame import Capture, Frame, preceded
from daverify.frontends.java.lowering.replay import any_of, matters, replay
from daverify.frontends.java.lowering.schirmer import outside_the_paper
from daverify.frontends.java.lowering.variables import declare_assigned
from daverify.frontends.java.names.type_text import raw_text
from daverify.frontends.java.operations.builder import ClassCode
from daverify.frontends.java.operations.classes import constructor_call, initialisers_code, method_code
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import method, tree
from daverify.ir import operations as op
from daverify.ir.tree import Node


def lower_class(output: Output, code: ClassCode, parent: Frame | None) -> list[Capture]:
    """Adds its methods to `output`, and returns what it demands of the code around it."""
    return _ClassBodies(output, code, parent).lower()


class _ClassBodies:
    def __init__(self, output: Output, code: ClassCode, parent: Frame | None) -> None:
        self.output = output
        self.code = code
        self.owner = code.owner
        self.node = code.node
        self.members = code.body.members
        self.components = code.node.components if code.node else ()
        self.lombok = output.lombok.of_class(code.node)
        self.statics = Frame(Draft(output), code.owner, parent, boundary=code.node is not None)
        self.statics.sees_locals = code.is_in_body
        self.instance = Draft(output)
        self.instance_finals = self.blank_finals(static=False)
        # What the instance initialisers and the constructors' prologues have to copy of each other.
        self.instance_code: list[Node] = []
        self.prologues: list[Node] = []
        # The kinds of the instance initialisers that have a syntax error.
        self.damaged: list[type] = []

    def lower(self) -> list[Capture]:
        statics, members, finals = self.statics, self.code.statics, self.blank_finals(static=True)
        statements = self.declare_fields(statics, finals)
        outputs = method.finals(statics.draft.variables)
        statements += [self.initialiser(statics, member) for member in members]
        checks = self.demands_at_declarations(statics, finals, NOT_INITIALISED)
        # All other bodies run later, and find the static fields assigned.
        statics.fields = {}
        statics.sees_fields = bool(statics.parent and statics.parent.sees_fields and not statics.boundary)
        self.instance_bodies()
        for inner in self.code.inner:
            self.absorb(lower_class(self.output, inner, statics))
        parts = [*[each.at for each in members], *finals]
        return self.finish_initialisers(statics, parts, statements, checks, outputs)

    def absorb(self, captures: list[Capture]) -> None:
        receive(self.statics, captures, None)

    # Blank final fields

    def blank_finals(self, *, static: bool) -> list[n.Declarator]:
        if self.output.schirmer:
            return []
        found = [] if static else [component.declarator for component in self.components]
        for member in self.members:
            if type(member) is n.Field:
                field = self.owner.fields[member.declarators[0].name]
                if field.final and field.static == static:
                    moved = self.lombok.has_default(self.output.lombok.on(member.modifiers))
                    found += [each for each in member.declarators if each.value is None or moved]
        return found

    def declare_fields(self, frame: Frame, finals: list[n.Declarator]) -> list[Node]:
        if not finals:
            return []
        frame.sees_fields = True
        whole_file = (0, len(self.output.reading.text))
        for declarator in finals:
            frame.fields[declarator.name] = frame.draft.track(declarator.name, *whole_file, True)
        return [tree.Declare(finals[0].start, finals[0].end, method.finals(frame.draft.variables))]

    def demands_at_declarations(
        self, frame: Frame, finals: list[n.Declarator], code: str, doubt: str | None = None
    ) -> list[tree.Read]:
        return [
            tree.Read(each.start, each.end, frame.fields[each.name].bit, each.name, code, doubt)
            for each in finals
        ]

    # Initialisers

    def initialiser(self, frame: Frame, statement: op.Operation) -> Node:
        member, start, end = statement.at, statement.at.start, statement.at.end
        assert isinstance(member, n.Member)
        self.check_language(frame, member)
        if isinstance(statement, op.Initialiser):
            return frame.statement(statement.body)
        assert isinstance(statement, op.Evaluate)
        moved = isinstance(member, n.Field) and self.lombok.moves_initialiser(
            self.output.lombok.on(member.modifiers)
        )
        # Lombok puts such a value into a method, which finds the fields assigned.
        inner = Frame(frame.draft, frame.owner, frame, boundary=True) if moved else frame
        nodes: list[Node] = []
        inner.collect(statement.expression, nodes)
        if moved:
            body = tree.Operation(start, end, nodes)
            nodes = [closure(frame, start, end, escaping(inner, body), body)]
        return tree.Evaluate(start, end, tree.Operation(start, end, nodes))

    def instance_bodies(self) -> None:
        frame, members = (
            Frame(self.instance, self.owner, self.statics),
            [each.at for each in self.code.instance],
        )
        made = self.output.lombok.constructors(self.node) if self.node else []
        written = any(_is_constructor(member) and not _delegation(member) for member in self.members)
        # The implicit constructor of a record assigns every field.
        finals = self.instance_finals if (made or not written) and self.owner.kind != "record" else []
        declarations = self.declare_fields(frame, self.instance_finals) if members or finals else []
        fields = method.finals(frame.draft.variables)
        code = [self.initialiser(frame, each) for each in self.code.instance]
        if written and frame.draft.turns:
            self.instance_code = [each for each in code if matters(each, fields)]
        self.damaged = (
            [type(member) for member in members if _is_damaged(member)] if frame.draft.unknown else []
        )
        for member in self.members:
            if type(member) is n.Method and member.body:
                self.method(member, member.body)
        if members and any(matters(prologue, fields) for prologue in self.prologues):
            prologues = self.prologues + [
                tree.Block(each.annotation.start, each.annotation.end) for each in made
            ]
            declarations.append(any_of(replay(prologues, fields), members[0].start, members[0].start))
        parts: list[op.Span] = [*members, *finals]
        checks = []
        if made and finals:
            parts += [each.annotation for each in made]
            code.append(lombok_constructors(made, list(frame.fields.values())))
        elif finals:
            doubt = processor_doubt(self.output, self.owner, self.node.modifiers if self.node else None)
            checks = self.demands_at_declarations(frame, finals, NOT_IN_DEFAULT_CONSTRUCTOR, doubt)
        # Where every constructor is written out, each answers for the fields itself.
        outputs = fields if finals else 0
        self.absorb(self.finish_initialisers(frame, parts, declarations + code, checks, outputs))

    def finish_initialisers(
        self,
        frame: Frame,
        parts: Sequence[op.Span],
        statements: list[Node],
        checks: list[tree.Read],
        outputs: int,
    ) -> list[Capture]:
        start, end = (
            min((part.start for part in parts), default=0),
            max((part.end for part in parts), default=0),
        )
        body = tree.Block(start, end, statements)
        if parts:
            is_static = frame is self.statics
            name = f"{self.owner.name}.<{'static ' * is_static}initialiser>"
            self.output.functions[name, start] = partial(initialisers_code, self.code, is_static)
            frame.draft.finish(name, start, end, tree.Routine(start, end, body, checks, outputs=outputs))
        return escaping(frame, body)

    # Methods and constructors

    def method(self, node: n.Method, block: n.Block) -> None:
        parameters = self.components if node.parameters is None else node.parameters
        name = f"{self.owner.name}.{node.name}({signature_text(parameters)})"
        code = self.output.functions[name, node.start] = partial(
            method_code, self.output.reading, self.code, node
        )
        is_idle = node not in self.code.methods and not (node.result is None and self.instance_finals)
        if is_idle and not self.output.schirmer:
            self.output.add_idle(name, node, block)
            return
        function = code()
        frame = Frame(Draft(self.output), self.owner, self.statics, boundary=node.result is not None)
        self.check_language(frame, block)
        first, [body] = declare_assigned(frame, function.parameters) if node.result else [], function.parts
        assert isinstance(body, op.Block)
        if node.result is None:
            routine = self.constructor(frame, node, function, body)
        else:
            routine = tree.Routine(block.start, block.end, preceded(first, frame.statement(body)))
        frame.draft.finish(name, node.start, node.end, routine)
        if frame.captures:
            self.absorb(escaping(frame, routine.body))

    def constructor(
        self, frame: Frame, node: n.Method, function: op.Function, code: op.Block
    ) -> tree.Routine:
        """JLS 16.9: `this(...)` assigns every blank final field, and the initialisers follow `super(...)`."""
        declarations, block = self.declare_fields(frame, self.instance_finals), code.at
        assert isinstance(block, n.Block)
        fields, delegation = method.finals(frame.draft.variables), _delegation(node)
        if node.parameters is None:  # JLS 8.10.4.2: the fields are assigned after the body.
            frame.is_compact = True
        elif delegation is None:
            frame.exit_checks = partial(_demands, frame)
        declarations += declare_assigned(frame, function.parameters)
        written = [each for each in code.statements if not isinstance(each, op.Initialisers)]
        position = next((at for at, each in enumerate(written, 1) if constructor_call(each)), 0)
        lowered = [frame.statement(each) for each in written]
        prologue, epilogue = lowered[:position], lowered[position:]
        between: list[Node]
        if delegation:
            start, end = delegation.start, delegation.end
            between = [tree.Assign(start, end, each.bit, each.name) for each in frame.fields.values()]
        else:
            self.prologues.append(tree.Block(node.start, block.start, prologue))
            between = replay(self.instance_code, fields) if frame.draft.variables else []
            self.share_doubts(frame, block, has_prologue=position > 1 or bool(prologue and frame.draft.turns))
        body = tree.Block(block.start, block.end, [*declarations, *prologue, *between, *epilogue])
        checks = frame.exit_checks(block.end - 1, block.end) if frame.exit_checks else ()
        return tree.Routine(block.start, block.end, body, checks, outputs=0 if frame.is_compact else fields)

    def share_doubts(self, frame: Frame, block: n.Block, *, has_prologue: bool) -> None:
        """Between a constructor and the instance initialisers, since each has a copy of the other."""
        draft = frame.draft
        if self.instance_code:
            draft.rest_on(self.instance)
        if has_prologue:
            self.instance.rest_on(draft)
        if not frame.fields:
            return
        if n.Initialiser in self.damaged:
            draft.unknown = "an instance initialiser, which may assign the final fields, has a syntax error"
        elif self.damaged:
            draft.assumptions["a field's initialiser with a syntax error assigns no other field"] = None
        if _is_damaged_block(block) and self.instance.effects and self.output.reading.version >= 25:
            self.instance.assumptions["a constructor with a syntax error assigns no field before super()"] = (
                None
            )

    def check_language(self, frame: Frame, code: n.Syntax) -> None:
        if self.output.schirmer and (construct := outside_the_paper(code)):
            frame.draft.unknown = f"Schirmer's rules do not cover {construct}"


def _demands(frame: Frame, start: int, end: int) -> list[tree.Read]:
    return [tree.Read(start, end, each.bit, each.name, NOT_INITIALISED) for each in frame.fields.values()]


def _is_damaged(member: op.Span) -> bool:
    if isinstance(member, n.Field):
        return any(type(each.value) is n.Damaged for each in member.declarators)
    return isinstance(member, n.Initialiser) and _is_damaged_block(member.body)


def _is_damaged_block(block: n.Block) -> bool:
    return any(
        type(each) is n.ExpressionStatement and type(each.expression) is n.Damaged
        for each in block.statements
    )


def _is_constructor(member: n.Member) -> bool:
    return isinstance(member, n.Method) and member.result is None


def _delegation(member: n.Member) -> n.Call | None:
    """The `this(...)` of a constructor."""
    if not isinstance(member, n.Method) or member.result or not member.body:
        return None
    steps = [each.expression for each in member.body.statements if isinstance(each, n.ExpressionStatement)]
    return next((each for each in steps if isinstance(each, n.Call) and each.name == "this"), None)


def signature_text(parameters: Sequence[n.Parameter]) -> str:
    types = [
        raw_text(each.types[0], len(each.declarator.dimensions) + each.variadic)
        for each in parameters
        if each.declarator.name != "this"
    ]
    if parameters and parameters[-1].variadic:
        types[-1] = types[-1].removesuffix("[]") + "..."
    return ", ".join(types)
