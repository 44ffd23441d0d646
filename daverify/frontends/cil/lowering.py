"""One compiled method as the prover takes it. docs/compiled.md has the rules."""

from collections.abc import Mapping
from typing import NamedTuple

from daverify.frontends.cil.code import Code
from daverify.frontends.cil.findings import Finding, Findings
from daverify.frontends.cil.graph import Graph
from daverify.frontends.cil.places import Places
from daverify.frontends.cil.trees import TreeBuilder
from daverify.ir import tree
from daverify.ir.method import Method


class LoweredBody(NamedTuple):
    """`errors` are the reads of the tree that fail and have no doubt, each with a run that shows it.

    `doubt` is why the method is not proved even without those.
    """

    method: Method
    errors: list[Finding]
    doubt: str | None = None


def slot_names(code: Code, locals_by_number: Mapping[int, str]) -> dict[int, str]:
    """A slot without a plain name has the one that ILDasm gives it."""
    given = code.method.argument_names() | {
        code.first_local + at: name for at, name in locals_by_number.items()
    }
    return {
        slot: name
        if (name := given.get(slot, "")).isidentifier()
        else (f"A_{slot}" if slot < code.first_local else f"V_{slot - code.first_local}")
        for slot in range(len(code.types))
    }


def without_tree(name: str, places: Places, reason: str | None = None) -> LoweredBody:
    """A method that has nothing to track, or with a `reason` one that is unknown."""
    start, end = places.lay_out(None)
    routine = None if reason else tree.Routine(start, end, tree.Block(start, end))
    return LoweredBody(Method(name, start, end, (), routine, reason), [], reason)


def with_tree(
    name: str, graph: Graph, names: Mapping[int, str], found: Findings, places: Places, allocates: bool
) -> LoweredBody:
    """It `allocates` if it has a `localloc` whose memory is not zeroed."""
    builder = TreeBuilder(graph, names, found.doubts, places)
    routine = builder.routine(allocates)
    method = Method(
        name, routine.start, routine.end, builder.variables, routine, None, tuple(graph.assumptions)
    )
    return LoweredBody(
        method, sorted(found.errors.values(), key=lambda error: (error.at, error.variable)), builder.doubt
    )
