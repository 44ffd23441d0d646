"""One file in several configurations or frameworks: what can be done once, and whether a variant differs.

A file's result depends on its tokens, on the answers to its look-ups, and on the build's settings. Where
these are the same in two compilations, so is the result, but for the compilation that certificates name.
"""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial

from daverify.builds.model import Compilation, LeftOut, unproved_reason
from daverify.certificate.format import hash_of_symbols
from daverify.certificate.text import to_yaml
from daverify.ir.lookups import SYMBOLS, LookUps
from daverify.program.linking import declaring
from daverify.program.reading import Declared, Reading, declare, guarded
from daverify.program.reuse import changed_between
from daverify.program.tasks import DeclaredCompilation, Proved, Workload
from daverify.program.workers.base import call_deeply


def _tested(reading: Reading, symbols: Iterable[str]) -> frozenset[str]:
    from daverify.frontends.csharp.syntax.preprocessor import tested_symbols

    return tested_symbols(reading.source().text, frozenset(symbols))


def with_same_tokens(readings: Iterable[Reading]) -> list[list[Reading]]:
    """Groups those that differ only in symbols that no `#if` of their file tests."""
    by_file: dict[Hashable, list[Reading]] = defaultdict(list)
    for reading in readings:
        by_file[reading._replace(symbols=()).key()].append(reading)
    groups: dict[Hashable, list[Reading]] = defaultdict(list)
    for key, alike in by_file.items():
        symbols = {symbol for reading in alike for symbol in reading.symbols}
        tested = _tested(alike[0], symbols) if symbols and alike[1:] else frozenset()
        for reading in alike:
            groups[key, tested.intersection(reading.symbols)].append(reading)
    return list(groups.values())


def _symbol_lookups(symbols: Iterable[str]) -> LookUps:
    lookups = LookUps()
    for symbol in symbols:
        lookups.note(SYMBOLS, symbol)
    return lookups


class Twins:
    def __init__(self, program: Workload) -> None:
        self._program = program
        self._differences = cache(self._find_differences)

    def groups(self, readings: Iterable[Reading]) -> list[list[Reading]]:
        """Of those that have the same tokens and the same settings."""
        by_settings: dict[Hashable, list[Reading]] = defaultdict(list)
        numbers: dict[Hashable, int] = {}
        units = self._program.units
        kinds = {name: numbers.setdefault(unit.surroundings, len(numbers)) for name, unit in units.items()}

        @cache
        def settings(language: str, name: str, symbols: tuple[str, ...]) -> int:
            unit = units[language, name]
            seen = tuple(kinds[language, each] for each in (name, *unit.references))
            given = frozenset(symbols).difference(unit.build_symbols)
            return numbers.setdefault((language, bool(name), seen, given), len(numbers))

        for reading in readings:
            by_settings[settings(reading.file.language, reading.compilation, reading.symbols)].append(reading)
        return [group for alike in by_settings.values() for group in with_same_tokens(alike)]

    def shared(self, proved: Proved, own: Reading, other: Reading) -> Proved | None:
        """The result for the `other` reading, which is in the same group, if it must be the same."""
        differences = self._differences(own.file.language, own.compilation, other.compilation)
        if proved.follows_calls or not differences.isdisjoint(proved.lookups.split("\n")):
            return None
        old, new = (
            _naming(self._program.units[each.file.language, each.compilation]) for each in (own, other)
        )
        results = [
            each
            if isinstance(each, str)
            else each._replace(certificate=each.certificate.replace(old, new, 1))
            for each in proved.results
        ]
        return proved._replace(results=results)

    def _find_differences(self, language: str, one: str, other: str) -> set[str]:
        """The look-ups that may have other answers."""
        units = self._program.units
        ours, theirs = (
            [units[language, each] for each in (name, *units[language, name].references)]
            for name in (one, other)
        )
        pairs = [
            (before.declarations, after.declarations) for before, after in zip(ours, theirs, strict=True)
        ]
        symbols = set(ours[0].build_symbols).symmetric_difference(theirs[0].build_symbols)
        return _symbol_lookups(symbols) | changed_between(language, pairs)


def _naming(unit: DeclaredCompilation) -> str:
    """The lines of a certificate that name its compilation."""
    symbols = {"symbols": hash_of_symbols(";".join(unit.build_symbols))} if unit.build_symbols else {}
    return "\n" + to_yaml({"compilation": dict(unit.described) | symbols})


def unproved_configurations(
    compilations: Sequence[Compilation], declared: Mapping[object, Declared], asked: Mapping[str, set[str]]
) -> Iterator[LeftOut]:
    """Those whose symbols change any code. `asked` has each compilation's look-ups of symbols."""
    listed = set[tuple[str | None, str]]()
    for one in compilations:
        for name, symbols in (each for each in one.unproved if (one.file, each.configuration) not in listed):
            if not _symbol_lookups(symbols.symmetric_difference(one.symbols)).isdisjoint(
                asked.get(one.name, ())
            ):
                difference = "changes which conditional methods are called"
            elif changed := next(
                (each for each in declaring(one) if _changes(each, symbols, declared)), None
            ):
                difference = f"compiles other lines of {changed.file.shown}"
            else:
                continue
            listed.add((one.file, name))
            yield LeftOut(one.file or "", unproved_reason(name, difference), "configuration")


def _changes(reading: Reading, symbols: frozenset[str], declared: Mapping[object, Declared]) -> bool:
    if reading.key() not in declared or not _tested(reading, symbols.symmetric_difference(reading.symbols)):
        return False
    other = call_deeply(partial(guarded, declare), reading._replace(symbols=tuple(sorted(symbols))))
    return not isinstance(other, Declared) or other.switched_off != declared[reading.key()].switched_off
