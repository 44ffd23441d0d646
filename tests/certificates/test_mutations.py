"""Single changes of meaning to valid certificates. The format has no digest that would need repair."""

import copy
import random
from collections import Counter, defaultdict
from itertools import pairwise

import pytest

from daverify.certificate.text import to_yaml
from daverify.checker.check import InvalidError, check, load, parse
from daverify.cli.main import main
from tests.support.random_methods import Generator, Program
from tests.support.specs import ROOT

CHANGES = 2400


def toggled(names, name):
    return " ".join(set(names.split()) ^ {name})


def change_bit(document, choose):
    sets = document[choose([key for key in ("assigned", "unassigned") if key in document])]
    point = choose(list(sets))
    names = document["variables"] if sets[point] == "*" else sets[point]
    sets[point] = toggled(names, choose(document["variables"].split()))


def change_edge(document, choose):
    edges, points = document["edges"], list(document["assigned"])
    edge = choose(edges)
    match choose(["from", "to", "assigns", "drop", "add"]):
        case "assigns":
            edge["assigns"] = toggled(edge.get("assigns", ""), choose(document["variables"].split()))
        case "drop":
            edges.remove(edge)
        case "add":
            edges.append({"from": choose(points), "to": choose(points)})
        case end:
            edge[end] = choose([point for point in points if point != edge[end]])


def change_read(document, choose):
    read = choose(document["reads"])
    match choose(["point", "needs", "drop"]):
        case "point":
            read["point"] = choose([point for point in document["assigned"] if point != read["point"]])
        case "needs":
            read["needs"] = toggled(read["needs"], choose(document["variables"].split()))
        case "drop":
            document["reads"].remove(read)


def change_witness_step(document, choose):
    sites = document["reads"] + document.get("stores", [])
    path = choose([site["witness"]["path"] for site in sites if "witness" in site])
    index = choose(range(len(path)))
    path[index] = choose([point for point in document["assigned"] if point != path[index]])
    steps = {(edge["from"], edge["to"]) for edge in document["edges"]}
    if 0 < index < len(path) - 1 and steps >= set(pairwise(path)):
        raise IndexError("another real path may be just as good a witness")


def change_verdict(document, choose):
    document["verdict"] = choose(sorted({"proved", "rejected", "unknown"} - {document["verdict"]}))
    document.pop("reason", None)
    if document["verdict"] == "unknown":
        document["reason"] = "none"


class Meaning:
    """What a certificate says, worked out one variable at a time and without the checker."""

    def __init__(self, document):
        self.document = document
        self.leaving = defaultdict(list)
        for edge in document["edges"]:
            self.leaving[edge["from"]].append(edge)
        self.known = {}

    def unassigned_at(self, name, start=0):
        """The points that a path reaches without assigning `name`."""
        if (name, start) not in self.known:
            reached = self.known[name, start] = {start}
            work = [start]
            while work:
                for edge in self.leaving[work.pop()]:
                    if edge["to"] not in reached and self.avoids(edge, name):
                        reached.add(edge["to"])
                        work.append(edge["to"])
        return self.known[name, start]

    def avoids(self, edge, name):
        if name in f"{edge.get('assigns', '')} {edge.get('grants', '')}".split():
            return False
        return "through" not in edge or edge["through"][1] in self.unassigned_at(name, edge["through"][0])

    def follows(self):
        """Whether `assigned` and the faults of the reads still follow from the graph."""
        names = self.document["variables"].split()
        for point, claimed in self.document["assigned"].items():
            truth = {name for name in names if point not in self.unassigned_at(name)}
            if set(claimed.split()) != (truth if point in self.unassigned_at(None) else {"*"}):
                return False
        return all(
            ("witness" in read) == any(read["point"] in self.unassigned_at(n) for n in read["needs"].split())
            for read in self.document["reads"]
        )


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mutations")
    (folder / "src").mkdir()
    for seed in range(16):
        text = Program(Generator(seed).method()).text.replace("class A", f"class A{seed}")
        if len(text) < 2000:
            (folder / "src" / f"m{seed}.cs").write_text(text)
    for path in [*(ROOT / "examples").iterdir(), *(ROOT / "specs/java").glob("FinalLocals*")]:
        (folder / "src" / path.name).write_bytes(path.read_bytes())
    assert main(["prove", str(folder / "src"), "--out", str(folder / "valid")]) == 1
    assert main(["check", str(folder / "valid"), "--source", str(folder / "src")]) == 0
    return folder


@pytest.fixture(scope="module")
def mutants(corpus):
    valid = [load(path) for path in sorted((corpus / "valid").rglob("*.yaml"))]
    choose, made = random.Random(1).choice, {}
    while len(made) < CHANGES:
        document = copy.deepcopy(choose(valid))
        change = choose([change_bit, change_edge, change_read, change_witness_step, change_verdict])
        try:
            change(document, choose)
        except LookupError:  # It has nothing of that kind to change.
            continue
        made[to_yaml(document)] = change
    return made


def test_check_with_source_refuses_every_change(corpus, mutants, capsys):
    (corpus / "changed").mkdir()
    paths = [corpus / "changed" / f"{index}.yaml" for index in range(len(mutants))]
    for path, text in zip(paths, mutants, strict=True):
        path.write_text(text, encoding="utf-8")
    assert main(["check", *map(str, paths), "--source", str(corpus / "src"), "--jobs", "1"]) == 1
    assert f"0 valid (0 proved, 0 rejected, 0 unknown), {CHANGES} invalid" in capsys.readouterr().out
    assert min(Counter(mutants.values()).values()) >= 40


def test_plain_check_refuses_every_change_that_does_not_follow(mutants):
    accepted = 0
    for text, change in mutants.items():
        try:
            check(document := parse(text.encode()))
        except InvalidError:
            continue
        accepted += 1
        assert change in (change_edge, change_read), text
        assert Meaning(document).follows(), text
    assert 0 < accepted < CHANGES / 4
