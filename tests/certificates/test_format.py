"""The certificates in the repository: valid, current, and of the documented shape."""

import json
import shutil

import pytest
import yaml

import daverify
from daverify.certificate import format as written
from daverify.checker import check as checker
from daverify.cli.main import main
from daverify.core.rules import RULE_SETS
from tests.support.outputs import contents
from tests.support.specs import ROOT

ARCHIVED = sorted((ROOT / "certificates").rglob("*.yaml"))
# Never written again: every later release has to read these as they are.
FROZEN = sorted((ROOT / "tests/certificates/format-1").glob("*.yaml"))


def test_the_catalogue_has_its_certificates(capsys):
    assert main(["check", str(ROOT / "certificates"), "--source", str(ROOT / "specs"), "--jobs", "1"]) == 0
    assert f"{len(ARCHIVED)} valid" in capsys.readouterr().out


def test_proving_the_catalogue_writes_the_same_bytes(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "specs", tmp_path / "specs")
    monkeypatch.chdir(tmp_path)
    for rules in RULE_SETS:
        main(["prove", f"specs/{rules}", "--rules", rules, "--jobs", "1"])
    assert contents("certificates") == contents(ROOT / "certificates"), (
        "specs/README.md says how to renew them"
    )


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_format_1_stays_readable(path):
    assert daverify.check(path).verdict == path.stem.partition("-")[0]


def test_the_schema_takes_them_and_refuses_another_shape():
    jsonschema = pytest.importorskip("jsonschema")
    schema = json.loads((ROOT / "daverify/certificate/schema-1.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    validator, keys = jsonschema.Draft202012Validator(schema), set()
    for path in FROZEN + ARCHIVED[::5]:
        document = yaml.safe_load(path.read_bytes())
        assert document == checker.load(path)
        validator.validate(document)
        keys |= set(document)
        assert not validator.is_valid(document | {"format": 2})
    assert keys == set(schema["properties"]) == {key.rstrip("?") for key in checker.PROOF}
    assert checker.STEPS.replace(" ", "|") in schema["$defs"]["edge"]["properties"]["why"]["pattern"]


def test_the_checker_has_the_constants_of_the_writer():
    for name in ("MOST_BYTES", "MOST_VARIABLES", "WITNESS_POINTS"):
        assert getattr(checker, name) == getattr(written, name)
    assert {name: rules.claim for name, rules in RULE_SETS.items()} == checker.CLAIMS


@pytest.mark.parametrize(
    "name", ["no", "on", "@null", "@true", "y", "e1", "_1", "gr\u00f6\u00dfe", "\u53d8\u91cf"]
)
def test_any_variable_name_stays_text(name):
    [method] = daverify.prove_text(f"class A {{ int M() {{ int {name}; return {name}; }} }}").methods
    assert yaml.safe_load(method.certificate)["variables"] == name.lstrip("@")
    assert daverify.check_text(method.certificate).verdict == "rejected"
