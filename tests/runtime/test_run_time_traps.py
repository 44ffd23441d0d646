"""Methods without inputs, where a step that the source only implies decides whether `x` stays unassigned.

Each row has the truth, the answer, declarations, and a body. A real run confirms the truth.
"""
# A row reads best on one line.
# ruff: noqa: E501

import subprocess

import pytest

from benchmarks.sdk import built_by_sdk
from daverify.analyses.values.decision import Decision
from tests.runtime.judged import answer, errors_in

HAPPENS, NEVER = True, False
POSSIBLE, IMPOSSIBLE, UNDECIDED = "", "impossible", "undecided"
BAD = """class Bad {
    public static implicit operator int(Bad b) => throw new Exception();
    public static implicit operator Bad(char c) => throw new Exception();
    public override string ToString() => throw new Exception();
}"""
SET = "static void Set(in int k) { Unsafe.AsRef(in k) = 1; }"


def caught(code, kind="Exception"):
    return f"try {{ {code} x = 1; }} catch ({kind} e) {{ }}"


CSHARP = [
    # A conversion runs before the next operand.
    (HAPPENS, POSSIBLE, BAD + "static void Two(int a, int b) { }", caught("Two((Bad) null, x = 1);")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; int k = b + (x = 1);")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; int[] k = { b, x = 1 };")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; (int, int) k = (b, x = 1);")),
    (HAPPENS, UNDECIDED, BAD, caught("Bad b = null; int k; (k, x) = (b, 1);")),
    (HAPPENS, UNDECIDED, BAD, caught("(Bad, int) t = (null, 1); (int, int) k = t;")),
    (HAPPENS, UNDECIDED, BAD, caught("(Bad, int) t = (null, 1); int k, j; (k, j) = t;")),
    (HAPPENS, POSSIBLE, BAD, caught("var k = new System.Collections.Generic.List<Bad> { 'c', (char) (x = 1) };")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad[] k = ['c', (char) (x = 1)];")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; var k = new int[1]; k[b] = x = 1;")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; int k = 0; k += b;")),
    (HAPPENS, POSSIBLE, BAD, caught("foreach (Bad b in new[] { 'c' }) x = 1;")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; switch (b) { default: x = 1; break; }")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad b = null; int? n = null; int k = n ?? b;")),
    (HAPPENS, POSSIBLE, BAD, caught("Bad F() => 'c'; F();")),
    (HAPPENS, POSSIBLE, BAD, caught('object o = new Bad(); string s = o + ((x = 1) > 0 ? "a" : "b");')),
    (HAPPENS, POSSIBLE, BAD, caught('string s = ""; s += new Bad();')),
    (HAPPENS, POSSIBLE, BAD, caught('object o = new Bad(); string s = $"{o}{x = 1}";')),
    # The language's own conversions and accesses can fail.
    (HAPPENS, POSSIBLE, "", caught("int? k = null; decimal d = (decimal) k;", "InvalidOperationException")),
    (HAPPENS, POSSIBLE, "", caught("int? k = null; var d = (nint) k;", "InvalidOperationException")),
    (HAPPENS, UNDECIDED, "", caught("double d = 1e300; var k = (decimal) d;")),
    (HAPPENS, POSSIBLE, "", caught('object o = ""; var k = (int) o;')),
    (HAPPENS, UNDECIDED, "", caught("object[] a = new string[1]; ref object r = ref a[0];")),
    (HAPPENS, UNDECIDED, "static void Get(out object o) => o = null;", caught("object[] a = new string[1]; Get(out a[0]);")),
    (HAPPENS, POSSIBLE, "static void Get(out int o, int k) => o = 0;", caught("var a = new int[0]; Get(out a[0], x = 1);")),
    (HAPPENS, UNDECIDED, "", caught("var a = new int[2]; ulong i = ulong.MaxValue; a[i] = 1;", "OverflowException")),
    (HAPPENS, UNDECIDED, "ref struct H { public ref int r; }", caught("H h = default; h.r = 1;")),
    (NEVER, IMPOSSIBLE, "struct H { public int r; }", caught("H h = default; h.r = 1;")),
    (HAPPENS, UNDECIDED, "ref struct H { public ref int r; }", caught("H h = default; int k = h.r;")),
    (HAPPENS, POSSIBLE, "", caught("byte k = 255; checked { k++; }", "OverflowException")),
    (HAPPENS, POSSIBLE, "", caught("foreach (byte k in new[] { 1 }) { } string s = null; s.Trim();")),
    (HAPPENS, UNDECIDED, "class Late { public static int k = int.Parse(\"\"); }", caught("int k = Late.k;")),
    # A reference can be taken without a keyword, and kept.
    (HAPPENS, UNDECIDED, SET, "int k = 0; Set(k); if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "", "int k = 0; var s = new ReadOnlySpan<int>(in k); k = 0; Unsafe.AsRef(in s[0]) = 1; if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "class C { public int this[in int k] => Unsafe.AsRef(in k) = 1; }", "int k = 0; _ = new C()[k]; if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "struct S { public static int operator +(S s, in int k) => Unsafe.AsRef(in k) = 1; }", "int k = 0; _ = new S() + k; if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "struct S { public static implicit operator S(in int k) { Unsafe.AsRef(in k) = 1; return default; } }", "int k = 0; S s = k; if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "", "int k = 0; k.Value = 1; if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "", "int k = 0; k.Equals(1, 2); if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "", "int k = 0, j = 0; bool b = true; (b ? ref k : ref j) = 1; if (k == 0) x = 1;"),
    (NEVER, IMPOSSIBLE, "", "int k = 0; k.CompareTo(1); if (k == 0) x = 1;"),
    (HAPPENS, UNDECIDED, "static Span<int> Over([System.Diagnostics.CodeAnalysis.UnscopedRef] out int k) { k = 0; return new(ref k); }", "var s = Over(out int k); k = 0; s[0] = 1; if (k == 0) x = 1;"),
    # The callee is the one that the compiler chooses.
    (NEVER, IMPOSSIBLE, "class B { public static void F(long n) => throw new Exception(); } class D : B { public static void F(int n) { } }", "D.F(1L);"),
    (HAPPENS, POSSIBLE, "static void F(long n) => throw new Exception(); static void F(int n) { }", "F(1);"),
    (NEVER, IMPOSSIBLE, "static class Math { public static int Max(int a, int b) => throw new Exception(); }", "Math.Max(1, 2);"),
    (NEVER, UNDECIDED, "static class Late { static Late() => throw new Exception(); public static void F() { } }", "Late.F();"),
    (NEVER, UNDECIDED, "class B { public virtual void F() { } } class D : B { public override void F() => throw new Exception(); }", "B b = new D(); b.F();"),
    (NEVER, UNDECIDED, "", "Console.WriteLine(\"{0} {1}\", 1);"),
    (HAPPENS, POSSIBLE, "", "Math.Max(1, 2);"),
]  # fmt: skip
THROWS = "{ throw new Error(); }"
JAVA = [
    (HAPPENS, POSSIBLE, "static void two(int a, int b) { }", caught("Integer b = null; two(b, x = 1);")),
    (HAPPENS, POSSIBLE, "static void all(int... a) { }", caught("Integer b = null; all(b, x = 1);")),
    (HAPPENS, POSSIBLE, "", caught("Integer b = null; int[] a = { b, x = 1 };")),
    (HAPPENS, POSSIBLE, "", caught("Integer b = null; int k = b + (x = 1);")),
    (HAPPENS, POSSIBLE, "", caught("Integer b = null; b += x = 1;")),
    (HAPPENS, POSSIBLE, "", caught("Integer b = null; int[] a = new int[1]; a[b] = x = 1;")),
    (HAPPENS, POSSIBLE, "", caught("boolean b = true; Double d = null; Float f = 1f; Object o = b ? d : f;")),
    (HAPPENS, POSSIBLE, "", caught("boolean b = true; Integer d = null; Object o = b ? d : 1;")),
    (NEVER, IMPOSSIBLE, "", caught("boolean b = true; Integer d = null, f = 1; Object o = b ? d : f;")),
    (HAPPENS, POSSIBLE, "", caught("int n = 0; Long d = null; var o = switch (n) { case 0 -> d; default -> 1; };")),
    (HAPPENS, POSSIBLE, "", caught("for (int k : new Integer[1]) x = 1;")),
    (HAPPENS, POSSIBLE, "", caught('Object o = "a"; Object p = (Object & Runnable) o;')),
    (HAPPENS, POSSIBLE, "", caught('Object o = "a"; int k = (int) o;')),
    (HAPPENS, UNDECIDED, "", caught("Object[] a = new String[1]; a[0] = 1;")),
    (HAPPENS, UNDECIDED, "", caught("Number[] a = new Integer[1]; a[0] = 1L;")),
    (HAPPENS, POSSIBLE, "static class Bad { public String toString() { throw new RuntimeException(); } }", caught('String s = ""; s += new Bad();')),
    (HAPPENS, UNDECIDED, "static class Late { static int k = Integer.parseInt(\"\"); }", caught("int k = Late.k;", "Error")),
    (HAPPENS, UNDECIDED, "enum Late { A; Late() { throw new Error(); } }", caught("Late k = Late.A;", "Error")),
    (NEVER, IMPOSSIBLE, "static class Outer { class Inner { } }", "Outer outer = null; outer.new Inner();"),
    (NEVER, IMPOSSIBLE, "", "String s = null; Runnable r = s::trim;"),
    (NEVER, UNDECIDED, "static class Hold { static final String text = null; }", "Runnable r = Hold.text::trim;"),
    (NEVER, IMPOSSIBLE, f"static class B {{ static void f(int n) {THROWS} }} static class D extends B {{ static void f(long n) {{ }} }}", "D.f(1);"),
    (HAPPENS, POSSIBLE, f"static void f(long n) {THROWS} static void f(int n) {{ }}", "f(1);"),
    (NEVER, IMPOSSIBLE, f"static class Math {{ static int abs(int k) {THROWS} }}", "Math.abs(1);"),
    (NEVER, IMPOSSIBLE, f"static class System {{ static System out; void println() {THROWS} }}", "System.out.println();"),
    (NEVER, UNDECIDED, "static class Late { static { if (true) throw new Error(); } static void f() { } }", "Late.f();"),
    (HAPPENS, POSSIBLE, "", "Math.abs(1);"),
]  # fmt: skip
_HEAD = """using System; using System.Runtime.CompilerServices;
static class Extensions { extension(ref int k) {
    public int Value { get => k; set => k = value; } public void Equals(int a, int b) => k = a;
} }
"""


def program(rows, start):
    classes = [
        f"class T{number} {{ {members} public static int m() {{ int x{start}; {body} return x; }} }}"
        for number, (_, _, members, body) in enumerate(rows)
    ]
    return "\n".join(classes)


@pytest.mark.parametrize(
    ("rows", "head", "name"), [(CSHARP, _HEAD, "A.cs"), (JAVA, "", "A.java")], ids=["cs", "java"]
)
def test_no_answer_is_wrong(rows, head, name):
    found = [answer(errors_in(head + program([row], ""), name)[-1]) for row in rows]
    assert [(*row[2:], each) for row, each in zip(rows, found, strict=True) if each != row[1]] == []
    assert all(expected != (IMPOSSIBLE if truth else POSSIBLE) for truth, expected, _, _ in rows)


@pytest.mark.parametrize(
    ("rows", "head", "name"), [(CSHARP, _HEAD, "A.cs"), (JAVA, "", "A.java")], ids=["cs", "java"]
)
def test_the_model_alone_refutes_no_fault_that_happens(rows, head, name, monkeypatch):
    """A run that is found first would hide a wrong model."""
    monkeypatch.setattr(Decision, "_search", None)
    found = {row[2:]: answer(errors_in(head + program([row], ""), name)[-1]) for row in rows if row[0]}
    assert [row for row, each in found.items() if each != UNDECIDED] == []


def _truths(output):
    return [line == "!" for line in output.split("\n") if line in ("!", "-")]


def test_java_runs_give_the_truths(new_javac, tmp_path):
    report = 'try {{ System.out.println(T{}.m() < 0 ? "!" : "-"); }} catch (Throwable e) {{ System.out.println("-"); }}'
    main = f"class A {{ public static void main(String[] a) {{ {' '.join(map(report.format, range(len(JAVA))))} }} }}"
    (tmp_path / "A.java").write_text(f"{main}\n{program(JAVA, ' = -1')}")
    java = new_javac.removesuffix("c")
    run = subprocess.run([java, "A.java"], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert _truths(run.stdout) == [row[0] for row in JAVA]


def test_csharp_runs_give_the_truths(dotnet, tmp_path):
    report = 'try {{ Console.WriteLine(T{}.m() < 0 ? "!" : "-"); }} catch {{ Console.WriteLine("-"); }}'
    main = f"class A {{ static void Main() {{ {' '.join(map(report.format, range(len(CSHARP))))} }} }}"
    (tmp_path / "A.cs").write_text(f"{_HEAD}{main}\n{program(CSHARP, ' = -1')}")
    run = subprocess.run(built_by_sdk(dotnet, tmp_path / "A.cs"), capture_output=True, text=True, check=True)
    assert _truths(run.stdout) == [row[0] for row in CSHARP]
