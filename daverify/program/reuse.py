"""What a run takes from the last one: declarations, and the results that no change can have touched."""

from typing import Any

from daverify.analyses.assignment.results import Diagnostic, Inputs, MethodResult, Note, Step
from daverify.program.changes import affected_names, mentions_any
from daverify.program.reading import Declared, Reading
from daverify.program.tasks import CompilationName, DeclaredCompilation, Workload
from daverify.source.cache import Cache, digest
from daverify.source.discovery import absolute

Results = list[MethodResult | str]


class Reuse:
    """A result is stored under the *state* that it was proved in: a digest of all that its unit sees.

    A run leaves an index: its declarations, and for each file a state whose result held for that run.
    """

    def __init__(self, run: object | None) -> None:
        """`run` names the inputs, so that a later run finds this one. With None nothing is kept."""
        self._cache = Cache(run is not None)
        self._enabled = run is not None
        self._slot = "index", run
        self._last: Any = self._cache.get(self._slot, self._slot) or ({}, {}, {})
        self._declared: dict[object, tuple[Any, ...]] = {}
        self._units: dict[CompilationName, tuple[str, dict[str, bytes], tuple[str, ...]]] = {}
        self._proved_in: dict[tuple[str, str], tuple[str, str]] = {}
        self._states: dict[CompilationName, str] = {}
        self._affected: dict[CompilationName, set[str] | None] = {}
        self._opaque: set[CompilationName] = set()
        self._settings: tuple[object, ...] = ()

    def declared(self, reading: Reading) -> Declared | None:
        found = self._last[0].get(reading.key())
        return Declared._make(found) if found else None

    def enter(self, program: Workload, declared: dict[object, Declared]) -> None:
        """Takes note of the first pass."""
        if not self._enabled:
            return
        self._settings = tuple(program.settings)
        self._declared = {key: tuple(found) for key, found in declared.items()}
        own = {name: digest(unit.declarations) for name, unit in program.units.items()}
        for name, unit in program.units.items():
            others = [(unit.language, other) for other in unit.references]
            fixed = digest([_plain(program.units[seen]) for seen in (name, *others)])
            # An assembly cannot refer to the one that is being compiled, but a class in a jar can.
            if program.settings.facts or (
                unit.surroundings.libraries and (others or unit.language == "java")
            ):
                self._opaque.add(name)
            self._units[name] = fixed, unit.declarations, unit.references
            self._states[name] = digest((fixed, [own[seen] for seen in (name, *others)]))

    def results(self, reading: Reading) -> Results | None:
        if not self._enabled:
            return None
        name, place = _unit_name(reading), (reading.compilation, reading.file.label)
        state = self._states[name]
        settings, earlier = self._last[2].get(place, (None, state))
        if earlier != state and settings == digest(self._settings) and self._is_untouched(reading):
            state = earlier
        if (packed := self._cache.get(*self._entry(reading, state))) is None:
            return None
        self._proved_in[place] = digest(self._settings), state
        return list(map(_unpack, packed))

    def keep(self, reading: Reading, results: Results) -> None:
        if self._enabled and all(isinstance(result, str) or result.repeatable for result in results):
            state = self._states[_unit_name(reading)]
            self._cache.put(*self._entry(reading, state), list(map(_pack, results)))
            self._proved_in[reading.compilation, reading.file.label] = digest(self._settings), state

    def finish(self) -> None:
        if self._enabled and (index := (self._declared, self._units, self._proved_in)) != self._last:
            self._cache.put(self._slot, self._slot, index)

    def _entry(self, reading: Reading, state: str) -> tuple[object, object]:
        file = reading.file
        slot = "results", str(absolute(file.shown)), file.label, reading[1:], self._settings
        return slot, (slot, reading.key(), state)

    def _is_untouched(self, reading: Reading) -> bool:
        name = _unit_name(reading)
        if name not in self._affected:
            before = self._last[1]
            same_build = name in before and before[name][0] == self._units[name][0]
            self._affected[name] = (
                affected_names(
                    name[0], _visible(before, name), _visible(self._units, name), name in self._opaque
                )
                if same_build
                else None
            )
        names = self._affected[name]
        return names is not None and not (names and mentions_any(reading.source().text, names))


def _unit_name(reading: Reading) -> CompilationName:
    return reading.file.language, reading.compilation


def _plain(unit: DeclaredCompilation) -> object:
    """All of a unit but its declarations."""
    libraries = [library.sha256 for library in unit.surroundings.libraries]
    return (
        tuple(unit.surroundings._replace(libraries=())),
        libraries,
        unit.references,
        unit.described,
        unit.build_symbols,
    )


def _visible(units: Any, name: CompilationName) -> dict[tuple[str, str], bytes]:
    language, own = name
    return {
        (seen, label): packed
        for seen in (own, *units[name][2])
        for label, packed in units[language, seen][1].items()
    }


def _pack(result: MethodResult | str) -> object:
    """Plain tuples, which marshal can store and which, unlike a pickle, cannot run code."""
    if isinstance(result, str):
        return result
    errors = [
        (
            *error[:6],
            list(map(tuple, error.path)),
            *error[7:9],
            error.inputs if error.inputs is None else dict(error.inputs),
        )
        for error in result.diagnostics
    ]
    return (*result[:5], errors, list(map(tuple, result.notes)), *result[7:])


def _unpack(packed: Any) -> MethodResult | str:
    if isinstance(packed, str):
        return packed
    errors = tuple(map(_unpack_diagnostic, packed[5]))
    return MethodResult._make([*packed[:5], errors, tuple(map(Note._make, packed[6])), *packed[7:]])


def _unpack_diagnostic(packed: Any) -> Diagnostic:
    inputs = None if packed[9] is None else Inputs(packed[9])
    return Diagnostic._make([*packed[:6], tuple(map(Step._make, packed[6])), *packed[7:9], inputs])
