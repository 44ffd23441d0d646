"""Each row has the parameters, a body, and the answer or the inputs of a `possible`."""

import pytest

from tests.runtime.judged import answer, errors_in, java

UNDECIDED, IMPOSSIBLE = "undecided", "impossible"
CASES = [
    # Types.
    ("E e", "switch (e) { case A: x = 1; break; case B: x = 2; break; } use(x);", IMPOSSIBLE),
    ("E e", "if (e == E.A || e == E.B) x = 1; use(x);", "e=null"),
    ("E e", "switch (e) { case A -> x = 1; default -> { } } use(x);", "e=A.E.B"),
    ("byte k", "if (k >= 0) x = 1; use(x);", "k=-1"),
    ("byte k", "byte old = k++; if (k > old) x = 1; use(x);", "k=127"),
    ("long k", "if (k + 1 > k) x = 1; use(x);", "k=9223372036854775807L"),
    ("int n", "if (n >>> 1 >= 0) x = 1; use(x);", IMPOSSIBLE),
    ("int n", "if (n == 0 || n / -1 != n) x = 1; use(x);", "n=-2147483648"),
    ("char c", "if (c != '\\n') x = 1; use(x);", "c='\\n'"),
    ("Integer k", "if (k != null) x = 1; use(x);", "k=null"),
    ("Integer k", "if (k != null) x = 1; use(k + x);", IMPOSSIBLE),
    ("Boolean k", "try { if (k) x = 1; else x = 2; } catch (NullPointerException e) { } use(x);", "k=null"),
    ("int n", "Integer i = n, j = n; if (i == j) x = 1; use(x);", UNDECIDED),
    ("String s", 'if (!s.equals("go")) x = 1; use(x);', 's="go"'),
    ("String s", 'if (s != "go") x = 1; use(x);', UNDECIDED),
    ("String s", 'switch (s) { case "": x = 1; } use(x);', 's="a"'),
    ("int... all", "for (int each : all) x = each; use(x);", "all=new int[0]"),
    ("int[] all", "if (all.length > 0) x = 1; use(all[0] + x);", IMPOSSIBLE),
    ("Object o", "if (o != null) x = 1; if (o instanceof String s) use(x);", IMPOSSIBLE),
    ("Object o", "if (o instanceof String) x = 1; use(x);", "o=0"),
    ("boolean a", "var c = a ? 'a' : 0; c--; if (c >= 0) x = 1; use(x);", (IMPOSSIBLE, UNDECIDED)),
    ("Thread t", "if (t != null) x = 1; t.interrupted(); use(x);", UNDECIDED),
    ("String s", "if (s != null) x = 1; s.trim(); use(x);", IMPOSSIBLE),
    # Statements.
    ("int n", "switch (n) { case 0: x = 1; case 1: if (n == 0) use(x); }", IMPOSSIBLE),
    ("int n", "for (int i = 0; i < 2; i++) switch (i) { case 0: int y = 1; break; default: use(y); }", ""),
    (
        "int n",
        "int k = switch (n) { case 0 -> 1; default -> { x = 1; yield 2; } }; if (k == 2) use(x);",
        IMPOSSIBLE,
    ),
    (
        "int n",
        "out: for (;;) { for (;;) { if (n == 2) break out; if (n > 2) break; x = 1; break out; } } use(x);",
        "n=2",
    ),
    ("boolean a", "if (a) x = 1; assert a; use(x);", UNDECIDED),
    ("boolean a", 'System.out.println("start"); if (a) x = 1; System.out.println(x);', "a=false"),
    ("boolean a", "if (a) x = 1; else System.exit(1); use(x);", IMPOSSIBLE),
    ("boolean a", "try { if (a) throw new Error(); x = 1; } catch (Exception e) { } use(x);", IMPOSSIBLE),
    (
        "boolean a",
        "try { if (a) throw new Error(); x = 1; } catch (Exception | Error e) { } use(x);",
        "a=true",
    ),
    (
        "AutoCloseable c",
        "boolean f = false; try { try (c) { f = true; } x = 1; } catch (Exception e) { } if (f) use(x);",
        UNDECIDED,
    ),
    ("boolean a", "if (a) x = 1; if (a) { Runnable r = () -> use(x); }", IMPOSSIBLE),
    ("boolean a", "if (a) x = 1; Runnable r = new Runnable() { public void run() { use(x); } };", UNDECIDED),
    # Finals that are assigned twice.
    ("boolean a", "final int f; if (a) f = 1; if (!a) f = 2;", IMPOSSIBLE),
    ("boolean a, boolean b", "final int f; if (a) f = 1; if (b) f = 2;", "a=true b=true"),
    ("int n", "final int f; for (int i = 0; i < n; i++) f = i;", "n=2"),
    ("int n", "final int f; for (int i = 0; i < n; i++) if (i == 0) f = i;", IMPOSSIBLE),
    ("int n", "final int f; try { f = 1 / n; } catch (ArithmeticException e) { f = 0; }", IMPOSSIBLE),
    ("int n", "final int f; try { f = 1; use(1 / n); } catch (RuntimeException e) { f = 0; }", "n=0"),
    ("final int n", "if (n > 1) n = 0;", "n=2"),
    ("", "final int f; Runnable r = () -> { f = 1; };", UNDECIDED),
]


@pytest.mark.parametrize(("parameters", "body", "expected"), CASES)
def test_the_answer(parameters, body, expected):
    assert answer(java(body, parameters)) in (expected if isinstance(expected, tuple) else [expected])


@pytest.mark.parametrize(
    ("members", "expected"),
    [
        ("final int f; A(boolean a) { if (a) f = 1; }", ["a=false"]),
        ("final int f; A(boolean a) { if (a) return; this.f = 1; }", ["a=true"]),
        ("final int f; A(boolean a) { if (a) this.f = 1; if (!a) this.f = 2; }", [IMPOSSIBLE] * 2),
        ("final int f; A(int n) { if (n != 1) n = this.f; f = 1; }", ["n=0"]),
        ("final int f; { f = 1; } A(boolean a) { if (a) f = 2; }", ["a=true"]),
        ("final int f; A() { f = 1; } A(int n) { this(); if (n < n) f = 2; }", [IMPOSSIBLE]),
        ("final int f;", [UNDECIDED]),
        ("final int f; { f = 2; } A(boolean a) { if (a) f = 1; super(); }", [UNDECIDED]),
        ("static final int F; static { int k = 1; if (k > 0) F = 1; }", [IMPOSSIBLE]),
        (
            "enum B { C { int m(int n) { int x; if (n > 0) x = 1; return x; } }; abstract int m(int n); }",
            ["n=0"],
        ),
        ("class B { B(boolean a) { int x; if (a) x = 1; x++; } }", ["a=false"]),
        ("Object o = new Object() { int m(int n) { int x; if (n < 1) x = 1; return x; } };", ["n=1"]),
    ],
)
def test_fields_and_other_kinds_of_body(members, expected):
    assert [answer(error) for error in errors_in(f"class A {{ {members} }}", "A.java")] == expected
