"""The work on a method grows with its size. It is counted, not timed."""

import cProfile

import pytest

from benchmarks import generated
from benchmarks.generated import calling_functions, functions, loops, method
from daverify.analyses.assignment import sizes, violations
from daverify.analyses.assignment.smt import greatest, paths
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.solver import Session
from daverify.checker.check import check, parse
from daverify.program.single import proofs_of_text, prove_text
from daverify.source.limits import with_deep_stack
from tests.support.oracles import greatest_fixed_point
from tests.support.random_methods import Generator, Program


def repeated(line, before=(), after=()):
    return lambda count: method(
        [*before, *[line.replace("#", str(n)) for n in range(count)], *after, "return n;"]
    )


def sometimes(write):
    return lambda count: write(count).replace("{ x", "{ if (n > 0) x")


in_a_loop = repeated("while (n > 1) { final int f; f = 1; }", ["while (n > 0) {"], ["}"])
in_cases = repeated("case #: int x#; F(x#); break;", ["switch (n) {"], ["}"])
SHAPES = {
    "functions": (functions, "a.cs", "proved"),
    "calling functions": (calling_functions, "a.cs", "proved"),
    "loops": (loops, "A.java", "proved"),
    "fields": (lambda count: generated.fields(count, constructors=2), "A.java", "proved"),
    "loops in a loop": (in_a_loop, "A.java", "proved"),
    "finally blocks": (repeated("final int f#; try { f# = F(n); } finally { F(n); }"), "A.java", "proved"),
    "lambdas": (repeated("int x# = 1; System.Action a# = () => { int z = x#; };"), "a.cs", "proved"),
    "functions that may not assign": (sometimes(functions), "a.cs", "rejected"),
    "calling functions that may not assign": (sometimes(calling_functions), "a.cs", "rejected"),
    "captured reads": (repeated("int x#; G#(); void G#() { F(x#); }"), "a.cs", "rejected"),
    "stores in loops": (repeated("final int f#; while (n > 1) f# = 1;"), "A.java", "rejected"),
    "reads in cases": (in_cases, "a.cs", "rejected"),
}


@pytest.fixture
def scripts(monkeypatch):
    """All that Z3 is given."""
    given, run = [], Session._run
    monkeypatch.setattr(Session, "_run", lambda self, text: given.append(text) or run(self, text))
    remembered.clear()
    return given


@pytest.fixture
def few_witnesses(monkeypatch):
    """The real limit would hide the growth of the rest at these sizes."""
    monkeypatch.setattr(violations, "_MOST_SEARCH_STEPS", 0)


@pytest.fixture
def in_pieces(monkeypatch):
    """As for a large method. A small one would otherwise go to `check-sat` whole."""
    monkeypatch.setattr(paths, "MOST_SEARCHED_BITS", -1)
    monkeypatch.setattr(greatest, "MOST_SEARCHED_BITS", -1)


def work(text, name):
    """The calls that proving and checking make, and the last method's result."""

    def run():
        with cProfile.Profile() as profile:
            result = prove_text(text, name)[-1]
            check(parse(result.certificate.encode()))
        return sum(entry.callcount for entry in profile.getstats()), result

    return with_deep_stack(run)


@pytest.mark.parametrize("shape", SHAPES)
def test_three_times_the_code_is_about_three_times_the_work(shape, scripts, few_witnesses, in_pieces):
    write, name, verdict = SHAPES[shape]
    prove_text(write(2), name)
    (few_calls, small), (many_calls, large) = work(write(66), name), work(write(198), name)
    assert small.verdict == large.verdict == verdict
    assert len(large.diagnostics) == (198 if verdict == "rejected" else 0)
    assert many_calls < 4.5 * few_calls
    assert len(large.certificate) < 4 * len(small.certificate)
    assert max(map(len, scripts)) < 20_000


@pytest.mark.parametrize(("declaration", "count"), [("int v#;", 15_000), ("int v# = 0;", 1_000)])
def test_z3_gets_no_wide_set(scripts, declaration, count):
    assert prove_text(repeated(declaration)(count), "A.java", certificates=False)[-1].verdict == "proved"
    assert max(map(len, scripts)) < 5_000


@pytest.mark.parametrize(
    ("opening", "closing"), [("try { } finally {", "}"), ("try {", "} catch (Error e) { }")]
)
def test_nested_try_statements_are_linear_work(opening, closing):
    def nested(depth):
        return method(["final int x; int y;", opening * depth, "y = 1;", closing * depth, "return x;"])

    prove_text(nested(1), "A.java")
    (few_calls, _), (many_calls, result) = work(nested(60), "A.java"), work(nested(180), "A.java")
    assert [error.variable for error in result.diagnostics] == ["x"]
    assert many_calls < 3.5 * few_calls


def test_a_problem_is_solved_once(scripts):
    text = "class A {{ int M(bool b) {{ int {0}; if (b) {0} = {1}; else {0} = 2; return {0}; }}"
    text += "void N() {{ {2} }} }}"
    prove_text(text.format("x", 1, ""), "a.cs")
    asked = len(scripts)
    results = prove_text(text.format("other", "M(!b) + 1", "while (M(true) > 0) { }"), "b.cs")
    assert [result.verdict for result in results] == ["proved", "proved"]
    assert len(scripts) == asked > 0


def test_pieces_give_what_whole_queries_give(monkeypatch):
    texts = [Program(Generator(seed).method()).text for seed in range(40)] + [calling_functions(9)]
    whole = [prove_text(text, "a.cs")[-1] for text in texts]
    monkeypatch.setattr(paths, "MOST_SEARCHED_BITS", -1)
    monkeypatch.setattr(greatest, "MOST_SEARCHED_BITS", -1)
    remembered.clear()
    for text, expected in zip(texts, whole, strict=True):
        proof = proofs_of_text(text, "a.cs")[-1]
        assert proof.analysis.assigned.solution == greatest_fixed_point(proof.analysis.assigned.system)
        assert proof.result._replace(certificate="") == expected._replace(certificate="")


def test_errors_without_a_witness_keep_their_codes(monkeypatch):
    lines = [
        "final int a, b, c; a = 1; while (n > 0) { a = 2; b = 1; } while (n > 0) { c = 1; c = 2; break; }",
        "while (n > 0) { final int d; while (n > 1) d = 1; final int e; e = 1; e = 2; } return n;",
    ]
    told = prove_text(method(lines), "A.java")[-1].diagnostics
    monkeypatch.setattr(violations, "WITNESS_POINTS", 0)
    untold = prove_text(method(lines), "A.java")[-1].diagnostics
    assert [error._replace(path=()) for error in told] == list(untold)
    assert [error.variable for error in untold if "loop" in error.code] == ["b", "d"]
    assert len(untold) == 5


def test_without_certificates_the_results_are_the_same():
    for text in [Program(Generator(seed).method()).text for seed in range(10)]:
        expected = [result._replace(certificate="") for result in prove_text(text, "a.cs")]
        assert prove_text(text, "a.cs", certificates=False) == expected


@pytest.mark.parametrize("certificates", [True, False])
@pytest.mark.parametrize(
    ("limit", "reason"), [("MOST_BYTES", "would exceed"), ("MOST_BITS", "would hold more")]
)
def test_a_limit_of_the_format_gives_unknown(monkeypatch, limit, reason, certificates):
    monkeypatch.setattr(sizes, limit, 5_000)
    result = prove_text(loops(30), "A.java", certificates=certificates)[-1]
    assert result.verdict == "unknown"
    assert reason in result.reason


def test_what_the_checker_could_not_finish_is_not_proved(monkeypatch):
    nested = repeated("while (n > #) { final int f#; f# = 1;", after=["}" * 40])(40)
    assert with_deep_stack(lambda: prove_text(nested, "A.java"))[-1].verdict == "proved"
    monkeypatch.setattr(sizes, "MOST_STEPS", 100)
    monkeypatch.setattr("daverify.checker.check.MOST_STEPS", 100)
    monkeypatch.setattr("daverify.checker.check.MORE_STEPS_PER_EDGE", 3)
    result = with_deep_stack(lambda: prove_text(nested, "A.java"))[-1]
    assert result.verdict == "unknown"
    assert "too many steps" in result.reason
