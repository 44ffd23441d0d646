"""Compiles Java programs, and has the JVM verify their classes. That runs none of their code."""

from collections.abc import Sequence

from daverify.audit.compilers.adapter import AuditError
from daverify.audit.compilers.compiler import Compiler, Status
from daverify.audit.compilers.loader import carry_out, class_names, java_runtime
from daverify.audit.compilers.probes import valid_program
from daverify.audit.emitted.faults import VERIFY_ERROR, Emitted, Fault
from daverify.audit.program import Program


def require_support(compiler: Compiler) -> None:
    """Raises `AuditError`."""
    if java_runtime(compiler) is None:
        raise AuditError("--emitted needs a `java` beside the compiler, in JAVA_HOME or on PATH")
    [result] = judge_together(compiler, [valid_program("java")]) or [Emitted()]
    if result != Emitted():
        raise AuditError(
            f"--emitted cannot load a valid program: {result.unknown or result.faults[0].detail}"
        )


def _unwritten(compiler: Compiler, program: Program, output: str) -> Emitted:
    """Beside a program with an error, a compiler writes no code, and so cannot crash in that stage."""
    answer = compiler.compile_alone(program)
    crash = compiler.crash_signature(answer) if answer.status is Status.CRASH else ""
    return Emitted((), f"no classes are written: {' '.join(output.split())[:200] or 'a time-out'}", crash)


def judge_together(compiler: Compiler, programs: Sequence[Program]) -> list[Emitted] | None:
    """None if they have to be tried in smaller groups."""
    done = compiler.classes(programs) if programs[1:] else compiler.classes_alone(programs[0])
    if done.status != 0:
        return None if programs[1:] else [_unwritten(compiler, programs[0], done.output)]
    names = class_names(done.written)
    answers = carry_out(compiler, [["verify", name] for name in names], done.written, len(names) / 100)
    results = [Emitted() for _ in programs]
    for number, name in enumerate(names):
        n = int(name.partition(".")[0].removeprefix("audit")) if programs[1:] else 0
        result, detail = answers.get(number, ("not-loaded", "java gave no answer"))
        if result == VERIFY_ERROR or "ClassFormatError" in detail:
            results[n] = results[n]._replace(faults=(*results[n].faults, Fault(VERIFY_ERROR, detail)))
        elif result != "verified":
            results[n] = results[n]._replace(unknown=f"a class cannot be loaded: {detail}")
    return results
