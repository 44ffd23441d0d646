"""Drops the labels and jumps of a flat tree that make no difference, so that a certificate is short."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from daverify.ir import tree
from daverify.ir.tree import Label, Node

_MOST_ROUNDS = 20


def tidied(block: tree.Block) -> tree.Block:
    nodes, before = block.statements, None
    for _ in range(_MOST_ROUNDS):
        jumps = list(_jumps(nodes))
        if (len(jumps), len(nodes)) == before:
            break
        before, nodes = (len(jumps), len(nodes)), _once(nodes, set(jumps))
    return tree.Block(block.start, block.end, nodes)


def _jumps(nodes: Iterable[Node]) -> Iterator[Label]:
    for node in nodes:
        if type(node) is tree.Goto:
            yield node.label
        elif type(node) is tree.If and type(node.then) is tree.Goto:
            yield node.then.label
        elif not isinstance(node, tree.Labelled | tree.Read | tree.Assign | tree.Call | tree.Throw):
            yield from _jumps(tree.children(node))


def _once(nodes: Sequence[Node], used: Collection[Label]) -> list[Node]:
    live: list[Node] = []
    for node in nodes:
        if isinstance(node, tree.Labelled):
            live += [node] * (node.label in used)
        elif not (live and isinstance(live[-1], tree.Goto | tree.Throw)):
            live += _inside(node, used)
    kept: list[Node] = []
    # The labels that control comes to next in any case.
    ahead: set[Label] = set()
    for node in reversed(live):
        jump = node.then if isinstance(node, tree.If) and node.otherwise is None else node
        if isinstance(node, tree.Labelled):
            ahead.add(node.label)
        elif isinstance(jump, tree.Goto) and jump.label in ahead:
            continue
        else:
            ahead = set()
            if isinstance(jump, tree.Goto) and kept and isinstance(kept[-1], tree.Throw):
                node = jump  # A run that throws instead reads nothing here, and a handler sees any state.
        kept.append(node)
    return kept[::-1]


def _inside(node: Node, used: Collection[Label]) -> list[Node]:
    if not isinstance(node, tree.TryCatch | tree.TryFinally):
        return [node]

    def tidy(part: Node) -> Node:
        if isinstance(part, tree.Block):
            return tree.Block(part.start, part.end, _once(part.statements, used))
        return tree.rebuilt(part, tidy)

    attempt = tree.rebuilt(node, tidy)
    is_idle = all(
        isinstance(each, tree.Block | tree.Catch | tree.TryCatch | tree.TryFinally)
        for each in tree.walk(attempt)
    )
    return [] if is_idle else [attempt]
