"""The static type of an expression, or `UNKNOWN`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from daverify.csharp.names.members import supertypes
from daverify.csharp.names.types import (
    BOOL,
    CHAR,
    DEFAULT,
    DYNAMIC,
    INT,
    KEYWORDS,
    NULL,
    OBJECT,
    STRING,
    UNKNOWN,
    Type,
)
from daverify.csharp.semantics.arithmetic import COMPARISONS, SHIFTS, promoted
from daverify.csharp.semantics.conversions import converts, operators
from daverify.csharp.semantics.meanings import Local, Missing, Value
from daverify.csharp.semantics.overloads import (
    agreed,
    best,
    call_candidates,
    extension_candidates,
    extension_property,
    operator_candidates,
)
from daverify.csharp.semantics.values import Constant, literal, representation
from daverify.csharp.syntax import nodes

if TYPE_CHECKING:
    from daverify.csharp.semantics.binder import Binder

_SEQUENCES = ("System.Collections.Generic.IEnumerable`1", "System.Collections.Generic.IAsyncEnumerable`1")
_AWAITABLES = ("Task", "ValueTask", "ConfiguredTaskAwaitable", "ConfiguredValueTaskAwaitable")
_SPANS = ("System.Span`1", "System.ReadOnlySpan`1")


def infer(binder: "Binder", node: nodes.Expression) -> Type:
    match node:
        case nodes.Name() | nodes.MemberAccess():
            return _named(binder, node)
        case nodes.Invocation():
            return _invocation(binder, node)
        case nodes.Literal():
            value = STRING if node.kind == "string" else literal(node)
            return value.type if isinstance(value, Constant) else value or UNKNOWN
        case nodes.Binary():
            return _binary(binder, node)
        case nodes.Cast() | nodes.As() | nodes.TypeOperator(keyword="default"):
            return binder.context.resolve(node.type)
        case nodes.ObjectCreation() | nodes.Intrinsic():
            return binder.context.resolve(node.type) if node.type else UNKNOWN
        case nodes.Is():
            return BOOL
        case nodes.Parenthesized():
            return binder.type_of(node.inner)
        case nodes.Unary():
            return _unary(binder, node)
        case nodes.Postfix() | nodes.Checked() | nodes.Ref() | nodes.With():
            return binder.type_of(node.operand)
        case nodes.Assignment():
            is_discard = isinstance(node.target, nodes.Name) and node.target.name == "_"
            kind = binder.type_of(node.value if is_discard else node.target)
            return _coalesced(binder, kind, node.value) if node.operator == "??=" else kind
        case nodes.ElementAccess():
            return _element(binder, node)
        case nodes.Conditional():
            return _common(binder, (node.when_true, node.when_false))
        case nodes.SwitchExpression():
            return _common(binder, [arm.value for arm in node.arms])
    return _rarer(binder, node)


def _rarer(binder: "Binder", node: nodes.Expression) -> Type:
    owner = binder.context.owner
    match node:
        case nodes.This() if owner:
            return owner.type
        case nodes.Base() if owner:
            return next((base for base in owner.bases() if base.kind != "interface"), OBJECT)
        case nodes.InterpolatedString():
            return STRING
        case nodes.ConditionalAccess():
            binder.enter_access(node)
            result = binder.type_of(node.access)
            return Type("nullable", "", (result,)) if result.is_missing else result.lifted
        case nodes.Receiver() if node in binder.receivers:
            return binder.type_of(binder.receivers[node]).stripped
        case nodes.Tuple():
            return _composite(binder, "tuple", [(each.name, each.value) for each in node.elements])
        case nodes.AnonymousObject():
            named = [
                (each.name, each.value) if isinstance(each, nodes.MemberInitializer) else (None, each)
                for each in node.members
            ]
            return _composite(binder, "anonymous", named)
        case nodes.Await():
            return _awaited(binder, binder.type_of(node.operand))
        case nodes.ArrayCreation(stack=False):
            if node.type:
                return binder.context.resolve(node.type)
            return Type(
                "array", "1", (_common(binder, node.initializer.elements if node.initializer else ()),)
            )
        case nodes.ArrayCreation(type=nodes.ArrayType() as array):
            return binder.context.program.system_type("Span", (binder.context.resolve(array.element),))
        case nodes.TypeOperator():
            return INT if node.keyword == "sizeof" else _system_type(binder, "Type")
        case nodes.Range():
            return _system_type(binder, "Range")
        case nodes.DeclarationExpression() if not binder.is_var(node.type):
            return binder.context.resolve(node.type)
    return UNKNOWN


def _system_type(binder: "Binder", name: str) -> Type:
    return binder.context.program.system_type(name)


def _composite(binder: "Binder", kind: str, parts: Sequence[tuple[str | None, nodes.Expression]]) -> Type:
    """A part without a name of its own takes that of its value."""
    labels = tuple(name or getattr(value, "name", None) for name, value in parts)
    return Type(kind, "", tuple(binder.type_of(value) for _, value in parts), None, labels)


def _named(binder: "Binder", node: nodes.Name | nodes.MemberAccess) -> Type:
    meaning = binder.meaning(node)
    if isinstance(meaning, Local) or (isinstance(meaning, Value) and meaning.type != UNKNOWN):
        return meaning.type
    if isinstance(meaning, Value | Missing) and isinstance(node, nodes.MemberAccess):
        return extension_property(binder, node)
    return meaning[0].type if isinstance(meaning, list) and meaning[0].member.kind != "method" else UNKNOWN


def member_type(binder: "Binder", kind: Type, name: str) -> Type:
    """The type of a field, a property or a tuple's element."""
    if kind.kind in ("tuple", "anonymous"):
        return kind.element(name) or UNKNOWN
    found = binder.members(kind, name)
    return found[0].type if found and found[0].member.kind != "method" else UNKNOWN


def is_dynamic_call(binder: "Binder", node: nodes.Invocation | nodes.ElementAccess) -> bool:
    target = node.target
    if isinstance(target, nodes.Name) and (local := binder.local(target)) and local.function:
        return False
    return any(binder.type_of(part) == DYNAMIC for part in (target, *[each.value for each in node.arguments]))


def _invocation(binder: "Binder", node: nodes.Invocation) -> Type:
    if binder.is_nameof(node):
        return STRING
    if is_dynamic_call(binder, node):
        return DYNAMIC
    candidates = call_candidates(binder, node)
    if not candidates and isinstance(node.target, nodes.MemberAccess):
        return agreed([found.type for found in binder.members(OBJECT, node.target.name)])
    return agreed([candidate.result for candidate in candidates])


def _element(binder: "Binder", node: nodes.ElementAccess) -> Type:
    target = binder.type_of(node.target)
    if node.arguments and binder.type_of(node.arguments[0].value) == _system_type(binder, "Range"):
        return target if target.kind == "array" or target == STRING or _is_span(target) else UNKNOWN
    if target.kind in ("array", "pointer"):
        return target.arguments[0]
    if is_dynamic_call(binder, node):
        return DYNAMIC
    return agreed([each.result for each in best(binder, binder.members(target, "this"), node.arguments)])


def _is_span(kind: Type) -> bool:
    return bool(kind.definition and kind.definition.key in _SPANS)


def indexed_type(binder: "Binder", kind: Type) -> Type:
    """The type of the elements that a list pattern sees."""
    if kind.kind == "array":
        return kind.arguments[0]
    return agreed([found.type for found in binder.members(kind, "this")])


def iterated_type(binder: "Binder", kind: Type) -> Type:
    """The type of the elements that `foreach` sees."""
    if kind.kind == "array" or _is_span(kind):
        return kind.arguments[0]
    if kind in (STRING, DYNAMIC):
        return CHAR if kind == STRING else DYNAMIC
    for found in binder.members(kind, "GetEnumerator")[:1]:
        if (current := member_type(binder, found.type, "Current")) != UNKNOWN:
            return current
    for ancestor in supertypes(binder.context.program, kind):
        if ancestor.definition and ancestor.definition.key in _SEQUENCES:
            return ancestor.arguments[0]
    return UNKNOWN


def deconstructed_types(binder: "Binder", kind: Type, count: int) -> Sequence[Type]:
    if kind.kind == "tuple" and len(kind.arguments) == count:
        return kind.arguments
    if kind in (OBJECT, DYNAMIC):
        return [OBJECT] * count
    for found in binder.members(kind, "Deconstruct"):
        if len(found.member.parameters) == count:
            return [parameter.type.substitute(found.bindings) for parameter in found.member.parameters]
    output = nodes.DeclarationExpression(0, 0, nodes.NamedType(0, 0, "var"), nodes.Identifier(0, 0, "_"))
    outputs = [nodes.Argument(0, 0, None, "out", output)] * count
    candidates = extension_candidates(binder, binder.placeholder(kind), "Deconstruct", outputs)
    return [agreed([each.targets[index] for each in candidates]) for index in range(count)]


def _awaited(binder: "Binder", kind: Type) -> Type:
    if kind == DYNAMIC:
        return DYNAMIC
    if kind.name in _AWAITABLES and len(kind.arguments) == 1:
        return kind.arguments[0]
    awaiters = binder.members(kind, "GetAwaiter")
    return agreed(
        [result.type for awaiter in awaiters for result in binder.members(awaiter.type, "GetResult")]
    )


def _constant_value(binder: "Binder", node: nodes.Expression) -> object:
    folded = binder.constant(node)
    return folded.value if isinstance(folded, Constant) else None


def _common(binder: "Binder", arms: Sequence[nodes.Expression]) -> Type:
    """The type of one of the arms that all the others convert to."""
    typed = [(binder.type_of(arm), arm) for arm in arms if not isinstance(arm, nodes.ThrowExpression)]
    kinds = [kind for kind in dict.fromkeys(kind for kind, _ in typed) if kind not in (NULL, DEFAULT)]
    if DYNAMIC in kinds:
        return DYNAMIC
    program = binder.context.program
    for by_value in (False, True):
        for candidate in kinds:
            if all(
                converts(program, kind, candidate, _constant_value(binder, arm) if by_value else None)
                for kind, arm in typed
            ):
                return candidate
    return UNKNOWN


def _user_defined(binder: "Binder", symbol: str, operands: Sequence[nodes.Expression]) -> Type | None:
    if candidates := operator_candidates(binder, symbol, operands):
        return agreed([candidate.result for candidate in candidates])
    kinds = [binder.type_of(operand) for operand in operands]
    if not any(kind.kind in ("nullable", "null") for kind in kinds):
        return None
    lifted = [
        each for kind in kinds for each in operators(binder.context.program, kind, f"operator {symbol}")
    ]
    if not lifted:
        return None
    return BOOL if symbol in COMPARISONS else agreed([found.type for found in lifted]).lifted


def _unary(binder: "Binder", node: nodes.Unary) -> Type:
    operand = binder.type_of(node.operand)
    match node.operator:
        case "&":
            return Type("pointer", "", (operand,))
        case "*":
            return operand.arguments[0] if operand.kind == "pointer" else UNKNOWN
        case "^":
            return _system_type(binder, "Index")
        case "++" | "--":
            return operand
    if result := _user_defined(binder, node.operator, [node.operand]):
        return result
    if operand == DYNAMIC or operand.stripped.kind == "enum":
        return operand
    if node.operator == "!":
        return operand if operand.stripped == BOOL else BOOL
    if isinstance(folded := binder.constant(node), Constant):
        return folded.type
    kind = promoted((representation(operand.stripped), None)) or UNKNOWN
    if node.operator == "-" and kind.name == "uint":
        kind = KEYWORDS["long"]
    return kind.lifted if operand.kind == "nullable" else kind


def _coalesced(binder: "Binder", left: Type, right: nodes.Expression) -> Type:
    if isinstance(right, nodes.ThrowExpression):
        return left.stripped
    kind, program = binder.type_of(right), binder.context.program
    if DYNAMIC in (left, kind):
        return DYNAMIC
    if left.stripped.is_missing:
        return kind if kind.kind == "primitive" or kind == STRING else UNKNOWN
    if kind.is_missing:
        return left if left.is_reference else UNKNOWN
    value = _constant_value(binder, right)
    return next((each for each in (left.stripped, left) if converts(program, kind, each, value)), kind)


def _binary(binder: "Binder", node: nodes.Binary) -> Type:
    symbol = node.operator
    left = binder.type_of(node.left)
    if symbol == "??":
        return _coalesced(binder, left, node.right)
    right = binder.type_of(node.right)
    if DYNAMIC in (left, right):
        return DYNAMIC
    is_logical = symbol in ("&&", "||")
    if result := _user_defined(binder, symbol[0] if is_logical else symbol, (node.left, node.right)):
        return result
    if is_logical or symbol in COMPARISONS:
        return BOOL
    if symbol == "+" and STRING in (left, right):
        return STRING
    result = _predefined(binder, node, left.stripped, right.stripped)
    return result.lifted if "nullable" in (left.kind, right.kind) else result


def _predefined(binder: "Binder", node: nodes.Binary, left: Type, right: Type) -> Type:
    if left.kind == "enum" and node.operator == "-" and left == right:
        return KEYWORDS[representation(left)]
    for side in (left, right):
        if side.kind in ("enum", "delegate") or left == right == BOOL:
            return side
    if left.kind == "pointer":
        return KEYWORDS["long"] if right.kind == "pointer" else left
    operands = [(representation(left), _constant_value(binder, node.left))]
    if node.operator not in SHIFTS:
        operands.append((representation(right), _constant_value(binder, node.right)))
    return promoted(*operands) or UNKNOWN
