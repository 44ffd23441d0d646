"""The outcome of a run, which each output format presents in its own way."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from daverify.analyses.assignment.results import FileError, MethodResult
from daverify.analyses.fields.results import InitialisationResult
from daverify.builds.model import Compilation, LeftOut, Plan
from daverify.certificate.places import Place
from daverify.program.pipeline import Pipeline
from daverify.program.reading import Reading
from daverify.program.reuse import Results


class Entry(NamedTuple):
    """`certificate` is the path that it was written to."""

    file: str
    method: MethodResult
    certificate: str | None
    compilation: str = ""


class InitialisationEntry(NamedTuple):
    result: InitialisationResult
    certificate: str | None
    compilation: str = ""


class Run(NamedTuple):
    """It has `initialisations` only with `--fields`. `options_file` is the `daverify.toml` that it used."""

    files: int
    entries: list[Entry]
    errors: list[FileError]
    compilations: list[Compilation]
    left_out: list[LeftOut]
    initialisations: list[InitialisationEntry] | None = None
    options_file: str | None = None

    def verdicts(self) -> Counter[str]:
        return Counter(entry.method.verdict for entry in self.entries)

    def assuming(self) -> list[Entry]:
        return [e for e in self.entries if e.method.assumptions and e.method.verdict != "unknown"]

    def assuming_fields(self) -> list[InitialisationResult]:
        results = (each.result for each in self.initialisations or ())
        return [each for each in results if each.assumptions and each.verdict in ("proved", "guarded")]

    def exit_code(self) -> int:
        verdicts = self.verdicts()
        faulty = verdicts["rejected"] or any(entry.method.diagnostics for entry in self.entries)
        results = [each.result for each in self.initialisations or () if each.result.is_open]
        faulty = faulty or any(not error.accepted for each in results for error in each.diagnostics)
        return 2 if self.errors else 1 if faulty else 3 if verdicts["unknown"] or results else 0


# Gets a file's results as soon as they are there, and the list to which it adds what goes wrong.
Keeper = Callable[[Reading, Results, list[FileError]], Iterable[Entry]]
# The same for the file's initialisations. It returns the path of each one's certificate.
FieldsKeeper = Callable[
    [Reading, Sequence[InitialisationResult | str], list[FileError]], Sequence[str | None]
]


def entries_of(reading: Reading, results: Results, errors: list[FileError]) -> list[Entry]:
    """The keeper that writes nothing."""
    chosen = [result for result in results if not isinstance(result, str)]
    return [Entry(reading.file.shown, result, None, reading.compilation) for result in chosen]


def places(compilations: Iterable[Compilation]) -> list[Place]:
    return [
        Place(file.label, one.name, file.sha256, one.label)
        for one in compilations
        if one.proved
        for file in one.sources
    ]


def complete(
    plan: Plan, pipeline: Pipeline, keep: Keeper = entries_of, keep_fields: FieldsKeeper | None = None
) -> Run:
    errors = [*map(FileError._make, plan.problems), *pipeline.errors]
    entries: dict[tuple[str, str], list[Entry]] = {}
    for reading, outcome in pipeline.prove():
        if isinstance(outcome, FileError):
            errors.append(outcome)
            outcome = []
        chosen = [result for result in outcome if not isinstance(result, str)]
        errors += [FileError(reading.file.shown, *error) for result in chosen for error in result.damage]
        entries[reading.file.label, reading.compilation] = list(keep(reading, outcome, errors))
    initialisations = (
        list(_initialisations(pipeline, keep_fields, errors)) if pipeline.program.settings.fields else None
    )
    return Run(
        len({label for label, _ in entries}),
        [entry for key in sorted(entries) for entry in entries[key]],
        sorted({*errors, *pipeline.failed_jobs}),
        [one for one in plan.compilations if one.proved],
        [*plan.left_out, *pipeline.left_out()],
        initialisations,
        plan.options_file,
    )


def _initialisations(
    pipeline: Pipeline, keep: FieldsKeeper | None, errors: list[FileError]
) -> Iterator[InitialisationEntry]:
    """What could not be checked keeps the certificates that it has."""
    for reading in sorted(pipeline.readings, key=lambda each: (each.file.label, each.compilation)):
        results = pipeline.initialisations.get((reading.file.label, reading.compilation), [])
        if results or not (pipeline.failure(reading) or pipeline.failed_jobs):
            paths = keep(reading, results, errors) if keep else [None] * len(results)
            for result, path in zip(results, paths, strict=True):
                if not isinstance(result, str):
                    yield InitialisationEntry(result, path, reading.compilation)
