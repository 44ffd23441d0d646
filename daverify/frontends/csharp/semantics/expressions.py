"""The type that an expression has by itself (standard 12), and what its operator or call runs."""

from collections.abc import Sequence

from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import Group, ancestry
from daverify.frontends.csharp.names.outline import Local, bare
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import (
    BOOL,
    DYNAMIC,
    INT,
    KEYWORDS,
    OBJECT,
    READ_ONLY_SPAN,
    SPAN,
    STRING,
    TYPELESS,
    VOID,
    array_of,
    is_typeless,
    lifted,
    same,
    stripped,
)
from daverify.frontends.csharp.semantics import calls, functions, operators, protocols, queries
from daverify.frontends.csharp.semantics.arguments import arms_of, common_type, converts, has_builder
from daverify.frontends.csharp.semantics.meanings import Unlisted, container, is_var
from daverify.frontends.csharp.semantics.questions import (
    Absent,
    Call,
    Placeholder,
    Questions,
    Resolution,
    Undecided,
    Value,
    by_value,
    candidates_of,
    placeholder,
    result_of,
)
from daverify.frontends.csharp.semantics.values import Constant, literal
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt


def type_of(ask: Questions, node: nodes.Expression) -> MaybeType:
    match node:
        case nodes.Name() | nodes.MemberAccess():
            return _named(ask, node)
        case nodes.Invocation():
            return result_of(ask.resolution(node))
        case nodes.Literal(kind="string") | nodes.InterpolatedString():
            return STRING
        case nodes.Literal(kind="utf8"):
            return ask.program.system_type("ReadOnlySpan", KEYWORDS["byte"])
        case nodes.Literal():
            value = literal(node)
            return value.type if value else ask.unbound(node)
        case Placeholder():
            return TYPELESS if node.type is None else node.type
        case nodes.Binary(operator="??"):
            return _coalesced(ask, ask.type_of(node.left), node.right)
        case nodes.Binary():
            return result_of(ask.resolution(node))
        case nodes.Cast() | nodes.As() | nodes.TypeOperator(keyword="default"):
            return ask.resolve(node.type)
        case nodes.ObjectCreation():
            return ask.resolve(node.type) if node.type else TYPELESS
        case nodes.Is():
            return BOOL
        case nodes.Parenthesized():
            return ask.type_of(node.inner)
        case nodes.Unary():
            return _unary(ask, node)
        case nodes.Postfix() | nodes.Checked() | nodes.Ref() | nodes.With():
            return ask.type_of(node.operand)
        case nodes.Assignment():
            return _assigned(ask, node)
        case nodes.ElementAccess():
            is_base = isinstance(node.target, nodes.Base)
            return protocols.indexed_type(ask, ask.type_of(node.target), node.arguments, is_base)
        case nodes.Conditional():
            return _conditional(ask, node)
    return _rarer(ask, node)


def _rarer(ask: Questions, node: nodes.Expression) -> MaybeType:
    owner, program = ask.context.owner, ask.program
    match node:
        case nodes.This() if owner:
            return owner.type
        case nodes.Base() if owner:
            return base_of(ask, owner.type)
        case nodes.SwitchExpression():
            return _common(ask, arms_of(node))
        case nodes.ConditionalAccess():
            result = ask.type_of(node.access)
            return result.derived() if type(result) is Doubt else result if result == VOID else lifted(result)
        case nodes.Receiver():
            return stripped(ask.type_of(_tested(ask, node)))
        case nodes.Tuple():
            parts = [(each.name, each.value) for each in node.elements]
            labels, kinds = _labels(parts), [ask.type_of(value) for _, value in parts]
            return TYPELESS if any(map(is_typeless, kinds)) else ask.context.tuple_of(kinds, labels)
        case nodes.AnonymousObject():
            parts = [
                (m.name, m.value) if isinstance(m, nodes.MemberInitializer) else (None, m)
                for m in node.members
            ]
            return Type(
                "anonymous", "", tuple([ask.type_of(value) for _, value in parts]), None, _labels(parts)
            )
        case nodes.Await():
            return protocols.awaited_type(ask, ask.type_of(node.operand))
        case nodes.Spread():
            return protocols.iterated_type(ask, ask.type_of(node.operand))
        case nodes.ArrayCreation():
            return _array(ask, node)
        case nodes.TypeOperator():
            return INT if node.keyword == "sizeof" else program.system_type("Type")
        case nodes.Range():
            ends = [ask.type_of(end) for end in (node.left, node.right) if end]
            return _lifted_like(program.system_type("Range"), ends)
        case nodes.Query():
            return queries.query_type(ask, node)
        case nodes.DeclarationExpression() if not is_var(ask, node.type):
            return ask.resolve(node.type)
        case nodes.Intrinsic():
            names = {"__makeref": "TypedReference", "__reftype": "Type"}
            return (
                ask.resolve(node.type)
                if node.type
                else program.system_type(names.get(node.keyword, "RuntimeArgumentHandle"))
            )
        case nodes.This() | nodes.Base() | nodes.Damaged():
            return ask.unbound(node)
    return TYPELESS


def base_of(ask: Questions, kind: Type) -> MaybeType:
    for base, is_first in kind.definition.bases() if kind.definition and kind.kind == "class" else ():
        if is_first and (isinstance(base, Doubt) or base.kind != "interface"):
            return base
    return next(iter(ancestry(ask.program, kind, False).types[1:]), OBJECT)


def _tested(ask: Questions, node: nodes.Syntax) -> nodes.Expression:
    """The target of the conditional access that a `Receiver` stands for."""
    while True:
        parent = ask.parent(node)
        assert parent
        if isinstance(parent, nodes.ConditionalAccess) and parent.access is node:
            return parent.target
        node = parent


def _labels(parts: Sequence[tuple[str | None, nodes.Expression]]) -> tuple[str | None, ...]:
    """A part without a name of its own takes that of its value."""

    def implied(value: nodes.Expression) -> str | None:
        while isinstance(value, nodes.ConditionalAccess):
            value = value.access
        return value.name if isinstance(value, nodes.Name | nodes.MemberAccess) else None

    return tuple(name or implied(value) for name, value in parts)


def _named(ask: Questions, node: nodes.Name | nodes.MemberAccess) -> MaybeType:
    found = ask.meaning(node)
    if isinstance(found, Local):
        return ask.local_type(found)
    if isinstance(found, Value):
        return found.type
    if isinstance(found, Group):
        return TYPELESS if found.is_method else found.members[0].type
    if isinstance(node, nodes.Name) and node.name == "_":
        return TYPELESS
    if isinstance(found, Absent | Unlisted) and isinstance(node, nodes.MemberAccess):
        getter = calls.extension_property(ask, node, found)
        if candidates_of(getter):
            return result_of(getter)
        if functions.is_method_group(ask, node):
            return TYPELESS
        if isinstance(found, Unlisted) and isinstance(enum := container(ask, node.target), Type):
            return enum
    return found.derived() if isinstance(found, Doubt) else ask.unbound(node)


def _assigned(ask: Questions, node: nodes.Assignment) -> MaybeType:
    kind = ask.type_of(node.target)
    if node.operator == "??=":
        is_value = converts(ask, node.value, stripped(kind)) is YES and ask.type_of(node.value) != DYNAMIC
        return (
            stripped(kind)
            if (is_value and not is_typeless(ask.type_of(node.value)))
            or (is_value and isinstance(bare(node.value), nodes.ObjectCreation))
            else kind
        )
    return ask.type_of(node.value) if kind == TYPELESS else kind


def _lifted_like(kind: MaybeType, operands: Sequence[MaybeType]) -> MaybeType:
    for operand in operands:
        if isinstance(operand, Doubt):
            return operand.derived()
    return lifted(kind) if any(stripped(each) is not each for each in operands) else kind


def _unary(ask: Questions, node: nodes.Unary) -> MaybeType:
    operand = ask.type_of(node.operand)
    match node.operator:
        case "&":
            return operand if operand == TYPELESS else Type("pointer", "", (operand,))
        case "*":
            return operand.derived() if isinstance(operand, Doubt) else next(iter(operand.arguments), operand)
        case "^":
            return _lifted_like(ask.program.system_type("Index"), [operand])
        case "++" | "--":
            return operand
    if isinstance(node.operand, nodes.Literal) and isinstance(folded := ask.constant(node), Constant):
        return folded.type
    return result_of(ask.resolution(node))


def _array(ask: Questions, node: nodes.ArrayCreation) -> MaybeType:
    if node.type:
        kind = ask.resolve(node.type)
    else:
        values, rank = node.initializer.elements if node.initializer else (), 1
        while values and isinstance(values[0], nodes.Initializer):
            values = [each for row in values if isinstance(row, nodes.Initializer) for each in row.elements]
            rank += 1
        element = common_type(ask, values)
        kind = array_of(ask.unbound(node) if element is None else element, rank)
    if not node.stack or isinstance(kind, Doubt):
        return kind
    if isinstance(ask.parent(node), nodes.Declarator):
        return Type("pointer", "", kind.arguments)
    return ask.program.system_type("Span", *kind.arguments)


def _common(ask: Questions, arms: Sequence[nodes.Expression]) -> MaybeType:
    kind = common_type(ask, arms)
    if kind is None or isinstance(kind, Doubt):
        return TYPELESS if kind is None else kind
    return TYPELESS if any(converts(ask, arm, kind) is NO for arm in arms) else kind


def _conditional(ask: Questions, node: nodes.Conditional) -> MaybeType:
    """Standard 12.18. Unlike a switch expression, it knows that a constant converts to a smaller type."""
    arms = node.when_true, node.when_false
    first, second = (ask.type_of(each) for each in arms)
    if is_typeless(first) and is_typeless(second):
        return TYPELESS
    kind = _common(ask, arms)
    if isinstance(first, Doubt) or isinstance(second, Doubt) or first == second or isinstance(kind, Doubt):
        return kind
    fitting = [
        t
        for t, other in ((first, arms[1]), (second, arms[0]))
        if not is_typeless(t) and converts(ask, other, t) is YES
    ]
    return fitting[0] if len(fitting) == 1 else kind


def _coalesced(ask: Questions, left: MaybeType, right: nodes.Expression) -> MaybeType:
    """Standard 12.15."""
    kind = ask.type_of(right)
    if DYNAMIC in (left, kind):
        return DYNAMIC
    if is_typeless(left):
        return kind
    if isinstance(bare(right), nodes.ThrowExpression) or same(stripped(left), kind) is YES:
        return stripped(left)
    for each in (left, kind):
        if type(each) is Doubt:
            return each
    for each in (stripped(left), left):
        answer = converts(ask, right, each)
        if answer is not NO:
            return answer if isinstance(answer, Doubt) else each
    return kind


def resolution_of(ask: Questions, node: nodes.Syntax) -> Resolution:
    match node:
        case nodes.Invocation():
            return calls.invocation(ask, node)
        case nodes.Binary() if node.operator != "??":
            return operators.operation(ask, node.operator, (node.left, node.right))
        case nodes.Unary(operator="+" | "-" | "!" | "~"):
            return operators.operation(ask, node.operator, (node.operand,))
        case nodes.Assignment() if node.operator not in ("=", "??="):
            return _compound(ask, node)
        case nodes.ObjectCreation():
            return calls.construction(ask, created_type(ask, node), node.arguments)
        case nodes.ElementAccess():
            kind = ask.type_of(node.target)
            if isinstance(kind, Type) and kind.kind in ("array", "pointer"):
                return Call(None, kind.arguments[0], node.arguments, [INT] * len(node.arguments))
            return calls.indexing(ask, kind, node.arguments, isinstance(node.target, nodes.Base))
        case nodes.MemberInitializer():
            return calls.indexing(ask, filled_type(ask, ask.parent(node)), node.arguments)
        case nodes.ConstructorInitializer() if owner := ask.context.owner:
            called = owner.type if node.keyword == "this" else base_of(ask, owner.type)
            return calls.construction(ask, called, node.arguments)
    return Undecided(ask.unbound(node))


def _compound(ask: Questions, node: nodes.Assignment) -> Resolution:
    """C# 14 lets a type have an instance operator such as `+=`."""
    kind = ask.type_of(node.target)
    if isinstance(kind, Type) and kind != DYNAMIC and ask.program.version >= 14:
        own = calls.on_value(ask, node.target, f"operator {node.operator}", by_value(node.value))
        if candidates_of(own):
            return own
    return operators.operation(ask, node.operator[:-1], (node.target, node.value))


def created_type(ask: Questions, node: nodes.ObjectCreation) -> MaybeType:
    kind = ask.resolve(node.type) if node.type else ask.target_of(node)
    return ask.unbound(node) if kind is None else stripped(kind)


def filled_type(ask: Questions, node: nodes.Syntax | None) -> MaybeType:
    """The type of what an initialiser or a collection expression fills."""
    assert isinstance(node, nodes.Expression)
    parent = ask.parent(node) if isinstance(node, nodes.Initializer) else None
    if isinstance(parent, nodes.ObjectCreation):
        return created_type(ask, parent)
    if isinstance(parent, nodes.ArrayCreation | nodes.With):
        return ask.type_of(parent)
    if isinstance(parent, nodes.Initializer):
        return filled_type(ask, parent)
    kind = ask.target_of(node)
    return ask.unbound(node) if kind is None else stripped(kind)


def addition(ask: Questions, collection: MaybeType, values: Sequence[nodes.Expression]) -> Resolution:
    """The `Add` that an element of a collection initialiser calls."""
    arguments = by_value(*values)
    return calls.unless_dynamic(
        ask, arguments, calls.on_value(ask, placeholder(collection), "Add", arguments)
    )


def added(ask: Questions, element: nodes.Expression) -> Resolution:
    """What puts an element into a collection. An array, a span and what a builder makes need no `Add`."""
    holder = ask.parent(element)
    kind = filled_type(ask, holder)
    if isinstance(kind, Type):
        is_built = isinstance(holder, nodes.Collection) and (kind.kind == "interface" or has_builder(kind))
        if is_built or kind.kind in ("array", "pointer") or kind.key in (SPAN, READ_ONLY_SPAN):
            return Call(None, VOID)
    return addition(ask, kind, element.elements if isinstance(element, nodes.Initializer) else [element])
