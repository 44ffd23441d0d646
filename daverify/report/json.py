"""Results as the JSON object of docs/command-line.md. Keys may be added, never changed."""

import json
from typing import Any

from daverify.proof.results import Diagnostic
from daverify.report.run import Entry, Run


def render_json(run: Run) -> str:
    errors = [error._asdict() for error in run.errors]
    return json.dumps({"methods": list(map(_method, run.entries)), "errors": errors})


def _method(entry: Entry) -> dict[str, Any]:
    method = entry.method
    row: dict[str, Any] = {
        "file": entry.file,
        "name": method.name,
        "line": method.line,
        "end_line": method.end_line,
        "verdict": method.verdict,
        "certificate": entry.certificate,
        "diagnostics": list(map(_diagnostic, method.diagnostics)),
    }
    if method.reason:
        row["reason"] = method.reason
    if method.assumptions:
        row["assumptions"] = method.assumptions
    if method.notes:
        row["notes"] = [note._asdict() | {"message": note.message} for note in method.notes]
    return row


def _diagnostic(error: Diagnostic) -> dict[str, Any]:
    return {
        "line": error.line,
        "column": error.column,
        "code": error.code,
        "variable": error.variable,
        "message": error.message,
        "path": [step._asdict() for step in error.path],
    }
