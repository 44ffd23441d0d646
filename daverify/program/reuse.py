"""What a run takes from the last one: declarations, and the results whose look-ups have the same answers."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from daverify.analyses.assignment.results import Diagnostic, Inputs, MethodResult, Note, Step
from daverify.analyses.fields.results import InitialisationResult, unpacked
from daverify.frontends import front_end
from daverify.ir.lookups import changed_lookups
from daverify.program.jobs import FieldsJob
from daverify.program.reading import Declared, Reading
from daverify.program.tasks import CompilationName, DeclaredCompilation, Proved, Workload
from daverify.source.cache import Cache, digest
from daverify.source.discovery import absolute

Results = list[MethodResult | str]
# By a file's label and its compilation.
Initialisations = dict[tuple[str, str], list[InitialisationResult | str]]


class _Index(NamedTuple):
    """What a run leaves for the next. A *state* is a digest of all that a compilation sees."""

    # By `Reading.key`, as plain tuples.
    declared: dict[object, tuple[Any, ...]]
    # For each compilation, a digest of all but its declarations, and the declarations of each of its files.
    builds: dict[CompilationName, str]
    declarations: dict[CompilationName, dict[str, bytes]]
    # For a compilation's name and a file's label: a digest of the settings, and the state that its stored
    # result was proved in. That result also held for this run.
    proved_in: dict[tuple[str, str], tuple[str, str]]


class Reuse:
    def __init__(self, run: object | None) -> None:
        """`run` names the inputs, so that a later run finds this one. With None nothing is kept."""
        self._cache = Cache(run is not None)
        self._enabled = run is not None
        self._slot = "index", run
        self._last = _Index(*self._cache.get(self._slot, self._slot) or ({}, {}, {}, {}))
        self._now = _Index({}, {}, {}, {})
        self._states: dict[CompilationName, str] = {}
        # The same, with the text of the compilation's own sources.
        self._bodies: dict[CompilationName, str] = {}
        self._changed: dict[CompilationName, set[str]] = {}
        self._seen: dict[CompilationName, list[CompilationName]] = {}
        self._settings = ""

    def declared(self, reading: Reading) -> Declared | None:
        found = self._last.declared.get(reading.key())
        return Declared._make(found) if found else None

    def enter(self, program: Workload, declared: dict[object, Declared]) -> None:
        """Takes note of the first pass."""
        if not self._enabled:
            return
        self._settings = digest(tuple(program.settings))
        self._now.declared.update({key: tuple(found) for key, found in declared.items()})
        own = {name: digest(unit.declarations) for name, unit in program.units.items()}
        plain = {name: digest(_plain(unit)) for name, unit in program.units.items()}
        for name, unit in program.units.items():
            self._seen[name] = seen = [name, *[(unit.language, other) for other in unit.references]]
            self._now.builds[name] = digest([plain[each] for each in seen])
            self._now.declarations[name] = unit.declarations
            self._states[name] = digest((self._now.builds[name], [own[each] for each in seen]))
            self._bodies[name] = digest((self._states[name], [each.key() for each in unit.readings]))

    def results(self, reading: Reading) -> Proved | None:
        if not self._enabled or reading.is_compiled:
            return None
        name, place = _compilation_of(reading), (reading.compilation, reading.file.label)
        state = self._states[name]
        settings, earlier = self._last.proved_in.get(place, (None, state))
        if settings == self._settings and self._last.builds.get(name) == self._now.builds[name]:
            state = earlier
        if (stored := self._cache.get(*self._entry(reading, state))) is None:
            return None
        packed, lookups, bodies = stored
        if bodies and bodies != self._bodies[name]:
            return None
        if state != self._states[name] and not self._changed_in(name).isdisjoint(lookups.split("\n")):
            return None
        self._now.proved_in[place] = self._settings, state
        return Proved(list(map(_unpack, packed)), lookups, bool(bodies))

    def keep(self, reading: Reading, proved: Proved) -> None:
        if reading.is_compiled:  # Its results also depend on a PDB and on sources, which no key covers.
            return
        if self._enabled and all(isinstance(result, str) or result.repeatable for result in proved.results):
            state = self._states[name := _compilation_of(reading)]
            bodies = self._bodies[name] if proved.follows_calls else ""
            packed = list(map(_pack, proved.results))
            self._cache.put(*self._entry(reading, state), (packed, proved.lookups, bodies))
            self._now.proved_in[reading.compilation, reading.file.label] = self._settings, state

    def initialisations(self, job: FieldsJob) -> Initialisations | None:
        """An edit of any body can change them, so they are kept only as long as no source changes."""
        stored = self._cache.get(*self._job_entry(job)) if self._enabled else None
        if stored is None:
            return None
        return {
            place: [each if isinstance(each, str) else unpacked(each) for each in found]
            for place, found in stored.items()
        }

    def keep_initialisations(self, job: FieldsJob, results: Initialisations) -> None:
        everything = [each for found in results.values() for each in found]
        if self._enabled and all(isinstance(each, str) or each.repeatable for each in everything):
            self._cache.put(
                *self._job_entry(job), {place: _as_tuples(tuple(found)) for place, found in results.items()}
            )

    def _job_entry(self, job: FieldsJob) -> tuple[object, object]:
        slot = "fields", self._slot, job.language, job.kind, self._settings
        return slot, (
            slot,
            job.inputs(),
            [self._states[job.language, part.name] for part in job.compilations],
        )

    def finish(self) -> None:
        if self._enabled and self._now != self._last:
            self._cache.put(self._slot, self._slot, tuple(self._now))

    def _entry(self, reading: Reading, state: str) -> tuple[object, object]:
        file = reading.file
        slot = "results", str(absolute(file.shown)), file.label, reading[1:], self._settings
        return slot, (slot, reading.key(), state)

    def _changed_in(self, name: CompilationName) -> set[str]:
        """The look-ups whose answers may differ from those of the last run."""
        if name not in self._changed:
            pairs = [
                (self._last.declarations[each], self._now.declarations[each]) for each in self._seen[name]
            ]
            self._changed[name] = changed_between(name[0], pairs)
        return self._changed[name]


def changed_between(language: str, pairs: Iterable[tuple[dict[str, bytes], dict[str, bytes]]]) -> set[str]:
    """The look-ups whose answers may differ. Each pair has two versions of a compilation's declarations."""
    entries = front_end(language).entries
    return {
        lookup
        for before, after in pairs
        for file in before.keys() | after.keys()
        if before.get(file) != after.get(file)
        for lookup in changed_lookups(entries, before.get(file), after.get(file))
    }


def _compilation_of(reading: Reading) -> CompilationName:
    return reading.file.language, reading.compilation


def _plain(unit: DeclaredCompilation) -> object:
    """All of a compilation but its declarations."""
    libraries = [library.sha256 for library in unit.surroundings.libraries]
    surroundings = tuple(unit.surroundings._replace(libraries=()))
    return surroundings, libraries, unit.references, unit.described, unit.build_symbols


def _pack(result: MethodResult | str) -> object:
    """Plain tuples, which marshal can store and which, unlike a pickle, cannot run code."""
    if isinstance(result, str):
        return result
    diagnostics = [
        (tuple(error._replace(path=(), inputs=None)), list(map(tuple, error.path)), _plain_inputs(error))
        for error in result.diagnostics
    ]
    return tuple(result._replace(diagnostics=(), notes=())), diagnostics, list(map(tuple, result.notes))


def _as_tuples(value: object) -> object:
    return tuple(map(_as_tuples, value)) if isinstance(value, tuple) else value


def _plain_inputs(error: Diagnostic) -> dict[str, str] | None:
    return None if error.inputs is None else dict(error.inputs)


def _unpack(packed: Any) -> MethodResult | str:
    if isinstance(packed, str):
        return packed
    plain, diagnostics, notes = packed
    result = MethodResult._make(plain)
    if not diagnostics and not notes:
        return result
    errors = [
        Diagnostic._make(error)._replace(
            path=tuple(map(Step._make, path)), inputs=None if inputs is None else Inputs(inputs)
        )
        for error, path, inputs in diagnostics
    ]
    return result._replace(diagnostics=tuple(errors), notes=tuple(map(Note._make, notes)))
