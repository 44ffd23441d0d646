"""The base of every language's syntax tree."""

from collections.abc import Iterator

from daverify.core.tree import record


@record
class Syntax:
    """`start` and `end` are offsets into the source text."""

    start: int
    end: int


def children(node: Syntax) -> Iterator[Syntax]:
    """The nodes directly below `node`, in the order of its fields."""
    for field in node.__match_args__[2:]:
        value = getattr(node, field)
        if isinstance(value, Syntax):
            yield value
        elif isinstance(value, list | tuple):
            yield from (item for item in value if isinstance(item, Syntax))


def walk(root: Syntax) -> Iterator[Syntax]:
    """`root` and every node below it, parents first."""
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending += reversed(list(children(node)))
