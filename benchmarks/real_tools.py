"""Compares daverify's compilations with those of MSBuild or Gradle, on seeded, generated builds.

python -m benchmarks.real_tools msbuild COMMAND [--builds 200]
python -m benchmarks.real_tools gradle COMMAND [--builds 50]

COMMAND is `dotnet` or `gradle`. It runs once, offline. A difference that is not in `left_out` gives 1.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks import generated_gradle, generated_msbuild
from daverify.builds.model import Plan, Request
from daverify.builds.options import nearest_version
from daverify.builds.plan import plan

_REPORT = """<Project>
  <PropertyGroup Condition="'$(UsingMicrosoftNETSdk)' == 'true'">
    <First>AddImplicitDefineConstants;_DisableDiagnosticTracing</First>
    <First Condition="'$(UsingMicrosoftNETSdkRazor)' == 'true'">
      $(First);ResolveRazorGenerateInputs;ResolveRazorComponentInputs
    </First>
  </PropertyGroup>
  <Target Name="Report" DependsOnTargets="$(First)" Returns="@(Fact)">
    <ItemGroup>
      <Source Include="@(Compile);@(RazorGenerate);@(RazorComponent)" />
      <Fact Include="$(MSBuildProjectFullPath)" Sources="@(Source->'%(FullPath)')"
            Symbols="$(DefineConstants)" Version="$(LangVersion)" Framework="$(TargetFramework)" />
    </ItemGroup>
  </Target>
</Project>"""
_EACH_FRAMEWORK = """<Project>
  <Target Name="Report" Returns="@(Fact)">
    <ItemGroup><Name Include="$(TargetFrameworks)" /></ItemGroup>
    <MSBuild Projects="$(MSBuildProjectFullPath)" Targets="Report"
             Properties="TargetFramework=%(Name.Identity)">
      <Output TaskParameter="TargetOutputs" ItemName="Fact" />
    </MSBuild>
  </Target>
</Project>"""
_ALL = """<Project>
  <ItemGroup>{}</ItemGroup>
  <Target Name="Report">
    <MSBuild Projects="@(One)" Targets="Report">
      <Output TaskParameter="TargetOutputs" ItemName="Fact" />
    </MSBuild>
  </Target>
</Project>"""
_INIT = """projectsEvaluated { build ->
  build.rootProject.allprojects.each { project -> project.tasks.withType(JavaCompile).each { task ->
    def version = task.options.release.present ? task.options.release.get() : task.sourceCompatibility
    def files = task.source.files.join(';')
    println "FACT|${build.rootProject.name}|${JavaVersion.current()}|${version}|${files}"
  } }
}"""


class Call(NamedTuple):
    """Of a compiler."""

    sources: frozenset[str]
    symbols: frozenset[str]
    version: str | None


class Comparison(NamedTuple):
    folder: Path
    theirs: Counter[Call]
    planned: Plan
    # The version of a build that names none: that of the JDK which runs Gradle.
    unnamed: str | None = None

    @property
    def ours(self) -> Counter[Call]:
        return Counter(
            Call(
                frozenset(os.path.normpath(file.shown) for file in each.sources),
                frozenset(each.symbols),
                each.language_version or self.unnamed,
            )
            for each in self.planned.compilations
            if each.name and each.proved
        )

    @property
    def outcome(self) -> str:
        if self.ours == self.theirs and not self.planned.problems:
            return "equal"
        return "listed" if any(each.kind == "setting" for each in self.planned.left_out) else "silent"


def csharp_call(sources: Sequence[str], symbols: str, version: str) -> Call:
    return Call(
        frozenset(os.path.normpath(each) for each in sources if each),
        frozenset(filter(str.isidentifier, re.split(r"[;,\s]+", symbols))),
        nearest_version("csharp", version),
    )


def write(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (path := Path(os.path.normpath(folder / name))).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")


def run(command: Sequence[str | Path], folder: Path) -> str:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, timeout=3600, check=False)
    if done.returncode:
        raise SystemExit(f"{command[0]} failed:\n{done.stderr[-3000:] or done.stdout[-3000:]}")
    return done.stdout


def with_msbuild(dotnet: str | Path, scratch: Path, seeds: range) -> Iterator[Comparison]:
    given, listed = {}, ""
    for seed in seeds:
        files, given[seed] = generated_msbuild.project(seed)
        write(scratch / str(seed), files)
        properties = ";".join(map("=".join, given[seed].items()))
        listed += f'<One Include="{seed}/{generated_msbuild.PROJECT}" AdditionalProperties="{properties}" />'
    write(
        scratch, {"all.proj": _ALL.format(listed), "inner.targets": _REPORT, "outer.targets": _EACH_FRAMEWORK}
    )
    command = [dotnet, "msbuild", "all.proj", "-t:Report", "-getItem:Fact"]
    command += [f"-p:CustomAfterMicrosoftCSharpTargets={scratch / 'inner.targets'}"]
    command += [f"-p:CustomAfterMicrosoftCommonCrossTargetingTargets={scratch / 'outer.targets'}"]
    facts = json.loads(run(command, scratch))["Items"]["Fact"]
    for seed in seeds:
        file = str(scratch / str(seed) / generated_msbuild.PROJECT)
        own = [each for each in facts if each["Identity"] == file]
        calls = [csharp_call(each["Sources"].split(";"), each["Symbols"], each["Version"]) for each in own]
        planned = plan(Request((file,), framework="all", properties=tuple(given[seed].items())))
        yield Comparison(scratch / str(seed), Counter(each for each in calls if each.sources), planned)


def with_gradle(gradle: str | Path, scratch: Path, seeds: range) -> Iterator[Comparison]:
    for seed in seeds:
        write(scratch / f"b{seed}", generated_gradle.build(seed))
    settings = "".join(f"includeBuild 'b{seed}'\n" for seed in seeds)
    script = "tasks.register('all') { dependsOn gradle.includedBuilds*.task(':help') }"
    write(scratch, {"settings.gradle": settings, "build.gradle": script, "report.gradle": _INIT})
    options = ["--offline", "--no-daemon", "--quiet", "--gradle-user-home", str(scratch / ".home")]
    options += [
        "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx2g"
    ]  # It starts much sooner.
    facts = re.findall(
        r"(?m)^FACT\|(.*)\|(.*)\|(.*)\|(.+)", run([gradle, *options, "-I", "report.gradle", "all"], scratch)
    )
    for seed in seeds:
        calls = [
            Call(frozenset(files.split(";")), frozenset(), nearest_version("java", version))
            for name, _, version, files in facts
            if name == f"b{seed}"
        ]
        folder = scratch / f"b{seed}"
        yield Comparison(folder, Counter(calls), plan(Request((str(folder),))), facts[0][1])


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("tool", choices=["msbuild", "gradle"])
    parser.add_argument("command")
    parser.add_argument("--builds", type=int, default=50)
    parser.add_argument("--seed", type=int, default=0, help="of the first build")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="leave the builds there")
    options = parser.parse_args(arguments)
    outcomes = Counter[str]()
    with tempfile.TemporaryDirectory() as scratch:
        compare = with_msbuild if options.tool == "msbuild" else with_gradle
        seeds = range(options.seed, options.seed + options.builds)
        for each in compare(options.command, Path(options.keep or scratch).resolve(), seeds):
            outcomes[each.outcome] += 1
            for side, calls in (
                ("daverify", each.ours - each.theirs),
                (options.tool, each.theirs - each.ours),
            ):
                for sources, symbols, version in calls if each.outcome == "silent" else ():
                    names = sorted(os.path.relpath(path, each.folder) for path in sources)
                    print(f"{each.folder.name}: {side} has {version}", *sorted(symbols), *names)
    print(", ".join(f"{outcomes[name]} {name}" for name in ("equal", "listed", "silent")))
    return int(bool(outcomes["silent"]))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
