"""The command of a report as a reader would type it: without this machine's folders or the audit's flags."""

import os
import re
import shlex
import subprocess
from collections.abc import Sequence
from typing import NamedTuple

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.process import run_process
from daverify.audit.findings.compare import CRASH, MISCOMPILES
from daverify.audit.findings.records import Finding

_FOLDERS = re.compile(r"(?<![\w./\\])(?:[A-Za-z]:)?[/\\](?:[^/\\:;]+[/\\])+")
_AS_CSC = (
    "`csc` stands for the .NET SDK's `dotnet csc.dll`, with a `-r:` for each of its reference assemblies."
)


class PlainRun(NamedTuple):
    """`line` is to be shown, with a `remark` in Markdown. `arguments` follow the compiler's own words."""

    line: str
    remark: str
    arguments: Sequence[str]
    output: str
    exit_status: int | None


def without_folders(word: str) -> str:
    """Each absolute path in it becomes the file's name."""
    return _FOLDERS.sub("", word)


def plain_run(compiler: Compiler, finding: Finding, last: Sequence[str]) -> PlainRun:
    """With the adapter's `plain_arguments` if the fault shows with those too, and else with all."""
    adapter, own = compiler.adapter, compiler.command[: compiler.own_words]
    arguments = [*compiler.command[compiler.own_words :], *last]
    said = finding.output, finding.exit_status
    if adapter.plain_arguments is not None:
        fewer = [*adapter.plain_arguments, *arguments[len(adapter.arguments) :]]
        if finding.kind == MISCOMPILES:  # Its fault is in the code, which the dropped flags do not change.
            arguments = fewer
        else:
            files = {finding.program.file_name: finding.program.text}
            status, output, _ = run_process(
                [*own, *fewer[:-1]], files, compiler.seconds, adapter.environment + adapter.tracing
            )
            has_crashed = bool(adapter.crash_lines(output))
            if status == finding.exit_status and has_crashed == (finding.kind == CRASH):
                arguments, said = fewer, (output, status)
    words = [*map(without_folders, compiler.shown), *arguments]
    line = subprocess.list2cmdline(words) if os.name == "nt" else shlex.join(words)
    return PlainRun(line, _AS_CSC * (compiler.shown != own), arguments, *said)


def reproduction(
    compiler: Sequence[str], arguments: Sequence[str], is_windows: bool = os.name == "nt"
) -> tuple[str, str]:
    """The name and text of a script that compiles in its own folder. Arguments name another compiler."""
    if is_windows:
        own, rest = [
            " ".join('"' + word.replace('"', '""').replace("%", "%%") + '"' for word in words)
            for words in (compiler, arguments)
        ]
        lines = ["@echo off", "chcp 65001 >nul", 'cd /d "%~dp0" || exit /b', 'if "%~1"=="" goto own']
        return "reproduce.cmd", "\r\n".join([*lines, f"%* {rest}", "exit /b", ":own", f"{own} {rest}", ""])
    lines = [
        "#!/bin/sh",
        "# To try another compiler, give its command as the arguments.",
        f"[ $# -gt 0 ] || set -- {shlex.join(compiler)}",
        'cd "$(dirname "$0")" || exit',
        f'exec "$@" {shlex.join(arguments)}',
    ]
    return "reproduce.sh", "\n".join([*lines, ""])
