"""Bad input gives a message and a position, and large input costs no more than its size."""

import random
import re
import sys

import pytest

from daverify.csharp.syntax import nodes
from daverify.csharp.syntax.parser import parse
from daverify.source.text import Source, SourceError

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


def parsed(text):
    return parse(Source("a.cs", text.encode()), frozenset())


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("class C { void F() { int x = 1 ▶} }", "expected ';' before '}'"),
        ("class C { void F() { }▶", "expected a member or '}' before the end of the file"),
        ("class ▶{ }", "expected a name before '{'"),
        ("class C : ▶{ }", "expected a type before '{'"),
        ("class C<T ▶{ }", "expected '>' or ',' before '{'"),
        ("class C { int P { ▶got; } }", "expected an accessor before 'got'"),
        ("class C { static ▶static int x; }", "'static' is repeated"),
        ("{ ▶else }", "expected a statement or '}' before 'else'"),
        ("F(a ▶b);", "expected ')' or ',' before 'b'"),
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
    with pytest.raises(SourceError) as raised:
        parsed(marked.replace("▶", ""))
    assert (raised.value.message, raised.value.offset) == (message, marked.index("▶"))


def assert_spans_nest(unit):
    for node in nodes.walk(unit):
        assert all(node.start <= child.start <= child.end <= node.end for child in nodes.children(node))


def test_spans_nest():
    unit = parsed(SAMPLE)
    assert len(list(nodes.walk(unit))) > 250
    assert_spans_nest(unit)


def test_damaged_text_parses_or_is_refused():
    pieces = re.findall(r"\w+|\s+|.", SAMPLE)
    generator = random.Random(1)
    refused = 0
    for _ in range(1000):
        damaged = pieces.copy()
        at = generator.randrange(len(pieces))
        damaged[at : at + generator.choice([0, 1, 1, 5, len(pieces)])] = generator.choices(
            pieces, k=generator.randrange(3)
        )
        text = "".join(damaged)
        try:
            assert_spans_nest(parsed(text))
        except SourceError as error:
            assert 0 <= error.offset <= len(text)
            refused += 1
    assert 500 < refused < 1000


def steps(text):
    """The lines of Python that parsing runs: unlike time, the same on every machine."""
    count = 0

    def trace(*_event):
        nonlocal count
        count += 1
        return trace

    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        parsed(text)
    finally:
        sys.settrace(previous)
    return count


@pytest.mark.parametrize(
    ("opening", "closing"),
    [
        ("a + ", ""),
        ("a < ", ""),
        ("a?[0] + ", ""),
        ("a ? [1] : ", ""),
        ("a ? () => 1 : ", ""),
        ("a is T t ? 1 : ", ""),
        ("(T)", ""),
        ("(", ")"),
        ("(a, ", ")"),
        ("[", "]"),
        ('$"{', '}"'),
    ],
)
def test_lookahead_is_linear(opening, closing):
    parsed("")
    small, large = (steps(f"x = {opening * size}b{closing * size};") for size in (40, 160))
    assert large < 4.5 * small
