"""Bad Java gives a message and a position."""

import pytest

from tests.syntax.trees import assert_refused, parsed_java


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("int x = 1▶\n int y;", "expected ';' before 'int'"),
        ("f(a ▶b);", "expected ')' or ',' before 'b'"),
        ("x = ▶;", "expected an expression before ';'"),
        ("x = a[1▶;", "expected ']' before ';'"),
        ("x = a ? b▶;", "expected ':' before ';'"),
        ("x = a > ▶> b;", "expected an expression before '>'"),
        ("a.▶;", "expected a name before ';'"),
        ("int ▶= 1;", "expected a name before '='"),
        ("List<A ▶b;", "expected '>' or ',' before 'b'"),
        ("if ▶a", "expected '(' before 'a'"),
        ("▶else", "expected a statement or '}' before 'else'"),
        ("do { } ▶f();", "expected 'while' before 'f'"),
        ("try { ▶} f();", "expected 'catch' or 'finally' after this block"),
        ("try (T ▶a) { }", "expected one variable with a value as a resource"),
        ("switch (a) { ▶f(); }", "expected 'case', 'default' or '}' before 'f'"),
        ("switch (a) { case 1 -> { } case 2▶: }", "expected '->' or ',' before ':'"),
        ("▶a[0];", "expected a statement, but this expression does nothing"),
        ("▶f() = 1;", "expected a variable to assign to"),
        ("x = new int[1][][▶2];", "expected ']', since the dimension before has no size"),
        ("final ▶final int a;", "repeated modifier 'final'"),
        ("x = new A() { ▶A() { } };", "expected a result type before the method 'A'"),
        ("x = ▶#;", "unexpected character '#'"),
        ("x = a▶\u00a0;", "unexpected character U+00A0"),
        ("x = ▶09;", "malformed number"),
        ("x = ▶'ab';", "malformed character literal"),
        ('x = ▶"a\n";', "the string is not closed on its line, or holds a bad escape"),
        (r"x = ▶\u00g1;", "a unicode escape needs four hexadecimal digits"),
        (r"\u0078 = ▶#;", "unexpected character '#'"),
        (r"\u0078 = ▶;", "expected an expression before ';'"),
        ("▶/* a", "the comment is not closed"),
    ],
)
def test_in_a_method(marked, message):
    assert_refused(parsed_java, f"class C {{ void f() {{ {marked} }} }}", message)


@pytest.mark.parametrize(
    ("marked", "message"),
    [
        ("class C { void f() { }▶\n", "expected a member or '}' before the end of the file"),
        ("class C { } ▶}", "expected a declaration before '}'"),
        ("class ▶{ }", "expected a name before '{'"),
        ("class C extends ▶{ }", "expected a type before '{'"),
        ("class C { void f() ▶}", "expected ';' or '{' before '}'"),
        ("class C { ▶public f() { } }", "expected a result type before the method 'f'"),
        ("interface I { ▶I() { } }", "expected a result type before the method 'I'"),
        ("import a.B▶ class C { }", "expected ';' before 'class'"),
        ("class C { } ▶import a.B;", "expected a class: the package comes first, then the imports"),
    ],
)
def test_in_a_file(marked, message):
    assert_refused(parsed_java, marked, message)
