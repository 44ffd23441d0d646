"""A system of set equations. A term is an index into `System.terms`, and equal terms share one."""

from collections.abc import Iterable

from daverify.ir.marks import Marks
from daverify.ir.tree import Label, Node

# An operator and its arguments, which are terms except where they are called masks:
#   set (mask)    add (term, mask)    keep (term, mask)    meet (terms...)    union (term, term)
#   if_reached (guard, term): the universal set where `guard` is unreachable, otherwise `term`
#   unknown (number): stands for `System.definitions[term]`, and so closes a cycle
Term = tuple[str, tuple[int, ...]]
_ENDING_IN_MASK = ("set", "add", "keep")


class System:
    def __init__(self, width: int) -> None:
        self.width = width
        self.terms: list[Term] = []
        self.definitions: dict[int, int] = {}
        self.marks = Marks()
        # vars(α) of each node, for rules whose sets stop at the scope.
        self.scopes: dict[Node, int] | None = None
        # For rules that give a whole struct a bit of its own: that bit, and the leaves it expands to.
        self.structs: dict[int, int] = {}
        # Schirmer's brk of each statement.
        self.breaks: dict[Node, dict[Label, int]] = {}
        self._shared: dict[Term, int] = {}
        self.everything = self.set((1 << width) - 1)

    def set(self, mask: int) -> int:
        return self._term(("set", (mask,)))

    def add(self, term: int, mask: int) -> int:
        return self._term(("add", (term, mask))) if mask and term != self.everything else term

    def keep(self, term: int, mask: int) -> int:
        return self._term(("keep", (term, mask & ((1 << self.width) - 1))))

    def meet(self, one: int, other: int) -> int:
        if one == other or other == self.everything:
            return one
        if one == self.everything:
            return other
        return self._term(("meet", (one, other) if one < other else (other, one)))

    def meet_all(self, terms: Iterable[int]) -> int:
        distinct = sorted({*terms} - {self.everything})
        if len(distinct) > 1:
            return self._term(("meet", tuple(distinct)))
        return distinct[0] if distinct else self.everything

    def union(self, one: int, other: int) -> int:
        return one if one == other else self._term(("union", (one, other)))

    def if_reached(self, guard: int, term: int) -> int:
        return self._term(("if_reached", (guard, term)))

    def unknown(self) -> int:
        return self._term(("unknown", (len(self.terms),)))

    def operands(self, term: int) -> tuple[int, ...]:
        """The terms that the value of this one is made from."""
        operator, arguments = self.terms[term]
        if operator == "unknown":
            return (self.definitions[term],)
        return arguments[:-1] if operator in _ENDING_IN_MASK else arguments

    def _term(self, term: Term) -> int:
        index = self._shared.setdefault(term, len(self.terms))
        if index == len(self.terms):
            self.terms.append(term)
        return index
