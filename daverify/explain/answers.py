"""Why a variable is assigned at a place, or why not."""

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from daverify.analyses.assignment.graph.flow import ENTRY, Demand
from daverify.analyses.assignment.graph.search import Leg, PathSearch, Witness
from daverify.explain.covers import Covers
from daverify.explain.sheet import Sheet
from daverify.ir.tree import Node
from daverify.source.text import Source


class Question(NamedTuple):
    """About a variable on a line, or with no line, at each of its reads."""

    name: str
    line: int | None = None
    column: int | None = None

    def is_about(self, variable: str) -> bool:
        """A question about a struct is one about each of its fields."""
        return f"{variable}.".startswith(f"{self.name}.")


class Spot(NamedTuple):
    node: Node
    side: str
    point: int
    variables: int


class Answer(NamedTuple):
    """`state` is the rules' word on `variables`: all that were asked about, or one that a path misses.

    Every path passes one of `stores`, unless there is a `witness` that does not. Then some paths may.
    """

    state: str
    variables: int
    witness: Witness | None
    stores: list[Node]


class Answers:
    def __init__(self, sheet: Sheet, source: Source) -> None:
        self._sheet = sheet
        self._source = source
        self._graph = sheet.analysis.graph

    def places(self, question: Question) -> list[Spot]:
        """The variable's reads there, or else the start of a statement there, or else the end of one."""
        named = sum(v.bit for v in self._sheet.method.variables if question.is_about(v.name))
        reads = [
            place_of(demand)._replace(variables=demand.read.needs & named)
            for demand in self._graph.demands
            if demand.read.needs & named and self._is_at(question, demand.read.start)
        ]
        if reads or question.line is None:
            return sorted(reads, key=lambda place: place.node.start)
        return [place for place in self._edges_of_sites(question, named) if place.variables][:1]

    def answer(self, place: Spot) -> Answer:
        side = "before" if place.side == "read" else place.side
        state = self._sheet.state(place.node, side, place.variables)
        missing = place.variables & ~state.paths
        variables = missing & -missing or place.variables
        word = (
            "neither"
            if state.neither & variables
            else "unassigned"
            if state.unassigned & variables
            else "assigned"
        )
        if not missing:
            return Answer(word, variables, None, self.stores(place))
        witness = self._search.witness(variables, self._search.path(Leg(variables, ENTRY, place.point)))
        return Answer(word, variables, witness, self._sheet.unassigned.culprits(place.node, side, variables))

    def stores(self, place: Spot) -> list[Node]:
        return [edge.node for edge in self._covers.at(place.point, place.variables) if edge.node]

    @cached_property
    def _covers(self) -> Covers:
        return Covers(self._graph, self._sheet.analysis.assigned.flow, self._sheet.paths)

    @cached_property
    def _search(self) -> PathSearch:
        return PathSearch(self._graph)

    def _is_at(self, question: Question, offset: int) -> bool:
        line, column = self._source.position(offset)
        return question.line in (None, line) and question.column in (None, column)

    def _edges_of_sites(self, question: Question, named: int) -> Iterator[Spot]:
        sites = [site for site in self._sheet.sites if site.is_statement or question.column]
        facts = [site.facts["before"] for site in sites if self._is_at(question, site.start)]
        for site in sorted(sites, key=lambda site: (-site.end, site.start)):
            if self._is_at(question, site.end - 1):
                facts += [fact for fact in site.facts.values() if fact.side == "after"]
        for fact in facts:
            assert fact.side is not None
            in_scope = fact.state.assigned | fact.state.unassigned | fact.state.neither
            yield Spot(fact.node, fact.side, self._sheet.point(fact.node, fact.side), named & in_scope)


def place_of(demand: Demand) -> Spot:
    return Spot(demand.read, "read", demand.point, demand.read.needs)
