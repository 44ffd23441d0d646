"""Seeded MSBuild projects, each in a folder of its own, that vary what decides a compilation."""

from random import Random

_SOURCES = ["A.cs", "B.g.cs", "Sub/C.cs", "Sub/Deep/D.cs", "Old/E.cs", "wwwroot/F.cs", "node_modules/m/G.cs"]
_SOURCES += [
    "bin/H.cs",
    "obj/I.cs",
    ".hidden/J.cs",
    "out/K.cs",
    "../Shared/L.cs",
    "Sub/M.razor",
    "Old/N.cshtml",
]
_PATTERNS = ["A.cs", "**/*.g.cs", "Sub/**", r"Sub\*.cs", "Old/**/*.cs", "**/D.cs", "?.cs", "../Shared/*.cs"]
_PATTERNS += ["Sub/Deep/D.cs;Old/E.cs", "**/Deep/**", "$(Folder)/*.cs", "$(MSBuildProjectDirectory)/Old/E.cs"]
_FRAMEWORKS = ["net10.0", "net8.0", "net6.0", "netstandard2.0", "netstandard2.1", "net48", "net462"]
_FRAMEWORKS += ["netcoreapp3.1", "net9.0-windows", "net$(BundledNETCoreAppTargetFrameworkVersion)"]
_SDKS = ["", "", "", ".Web", ".Razor", ".Worker"]
_CONDITIONS = [
    "'$(Configuration)' == 'Debug'",
    "'$(Configuration)|$(Platform)' == 'Release|AnyCPU'",
    "'$(Configuration)' == ''",
    "'$(Flag)' == 'true'",
    "'$(Flag)' != 'true' or '$(Configuration)' == 'Staging'",
    "'$(TargetFramework)' == 'net8.0'",
    "$(TargetFramework.StartsWith('netstandard'))",
    "'$(TargetFrameworkIdentifier)' == '.NETCoreApp'",
    "'$(TargetFramework)' != '' and "
    "$([MSBuild]::IsTargetFrameworkCompatible('$(TargetFramework)', 'net6.0'))",
    "Exists('$(MSBuildProjectDirectory)/Old')",
    "!Exists('nowhere')",
    "'$(LangVersion)' == ''",
    "'$(OutputType)' == 'Exe'",
    "'$(Optimize)' == 'true'",
    "$(DefineConstants.Contains('DEBUG'))",
    "'$(UsingMicrosoftNETSdkWeb)' == 'true'",
    "'$(DebugType)' == 'portable'",
    "'$(TargetExt)' == '.dll'",
    "'$(NETCoreSdkVersion)' != ''",
    "'$(RootNamespace)' == 'P'",
    "$([MSBuild]::IsOSPlatform('Windows'))",
]
_SETTINGS = [
    *["<DefineConstants{when}>$(DefineConstants);S{number}</DefineConstants>"] * 8,
    "<DefineConstants{when}>ONLY{number}</DefineConstants>",
    "<DefineConstants{when}>$(DefineConstants.Replace('TRACE', 'T{number}'))</DefineConstants>",
    "<DefineConstants{when}>$(DefineConstants);IN_$(Configuration.ToUpper())</DefineConstants>",
    *(
        f"<LangVersion{{when}}>{version}</LangVersion>"
        for version in ("7.3", "9.0", "11", "latest", "preview")
    ),
    *["<Flag{when}>true</Flag>"] * 2,
    "<Folder{when}>Sub</Folder>",
    "<OutputType{when}>Exe</OutputType>",
    "<EnableDefaultCompileItems{when}>false</EnableDefaultCompileItems>",
    "<DisableImplicitFrameworkDefines{when}>true</DisableImplicitFrameworkDefines>",
    "<DisableImplicitConfigurationDefines{when}>true</DisableImplicitConfigurationDefines>",
    "<DisableDiagnosticTracing{when}>true</DisableDiagnosticTracing>",
    "<DefaultItemExcludes{when}>$(DefaultItemExcludes);Old/**</DefaultItemExcludes>",
    "<BaseOutputPath{when}>out/</BaseOutputPath>",
    "<OutputPath{when}>out</OutputPath>",
]
_HOOKS = ["CustomAfterDirectoryBuildProps", "CustomBeforeMicrosoftCommonProps", "AfterMicrosoftNetSdkProps"]
_HOOKS += [
    "BeforeMicrosoftNETSdkTargets",
    "AfterTargetFrameworkInferenceTargets",
    "AfterMicrosoftNETSdkTargets",
]
_HOOKS += [
    f"Custom{when}{file}Targets"
    for when in ("Before", "After")
    for file in ("MicrosoftCommon", "DirectoryBuild")
]
_OPTIONS = [{}, {}, {"Configuration": "Release"}, {"Configuration": "Staging"}, {"Flag": "true"}]
_OPTIONS += [{"Configuration": "Release", "DefineConstants": "GIVEN"}, {"LangVersion": "10"}]
PROJECT = "P/P.csproj"


def project(seed: int) -> tuple[dict[str, str], dict[str, str]]:
    """Its files, and the properties to build it with."""
    random = Random(seed)

    def when() -> str:
        return f' Condition="{random.choice(_CONDITIONS)}"' if random.random() < 0.5 else ""

    def properties() -> str:
        chosen = random.choices(_SETTINGS, k=random.randint(1, 3))
        body = "".join(each.format(when=when(), number=random.randrange(100)) for each in chosen)
        return f"<PropertyGroup{when() * (random.random() < 0.3)}>{body}</PropertyGroup>"

    def items() -> str:
        verb = random.choice(["Include", "Remove", "Remove", "Update"])
        pattern = random.choice([each for each in _PATTERNS if verb != "Include" or "/**;" not in f"{each};"])
        exclude = f' Exclude="{random.choice(_PATTERNS)}"' * (verb == "Include" and random.random() < 0.4)
        kind = "Content" if verb == "Remove" and random.random() < 0.3 else "Compile"
        return f'<ItemGroup><{kind} {verb}="{pattern}"{exclude}{when()} /></ItemGroup>'

    def choice() -> str:
        test = random.choice(_CONDITIONS)
        return (
            f'<Choose><When Condition="{test}">{properties()}</When><Otherwise>{items()}</Otherwise></Choose>'
        )

    def body() -> str:
        return "\n".join(
            each() for each in random.choices([properties, items, choice], [5, 4, 1], k=random.randint(1, 3))
        )

    files = {f"P/{name}": "" for name in _SOURCES}
    others = ("Directory.Build.targets", "P/P.csproj.user", "P/own.props", "hook.props")
    files |= {name: f"<Project>{body()}</Project>" for name in others if random.random() < 0.5}
    hook = random.choice(_HOOKS)
    first = "<PropertyGroup><Folder>Old</Folder>"
    first += f"<{hook}>$(MSBuildThisFileDirectory)hook.props</{hook}>" * ("hook.props" in files)
    files["Directory.Build.props"] = (
        f"<Project>{first}</PropertyGroup>{body() * random.randrange(2)}</Project>"
    )
    own = body() + '<Import Project="own.props" />' * ("P/own.props" in files) + body()
    if random.random() < 0.1:
        files[PROJECT] = (
            '<Project><Import Project="$(MSBuildExtensionsPath)/Current/Microsoft.Common.props" />'
            "<PropertyGroup><Configuration Condition=\"'$(Configuration)' == ''\">Debug</Configuration>"
            f'</PropertyGroup><ItemGroup><Compile Include="A.cs;Sub/C.cs" /></ItemGroup>{own}'
            '<Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" /></Project>'
        )
    else:
        frameworks = (
            random.sample(_FRAMEWORKS[1:], 2) if random.random() < 0.3 else [random.choice(_FRAMEWORKS)]
        )
        tag = "TargetFrameworks" if frameworks[1:] else "TargetFramework"
        files[PROJECT] = (
            f'<Project Sdk="Microsoft.NET.Sdk{random.choice(_SDKS)}">'
            f"<PropertyGroup><{tag}>{';'.join(frameworks)}</{tag}></PropertyGroup>{own}</Project>"
        )
    return files, random.choice(_OPTIONS)
