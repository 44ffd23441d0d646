"""Looks at a body more and more closely, until no demand fails. Most bodies need only the first look.

1. Only addresses are followed, and only into constructors and `out` parameters.
2. The addresses that then escape are followed into every callee.
3. Constants are followed too, along the paths that make a demand fail.
4. So is what each test on those paths has shown.
"""

from collections.abc import Mapping

from daverify.frontends.cil.code import Code
from daverify.frontends.cil.graph import Graph
from daverify.frontends.cil.machine import Focus
from daverify.frontends.cil.summary import Knowledge, Stored
from daverify.frontends.cil.types import Type
from daverify.frontends.cil.walk import TooManyStatesError, graph_of


def refined(code: Code, roots: Mapping[int, Type], knowledge: Knowledge) -> Graph:
    """Raises `UnsupportedError`."""
    graph = graph_of(code, roots, knowledge, focus := Focus())
    if escaping := frozenset(event.place.root for _, event, _ in graph.failures if event.kind == "escape"):
        graph = graph_of(code, roots, knowledge, focus := Focus(escaping))
    return _with_values(graph, knowledge, focus, ())


def resumed(code: Code, stored: Stored, knowledge: Knowledge) -> Graph:
    """All the runs of a state machine's `MoveNext`, one after the other."""
    roots, focus = {0: code.types[0].parts[0]}, Focus(frozenset([0]))
    return _with_values(graph_of(code, roots, knowledge, focus, stored), knowledge, focus, stored)


def _with_values(graph: Graph, knowledge: Knowledge, focus: Focus, stored: Stored) -> Graph:
    """The closest look that is not too large."""
    if not graph.failures:
        return graph
    code, critical = graph.code, graph.critical()
    slots = code.loaded(at for node in critical for at in range(node.first, node.last + 1)) & ~code.exposed
    focus = focus._replace(blocks=frozenset(node.first for node in critical))
    # A state machine has many fields that are set to null, and its state alone is mostly enough.
    first = [(slots & code.states, False)] if code.resumes else []
    for followed, learns in [*first, (slots, False), (slots, True)]:
        try:
            graph = graph_of(
                code, graph.roots, knowledge, focus._replace(slots=followed, learns=learns), stored
            )
        except TooManyStatesError:
            break
        if not graph.failures:
            break
    return graph
