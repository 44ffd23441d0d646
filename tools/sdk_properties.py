"""Asks a .NET SDK which properties it has defined at each stage of a project's evaluation.

python tools/sdk_properties.py DOTNET > daverify/builds/msbuild/sdk_properties.toml
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path

STAGES = ("start", "body", "targets", "end")
_CLASSIC_IMPORTS = (
    '<Import Project="$(MSBuildExtensionsPath)/Current/Microsoft.Common.props" />',
    '<Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />',
)
# Per kind of project: its SDK, framework and configuration. A kind lists only what the one before it lacks.
SAMPLES = {
    "classic": [("", "", "Debug"), ("", "", "Release")],
    "sdk": [
        ("Microsoft.NET.Sdk", "net10.0", "Debug"),
        ("Microsoft.NET.Sdk", "netstandard2.0", "Release"),
        ("Microsoft.NET.Sdk", "net48", "Debug"),
    ],
    "web": [(f"Microsoft.NET.Sdk.{name}", "net10.0", "Debug") for name in ("Web", "Worker")],
    "wasm": [("Microsoft.NET.Sdk.BlazorWebAssembly", "net10.0", "Debug")],
}
_SET_HERE = {"targetframework", "configuration"}
_RESERVED = (
    "MSBuildBinPath MSBuildStartupDirectory MSBuildNodeCount MSBuildSemanticVersion MSBuildFileVersion "
    "MSBuildProjectDirectoryNoRoot MSBuildThisFileDirectoryNoRoot MSBuildProjectDefaultTargets"
)


def _probe(stage: str, names: set[str]) -> str:
    lines = (
        f"<At_{stage} Condition=\"'$({name})' != ''\">$(At_{stage}) {name}</At_{stage}>" for name in names
    )
    return f"<PropertyGroup>{''.join(lines)}</PropertyGroup>"


def _write(folder: Path, sdk: str, framework: str, names: set[str]) -> None:
    body = _probe("body", names)
    body += f"<PropertyGroup><TargetFramework>{framework}</TargetFramework></PropertyGroup>"
    first, last = (
        [f'<Import Sdk="{sdk}" Project="Sdk.{ending}" />' for ending in ("props", "targets")]
        if sdk
        else _CLASSIC_IMPORTS
    )
    (folder / "P.csproj").write_text(f"<Project>{first}{body}{last}{_probe('end', names)}</Project>")
    (folder / "Directory.Build.props").write_text(f"<Project>{_probe('start', names)}</Project>")
    (folder / "Directory.Build.targets").write_text(f"<Project>{_probe('targets', names)}</Project>")


def _defined(dotnet: str, sdk: str, framework: str, configuration: str) -> dict[str, set[str]]:
    with tempfile.TemporaryDirectory() as scratch:
        folder, command = Path(scratch), [dotnet, "msbuild", f"-p:Configuration={configuration}"]
        _write(folder, sdk, framework, set())
        subprocess.run([*command, "-pp:all.xml"], cwd=folder, check=True, stdout=subprocess.DEVNULL)
        mentioned = re.findall(r"(?:<|\$\()([A-Za-z_]\w*)", (folder / "all.xml").read_text(encoding="utf-8"))
        names = {name.lower() for name in (*mentioned, *_RESERVED.split())}
        _write(folder, sdk, framework, names - _SET_HERE - set(map(str.lower, os.environ)))
        wanted = "-getProperty:" + ",".join(f"At_{stage}" for stage in STAGES)
        found = json.loads(subprocess.check_output([*command, wanted], cwd=folder))["Properties"]
    return {stage: set(found[f"At_{stage}"].split()) for stage in STAGES}


def main(dotnet: str) -> None:
    version = subprocess.check_output([dotnet, "--version"], text=True).strip()
    print(f"# Written by tools/sdk_properties.py from the .NET SDK {version}.")
    before: dict[str, set[str]] = {stage: set() for stage in STAGES}
    for kind, samples in SAMPLES.items():
        print(f"\n[{kind}]")
        found, listed = [_defined(dotnet, *sample) for sample in samples], set[str]()
        for stage in STAGES:
            names = set().union(*(each[stage] for each in found))
            new = " ".join(sorted(names - listed - before[stage]))
            print(f'{stage} = """\n{textwrap.fill(new, 110, break_long_words=False)}\n"""')
            listed |= names
            before[stage] |= names


if __name__ == "__main__":
    main(sys.argv[1])
