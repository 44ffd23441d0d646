"""Short programs, one on each line of `programs/*.txt`, with the variables that the compiler blames.

    method: CODE => v w@2    the body of a method; `w` is blamed on line 2, and ¶ starts a new line
    class: MEMBERS => ok     the members of a class
    package: CLASSES => ok   the classes of a package of its own
    file: TEXT => ok         a whole file

A label that ends in `(javac accepts)` is the JLS's, for a program that javac wrongly compiles.
`imports:`, `members:` and `more members:` apply to the programs below them. `@(e)` stands for a switch over
`e` that assigns a variable in each case, and a read of it. That passes if `e` is a `Token`, not if a `Coin`.
"""

import re
import subprocess
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import pytest

from daverify.program.single import prove_text

LOMBOK = Path("/usr/share/java/lombok.jar")
METHOD = "void m(boolean a, int k, Object o) throws Exception {{ int v; final int f; {} }}"
FORMS = {"method": "class A {{ " + METHOD + "\n{} }}", "class": "class A {{ {}\n{} }}"}


class Program(NamedTuple):
    name: str
    text: str
    blamed: set
    by_javac: set


def with_switches(code):
    count = 0
    while (start := code.find("@(")) >= 0:
        end = start + 2
        while code.count("(", start, end) > code.count(")", start, end):
            end += 1
        count += 1
        cases = f"case Coin.HEAD -> v{count} = 1; case Coin.TAIL -> v{count} = 2;"
        switch = f"int v{count}; switch {code[start + 1 : end]} {{ {cases} }} v{count}++;"
        code = code[:start] + switch + code[end:]
    return code


def programs(topic):
    found, shared = [], defaultdict(str)
    lines = (Path(__file__).with_name("programs") / f"{topic}.txt").read_text(encoding="utf-8").split("\n")
    for number, line in enumerate(lines, 1):
        kind, _, rest = line.partition(":")
        if kind in ("imports", "members", "more members"):
            shared[kind.split()[-1]] = shared["members"] + rest if kind == "more members" else rest
        elif line and not line.startswith("#"):
            code, _, label = rest.rpartition(" => ")
            label, differs, _ = label.partition(" (javac accepts)")
            text = shared["imports"] + FORMS.get(kind, "{}").format(with_switches(code), shared["members"])
            text = text if kind == "file" else f"package {topic}{number}; {text}"
            blamed = {(int(at or 1), name) for name, at in re.findall(r"([^\s@]+)(?:@(\d+))?", label)}
            blamed -= {(1, "ok")}
            found.append(
                Program(f"{topic}{number}", text.replace("¶", "\n"), blamed, set() if differs else blamed)
            )
    return found


def outcome(name, text):
    """The blamed variables, and what the verdicts rest on."""
    methods = prove_text(text, f"{name}.java", certificates=False)
    doubts = [doubt for method in methods for doubt in (*method.assumptions, method.reason) if doubt]
    return {(error.line, error.variable) for method in methods for error in method.diagnostics}, doubts


@pytest.mark.parametrize("topic", ["selectors", "names", "flow", "scopes", "lombok"])
def test_daverify_gives_each_label_without_assumptions(topic):
    everything = programs(topic)
    assert len(everything) > 80
    assert {each.name: outcome(each.name, each.text) for each in everything} == {
        each.name: (each.blamed, []) for each in everything
    }


def assert_labelled_by(command, everything, folder):
    for each in everything:
        (folder / f"{each.name}.java").write_text(each.text, encoding="utf-8")
    flags = ["-XDrawDiagnostics", "-XDshould-stop.ifError=FLOW", "-Xmaxerrs", "9999", "-encoding", "UTF-8"]
    flags += ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"]  # For a short run.
    files = [f"{each.name}.java" for each in everything]
    done = subprocess.run(
        [*command, *flags, "-d", "out", *files], capture_output=True, text=True, check=False, cwd=folder
    )
    blamed = {each.name: set() for each in everything}
    for name, line, code, variable in re.findall(
        r"^(\w+)\.java:(\d+):\d+: compiler\.err\.([\w.]+):? ?(.*)", done.stderr, re.M
    ):
        blamed[name].add((int(line), variable if code.startswith("var.") else code))
    assert blamed == {each.name: each.by_javac for each in everything}


def test_the_labels_are_those_of_javac(new_javac, tmp_path):
    everything = programs("selectors") + programs("names") + programs("flow") + programs("scopes")
    assert_labelled_by([new_javac, "--enable-preview", "-source", "25"], everything, tmp_path)


@pytest.mark.skipif(not LOMBOK.exists(), reason="Debian's liblombok-java is not installed")
def test_the_labels_are_those_of_lombok(javac, tmp_path):
    packages = ("code", "comp", "file", "main", "model", "parser", "processing", "tree", "util", "jvm", "api")
    opens = [f"-J--add-opens=jdk.compiler/com.sun.tools.javac.{name}=ALL-UNNAMED" for name in packages]
    assert_labelled_by([javac, "-cp", LOMBOK, *opens], programs("lombok"), tmp_path)


@pytest.mark.parametrize(
    "declaration",
    [
        r"sealed interface Token \{\}",
        r"enum Coin implements Token \{ HEAD, TAIL; .*? Coin me\(\) \{ return this; \} \}",
        r"record Box<T>\(T t\) \{\}|static <T> T id\(T t\) \{ return t; \}|static List<Token> toks;",
        r"import java.util.function.\*;|import java.util.stream.\*;",
        r"(static class|interface) [BIJ](<[^{]*>)? \{[^{}]*(\{[^{}]*\}[^{}]*)*\}",
    ],
)
def test_no_verdict_changes_in_silence_when_a_declaration_is_withheld(declaration):
    announced = 0
    for each in programs("selectors"):
        withheld = re.sub(declaration, "", each.text)
        if withheld != each.text:
            blamed, doubts = outcome(each.name, withheld)
            assert blamed == each.blamed or doubts, withheld
            announced += bool(doubts)
    assert announced
