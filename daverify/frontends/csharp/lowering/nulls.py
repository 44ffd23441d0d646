"""`?.`, `??`, `==` and `!=`, by the C# 10 proposal "Improved Definite Assignment Analysis".

A conditional access is lowered to a condition that is true if the whole chain ran and false if it stopped
at a null. The operators around it pass that on wherever their own result shows that the chain ran.
"""

from daverify.frontends.csharp.lowering import caveats
from daverify.frontends.csharp.lowering.assignments import null_test
from daverify.frontends.csharp.lowering.body import (
    OUTCOMES,
    VALUES,
    Body,
    is_split,
    operation,
    present,
    sequence,
    syntax,
    unsplit,
)
from daverify.frontends.csharp.lowering.conditions import constant_input, is_boolean, truth
from daverify.frontends.csharp.lowering.expressions import strict_operator
from daverify.frontends.csharp.names.answers import YES
from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.names.symbols import MaybeType, Type
from daverify.frontends.csharp.names.types import BOOL, DYNAMIC, NULL, same, stripped
from daverify.frontends.csharp.semantics.arguments import convert
from daverify.frontends.csharp.semantics.conversions import (
    IDENTITY,
    NULLABLE,
    Converted,
    cast,
    implicit,
    operand_type,
)
from daverify.frontends.csharp.semantics.folding import constant_as
from daverify.frontends.csharp.semantics.questions import Call
from daverify.frontends.csharp.semantics.values import Constant, Opaque
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.doubt import Doubt


def as_access(value: op.Operation) -> op.ConditionalAccess | None:
    """The conditional access that `value` is, perhaps under one cast."""
    value = op.bare(value)
    inner = op.bare(value.operand) if type(value) is op.Cast and not value.is_tentative else value
    return inner if type(inner) is op.ConditionalAccess else None


def not_null(body: Body, value: op.Operation) -> tree.Node | None:
    """The value, as a condition that is true where a conditional access in it ran to its end."""
    access, node = as_access(value), syntax(value)
    if access is None:
        return unsplit(node, body.value(value))
    mark = len(body.effects)
    ran = body.value(access)
    if access is op.bare(value) or len(body.effects) == mark:
        return ran
    source, target = body.ask.type_of(syntax(access)), body.ask.type_of(node)
    return (
        ran
        if _keeps_null(body, node, cast(body.program, source, target), source, target)
        else unsplit(node, ran)
    )


def _keeps_null(
    body: Body, at: nodes.Syntax, conversion: Converted, source: MaybeType, target: MaybeType
) -> bool:
    """Is it one conversion, and one that can give a value only if it is given one?"""
    if isinstance(conversion, Doubt):
        return body.caveats.assume(caveats.PREDEFINED_CONVERSION, body.quote(at), conversion)
    if conversion is None or conversion.operator is None:
        return True
    taken = operand_type(conversion.operator)
    is_alone = same(conversion.takes, source) is YES and same(conversion.gives, target) is YES
    return is_alone and isinstance(taken, Type) and taken.is_never_null


@VALUES.rule(op.ConditionalAccess)
def _chain_ran(body: Body, chain: op.ConditionalAccess, node: nodes.ConditionalAccess) -> tree.Node | None:
    target, rest = not_null(body, chain.target), body.value(chain.access)
    if not isinstance(chain.access, op.ConditionalAccess):
        rest = unsplit(node.access, rest)
    if receiver := constant_input(body, node.target, matters=rest is not None):
        if receiver.value is not None:
            return rest
        target = body.constant(node.target, False)
    if rest is None:
        return target
    if not is_split(rest):
        rest = tree.Then(rest.start, rest.end, rest, tree.Constant(node.start, node.end, True))
    return tree.And(node.start, node.end, _as_test(node.target, target), rest)


def _as_test(at: op.Span, lowered: tree.Node | None) -> tree.Node:
    return lowered if lowered and is_split(lowered) else null_test(at, lowered)


@VALUES.rule(op.Coalesce)
@OUTCOMES.rule(op.Coalesce)
def _coalescing(body: Body, choice: op.Coalesce, node: nodes.Binary) -> tree.Node | None:
    """Standard 9.4.4.29."""
    left, right = not_null(body, choice.left), body.outcome(choice.right)
    if folded := constant_input(body, node.left, matters=right is not None):
        if folded.value is None:
            return right
        left = body.constant(node.left, True)
    if right is None or (type(right) is tree.Constant and not is_split(left)):
        return unsplit(node, left)
    return tree.Conditional(node.start, node.end, _as_test(node.left, left), operation(node), right)


def negated_if(at: op.Span, negate: bool, node: tree.Node) -> tree.Node:
    return tree.Not(at.start, at.end, node) if negate else node


@OUTCOMES.rule(op.Binary)
def _equality(body: Body, binary: op.Binary, node: nodes.Binary) -> tree.Node | None:
    if body.paper or binary.operator not in ("==", "!="):
        return unsplit(node, strict_operator(body, binary))
    first, second, is_equals = binary.left.operand, binary.right.operand, binary.operator == "=="
    mark = len(body.effects)
    if as_access(first):
        return _access_on_the_left(body, node, not_null(body, first), second, mark)
    if not as_access(second) and (_is_no_bool(node.left) or _is_no_bool(node.right)):
        return unsplit(node, sequence(node, (body.value(first), body.value(second))))
    left = body.outcome(first)
    middle = len(body.effects)
    if as_access(second):
        ran = not_null(body, second)
        is_null = _nullness(body, node, 1, middle) if is_split(ran) and len(body.effects) > middle else None
        if ran is None or is_null is None:
            return unsplit(node, sequence(node, (left, ran)))
        result = negated_if(node, is_null == is_equals, ran)
        return tree.Then(node.start, node.end, left, result) if left else result
    if left and is_split(left) and middle > mark and (value := _compared_truth(body, node, 1)) is not None:
        return negated_if(node, value != is_equals, left)
    right = body.outcome(second)
    value = _compared_truth(body, node, 0) if is_split(right) and len(body.effects) > middle else None
    if right and value is not None:
        return negated_if(node, value != is_equals, right)
    return unsplit(node, sequence(node, (unsplit(node.left, left), unsplit(node.right, right))))


def _is_no_bool(node: nodes.Expression) -> bool:
    return type(node) is nodes.Literal and node.kind not in ("true", "false", "default")


def _compared_truth(body: Body, node: nodes.Binary, side: int) -> bool | None:
    """The value of that operand, if it is a constant and the operator takes it as a `bool`."""
    operand, tested = (node.left, node.right) if side == 0 else (node.right, node.left)
    is_default = type(operand) is nodes.Literal and operand.kind == "default"
    value = False if is_default else truth(body, operand)
    if value is None:
        return None
    operator = body.ask.resolution(node)
    if not isinstance(operator, Call):
        return value if is_boolean(body, tested) else None
    return (
        value
        if operator.found is None and (operator.result == DYNAMIC or operator.targets[side] == BOOL)
        else None
    )


def _access_on_the_left(
    body: Body, node: nodes.Binary, ran: tree.Node | None, other: op.Operation, mark: int
) -> tree.Node | None:
    middle = len(body.effects)
    declared = len(body.variables)
    right = body.value(other)
    is_null = _nullness(body, node, 0, mark) if is_split(ran) and middle > mark else None
    if ran is None or is_null is None:
        return unsplit(node, sequence(node, (ran, right)))
    if right:
        # The right operand runs either way. What it reads is checked on the side that has assigned less.
        stopped = tree.Then(right.start, right.end, right, tree.Constant(node.start, node.end, False))
        finished = _repeated(right) if len(body.effects) > middle or len(body.variables) > declared else None
        ran = tree.Conditional(node.start, node.end, ran, present(node, unsplit(node, finished)), stopped)
    return negated_if(node, is_null == (node.operator == "=="), ran)


def _repeated(node: tree.Node) -> tree.Node:
    """A copy that has the same variables and calls the same local functions."""
    from copy import deepcopy

    called = {id(each.label): each.label for each in tree.walk(node) if isinstance(each, tree.Call)}
    for each in tree.walk(node):
        if isinstance(each, tree.LocalFunction):
            called.pop(id(each.label), None)
    return deepcopy(node, called)


def _nullness(body: Body, node: nodes.Binary, side: int, mark: int) -> bool | None:
    """Is what the access on that side is compared with surely null (True) or surely not (False)?

    None if neither, or if the operator is user-defined, since that can call a null equal to anything. A
    lifted operator does not count as such: it is not asked about a null.
    """
    ask, operator = body.ask, body.ask.resolution(node)
    access, other = (node.left, node.right) if side == 0 else (node.right, node.left)
    if not isinstance(operator, Call):
        return _assumed_nullness(body, access, other, operator, mark)
    if operator.result == DYNAMIC and not operator.targets:
        folded = constant_input(body, other)
        return folded and folded.value is None
    source, wanted, target = ask.type_of(access), operator.targets[side], operator.targets[1 - side]
    if operator.found and not operator.is_lifted:
        return None
    if target == NULL:
        return True
    conversion = implicit(body.program, source, wanted)
    if conversion != IDENTITY and (
        isinstance(bare(access), nodes.Cast) or not _keeps_null(body, access, conversion, source, wanted)
    ):
        return None  # A second conversion hides the access.
    folded_as = constant_as(ask, other, target)
    if isinstance(folded_as, Constant):
        return folded_as.value is None
    if isinstance(folded_as, Doubt):
        body.caveats.treat_as_variable(folded_as)
    return False if _is_wrapped(body, bare(other), target) else None


def _is_wrapped(body: Body, node: nodes.Expression, target: MaybeType) -> bool:
    """Roslyn knows a value to be there only by its conversion to a nullable type."""
    conversion, source = convert(body.ask, node, target), body.ask.type_of(node)
    if conversion == IDENTITY and isinstance(node, nodes.Cast):
        source = body.ask.type_of(node.operand)
        conversion = cast(body.program, source, target)
    if conversion is None or isinstance(conversion, Doubt) or stripped(target) is target:
        return False
    source = conversion.gives if conversion.operator else source
    return (
        (conversion == NULLABLE or bool(conversion.operator))
        and isinstance(source, Type)
        and source.is_never_null
    )


def _assumed_nullness(
    body: Body, access: nodes.Expression, other: nodes.Expression, gap: Doubt, mark: int
) -> bool | None:
    kind, other_kind, folded = body.ask.type_of(access), body.ask.type_of(other), body.ask.constant(other)
    is_value = isinstance(other_kind, Type) and other_kind.is_never_null
    if isinstance(folded, Constant | Opaque) or is_value:
        is_null = isinstance(folded, Constant) and folded.value is None
        return is_null if body.caveats.assume(caveats.PREDEFINED_EQUALITY, body.quote(access), gap) else None
    if isinstance(other_kind, Doubt) and not (
        isinstance(kind, Type) and kind.is_reference and folded is None
    ):
        body.caveats.doubt(f"{other_kind.reason}: it decides what `?.` assigns", body.affected_since(mark))
    return None
