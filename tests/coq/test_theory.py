"""The theory builds, assumes nothing, and covers every node with an execution that goes wrong."""

import re

from daverify.checker import coq
from daverify.ir import tree
from tests.coq.support import THEORY, printed_by

NODES = {
    name
    for name, kind in vars(tree).items()
    if isinstance(kind, type) and issubclass(kind, tree.Node) and kind not in (tree.Node, tree.Jump)
}


def code_of(name):
    return re.sub(r"\(\*.*?\*\)", "", (THEORY / name).read_text(encoding="utf-8"), flags=re.DOTALL)


def test_the_theorems_rest_on_no_assumption(executable, library):
    (executable / "Faults.v").write_bytes((THEORY / "Faults.v").read_bytes())
    assert coq.run_coqc(executable, "Faults.v", library, 300)[1] is None
    examples = re.findall(r"^Example (\w+)", code_of("Faults.v"), re.MULTILINE)
    theorems = ["soundness", "moves_are_steps", "follows_exactly", "replayed_fault", "refused", *examples]
    text = f"Require Import Soundness Execution Faults.\nDefinition all := ({', '.join(theorems)}).\n"
    output = printed_by(text + "Print Assumptions all.\n", executable, library)
    assert len(examples) > len(NODES)
    assert output.strip() == "Closed under the global context"


def test_no_file_switches_a_check_off():
    assert {path.name for path in THEORY.iterdir()} == {*coq.THEORY, "Execution.v", "Faults.v"}
    for path in THEORY.iterdir():
        assert not re.search(r"\b(Admitted|admit|Axioms?|Parameters?|Conjecture|Unset)\b", code_of(path.name))


def test_the_syntax_has_every_node():
    constructors = set(re.findall(r"(?:\||:=) ([A-Z]\w+)", code_of("Syntax.v")))
    assert constructors == NODES | {"Initialise", "Method"}


def test_every_node_stands_in_a_faulty_tree():
    assert not NODES - set(re.findall(r"\w+", code_of("Faults.v")))


def test_the_semantics_knows_no_analysis():
    assert re.findall(r"Require .*", code_of("Semantics.v")) == ["Require Export Syntax."]
