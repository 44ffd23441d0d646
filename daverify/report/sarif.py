"""Results as SARIF 2.1.0, with each witness as a code flow, within the limits of GitHub's code scanning."""

import json
import os
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

from daverify.analyses.assignment.results import Diagnostic, Note, Step
from daverify.analyses.fields.results import CallStep, EarlyRead, InitialisationResult
from daverify.program.run import Entry, Run
from daverify.report import fields
from daverify.report.json import compiled_keys, run_time_keys
from daverify.report.sarif_rules import RULES
from daverify.report.text import compiled_place, run_time_line, summary
from daverify.version import __version__

Json = dict[str, Any]
# GitHub refuses a file beyond the first two, and shows no more of a flow than the third.
MOST_RESULTS = 25_000
MOST_COMPRESSED_BYTES = 10_000_000
MOST_FLOW_LOCATIONS = 1_000
_LEVELS = ("error", "warning", "note")
_ESCAPES = str.maketrans({"[": "\\[", "]": "\\]", "{": "{{", "}": "}}"})


def render_sarif(run: Run) -> str:
    """Too large a log first loses the middles of its paths, and then its least severe results. It says so."""
    most_results, most_steps = MOST_RESULTS, MOST_FLOW_LOCATIONS
    while True:
        text = json.dumps(_log(run, most_results, most_steps))
        if (
            len(text) < MOST_COMPRESSED_BYTES
            or len(zlib.compress(text.encode(), 1)) < MOST_COMPRESSED_BYTES
            or not most_results
        ):
            return text
        if most_steps > 10:
            most_steps //= 10
        else:
            most_results //= 2


def _log(run: Run, most_results: int, most_steps: int) -> Json:
    rules = [
        {
            "id": name,
            "shortDescription": {"text": meaning},
            "fullDescription": {"text": meaning},
            "help": {"text": advice},
            "defaultConfiguration": {"level": level},
        }
        for name, (level, meaning, advice) in RULES.items()
    ]
    results = [result for entry in run.entries for result in _results(entry, most_steps)]
    results += _field_results([each.result for each in run.initialisations or ()], most_steps)
    notifications = list(_notifications(run))
    if dropped := len(results[most_results:]):
        results = sorted(results, key=lambda result: _LEVELS.index(result["level"]))[:most_results]
        text = f"{dropped} more results are not in this log; --format json lists them all"
        notifications.append({"level": "warning", "message": _message(text)})
    only_run = {
        "tool": {"driver": {"name": "daverify", "version": __version__, "rules": rules}},
        "invocations": [{"executionSuccessful": not run.errors, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": results,
        "properties": {"summary": summary(run)},
    }
    return {
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [only_run],
    }


def _notifications(run: Run) -> Iterator[Json]:
    def notification(level: str, text: str, file: str, line: int = 1, column: int = 1) -> Json:
        return {"level": level, "message": _message(text), "locations": [_location(file, line, column)]}

    for error in run.errors:
        yield notification("error", error.message, *error[:3])
    for entry in run.assuming():
        for text in entry.method.assumptions:
            file = entry.method.source_file or entry.file
            yield notification("note", f"{entry.method.name} assumes: {text}", file, entry.method.line)
    for result in run.assuming_fields():
        for text in result.assumptions:
            yield notification("note", f"{fields.subject(result)} assumes: {text}", result.file, result.line)
    for omitted in run.left_out:
        for line, _ in omitted.lines or [(1, 1)]:
            yield notification("note", f"left out: {omitted.reason}", omitted.file, line)


def _results(entry: Entry, most_steps: int) -> Iterator[Json]:
    method = entry.method

    def result(rule: str, text: str, line: int, column: int, properties: Json) -> Json:
        file = properties.get("source_file") or method.source_file or entry.file
        location = _location(file, line, column) | {"logicalLocations": [{"fullyQualifiedName": method.name}]}
        row = {"ruleId": rule, "level": RULES[rule][0], "message": _message(text), "locations": [location]}
        properties = properties | ({"compilation": entry.compilation} if entry.compilation else {})
        return row | ({"properties": properties} if properties else {})

    for error in method.diagnostics:
        text = f"{error.message} ({run_time_line(error)})" if error.run_time_reason else error.message
        text += "" if error.offset is None else f" ({compiled_place(entry, error)})"
        flows = {"codeFlows": [_flow(entry, error, most_steps)]}
        keys = compiled_keys(error) | run_time_keys(error)
        yield result(error.code, text, error.line, error.column, keys) | flows
    if method.reason:
        yield result("unknown", f"{method.name}: {method.reason}", method.line, 1, {})
    for note in method.notes:
        more: Json = {"level": "note"} if note.code else {"fixes": [_fix(entry.file, note)]}
        yield result(note.code or "redundant-initialiser", note.message, note.line, note.column, {}) | more


def _field_results(results: Sequence[InitialisationResult], most_steps: int) -> Iterator[Json]:
    def result(
        rule: str, text: str, at: CallStep | EarlyRead, path: Sequence[CallStep], accepted: str | None
    ) -> Json:
        row = {"ruleId": rule, "level": RULES[rule][0], "message": _message(text)}
        flows = {"codeFlows": [_code_flow(path, most_steps)]} if path else {}
        suppressed = {"suppressions": [{"kind": "inSource", "justification": accepted}]} if accepted else {}
        return {**row, "locations": [_location(at.file, at.line, at.column)], **flows, **suppressed}

    for error in fields.distinct_reads(results):
        yield result(error.code, error.message, error, error.path, error.accepted)
    for each in results:
        if each.reason:
            text = f"{fields.subject(each)}: {each.reason}"
            yield result("unknown", text, CallStep(each.file, each.line, 1, ""), each.path, each.accepted)
    for guard, text in fields.guard_of_each_class(results):
        yield result(guard.code, text, guard, guard.path, None)


def _fix(file: str, note: Note) -> Json:
    region = dict(zip(("startLine", "startColumn", "endLine", "endColumn"), note[:4], strict=True))
    return {
        "description": _message(f"Remove the initial value of '{note.variable}'"),
        "artifactChanges": [
            {"artifactLocation": _artifact(file), "replacements": [{"deletedRegion": region}]}
        ],
    }


def _flow(entry: Entry, error: Diagnostic, most_steps: int) -> Json:
    steps = [
        Step(entry.method.line, 1, f"{entry.method.name} starts"),
        *error.path,
        Step(error.line, error.column, error.message),
    ]
    return _code_flow([CallStep(error.source_file or entry.file, *each) for each in steps], most_steps)


def _code_flow(path: Sequence[CallStep], most_steps: int) -> Json:
    steps = list(path)
    if (skipped := len(steps) - most_steps + 1) > 1:
        first = most_steps // 2
        gap = steps[first]._replace(text=f"{skipped} more steps, which `daverify explain` shows")
        steps[first : first + skipped] = [gap]
    places = [
        _location(step.file, step.line, step.column) | {"message": _message(step.text)} for step in steps
    ]
    return {"threadFlows": [{"locations": [{"location": place} for place in places]}]}


def _message(text: str) -> Json:
    """In SARIF's plain text, square brackets make a link and braces a placeholder unless they are escaped."""
    return {"text": text.translate(_ESCAPES)}


def _location(file: str, line: int, column: int) -> Json:
    """Compiled code without a PDB has no lines."""
    region = {"region": {"startLine": line, "startColumn": column}} if line else {}
    return {"physicalLocation": {"artifactLocation": _artifact(file), **region}}


def _artifact(file: str) -> Json:
    try:
        relative = os.path.relpath(file or ".")
    except ValueError:  # On Windows, another drive.
        return {"uri": Path(file).absolute().as_uri()}
    return {"uri": quote(os.fsencode(Path(relative).as_posix())), "uriBaseId": "%SRCROOT%"}
