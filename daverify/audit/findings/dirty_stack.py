"""Shows the harm of a miscompilation: the program runs on a dirtied stack, beside a build that zeroes locals.

Only a generated program is ever run.
"""

import json
import os
import re
import shutil
from pathlib import Path

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.process import run_process
from daverify.audit.emitted.dotnet import build, without_zeroing
from daverify.audit.findings.harm import Harm
from daverify.audit.program import Program

_DRIVER = Path(__file__).with_name("Dirty.cs")
# The methods by which a generated program uses a value do nothing with it. Here they keep it.
_DISCARDS = re.compile(r"(void \w+\((?:in |ref )?(?:int|object) v\)) \{ \}")
_RUN = re.compile(r"^run (.*)\t(.*)$", re.MULTILINE)
# The newest runtime that is installed.
_FRAMEWORK = {
    "rollForward": "LatestMajor",
    "framework": {"name": "Microsoft.NETCore.App", "version": "5.0.0"},
}


def harm_on_dirty_stack(compiler: Compiler, program: Program, configuration: str) -> Harm:
    if not program.is_generated:
        return Harm("not-run", "it is not a generated one")
    if (runtime := _runtime(compiler)) is None:
        return Harm("not-run", "there is no dotnet beside the compiler, in DOTNET_ROOT or on PATH")
    files = {
        program.file_name: _DISCARDS.sub(r"\1 { DirtyStack.Used = v; }", program.text),
        _DRIVER.name: _DRIVER.read_text("utf-8"),
    }
    runs = []
    for sources in (files, without_zeroing(files)):
        built = build(compiler, sources, configuration, compiler.adapter.program_arguments).written
        name = next(iter(built), "")
        settings = {
            f"{name.removesuffix('.dll')}.runtimeconfig.json": json.dumps(
                {"runtimeOptions": _FRAMEWORK}
            ).encode()
        }
        output = (
            run_process([runtime, name], {}, compiler.seconds, binaries={**built, **settings}).output
            if built
            else ""
        )
        runs.append(dict(_RUN.findall(output)))
    zeroed, dirty = runs
    if not zeroed.keys() & dirty.keys():
        return Harm("not-run", "it did not build as a program, or no call of it ended")
    for call, expected in zeroed.items():
        if dirty.get(call, expected) != expected:
            return Harm("differs", f"{call} {dirty[call]}. With zeroed locals it {expected}")
    return Harm("same")


def _runtime(compiler: Compiler) -> str | None:
    folders = [str(Path(compiler.command[0]).parent), os.environ.get("DOTNET_ROOT"), os.environ.get("PATH")]
    return shutil.which("dotnet", path=os.pathsep.join(filter(None, folders)))
