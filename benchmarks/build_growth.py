"""The CPU time of `daverify prove` on a build, and on one with ten times the items or projects.

python -m benchmarks.build_growth [--repeats 3]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from benchmarks.measure import children_cpu_seconds
from benchmarks.real_tools import write

_PROJECT = (
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework>'
    "</PropertyGroup><ItemGroup>{}</ItemGroup></Project>"
)
_SOURCE = "public class A{0} {{ int F(bool b) {{ int v; if (b) v = 1; else v = {0}; return v; }} }}"


def _items(item: str) -> Callable[[int], dict[str, str]]:
    def files(count: int) -> dict[str, str]:
        sources = {f"src/A{number}.cs": _SOURCE.format(number) for number in range(count)}
        return sources | {"P.csproj": _PROJECT.format("".join(map(item.format, range(count))))}

    return files


def _chain(count: int) -> dict[str, str]:
    source = "public class A{0} {{ public const bool On = true; "
    source += "int F() {{ int v; if (A{1}.On) v = 1; return v; }} }}"
    files = {f"P{number}/A.cs": source.format(number, count - 1) for number in range(count)}
    for number in range(count):
        reference = f'<ProjectReference Include="../P{number + 1}/P{number + 1}.csproj" />'
        files[f"P{number}/P{number}.csproj"] = _PROJECT.format(reference * (number + 1 < count))
    return files


SHAPES = {
    "Update and Remove by name": (
        300,
        _items('<Compile Update="src/A{0}.cs" Link="x" /><Compile Remove="old/B{0}.cs" />'),
    ),
    "Remove by wildcard": (300, _items('<Compile Remove="old{0}/**;**/B{0}.cs;src/A{0}.*.cs" />')),
    "Packages with Update": (
        300,
        _items('<PackageReference Include="P{0}" /><PackageReference Update="P{0}" Version="1" />'),
    ),
    "A chain of projects": (40, _chain),
}


def _cpu_seconds(files: dict[str, str], repeats: int) -> float:
    """Of a first run, which fills the cache."""
    command, times = [sys.executable, "-m", "daverify", "prove", ".", "--no-certificates", "--jobs", "1"], []
    with tempfile.TemporaryDirectory() as scratch:
        write(Path(scratch), files)
        for number in range(repeats):
            before, cache = children_cpu_seconds(), {"DAVERIFY_CACHE": f"{scratch}/.cache{number}"}
            subprocess.run(command, cwd=scratch, env=os.environ | cache, capture_output=True, check=True)
            times.append(children_cpu_seconds() - before)
    return min(times)


def main(arguments: Sequence[str]) -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--repeats", type=int, default=3)
    repeats = parser.parse_args(arguments).repeats
    for name, (count, files) in SHAPES.items():
        small, large = (_cpu_seconds(files(size), repeats) for size in (count, 10 * count))
        print(
            f"{name}: {count:,} take {small:.2f} s, {10 * count:,} take {large:.2f} s: {large / small:.1f}x"
        )


if __name__ == "__main__":
    main(sys.argv[1:])
