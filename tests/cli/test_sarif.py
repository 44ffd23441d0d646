import json
import shutil

import pytest

from daverify.analyses.assignment.narration import MESSAGES
from daverify.cli.main import main
from daverify.ir.flow_errors import FLOW_CODES
from daverify.report import sarif
from daverify.report.sarif_rules import RULES
from tests.support.specs import ROOT


@pytest.fixture
def log(cli, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "my src")
    (tmp_path / "my src/broken.cs").write_text("class {")
    (tmp_path / "my src/more.cs").write_text(
        "class M { V A() { V v; v.x = 1; return v; } void B() { int x = 0; } }"
    )
    return json.loads(
        cli("prove", tmp_path / "my src", "--format", "sarif", "--redundant-initialisers").stdout
    )


def test_it_is_valid_against_the_schema(log, sarif_schema):
    validator = pytest.importorskip("jsonschema").Draft7Validator(sarif_schema)
    validator.validate(log)
    assert not validator.is_valid(log | {"version": "1"})


def test_results_have_help_relative_paths_and_their_witness(log):
    [run] = log["runs"]
    helped = {rule["id"] for rule in run["tool"]["driver"]["rules"] if rule["help"]["text"]}
    assert {result["ruleId"] for result in run["results"]} <= helped
    assert {result["level"] for result in run["results"]} == {"error", "warning", "note"}
    assert not run["invocations"][0]["executionSuccessful"]
    [flow] = run["results"][0]["codeFlows"]
    places = [step["location"]["physicalLocation"] for step in flow["threadFlows"][0]["locations"]]
    assert [place["region"]["startLine"] for place in places] == [5, 8, 8, 10, 12]
    assert {place["artifactLocation"]["uri"] for place in places} == {"my%20src/Example.cs"}


def only_run(text, tmp_path, monkeypatch, capsys, *flags):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.cs").write_text(text)
    main(["prove", "a.cs", "--format", "sarif", "--no-certificates", *flags])
    return json.loads(capsys.readouterr().out)["runs"][0]


def test_braces_and_brackets_stay_text(tmp_path, monkeypatch, capsys):
    text = "class A { int F(string[] s) { int x; if (s[0] is { Length: 0 }) x = 1; return x; } }"
    [result] = only_run(text, tmp_path, monkeypatch, capsys, "--no-run-time")["results"]
    step = result["codeFlows"][0]["threadFlows"][0]["locations"][1]["location"]
    assert step["message"]["text"] == r"`s\[0\] is {{ Length: 0 }}` is false"


def test_a_fix_removes_the_initialiser(tmp_path, monkeypatch, capsys):
    text = "class A { int F() { int x = 0; x = 1; return x; } }"
    [result] = only_run(text, tmp_path, monkeypatch, capsys, "--redundant-initialisers")["results"]
    region = result["fixes"][0]["artifactChanges"][0]["replacements"][0]["deletedRegion"]
    assert text[: region["startColumn"] - 1] + text[region["endColumn"] - 1 :] == text.replace(" = 0", "")


@pytest.mark.parametrize(
    ("limit", "value", "steps", "notices"),
    [("MOST_FLOW_LOCATIONS", 20, 20, 0), ("MOST_RESULTS", 5, 42, 1), ("MOST_COMPRESSED_BYTES", 2600, 10, 1)],
)
def test_a_log_beyond_a_limit_is_cut_and_says_so(limit, value, steps, notices, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(sarif, limit, value)
    text = "class A { void F(int n) { int x;\n" + "if (n == 1) n++;\n" * 40 + "n = x;\n" * 100 + "} }"
    run = only_run(text, tmp_path, monkeypatch, capsys, "--no-run-time")
    places = run["results"][0]["codeFlows"][0]["threadFlows"][0]["locations"]
    assert (len(places), "more steps" in str(places)) == (steps, steps < 42)
    assert len(run["invocations"][0]["toolExecutionNotifications"]) == notices


def test_every_code_has_a_rule():
    assert {*FLOW_CODES, *MESSAGES} <= RULES.keys()
