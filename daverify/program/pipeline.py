"""Two passes over a program's files: collect what they declare, then prove each against the whole."""

import marshal
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar

from daverify.core.frontend import front_end
from daverify.program import tasks
from daverify.program.tasks import Program, Settings
from daverify.proof.results import Diagnostic, FileError, MethodResult, Note, Step
from daverify.source.cache import Cache, digest
from daverify.source.discovery import SourceFile, absolute
from daverify.source.text import Source, SourceError
from daverify.workers.base import InProcess, WorkerLost, Workers

_T = TypeVar("_T")
# Less source than this is proved sooner than workers would start.
SMALL_BYTES = 150_000

FileOutcome = list[MethodResult | str] | FileError


class FactsError(Exception):
    """The file of facts with this index in `Settings.facts` cannot be read."""

    def __init__(self, index: int, error: FileError) -> None:
        super().__init__(index, error)
        self.index = index
        self.error = error

    def describe(self, names: Sequence[str]) -> str:
        return f"{names[self.index]}({self.error.line},{self.error.column}): {self.error.message}"


class Pipeline:
    def __init__(
        self,
        files: Sequence[SourceFile],
        settings: Settings,
        workers: Workers | None = None,
        *,
        cached: bool = False,
        small_bytes: int = SMALL_BYTES,
        advance: Callable[[SourceFile], None] = lambda file: None,
    ) -> None:
        """Runs the first pass. `advance` is called once per file in each pass."""
        self._files = files
        self._workers = workers or InProcess()
        self._cache = Cache(cached)
        self._small_bytes = small_bytes
        self._advance = advance
        self.failed: dict[str, FileError] = {}
        self.program = self._link(settings)

    def prove(self) -> Iterator[tuple[SourceFile, FileOutcome]]:
        """Every file with its outcome, in no fixed order."""
        linked = {language: digest(packed) for language, packed in self.program.linked.items()}
        settings = tuple(self.program.settings)

        def entry(file: SourceFile) -> tuple[object, object]:
            slot = "results", str(absolute(file.shown)), file.label, settings
            return slot, (slot, file.sha256, linked[file.language])

        changed = []
        for file in self._files:
            if file.label in self.failed:
                self._advance(file)
                yield file, self.failed[file.label]
            elif (packed := self._cache.get(*entry(file))) is not None:
                self._advance(file)
                yield file, list(map(_unpack, packed))
            else:
                changed.append(file)
        for file, outcome in self.each(partial(tasks.prove, self.program), changed):
            if isinstance(outcome, list) and all(isinstance(r, str) or r.repeatable for r in outcome):
                self._cache.put(*entry(file), list(map(_pack, outcome)))
            yield file, outcome

    def each(
        self, task: Callable[[SourceFile], _T], files: Sequence[SourceFile]
    ) -> Iterator[tuple[SourceFile, _T | FileError]]:
        small = sum(len(file.data) for file in files) < self._small_bytes
        largest_first = sorted(files, key=lambda file: -len(file.data))
        workers = InProcess() if small else self._workers
        for file, result in workers.run(partial(tasks.guarded, task), largest_first, attrgetter("label")):
            self._advance(file)
            yield (
                file,
                FileError(file.shown, 1, 1, result.message) if isinstance(result, WorkerLost) else result,
            )

    def _link(self, settings: Settings) -> Program:
        declared = self._declarations(settings.symbols)
        facts = _read_facts(sorted({file.language for file in self._files}), settings.facts)
        linked = {}
        for language, known in facts.items():
            ours = [declared[f.label] for f in self._files if f.language == language and f.label in declared]
            linked[language] = marshal.dumps((ours, list(known.values())), 2)
        return Program(settings, {language: tuple(known) for language, known in facts.items()}, linked)

    def _declarations(self, symbols: tuple[str, ...]) -> dict[str, Any]:
        def entry(file: SourceFile) -> tuple[object, object]:
            slot = "declarations", str(absolute(file.shown)), symbols
            return slot, (slot, file.sha256)

        declared, changed = {}, []
        for file in self._files:
            if cached := self._cache.get(*entry(file)):
                self._advance(file)
                [declared[file.label]] = cached
            else:
                changed.append(file)
        for file, result in self.each(partial(tasks.declare, symbols), changed):
            if isinstance(result, FileError):
                self.failed[file.label] = result
            else:
                declared[file.label] = result
                self._cache.put(*entry(file), [result])
        return declared


def _read_facts(languages: Sequence[str], files: Sequence[bytes]) -> dict[str, dict[str, Any]]:
    """Per language, the files of facts that are written in it, by their hashes."""
    facts: dict[str, dict[str, Any]] = {language: {} for language in languages}
    for index, data in enumerate(files):
        source, errors = Source("facts", data), []
        for language in languages:
            try:
                facts[language][source.sha256] = front_end(language).read_facts(source)
            except SourceError as error:
                errors.append(tasks.located(error, "", source))
        if errors and len(errors) == len(languages):
            raise FactsError(index, max(errors))
    return facts


def _pack(result: MethodResult | str) -> object:
    """Plain tuples, which marshal can store and which, unlike a pickle, cannot run code."""
    if isinstance(result, str):
        return result
    errors = [(*error[:6], list(map(tuple, error.path))) for error in result.diagnostics]
    return (*result[:5], errors, list(map(tuple, result.notes)), *result[7:])


def _unpack(packed: Any) -> MethodResult | str:
    if isinstance(packed, str):
        return packed
    errors = tuple(
        Diagnostic._make([*error[:-1], tuple(map(Step._make, error[-1])), None, None, None])
        for error in packed[5]
    )
    return MethodResult._make([*packed[:5], errors, tuple(map(Note._make, packed[6])), *packed[7:]])
