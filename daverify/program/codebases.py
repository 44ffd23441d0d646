"""Gives the proof of one file the rest of its compilation, whose bodies it may have to follow."""

from collections.abc import Sequence
from functools import cache

from daverify.frontends import front_end
from daverify.ir.codebase import Codebase, SourceOf
from daverify.ir.frontend import Environment, ParsedFile
from daverify.ir.rules import RuleSet
from daverify.program import lowering
from daverify.program.reading import Reading, parse

# With more source parsed than this, the next file starts afresh.
_MOST_PARSED_BYTES = 16 * 2**20


class _Opened:
    def __init__(self, readings: Sequence[Reading], environment: Environment, rules: RuleSet) -> None:
        self.readings = readings
        self.size = 0
        self._by_path = {each.file.label: each for each in readings}
        self._files: dict[str, ParsedFile[object]] = {}
        files = [SourceOf(each.file.label, cache(each.source)) for each in readings]
        self.codebase = front_end(rules.language).codebase(
            files, self._parsed, environment, rules.name, lowering.preview_of(rules)
        )

    def keep(self, parsed: ParsedFile[object]) -> None:
        if self._files.setdefault(parsed.source.path, parsed) is parsed:
            self.size += len(parsed.source.text)

    def _parsed(self, path: str) -> ParsedFile[object]:
        if path not in self._files:
            self.keep(parse(self._by_path[path], is_last_use=False))
        return self._files[path]


# A worker gets the files of one compilation after another.
_latest: list[_Opened] = []


class Opener:
    """Gives the codebase around a file. It `is_used` once it has."""

    def __init__(
        self,
        parsed: ParsedFile[object],
        readings: Sequence[Reading],
        environment: Environment,
        rules: RuleSet,
    ) -> None:
        self.is_used = False
        self._parsed = parsed
        self._problem = readings, environment, rules
        kept = [each for each in _latest[:] if each.readings is readings and each.size < _MOST_PARSED_BYTES]
        self._opened = next(iter(kept), None)
        _latest[:] = kept
        if self._opened:
            self._opened.keep(parsed)  # Or a later call into it would have it parsed again.

    def __call__(self) -> Codebase:
        if self._opened is None:
            self._opened = _Opened(*self._problem)
            self._opened.keep(self._parsed)
            _latest[:] = [self._opened]
        self.is_used = True
        return self._opened.codebase
