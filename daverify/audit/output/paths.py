"""The path that shows who is right, in the words of the source."""

from collections.abc import Sequence

from daverify.analyses.assignment.graph.flow import ENTRY, RULE_KINDS, Graph
from daverify.analyses.assignment.graph.search import Leg, PathSearch
from daverify.analyses.assignment.narration import step, turns
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic, Step
from daverify.audit.compilers.adapter import REASSIGNED
from daverify.audit.findings.compare import ACCEPTS_INVALID, topic_of
from daverify.audit.findings.records import Finding
from daverify.audit.output import markdown
from daverify.ir.method import UNREACHABLE
from daverify.report.text import path_lines
from daverify.source.text import Source


def missed_errors(finding: Finding, proof: Proof) -> list[Diagnostic]:
    """Those of this method that the finding is about. A field's error can stand outside its method."""
    missed = finding.line, finding.variable, finding.topic
    return [one for one in proof.result.diagnostics if (one.line, one.variable, topic_of(one)) == missed]


def describe_path(finding: Finding, proof: Proof) -> str:
    """Markdown. A wrong acceptance has a witness. For a wrong rejection, any one path is only an example."""
    variable, line = markdown.code(finding.variable or "the variable"), finding.line
    if finding.kind == ACCEPTS_INVALID:
        error = missed_errors(finding, proof)[0]
        state = "already assigned" if finding.topic == REASSIGNED else "unassigned"
        return _with_steps(
            f"This path reaches line {line} with {variable} {state}:", error.path, error.message, line
        )

    source = Source(finding.program.file_name, finding.program.text.encode(errors="replace"))
    graph = proof.analysis.graph if proof.analysis else Graph(1)
    search = PathSearch(graph)
    places = _places(finding, graph, source)
    if not places:
        return f"The rules demand nothing of {variable} on line {line}. The certificate proves the method."
    for point, bits in places:
        if not search.exists(leg := Leg(UNREACHABLE, ENTRY, point)):
            continue
        edges = list(turns(search.witness(UNREACHABLE, search.path(leg))))
        if any(edge.kind in RULE_KINDS for edge in edges):  # These are tried last, so no run gets there.
            continue
        if finding.topic == REASSIGNED:
            claim = f"No path to line {line} has assigned {variable}"
        elif any(edge.assigns & bits for edge in edges):
            claim = f"Every path to line {line} assigns {variable}"
        else:
            claim = f"By the rules, {variable} counts as assigned on line {line}"
        steps = [told for edge in edges if (told := step(source, edge, bits))]
        opening = f"{claim}, as the certificate shows. One of the paths:"
        return _with_steps(opening, steps, "the compiler reports an error", line)
    state = "unassigned" if finding.topic == REASSIGNED else "assigned"
    return f"No run reaches the use of {variable} on line {line}. In such dead code it counts as {state}."


def _places(finding: Finding, graph: Graph, source: Source) -> list[tuple[int, int]]:
    """The points where the compiler's error could stand, each with the bits of its variable."""
    if finding.topic == REASSIGNED:
        uses = [(one.point, one.assign.targets, one.assign.name, one.assign.start) for one in graph.stores]
    else:
        uses = [(one.point, one.read.needs, one.read.name, one.read.start) for one in graph.demands]
    return [
        (point, bits)
        for point, bits, name, start in uses
        if source.position(start)[0] == finding.line and finding.variable in ("", name, *name.split("."))
    ]


def _with_steps(opening: str, steps: Sequence[Step], ending: str, line: int) -> str:
    lines = ["the method starts", *path_lines([*steps, Step(line, 1, ending)])]
    return opening + "\n\n" + markdown.block("\n".join(lines))
