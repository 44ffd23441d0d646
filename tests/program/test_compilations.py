"""Every command follows the compilations that the builds give."""

import json
import re
import zipfile
from pathlib import Path

import pytest
import yaml

import daverify
from daverify.cli.main import main
from tests.support.outputs import contents

SHARED = (
    "class Shared { int F() { int x;\n#if FILLED\nx = 1;\n#endif\n#if NEVER\nx = 2;\n#endif\nreturn x; } }"
)
USER = "class User { int F() { int x; if (Flags.On) x = 1; return x; } }"


def project(name, properties="", items="", frameworks="net8.0"):
    Path(name).mkdir(exist_ok=True)
    Path(name, f"{name}.csproj").write_text(
        f'<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFrameworks>{frameworks}</TargetFrameworks>'
        f"{properties}</PropertyGroup><ItemGroup>{items}</ItemGroup></Project>"
    )


@pytest.fixture(autouse=True)
def solution(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    link = '<Compile Include="../Shared.cs" />'
    project("Lib", "<DefineConstants>FILLED</DefineConstants>", link, "net48;net8.0")
    project("App", "", link + '<ProjectReference Include="../Lib/Lib.csproj" /><Compile Remove="Old.cs" />')
    Path("Shared.cs").write_text(SHARED)
    Path("Lib/Flags.cs").write_text("public class Flags { public const bool On = true; void G() { } }")
    Path("App/User.cs").write_text(USER)
    Path("App/Old.cs").write_text("class Old { void F() { } }")


@pytest.fixture
def run(capsys):
    def run(arguments):
        capsys.readouterr()
        return main(arguments.split()), capsys.readouterr().out

    return run


def test_a_shared_file_gets_a_certificate_in_each_and_any_other_keeps_its_place(run):
    report = json.loads(run("prove . --format json")[1])
    shared = [method for method in report["methods"] if method["name"] == "Shared.F()"]
    assert [method["verdict"] for method in shared] == ["rejected", "proved"]
    for method in shared:
        certificate = yaml.safe_load(Path(method["certificate"]).read_bytes())
        assert (certificate["verdict"], certificate["compilation"]["name"]) == (
            method["verdict"],
            method["compilation"],
        )
    assert daverify.check("certificates/App/User.cs/User.F().yaml").verdict == "proved"
    assert {one["name"] for one in report["compilations"]} == {m["compilation"] for m in report["methods"]}


def test_what_is_left_out_is_counted_and_listed(run):
    assert "left out: 1 file, 1 line under #if, 1 framework" in run("prove .")[1]
    rows = json.loads(run("prove . --format json")[1])["left_out"]
    assert {(Path(row["file"]).name, *row.get("lines", ())) for row in rows} == {
        ("Old.cs",),
        ("Shared.cs", 6, 6),
        ("Lib.csproj",),
    }
    assert [(one.file, one.reason) for one in daverify.prove(".").left_out] == [
        (r["file"], r["reason"]) for r in rows
    ]


@pytest.mark.parametrize(
    "options", ["", "--framework all", "--framework net48", "--no-builds", "-D NEVER --language-version 9"]
)
def test_check_and_archive_find_the_same_compilations(run, options, monkeypatch, tmp_path_factory):
    run(f"prove . {options}")
    code, printed = run("check certificates --source .")
    if "net48" in options:  # App has no such framework, so it may be without certificates.
        assert " 0 invalid" in printed
        return
    assert (code, " 0 methods without" in printed) == (0, True), printed
    run(f"archive . {options} --out a.zip")
    zipfile.ZipFile("a.zip").extractall(unpacked := tmp_path_factory.mktemp("unpacked"))
    assert contents(unpacked / "certificates") == contents("certificates")
    monkeypatch.chdir(unpacked)
    assert run("check certificates --source sources")[0] == 0


def test_an_archive_of_one_project_holds_those_that_it_refers_to(run, monkeypatch):
    Path("Shared.cs").write_text("")
    project("App", "", '<ProjectReference Include="../Lib/Lib.csproj" />')
    monkeypatch.chdir("App")
    assert run("archive App.csproj")[0] == 0
    zipfile.ZipFile("artifact.zip").extractall("unpacked")
    assert " 0 invalid" in run("check unpacked/certificates --source unpacked/sources")[1]


def test_a_certificate_that_one_compilation_lacks_is_missing(run):
    run("prove .")
    next(Path("certificates/Shared.cs").glob("App*/*.yaml")).unlink()
    code, printed = run("check certificates --source .")
    assert (code, "Shared.F() has no certificate in App/App.csproj" in printed) == (1, True)


def test_a_source_named_beside_a_project_checks(run):
    Path("Extra.cs").write_text(USER)
    run("prove Lib/Lib.csproj Extra.cs")
    assert " 0 invalid" in run("check certificates --source .")[1]


def test_a_changed_build_is_noticed(run):
    run("prove .")
    project("App", "<DefineConstants>FILLED</DefineConstants>", '<Compile Include="../Shared.cs" />')
    code, printed = run("check certificates --source .")
    assert (code, bool(re.search("defines today: .*FILLED", printed))) == (1, True)


def test_separate_runs_do_not_overwrite_each_other(run):
    for name in ("Lib", "App", "Lib"):
        run(f"prove {name}/{name}.csproj")
    assert len(contents("certificates/Shared.cs")) == 2
    assert run("check certificates --source .")[0] == 0
    run("prove .")
    assert len(contents("certificates/Shared.cs")) == 2


def test_explain_takes_the_files_compilation(run):
    assert "proved" in run("explain App/User.cs --with App/App.csproj")[1]


def test_the_cache_sees_a_change_in_a_referenced_project(run):
    assert run("prove App/App.csproj --method User.F")[0] == 0
    Path("Lib/Flags.cs").write_text("public class Flags { public const bool On = false; }")
    assert run("prove App/App.csproj --method User.F")[0] == 1


def test_without_certificates_the_results_are_the_same_and_nothing_is_written(run):
    printed = run("prove . --no-certificates")
    assert not Path("certificates").exists()
    assert printed == run("prove .")


def test_assumptions_are_shown_counted_and_can_be_refused(run):
    Path("Lib/Flags.cs").write_text("")
    code, printed = run("prove App/User.cs")
    assert (code, "User.F() assumes: " in printed, "1 verdict rests on assumptions" in printed) == (
        1,
        True,
        True,
    )
    code, printed = run("prove App/User.cs --no-assumptions")
    assert (code, "would rest on an assumption" in printed) == (3, True)
    assert run("check certificates/App/User.cs --source App")[0] == 0


def test_a_damaged_body_costs_only_itself_also_from_the_cache(run):
    Path("D.cs").write_text("class D { void F() { <>c x = 1 }\n void G() { } }")
    first = run("prove D.cs")
    assert (first[0], "1 proved, 0 rejected, 1 unknown; 1 error" in first[1]) == (2, True)
    assert run("prove D.cs") == first
