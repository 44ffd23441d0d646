"""Judges the answers of `at_run_time` by really running generated methods, on Mono or on a JVM.

    python -m benchmarks.run_time csharp --methods 1000

An `impossible` is wrong if some input has the fault. A `possible` is wrong unless its inputs have the fault,
whatever the other parameters are and whatever an unassigned variable holds.
"""

import argparse
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from benchmarks import run_time_objects
from benchmarks.run_time_methods import PARAMETERS, Generated, Writer, generate
from benchmarks.run_time_objects import ObjectWriter
from daverify.analyses.assignment.results import Diagnostic, Inputs
from daverify.analyses.values.judge import FAILED
from daverify.program.single import prove_text

_INTEGERS = [-(2**31), *range(-4, 11), 130, 2**31 - 1]
_DOMAINS = {
    "a": [0, 1],
    "b": [0, 1],
    "c": [0, 1],
    "n": _INTEGERS,
    "m": _INTEGERS,
    "k": [-128, *range(-2, 6), 127],
}
_BATCH = 250

# For each line of input: a method, then the values of each parameter. It prints the faults that some run
# has, and those that every run has. The fuel cuts the runs with a very large bound short.
_DRIVER = """
class Runs {
    static long faults; static int garbage, fuel;
    static void Use(int value) { }
    static int Checked(int bit, BOOL fine, int value) { if (!fine) faults |= 1L << bit; return value; }
    static int Stored(int value, int first, BOOL second) { return value; }
    METHODS
    static void Run(int method, BOOL a, BOOL b, BOOL c, int n, int m, SMALL k) {
        switch (method) { CASES }
    }
    public static void MAIN {
        for (STRING line; (line = READ) != null; ) {
            STRING[] parts = line.SPLIT(SPACE);
            int[][] v = new int[7][];
            for (int i = 0; i < 7; i++) {
                STRING[] each = parts[i].SPLIT(COMMA);
                v[i] = new int[each.LENGTH];
                for (int j = 0; j < each.LENGTH; j++) v[i][j] = PARSE(each[j]);
            }
            long some = 0, every = -1;
            EACH(a, v[1]) EACH(b, v[2]) EACH(c, v[3]) EACH(n, v[4]) EACH(m, v[5]) EACH(k, v[6]) {
                faults = 0; fuel = 400; garbage = a + n + k;
                try { Run(v[0][0], a == 1, b == 1, c == 1, n, m, (SMALL) k); } catch (THROWN) { }
                some |= faults;
                if (fuel >= 0) every &= faults;
            }
            PRINT(some + " " + every);
        }
    }
}
"""
_WORDS = {
    "csharp": {
        "BOOL": "bool",
        "SMALL": "sbyte",
        "STRING": "string",
        "MAIN": "Main()",
        "READ": "System.Console.ReadLine()",
        "SPLIT": "Split",
        "SPACE": "' '",
        "COMMA": "','",
        "LENGTH": "Length",
        "PARSE": "int.Parse",
        "THROWN": "System.Exception",
        "PRINT": "System.Console.WriteLine",
    },
    "java": {
        "BOOL": "boolean",
        "SMALL": "byte",
        "STRING": "String",
        "MAIN": "main(String[] arguments) throws Exception",
        "READ": "input.hasNextLine() ? input.nextLine() : null",
        "SPLIT": "split",
        "SPACE": '" "',
        "COMMA": '","',
        "LENGTH": "length",
        "PARSE": "Integer.parseInt",
        "THROWN": "RuntimeException e",
        "PRINT": "System.out.println",
    },
}
_JAVA_INPUT = "static java.util.Scanner input = new java.util.Scanner(System.in);"


class Judged(NamedTuple):
    """`happens` says whether some run had the fault."""

    seed: int
    error: Diagnostic
    happens: bool
    is_wrong: bool


def judge(language: str, seeds: Sequence[int], with_objects: bool = False) -> Iterator[Judged]:
    methods = {seed: generate(seed, language, ObjectWriter if with_objects else Writer) for seed in seeds}
    before = run_time_objects.surroundings(language) if with_objects else "class A {"
    errors = {seed: _errors(language, before, method) for seed, method in methods.items()}
    asked: list[tuple[int, Inputs | None]] = [(seed, None) for seed in seeds]
    asked += [(seed, each.inputs) for seed in seeds for each in errors[seed] if each.inputs is not None]
    if with_objects:
        found = _run(language, "A", run_time_objects.driver(language, methods, asked))
    else:
        found = _run(language, "Runs", _driver(language, methods), [_request(*each) for each in asked])
    faults = dict(zip(asked, found, strict=True))
    for seed in seeds:
        for error in errors[seed]:
            bit = 1 << methods[seed].sites[error.line - 2, error.column - 1]
            happens = bool(faults[seed, None][0] & bit)
            is_wrong = happens and error.at_run_time == "impossible"
            is_wrong |= FAILED in (error.run_time_reason or "")
            if error.at_run_time == "possible":
                some, every = faults[seed, error.inputs]
                is_wrong = not some & every & bit
            yield Judged(seed, error, happens, is_wrong)


def _errors(language: str, before: str, method: Generated) -> Sequence[Diagnostic]:
    struct, path = ("", "A.java") if language == "java" else ("struct P { public int u, v; } ", "A.cs")
    text = f"{before} {struct}static void Use(int value) {{ }}\n{method.plain}\n}}"
    return prove_text(text, path, run_time=True, certificates=False)[-1].diagnostics


def _request(seed: int, inputs: Mapping[str, str] | None) -> str:
    given = {name: {"true": "1", "false": "0"}.get(text, text) for name, text in (inputs or {}).items()}
    return " ".join(
        [str(seed), *[given.get(name) or ",".join(map(str, _DOMAINS[name])) for name in PARAMETERS]]
    )


def _driver(language: str, methods: Mapping[int, Generated]) -> str:
    is_java, text = language == "java", _DRIVER
    for word, meaning in _WORDS[language].items():
        text = text.replace(word, meaning)
    for index, name in enumerate(PARAMETERS, 1):
        loop = f"for (int {name} : v[{index}])" if is_java else f"foreach (int {name} in v[{index}])"
        text = text.replace(f"EACH({name}, v[{index}])", loop)
    cases = [f"case {seed}: M{seed}(a, b, c, n, m, k); break;" for seed in methods]
    members = [_JAVA_INPUT] * is_java + [method.recording for method in methods.values()]
    return text.replace("CASES", "\n".join(cases)).replace("METHODS", "\n".join(members))


def _run(language: str, main: str, text: str, requests: Sequence[str] = ()) -> list[tuple[int, int]]:
    name = f"{main}.java" if language == "java" else f"{main}.cs"
    commands = (
        (["javac", name], ["java", main])
        if language == "java"
        else (["mcs", "-warn:0", name], ["mono", f"{main}.exe"])
    )
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_text(text, encoding="utf-8")
        subprocess.run(commands[0], cwd=folder, check=True)
        done = subprocess.run(
            commands[1], cwd=folder, input="\n".join(requests), stdout=subprocess.PIPE, text=True, check=True
        )
    return [(int(some), int(every)) for some, every in map(str.split, done.stdout.splitlines())]


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("language", choices=list(_WORDS))
    parser.add_argument("--methods", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=0, help="of the first method")
    parser.add_argument("--objects", action="store_true", help="with objects, aliases, calls and collections")
    options = parser.parse_args()
    seeds, counts = range(options.seed, options.seed + options.methods), Counter[str]()
    for first in range(0, len(seeds), _BATCH):
        for seed, error, _, is_wrong in judge(
            options.language, seeds[first : first + _BATCH], options.objects
        ):
            counts.update([str(error.at_run_time), *["wrong"] * is_wrong])
            if is_wrong:
                print(f"WRONG: seed {seed}, line {error.line}, {error.at_run_time}: {error.run_time_reason}")
    wrong = counts.pop("wrong", 0)
    shares = ", ".join(
        f"{count} {answer} ({count / counts.total():.1%})" for answer, count in sorted(counts.items())
    )
    print(f"{len(seeds)} methods, {counts.total()} errors: {shares}; {wrong} wrong")
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
