"""The results of `--fields` as text and as JSON."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

from daverify.analyses.fields.results import CallStep, EarlyRead, InitialisationResult, distinct
from daverify.program.run import InitialisationEntry
from daverify.report.excerpts import excerpt_lines, note_line, shortened
from daverify.report.terminal import Style, plural, safe

_MOST_STEPS = 16


def subject(result: InitialisationResult) -> str:
    return f"the initialisation {'of' if result.kind == 'static' else 'by'} {result.name}"


def distinct_reads(results: Sequence[InitialisationResult]) -> list[EarlyRead]:
    return distinct([each for result in results for each in result.diagnostics])


def guard_of_each_class(results: Sequence[InitialisationResult]) -> Iterator[tuple[EarlyRead, str]]:
    """The first test, and a note on all of them."""
    by_class: dict[str, dict[object, EarlyRead]] = {}
    for result in results:
        for each in result.guards:
            by_class.setdefault(result.owner, {}).setdefault(each[:5], each)
    for owner, guards in by_class.items():
        first, *others = guards.values()
        more = f" ({owner} has {plural(len(others), 'more such test')})" if others else ""
        yield first, f"{first.message}, which is taken to be on purpose{more}"


def field_lines(results: Sequence[InitialisationResult], style: Style) -> Iterator[str]:
    for error in distinct_reads(results):
        if not error.accepted:
            yield from read_lines(error, style, _MOST_STEPS)
    unknown = [each for each in results if each.reason and each.is_open]
    counts = Counter((each.owner, each.reason) for each in unknown)
    for result in unknown:
        if count := counts.pop((result.owner, result.reason), 0):
            more = f" and {count - 1} more" if count > 1 else ""
            place = style("bold", f"{result.file}({result.line},1):")
            yield f"{place} {style('yellow', 'unknown')}: {safe(f'{subject(result)}{more}: {result.reason}')}"
    for guard, text in guard_of_each_class(results):
        yield note_line(f"{guard.file}({guard.line},{guard.column})", text, style)


def assumption_lines(results: Iterable[InitialisationResult], style: Style) -> Iterator[str]:
    """One for each class."""
    by_class: dict[tuple[str, str], dict[str, InitialisationResult]] = {}
    for result in results:
        for text in result.assumptions:
            by_class.setdefault((result.file, result.owner), {}).setdefault(text, result)
    for (text, result), *others in map(dict.items, by_class.values()):
        more = f" (and {len(others)} more, which --format json lists)" if others else ""
        yield note_line(f"{result.file}({result.line},1)", f"{subject(result)} assumes: {text}{more}", style)


def read_lines(error: EarlyRead, style: Style, most: int | None = None) -> Iterator[str]:
    place = style("bold", f"{error.file}({error.line},{error.column}):")
    yield f"{place} {style('red', f'error {error.code}')}: {safe(error.message)}"
    yield from excerpt_lines(error.line, error.column, error.source_line, style)
    yield from (f"      {line}" for line in shortened(chain_lines(error.path, error.file), most))


def chain_lines(path: Sequence[CallStep], seen_from: str) -> list[str]:
    """The first step says what starts it, and needs no place."""
    is_elsewhere = any(each.file != seen_from for each in path[1:])
    places = [f"{Path(each.file).name} " * is_elsewhere + f"line {each.line}: " for each in path[1:]]
    return [safe(place + each.text) for place, each in zip(["", *places], path, strict=False)]


def counted(results: Sequence[InitialisationResult]) -> list[str]:
    verdicts = Counter(each.verdict for each in results)
    counts = ", ".join(f"{verdicts[each]} {each}" for each in ("proved", "guarded", "rejected", "unknown"))
    accepted = sum(bool(each.accepted) for each in distinct_reads(results))
    accepted += len({each.reason for each in results if each.verdict == "unknown" and each.accepted})
    return [
        f"{plural(len(results), 'initialisation')}: {counts}",
        *[f"{plural(accepted, 'finding')} accepted"] * bool(accepted),
    ]


def as_json(entry: InitialisationEntry) -> dict[str, Any]:
    result = entry.result
    row = {
        "kind": result.kind,
        "name": result.name,
        "file": result.file,
        "line": result.line,
        "compilation": entry.compilation,
        "verdict": result.verdict,
        "reason": result.reason,
        "certificate": entry.certificate,
        "diagnostics": list(map(_read, result.diagnostics)),
    }
    optional = {
        "path": [each._asdict() for each in result.path],
        "notes": list(map(_read, result.guards)),
        "assumptions": result.assumptions,
        "accepted": result.accepted,
    }
    return row | {key: value for key, value in optional.items() if value}


def _read(read: EarlyRead) -> dict[str, Any]:
    row = read._asdict() | {"path": [each._asdict() for each in read.path]}
    return {key: value for key, value in row.items() if key != "source_line" and value is not None}
