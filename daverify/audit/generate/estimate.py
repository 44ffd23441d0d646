"""The errors of a text by plain iteration on its graph, at a fraction of the cost of a proof.

They steer the generator, and spare the proof of an enumerated program on which a compiler agrees with them.
"""

from collections.abc import Iterator
from typing import NamedTuple

from daverify.analyses.assignment.graph.builder import build_graph
from daverify.analyses.assignment.graph.transfer import assignment_flow, unassignment_flow
from daverify.analyses.flow.errors import flow_findings
from daverify.audit.program import Program
from daverify.audit.verdicts import lowered
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method, finals
from daverify.ir.rules import RuleSet, rules_for
from daverify.source.text import SourceError


class Objection(NamedTuple):
    """A read or an exit that lacks its variable, or a second store to a final one."""

    line: int
    column: int
    variable: str
    is_store: bool


def objections(program: Program) -> list[Objection]:
    return objections_to(lowered(program))


def rejected_lines(program: Program, symbols: tuple[str, ...], flow_errors: bool) -> set[int] | None:
    """None if daverify cannot tell."""
    try:
        file = lowered(program, symbols)
    except SourceError:
        return None
    lines = {error.line for error in objections_to(file)}
    if flow_errors:
        lines |= {file.source.position(error.offset)[0] for error in flow_findings(file).errors}
    return None if any(method.unknown for method in file.methods) else lines


def objections_to(file: Lowered) -> list[Objection]:
    source, rules = file.source, rules_for(file.language, None)
    return [
        Objection(*source.position(offset), name.removeprefix("this.").partition(".")[0], is_store)
        for method in file.methods
        if method.routine and method.variables
        for offset, name, is_store in _in_method(method, rules)
    ]


def _in_method(method: Method, rules: RuleSet) -> Iterator[tuple[int, str, bool]]:
    graph = build_graph(method, rules)
    assigned = assignment_flow(graph).iterate()
    for demand in graph.demands:
        if demand.read.needs & ~assigned[demand.point]:
            yield demand.read.start, demand.read.name, False
    if once := finals(method.variables):
        unassigned = unassignment_flow(graph, once).iterate()
        for store in graph.stores:
            if store.assign.targets & once & ~unassigned[store.point]:
                yield store.assign.start, store.assign.name, True
