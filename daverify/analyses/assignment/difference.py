"""When the queries find that MFP and AP differ: where, for which variable, and the evidence."""

from daverify.analyses.assignment.analysis import Analysis, Claim, Solved
from daverify.analyses.assignment.graph.flow import DEAD, ENTRY
from daverify.analyses.assignment.graph.search import Leg, PathSearch, StoreSearch, Witness
from daverify.analyses.assignment.narration import quote, steps
from daverify.ir.method import UNREACHABLE, members
from daverify.source.text import Source

_SIDES = {"true": "when true:", "false": "when false:", "revived": "at", "passing": "after"}


def describe_difference(analysis: Analysis, solved: Solved, source: Source) -> str:
    paths = [*solved.flow.iterate(), analysis.graph.everything]

    def wrong(claim: Claim) -> int:
        differing = (claim.value ^ paths[claim.point]) & claim.scope
        return differing & claim.value if solved.safe_only else differing

    claims = [claim for claim in solved.claims() if wrong(claim)]
    if not claims and solved.sets == paths[:DEAD]:
        return "Z3 answered that MFP and AP differ, but no path shows a difference"
    if not claims:
        return "MFP and AP differ at a point that the equations do not name"
    claim = min(claims, key=lambda c: (c.node.start if c.side == "before" else c.node.end, c.node.start))
    line, column = source.position(claim.node.start)
    where = (
        f"{_SIDES.get(claim.side, claim.side)} `{quote(source, claim.node)}` (line {line}, column {column})"
    )
    index = next(members(wrong(claim)), None)
    if index is None:
        return f"MFP and AP differ {where}: they disagree on whether any path arrives"
    variable = analysis.method.variables[index]
    state = "assigned" if solved is analysis.assigned else "unassigned"
    if claim.value & variable.bit:
        told = "; ".join(
            f"line {step.line}: {step.text}"
            for step in steps(source, _against(analysis, solved, claim, variable.bit))
        )
        evidence = f"has '{variable.name}' {state}, but not this path: {told or 'straight from the entry'}"
    elif claim.point == DEAD or paths[claim.point] & UNREACHABLE:
        evidence = f"lacks '{variable.name}', but no path arrives, so all paths leave it {state}"
    else:
        stores = [edge.node for edge in analysis.graph.edges if edge.node and edge.assigns & variable.bit]
        lines = ", ".join(map(str, sorted({source.position(store.start)[0] for store in stores})))
        evidence = (
            f"lacks '{variable.name}', but every path leaves it {state} (it is assigned on line {lines})"
        )
    return f"MFP and AP differ {where}: MFP {evidence}"


def _against(analysis: Analysis, solved: Solved, claim: Claim, variable: int) -> Witness:
    if solved is analysis.assigned:
        search = PathSearch(analysis.graph)
        return search.witness(variable, search.path(Leg(variable, ENTRY, claim.point)))
    return Witness(variable, StoreSearch(analysis.graph).path(variable, claim.point), {})
