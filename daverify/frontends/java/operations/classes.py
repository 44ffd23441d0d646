"""The bodies of a class, and the classes that stand inside a body."""

from collections.abc import Sequence

from daverify.frontends.java.names.locals import Locals, Moment
from daverify.frontends.java.names.scopes import Class, Generics
from daverify.frontends.java.names.type_text import raw_text, type_parameters, type_text
from daverify.frontends.java.operations.builder import Builder, ClassCode, FilePass, rule
from daverify.frontends.java.operations.idle import is_idle
from daverify.frontends.java.operations.statements import block
from daverify.frontends.java.syntax import nodes as n
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt, Likely
from daverify.source.text import SourceError


def classes_among(members: Sequence[n.Member]) -> list[n.ClassDeclaration]:
    classes: dict[str, n.ClassDeclaration] = {}
    for member in members:
        if isinstance(member, n.ClassDeclaration) and classes.setdefault(member.name, member) is not member:
            raise SourceError(f"a class named '{member.name}' is already declared here", member.start)
    return list(classes.values())


def class_code(
    file: FilePass, owner: Class, node: n.ClassDeclaration | n.ClassBody, is_in_body: bool
) -> ClassCode:
    """An idle method is left until it is asked for, unless it may capture a local."""
    file.moments[node] = Moment(Locals(owner))
    declaration, body = (node, node.body) if isinstance(node, n.ClassDeclaration) else (None, node)
    code = file.classes[node] = ClassCode(owner, declaration, body, is_in_body, [], [], {}, [])
    for is_static, statements in ((True, code.statics), (False, code.instance)):
        builder = Builder(file, Locals(owner), is_in_body)
        statements += [
            _initialiser(builder, member)
            for member in body.members
            if _initialises(member) and _is_static(owner, member) == is_static
        ]
    for member in body.members:
        if type(member) is n.Method and member.body and (is_in_body or not is_idle(member.body, file.text)):
            method_code(file, code, member)
    code.inner = [
        class_code(file, owner.classes[each.name], each, is_in_body) for each in classes_among(body.members)
    ]
    return code


def _initialises(member: n.Member) -> bool:
    if isinstance(member, n.Field):
        return any(declarator.value for declarator in member.declarators)
    return isinstance(member, n.Initialiser | n.EnumConstant)


def _is_static(owner: Class, member: n.Member) -> bool:
    if type(member) is n.Field:
        return owner.fields[member.declarators[0].name].static
    return type(member) is n.EnumConstant or n.has_modifier(member.modifiers, "static")


def _initialiser(builder: Builder, member: n.Member) -> op.Operation:
    if isinstance(member, n.Initialiser):
        return op.Initialiser(member, block(builder, member.body))
    if isinstance(member, n.Field):
        stores = [
            op.Assign(each, op.Member(each, None), builder.scoped(each.value))
            for each in member.declarators
            if each.value
        ]
        return op.Evaluate(member, op.Steps(member, stores))
    assert isinstance(member, n.EnumConstant)
    created, owner = op.Call(member, None, builder.arguments(member.arguments), "new"), builder.scope.owner
    simple_name = owner.name.replace("$", ".").rpartition(".")[2]
    return op.Evaluate(
        member, _anonymous(builder, created, member.body, simple_name, owner) if member.body else created
    )


def method_code(file: FilePass, code: ClassCode, node: n.Method) -> op.Function:
    if node not in code.methods:
        assert node.body is not None
        generics = (
            Generics(type_parameters(node.type_parameters), code.owner) if node.type_parameters else None
        )
        builder = Builder(file, Locals(code.owner, generics), code.is_in_body)
        builder.note_scope(node)
        components = code.node.components if code.node else ()
        parameters = [
            builder.parameter(each) for each in (components if node.parameters is None else node.parameters)
        ]
        body = block(builder, node.body)
        if node.result is None:
            body.statements = _constructing(code, node, body.statements)
        code.methods[node] = op.Function(node, parameters, [body])
    return code.methods[node]


def _constructing(
    code: ClassCode, node: n.Method, statements: Sequence[op.Operation]
) -> Sequence[op.Operation]:
    """JLS 12.5: the instance initialisers follow `super(...)`, which only `this(...)` leaves out."""
    for position, statement in enumerate(statements, 1):
        if call := constructor_call(statement):
            between = [op.Initialisers(statement.at, code.instance)] * (call.role == "super")
            return [*statements[:position], *between, *statements[position:]]
    return [op.Initialisers(node, [_implied_call(node, "super"), *code.instance]), *statements]


def constructor_call(statement: op.Operation) -> op.Call | None:
    call = statement.expression if isinstance(statement, op.Evaluate) else None
    return call if isinstance(call, op.Call) and call.role in ("this", "super") else None


def _implied_call(at: n.Syntax, role: str) -> op.Operation:
    return op.Evaluate(at, op.Call(at, None, (), role))


def initialisers_code(code: ClassCode, is_static: bool) -> op.Function:
    """The instance initialisers follow whatever any constructor does before its `super(...)`."""
    if is_static:
        return op.Function(code.body, (), code.statics)
    bodies = [part for each in code.methods.values() for part in each.parts if isinstance(part, op.Block)]
    has_prologue = any(constructor_call(each) for body in bodies for each in body.statements[1:])
    first = [_implied_call(code.body, "prologue")] * has_prologue
    return op.Function(code.body, (), [*first, _implied_call(code.body, "super"), *code.instance])


@rule(n.New)
def _new(builder: Builder, node: n.New) -> op.Operation:
    outer = builder.receiver(node.outer) if node.outer else None
    created = op.Call(node, outer, builder.arguments(node.arguments), "new")
    if node.body is None:
        return created
    superclass = None
    if node.outer:  # The name is that of a member of its class.
        builder.file.asked_superclass.append(node)
        superclass = builder.file.answers.superclasses.get(node, Doubt(raw_text(node.type)))
    return _anonymous(builder, created, node.body, type_text(node.type), superclass)


def _anonymous(
    builder: Builder,
    created: op.Call,
    body: n.ClassBody,
    supertype: str,
    found: Class | Likely[Class] | Doubt | None,
) -> op.Operation:
    """`found` is the supertype, where its name does not lead to it."""
    file, around = builder.file, builder.scope.owner.name
    number = file.anonymous_classes[around] = file.anonymous_classes.get(around, 0) + 1
    owner = Class(f"{around}${number}", file.describer.anonymous(body, supertype), builder.scope.now())
    if found is not None:
        owner.extend(found)
    inner = op.InnerClass(body, _operations(class_code(file, owner, body, is_in_body=True)))
    return op.Initialise(created.at, created, op.Steps(body, [inner]))


@rule(n.LocalClass)
def _local_class(builder: Builder, node: n.LocalClass) -> op.Operation:
    scope, declaration = builder.scope, node.declaration
    around = Moment(scope)
    owner = Class(f"{scope.owner.name}${declaration.name}", builder.file.describer.named(declaration), around)
    scope.enter(owner, declaration.name)
    around.clock = scope.clock  # It is in its own scope.
    return op.InnerClass(
        declaration, _operations(class_code(builder.file, owner, declaration, is_in_body=True))
    )


def _operations(code: ClassCode) -> list[op.Operation]:
    inner = [each for member in code.inner for each in _operations(member)]
    return [*code.statics, *code.instance, *code.methods.values(), *inner]
