"""What the SDK adds to a project: packs, properties, hooks, generators, warnings, apps and templates."""

import json
import re
import shutil
from pathlib import Path

import pytest

import daverify
from tests.builds.real import build_errors, marked_errors, our_errors, project

STRUCTS = (
    "public struct Name { private string text; public Name(string t) { text = t; } public int Size() => 0; }"
)
WARNED = """// Each struct has only a private reference.
class A
{
    int Local() { Name n; return n.Size(); } // warning
    int OnePath(bool b) { Name n; if (b) n = default; return n.Size(); } // warning
    int Field() { (Name, int) p; return p.Item1.Size(); } // warning
    void Exit(out Name n) { } // warning
    int Assigned() { Name n; n = new Name(""); return n.Size(); }
#pragma warning disable CS8887
    int Excused() { Name n; return n.Size(); }
#pragma warning restore 8887
    int Again() { Name n; return n.Size(); } // warning
}"""
GENERATED = """using System.Runtime.InteropServices;
using Logged = Microsoft.Extensions.Logging.LoggerMessageAttribute;
partial class A
{
    [Logged(1, LogLevel.Debug, "{x}")] static partial void Note(ILogger log, int x);
    [LibraryImport("c", SetLastError = true)] static partial void Native(int x);
    [Obsolete] static partial void Never(int x);
    int Logs(ILogger log) { int v; Note(log, v = 1); return v; }
    void Calls() { int v; Native(v); } // error
    int Drops() { int v; Never(v = 1); return v; } // error
    int Header(HttpRequest r) { Microsoft.Extensions.Primitives.StringValues v; return v.Count; } // warning
}"""


def defining(symbol, condition=""):
    setting = f'<DefineConstants Condition="{condition}">$(DefineConstants);{symbol}</DefineConstants>'
    return f"<Project><PropertyGroup>{setting}</PropertyGroup></Project>"


def fake_packs(tree, *packs):
    tree.write(
        [
            f"../dotnet/packs/{name}.Ref/{patch}/ref/net{patch.rpartition('.')[0]}/{name}{patch}.dll"
            for name, patch in packs
        ]
    )


def test_packs_come_through_dotnet_root_or_the_path(tree, monkeypatch):
    fake_packs(tree, *[("Microsoft.AspNetCore.App", patch) for patch in ("10.0.9", "10.0.12", "9.0.1")])
    tree.write(
        {
            "W/W.csproj": project(sdk=".Web"),
            "T/T.csproj": project(items='<ProjectReference Include="../W/W.csproj" />'),
        }
    )
    tree.write(["W/A.cs", "T/B.cs", "../dotnet/dotnet"])
    assert [tree.libraries(each) for each in tree.plan().values()] == [
        ["Microsoft.AspNetCore.App10.0.12.dll"]
    ] * 2
    monkeypatch.delenv("DOTNET_ROOT")
    monkeypatch.setattr(shutil, "which", lambda name: str(Path("../dotnet", name).absolute()))
    assert tree.libraries(tree.plan()["W/W.csproj"]) == ["Microsoft.AspNetCore.App10.0.12.dll"]


def test_a_missing_pack_is_named(tree):
    tree.write(
        {"P.csproj": project("<UseWPF>true</UseWPF>", sdk=".Web", framework="net8.0-windows"), "A.cs": ""}
    )
    fake_packs(tree, ("Microsoft.AspNetCore.App", "9.0.1"), ("Microsoft.NETCore.App", "9.0.1"))
    assert tree.libraries(tree.plan()["P.csproj"]) == ["Microsoft.AspNetCore.App9.0.1.dll"]
    assert (
        "`Microsoft.AspNetCore.App.Ref` for net8.0-windows was not found, so that for net9.0 is used"
        in tree.said("reference")
    )
    assert "`Microsoft.WindowsDesktop.App.Ref` was not found" in tree.said("reference")
    tree.write(["../home/.nuget/packages/microsoft.aspnetcore.app.ref/8.0.3/ref/net8.0/Restored.dll"])
    assert tree.libraries(tree.plan()["P.csproj"]) == ["Restored.dll"]


def test_a_property_of_the_sdk_is_known_or_noted(tree):
    tree.write({"P.csproj": project(framework="net$(BundledNETCoreAppTargetFrameworkVersion)"), "A.cs": ""})
    assert tree.plan()["P.csproj"].framework == "net10.0"
    assert "since no SDK is installed" in tree.said()
    bundled = "<BundledNETCoreAppTargetFrameworkVersion>9.0</BundledNETCoreAppTargetFrameworkVersion>"
    file = "../dotnet/sdk/9.0.100/Microsoft.NETCoreSdk.BundledVersions.props"
    tree.write({file: f"<Project><PropertyGroup>{bundled}</PropertyGroup></Project>"})
    tree.write({"Directory.Build.props": defining("EARLY", "'$(TargetExt)' == ''")})
    assert (tree.plan()["P.csproj"].framework, tree.said()) == ("net9.0", "")
    tree.write({"Directory.Build.targets": defining("LATE", "'$(TargetExt)' == '.dll'")})
    tree.plan()
    assert (
        tree.said()
        == "DefineConstants depends on `$(TargetExt)` at Directory.Build.targets:1, which the SDK defines"
    )


@pytest.mark.parametrize(
    ("switch", "note"),
    [
        ("DisableImplicitConfigurationDefines", "DefineConstants depends on"),
        ("Configuration", "DefineConstants depends on"),
        ("ImportDirectoryBuildTargets", "the import of Directory.Build.targets depends on"),
    ],
)
def test_a_switch_of_the_sdk_passes_its_doubt_on(tree, switch, note):
    setting = f"<{switch} Condition=\"'$(NETCoreSdkVersion)' != ''\">true</{switch}>"
    tree.write({"P.csproj": project(setting), "A.cs": ""})
    tree.plan()
    assert f"{note} `$(NETCoreSdkVersion)`" in tree.said()


def test_the_user_file_and_the_hooks_are_imported(tree):
    hooks = ["CustomBeforeMicrosoftCommonTargets", "AfterMicrosoftNETSdkTargets"]
    settings = "".join(f"<{name}>$(MSBuildThisFileDirectory){name}.props</{name}>" for name in hooks)
    tree.write({"P.csproj": project(settings), "P.csproj.user": defining("MINE"), "A.cs": ""})
    tree.write({f"{name}.props": defining(name, "$(DefineConstants.Contains('DEBUG'))") for name in hooks})
    assert set(tree.plan()["P.csproj"].symbols) & {"MINE", *hooks} == {"MINE", hooks[1]}


def test_a_file_based_app_is_its_own_project(tree):
    head = "#!/usr/bin/env dotnet\n// About\n#:property DefineConstants=$(DefineConstants);FAST\n"
    head += "#:project lib\n#:include parts/*.cs\n"
    tree.write(
        {
            "app.cs": head,
            "lib/L.csproj": project(),
            "other.cs": "#:sdk Microsoft.NET.Sdk.Web\n#:package Json@1.0",
        }
    )
    tree.write({"lib/L.cs": "", "parts/P.cs": "", "loose.cs": 'class A { string s = @"\n#:property"; }'})
    assert tree.sources() == {
        "": ["loose.cs"],
        "app.cs": ["app.cs", "parts/P.cs"],
        "other.cs": ["other.cs"],
        "lib/L.csproj": ["lib/L.cs"],
    }
    assert "`Json 1.0` is not in the local NuGet cache" in tree.said("reference")
    app = tree.plan("app.cs")["app.cs"]
    assert ({"FAST", "DEBUG", "NET10_0"} <= set(app.symbols), app.references) == (True, ("lib/L.csproj",))
    assert tree.sources("app.cs", builds=False) == {"": ["app.cs"]}
    tree.write({"other.cs": "\n#:propety A=1"})
    tree.plan()
    assert [each[:2] for each in tree.last.problems] == [("other.cs", 2)]


def test_an_apps_certificates_check(tree, cli):
    tree.write({"app.cs": "#:property A=1\nint v;\n#if DEBUG\nv = 1;\n#endif\nConsole.Write(v);"})
    assert cli("prove", "app.cs", "--out", "../out", cwd=Path.cwd()).returncode == 0
    assert cli("check", "../out", "--source", ".", cwd=Path.cwd()).returncode == 0


def test_templates_and_content_are_left_out_unless_a_solution_builds_them(tree):
    pack = project(items='<Content Include="samples/**" /><Compile Remove="samples/**" />')
    tree.write(
        {
            ".template.config/template.json": "{}",
            "S.slnx": '<Solution><Project Path="P/P.csproj" /></Solution>',
        }
    )
    tree.write({"P/P.csproj": pack, "item/B.cs": "", "P/A.cs": ""})
    assert (tree.sources(), tree.files_left_out()) == ({"P/P.csproj": ["P/A.cs"]}, ["item/B.cs"])
    shutil.rmtree(".template.config")
    tree.write({"item/.template.config/template.json": "{}", "item/T.csproj": "<broken", "item/T.sln": ""})
    tree.write({"P/samples/one/S.csproj": project(), "P/samples/one/C.cs": ""})
    assert (tree.sources(), tree.last.problems) == ({"P/P.csproj": ["P/A.cs"]}, [])
    assert tree.files_left_out() == ["P/samples/one/C.cs", "item/B.cs"]
    assert tree.sources("P/samples/one/S.csproj") == {"P/samples/one/S.csproj": ["P/samples/one/C.cs"]}


def test_a_folder_with_only_a_template_does_not_fail(tree, cli):
    tree.write({".template.config/template.json": "{}", "A.cs": "class $name$ { }"})
    done = cli("prove", ".", cwd=Path.cwd())
    assert (done.returncode, "left out: 1 file" in done.stdout) == (0, True)


@pytest.mark.parametrize("sdk", ["Microsoft.NET.Sdk", "Microsoft.Build.NoTargets/3.7.0"])
def test_a_project_that_only_packs_sources_does_not_fail(tree, sdk):
    packing = project(items='<Compile Remove="**" /><None Include="content/**" Pack="true" />')
    tree.write({"P.csproj": packing.replace("Microsoft.NET.Sdk", sdk), "content/A.cs": "class $name$ { }"})
    report = daverify.prove(".")
    assert (report.proved, [Path(each.file).name for each in report.left_out]) == (True, ["A.cs"])


def test_a_chain_of_projects_can_be_longer_than_the_stack(tree):
    for number in range(400):
        reference = f'<ProjectReference Include="../{number + 1}/P.csproj" />' * (number < 399)
        tree.write({f"{number}/P.csproj": project(items=reference), f"{number}/A.cs": ""})
    assert len(tree.plan("0/P.csproj")["0/P.csproj"].references) == 399


def test_unrestored_packages_take_one_line(tree, cli):
    packages = "".join(f'<PackageReference Include="P{number}" Version="1" />' for number in range(12))
    tree.write(
        {
            f"{name}/{file}": text
            for name in "AB"
            for file, text in {"P.csproj": project(items=packages), "A.cs": ""}.items()
        }
    )
    done = cli("prove", ".", cwd=Path.cwd())
    assert len(done.stderr.splitlines()) == 1
    assert "and 11 more packages" in done.stderr
    assert "24 references not found" in done.stdout


def warned_tree(tree, settings=""):
    reference = '<ProjectReference Include="../L/L.csproj" />'
    tree.write(
        {
            "L/L.csproj": project(),
            "L/L.cs": STRUCTS,
            "P/P.csproj": project(settings, reference),
            "P/A.cs": WARNED,
        }
    )


def noted(cli):
    methods = json.loads(cli("prove", ".", "--format", "json", "--out", "../out", cwd=Path.cwd()).stdout)[
        "methods"
    ]
    return {
        (Path(each["file"]).name, note["line"]): note["code"]
        for each in methods
        for note in each.get("notes", ())
    }


STRICT = "<TreatWarningsAsErrors>true</TreatWarningsAsErrors>"


@pytest.mark.parametrize(
    ("settings", "configured", "errors", "notes"),
    [
        ("", "", [], [4, 5, 6, 7, 12]),
        (STRICT, "", [4, 5, 6, 7, 12], []),
        ("<WarningsAsErrors>CS8887</WarningsAsErrors>", "", [4, 5, 12], [6, 7]),
        (
            f"{STRICT}<NoWarn>$(NoWarn);8887</NoWarn><WarningsNotAsErrors>CS8882</WarningsNotAsErrors>",
            "",
            [6],
            [7],
        ),
        (f"{STRICT}<WarningLevel>4</WarningLevel>", "", [], []),
        (STRICT, "none", [6, 7], []),
        ("", "error", [4, 5, 12], [6, 7]),
    ],
)
def test_a_warning_is_a_note_or_an_error_as_the_build_says(tree, cli, settings, configured, errors, notes):
    warned_tree(tree, settings)
    tree.write(
        {".editorconfig": f"[*.cs]\ndotnet_diagnostic.CS8887.severity = {configured}" * bool(configured)}
    )
    assert sorted(line for _, line in our_errors(daverify.prove("."))) == errors
    assert sorted(line for _, line in noted(cli)) == notes
    assert cli("check", "../out", "--source", ".", cwd=Path.cwd()).returncode == 0


@pytest.mark.parametrize(
    ("options", "errors", "notes"),
    [
        ("-warnaserror", [4, 5, 6, 7, 12], []),
        ("/warnaserror+:CS8887,CS0168", [4, 5, 12], [6, 7]),
        ("-nowarn:8887 -warnaserror+ -warnaserror-:CS8882", [6], [7]),
        ("-warnaserror -warn:4", [], []),
        ("-warnaserror -warnaserror- -warn:9999", [], [4, 5, 6, 7, 12]),
    ],
)
def test_the_arguments_of_csc_set_the_warnings_too(tree, cli, options, errors, notes):
    warned_tree(tree, "<CompilerResponseFile>more.rsp</CompilerResponseFile>")
    tree.write({"P/more.rsp": options})
    assert sorted(line for _, line in our_errors(daverify.prove("."))) == errors
    assert sorted(line for _, line in noted(cli)) == notes


def test_the_sdk_warns_of_the_same_lines(tree, cli, dotnet):
    warned_tree(tree)
    assert build_errors(dotnet, "P", kind="warning") == marked_errors("warning") == noted(cli).keys()
    assert list(noted(cli).values()) == ["CS8887", "CS8887", "CS8884", "CS8882", "CS8887"]


def test_the_sdks_generators_and_packs_give_what_its_build_gives(tree, dotnet, dotnet_root):
    settings = "<ImplicitUsings>enable</ImplicitUsings><AllowUnsafeBlocks>true</AllowUnsafeBlocks>"
    tree.write(
        {"P.csproj": project(settings, sdk=".Web"), "A.cs": GENERATED.replace("// warning", "// error")}
    )
    report = daverify.prove(".")
    assert our_errors(report) == marked_errors() == build_errors(dotnet)
    assert not [
        each for method in report.methods for each in method.assumptions if "partial method" not in each
    ]


def test_without_its_library_a_generators_attribute_gives_no_verdict(tree):
    tree.write(
        {
            "A.cs": re.sub(
                r"using Logged.*|\bLogged\b",
                lambda found: "LoggerMessage" * (found[0] == "Logged"),
                GENERATED,
            )
        }
    )
    [method] = [each for each in daverify.prove("A.cs").methods if "Logs" in each.name]
    assert method.verdict == "unknown"
