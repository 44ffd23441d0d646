"""A run's results as JSON, as a Markdown page, and as terminal text."""

from collections.abc import Iterator, Set
from pathlib import Path
from typing import Any

from daverify.audit.findings.causes import Cause
from daverify.audit.findings.records import Outcome
from daverify.audit.output import markdown
from daverify.audit.output.folder import REPORT, headline, program_path
from daverify.audit.program import LANGUAGE_NAMES
from daverify.audit.run import Audit
from daverify.report.terminal import Style, plural, safe

MEANINGS = {
    Outcome.VALID: "valid, and the compiler agrees",
    Outcome.INVALID: "invalid, and the compiler agrees",
    Outcome.DIFFERS: "with a finding",
    Outcome.OLDER: "judged by the rules of an older language version",
    Outcome.UNSUPPORTED: "with syntax that the compiler does not support",
    Outcome.UNRELATED: "with an unrelated error",
    Outcome.TIMEOUT: "with a time-out",
    Outcome.UNKNOWN: "unknown to daverify",
    Outcome.MASKED: "differing only beside another error",
    Outcome.UNCONFIRMED: "with a difference that did not repeat",
    Outcome.UNREADABLE: "unreadable to daverify",
}
_AGREED = (Outcome.VALID, Outcome.INVALID, Outcome.DIFFERS)
_MOST_LISTED = 3


def as_json(audit: Audit, folder: Path, known: Set[str]) -> dict[str, Any]:
    compiler, counts = audit.compiler, audit.counts()
    return {
        "programs": len(audit.programs),
        "findings": [_cause_json(cause, folder) for cause in audit.causes if cause.name not in known],
        "known": [_cause_json(cause, folder) for cause in audit.causes if cause.name in known],
        "compiler": {
            "name": compiler.adapter.name,
            "version": compiler.version,
            "command": compiler.command,
            "language": compiler.adapter.language,
            "language_version": compiler.language_version,
        },
        "counts": {outcome.value: counts[outcome] for outcome in Outcome},
        "not_compared": [
            {"program": one.origin, "outcome": one.outcome.value, "detail": one.detail}
            for one in audit.programs
            if one.outcome not in _AGREED
        ],
    }


def _cause_json(cause: Cause, folder: Path) -> dict[str, Any]:
    finding = cause.example
    return {
        "kind": finding.kind,
        "file": str(program_path(folder, cause)),
        "cause": cause.name,
        "line": finding.line or None,
        "variable": finding.variable or None,
        "report": str(folder / cause.name / REPORT),
        "origins": cause.origins,
    }


def compiler_line(audit: Audit) -> str:
    compiler = audit.compiler
    language = f"{LANGUAGE_NAMES[compiler.adapter.language]} {compiler.language_version}"
    return f"{compiler.adapter.name} ({compiler.version}; reads {language})"


def as_markdown(audit: Audit, known: Set[str]) -> str:
    counts = audit.counts()
    causes = [
        (
            markdown.link(cause.name, f"{cause.name}/{REPORT}") + " (known)" * (cause.name in known),
            str(len(cause.origins)),
            str(cause.example.program.text.count("\n")),
        )
        for cause in audit.causes
    ]
    others = [
        [markdown.text(cell) for cell in (one.origin, one.outcome.value, one.detail)]
        for one in audit.programs
        if one.outcome not in _AGREED
    ]
    return markdown.document(
        f"# Audit of {markdown.text(compiler_line(audit))}",
        markdown.table(
            ["Programs", "Outcome"], [(str(counts[one]), MEANINGS[one]) for one in Outcome if counts[one]]
        ),
        "## Findings",
        markdown.table(["Cause", "Programs", "Lines"], causes) if causes else "None.",
        *(["## Not compared", markdown.table(["Program", "Outcome", "Detail"], others)] if others else []),
    )


def as_text(audit: Audit, folder: Path, known: Set[str], style: Style) -> Iterator[str]:
    new = [cause for cause in audit.causes if cause.name not in known]
    for cause in new:
        finding = cause.example
        place = style("bold", f"{program_path(folder, cause)}({max(finding.line, 1)}):")
        what = safe(headline(finding, audit.compiler.adapter.name))
        yield f"{place} {style('red', finding.kind)}: {what} ({plural(len(cause.origins), 'program')})"
    yield safe(f"{compiler_line(audit)}: {plural(len(audit.programs), 'program')}")
    for outcome in Outcome:
        if members := [one for one in audit.programs if one.outcome is outcome]:
            yield f"{len(members):>7} {MEANINGS[outcome]}"
        for one in () if outcome in _AGREED else members[:_MOST_LISTED]:
            yield style("dim", f"{'':10}{one.origin}{': ' * bool(one.detail)}{one.detail}")
    set_aside = len(audit.causes) - len(new)
    total = plural(len(new), "finding") + f", and {set_aside} in the baseline" * bool(set_aside)
    yield safe(f"{total}; see {folder / 'summary.md'}")
