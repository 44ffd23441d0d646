"""`--fields` through each command that takes it."""

import json
import subprocess
import sys
import zipfile

import jsonschema
import pytest

BASE = "abstract class Base {\n    Base() { show(); }\n    abstract void show();\n}\n"
SUB = 'class Sub extends Base {\n    final String s = "a".trim();\n    void show() {\n        %s\n    }\n}\n'
SAFE = """class Safe {
    static final String A = Helper.make(), B = Helper.again();
    final String a, b;
    Safe() { a = A; b = Helper.of(this); }
}
"""
HELPER = """class Helper {
    static String make() { return "a"; }
    static String again() { return Safe.A; }
    static String of(Safe s) { return s.a; }
}
"""


def write(folder, **files):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / name.replace("_", ".")).write_text(text)


@pytest.fixture
def program(tmp_path):
    write(tmp_path / "src", Base_java=BASE, Sub_java=SUB % "s.length();", Safe_java=SAFE, Helper_java=HELPER)
    return tmp_path / "src"


def verdicts(run):
    return {each["name"]: each["verdict"] for each in json.loads(run.stdout)["initialisations"]}


def test_without_the_option_nothing_is_said_of_fields(cli, program):
    run = cli("prove", "src", "--format", "json")
    assert run.returncode == 0
    assert "initialisations" not in json.loads(run.stdout)


def test_json_has_the_read_and_its_chain_across_files(cli, program, tmp_path):
    run = cli("prove", "--fields", "src", "--format", "json")
    assert run.returncode == 1
    [sub] = [each for each in json.loads(run.stdout)["initialisations"] if each["verdict"] != "proved"]
    [read] = sub["diagnostics"]
    assert (sub["kind"], sub["name"], sub["verdict"]) == ("instance", "Sub.Sub()", "rejected")
    assert [read[key] for key in ("code", "file", "line", "column", "variable")] == [
        "early-read",
        "src/Sub.java",
        4,
        9,
        "s",
    ]
    assert ("src/Base.java", 2) in [(step["file"], step["line"]) for step in read["path"]]
    assert "verdict: rejected" in (tmp_path / sub["certificate"]).read_text()


def test_sarif_has_a_code_flow_across_files(cli, program, sarif_schema):
    log = json.loads(cli("prove", "--fields", "src", "--format", "sarif").stdout)
    jsonschema.validate(log, sarif_schema)
    [result] = log["runs"][0]["results"]
    steps = result["codeFlows"][0]["threadFlows"][0]["locations"]
    files = {each["location"]["physicalLocation"]["artifactLocation"]["uri"] for each in steps}
    assert (result["ruleId"], files) == ("early-read", {"src/Base.java", "src/Sub.java"})


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("s.length(); // daverify: accept early-read: only logged", 0),
        ("// daverify: accept early-read: only logged\n        s.length();", 0),
        ("s.length(); // daverify: accept early-read:", 1),
        ('s.concat("// daverify: accept early-read: only a string");', 1),
    ],
)
def test_a_comment_with_a_reason_accepts_a_finding(cli, program, line, code):
    write(program, Sub_java=SUB % line)
    run = cli("prove", "--fields", "src")
    assert run.returncode == code
    assert ("1 finding accepted" in run.stdout, "error early-read" in run.stdout) == (not code, bool(code))
    assert "1 rejected" in run.stdout


def test_an_edit_of_a_body_changes_the_result_of_another_file(cli, program):
    arguments = "prove", "--fields", "src", "--format", "json"
    first = cli(*arguments)
    assert cli(*arguments).stdout == first.stdout
    assert verdicts(first)["Safe"] == "proved"
    write(program, Helper_java=HELPER.replace("Safe.A", "Safe.B"))
    edited = cli(*arguments)
    assert verdicts(edited)["Safe"] == "rejected"
    assert edited.stdout == cli(*arguments, "--no-cache").stdout


def test_check_with_the_source_sees_an_edit_of_a_callee(cli, program):
    cli("prove", "--fields", "src")
    assert cli("check", "certificates", "--source", ".").returncode == 0
    write(program, Helper_java=HELPER.replace("Safe.A", "Safe.B"))
    run = cli("check", "certificates/src/Safe.java", "--source", ".")
    assert run.returncode == 1
    assert "Safe~fields.yaml" in run.stdout


def test_check_with_the_source_misses_no_initialisation(cli, program, tmp_path):
    cli("prove", "--fields", "src")
    (tmp_path / "certificates/src/Sub.java/Sub.Sub()~fields.yaml").unlink()
    run = cli("check", "certificates", "--source", ".")
    assert run.returncode == 1
    assert "Sub.Sub()" in run.stdout


def test_a_rejection_cannot_be_passed_off_as_a_proof(cli, program, tmp_path):
    cli("prove", "--fields", "src")
    path = tmp_path / "certificates/src/Sub.java/Sub.Sub()~fields.yaml"
    path.write_text(path.read_text().replace("verdict: rejected", "verdict: proved"))
    assert cli("check", path).returncode == 1


def test_coq_accepts_the_proved_ones(cli, program, coqc):
    cli("prove", "--fields", "src")
    run = cli("check", *(program.parent / "certificates/src/Safe.java").glob("*~fields.yaml"), "--coq")
    assert run.returncode == 0
    assert "Coq accepts 2" in run.stdout


def test_an_archive_holds_them(cli, program, tmp_path):
    assert cli("archive", "--fields", "src", "--out", "all.zip").returncode == 1
    with zipfile.ZipFile(tmp_path / "all.zip") as archive:
        assert sum(name.endswith("~fields.yaml") for name in archive.namelist()) == 4
        archive.extractall(tmp_path / "all")
    assert subprocess.run([sys.executable, tmp_path / "all/check.py"], capture_output=True).returncode == 0


def test_explain_shows_the_chain(cli, program, tmp_path):
    arguments = "explain", "src/Sub.java", "--with", "src", "--fields"
    assert "`show()` calls `Sub.show()`" in cli(*arguments).stdout
    assert cli(*arguments, "--html", "page.html").returncode == 0
    assert "Sub.show()` " not in cli(*arguments[:-1]).stdout
    assert "initialises later" in (tmp_path / "page.html").read_text()


def test_a_body_that_cannot_be_read_proves_nothing_that_calls_it(cli, program):
    write(program, Helper_java=HELPER.replace("return s.a;", "return s.a +;"))
    run = cli("prove", "--fields", "src", "--format", "json")
    assert run.returncode == 2
    assert (verdicts(run)["Safe.Safe()"], verdicts(run)["Safe"]) == ("unknown", "proved")


def test_a_file_that_cannot_be_read_proves_nothing_that_calls_it(cli, program):
    write(program, Helper_java=HELPER.replace("class Helper", "class class"))
    found = verdicts(cli("prove", "--fields", "src", "--format", "json"))
    assert (found["Safe.Safe()"], found["Safe"]) == ("unknown", "unknown")


def test_an_overridable_call_is_an_assumption(cli, tmp_path):
    write(tmp_path, Open_java="public class Open { public Open() { start(); } protected void start() { } }")
    run = cli("prove", "--fields", "Open.java")
    assert run.returncode == 0
    assert "assumes: no subclass outside the sources overrides `Open.start()`" in run.stdout
    assert cli("prove", "--fields", "Open.java", "--no-assumptions").returncode == 3


def test_a_base_class_of_another_project_is_followed(cli, tmp_path):
    framework = "<PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>"
    project = f'<Project Sdk="Microsoft.NET.Sdk">{framework}%s</Project>'
    write(
        tmp_path / "Lib",
        Lib_csproj=project % "",
        Base_cs="public abstract class Base { protected Base() { Show(); } protected abstract void Show(); }",
    )
    write(
        tmp_path / "App",
        App_csproj=project % '<ItemGroup><ProjectReference Include="../Lib/Lib.csproj"/></ItemGroup>',
        Sub_cs='class Sub : Base { readonly string s; Sub() { s = ""; }'
        " protected override void Show() => s.Trim(); }",
    )
    assert verdicts(cli("prove", "--fields", "App", "--format", "json")) == {"Sub.Sub()": "rejected"}
    cli("prove", "--fields", ".")
    assert cli("check", "certificates", "--source", ".").returncode == 0


def test_the_parts_of_a_class_may_come_in_any_order(cli, tmp_path):
    write(
        tmp_path / "src",
        A_cs='partial class P { static readonly string First = "a".Trim(); }',
        B_cs="partial class P { static readonly string Second = First; }",
    )
    assert verdicts(cli("prove", "--fields", "src", "--format", "json"))["P"] != "proved"


def test_workers_give_the_same_result(cli, program):
    write(program, Large_java="class Large { }" + " " * 400_000)
    arguments = "prove", "--fields", "src", "--format", "json", "--no-cache", "--jobs"
    assert cli(*arguments, 2).stdout == cli(*arguments, 1).stdout != ""
