"""What the lowering makes of bodies: their names, their initialisers, damaged ones and huge ones."""

import sys

import pytest

from daverify.frontends.java import frontend
from daverify.ir.frontend import Environment
from daverify.ir.rules import RULE_SETS
from daverify.program import lowering
from daverify.program.single import lower_alone, prove_text
from daverify.source.limits import with_deep_stack
from daverify.source.text import Source, SourceError


def lowered(text):
    source = Source("A.java", text.encode())
    file = frontend.parse(source, frozenset())
    return lambda: lowering.lowered(file, Environment((file.declarations(),)), RULE_SETS["java"]).methods


def in_method(code):
    return f"class A {{ int k; boolean a; void m(Object o, Integer boxed, final int p) {{ {code} }} }}"


def test_every_body_is_a_method():
    text = """class A {
        static int s = 1;
        int i = 2;
        A(int[] a, java.util.List<String>... b) { }
        native void bodiless();
        void m() { class L { void n() { } } new Object() { void o() { } }; Runnable r = () -> { }; }
        record R(int x) { R { } }
    }"""
    assert [method.name for method in lowered(text)()] == [
        "A.<static initialiser>",
        "A.<initialiser>",
        "A.A(int[], java.util.List...)",
        "A.m()",
        "A$L.n()",
        "A$1.o()",
        "A.R.R(int)",
    ]


@pytest.mark.parametrize(
    ("code", "removable"),
    [
        ("int v = 0, w[] = null;", [" = 0", " = null"]),
        ("long v = -Integer.MAX_VALUE * 2;", [" = -Integer.MAX_VALUE * 2"]),
        ("int v = p; Object w = boxed;", [" = p", " = boxed"]),
        ("int v = boxed;", []),
        ("int v = 1 / 0;", []),
        ("int v = k++, w = hashCode(), u = Outside.FIELD;", []),
        ("var v = 0; final int w = 0; int _ = 0;", []),
        ("try (AutoCloseable v = null) { }", []),
    ],
)
def test_an_initialiser_is_a_candidate_only_if_it_can_go_without_effect(code, removable):
    text = in_method(code)
    [method] = lowered(text)()
    assert [text[each.start : each.end] for each in method.initialisers] == removable


@pytest.mark.parametrize(
    "code",
    [
        "final int v = 1; v = 2;",
        "p++;",
        "for (final int v : new int[1]) v = 1;",
        "try { } catch (Error | Exception v) { v = null; }",
        "if (o instanceof final String v) v = null;",
        "try (AutoCloseable v = null) { v = null; }",
    ],
)
def test_a_store_to_a_final_that_has_a_value_has_a_path_through_both_stores(code):
    [method] = prove_text(in_method(code), "A.java")
    [error] = method.diagnostics
    assert error.code == "var.might.already.be.assigned"
    assert any(step.text.endswith("assigns it") for step in error.path)


@pytest.mark.parametrize(
    "text",
    [
        "class A { final int f = 1; void m() { f = 2; } }",
        "class A { final int f; A() { f = 1; } void m() { this.f++; } }",
        "record A(int f) { A { this.f = f; } }",
        in_method("int v; new Object() { { v = 1; v++; } };"),
        in_method("final int v; new Object() { { v = 1; } };"),
        in_method("final int v; switch (o) { case Integer i when (v = 1) > i -> { } default -> v = 2; }"),
    ],
)
def test_a_store_that_java_forbids_is_not_proved(text):
    assert any("Java forbids" in (method.reason or "") for method in prove_text(text, "A.java"))


def test_an_initialiser_cannot_assign_what_the_constructor_did_before_super():
    text = "class A { final int f; { f = 2; } A() { f = 1; super(); } A(int other) { } }"
    assert [method.verdict for method in prove_text(text, "A.java")] == ["rejected", "proved", "proved"]


@pytest.mark.parametrize(
    "classes",
    [
        "class B { static final boolean T = C.T; } class C { static final boolean T = B.T | true; }",
        "class B extends C { } class C extends B { }",
        "class B extends B.D { }",
        "class B<X extends Y, Y extends X> { static final boolean T = X.T; }",
        "import static B.*; class B extends D implements B { static final boolean T = U; }",
    ],
)
def test_a_cycle_gives_no_constant(classes):
    text = f"{classes} class A extends B {{ int m() {{ int v; if (T ? true : g()) v = 1; return v; }} }}"
    assert prove_text(text, "A.java")[-1].verdict == "rejected"


@pytest.mark.parametrize(
    ("code", "at", "message"),
    [
        ("break;", "break", "not inside a loop or a switch"),
        ("l: { } break l;", "break", "not inside a statement labelled 'l'"),
        ("l: { continue l; }", "continue", "not inside a loop labelled 'l'"),
        ("while (a) { Runnable r = () -> { continue; }; }", "continue", "not inside a loop"),
        ("l: k = switch (k) { default -> { break l; } };", "break", "labelled 'l'"),
        ("k = switch (k) { default -> f(() -> { yield 1; }); };", "yield", "not inside a switch expression"),
        ("k = switch (k) { default: k++; };", "};", "without a value"),
        ("?? r = a;", "??", "expected a statement"),
    ],
)
def test_damaged_code_is_an_error_that_costs_only_its_method(code, at, message):
    text = in_method(code)[:-1] + "void other() { int v = 0; } }"
    source = Source("A.java", text.encode())
    file = lower_alone("java", source)
    (damaged, other), [error] = file.methods, file.damage
    assert (error.offset, message in error.message) == (text.index(at), True)
    assert (damaged.routine, message in damaged.unknown, other.unknown) == (None, True, None)


def test_a_class_that_is_declared_twice_is_an_error():
    text = in_method("class L { class D { } enum D { } }")
    with pytest.raises(SourceError, match="'D' is already declared") as raised:
        lowered(text)()
    assert raised.value.offset == text.index("enum")


def each(template, count):
    return "".join(template.replace("#", str(number)) for number in range(count))


GENERATED = {
    "statements": lambda n: each("int v#; v# = k; k = v#;", n),
    "switch": lambda n: f"int v; switch (k) {{ {each('case #: int w# = 1; v = w#; break;', n)} }}",
    "else if": lambda n: f"final int v; {each('if (k == #) v = #; else ', n)} v = 0;",
    "concatenation": lambda n: f'int v = 1; String s = ""{each(" + v + #", n)};',
    "patterns": lambda n: f"if (a{each(' && o instanceof String s#', n)}) {{ }}",
    "conditionals": lambda n: f"int v = 1; if ({each('v == # ? f() : ', n)} f()) {{ }}",
    "finally": lambda n: f"final int v; l: {each('try { if (a) break l; } finally {', n)} {'}' * n}",
}


def calls_made(function):
    calls = 0

    def count(frame, event, argument):
        nonlocal calls
        calls += 1

    sys.setprofile(count)
    try:
        function()
    finally:
        sys.setprofile(None)
    return calls


@pytest.mark.parametrize("shape", GENERATED)
def test_the_work_grows_linearly(shape):
    small, large = (lowered(in_method(GENERATED[shape](size))) for size in (100, 400))
    assert with_deep_stack(lambda: calls_made(large)) < 4.5 * with_deep_stack(lambda: calls_made(small))
