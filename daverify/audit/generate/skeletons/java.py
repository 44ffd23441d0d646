"""Java's skeletons. A basic construct has size 1, and one with a variation has size 2."""

import operator
import re
from functools import partial

from daverify.audit.generate.skeletons import completion as ends
from daverify.audit.generate.skeletons.grammar import (
    JUMPS,
    NO_ACCESS,
    ONE_READ,
    READ,
    READS,
    STORE,
    STORES,
    Accesses,
    Composition,
    Construct,
    Grammar,
    Host,
    Nonterminal,
    Sort,
    plain,
)

_NONTERMINALS = {
    "s": Nonterminal(),
    "c": Nonterminal(Sort.CONDITION),
    "test": Nonterminal(Sort.CONDITION, grants="test"),
    "v": Nonterminal(Sort.VALUE),
    "loop": Nonterminal(grants="break continue"),
    "section": Nonterminal(grants="break"),
    "closed": Nonterminal(grants="break", tail="break;\n"),
    "labelled": Nonterminal(grants="label labelled"),
    "rounds": Nonterminal(grants="break continue label labelled outer-loop"),
    "arm": Nonterminal(grants="yield", drops=JUMPS, tail="yield n;\n"),
    "boolean_arm": Nonterminal(grants="yield-boolean", drops=JUMPS, tail="yield b;\n"),
    "closure": Nonterminal(grants="return", is_closure=True),
    "captured": Nonterminal(Sort.VALUE, is_closure=True),
    "initialiser": Nonterminal(is_closure=True),
    "guard": Nonterminal(Sort.CONDITION, is_closure=True),
    # A case that another falls into may declare no variable.
    "fallen_guard": Nonterminal(Sort.CONDITION, grants="fallen", is_closure=True),
    "early": Nonterminal(drops="return read inner"),
}

_varied = partial(Construct, size=2)
_arrow = partial(_varied, feature="switch-expression")
_pattern = partial(_varied, feature="case-pattern")
_inner = partial(_varied, needs="inner")
_STATEMENTS = [
    Construct("return", "return;\n", ends.jump(), needs="return"),
    Construct("throw", "throw new Error();\n", ends.jump()),
    Construct("break", "break;\n", ends.jump("break"), needs="break"),
    Construct("continue", "continue;\n", ends.jump("continue"), needs="continue"),
    Construct("break label", "break l;\n", ends.jump("label"), needs="label"),
    Construct("continue label", "continue l;\n", ends.jump("outer-loop"), needs="outer-loop"),
    Construct("yield", "yield $v;\n", ends.jump("yield"), needs="yield", matters_empty=True),
    Construct("yield boolean", "yield $c;\n", ends.jump("yield"), needs="yield-boolean", matters_empty=True),
    Construct("if", "if ($c) {\n$s} else {\n$s}\n", ends.either, twins=(1, 2)),
    Construct("while", "while ($test) {\n$loop}\n", ends.while_loop),
    Construct("do", "do {\n$loop} while ($test);\n", ends.do_loop),
    Construct("for", "for (; b; r = $v) {\n$loop}\n", ends.each_loop),
    Construct("for each", "for (int i# : a) {\n$loop}\n", ends.each_loop),
    Construct("label", "l: {\n$labelled}\n", ends.labelled, unless="labelled"),
    Construct("switch", "switch (n) {\ncase 0:\n$section default:\n$section}\n", ends.falling_switch),
    Construct("catch", "try {\n$s} catch (Error e#) {\n$s}\n", ends.either),
    Construct("finally", "try {\n$s} finally {\n$s}\n", ends.with_finally),
    Construct("using", "try (R u# = new R(n)) {\n$s}\n", ends.through, feature="resource"),
    Construct("assert", "assert $c;\n"),
    Construct(
        "lambda", "Runnable f# = () -> {\n$closure};\n", ends.closed, unless="result", feature="lambda"
    ),
    Construct(
        "lambda result",
        "java.util.function.IntSupplier f# = () -> {\n$closure return;\n};\n",
        needs="result",
        feature="lambda",
    ),
    _arrow(
        "switch-expression", "t = switch (n) {\ndefault -> {\n$boolean_arm}\n};\n", ends.must_yield, size=1
    ),
    Construct(
        "switch guard fall-through",
        "switch (o) {\ncase String _:\nr++;\ncase Integer _ when $fallen_guard:\n$closed default:\n}\n",
        ends.guarded(ends.open_switch),
        repeats=[("false",)],
        feature="unnamed-variable",
    ),
    _varied("for test", "for (; $test; r = $v) {\n$loop}\n", ends.while_loop, repeats=[("b",)]),
    _varied("for endless", "for (;; r = $v) {\n$loop}\n", ends.endless_loop),
    _varied("for start", "for (r = $v; b; ) {\n$loop}\n", ends.each_loop),
    _varied("for each value", "for (int i# : new int[$v]) {\n$loop}\n", ends.each_loop),
    _varied("while label", "l: while (b) {\n$rounds}\n", ends.labelled_loop, unless="labelled"),
    _varied("switch open", "switch ($v) {\ncase 0:\n$section}\n", ends.open_switch),
    _varied("switch constant", "switch (1) {\ncase 1:\n$closed case 2:\n$section}\n", ends.open_switch),
    _varied("switch enum", "switch (E.A) {\ncase A:\n$closed case B:\n$section}\n", ends.open_switch),
    _varied("switch text", 'switch ("") {\ndefault:\n$section case "":\n$section}\n', ends.falling_switch),
    _arrow(
        "switch arrow",
        "switch (n) {\ncase 0 -> {\n$section}\ndefault -> {\n$section}\n}\n",
        ends.arrow_switch,
        twins=(0, 1),
    ),
    _arrow("switch arrow enum", "switch (E.A) {\ncase A, B -> {\n$section}\n}\n", ends.open_switch),
    _pattern(
        "switch null", "switch (E.A) {\ncase null:\n$section case A, B:\n$section}\n", ends.falling_switch
    ),
    _pattern("switch pattern", "switch (o) {\ncase Object p#:\n$section}\n", ends.falling_switch),
    _pattern("switch sealed", "switch ((I) o) {\ncase P p#:\n$section}\n", ends.falling_switch),
    _varied(
        "switch guard",
        "switch (o) {\ncase P(int p#) when $guard -> {\n$section}\ndefault -> {\n$section}\n}\n",
        ends.guarded(ends.arrow_switch),
        repeats=[("false",)],
        feature="record-pattern",
    ),
    _varied(
        "switch boolean",
        "switch ($c) {\ncase true -> {\n$section}\ncase false -> {\n$section}\n}\n",
        ends.arrow_switch,
        feature="primitive-pattern",
    ),
    Construct(
        "switch boolean constant",
        "switch (b) {\ncase YES -> { }\ncase false -> { }\n}\n",
        size=3,
        feature="primitive-pattern",
    ),
    _arrow(
        "switch-expression value", "r = switch (n) {\ncase 0 -> $v;\ndefault -> {\n$arm}\n};\n", ends.closed
    ),
    _arrow(
        "switch-expression colon",
        "r = switch ($v) {\ndefault:\n$arm};\n",
        lambda _, arm: ends.must_yield(arm),
    ),
    _varied("catch finally", "try {\n$s} catch (Error e#) {\n$s} finally {\n$s}\n", ends.with_finally),
    _varied("catch checked", "try {\nrisk();\n$s} catch (java.io.IOException e#) {\n$s}\n", ends.either),
    _varied(
        "catch two", "try {\n$s} catch (Error e#) {\n$s} catch (RuntimeException e#) {\n$s}\n", ends.any_block
    ),
    _varied("catch late", "try {\n$s} catch (Exception e#) {\n$s}\n", ends.either),
    _varied(
        "using catch",
        "try (R u# = new R($v)) {\n$s} catch (Error e#) {\n$s}\n",
        ends.either,
        feature="resource",
    ),
    _varied(
        "using finally",
        "try (R u# = new R(n)) {\n$s} finally {\n$s}\n",
        ends.with_finally,
        feature="resource",
    ),
    _varied("lock", "synchronized (new int[$v]) {\n$s}\n", ends.through),
    _varied("assert message", "assert $c : $v + 1;\n"),
    _varied("value", "t = $c;\n"),
    _varied("element", "a[$v] += $v;\n"),
    _varied("arguments", "Math.max($v, $v);\n"),
    _varied("array", "a = new int[] { $v, $v };\n"),
    _varied("throw value", 'throw new Error("" + $v);\n', ends.jump()),
    _varied("cast each", "for (Object i# : (Iterable<?>) (Object) $c) {\n$loop}\n", ends.each_loop),
    _varied("cast lock", "synchronized ((Object) $c) {\n$s}\n", ends.through),
    _varied("cast receiver", "Runnable h# = ((Object) $c)::hashCode;\n", feature="lambda"),
    _inner("inner-class method", "new Object() {\nvoid g() {\n$closure}\n};\n", ends.closed),
    _inner("inner-class initialiser", "new Object() {\n{\n$initialiser}\n};\n", ends.must_complete),
    _inner(
        "inner-class static",
        "new Object() {\nstatic {\nif (true) throw new Error();\n}\n};\n",
        feature="sealed",
    ),
    _inner("inner-class argument", 'new Exception("" + $v) {\nint g = $captured;\n};\n', ends.closed),
    _inner(
        "inner-class prologue",
        "class L# {\nfinal int g;\nL#() {\nr++;\nsuper();\ng = 1;\n}\n}\n",
        feature="constructor-prologue",
    ),
    _inner("inner-class local", "class L# {\nint g = $captured;\n}\n", ends.closed),
]

_TRUE, _FALSE = ends.constant(lambda: True), ends.constant(lambda: False)
_CONDITIONS = [
    Construct("constant true", "true", _TRUE),
    Construct("constant false", "false", _FALSE),
    Construct("constant qualified", "new Program().YES"),
    # As a loop's test it would decide reachability too, on which the compilers then differ.
    Construct("constant shift", "(2L >>> 1L == 1)", unless="test"),
    Construct("and-or never", "(b && false)"),
    Construct("and-or always", "(b || true)"),
    Construct("strict-operator never", "(b & false)"),
    Construct("and-or and", "($c && $c)", ends.constant(operator.and_), repeats=[("b", "false")]),
    Construct("and-or or", "($c || $c)", ends.constant(operator.or_), repeats=[("b", "true")]),
    Construct("not", "!$c", ends.constant(operator.not_)),
    Construct("conditional", "($c ? $c : $c)", ends.constant(lambda c, a, b: a if c else b), twins=(1, 2)),
    _varied("strict-operator and", "($c & $c)", ends.constant(operator.and_), repeats=[("b", "false")]),
    _varied("strict-operator or", "($c | $c)", ends.constant(operator.or_)),
    _varied("strict-operator xor", "($c ^ true)", ends.constant(operator.not_)),
    _varied("compared true", "($c == true)", ends.constant(bool)),
    _varied("compared false", "(false != $c)", ends.constant(bool)),
    _varied("cast", "((boolean) $c)", ends.constant(bool)),
    _varied("cast boxed", "((Boolean) $c)"),
    _varied("cast tested", "((Object) $c instanceof Boolean)"),
    _varied("assignment", "(t = $c)"),
    _varied("assignment compound", "(t &= $c)"),
    _varied("conditional value", "(($c ? $v : $v) > n)"),
    _varied("conditional boxed", "($c ? $c : Boolean.FALSE)"),
    _varied("conditional boxed constant", "(true ? true : Boolean.FALSE)"),
    _varied("pattern", "(o instanceof P(int p#) && $c)", unless="fallen", feature="record-pattern"),
    _varied("constant name", "YES", _TRUE),
    _varied("constant text", '("a" + 1 == "a1")', _TRUE),
    _varied("constant cast", '((String) "a" == "a")', _TRUE),
    _varied("constant division", "(1 / 0 == 0)"),
    _varied("constant float", "(0.0 / 0 != 0.0 / 0)", _TRUE),
    _varied("constant null", "(null == null)"),
    _arrow(
        "switch-expression boolean",
        "(switch (n) {\ncase 0 -> $c;\ndefault -> $c;\n})",
        ends.closed,
        twins=(0, 1),
    ),
    _arrow("switch-expression never", "(switch (n) {\ncase 1 -> false;\ndefault -> $c;\n})", ends.closed),
    _arrow("switch-expression block", "(switch (n) {\ndefault -> {\n$boolean_arm}\n})", ends.must_yield),
]

_PARAMETERS = "boolean b, int n, Object o"
_CONSTRUCTOR = f"final int x;\nC~({_PARAMETERS}) {{\n"
_IN_CLASS = "store read inline captured-read inner"
_IN_METHOD = f"{_IN_CLASS} return"
_ANY = [*STORES, *READS]
_STORE_STATEMENT, _READ_STATEMENT = "x = 1;\n", "r = x;\n"


def _method(name: str, body: str, size: int = 1, result: str = "void") -> Construct:
    return Construct(name, f"static {result} m~({_PARAMETERS}) {{\n{body}}}\n", size=size)


def _class(
    name: str, members: str, compose: Composition = plain, size: int = 2, feature: str = ""
) -> Construct:
    return Construct(name, f"static class C~ {{\n{members}}}\n", compose, size, feature=feature)


def _spelled(name: str, declaration: str, store: str, read: str, feature: str = "") -> Host:
    """A local that is stored and read in another way."""
    method = _method(name, f"{declaration}\n$s", 3)._replace(feature=feature)
    return Host(
        method,
        READS,
        "store read return",
        READ,
        [(_STORE_STATEMENT, f"{store}\n"), (_READ_STATEMENT, f"{read}\n")],
    )


_HOSTS = [
    Host(_method("local", "int x;\n$s"), READS, _IN_METHOD, READ),
    Host(_method("final", "final int x;\n$s"), STORES, _IN_METHOD, STORE),
    Host(_method("local second-store", "int x;\n$s", 2), [Accesses(2, 1)], _IN_METHOD, READ),
    Host(
        _method("local inner", "$s", 2),
        ONE_READ,
        "read return captured-read inner",
        READ,
        [(_READ_STATEMENT, "{\nint x;\nr = x;\n}\n")],
    ),
    Host(
        _method("final inner", "$s", 2),
        STORES[:1],
        "store return captured-store inner",
        STORE,
        [(_STORE_STATEMENT, "{\nfinal int x;\nx = 1;\n}\n")],
    ),
    _spelled("increment", "int x;", "(x) = 1;", "x++;"),
    _spelled("compound", "int x;", "r = x = 1;", "x += x = 1;"),
    _spelled("own initialiser", "", "r = 1;", "{\nint x = x + 1;\n}")._replace(accesses=ONE_READ),
    _spelled("array", "int[] x;", "x = a;", "x[0] = 1;"),
    _spelled("array length", "int[] x;", "x = a;", "r = x.length;"),
    _spelled("static member", "Program x;", "x = null;", "t = x.YES;"),
    _spelled("method reference", "Object x;", "x = o;", "Runnable h = x::hashCode;", "lambda"),
    _spelled("resource", "final R x;", "x = null;", "try (x) { }", "var"),
    Host(_class("final-field", _CONSTRUCTOR + "$s}\n"), [*NO_ACCESS, *_ANY], _IN_METHOD),
    Host(
        _class("final-field this", _CONSTRUCTOR + "$s}\n", size=3),
        _ANY,
        "store read inline return captured-read",
        spelling=[("x = 1", "this.x = 1"), ("= x;", "= this.x;"), ("(x > 0)", "(this.x > 0)")],
    ),
    Host(
        _class("final-field initialiser", "final int x;\n{\n$s}\n", ends.must_complete),
        [*NO_ACCESS, *_ANY],
        _IN_CLASS,
    ),
    Host(
        _class("final-field static", "static final int x;\nstatic {\n$s}\n", ends.must_complete, 3),
        [*NO_ACCESS, *_ANY],
        _IN_CLASS,
    ),
    Host(
        _class("final-field both", "final int x;\n{\n$s}\nC~() {\n$s}\n", ends.first_completes, 3),
        _ANY,
        _IN_CLASS,
    ),
    Host(
        _class("final-field delegation", _CONSTRUCTOR + "this();\n$s}\nC~() {\nx = 0;\n}\n", size=3),
        [STORES[0], *ONE_READ],
        _IN_METHOD,
    ),
    Host(
        _class(
            "final-field prologue",
            _CONSTRUCTOR + "$early super();\n$s}\n",
            ends.first_completes,
            2,
            "constructor-prologue",
        ),
        [*NO_ACCESS, *_ANY],
        _IN_METHOD,
    ),
    Host(
        _class(
            "final-field prologue delegation",
            _CONSTRUCTOR + "r++;\n$early this();\n$s}\nC~() {\nx = 0;\n}\n",
            ends.first_completes,
            3,
            "constructor-prologue",
        ),
        [STORES[0], *ONE_READ],
        _IN_METHOD,
    ),
    Host(
        _method("missing-return", "$s", result="int"),
        NO_ACCESS,
        "return result",
        spelling=[("return;", "return 0;")],
        lawful=False,
    ),
    Host(
        _method("unreachable", "$s"),
        ONE_READ,
        "read return captured-read inner",
        READ,
        [(_READ_STATEMENT, "r = n;\n")],
        False,
    ),
    Host(_method("captured", "int x = 0;\nx++;\n$s"), ONE_READ, _IN_METHOD, READ, lawful=False),
    # Its reads are constant conditions, which can make a statement unreachable.
    Host(
        _method("constant skipped", "switch (n) {\ncase 0:\nfinal int x = 1;\ndefault:\n$s}\n", 2),
        ONE_READ,
        _IN_METHOD,
        READ,
        lawful=False,
    ),
    Host(_class("initialiser", "{\n$s}\n", size=1), NO_ACCESS, "inner", lawful=False),
    Host(
        _method("effectively-final", "int x;\n$s Runnable g = () -> r = x;\n", 2),
        STORES,
        "store inline return",
        lawful=False,
    ),
]

_CAPTURE = re.compile(r"\(\) -> \{|new Object\(\) \{|new Exception|class L| when ")
_NEVER_FINAL = re.compile(r"g = \(\) ->|static class|x\+\+|x \+=")


def _finish(text: str) -> str:
    """A captured local has to be effectively final, and only for a final one is that a rule of assignment."""
    if _NEVER_FINAL.search(text) or not _CAPTURE.search(text):
        return text
    return text.replace("o) {\nint x;", "o) {\nfinal int x;")


GRAMMAR = Grammar(
    _NONTERMINALS,
    {Sort.STATEMENTS: _STATEMENTS, Sort.CONDITION: _CONDITIONS, Sort.VALUE: []},
    _HOSTS,
    {
        r"\br\b": "static int r;",
        r"\bt &?= ": "static boolean t;",
        r"(?<!\")\ba\b": "static int[] a = { 0, 0 };",
        "YES": "static final boolean YES = true;",
        r"E\.A": "enum E { A, B }",
        r"\bP\b": "sealed interface I { } record P(int v) implements I { }",
        r"\bR\b": "static class R implements AutoCloseable { R(int v) { } public void close() { } }",
        "risk": "static void risk() throws java.io.IOException { }",
        r"(?:x;|C[~\d]+ \{)\s(?:static )?\{": "static boolean b; static int n; static Object o;",
    },
    finish=_finish,
)
