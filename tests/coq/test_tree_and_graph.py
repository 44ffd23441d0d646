"""The tree that Coq checks is the one of the graph that carries the verdict."""

import pytest

from benchmarks.coq import certificates as generated_certificates
from daverify.checker.coq_tree import TreeError, term_of
from daverify.checker.tree_graph import compare
from tests.coq import csharp_programs, java_programs
from tests.coq.support import certificates, only_certificate
from tests.support.specs import SPECS, text_of

BRANCHES = "int M(bool b) { int x; if (b) x = 1; else x = 2; return x; }"
LOOP = "void M(bool b) { int x = 0, y = 0; while (b) { x = y; y = 1; } x++; }"
FINALLY = "int M(bool b) { int x; try { if (b) return 0; } finally { x = 1; } return x; }"
FUNCTION = "int M() { int x, y = 0; void F() { x = 1; } F(); y = 2; return x; }"
FINAL = "void m(boolean b) { final int f; if (b) f = 1; }"


@pytest.mark.parametrize(
    ("body", "right", "wrong"),
    [
        (BRANCHES, "(if ? (assign x) (assign x))", "(throw)"),
        (BRANCHES, "(if ? (assign x) (assign x))", "(assign x)"),
        (BRANCHES, "(if ? (assign x) (assign x))", "(do (assign x) (assign x))"),
        (BRANCHES, "(if ?", "(if true"),
        (BRANCHES, "(read", "(throw) (read"),
        (BRANCHES, "(return)", "(assign x) (return)"),
        (LOOP, "(while - - ?", "(if ?"),
        (LOOP, "(while", "(do-while"),
        (LOOP, "(assign x) (assign y)", "(assign y) (assign x)"),
        (FINALLY, "(try-finally", "(do"),
        (FINALLY, "(if ?", "(if true"),
        (FUNCTION, "(call 1)", "(delegate 1)"),
        (FUNCTION, "(call 1) (assign y)", "(assign y) (call 1)"),
        (FINAL, "(if ?", "(declare f) (if ?"),
    ],
)
def test_a_tree_with_other_paths_or_stores_is_refused(body, right, wrong):
    document = only_certificate(body, "A.java" if "final " in body else "A.cs")
    compare(document)
    heading, tree = document["tree"].split("\n", 1)
    forged = document | {"tree": f"{heading}\n{' '.join(tree.split()).replace(right, wrong, 1)}"}
    assert wrong in forged["tree"]
    term_of(forged)
    with pytest.raises(TreeError, match="its tree is not that of its graph"):
        compare(forged)


def test_check_refuses_it_although_coq_accepts_it(failures):
    document = only_certificate(BRANCHES)
    forged = document | {"tree": document["tree"].replace("(if ? (assign x) (assign x))", "(throw)")}
    [(kind, message)] = failures({"right": document, "forged": forged}).values()
    assert (kind, message.partition(":")[0]) == ("invalid", "its tree is not that of its graph")


def test_every_real_tree_is_that_of_its_graph():
    found = [certificates(text_of(path), path.name, path.parent.name) for path in SPECS]
    found += [generated_certificates(language, 10, seed=3) for language in ("csharp", "java")]
    found += [certificates(csharp_programs.plain_class(20, 3), "A.cs")]
    found += [certificates(java_programs.plain_class(20, 3), "A.java")]
    documents = [document for some in found for document in some.values() if "tree" in document]
    assert len(documents) > 500
    for document in documents:
        compare(document)
