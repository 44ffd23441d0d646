"""What the instance initialisers do to the blank final fields, for the start of a constructor.

The initialisers are a method of their own, which reports their errors. So the copy has no reads, no locals
and no lambdas. Its stores are always allowed, except to a field that the constructor assigns before
`super(...)`.
"""

from collections.abc import Sequence
from typing import Any

from daverify.core import tree
from daverify.core.tree import Node


def replay(initialisers: Sequence[Node], fields: int, early: int) -> list[Node]:
    """`fields` must have the same bits in the initialisers and in the constructor."""
    return [_copy(each, fields, early) for each in initialisers if fields and _matters(each, fields)]


def _matters(initialiser: Node, fields: int) -> bool:
    """It can also assign the fields vacuously, by never ending, which takes a constant condition."""
    return any(
        isinstance(node, tree.Constant) or (isinstance(node, tree.Assign) and node.targets & fields)
        for node in tree.walk(initialiser)
    )


def _copy(node: Node, fields: int, early: int) -> Node:
    start, end = node.start, node.end
    if isinstance(node, tree.Declare):
        return tree.Declare(start, end, 0, renews=True)
    if isinstance(node, tree.Read | tree.Closure):
        return tree.Operation(start, end)
    if isinstance(node, tree.Assign):
        operands = [_copy(node.value, fields, early)] if node.value else []
        if node.targets & fields:
            operands += [
                tree.Declare(start, end, node.targets & ~early, renews=True),
                tree.Assign(start, end, node.targets, node.name),
            ]
        return tree.Operation(start, end, operands)
    return type(node)(*[_copy_part(getattr(node, name), fields, early) for name in node.__match_args__])


def _copy_part(part: object, fields: int, early: int) -> Any:
    if isinstance(part, list | tuple):
        return [_copy(each, fields, early) for each in part]
    return _copy(part, fields, early) if isinstance(part, Node) else part
