"""The branches that lack an assignment, and real runs in the proof's graph."""

from itertools import pairwise

import pytest

from benchmarks.run_time_methods import generate
from daverify.analyses.assignment.graph.flow import ENTRY
from daverify.explain.errors import errors_of, fixes_of
from daverify.explain.missing import missing_branches
from tests.explain.explained import Explained, csharp, java

LATE = " (some runs have assigned it by then)"


@pytest.mark.parametrize(
    ("body", "branches"),
    [
        ("if (b) x = 1; else if (n > 0) x = 2;", ["`n > 0` is false"]),
        ("if (b) { if (n > 0) x = 1; } else { if (n < 0) x = 2; }", ["`n > 0` is false", "`n < 0` is false"]),
        ("if (b) x = 1; if (n > 0) x = 2;", ["`b` is false"]),
        ("if (b) n++; else x = 1; if (n > 0) n--;", ["`b` is true"]),
        ("if (n > 0) return; if (b) x = 1;", ["`b` is false"]),
        ("int y = 0; if (b && y > 0) x = 1;", ["`b && y > 0` is false"]),
        (
            "switch (n) { case 1: x = 1; break; case 2: break; }",
            ["no case matches `n`", "the switch tries `case 2"],
        ),
        ("try { x = F(); } catch (Exception e) { }", ["the try block throws, and this clause catches"]),
        ("while (n-- > 0) x = n;", [f"`n-- > 0` is false{LATE}"]),
        ("if (b) n++;", []),
    ],
)
@pytest.mark.parametrize("language", [csharp, java])
def test_it_names_the_fewest_branches(language, body, branches):
    explained = language(f"int x; {body} U(x);")
    [found] = fixes_of(explained.proof, explained.source).values()
    assert [each.step.text.removesuffix("`").removesuffix(":") for each in found] == [
        text.removesuffix("`") for text in branches
    ]


def generated(seed):
    method = generate(seed, "csharp").plain
    return Explained(f"struct P {{ public int u, v; }} class A {{ void Use(int n) {{ }} {method} }}")


@pytest.fixture(scope="module")
def rejected():
    return [each for each in map(generated, range(40)) if each.proof.result.diagnostics]


def is_missed(analysis, variable, point, mended):
    found, leaving = [ENTRY], analysis.graph.outgoing()
    for each in found:
        for edge in leaving[each]:
            assigns = (
                edge.assigns | edge.grants | (analysis.assigned.sets[edge.detour.exit] if edge.detour else 0)
            )
            if edge not in mended and not assigns & variable and edge.target not in found:
                found.append(edge.target)
    return point in found


def test_the_branches_mend_the_read_and_none_is_needless(rejected):
    sizes = set()
    for explained in rejected:
        analysis = explained.proof.analysis
        for demand in explained.proof.violations.reads:
            cut = missing_branches(analysis, demand.read.needs, [demand.point])
            sizes.add(len(cut))
            assert is_missed(analysis, demand.read.needs, demand.point, cut) == (not cut)
            for spared in cut:
                assert is_missed(analysis, demand.read.needs, demand.point, set(cut) - {spared})
    assert {1, 2} <= sizes


def test_a_run_is_a_path_of_the_graph_that_ends_at_its_read(rejected):
    runs = 0
    for explained in rejected:
        points = {demand.read: demand.point for demand in explained.proof.violations.reads}
        for error in errors_of(explained.proof, explained.source):
            if error.diagnostic.at_run_time == "possible" and "finally" not in explained.source.text:
                edges = [edge for leg in error.legs for edge in leg.edges]
                assert [leg.text for leg in error.legs[:-1]] == [step.text for step in error.diagnostic.path]
                assert all(
                    one.target == other.source or other.kind == "catch" for one, other in pairwise(edges)
                )
                assert (edges[-1].target if edges else ENTRY) == points[error.at], explained.source.text
                runs += 1
    assert runs > 10
