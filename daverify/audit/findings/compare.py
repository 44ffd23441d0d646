"""Where a compiler's errors and the proofs differ, per method and variable.

Compilers differ in which read of a variable they report, and in how they name a field, so neither counts.
The other errors of flow analysis are compared per method.
"""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.analyses.assignment.results import Diagnostic, MethodResult
from daverify.audit.compilers.adapter import FLOW, REASSIGNED, UNASSIGNED, CompilerError
from daverify.ir.flow_errors import FLOW_CODES

ACCEPTS_INVALID = "accepts-invalid"
REJECTS_VALID = "rejects-valid"
CRASH = "crash"
MISCOMPILES = "miscompiles"
_REASSIGNMENT_CODES = ("var.might.already.be.assigned", "var.might.be.assigned.in.loop")


class Mismatch(NamedTuple):
    """An error that only one side reports. `method` is None for a compiler's error outside all methods."""

    kind: str
    topic: str
    method: MethodResult | None
    variable: str
    line: int

    @property
    def method_name(self) -> str:
        """Without its parameters and what encloses it, which reduction removes."""
        return self.method.name.partition("(")[0].rpartition(".")[2] if self.method else ""


def topic_of(diagnostic: Diagnostic) -> str:
    if diagnostic.code in FLOW_CODES:
        return FLOW
    return REASSIGNED if diagnostic.code in _REASSIGNMENT_CODES else UNASSIGNED


def is_valid(methods: Sequence[MethodResult]) -> bool:
    return all(method.verdict == "proved" and not method.diagnostics for method in methods)


def mismatches(methods: Sequence[MethodResult], errors: Sequence[CompilerError]) -> list[Mismatch]:
    """Nothing is said of a method whose verdict is unknown."""
    found = []
    confirmed: set[tuple[int, str, str]] = set()
    for error in errors:
        around = [method for method in methods if method.line <= error.line <= method.end_line]
        # A field that a constructor leaves unassigned may be reported where it is declared.
        suspects = around or methods
        pairs = _counterparts(error, suspects)
        confirmed |= {(method.line, error.topic, _root(diagnostic)) for method, diagnostic in pairs}
        if not pairs and all(method.verdict != "unknown" for method in suspects):
            innermost = around[-1] if around else None
            found.append(Mismatch(REJECTS_VALID, error.topic, innermost, error.variable, error.line))
    for method in methods:
        for diagnostic in method.diagnostics if method.verdict != "unknown" else ():
            topic = topic_of(diagnostic)
            if (key := (method.line, topic, _root(diagnostic))) not in confirmed:
                confirmed.add(key)
                found.append(Mismatch(ACCEPTS_INVALID, topic, method, diagnostic.variable, diagnostic.line))
    return found


def _counterparts(
    error: CompilerError, methods: Sequence[MethodResult]
) -> list[tuple[MethodResult, Diagnostic]]:
    ours = [(method, one) for method in methods for one in method.diagnostics if topic_of(one) == error.topic]
    if error.topic == FLOW:
        return ours
    name = error.variable.lstrip("@").rpartition(".")[2]
    by_name = [(method, one) for method, one in ours if name in one.variable.split(".")]
    # A plain name that is none of ours is another variable. The line decides only where the name cannot.
    is_named = name.isidentifier() and not name.startswith("Item")
    same_line = [(method, one) for method, one in ours if one.line == error.line]
    return by_name or [(method, one) for method, one in same_line if not is_named or "." in one.variable]


def _root(diagnostic: Diagnostic) -> str:
    if topic_of(diagnostic) == FLOW:
        return ""
    return diagnostic.variable.removeprefix("this.").partition(".")[0]
