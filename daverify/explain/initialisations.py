"""A file's initialisations, with their fields and each whole path: for a terminal, and for the page."""

from collections.abc import Iterator, Sequence
from typing import Any

from daverify.analyses.fields.results import CallStep, InitialisationResult
from daverify.explain.page_data import step_on_line
from daverify.report.fields import chain_lines, read_lines, subject
from daverify.report.terminal import Style, safe
from daverify.source.text import Source

_LOOKS = {"proved": "green", "guarded": "cyan", "rejected": "red", "unknown": "yellow"}


def _order(result: InitialisationResult) -> str:
    if not result.fields:
        return "Nothing that it runs reads a field that it initialises."
    files = {each.file: f"{each.file} " for each in result.fields} | {result.file: ""}
    stores = (f"`{each.text}` at {files[each.file]}line {each.line}" for each in result.fields)
    return f"What it runs may read these fields, which it initialises: {', '.join(stores)}."


def initialisation_lines(results: Sequence[InitialisationResult], style: Style) -> Iterator[str]:
    for result in results:
        yield ""
        yield f"{style('bold', safe(subject(result)))}: {style(_LOOKS[result.verdict], result.verdict)}"
        yield from [safe(_order(result))] if result.fields or not result.reason else []
        for error in result.diagnostics:
            yield from read_lines(error, style)
        for guard in result.guards:
            yield safe(f"{guard.file}({guard.line},{guard.column}): {guard.message}")
            yield from (f"      {line}" for line in chain_lines(guard.path, result.file))
        if result.reason:
            yield safe(f"Unknown: {result.reason}")
            yield from (f"      {line}" for line in chain_lines(result.path, result.file))
        yield from [safe(f"Accepted: {result.accepted}")] if result.accepted else []
        yield from (safe(f"Assumes: {each}") for each in result.assumptions)


def initialisation_data(result: InitialisationResult, source: Source) -> dict[str, Any]:
    """It is shown as a method without a graph. A step in another file stays at the last line in this one."""
    paths = [(each.code, each.path) for each in (*result.diagnostics, *result.guards)]
    if result.reason and result.path:
        paths.append(("unknown", (*result.path, result.path[-1]._replace(text=result.reason))))
    steps = [*result.fields, *[step for _, path in paths for step in path]]
    return {
        "name": f"{result.name} (fields)",
        "line": result.line,
        "verdict": result.verdict,
        "reason": result.reason,
        "summary": None if result.reason else _order(result),
        "assumptions": result.assumptions,
        "lines": sorted({result.line, *[each.line for each in steps if each.file == result.file]}),
        "noGraph": "An initialisation runs through many methods, so it is shown as a chain of calls.",
        "findings": [
            {"code": code, "variable": None, "steps": list(_steps(path, result, source))}
            for code, path in paths
        ],
    }


def _steps(
    path: Sequence[CallStep], result: InitialisationResult, source: Source
) -> Iterator[dict[str, Any]]:
    line, column = result.line, 1
    for step in path:
        is_here = step.file == result.file
        line, column = (step.line, step.column) if is_here else (line, column)
        text = step.text if is_here else f"{step.file} line {step.line}: {step.text}"
        yield step_on_line(source, line, column, text)
