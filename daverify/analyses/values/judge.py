"""Says of each error of a rejected method whether it can really happen."""

from contextlib import closing

from daverify.analyses.assignment.narration import ALREADY_ASSIGNED, ASSIGNED_IN_LOOP
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic
from daverify.analyses.assignment.violations import Violations
from daverify.analyses.values.decision import Answer, Decision
from daverify.analyses.values.model.program import NotModelledError
from daverify.analyses.values.sites import Demanded, Demands, Site
from daverify.analyses.values.world import World
from daverify.ir import tree
from daverify.ir.method import UnsupportedError
from daverify.source.limits import TOO_DEEP
from daverify.source.text import Source

MOST_DIAGNOSTICS = 200
FAILED = "daverify failed to judge it, which is a bug"


def judged(world: World, source: Source, proof: Proof) -> Proof:
    """The proof with an answer on each diagnostic of definite assignment. The verdict stays."""
    found = _answers(world, source, proof)
    errors = {error: _answered(error, found.get(error)) for error in proof.result.diagnostics}
    result = proof.result._replace(diagnostics=tuple(map(errors.__getitem__, proof.result.diagnostics)))
    return proof._replace(result=result, answers={errors[error]: answer for error, answer in found.items()})


def _answered(error: Diagnostic, answer: Answer | None) -> Diagnostic:
    if answer is None:
        return error
    return error._replace(
        at_run_time=answer.at_run_time,
        run_time_reason=answer.reason,
        inputs=answer.inputs,
        path=error.path if answer.path is None else answer.path,
    )


def _answers(world: World, source: Source, proof: Proof) -> dict[Diagnostic, Answer]:
    if proof.violations is None or not proof.result.diagnostics:
        return {}
    demanded = demanded_by(proof.violations)
    try:
        found = _decide(world, source, proof.violations, demanded)
    except Exception as error:  # No failure here may cost the method its verdict.
        import os
        import traceback

        if os.environ.get("DBG"):
            traceback.print_exc(limit=-3)
        found = [Answer("undecided", _reason(error))] * len(demanded)
    by_place = {
        (*source.position(each.site.offset), each.code, each.site.name): answer
        for each, answer in zip(demanded, found, strict=True)
    }
    places = {each: (each.line, each.column, each.code, each.variable) for each in proof.result.diagnostics}
    return {error: by_place[place] for error, place in places.items() if place in by_place}


def _reason(error: Exception) -> str:
    if isinstance(error, NotModelledError | UnsupportedError):
        return str(error)
    return TOO_DEEP if isinstance(error, RecursionError) else f"{FAILED} ({type(error).__name__}: {error})"


def demanded_by(violations: Violations) -> list[Demanded]:
    reads = [demand.read for demand in violations.reads]
    needs = {(read.start, read.code, read.name): read.needs for read in reads}
    routine = violations.analysis.method.routine
    checks = tree.exit_checks(tree.walk(routine)) if routine else set()
    exits = {(read.start, read.code, read.name) for read in reads if read in checks}
    found = []
    for offset, code, name, _ in violations.offences():
        site = Site(offset, name, twice=code in (ALREADY_ASSIGNED, ASSIGNED_IN_LOOP))
        if site.twice or (offset, code, name) in needs:
            key = offset, code, name
            found.append(Demanded(site, code, needs.get(key, 0), at_exit=key in exits))
            continue
        variables = violations.analysis.method.variables
        named = [
            each for each in variables if each.name == name and each.scope_start <= offset < each.scope_end
        ]
        found.append(Demanded(site, code, named[-1].bit if named else 0, is_call=True))
    return found


def _decide(world: World, source: Source, violations: Violations, demanded: list[Demanded]) -> list[Answer]:
    if len(demanded) > MOST_DIAGNOSTICS:
        raise NotModelledError(f"the method has more than {MOST_DIAGNOSTICS} errors")
    with closing(Decision(world, source, Demands(violations.analysis.method, demanded))) as decision:
        return decision.answers()
