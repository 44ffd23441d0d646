"""A run's results as JSON, as a Markdown page, and as terminal text."""

from collections.abc import Iterator, Set
from pathlib import Path
from typing import Any

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.models.explain import REFERENCE, STANDARD
from daverify.audit.findings.records import Outcome, Screened
from daverify.audit.output import markdown
from daverify.audit.output.folder import REPORT, program_path
from daverify.audit.output.report import headline, system
from daverify.audit.output.rules import rules_of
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
_BY_REFERENCE = "where only the reference compiler's rules are on daverify's side"
_UNEXPLAINED = "only the model of the standard differs, which may lack a construct"
_SHARED = (
    "The compiler and daverify agree on these, and the standard says otherwise. None is known to do harm, "
    "so they are no findings."
)


def as_json(audit: Audit, folder: Path, known: Set[str]) -> dict[str, Any]:
    counts = audit.counts()
    result = {
        "programs": counts.total(),
        "findings": [cause_json(cause, folder) for cause in audit.causes if not cause.is_among(known)],
        "known": [cause_json(cause, folder) for cause in audit.causes if cause.is_among(known)],
        "departures": [cause_json(cause, folder) for cause in audit.departures],
        "unexplained": [{"program": one.program.origin, "line": one.line} for one in audit.unexplained],
        "compiler": compiler_json(audit.compiler),
        "counts": {outcome.value: counts[outcome] for outcome in Outcome},
        "not_compared": [
            {
                "program": one.origin,
                "outcome": one.outcome.value,
                "detail": one.detail,
                "programs": one.programs,
            }
            for one in _not_compared(audit)
        ],
    }
    if enumeration := audit.enumeration:
        result["enumeration"] = {
            "size": enumeration.size,
            "programs": enumeration.taken,
            "of": enumeration.total,
            "claim": claim(audit),
        }
    return result


def compiler_json(compiler: Compiler) -> dict[str, Any]:
    return {
        "system": system(),
        "name": compiler.adapter.name,
        "version": compiler.version,
        "command": compiler.command,
        "language": compiler.adapter.language,
        "language_version": compiler.language_version,
    }


def cause_json(cause: Cause, folder: Path) -> dict[str, Any]:
    finding, change, harm = cause.example, cause.change, cause.harm
    explanation = change and {"rule": change.name, "section": change.section, "text": change.statement}
    if cause.statement and not change:
        explanation = {"rule": finding.topic, "section": "", "text": cause.statement}
    return {
        "kind": finding.kind,
        "file": str(program_path(folder, cause)),
        "cause": cause.name,
        "names": cause.names,
        "basis": cause.basis,
        "rules": [rule.title for rule in rules_of(finding)],
        "explanation": explanation,
        "harm": harm and {"result": harm.result, "detail": harm.detail, "inputs": harm.inputs},
        "line": finding.line or None,
        "variable": finding.variable or None,
        "report": str(folder / cause.folder / REPORT),
        "programs": cause.programs,
        "origins": cause.origins,
    }


def _not_compared(audit: Audit) -> list[Screened]:
    return [one for one in audit.programs + audit.examples if one.outcome not in _AGREED]


def _named(example: Screened) -> str:
    return example.origin + f" and {example.programs - 1} more" * (example.programs > 1)


def claim(audit: Audit) -> str:
    """What an enumeration has shown, and no more."""
    if (enumeration := audit.enumeration) is None:
        return ""
    agreed = audit.enumerated[Outcome.VALID] + audit.enumerated[Outcome.INVALID]
    differing = audit.enumerated[Outcome.DIFFERS]
    rest = enumeration.taken - agreed - differing
    share = "all" if agreed == enumeration.taken else f"{agreed} of"
    programs = f"{enumeration.taken} programs of size up to {enumeration.size}"
    if enumeration.taken < enumeration.total:
        programs += f", drawn from {enumeration.total}"
    others = f"; {differing} with a finding" * bool(differing) + f"; {rest} not compared" * bool(rest)
    return f"{audit.compiler.adapter.name} agrees on {share} {programs}{others}"


def compiler_line(audit: Audit) -> str:
    compiler = audit.compiler
    language = f"{LANGUAGE_NAMES[compiler.adapter.language]} {compiler.language_version}"
    return f"{compiler.adapter.name} ({compiler.version}; reads {language})"


def as_markdown(audit: Audit, known: Set[str], *sections: str) -> str:
    """The `sections` stand after the findings."""
    counts = audit.counts()
    others = [
        [markdown.text(cell) for cell in (_named(one), one.outcome.value, one.detail)]
        for one in _not_compared(audit)
    ]
    unexplained = "\n".join(
        f"- {markdown.text(one.program.origin)}, line {one.line}" for one in audit.unexplained
    )
    by_reference = _findings_table(audit, REFERENCE, known)
    return markdown.document(
        f"# Audit of {markdown.text(compiler_line(audit))}",
        markdown.text(claim(audit)) + "." * bool(audit.enumeration),
        markdown.table(
            ["Programs", "Outcome"], [(str(counts[one]), MEANINGS[one]) for one in Outcome if counts[one]]
        ),
        "## Findings",
        "The language's standard is on daverify's side in each of these." * bool(audit.causes),
        _findings_table(audit, STANDARD, known) or "None.",
        *([f"## {_BY_REFERENCE.capitalize()}", by_reference] if by_reference else []),
        *(["## Departures from the standard", _SHARED, _departures_table(audit)] if audit.departures else []),
        *(["## Unexplained", f"{_UNEXPLAINED.capitalize()}:", unexplained] if audit.unexplained else []),
        *sections,
        *(["## Not compared", markdown.table(["Program", "Outcome", "Detail"], others)] if others else []),
    )


def _findings_table(audit: Audit, basis: str, known: Set[str]) -> str:
    rows = [
        (
            markdown.link(cause.name, f"{cause.folder}/{REPORT}") + " (known)" * cause.is_among(known),
            str(cause.programs),
            str(cause.example.program.text.count("\n")),
            cause.statement + " **VerifyError**" * _breaks_the_class(cause),
        )
        for cause in audit.causes
        if cause.basis == basis
    ]
    return markdown.table(["Cause", "Programs", "Lines", "Changed rule"], rows) if rows else ""


def _departures_table(audit: Audit) -> str:
    rows = [
        (markdown.link(cause.name, f"{cause.folder}/{REPORT}"), str(cause.programs), cause.statement)
        for cause in audit.departures
    ]
    return markdown.table(["Departure", "Programs", "Rule of the compiler and of daverify"], rows)


def _breaks_the_class(cause: Cause) -> bool:
    return cause.harm is not None and cause.harm.is_verify_error


def as_text(audit: Audit, folder: Path, known: Set[str], style: Style) -> Iterator[str]:
    new = [cause for cause in audit.causes if not cause.is_among(known)]
    by_reference = [cause for cause in new if cause.basis == REFERENCE]
    for cause in new:
        if by_reference and cause is by_reference[0]:
            yield f"{_BY_REFERENCE}:"
        finding = cause.example
        place = style("bold", f"{program_path(folder, cause)}({max(finding.line, 1)}):")
        what = safe(headline(cause, audit.compiler.adapter.name))
        yield f"{place} {style('red', finding.kind)}: {what} ({plural(cause.programs, 'program')})"
        if cause.change:
            is_ours = cause.change.is_departure and not finding.is_shared
            yield f"      {'daverify' if is_ours else 'as if'}: {cause.change.statement}"
        elif cause.statement:
            yield f"      {cause.statement}"
        if cause.harm and cause.harm.is_shown:
            yield safe(f"      {cause.harm}")
    if audit.departures:
        yield "where the compiler departs from the standard, as daverify does, with no harm shown:"
    for cause in audit.departures:
        place = style("bold", f"{program_path(folder, cause)}({cause.example.line}):")
        rule = cause.statement or "No known rule explains it: the model may be at fault."
        yield f"{place} {cause.example.kind}: {rule} ({plural(cause.programs, 'program')})"
    counts = audit.counts()
    yield safe(f"{compiler_line(audit)}: {plural(counts.total(), 'program')}")
    for outcome in Outcome:
        if counts[outcome]:
            yield f"{counts[outcome]:>7} {MEANINGS[outcome]}"
        for one in [one for one in _not_compared(audit) if one.outcome is outcome][:_MOST_LISTED]:
            yield style("dim", f"{'':10}{_named(one)}{': ' * bool(one.detail)}{one.detail}")
    if audit.unexplained:
        yield f"in {plural(len(audit.unexplained), 'place')}, {_UNEXPLAINED}"
    if audit.enumeration:
        yield claim(audit)
    set_aside = len(audit.causes) - len(new)
    total = plural(len(new), "finding") + f" ({len(by_reference)} by reference only)" * bool(by_reference)
    total += f", {plural(len(audit.departures), 'departure')} from the standard" * bool(audit.departures)
    yield safe(
        total + f", and {set_aside} in the baseline" * bool(set_aside) + f"; see {folder / 'summary.md'}"
    )
