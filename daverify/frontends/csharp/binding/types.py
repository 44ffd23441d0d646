"""The type of each operation, and what each call resolves to, also where no syntax stands for it."""

from daverify.frontends.csharp.lowering.body import syntax
from daverify.frontends.csharp.names.outline import Local, bare, is_interpolation
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import (
    BOOL,
    INT,
    OBJECT,
    STRING,
    TYPELESS,
    VOID,
    is_typeless,
    stripped,
)
from daverify.frontends.csharp.semantics import calls, operators, protocols
from daverify.frontends.csharp.semantics.arguments import is_handler
from daverify.frontends.csharp.semantics.conversions import declared_operators
from daverify.frontends.csharp.semantics.expressions import added, filled_type
from daverify.frontends.csharp.semantics.patterns import input_type, pattern_type
from daverify.frontends.csharp.semantics.questions import (
    Call,
    Questions,
    Resolution,
    Undecided,
    by_value,
    placeholder,
    result_of,
    target_in,
)
from daverify.frontends.csharp.semantics.skipping import appended
from daverify.frontends.csharp.semantics.values import representation
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt

# The roles of calls whose syntax is a whole expression.
_WRITTEN = ("", "new", "await", "intrinsic", "range", "query", "with", "collection", "anonymous")


def type_of(ask: Questions, operation: op.Operation) -> MaybeType:
    node = operation.at
    match operation:
        case op.Declared():
            return ask.local_type(operation.symbol) if isinstance(operation.symbol, Local) else TYPELESS
        case op.Convert():
            target = target_of(ask, operation)
            return type_of(ask, operation.operand) if target is None else target
        case op.Reuse():
            kind = type_of(ask, operation.source)
            return stripped(kind) if type(node) is nodes.Receiver or _is_coalesced(ask, node) else kind
        case op.Unary(operator="++" | "--") | op.Binary(at=nodes.Assignment()):
            return result_of(resolution(ask, operation))
        case op.Call(
            role="Current", target=op.Reuse(source=op.Call(target=op.Operation() as collection) as start)
        ):
            return protocols.iterated_type(ask, type_of(ask, collection), start.role != "GetEnumerator")
        case op.Call() if operation.role not in _WRITTEN:
            return result_of(resolution(ask, operation))
    if isinstance(node, nodes.MemberInitializer):
        return _member_type(ask, node)
    if isinstance(node, nodes.RecursivePattern) and node.type:
        return ask.resolve(node.type)
    if isinstance(node, nodes.Pattern):
        named = pattern_type(ask, node)
        return TYPELESS if named is None else named
    if not isinstance(node, nodes.Expression):
        return VOID
    own = ask.type_of(node)
    target = ask.target_of(node) if is_typeless(own) and type(node) is not nodes.Name else None
    if target is None or (isinstance(own, Type) and own.kind == "null"):
        return own
    return stripped(target) if isinstance(bare(node), nodes.ObjectCreation | nodes.Collection) else target


def _is_coalesced(ask: Questions, node: op.Span) -> bool:
    parent = ask.parent(node) if isinstance(node, nodes.Syntax) else None
    return isinstance(parent, nodes.Binary) and parent.operator == "??"


def _member_type(ask: Questions, node: nodes.MemberInitializer) -> MaybeType:
    if node.name is None:
        return result_of(ask.resolution(node))
    return protocols.member_type(ask, filled_type(ask, ask.parent(node)), node.name)


def target_of(ask: Questions, conversion: op.Convert) -> MaybeType | None:
    """None if the value stays as it is."""
    node = syntax(conversion)
    parent = ask.parent(node)
    if conversion.how == "test":
        return BOOL
    if conversion.how == "subject":
        return input_type(ask, parent) if isinstance(parent, nodes.Switch) else None
    if conversion.how == "back":
        return ask.type_of(node)
    if conversion.how == "item":
        is_single = isinstance(node, nodes.DeclarationExpression) and isinstance(
            node.designation, nodes.Identifier
        )
        return ask.type_of(node) if is_single and ask.type_of(node) != TYPELESS else None
    if isinstance(conversion.operand, op.Reuse):
        return _current_target(ask, node, parent)
    if isinstance(conversion.operand, op.Reference) and not conversion.operand.is_address:
        return None
    if isinstance(parent, nodes.Assignment) and isinstance(
        bare(parent.target), nodes.Tuple | nodes.DeclarationExpression
    ):
        return None  # Its parts are converted one by one.
    if isinstance(parent, nodes.Interpolation):
        handler = handler_of(ask, parent)
        return target_in(appended(ask, handler, parent), node) if isinstance(handler, Type) else handler
    if isinstance(parent, nodes.Range):
        return None if representation(ask.type_of(node)) else ask.program.system_type("Index")
    if isinstance(parent, nodes.ArrayCreation) or _is_array_index(ask, parent):
        kind = ask.type_of(node)
        is_position = kind in (ask.program.system_type("Index"), ask.program.system_type("Range"))
        return None if is_position or representation(kind) else INT
    return ask.target_of(node)


def _current_target(ask: Questions, node: nodes.Expression, parent: nodes.Syntax | None) -> MaybeType:
    """Of the value that `??`, `+=` or `++` finds."""
    if isinstance(parent, nodes.Assignment):
        return target_in(ask.resolution(parent), node)
    if isinstance(parent, nodes.Binary):
        return ask.type_of(parent)
    stepping = _step(ask, node)
    return stepping.targets[0] if isinstance(stepping, Call) and stepping.targets else ask.type_of(node)


def _is_array_index(ask: Questions, argument: nodes.Syntax | None) -> bool:
    access = ask.parent(argument) if isinstance(argument, nodes.Argument) else None
    owner = ask.type_of(access.target) if isinstance(access, nodes.ElementAccess) else None
    return isinstance(owner, Type) and owner.kind in ("array", "pointer")


def handler_of(ask: Questions, part: nodes.Syntax) -> MaybeType | None:
    """The handler that an interpolated string, or a hole of one, goes to. None for a plain string."""
    text = part
    while (parent := ask.parent(text)) and isinstance(parent, nodes.Expression):
        if not (isinstance(text, nodes.Interpolation) or is_interpolation(parent)):
            break
        text = parent
    assert isinstance(text, nodes.Expression)
    target = ask.target_of(text)
    return target if isinstance(target, Doubt) or (target is not None and is_handler(target)) else None


def resolution(ask: Questions, operation: op.Operation) -> Resolution:
    """Of a call, an element or an operator."""
    node = syntax(operation)
    if isinstance(operation, op.Unary) and operation.operator in ("++", "--"):
        return _step(ask, syntax(operation.operand))
    if not isinstance(operation, op.Call) or operation.role in ("", "new", "this", "super"):
        return ask.resolution(node)
    role = operation.role
    if role == "Add":
        return added(ask, node)
    if role in ("AppendFormatted", "AppendLiteral"):
        handler, hole = handler_of(ask, node), operation.at
        if not isinstance(handler, Type):
            return Call(None, STRING) if handler is None else Undecided(handler)
        return appended(ask, handler, hole if isinstance(hole, nodes.Interpolation) else None)
    receiver = stripped(type_of(ask, operation.target)) if operation.target else OBJECT
    if role in ("lock", "unlock"):
        monitor = ask.program.system_type("Threading.Monitor")
        group = ask.context.members(monitor, "Enter" if role == "lock" else "Exit")
        return calls.in_group(ask, group, by_value(placeholder(receiver)), Doubt("Monitor"))
    if role == "await":
        awaiter = result_of(calls.on_value(ask, placeholder(receiver), "GetAwaiter"))
        return calls.on_value(ask, placeholder(awaiter), "GetResult")
    if role == "Current":
        members = ask.context.members(receiver, role).members
        return Call(members[0], members[0].type) if members else Undecided(Doubt(f"{receiver.name}.{role}"))
    if role[0].islower():
        return Undecided(ask.unbound(node))
    return calls.on_value(ask, placeholder(receiver), role)


def _step(ask: Questions, operand: nodes.Expression) -> Resolution:
    """`++` on a number adds one to it. On an enum it needs no other type, and the rest are user-defined."""
    kind, stepped = ask.type_of(operand), ask.parent(operand)
    inner = stripped(kind)
    if isinstance(inner, Type) and inner.kind == "primitive":
        return operators.operation(ask, "+", (operand, operand))
    if isinstance(inner, Type) and inner.kind in ("enum", "pointer"):
        return Call(None, kind)
    assert isinstance(stepped, nodes.Unary | nodes.Postfix)
    for group in declared_operators(ask.program, inner, f"operator {stepped.operator}"):
        for found in () if isinstance(group, Doubt) else group:
            return Call(found, kind)
    return Undecided(ask.unbound(stepped))
