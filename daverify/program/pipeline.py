"""Two passes over the compilations: collect what each file declares, then prove it against them all."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from daverify.analyses.assignment.results import FileError
from daverify.builds.model import Compilation, LeftOut
from daverify.program import tasks
from daverify.program.linking import Libraries, declaring, read_facts, reading_of, unit_of
from daverify.program.reading import Declared, Reading, declare, guarded
from daverify.program.reuse import Results, Reuse
from daverify.program.settings import Settings
from daverify.program.tasks import Workload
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
        facts = read_facts(sorted({one.language for one in compilations}), settings.facts)
        self._libraries = libraries = Libraries(compilations, cache_name is not None, remote)
        self.errors += libraries.errors
        self._declare([reading for one in compilations for reading in declaring(one)])
        units = {
            (one.language, one.name): unit_of(one, self._declared, libraries.opened) for one in compilations
        }
        self.program = Workload(settings, facts, units)
        self._reuse.enter(self.program, self._declared)

    def failure(self, reading: Reading) -> FileError | None:
        return self._failed.get(reading.key())

    def left_out(self) -> list[LeftOut]:
        return [*self._libraries.left_out, *self._switched_off()]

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
                self._advance(len(reading.file.data))
                yield reading, known
        for reading, outcome in self.each(partial(tasks.prove, self.program), changed):
            if isinstance(outcome, FileError):
                yield reading, outcome
            else:
                self._reuse.keep(reading, outcome)
                yield reading, outcome.results
        self._reuse.finish()

    def each(
        self, task: Callable[[Reading], _T], readings: Sequence[Reading]
    ) -> Iterator[tuple[Reading, _T | FileError]]:
        small = not self._remote and sum(len(reading.file.data) for reading in readings) < SMALL_BYTES
        # A worker links one compilation at a time, and the largest files must not come last.
        ordered = sorted(readings, key=lambda one: (one.file.language, one.compilation, -len(one.file.data)))
        for reading, result in (InProcess() if small else self._workers).run(
            partial(guarded, task), ordered, Reading.key
        ):
            self._advance(len(reading.file.data))
            yield (
                reading,
                FileError(reading.file.shown, 1, 1, result.message)
                if isinstance(result, WorkerLost)
                else result,
            )

    def _declare(self, readings: list[Reading]) -> None:
        distinct: dict[object, Reading] = {reading.key(): reading for reading in readings}
        for key, reading in distinct.items():
            if cached := self._reuse.declared(reading):
                self._declared[key] = cached
        changed = [reading for key, reading in distinct.items() if key not in self._declared]
        self._advance(
            sum(len(one.file.data) for one in readings) - sum(len(one.file.data) for one in changed)
        )
        for reading, result in self.each(declare, changed):
            if isinstance(result, FileError):
                self._failed[reading.key()] = result
            else:
                self._declared[reading.key()] = result
        self.errors += self._failed.values()
        for key, declared in self._declared.items():
            self.damage.update(FileError(distinct[key].file.shown, *error) for error in declared.damage)
        self.errors += sorted(self.damage)


def _common(ranges: list[list[tuple[int, int]]]) -> list[tuple[int, int]]:
    common, *others = ranges
    for other in others:
        overlaps = [(max(first, low), min(last, high)) for first, last in common for low, high in other]
        common = [(first, last) for first, last in overlaps if first <= last]
    return common
