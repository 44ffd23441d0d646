"""A .csproj gives what MSBuild would hand to the compiler, and names what it cannot evaluate."""

import json

import pytest

from daverify.builds.model import RequestError

SDK = 'Sdk="Microsoft.NET.Sdk"'
CLASSIC = 'xmlns="http://schemas.microsoft.com/developer/msbuild/2003"'
UNKNOWN = "$([System.IO.File]::ReadAllText('x'))"


def group(**values):
    return f"<PropertyGroup>{''.join(f'<{k}>{v}</{k}>' for k, v in values.items())}</PropertyGroup>"


def items(*elements):
    return f"<ItemGroup>{''.join(f'<{each}/>' for each in elements)}</ItemGroup>"


def project(*content, framework="net8.0"):
    name = "TargetFrameworks" if ";" in framework else "TargetFramework"
    return f"<Project {SDK}>{group(**{name: framework})}{''.join(content)}</Project>"


def imported(*content):
    return f"<Project>{''.join(content)}</Project>"


def define(symbol, condition=""):
    setting = f'<DefineConstants Condition="{condition}">$(DefineConstants);{symbol}</DefineConstants>'
    return f"<PropertyGroup>{setting}</PropertyGroup>"


@pytest.fixture
def read(tree):
    tree.write(["app/a.cs", "app/old/b.cs", "app/obj/c.cs", "common/d.cs"])

    def read(*content, framework="net8.0", text=None):
        tree.write({"app/app.csproj": text or project(*content, framework=framework)})
        return next(each for each in tree.plan("app/app.csproj").values() if each.proved)

    return read


def labels(compilation):
    return [file.label for file in compilation.sources]


def test_the_newest_framework_is_proved_and_the_others_are_listed(read, tree):
    found = read(define("NEW", "'$(TargetFramework)' == 'NET8.0'"), framework="net48;net8.0;netstandard2.0")
    assert (found.name, labels(found)) == ("app/app.csproj:net8.0", ["app/a.cs", "app/old/b.cs"])
    assert {"NEW", "DEBUG", "TRACE"} <= set(found.symbols)
    assert len(tree.left_out("framework")) == 2
    assert tree.files_left_out() == ["app/obj/c.cs"]
    assert len(tree.plan("app", framework="all")) == 3
    assert list(tree.plan("app", framework="NET48")) == ["app/app.csproj:net48"]
    with pytest.raises(RequestError, match=r"net48, net8\.0, netstandard2\.0"):
        tree.plan("app", framework="net9.0")


@pytest.mark.parametrize(
    ("framework", "version", "defined", "undefined"),
    [
        ("net472", "7.3", "NETFRAMEWORK NET472 NET20_OR_GREATER NET471_OR_GREATER", "NET NET48_OR_GREATER"),
        ("net40-client", "7.3", "NET40 NET35_OR_GREATER", "NET45_OR_GREATER CLIENT"),
        ("netstandard2.0", "7.3", "NETSTANDARD NETSTANDARD2_0 NETSTANDARD1_6_OR_GREATER", "NET"),
        ("netstandard2.1", "8", "NETSTANDARD2_1_OR_GREATER", "NETCOREAPP"),
        ("netcoreapp3.1", "8", "NETCOREAPP NETCOREAPP3_1 NETCOREAPP2_2_OR_GREATER", "NET NET5_0_OR_GREATER"),
        ("net6.0-windows", "10", "NET6_0 WINDOWS WINDOWS7_0 WINDOWS7_0_OR_GREATER", "WINDOWS8_0_OR_GREATER"),
        ("net8.0-windows10.0.19041.0", "12", "WINDOWS10_0_17763_0_OR_GREATER", "WINDOWS7_0"),
        ("net9.0-android", "13", "ANDROID __ANDROID__ ANDROID21_0_OR_GREATER", "ANDROID36_0_OR_GREATER"),
        (
            "net10.0",
            "14",
            "NET NETCOREAPP NET10_0 NET9_0_OR_GREATER NETCOREAPP3_1_OR_GREATER",
            "NETCOREAPP10_0",
        ),
    ],
)
def test_a_framework_implies_symbols_and_a_version(read, framework, version, defined, undefined):
    found = read(framework=framework)
    assert set(defined.split()) <= set(found.symbols)
    assert not set(undefined.split()) & set(found.symbols)
    assert found.language_version == version


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("'$(Configuration)|$(Platform)' == 'debug|AnyCPU'", True),
        ("'1.0' == '1' and 'on' == 'TRUE' and 0x10 == 16", True),
        ("'4.10.0' > '4.9.1' And !('a' != 'A')", True),
        ("true or false and false", True),
        ("'$(Absent)' != ''", False),
        ("Exists('A.CS') and !Exists('') and HasTrailingSlash('$(MSBuildThisFileDirectory)')", True),
        ("$(TargetFramework.StartsWith('net4'))", False),
        ("'$(TargetFramework.Substring(3).Split('.')[0])' >= 8", True),
        ("$(TargetFramework.Contains('NET', StringComparison.OrdinalIgnoreCase))", True),
        ("$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'netstandard2.1'))", True),
        ("$([MSBuild]::IsTargetFrameworkCompatible('net46', 'netstandard2.0'))", False),
        (
            "$([MSBuild]::VersionLessThan($([MSBuild]::GetTargetFrameworkVersion($(TargetFramework))), 10))",
            True,
        ),
        ("$([System.Text.RegularExpressions.Regex]::IsMatch('$(TargetFramework)', '^net\\d+\\.'))", True),
        ("'$([MSBuild]::Add(1, 2))$(MSBuildProjectName.ToUpper())' == '3APP'", True),
        ("$([System.IO.Directory]::GetParent($(MSBuildThisFileDirectory)).Parent.Name) == repository", True),
        # The SDK derives it only after the project's own properties.
        ("'$(TargetFrameworkIdentifier)' == '.NETCoreApp'", False),
        (f"false and '{UNKNOWN}' == ''", False),
        (f"'{UNKNOWN}' == '' or true", True),
    ],
)
def test_conditions(read, tree, condition, holds):
    assert ("IT" in read(define("IT", condition)).symbols) == holds
    assert not tree.said()


@pytest.mark.parametrize(
    "content",
    [
        define(UNKNOWN),
        group(Far=UNKNOWN) + group(Near="$(Far)") + define("IT", "'$(Near)' == 'x'"),
        f"<Choose><When Condition=\"'{UNKNOWN}' == ''\"/><Otherwise>{define('IT')}</Otherwise></Choose>",
        group(LangVersion=UNKNOWN),
        f'<Import Project="{UNKNOWN}"/>',
    ],
)
def test_what_cannot_be_evaluated_is_named(read, tree, content):
    read(content)
    assert "ReadAllText('x'))` at app.csproj:1" in tree.said()


def test_what_cannot_be_evaluated_and_changes_nothing_is_not(read, tree):
    read(group(Copyright=UNKNOWN), items(f'None Include="{UNKNOWN}"'))
    assert not tree.said()


def test_a_source_in_doubt_is_proved(read, tree):
    doubt = f"Condition=\"'{UNKNOWN}' == ''\""
    found = read(items(f'Compile Remove="a.cs" {doubt}', f'Compile Include="../common/*.cs" {doubt}'))
    assert labels(found) == ["app/a.cs", "app/old/b.cs", "common/d.cs"]
    assert "Compile items depends on" in tree.said()


def test_targets_and_the_environment_are_named(read, tree, monkeypatch):
    monkeypatch.setenv("EXTRA", "SECRET")
    found = read(define("$(EXTRA)"), f'<Target Name="Late">{define("LATE")}</Target>')
    assert not {"SECRET", "LATE"} & set(found.symbols)
    assert "`$(EXTRA)`" in tree.said()
    assert "`Late`" in tree.said()


@pytest.mark.parametrize(
    ("content", "sources"),
    [
        (items(r'Compile Remove="OLD\**"', r'Compile Include="..\Common\*.cs"'), "app/a.cs common/d.cs"),
        (group(EnableDefaultItems="false") + items('Compile Include="**/*.cs" Exclude="o*/**"'), "app/a.cs"),
        (group(DefaultItemExcludes="$(DefaultItemExcludes);old/**"), "app/a.cs"),
        (items('Gone Include="a.cs"', 'Compile Remove="@(Gone)"', 'Gone Include="old/b.cs"'), "app/old/b.cs"),
        (
            items(
                'N Include="d"', "Compile Include=\"@(N->'../common/%(Identity).cs')\"", 'Compile Remove="**"'
            ),
            "common/d.cs",
        ),
    ],
)
def test_items_add_and_remove_sources(read, tree, content, sources):
    assert labels(read(content)) == sources.split()
    assert not tree.said()


def test_a_classic_project_has_only_what_it_lists(read, tree):
    tree.write({"common/s.projitems": imported(items('Compile Include="$(MSBuildThisFileDirectory)d.cs"'))})
    tree.write(["lib/Vendor.dll"])
    found = read(
        text=f"""<Project {CLASSIC}>
        <PropertyGroup><Mode Condition=" '$(Mode)' == '' ">Debug</Mode>
          <CodePage>1251</CodePage></PropertyGroup>
        <PropertyGroup Condition="'$(Mode)' == 'Debug'"><DefineConstants>D</DefineConstants></PropertyGroup>
        <ItemGroup><Compile Include="OLD\\B.cs"/>
          <Reference Include="System.Xml"/><Reference Include="Absent"/>
          <Reference Include="Vendor, Version=1"><HintPath>..\\Lib\\vendor.dll</HintPath></Reference>
        </ItemGroup>
        <Import Project="..\\common\\s.projitems" Label="Shared"/>
        <Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets"/></Project>"""
    )
    assert (labels(found), found.symbols, found.language_version) == (
        ["app/old/b.cs", "common/d.cs"],
        ("D",),
        "7.3",
    )
    assert (found.sources[0].encoding, tree.libraries(found)) == ("cp1251", ["Vendor.dll"])
    assert tree.said("reference") == "the reference `Absent` was not found"
    assert not tree.said()


def test_directory_files_come_before_and_after_the_project(read, tree):
    outer = "$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))"
    late = define("LATE", "'$(TargetFrameworkIdentifier)$(Who)' == '.NETCoreAppproject'")
    tree.write({"Directory.Build.props": imported(group(Who="outer"), define("OUTER"))})
    tree.write({"app/Directory.Build.props": imported(f'<Import Project="{outer}"/>', define("INNER"))})
    tree.write({"Directory.Build.targets": imported(late)})
    found = read(define("SAW_$(Who)"), group(Who="project"))
    assert {"OUTER", "INNER", "SAW_outer", "LATE"} <= set(found.symbols)
    assert len(tree.last.build_files) == 4


def test_usings_and_friends_become_source(read):
    usings = 'Using Remove="System.IO"', 'Using Include="N.K" Static="true"', 'Using Include="N.T" Alias="A"'
    found = read(group(ImplicitUsings="enable"), items(*usings, 'InternalsVisibleTo Include="Tests"'))
    for part in (
        "global::System.Linq;",
        "using static global::N.K;",
        "using A = global::N.T;",
        'To("Tests")',
    ):
        assert part in found.implied
    assert "System.IO" not in found.implied


def test_references_are_transitive_and_take_the_nearest_framework(tree):
    tree.write([f"{name}/x.cs" for name in "ABCDG"])
    generator = (
        'ProjectReference Include="../G/G.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false"'
    )
    private = 'ProjectReference Include="../D/D.csproj" PrivateAssets="all"'
    tree.write(
        {
            "A/A.csproj": project(
                items(r'ProjectReference Include="..\b\B.csproj"', generator), framework="net48"
            ),
            "B/B.csproj": project(
                items('ProjectReference Include="../C/C.csproj"', private), framework="net8.0;netstandard2.0"
            ),
            **{f"{name}/{name}.csproj": project(framework="netstandard2.0") for name in "CDG"},
        }
    )
    found = tree.plan("A/A.csproj")
    assert found["A/A.csproj"].references == ("B/B.csproj:netstandard2.0", "C/C.csproj")
    assert found["A/A.csproj"].generators == ("G",)
    assert [name for name, each in found.items() if each.proved] == ["A/A.csproj"]
    assert tree.files_left_out() == ["B/x.cs", "C/x.cs", "D/x.cs"]


def test_a_solution_chooses_projects_and_their_configuration(tree):
    tree.write(["A/a.cs", "B/b.cs"])
    tree.write({"A/A.csproj": project(define("P_$(Platform)")), "B/B.csproj": project()})
    tree.write(
        {
            "All.sln": "Microsoft Visual Studio Solution File, Format Version 12.00\r\n"
            'Project("{F}") = "A", "a\\A.csproj", "{1}"\r\nProject("{F}") = "Gone", "Gone.csproj", "{2}"\r\n'
            "\t{1}.Release|Any CPU.ActiveCfg = Release|Any CPU\r\n"
            "\t{1}.Debug|Any CPU.ActiveCfg = Checked|x64\r\n",
            "All.slnx": '<Solution><Folder Name="/f/"><Project Path="B/B.csproj"/></Folder></Solution>',
            "Part.slnf": json.dumps({"solution": {"path": "All.slnx", "projects": ["B\\B.csproj"]}}),
        }
    )
    assert {"CHECKED", "P_x64"} <= set(tree.plan("All.sln")["A/A.csproj"].symbols)
    assert "Gone.csproj" in tree.said("reference")
    assert list(tree.plan("All.slnx")) == list(tree.plan("Part.slnf")) == ["B/B.csproj"]
    assert list(tree.plan()) == ["A/A.csproj", "B/B.csproj"]


def test_packages_come_from_the_cache_or_from_the_restore(read, tree):
    cache = "../home/.nuget/packages"
    needs = '<group targetFramework=".NETStandard2.0"><dependency id="Inner" version="[2.0.0, )"/></group>'
    needs = f"<dependencies>{needs}</dependencies>"
    tree.write([f"{cache}/outer/1.0.0/lib/{name}/Outer.{name}.dll" for name in ("net45", "net6.0", "net9.0")])
    tree.write(
        [f"{cache}/inner/{version}/ref/netstandard2.0/Inner{version}.dll" for version in ("1.0.0", "2.1.0")]
    )
    tree.write(
        {
            f"{cache}/outer/1.0.0/outer.nuspec": f"<package><metadata>{needs}</metadata></package>",
            "Directory.Packages.props": imported(items('PackageVersion Include="Outer" Version="1.0"')),
        }
    )
    content = items('PackageReference Include="Outer"', 'PackageReference Include="Far" Version="3"')
    assert tree.libraries(read(content)) == ["Outer.net6.0.dll", "Inner2.1.0.dll"]
    assert "`Far 3`" in tree.said("reference")
    chosen = {"Outer/1.0.0": {"type": "package", "compile": {"lib/net45/Outer.net45.dll": {}}}}
    tree.write({"app/obj/project.assets.json": json.dumps({"targets": {"net8.0": chosen}})})
    assert tree.libraries(read(content)) == ["Outer.net45.dll"]


@pytest.mark.parametrize(
    ("text", "position", "cause"),
    [
        ("<Project>\n  <ItemGroup>\n</Project>", (3, 3), "not valid XML"),
        ('<!DOCTYPE p [\n<!ENTITY e SYSTEM "a.cs">]><Project>&e;</Project>', (2, 25), "declares an entity"),
        ("<Solution/>", (1, 1), "<Project>"),
        ("<a>" * 200, (1, 301), "nested"),
    ],
)
def test_a_damaged_project_has_its_position_and_costs_no_source(tree, text, position, cause):
    tree.write({"p.csproj": text, "a.cs": ""})
    assert tree.sources() == {"": ["a.cs"]}
    [problem] = tree.last.problems
    assert (problem.file, problem.line, problem.column) == ("p.csproj", *position)
    assert cause in problem.message


@pytest.mark.parametrize(
    "content",
    [
        group(A="0123456789") + group(A="$(A)$(A)") * 40 + define("$(A)"),
        define("$([System.Text.RegularExpressions.Regex]::IsMatch('" + "a" * 50 + "!', '^(a+)+$'))"),
        items('Compile Include="$(Absent)/**/*.cs"'),
    ],
)
def test_what_would_never_end_is_named_instead(read, tree, content):
    read(content)
    assert "depends on" in tree.said()


def test_a_file_that_only_another_framework_or_no_shared_project_has_is_left_out(tree):
    old = """Compile Include="../polyfill/p.cs" Condition="'$(TargetFramework)' == 'net48'" """
    content = items(old), '<Import Project="../shared/s.projitems"/>'
    tree.write({"app/app.csproj": project(*content, framework="net48;net8.0")})
    tree.write({"shared/s.projitems": imported(items('Compile Include="../shared/in.cs"'))})
    tree.write(["polyfill/p.cs", "shared/in.cs", "shared/out.cs"])
    assert tree.sources() == {"app/app.csproj:net8.0": ["shared/in.cs"]}
    assert tree.files_left_out() == ["polyfill/p.cs", "shared/out.cs"]


def test_a_project_without_the_chosen_framework_gets_the_nearest(tree):
    tree.write({"a/a.csproj": project(framework="net48"), "b/b.csproj": project(framework="net8.0;net45")})
    tree.write(["a/a.cs", "b/b.cs"])
    assert list(tree.plan(framework="net48")) == ["a/a.csproj", "b/b.csproj:net45"]
    assert "does not target net48" in tree.said()


def test_a_response_file_fixes_properties(read, tree):
    tree.write({"Directory.Build.rsp": "# -p:Configuration=No\n-m /p:Configuration=Release;Other=1"})
    assert "RELEASE" in read(group(Configuration="Own")).symbols


def test_many_layers_of_references_take_no_exponential_time(tree):
    for layer in range(30):
        below = [f'ProjectReference Include="../{layer + 1}{side}/p.csproj"' for side in "ab" * (layer < 29)]
        content = project(items('PackageReference Include="P"', *below))
        tree.write({f"{layer}{side}/{name}": content for side in "ab" for name in ("p.csproj", "x.cs")})
    assert len(tree.plan("0a/p.csproj")["0a/p.csproj"].references) == 58


def test_an_import_that_is_absent_may_have_raised_the_version(read, tree):
    assert read('<Import Project="absent.props"/>', framework="net48").language_version is None
    assert "`absent.props` at app.csproj:1 was not found" in tree.said()


def test_a_group_looks_for_a_file_beside_itself_and_a_property_beside_the_project(read, tree):
    in_group = define("GROUP", "Exists('a.cs')").replace("Group>", "Group Condition=\"Exists('common')\">", 1)
    tree.write({"Directory.Build.props": imported(in_group)})
    assert "GROUP" in read().symbols
