import sys

import pytest

import daverify
from tests.support.specs import ROOT

SOURCE = """class A { int M(bool b) {
    int x;
    if (b && (x = 1) > 0)
        return x;
    return x;
} }"""


def test_a_string_gives_verdict_errors_sets_and_a_certificate():
    report = daverify.prove_text(SOURCE)
    [method] = report.methods
    [error] = method.diagnostics
    assert (report.proved, method.name, method.verdict) == (False, "A.M(bool)", "rejected")
    assert (error.line, error.variable, error.path[0].text) == (5, "x", "`b` is false")
    test = next(sets for sets in method.sets if (sets.line, sets.column) == (3, 9))
    assert (test.before, test.true, test.false, test.after) == (set(), {"x"}, set(), set())
    assert [sets.before for sets in method.sets if sets.line > 3] == [{"x"}, set()]
    assert daverify.check_text(method.certificate).verdict == "rejected"


def test_paths_are_proved_without_writing_or_changing_anything(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    limit = sys.getrecursionlimit()
    assert daverify.prove(ROOT / "examples/Correct.cs").proved
    assert len(daverify.prove(ROOT / "examples").methods) == 5
    assert (list(tmp_path.iterdir()), sys.getrecursionlimit()) == ([], limit)


def test_a_syntax_error_is_in_the_report_and_is_no_proof():
    report = daverify.prove_text("class A {\n int x }", "A.java")
    assert (report.proved, report.errors[0].file, report.errors[0].line) == (False, "A.java", 2)


def test_symbols_may_be_one_string():
    text = "class A { int M() { int x;\n#if ONE && TWO\nx = 1;\n#endif\nreturn x; } }"
    assert daverify.prove_text(text, symbols="ONE;TWO").proved
    assert not daverify.prove_text(text, symbols=["ONE"]).proved


@pytest.mark.parametrize(
    "options", [{"name": "a.txt"}, {"rules": "java"}, {"rules": "x"}, {"symbols": ["1"]}]
)
def test_bad_arguments_raise(options):
    with pytest.raises(ValueError, match="not"):
        daverify.prove_text(SOURCE, **options)


def test_an_invalid_certificate_is_false():
    checked = daverify.check_text("format: 7")
    assert not checked
    assert (checked.verdict, "format 7" in checked.fault) == (None, True)


def test_every_exported_name_exists_and_is_documented():
    manual = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    assert all(getattr(daverify, name) and f"`{name}" in manual for name in daverify.__all__)
