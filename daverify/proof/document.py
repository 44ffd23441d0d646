"""What a certificate says, as plain data. docs/certificates.md describes each key."""

from collections import Counter
from typing import Any, NamedTuple, TypeVar

from daverify.certificate.format import MOST_NAMED, VERSION
from daverify.core.method import UNREACHABLE, Method, finals, members
from daverify.core.rules import RuleSet
from daverify.core.surroundings import LANGUAGE_VERSIONS
from daverify.graph.builder import build_graph
from daverify.graph.flow import ENTRY, Demand, Edge, Graph, Store
from daverify.graph.search import Witness
from daverify.proof.analysis import Solved
from daverify.proof.violations import Violations
from daverify.source.text import Source
from daverify.version import __version__

Document = dict[str, Any]
_S = TypeVar("_S", Demand, Store)


class Heading(NamedTuple):
    """What all certificates of a file share. `facts` are the hashes of the user's files of facts.

    `encoding` is there if the user or the build named one, and `compilation` holds that key's pairs.
    """

    source: Source
    rules: RuleSet
    symbols: tuple[str, ...]
    facts: tuple[str, ...]
    language_version: str | None = None
    encoding: str | None = None
    compilation: tuple[tuple[str, str], ...] = ()


def from_source(heading: Heading, method: Method, format: int = VERSION) -> Document:
    """All of a certificate of this format that follows from the source without any solving."""
    document = identity(heading, method) | {"format": format}
    if format == 1:
        for key in ("language_version", "encoding", "compilation"):
            document.pop(key, None)
    if method.routine:
        document |= GraphWriter(heading.source, method, build_graph(method, heading.rules)).graph()
    return document


def identity(heading: Heading, method: Method) -> Document:
    source = heading.source
    span = [*source.position(method.start), *source.position(method.end)]
    document: Document = {
        "format": VERSION,
        "producer": f"daverify {__version__}",
        "source": {"path": source.path, "sha256": source.sha256, "span": span},
        **({"compilation": dict(heading.compilation)} if heading.compilation else {}),
        "method": method.name,
        "rules": heading.rules.name,
        "claim": heading.rules.claim,
        "symbols": ";".join(heading.symbols),
        "language_version": heading.language_version or LANGUAGE_VERSIONS[heading.rules.language][-1],
    }
    if heading.encoding:
        document["encoding"] = heading.encoding
    if heading.facts:
        document["facts"] = list(heading.facts)
    if method.assumptions:
        document["assumptions"] = list(method.assumptions)
    return document


def unknown_certificate(heading: Heading, method: Method, reason: str) -> Document:
    return identity(heading, method) | {"verdict": "unknown", "reason": reason}


def certificate(heading: Heading, violations: Violations, verdict: str, reason: str | None) -> Document:
    analysis = violations.analysis
    writer = GraphWriter(heading.source, analysis.method, analysis.graph)
    document: Document = identity(heading, analysis.method) | {"verdict": verdict} | writer.graph()
    writer.add_witnesses(document["reads"], analysis.graph.demands, violations.reads)
    writer.add_witnesses(document.get("stores", []), analysis.graph.stores, violations.stores)
    assigned = analysis.assigned
    document["assigned"] = {
        point: "*" if value & UNREACHABLE else writer.names(value)
        for point, value in enumerate(assigned.sets)
    }
    if assigned.safe_only:
        beyond = [value & ~claimed for value, claimed in zip(assigned.sets, assigned.claimed, strict=True)]
        document["unclaimed"] = {
            point: writer.names(value) for point, value in enumerate(beyond) if value > 1
        }
    if analysis.unassigned:
        document["unassigned"] = dict(
            enumerate(writer.names(v & analysis.finals) for v in analysis.unassigned.sets)
        )
    # A key that the checker demands comes last, so that no truncated file is a valid one.
    document["queries"] = [_queries(name, solved) for name, solved in analysis.parts().items()]
    return document | {"reason": reason} if reason else document


def _queries(name: str, solved: Solved) -> Document:
    answers = solved.answers
    return {
        "sets": name,
        "larger": "unsat",  # The search for the solution ends in no other way.
        "safe": "unsat" if answers.safe else "sat",
        "exact": "sat" if answers.exact else "unsat",
        "sweeps": answers.sweeps,
        "bound": answers.bound,
    }


class GraphWriter:
    """The part of a certificate that follows from the source without any solving."""

    def __init__(self, source: Source, method: Method, graph: Graph) -> None:
        self._source = source
        self._graph = graph
        self._finals = finals(method.variables)
        self._names = distinct_names(method)
        self._written = {0: ""}

    def graph(self) -> Document:
        graph = self._graph
        document: Document = {"variables": " ".join(self._names)}
        if self._finals:
            document["finals"] = self.names(self._finals)
        document["edges"] = [self._edge(edge) for edge in graph.edges]
        document["reads"] = [self._read(demand) for demand in graph.demands]
        if self._finals:
            document["stores"] = [self._store(store) for store in graph.stores]
        return document

    def names(self, mask: int) -> str:
        if (text := self._written.get(mask)) is None:
            named = len(self._names) <= MOST_NAMED
            text = " ".join([self._names[index] for index in members(mask)]) if named else hex(mask >> 1)
            self._written[mask] = text
        return text

    def add_witnesses(
        self, rows: list[Document], sites: list[_S], witnesses: dict[_S, Witness | None]
    ) -> None:
        for row, site in zip(rows, sites, strict=True) if witnesses else ():
            if witness := witnesses.get(site):
                row["witness"] = self._witness(witness)

    def _witness(self, witness: Witness) -> Document:
        [index] = members(witness.variable)
        written: Document = {"variable": self._names[index], "path": _points(ENTRY, witness.path)}
        if witness.detours:
            written["detours"] = [_points(leg.start, path) for leg, path in witness.detours.items()]
        return written

    def _at(self, offset: int) -> str:
        line, column = self._source.position(offset)
        return f"{line}:{column}"

    def _edge(self, edge: Edge) -> Document:
        row: Document = {"from": edge.source, "to": edge.target}
        if edge.assigns:
            row["assigns"] = self.names(edge.assigns)
        if edge.grants:
            row["grants"] = self.names(edge.grants)
        if edge.resets & self._finals:
            row["resets"] = self.names(edge.resets & self._finals)
        if edge.detour:
            row["through"] = [edge.detour.entry, edge.detour.exit]
            if edge.detour.own:
                row["own"] = self.names(edge.detour.own)
        if edge.kind and edge.node:
            row["why"] = f"{self._at(edge.node.start)} {edge.kind}"
        return row

    def _read(self, demand: Demand) -> Document:
        read = demand.read
        row: Document = {"point": demand.point, "needs": self.names(read.needs), "at": self._at(read.start)}
        return row | {"doubt": read.doubt} if read.doubt else row

    def _store(self, store: Store) -> Document:
        needs = self.names(store.assign.targets & self._finals)
        return {"point": store.point, "needs": needs, "at": self._at(store.assign.start)}


def distinct_names(method: Method) -> list[str]:
    """A later variable with the name `i` is `i#2`."""
    seen: Counter[str] = Counter()
    names = []
    for variable in method.variables:
        name = "_".join(variable.name.split())
        seen[name] += 1
        names.append(name if seen[name] == 1 else f"{name}#{seen[name]}")
    return names


def _points(start: int, path: list[Edge]) -> list[int]:
    return [start, *[edge.target for edge in path]]
