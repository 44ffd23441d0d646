"""`--placeholders`. Each row has a body, and the answer of its finding if it has one."""
# ruff: noqa: E501

import json

import pytest

import daverify
from benchmarks.reproduced import outcomes

POSSIBLE, THROWN = "possible", "undecided"
JAVA = [
    ('String s = null; if (a) s = "x"; return s.length();', POSSIBLE),
    ("Integer k = null; for (int each : all) k = each; return k + 1;", POSSIBLE),
    ("RuntimeException e = null; for (int each : all) e = new RuntimeException(); throw e;", POSSIBLE),
    ('Reader r = null; try { r = new FileReader("f"); return r.read(); } finally { r.close(); }', THROWN),
    ('Reader r = null; try { r = new FileReader("f"); } catch (IOException e) { e.printStackTrace(); } return r.read();', THROWN),
    ('Reader r = null; try { r = new FileReader("f"); return r.read(); } finally { if (r != null) r.close(); }', None),
    ('Reader r = null; try { r = new FileReader("f"); } catch (IOException e) { Outside.fail(); } return r.read();', None),
    ('String s = null; if (a) s = "x"; return a ? s.length() : 0;', None),
    ('String s = null; if (a) s = "x"; return s == null ? 0 : s.length();', None),
    ('String s = null; if (a) s = "x"; return String.valueOf((Object) s).length();', None),
    ("int total = 0; for (int each : all) total += each; return total;", None),
    ("String s = null; try { return s.length(); } catch (NullPointerException e) { return 0; }", None),
]  # fmt: skip
CSHARP = [
    ('string s = null!; if (a) s = "x"; return s.Length;', POSSIBLE),
    ("int? k = default; foreach (int each in all) k = each; return k.Value;", POSSIBLE),
    ("Func<int> f = null; if (a) f = () => 1; return f();", POSSIBLE),
    ('Stream r = null; try { r = File.OpenRead("f"); return 1; } finally { r.Dispose(); }', THROWN),
    ('Stream r = null; try { r = File.OpenRead("f"); return 1; } finally { r?.Dispose(); }', None),
    ('string s = null; if (a) s = "x"; return s.Size();', None),
    ('string s = null; Action set = () => s = "x"; set(); return s.Length;', None),
    ("int k = default; if (a) k = 1; return k;", None),
]  # fmt: skip
LANGUAGES = {
    "A.java": (
        "import java.io.*; class A {",
        "public static int m{}(boolean a, int[] all) throws IOException",
        JAVA,
    ),
    "A.cs": (
        "using System; using System.IO; static class A { static int Size(this string s) => s?.Length ?? 0;",
        "public static int M{}(bool a, int[] all)",
        CSHARP,
    ),
}


def write(folder, name, keeps=lambda body: True):
    head, signature, rows = LANGUAGES[name]
    methods = [f"{signature.format(at)} {{ {body} }}" for at, (body, _) in enumerate(rows) if keeps(body)]
    (folder / name).write_text("\n".join([head, *methods, "}"]))
    return rows


@pytest.mark.parametrize("name", LANGUAGES)
def test_the_findings(name, cli, tmp_path):
    rows = write(tmp_path, name)
    run = cli("prove", name, "--placeholders", "--format", "json")
    methods = json.loads(run.stdout)["methods"]
    found = {each["line"] - 2: each["at_run_time"] for method in methods for each in method["diagnostics"]}
    assert [(body, found.get(at)) for at, (body, _) in enumerate(rows)] == rows
    assert run.returncode == 1 and {each["verdict"] for each in methods} == {"proved"}


@pytest.mark.parametrize("name", LANGUAGES)
def test_without_the_option_there_are_none(name, cli, tmp_path):
    write(tmp_path, name)
    assert cli("prove", name).returncode == 0


@pytest.mark.parametrize("name", LANGUAGES)
def test_a_possible_finding_can_be_reproduced(name, cli, request, tmp_path):
    tool = request.getfixturevalue("dotnet" if name == "A.cs" else "javac")
    rows = write(tmp_path, name, lambda body: "Outside" not in body)
    cli("prove", name, "--placeholders", "--reproduce", "out")
    found = outcomes(tmp_path / "out", **{"dotnet" if name == "A.cs" else "javac": tool})
    assert [each.has_failed_there for each in found] == [True for _, each in rows if each == POSSIBLE]


def test_the_api_has_the_option(tmp_path):
    write(tmp_path, "A.java")
    first = daverify.prove_text((tmp_path / "A.java").read_text(), "A.java", placeholders=True).methods[0]
    assert [each.inputs for each in first.diagnostics] == [{"a": "false"}]


def test_a_method_that_cannot_be_checked_says_so():
    body = "string s = null; using var r = Open(); again: if (a) { a = false; goto again; } a = true; return s.Length;"
    [method] = daverify.prove_text(
        f"class A {{ int M(bool a) {{ {body} }} }}", "A.cs", placeholders=True
    ).methods
    assert method.diagnostics == ()
    assert [each for each in method.assumptions if "was not checked" in each and "`goto`" in each]
