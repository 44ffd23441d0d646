"""Builds a C# program to run it."""

import json
import subprocess
from collections.abc import Sequence
from pathlib import Path


def built_by_sdk(sdk: Path, source: Path, references: Sequence[Path | str] = ()) -> list[Path]:
    """The command that runs it. `sdk` is the folder with `dotnet` and `csc`."""
    program = source.with_suffix(".dll")
    given = [f"-r:{each}" for each in references]
    subprocess.run([sdk / "csc", "-warn:0", f"-out:{program}", *given, source], check=True, timeout=600)
    framework = {"name": "Microsoft.NETCore.App", "version": "8.0.0"}
    options = {"runtimeOptions": {"framework": framework, "rollForward": "LatestMajor"}}
    source.with_suffix(".runtimeconfig.json").write_text(json.dumps(options))
    return [sdk / "dotnet", program]
