from daverify.checker import coq
from daverify.checker.check import parse
from daverify.program.single import prove_text
from daverify.source.limits import with_deep_stack
from tests.support.specs import ROOT

THEORY = ROOT / "specs" / "coq"


def certificates(text, path, rules=None):
    """Those with a tree, by the names of their methods."""
    results = with_deep_stack(lambda: prove_text(text, path, rules))
    documents = {result.name: parse(result.certificate.encode()) for result in results}
    return {name: document for name, document in documents.items() if "tree" in document}


def only_certificate(body, path="A.cs", rules=None):
    [document] = certificates(f"class A {{ {body} }}", path, rules).values()
    return document


def as_proved(document):
    return document | {"verdict": "proved"}


def printed_by(text, folder, library):
    (folder / "Test.v").write_text(text, encoding="utf-8")
    output, stopped = coq.run_coqc(folder, "Test.v", library, 600)
    assert stopped is None
    return output
