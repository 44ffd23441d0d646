"""Gives each method the flow errors that lie in it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.narration import LONGEST_LINE, quote
from daverify.analyses.assignment.results import Diagnostic, Step
from daverify.analyses.flow.errors import flow_findings
from daverify.ir.flow_errors import MESSAGES, FlowError
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method
from daverify.ir.tree import Node
from daverify.source.text import Source


class MethodFlow(NamedTuple):
    diagnostics: list[Diagnostic]
    assumptions: list[str]


def flow_by_method(lowered: Lowered) -> dict[Method, MethodFlow]:
    if not lowered.methods:
        return {}
    errors, assumptions = flow_findings(lowered)
    flows = defaultdict[Method, MethodFlow](lambda: MethodFlow(diagnostics=[], assumptions=[]))
    method_at = _locator(lowered.methods)
    for error in sorted(
        {error.offset: error for error in reversed(errors)}.values(), key=lambda error: error[:2]
    ):
        flows[method_at(error.offset)].diagnostics.append(_diagnostic(lowered.source, error))
    for offset, text in sorted(set(assumptions)):
        line = lowered.source.position(offset)[0]
        flows[method_at(offset)].assumptions.append(f"for flow errors, at line {line}: {text}")
    return dict(flows)


def _locator(methods: Sequence[Method]) -> Callable[[int], Method]:
    """The innermost method around an offset. A method of a local class lies inside another."""
    ordered = sorted(methods, key=lambda method: (method.start, -method.end))
    starts = [method.start for method in ordered]

    def method_at(offset: int) -> Method:
        last = max(0, bisect_right(starts, offset) - 1)
        return next(
            (ordered[index] for index in range(last, -1, -1) if offset < ordered[index].end), ordered[last]
        )

    return method_at


def _diagnostic(source: Source, error: FlowError) -> Diagnostic:
    line, column = source.position(error.offset)
    path = tuple(
        Step(*source.position(start), wording.format(quote(source, Node(start, end))))
        for start, end, wording in (error.path.turns() if error.path else ())
    )
    message = MESSAGES[error.code].format(error.name)
    return Diagnostic(
        line, column, error.code, error.name, message, source.line_text(line, LONGEST_LINE), path
    )
