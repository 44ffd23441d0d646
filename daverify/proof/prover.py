"""From a method's core tree to its verdict, diagnostics and certificate."""

from typing import NamedTuple

from daverify.certificate.format import MOST_BYTES, MOST_VARIABLES
from daverify.certificate.text import to_yaml
from daverify.core.method import Method
from daverify.proof.analysis import Analysis
from daverify.proof.difference import describe_difference
from daverify.proof.document import Heading, certificate, unknown_certificate
from daverify.proof.narration import diagnostic
from daverify.proof.redundant import redundant_initialisers
from daverify.proof.results import Diagnostic, MethodResult, Note, Verdict
from daverify.proof.violations import Violations
from daverify.smt.solver import Session, SolverError
from daverify.source.limits import TOO_DEEP


class Proof(NamedTuple):
    """`analysis` is there if the equations were solved, and `violations` if the paths agree with them."""

    result: MethodResult
    analysis: Analysis | None = None
    violations: Violations | None = None


def prove_method(
    method: Method, heading: Heading, seconds: float, with_notes: bool = False, certificates: bool = True
) -> Proof:
    """Without `certificates` the result is the same, but its `certificate` is empty."""
    proof = _prove(method, heading, seconds, with_notes)
    return proof if certificates else proof._replace(result=proof.result._replace(certificate=""))


def result_of(
    method: Method, heading: Heading, seconds: float, with_notes: bool = False, certificates: bool = True
) -> MethodResult:
    """The result of `prove_method`, for callers that need neither the sets nor the graph."""
    return prove_method(method, heading, seconds, with_notes, certificates).result


def _prove(method: Method, heading: Heading, seconds: float, with_notes: bool) -> Proof:
    if method.routine is None:
        return Proof(_unknown(method, heading, method.unknown or "the method has no core tree"))
    if len(method.variables) > MOST_VARIABLES:
        return Proof(_unknown(method, heading, f"the method has more than {MOST_VARIABLES:,} variables"))
    try:
        analysis = Analysis(method, heading.rules, Session(seconds))
        for solved in analysis.parts().values():
            if not solved.established:
                reason = describe_difference(analysis, solved, heading.source)
                return Proof(_unknown(method, heading, reason), analysis)
        violations = Violations(analysis)
        return Proof(_judge(violations, heading, with_notes), analysis, violations)
    except SolverError as error:
        return Proof(_unknown(method, heading, str(error))._replace(repeatable=False))
    except RecursionError:
        return Proof(_unknown(method, heading, TOO_DEEP))


def _judge(violations: Violations, heading: Heading, with_notes: bool) -> MethodResult:
    analysis, source = violations.analysis, heading.source
    # The verdict comes from the sets, never from whether an error could be placed.
    rejected = violations.stores or any(not demand.read.doubt for demand in violations.reads)
    reason = None if rejected else violations.doubt()
    verdict: Verdict = "rejected" if rejected else "unknown" if reason else "proved"
    text = to_yaml(certificate(heading, violations, verdict, reason))
    if len(text) > MOST_BYTES // 4 and len(text.encode()) > MOST_BYTES:
        return _unknown(analysis.method, heading, f"its certificate would exceed {MOST_BYTES >> 20} MiB")
    errors = [diagnostic(source, *offence) for offence in violations.offences()] if rejected else []
    redundant = redundant_initialisers(analysis) if with_notes and verdict == "proved" else []
    notes = [
        Note(*source.position(found.start), *source.position(found.end), found.name) for found in redundant
    ]
    return _result(analysis.method, heading, verdict, reason, errors, notes, text)


def _unknown(method: Method, heading: Heading, reason: str) -> MethodResult:
    return _result(
        method, heading, "unknown", reason, [], [], to_yaml(unknown_certificate(heading, method, reason))
    )


def _result(
    method: Method,
    heading: Heading,
    verdict: Verdict,
    reason: str | None,
    errors: list[Diagnostic],
    notes: list[Note],
    text: str,
) -> MethodResult:
    first, last = (
        heading.source.position(method.start)[0],
        heading.source.position(max(method.start, method.end - 1))[0],
    )
    assumptions = tuple(method.assumptions)
    return MethodResult(
        method.name, first, last, verdict, reason, tuple(errors), tuple(notes), assumptions, text
    )
