"""One self-contained file, proved in this process."""

from collections.abc import Iterable

from daverify.analyses.assignment.document import Heading
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import MethodResult
from daverify.frontends import front_end
from daverify.ir.frontend import Environment, Lowered
from daverify.ir.rules import rules_for
from daverify.ir.surroundings import NO_BUILD, Surroundings
from daverify.program import lowering
from daverify.program.codebases import Opener
from daverify.program.methods import prove_methods
from daverify.program.reading import Reading, parse
from daverify.program.settings import Settings
from daverify.source.discovery import SourceFile
from daverify.source.languages import language_of
from daverify.source.text import Source, SourceError


def lower_alone(
    language: str,
    source: Source,
    rules: str | None = None,
    symbols: Iterable[str] = (),
    surroundings: Surroundings = NO_BUILD,
) -> Lowered:
    """The file as the only one of its compilation. Raises `SourceError`."""
    parsed = front_end(language).parse(source, frozenset(symbols), surroundings.language_version)
    return lowering.lowered(
        parsed, Environment((parsed.declarations(),), (), surroundings), rules_for(language, rules)
    )


def proofs_of_text(
    text: str,
    path: str,
    rules: str | None = None,
    symbols: Iterable[str] = (),
    *,
    language_version: str | None = None,
    flow_errors: bool = False,
    run_time: bool = False,
    certificates: bool = True,
) -> list[Proof]:
    """The suffix of `path` names the language. Raises `SourceError`, also for a damaged body."""
    if (language := language_of(path)) is None:
        raise SourceError("not a .cs or .java file")
    source = Source(path, data := text.encode(errors="replace"))
    heading = Heading(source, rules_for(language, rules), tuple(sorted(set(symbols))), (), language_version)
    surroundings = Surroundings(language_version=language_version)
    file = SourceFile(path, path, language, data, source.sha256)
    reading = Reading(file, heading.symbols, language_version)
    parsed = parse(reading)
    environment = Environment((parsed.declarations(),), (), surroundings)
    lowered = lowering.lowered(parsed, environment, heading.rules)
    if lowered.damage:
        raise lowered.damage[0]
    settings = Settings(flow_errors=flow_errors, run_time=run_time, certificates=certificates)
    proofs = prove_methods(lowered, heading, settings, Opener(parsed, [reading], environment, heading.rules))
    return [proof for proof in proofs if not isinstance(proof, str)]


def prove_text(
    text: str,
    path: str,
    rules: str | None = None,
    symbols: Iterable[str] = (),
    *,
    language_version: str | None = None,
    flow_errors: bool = False,
    run_time: bool = False,
    certificates: bool = True,
) -> list[MethodResult]:
    proofs = proofs_of_text(
        text,
        path,
        rules,
        symbols,
        language_version=language_version,
        flow_errors=flow_errors,
        run_time=run_time,
        certificates=certificates,
    )
    return [proof.result for proof in proofs]
