"""No certificate makes the checker's work blow up, and its one search for all detours is exact."""

import cProfile
import random

import pytest

from daverify.checker import check as checker
from daverify.checker.check import Edge, InvalidError, check, lacking_on_some_path


def certificate(edges, assigned, variables="x", reads=(), format=1):
    return {
        "format": format,
        "producer": "a test",
        "source": {"path": "a.cs", "sha256": "a" * 64, "span": [1, 1, 1, 1]},
        "method": "F",
        "rules": "csharp",
        "claim": "exact",
        "symbols": "",
        "verdict": "rejected" if reads else "proved",
        "variables": variables,
        "edges": edges,
        "reads": list(reads),
        "assigned": dict(enumerate(assigned)),
        "queries": [
            {"sets": "assigned", "larger": "unsat", "safe": "unsat", "exact": "sat", "sweeps": 1, "bound": 1}
        ],
    } | ({"language_version": "14", "tree": "(routine)"} if format == 2 else {})


def edge(source, target, **rest):
    return {"from": source, "to": target} | rest


def chain(size):
    return [edge(point, point + 1) for point in range(size)]


def overlapping_detours(size):
    detours = [edge(size, size, through=[point, size - point // 2]) for point in range(size // 2)]
    return certificate(chain(size) + detours, [""] * (size + 1))


def numbered_backward(size):
    """Each point brings one more variable to a chain that runs against the numbers."""
    names = [f"v{index}" for index in range(size)]
    edges = [edge(point + 1, point) for point in range(1, size)]
    edges += [edge(0, point + 1, assigns=hex((1 << size) - 1 - (1 << point))) for point in range(size)]
    return certificate(edges, ["", *[hex((1 << point) - 1) for point in range(size)]], " ".join(names))


def calls(document):
    with cProfile.Profile() as profile:
        check(document)
    return sum(entry.callcount for entry in profile.getstats())


@pytest.mark.parametrize("make", [overlapping_detours, numbered_backward])
def test_the_work_on_a_valid_certificate_is_linear(make):
    assert calls(make(800)) < 4.5 * calls(make(200))


def test_a_search_that_would_be_quadratic_is_cut_off(monkeypatch):
    size = 400
    document = numbered_backward(size)
    document["edges"][:0] = [edge(0, 1, assigns=hex((1 << size) - 1))]
    document["edges"] += [edge(point, point + 1, assigns=hex((1 << size) - 1)) for point in range(1, size)]
    documents = [document, document | {"edges": document["edges"][::-1]}]
    for document in documents:
        check(document)
    monkeypatch.setattr(checker, "MOST_STEPS", 0)
    with pytest.raises(InvalidError, match="too many steps to search"):
        for document in documents:
            check(document)


def test_a_witness_that_circles_over_parallel_edges_is_cut_off(monkeypatch):
    read = {"point": 0, "needs": "x", "at": "1:1", "witness": {"variable": "x", "path": [0] * 200}}
    document = certificate([edge(0, 0)] * 200, [""], reads=[read])
    check(document)
    monkeypatch.setattr(checker, "MOST_STEPS", 10_000)
    with pytest.raises(InvalidError, match="too many steps to follow"):
        check(document)


def test_short_texts_for_wide_sets_are_refused_before_they_fill_the_memory():
    names = " ".join(f"v{index}" for index in range(32_000))
    with pytest.raises(InvalidError, match="its sets hold more than"):
        check(certificate([], ["", *["*"] * 190_000], names, format=2))


@pytest.mark.parametrize("text", ["@1", "@2", "@0 + z", "@0 - ", "@0 +", "y .. x", "x ..", "@0 + @0", "@0 x"])
def test_a_set_that_means_nothing_is_refused(text):
    edges = [edge(0, 1, assigns="x .. y")]
    check(certificate(edges, ["", "@0 + x y"], "x y", format=2))
    with pytest.raises(InvalidError, match="unknown variable"):
        check(certificate(edges, ["", text], "x y", format=2))


@pytest.mark.parametrize(("assigns", "assigned"), [("x .. y", "x y"), ("x y", "@0 + x y")])
def test_format_1_has_no_abbreviations(assigns, assigned):
    with pytest.raises(InvalidError, match="unknown variable"):
        check(certificate([edge(0, 1, assigns=assigns)], ["", assigned], "x y"))


def by_definition(edges, size, bit):
    """The pairs of points with a path between them that lacks the bit. 0 stands for any path at all."""
    anyhow = by_definition(edges, size, 0) if bit else None
    pairs, count = {(point, point) for point in range(size)}, 0
    while count < (count := len(pairs)):
        for one in edges:
            passable = not one.through or one.through in (anyhow if one.own & bit else pairs)
            if passable and not one.gains & bit:
                pairs |= {(start, one.target) for start, end in pairs if end == one.source}
    return pairs


def test_random_graphs_are_refused_or_searched_exactly():
    choice, accepted, size = random.Random(1), 0, 5
    for _ in range(4_000):
        edges = []
        for _ in range(choice.randint(3, 8)):
            source, target, entry, end = (choice.randrange(size) for _ in range(4))
            through, own = ((entry, end), choice.randrange(4)) if choice.random() < 0.3 else (None, 0)
            edges.append(Edge(source, target, choice.choice([0, 0, 1, 2]), 0, through, own))
        try:
            lacking = lacking_on_some_path(edges, 3, 2)
        except InvalidError:
            continue
        accepted += any(one.through and one.source in lacking and one.through[1] in lacking for one in edges)
        for bit in (0, 1, 2):
            found = {point for point, variables in lacking.items() if variables & bit == bit}
            assert found == {end for start, end in by_definition(edges, size, bit) if start == 0}, edges
    assert accepted > 100
