"""C#'s skeletons. A basic construct has size 1, and one with a variation has size 2."""

from functools import partial

from daverify.audit.generate.skeletons.grammar import (
    EMITTED,
    JUMPS,
    NO_ACCESS,
    ONE_READ,
    READ,
    READS,
    STORES,
    Accesses,
    Construct,
    Grammar,
    Host,
    Nonterminal,
    Sort,
)

_NONTERMINALS = {
    "s": Nonterminal(),
    "c": Nonterminal(Sort.CONDITION),
    "v": Nonterminal(Sort.VALUE),
    "loop": Nonterminal(grants="break continue"),
    "section": Nonterminal(grants="break", drops="goto-case", tail="break;\n"),
    "jumping": Nonterminal(grants="break goto-case", tail="break;\n"),
    "open": Nonterminal(grants="break", drops="goto-case"),
    "labelled": Nonterminal(grants="label labelled"),
    "finalizer": Nonterminal(drops=JUMPS),
    "closure": Nonterminal(grants="return", is_closure=True),
    "iterator": Nonterminal(is_closure=True),
    "captured": Nonterminal(Sort.VALUE, is_closure=True),
    "declaring": Nonterminal(Sort.CONDITION, grants="store declaring", drops="read"),
}

_varied = partial(Construct, size=2)
_function = partial(_varied, feature="local-function")
_case = partial(_varied, feature="case-pattern")
_chain = partial(_varied, feature="null-conditional")
_combined = partial(_varied, feature="pattern-combinator")
# A variable that an arm declares is not in scope after it.
_arms = partial(_varied, feature="switch-expression", unless="declaring")
_TASK = "System.Threading.Tasks.Task"
_STATEMENTS = [
    Construct("return", "return;\n", needs="return"),
    Construct("throw", "throw null;\n"),
    Construct("break", "break;\n", needs="break"),
    Construct("continue", "continue;\n", needs="continue"),
    Construct("goto", "goto L;\n", needs="label"),
    Construct("goto case", "goto case 2;\n", needs="goto-case"),
    Construct("if", "if ($c) {\n$s} else {\n$s}\n", twins=(1, 2)),
    Construct("while", "while ($c) {\n$loop}\n"),
    Construct("do", "do {\n$loop} while ($c);\n"),
    Construct("for", "for (; b; r = $v) {\n$loop}\n"),
    Construct("for each", "foreach (int i# in a) {\n$loop}\n"),
    Construct("label", "{\n$labelled L: ;\n$labelled}\n", unless="labelled"),
    Construct("switch", "switch (n) {\ncase 2:\n$jumping default:\n$jumping}\n"),
    Construct(
        "switch falling", "switch (n) {\ncase 0:\nr++;\n$open default:\nr++;\n$open}\n", needs="lawless"
    ),
    Construct("catch", "try {\n$s} catch {\n$s}\n"),
    Construct("catch filter", "try {\nr++;\n} catch when ($c) {\n$s}\n", feature="catch-filter"),
    Construct("finally", "try {\n$s} finally {\n$finalizer}\n"),
    Construct("lambda", "System.Action f# = () => {\n$closure};\n", feature="lambda", matters_empty=True),
    _function("local-function", "void F#() {\n$closure}\nF#();\n", size=1, matters_empty=True),
    _case("switch guard", "switch (o) {\ncase int p# when $c:\n$section}\n", size=1),
    _varied("for test", "for (; $c; r = $v) {\n$loop}\n", repeats=[("b",)]),
    _varied("for endless", "for (;; r = $v) {\n$loop}\n"),
    _varied("for each value", "foreach (int i# in new int[$v]) {\n$loop}\n"),
    _varied("switch open", "switch ($v) {\ncase 0:\n$section}\n"),
    _varied("switch constant", "switch (1) {\ncase 1:\n$jumping case 2:\n$jumping}\n"),
    _varied("switch boolean", "switch ($c) {\ncase true:\n$section case false:\n$section}\n"),
    _case("switch pattern", "switch (o) {\ncase var p#:\n$section}\n"),
    _case("switch guards", "switch (n) {\ncase 0 when $c:\n$section case int p# when $c:\n$section}\n"),
    _case("switch guard default", "switch (o) {\ncase var p# when $c:\n$section default:\n$section}\n"),
    _case("switch guard constant", "switch (1) {\ncase 2 when $c:\n$section default:\n$section}\n"),
    _varied("catch filters", "try {\n$s} catch when ($c) { } catch {\n$s}\n", feature="catch-filter"),
    _varied("catch finally", "try {\n$s} catch {\n$s} finally {\n$finalizer}\n"),
    _varied("using", "using (new System.IO.MemoryStream($v)) {\n$s}\n"),
    _varied(
        "using declaration",
        "{\nusing var u# = new System.IO.MemoryStream($v);\n$s}\n",
        feature="switch-expression",
        unless="labelled",
    ),
    _varied("lock", "lock (new int[$v]) {\n$s}\n"),
    _varied("checked", "checked {\n$s}\n"),
    _varied("fixed", "unsafe {\nfixed (int* p# = new int[$v]) {\n$iterator}\n}\n"),
    _varied("value", "t = $c;\n"),
    _varied("element", "a[$v] = $v;\n"),
    _varied("element compound", "a[$v] += $v;\n"),
    _varied("element range", "a = a[$v..^$v];\n", feature="switch-expression"),
    _varied("tuple", "(a[$v], r) = ($v, $v);\n", feature="tuple"),
    _varied("tuple compared", "t = ($v, $v) == ($v, 0);\n", feature="switch-expression"),
    _varied("named arguments", "Two(second: $v, first: $v);\n"),
    _varied("throw value", 'throw new System.Exception("" + $v);\n'),
    _varied("coalescing", "o = o ?? $v;\n"),
    _varied("coalescing null", "o = (object)null ?? $v;\n"),
    _varied("coalescing constant", 'o = "" ?? "" + $v;\n'),
    _varied("coalescing assignment", "o ??= $v;\n", feature="switch-expression"),
    _chain("null-conditional", "o?.Equals($v).Equals($v);\n"),
    _chain("null-conditional constant", '""?.Equals($v);\n'),
    _varied("null-conditional assignment", "a?[$v] = $v;\n", feature="null-conditional-assignment"),
    _varied("conditional-method", "Omitted($v);\n"),
    _chain("interpolation", 'o = $"{$v}{$v}";\n'),
    _varied("initialiser", "o = new System.Collections.Generic.List<int>($v) { $v };\n"),
    _chain("initialiser index", "o = new System.Collections.Generic.Dictionary<int, int> { [$v] = $v };\n"),
    _varied("initialiser anonymous", "o = new { A = $v, B = $v };\n"),
    _varied("collection", "a = [$v, .. new int[$v]];\n", feature="collection-expression"),
    _varied("dynamic", "((dynamic)o)[$v].F($v);\n", feature="dynamic"),
    _varied("lambda query", "o = from q# in new int[$v] select $captured;\n", feature="lambda"),
    _function("local-function later", "F#();\n$s void F#() {\n$closure}\n"),
    _combined("local-function extern", "static extern void F#();\nF#();\n"),
    _function("local-function unused", "void F#() {\n$closure}\n", matters_empty=True),
    _function("local-function delegate", "void F#() {\n$closure}\nSystem.Action f# = F#;\n"),
    _function("local-function created", "void F#() {\n$closure}\no = new System.Action(F#);\n"),
    _function("local-function named", "void F#() {\n$closure}\no = nameof(F#);\n"),
    _function("local-function generic", "void F#<T#>(int v#) {\n$closure}\nF#<int>($v);\n"),
    _function("local-function dynamic", "void F#(int v#) {\n$closure}\nF#((dynamic)o);\n"),
    _function("local-function recursive", "void F#() {\nif (b) F#();\n$closure}\nF#();\n"),
    _function(
        "local-function await", f"async void F#() {{\n$closure await {_TASK}.Yield();\n$closure}}\nF#();\n"
    ),
    _function(
        "local-function yield",
        "System.Collections.IEnumerable F#() {\n$iterator yield return 0;\n$iterator}\nF#();\n",
    ),
]

_CONDITIONS = [
    Construct("constant true", "true"),
    Construct("constant false", "false"),
    Construct("and-or never", "(b && false)"),
    Construct("and-or always", "(b || true)"),
    Construct("and-or and", "($c && $c)", repeats=[("b", "false")]),
    Construct("and-or or", "($c || $c)", repeats=[("b", "true")]),
    Construct("not", "!$c"),
    Construct("conditional", "($c ? $c : $c)", twins=(1, 2)),
    Construct("compared true", "($c == true)"),
    _varied("strict-operator and", "($c & $c)", repeats=[("b", "false")]),
    _varied("strict-operator never", "($c & false)", matters_empty=True),
    _varied("compared false", "(false != $c)"),
    _varied("compared lifted", "((bool?)$c == true)"),
    _varied("pattern true", "($c is true)", feature="is-pattern"),
    _varied("pattern var", "($v is var p#)", feature="is-pattern", matters_empty=True),
    _combined("pattern both", "($c is true or false)", matters_empty=True),
    _combined("pattern negated", "($c is not false)"),
    _combined("pattern widening", "(o as string is null or object)"),
    _combined("pattern constant", "(1 is 2)"),
    _varied("cast", "((bool)$c)"),
    _varied("cast boxed", "((bool)(object)$c)"),
    _varied("checked", "checked($c)"),
    _varied("forgiving", "($c!)", feature="switch-expression"),
    _varied("assignment", "(t = $c)"),
    _varied("conditional value", "(($c ? $v : $v) > n)"),
    _varied("throw-expression", "($c ? $c : throw null)", feature="throw-expression", matters_empty=True),
    _chain("null-conditional compared", "(o?.Equals($v) == true)"),
    _chain("null-conditional unequal", "(o?.Equals($v) != null)"),
    _chain("null-conditional both", "(o?.Equals($v) == o?.Equals($v))"),
    _chain("null-conditional coalescing", "(o?.Equals($v) ?? $c)"),
    _combined("null-conditional pattern", "(o?.Equals($v) is not null)"),
    _varied("dynamic", "((bool)((dynamic)o && $c))", feature="dynamic"),
    _varied("dynamic right", "((bool)($c || (dynamic)o))", feature="dynamic"),
    _varied("user-operator", "(new U() && new U($c) ? true : false)"),
    _varied("constant name", "Yes"),
    _varied("constant text", '("a" + "b" == "ab")'),
    _varied("constant default", "default(bool)"),
    _varied("constant null", "(null == null)"),
    _chain("constant nameof", '(nameof(n) == "n")'),
    _arms("switch-expression", "(n switch { 0 => $c, _ => $c })", twins=(0, 1)),
    _arms("switch-expression guard", "(n switch { _ when $c => $c })"),
    _arms("switch-expression constant", "(1 switch { 1 => $c, _ => $c })"),
    _arms("switch-expression boolean", "($c switch { true => $c, false => $c })"),
]

_PARAMETERS = "bool b, int n, object o"
_IN_METHOD = "store read inline return captured-store captured-read"
_STORE_STATEMENT, _READ_STATEMENT = "x = 1;\n", "r = x;\n"


def _method(name: str, body: str, size: int = 1, head: str = "void M~(", feature: str = "") -> Construct:
    return Construct(name, f"static {head}{_PARAMETERS}) {{\n{body}}}\n", size=size, feature=feature)


def _spelled(name: str, declaration: str, store: str, read: str, feature: str = "", size: int = 3) -> Host:
    """A local that is stored and read in another way. No lambda can capture one whose address is taken."""
    captured = "" if "unsafe" in store + read or "Span" in declaration else "captured-store captured-read"
    method = _method(name, f"{declaration}\n$s", size, feature=feature)
    spelling = [(_STORE_STATEMENT, f"{store}\n"), (_READ_STATEMENT, f"{read}\n")]
    return Host(method, READS, f"store read return {captured}", READ, spelling)


# A compiler can use a `bool` as it is, where a number has to be compared first.
_AS_BOOLEAN = [
    ("? x :", "? (x ? 1 : 0) :"),
    (": x) >", ": (x ? 1 : 0)) >"),
    ("((x = 1) > 0)", "(x = b)"),
    ("(x > 0)", "x"),
    (_STORE_STATEMENT, "x = b;\n"),
    (_READ_STATEMENT, "t = x;\n"),
    ("(x = 1)", "((x = b) ? 1 : 0)"),
]
_HOSTS = [
    Host(_method("local", "int x;\n$s"), READS, _IN_METHOD, READ),
    Host(_method("local second-store", "int x;\n$s", 2), [Accesses(2, 1)], _IN_METHOD, READ),
    Host(
        _method("local inner", "$s"),
        ONE_READ,
        "read return captured-read",
        READ,
        [(_READ_STATEMENT, "{\nint x;\nr = x;\n}\n")],
    ),
    Host(
        _method("out-parameter", "$s", 2, "void M~(out int x, "),
        [*NO_ACCESS, STORES[0], *READS],
        "store read inline return",
    ),
    Host(
        _method("pattern", "if ($declaring) {\n$s} else {\n$s}\n$s", 2, feature="is-pattern"),
        READS[1:],
        "read inline return captured-read",
        spelling=[("(x = 1) > 0", "o is int x"), ("(x = 1)", "Set(out int x)")],
    ),
    _spelled("fixed array", "int[] x;", "x = a;", "unsafe {\nfixed (int* p = x) { }\n}", size=2),
    _spelled("fixed element", "int[] x;", "x = a;", "unsafe {\nfixed (int* p = &x[0]) { }\n}"),
    _spelled("address-of", "int x;", "unsafe {\nint* p = &x;\n}", "r = x;")._replace(accesses=READS[1:]),
    _spelled("address-of field", "S x;\nx.other = 0;", "unsafe {\nint* p = &x.last;\n}", "o = x;")._replace(
        accesses=READS[1:]
    ),
    _spelled("address-of pointer", "S[] x;", "x = null;", "unsafe {\nfixed (int* p = &x[0].last) { }\n}"),
    _spelled("struct", "S x;\nx.other = 0;", "x.last = 1;", "o = x;", size=2),
    _spelled("struct field", "S x;", "x = new S();", "r = x.last;"),
    _spelled("struct method", "S x;\nx.other = 0;", "Set(out x.last);", "x.ToString();"),
    _spelled("struct delegate", "S x;", "x = new S();", "o = new System.Func<string>(x.ToString);"),
    _spelled("struct with", "S x;", "x = new S();", "o = x with { other = 0, last = 0 };", "improved-rules"),
    _spelled("struct empty", "Empty x;", "x = new Empty();", "o = x;"),
    _spelled("tuple", "(int one, int two) x;\nx.one = 0;", "x.Item2 = 1;", "o = x;", "tuple"),
    _spelled("tuple deconstruction", "int x;", "(x, r) = (1, 1);", "(x, r) = (1, x);", "tuple"),
    _spelled("nullable", "int? x;", "x = null;", "x ??= 1;", "switch-expression"),
    _spelled("out-argument", "int x;", "Set(out x);", "Get(ref x);"),
    _spelled(
        "out-argument dynamic", "int x;", "((dynamic)o).F(out x);", "((dynamic)o).F(out x, x);", "dynamic"
    ),
    _spelled("out-argument omitted", "int x;", "Omitted(Set(out x));", "x++;"),
    _spelled("reference", "int x;", "(x) = 1;", "{\nref int y = ref x;\n}", "local-function"),
    _spelled("reference conditional", "int x;", "x = 1;", "(b ? ref x : ref r) = 1;", "switch-expression"),
    _spelled("reference typed", "int x;", "x = 1;", "o = __reftype(__makeref(x));"),
    _spelled("discard", "int x;", "x = 1;", "_ = x;", "tuple"),
    _spelled("nameof", "string x;", "x = null;", "o = nameof(x.Length);", "null-conditional"),
    _spelled("pattern discard", "int x;", "x = 1;", "t = x is var _;", "switch-expression"),
    _spelled("element", "int[] x;", "x = a;", "x[0] = 1;"),
    _spelled("element span", "System.Span<int> x;", "x = a;", "x[0] = 1;", "list-pattern"),
    _spelled("using", "System.IDisposable x;", "x = null;", "using (x) { }"),
    _spelled("query", "int[] x;", "x = a;", "o = from q in a join j in x on q equals j select q;", "lambda"),
    Host(_method("boolean", "bool x;\nt = $c;\n", feature=EMITTED), READS, _IN_METHOD, spelling=_AS_BOOLEAN),
    Host(
        _method("missing-return", "$s", head="int M~("),
        NO_ACCESS,
        "return",
        spelling=[
            ("return;", "return 0;"),
            ("System.Action", "System.Func<int>"),
            ("async void", f"async {_TASK}<int>"),
            ("void F", "int F"),
        ],
        lawful=False,
    ),
]

GRAMMAR = Grammar(
    _NONTERMINALS,
    {Sort.STATEMENTS: _STATEMENTS, Sort.CONDITION: _CONDITIONS, Sort.VALUE: []},
    _HOSTS,
    {
        r"\br\b": "static int r;",
        r"\bt = ": "static bool t;",
        r"(?<!\")\ba\b": "static int[] a;",
        "Yes": "const bool Yes = true;",
        r"\bS\b": "struct S { public int other, last; }",
        "Empty": "struct Empty { }",
        r"Set\(": "static int Set(out int v) { return v = 1; }",
        r"Get\(": "static void Get(ref int v) { }",
        r"Two\(": "static void Two(int first, int second) { }",
        r"Omitted\(": '[System.Diagnostics.Conditional("ABSENT")] static void Omitted(int v) { }',
        r"new U\(": "class U { public U(bool v = true) { } "
        "public static U operator &(U p, U q) { return p; } "
        "public static bool operator true(U p) { return true; } "
        "public static bool operator false(U p) { return true; } }",
    },
    opening="using System.Linq; class Program {",
)
