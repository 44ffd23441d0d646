"""Projects, and the errors in the current folder: as marked, as daverify finds them, and as the SDK does."""

import os
import re
import subprocess
from pathlib import Path

NO_FEEDS = "<configuration><packageSources><clear /></packageSources></configuration>"


def project(settings="", items="", sdk="", framework="net10.0"):
    tag = "TargetFrameworks" if ";" in framework else "TargetFramework"
    settings = f"<{tag}>{framework}</{tag}><OutputType>Library</OutputType>{settings}"
    body = f"<PropertyGroup>{settings}</PropertyGroup><ItemGroup>{items}</ItemGroup>"
    return f'<Project Sdk="Microsoft.NET.Sdk{sdk}">{body}</Project>'


def marked_errors(mark="error"):
    """A line has `// error`, or `@* error *@`."""
    sources = [path for path in Path().rglob("*") if path.suffix in (".cs", ".razor", ".cshtml")]
    return {
        (path.name, number)
        for path in sources
        for number, line in enumerate(path.read_text("utf-8").split("\n"), 1)
        if re.search(rf"(//|@\*) {mark}\b", line) and "obj" not in path.parts
    }


def our_errors(report):
    return {(Path(method.file).name, error.line) for method in report.methods for error in method.diagnostics}


def run_dotnet(dotnet, *arguments):
    """It reaches no feed, leaves no server behind, and keeps its files in the test's own home."""
    Path("nuget.config").write_text(NO_FEEDS)
    environment = os.environ | {"UseSharedCompilation": "false", "DOTNET_CLI_HOME": str(Path.cwd().parent)}
    command = [dotnet / "dotnet", *arguments]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=300).stdout


def build_errors(dotnet, *arguments, kind="error"):
    output = run_dotnet(dotnet, "build", "--no-incremental", *arguments)
    assert not re.search(r"error (?!CS(01|026|888))", output), output
    code = r"CS\d+" if kind == "error" else r"CS888\d"
    return {
        (Path(file).name, int(line))
        for file, line in re.findall(rf"(?m)^(.+)\((\d+),\d+\): {kind} {code}", output)
    }
