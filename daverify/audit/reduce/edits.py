"""An edit replaces spans of the text. The spans come from the syntax tree."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from daverify.frontends.parsing.nodes import Syntax


class Splice(NamedTuple):
    start: int
    end: int
    text: str = ""


Edit = tuple[Splice, ...]


def replacing(node: Syntax, text: str) -> Edit:
    return (Splice(node.start, node.end, text),)


def apply(text: str, edits: Iterable[Edit]) -> str:
    """The edits must not `overlap`. A splice that several of them share is made once."""
    pieces = []
    position = 0
    for splice in sorted({splice for edit in edits for splice in edit}):
        pieces += [text[position : splice.start], splice.text]
        position = splice.end
    return "".join(pieces) + text[position:]


def overlap(one: Edit, other: Edit) -> bool:
    return any(
        a != b and (a.start == b.start or (a.start < b.end and b.start < a.end)) for a in one for b in other
    )


def gain(edit: Edit) -> int:
    """How many characters it saves."""
    return sum(splice.end - splice.start - len(splice.text) for splice in edit)


def wrapped(text: str, nodes: Sequence[Syntax], before: str, after: str) -> str:
    """With each of the nodes, which may nest, between those two texts."""
    starts, ends = Counter(node.start for node in nodes), Counter(node.end for node in nodes)
    return apply(
        text, [tuple(Splice(at, at, after * ends[at] + before * starts[at]) for at in starts | ends)]
    )
