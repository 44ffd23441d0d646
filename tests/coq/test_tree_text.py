"""The `tree` of a certificate: its notation, its size, and that pruning changes nothing for Coq."""

import pytest

from benchmarks.coq import EveryFeature
from daverify.audit.generate.tipping import generate
from daverify.checker import coq, coq_tree
from daverify.checker.check import parse
from daverify.ir import tree
from daverify.ir.method import finals, members
from daverify.program.single import proofs_of_text
from tests.coq.support import only_certificate
from tests.support.specs import SPECS, text_of


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("void M(bool b) { int x = 1; while (b) if (b && b) M(b); }", "(routine (let x))"),
        ("void M(bool b) { int x; while (true) { } }", "(routine (declare x) (while - - true (do)))"),
        (
            "void M(out int x) { return; }",
            "(routine (out x) (declare x) (return (read x @1:31)) (exit (read x @1:16)))",
        ),
        (
            "void M(bool b) { int x; if (b || (x = 1) > 0) return; }",
            "(routine (declare x) (if (or ? (assign x)) (return)))",
        ),
        ("void M() { goto l; int x; l: x = 1; }", "(routine (declare x) (goto 1) (label 1) (assign x))"),
        ("struct P { public int a, b, c, d; } void M() { P p; }", "(routine (declare p.a .. p.d))"),
    ],
)
def test_notation(body, expected):
    assert " ".join(only_certificate(body)["tree"].split("\n", 1)[-1].split()) == expected


def test_a_deep_tree_has_a_linear_size_and_is_checked(failures):
    def nested(depth):
        return only_certificate(f"void M(bool b) {{ int x = 0; {'if (b) { x++; ' * depth}{'}' * depth} }}")

    small, large = nested(150), nested(600)
    assert len(large["tree"]) < 4.5 * len(small["tree"])
    assert failures({"M": large}) == {}


def test_finalizers_within_finalizers_take_no_exponential_time(failures):
    opening = "try { if (b) return; x++; } finally { "
    document = only_certificate(f"void M(bool b) {{ int x = 0; {opening * 60}{'}' * 60} }}")
    assert failures({"M": document}) == {}


class Unpruned:
    """Writes each node as the Coq constructor of the same name."""

    def __init__(self):
        self.labels = {}

    def method(self, method):
        return f"(Method {self.variables(finals(method.variables))} {self.term(method.routine)})"

    def variables(self, mask):
        return f"[{'; '.join(str(index + 1) for index in members(mask))}]"

    def checks(self, reads):
        return self.variables(sum({2 << index for read in reads for index in members(read.needs)}))

    def term(self, part):
        match part:
            case None:
                return "(Operation [])"
            case bool():
                return str(part).lower()
            case int():
                return self.variables(part)
            case str():
                return part
            case tree.Label():
                return str(self.labels.setdefault(part, len(self.labels) + 1))
            case list() | tuple():
                return f"[{'; '.join(map(self.term, part))}]"
        return f"({' '.join([type(part).__name__, *map(self.term, self.arguments(part))])})"

    def arguments(self, node):
        match node:
            case tree.Loop():
                return node.test_first, node.break_label, node.continue_label, node.test, node.body, node.step
            case tree.Switch():
                return node.exhaustive, node.break_label, node.value, node.sections
            case tree.Case():
                return (
                    f"(Some {self.term(node.label)})" if node.label else "None",
                    node.test or "(Constant true)",
                )
            case tree.Catch():
                return node.test or "(Constant true)", node.body
            case tree.Return():
                return node.value, self.checks(node.checks)
            case tree.Routine():
                return node.own, node.outputs, self.checks(node.checks), node.body
        telling = ("start", "end", "asks", "name", "code", "doubt", "renews", "implied")
        return [getattr(node, name) for name in node.__match_args__ if name not in telling]


def test_coq_finds_the_same_faults_in_the_unpruned_tree(library):
    texts = [(text_of(path), path.name) for path in SPECS if path.parent.name in ("csharp", "java")]
    for language in ("csharp", "java"):
        programs = [generate(language, EveryFeature(), 2, index) for index in range(5)]
        texts += [(program.text, program.file_name) for program in programs]
    pairs = {}
    for text, name in texts:
        for proof in proofs_of_text(text, name):
            if "tree" in (document := parse(proof.result.certificate.encode())):
                whole = coq_tree.Term(Unpruned().method(proof.analysis.method), ())
                pairs[name, proof.result.name, text] = whole, coq_tree.term_of(document)
    found = dict(coq.answers(list({term: 0 for pair in pairs.values() for term in pair}), library))
    assert {type(answer) for answer in found.values()} == {tuple}
    assert [key[:2] for key, (whole, pruned) in pairs.items() if found[whole] != found[pruned]] == []
