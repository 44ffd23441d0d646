"""The first pass over one file: what it declares. A worker keeps the syntax tree for the second pass."""

from collections.abc import Callable
from typing import NamedTuple, TypeVar

from daverify.analyses.assignment.results import FileError
from daverify.formats.library import LibraryError
from daverify.frontends import front_end
from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.frontend import ParsedFile
from daverify.source.discovery import SourceFile
from daverify.source.limits import TOO_DEEP
from daverify.source.text import LEGACY_ENCODING, Source, SourceError

_T = TypeVar("_T")
_MOST_KEPT_SOURCE_BYTES = 16 * 2**20


class Reading(NamedTuple):
    """A file as a compilation reads it. Only the second pass needs the compilation's name."""

    file: SourceFile
    symbols: tuple[str, ...]
    language_version: str | None
    compilation: str = ""

    def key(self) -> tuple[object, ...]:
        """Equal for readings that give the same syntax tree."""
        file = self.file
        return file.label, file.sha256, file.encoding, file.preamble, self.symbols, self.language_version

    @property
    def is_compiled(self) -> bool:
        return self.file.language == "cil"

    def source(self) -> Source:
        return self.file.source()


class Declared(NamedTuple):
    """`packed` are the declarations, `damage` the syntax errors in bodies, `switched_off` ranges of lines."""

    packed: bytes
    damage: list[tuple[int, int, str]]
    switched_off: list[tuple[int, int]]


class _KeptTrees:
    def __init__(self) -> None:
        self._trees: dict[object, ParsedFile[Syntax]] = {}
        self._size = 0

    def keep(self, key: object, parsed: ParsedFile[Syntax]) -> None:
        self._size += len(parsed.source.text)
        self._trees[key] = parsed
        while self._size > _MOST_KEPT_SOURCE_BYTES and self._trees:
            self.take(next(iter(self._trees)))

    def get(self, key: object) -> ParsedFile[Syntax] | None:
        return self._trees.get(key)

    def take(self, key: object) -> ParsedFile[Syntax] | None:
        if parsed := self._trees.pop(key, None):
            self._size -= len(parsed.source.text)
        return parsed


_kept = _KeptTrees()


def parse(reading: Reading, is_last_use: bool = True) -> ParsedFile[Syntax]:
    if parsed := (_kept.take if is_last_use else _kept.get)(reading.key()):
        return parsed
    symbols = frozenset(reading.symbols)
    return front_end(reading.file.language).parse(reading.source(), symbols, reading.language_version)


def declare(reading: Reading) -> Declared:
    parsed = parse(reading)
    source, packed = parsed.source, parsed.declarations()
    damage = [located(error, "", source)[1:] for error in parsed.damage()]
    lines = [_lines(source, *span) for span in parsed.switched_off()]
    _kept.keep(reading.key(), parsed)
    return Declared(packed, damage, [span for span in lines if span])


def _lines(source: Source, start: int, end: int) -> tuple[int, int] | None:
    text = source.text[start:end]
    if not text.strip():
        return None
    return source.position(end - len(text.lstrip()))[0], source.position(start + len(text.rstrip()) - 1)[0]


def guarded(task: Callable[[Reading], _T], reading: Reading) -> _T | FileError:
    """Whatever goes wrong with one file costs only that file."""
    shown = reading.file.shown
    try:
        return task(reading)
    except SourceError as error:
        return located(error, shown, reading.source())
    except LibraryError as error:
        if error.path == shown:
            return FileError(shown, 1, 1, error.message)
        return FileError(shown, 1, 1, f"it needs the library {error.path}: {error.message}")
    except RecursionError:
        return FileError(shown, 1, 1, TOO_DEEP)
    except MemoryError:
        return FileError(shown, 1, 1, "out of memory")
    except Exception as error:
        return FileError(shown, 1, 1, f"internal error: {error!r}")


def located(error: SourceError, shown: str, source: Source) -> FileError:
    line, column = source.position(min(error.offset, len(source.text)))
    message, cure = error.message, "save it as UTF-8, or name its encoding with --encoding"
    if "\0" in source.line_text(line):
        message += f" (the file is binary, or in an encoding that it does not mark: {cure})"
    elif source.encoding == LEGACY_ENCODING:
        message += f" (the file is not UTF-8 and was read as {LEGACY_ENCODING}: {cure})"
    return FileError(shown, line, column, message)
