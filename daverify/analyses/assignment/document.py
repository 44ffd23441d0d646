"""What a certificate says. docs/certificates.md describes each key.

The text is written line by line, since building it as data first takes as long as the proof.
"""

from bisect import bisect_right
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

from daverify.analyses.assignment.analysis import Solved
from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.flow import ENTRY, Demand, Edge, Graph, Store
from daverify.analyses.assignment.graph.search import Witness
from daverify.analyses.assignment.violations import Violations
from daverify.certificate.format import QUERIES, VERSION, hash_of_symbols, short_symbols
from daverify.certificate.sets import Spellings
from daverify.certificate.text import block, scalar, to_yaml
from daverify.certificate.tree import tree_text
from daverify.ir.method import Method, finals
from daverify.ir.rules import RuleSet
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.ir.tree import Block, Routine
from daverify.source.text import Compiled, Source
from daverify.version import __version__

# All that a certificate says of a method without variables, after its `identity`.
NOTHING_TO_TRACK = 'verdict: proved\nvariables: ""\n'
# Format 2 has this method's graph and tree instead.
_EMPTY = Method("", 0, 0, (), Routine(0, 0, Block(0, 0)))


class Heading(NamedTuple):
    """What all certificates of a file share. `facts` are the hashes of the user's files of facts.

    `encoding` is there if the user or the build named one, and `compilation` holds that key's pairs.
    The tree of an `initialisation` has offsets that go on through the `other_sources`.
    """

    source: Source
    rules: RuleSet
    symbols: tuple[str, ...]
    facts: tuple[str, ...]
    language_version: str | None = None
    encoding: str | None = None
    compilation: tuple[tuple[str, str], ...] = ()
    build_symbols: tuple[str, ...] = ()
    # Whether it is for the one certificate of the file that has even a long list of symbols in full.
    spells_symbols: bool = False
    initialisation: str | None = None
    other_sources: tuple[Source, ...] = ()


def from_source(heading: Heading, method: Method, format: int = VERSION) -> dict[str, Any]:
    """All of a certificate of this format that follows from the source without any solving."""
    from daverify.checker.check import parse  # Proving does without PyYAML.

    text = identity(heading, method, format)
    if method.routine and not method.variables and format > 2:
        text += NOTHING_TO_TRACK
    elif method.routine:
        pruned = method if method.variables or format == 1 else _EMPTY
        writer = _Writer(heading, pruned, build_graph(pruned, heading.rules), format)
        text += "\n".join(writer.graph({}, {}) + writer.tree())
    return parse(text.encode())


def identity(heading: Heading, method: Method, format: int = VERSION) -> str:
    """A certificate's first lines, which say what it is about."""
    opening, between, closing = _shared_lines(heading, format)
    span = ""
    if not isinstance(source := heading.source, Compiled):
        span = ", span: [{}, {}, {}, {}]".format(*source.position(method.start), *source.position(method.end))
    assumed = to_yaml({"assumptions": list(method.assumptions)}) if method.assumptions else ""
    return f"{opening}{span}{between}{scalar(method.name)}{closing}{assumed}"


@lru_cache(maxsize=2)
def _shared_lines(heading: Heading, format: int) -> tuple[str, str, str]:
    """What stands before the span, between it and the method's name, and after that."""
    source = heading.source
    opening = (
        f"format: {format}\nproducer: {scalar(f'daverify {__version__}')}\n"
        f"source: {{path: {scalar(source.path)}, sha256: {scalar(source.sha256)}"
    )
    compilation, described, symbols = "", dict(heading.compilation), ";".join(heading.symbols)
    if format > 2:
        symbols = ";".join(sorted(set(heading.symbols).difference(heading.build_symbols)))
        symbols = symbols if heading.spells_symbols else short_symbols(symbols)
        if heading.build_symbols:
            described["symbols"] = hash_of_symbols(";".join(heading.build_symbols))
    rest: dict[str, Any] = {"rules": heading.rules.name, "claim": heading.rules.claim, "symbols": symbols}
    if format > 1:
        compilation = to_yaml({"compilation": described}) if described else ""
        rest["language_version"] = heading.language_version or LANGUAGE_VERSIONS[heading.rules.language][-1]
        rest |= {"encoding": heading.encoding} if heading.encoding else {}
    if heading.initialisation:
        rest["initialisation"] = heading.initialisation
    if heading.other_sources:
        rest["other_sources"] = [{"path": each.path, "sha256": each.sha256} for each in heading.other_sources]
    if heading.facts:
        rest["facts"] = list(heading.facts)
    return opening, f"}}\n{compilation}method: ", f"\n{to_yaml(rest)}"


def without_proof(reason: str) -> str:
    """The rest of a certificate that has no graph."""
    return to_yaml({"verdict": "unknown", "reason": reason})


def proof_text(heading: Heading, violations: Violations, verdict: str, reason: str | None) -> str:
    """The rest of a certificate, after its `identity`."""
    analysis = violations.analysis
    writer = _Writer(heading, analysis.method, analysis.graph, VERSION)
    assigned, spelt = analysis.assigned, writer.spelt
    lines = [f"verdict: {verdict}", *writer.graph(violations.reads, violations.stores)]
    lines += writer.table("assigned", assigned.sets)
    if assigned.safe_only:
        beyond = [value & ~claimed for value, claimed in zip(assigned.sets, assigned.claimed, strict=True)]
        rows = [f"  {point}: {spelt[value]}" for point, value in enumerate(beyond) if value > 1]
        lines += ["unclaimed:", *rows] if rows else ["unclaimed: {}"]
    if analysis.unassigned:
        lines += writer.table("unassigned", _only(analysis.finals, analysis.unassigned.sets))
    # A key that the checker demands comes last, so that no truncated file is a valid one.
    lines += [*writer.tree(), "queries:", *[_queries(*part) for part in analysis.parts().items()]]
    lines.append(f"reason: {scalar(reason)}\n" if reason else "")
    return "\n".join(lines)


def _only(variables: int, sets: list[int]) -> list[int]:
    """Wide sets take much memory, so those that need no change are not copied."""
    others = ~variables
    return [value & variables if value & others else value for value in sets]


def _queries(name: str, solved: Solved) -> str:
    by = "check-sat" if len(solved.statuses) == len(QUERIES) else "evaluation"
    statuses = "".join([f"{query}: {status}, " for query, status in solved.statuses.items()])
    sweeps, bound = solved.answers.sweeps, solved.answers.bound
    return f"- {{sets: {name}, by: {by}, {statuses}sweeps: {sweeps}, bound: {bound}}}"


class _Writer:
    def __init__(self, heading: Heading, method: Method, graph: Graph, format: int) -> None:
        self._method = method
        self._graph = graph
        self._format = format
        self._finals = finals(method.variables)
        self._names = distinct_names(method)
        self._at = _placer_across(heading) if heading.other_sources else _placer(heading.source)
        self.spelt = Spellings(self._names, format)

    def graph(
        self, reads: Mapping[Demand, Witness | None], stores: Mapping[Store, Witness | None]
    ) -> list[str]:
        """With a witness for each of these reads and stores that has one."""
        graph, spelt, at = self._graph, self.spelt, self._at
        lines = [f"variables: {scalar(' '.join(self._names))}"]
        if self._finals:
            lines.append(f"finals: {spelt[self._finals]}")
        lines.append("edges:" if graph.edges else "edges: []")
        for edge in graph.edges:
            rest = self._effects(edge) if edge.assigns or edge.grants or edge.resets or edge.detour else ""
            if edge.kind and edge.node:
                rest = f'{rest}, why: "{at(edge.node.start)} {edge.kind}"'
            lines.append(f"- {{from: {edge.source}, to: {edge.target}{rest}}}")
        lines.append("reads:" if graph.demands else "reads: []")
        for demand in graph.demands:
            read = demand.read
            rest = f", doubt: {scalar(read.doubt)}" if read.doubt else ""
            if demand in reads:
                rest += self._witness(reads[demand])
            lines.append(
                f'- {{point: {demand.point}, needs: {spelt[read.needs]}, at: "{at(read.start)}"{rest}}}'
            )
        if self._finals:
            lines.append("stores:" if graph.stores else "stores: []")
        for store in graph.stores:
            needs, rest = spelt[store.assign.targets & self._finals], self._witness(stores.get(store))
            lines.append(f'- {{point: {store.point}, needs: {needs}, at: "{at(store.assign.start)}"{rest}}}')
        return lines

    def table(self, key: str, sets: list[int]) -> list[str]:
        return [
            f"{key}:",
            *self.spelt.table(sets, ((edge.source, edge.target) for edge in self._graph.edges)),
        ]

    def tree(self) -> list[str]:
        if self._format == 1:
            return []
        return [f"tree: {block(tree_text(self._method, self._names, self._at, self._format))}"]

    def _effects(self, edge: Edge) -> str:
        spelt = self.spelt
        text = f", assigns: {spelt[edge.assigns]}" if edge.assigns else ""
        if edge.grants:
            text += f", grants: {spelt[edge.grants]}"
        if edge.resets & self._finals:
            text += f", resets: {spelt[edge.resets & self._finals]}"
        if edge.detour:
            text += f", through: [{edge.detour.entry}, {edge.detour.exit}]"
            if edge.detour.own:
                text += f", own: {spelt[edge.detour.own]}"
        return text

    def _witness(self, witness: Witness | None) -> str:
        if witness is None:
            return ""
        detours = [_points(leg.start, path) for leg, path in witness.detours.items()]
        return (
            f", witness: {{variable: {scalar(self._names[witness.variable.bit_length() - 2])}, "
            f"path: {_points(ENTRY, witness.path)}{f', detours: {detours}' if detours else ''}}}"
        )


def _placer(source: Source) -> Callable[[int], str]:
    """`Source.position` as text, in one call, since it is asked for every edge and read."""
    if isinstance(source, Compiled):
        return "IL_{:04x}".format
    starts = source.line_starts

    def at(offset: int) -> str:
        line = bisect_right(starts, offset)
        return f"{line}:{offset - starts[line - 1] + 1}"

    return at


def _placer_across(heading: Heading) -> Callable[[int], str]:
    sources = [heading.source, *heading.other_sources]
    starts = list(accumulate([len(each.text) + 1 for each in sources[:-1]], initial=0))
    placers = list(map(_placer, sources))

    def at(offset: int) -> str:
        number = bisect_right(starts, offset)
        return f"{number}/" * (number > 1) + placers[number - 1](offset - starts[number - 1])

    return at


def distinct_names(method: Method) -> list[str]:
    """A later variable with the name `i` is `i#2`."""
    seen: dict[str, int] = {}
    names = []
    for variable in method.variables:
        name = "_".join(variable.name.split())
        seen[name] = count = seen.get(name, 0) + 1
        names.append(name if count == 1 else f"{name}#{count}")
    return names


def _points(start: int, path: list[Edge]) -> list[int]:
    return [start, *[edge.target for edge in path]]
