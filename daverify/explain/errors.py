"""Each error of a method, with the way to it and the branches that lack an assignment."""

from collections import defaultdict
from collections.abc import Iterator, Sized
from typing import NamedTuple

from daverify.analyses.assignment.graph.flow import Edge
from daverify.analyses.assignment.graph.search import Witness
from daverify.analyses.assignment.narration import step, turns
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic
from daverify.analyses.assignment.violations import Violations
from daverify.analyses.values.turns import Turn
from daverify.analyses.values.wording import told_turn
from daverify.explain.missing import Branch, told_branches
from daverify.explain.runs import edges_of_run
from daverify.ir.method import members
from daverify.ir.tree import Node
from daverify.source.text import Source

_MOST_GUIDED = 50
_MOST_TURNS = 400


class Leg(NamedTuple):
    """The edges up to one step of a path. The last leg has no step: it leads to the error."""

    edges: list[Edge]
    text: str = ""
    at: Node | None = None


class Error(NamedTuple):
    """`variable` is 0 if the rules alone reject it, and no path shows why."""

    diagnostic: Diagnostic
    at: Node
    variable: int
    legs: list[Leg]


def errors_of(proof: Proof, source: Source) -> Iterator[Error]:
    """Those of definite assignment. The path is a real run's if one was found, and otherwise the proof's."""
    if (violations := proof.violations) is None:
        return
    places: list[tuple[Node | None, int]] = [
        (call.edge.node, call.edge.source) for call in violations.graph.calls
    ]
    places += [(store.assign, store.point) for store in violations.stores]
    places += [(demand.read, demand.point) for demand in violations.reads]
    by_offset = {node.start: (node, point) for node, point in places if node}
    errors = {(each.line, each.column, each.code, each.variable): each for each in proof.result.diagnostics}
    for offset, code, name, witness in violations.offences():
        if (error := errors.get((*source.position(offset), code, name))) is None:
            continue
        node, point = by_offset[offset]
        answer = (proof.answers or {}).get(error)
        if answer and answer.turns is not None and len(answer.turns) <= _MOST_TURNS:
            legs = _legs_of_run(violations, answer.turns, point, source)
        else:
            legs = legs_of_witness(witness, source)
        yield Error(error, node, witness.variable if witness else 0, legs)


def legs_of_witness(witness: Witness | None, source: Source) -> list[Leg]:
    legs = [Leg([])]
    for edge in turns(witness) if witness else ():
        legs[-1].edges.append(edge)
        if witness and (told := step(source, edge, witness.variable)):
            legs[-1:] = [Leg(legs[-1].edges, told.text, edge.node), Leg([])]
    return legs


def _legs_of_run(violations: Violations, run: list[Turn], end: int, source: Source) -> list[Leg]:
    legs = [Leg([])]
    ways = edges_of_run(violations.graph, run, [end], source.text)
    for turn, edges in zip(run, ways, strict=False):
        legs[-1].edges.extend(edges)
        if turn.is_told:
            legs[-1:] = [Leg(legs[-1].edges, told_turn(source, turn), Node(*turn.words[:2])), Leg([])]
    legs[-1].edges.extend(next(ways))
    return legs


def fixes_of(proof: Proof, source: Source) -> dict[int, list[Branch]]:
    """For each variable that some read misses, the fewest branches that mend all its reads."""
    analysis, violations = proof.analysis, proof.violations
    points: dict[int, set[int]] = defaultdict(set)
    if analysis is None or violations is None:
        return {}
    for demand in violations.reads:
        missing = 0 if demand.read.doubt else demand.read.needs & ~analysis.assigned.sets[demand.point]
        for index in members(missing):
            points[analysis.method.variables[index].bit].add(demand.point)
    return {bit: told_branches(analysis, source, bit, points[bit]) for bit in sorted(points)[:_MOST_GUIDED]}


def fix_heading(name: str, branches: Sized) -> str:
    if not branches:
        return f"No branch stands out: assign `{name}` before its first use."
    where = "this branch" if len(branches) == 1 else f"these {len(branches)} branches"
    return f"An assignment to `{name}` is missing on {where}:"
