"""What is said about a method when a declaration is not given, or stands in another assembly."""

import pytest

from daverify.analyses.assignment.graph.preview import failing_reads
from daverify.frontends.csharp import frontend
from daverify.frontends.csharp.semantics.folding import MOST_CHARACTERS
from daverify.ir.rules import RULE_SETS
from daverify.ir.surroundings import Referenced, Surroundings
from daverify.program.single import lower_alone
from daverify.source.text import Source

HELPERS = """static bool Find(out int v) { v = 0; return true; } const bool On = true;
    class Log { [System.Diagnostics.Conditional("NO")] public void Note(int v) { } }"""


def declared(text):
    return frontend.parse(Source("b.cs", text.encode()), frozenset()).declarations()


def judge(body, header="", bases="", **surroundings):
    """The verdict of a method with this body, and its assumptions and reasons as one text."""
    text = f"{header} class A {bases} {{ {HELPERS} object F(Vendor vendor, bool b) {{ {body} }} }}"
    source = Source("a.cs", text.encode())
    method = lower_alone("csharp", source, surroundings=Surroundings("App", **surroundings)).methods[-1]
    if method.unknown:
        return "unknown", method.unknown
    failing = failing_reads(method, RULE_SETS["csharp"])
    verdict = "proved" if not failing else "unknown" if all(each.doubt for each in failing) else "rejected"
    return verdict, "; ".join([*method.assumptions, *(each.doubt for each in failing if each.doubt)])


@pytest.mark.parametrize(
    "body",
    [
        "int x; if (Vendor.Flag) x = 1; else x = 2; return x;",
        "int x; x = 1; vendor.Note(x = 2); return x;",
        "int x; if (Find(out x) && vendor.Ready) return x; return x;",
        'int x = 0; vendor.Write($"{x = 1}"); return x;',
        "Vendor v; v = vendor; return v;",
        "if (vendor.Item is Other other) return other; return null;",
    ],
)
def test_a_method_that_passes_under_every_answer_assumes_nothing(body):
    assert judge(body) == ("proved", "")


@pytest.mark.parametrize(
    ("body", "verdict", "claim"),
    [
        ("int x; if (vendor.Ready && Find(out x)) return x; return 0;", "proved", "of type bool"),
        ("int x; if (vendor > 1 && Find(out x)) return x; return 0;", "proved", "of type bool"),
        ("int x; if (vendor?.Find(out x) == true) return x; return 0;", "proved", "compared by"),
        ("int x; vendor.Tell(x = 1); return x;", "proved", "not a conditional method"),
        ("int x; vendor.Tell(x); return 0;", "rejected", "not a conditional method"),
        ("int x; new Log().Note(vendor.Get(x)); return 0;", "proved", "a call of the conditional"),
        ('int x; var s = vendor.Text($"{x = 1}"); return x;', "proved", "not converted to a handler"),
        ("int x; if (Vendor.Flag) x = 1; return x;", "rejected", "not a constant"),
        ("Vendor v; return v;", "rejected", "not an empty struct"),
        (
            "int x; switch (vendor) { case Vendor.A: x = 1; break; } return x;",
            "rejected",
            "can fail to match",
        ),
        ("int x; if (vendor is 0 or > 0) x = 1; return x;", "rejected", "can fail to match"),
        ("int x; vendor.Log.Note(x = 1); return x;", "unknown", "left out"),
        ("if (vendor.Count is int n) { } return n;", "unknown", "may always match"),
    ],
)
def test_a_verdict_that_rests_on_a_missing_type_names_it(body, verdict, claim):
    found, told = judge(body)
    assert (found, claim in told, "`Vendor" in told) == (verdict, True, True), told


def test_only_the_assumptions_that_are_needed_are_listed():
    body = "int x, y = 0; vendor.Needless(y = 1); vendor.Needed(x = 1); return x + y;"
    assert "Needed" in judge(body)[1]
    assert "Needless" not in judge(body)[1]


def test_a_base_that_is_not_given_could_hide_a_constant():
    header, body = "class K { public const bool On = true; }", "int x; if (K.On) x = 1; return x;"
    assert judge(body, header) == ("proved", "")
    assert judge(body, header, ": Base") == (
        "proved",
        "not hidden by an inherited member: `K` (the type `Base` is not given)",
    )


@pytest.mark.parametrize(("stores", "verdict"), [("v.x = 1;", "rejected"), ("v.x = v.y = 1;", "proved")])
def test_the_fields_of_an_engines_vector_are_presumed_and_listed(stores, verdict):
    found, told = judge(f"Vector2 v; {stores} return v;", "using UnityEngine;")
    assert (found, "`UnityEngine.Vector2`" in told) == (verdict, True)


def test_a_generator_may_implement_a_partial_method():

    text = "partial class A { partial void Changed(int v); } partial"
    body = "int x; Changed(x = 1); return x;"
    assert judge(body, text) == ("rejected", "a partial method that no other file implements: `Changed`")
    assert judge(body, text, generators=("Toolkit",))[0] == "unknown"


LIBRARY = """public struct Handle { object target; } public struct Count { int value; }
    public struct Shared { internal int value; } public class Flags { public const bool On = true; }
    class Hidden { public const bool On = true; }"""
FRIEND = '[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]'


@pytest.mark.parametrize(
    ("body", "header", "attribute", "verdict"),
    [
        ("Handle h; return h;", "", "", "proved"),
        ("Count c; return c;", "", "", "rejected"),
        ("Shared s; s.value = 1; return s;", "", FRIEND, "proved"),
        ("int x; if (Flags.On) x = 1; return x;", "", "", "proved"),
        ("int x; if (Flags.On) x = 1; return x;", "class Flags { public static bool On; }", "", "rejected"),
        ("int x; if (Hidden.On) x = 1; return x;", "", FRIEND, "proved"),
        ("int x; if (Hidden.On) x = 1; return x;", "", "", "rejected"),
    ],
)
def test_a_referenced_project_is_seen_as_an_assembly(body, header, attribute, verdict):
    referenced = (Referenced("Lib", (declared(attribute + LIBRARY),)),)
    assert judge(body, header, referenced=referenced)[0] == verdict


def test_a_string_past_the_limit_is_a_constant_of_unknown_value():
    doubled = "".join(f"const string C{n + 1} = C{n} + C{n};" for n in range(40))
    verdict, told = judge(f'const string C0 = "ab"; {doubled} int x; if (C40 != "") x = 1; return x;')
    assert (verdict, f"{MOST_CHARACTERS:,}" in told) == ("unknown", True)


def test_a_damaged_body_leaves_open_what_a_struct_captures():
    assert judge("S s; return s;", "struct S(int p) { int M() => ?? p; }")[0] == "unknown"
