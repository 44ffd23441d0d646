"""`--flow-errors` gives the compilers' other flow errors, with their codes and positions."""

import json
import re
import subprocess
from bisect import bisect

import pytest

import daverify
from daverify.ir.flow_errors import FLOW_CODES
from tests.support.random_flow import CSharpFlow, JavaFlow

# A comment names the error that is reported right after it.
CSHARP = """using System; using System.Collections.Generic; using System.Threading.Tasks;
class A {
    const bool Always = true;
    int Endless() { while (Always) { } }
    int /*CS0161*/Breaks(bool b) { while (true) { if (b) break; } }
    int /*CS0161*/HalfConstant(bool b) { while (true || b) { } }
    int ConstantIf() { if (Always) return 1; }
    int Both(bool b) { switch (b) { case true: return 1; case false: return 0; } }
    int Cancelled() { while (true) { try { break; } finally { throw null; } } }
    int P { [Obsolete("get")] /*CS0161*/get { } set { } }
    int Only { /*CS0161*/get { } }
    public int Q { private /*CS0161*/get { } set { } }
    public static A operator /*CS0161*/+(A a, A b) { }
    public static implicit operator /*CS0161*/int(A a) { }
    async Task Nothing() { await Task.Yield(); }
    async Task<int> /*CS0161*/Something() { await Task.Yield(); }
    IEnumerable<int> Items(bool b) { if (b) yield return 1; }
    void Local() { int /*CS0161*/F() { } void G() { } IEnumerable<int> H() { yield return 1; } }
    Func<bool, int> f = b /*CS1643*/=> { if (b) return 1; };
    Func<int> Empty() { return () /*CS1643*/=> { }; }
    Func<Task> Later() { return async () => { await Task.Yield(); }; }
    Func<int> Old() { return /*CS1643*/delegate { }; }
    async IAsyncEnumerable<int> /*CS0161*/NoIterator() { await Task.Yield(); }
    static void Go(Func<int> f) { }
    void Passed() { Go(() /*CS1643*/=> { }); }
    void Falls(int n) { switch (n) { case 2: /*CS0163*/case 0: n++; case 1: break; } }
    void FallsOut(int n) { switch (n) { case 0: break; /*CS8070*/default: n++; } }
    void Dead() { switch (1) { case 0: Console.Write(0); case 1: break; } }
}"""
JAVA = """import java.util.function.*;
class A {
    static final boolean ON = true;
    int endless() { while (ON) { } }
    int constantIf() { if (ON) return 1; /*missing.ret.stmt*/}
    void dead() { return; /*unreachable.stmt*/dead(); dead(); }
    void declared() { throw null; final int /*unreachable.stmt*/x = 1, y; }
    void local() { return; /*unreachable.stmt*/class L { } }
    void never() { while (!ON) /*unreachable.stmt*/{ } }
    int recovers() { return 1; /*unreachable.stmt*/dead(); }
    /*initializer.must.be.able.to.complete.normally*/static { throw null; }
    int value(int n) { return switch (n) { default -> { yield 1; /*unreachable.stmt*/yield 2; } }; }
    IntSupplier once(boolean b) { int x; if (b) x = 1; else x = 2; return () -> x; }
    IntSupplier twice() { int x = 1; x = 2; return () -> /*cant.ref.non.effectively.final.var*/x; }
    void stores() { int x; Runnable r = () -> { /*cant.ref.non.effectively.final.var*/x = 1; }; }
    Object inner(int n) { n++; return new Object() { int m = /*cant.ref.non.effectively.final.var*/n; }; }
    Object shadowed(int n) { n++; return new Object() { int n; int m = n; }; }
    void guard(Object o, int n) {
        n--;
        switch (o) { case String s when /*cant.ref.non.effectively.final.var*/n > 0 -> { } default -> { } }
    }
    void guardStores(Object o) {
        int n;
        switch (o) { case Long l when (/*cannot.assign.not.declared.guard*/n = 1) > 0 -> { } default -> { } }
    }
    record R(int n) { R { n++; IntSupplier s = () -> /*cant.ref.non.effectively.final.var*/n; } }
    static class box { }
    void creation(int box) { box++; Runnable r = () -> { Runnable s = box::new; }; }
    void element(int value) { value++; Runnable r = () -> { @SuppressWarnings(value = "a") int z; }; }
    void cast(boolean a) {
        int j;
        if ((boolean) (a && ((j = 1) > 0 || true))) return;
        j = 2;
        IntSupplier s = () -> j;
    }
    void boxed(boolean a, Boolean w) {
        int j;
        if (a ? (j = 1) > 0 || true : w) return;
        j = 2;
        IntSupplier s = () -> /*cant.ref.non.effectively.final.var*/j;
    }
    void each(int[] all) { for (int e : all) { IntSupplier s = () -> e; } }
    void counted() {
        for (int i = 0; ; i++) { IntSupplier s = () -> /*cant.ref.non.effectively.final.var*/i; }
    }
}"""


def marked(text):
    lines = enumerate(text.splitlines(), 1)
    return {
        (row, mark.end() + 1, mark[1]) for row, line in lines for mark in re.finditer(r"/\*(.*?)\*/", line)
    }


def ours(text, name):
    report = daverify.prove_text(text, name, flow_errors=True, run_time=False)
    assert not report.errors
    errors = [error for method in report.methods for error in method.diagnostics]
    return {error[:3] for error in errors}


def comparable(*sides):
    """javac has one error at a position, so a read that is unassigned hides a capture that is not final."""
    read = {error[:2] for side in sides for error in side if error[2].startswith("var.")}
    hidden = {(*place, "cant.ref.non.effectively.final.var") for place in read}
    return [{error for error in side if error[2] in FLOW_CODES} - hidden for side in sides]


def theirs(text, path, compiler):
    path.write_text(text)
    if path.suffix == ".cs":
        flags, pattern = ["-t:library"], r"\((\d+),(\d+)\): error (CS\d+)"
    else:
        flags = ["-XDrawDiagnostics", "-Xmaxerrs", "100000", "-XDshould-stop.ifError=FLOW"]
        pattern = r":(\d+):(\d+): compiler\.err\.([\w.]+)"
    run = subprocess.run([compiler, *flags, path], cwd=path.parent, capture_output=True, text=True)
    found = re.findall(pattern, run.stdout + run.stderr)
    return {(int(line), int(column), code) for line, column, code in found}


@pytest.mark.parametrize(("text", "name"), [(CSHARP, "A.cs"), (JAVA, "A.java")], ids=["csharp", "java"])
def test_the_marked_errors_are_found(text, name):
    assert ours(text, name) == marked(text)
    assert not any(
        e.code in FLOW_CODES for m in daverify.prove_text(text, name).methods for e in m.diagnostics
    )


@pytest.mark.parametrize(
    ("text", "name", "compiler"),
    [(CSHARP, "A.cs", "csc"), (JAVA, "A.java", "new_javac")],
    ids=["csharp", "java"],
)
def test_the_compiler_gives_the_marks(text, name, compiler, request, tmp_path):
    assert theirs(text, tmp_path / name, request.getfixturevalue(compiler)) == marked(text)


@pytest.mark.parametrize(("writer", "compiler"), [(CSharpFlow, "csc"), (JavaFlow, "new_javac")])
def test_random_methods_get_the_compilers_errors(writer, compiler, request, tmp_path):
    text, name = writer(1).source(300), f"A{writer.suffix}"
    reported = theirs(text, tmp_path / name, request.getfixturevalue(compiler))
    expected, found = comparable(reported, ours(text, name))
    assert len({code for _, _, code in expected}) == 4
    # javac gives up the second round of a loop that has an error, and so misses what that round assigns.
    starts = [row for row, line in enumerate(text.splitlines(), 1) if line.startswith("int m")]
    faulty = {bisect(starts, row) for row, _, code in reported if code.startswith("var.")}
    assert expected <= found
    assert all("final" in code and bisect(starts, row) in faulty for row, _, code in found - expected)


def test_they_change_the_exit_code_and_not_the_certificate(cli, tmp_path):
    (tmp_path / "a.cs").write_text("class A { int F(bool b) {\n if (b) return 1; } }")
    assert cli("prove", "a.cs", "--out", "plain").returncode == 0
    run = cli("prove", "a.cs", "--flow-errors", "--format", "json")
    [method] = json.loads(run.stdout)["methods"]
    [error] = method["diagnostics"]
    assert (run.returncode, error["code"], error["path"][0]["text"]) == (1, "CS0161", "`b` is false")
    assert (tmp_path / method["certificate"]).read_text() == (
        tmp_path / "plain/a.cs/A.F(bool).yaml"
    ).read_text()
    assert cli("prove", "a.cs", "--flow-errors").stdout.endswith(
        "1 proved, 0 rejected, 0 unknown; 1 flow error\n"
    )


def test_an_error_that_an_outside_constant_could_remove_lists_that():
    text = "class A { int F() { while (Outside.On) { } } }"
    [method] = daverify.prove_text(text, flow_errors=True).methods
    assert ([error.code for error in method.diagnostics], "Outside" in method.assumptions[0]) == (
        ["CS0161"],
        True,
    )
    [method] = daverify.prove_text(text, flow_errors=True, assumptions=False).methods
    assert (method.verdict, method.diagnostics) == ("unknown", ())
