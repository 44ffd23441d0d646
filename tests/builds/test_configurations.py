"""`--configuration` and `-p`: what is proved, what is left out, and what is done only once."""

import json
from pathlib import Path

import pytest

import daverify
from daverify.program import pipeline, tasks
from tests.builds import real

ONLY_DEBUG = "class A { int F() { int v;\n#if DEBUG\nv = 1;\n#endif\nreturn v; } }"
PLAIN = "class B { int F(bool b) { int v; if (b) v = 1; else v = 2; return v; } }"
ASSERTING = "class C { int F() { int v; System.Diagnostics.Debug.Assert((v = 1) > 0); return v; } }"


def project(settings="", items="", frameworks="net8.0"):
    return real.project(f"<LangVersion>12</LangVersion>{settings}", items, framework=frameworks)


def rejected(**options):
    return [each.compilation for each in daverify.prove(".", **options).methods if each.verdict == "rejected"]


def test_each_way_to_ask_for_release(tree):
    tree.write({"P.csproj": project(), "A.cs": ONLY_DEBUG})
    assert rejected() == rejected(configuration="Debug") == []
    assert rejected(configuration="Release") == rejected(configuration="all") == ["P.csproj:Release"]
    assert rejected(properties={"Configuration": "Release"}) == ["P.csproj:Release"]
    assert rejected(properties={"DefineConstants": "A;B"}) == ["P.csproj"]


def test_all_is_the_matrix_and_a_reference_follows_it(tree):
    library = "public class L { public const bool On =\n#if DEBUG\ntrue\n#else\nfalse\n#endif\n; }"
    tree.write(
        {
            "L/L.csproj": project(),
            "L/L.cs": library,
            "P/A.cs": "class A { int F() { int v; if (L.On) v = 1; return v; } }",
        }
    )
    configurations, reference = (
        "<Configurations>Debug;Store</Configurations>",
        '<ProjectReference Include="../L/L.csproj" />',
    )
    tree.write({"P/P.csproj": project(configurations, reference, "net8.0;net9.0")})
    assert rejected(configuration="all", framework="all") == [
        "P/P.csproj:net8.0:Store",
        "P/P.csproj:net9.0:Store",
    ]


@pytest.mark.parametrize(
    ("files", "difference"),
    [
        ({"A.cs": ONLY_DEBUG}, "compiles other lines of A.cs"),
        ({"A.cs": ASSERTING}, "changes which conditional methods are called"),
        (
            {
                "A.razor": "",
                "P.csproj": project(
                    items="<Compile Remove='B.cs' Condition=\"'$(Configuration)' == 'Release'\" />"
                ),
            },
            "has other sources",
        ),
        (
            {"P.csproj": project("<LangVersion Condition=\"'$(Optimize)' == 'true'\">9</LangVersion>")},
            "has another language version",
        ),
        ({"A.cs": ONLY_DEBUG.replace("DEBUG", "DEBUG || RELEASE")}, None),
        ({"A.cs": ONLY_DEBUG.replace("DEBUG", "TRACE")}, None),
        ({}, None),
    ],
)
def test_release_is_left_out_only_where_it_changes_code(tree, cli, files, difference):
    tree.write({"P.csproj": project(), "B.cs": PLAIN, **files})
    expected = [f"the configuration Release is not proved, and {difference} (use --configuration)"] * bool(
        difference
    )
    for _ in ("cold", "from the cache"):
        found = json.loads(cli("prove", ".", "--format", "json", "--no-certificates", cwd=Path.cwd()).stdout)
        assert [each["reason"] for each in found["left_out"] if each["kind"] == "configuration"] == expected
    assert not [
        each for each in daverify.prove(".", configuration="all").left_out if each.kind == "configuration"
    ]


def test_identical_variants_are_read_and_proved_once(tree, monkeypatch):
    tree.write(
        {
            "P.csproj": project(frameworks="net8.0;net9.0"),
            "A.cs": ONLY_DEBUG,
            "B.cs": PLAIN,
            "C.cs": ASSERTING,
        }
    )
    read, done, declare, prove = [], [], pipeline.declare, tasks.prove
    monkeypatch.setattr(pipeline, "declare", lambda each: read.append(each.file.label) or declare(each))
    monkeypatch.setattr(
        tasks, "prove", lambda program, each: done.append(each.file.label) or prove(program, each)
    )
    report = daverify.prove(".", configuration="all", framework="all", run_time=False)
    assert sorted(read) == ["A.cs", "A.cs", "B.cs", "C.cs"]
    assert sorted(done) == ["A.cs", "A.cs", "B.cs", "C.cs", "C.cs"]
    assert real.our_errors(report) == {("A.cs", 5), ("C.cs", 1)}
    alone = [
        method
        for framework in ("net8.0", "net9.0")
        for configuration in ("Debug", "Release")
        for method in daverify.prove(
            ".", configuration=configuration, framework=framework, run_time=False
        ).methods
    ]
    assert set(report.methods) == set(alone)


@pytest.mark.parametrize(
    "options",
    [
        ["--configuration", "Release"],
        ["--configuration", "all", "--framework", "all"],
        ["-p", "DefineConstants=X;Y", "-p:Also=a=b", "--framework", "net8.0"],
    ],
)
def test_the_certificates_check_against_their_sources(tree, cli, options):
    extra = "<Compile Remove='C.cs' Condition=\"'$(Configuration)' == 'Release' or '$(Also)' == 'a=b'\" />"
    tree.write(
        {
            "P.csproj": project("", extra, "net8.0;net9.0"),
            "A.cs": ONLY_DEBUG,
            "B.cs": PLAIN,
            "C.cs": ASSERTING,
        }
    )
    tree.write({"J.java": "class J { void f() { } }"})
    assert cli("prove", ".", "--out", "../out", *options, cwd=Path.cwd()).returncode == 1
    done = cli("check", "../out", "--source", ".", cwd=Path.cwd())
    assert (done.returncode, " 0 methods without a certificate" in done.stdout) == (0, True), done.stdout
    tree.write({"D.cs": "class D { void F() { } }"})
    assert "D.F() has no certificate" in cli("check", "../out", "--source", ".", cwd=Path.cwd()).stdout


def test_a_solution_maps_its_configurations(tree):
    rules = '<BuildType Solution="Ship|*" Project="Release" /><Platform Solution="*|x64" Project="x64" />'
    names = '<BuildType Name="Debug" /><BuildType Name="Ship" />'
    names += '<Platform Name="Any CPU" /><Platform Name="x64" />'
    tree.write({"P/P.csproj": project("<DefineConstants>$(Platform)</DefineConstants>"), "P/A.cs": ""})
    listed = f'<Project Path="P/P.csproj">{rules}</Project>'
    tree.write({"S.slnx": f"<Solution><Configurations>{names}</Configurations>{listed}</Solution>"})
    [shipped] = tree.plan("S.slnx", configuration="Ship", properties=(("Platform", "x64"),)).values()
    assert (shipped.name, shipped.configuration) == ("P/P.csproj:Ship", "Release")
    assert {"RELEASE", "x64"} <= set(shipped.symbols)
    assert list(tree.plan(configuration="all")) == ["P/P.csproj", "P/P.csproj:Release", "P/P.csproj:Ship"]


def test_an_older_project_has_the_configurations_of_its_conditions(tree):
    groups = "".join(
        f"<PropertyGroup Condition=\" '$(Configuration)|$(Platform)' == '{name}|AnyCPU' \">"
        f"<DefineConstants>{name}</DefineConstants></PropertyGroup>"
        for name in ("Debug", "Beta Test", "Live")
    )
    first = "<PropertyGroup><Platform>AnyCPU</Platform></PropertyGroup>"
    items = '<ItemGroup><Compile Include="A.cs" /></ItemGroup>'
    tree.write({"P.csproj": f"<Project>{first}{groups}{items}</Project>", "A.cs": ""})
    found = {name: each.symbols for name, each in tree.plan(configuration="all").items()}
    assert found == {
        "P.csproj": ("Debug",),
        "P.csproj:Beta Test": ("Beta", "Test"),
        "P.csproj:Live": ("Live",),
    }


def test_an_option_that_changes_nothing_is_pointed_out(tree, cli):
    tree.write({"P.csproj": project(), "A.cs": ""})
    tree.plan(configuration="Relaese")
    assert tree.said() == "it has no configuration Relaese, only Debug, Release"
    tree.plan("A.cs", configuration="Release")
    assert "no MSBuild project" in tree.said()
    assert "'Flag' is not NAME=VALUE" in cli("prove", ".", "-p", "Flag").stderr
