"""A routine declares its outputs, apart from the checks at its exits."""

import re

import pytest

from daverify.ir import tree
from daverify.ir.method import members
from daverify.program.single import proofs_of_text
from tests.coq.support import as_proved, only_certificate


def declared(body, path="A.cs", rules=None):
    """The outputs of each routine that has any, outer ones first."""
    methods = [proof.analysis.method for proof in proofs_of_text(f"class A {{ {body} }}", path, rules)]
    return [
        " ".join(method.variables[index].name for index in members(node.outputs))
        for method in methods
        for node in tree.walk(method.routine)
        if isinstance(node, tree.Routine) and node.outputs
    ]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("void M(int a, out int x, ref int b, out int y) { x = y = 1; int z; }", ["x y"]),
        ("struct P { public int a, b; } void M(out P p) { p = default; }", ["p.a p.b"]),
        ("void M(out int x) { void F(out int y) { y = 1; } F(out x); }", ["x", "y"]),
        ("delegate void D(out int y); void M() { D d = (out int y) => { y = 1; }; }", ["y"]),
    ],
)
def test_outputs_in_csharp(body, expected):
    assert declared(body) == expected


def test_outputs_are_declared_under_rules_that_do_not_demand_them():
    assert declared("static void M(out int x) { }", rules="fruja") == ["x"]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("final int f, g = 1; A() { final int x = 1; f = x; }", ["f"]),
        ("final int f; A() { this(1); } A(int a) { f = a; }", ["f", "f"]),
        ("final int f; { f = 1; }", ["f"]),
        ("final int f, g; { f = 1; } A() { g = 1; }", ["f g"]),
        ("static final int f; static { f = 1; }", ["f"]),
        ("record R(int a) { R { int x = a; } }", []),
    ],
)
def test_outputs_in_java(body, expected):
    assert declared(body, "A.java") == expected


def without_checks(document):
    """As a front end would write it that attaches no check to any exit."""
    tree = re.sub(r"\((return|exit)(\s+\(read [^)]*\))+\)", r"(\1)", document["tree"])
    assert tree != document["tree"]
    reads = [row for row in document["reads"] if f"@{row['at']})" in tree]
    return as_proved(document) | {"tree": tree, "reads": reads}


def test_coq_demands_the_outputs_even_if_no_exit_has_a_check(failures):
    bodies = {
        "void M(bool b, out int x) { if (b) return; x = 1; }": "A.cs",
        "void M(bool b, out int x) { if (b) x = 1; }": "A.cs",
        "void M(bool b) { void F(out int x) { if (b) return; x = 1; } F(out _); }": "A.cs",
        "delegate void D(out int x); void M(bool b) { D d = (out int x) => { if (b) x = 1; }; }": "A.cs",
        "final int x; A(boolean b) { if (b) return; x = 1; }": "A.java",
    }
    found = failures({body: without_checks(only_certificate(body, path)) for body, path in bodies.items()})
    refusal = "invalid", "Coq refuses its tree: 'x' may be unassigned where it is needed"
    assert found == dict.fromkeys(bodies, refusal)
