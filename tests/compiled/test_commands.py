"""Assemblies through each command, and what is said of files that are none."""

import json
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from random import Random

import jsonschema
import pytest
import yaml

import daverify
from daverify.builds import compiled
from daverify.cli.main import main
from tests.compiled.conftest import CASES
from tests.support.specs import ROOT


@pytest.fixture
def run(capsys, tmp_path, monkeypatch, rules_dll):
    monkeypatch.chdir(tmp_path)
    shutil.copy(rules_dll, "Rules.dll")

    def command(*arguments):
        code = main(list(map(str, arguments)))
        return code, "".join(capsys.readouterr())

    return command


def test_an_error_has_its_method_and_its_offset(run):
    code, printed = run("prove", "Rules.dll", "--method", "Fault", "--no-certificates")
    assert code == 1
    assert (
        "Rules.dll: error unassigned-read: 'V_0' is read before it is assigned [P.Fault() at IL_0008]"
        in printed
    )


@pytest.mark.parametrize("options", [[], ["--skip-locals-init"]])
def test_certificates_are_checked_against_the_assembly(run, options):
    run("prove", "Rules.dll", *options)
    schema = json.loads((ROOT / "daverify/certificate/schema-3.json").read_bytes())
    paths = sorted(Path("certificates/Rules.dll").iterdir())
    for path in paths:
        jsonschema.validate(json.loads(json.dumps(yaml.safe_load(path.read_bytes()))), schema)
    code, printed = run("check", "certificates", "--source", ".", "-j1")
    assert code == 0 and "0 methods without a certificate" in printed

    proved, rejected = (Path(f"certificates/Rules.dll/P.{name}().yaml") for name in ("Finally", "Fault"))
    rejected.write_text(proved.read_text("utf-8").replace("P.Finally()", "P.Fault()"), "utf-8")
    proved.unlink()
    code, printed = run("check", "certificates", "--source", ".", "-j1")
    assert code == 1
    assert "is not what the source gives" in printed and "P.Finally() has no certificate" in printed

    Path("Rules.dll").write_bytes(Path("Rules.dll").read_bytes() + b"\0")
    assert "has changed since it was proved" in run("check", "certificates", "--source", ".", "-j1")[1]


def test_coq_accepts_the_proved_methods(run, coqc, sdk):
    shutil.copy(sdk.build("Everyday.cs", False), ".")
    run("prove", "--compiled", ".", "-j1")
    tracked = sum(
        "tree:" in (text := path.read_text("utf-8")) and "verdict: proved" in text
        for path in Path().rglob("*.yaml")
    )
    code, printed = run("check", "certificates", "--coq", "-j1")
    assert code == 0 and tracked > 50 and printed.endswith(f"Coq accepts {tracked}\n")


def test_an_archive_checks_itself_and_its_assembly(run):
    assert run("archive", "Rules.dll")[0] == 1
    zipfile.ZipFile("artifact.zip").extractall("unpacked")
    assert (
        subprocess.run([sys.executable, "unpacked/check.py"], capture_output=True, timeout=120).returncode
        == 0
    )
    assert run("check", "unpacked/certificates", "--source", "unpacked/sources", "-j1")[0] == 0


def test_explain_and_smt_work_on_a_listing(run):
    code, printed = run("explain", "Rules.dll", "--method", "Caught", "--method", "TestedTwice")
    assert code == 0
    for part in ("catch {", "IL_0000: call P.Work` throws", "{V_0}", "// again, with other values known"):
        assert part in printed
    assert "'V_0' is not assigned" in run("explain", "Rules.dll", "--method", "Fault", "--why", "V_0")[1]
    assert run("explain", "Rules.dll", "--html", "page.html", "--dot", "graph.dot")[0] == 0
    assert "(check-sat)" in run("smt", "Rules.dll", "--method", "Finally")[1]


@pytest.mark.parametrize("kind", ["portable", "embedded"])
def test_a_pdb_gives_lines_and_names_and_changes_no_certificate(run, sdk, kind, sarif_schema):
    built = sdk.build("Unsafe.cs", False, f"-debug:{kind}", f"-pathmap:{CASES}=/_/src")
    shutil.copytree(built.parent, "bin")
    line = next(
        n
        for n, text in enumerate((CASES / "Unsafe.cs").read_text().splitlines(), 1)
        if "bool Enabled" in text
    )
    prove = ("prove", "bin/Unsafe.dll", "--method", "Enabled")
    printed = run(*prove)[1]
    assert f"/_/src/Unsafe.cs({line},38): error unassigned-read: 'b' is" in printed and " | " not in printed

    Path("src").mkdir()
    shutil.copy(CASES / "Unsafe.cs", "src")
    assert f"{line} |     static bool Enabled(object o)" in run(*prove)[1]
    [method] = json.loads(run(*prove, "--format", "json")[1].splitlines()[0])["methods"]
    [error] = method["diagnostics"]
    assert (method["file"], Path(error["source_file"]), error["line"]) == (
        prove[1],
        Path("src/Unsafe.cs"),
        line,
    )
    assert error["offset"] > 0 and "variables: V_0" in Path(method["certificate"]).read_text("utf-8")
    log = json.loads(run(*prove, "--format", "sarif")[1].splitlines()[0])
    jsonschema.validate(log, sarif_schema)
    assert (
        log["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
        == "src/Unsafe.cs"
    )

    Path("src/Unsafe.cs").write_text("// Another text\n" * 99)
    assert "Another text" not in run(*prove)[1]


def test_sarif_without_lines_is_valid(run, sarif_schema):
    jsonschema.validate(
        json.loads(run("prove", "Rules.dll", "--format", "sarif")[1].splitlines()[0]), sarif_schema
    )


def test_a_pdb_that_does_not_fit_is_a_note(run, sdk):
    shutil.copy(
        sdk.build("Unsafe.cs", False, "-debug:portable", f"-pathmap:{CASES}=/_/src").with_suffix(".pdb"),
        "Rules.pdb",
    )
    code, printed = run("prove", "Rules.dll", "--no-certificates")
    assert code == 1 and "it is of another build of the assembly" in printed and "1 PDB" in printed


def test_a_folder_leaves_out_what_has_no_code_of_its_own(run, sdk):
    Path("copy").mkdir()
    shutil.copy("Rules.dll", "copy")
    shutil.copy(sdk.declarations / "System.Console.dll", ".")
    Path("Broken.cs").write_text("class {")
    result = json.loads(
        run("prove", "--compiled", ".", "--no-certificates", "--format", "json")[1].splitlines()[0]
    )
    assert {method["file"] for method in result["methods"]} == {"Rules.dll"} and not result["errors"]
    reasons = {
        Path(row["file"]).as_posix(): row["reason"] for row in result["left_out"] if row["kind"] == "file"
    }
    assert reasons.keys() == {"copy/Rules.dll", "System.Console.dll"}
    assert "reference assembly" in run("prove", "System.Console.dll")[1]


def test_sources_and_assemblies_go_together(run):
    Path("A.cs").write_text("class A { int F() { int x = 1; return x; } }")
    assert " in 2 files: " in run("prove", "A.cs", "Rules.dll", "--fields")[1]
    assert run("check", "certificates", "--source", ".", "-j1")[0] == 0


def test_an_option_that_would_check_nothing_is_refused(run):
    Path("A.cs").write_text("class A { }")
    assert run("prove", "A.cs", "--skip-locals-init")[0] == run("prove", "Rules.dll", "--fields")[0] == 2


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda data: b"", "not a .NET assembly"),
        (lambda data: data[:1000], "cut short"),
        (lambda data: data.replace(b"BSJB", b"XXXX"), "damaged"),
        (lambda data: b"version https://git-lfs.github.com/spec/v1\n", "Git LFS"),
    ],
)
def test_a_damaged_file_is_an_error_and_the_others_are_proved(run, change, message):
    Path("Bad.dll").write_bytes(change(Path("Rules.dll").read_bytes()))
    code, printed = run("prove", "Bad.dll", "Rules.dll", "--no-certificates")
    assert code == 2 and "P.Fault()" in printed
    assert message in next(line for line in printed.splitlines() if line.startswith("Bad.dll(1,1): error"))


def test_a_damaged_body_costs_only_its_method(run):
    data = Path("Rules.dll").read_bytes()
    Path("Rules.dll").write_bytes(data.replace(b"\x20\x00\x01\x00\x00\x0b", b"\x24\x00\x01\x00\x00\x0b"))
    code, printed = run("prove", "Rules.dll", "--no-certificates")
    assert (
        code == 2
        and "P.CutToAByte(): the instruction at IL_0000 is damaged" in printed
        and "P.Fault()" in printed
    )


def test_an_oversized_assembly_is_refused(run, monkeypatch):
    monkeypatch.setattr(compiled, "MOST_ASSEMBLY_BYTES", 1000)
    code, printed = run("prove", "Rules.dll")
    assert code == 2 and "larger than the limit" in printed


def test_random_damage_never_ends_in_an_internal_error(rules_dll, tmp_path):
    random, original, outcomes = Random(0), rules_dll.read_bytes(), set()
    for _ in range(12):
        data = bytearray(original)
        for _ in range(12):
            data[random.randrange(512, len(data) - 1024)] = random.randrange(256)
        (tmp_path / "Damaged.dll").write_bytes(data)
        report = daverify.prove(tmp_path / "Damaged.dll")
        assert not [error for error in report.errors if "internal error" in error.message]
        outcomes.add(bool(report.errors))
    assert True in outcomes
