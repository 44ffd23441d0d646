"""One finding's folder: all that the compiler's maintainer needs, without daverify."""

import os
import shlex
import subprocess
from collections.abc import Sequence
from pathlib import Path

from daverify.analyses.assignment.prover import Proof
from daverify.audit.compilers.adapter import FLOW
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.compare import ACCEPTS_INVALID, CRASH, MISCOMPILES, REJECTS_VALID
from daverify.audit.findings.models.explain import CHANGES, REFERENCE
from daverify.audit.findings.records import Finding
from daverify.audit.output import markdown
from daverify.audit.output.emitted import EmittedCode, command_for
from daverify.audit.output.paths import describe_path, missed_errors
from daverify.audit.output.rules import citation, rules_of
from daverify.program.single import proofs_of_text
from daverify.report.terminal import plural
from daverify.version import __version__

REPORT = "report.md"
_MOST_OUTPUT_LINES = 30
_MOST_ORIGINS = 10
_MOST_FORMS = 20
_ACTUAL = {
    ACCEPTS_INVALID: "The compiler accepts the program.",
    REJECTS_VALID: "The compiler rejects the program.",
    CRASH: "The compiler crashes.",
    MISCOMPILES: "The compiler's code for it has the same fault.",
}


def headline(cause: Cause, compiler: str) -> str:
    finding = cause.example
    if finding.kind == CRASH:
        return f"{compiler} crashes: {finding.topic}"
    if finding.kind == MISCOMPILES and finding.program.language == "java":
        return f"{compiler} writes a class that the JVM refuses"
    if finding.kind == MISCOMPILES:
        return f"{compiler} writes code that uses '{finding.variable}' while it is unassigned"
    if finding.topic == FLOW:
        fault = "misses an" if finding.kind == ACCEPTS_INVALID else "reports a false"
        return f"{compiler} {fault} error of flow analysis"
    if finding.kind == ACCEPTS_INVALID:
        return f"{compiler} misses an error about '{finding.variable}'"
    return f"{compiler} rejects a valid use" + f" of '{finding.variable}'" * bool(finding.variable)


def title(cause: Cause, compiler: str) -> str:
    """A line that tells this bug from the compiler's others."""
    finding = cause.example
    if cause.change and not cause.change.is_departure:
        return (
            f"{headline(cause, compiler)}: {cause.change.statement[0].lower()}{cause.change.statement[1:-1]}"
        )
    with_constructs = f" with {', '.join(finding.constructs)}" * bool(finding.constructs)
    return headline(cause, compiler) + with_constructs * (finding.kind != CRASH)


def reproduction(command: Sequence[str], is_windows: bool = os.name == "nt") -> tuple[str, str, str]:
    """The command as a line, and the name and text of a script that runs it in its own folder."""
    if is_windows:
        line = subprocess.list2cmdline(command)
        quoted = " ".join('"' + word.replace('"', '""').replace("%", "%%") + '"' for word in command)
        return (
            line,
            "reproduce.cmd",
            f'@echo off\r\nchcp 65001 >nul\r\ncd /d "%~dp0" || exit /b\r\n{quoted}\r\n',
        )
    line = shlex.join(command)
    return line, "reproduce.sh", f'#!/bin/sh\ncd "$(dirname "$0")" || exit\nexec {line}\n'


def finding_files(cause: Cause, compiler: Compiler) -> dict[str, str | bytes]:
    """Each file's content, by its name."""
    finding = cause.example
    program = finding.program
    proofs = proofs_of_text(
        program.text, program.file_name, symbols=compiler.symbols, flow_errors=compiler.flow_errors
    )
    # The method at fault comes first. For a crash, or an error outside all methods, it is the longest.
    proofs.sort(
        key=lambda proof: (
            not missed_errors(finding, proof),
            not proof.result.line <= finding.line <= proof.result.end_line,
            not proof.result.diagnostics,
            proof.result.line - proof.result.end_line,
        )
    )
    certificates = {
        f"certificate{f'-{number}' * (number > 1)}.yaml": proof.result.certificate
        for number, proof in enumerate(proofs, 1)
    }
    code = EmittedCode(cause, compiler) if finding.kind == MISCOMPILES else None
    words = command_for(finding, compiler) if code else [*compiler.command, program.file_name]
    command, script_name, script = reproduction(words)
    printed = {"compiler-output.txt": f"$ {command}\n{finding.output}\n[exit status {finding.exit_status}]\n"}
    return {
        program.file_name: program.text,
        **certificates,
        **(code.files if code else printed),
        script_name: script,
        "original.txt": finding.original.text,
        REPORT: _report(cause, compiler, proofs, command, code),
    }


def _report(
    cause: Cause, compiler: Compiler, proofs: list[Proof], command: str, code: EmittedCode | None
) -> str:
    finding = cause.example
    program = finding.program
    tracing = " and ".join(map(markdown.code, compiler.adapter.tracing))
    others = [
        f"{markdown.block(form.program.text, program.language)}\n\n{_ACTUAL[form.kind]}{_partners(form)}"
        for form in cause.forms[1:]
    ]
    return markdown.document(
        f"# {markdown.text(title(cause, compiler.adapter.name))}",
        "## Version",
        markdown.text(compiler.version),
        "## Program",
        markdown.block(program.text, program.language),
        *(code.sections() if code else _disagreement(cause, compiler, proofs)),
        "## Command",
        markdown.block(command, "sh"),
        f"The trace above needs {tracing} in the environment." * bool(tracing and finding.kind == CRASH),
        *(["## Other forms", *others[:_MOST_FORMS]] if others else []),
        "## How this was found",
        _provenance(cause, proofs),
    )


def _disagreement(cause: Cause, compiler: Compiler, proofs: list[Proof]) -> list[str]:
    finding = cause.example
    printed = "\n".join(finding.output.splitlines()[:_MOST_OUTPUT_LINES]).strip()
    for_classes = " ".join(map(markdown.code, compiler.adapter.class_arguments))
    has_path = finding.kind != CRASH and finding.topic != FLOW and proofs
    return [
        "## Expected",
        _expected(finding, proofs),
        "## Actual",
        f"{_ACTUAL[finding.kind]} It exits with status {finding.exit_status}, and prints"
        + (":" if printed else " nothing."),
        markdown.block(printed) if printed else "",
        markdown.text(f"{cause.harm}.") + f" It was compiled with {for_classes}." * bool(for_classes)
        if cause.harm
        else "",
        "## Rule",
        *_rules(cause),
        *(["## Path", describe_path(finding, proofs[0])] if has_path else []),
    ]


def _partners(finding: Finding) -> str:
    return "".join(f" This takes one more change: {CHANGES[name].statement}" for name in finding.partners)


def _expected(finding: Finding, proofs: list[Proof]) -> str:
    errors = [
        error for proof in proofs for error in missed_errors(finding, proof) or proof.result.diagnostics
    ]
    if errors:
        return f"An error on line {errors[0].line}: {markdown.text(errors[0].message)}."
    # Only a compiler can tell that a reduced program is still well typed, and one that crashes does not.
    is_decided = finding.kind != CRASH and all(proof.result.verdict == "proved" for proof in proofs)
    return "The program compiles." if is_decided else "The program compiles, or gets an ordinary error."


def _rules(cause: Cause) -> list[str]:
    finding, change = cause.example, cause.change
    language = finding.program.language
    broken, *needed = [
        f"**{rule.title}** ({rule.source(language)}). {rule.statement}" for rule in rules_of(finding)
    ]
    parts = [
        broken,
        *["The program also needs these:", "\n".join(f"- {rule}" for rule in needed)] * bool(needed),
    ]
    if finding.kind == CRASH:
        parts.append(
            "By these rules a program is valid or has an error to report. No program may crash a compiler."
        )
    if cause.basis == REFERENCE:
        reference = "javac" if language == "java" else "Roslyn"
        parts.append(
            f"The standard does not demand the expected result. It comes from the rules of {reference}, "
            "which daverify follows where they go beyond the standard."
        )
    if change:
        whose = (
            "This is the rule that differs from"
            if change.is_departure
            else "The compiler acts as if this rule replaced"
        )
        parts += [
            f"{whose} {citation(language, change.section)}:",
            f"> {change.statement}",
            ""
            if change.is_departure
            else "With that change, the rules give its answers." + _partners(finding),
        ]
    return parts


def _provenance(cause: Cause, proofs: list[Proof]) -> str:
    verdicts = {proof.result.verdict for proof in proofs}
    verdict = next((one for one in ("rejected", "unknown") if one in verdicts), "proved")
    first, *others = cause.origins
    facts = [
        f"- Kind: {cause.example.kind}",
        f"- Basis: {cause.basis}",
        f"- Cause: {', '.join(map(markdown.code, cause.names))}",
        f"- daverify {__version__}: {verdict}; `daverify check . --source .` verifies its certificates",
        f"- Reduced from: {markdown.text(first)} (`original.txt`)",
    ]
    if more := cause.programs - 1:
        listed = "; ".join(
            [*map(markdown.text, others[:_MOST_ORIGINS]), *["..."] * (more > len(others[:_MOST_ORIGINS]))]
        )
        facts.append(f"- The same cause in {plural(more, 'more program')}" + f": {listed}" * bool(others))
    return "\n".join(facts)


def program_path(run_folder: Path, cause: Cause) -> Path:
    return run_folder / cause.folder / cause.example.program.file_name
