"""Large input costs no more than its size, and input past the limits is refused."""

import sys

import pytest

from daverify.frontends.csharp.syntax import lexer as csharp_lexer
from daverify.frontends.csharp.syntax import scanner as csharp_scanner
from daverify.frontends.java.syntax import lexer as java_lexer
from daverify.frontends.parsing.limits import MOST_AWAITED_COLONS, MOST_OPEN_BRACKETS
from daverify.source.limits import TOO_DEEP, with_deep_stack
from daverify.source.text import SourceError
from tests.syntax.trees import PARSERS, assert_refused, parsed_csharp, repeated, steps

# In a pattern, each «part» is repeated.
BOTH = [
    "«int a = 1; »",
    "«if (a) f(); else »f();",
    "switch (a) { «case 1: f(); break; »}",
    "«{»«}»",
    "x = «a + »b;",
    "x = «a < »b;",
    "x = «a ? b : »c;",
    "x = «(T)»b;",
    "x = «(»b«)»;",
    "x = f(«a < b, »c);",
    "«A<»B«>» x;",
]
CSHARP = [
    "x = «a?[0] + »b;",
    "x = «a ? [1] : »b;",
    "x = «a ? () => 1 : »b;",
    "x = «a is T t ? 1 : »b;",
    "x = «(a, »b«)»;",
    "x = «[»b«]»;",
    'x = «$"{»b«}"»;',
    "x = «async a => await (»b«)»;",
    "x = a is «(A) or »B;",
]
JAVA = [
    "x = «a -> »b;",
    "x = «A<B>::c + »d;",
    "x = switch (a) { default: «{ yield 1; »«}» };",
    "x = switch (a) { «case A b when c -> 1; »};",
]


def in_method(code):
    return f"class C {{ void f() {{ {code} }} }}"


@pytest.mark.parametrize(
    ("suffix", "pattern"),
    [(".cs", pattern) for pattern in BOTH + CSHARP] + [(".java", pattern) for pattern in BOTH + JAVA],
)
def test_work_is_linear(suffix, pattern):
    small, large = (steps(PARSERS[suffix], in_method(repeated(pattern, count))) for count in (40, 160))
    assert large < 4.2 * small


@pytest.mark.parametrize("suffix", PARSERS)
@pytest.mark.parametrize("pattern", ["x = «(»b«)»;", "«A<»B«>» x;", "«if (a) f(); else »f();"])
def test_ten_thousand_levels_parse(suffix, pattern):
    text = in_method(repeated(pattern, 10_000))
    assert with_deep_stack(lambda: PARSERS[suffix](text)).end == len(text)


@pytest.mark.parametrize("suffix", PARSERS)
@pytest.mark.parametrize("bracket", "([{")
def test_too_many_open_brackets(suffix, bracket):
    marked = f"{bracket * MOST_OPEN_BRACKETS}▶{bracket}"
    assert_refused(PARSERS[suffix], marked, "brackets are nested more than 12,000 deep")


@pytest.mark.parametrize(
    ("suffix", "marked"), [(".java", "a b 1 ▶d e"), (".cs", "a b 1 ▶d e"), (".cs", '$"{▶a}"')]
)
def test_too_many_tokens(monkeypatch, suffix, marked):
    for lexer in (csharp_lexer, csharp_scanner, java_lexer):
        monkeypatch.setattr(lexer, "MOST_TOKENS", 3)
    assert_refused(PARSERS[suffix], marked, "the file has more than 3,000,000 tokens")


def test_too_many_conditionals_around_an_ambiguous_mark():
    pattern = "x = «a ? »b?[0]« : c»;"
    assert parsed_csharp(in_method(repeated(pattern, MOST_AWAITED_COLONS))).members
    with pytest.raises(SourceError, match="add parentheses"):
        parsed_csharp(in_method(repeated(pattern, MOST_AWAITED_COLONS + 1)))


@pytest.mark.parametrize("pattern", ["«A<»B«>» x;", 'x = «$"{»b«}"»;', "\n#if «!»A\n#endif\n"])
def test_running_out_of_frames_is_a_refusal_with_a_position(pattern):
    text = in_method(repeated(pattern, sys.getrecursionlimit()))
    with pytest.raises(SourceError) as raised:
        parsed_csharp(text)
    assert raised.value.message == TOO_DEEP
    assert text.index("{ ", 10) < raised.value.offset < 30
