"""What the folder and the report of a miscompilation have beyond those of other findings."""

from collections.abc import Iterator

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.emitted.dotnet import build, command_of, without_zeroing
from daverify.audit.emitted.faults import EXPLANATIONS
from daverify.audit.findings.causes import Cause
from daverify.audit.findings.records import Finding
from daverify.audit.output import markdown
from daverify.program.compiled import proofs_of_assembly
from daverify.report.text import path_lines


def arguments_for(finding: Finding, compiler: Compiler) -> list[str]:
    """What follows the compiler's usual command."""
    program = finding.program
    if program.language == "java":
        return [*compiler.adapter.class_arguments, program.file_name]
    flags = command_of(compiler, finding.configuration)[len(compiler.command) :]
    return [*flags, *without_zeroing({program.file_name: program.text})]


class EmittedCode:
    """`files` has the assembly with the certificates of its methods. Java has none: the JVM is the judge."""

    def __init__(self, cause: Cause, compiler: Compiler) -> None:
        self._cause = cause
        self.files: dict[str, str | bytes] = {}
        self._shown: list[str] = []
        finding = cause.example
        if finding.program.language == "java":
            return
        sources = without_zeroing({finding.program.file_name: finding.program.text})
        for name, data in build(compiler, sources, finding.configuration).written.items():
            proofs, listings = proofs_of_assembly(name, data)
            self.files |= {**sources, name: data}
            ordered = sorted(zip(proofs, listings, strict=True), key=lambda pair: not pair[0].diagnostics)
            for number, (result, listing) in enumerate(ordered, 1):
                self.files[f"emitted{f'-{number}' * (number > 1)}.yaml"] = result.certificate
                for error in result.diagnostics[:1] if number == 1 else ():
                    path = [
                        "the method starts",
                        *path_lines(error.path),
                        f"IL_{error.offset:04x}: {error.message}",
                    ]
                    self._shown = [
                        markdown.block(listing),
                        "This run gets there:",
                        markdown.block("\n".join(path)),
                    ]

    def sections(self) -> Iterator[str]:
        finding, harm = self._cause.example, self._cause.harm
        is_java = finding.program.language == "java"
        yield "## Expected"
        yield (
            "The JVM loads the classes of a program that compiles (JVMS 4.10)."
            if is_java
            else "The program is valid, so its code reads no local before it has assigned it. With "
            "`SkipLocalsInit`, nothing else gives a local a value (ECMA-335, III.1.8.1.1)."
        )
        yield "## Actual"
        fault = "The JVM refuses a class" if is_java else "Its code does such a read"
        yield f"The compiler accepts the program. {fault}:"
        yield markdown.block(finding.output)
        yield EXPLANATIONS.get(finding.topic, "")
        yield markdown.text(f"{harm}.") if harm and not is_java else ""
        yield from ["## Emitted code", *self._shown] if self._shown else ()
