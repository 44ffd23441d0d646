"""From a method's core tree to its verdict, diagnostics and certificate."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from daverify.analyses.assignment.analysis import Analysis
from daverify.analyses.assignment.difference import describe_difference
from daverify.analyses.assignment.document import (
    NOTHING_TO_TRACK,
    Heading,
    identity,
    proof_text,
    without_proof,
)
from daverify.analyses.assignment.narration import diagnostic
from daverify.analyses.assignment.redundant import redundant_initialisers
from daverify.analyses.assignment.results import Diagnostic, MethodResult, Note, Verdict
from daverify.analyses.assignment.sizes import (
    TooLargeError,
    could_be_too_long,
    could_take_too_long,
    refuse_long_text,
    refuse_slow_check,
)
from daverify.analyses.assignment.smt.solver import Session, SolverError
from daverify.analyses.assignment.violations import Violations
from daverify.certificate.format import MOST_VARIABLES
from daverify.ir.method import Method
from daverify.ir.rules import RuleSet
from daverify.source.limits import TOO_DEEP


class _Evidence:
    """A method's sets and graph. Nothing is worked out before it is asked for."""

    def __init__(self, method: Method, rules: RuleSet, seconds: float) -> None:
        self._problem = method, rules, seconds

    def analyse(self) -> Analysis:
        method, rules, seconds = self._problem
        return Analysis(method, rules, Session(seconds))

    @cached_property
    def analysis(self) -> Analysis | None:
        with suppress(SolverError, TooLargeError, RecursionError):
            return self.analyse()
        return None

    @cached_property
    def violations(self) -> Violations | None:
        return Violations(self.analysis) if self.analysis and not self.analysis.unestablished() else None


class Proof(NamedTuple):
    """`answers` has what was found out about each diagnostic at run time."""

    result: MethodResult
    evidence: _Evidence | None = None
    answers: Mapping[Diagnostic, Any] | None = None

    @property
    def analysis(self) -> Analysis | None:
        """It is there if the equations were solved. It is of the whole method, also where none was needed."""
        return self.evidence.analysis if self.evidence else None

    @property
    def violations(self) -> Violations | None:
        """They are there if the paths agree with the equations."""
        return self.evidence.violations if self.evidence else None


class _Judgement(NamedTuple):
    """`text` is what the certificate says after its `identity`."""

    verdict: Verdict
    reason: str | None
    text: str
    errors: tuple[Diagnostic, ...] = ()
    notes: tuple[Note, ...] = ()
    repeatable: bool = True


def prove_method(
    method: Method, heading: Heading, seconds: float, with_notes: bool = False, certificates: bool = True
) -> Proof:
    """Without `certificates` the result is the same, but its `certificate` is empty."""
    evidence = _Evidence(method, heading.rules, seconds) if method.routine else None
    try:
        if evidence is None:
            judgement = _unknown(method.unknown or "the method has no core tree")
        elif len(method.variables) > MOST_VARIABLES:
            raise TooLargeError(f"the method has more than {MOST_VARIABLES:,} variables")
        elif method.variables:
            judgement = _judge(evidence, heading, with_notes, certificates)
        else:
            judgement = _Judgement("proved", None, NOTHING_TO_TRACK)
    except SolverError as error:
        evidence, judgement = None, _unknown(str(error))._replace(repeatable=False)
    except TooLargeError as error:
        evidence, judgement = None, _unknown(str(error))
    except RecursionError:
        evidence, judgement = None, _unknown(TOO_DEEP)
    verdict, reason, text, errors, notes, repeatable = judgement
    first = heading.source.position(method.start)[0]
    last = heading.source.position(max(method.start, method.end - 1))[0]
    text = identity(heading, method) + text if certificates else ""
    assumptions = tuple(method.assumptions)
    return Proof(
        MethodResult(method.name, first, last, verdict, reason, errors, notes, assumptions, text, repeatable),
        evidence,
    )


def _judge(evidence: _Evidence, heading: Heading, with_notes: bool, certificates: bool) -> _Judgement:
    evidence.analysis = analysis = evidence.analyse()
    method, source = analysis.method, heading.source
    if solved := analysis.unestablished():
        return _unknown(describe_difference(analysis, solved, source))
    evidence.violations = violations = Violations(analysis)
    # The verdict comes from the sets, never from whether an error could be placed.
    rejected = violations.stores or any(not demand.read.doubt for demand in violations.reads)
    reason = None if rejected else violations.doubt()
    verdict: Verdict = "rejected" if rejected else "unknown" if reason else "proved"
    text = ""
    is_slow = could_take_too_long([solved.answers for solved in analysis.parts().values()])
    if is_slow or could_be_too_long(method, analysis.graph):
        text = proof_text(heading, violations, verdict, reason)
        refuse_long_text(identity(heading, method) + text)
        if is_slow:
            refuse_slow_check(identity(heading, method) + text)
    elif certificates:
        text = proof_text(heading, violations, verdict, reason)
    # An initialisation and compiled code have paths of their own.
    is_told = rejected and not heading.initialisation and heading.rules.language != "cil"
    errors = [diagnostic(source, *offence) for offence in violations.offences()] if is_told else []
    redundant = redundant_initialisers(analysis) if with_notes and verdict == "proved" else []
    notes = [
        Note(*source.position(found.start), *source.position(found.end), found.name) for found in redundant
    ]
    return _Judgement(verdict, reason, text, tuple(errors), tuple(notes))


def _unknown(reason: str) -> _Judgement:
    return _Judgement("unknown", reason, without_proof(reason))
