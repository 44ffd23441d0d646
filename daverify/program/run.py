"""The outcome of a run, which each output format presents in its own way."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import NamedTuple

from daverify.analyses.assignment.results import FileError, MethodResult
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


class Run(NamedTuple):
    files: int
    entries: list[Entry]
    errors: list[FileError]
    compilations: list[Compilation]
    left_out: list[LeftOut]

    def verdicts(self) -> Counter[str]:
        return Counter(entry.method.verdict for entry in self.entries)

    def assuming(self) -> list[Entry]:
        return [e for e in self.entries if e.method.assumptions and e.method.verdict != "unknown"]

    def exit_code(self) -> int:
        verdicts = self.verdicts()
        faulty = verdicts["rejected"] or any(entry.method.diagnostics for entry in self.entries)
        return 2 if self.errors else 1 if faulty else 3 if verdicts["unknown"] else 0


# Gets a file's results as soon as they are there, and the list to which it adds what goes wrong.
Keeper = Callable[[Reading, Results, list[FileError]], Iterable[Entry]]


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


def complete(plan: Plan, pipeline: Pipeline, keep: Keeper = entries_of) -> Run:
    errors = [*map(FileError._make, plan.problems), *pipeline.errors]
    entries: dict[tuple[str, str], list[Entry]] = {}
    for reading, outcome in pipeline.prove():
        if isinstance(outcome, FileError):
            errors.append(outcome)
            outcome = []
        chosen = [result for result in outcome if not isinstance(result, str)]
        errors += [FileError(reading.file.shown, *error) for result in chosen for error in result.damage]
        entries[reading.file.label, reading.compilation] = list(keep(reading, outcome, errors))
    return Run(
        len({label for label, _ in entries}),
        [entry for key in sorted(entries) for entry in entries[key]],
        sorted(set(errors)),
        [one for one in plan.compilations if one.proved],
        [*plan.left_out, *pipeline.left_out()],
    )
