"""The four queries really go to `check-sat`, and a certificate records what came back."""

import pytest
import yaml

from benchmarks.generated import calling_functions
from daverify.analyses.assignment.smt import solver
from daverify.analyses.assignment.smt.memory import remembered
from daverify.program.single import prove_text

SOURCE = "class A { int M(bool b) { int x; if (b) x = 1; else x = 2; L: if (b) goto L; return x; } }"
ANSWERS = {"solution": "sat", "larger": "unsat", "safe": "unsat", "exact": "sat"}


def query_of(script):
    if "(declare-const m" in script:
        return "solution" if "get-value" in script else "larger"
    return "safe" if "(assert (or" in script else "exact"


@pytest.fixture
def z3(monkeypatch):
    """Z3 behind a wrapper, which lists the scripts and gives its `lies` in place of true answers."""

    class Wrapper:
        def __init__(self):
            self.real, self.scripts, self.lies = solver.new_context(), [], {}
            self.close = self.real.close

        def evaluate(self, script):
            answer = self.real.evaluate(script)
            if "(check-sat)" not in script:
                return answer
            self.scripts.append(script)
            query = query_of(script)
            return answer.replace(ANSWERS[query], self.lies[query], 1) if query in self.lies else answer

    wrapper = Wrapper()
    monkeypatch.setattr(solver, "_idle", [wrapper])
    remembered.clear()
    yield wrapper
    remembered.clear()


def recorded(result):
    [queries] = yaml.safe_load(result.certificate)["queries"]
    return {key: queries[key] for key in ("by", *ANSWERS) if key in queries}


def test_each_query_is_asked_with_its_choices_free(z3):
    [result] = prove_text(SOURCE, "a.cs")
    assert list(map(query_of, z3.scripts)) == list(ANSWERS)
    assert all("(declare-const c" in script for script in z3.scripts[2:])
    assert recorded(result) == {"by": "check-sat", **ANSWERS}


@pytest.mark.parametrize("query", ANSWERS)
@pytest.mark.parametrize("lie", ["the opposite", "unknown", "", "timeout"])
def test_any_other_answer_makes_the_verdict_unknown(z3, query, lie):
    opposite = "sat" if ANSWERS[query] == "unsat" else "unsat"
    z3.lies[query] = opposite if lie == "the opposite" else lie
    [result] = prove_text(SOURCE, "a.cs")
    assert (result.verdict, "Z3" in result.reason) == ("unknown", True)
    assert "queries" not in result.certificate


def test_a_large_problem_records_no_answer_that_was_not_given(z3):
    result = prove_text(calling_functions(100), "a.cs")[-1]
    assert (result.verdict, recorded(result), z3.scripts) == ("proved", {"by": "evaluation"}, [])


def test_a_z3_whose_library_lies_elsewhere_is_loaded_by_its_package(monkeypatch):
    monkeypatch.setattr(solver, "_LIBRARY_NAMES", ())
    monkeypatch.setattr(solver, "_idle", [])
    remembered.clear()
    text = "class A { int M(int n) { int x; if (n > 3) x = 1; return x; } }"
    [result] = prove_text(text, "a.cs", run_time=True)
    assert (result.verdict, result.diagnostics[0].at_run_time) == ("rejected", "possible")
    assert recorded(result) == {"by": "check-sat", **ANSWERS}
    assert "(error" in solver.new_context().evaluate("(assert undeclared)")
