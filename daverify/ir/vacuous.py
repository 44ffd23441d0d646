"""Questions about a method's vacuous stores: those to a final that is already definitely assigned."""

from collections.abc import Collection, Iterable

from daverify.ir.tree import Assign, Loop, Node, TryCatch, TryFinally, walk


def targets_of(stores: Iterable[Assign]) -> int:
    targets = 0
    for store in stores:
        targets |= store.targets
    return targets


def sampled_ends(routine: Node, vacuous: Collection[Assign]) -> set[Node]:
    """The `try` blocks and whole `try` statements.

    A handler sees a vacuous store only if it lasts to the start or the end of one of these.
    """
    attempts = [node for node in walk(routine) if isinstance(node, TryCatch | TryFinally)] if vacuous else []
    halves = {node.body for node in attempts if isinstance(node.body, TryCatch)}
    return {*attempts, *[node.body for node in attempts]} - halves


def only_vacuously_stored(loop: Loop, vacuous: Collection[Assign]) -> int:
    """What a `while` or `for` stores, if at all, only vacuously and only after its test."""
    if not vacuous or loop.each or not loop.test_first:
        return 0
    stores = [node for node in walk(loop) if isinstance(node, Assign)]
    lasting = [store for store in stores if store not in vacuous]
    lasting += [node for node in walk(loop.test) if isinstance(node, Assign)]
    return targets_of(stores) & ~targets_of(lasting)
