"""From an adapter to a compiler that can be trusted: find it, try it, and ask what it knows."""

import os
import shlex
import shutil
import time
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from daverify.audit.compilers import probes
from daverify.audit.compilers.adapter import UNASSIGNED, Adapter, AuditError
from daverify.audit.compilers.compiler import Answer, Compiler, Status
from daverify.audit.compilers.process import OUTPUT_LIMIT, run_process
from daverify.audit.compilers.sdk import SDK_COMPILER, with_sdk


def prepare_compiler(
    adapter: Adapter,
    command: str | None,
    seconds: float,
    symbols: Sequence[str] = (),
    flow_errors: bool = False,
) -> Compiler:
    """`command` replaces the adapter's own. Raises `AuditError` unless the self-test passes."""
    adapter = adapter.comparing(flow_errors)
    executable, shown = _locate(adapter, command)
    if symbols and not adapter.define:
        raise AuditError(f"{adapter.name} takes no preprocessor symbols: its adapter has no 'define'")
    arguments = (*executable, *adapter.arguments, *[adapter.define.replace("{}", name) for name in symbols])
    untested = Compiler(
        adapter,
        arguments,
        seconds,
        (*adapter.symbols, *symbols),
        own_words=len(executable),
        shown=tuple(shown),
    )
    # A level that the command itself chooses stays in force.
    chosen = {word.partition(":")[0] for word in executable} & {
        one.partition(":")[0] for one in adapter.levels
    }
    levels = () if chosen else adapter.levels
    compiler = _self_test([*[replace(untested, command=(*arguments, level)) for level in levels], untested])

    programs = probes.feature_probes(adapter.language)
    answers = compiler.compile(list(programs.values()))
    known = [
        probe for probe, answer in zip(programs, answers, strict=True) if answer.status is Status.ACCEPTED
    ]
    version = adapter.language_version or max((probe.since for probe in known), default=1)
    version_command = (*executable, *adapter.version_arguments)
    return replace(
        compiler,
        version=_version(version_command, compiler),
        version_command=version_command,
        language_version=version,
        features=frozenset(probe.feature for probe in known if probe.since <= version),
    )


@cache
def require_same_here(compiler: Compiler) -> None:
    """For a worker on another machine: raises `AuditError` unless it has this very compiler."""
    try:
        if (version := _version(compiler.version_command, compiler)) != compiler.version:
            raise AuditError(f"it has {version}, not {compiler.version}")
        _self_test([compiler])
    except AuditError as error:
        raise AuditError(f"every worker needs the same compiler, at the same path. On one: {error}") from None


def split_command(command: str, is_windows: bool = os.name == "nt") -> list[str]:
    """On Windows a backslash is a plain character, and only double quotes group."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if is_windows:
        lexer.escape, lexer.quotes = "", '"'
    return list(lexer)


def _locate(adapter: Adapter, command: str | None) -> tuple[list[str], list[str]]:
    """The compiler's own words, with absolute paths since it runs in a temporary folder, and for a report."""
    if command is None:
        words = list(adapter.command)
    elif shutil.which(command):
        words = [command]
    else:
        try:
            words = split_command(command) or [""]
        except ValueError as error:
            raise AuditError(f"cannot read --command: {error}") from None
    if sdk := adapter.language == "csharp" and with_sdk(words):
        start, flags = sdk
        return [*start, *_absolute(flags)], [SDK_COMPILER, *flags]
    found = shutil.which(words[0])
    if found is None:
        advice = f"{adapter.install} If it is installed elsewhere, name it with --command."
        raise AuditError(f"cannot find the compiler '{words[0]}', or it is not executable. {advice.strip()}")
    located = [str(Path(found).absolute()), *_absolute(words[1:])]
    return located, located


def _absolute(words: Sequence[str]) -> list[str]:
    return [str(Path(word).absolute()) if os.path.isfile(word) else word for word in words]  # noqa: PTH113 (Path's raises on long words)


def _self_test(candidates: Sequence[Compiler]) -> Compiler:
    """The first candidate that accepts a valid program. Its errors must be intelligible too."""
    language = candidates[0].adapter.language
    for compiler in candidates:
        answer = compiler.compile_alone(probes.valid_program(language))
        if answer.status in (Status.ACCEPTED, Status.TIMEOUT):
            break
    if answer.status is not Status.ACCEPTED:
        raise _failure(compiler, "accept a valid program", answer)
    started = time.monotonic()
    answer = compiler.compile_alone(probes.invalid_program(language))
    if answer.status is Status.ACCEPTED:  # That is a finding, if the command is a compiler at all.
        answer = compiler.compile_alone(probes.broken_program(language))
        if not answer.errors:
            expected = "report an unassigned read, nor a syntax error in words that the key 'error' matches"
            raise _failure(compiler, expected, answer)
        return replace(compiler, start_seconds=(time.monotonic() - started) / 2, checks_reads=False)
    line, variable = probes.PROBE_LINE, probes.PROBE_VARIABLE
    reported = {(error.line, error.topic, error.variable or variable) for error in answer.errors}
    if answer.status is not Status.REJECTED or reported != {(line, UNASSIGNED, variable)}:
        raise _failure(compiler, f"report the unassigned '{variable}' on line {line} of a program", answer)
    return replace(compiler, start_seconds=time.monotonic() - started)


def _failure(compiler: Compiler, expected: str, answer: Answer) -> AuditError:
    ending = f"exited with {answer.exit_status}"
    if answer.status is Status.TIMEOUT:
        ending = f"passed its limit of {compiler.seconds:g} s or {OUTPUT_LIMIT >> 20} MiB of output"
    printed = " ".join(answer.output[:5000].split())[:500] or "nothing"
    command = shlex.join([*compiler.shown, *compiler.command[compiler.own_words :]])
    return AuditError(
        f"{compiler.adapter.name} failed its self-test: it did not {expected}. "
        f"`{command}` {ending} and printed: {printed}"
    )


def _version(command: Sequence[str], compiler: Compiler) -> str:
    status, output, _ = run_process(command, {}, compiler.seconds, compiler.adapter.environment)
    lines = [line.strip() for line in output.splitlines() if line.strip()]
    return lines[0][:200] if lines and status == 0 else "unknown version"
