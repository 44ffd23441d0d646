"""How a language describes its skeletons: constructs with holes, and frames that declare the variable `x`.

In a template, `$name` is a hole and `#` is a number that no other construct of the method has.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from typing import NamedTuple

# What may stand at a place: the jumps that have a target there, and these.
Context = frozenset[str]
STORE, READ, INLINE = "store", "read", "inline"
CAPTURED_STORE, CAPTURED_READ = "captured-store", "captured-read"
JUMPS = "break continue label outer-loop return yield yield-boolean goto-case"
HOLE = re.compile(r"\$([a-z_]+)")


class Sort(Enum):
    STATEMENTS = "statements"
    CONDITION = "condition"
    VALUE = "value"


# The same in both languages: what fills an empty hole, a store, and a read.
FILLERS = {
    Sort.STATEMENTS: ("", "x = 1;\n", "r = x;\n"),
    Sort.CONDITION: ("b", "((x = 1) > 0)", "(x > 0)"),
    Sort.VALUE: ("n", "(x = 1)", "x"),
}


class Shape(NamedTuple):
    """What decides whether a part may stand in a place: how it can end, and its constant value.

    `last` is its last statement, or the whole expression, if that is one of `COMMON`.
    """

    completes: bool = True
    exits: frozenset[str] = frozenset()
    value: bool | None = None
    last: str = ""


# What a template may spell out, so that the same text must not also come from filling a hole.
COMMON = frozenset(["b", "n", "true", "false", "break;\n", "yield b;\n", "yield n;\n"])


# The shape of a construct, from those of its parts. None if they do not fit together.
Composition = Callable[..., Shape | None]


def plain(*parts: Shape) -> Shape:
    return Shape(exits=frozenset().union(*[part.exits for part in parts]))


class Hole(NamedTuple):
    """`tail` follows the hole's statements wherever they can complete normally."""

    sort: Sort = Sort.STATEMENTS
    grants: str = ""
    drops: str = ""
    tail: str = ""
    is_closure: bool = False

    def inside(self, context: Context) -> Context:
        if self.is_closure:
            lost = {STORE: CAPTURED_STORE, READ: CAPTURED_READ}
            context -= {*JUMPS.split(), *[access for access in lost if lost[access] not in context]}
        return context - set(self.drops.split()) | set(self.grants.split())


class Construct(NamedTuple):
    """`name` is the construct's own, then those of its variations: `switch guard`.

    `needs` is what the context has to allow, `unless` what it must not, and `feature` names a probe.
    One with holes is skipped where all are empty, unless it `matters_empty`. Where its other holes are
    empty, exchanging the two `twins` gives the same program up to symmetry. With the texts of
    `repeats` in its first holes, it would be another construct.
    """

    name: str
    template: str
    compose: Composition = plain
    size: int = 1
    needs: str = ""
    unless: str = ""
    feature: str = ""
    matters_empty: bool = False
    twins: tuple[int, int] | None = None
    repeats: Sequence[tuple[str, ...]] = ()


class Accesses(NamedTuple):
    stores: int
    reads: int


NO_ACCESS = [Accesses(0, 0)]
ONE_READ = [Accesses(0, 1)]
READS = [*ONE_READ, Accesses(1, 1)]
STORES = [Accesses(1, 0), Accesses(2, 0)]


class Frame(NamedTuple):
    """A member that declares `x`. `spelling` replaces text in the finished member.

    Where nothing is demanded at the exits, what follows the last access cannot matter: `ends_at` is the
    access that the body's last statement has to hold. A frame that is not `lawful` also holds the programs
    with other flow errors.
    """

    construct: Construct
    accesses: Sequence[Accesses]
    context: str
    ends_at: str = ""
    spelling: Sequence[tuple[str, str]] = ()
    lawful: bool = True


class Grammar(NamedTuple):
    """`support` has the members that a construct may use, by a pattern that finds such a use."""

    holes: Mapping[str, Hole]
    constructs: Mapping[Sort, Sequence[Construct]]
    frames: Sequence[Frame]
    support: Mapping[str, str]
    opening: str = "class Program {"
    finish: Callable[[str], str] = str
