"""The base of every language's syntax tree."""

from collections.abc import Iterator

from daverify.ir.record import record


@record
class Syntax:
    """`start` and `end` are offsets into the source text."""

    start: int
    end: int


def children(node: Syntax) -> Iterator[Syntax]:
    """The nodes directly below `node`, in the order of its fields."""
    return iter(_below(node))


def walk(root: Syntax) -> Iterator[Syntax]:
    """`root` and every node below it, parents first."""
    pending = [root]
    while pending:
        node = pending.pop()
        yield node
        pending += _below(node)[::-1]


def _below(node: Syntax) -> list[Syntax]:
    fields: tuple[str, ...] = node.__match_args__
    found = []
    for field in fields[2:]:
        if not (value := getattr(node, field)):
            continue
        if isinstance(value, Syntax):
            found.append(value)
        elif isinstance(value, (list, tuple)):
            found += [item for item in value if isinstance(item, Syntax)]
    return found
