"""The grammar of a language's skeletons: its productions, and the members that declare the variable `x`.

A *skeleton* is a method made of a few constructs, before the stores and reads of `x` are placed in it.

    if ($c) { $s } else { $s }        the template of a production, with three nonterminals
    if (b) { x = 1; } else { }        with all of them left empty, and a store placed in the second

Not every combination compiles. A `Context` goes down the tree and says what may stand at a place, such as a
`break` inside a loop. A `Shape` comes up and says how a part can end, so that no dead statement follows it.
The rest of `Construct` keeps one program from being listed twice. In a template, `#` is a number that no
other construct of the method has.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from enum import Enum
from typing import NamedTuple

# What may stand at a place: the jumps that have a target there, and these.
Context = frozenset[str]
STORE, READ, INLINE = "store", "read", "inline"
CAPTURED_STORE, CAPTURED_READ = "captured-store", "captured-read"
# The feature of the hosts that differ from others only in the code that is written for them.
EMITTED = "emitted"
JUMPS = "break continue label outer-loop return yield yield-boolean goto-case"
NONTERMINAL = re.compile(r"\$([a-z_]+)")


class Sort(Enum):
    STATEMENTS = "statements"
    CONDITION = "condition"
    VALUE = "value"


# The same in both languages: what fills an empty nonterminal, a store, and a read.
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


# What a template may spell out, so that the same text must not also come from filling a nonterminal.
COMMON = frozenset(["b", "n", "true", "false", "break;\n", "yield b;\n", "yield n;\n"])


# The shape of a construct, from those of its parts. None if they do not fit together.
Composition = Callable[..., Shape | None]


def plain(*parts: Shape) -> Shape:
    return Shape(exits=frozenset().union(*[part.exits for part in parts]))


class Nonterminal(NamedTuple):
    """A place in a template. Inside it the context gains the words in `grants`, and loses those in `drops`.

    `tail` follows its statements wherever they can complete normally, as a `break` ends a section.
    """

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
    """A production."""

    # The construct's own, then those of its variations: `switch guard`.
    name: str
    template: str
    compose: Composition = plain
    # What it costs of a skeleton's size.
    size: int = 1
    # The words that the context must have, and those that it must not.
    needs: str = ""
    unless: str = ""
    # The probe that tells whether a compiler knows it.
    feature: str = ""
    # It is listed even where all its nonterminals are empty.
    matters_empty: bool = False
    # Two nonterminals that can be exchanged, if the others are empty, to give the same program.
    twins: tuple[int, int] | None = None
    # Texts for its first nonterminals with which it would spell another construct.
    repeats: Sequence[tuple[str, ...]] = ()


class Accesses(NamedTuple):
    stores: int
    reads: int


NO_ACCESS = [Accesses(0, 0)]
ONE_READ = [Accesses(0, 1)]
READS = [*ONE_READ, Accesses(1, 1)]
STORES = [Accesses(1, 0), Accesses(2, 0)]


class Host(NamedTuple):
    """A member that declares `x`. `spelling` replaces text in the finished member.

    Where nothing is demanded at the exits, what follows the last access cannot matter: `ends_at` is the
    access that the body's last statement has to hold. A host that is not `lawful` also holds the programs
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

    nonterminals: Mapping[str, Nonterminal]
    constructs: Mapping[Sort, Sequence[Construct]]
    hosts: Sequence[Host]
    support: Mapping[str, str]
    opening: str = "class Program {"
    finish: Callable[[str], str] = str
