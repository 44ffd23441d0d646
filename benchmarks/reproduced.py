"""Builds and runs every program that `--reproduce` has written, and counts those that reach their fault.

python -m benchmarks.reproduced path/to/programs --dotnet path/to/sdk
"""

import argparse
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

# All programs are compiled at once, and this starts the one that it is given.
_LAUNCHER = """static class Launcher {
    static void Main(string[] name) => System.Type.GetType(name[0])
        .GetMethod("Main", System.Reflection.BindingFlags.Static | System.Reflection.BindingFlags.NonPublic)
        .Invoke(null, null);
}"""
_NEVER_THROWN = re.compile(r"^(.*):(\d+): error: exception (?:\w+\.)*(\w+) is never thrown", re.MULTILINE)
_PLACE = re.compile(r", at .*?([^/]+)\(\d+,\d+\)\.$", re.MULTILINE)


class Outcome(NamedTuple):
    name: str
    has_failed_there: bool
    output: str


def _mend(folder: Path, errors: str) -> bool:
    """Planting an error can drop the only call that throws a checked exception. Its clause gets another."""
    found = _NEVER_THROWN.findall(errors)
    for file, line, name in found:
        lines = (folder / file).read_text(encoding="utf-8").split("\n")
        lines[int(line) - 1] = re.sub(
            rf"[\w.]*\b{name}\b", "ArrayStoreException", lines[int(line) - 1], count=1
        )
        (folder / file).write_text("\n".join(lines), encoding="utf-8")
    return bool(found)


def _built(folder: Path, programs: Sequence[Path], dotnet: Path | None, javac: str) -> list[str]:
    """The command that runs one, without its name."""
    is_java = programs[0].suffix == ".java"
    with tempfile.TemporaryDirectory() as scratch:
        (launcher := Path(scratch, "Launcher.cs")).write_text(_LAUNCHER, encoding="utf-8")
        (listed := Path(scratch, "programs")).write_text(
            "\n".join(f"programs/{each.name}" for each in programs), encoding="utf-8"
        )
        command = (
            [javac, "-Xmaxerrs", "999", "@compile.args"]
            if is_java
            else [f"{dotnet}/csc", "@compile.rsp", str(launcher), "-main:Launcher"]
        )
        built = subprocess.run(
            [*command, f"@{listed}"], cwd=folder, capture_output=True, text=True, timeout=600
        )
    if is_java and _mend(folder, built.stderr):
        return _built(folder, programs, dotnet, javac)
    if built.returncode:
        raise RuntimeError(f"the programs do not compile:\n{built.stdout}{built.stderr}")
    return (
        [javac.removesuffix("c"), "-Xshare:auto", "-XX:TieredStopAtLevel=1", "@run.args"]
        if is_java
        else [f"{dotnet}/dotnet", "program.dll"]
    )


def outcomes(folder: Path, dotnet: Path | None = None, javac: str = "javac") -> Iterator[Outcome]:
    """A program has to fail by the check of its own fault, in that fault's file."""
    programs = sorted((folder / "programs").iterdir())
    command = _built(folder, programs, dotnet, javac)
    for program in programs:
        text = program.read_text(encoding="utf-8")
        package, place = re.search(r"^package (.*);", text, re.MULTILINE), _PLACE.search(text)
        assert place
        name = f"{package[1]}.{program.stem}" if package else program.stem
        try:
            done = subprocess.run(
                [*command, name],
                cwd=folder,
                capture_output=True,
                text=True,
                errors="replace",
                timeout=20,
                input="",
            )
        except subprocess.TimeoutExpired:
            yield Outcome(name, False, "it does not end")
            continue
        stack = done.stderr.partition("reproduced: ")[2].split("\n")[1:2]
        yield Outcome(
            name, done.returncode == 1 and any(place[1] in each for each in stack), done.stdout + done.stderr
        )


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--dotnet", type=Path, help="a folder with `dotnet` and `csc`")
    parser.add_argument("--javac", default="javac")
    options = parser.parse_args()
    found = list(outcomes(options.folder, options.dotnet, options.javac))
    for each in found:
        if not each.has_failed_there:
            print(f"MISSED {each.name}: {' | '.join(each.output.strip().splitlines()[:3])}")
    reached = sum(each.has_failed_there for each in found)
    print(f"{reached} of {len(found)} programs reach their fault")
    return int(reached < len(found))


if __name__ == "__main__":
    sys.exit(main())
