"""The emitted code of many programs, with few compiler processes."""

from collections.abc import Sequence

from daverify.audit.compilers.compiler import BATCH_PROGRAMS, Compiler
from daverify.audit.emitted import dotnet, jvm
from daverify.audit.emitted.faults import Emitted
from daverify.audit.program import Program

_PER_ASSEMBLY = 2_000


def require_support(compiler: Compiler) -> None:
    (jvm if compiler.adapter.language == "java" else dotnet).require_support(compiler)


def faults_of(compiler: Compiler, programs: Sequence[Program]) -> list[Emitted]:
    """The compiler has accepted each of them. A group that fails all the same is halved."""
    is_java = compiler.adapter.language == "java"
    judge, most = (jvm.judge_together, BATCH_PROGRAMS) if is_java else (dotnet.judge_together, _PER_ASSEMBLY)
    movable = [n for n, program in enumerate(programs) if program.isolated("audit")]
    pending = [movable[first : first + most] for first in range(0, len(movable), most)]
    pending += [[n] for n in sorted({*range(len(programs))}.difference(movable))]
    results: dict[int, Emitted] = {}
    while pending:
        group = pending.pop()
        if (found := judge(compiler, [programs[n] for n in group])) is None:
            pending += [group[: len(group) // 2], group[len(group) // 2 :]]
        else:
            results |= zip(group, found, strict=True)
    return [results[n] for n in range(len(programs))]
