"""Each row has the parameters, a body, and the answer or the inputs of a `possible`."""

import pytest

from tests.runtime.judged import answer, csharp, errors_in

UNDECIDED, IMPOSSIBLE = "undecided", "impossible"
MEMBERS = """
    class Odd {
        public static bool operator ==(Odd l, Odd r) => field;
        public static bool operator !=(Odd l, Odd r) => field;
        public static implicit operator Odd(int n) => null;
        public static implicit operator bool(Odd o) => field;
    }
    class Code { public static implicit operator int(Code c) => sum; }
    class Mine : Exception { }
    [System.Diagnostics.Conditional("NEVER")] static void Log(bool value) { }
"""
CASES = [
    # Types.
    ("E e", "switch (e) { case E.A: x = 1; break; case E.B: x = 2; break; } Use(x);", "e=(A.E)2"),
    ("E e", "if (e != E.B) x = 1; Use(x);", "e=A.E.B"),
    ("E e", "if (e == 0) x = 1; if (e == E.A) Use(x);", IMPOSSIBLE),
    ("byte k", "if (k < 255) x = 1; Use(x);", "k=255"),
    ("byte k", "if (k + 1 > k) x = 1; Use(x);", IMPOSSIBLE),
    ("uint u", "if (u - 1 < u) x = 1; Use(x);", "u=0"),
    ("uint u", "int one = 1; if (u - one < u) x = 1; Use(x);", IMPOSSIBLE),
    ("ulong u", "if (u >> 63 == 0) x = 1; Use(x);", "u=9223372036854775808"),
    ("char c", "if (c != 'q') x = 1; Use(x);", "c='q'"),
    ("int? k", "if (k > 0 || k <= 0) x = 1; Use(x);", "k=null"),
    ("int? k", "if (k.HasValue) x = 1; if (k + 1 == 3) Use(x);", IMPOSSIBLE),
    ("int? k", "if (k != null) x = 1; Use(k.Value + x);", IMPOSSIBLE),
    ("bool? k", "if (k ?? false) x = 1; if (k == true) Use(x);", IMPOSSIBLE),
    ("string s", "if (s != null) x = 1; Use(x);", "s=null"),
    ("string s", "if (s != null) x = 1; Use(s.Length + x);", IMPOSSIBLE),
    ("string s", 'if (s != "a\\"b") x = 1; Use(x);', 's="a\\"b"'),
    ("string s", 'switch (s) { case "": case "b": x = 1; break; } if (s?.Length == 0) Use(x);', UNDECIDED),
    ("string s", 'if (s == "b") x = 1; if (s is "b") Use(x);', IMPOSSIBLE),
    ("int[] all", "foreach (int each in all) x = each; Use(x);", "all=new int[0]"),
    ("int[] all", "foreach (var each in all) x = each; if (all.Length > 0) Use(x);", IMPOSSIBLE),
    ("Box box", "if (box != null) x = box.Size; Use(x);", "box=null"),
    ("Box box", "if (box == null) x = 1; Use(x);", "box=new A.Box()"),
    ("Box box", "if (box is not null) x = 1; if (box?.Ready == true) Use(x);", IMPOSSIBLE),
    ("decimal d", "if (d > 0) x = 1; if (d > 0) Use(x);", IMPOSSIBLE),
    ("string s", "if (!string.IsNullOrEmpty(s)) x = 1; if (s != null) Use(x);", 's=""'),
    ("bool a", "decimal d = 0; if (a) x = 1; Use(x);", "a=false"),
    # Checked arithmetic.
    ("int n", "if (checked(n + 1) > n) x = 1; Use(x);", IMPOSSIBLE),
    ("int n", "checked { if (unchecked(n + 1) > n) x = 1; } Use(x);", "n=2147483647"),
    ("int n", "try { x = checked((byte) n); } catch (OverflowException) { } Use(x);", "n=-1"),
    ("uint u", "try { checked { u--; } x = 1; } catch (OverflowException) { } Use(x);", "u=0"),
    ("uint u", "checked { u += 1; } if (u > 0) x = 1; Use(x);", IMPOSSIBLE),
    ("int n", "if (n != int.MinValue) x = 1; int m = -1; n /= m; Use(x);", UNDECIDED),
    # Patterns.
    ("int n", "if (n is > 0 and < 5 or 9) x = 1; if (n == 9) Use(x);", IMPOSSIBLE),
    ("int n", "switch (n) { case < 0: x = 1; break; case var k when k < 2: x = 2; break; } Use(x);", "n=2"),
    (
        "bool a, bool b",
        "if ((a, b) switch { (true, _) => true, (_, var c) => !c }) x = 1; Use(x);",
        "a=false b=true",
    ),
    ("object o", "if (o is string) x = 1; if (o is string) Use(x);", IMPOSSIBLE),
    ("int? k", "if (k is int v || k == 3) Use(v);", IMPOSSIBLE),
    ("bool a, bool b", "if (a) x = 1; (a, b) = (b, a); if (b) Use(x);", IMPOSSIBLE),
    # Changes that the body does not show.
    (
        "bool a",
        "bool f = false; Action set = () => f = true; if (a) { x = 1; f = true; } set(); if (f) Use(x);",
        "a=false",
    ),
    ("bool a", "if (a) x = 1; Flip(ref a); if (a) Use(x);", UNDECIDED),
    ("bool a", "ref bool r = ref a; if (a) x = 1; r = true; if (a) Use(x);", UNDECIDED),
    ("ref bool a, ref bool b", "if (a) x = 1; b = true; if (a) Use(x);", UNDECIDED),
    ("in bool a", "if (a) x = 1; field = true; if (a) Use(x);", UNDECIDED),
    ("int n", "if (n > 0) x = 1; n.Bump(); if (n > 0) Use(x);", UNDECIDED),
    ("int n", "if (n > 0) x = 1; Try(out n); if (n > 0) Use(x);", UNDECIDED),
    ("int n", "n = 0; try { Try(out n); x = 1; } catch { } if (n > 0) Use(x);", UNDECIDED),
    ("bool a", "Func<bool> read = () => a; if (a) x = 1; if (a) Use(x);", IMPOSSIBLE),
    ("", "Action set = () => x = 1; Use(x);", ""),
    ("bool a", "if (a) x = 1; Action use = () => { if (a) Use(x); };", IMPOSSIBLE),
    ("bool a", "if (a) x = 1; Action use = () => { if (a) Use(x); }; a = true;", UNDECIDED),
    ("", "Action use = () => Use(x); x = 1;", UNDECIDED),
    # Code of the user's that looks like an operator.
    ("Odd o", "if (o == null) x = 1; if (o == null) Use(x);", UNDECIDED),
    ("Odd o", "if (o) x = 1; if (o) Use(x);", UNDECIDED),
    ("", "Odd o = 1; if (o is not null) x = 1; Use(x);", ""),
    ("dynamic d", "if (d == null) x = 1; if (d == null) Use(x);", UNDECIDED),
    ("Outside o", "if (o == null) x = 1; if (o == null) Use(x);", UNDECIDED),
    ("Box box", "bool ready = box.Ready; Use(x);", "box=new A.Box()"),
    ("bool a", "a = false; Log(a = true); if (a) x = 1; Use(x);", ""),
    ("Code o", "if (o is not null) x = 1; switch (o) { case 1: Use(x); break; }", UNDECIDED),
    ("string s", "if (s != null) x = 1; var d = (dynamic) s; Use(x);", "s=null"),
    # Local functions.
    ("bool a", "void Set() { if (a) x = 1; } Set(); if (a) Use(x);", IMPOSSIBLE),
    ("bool a", "void Turn() => a = !a; if (a) x = 1; Turn(); if (a) Use(x);", "a=false"),
    ("int n", "bool Big(int k) => k > 2; if (!Big(n)) x = 1; Use(x);", "n=3"),
    ("bool a", "void Read() { if (a) Use(x); } if (a) x = 1; Read();", IMPOSSIBLE),
    ("bool a", "void Read() { Use(x); } if (a) x = 1; Read();", "a=false"),
    (
        "bool a",
        "void Go(int k) { a = true; if (k > 0) Go(k - 1); } if (a) x = 1; Go(1); if (a) Use(x);",
        "a=false",
    ),
    ("bool a", "void Read() { Use(x); } void Outer() { Action f = Read; } if (a) x = 1; Outer();", UNDECIDED),
    # `out` parameters and structs.
    ("bool a, out int o", "if (a) return; o = 1;", "a=true"),
    ("bool a, out int o", "if (a) o = 1; if (!a) o = 2;", IMPOSSIBLE),
    ("bool a, out int o", "try { if (a) return; o = 1; } finally { if (a) o = 2; }", IMPOSSIBLE),
    ("bool a, out int o", "if (a) o = 1; Use(o); o = 2;", "a=false"),
    ("bool a", "if (a) Try(out x); if (a) Use(x);", IMPOSSIBLE),
    ("bool a", "P p; p.u = 1; if (a) p.v = 2; P q = p;", "a=false"),
    ("bool a", "P p; p.u = 1; if (a) p.v = 2; if (a) Use(p.v);", IMPOSSIBLE),
    ("bool a", "P p; if (a) p = default; else p.u = 1; Use(a ? p.v : p.u);", IMPOSSIBLE),
    # Jumps and exceptions.
    ("int n", "if (n > 0) goto inside; again: x = 1; inside: if (--n > 0) goto again; Use(x);", "n=1"),
    ("int n", "switch (n) { case 0: x = 1; goto case 1; case 1: if (n == 0) Use(x); break; }", IMPOSSIBLE),
    (
        "bool a",
        "try { if (a) throw new ArgumentNullException(); x = 1; } catch (ArgumentException) { } Use(x);",
        "a=true",
    ),
    (
        "bool a",
        "try { if (a) throw new Exception(); x = 1; } catch (ArgumentException) { } Use(x);",
        IMPOSSIBLE,
    ),
    ("bool a", "try { if (a) throw new Mine(); x = 1; } catch (ArgumentException) { } Use(x);", UNDECIDED),
    ("int n", "try { x = 1 / n; } catch when (n > 0) { } Use(x);", IMPOSSIBLE),
    (
        "int n",
        "bool f = false; try { try { x = 1 / n; } finally { f = true; } } catch when (!f) { } Use(x);",
        UNDECIDED,
    ),
    (
        "IDisposable d",
        "bool f = false; try { using (d) f = true; x = 1; } catch { } if (f) Use(x);",
        UNDECIDED,
    ),
    ("bool a", 'if (a) x = 1; Console.WriteLine("start"); Console.WriteLine($"{x}");', "a=false"),
]


@pytest.mark.parametrize(("parameters", "body", "expected"), CASES)
def test_the_answer(parameters, body, expected):
    assert answer(csharp(body, parameters, MEMBERS)) == expected


@pytest.mark.parametrize(
    ("member", "expected"),
    [
        ("int P { set { int x; if (value > 0) x = 1; value = x; } }", "value=0"),
        ("A(bool a) { int x; if (a) x = 1; x++; }", "a=false"),
        ("bool M(bool a, out int o) => a && (o = 1) > 0;", "a=false"),
        (
            "System.Collections.IEnumerable M(bool a) { int x; if (a) x = 1; yield return 0; if (a) x++; }",
            IMPOSSIBLE,
        ),
        (
            "System.Collections.IEnumerable M() { int x; try { yield return 0; x = 1; } finally { x++; } }",
            UNDECIDED,
        ),
    ],
)
def test_other_kinds_of_body(member, expected):
    assert answer(errors_in(f"class A {{ {member} }}", "A.cs")[-1]) == expected
