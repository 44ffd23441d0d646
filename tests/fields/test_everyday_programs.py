"""Each program of `programs/` starts at a line `//// title`, and says in comments what is true of it.

`// early` marks a read that is reported, and `// guarded` a test for the default. With `// maybe` the read is
reported or an initialisation is unknown, and with `// unknown` it is only that. All else is proved.
"""

from pathlib import Path

import pytest
import yaml

import daverify


def programs():
    for path in sorted(Path(__file__).with_name("programs").glob("*.txt")):
        for part in path.read_text().split("//// ")[1:]:
            title, text = part.split("\n", 1)
            yield pytest.param(path.stem, text, id=f"{path.stem}: {title}")


def marked(text, mark):
    return {number for number, line in enumerate(text.split("\n"), 1) if line.endswith(f"// {mark}")}


@pytest.mark.parametrize(("name", "text"), list(programs()))
def test_the_findings_are_the_marked_ones(name, text):
    report = daverify.prove_text(text, name, fields=True)
    found = report.initialisations
    assert found
    assert not report.errors
    unknown = [each.reason for each in found if each.verdict == "unknown"]
    reads, doubtful = {read.line for each in found for read in each.diagnostics}, marked(text, "maybe")
    if marked(text, "unknown"):
        assert (reads, len(unknown)) == (set(), 1)
        return
    assert (reads - doubtful, [] if doubtful else unknown) == (marked(text, "early"), [])
    assert not doubtful or unknown or reads & doubtful
    assert {note.line for each in found for note in each.notes} == marked(text, "guarded")
    for each in found:
        verdict = "proved" if each.verdict == "guarded" else each.verdict
        assert daverify.check_text(each.certificate).verdict == verdict


def test_an_object_of_a_type_parameter_is_an_assumption():
    text = 'class A { static A First = Make<A>(); static string S = "";'
    text += " static T Make<T>() where T : new() => new T(); }"
    [static, _] = daverify.prove_text(text, fields=True).initialisations
    assert "reflection" in static.assumptions[0]


def test_an_anonymous_class_has_two_names_for_its_two_initialisations():
    text = "class A { Object o = new Object() { static Object s = new Object(); }; }"
    assert {"A$1", "A$1()"} < {
        each.name for each in daverify.prove_text(text, "A.java", fields=True).initialisations
    }


def test_a_certificate_names_the_outcome_on_which_a_call_is_made():
    text = "class A { final int n = f(); A(boolean b) { if (b) g(); }"
    text += " int f() { return 1; } int g() { return n; } }"
    [made] = daverify.prove_text(text, "A.java", fields=True).initialisations
    edges = yaml.safe_load(made.certificate)["edges"]
    [call] = [each for each in edges if each.get("why") == f"1:{text.index('g();') + 1} call"]
    [before] = [each for each in edges if each["to"] == call["from"]]
    assert before["why"] == f"1:{text.index('b) g') + 1} true"


@pytest.mark.parametrize(
    ("right", "wrong"),
    [('0: ""', "0: A"), ("assigns: A, ", ""), ("verdict: proved", "verdict: rejected")],
)
def test_the_checker_refuses_a_wrong_set_edge_or_verdict(right, wrong):
    text = "class C { static String A = f(), B = g(); static String f() { return null; }"
    text += " static String g() { return A; } }"
    certificate = daverify.prove_text(text, "C.java", fields=True).initialisations[0].certificate
    assert daverify.check_text(certificate).verdict == "proved"
    assert not daverify.check_text(certificate.replace(right, wrong))
