"""Results as SARIF 2.1.0, with each witness as a code flow."""

import json
import os
from pathlib import Path
from typing import Any
from urllib.parse import quote

from daverify.program.run import Entry, Run
from daverify.proof.narration import ALREADY_ASSIGNED, ASSIGNED_IN_LOOP
from daverify.proof.results import Diagnostic, Step
from daverify.version import __version__

Json = dict[str, Any]
_ASSIGN_IT = "Assign it on the path shown, or give it a value where it is declared."
_ASSIGN_ONCE = "The path shown passes two assignments. Remove one, or drop `final`."
# Per rule: its level, what it means, and what to do about it.
_RULES = {
    "CS0165": ("error", "A local variable is read before it is definitely assigned.", _ASSIGN_IT),
    "CS0170": ("error", "A field of a struct variable is read before it is definitely assigned.", _ASSIGN_IT),
    "CS0177": (
        "error",
        "An out parameter is not definitely assigned at an exit.",
        "Assign it before that exit.",
    ),
    "CS0269": ("error", "An out parameter is read before it is definitely assigned.", "Assign it first."),
    "var.might.not.have.been.initialized": (
        "error",
        "A variable is not definitely assigned where it must be.",
        _ASSIGN_IT,
    ),
    "var.not.initialized.in.default.constructor": (
        "error",
        "A final field is never assigned.",
        "Assign it in an initialiser or a constructor.",
    ),
    ALREADY_ASSIGNED: ("error", "A final variable may be assigned twice.", _ASSIGN_ONCE),
    ASSIGNED_IN_LOOP: ("error", "A final variable may be assigned in two rounds of a loop.", _ASSIGN_ONCE),
    "unknown": (
        "warning",
        "A method is neither proved nor rejected.",
        "The message gives the reason. Missing types can be supplied with --facts.",
    ),
    "redundant-initialiser": (
        "note",
        "No path reads a variable's initial value.",
        "Remove the initialiser, so that a forgotten assignment becomes an error.",
    ),
}


def render_sarif(run: Run) -> str:
    rules = [
        {
            "id": name,
            "shortDescription": {"text": meaning},
            "fullDescription": {"text": meaning},
            "help": {"text": advice},
            "defaultConfiguration": {"level": level},
        }
        for name, (level, meaning, advice) in _RULES.items()
    ]
    failures = [
        {"level": "error", "message": _message(error.message), "locations": [_location(*error[:3])]}
        for error in run.errors
    ]
    only_run = {
        "tool": {"driver": {"name": "daverify", "version": __version__, "rules": rules}},
        "invocations": [{"executionSuccessful": not failures, "toolExecutionNotifications": failures}],
        "columnKind": "unicodeCodePoints",
        "results": [result for entry in run.entries for result in _results(entry)],
    }
    return json.dumps(
        {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [only_run]}
    )


def _results(entry: Entry) -> list[Json]:
    method = entry.method

    def result(rule: str, text: str, line: int, column: int) -> Json:
        location = _location(entry.file, line, column) | {
            "logicalLocations": [{"fullyQualifiedName": method.name}]
        }
        return {"ruleId": rule, "level": _RULES[rule][0], "message": _message(text), "locations": [location]}

    results = [
        result(error.code, error.message, error.line, error.column) | {"codeFlows": [_flow(entry, error)]}
        for error in method.diagnostics
    ]
    if method.reason:
        results.append(result("unknown", f"{method.name}: {method.reason}", method.line, 1))
    return results + [
        result("redundant-initialiser", note.message, note.line, note.column) for note in method.notes
    ]


def _flow(entry: Entry, error: Diagnostic) -> Json:
    steps = [
        Step(entry.method.line, 1, f"{entry.method.name} starts"),
        *error.path,
        Step(error.line, error.column, error.message),
    ]
    places = [
        _location(entry.file, step.line, step.column) | {"message": _message(step.text)} for step in steps
    ]
    return {"threadFlows": [{"locations": [{"location": place} for place in places]}]}


def _message(text: str) -> Json:
    """In SARIF's plain text, square brackets make a link unless they are escaped."""
    return {"text": text.replace("[", "\\[").replace("]", "\\]")}


def _location(file: str, line: int, column: int) -> Json:
    artifact = {"uri": quote(os.fsencode(Path(os.path.relpath(file)).as_posix())), "uriBaseId": "%SRCROOT%"}
    return {
        "physicalLocation": {
            "artifactLocation": artifact,
            "region": {"startLine": line, "startColumn": column},
        }
    }
