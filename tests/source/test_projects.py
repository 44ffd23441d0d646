"""A .csproj gives its sources and symbols, and says what it cannot read."""

from pathlib import Path

import pytest

from daverify.builds.project import read_project


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("app/a.cs", "app/old/b.cs", "app/obj/c.cs", "common/d.cs"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text("class A { int M() { int x;\n#if SET\nx = 1;\n#endif\nreturn x; } }")

    def read(content, attributes='Sdk="Microsoft.NET.Sdk"'):
        Path("app/app.csproj").write_text(f"<Project {attributes}>{content}</Project>")
        return read_project("app/app.csproj")

    return read


def sources(project):
    return sorted(Path(path).as_posix() for path in project.sources)


def test_an_sdk_project_has_its_folder_and_its_newest_target(project):
    read = project("""
        <PropertyGroup><TargetFrameworks>net48;net8.0;netstandard2.0</TargetFrameworks></PropertyGroup>
        <PropertyGroup Condition="'$(TargetFramework)' == 'net8.0'">
          <DefineConstants>$(DefineConstants);NEW</DefineConstants>
        </PropertyGroup>
        <PropertyGroup Condition="$(TargetFramework.StartsWith('net4')) or false">
          <DefineConstants>OLD</DefineConstants>
        </PropertyGroup>""")
    assert sources(read) == ["app/a.cs", "app/old/b.cs"]
    assert read.symbols >= {"NEW", "DEBUG", "TRACE", "NET8_0", "NET6_0_OR_GREATER"}
    assert not read.symbols & {"OLD", "NETFRAMEWORK", "NET9_0_OR_GREATER"}
    assert read.remarks == ["using the newest target, net8.0"]


def test_items_add_and_remove_sources(project):
    read = project(r'<ItemGroup><Compile Remove="old\**"/><Compile Include="..\common\*.cs"/></ItemGroup>')
    assert sources(read) == ["app/a.cs", "common/d.cs"]


def test_a_classic_project_has_only_what_it_lists(project):
    content = """
        <PropertyGroup><Mode Condition=" '$(Mode)' == '' ">Debug</Mode></PropertyGroup>
        <PropertyGroup Condition="'$(Mode)' == 'Debug'"><DefineConstants>D</DefineConstants></PropertyGroup>
        <ItemGroup><Compile Include="a.cs"/></ItemGroup>"""
    read = project(content, 'xmlns="http://schemas.microsoft.com/developer/msbuild/2003"')
    assert (sources(read), read.symbols) == (["app/a.cs"], {"D"})


def test_the_nearest_props_file_counts(project, cli):
    Path("Directory.Build.props").write_text(
        "<Project><PropertyGroup><DefineConstants>SET</DefineConstants></PropertyGroup></Project>"
    )
    project("")
    assert cli("prove", "app/app.csproj").returncode == 0
    assert cli("prove", "app").returncode == 1


def test_what_needs_msbuild_gets_a_message(project, cli):
    project(
        "<PropertyGroup><DefineConstants>$([System.IO.File]::ReadAllText('x'))</DefineConstants></PropertyGroup>"
    )
    assert "a value of DefineConstants needs MSBuild" in cli("prove", "app/app.csproj").stderr


def test_broken_xml_has_its_position(project, cli):
    Path("app/app.csproj").write_text("<Project>\n  <ItemGroup>\n</Project>")
    run = cli("prove", "app/app.csproj")
    assert run.returncode == 2
    assert run.stdout.startswith("app/app.csproj(3,3): error: not valid XML")
