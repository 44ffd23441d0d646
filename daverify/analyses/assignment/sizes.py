"""The limits of the certificate format, as limits on a method. They hold whether or not one is written."""

from collections.abc import Iterable

from daverify.analyses.assignment.graph.flow import Graph
from daverify.analyses.assignment.smt.paths import PathAnswers
from daverify.certificate.format import MOST_BITS, MOST_BYTES, MOST_STEPS
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet


class TooLargeError(Exception):
    """The message is the reason of an `unknown`."""


def refuse_wide_sets(graph: Graph, finals: int, rules: RuleSet) -> None:
    """Counts as the checker does, before the sets fill the memory."""
    if 5 * _rows(graph) * (graph.width + len(graph.edges)) <= MOST_BITS:
        return
    tables = 1 + bool(finals) + (rules.claim == "safe")
    count, entries = _rows(graph) + (tables - 1) * graph.size, set()
    for edge in graph.edges:
        count += bool(edge.assigns) + bool(edge.grants) + bool(edge.resets & finals)
        if edge.detour:
            count += bool(edge.detour.own)
            entries.add(edge.detour.entry)
    if count * (graph.width - 1 + len(entries)) > MOST_BITS:
        raise TooLargeError(f"its sets would hold more than {MOST_BITS:,} bits")


def could_be_too_long(method: Method, graph: Graph) -> bool:
    """Whether only writing the certificate can tell that it fits. The estimate is generous."""
    longest_set = sum([len(variable.name) + 8 for variable in method.variables])
    return _rows(graph) * (1_000 + 5 * longest_set) + 100 * (method.end - method.start) > MOST_BYTES // 4


def refuse_long_text(text: str) -> None:
    if len(text) > MOST_BYTES // 4 and len(text.encode()) > MOST_BYTES:
        raise TooLargeError(f"its certificate would exceed {MOST_BYTES >> 20} MiB")


def could_take_too_long(answers: Iterable[PathAnswers]) -> bool:
    """The checker limits its steps. It takes about as many as Z3 did."""
    return any(answer.steps > MOST_STEPS // 4 for answer in answers)


def refuse_slow_check(text: str) -> None:
    from daverify.checker.check import InvalidError, check, parse  # Proving does without PyYAML.

    try:
        check(parse(text.encode()))
    except InvalidError as error:
        raise TooLargeError(f"the checker would refuse its certificate: {error}") from None


def _rows(graph: Graph) -> int:
    return graph.size + len(graph.edges) + len(graph.demands) + len(graph.stores)
