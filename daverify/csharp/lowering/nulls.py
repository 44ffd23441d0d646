"""`?.`, `??`, `==` and `!=`, by the C# 10 proposal "Improved Definite Assignment Analysis".

A conditional access is lowered to a condition that is true if the whole chain ran and false if it stopped
at a null. The operators around it pass that on wherever their own result shows that the chain ran.
"""

from daverify.core import tree
from daverify.csharp.lowering import caveats
from daverify.csharp.lowering.assignments import null_test
from daverify.csharp.lowering.body import (
    OUTCOMES,
    VALUES,
    Body,
    bare,
    is_split,
    operation,
    present,
    sequence,
    unsplit,
)
from daverify.csharp.lowering.conditions import constant_input, logical, truth
from daverify.csharp.lowering.expressions import strict_operator
from daverify.csharp.names.types import DEFAULT, DYNAMIC, OBJECT, STRING, Type
from daverify.csharp.semantics.conversions import converts, operand_type, operators
from daverify.csharp.semantics.overloads import operator_candidates
from daverify.csharp.semantics.values import Constant
from daverify.csharp.syntax import nodes


def as_access(body: Body, node: nodes.Expression) -> nodes.ConditionalAccess | None:
    """The conditional access that `node` is, perhaps under one cast that turns null into null."""
    node = bare(node)
    if type(node) is nodes.ConditionalAccess:
        return node
    if type(node) is not nodes.Cast or not isinstance(inner := bare(node.operand), nodes.ConditionalAccess):
        return None
    source, target = body.binder.type_of(inner), body.binder.type_of(node)
    conversions = [
        found
        for kind in (source, target)
        for name in ("implicit operator", "explicit operator")
        for found in operators(body.program, kind, name)
        if found.type.stripped == target.stripped
    ]
    return inner if all(operand_type(found).is_never_null for found in conversions) else None


def chain_ran(body: Body, node: nodes.ConditionalAccess) -> tree.Node | None:
    body.binder.enter_access(node)
    target = _not_null(body, node.target)
    if isinstance(node.access, nodes.ConditionalAccess):
        rest = chain_ran(body, node.access)
    else:
        rest = unsplit(node.access, body.value(node.access))
    if receiver := constant_input(body, node.target, matters=rest is not None):
        if receiver.value is not None:
            return rest
        target = body.constant(node.target, False)
    if rest is None:
        return target
    if not is_split(rest):
        rest = tree.Then(rest.start, rest.end, rest, tree.Constant(node.start, node.end, True))
    return tree.And(node.start, node.end, _as_test(node.target, target), rest)


def _not_null(body: Body, node: nodes.Expression) -> tree.Node | None:
    access = as_access(body, node)
    return chain_ran(body, access) if access else unsplit(node, body.value(node))


def _as_test(at: nodes.Syntax, lowered: tree.Node | None) -> tree.Node:
    return lowered if lowered and is_split(lowered) else null_test(at, lowered)


@VALUES.rule(nodes.ConditionalAccess)
def _conditional_access(body: Body, node: nodes.ConditionalAccess) -> tree.Node | None:
    return chain_ran(body, node)


@OUTCOMES.rule(nodes.Binary)
def _binary(body: Body, node: nodes.Binary) -> tree.Node | None:
    match node.operator:
        case "&&" | "||":
            return logical(body, node)
        case "??":
            return _coalescing(body, node)
        case "==" | "!=" if not body.paper:
            return _equality(body, node)
    return unsplit(node, strict_operator(body, node))


def _coalescing(body: Body, node: nodes.Binary) -> tree.Node | None:
    """Standard 9.4.4.29."""
    left, right = _not_null(body, node.left), body.outcome(node.right)
    if folded := constant_input(body, node.left, matters=right is not None):
        if folded.value is None:
            return right
        left = body.constant(node.left, True)
    if right is None or (type(right) is tree.Constant and not is_split(left)):
        return unsplit(node, left)
    return tree.Conditional(node.start, node.end, _as_test(node.left, left), operation(node), right)


def negated_if(at: nodes.Syntax, negate: bool, node: tree.Node) -> tree.Node:
    return tree.Not(at.start, at.end, node) if negate else node


def _equality(body: Body, node: nodes.Binary) -> tree.Node | None:
    is_equals = node.operator == "=="
    mark = len(body.effects)
    if access := as_access(body, node.left):
        return _access_on_the_left(body, node, chain_ran(body, access), mark)
    left = body.outcome(node.left)
    if access := as_access(body, node.right):
        mark = len(body.effects)
        ran = chain_ran(body, access)
        is_null = _nullness(body, node.left, node.right, mark) if ran else None
        if ran is None or is_null is None:
            return unsplit(node, sequence(node, (left, ran)))
        result = negated_if(node, is_null == is_equals, ran)
        return tree.Then(node.start, node.end, left, result) if left else result
    if left and is_split(left) and (value := _compared_truth(body, node.right)) is not None:
        if _compares_plainly(body, node, node.left):
            return negated_if(node, value != is_equals, left)
    elif (value := _compared_truth(body, node.left)) is not None:
        right = body.outcome(node.right)
        if right and is_split(right) and _compares_plainly(body, node, node.right):
            return negated_if(node, value != is_equals, right)
        return unsplit(node, right)
    return unsplit(node, sequence(node, (left, body.value(node.right))))


def _compared_truth(body: Body, node: nodes.Expression) -> bool | None:
    return False if type(node) is nodes.Literal and node.kind == "default" else truth(body, node)


def _compares_plainly(body: Body, node: nodes.Binary, tested: nodes.Expression) -> bool:
    """Does the constant that `tested` is compared with stay a `bool`?"""
    return body.binder.type_of(tested).kind != "nullable" and not _is_user_defined(
        body, node.left, node.right
    )


def _is_user_defined(body: Body, *operands: nodes.Expression) -> bool:
    """A lifted operator does not count: it is not asked about a null."""
    kinds = [body.binder.type_of(operand) for operand in operands]
    is_record = any(k.kind == "class" and k.definition and "record" in k.definition.modifiers for k in kinds)
    return (is_record and OBJECT not in kinds) or bool(operator_candidates(body.binder, "==", operands))


def _access_on_the_left(body: Body, node: nodes.Binary, ran: tree.Node | None, mark: int) -> tree.Node | None:
    middle = len(body.effects)
    declared = len(body.variables)
    right = body.value(node.right)
    is_null = _nullness(body, node.right, node.left, mark) if ran and middle > mark else None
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


def _nullness(body: Body, other: nodes.Expression, access: nodes.Expression, mark: int) -> bool | None:
    """Is what an access is compared with surely null (True) or surely not (False)?

    None if neither, or if the operator is user-defined, since that can call a null equal to anything.
    """
    if len(body.effects) == mark:
        return None
    binder = body.binder
    kind, other_kind = binder.type_of(access), binder.type_of(other)
    if _is_user_defined(body, access, other):
        return None
    if isinstance(bare(access), nodes.Cast):
        as_object = kind.kind in ("class", "interface", "array") and kind not in (OBJECT, STRING)
        if as_object or converts(body.program, other_kind, kind) is False:
            return None  # A second conversion hides the access.
    if kind.stripped.is_missing:
        body.caveats.assume(caveats.PREDEFINED_EQUALITY, body.quote(access))
    folded = binder.constant(other)
    if isinstance(folded, Constant) and folded.value is None:
        return True if folded.type != DEFAULT or kind.is_reference else None
    if kind.is_reference and kind != DYNAMIC and not (kind == STRING and folded):
        return None
    if folded and (isinstance(folded, Constant) or folded.certain):
        is_zero_as_enum = kind.stripped.kind == "enum" and other_kind.kind == "primitive"
        return None if is_zero_as_enum and kind.kind == "nullable" else False
    if kind.is_never_null and other_kind.kind != "nullable":
        return None  # Roslyn knows a value to be there only by its conversion to a nullable type.
    return _value_nullness(body, bare(other), other_kind, mark)


def _value_nullness(body: Body, other: nodes.Expression, kind: Type, mark: int) -> bool | None:
    if kind.kind == "nullable" and isinstance(other, nodes.Cast):
        kind = body.binder.type_of(other.operand)
    if kind.is_missing:
        named = f"the type `{kind.name}`" if kind.name else f"the type of {body.quote(other)}"
        body.caveats.doubt(f"{named} is not given: it decides what `?.` assigns", body.affected_since(mark))
    return False if kind.is_never_null and kind.kind != "tuple" else None
