"""The Python API, which `daverify` exports."""

import hashlib
import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property, partial
from pathlib import Path

from daverify.checker import check as checker
from daverify.core.rules import RULE_SETS
from daverify.explain.sheet import Sheet, Site
from daverify.program import tasks
from daverify.program.gathering import gather
from daverify.program.pipeline import FactsError, Pipeline
from daverify.proof.results import Diagnostic, FileError, MethodResult, Verdict
from daverify.proof.results import Step as Step
from daverify.source.discovery import SourceFile, read_bytes
from daverify.source.languages import language_of
from daverify.source.symbols import split_symbols
from daverify.source.text import Source
from daverify.workers.base import call_deeply
from daverify.workers.pool import open_workers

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
    _find_sets: Callable[[], tuple[Sets, ...]] = field(repr=False, compare=False)

    @cached_property
    def sets(self) -> tuple[Sets, ...]:
        """Those of each statement and condition, in source order. Empty if they were not established."""
        return self._find_sets()


@dataclass(frozen=True, kw_only=True)
class Report:
    """`errors` are the files that could not be read."""

    methods: tuple[Method, ...]
    errors: tuple[FileError, ...]

    @property
    def proved(self) -> bool:
        """Whether every file was read and every method proved."""
        return not self.errors and all(method.verdict == "proved" for method in self.methods)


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
) -> Report:
    """Proves these files, folders and projects as one program. It writes nothing."""
    if not paths or jobs < 1:
        raise ValueError("prove needs a path, and at least one job")
    found = gather(_strings(paths), None, _strings(exclude))
    if not found.files and not found.errors:
        raise ValueError(f"no .cs or .java file in {', '.join(_strings(paths))}")
    return _prove(found.files, found.errors, [*found.symbols, *_strings(symbols)], rules, facts, jobs)


def prove_text(
    text: str,
    name: str = "source.cs",
    *,
    symbols: Iterable[str] = (),
    rules: str | None = None,
    facts: Iterable[_Path] = (),
) -> Report:
    """Proves one file's text. The suffix of `name` gives the language."""
    if (language := language_of(name)) is None:
        raise ValueError(f"{name!r} is not the name of a .cs or .java file")
    data = text.encode(errors="replace")
    file = SourceFile(name, Path(name).name, language, data, hashlib.sha256(data).hexdigest())
    return _prove([file], [], _strings(symbols), rules, facts, 1)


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


def _strings(values: Iterable[_Path]) -> list[str]:
    """A single string is one value, not a value per letter."""
    return [os.fspath(value) for value in ([values] if isinstance(values, str | os.PathLike) else values)]


def _prove(
    files: list[SourceFile],
    errors: list[FileError],
    symbols: list[str],
    rules: str | None,
    facts: Iterable[_Path],
    jobs: int,
) -> Report:
    fitting = [name for name, known in RULE_SETS.items() if any(f.language == known.language for f in files)]
    if files and rules not in (None, *fitting):
        raise ValueError(f"the rule set for these files is one of {', '.join(fitting)}, not {rules!r}")
    fact_files = _strings(facts)
    defined = tuple(sorted({symbol for text in symbols for symbol in split_symbols(text)}))
    settings = tasks.Settings(rules, defined, tuple(map(read_bytes, fact_files)))
    with open_workers(jobs) as workers:
        try:
            pipeline = Pipeline(files, settings, workers)
        except FactsError as failure:
            raise ValueError(failure.describe(fact_files)) from None
        outcomes = {file.label: outcome for file, outcome in pipeline.prove()}
    methods = []
    for file in files:
        if isinstance(outcome := outcomes[file.label], FileError):
            errors.append(outcome)
            continue
        # Sets are large and seldom wanted, so a file's are found again when the first is asked for.
        sets = cache(partial(call_deeply, partial(_sets_of_file, pipeline.program), file))
        results = [result for result in outcome if isinstance(result, MethodResult)]
        methods += [_method(file, result, sets, index) for index, result in enumerate(results)]
    return Report(methods=tuple(methods), errors=tuple(sorted(errors)))


def _method(
    file: SourceFile, result: MethodResult, sets: Callable[[], list[tuple[Sets, ...]]], index: int
) -> Method:
    return Method(
        file=file.shown,
        name=result.name,
        line=result.line,
        end_line=result.end_line,
        verdict=result.verdict,
        reason=result.reason,
        diagnostics=result.diagnostics,
        assumptions=result.assumptions,
        certificate=result.certificate,
        _find_sets=lambda: sets()[index],
    )


def _sets_of_file(program: tasks.Program, file: SourceFile) -> list[tuple[Sets, ...]]:
    source = Source(file.label, file.data)
    proofs = [proof for proof in tasks.proofs(program, file) if not isinstance(proof, str)]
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
