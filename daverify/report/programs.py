"""The files of `--reproduce`: one changed copy of a compilation's sources, and a program for each fault."""

import json
import os
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from importlib import resources
from pathlib import PurePosixPath
from typing import Any, NamedTuple
from xml.sax.saxutils import escape, quoteattr

from daverify.analyses.values.reproduction.results import Edit, Program, edited
from daverify.builds.model import Compilation
from daverify.program.linking import declaring
from daverify.program.run import Entry
from daverify.source.discovery import absolute
from daverify.source.languages import is_razor

MARK = "Written by daverify to reproduce a fault"
_JAVA_PROGRAM = """// {mark}: {title}, at {place}.
// In the folder above:  javac @compile.args programs/{name}.java && java @run.args {qualified}
{package}
public class {name} {{
    public static void main(String[] commandLine) {{
        daverify.Fault.run(() -> {{
{statements}
        }});
    }}
}}
"""
_CSHARP_PROGRAM = """// {mark}: {title}, at {place}.
// In the folder above:  dotnet run -p:Program={name}
// or:  csc @compile.rsp programs/{name}.cs -main:{name} && dotnet program.dll

static class {name}
{{
    static void Main()
    {{
        Daverify.Fault.Run(() =>
        {{
{statements}
        }});
    }}
}}
"""
_PROJECT = """<!-- {mark}. -->
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>net$(BundledNETCoreAppTargetFrameworkVersion)</TargetFramework>
    <StartupObject>$(Program)</StartupObject>
    <DefineConstants>{symbols}</DefineConstants>
    <DisableImplicitFrameworkDefines>true</DisableImplicitFrameworkDefines>
    <DisableImplicitConfigurationDefines>true</DisableImplicitConfigurationDefines>
    <CheckForOverflowUnderflow>{checked}</CheckForOverflowUnderflow>
    <AllowUnsafeBlocks>true</AllowUnsafeBlocks>
    <EnableDefaultItems>false</EnableDefaultItems>
    <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
    <UseAppHost>false</UseAppHost>
    <WarningLevel>0</WarningLevel>
  </PropertyGroup>
  <ItemGroup>
    <Compile Include="Fault.cs;sources/**/*.cs;programs/$(Program).cs" />{references}
  </ItemGroup>
</Project>
"""
_RUNTIME = {
    "runtimeOptions": {
        "framework": {"name": "Microsoft.NETCore.App", "version": "8.0.0"},
        "rollForward": "LatestMajor",
    }
}


class Fault(NamedTuple):
    file: str
    program: Program


def faults_of(entries: Sequence[Entry]) -> list[Fault]:
    rows: list[tuple[str, Any]] = [
        (entry.file, row) for entry in entries for row in entry.method.reproduction
    ]
    faults = [Fault(file, Program(*row[1:])) for file, row in rows if row[0]]
    return [
        Fault(
            file, program._replace(obstacle="only Razor can compile its file") if is_razor(file) else program
        )
        for file, program in faults
    ]


def files_of(
    compilations: Sequence[Compilation], entries: Sequence[Entry], faults: Sequence[Fault]
) -> Iterator[tuple[str, str]]:
    """The first of the `compilations` has the `faults`, and refers to the others."""
    first, is_java = compilations[0], compilations[0].language == "java"
    suffix = "java" if is_java else "cs"
    sources = dict(_sources(compilations, entries))
    yield from sources.items()
    yield (
        f"Fault.{suffix}",
        resources.files(__package__).joinpath(f"Fault.{suffix}").read_text(encoding="utf-8"),
    )
    taken: set[str] = set()
    for fault in faults:
        yield _program(fault, is_java, taken)
    libraries = list(dict.fromkeys(str(absolute(path)) for each in compilations for path in each.libraries))
    yield from (_java_options if is_java else _csharp_options)(
        first, [f"Fault.{suffix}", *sources], libraries
    )


def _sources(compilations: Sequence[Compilation], entries: Sequence[Entry]) -> Iterator[tuple[str, str]]:
    """The mark shifts no line."""
    edits: dict[tuple[str, str], list[Edit]] = defaultdict(list)
    for entry in entries:
        rows: Sequence[Any] = entry.method.reproduction
        edits[entry.compilation, entry.file] += [Edit(*row[1:]) for row in rows if not row[0]]
    for compilation in compilations:
        for reading in (each for each in declaring(compilation) if not is_razor(each.file.label)):
            parts = [
                re.sub(r"[^\w.$-]", "_", each)
                for each in PurePosixPath(reading.file.label).parts
                if each.strip("./")
            ]
            text = edited(reading.source().text, edits[compilation.name, reading.file.shown])
            if compilation.language != "java":
                yield (
                    "/".join(["sources", *parts]).removesuffix(".cs") + ".cs",
                    f"// {MARK}.\n#line 1\n{text}",
                )
            elif parts[-1] != "module-info.java":
                yield "/".join(["sources", *parts]).removesuffix(".java") + ".java", f"/* {MARK}. */ {text}"


def _program(fault: Fault, is_java: bool, taken: set[str]) -> tuple[str, str]:
    line, column, title, package, statements, _ = fault.program
    name = stem = re.sub(r"\W|^(?=\d)", "_", f"{PurePosixPath(fault.file).stem}_{line}_{column}")
    while name.lower() in taken:
        name = f"{stem}_{len(taken)}{'_' * (name != stem)}"
    taken.add(name.lower())
    text = (_JAVA_PROGRAM if is_java else _CSHARP_PROGRAM).format(
        mark=MARK,
        title=_in_comment(title),
        place=_in_comment(f"{fault.file}({line},{column})"),
        name=name,
        qualified=f"{package}.{name}".lstrip("."),
        package=f"package {package};\n" * bool(package),
        statements="\n".join(" " * 12 + each for each in statements),
    )
    return f"programs/{name}.{'java' if is_java else 'cs'}", text


def _in_comment(text: str) -> str:
    """Nothing in it may end the line. Java would read a `\\u` even there."""
    return "".join(each if each.isprintable() and each != "\\" else "/" for each in text)


def _java_options(
    compilation: Compilation, sources: Sequence[str], libraries: Sequence[str]
) -> Iterator[tuple[str, str]]:
    def lines(*options: str) -> str:
        return "".join([f"# {MARK}.\n", *[f"{json.dumps(each, ensure_ascii=False)}\n" for each in options]])

    path = os.pathsep.join(["classes", *libraries])
    processing = [] if compilation.generators else ["-proc:none"]
    yield (
        "compile.args",
        lines("-d", "classes", "-cp", path, "-encoding", "UTF-8", "-nowarn", "-g", *processing, *sources),
    )
    yield "run.args", lines("-cp", path)


def _csharp_options(
    compilation: Compilation, sources: Sequence[str], libraries: Sequence[str]
) -> Iterator[tuple[str, str]]:
    # The compiler that builds the program brings .NET's own.
    libraries = [
        each for each in libraries if f"{os.sep}microsoft.netcore.app.ref{os.sep}" not in each.lower()
    ]
    symbols, checked = ";".join(compilation.symbols), compilation.checks_overflow
    options = [
        "-out:program.dll",
        "-warn:0",
        "-unsafe",
        "-debug:embedded",
        f"-checked{'+' if checked else '-'}",
    ]
    options += (
        [f"-d:{symbols}"] * bool(symbols)
        + [f'-r:"{each}"' for each in libraries]
        + [f'"{each}"' for each in sources]
    )
    yield "compile.rsp", "".join(f"{each}\n" for each in (f"# {MARK}.", *options))
    yield "program.runtimeconfig.json", json.dumps({"comment": MARK, **_RUNTIME})
    references = "".join(f"\n    <Reference Include={quoteattr(_for_msbuild(each))} />" for each in libraries)
    yield (
        "program.csproj",
        _PROJECT.format(mark=MARK, symbols=escape(symbols), checked=checked, references=references),
    )


def _for_msbuild(path: str) -> str:
    return re.sub(r"[%$@;*?']", lambda found: f"%{ord(found[0]):02X}", path)
