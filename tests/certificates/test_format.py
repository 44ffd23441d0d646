"""The certificates in the repository: valid, current, and of the documented shape."""

import json
import random
import shutil

import pytest
import yaml

import daverify
from daverify.certificate import format as written
from daverify.certificate.sets import Spellings
from daverify.checker import check as checker
from daverify.cli.main import main
from daverify.ir.rules import RULE_SETS
from daverify.program.single import proofs_of_text
from tests.support.outputs import contents
from tests.support.specs import ROOT

ARCHIVED = sorted((ROOT / "certificates/specs").rglob("*.yaml"))
# Never written again: every later release has to read these as they are.
FROZEN = sorted((ROOT / "tests/certificates").glob("format-*/*.yaml"))


def test_the_catalogue_has_its_certificates(capsys):
    assert (
        main(["check", str(ROOT / "certificates/specs"), "--source", str(ROOT / "specs"), "--jobs", "1"]) == 0
    )
    assert f"{len(ARCHIVED)} valid" in capsys.readouterr().out


def test_proving_the_catalogue_writes_the_same_bytes(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "specs", tmp_path / "specs")
    monkeypatch.chdir(tmp_path)
    for rules in RULE_SETS:
        main(["prove", f"specs/{rules}", "--rules", rules, "--jobs", "1"])
    assert contents("certificates/specs") == contents(ROOT / "certificates/specs"), (
        "specs/README.md says how to renew them"
    )


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_format_stays_readable(path):
    assert daverify.check(path).verdict == path.stem.partition("-")[0]


@pytest.mark.parametrize("format", checker.FORMATS)
def test_the_schema_takes_them_and_refuses_another_shape(format):
    jsonschema = pytest.importorskip("jsonschema")
    schema = json.loads((ROOT / f"daverify/certificate/schema-{format}.json").read_text())
    jsonschema.Draft202012Validator.check_schema(schema)
    validator = jsonschema.Draft202012Validator(schema)
    for path in sorted((ROOT / f"tests/certificates/format-{format}").glob("*.yaml")):
        document = yaml.safe_load(path.read_bytes())
        assert document == checker.load(path)
        validator.validate(document)
        assert not validator.is_valid(document | {"format": format + 1})
    assert set(schema["properties"]) == {key.rstrip("?") for key in checker.PROOFS[format]}
    assert checker.STEPS.replace(" ", "|") in schema["$defs"]["edge"]["properties"]["why"]["pattern"]


def test_the_checker_has_the_constants_of_the_writer():
    for name in ("MOST_BYTES", "MOST_BITS", "MOST_STEPS", "WITNESS_POINTS", "MOST_SYMBOL_CHARACTERS"):
        assert getattr(checker, name) == getattr(written, name)
    for name in ("MOST_VARIABLES", "WITNESSES"):
        assert getattr(checker, name)[written.VERSION] == getattr(written, name)
    assert {name: rules.claim for name, rules in RULE_SETS.items()} == checker.CLAIMS


def test_a_method_without_variables_has_no_graph_and_can_still_be_explained():
    [proof] = proofs_of_text("class A { int M(bool b) { if (b) return 1; return 2; } }", "a.cs")
    document = yaml.safe_load(proof.result.certificate)
    assert (document["variables"], document.keys() & {"edges", "tree", "queries"}) == ("", set())
    assert daverify.check_text(proof.result.certificate).verdict == "proved"
    assert proof.violations.analysis.method.name == "A.M(bool)"


@pytest.mark.parametrize("seed", range(6))
def test_wide_sets_are_read_as_they_were_meant(seed):
    choice, names = random.Random(seed), [f"v{index}" for index in range(400)]
    sets = [0]
    for _ in range(200):
        run = (1 << choice.randint(0, 5)) - 1 << choice.randint(1, 396)
        sets.append(
            choice.choice([choice.choice(sets) ^ run, sets[-1] ^ run, run, choice.getrandbits(400) << 1])
        )
    steps = [(choice.choice([point - 1, choice.randrange(point)]), point) for point in range(1, len(sets))]
    table = yaml.safe_load("\n".join(Spellings(names, 2).table(sets, steps)))
    reader = checker.Variables({"format": 2, "variables": " ".join(names)})
    read = []
    for text in table.values():
        read.append(reader.set(text, read))
    assert read == [mask >> 1 for mask in sets]
    assert all(any(sign in text for text in table.values()) for sign in ("@", " + ", " - ", " .. ", "0x"))


@pytest.mark.parametrize(
    "name", ["no", "on", "@null", "@true", "y", "e1", "_1", "gr\u00f6\u00dfe", "\u53d8\u91cf"]
)
def test_any_variable_name_stays_text(name):
    [method] = daverify.prove_text(f"class A {{ int M() {{ int {name}; return {name}; }} }}").methods
    assert yaml.safe_load(method.certificate)["variables"] == name.lstrip("@")
    assert daverify.check_text(method.certificate).verdict == "rejected"
