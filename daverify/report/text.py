"""Results as a compiler would print them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from daverify.analyses.assignment.results import PLACEHOLDER_READ, Diagnostic, FileError, Step
from daverify.builds.model import LeftOut
from daverify.ir.flow_errors import FLOW_CODES
from daverify.program.run import Entry, Run
from daverify.report import fields
from daverify.report.excerpts import excerpt_lines, note_line, shortened
from daverify.report.terminal import Style, plural, resting, safe

_MOST_STEPS = 12
_MOST_NOTES = 10
_LEFT_OUT = {
    "file": ("file", ""),
    "code": ("line", " under #if"),
    "framework": ("framework", ""),
    "configuration": ("configuration", ""),
    "reference": ("reference", " not found"),
    "setting": ("build setting", ""),
    "pdb": ("PDB", ""),
}


def render_text(run: Run, style: Style) -> Iterator[str]:
    names = {(entry.file, entry.compilation) for entry in run.entries}
    shared = {file for file, count in Counter(file for file, _ in names).items() if count > 1}
    for entry in run.entries:
        yield from _method_lines(entry, f" [{entry.compilation}]" if entry.file in shared else "", style)
    assumed = [(e, text) for e in run.assuming() if not e.method.diagnostics for text in e.method.assumptions]
    notes = [_assumption(*pair, style) for pair in assumed]
    yield from fields.field_lines([each.result for each in run.initialisations or ()], style)
    notes += fields.assumption_lines(run.assuming_fields(), style)
    yield from _first_notes(notes, "assumption")
    for failure in run.errors:
        yield error_line(failure, style)
    yield summary(run)


def build_notes(left_out: Sequence[LeftOut], style: Style) -> Iterator[str]:
    """What could not be read of the builds. The user can often supply it."""
    files: dict[str, list[str]] = defaultdict(list)
    for entry in sorted(left_out, key=lambda entry: entry.kind != "setting"):
        if entry.kind in ("setting", "reference", "pdb") and not entry.is_restorable:
            files[entry.reason].append(entry.file)
    lines = [note_line(first, reason + _also(rest), style) for reason, (first, *rest) in files.items()]
    yield from _first_notes(lines, "note")
    if packages := [entry for entry in left_out if entry.is_restorable]:
        first, more = packages[0], len({entry.reason for entry in packages}) - 1
        others = f", and {plural(more, 'more package')} as well" * bool(more)
        yield note_line(first.file, f"{first.reason}{others}: restore or build once to have them read", style)


def _also(files: Sequence[str]) -> str:
    return f" (also in {plural(len(files), 'other file')})" if files else ""


def _method_lines(entry: Entry, suffix: str, style: Style) -> Iterator[str]:
    """`suffix` names the compilation of a file that is in several."""
    file, method = entry.file, entry.method
    first_per_variable = {
        error[:3] if error.code in FLOW_CODES else error.variable: error
        for error in reversed(method.diagnostics)
    }
    for error in sorted(first_per_variable.values(), key=lambda error: error[:4]):
        where = suffix if error.offset is None else f" [{compiled_place(entry, error)}]"
        yield from diagnostic_lines(file, error._replace(message=error.message + where), style)
    if method.reason:
        place = style("bold", f"{_place(method.source_file or file, method.line)}:")
        yield f"{place} {style('yellow', 'unknown')}: {safe(f'{method.name}: {method.reason}{suffix}')}"
    elif method.diagnostics:
        yield from (_assumption(entry, text, style) for text in method.assumptions)
    for note in method.notes:
        yield note_line(f"{file}({note.line},{note.column})", note.message + suffix, style)


def _assumption(entry: Entry, text: str, style: Style) -> str:
    place = _place(entry.method.source_file or entry.file, entry.method.line)
    return note_line(place, f"{entry.method.name} assumes: {text}", style)


def _place(file: str, line: int, column: int = 1) -> str:
    """Compiled code without a PDB has no lines."""
    return f"{file}({line},{column})" if line else file


def compiled_place(entry: Entry, error: Diagnostic) -> str:
    return f"{entry.method.name} at IL_{error.offset:04x}" + f" in {entry.file}" * bool(error.source_file)


def _first_notes(lines: list[str], noun: str) -> Iterator[str]:
    yield from lines[:_MOST_NOTES]
    if more := len(lines[_MOST_NOTES:]):
        yield f"... and {plural(more, f'more {noun}')}, which --format json lists"


def error_line(error: FileError, style: Style) -> str:
    place = style("bold", f"{error.file}({error.line},{error.column}):")
    return f"{place} {style('red', 'error')}: {safe(error.message)}"


def diagnostic_lines(file: str, error: Diagnostic, style: Style) -> Iterator[str]:
    place = style("bold", f"{_place(error.source_file or file, error.line, error.column)}:")
    yield f"{place} {style('red', f'error {error.code}')}: {safe(error.message)}"
    yield from excerpt_lines(error.line, error.column, error.source_line, style)
    yield from (f"      {line}" for line in path_lines(error.path, _MOST_STEPS))
    if error.run_time_reason:
        yield f"      {safe(run_time_line(error))}"


def run_time_line(error: Diagnostic) -> str:
    answer = "possible" if error.at_run_time == "possible" else f"{error.at_run_time} at run time"
    return f"{answer}: {error.run_time_reason}"


def path_lines(path: Sequence[Step], most: int | None = None) -> list[str]:
    return shortened([f"line {step.line}: " * bool(step.line) + safe(step.text) for step in path], most)


def summary(run: Run) -> str:
    verdicts = run.verdicts()
    counts = ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in ("proved", "rejected", "unknown"))
    several = (
        f" of {len(run.compilations)} compilations" if len({one.name for one in run.compilations}) > 1 else ""
    )
    parts = [f"{plural(len(run.entries), 'method')} in {plural(run.files, 'file')}{several}: {counts}"]
    if flow := sum(error.code in FLOW_CODES for entry in run.entries for error in entry.method.diagnostics):
        parts.append(plural(flow, "flow error"))
    if reads := sum(
        error.code == PLACEHOLDER_READ for each in run.entries for error in each.method.diagnostics
    ):
        parts.append(plural(reads, "placeholder read"))
    if run.initialisations is not None:
        parts += fields.counted([each.result for each in run.initialisations])
    if assuming := len(run.assuming()) + len(run.assuming_fields()):
        parts.append(resting(assuming))
    if run.errors:
        parts.append(plural(len(run.errors), "error"))
    sizes = Counter[str]()
    for entry in run.left_out:
        sizes[entry.kind] += (
            sum(last - first + 1 for first, last in entry.lines) if entry.kind == "code" else 1
        )
    if omitted := [
        plural(sizes[kind], noun) + rest for kind, (noun, rest) in _LEFT_OUT.items() if sizes[kind]
    ]:
        parts.append(f"left out: {', '.join(omitted)}")
    if run.options_file:
        parts.append(f"options from {safe(run.options_file)}")
    return "; ".join(parts)
