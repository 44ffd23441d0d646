"""From a lowered file to each method's result: the proof, and what the options add to it."""

from collections.abc import Iterator

from daverify.core.frontend import Lowered
from daverify.core.method import Method
from daverify.program.selection import is_chosen
from daverify.program.settings import Settings
from daverify.proof.document import Heading
from daverify.proof.prover import Proof, prove_method


def prove_methods(lowered: Lowered, heading: Heading, settings: Settings) -> Iterator[Proof | str]:
    """Each method's proof, or just its name if it was not chosen."""
    for method in lowered.methods:
        if not is_chosen(method.name, settings.methods):
            yield method.name
            continue
        proof = _prove(method, heading, settings)
        if method.fallback and proof.result.verdict != "proved":
            proof = _prove(method.fallback, heading, settings)
        yield proof


def forms_of(method: Method) -> Iterator[Method]:
    """Each form of the method that a certificate may be about."""
    for form in filter(None, (method, method.fallback)):
        yield form
        if form.assumptions and form.routine:
            yield _without_verdict(form)


def _prove(method: Method, heading: Heading, settings: Settings) -> Proof:
    if method.assumptions and method.routine and not settings.assumptions:
        method = _without_verdict(method)
    return prove_method(method, heading, settings.solver_seconds, settings.with_notes, settings.certificates)


def _without_verdict(method: Method) -> Method:
    reason = f"its verdict would rest on an assumption: {'; '.join(method.assumptions)}"
    return Method(method.name, method.start, method.end, (), None, reason)
