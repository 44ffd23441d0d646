"""Coq's verdicts on the methods of specs/ and of generated programs."""

import pytest

from benchmarks.coq import certificates as generated_certificates
from tests.coq.support import as_proved, certificates, only_certificate
from tests.support.specs import SPECS, name_of, text_of


@pytest.fixture(scope="module")
def specs():
    return {
        f"{name_of(path)} {name}": document
        for path in SPECS
        for name, document in certificates(text_of(path), path.name, path.parent.name).items()
    }


def having(verdict, documents):
    return {place: document for place, document in documents.items() if document["verdict"] == verdict}


def test_every_proved_method_of_the_specs_is_accepted_but_for_an_unsound_rule(specs, failures):
    [(place, (kind, message))] = failures(specs).items()
    assert place.startswith("fruja/erratum_out_parameter.cs")
    assert kind == "invalid"
    assert "unsound rule: Fruja's rules demand nothing of an `out` parameter" in message
    assert len(having("proved", specs)) > 250


def test_coq_refuses_each_rejected_method_that_can_go_wrong(specs, failures):
    rejected = having("rejected", specs)
    refused = failures({place: as_proved(document) for place, document in rejected.items()})
    assert all(message.startswith("Coq refuses") for _, message in refused.values())
    assert len(refused) > 200
    for place in rejected.keys() - refused.keys():
        # No execution gets to these errors: they come from dead code, or from a rule that is not exact.
        document = rejected[place]
        cautious = any("grants" in edge or "unreached" in edge.get("why", "") for edge in document["edges"])
        assert cautious or document.get("unclaimed"), place


def test_no_proved_certificate_passes_with_the_tree_of_a_rejected_method(specs, failures):
    proved = having("proved", specs)
    forged = {
        f"{place} in {host}": document | {"tree": rejected["tree"]}
        for place, rejected in having("rejected", specs).items()
        for index, (host, document) in enumerate(proved.items())
        if index == 0 or document["variables"] == rejected["variables"]
    }
    assert {place: kind for place, (kind, _) in failures(forged).items()} == dict.fromkeys(forged, "invalid")


@pytest.mark.parametrize("language", ["csharp", "java"])
def test_generated_programs(language, failures):
    documents = generated_certificates(language, 10, seed=1)
    refused = failures({place: as_proved(one) for place, one in documents.items() if "tree" in one})
    assert refused
    assert {documents[place]["verdict"] for place in refused} == {"rejected"}


def test_variables_that_outlast_jumps_and_calls(failures):
    bodies = [
        "void M() { goto fill; read: int x; M(x); return; fill: x = 1; goto read; }",
        "void M() { Fill(); int x; M(x); void Fill() { x = 1; } }",
        "void M(int k) { switch (k) { case 0: return; l: int x; M(x); break; case 1: x = 1; goto l; } }",
        "void M() { int x; System.Action a = null; goto l; int y; l: y = 1; a = () => M(y); }",
        "void M(bool b) { int x; void F() { int y; if (b) F(); else x = 1; y = x; M(y); } F(); M(x); }",
        "void M(bool b) { int x; void F() { if (b) G(); else x = 1; } void G() { F(); } G(); M(x); }",
        "void M(out int x) { try { try { return; } finally { M(); } } finally { x = 1; } }",
    ]
    documents = {body: only_certificate(body) for body in bodies}
    assert having("proved", documents) == documents
    assert failures(documents) == {}


def test_a_guard_that_assigns_a_final_is_refused_by_name(failures):
    document = {
        "format": 2,
        "rules": "java",
        "verdict": "proved",
        "variables": "f",
        "finals": "f",
        "reads": [],
        "stores": [{"at": "2:1", "needs": "f"}, {"at": "3:1", "needs": "f"}],
        "tree": "(routine (finals f) (declare f) (exhaustive-switch 1"
        " (section (case (assign f @2:1)) (break 1)) (section (case) (assign f @3:1))))",
    }
    [(_, message)] = failures({"M": document}).values()
    assert "the final 'f' may be assigned twice (unsound rule: a case starts from" in message
