"""The first stage: compile and prove each program, and sort out what could be a finding."""

from collections.abc import Sequence
from typing import NamedTuple

from daverify.audit.compilers.adapter import UNASSIGNED, UNRELATED, UNSUPPORTED
from daverify.audit.compilers.compiler import Answer, Compiler, Status
from daverify.audit.emitted.judging import faults_of
from daverify.audit.findings.compare import ACCEPTS_INVALID, CRASH, mismatches
from daverify.audit.findings.departures import departures_in
from daverify.audit.findings.miscompilation import is_to_emit, with_emitted
from daverify.audit.findings.records import Outcome, Screened, Suspect
from daverify.audit.findings.type_errors import with_type_errors_apart
from daverify.audit.findings.versions import older_rules_explain
from daverify.audit.generate.tipping import generate
from daverify.audit.program import Program
from daverify.audit.verdicts import verdicts
from daverify.source.text import Source, SourceError

_NOT_COMPARED = {
    Status.UNSUPPORTED: Outcome.UNSUPPORTED,
    Status.UNRELATED: Outcome.UNRELATED,
    Status.TIMEOUT: Outcome.TIMEOUT,
}


class Generated(NamedTuple):
    """A program that its worker has yet to generate."""

    seed: int
    number: int


def screen(compiler: Compiler, items: Sequence[Program | Generated]) -> list[Screened]:
    language = compiler.adapter.language
    programs = [
        item
        if isinstance(item, Program)
        else generate(language, compiler.features, *item)._replace(is_generated=True)
        for item in items
    ]
    return judge_all(compiler, programs, compiler.compile(programs))


def is_unchecked_read(compiler: Compiler, suspect: Suspect) -> bool:
    """A compiler that misses the plainest unassigned read has one bug, however many more it misses."""
    return not compiler.checks_reads and (suspect.kind, suspect.topic) == (ACCEPTS_INVALID, UNASSIGNED)


def judge_all(compiler: Compiler, programs: Sequence[Program], answers: Sequence[Answer]) -> list[Screened]:
    """With `--emitted`, also by the code that the compiler writes."""
    screened = [judge(compiler, *pair) for pair in zip(programs, answers, strict=True)]
    chosen = [n for n, answer in enumerate(answers) if is_to_emit(compiler, screened[n], answer)]
    for n, emitted in zip(chosen, faults_of(compiler, [programs[n] for n in chosen]), strict=True):
        screened[n] = with_emitted(compiler, screened[n], programs[n], emitted)
    return screened


def judge(compiler: Compiler, program: Program, answer: Answer) -> Screened:
    origin = program.origin
    try:
        methods = verdicts(program, compiler.symbols, compiler.flow_errors)
        answer = with_type_errors_apart(program, answer)
    except SourceError as error:
        line, column = Source(program.file_name, program.text.encode(errors="replace")).position(error.offset)
        return Screened(origin, Outcome.UNREADABLE, f"line {line}, column {column}: {error.message}")
    if answer.status is Status.CRASH:
        suspect = Suspect(program, CRASH, compiler.crash_signature(answer))
        return Screened(origin, Outcome.DIFFERS, suspects=(suspect,))
    if answer.status in _NOT_COMPARED:
        others = [error for error in answer.errors if error.topic in (UNSUPPORTED, UNRELATED)]
        detail = f"line {others[0].line}: {others[0].message}" if others else ""
        is_newer = others and program.since > compiler.language_version
        return Screened(origin, Outcome.UNSUPPORTED if is_newer else _NOT_COMPARED[answer.status], detail)

    differing = mismatches(methods, answer.errors)
    wrong = [mismatch for mismatch in differing if not older_rules_explain(mismatch, program, compiler)]
    if wrong:
        # One for each method and kind: a method's other variables mostly repeat its cause.
        firsts = {(one.kind, one.topic, one.method and one.method.line): one for one in reversed(wrong)}
        suspects = [
            Suspect(program, one.kind, one.topic, one.method_name, one.line) for one in firsts.values()
        ]
        return Screened(origin, Outcome.DIFFERS, suspects=tuple(reversed(suspects)))
    if differing:
        return Screened(origin, Outcome.OLDER, f"line {differing[0].line}: '{differing[0].variable}'")
    if unknown := [method for method in methods if method.verdict == "unknown"]:
        return Screened(origin, Outcome.UNKNOWN, f"line {unknown[0].line}: {unknown[0].reason}")
    outcome = Outcome.INVALID if answer.errors else Outcome.VALID
    return Screened(origin, outcome, departures=departures_in(compiler, program))
