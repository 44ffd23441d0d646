"""Bad C# gives a message and a position."""

import pytest

from daverify.frontends.parsing.nodes import walk
from tests.syntax.trees import assert_refused, assert_spans_nest, parsed_csharp

SAMPLE = '''\
#define ON
extern alias X;
global using static System.Math;
using Pair = (int Left, int Right);
[assembly: Tag("a", Level = 2)]
await using var log = Open(args is [var first, ..] ? first : null);
namespace Shop.Orders {
    public sealed record Order<T>(T Item, int Count = 1) : Entry(Count), IOrder where T : class?, new() {
        const string Note = """
            "raw"
            """;
        unsafe delegate* unmanaged[Cdecl]<ref int, void> callback;
        public required int[]? Sizes { get; init => field = value ?? throw new(); } = [1, .. Rest];
        public static explicit operator checked int(Order<T> o) => o.Count >>> 1;
        int IOrder.this[int i] => Sizes?[i] ?? -1;
#if ON && !OFF
        async Task<(int, bool)> Ship(scoped ref int n, params object[] all) {
            var (a, b) = (n < 1, F<List<int>>(out var c));
            foreach (var x in from o in all where o is not null orderby o descending select (int)o) n += x;
            switch (all[0]) { case int i when i > 0: goto default; case A.B or { C: 1 }: default: break; }
            try { await Task.Run(static async () => { }); } catch (E e) when (e.Code is > 1) { throw; }
            for (int i = 0; i < 3; i++) { again: lock (this) { } }
            return (n switch { 0 => 1, _ => 2 }, $"{a,3:x} {$@"{b}"}" == 'c' + @"d""");
        }
#else
        "
#endif
    }
    enum Kind : byte { [Old] Plain = 1 << 0, Gift, }
}
'''


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("class C { void F() { int x = 1▶\n } }", "expected ';' before '}'"),
        ("class C { void F() { }▶", "expected a member or '}' before the end of the file"),
        ("class ▶{ }", "expected a name before '{'"),
        ("class C : ▶{ }", "expected a type before '{'"),
        ("class C<T ▶{ }", "expected '>' or ',' before '{'"),
        ("class C { int P { ▶got; } }", "expected an accessor before 'got'"),
        ("class C { static ▶static int x; }", "'static' is repeated"),
        ("{ ▶else }", "expected a statement or '}' before 'else'"),
        ("F(a ▶b);", "expected ')' or ',' before 'b'"),
        ("class C { void F() ▶}", "expected ';', '=>' or '{' before '}'"),
        ("x = a * static▶;", "expected 'delegate' or 'static' before ';'"),
        ("x = ▶;", "expected an expression before ';'"),
        ("x = a ? b▶;", "expected ':' before ';'"),
        ("x = a is ▶;", "expected a pattern before ';'"),
        ("x = a > ▶> b;", "expected an expression before '>'"),
        ("x = from a in b▶;", "expected 'select' or 'group' before ';'"),
        ("foreach (var x ▶: y) ;", "expected 'in' before ':'"),
        ("try { } ▶F();", "expected 'catch' or 'finally' before 'F'"),
        ("switch (a) { ▶F(); }", "expected 'case' or 'default' before this statement"),
        ("class C { } ▶using A;", "a using directive must come before declarations and statements"),
        ("class C { } ▶F();", "a top-level statement must come before namespaces and types"),
        ("x = ▶`;", "unexpected character '`'"),
        ("x = a▶€;", "unexpected character '€'"),
        ("x = ▶\0;", "unexpected character U+0000"),
        ("x = ▶'ab';", "expected one character between single quotes"),
        ('x = ▶"a\n";', "this string is never closed"),
        ('x = "a▶\\q";', "unknown escape sequence"),
        ('x = $"a▶}";', "expected '\"' in this interpolated string"),
        ('x = ▶$"{a', "this interpolated string is never closed"),
        ('x = ▶"""\n a\n  """;', "a line of this raw string is indented less than its last line"),
        ("▶/* a", "this comment is never closed"),
        ("▶#error stop here", "#error: stop here"),
        ("▶#if A\n", "expected #endif before the end of the file"),
        ("#if A &&▶\n#endif", "expected a symbol before the end of the line"),
        ("#if A\n#else\n▶#elif B\n#endif", "expected #endif before #elif"),
        ("#region\n▶#endif", "expected #endregion before #endif"),
        ("▶#endif", "#endif has no #if before it"),
        ("▶#include <a>", "expected the name of a directive after '#'"),
        ("F();\n▶#define A", "#define must come before the first token of the file"),
        ("F(); ▶#if A\n#endif", "a directive must be the first thing on its line"),
    ],
)
def test_message_and_position(marked, message):
    assert_refused(parsed_csharp, marked, message)


def test_spans_nest():
    unit = parsed_csharp(SAMPLE)
    assert len(list(walk(unit))) > 250
    assert_spans_nest(unit)
