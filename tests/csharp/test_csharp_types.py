"""Programs in which a type or the language version decides. A line's comment has the codes of its errors."""

import re
import subprocess
from pathlib import Path

import pytest

from daverify.program.single import prove_text

PROGRAMS = sorted(Path(__file__).with_name("programs").glob("*.cs"))
each_program = pytest.mark.parametrize("path", PROGRAMS, ids=lambda path: path.stem)


def version_of(path):
    return path.stem.partition(".")[2]


def labels(path):
    lines = enumerate(path.read_text().split("\n"), 1)
    return {(number, code) for number, line in lines for code in re.findall(r"CS\d{4}", line)}


def prove(text, version=None):
    return prove_text(text, "a.cs", language_version=version, run_time=False, certificates=False)


@each_program
def test_the_labelled_errors_are_found_with_no_assumption(path):
    methods = prove(path.read_text(), version_of(path))
    found = {(error.line, error.code) for method in methods for error in method.diagnostics}
    # Roslyn reports only the first of the reads that one missing assignment spoils.
    assert found >= labels(path)
    assert {line for line, _ in found} == {line for line, _ in labels(path)}
    assert [each.name for each in methods if each.verdict == "unknown" or each.assumptions] == []


@each_program
def test_roslyn_gives_the_labels(csc, path):
    command = [csc, "-t:library", "-unsafe", f"-langversion:{version_of(path)}", path]
    output = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    errors = re.findall(r"\((\d+),\d+\): error (CS\d+)", output)
    assert {(int(line), code) for line, code in errors} == labels(path)


COVERED = (
    "int F(bool b) { int x; switch (b) { case true: x = 1; break; case false: x = 2; break; } return x; }"
)


@pytest.mark.parametrize(
    ("members", "older", "newer", "verdicts"),
    [
        (COVERED, "7.3", "8", ["rejected", "proved"]),
        ("int a; A(int n) { }", "10", "11", ["rejected", "proved"]),
        ("static int field; int P => field; A F() { A a; return a; }", "13", "14", ["proved", "rejected"]),
    ],
)
def test_the_language_version_changes_a_verdict(members, older, newer, verdicts):
    assert [prove(f"struct A {{ {members} }}", each)[-1].verdict for each in (older, newer)] == verdicts


@pytest.mark.parametrize("version", ["9", "14"])
def test_a_string_converts_to_a_span_in_every_version(version):
    note = '[System.Diagnostics.Conditional("NO")] static void Note(int v, System.ReadOnlySpan<char> s) { }'
    method = prove(f'class A {{ {note} int F() {{ int x; Note(x = 1, "s"); return x; }} }}', version)[-1]
    assert (method.verdict, method.assumptions) == ("rejected", ())
