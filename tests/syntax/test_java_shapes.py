"""The trees of the forms that Java leaves to lookahead."""

import pytest

from daverify.frontends.java.syntax import nodes
from tests.syntax.trees import assert_shape, cases
from tests.syntax.trees import parsed_java as parsed

EXPRESSIONS = """
    a + b * c - d               ==> Binary(Binary(a, Binary(b, c)), d)
    a || b && c | d             ==> Binary(a, Binary(b, Binary(c, d)))
    a = b >>>= c                ==> Assignment(a, Assignment(b, c))
    a ? b : c ? d : e           ==> Conditional(a, b, Conditional(c, d, e))
    a >> b > c >>> d + e        ==> Binary(Binary(a, b), Binary(c, Binary(d, e)))
    -a++ - --b                  ==> Binary(Unary(Increment(a)), Increment(b))

    (a) - b                     ==> Binary(Parenthesised(a), b)
    (int) - b                   ==> Cast(int, Unary(b))
    (a) (b)                     ==> Cast(a, Parenthesised(b))
    (a) !b == c                 ==> Binary(Cast(a, Unary(b)), c)
    (a)[0]                      ==> Index(Parenthesised(a), 0)
    (a)++                       ==> Increment(Parenthesised(a))
    (a < b)                     ==> Parenthesised(Binary(a, b))
    (A<B>[]) c                  ==> Cast(ArrayType(ClassType(B), []), c)
    (A & B) () -> c             ==> Cast(A, B, Lambda(c))
    (a & b) + c                 ==> Binary(Parenthesised(Binary(a, b)), c)

    f(a < b, c > d)             ==> Call(Binary(a, b), Binary(c, d))
    f(A<B, C>::d)               ==> Call(MethodReference(ClassType(B, C)))
    a < b ? c::d : e            ==> Conditional(Binary(a, b), MethodReference(c), e)
    int[]::new                  ==> MethodReference(ArrayType(int, []))
    a[0]::b                     ==> MethodReference(Index(a, 0))
    A[].class                   ==> ClassLiteral(ArrayType(A, []))
    a.<B>c(d)                   ==> Call(a, B, d)
    A.super.b()                 ==> Call(This(A))

    a -> b -> c                 ==> Lambda(Parameter(a), Lambda(Parameter(b), c))
    (a, b) -> { }               ==> Lambda(Parameter(a), Parameter(b), { })
    (final T... a) -> a         ==> Lambda(Parameter(final, T, a), a)
    a ? b -> c : d -> e + f
        ==> Conditional(a, Lambda(Parameter(b), c), Lambda(Parameter(d), Binary(e, f)))

    a instanceof B ? c : d      ==> Conditional(InstanceOf(a, B), c, d)
    a instanceof B<?> c && d    ==> Binary(InstanceOf(a, TypePattern(ClassType(?))), d)
    a instanceof R(S(var b), _) ==> InstanceOf(a, RecordPattern(R, RecordPattern(S, TypePattern(var)), _))

    new A<>(b) { }              ==> New(A<>, b, { })
    a.new B().c                 ==> Select(New(a, B))
    new int[a][b][]             ==> NewArray(int, Dimension(a), Dimension(b), [])
    new int[] { a, }[0]         ==> Index(NewArray(int, [], ArrayInitialiser(a)), 0)

    switch (a) { case B, C -> d; } + e
        ==> Binary(SwitchExpression(a, SwitchCase(B, C, ExpressionStatement(d))), e)
    switch (a) { case (B) -> c -> d; }
        ==> SwitchExpression(a, SwitchCase(Parenthesised(B), ExpressionStatement(Lambda(Parameter(c), d))))
    switch (a) { case B when when when -> { } }
        ==> SwitchExpression(a, SwitchCase(TypePattern(B), when, { }))
    switch (a) { case B b when c ? d : e: yield -f; }
        ==> SwitchExpression(a, SwitchCase(TypePattern(B), Conditional(c, d, e), Yield(Unary(f))))
    switch (a) { case null, default: yield ++b; }
        ==> SwitchExpression(a, SwitchCase(null, Yield(Increment(b))))
    switch (a) { default: yield++; yield yield - 1; }
        ==> SwitchExpression(a, SwitchCase(ExpressionStatement(Increment(yield)), Yield(Binary(yield, 1))))
    non-sealed                  ==> Binary(non, sealed)
"""

STATEMENTS = """
    a<b> c;                     ==> LocalVariables(ClassType(b), c)
    a<b<c>>d = e;               ==> LocalVariables(ClassType(ClassType(c)), Declarator(e))
    a[] b, c[];                 ==> LocalVariables(ArrayType(a, []), b, Declarator([]))
    a[b] = c;                   ==> ExpressionStatement(Assignment(Index(a, b), c))
    @A final var a = b;         ==> LocalVariables(Modifiers(@A), var, Declarator(b))
    record R(int a) { }         ==> LocalClass(ClassDeclaration(Parameter(int, a), { }))
    record = 1;                 ==> ExpressionStatement(Assignment(record, 1))
    yield(a);                   ==> ExpressionStatement(Call(a))
    <T>this(a);                 ==> ExpressionStatement(Call(T, a))
    if (a) if (b) ; else { }    ==> If(a, If(b, ;, { }))
    if (a) (b).c();             ==> If(a, ExpressionStatement(Call(Parenthesised(b))))
    a: b: ;                     ==> Labelled(Labelled(;))
    for (T a : b) ;             ==> ForEach(Parameter(T, a), b, ;)
    for (a = 1; ; b++) ;
        ==> For(ExpressionStatement(Assignment(a, 1)), ExpressionStatement(Increment(b)), ;)
    assert (A) b : c;           ==> Assert(Cast(A, b), c)
    try (a; T b = c;) { }       ==> Try(a, LocalVariables(T, Declarator(c)), { })
    try { } catch (A | B c) { } ==> Try({ }, Catch(Parameter(A, B, c), { }))
    switch (a) { case 1: case 2: ; } ==> Switch(a, SwitchCase(1), SwitchCase(2, ;))
"""

MEMBERS = """
    <T extends A & B> C(T a) { } ==> Method(TypeParameter(A, B), Parameter(T, a), { })
    int f(C this)[] throws E;   ==> Method(int, Parameter(C, this), [], E)
    static { }                  ==> Initialiser(static, { })
    T record(int record);       ==> Method(T, Parameter(int, record))
    T permits, sealed;          ==> Field(T, permits, sealed)
    record R() { R { } }        ==> ClassDeclaration(ClassBody(Method({ })))
    sealed interface I permits A { } ==> ClassDeclaration(sealed, A, { })
    non-sealed class D { }      ==> ClassDeclaration(non-sealed, { })
    enum E { A(1) { }, B; }     ==> ClassDeclaration(ClassBody(EnumConstant(1, { }), B))
    @interface I { T f() default { @A }; } ==> ClassDeclaration(ClassBody(Method(T, ArrayInitialiser(@A))))
    a.@B C<? super D> e;        ==> Field(ClassType(Wildcard(D), @B), e)
"""


def only_member(text):
    (member,) = parsed(text).members[0].body.members
    return member


def value_of(code):
    return only_member(f"class C {{ T x = {code}; }}").declarators[0].value


@pytest.mark.parametrize(("code", "expected"), cases(EXPRESSIONS))
def test_expression(code, expected):
    assert_shape(value_of(code), f"class C {{ T x = {code}", code, expected)


@pytest.mark.parametrize(("code", "expected"), cases(STATEMENTS))
def test_statement(code, expected):
    text = f"class C {{ C() {{ {code} }} }}"
    (statement,) = only_member(text).body.statements
    assert_shape(statement, text, code, expected)


@pytest.mark.parametrize(("code", "expected"), cases(MEMBERS))
def test_member(code, expected):
    text = f"class C {{ {code} }}"
    assert_shape(only_member(text), text, code, expected)


@pytest.mark.parametrize(
    ("kind", "texts"),
    [
        ("INTEGER", "0 0_7 1__000L 0xfF 0b1_0 0x1e3"),
        ("FLOATING", "1. .5 09.5 1e-3f 1d 0x1.8p1 0x.8P-1f"),
        ("CHARACTER", r"""'a' '\'' '"' '\377' '\s'"""),
        ("STRING", r'"" "a\"b" "\\u0041"'),
    ],
)
def test_literal_kinds(kind, texts):
    assert [(value_of(text).kind, value_of(text).text) for text in texts.split()] == [
        (kind, text) for text in texts.split()
    ]


def test_a_text_block_may_hold_quotes_and_joined_lines():
    block = '""" \n a "" \\""" b\\\n c"""'
    assert (value_of(block).kind, value_of(block).text) == ("TEXT_BLOCK", block)


@pytest.mark.parametrize(
    ("written", "name"),
    [(r"\u0061\uuu0062", "ab"), ("größe$", "größe$"), ("a\u200db", "ab"), (r"\ud835\udc65", "\U0001d465")],
)
def test_identifiers_keep_their_physical_span(written, name):
    value = value_of(written)
    assert (value.name, value.end - value.start) == (name, len(written))


def test_an_escaped_line_ending_ends_a_comment():
    assert isinstance(only_member("class C { // \\u000a int a;\n}"), nodes.Field)


def test_parts_of_a_file():
    unit = parsed("@A package a.b; import static c.D.*; import module.E; ; class F { } enum G { }")
    assert unit.package.name == "a.b"
    assert [(each.kind, each.name, each.on_demand) for each in unit.imports] == [
        ("static", "c.D", True),
        ("", "module.E", False),
    ]
    assert [(member.kind, member.name) for member in unit.members] == [("class", "F"), ("enum", "G")]


def test_the_words_of_a_module_can_be_names():
    (module,) = parsed(
        "open module open.module { requires static transitive; exports to to to, a; provides with with b; }"
    ).members
    assert (module.open, module.name) == (True, "open.module")
    assert [(each.words, each.name, list(each.targets)) for each in module.directives] == [
        (("requires", "static"), "transitive", []),
        (("exports",), "to", ["to", "a"]),
        (("provides",), "with", ["b"]),
    ]
