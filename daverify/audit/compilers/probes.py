"""Tiny programs that show whether an adapter works, and which constructs its compiler knows."""

from typing import NamedTuple

from daverify.audit.program import SUFFIXES, Program

SELF_TEST = "the self-test"
PROBE_VARIABLE = "x"
PROBE_LINE = 5
_SELF_TEST = """\
class SelfTest {{
    static int F(int n) {{
        int x;
        {store}
        return x;
    }}
}}
"""


class Probe(NamedTuple):
    """A compiler that accepts `body` knows `feature`, and follows at least language version `since`."""

    feature: str
    since: int
    body: str


# Each body uses its construct as the generator does. Some compilers know only part of a version.
_PROBES = {
    "csharp": (
        Probe("lambda", 3, "System.Action a = () => { };"),
        Probe("dynamic", 4, "dynamic d = o; if (d && n > 0) return;"),
        Probe("async", 5, "System.Action a = async () => await System.Threading.Tasks.Task.Yield();"),
        Probe("null-conditional", 6, "n = o?.GetHashCode() ?? 0;"),
        Probe("catch-filter", 6, "try { } catch (System.Exception) when (n > 0) { }"),
        Probe("out-var", 7, 'int.TryParse("", out var v);'),
        Probe("is-pattern", 7, "if (o is int v) n = v;"),
        Probe("throw-expression", 7, "n = n > 0 ? n : throw null;"),
        Probe("tuple", 7, "int v; (n, v) = (1, 2);"),
        Probe("case-pattern", 7, "switch (o) { case int v when v > 0: break; }"),
        Probe("local-function", 7, "void L() { } L();"),
        Probe("switch-expression", 8, 'o ??= n switch { 0 => "", _ => null };'),
        Probe("pattern-combinator", 9, "if (o is not int v || n is > 0 and < 9) return;"),
        Probe("improved-rules", 10, 'const string s = $"{"s"}";'),
        Probe("list-pattern", 11, "if (o as int[] is [var v, ..]) n = v;"),
        Probe("unsigned-shift", 11, "n >>>= 1;"),
        Probe("collection-expression", 12, "int[] a = [1];"),
        Probe("escape-character", 13, r"char c = '\e';"),
        Probe("null-conditional-assignment", 14, "(o as int[])?[0] = 1;"),
        Probe("field-keyword", 14, "} int P { get => field; set => field = value; } void G() {"),
        Probe("lambda-modifier", 14, "D d = (out v) => v = 1; } delegate void D(out int v); void G() {"),
    ),
    "java": (
        Probe("resource", 7, 'try (java.io.StringReader r = new java.io.StringReader("")) { }'),
        Probe("lambda", 8, "Runnable r = () -> { };"),
        Probe("var", 10, "var v = 1;"),
        Probe("switch-expression", 14, "n = switch (n) { case 0 -> 1; default -> { yield 2; } };"),
        Probe("instanceof-pattern", 16, "if (o instanceof Integer v) n = v;"),
        Probe("sealed", 17, "} sealed interface S { } final class T implements S { } void G() {"),
        Probe("case-pattern", 21, "switch (o) { case Integer v when v > 0 -> { } default -> { } }"),
        Probe("record-pattern", 21, "record R(int v) { } if (o instanceof R(int v)) n = v;"),
        Probe("unnamed-variable", 22, "int _ = 1; int _ = 2;"),
        Probe("constructor-prologue", 25, "} final int f; Probe() { f = 1; super();"),
        # A preview: only a command with --enable-preview has it.
        Probe("primitive-pattern", 25, "switch (n > 0) { case true -> { } case false -> { } }"),
    ),
}
_KEY_PROBES = {
    "csharp": {
        "unassigned": (
            "void F(out int x) { }",
            "void F(out int x) { x++; }",
            "struct S { public int f; } int F() { S s; return s.f; }",
        ),
        "flow": ("int F() { }", "void F(int n) { switch (n) { case 0: n++; case 1: break; } }"),
        "unsupported": ("int F() { return 1 }",),
    },
    "java": {
        "unassigned": ("final int x;", "final int x; Probe() { }"),
        "reassigned": (
            "void f() { final int x; x = 1; x = 2; }",
            "void f(int n) { final int x; while (n > 0) x = 1; }",
        ),
        "flow": ("int f() { }", "void f(int n) { return; n++; }"),
        "unsupported": ("int f() { return 1 }",),
    },
}


def valid_program(language: str) -> Program:
    return Program(f"SelfTest{SUFFIXES[language]}", _SELF_TEST.format(store="x = n;"))


def invalid_program(language: str) -> Program:
    return Program(f"SelfTest{SUFFIXES[language]}", _SELF_TEST.format(store="if (n > 0) x = n;"), SELF_TEST)


def broken_program(language: str) -> Program:
    """No compiler accepts it."""
    return Program(f"SelfTest{SUFFIXES[language]}", _SELF_TEST.format(store="x = ;"))


def key_probes(language: str) -> dict[str, list[Program]]:
    """For each key of an adapter, programs with the errors that it has to match."""
    return {
        key: [
            Program(f"Probe{SUFFIXES[language]}", f"class Probe {{\n    {member}\n}}\n") for member in members
        ]
        for key, members in _KEY_PROBES[language].items()
    }


def feature_probes(language: str) -> dict[Probe, Program]:
    anything = "Object" if language == "java" else "object"
    return {
        probe: Program(
            f"Probe{SUFFIXES[language]}",
            f"class Probe {{\n    static void F(int n, {anything} o) {{\n        {probe.body}\n    }}\n}}\n",
        )
        for probe in _PROBES[language]
    }
