"""The trees of the forms that C# leaves to lookahead."""

import pytest

from daverify.frontends.csharp.syntax import nodes
from tests.syntax.trees import assert_shape, cases
from tests.syntax.trees import parsed_csharp as parsed

EXPRESSIONS = """
    a + b * c - d               ==> Binary(Binary(a, Binary(b, c)), d)
    a ?? b ?? throw c           ==> Binary(a, Binary(b, ThrowExpression(c)))
    a || b && c | d             ==> Binary(a, Binary(b, Binary(c, d)))
    a = b += c                  ==> Assignment(a, Assignment(b, c))
    a ? b : c ? d : e           ==> Conditional(a, b, Conditional(c, d, e))
    a ? b : c = d               ==> Conditional(a, b, Assignment(c, d))
    -a switch { _ => 1 } * b    ==> Binary(SwitchExpression(Unary(a), SwitchArm(_, 1)), b)
    a + b with { }              ==> Binary(a, With(b, { }))
    a[1..^b]                    ==> ElementAccess(a, Range(1, Unary(b)))
    a >> b > c                  ==> Binary(Binary(a, b), c)
    a >>> b + c                 ==> Binary(a, Binary(b, c))
    a >>>= b >> c               ==> Assignment(a, Binary(b, c))

    (a) - b                     ==> Binary(Parenthesized(a), b)
    (int) - b                   ==> Cast(int, Unary(b))
    (global::E) - 1             ==> Cast(global::E, Unary(1))
    (a)(b)                      ==> Cast(a, Parenthesized(b))
    (a)!b                       ==> Cast(a, Unary(b))
    (a)!.b                      ==> MemberAccess(Postfix(Parenthesized(a)))
    (a)[0]                      ==> ElementAccess(Parenthesized(a), 0)
    (A<B>)[0]                   ==> Cast(NamedType(B), Collection(0))
    (a*)&b                      ==> Cast(PointerType(a), Unary(b))
    (a * b) & c                 ==> Binary(Parenthesized(Binary(a, b)), c)
    (a) is b                    ==> Is(Parenthesized(a), b)
    (a) with { }                ==> With(Parenthesized(a), { })
    (T)group                    ==> Cast(T, group)
    ((a, b))c                   ==> Cast(TupleType(TupleElement(a), TupleElement(b)), c)

    F(G<A, B>(7))               ==> Invocation(F, Invocation(Name(A, B), 7))
    F(G<A, B>7)                 ==> Invocation(F, Binary(G, A), Binary(B, 7))
    F(G<A, B>>7)                ==> Invocation(F, Binary(G, A), Binary(B, 7))
    F<A<B>>()                   ==> Invocation(Name(NamedType(B)))
    a < b == c > d              ==> Binary(Binary(a, b), Binary(c, d))
    F(out A<B> c, out d)        ==> Invocation(F, DeclarationExpression(NamedType(B), c), d)
    F(out int* p)               ==> Invocation(F, DeclarationExpression(PointerType(int), p))
    (a < b, c > d)              ==> Tuple(Binary(a, b), Binary(c, d))
    (A<B, C> d, e)              ==> Tuple(DeclarationExpression(NamedType(B, C), d), e)
    (a * b, c)                  ==> Tuple(Binary(a, b), c)
    nameof(A<>)                 ==> Invocation(nameof, Name())

    a?.b.c(d)                   ==> ConditionalAccess(a, Invocation(MemberAccess(MemberAccess(?)), d))
    a?.b?[c]
        ==> ConditionalAccess(a, ConditionalAccess(MemberAccess(?), ElementAccess(?, c)))
    a?.b = c                    ==> ConditionalAccess(a, Assignment(MemberAccess(?), c))
    a ? [1] : [2]               ==> Conditional(a, Collection(1), Collection(2))
    F(a ? [1] : b)              ==> Invocation(F, Conditional(a, Collection(1), b))
    a ? b?[0] : c               ==> Conditional(a, ConditionalAccess(b, ElementAccess(?, 0)), c)
    a ? b ? [1] : c : d         ==> Conditional(a, Conditional(b, Collection(1), c), d)
    a?[0] ? b : c               ==> Conditional(ConditionalAccess(a, ElementAccess(?, 0)), b, c)
    a ?.5 : 1                   ==> Conditional(a, .5, 1)
    a is T ? b : c              ==> Conditional(Is(a, T), b, c)
    a is T ? [] : c             ==> Conditional(Is(a, T), [], c)
    a as int? ?? b              ==> Binary(As(a, NullableType(int)), b)
    a ? b as T?[] : c           ==> Conditional(a, As(b, ArrayType(NullableType(T))), c)

    a => b => c                 ==> Lambda(Parameter(a), Lambda(Parameter(b), c))
    F(a ? () => 1 : b)          ==> Invocation(F, Conditional(a, Lambda(1), b))
    T? (a) => 1                 ==> Lambda(NullableType(T), Parameter(a), 1)
    [A] static int (T a = 1) => a ==> Lambda(Attribute(A), int, Parameter(T, a, 1), a)
    (ref a, out b) => { }       ==> Lambda(Parameter(a), Parameter(b), { })
    async => async              ==> Lambda(Parameter(async), async)
    async async => 1            ==> Lambda(Parameter(async), 1)
    async(a)                    ==> Invocation(async, a)
    (D)async delegate { }       ==> Cast(D, Lambda({ }))

    a is not b and c or d       ==> Is(a, BinaryPattern(BinaryPattern(NotPattern(b), c), d))
    a is A | b                  ==> Binary(Is(a, A), b)
    a is 1 + 2 == b             ==> Binary(Is(a, Binary(1, 2)), b)
    a is (A or B) && c          ==> Binary(Is(a, ParenthesizedPattern(BinaryPattern(A, B))), c)
    a is (int)b                 ==> Is(a, Cast(int, b))
    a is (1 + 2) * 3            ==> Is(a, Binary(Parenthesized(Binary(1, 2)), 3))
    a is Group group            ==> Is(a, TypePattern(Group, group))
    a is T and                  ==> Is(a, TypePattern(T, and))
    a is A<B> c                 ==> Is(a, TypePattern(NamedType(B), c))
    a is A < b                  ==> Binary(Is(a, A), b)
    a is T(b) c                 ==> Is(a, RecursivePattern(T, Subpattern(b), c))
    a is nameof(b)              ==> Is(a, Invocation(nameof, b))
    a is (A, B)[] c
        ==> Is(a, TypePattern(ArrayType(TupleType(TupleElement(A), TupleElement(B))), c))
    a is { A.B: > 1 }           ==> Is(a, RecursivePattern(Subpattern(RelationalPattern(1))))
    a is [1, .. var b]          ==> Is(a, ListPattern(1, SlicePattern(VarPattern(b))))
    a is var (b, c)             ==> Is(a, VarPattern(TupleDesignation(b, c)))
    a switch { B when c => d }  ==> SwitchExpression(a, SwitchArm(B, c, d))
    a switch { B when c ? d : e ? f : 1 > g => h }
        ==> SwitchExpression(a, SwitchArm(B, Conditional(c, d, Conditional(e, f, Binary(1, g))), h))
    a switch { A | B => (c) => d } ==> SwitchExpression(a, SwitchArm(Binary(A, B), Lambda(Parameter(c), d)))

    new(a, b)                   ==> ObjectCreation(a, b)
    new (A, B)[1]               ==> ArrayCreation(ArrayType(TupleType(TupleElement(A), TupleElement(B))), 1)
    new T[] { a = 1 }           ==> ArrayCreation(ArrayType(T), Initializer(Assignment(a, 1)))
    new T { a = 1, [b] = { } }
        ==> ObjectCreation(T, Initializer(MemberInitializer(1), MemberInitializer(b, { })))
    new { A = 1, b }            ==> AnonymousObject(MemberInitializer(1), b)
    [..a, b..c]                 ==> Collection(Spread(a), Range(b, c))
    $"{a,1:x}{(b ? c : d)}"
        ==> InterpolatedString(Interpolation(a, 1), Interpolation(Parenthesized(Conditional(b, c, d))))
    __refvalue(a, int)          ==> Intrinsic(a, int)

    from a in b select a        ==> Query(QueryClause(b, a), QueryClause(a))
    from a in (b) select (a)    ==> Query(QueryClause(Parenthesized(b), a), QueryClause(Parenthesized(a)))
    from a in b is T select a   ==> Query(QueryClause(Is(b, T), a), QueryClause(a))
    from T a in b group a by c  ==> Query(QueryClause(b, T, a), QueryClause(a, c))
    await from a in b select c + d
        ==> Await(Query(QueryClause(b, a), QueryClause(Binary(c, d))))
    a || b && !from c in d select e
        ==> Binary(a, Binary(b, Unary(Query(QueryClause(d, c), QueryClause(e)))))
    from + select               ==> Binary(from, select)
"""

STATEMENTS = """
    a * b;                      ==> LocalDeclaration(PointerType(a), Declarator(b))
    a<b> c;                     ==> LocalDeclaration(NamedType(b), Declarator(c))
    a? b = c, d;                ==> LocalDeclaration(NullableType(a), Declarator(b, c), Declarator(d))
    a[] b;                      ==> LocalDeclaration(ArrayType(a), Declarator(b))
    a[b] = c;                   ==> ExpressionStatement(Assignment(ElementAccess(a, b), c))
    (a, b) c;
        ==> LocalDeclaration(TupleType(TupleElement(a), TupleElement(b)), Declarator(c))
    (a, b) = c;                 ==> ExpressionStatement(Assignment(Tuple(a, b), c))
    var (a, b) = c;
        ==> ExpressionStatement(Assignment(DeclarationExpression(var, TupleDesignation(a, b)), c))
    var(a, b);                  ==> ExpressionStatement(Invocation(var, a, b))
    scoped ref T a = ref b;     ==> LocalDeclaration(RefType(T), Declarator(a, Ref(b)))
    scoped a;                   ==> LocalDeclaration(scoped, Declarator(a))
    delegate*<T> a;             ==> LocalDeclaration(FunctionPointerType(Parameter(T, )), Declarator(a))
    T? F<U>() => a;             ==> LocalFunction(NullableType(T), F, TypeParameter(U), a)
    [A] async T F() { }         ==> LocalFunction(Attribute(A), T, F, { })
    async F() { }               ==> LocalFunction(async, F, { })
    yield = 1;                  ==> ExpressionStatement(Assignment(yield, 1))
    a: b: ;                     ==> Labelled(a, Labelled(b, ;))
    if (a) if (b) ; else { }    ==> If(a, If(b, ;, { }))
    using (a ? F() : b) ;       ==> Using(Conditional(a, Invocation(F), b), ;)
    using (T? a = b) ;          ==> Using(LocalDeclaration(NullableType(T), Declarator(a, b)), ;)
    await using T a = b;        ==> LocalDeclaration(T, Declarator(a, b))
    foreach (var from in a) ;   ==> Foreach(DeclarationExpression(var, from), a, ;)
    foreach ((T a, _) in b) ;   ==> Foreach(Tuple(DeclarationExpression(T, a), _), b, ;)
    switch (a, b) { default: ; } ==> Switch(Tuple(a, b), SwitchSection(default:, ;))
    switch (a) { case (A) | B: ; } ==> Switch(a, SwitchSection(SwitchLabel(Binary(Parenthesized(A), B)), ;))
    switch (a) { case A when b: ; } ==> Switch(a, SwitchSection(SwitchLabel(A, b), ;))
    try { } catch when (a) { }  ==> Try({ }, Catch(a, { }))
"""

MEMBERS = """
    record R(T a) : B(a);       ==> TypeDeclaration(R, Parameter(T, a), B, a)
    required T a;               ==> Field(T, Declarator(a))
    required a;                 ==> Field(required, Declarator(a))
    async F() { }               ==> Method(async, F, { })
    async partial T F();        ==> Method(T, F)
    partial C();                ==> Constructor(C)
    partial event T E;          ==> Field(T, Declarator(E))
    ref partial struct S;       ==> TypeDeclaration(S)
    ref readonly T P => ref a;  ==> Property(RefType(T), P, Accessor(Ref(a)))
    T P { get => field; } = a;  ==> Property(T, P, Accessor(field), a)
    T I<A>.F<B>() { }           ==> Method(T, NamedType(A), F, TypeParameter(B), { })
    T I.this[A a] { get; }      ==> Property(T, I, this, Parameter(A, a), get;)
    fixed int a[2];             ==> Field(int, Declarator(a, 2))
    delegate*<T> a;             ==> Field(FunctionPointerType(Parameter(T, )), Declarator(a))
    delegate T D();             ==> Delegate(T, D)
    T operator >>>(A a) => a;   ==> Method(T, operator >>>, Parameter(A, a), a)
    void operator checked +=(A a) { } ==> Method(void, operator checked +=, Parameter(A, a), { })
    explicit I.operator T(A a); ==> Method(T, I, operator, Parameter(A, a))
    extension<T>(ref T a) { }   ==> Extension(TypeParameter(T), Parameter(T, a))
    extension(T) { T P => a; }  ==> Extension(Parameter(T, ), Property(T, P, Accessor(a)))
    T F(__arglist);             ==> Method(T, F, Parameter(__arglist))
    T F<A>() where A : B, allows ref struct; ==> Method(T, F, TypeParameter(A), Constraint(B))
    [class: A] class D;         ==> TypeDeclaration(Attribute(A), D)
    ~C() => a;                  ==> Finalizer(C, a)
"""


@pytest.mark.parametrize(("code", "expected"), cases(EXPRESSIONS))
def test_expression(code, expected):
    text = f"return {code};"
    value = parsed(text).statements[0].value
    assert_shape(value, text, code, expected)


@pytest.mark.parametrize(("code", "expected"), cases(STATEMENTS))
@pytest.mark.parametrize("frame", ["%s", "{ %s }"])
def test_statement(frame, code, expected):
    text = frame % code
    (statement,) = parsed(text).statements
    if text != code:
        (statement,) = statement.statements
    assert_shape(statement, text, code, expected)


@pytest.mark.parametrize(("code", "expected"), cases(MEMBERS))
def test_member(code, expected):
    text = f"class C {{ {code} }}"
    (member,) = parsed(text).members[0].members
    assert_shape(member, text, code, expected)


@pytest.mark.parametrize(
    ("text", "awaits"),
    [
        ("await (a);", 1),
        ("await a;", 1),
        ("var record = 1; F(from record in a select 1); await a;", 1),
        ("class C { void F() { await (a); x = await - 1; await b; } }", 0),
        ("class C { async void F() { await (a); x = await - 1; await b; } }", 3),
        ("class C { async T F<A>() where A : B, C => await (a); T G() => await (a); }", 1),
        ("class C { void F() { G(async () => H<A, B>(await [a]), await [a]); } }", 1),
        ("class C { void F() { await G(a); await b.G(); await H() { } } }", 2),
        ("record R { T F() => await (a); }", 0),
    ],
)
def test_await_is_a_keyword_only_in_async_code(text, awaits):
    assert sum(isinstance(node, nodes.Await) for node in nodes.walk(parsed(text))) == awaits


@pytest.mark.parametrize(
    ("code", "kind"),
    [
        ("a is A.B", nodes.ConstantPattern),
        ("a is A.B or C", nodes.ConstantPattern),
        ("a is A<B>", nodes.ConstantPattern),
        ("a is int", nodes.TypePattern),
        ("a is int.MaxValue", nodes.ConstantPattern),
        ("a is _", nodes.ConstantPattern),
        ("a switch { _ => 1 }", nodes.DiscardPattern),
        ("a switch { @_ => 1 }", nodes.ConstantPattern),
    ],
)
def test_names_in_patterns(code, kind):
    patterns = [node for node in nodes.walk(parsed(f"return {code};")) if isinstance(node, nodes.Pattern)]
    assert {type(pattern) for pattern in patterns} - {nodes.BinaryPattern} == {kind}


def test_array_ranks_read_outside_in():
    declared = parsed("int[][,] a;").statements[0].type
    assert (declared.rank, declared.element.rank) == (1, 2)


def test_arguments_keep_names_and_ref_kinds():
    call = parsed("F(a, ref b, x: out c, y: d, in e);").statements[0].expression
    assert [(each.name, each.ref_kind) for each in call.arguments] == [
        (None, ""),
        (None, "ref"),
        ("x", "out"),
        ("y", ""),
        (None, "in"),
    ]


def test_parts_of_a_file():
    unit = parsed(
        "extern alias X; global using static A.B; using unsafe P = int*; [assembly: V(1)]\n"
        "using var a = b; record r = c; [A] file sealed record R;\n"
        "namespace N.M { using Q; enum E : byte { A } };"
    )
    assert [alias.text for alias in unit.extern_aliases] == ["X"]
    assert [(u.is_global, u.is_static, u.alias) for u in unit.usings] == [
        (True, True, None),
        (False, False, "P"),
    ]
    assert [attribute.target for attribute in unit.attributes] == ["assembly"]
    assert [statement.modifiers for statement in unit.statements] == [["using"], []]
    record, namespace = unit.members
    assert (record.kind, record.is_record, record.modifiers) == ("class", True, ["file", "sealed"])
    assert (namespace.names, len(namespace.usings), len(namespace.members)) == (["N", "M"], 1, 1)


def test_file_scoped_namespace_holds_the_rest():
    (namespace,) = parsed("namespace N; using A; class B; class C { }").members
    assert [member.name.text for member in namespace.members] == ["B", "C"]
