"""Says of each error of a rejected method whether it can really happen."""

import os
from contextlib import closing

from daverify.analyses.assignment.narration import ALREADY_ASSIGNED, ASSIGNED_IN_LOOP
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic
from daverify.analyses.assignment.violations import Violations
from daverify.analyses.values.decision import Answer, Decision
from daverify.analyses.values.model.program import NotModelledError
from daverify.analyses.values.reproduction.assembly import reproduction
from daverify.analyses.values.sites import Demanded, Demands, Site
from daverify.analyses.values.world import World
from daverify.ir import tree
from daverify.ir.method import UnsupportedError
from daverify.source.limits import TOO_DEEP
from daverify.source.text import Source

MOST_DIAGNOSTICS = 200
FAILED = "daverify failed to judge it, which is a bug"
# With this variable set, as in the tests, such a failure is raised.
STRICT = "DAVERIFY_STRICT"


def judged(world: World, source: Source, proof: Proof, reproduces: bool) -> Proof:
    """The proof with an answer on each diagnostic of definite assignment. The verdict stays."""
    if proof.violations is None:
        return proof
    demanded, programs = demanded_by(proof.violations), tuple[object, ...]()
    try:
        found, programs = _decide(
            world, source, Demands(proof.violations.analysis.method, demanded), reproduces
        )
    except Exception as error:  # No failure here may cost the method its verdict.
        found = [Answer("undecided", reason_of(error))] * len(demanded)
    by_place = {
        (*source.position(each.site.offset), each.code, each.site.name): answer
        for each, answer in zip(demanded, found, strict=True)
    }
    answers = {
        each: by_place.get((each.line, each.column, each.code, each.variable))
        for each in proof.result.diagnostics
    }
    errors = {answered(error, answer): answer for error, answer in answers.items()}
    result = proof.result._replace(diagnostics=tuple(errors), reproduction=programs)
    return proof._replace(
        result=result, answers={error: answer for error, answer in errors.items() if answer}
    )


def answered(error: Diagnostic, answer: Answer | None) -> Diagnostic:
    if answer is None:
        return error
    return error._replace(
        at_run_time=answer.at_run_time,
        run_time_reason=answer.reason,
        inputs=answer.inputs,
        path=error.path if answer.path is None else answer.path,
    )


def reason_of(error: Exception) -> str:
    if isinstance(error, NotModelledError | UnsupportedError):
        return str(error)
    if os.environ.get(STRICT) and not isinstance(error, RecursionError):
        raise error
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


def _decide(
    world: World, source: Source, demands: Demands, reproduces: bool
) -> tuple[list[Answer], tuple[object, ...]]:
    with closing(Decision(world, source, demands)) as decision:
        too_many = Answer("undecided", f"the method has more than {MOST_DIAGNOSTICS} errors")
        answers = [too_many] * len(demands.all) if len(demands.all) > MOST_DIAGNOSTICS else decision.answers()
        return answers, reproduction(
            decision, dict(zip(demands.sites, answers, strict=True))
        ) if reproduces else ()
