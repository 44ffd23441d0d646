"""`--emitted`: from a program whose emitted code is at fault to a reduced finding."""

from collections.abc import Sequence
from functools import partial

from daverify.audit.compilers.adapter import CompilerError
from daverify.audit.compilers.compiler import Answer, Compiler, Status
from daverify.audit.emitted.faults import EXPLANATIONS, Emitted
from daverify.audit.emitted.judging import faults_of
from daverify.audit.findings.compare import CRASH, MISCOMPILES, is_valid
from daverify.audit.findings.constructs import constructs_of
from daverify.audit.findings.models.explain import STANDARD
from daverify.audit.findings.records import Finding, Outcome, Reduced, Screened, Suspect
from daverify.audit.program import Program
from daverify.audit.reduce.search import run_together, search
from daverify.audit.syntax import Tree
from daverify.audit.verdicts import verdicts
from daverify.source.text import SourceError


def is_to_emit(compiler: Compiler, screened: Screened, answer: Answer) -> bool:
    """C# must be valid, or its code may read anything. The JVM must take whatever a compiler accepts."""
    if not compiler.emitted or screened.suspects or answer.status is not Status.ACCEPTED:
        return False
    return screened.outcome is Outcome.VALID or compiler.adapter.language == "java"


def _takes_address(compiler: Compiler, program: Program) -> bool:
    """`&x` counts as assigning `x`. C# leaves it to the programmer to make that true."""
    return program.language == "csharp" and "address-of" in constructs_of(Tree(program, compiler.symbols), 0)


def with_emitted(compiler: Compiler, screened: Screened, program: Program, emitted: Emitted) -> Screened:
    if any(fault.topic not in EXPLANATIONS for fault in emitted.faults) and _takes_address(compiler, program):
        faults = tuple(fault for fault in emitted.faults if fault.topic in EXPLANATIONS)
        emitted = Emitted(faults, "its code reads an unassigned local, which the program's own `&` may cause")
    if emitted.crash:
        return Screened(screened.origin, Outcome.DIFFERS, suspects=(Suspect(program, CRASH, emitted.crash),))
    if emitted.faults:
        firsts = {fault.topic: fault for fault in reversed(emitted.faults)}
        suspects = [Suspect(program, MISCOMPILES, topic, "", fault.line) for topic, fault in firsts.items()]
        return Screened(screened.origin, Outcome.DIFFERS, suspects=tuple(suspects))
    is_open = emitted.unknown and screened.outcome is Outcome.VALID
    return Screened(screened.origin, Outcome.UNKNOWN, emitted.unknown) if is_open else screened


class _SameFault:
    def __init__(self, topic: str) -> None:
        self._topic = topic

    def holds(self, program: Program, answer: Answer) -> bool:
        return answer.status is Status.ACCEPTED and any(error.topic == self._topic for error in answer.errors)

    def adopt(self, program: Program, answer: Answer) -> None:
        """It has nothing more to demand."""


def _is_fit(compiler: Compiler, program: Program) -> bool:
    try:
        return is_valid(verdicts(program, compiler.symbols, compiler.flow_errors))
    except SourceError:
        return False


def _answers(compiler: Compiler, programs: list[Program]) -> list[Answer]:
    """The errors of a valid program that is accepted are the faults of its code."""
    fit = [program for program in programs if _is_fit(compiler, program)]
    accepted = [
        one
        for one, answer in zip(fit, compiler.compile(fit), strict=True)
        if answer.status is Status.ACCEPTED
    ]
    found = {
        program: Answer(
            Status.ACCEPTED, [CompilerError("", 0, fault.topic, "", "") for fault in emitted.faults]
        )
        for program, emitted in zip(accepted, faults_of(compiler, accepted), strict=True)
    }
    return [found.get(program, Answer(Status.UNRELATED)) for program in programs]


def reduce_miscompiled(compiler: Compiler, suspects: Sequence[Suspect]) -> list[Reduced]:
    searches = [search(one.program, one.line, _SameFault(one.topic), compiler.symbols) for one in suspects]
    smallest = run_together(searches, partial(_answers, compiler))
    alone: dict[str, Emitted] = {}

    def confirmed(suspect: Suspect, program: Program) -> Finding | None:
        if program.text not in alone:
            [alone[program.text]] = faults_of(compiler, [program])
        faults = [fault for fault in alone[program.text].faults if fault.topic == suspect.topic]
        if not faults:
            return None
        topic, _, _, variable, line = faults[0]
        said = "\n".join(
            dict.fromkeys(f"{one.configuration}: {one.detail}".removeprefix(": ") for one in faults)
        )
        constructs = constructs_of(Tree(program, compiler.symbols), line)
        finding = Finding(
            MISCOMPILES, topic, constructs, variable, line, said, 0, program, suspect.program, STANDARD
        )
        return finding._replace(programs=suspect.programs, configuration=faults[0].configuration)

    found = [
        confirmed(one, small) or confirmed(one, one.program)
        for one, small in zip(suspects, smallest, strict=True)
    ]
    return [Reduced(Outcome.DIFFERS if finding else Outcome.UNCONFIRMED, finding) for finding in found]
