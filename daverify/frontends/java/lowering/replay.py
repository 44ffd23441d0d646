"""What one part of an object's construction does to the blank final fields, as a copy for another part.

The instance initialisers run between a constructor's prologue and the rest of it. Each of the two is a method
that reports its own errors. So a copy has no reads, no locals and no lambdas, and its stores are always
allowed. The fields have the same bits in both methods.
"""

from collections.abc import Sequence

from daverify.ir import tree
from daverify.ir.tree import Node


def matters(code: Node, fields: int) -> bool:
    """It can also assign variables vacuously, by never ending, which takes a constant condition."""
    return any(
        type(node) is tree.Constant or (type(node) is tree.Assign and node.targets & fields)
        for node in tree.walk(code)
    )


def replay(code: Sequence[Node], fields: int) -> list[Node]:
    return [_copy(each, fields) for each in code]


def any_of(alternatives: Sequence[Node], start: int, end: int) -> Node:
    """Runs one of them. The choice is halved, so that many do not nest deeply."""
    if len(alternatives) == 1:
        return alternatives[0]
    half = len(alternatives) // 2
    one, other = any_of(alternatives[:half], start, end), any_of(alternatives[half:], start, end)
    return tree.If(
        start, end, tree.Operation(alternatives[0].start, alternatives[0].end, asks="runs"), one, other
    )


def _copy(node: Node, fields: int) -> Node:
    start, end = node.start, node.end
    if isinstance(node, tree.Declare):
        return tree.Declare(start, end, 0, renews=True)
    if isinstance(node, tree.Read | tree.Closure):
        return tree.Operation(start, end)
    if isinstance(node, tree.Assign):
        operands = [_copy(node.value, fields)] if node.value else []
        if node.targets & fields:
            operands += [
                tree.Declare(start, end, node.targets, renews=True),
                tree.Assign(start, end, node.targets, node.name),
            ]
        return tree.Operation(start, end, operands)
    return tree.rebuilt(node, lambda child: _copy(child, fields))
