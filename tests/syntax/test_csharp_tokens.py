"""Tokens, literals and directives."""

import pytest

from daverify.frontends.csharp.syntax import lexer
from daverify.frontends.csharp.syntax.lexer import tokenize
from daverify.frontends.csharp.syntax.literals import string_value
from daverify.frontends.csharp.syntax.parser import parse
from daverify.source.text import Source
from tests.syntax.trees import parsed_csharp

RAW = '"""'


def words(text, *symbols):
    return " ".join(token.text for token in tokenize(text, frozenset(symbols))[0][:-1])


def value_of(code):
    return parsed_csharp(f"return {code};").statements[0].value


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        ("integer", "0 1_000 0x_fF 0B1_0 1uL 1Lu 0x1e3"),
        ("real", "1.5 .5 1e3 1E-3f 1m 1_0.0_1d"),
        ("char", r"""'a' '\'' '"' '\x41' '\u0041' '\e' 'E'"""),
        ("string", r'"" "a\"b" @"a""\" """a"b"""'),
        ("utf8", '"a"u8 @"a"U8 """a"""u8'),
    ],
)
def test_literal_kinds(kind, texts):
    assert [(value_of(text).kind, value_of(text).text) for text in texts.split()] == [
        (kind, text) for text in texts.split()
    ]


def test_a_dot_after_digits_needs_a_digit():
    assert words("1.F 1..2 1.e1 a?.5") == "1 . F 1 .. 2 1 . e1 a ? .5"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        (r'"a\n\e\x41\x00411\u0042\\n"', "a\n\x1bAA1B\\n"),
        (r"'\0'", "\0"),
        ('@"a""\\\nb"', 'a"\\\nb'),
        (r'"\U0001F600"', "\ud83d\ude00"),
        ('"\U0001f600"u8', "\ud83d\ude00"),
        (f'"{RAW}a{RAW}b"{RAW}', f"a{RAW}b"),
        (f"{RAW} \n  a\n\n   b\n  {RAW}", "a\n\n b"),
    ],
)
def test_string_values(text, value):
    assert string_value(value_of(text).text) == value


@pytest.mark.parametrize(
    ("code", "texts", "formats"),
    [
        (r'$"a\t{{{b}}}"', ["a\t{", "}"], [None]),
        (r'$"{a:x\ty}{b,2:N}"', ["", "", ""], [r"x\ty", "N"]),
        (r'@$"""\{a}"', ['"\\', ""], [None]),
        ('$"{F("}", $"{b:x}", \'}\', c: 1) /* } */\n}."', ["", "."], [None]),
        ('$"{A::B}{new { C = 1 }}"', ["", "", ""], [None, None]),
        (f"$${RAW}{{a}}{{{{{{b}}}}}}{RAW}", ["{a}{", "}"], [None]),
        (f'${RAW}\n  a"{{b:c}}\n   d\n  {RAW}', ['a"', "\n d"], ["c"]),
    ],
)
def test_interpolated_strings(code, texts, formats):
    string = value_of(code)
    assert (string.texts, [hole.format for hole in string.holes]) == (texts, formats)


@pytest.mark.parametrize(
    ("written", "name"),
    [
        ("@class", "class"),
        (r"cl\u0061ss", "class"),
        ("größe", "größe"),
        ("a\u200db", "ab"),
        ("e\u0301", "e\u0301"),
    ],
)
def test_identifiers(written, name):
    assert value_of(written).name == name


def test_blanks_and_comments():
    assert words('a\xa0b /* " */ c // d\u2028if\u3000e\ufeff /**/ /*/ */\x1a') == "a b c if e"


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("A", True),
        ("C // A", False),
        ("A || B && C", True),
        ("(A || B) && C", False),
        ("!C == A", True),
        ("C != false", False),
        ("C == C && !!true", True),
    ],
)
def test_conditions(condition, holds):
    assert words(f"#if {condition}\nyes\n#else\nno\n#endif", "A", "B") == ("yes" if holds else "no")


def test_only_the_first_true_branch_is_read():
    text = "#if A\na\n#elif B\n #if A\n x\n #else\n b\n #endif\n#elif true\nc\n#else\nd\n#endif\ne"
    assert [words(text, *symbols) for symbols in ("AB", "B", "")] == ["a e", "b e", "c e"]


def test_disabled_text_is_not_lexed():
    assert words("#if A\n/* \" ' `\n#error no\n#if true\nx\n#else\ny\n#endif\n  # endif\nz") == "z"


def test_strings_and_comments_hold_no_directives():
    assert words('/*\n#if A\n*/ @"\n#endif"') == '@"\n#endif"'


def test_directives_without_effect():
    text = "#!/bin/run\n#:sdk X\n#region it's\n#pragma x\n#nullable enable\n"
    text += '#line 9 "b"\n#warning "\na\n#endregion b'
    assert words(text) == "a"


def test_define_and_undef_change_the_symbols():
    text = b"// c\n#define A\n#undef B\n#if !A\n#define D\n#endif\nclass C { }"
    assert parse(Source("a.cs", text), frozenset("BC")).symbols == {"A", "C"}


def test_the_code_that_directives_switch_off():
    text = (
        "#if A\none\n#if B\ntwo\n#endif\nthree\n#elif C\nfour\n#else\non\n#endif\n"
        "#if A\n  // only a comment\n\n#endif\n#if !A\non\n#else\nfive\n#endif"
    )
    stretches = [text[start:end] for start, end in lexer.scan(text, frozenset())[1].switched_off]
    assert stretches == ["one\n#if B\ntwo\n#endif\nthree\n#elif C\nfour", "five"]


def test_a_search_may_end_anywhere(monkeypatch):
    text = (
        'alpha <<= 1e+5 + 1___0 + 2.50m; // a "comment"\n/* b */ "c"u8 + "" + """d""" ??= \'e\'..x # $"{f}" '
        * 3
    )

    def tokens():
        return [(each.kind, each.text, each.start, each.end) for each in tokenize(text, frozenset())[0]]

    whole = tokens()
    for size in range(1, 120):
        monkeypatch.setattr(lexer, "_WINDOW", size)
        assert tokens() == whole
