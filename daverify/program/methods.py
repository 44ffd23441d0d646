"""From a lowered file to each method's result: the proof, and what the options add to it."""

from collections.abc import Iterator, Sequence

from daverify.analyses.assignment.document import Heading
from daverify.analyses.assignment.prover import Proof, prove_method
from daverify.analyses.assignment.results import Diagnostic
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method
from daverify.program.codebases import Opener
from daverify.program.reading import located
from daverify.program.selection import is_chosen
from daverify.program.settings import Settings
from daverify.program.values import with_values


def prove_methods(
    lowered: Lowered, heading: Heading, settings: Settings, opener: Opener
) -> Iterator[Proof | str]:
    """Each method's proof, or just its name if it was not chosen."""
    flows = {}
    if settings.flow_errors:
        from daverify.program.flow import flow_by_method

        flows = flow_by_method(lowered)
    heading = heading._replace(spells_symbols=True)
    for method in lowered.methods:
        if not is_chosen(method.name, settings.methods):
            yield method.name
            continue
        proof = prove_form(method, heading, settings)
        if method.fallback and proof.result.verdict != "proved":
            proof = prove_form(method.fallback, heading, settings)
        heading = heading._replace(spells_symbols=False)
        proof = with_values(proof, method, lowered, settings, opener)
        if lowered.damage and not method.routine:
            own = [
                located(error, "", lowered.source)[1:]
                for error in lowered.damage
                if method.start <= error.offset < method.end
            ]
            proof = proof._replace(result=proof.result._replace(damage=tuple(own)))
        elif flow := flows.get(method):
            proof = _with_flow(proof, *flow, lowered.language, settings)
        yield proof


def forms_of(method: Method) -> Iterator[Method]:
    """Each form of the method that a certificate may be about."""
    for form in filter(None, (method, method.fallback)):
        yield form
        if form.assumptions and form.routine:
            yield without_verdict(form)


def prove_form(method: Method, heading: Heading, settings: Settings) -> Proof:
    if method.assumptions and method.routine and not settings.assumptions:
        method = without_verdict(method)
    return prove_method(method, heading, settings.solver_seconds, settings.with_notes, settings.certificates)


def _with_flow(
    proof: Proof, errors: list[Diagnostic], assumed: list[str], language: str, settings: Settings
) -> Proof:
    """The certificate stays as it is, since it speaks of definite assignment alone."""
    result = proof.result
    if assumed and not settings.assumptions:
        if result.verdict == "proved":
            result = result._replace(verdict="unknown", reason=_resting_on(assumed))
        return proof._replace(result=result)
    errors = [error._replace(at_run_time="undecided") for error in errors] if settings.run_time else errors
    if language == "java":  # javac reports one error at a position: that of its earliest analysis.
        taken = {error[:2] for error in result.diagnostics}
        errors = [error for error in errors if error[:2] not in taken or not error.variable]
    diagnostics = tuple(sorted([*result.diagnostics, *errors], key=lambda error: error[:2]))
    return proof._replace(
        result=result._replace(diagnostics=diagnostics, assumptions=(*result.assumptions, *assumed))
    )


def _resting_on(assumptions: Sequence[str]) -> str:
    return f"its verdict would rest on an assumption: {'; '.join(assumptions)}"


def without_verdict(method: Method) -> Method:
    reason = _resting_on(method.assumptions)
    return Method(method.name, method.start, method.end, (), None, reason)
