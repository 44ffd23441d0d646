"""Methods that read alike in both languages. Each row has the answer, or the inputs of a `possible`."""

import re

import pytest

from tests.runtime.judged import answer, csharp, java

UNDECIDED, IMPOSSIBLE = "undecided", "impossible"
CASES = [
    ("Use(x);", ""),
    ("if (a) x = 1; Use(x);", "a=false"),
    ("if (a || n < 3) x = 1; Use(x);", "a=false n=3"),
    ("if (a) x = 1; if (a) Use(x);", IMPOSSIBLE),
    ("if (a) x = 1; a = !a; if (a) Use(x);", "a=false"),
    ("if (n > 0) x = 1; if (n > 5) Use(x);", IMPOSSIBLE),
    ("int k = n; if (k < (k = n + 1)) x = 1; if (n < 100) Use(x);", IMPOSSIBLE),
    # Overflow, widths and shifts.
    ("if (n + 1 > n) x = 1; Use(x);", "n=2147483647"),
    ("if ((long) n + 1 > n) x = 1; Use(x);", IMPOSSIBLE),
    ("if (n >= 0 || -n > 0) x = 1; Use(x);", "n=-2147483648"),
    ("if ((short) n == n) x = 1; Use(x);", "n=32768"),
    ("if ((char) n >= 0) x = 1; Use(x);", IMPOSSIBLE),
    ("if (n % 2 == 0 || n % 2 == 1) x = 1; Use(x);", "n=-1"),
    ("if (n <= 0 || 1 << n != 1) x = 1; Use(x);", "n=32"),
    ("if (n <= 0 || 1L << n != 1) x = 1; Use(x);", "n=64"),
    ("short s = 32767; s += 1; if (s < 0) x = 1; Use(x);", IMPOSSIBLE),
    ("if (n != 0) x = 1; m = 5 / n; Use(x);", IMPOSSIBLE),
    # Loops.
    ("for (int i = 0; i < n; i++) x = i; Use(x);", "n=0"),
    ("for (int i = 0; i < n; i++) x = i; if (n > 0) Use(x);", IMPOSSIBLE),
    ("for (int i = 0; i < 1000; i++) x = i; Use(x);", IMPOSSIBLE),
    ("a = false; while (Ask()) if (field) { x = 1; a = true; } if (a) Use(x);", IMPOSSIBLE),
    ("m = 0; for (int i = 0; i < n; i++) if (Ask()) { x = i; m++; } if (m != 0) Use(x);", IMPOSSIBLE),
    ("for (int i = 0; i < n; i++) { if (i > 0) Use(x); x = i; }", IMPOSSIBLE),
    ("for (int i = 0; i < n; i++) { int y; if (i == 0) y = 1; Use(y); }", "n=2"),
    ("for (int i = 0; i < n; i++) if (i == 40) Use(x);", "n=41"),
    ("for (int i = 0; i < n; i++) if (i == 1000000) Use(x);", UNDECIDED),
    ("for (int i = 0; i < n; i++) { int y; if (i != 1000000) y = 1; Use(y); }", UNDECIDED),
    ("while (!a) n++; if (!a) Use(x);", IMPOSSIBLE),
    # What is not modelled.
    ("if (Ask()) x = 1; Use(x);", UNDECIDED),
    ("if (flag) x = 1; if (flag) Use(x);", UNDECIDED),
    ("if (sum > 0) x = 1; Outside.Show(n); if (sum > 0) Use(x);", UNDECIDED),
    ("a = Ask(); if (a) x = 1; if (a) Use(x);", IMPOSSIBLE),
    ("if (Ask()) Work(); if (a) x = 1; Use(x);", "a=false"),
    ("if (a && Ask()) x = 1; Use(x);", "a=false"),
    ("if (!a) { if (Ask()) x = 1; } Use(x);", "a=true"),
    ("int y; if (y == 0) x = 1; Use(x);", ""),
    # Fields and floating-point numbers.
    ("if (field) x = 1; Work(); if (field) Use(x);", IMPOSSIBLE),
    ("if (sum > 0) x = 1; Use(1); if (sum > 0) Use(x);", ""),
    ("double d = n; if (d == d) x = 1; Use(x);", IMPOSSIBLE),
    # Calls that may not return.
    ("Use(n); Work(); if (a) x = 1; Use(x);", "a=false"),
    ("if (a) x = 1; else Stop(); Use(x);", IMPOSSIBLE),
    ("if (a) x = 1; else Spin(); Use(x);", "a=false"),
    ("if (a) x = 1; else Outside.Bye(); Use(x);", UNDECIDED),
    ("if (a) x = 1; Outside.Show(x);", "a=false"),
    ("Outside.Show(n); if (a) x = 1; Outside.Show(x);", UNDECIDED),
    ("while (Ask()) { } Use(x);", UNDECIDED),
    # Exceptions.
    ("a = false; try { a = true; Outside.Bye(); x = 1; } catch (Exception e) { } if (a) Use(x);", UNDECIDED),
    ("a = false; try { x = 1; Work(); a = true; } catch (Exception e) { } if (a) Use(x);", IMPOSSIBLE),
    ("a = false; try { a = true; m = 1 / n; x = 1; } catch (Exception e) { } if (a) Use(x);", "n=0"),
    ("try { m = 1 / n; x = 1; } catch (ArithmeticException e) { } Use(x);", "n=0"),
    ("try { if (a) return; x = 1; } finally { Use(x); }", "a=true"),
    ("try { if (a) return; x = 1; } finally { if (!a) Use(x); }", IMPOSSIBLE),
    (
        "try { try { m = 1 / n; } finally { a = true; } x = 1; } catch (Exception e) { if (!a) Use(x); }",
        IMPOSSIBLE,
    ),
    # Code that stands after the read, or that leaves, and still bears on it.
    ("a = false; for (int i = 0; i < 2; i++) { if (a) Use(x); if (b) { a = true; } }", "b=true"),
    ("a = false; do { while (n > 0) { if (a) Use(x); break; } a = true; } while (b);", "b=true n=1"),
    ("try { if (a) throw new Exception(); x = 1; } catch (Exception e) { } Use(x);", "a=true"),
    ("if (a) throw new ArithmeticException(); if (a) Use(x); Work();", IMPOSSIBLE),
    ('if (a) throw new ArithmeticException("" + x); Work();', "a=true"),
    # Switches.
    ("switch (n & 1) { case 0: x = 1; break; case 1: x = 2; break; } Use(x);", IMPOSSIBLE),
    ("switch (n) { case 0: case 1: x = 1; break; case -1: return; } Use(x);", "n=2"),
]


def in_java(body):
    return re.sub(r"(?<!\.)\b(Use|Work|Ask|Stop|Spin)\b", lambda name: name[0].lower(), body)


@pytest.mark.parametrize(("body", "expected"), CASES)
def test_the_answer(body, expected):
    assert [answer(csharp(body)), answer(java(in_java(body)))] == [expected] * 2


def test_the_run_that_is_shown_avoids_earlier_errors_if_it_can():
    error = csharp("int y; if (a) y = 1; else n++; Use(y); if (a || b) Use(x);")
    assert answer(error) == "a=true"


def test_the_path_is_that_of_the_run():
    error = csharp("if (n > 0) m = 1; else m = 2;\nif (m == 2) x = 1;\nUse(x);")
    assert [(step.line, step.text) for step in error.path] == [
        (2, "`n > 0` is true"),
        (3, "`m == 2` is false"),
    ]


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("if (a || n < 3) x = 1; Use(x);", "with a = false and n = 3"),
        ("Use(x);", "on every run"),
        (
            "Outside.Show(n); Outside.Show(x);",
            "a run could not be followed through `Outside.Show(n)` on line 2",
        ),
        (
            "bool found = false;\nif (n > m) { x = 1; found = true; }\nif (b) Work();\nif (found) Use(x);",
            "`found` is true only after line 3 has assigned it",
        ),
        (
            "if (n > 0) x = 1;\nif (b) Work();\nif (n > 5) Use(x);",
            "these conditions conflict: `n > 0` is false (line 2) and `n > 5` is true (line 4)",
        ),
        ("try { x = 1; } catch { } Use(x);", "no run gets here with `x` unassigned"),
        (
            "bool ok = Ask(); if (a || ok) x = 1; Use(x);",
            "this path needs that `a` is false and `ok` is false; no inputs were found that take it",
        ),
        (
            "if (a) x = 1; else Stop(); Use(x);",
            "every path with `x` unassigned needs that `Stop()` returns (line 2), which cannot be",
        ),
        ("if (sum != 0) x = 1; Use(x);", "while the static fields have their first values"),
        ("int y; if (y == 0) x = 1; Use(x);", "on every run, if the unassigned `y` holds 1"),
        (
            "if (flag) x = 1;\nif (flag) Use(x);",
            "this path needs that `flag` is false (line 2) and `flag` is true (line 3); "
            "`flag` reads a volatile field, which can change at any time; no inputs were found that take it",
        ),
        (
            "if (sum > 0) x = 1;\nOutside.Show(n);\nif (sum > 0) Use(x);",
            "this path needs that `sum > 0` is false (line 2) and `sum > 0` is true (line 4); "
            "`Outside.Show` on line 3 may change `sum`; "
            "a run could not be followed through `Outside.Show(n)` on line 3",
        ),
        (
            "object o = n; bool ok = o is string s;\nUse(ok ? s.Length : 0);",
            "`ok` is true only after line 2 has assigned it",
        ),
    ],
)
def test_the_reason(body, reason):
    assert csharp(body).run_time_reason == reason
