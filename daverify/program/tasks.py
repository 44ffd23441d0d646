"""The work on one file, as it runs on any worker. Only the arguments carry information.

A worker keeps the syntax trees of the first pass for the second, and parses again whatever it lacks.
"""

import marshal
import re
from collections.abc import Callable, Iterator
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from daverify.core.frontend import front_end
from daverify.core.method import Method
from daverify.core.rules import rules_for
from daverify.proof.document import Heading
from daverify.proof.prover import Proof, prove_method
from daverify.proof.results import FileError, MethodResult
from daverify.source.discovery import SourceFile
from daverify.source.limits import SOLVER_SECONDS, TOO_DEEP
from daverify.source.text import LEGACY_ENCODING, Source, SourceError

_T = TypeVar("_T")
_MOST_KEPT_SOURCE_BYTES = 16 * 2**20


class Settings(NamedTuple):
    """All that a result depends on, apart from the files."""

    rules: str | None = None
    symbols: tuple[str, ...] = ()
    facts: tuple[bytes, ...] = ()
    methods: tuple[str, ...] = ()
    with_notes: bool = False
    solver_seconds: float = SOLVER_SECONDS


class Program(NamedTuple):
    """`linked` has each language's declarations and facts, packed, since few workers need them unpacked."""

    settings: Settings
    fact_hashes: dict[str, tuple[str, ...]]
    linked: dict[str, bytes]


class _KeptTrees:
    def __init__(self) -> None:
        self._trees: dict[tuple[SourceFile, tuple[str, ...]], tuple[Source, Any]] = {}
        self._bytes = 0

    def keep(self, file: SourceFile, symbols: tuple[str, ...], parsed: tuple[Source, Any]) -> None:
        self._bytes += len(file.data)
        self._trees[file, symbols] = parsed
        for oldest in list(self._trees) if self._bytes > _MOST_KEPT_SOURCE_BYTES else ():
            if self._bytes > _MOST_KEPT_SOURCE_BYTES:
                self.take(*oldest)

    def take(self, file: SourceFile, symbols: tuple[str, ...]) -> tuple[Source, Any] | None:
        if parsed := self._trees.pop((file, symbols), None):
            self._bytes -= len(file.data)
        return parsed


_kept = _KeptTrees()


def _parse(file: SourceFile, symbols: tuple[str, ...]) -> tuple[Source, Any]:
    if parsed := _kept.take(file, symbols):
        return parsed
    source = Source(file.label, file.data)
    return source, front_end(file.language).parse(source, frozenset(symbols))


@lru_cache(maxsize=2)
def _link(language: str, packed: bytes) -> Any:
    return front_end(language).link(*marshal.loads(packed))


def guarded(task: Callable[[SourceFile], _T], file: SourceFile) -> _T | FileError:
    """Whatever goes wrong with one file costs only that file."""
    try:
        return task(file)
    except SourceError as error:
        return located(error, file.shown, Source(file.label, file.data))
    except RecursionError:
        return FileError(file.shown, 1, 1, TOO_DEEP)
    except MemoryError:
        return FileError(file.shown, 1, 1, "out of memory")
    except Exception as error:
        return FileError(file.shown, 1, 1, f"internal error: {error!r}")


def located(error: SourceError, shown: str, source: Source) -> FileError:
    line, column = source.position(min(error.offset, len(source.text)))
    message = error.message
    if "\0" in source.line_text(line):
        message += " (the file is binary, or in an encoding that it does not mark: save it as UTF-8)"
    elif source.encoding == LEGACY_ENCODING:
        message += f" (the file is not UTF-8 and was read as {LEGACY_ENCODING}: save it as UTF-8)"
    return FileError(shown, line, column, message)


def declare(symbols: tuple[str, ...], file: SourceFile) -> Any:
    """First pass: what the file declares."""
    parsed = _parse(file, symbols)
    declarations = front_end(file.language).declarations(parsed[1])
    _kept.keep(file, symbols, parsed)
    return declarations


def lower(program: Program, file: SourceFile) -> tuple[Heading, list[Method]]:
    settings = program.settings
    source, unit = _parse(file, settings.symbols)
    rules = rules_for(file.language, settings.rules)
    linked = _link(file.language, program.linked[file.language])
    methods = front_end(file.language).lower(unit, source, linked, rules.name)
    return Heading(source, rules, settings.symbols, program.fact_hashes[file.language]), methods


def _proofs(program: Program, file: SourceFile) -> Iterator[Proof | str]:
    settings = program.settings
    heading, methods = lower(program, file)
    for method in methods:
        chosen = is_chosen(method.name, settings.methods)
        yield (
            prove_method(method, heading, settings.solver_seconds, settings.with_notes)
            if chosen
            else method.name
        )


def prove(program: Program, file: SourceFile) -> list[MethodResult | str]:
    """Second pass: each method's result, or just its name if it was not chosen."""
    return [proof if isinstance(proof, str) else proof.result for proof in _proofs(program, file)]


def proofs(program: Program, file: SourceFile) -> list[Proof | str]:
    """The same with the sets and the graph, which are too large to send between processes."""
    return list(_proofs(program, file))


def is_chosen(name: str, patterns: tuple[str, ...]) -> bool:
    """`F`, `A.F`, `A.F(bool)` and `A.*` all choose `N.A.F(bool)`. Only `*` is special."""
    if not patterns:
        return True
    bare = name.partition("(")[0]
    forms = {name, bare, _without_type_parameters(bare)}
    globs = [f"*.{pattern}".replace("[", "[[]").replace("?", "[?]").replace(" ", "") for pattern in patterns]
    return any(fnmatchcase(f".{form}".replace(" ", ""), glob) for form in forms for glob in globs)


def _without_type_parameters(name: str) -> str:
    return re.sub("<[^.]*>", "", name)
