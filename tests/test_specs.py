"""Every program of specs/ gets the result that its comments give, from daverify and from the compilers."""

import re
import subprocess
from pathlib import Path

import pytest

from daverify.program.single import prove_text
from tests.support.specs import ROOT, SPECS, comments, expected_errors, name_of, text_of

each_spec = pytest.mark.parametrize("path", SPECS, ids=name_of)


def results(path):
    return prove_text(text_of(path), path.name, path.parent.name)


@each_spec
def test_header_names_rule_source_and_equation(path):
    keys = [line.partition(":")[0] for line in text_of(path).split("\n")[:12]]
    assert {"// rule", "// source", "// equation"} <= set(keys)


@each_spec
def test_daverify_gives_the_expected_result(path):
    methods, unknown = results(path), comments(path, "unknown:")
    found = {(error.line, error.code, error.variable) for method in methods for error in method.diagnostics}
    assert methods
    assert found == expected_errors(path)
    for method in methods:
        if method.line in unknown:
            assert method.verdict == "unknown"
            assert unknown.pop(method.line) in method.reason
        else:
            assert method.verdict == ("rejected" if method.diagnostics else "proved"), method.reason
    assert not unknown


def assert_agreement(path, reported):
    """Per method, the compiler blames the same variables, except where a comment says that it does not."""
    differs, expected = comments(path, "reference differs"), expected_errors(path)
    theirs = {(line, name) for line, _, name in reported}
    ours = {(line, name.split(".")[-1]) for line, _, name in expected}
    for method in results(path):
        lines = range(method.line, method.end_line + 1)
        if method.verdict == "unknown" or any(line in lines for line in differs):
            theirs, ours = ({error for error in errors if error[0] not in lines} for errors in (theirs, ours))
    assert {name for _, name in theirs} == {name for _, name in ours}, path
    # A compiler reports only the first of the reads that one missing assignment spoils.
    assert theirs <= ours, path


def labelled(*folders):
    return [path for path in SPECS if path.parent.name in folders]


def test_roslyn_agrees(csc, tmp_path):
    # csc analyses no body once a declaration lacks its type, as one program's does on purpose.
    paths = [path for path in labelled("csharp", "fruja") if path.name != "outside_type.cs"]
    command = [csc, "-t:library", "-unsafe", f"-out:{tmp_path / 'specs.dll'}", *paths]
    output = subprocess.run(command, capture_output=True, text=True, check=False).stdout
    errors = re.findall(r"^(.+)\((\d+),\d+\): error (CS(?:0165|0170|0177|0269)): .*?'(.*?)'", output, re.M)
    assert len(errors) > len(paths) / 2
    for path in paths:
        assert_agreement(
            path,
            [(int(line), code, name) for file, line, code, name in errors if Path(file).resolve() == path],
        )


def test_javac_agrees(new_javac, tmp_path):
    paths = labelled("java", "schirmer")
    flags = ["-XDrawDiagnostics", "-XDshould-stop.ifError=FLOW", "-Xmaxerrs", "9999", "-encoding", "UTF-8"]
    command = [new_javac, "--enable-preview", "-source", "25", *flags, "-d", tmp_path, *paths]
    output = subprocess.run(command, capture_output=True, text=True, check=False, cwd=ROOT).stderr
    errors = re.findall(r"^(\S+):(\d+):\d+: compiler\.err\.(var\.[\w.]+): (\w+)", output, re.M)
    assert len(errors) > len(paths) / 2
    for path in paths:
        assert_agreement(
            path, [(int(line), code, name) for file, line, code, name in errors if file == path.name]
        )
