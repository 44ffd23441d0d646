"""The Python API, which `daverify` exports."""

import hashlib
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from itertools import groupby, starmap
from pathlib import Path

from daverify.analyses.assignment.results import Diagnostic, FileError, Verdict
from daverify.analyses.assignment.results import Step as Step
from daverify.analyses.fields.results import CallStep as CallStep
from daverify.analyses.fields.results import EarlyRead, InitialisationVerdict
from daverify.builds import model
from daverify.builds.model import Plan, Request
from daverify.builds.options import checked_configuration, checked_property
from daverify.builds.plan import plan, plan_of_file
from daverify.checker import check as checker
from daverify.explain.sheet import Sheet, Site
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.program import tasks
from daverify.program.linking import FactsError
from daverify.program.pipeline import Pipeline
from daverify.program.reading import Reading
from daverify.program.run import Entry, InitialisationEntry, complete
from daverify.program.settings import Settings
from daverify.program.usage import require_fitting, require_work
from daverify.program.workers.base import call_deeply
from daverify.program.workers.pool import open_workers
from daverify.source.discovery import SourceFile, read_bytes
from daverify.source.languages import is_assembly, language_of
from daverify.source.symbols import split_symbols
from daverify.source.text import Source

_Path = str | os.PathLike[str]


@dataclass(frozen=True, kw_only=True)
class Sets:
    """What is in scope and definitely assigned around a statement, or around a condition and its outcomes."""

    line: int
    column: int
    end_line: int
    end_column: int
    before: frozenset[str]
    after: frozenset[str]
    true: frozenset[str] | None
    false: frozenset[str] | None


@dataclass(frozen=True, kw_only=True)
class Method:
    """One body's result. `certificate` is the YAML text, and `reason` says why a verdict is unknown."""

    file: str
    name: str
    line: int
    end_line: int
    verdict: Verdict
    reason: str | None
    diagnostics: tuple[Diagnostic, ...]
    assumptions: tuple[str, ...]
    certificate: str = field(repr=False)
    compilation: str = ""
    source_file: str | None = None
    _find_sets: Callable[[], tuple[Sets, ...]] = field(repr=False, compare=False)

    @cached_property
    def sets(self) -> tuple[Sets, ...]:
        """Those of each statement and condition, in source order. Empty if there is no proof or no source."""
        return self._find_sets()


@dataclass(frozen=True, kw_only=True)
class Initialisation:
    """Of a class's static fields, or by one constructor. `notes` are the tests for a field's default."""

    kind: str
    name: str
    file: str
    line: int
    verdict: InitialisationVerdict
    reason: str | None
    diagnostics: tuple[EarlyRead, ...]
    notes: tuple[EarlyRead, ...]
    accepted: str | None
    assumptions: tuple[str, ...]
    certificate: str = field(repr=False)
    compilation: str = ""


@dataclass(frozen=True, kw_only=True)
class Compilation:
    """One call of a compiler. Sources under no build form one with an empty `name` and no `file`."""

    name: str
    file: str | None
    language: str
    framework: str | None
    symbols: tuple[str, ...]
    language_version: str
    configuration: str | None = None


@dataclass(frozen=True, kw_only=True)
class LeftOut:
    """Something that the run did not prove or did not find. `lines` are the first and last of a part."""

    file: str
    reason: str
    kind: str
    lines: tuple[int, int] | None


@dataclass(frozen=True, kw_only=True)
class Report:
    """`errors` are the files that could not be read."""

    methods: tuple[Method, ...]
    errors: tuple[FileError, ...]
    compilations: tuple[Compilation, ...] = field(default=(), compare=False)
    left_out: tuple[LeftOut, ...] = field(default=(), compare=False)
    initialisations: tuple[Initialisation, ...] = ()

    @property
    def proved(self) -> bool:
        """Whether every file was read, and `prove` would exit with 0."""
        methods = all(method.verdict == "proved" and not method.diagnostics for method in self.methods)
        fields = all(each.verdict in ("proved", "guarded") or each.accepted for each in self.initialisations)
        return methods and fields and not self.errors


@dataclass(frozen=True, kw_only=True)
class Check:
    """A valid certificate has a `verdict`, and an invalid one a `fault`."""

    valid: bool
    verdict: Verdict | None
    fault: str | None

    def __bool__(self) -> bool:
        return self.valid


def prove(
    *paths: _Path,
    symbols: Iterable[str] = (),
    rules: str | None = None,
    facts: Iterable[_Path] = (),
    exclude: Iterable[str] = (),
    jobs: int = 1,
    language_version: str | None = None,
    references: Iterable[_Path] = (),
    assumptions: bool = True,
    flow_errors: bool = False,
    run_time: bool = True,
    framework: str | None = None,
    encoding: str | None = None,
    builds: bool = True,
    fields: bool = False,
    placeholders: bool = False,
    compiled: bool = False,
    skip_locals_init: bool = False,
    configuration: str | None = None,
    properties: Mapping[str, str] | None = None,
) -> Report:
    """Proves these files, folders, builds and assemblies. It writes nothing, and reads no `daverify.toml`."""
    if not paths or jobs < 1:
        raise ValueError("prove needs a path, and at least one job")
    request = Request(
        _strings(paths),
        None,
        _strings(exclude),
        _symbols(symbols),
        _strings(references),
        language_version,
        encoding,
        framework,
        builds,
        compiled=compiled,
        configuration=configuration and checked_configuration(configuration),
        properties=tuple(starmap(checked_property, (properties or {}).items())),
    )
    settings = Settings(
        rules,
        assumptions=assumptions,
        flow_errors=flow_errors,
        run_time=run_time,
        fields=fields,
        placeholders=placeholders,
        skip_locals_init=skip_locals_init,
    )
    return _prove(request, plan(request), settings, _strings(facts), jobs)


def prove_text(
    text: str,
    name: str = "source.cs",
    *,
    symbols: Iterable[str] = (),
    rules: str | None = None,
    facts: Iterable[_Path] = (),
    language_version: str | None = None,
    references: Iterable[_Path] = (),
    assumptions: bool = True,
    flow_errors: bool = False,
    run_time: bool = True,
    fields: bool = False,
    placeholders: bool = False,
) -> Report:
    """Proves one file's text. The suffix of `name` gives the language."""
    if (language := language_of(name)) is None:
        raise ValueError(f"{name!r} is not the name of a .cs or .java file")
    data = text.encode(errors="replace")
    file = SourceFile(name, Path(name).name, language, data, hashlib.sha256(data).hexdigest())
    request = Request((name,), None, (), _symbols(symbols), _strings(references), language_version)
    settings = Settings(
        rules,
        assumptions=assumptions,
        flow_errors=flow_errors,
        run_time=run_time,
        fields=fields,
        placeholders=placeholders,
    )
    return _prove(request, plan_of_file(file, request), settings, _strings(facts), 1)


def check(path: _Path) -> Check:
    """Verifies the certificate in this file, without Z3 and without its source."""
    return _check(partial(checker.load, Path(path)))


def check_text(text: str) -> Check:
    """The same for a certificate's text."""
    return _check(partial(checker.parse, text.encode(errors="replace")))


def _check(read: Callable[[], dict[str, Verdict]]) -> Check:
    try:
        checker.check(document := read())
    except checker.InvalidError as error:
        return Check(valid=False, verdict=None, fault=str(error))
    return Check(valid=True, verdict=document["verdict"], fault=None)


def _strings(values: Iterable[_Path]) -> tuple[str, ...]:
    """A single string is one value, not a value per letter."""
    several = [values] if isinstance(values, str | os.PathLike) else values
    return tuple(os.fspath(value) for value in several)


def _symbols(values: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted({symbol for text in _strings(values) for symbol in split_symbols(text)}))


def _prove(request: Request, planned: Plan, settings: Settings, facts: tuple[str, ...], jobs: int) -> Report:
    require_work(request, planned, settings.rules)
    require_fitting(planned, settings)
    settings = settings._replace(facts=tuple(map(read_bytes, facts)))
    with open_workers(jobs) as workers:
        try:
            pipeline = Pipeline(planned.compilations, settings, workers)
        except FactsError as failure:
            raise ValueError(failure.describe(facts)) from None
        run = complete(planned, pipeline)
    readings = {(reading.file.shown, reading.compilation): reading for reading in pipeline.readings}
    methods = []
    for place, entries in groupby(run.entries, lambda entry: (entry.file, entry.compilation)):
        # Sets are large and seldom wanted, so a file's are found again when the first is asked for.
        sets = cache(partial(call_deeply, partial(_sets_of_file, pipeline.program), readings[place]))
        methods += [_method(entry, sets, index) for index, entry in enumerate(entries)]
    return Report(
        methods=tuple(methods),
        errors=tuple(run.errors),
        compilations=tuple(map(_compilation, run.compilations)),
        left_out=tuple(
            LeftOut(file=entry.file, reason=entry.reason, kind=entry.kind, lines=lines)
            for entry in run.left_out
            for lines in entry.lines or [None]
        ),
        initialisations=tuple(map(_initialisation, run.initialisations or ())),
    )


def _initialisation(entry: InitialisationEntry) -> Initialisation:
    result = entry.result
    return Initialisation(
        kind=result.kind,
        name=result.name,
        file=result.file,
        line=result.line,
        verdict=result.verdict,
        reason=result.reason,
        diagnostics=result.diagnostics,
        notes=result.guards,
        accepted=result.accepted,
        assumptions=result.assumptions,
        certificate=result.certificate,
        compilation=entry.compilation,
    )


def _compilation(planned: model.Compilation) -> Compilation:
    return Compilation(
        name=planned.name,
        file=planned.file,
        language=planned.language,
        framework=planned.framework,
        symbols=planned.symbols,
        configuration=planned.configuration,
        language_version=planned.language_version or LANGUAGE_VERSIONS[planned.language][-1],
    )


def _method(entry: Entry, sets: Callable[[], list[tuple[Sets, ...]]], index: int) -> Method:
    result = entry.method
    return Method(
        file=entry.file,
        compilation=entry.compilation,
        name=result.name,
        line=result.line,
        end_line=result.end_line,
        verdict=result.verdict,
        reason=result.reason,
        diagnostics=result.diagnostics,
        assumptions=result.assumptions,
        certificate=result.certificate,
        source_file=result.source_file,
        _find_sets=lambda: () if is_assembly(entry.file) else sets()[index],
    )


def _sets_of_file(program: tasks.Workload, reading: Reading) -> list[tuple[Sets, ...]]:
    source = reading.source()
    proofs = [proof for proof in tasks.proofs(program, reading) if not isinstance(proof, str)]
    return [_sets(Sheet(proof.violations.analysis), source) if proof.violations else () for proof in proofs]


def _sets(sheet: Sheet, source: Source) -> tuple[Sets, ...]:
    names = cache(lambda variables: frozenset(sheet.names(variables)))

    def around(site: Site) -> Sets:
        sides = {fact.side: names(fact.state.assigned) for fact in site.facts.values()}
        (line, column), (end_line, end_column) = source.position(site.start), source.position(site.end)
        return Sets(
            line=line,
            column=column,
            end_line=end_line,
            end_column=end_column,
            before=sides["before"],
            after=sides["after"] if "after" in sides else sides["true"] & sides["false"],
            true=sides.get("true"),
            false=sides.get("false"),
        )

    return tuple(around(site) for site in sheet.sites if site.is_statement or "true" in site.facts)
