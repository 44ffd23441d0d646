"""One finding's folder: all that the compiler's maintainer needs, without daverify."""

import shlex
from pathlib import Path

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.compare import ACCEPTS_INVALID, CRASH
from daverify.audit.findings.records import Finding
from daverify.audit.output import markdown
from daverify.audit.output.paths import describe_path, missed_errors
from daverify.audit.output.rules import rules_of
from daverify.program.single import proofs_of_text
from daverify.proof.prover import Proof
from daverify.report.terminal import plural
from daverify.version import __version__

REPORT = "report.md"
_MOST_OUTPUT_LINES = 30
_MOST_ORIGINS = 10


def headline(finding: Finding, compiler: str) -> str:
    if finding.kind == CRASH:
        return f"{compiler} crashes: {finding.topic}"
    if finding.kind == ACCEPTS_INVALID:
        return f"{compiler} misses an error about '{finding.variable}'"
    return f"{compiler} rejects a valid use" + f" of '{finding.variable}'" * bool(finding.variable)


def finding_files(cause: Cause, compiler: Compiler) -> dict[str, str]:
    """Each file's text, by its name."""
    finding = cause.example
    program = finding.program
    proofs = proofs_of_text(program.text, program.file_name, symbols=compiler.symbols)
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
    command = shlex.join([*compiler.command, program.file_name])
    return {
        program.file_name: program.text,
        **certificates,
        "compiler-output.txt": f"$ {command}\n{finding.output}\n[exit status {finding.exit_status}]\n",
        "reproduce.sh": f'#!/bin/sh\ncd "$(dirname "$0")" || exit\nexec {command}\n',
        "original.txt": finding.original.text,
        REPORT: _report(cause, compiler, proofs, command),
    }


def _report(cause: Cause, compiler: Compiler, proofs: list[Proof], command: str) -> str:
    finding = cause.example
    program, name = finding.program, compiler.adapter.name
    verdicts = {proof.result.verdict for proof in proofs}
    verdict = next((one for one in ("rejected", "unknown") if one in verdicts), "proved")
    origins = cause.origins
    facts = [
        f"- Kind: {finding.kind}",
        f"- Cause: {markdown.code(cause.name)}",
        f"- Compiler: {markdown.text(compiler.version)}; exit status {finding.exit_status}",
        f"- daverify {__version__}: {verdict}",
        f"- Reduced from: {markdown.text(origins[0])} (`original.txt`)",
    ]
    if others := origins[1:]:
        listed = "; ".join(map(markdown.text, others[:_MOST_ORIGINS])) + "; ..." * (
            len(others) > _MOST_ORIGINS
        )
        facts.append(f"- The same cause in {plural(len(others), 'more program')}: {listed}")
    printed = "\n".join(finding.output.splitlines()[:_MOST_OUTPUT_LINES]).strip()
    return markdown.document(
        f"# {markdown.text(headline(finding, name))}",
        "\n".join(facts),
        "## Program",
        markdown.block(program.text, program.language),
        "## What the compiler says",
        markdown.block(printed) if printed else "Nothing.",
        "## Rule",
        *(["A compiler gives a verdict on every program."] if finding.kind == CRASH else _rules(finding)),
        *(["## Path", describe_path(finding, proofs[0])] if finding.kind != CRASH and proofs else []),
        "## Reproduce",
        "In this folder, these run the compiler and verify the certificates:",
        markdown.block(f"{command}\ndaverify check . --source .", "sh"),
    )


def _rules(finding: Finding) -> list[str]:
    language = finding.program.language
    broken, *needed = [
        f"**{rule.title}** ({rule.source(language)}). {rule.statement}" for rule in rules_of(finding)
    ]
    if not needed:
        return [broken]
    return [broken, "Reduction could not do without these:", "\n".join(f"- {rule}" for rule in needed)]


def program_path(run_folder: Path, cause: Cause) -> Path:
    return run_folder / cause.name / cause.example.program.file_name
