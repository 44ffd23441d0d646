"""One finding's folder: all that the compiler's maintainer needs, without daverify."""

from pathlib import Path

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.compare import MISCOMPILES
from daverify.audit.output.commands import plain_run, reproduction
from daverify.audit.output.emitted import EmittedCode, arguments_for
from daverify.audit.output.paths import missed_errors
from daverify.audit.output.report import report
from daverify.program.single import proofs_of_text

REPORT = "report.md"


def finding_files(cause: Cause, compiler: Compiler, remark: str = "") -> dict[str, str | bytes]:
    """Each file's content, by its name. The `remark` is Markdown for the report, about another compiler."""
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
    run = plain_run(compiler, finding, arguments_for(finding, compiler) if code else [program.file_name])
    script_name, script = reproduction(compiler.command[: compiler.own_words], run.arguments)
    printed = {"compiler-output.txt": f"$ {run.line}\n{run.output}\n[exit status {run.exit_status}]\n"}
    return {
        program.file_name: program.text,
        **certificates,
        **(code.files if code else printed),
        script_name: script,
        "original.txt": finding.original.text,
        REPORT: report(cause, compiler, proofs, run, code, remark),
    }


def program_path(run_folder: Path, cause: Cause) -> Path:
    return run_folder / cause.folder / cause.example.program.file_name
