"""A syntax error in a body costs that body, and leaves every other as it was."""

import random
import re

import pytest

from daverify.frontends import front_end
from daverify.frontends.parsing.nodes import walk
from daverify.source.text import Source, SourceError
from tests.syntax.trees import assert_spans_nest, steps

LANGUAGES = {".cs": "csharp", ".java": "java"}


def parsed(text, suffix=".cs"):
    return front_end(LANGUAGES[suffix]).parse(Source(f"a{suffix}", text.encode()), frozenset()).tree


def skipped(unit):
    return [node for node in walk(unit) if type(node).__name__ == "Damaged"]


def in_class(member):
    return f"class A\n{{\n    int before = 1;\n    {member}\n    int After() {{ return 2; }}\n}}\n"


def members(unit):
    (declaration,) = unit.members
    return getattr(declaration, "body", declaration).members


# «» mark the text that is skipped, apart from the braces of a block.
BOTH = [
    "void F() { «?? r0 = z;» }",
    "void F() { «try { } fault { }» }",
    "void F() { «G(a, (b;» }",
    "void F() { «G(a)]);» }",
    "void F() { «x = `a` + 'bc' + \\ + #d;» }",
    'void F() { «x = "a\\q}";» }',
    'void F() { «x = "never closed; }»',
    'void F()\n    {\n        «if (x == "never closed) {\n        }»\n    }',
    "void F() {\n        «if (a) {\n        G();»\n    }\n    public int other;",
    "void F() {\n        «G(;\n        }\n        G();»\n    }",
    "void F() {\n        «G();\n        }\n        G();»\n    }",
    "void F() {\n    «IL_0001: ??\n    IL_0002: G();»\n    }",
    "void F(int a,\n            int b) {\n        «G(;»\n    }",
    "void F() { «1 +» } void G() { }",
    "A() { «x = ;» }",
    "int a = «F(1»;\n    int b;",
    "int a = «1 + * / 2», b = 2, c;",
    "int a = «1»\n    int b;",
    "int[] a = «{ 1, , 2 }»;",
]
CSHARP = [
    "int F() => «<>c.<>9__0 ?? (x»;",
    "int P => «a b»;",
    "int P { get { «return $;» } set { x = value; } }",
    "int P { get => «(1»; set => x = value; }",
    "int P { get; } = «new (»;",
    "int this[int i] => «i i»;",
    "~A() { «base.Finalize(;» }",
    "static A operator +(A a, A b) => «a +»;",
    "Action a = «() => { int x = ??; }»;",
    "void F() { «Run(() => { void G() { ?? } });» }",
    "A() : base(«<>c.x») { }",
    "A() : this(«F(1)» { }",
    "[AsyncStateMachine(«typeof(<F>d__1)»)] void F() { }",
    'void F() { «x = $"{a"; }»',
    'void F() { «x = $"{a b}" + $"}";» }',
    "void F() { «int #=zq1 = 0;» }",
    "async void F() { «await (;» }",
]
JAVA = [
    "static { «goto L1;» }",
    "Runnable r = «() -> { ?? }»;",
    "void F() { «new Object() { void g() { ?? } };» }",
    "void F() { «switch (a { case 1: }» }",
    "void F() { «int x = 09 + 0x;» }",
]


@pytest.mark.parametrize(
    ("suffix", "marked"),
    [(".cs", each) for each in BOTH + CSHARP] + [(".java", each) for each in BOTH + JAVA],
)
def test_only_the_marked_text_is_skipped(suffix, marked):
    text = in_class(re.sub("[«»]", "", marked))
    unit = parsed(text, suffix)
    (damaged,) = skipped(unit)
    found = text[damaged.start : damaged.end]
    if suffix == ".cs" and text[damaged.start] == "{" and "«{" not in marked:
        found = found[1:].removesuffix("}" if re.search(r"»\s*}", marked) else "")
    assert found.strip() == re.search("(?s)«(.*)»", marked)[1]
    assert [error.message for error in unit.damage] == [damaged.message]
    last = members(unit)[-1]
    assert text[last.start : last.end] == "int After() { return 2; }"
    assert_spans_nest(unit)


@pytest.mark.parametrize("suffix", LANGUAGES)
@pytest.mark.parametrize(
    "member",
    [
        "void F(int) { }",
        "int a = ?? int b;",
        "void F() {\n        G(; /* runs on\n    }\n    void G() {\n        /* to here */\n    }",
    ],
)
def test_a_declaration_is_never_skipped(suffix, member):
    with pytest.raises(SourceError):
        parsed(in_class(member), suffix)


@pytest.mark.parametrize("suffix", LANGUAGES)
def test_code_without_indentation(suffix):
    unit = parsed("class A {\nvoid F() {\nif (a) {\n??\n}\nG();\n}\nvoid G() {\n}\n}", suffix)
    assert (len(members(unit)), len(unit.damage)) == (2, 1)


@pytest.mark.parametrize("suffix", LANGUAGES)
def test_a_missing_brace_and_a_surplus_one_do_not_cancel(suffix):
    text = in_class("void F() {\n        { ??\n    }\n    int between;\n    void G() {\n        ?? }\n    }")
    unit = parsed(text, suffix)
    assert (len(members(unit)), len(unit.damage)) == (5, 2)


def test_top_level_statements_are_one_body():
    unit = parsed("int x;\nF(x, ??);\nG(x);\nclass A { }")
    assert [type(each.expression).__name__ for each in unit.statements] == ["Damaged"]
    assert len(unit.members) == 1


def test_a_decompilers_names_are_reported_and_read():
    unit = parsed(
        """class A {
            sealed class <>c__DisplayClass3_0 {
                public List<<>c> CS$<>8__locals1;
                internal void <Main>b__0() { Print("<>c", $"{1}"); }
            }
            int <X>k__BackingField;
            int X => <X>k__BackingField;
        }"""
    )
    inner, backing, _ = members(unit)
    assert (inner.name.text, backing.declarators[0].name.text) == (
        "<>c__DisplayClass3_0",
        "<X>k__BackingField",
    )
    assert '"<>c"' in [getattr(node, "text", "") for node in walk(inner)]
    assert unit.damage[0].message == "'<>c__DisplayClass3_0' is not a legal name"
    assert (len(unit.damage), [node.words for node in skipped(unit)]) == (6, [["X", "k__BackingField"]])


@pytest.mark.parametrize("suffix", LANGUAGES)
@pytest.mark.parametrize("member", ["void F() { ?? }\n", "int a = (;\n", "void F() {\n        { ??\n    }\n"])
def test_work_is_linear_in_the_number_of_damaged_bodies(suffix, member):
    texts = [in_class(f"    {member}".join([""] * (count + 1)).strip()) for count in (40, 160)]
    assert len(parsed(texts[1], suffix).damage) == 160
    small, large = (steps(lambda text: parsed(text, suffix), text) for text in texts)
    assert large < 4.2 * small


BODY = """void F(int n) {
        int[] all = { 1, 2 };
        for (int i = 0; i < n; i++) {
            if (all[i] > (n + 1)) { Print("a{", 'b'); }
        }
    }"""
STRAY = ['"', "'", "\\", "#", "??", "(", ")", "[", "]", "{", "}", "<>c", "goto", ",", "=", "class", ""]


@pytest.mark.parametrize("suffix", LANGUAGES)
def test_random_damage_leaves_the_neighbours(suffix):
    generator, pieces = random.Random(1), re.findall(r"\s*(?:\w+|\S)", BODY)
    outline = [type(node) for node in walk(members(parsed(in_class(BODY), suffix))[2])]
    recovered = 0
    for _ in range(400):
        at = generator.randrange(7, len(pieces) - 1)
        changed = [*pieces[:at], generator.choice(STRAY), *pieces[at + generator.randrange(2) :]]
        try:
            unit = parsed(in_class("".join(changed)), suffix)
        except SourceError:
            continue
        before, body, after = members(unit)
        assert [type(node) for node in walk(after)] == outline and not skipped(before)
        assert len(skipped(body)) == len(unit.damage)
        recovered += len(unit.damage)
    assert recovered > 330
