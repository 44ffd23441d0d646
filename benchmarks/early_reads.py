"""Compares `prove --fields` on a library with the early reads that real runs show. It runs the library!

    python -m benchmarks.early_reads SOURCES --tools FOLDER [--plant ROUNDS] [-D SYMBOLS] [--reference FILE]

FOLDER has the `javac` and `java` of JDK 25, or `csc` and `dotnet`. C# also needs `libmono-cecil-private-cil`.
Each round of planting moves, in each file, one initialising store to the end of its class or constructor. The
exit code is 1 if a run shows an early read inside an initialisation that is proved.
"""

import argparse
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

import daverify
from benchmarks.sdk import built_by_sdk

HERE = Path(__file__).resolve().parent
STORE = re.compile(r"\s*(?!const )[\w.<>\[\],? ]+(\{ get;[\w ;]*\} )?=(?![=>])")
CONSTANT = re.compile(r'.*static final .*= *(-?\d\w*|"[^"]*"|\'.*\');')


def depth(line: str) -> int:
    return len(line) - len(line.lstrip())


def moves(lines: list[str], name: str) -> Iterator[tuple[int, int, int]]:
    """The first line of a store, the line after its last, and the line that closes its block."""
    code = [at for at, line in enumerate(lines) if line.strip()[:1] not in ("", "#", "/", "*", "{")]
    for at in code:
        if not STORE.match(lines[at]) or CONSTANT.match(lines[at]):
            continue
        outer = [each for each in code if depth(lines[each]) < depth(lines[at])]
        head = max((each for each in outer if each < at), default=at)
        end = min((each for each in outer if each > at), default=at)
        if (
            re.search(rf"\b(class|enum|struct) |static \{{|(?<!new) {name}\(", lines[head])
            and head < at < end
        ):
            last = (each for each in code if at <= each < end and lines[each].rstrip().endswith(";"))
            after = next(last, end) + 1
            if any(after <= each < end for each in code):
                yield at, after, end


def plant(path: Path, chance: random.Random) -> bool:
    lines = path.read_text(encoding="latin-1").split("\n")
    if found := list(moves(lines, path.stem)):
        at, after, end = chance.choice(found)
        moved = lines[:at] + lines[after:end] + lines[at:after] + lines[end:]
        path.write_text("\n".join(moved), encoding="latin-1")
    return bool(found)


class Library:
    """A copy of the sources in `folder`."""

    def __init__(self, options: argparse.Namespace, folder: Path) -> None:
        self.options, self.folder = options, folder
        self.sources = Path(shutil.copytree(options.sources, folder / "sources"))
        self.errors = ""
        self.is_java = any(self.sources.rglob("*.java"))
        files = self.sources.rglob("*.java" if self.is_java else "*.cs")
        self.files = sorted(each for each in files if each.name != "module-info.java")

    def compile(self) -> set[Path]:
        """The files that have errors."""
        tools, references = self.options.tools, self.options.reference
        if self.is_java:
            command = [tools / "javac", "-nowarn", "-proc:none", "-Xmaxerrs", "9999", "-d", "out"]
            command += ["--release", self.options.release, "-cp", ":".join(map(str, ["out", *references]))]
        else:
            command = [tools / "csc", "-t:library", "-unsafe", "-warn:0", "-out:out.dll"]
            command += [f"-d:NONE;{self.options.define}", *[f"-r:{each}" for each in references]]
        done = subprocess.run([*command, *self.files], cwd=self.folder, capture_output=True, text=True)
        found = re.findall(r"^(.+?)(?::\d+|\([\d,]+\)): error", done.stdout + done.stderr, re.MULTILINE)
        self.errors = done.stdout + done.stderr
        return {self.folder / each for each in found}

    def plant(self, seed: int) -> int:
        """How many moves the compiler accepts."""
        chance = random.Random(seed)
        planted = {each for each in self.files if plant(each, chance)}
        while broken := self.compile():
            if not broken & planted:
                sys.exit(self.errors[:2000])
            for each in broken & planted:
                shutil.copy(self.options.sources / each.relative_to(self.sources), each)
            planted -= broken
        return len(planted)

    def run(self) -> set[tuple[str, str, str, str]]:
        """Each read's certainty, its kind, the class in the making, and the field."""
        if self.is_java:
            shutil.copytree(self.sources, self.folder / "out", dirs_exist_ok=True)  # With the resources.
            path = ":".join(map(str, ["out", *self.options.reference]))
            command = [self.options.tools / "java", HERE / "EarlyReads.java", "sweep", path]
        else:
            cecil = [shutil.copy(next(Path("/usr/lib/mono/gac/Mono.Cecil").glob("0.11*/*.dll")), self.folder)]
            source = Path(shutil.copy(HERE / "EarlyReads.cs", self.folder))
            command = [*built_by_sdk(self.options.tools, source, cecil), "out.dll"]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=900)
        if done.returncode not in (0, 1):
            sys.exit(done.stderr[:2000])
        rows = [
            line.split()[:4] for line in done.stdout.splitlines() if line.startswith(("EARLY ", "MAYBE "))
        ]
        return {(how, kind, plain(owner), re.sub(r"<|>.*", "", field)) for how, kind, owner, field in rows}

    def prove(self) -> Sequence[daverify.Initialisation]:
        symbols = self.options.define.split(";") if self.options.define else ()
        return daverify.prove(
            *self.files, symbols=symbols, references=self.options.reference, fields=True, builds=False, jobs=2
        ).initialisations


def plain(name: str) -> str:
    """A class's own name. An anonymous class goes by the one around it."""
    return [each for each in re.split(r"[.$/+]", re.sub(r"`\d+|<.*?>", "", name)) if each[:1].isalpha()][-1]


def compare(library: Library, totals: Counter[str]) -> None:
    reads, found = library.run(), library.prove()
    by_class: dict[tuple[str, str], list[str]] = {}
    for each in found:
        by_class.setdefault((each.kind, plain(each.name.partition("(")[0])), []).append(each.verdict)
    for _, kind, owner, field in sorted(each for each in reads if each[0] == "EARLY"):
        verdicts = set(by_class.get((kind, owner), ["proved"])) - {"proved"}
        totals[f"early reads in a run: {min(verdicts, default='WRONGLY PROVED')}"] += 1
        if not verdicts:
            print(f"wrongly proved: {kind} {owner}, which reads {field}")
    seen = {(kind, field) for _, kind, _, field in reads}
    rejections = {(each.kind, *read[:2], read.variable) for each in found for read in each.diagnostics}
    for kind, file, line, field in sorted(rejections):
        outcome = "confirmed" if (kind, field) in seen else "not confirmed"
        totals[f"rejected reads: {outcome}"] += 1
        if not library.options.plant or outcome != "confirmed":
            print(f"{outcome}: {Path(file).name} line {line} reads {field}")
    totals.update(f"{each.kind}: {each.verdict}" for each in found)


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("sources", type=Path)
    parser.add_argument("--tools", type=Path, required=True)
    parser.add_argument("--plant", type=int, default=0, metavar="ROUNDS")
    parser.add_argument("-D", "--define", default="")
    parser.add_argument("--reference", type=Path, action="append", default=[])
    parser.add_argument("--release", default="25", help="of Java")
    options, totals = parser.parse_args(), Counter[str]()
    for seed in range(options.plant or 1):
        with tempfile.TemporaryDirectory() as folder:
            library = Library(options, Path(folder))
            if options.plant:
                totals["planted"] += library.plant(seed)
            elif library.compile():
                sys.exit(library.errors[:2000])
            compare(library, totals)
    for name, count in sorted(totals.items()):
        print(f"{count:6} {name}")
    return int(any("WRONGLY" in name for name in totals))


if __name__ == "__main__":
    sys.exit(main())
