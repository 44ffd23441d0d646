"""One self-contained file, proved in this process."""

from collections.abc import Iterable

from daverify.core.frontend import front_end
from daverify.core.rules import rules_for
from daverify.core.surroundings import Surroundings
from daverify.proof.document import Heading
from daverify.proof.prover import Proof, prove_method
from daverify.proof.results import MethodResult
from daverify.source.languages import language_of
from daverify.source.limits import SOLVER_SECONDS
from daverify.source.text import Source, SourceError


def proofs_of_text(
    text: str,
    path: str,
    rules: str | None = None,
    symbols: Iterable[str] = (),
    *,
    language_version: str | None = None,
) -> list[Proof]:
    """The suffix of `path` names the language. Raises `SourceError`."""
    if (language := language_of(path)) is None:
        raise SourceError("not a .cs or .java file")
    source, ends = Source(path, text.encode(errors="replace")), front_end(language)
    heading = Heading(source, rules_for(language, rules), tuple(sorted(set(symbols))), (), language_version)
    unit = ends.parse(source, frozenset(heading.symbols), language_version)
    program = ends.link([ends.declarations(unit)], [], Surroundings(language_version=language_version))
    methods = ends.lower(unit, source, program, heading.rules.name)
    return [prove_method(method, heading, SOLVER_SECONDS) for method in methods]


def prove_text(
    text: str,
    path: str,
    rules: str | None = None,
    symbols: Iterable[str] = (),
    *,
    language_version: str | None = None,
) -> list[MethodResult]:
    return [
        proof.result
        for proof in proofs_of_text(text, path, rules, symbols, language_version=language_version)
    ]
