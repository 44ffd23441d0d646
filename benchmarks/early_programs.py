"""Random programs that report their own early reads when they are run, in C# and in Java.

    python -m benchmarks.early_programs LANGUAGE --count 1000 --tools FOLDER

Every field gets a string, so a null is an early read. `T.see` then prints whose initialisation it is inside.
FOLDER has `javac` and `java`, or `csc` and `dotnet`. The exit code is 1 if such an initialisation is proved.
"""

import argparse
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from string import Template

import daverify
from benchmarks import early_shapes
from benchmarks.sdk import built_by_sdk

CLASSES, METHODS = 4, 3
# A program's name, `static` or `instance`, and a class.
Key = tuple[str, ...]


class Generator:
    def __init__(self, language: str, seed: int) -> None:
        self.random = random.Random(f"{language} {seed}")
        self.shapes = early_shapes.SHAPES[language]
        self.is_java = language == "java"
        self.name = f"p{seed}"
        self.names = 0

    def fill(self, kind: str, **holes: object) -> str:
        """`@` in a shape is a number that no other shape has."""
        self.names += 1
        shape = self.random.choice(self.shapes[kind]).replace("@", str(self.names))
        return Template(shape).substitute(holes, name=self.name)

    def other(self) -> str:
        return f"C{self.random.randrange(CLASSES)}"

    def value(self, at_hand: list[str]) -> str:
        text = self.random.choice(
            [*at_hand * 5, f"{self.other()}.one", "T.slot", f"T.go() ? new {self.other()}() : null"]
        )
        for _ in range(self.random.choice([0, 0, 1, 1, 2])):
            text = self.fill("value", v=f"({text})")
        return f"({text})"

    def read(self, owner: str) -> str:
        if owner and self.random.random() < 0.6:
            return self.fill("field", v="this", c=owner, f=self.random.choice("ab") + owner)
        other = self.other()
        return f'T.see({other}.{self.random.choice("xy")}{other}, "static {other}");'

    def statement(self, owner: str, at_hand: list[str]) -> str:
        other, chance = self.other(), self.random.random()
        if chance < 0.25:
            text = self.read(owner)
        elif chance < 0.35:
            text = self.fill("field", v=self.value(at_hand), c=other, f=self.random.choice("ab") + other)
        else:
            text = self.fill("use", v=self.value(at_hand), c=other, m=self.random.randrange(METHODS))
        for _ in range(self.random.choice([0, 0, 1, 1, 2])):
            text = self.fill("around", s=f"{{ {text} }}", c=other)
        return f"{{ {text} }}"

    def some(self, owner: str, at_hand: list[str], chance: float) -> str:
        return self.statement(owner, at_hand) if self.random.random() < chance else ""

    def shuffled(self, *parts: str) -> list[str]:
        return self.random.sample(parts, len(parts))

    def one_class(self, index: int) -> str:
        name, shuffled = f"C{index}", self.shuffled
        final, override = ("final", "public") if self.is_java else ("readonly", "public override")
        stores = shuffled(f'b{name} = "b";', *[self.some(name, ["this"], 0.4) for _ in range(2)])
        one = f"new {self.other()}()" if self.random.random() < 0.3 else "new R()"
        members = shuffled(
            f"public static {self.random.choice([final, ''])} String x{name} = makeX();",
            f"public static {final} String y{name} = makeY();",
            f"public static {final} R one = {one};",
            f'public String a{name} = T.text("a");',
            f"public {self.random.choice([final, ''])} String b{name};",
            f"public {name}() {{ {' '.join(stores)} }}",
            *[f'static String make{each}() {{ {self.some("", [], 0.3)} return "v"; }}' for each in "XY"],
            f"public static void s(R r) {{ if (T.go()) {self.statement('', ['r'])} }}",
            *[
                f"{override} void m{each}() {{ {self.read(name)} "
                f"if (T.go()) {{ {self.some(name, ['this'], 0.3)} }} }}"
                for each in self.random.sample(range(METHODS), 2)
            ],
            self.fill("member", s=self.read(name), c=name, t=self.some(name, ["this"], 0.5)),
        )
        base = self.random.choice(["R", *[f"C{each}" for each in range(index)]])
        return self.fill("class", c=name, b=base, body="\n    ".join(members))

    def program(self) -> str:
        order = self.random.sample(range(CLASSES), CLASSES)
        starts = "\n".join(self.fill("start", c=f"C{each}") for each in order)
        classes = "\n".join(map(self.one_class, range(CLASSES)))
        return self.fill("program", starts=starts, classes=classes)


def really_run(language: str, programs: dict[str, str], tools: Path, folder: Path) -> set[Key]:
    calls = "\n".join(f"{name}.Start.run();" for name in programs)
    command: Sequence[Path | str]
    if language == "java":
        for name, text in programs.items():
            (folder / name).mkdir()
            (folder / name / "Start.java").write_text(text)
        (folder / "Main.java").write_text(
            f"class Main {{ public static void main(String[] a) {{ {calls} }} }}"
        )
        subprocess.run([tools / "javac", "-nowarn", "-d", "out", "Main.java"], cwd=folder, check=True)
        command = [tools / "java", "-cp", folder / "out", "Main"]
    else:
        (folder / "all.cs").write_text("\n".join([calls, *programs.values()]))
        command = built_by_sdk(tools, folder / "all.cs")
    lines = subprocess.run(command, capture_output=True, text=True, check=True, timeout=600).stdout
    return {tuple(line.split()) for line in lines.splitlines()}


def compare(language: str, seeds: range, tools: Path) -> tuple[Counter[tuple[bool, str]], list[Key]]:
    """How many initialisations have each verdict with and without an early read, and the wrong proofs."""
    programs = {f"p{seed}": Generator(language, seed).program() for seed in seeds}
    with tempfile.TemporaryDirectory() as folder:
        early = really_run(language, programs, tools, Path(folder))
    counts, wrong = Counter[tuple[bool, str]](), list[Key]()
    for name, text in programs.items():
        report = daverify.prove_text(text, "Start.java" if language == "java" else "Start.cs", fields=True)
        verdicts = {
            (name, each.kind, found[1]): each.verdict
            for each in report.initialisations
            if (found := re.fullmatch(r"(?:p\d+\.)?(C\d)(\.\1\(\))?", each.name))
        }
        for key in [(name, kind, f"C{each}") for kind in ("static", "instance") for each in range(CLASSES)]:
            counts[key in early, verdicts[key]] += 1
            wrong += [key] * (key in early and verdicts[key] == "proved")
    return counts, wrong


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("language", choices=sorted(early_shapes.SHAPES))
    parser.add_argument("--count", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--tools", type=Path, required=True)
    options = parser.parse_args()
    counts, wrong = compare(
        options.language, range(options.seed, options.seed + options.count), options.tools
    )
    for (is_early, verdict), count in sorted(counts.items()):
        print(f"{count:6} {verdict}, {'with' if is_early else 'without'} an early read in the run")
    for each in wrong:
        print("wrongly proved:", *each)
    return int(bool(wrong))


if __name__ == "__main__":
    sys.exit(main())
