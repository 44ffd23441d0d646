import json
import shutil

import pytest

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
    assert [place["region"]["startLine"] for place in places] == [5, 8, 10, 12]
    assert {place["artifactLocation"]["uri"] for place in places} == {"my%20src/Example.cs"}
