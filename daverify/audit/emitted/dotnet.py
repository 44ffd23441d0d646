"""Compiles C# programs without zeroed locals, and looks for reads of unassigned locals in the result.

Many programs share an assembly, each in a namespace of its own. The front end alone says which methods are at
fault. Only a finding gets a proof.
"""

import re
from collections.abc import Iterator, Mapping, Sequence

from daverify.audit.compilers.adapter import AuditError
from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.process import Finished, run_process
from daverify.audit.emitted.faults import BOTH_OPERANDS, CONDITIONAL_CALL, Emitted, Fault
from daverify.audit.program import Program
from daverify.formats.assembly.pdb import pdb_of
from daverify.formats.library import LibraryError
from daverify.frontends.cil.assembly import Assembly, CompiledMethod
from daverify.frontends.cil.code import Code
from daverify.frontends.cil.findings import Finding
from daverify.frontends.cil.modules import Definition

DEBUG, RELEASE = "Debug", "Release"
ATTRIBUTE_FILE = "SkipLocalsInit.cs"
_ATTRIBUTE = "[module: System.Runtime.CompilerServices.SkipLocalsInit]\n"
_HAS_ATTRIBUTE = re.compile(r"\[\s*module\s*:[^\]]*\bSkipLocalsInit")
_SLOT = re.compile(r"audit(\d+)\.")
_PROBE = "class Probe { static int F(int n) { int x = n; while (x > 1) x /= 2; return x; } }\n"


def command_of(compiler: Compiler, configuration: str) -> list[str]:
    adapter = compiler.adapter
    return [
        *compiler.command,
        *(adapter.release_arguments if configuration == RELEASE else adapter.debug_arguments),
    ]


def without_zeroing(files: Mapping[str, str]) -> dict[str, str]:
    has_it = any(map(_HAS_ATTRIBUTE.search, files.values()))
    return {**files} if has_it else {**files, ATTRIBUTE_FILE: _ATTRIBUTE}


def build(
    compiler: Compiler, files: Mapping[str, str], configuration: str, more: Sequence[str] = ()
) -> Finished:
    """Its `written` has the assembly, if the compiler has succeeded."""
    command = [*command_of(compiler, configuration), *more]
    seconds = compiler.seconds * (1 + sum(map(len, files.values())) / 300_000)
    done = run_process(command, files, seconds, compiler.adapter.environment, binaries={})
    return done._replace(
        written={} if done.status else {n: d for n, d in done.written.items() if n.endswith(".dll")}
    )


def require_support(compiler: Compiler) -> None:
    """Raises `AuditError`. A compiler that zeroes its locals may rely on that."""
    name = compiler.adapter.name
    if not (compiler.adapter.debug_arguments and compiler.adapter.release_arguments):
        raise AuditError(
            f"--emitted needs a compiler that knows SkipLocalsInit, and the keys 'debug_arguments' and "
            f"'release_arguments' in its adapter: that of {name} lacks them"
        )
    done = build(compiler, without_zeroing({"Probe.cs": _PROBE}), DEBUG)
    if len(done.written) != 1:
        printed = " ".join(done.output.split())[:500] or "nothing"
        raise AuditError(
            f"--emitted needs one .dll from {name}, built with SkipLocalsInit. It printed: {printed}"
        )
    try:
        bodies = [method.body for method in _opened(done).methods()]
    except LibraryError as error:
        raise AuditError(f"--emitted cannot read what {name} writes: {error.message}") from None
    if not any(body.locals and not body.zeroes for body in bodies):
        raise AuditError(f"{name} ignores SkipLocalsInit, so --emitted has nothing to check")


def _opened(done: Finished) -> Assembly:
    name, data = next(iter(done.written.items()))
    return Assembly(name, data, pdb=pdb_of(data))


def judge_together(compiler: Compiler, programs: Sequence[Program]) -> list[Emitted] | None:
    """None if they have to be tried in smaller groups. A single program is compiled as it is."""
    firsts, files = [0], {programs[0].file_name: programs[0].text}
    if len(programs) > 1:
        texts = [program.isolated(f"audit{n}") or "" for n, program in enumerate(programs)]
        files = {"Programs.cs": "".join(texts)}
        for text in texts:
            firsts.append(firsts[-1] + text.count("\n"))
    results = [Emitted() for _ in programs]
    for configuration in (DEBUG, RELEASE):
        done = build(compiler, without_zeroing(files), configuration)
        try:
            found = list(_judged(_opened(done), configuration)) if done.written else None
            trouble = " ".join(done.output.split())[:200] or "a time-out"
        except LibraryError as error:
            found, trouble = None, error.message
        if found is None:
            return (
                None
                if programs[1:]
                else [results[0]._replace(unknown=f"its {configuration} build fails: {trouble}")]
            )
        for name, fault, unknown in found:
            slot = _SLOT.match(name)
            if programs[1:] and not slot:  # The compiler has made it for all who need it.
                return None
            n = int(slot[1]) if slot and programs[1:] else 0
            faults = (fault._replace(line=max(fault.line - firsts[n], 0)),) if fault else ()
            results[n] = Emitted(results[n].faults + faults, results[n].unknown or _SLOT.sub("", unknown))
    return results


def _judged(assembly: Assembly, configuration: str) -> Iterator[tuple[str, Fault | None, str]]:
    """The name of each method that is not proved, with its fault or else the reason."""
    for method in assembly.methods():
        lowered = method.lower()
        for error in lowered.errors:
            if not error.is_deliberate:
                yield method.name, _fault(method, error, configuration), ""
        if reason := lowered.doubt or next(
            (each.message for each in lowered.errors if each.is_deliberate), ""
        ):
            yield method.name, None, f"in its {configuration} build, {reason}"


def _topic(code: Code, error: Finding) -> str:
    """By what takes the value."""
    if code.follows(error.at) in ("and", "or"):
        return BOTH_OPERANDS
    calls = [at for at in range(error.at, error.node.last + 1) if code.families[at] in ("call", "callvirt")]
    callee = code.module.callee(code.body.operands[calls[0]]).definition if calls else None
    return CONDITIONAL_CALL if isinstance(callee, Definition) and callee.has("Conditional") else error.code


def _fault(method: CompiledMethod, error: Finding, configuration: str) -> Fault:
    point = method.point(error.at)
    detail = f"{_SLOT.sub('', method.name)} at {method.code.label(error.at)}: {error.message}"
    return Fault(
        _topic(method.code, error), detail, configuration, error.variable, point.line if point else 0
    )
