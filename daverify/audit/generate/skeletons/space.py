"""Counts and numbers the programs of a grammar, smallest first.

A program's size is that of its host and its constructs. Its stores and reads are free. Each program occurs
once: names are fixed, an empty construct is left out, and so is one order of two symmetric parts.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import count, product
from math import gcd
from random import Random
from typing import NamedTuple

from daverify.audit.generate.skeletons import csharp, java
from daverify.audit.generate.skeletons.families import Family, One, Product, Union
from daverify.audit.generate.skeletons.grammar import (
    COMMON,
    FILLERS,
    INLINE,
    NONTERMINAL,
    READ,
    STORE,
    Accesses,
    Construct,
    Context,
    Host,
    Nonterminal,
    Shape,
    Sort,
)
from daverify.audit.program import SUFFIXES, Program
from daverify.audit.reduce.layout import tidy

_LAWLESS = "lawless"
# Steps of this share of a circle spread most evenly.
_GOLDEN_RATIO = 0.6180339887498949
_ByShape = dict[Shape, Family]


class _Budget(NamedTuple):
    """What a part has to hold, exactly."""

    size: int = 0
    stores: int = 0
    reads: int = 0

    def parts(self) -> Iterator[tuple["_Budget", "_Budget"]]:
        for first in product(*[range(most + 1) for most in self]):
            yield _Budget(*first), _Budget(*[whole - part for whole, part in zip(self, first, strict=True)])


_EMPTY = _Budget()


class Member(NamedTuple):
    """A method, or a class with its constructor."""

    number: int
    text: str
    constructs: tuple[str, ...]


class Space:
    def __init__(self, language: str, features: frozenset[str], size: int, flow_errors: bool) -> None:
        self.language = language
        self._grammar = java.GRAMMAR if language == "java" else csharp.GRAMMAR
        self._features = features | {""}
        self._filling = cache(self._fill)
        self._item = cache(self._items)
        hosts = [
            host
            for host in self._grammar.hosts
            if host.construct.feature in self._features and (host.lawful or flow_errors)
        ]
        self._all = Union(
            [
                _Spelled(family, host)
                for total in range(1, size + 1)
                for host in hosts
                for accesses in host.accesses
                for family in self._framed(host, total, accesses)
            ]
        )
        self.count = self._all.count

    def drawn(self, turns: range, seed: int) -> list[int]:
        """The numbers that a sample takes at those turns. The first `count` turns take each number once."""
        stride = next(n for n in count(int(self.count * _GOLDEN_RATIO)) if gcd(n, self.count) == 1)
        first = Random(seed).randrange(self.count)
        return [(first + turn * stride) % self.count for turn in turns]

    def member(self, number: int) -> Member:
        used: list[str] = []
        text = self._grammar.finish(self._all.text(number, used)).replace(" else {\n}", "")
        return Member(number, text, tuple(used))

    def program(self, member: Member) -> Program:
        """The member in a file of its own."""
        text = "\n".join([self._grammar.opening, *self._support(member.text), member.text, "}"])
        text = tidy(text.replace("~", ""))
        origin = f"enumerated program {member.number}"
        return Program(f"Program{SUFFIXES[self.language]}", text, origin, is_generated=True)

    def pack(self, members: Sequence[Member]) -> Program:
        """One file, whose line n + 2 is `members[n]`. A `~` in a name becomes that n."""
        lines = [one.text.replace("\n", " ").replace("~", str(n)) for n, one in enumerate(members)]
        text = "\n".join([self._grammar.opening, *lines, *self._support("".join(lines)), "}\n"])
        return Program(f"Program{SUFFIXES[self.language]}", text)

    def _support(self, text: str) -> list[str]:
        return [member for use, member in self._grammar.support.items() if re.search(use, text)]

    def _framed(self, host: Host, size: int, accesses: Accesses) -> Iterable[Family]:
        if size < host.construct.size:
            return []
        context = frozenset(host.context.split()) | (set() if host.lawful else {_LAWLESS})
        budget = _Budget(size - host.construct.size, *accesses)
        return [family for _, family in self._filled(host.construct, budget, context, host.ends_at)]

    def _fill(self, sort: Sort, budget: _Budget, context: Context, ends_at: str = "") -> _ByShape:
        """All that can stand in a nonterminal."""
        if budget == _EMPTY:
            return {} if ends_at else {Shape(last=FILLERS[sort][0]): One(FILLERS[sort][0])}
        if (budget.stores and STORE not in context) or (budget.reads and READ not in context):
            return {}
        if sort is not Sort.STATEMENTS:
            return self._item(sort, budget, context)
        return _by_shape(self._sequences(budget, context, ends_at))

    def _sequences(self, budget: _Budget, context: Context, ends_at: str) -> Iterator[tuple[Shape, Family]]:
        if not ends_at or (budget.stores if ends_at == STORE else budget.reads):
            yield from self._item(Sort.STATEMENTS, budget, context).items()
        for own, rest in budget.parts():
            if _EMPTY in (own, rest):
                continue
            firsts = self._item(Sort.STATEMENTS, own, context).items()
            others = self._filling(Sort.STATEMENTS, rest, context, ends_at).items()
            for (first, one), (last, more) in product(firsts, others):
                if first.completes:
                    yield last._replace(exits=first.exits | last.exits), Product("", [""] * 3, [one, more])

    def _items(self, sort: Sort, budget: _Budget, context: Context) -> _ByShape:
        """The single statements, or the expressions."""
        if not budget.size:
            fits = budget.stores + budget.reads == 1 and (sort is Sort.STATEMENTS or INLINE in context)
            return {Shape(): One(FILLERS[sort][1 + budget.reads])} if fits else {}
        return _by_shape(
            found
            for construct in self._grammar.constructs[sort]
            if construct.size <= budget.size
            and construct.feature in self._features
            and context.issuperset(construct.needs.split())
            and construct.unless not in context
            and (inner := budget._replace(size=budget.size - construct.size))
            and (inner != _EMPTY or construct.matters_empty or "$" not in construct.template)
            for found in self._filled(construct, inner, context)
        )

    def _filled(
        self, construct: Construct, budget: _Budget, context: Context, ends_at: str = ""
    ) -> Iterator[tuple[Shape, Family]]:
        split = NONTERMINAL.split(construct.template)
        nonterminals = [self._grammar.nonterminals[name] for name in split[1::2]]
        for shares in _shares(budget, len(nonterminals)):
            twins = construct.twins
            if twins and any(share != _EMPTY for n, share in enumerate(shares) if n not in twins):
                twins = None
            choices = [
                enumerate(
                    self._filling(nonterminal.sort, share, nonterminal.inside(context), ends_at).items()
                )
                for nonterminal, share in zip(nonterminals, shares, strict=True)
            ]
            for chosen in product(*choices):
                ranks = [(shares[n], chosen[n][0]) for n in twins or ()]
                shapes = [shape for _, (shape, _) in chosen]
                shape = Shape() if _LAWLESS in context else construct.compose(*shapes)
                if (
                    shape is None
                    or (ranks and ranks[0] < ranks[1])
                    or _repeats(construct, nonterminals, shapes)
                ):
                    continue
                tails = [
                    nonterminal.tail * one.completes
                    for nonterminal, one in zip(nonterminals, shapes, strict=True)
                ]
                pieces = [tail + piece for tail, piece in zip(["", *tails], split[::2], strict=True)]
                parts = [family for _, (_, family) in chosen]
                equal = twins if ranks and ranks[0] == ranks[1] else None
                family = Product(construct.name, pieces, parts, equal)
                text = family.text(0, []) if budget == _EMPTY else ""
                yield shape._replace(last=text * (text in COMMON)), family


class _Spelled:
    def __init__(self, family: Family, host: Host) -> None:
        self._family, self._spelling, self.count = family, host.spelling, family.count

    def text(self, number: int, used: list[str]) -> str:
        text = self._family.text(number, used)
        for old, new in self._spelling:
            text = text.replace(old, new)
        return text


def _repeats(construct: Construct, nonterminals: Sequence[Nonterminal], shapes: Sequence[Shape]) -> bool:
    lasts = tuple(shape.last for shape in shapes)
    return any(lasts[: len(texts)] == texts for texts in construct.repeats) or any(
        nonterminal.tail and nonterminal.tail == last
        for nonterminal, last in zip(nonterminals, lasts, strict=True)
    )


@cache
def _shares(budget: _Budget, nonterminals: int) -> list[tuple[_Budget, ...]]:
    if not nonterminals:
        return [()] * (budget == _EMPTY)
    return [(first, *others) for first, rest in budget.parts() for others in _shares(rest, nonterminals - 1)]


def _by_shape(found: Iterable[tuple[Shape, Family]]) -> _ByShape:
    members: dict[Shape, list[Family]] = defaultdict(list)
    for shape, family in found:
        members[shape].append(family)
    return {shape: Union(families) for shape, families in members.items()}


@cache
def space_of(language: str, features: frozenset[str], size: int, flow_errors: bool) -> Space:
    return Space(language, features, size, flow_errors)
