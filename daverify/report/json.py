"""Results as the JSON object of docs/command-line.md. Keys may be added, never changed."""

import json
from typing import Any

from daverify.analyses.assignment.results import Diagnostic, Note
from daverify.builds.model import Compilation, LeftOut
from daverify.ir.surroundings import LANGUAGE_VERSIONS
from daverify.program.run import Entry, Run
from daverify.report.fields import as_json


def render_json(run: Run) -> str:
    more = {} if run.initialisations is None else {"initialisations": list(map(as_json, run.initialisations))}
    return json.dumps(
        {
            "methods": list(map(_method, run.entries)),
            "errors": [error._asdict() for error in run.errors],
            "compilations": list(map(_compilation, run.compilations)),
            "left_out": [row for entry in run.left_out for row in _left_out(entry)],
            **more,
            **({"options_file": run.options_file} if run.options_file else {}),
        }
    )


def _compilation(compilation: Compilation) -> dict[str, Any]:
    return {
        "name": compilation.name,
        "file": compilation.file,
        "language": compilation.language,
        "framework": compilation.framework,
        **({"configuration": compilation.configuration} if compilation.configuration else {}),
        "symbols": compilation.symbols,
        "language_version": compilation.language_version or LANGUAGE_VERSIONS[compilation.language][-1],
    }


def _left_out(entry: LeftOut) -> list[dict[str, Any]]:
    row = {"file": entry.file, "reason": entry.reason, "kind": entry.kind}
    return [{**row, "lines": lines} for lines in entry.lines] or [row]


def _method(entry: Entry) -> dict[str, Any]:
    method = entry.method
    row: dict[str, Any] = {
        "file": entry.file,
        "name": method.name,
        "line": method.line,
        "end_line": method.end_line,
        "compilation": entry.compilation,
        "verdict": method.verdict,
        "certificate": entry.certificate,
        "diagnostics": list(map(_diagnostic, method.diagnostics)),
    }
    if method.source_file:
        row["source_file"] = method.source_file
    if method.reason:
        row["reason"] = method.reason
    if method.assumptions:
        row["assumptions"] = method.assumptions
    if method.notes:
        row["notes"] = list(map(_note, method.notes))
    return row


def _note(note: Note) -> dict[str, Any]:
    row = {key: value for key, value in note._asdict().items() if key != "warning" and value != ""}
    return row | {"message": note.message}


def _diagnostic(error: Diagnostic) -> dict[str, Any]:
    row: dict[str, Any] = {
        "line": error.line,
        "column": error.column,
        "code": error.code,
        "variable": error.variable,
        "message": error.message,
        "path": [step._asdict() for step in error.path],
    }
    return row | compiled_keys(error) | run_time_keys(error)


def compiled_keys(error: Diagnostic) -> dict[str, Any]:
    keys = {"offset": error.offset, "source_file": error.source_file}
    return {key: value for key, value in keys.items() if value is not None}


def run_time_keys(error: Diagnostic) -> dict[str, Any]:
    keys = {
        "at_run_time": error.at_run_time,
        "run_time_reason": error.run_time_reason,
        "inputs": error.inputs,
    }
    return {key: value for key, value in keys.items() if value is not None}
