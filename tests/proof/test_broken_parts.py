"""Breaking one equation, one edge or one bit makes the proof or the checker fail, never a wrong `proved`."""

import pytest

from daverify.analyses.assignment import analysis
from daverify.analyses.assignment.equations.assignment import Assignment
from daverify.analyses.assignment.graph import builder
from daverify.analyses.assignment.graph.flow import Edge
from daverify.analyses.assignment.smt import greatest, paths
from daverify.analyses.assignment.smt.memory import remembered
from daverify.analyses.assignment.smt.paths import PathAnswers
from daverify.checker.check import InvalidError, check, parse
from daverify.program.single import prove_text

SOURCE = """class A { static int M(bool b) {
    int x, y;
    try { if (b && (x = 1) > 0) y = x; else y = 2; } finally { x = 3; }
    L: if (b) goto L;
    while (b) { int z; z = y; y = z; }
    return x + y;
} }"""


@pytest.fixture(autouse=True, params=["check-sat", "in pieces"])
def nothing_remembered(request, monkeypatch):
    if request.param == "in pieces":
        monkeypatch.setattr(paths, "MOST_SEARCHED_BITS", -1)
    remembered.clear()
    yield
    remembered.clear()


def result():
    [method] = prove_text(SOURCE, "a.cs")
    return method


def assert_difference(evidence=""):
    method = result()
    assert method.verdict == "unknown"
    assert method.reason.startswith("MFP and AP differ")
    assert evidence in method.reason


def test_the_whole_is_proved():
    assert result().verdict == "proved"


def test_an_equation_that_claims_too_much_is_shown_a_path(monkeypatch):
    def conjunction(self, node, before):
        return self.outcomes(node.right, self.outcomes(node.left, before)[0])

    monkeypatch.setattr(Assignment, "conjunction", conjunction)
    assert_difference("MFP has 'x' assigned, but not this path: line 3: `b` is false")


def test_an_equation_that_claims_too_little_is_found(monkeypatch):
    monkeypatch.setattr(Assignment, "end_of_finally", lambda self, body, finalizer: finalizer)
    assert_difference("MFP lacks 'y', but every path leaves it assigned")


def test_a_smaller_solution_than_the_greatest_is_found(monkeypatch):
    monkeypatch.setattr(greatest.Equations, "exceeding", lambda self, solution: "(assert false)")
    solve = greatest._solve

    def smallest(equations, _, session):
        return solve(equations, equations.holding(dict.fromkeys(equations.unknowns, 0)), session)

    monkeypatch.setattr(greatest, "_solve", smallest)
    assert_difference("MFP lacks")


def test_the_search_goes_on_until_no_solution_is_larger(monkeypatch):
    solve, asked = greatest._solve, []

    def smallest_first(equations, assertions, session):
        asked.append(assertions)
        return solve(
            equations, assertions or equations.holding(dict.fromkeys(equations.unknowns, 0)), session
        )

    monkeypatch.setattr(greatest, "_solve", smallest_first)
    assert result().verdict == "proved"
    assert len(asked) > 1


def with_graph(monkeypatch, change):
    def build(method, rules):
        change(graph := builder.build_graph(method, rules))
        return graph

    monkeypatch.setattr(analysis, "build_graph", build)


def test_an_extra_edge_is_found(monkeypatch):
    with_graph(monkeypatch, lambda graph: graph.edges.append(Edge(0, graph.demands[-1].point)))
    assert_difference("but not this path")


@pytest.mark.parametrize("kind", ["true", "false", "store", "finally", "throw"])
def test_a_missing_edge_is_found(monkeypatch, kind):
    with_graph(monkeypatch, lambda graph: graph.edges.remove(next(e for e in graph.edges if e.kind == kind)))
    assert_difference()


def flipped_solutions(monkeypatch):
    """Flips in turn each variable of each set that a point has."""
    solve, flip, sizes = analysis.greatest_solution, {}, []

    def wrong(system, session):
        sizes.append(
            (
                sorted({term for side in system.marks.tables().values() for term in side.values()}),
                system.width,
            )
        )
        found = solve(system, session)
        return found._replace(values=[value ^ flip.get(term, 0) for term, value in enumerate(found.values)])

    monkeypatch.setattr(analysis, "greatest_solution", wrong)
    result()
    terms, width = sizes[0]
    for term in terms:
        for bit in range(width):
            flip.clear()
            flip[term] = 1 << bit
            yield term, bit


def test_any_wrong_bit_fails_the_path_queries(monkeypatch):
    verdicts = [result().verdict for _ in flipped_solutions(monkeypatch)]
    assert len(verdicts) > 40
    assert set(verdicts) == {"unknown"}


def test_the_checker_catches_what_a_lying_solver_lets_through(monkeypatch):
    monkeypatch.setattr(analysis, "answer", lambda *_: PathAnswers(True, True, 1, 1, {}))
    monkeypatch.setattr(Assignment, "store", lambda self, node, before: self.system.add(before, 0b1110))
    method = result()
    assert method.verdict == "proved"
    with pytest.raises(InvalidError, match="is not what the paths give"):
        check(parse(method.certificate.encode()))
