"""The sets of Schirmer's rules, and what their certificates claim."""

import yaml

import daverify
from daverify.ir.method import UNREACHABLE, members
from daverify.program.single import proofs_of_text
from tests.support.specs import ROOT, text_of

UNIV = "UNIV"


def proofs(name, rules="schirmer"):
    text = text_of(ROOT / "specs/schirmer" / name)
    return text, proofs_of_text(text, name, rules)


def table(text, proof):
    """nrm and brk of each statement, by its text. A label that brk leaves out has UNIV."""
    solved, variables = proof.analysis.assigned, proof.analysis.method.variables

    def names(term):
        value = solved.values[term]
        return UNIV if value & UNREACHABLE else {variables[index].name for index in members(value)}

    return {
        " ".join(text[node.start : node.end].split()): (
            names(solved.system.marks.after[node]),
            {label.name: names(term) for label, term in breaks.items() if names(term) != UNIV},
        )
        for node, breaks in solved.system.breaks.items()
    }


def test_the_labelled_loop_has_the_sets_of_the_papers_table():
    text, [proof] = proofs("PaperLabelledLoop.java")
    rows = table(text, proof)
    assert rows["j = 5;"] == ({"j"}, {})
    assert rows["break l;"] == (UNIV, {"l": {"j"}})
    assert rows["while (true) { j = 5; break l; }"] == (UNIV, {"l": {"j"}})
    assert rows["l: { while (true) { j = 5; break l; } }"] == ({"j"}, {})


def test_fin_adds_the_finally_block_to_breaks_and_meets_its_own():
    text, [_, _, gains, overrides] = proofs("RuleFin.java")
    assert table(text, gains)["try { break l; } finally { k = 1; }"] == (UNIV, {"l": {"k"}})
    assert table(text, overrides)["try { k = 1; } finally { break l; }"] == (UNIV, {"l": set()})


def test_the_certificate_claims_safety_and_shows_what_the_rules_miss():
    _, [proof] = proofs("InexactLoop.java")
    certificate = yaml.safe_load(proof.result.certificate)
    [read] = certificate["reads"]
    assert (certificate["claim"], certificate["verdict"]) == ("safe", "rejected")
    assert certificate["unclaimed"] == {read["point"]: "x"}
    assert "witness" not in read
    assert daverify.check_text(proof.result.certificate).verdict == "rejected"

    _, [exact] = proofs("InexactLoop.java", "java")
    certificate = yaml.safe_load(exact.result.certificate)
    assert (certificate["claim"], certificate["verdict"]) == ("exact", "proved")


def test_nothing_is_claimed_of_finals():
    [proof] = proofs_of_text("class A { void m() { final int v; v = 1; v = 2; } }", "A.java", "schirmer")
    assert proof.result.verdict == "proved"
    assert "unassigned" not in yaml.safe_load(proof.result.certificate)
