"""What is listed, and when, where a look-up passes something that is not in the sources."""

import pytest

from daverify.frontends.java import frontend
from daverify.frontends.java.doubt import Unseen
from daverify.ir.doubt import Likely
from daverify.ir.surroundings import Referenced, Surroundings
from daverify.program.single import lower_alone, prove_text
from daverify.source.text import Source

TOKENS = "sealed interface Token { } enum Coin implements Token { HEAD, TAIL }"
CASES = "{ case Coin.HEAD -> v = 1; case Coin.TAIL -> v = 2; }"
APART = "if (a ? false : Out.test(v = 1))"


def result(code, header="class A", before="", version=None):
    text = f"{before} {header} {{ {TOKENS} void m(boolean a, Token t, Out out) {{ int v; {code} }} }}"
    [method] = [each for each in prove_text(text, "A.java", language_version=version) if ".m(" in each.name]
    return method.verdict, list(method.assumptions)


@pytest.mark.parametrize(
    "code",
    [
        "if (Out.DEBUG) v = 1; else v = 2; v++;",
        f"v = 0; {APART} v++;",
        f"v = 0; switch (out.get()) {CASES} v++;",
        f"switch (Coin.class.cast(out.get())) {CASES} v = 0; v++;",
        f"switch (out.unknown() ? t : Coin.HEAD) {CASES} v++;",
        f"switch (java.util.List.<Token>of(out.get()).get(out.index())) {CASES} v++;",
        "switch (t) { case Out.ONE -> v = 1; case Out.TWO -> v = 2; } v++;",
        "switch (out) { case Coin.HEAD -> v = 1; case Coin.TAIL -> v = 2; } v++;",
    ],
)
def test_a_method_that_passes_under_every_answer_has_no_assumption(code):
    assert result(code) == ("proved", [])


@pytest.mark.parametrize(
    ("code", "verdict", "named"),
    [
        ("if (Out.DEBUG) v = 1; v++;", "rejected", "Out.DEBUG is not a constant"),
        ("final boolean on = Out.DEBUG; while (on) return; v++;", "rejected", "Out.DEBUG is not a constant"),
        (f"{APART} v++;", "proved", "is of type boolean, not Boolean (Out is not in the sources)"),
        (f"switch (out.get()) {CASES} v++;", "rejected", "`out.get()` is of no sealed type"),
        ("new Object() { { if (Out.DEBUG) out.use(v); } };", "rejected", "Out.DEBUG is not a constant"),
    ],
)
def test_an_ordinary_answer_is_listed_whatever_the_verdict(code, verdict, named):
    found, [assumption] = result(code)
    assert (found, named in assumption) == (verdict, True)


def test_an_outside_superclass_may_have_a_better_overload():
    code = (
        f"class L extends Base {{ Token get(Object o) {{ return t; }} }} switch (new L().get(1)) {CASES} v++;"
    )
    verdict, [assumption] = result(code)
    assert (verdict, assumption.startswith("Base declares nothing")) == ("proved", True)


def test_an_outside_superclass_may_hide_a_variable_with_a_constant():
    verdict, [assumption] = result("if (on) v = 1; v++;", "class A extends Base", "import static Flags.*;")
    assert (verdict, "Base" in assumption) == ("rejected", True)


def test_a_doubt_in_a_constant_of_another_class_is_passed_on():
    before = "class B { static final int K = 1; static class C extends Base { static final int L = K; } }"
    assert result("if (B.C.L > 0) v = 1; v++;", before=before) == (
        "proved",
        ["Base has no field that hides a constant"],
    )


def test_an_outside_package_may_shadow_an_imported_module():
    found = result("if (Modifier.PUBLIC > 0) v = 1; v++;", before="import module java.base; import vendor.*;")
    assert found == ("proved", ["vendor has no class that hides another"])


def test_a_constructor_rests_on_what_the_initialisers_do():
    text = "class A { final int f; { if (Out.DEBUG) f = 1; } A() { } }"
    assert [(each.verdict, len(each.assumptions)) for each in prove_text(text, "A.java")] == [
        ("proved", 0),
        ("rejected", 1),
    ]


def test_a_string_too_long_to_fold_is_listed():
    doubling = "".join(f"final String s{at + 1} = s{at} + s{at};" for at in range(40))
    code = f'final String s0 = "ab"; {doubling} if (s{{0}} == s{{0}}) v = 1; v++;'
    assert result(code.format(19)) == ("proved", [])
    assert result(code.format(40)) == (
        "rejected",
        ["a string of over 1,048,576 characters is not a constant"],
    )


def test_a_likely_answer_cannot_pass_for_a_sure_one():
    with pytest.raises(TypeError):
        _ = Likely(True, [Unseen("constant", "X")]) or False


@pytest.mark.parametrize(
    ("annotation", "verdict"),
    [("@vendor.Inject", "unknown"), ("@Deprecated", "rejected"), ("@lombok.Getter", "rejected")],
)
def test_an_outside_annotation_may_bring_a_constructor(annotation, verdict):
    [method] = prove_text(f"{annotation} class A {{ final int f; }}", "A.java")
    assert method.verdict == verdict


@pytest.mark.parametrize(
    ("members", "verdicts"),
    [
        ("{ ?? } A() { }", ["unknown", "unknown", "proved"]),
        ("A() { ?? } A(int k) { f = k; }", ["unknown", "proved", "proved"]),
        ("int g = ??; A() { f = 1; }", ["unknown", "proved", "proved"]),
    ],
)
def test_a_damaged_initialiser_costs_what_depends_on_it(members, verdicts):
    _, methods = lowered(f"class A {{ final int f; {members} void m() {{ }} }}")
    assert ["unknown" if each.unknown else "proved" for each in methods] == verdicts


def lowered(text, path="A.java", **surroundings):
    source = Source(path, text.encode())
    methods = lower_alone("java", source, surroundings=Surroundings(**surroundings)).methods
    return frontend.parse(source, frozenset()).declarations(), methods


def test_a_referenced_module_can_be_imported():
    files = ["module lib { exports p; }", "package p; public class Flags { public static final int ON = 1; }"]
    referenced = (Referenced("lib", tuple(lowered(text)[0] for text in files)),)
    text = "import module lib; class A { void m() { int v; if (Flags.ON > 0) v = 1; v++; } }"
    assert lowered(text)[1][0].fallback
    assert not lowered(text, referenced=referenced)[1][0].fallback


@pytest.mark.parametrize(
    ("inner", "is_final"),
    [("", True), ("config.stopBubbling = true", False), ("clear lombok.fieldDefaults.defaultFinal", False)],
)
def test_the_nearest_lombok_config_decides(inner, is_final):
    files = (
        ("a/b", inner),
        ("", "lombok.fieldDefaults.defaultFinal = true"),
        ("c", "config.stopBubbling = true"),
    )
    _, methods = lowered("class A { int f; }", "a/b/A.java", lombok=files)
    assert bool(methods) == is_final


def test_old_versions_have_no_yield_and_no_var():
    text = "class A { void m(int k) { int v; switch (k) { case 1: yield (v = 1); v++; } } }"
    assert [each.verdict for each in prove_text(text, "A.java", language_version="11")] == ["proved"]
    code = "class var { } var x = null; if (a ? false : Boolean.TRUE.equals(v = 1)) v++;"
    assert result(code, version="8") == ("proved", [])
