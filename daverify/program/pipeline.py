"""Two passes over the compilations: collect what each file declares, then prove it against them all."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property, partial
from typing import TypeVar

from daverify.analyses.assignment.results import FileError
from daverify.analyses.fields.results import in_source_order
from daverify.builds.model import Compilation, LeftOut
from daverify.ir.lookups import SYMBOLS
from daverify.program import tasks
from daverify.program.jobs import FieldsJob, failure_of, fields_jobs, guarded_job
from daverify.program.linking import Libraries, declaring, read_facts, reading_of, unit_of
from daverify.program.reading import Declared, Reading, declare, guarded
from daverify.program.reuse import Initialisations, Results, Reuse
from daverify.program.settings import Settings
from daverify.program.tasks import Proved, Workload
from daverify.program.variants import Twins, unproved_configurations, with_same_tokens
from daverify.program.workers.base import InProcess, WorkerLost, Workers

_T = TypeVar("_T")
# Less source than this is proved sooner than workers would start.
SMALL_BYTES = 150_000

FileOutcome = Results | FileError


class Pipeline:
    def __init__(
        self,
        compilations: Sequence[Compilation],
        settings: Settings,
        workers: Workers | None = None,
        *,
        cache_name: object | None = None,
        remote: bool = False,
        advance: Callable[[int], None] = lambda size: None,
    ) -> None:
        """Runs the first pass. `advance` gets a file's size once in each pass that it is part of."""
        self._workers = workers or InProcess()
        self._reuse = Reuse(cache_name)
        self._remote = remote
        self._advance = advance
        self._declared: dict[object, Declared] = {}
        self._failed: dict[object, FileError] = {}
        # What cannot be read: sources, libraries, and the bodies that are also in `damage`.
        self.errors: list[FileError] = []
        self.damage: set[FileError] = set()
        self.readings = [reading_of(one, file) for one in compilations if one.proved for file in one.sources]
        facts = read_facts(sorted({one.language for one in compilations} - {"cil"}), settings.facts)
        self._libraries = libraries = Libraries(compilations, cache_name is not None, remote)
        self.errors += libraries.errors
        self._declare([reading for one in compilations for reading in declaring(one)])
        units = {
            (one.language, one.name): unit_of(one, self._declared, libraries.opened) for one in compilations
        }
        self.program = Workload(settings, facts, units)
        self._reuse.enter(self.program, self._declared)
        self._compilations = compilations
        # For each compilation, the symbols that its verdicts depend on through conditional methods.
        self._asked: dict[str, set[str]] = defaultdict(set)
        # With `--fields`, `prove` fills these.
        self.initialisations: Initialisations = {}
        self.failed_jobs: list[FileError] = []

    @cached_property
    def jobs(self) -> list[FieldsJob]:
        return fields_jobs([one for one in self._compilations if one.language != "cil"], self.failure)

    def failure(self, reading: Reading) -> FileError | None:
        return self._failed.get(reading.key())

    def left_out(self) -> list[LeftOut]:
        """Complete only after `prove`."""
        configurations = unproved_configurations(self._compilations, self._declared, self._asked)
        return [*self._libraries.left_out, *self._switched_off(), *configurations]

    def _switched_off(self) -> list[LeftOut]:
        """The lines that `#if` leaves out in every compilation that proves their file."""
        by_file: dict[str, list[list[tuple[int, int]]]] = {}
        for reading in self.readings:
            if declared := self._declared.get(reading.key()):
                by_file.setdefault(reading.file.shown, []).append(declared.switched_off)
        return [
            LeftOut(file, "switched off by #if", "code", (lines,))
            for file, ranges in by_file.items()
            for lines in _common(ranges)
        ]

    def prove(self) -> Iterator[tuple[Reading, FileOutcome]]:
        """Each of `readings` with its outcome, in no fixed order."""
        changed = []
        for reading in self.readings:
            if (known := self.failure(reading) or self._reuse.results(reading)) is None:
                changed.append(reading)
            else:
                yield self._finished(reading, known)
        jobs = [job for job in self.jobs if not self._has_kept(job)] if self.program.settings.fields else []
        groups = (twins := Twins(self.program)).groups(changed)
        # Each round proves one reading of each group, and gives its result to those that must have the same.
        while groups or jobs:
            waiting = {(first.key(), first.compilation): rest for first, *rest in groups}
            # A job takes longest, so it starts first.
            items: list[FieldsJob | Reading] = [*jobs, *_ordered([group[0] for group in groups])]
            size = sum(job.size() for job in jobs) + sum(len(group[0].file.data) for group in groups)
            groups, jobs = [], []
            for item, outcome in self._workers_for(size).run(
                partial(_second_pass, self.program), items, _key
            ):
                if isinstance(item, FieldsJob):
                    self._finish_job(item, outcome)
                    continue
                assert isinstance(outcome, Proved | FileError | WorkerLost)
                rest = waiting[item.key(), item.compilation]
                found = [
                    twins.shared(outcome, item, each) if isinstance(outcome, Proved) else None
                    for each in rest
                ]
                for reading, result in [(item, _or_error(item, outcome)), *zip(rest, found, strict=True)]:
                    if isinstance(result, Proved):
                        self._reuse.keep(reading, result)
                    if result is not None:
                        yield self._finished(reading, result)
                if others := [each for each, result in zip(rest, found, strict=True) if result is None]:
                    groups.append(others)
        self._reuse.finish()

    def _finished(self, reading: Reading, outcome: Proved | FileError) -> tuple[Reading, FileOutcome]:
        self._advance(len(reading.file.data))
        if isinstance(outcome, FileError):
            return reading, outcome
        self._asked[reading.compilation].update(re.findall(f"(?m)^{SYMBOLS}: .*", outcome.lookups))
        return reading, outcome.results

    def _has_kept(self, job: FieldsJob) -> bool:
        self._add((kept := self._reuse.initialisations(job)) or {})
        return kept is not None

    def _add(self, found: Initialisations) -> None:
        for place, results in found.items():
            self.initialisations[place] = in_source_order([*self.initialisations.get(place, ()), *results])

    def _finish_job(self, job: FieldsJob, outcome: object) -> None:
        if isinstance(outcome, dict):
            self._reuse.keep_initialisations(job, outcome)
            self._add(outcome)
        else:
            self.failed_jobs.append(
                outcome if isinstance(outcome, FileError) else failure_of(job, "its worker died")
            )

    def _workers_for(self, size: int) -> Workers:
        return InProcess() if size < SMALL_BYTES and not self._remote else self._workers

    def each(
        self, task: Callable[[Reading], _T], readings: Sequence[Reading]
    ) -> Iterator[tuple[Reading, _T | FileError]]:
        workers = self._workers_for(sum(len(reading.file.data) for reading in readings))
        for reading, result in workers.run(partial(guarded, task), _ordered(readings), Reading.key):
            self._advance(len(reading.file.data))
            yield reading, _or_error(reading, result)

    def _declare(self, readings: list[Reading]) -> None:
        distinct: dict[object, Reading] = {reading.key(): reading for reading in readings}
        for key, reading in distinct.items():
            if cached := self._reuse.declared(reading):
                self._declared[key] = cached
        groups = with_same_tokens(reading for key, reading in distinct.items() if key not in self._declared)
        keys = {group[0].key(): [reading.key() for reading in group] for group in groups}
        changed = [group[0] for group in groups]
        self._advance(
            sum(len(one.file.data) for one in readings) - sum(len(one.file.data) for one in changed)
        )
        for reading, result in self.each(declare, changed):
            if isinstance(result, FileError):
                self._failed |= dict.fromkeys(keys[reading.key()], result)
            else:
                self._declared |= dict.fromkeys(keys[reading.key()], result)
        self.errors += self._failed.values()
        for key, declared in self._declared.items():
            self.damage.update(FileError(distinct[key].file.shown, *error) for error in declared.damage)
        self.errors += sorted(self.damage)


def _ordered(readings: Sequence[Reading]) -> list[Reading]:
    """A worker links one compilation at a time, and the largest files must not come last."""
    return sorted(readings, key=lambda one: (one.file.language, one.compilation, -len(one.file.data)))


def _key(item: FieldsJob | Reading) -> Hashable:
    return item.key()


def _second_pass(program: Workload, item: FieldsJob | Reading) -> Proved | Initialisations | FileError:
    if isinstance(item, Reading):
        return guarded(partial(tasks.prove, program), item)
    from daverify.program import fields

    return guarded_job(partial(fields.prove, program), item)


def _or_error(reading: Reading, result: _T | WorkerLost) -> _T | FileError:
    return FileError(reading.file.shown, 1, 1, result.message) if isinstance(result, WorkerLost) else result


def _common(ranges: list[list[tuple[int, int]]]) -> list[tuple[int, int]]:
    common, *others = ranges
    for other in others:
        overlaps = [(max(first, low), min(last, high)) for first, last in common for low, high in other]
        common = [(first, last) for first, last in overlaps if first <= last]
    return common
