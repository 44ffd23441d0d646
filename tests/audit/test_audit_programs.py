"""The generator, the suite, and the comparison of two lists of errors."""

from random import Random

import pytest

from daverify.audit.compilers.adapter import UNASSIGNED, CompilerError
from daverify.audit.compilers.probes import feature_probes
from daverify.audit.findings.compare import mismatches
from daverify.audit.findings.legality import Legality
from daverify.audit.generate.csharp import CSharpWriter
from daverify.audit.generate.sources import suite
from daverify.audit.generate.tipping import find_edge, generate
from daverify.audit.program import Program
from daverify.audit.verdicts import verdicts

TWO_READS = """\
class A {
    int F(bool b) {
        int x, y = 0;
        if (b) return x + y;
        return x;
    }
    int G() { int x = 0; return x; }
}
"""


def features(language):
    return {probe.feature for probe in feature_probes(language)}


def is_valid(program):
    return all(method.verdict == "proved" for method in verdicts(program))


@pytest.mark.parametrize("language", ["csharp", "java"])
def test_programs_are_distinct_repeatable_and_about_half_valid(language):
    programs = [generate(language, features(language), 5, number) for number in range(24)]
    assert len({program.text for program in programs}) == 24
    assert 6 <= sum(map(is_valid, programs)) <= 18
    assert generate(language, features(language), 5, 7) == programs[7]
    assert generate(language, features(language), 6, 7).text != programs[7].text


def test_one_line_tips_a_program():
    sketches = [CSharpWriter(Random(seed), features("csharp")).write("A") for seed in range(10)]
    edges = [edge for sketch in sketches if (edge := find_edge(sketch, Program("A.cs", ""), Random(0)))]
    assert len(edges) >= 5
    for valid, invalid, _ in edges:
        assert is_valid(Program("A.cs", valid))
        assert not is_valid(Program("A.cs", invalid))
        assert len(set(valid.splitlines()) - set(invalid.splitlines())) <= 1


def test_the_suite_has_the_programs_that_the_papers_compilers_got_wrong():
    names = {program.file_name for program in suite("csharp")}
    assert {
        f"example_{name}.cs" for name in ("conditional_test", "goto_past_return", "goto_through_finally")
    } <= names


@pytest.mark.parametrize(
    ("reported", "expected"),
    [
        ([(4, "x")], []),
        ([(5, "x")], []),
        ([(4, "x"), (5, "x")], []),
        ([], [("accepts-invalid", "F", "x")]),
        ([(5, "x"), (4, "y")], [("rejects-valid", "F", "y")]),
        ([(7, "x")], [("rejects-valid", "G", "x"), ("accepts-invalid", "F", "x")]),
    ],
)
def test_errors_are_compared_per_method_and_variable(reported, expected):
    errors = [CompilerError("A.cs", line, UNASSIGNED, variable, "") for line, variable in reported]
    found = mismatches(verdicts(Program("A.cs", TWO_READS)), errors)
    assert [(one.kind, one.method_name, one.variable) for one in found] == expected


@pytest.mark.parametrize(
    ("body", "allowed"),
    [("return;", True), ("{ L: return; }", True), ("if (n > 0) break;", False), ("x = 1; break;", False)],
)
def test_a_reduction_neither_opens_a_switch_section_nor_drops_a_needed_declaration(body, allowed):
    def program(section):
        return Program("A.cs", f"class A {{ void F(int n) {{ switch (n) {{ default: {section} }} }} }}")

    assert Legality(program("int x; x = 1; break;"), ()).allows(program(body)) == allowed


@pytest.mark.parametrize(("stores", "allowed"), [("if (b) x = 1; else x = 2;", True), ("x = 1; x++;", False)])
def test_a_reduction_keeps_a_captured_java_local_effectively_final(stores, allowed):
    def program(stores):
        body = f"int x, y; {stores} y = 1; y = 2; Runnable r = () -> f(x > 0);"
        return Program("A.java", f"class A {{ void f(boolean b) {{ {body} }} }}")

    assert Legality(program("x = 1;"), ()).allows(program(stores)) == allowed


@pytest.mark.parametrize(
    ("text", "isolated"),
    [
        (
            "namespace N;\nclass A : global::N.B { }",
            "namespace a { namespace N{\nclass A : global::a.N.B { }\n}}\n",
        ),
        ("#nullable enable\nclass A { }", "namespace a { \nclass A { }\n}\n"),
        ("#define X\nclass A { }", None),
    ],
)
def test_a_program_moves_into_a_namespace_on_the_same_lines(text, isolated):
    assert Program("A.cs", text).isolated("a") == isolated
