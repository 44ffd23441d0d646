"""A diagram in Graphviz's DOT language."""

from collections.abc import Iterator, Sequence

from daverify.analyses.assignment.prover import Proof
from daverify.explain.diagram import Box, Diagram, Link
from daverify.explain.errors import errors_of
from daverify.report.terminal import safe
from daverify.source.text import Source


def _escaped(text: str) -> str:
    """Graphviz reads backslash escapes and HTML entities, even in a quoted string."""
    return safe(text).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")


def _attributes(box: Box) -> str:
    if not box.rows:
        return "shape=point"
    label = "".join(f"{_escaped(row.text)}\\l" for row in box.rows)
    return f'label="{label}"'


def dot_text(source: Source, proofs: Sequence[Proof]) -> str:
    """One `digraph` for each method, with the path to its first error in red."""
    lines: list[str] = []
    for proof in proofs:
        result, analysis = proof.result, proof.analysis
        title = f"{result.name}: {result.verdict}"
        if analysis is None:
            label = _escaped(f"{title} ({result.reason})")
            lines.append(f'digraph {{ label="{label}"; }}')
            continue
        first = next(errors_of(proof, source), None)
        edges = [edge for leg in first.legs for edge in leg.edges] if first else []
        diagram = Diagram(analysis, source)
        lines += _graph_lines(title, diagram, {link for edge in edges for link in diagram.links_along(edge)})
    return "".join(f"{line}\n" for line in lines)


def _graph_lines(name: str, diagram: Diagram, error_path: set[Link]) -> Iterator[str]:
    numbers = {box: number for number, box in enumerate(diagram.boxes)}
    yield "digraph {"
    yield f'  graph [label="{_escaped(name)}", labelloc=t, fontname="sans-serif"];'
    yield '  node [shape=box, style=rounded, fontname="monospace", fontsize=11];'
    yield '  edge [fontname="sans-serif", fontsize=10];'
    for box, number in numbers.items():
        yield f"  {number} [{_attributes(box)}];"
    for link in diagram.links:
        looks = [f'label=" {link.label}"'] if link.label else []
        looks += ["style=dashed"] if link.is_indirect else []
        looks += ["color=red", "penwidth=2"] if link in error_path else []
        suffix = f" [{', '.join(looks)}]" if looks else ""
        yield f"  {numbers[link.source]} -> {numbers[link.target]}{suffix};"
    yield "}"
