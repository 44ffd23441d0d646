"""Results as a compiler would print them."""

from collections.abc import Iterator, Sequence

from daverify.proof.results import Diagnostic, FileError, Step
from daverify.report.run import Run
from daverify.report.terminal import Style, plural, safe

_MOST_STEPS = 12
_WIDEST_EXCERPT = 160


def render_text(run: Run, style: Style) -> Iterator[str]:
    for file, method, _ in run.entries:
        first_per_variable = {error.variable: error for error in reversed(method.diagnostics)}
        for error in sorted(first_per_variable.values()):
            yield from diagnostic_lines(file, error, style)
        if method.reason:
            place = style("bold", f"{file}({method.line},1):")
            yield f"{place} {style('yellow', 'unknown')}: {safe(method.name)}: {safe(method.reason)}"
        for note in method.notes:
            place = style("bold", f"{file}({note.line},{note.column}):")
            yield f"{place} {style('cyan', 'note')}: {safe(note.message)}"
    for failure in run.errors:
        yield error_line(failure, style)
    yield summary(run)


def error_line(error: FileError, style: Style) -> str:
    place = style("bold", f"{error.file}({error.line},{error.column}):")
    return f"{place} {style('red', 'error')}: {safe(error.message)}"


def diagnostic_lines(file: str, error: Diagnostic, style: Style) -> Iterator[str]:
    place = style("bold", f"{file}({error.line},{error.column}):")
    yield f"{place} {style('red', f'error {error.code}')}: {safe(error.message)}"
    first = max(0, error.column - _WIDEST_EXCERPT + 20)
    if excerpt := error.source_line[first : first + _WIDEST_EXCERPT]:
        lead = safe(excerpt[: error.column - 1 - first]).expandtabs(4)
        yield f"{error.line:>5} | {safe(excerpt).expandtabs(4)}"
        yield f"{'':>5} | {' ' * len(lead)}{style('red', '^')}"
    yield from (f"      {line}" for line in path_lines(error.path, _MOST_STEPS))


def path_lines(path: Sequence[Step], most: int | None = None) -> list[str]:
    lines = [f"line {step.line}: {safe(step.text)}" for step in path]
    if most and len(lines) > most:
        lines[2 : 3 - most] = [f"... {len(lines) - most + 1} more steps, which `daverify explain` shows"]
    return lines


def summary(run: Run) -> str:
    verdicts = run.verdicts()
    counts = ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in ("proved", "rejected", "unknown"))
    errors = f"; {plural(len(run.errors), 'error')}" if run.errors else ""
    return f"{plural(len(run.entries), 'method')} in {plural(run.files, 'file')}: {counts}{errors}"
