"""The compilations are those of MSBuild and Gradle, on the SDK's templates and on generated builds."""

import json
import os
from collections import Counter
from pathlib import Path

import pytest

import daverify
from benchmarks import real_tools
from daverify.builds.model import Request
from daverify.builds.msbuild import project
from daverify.builds.plan import plan
from tests.builds.real import run_dotnet
from tests.conftest import installed

TEMPLATES = [
    "console",
    "classlib",
    "worker",
    "webapi",
    "mvc",
    "webapp",
    "blazor",
    "blazorwasm",
    "razorclasslib",
]
TEMPLATES += ["xunit", "winforms"]


@pytest.mark.parametrize("template", TEMPLATES)
def test_a_template_of_the_sdk(tree, dotnet, dotnet_root, template):
    run_dotnet(dotnet, "new", template, "--name", "App", "--output", ".", "--no-restore", "--no-update-check")
    wanted = ["-getItem:Compile,Content,Using", "-getProperty:DefineConstants,LangVersion"]
    theirs = json.loads(
        run_dotnet(dotnet, "msbuild", "-p:Configuration=Release", "-t:AddImplicitDefineConstants", *wanted)
    )
    items, properties = theirs["Items"], theirs["Properties"]
    sources = items["Compile"] + [
        each for each in items["Content"] if each["Extension"] in (".razor", ".cshtml")
    ]
    call = real_tools.csharp_call(
        [each["FullPath"] for each in sources], properties["DefineConstants"], properties["LangVersion"]
    )
    planned = plan(Request((str(Path.cwd()),), configuration="Release"))
    assert real_tools.Comparison(Path(), Counter(), planned).ours == Counter([call])
    usings = {
        line.removeprefix("global using ").removeprefix("global::")
        for line in planned.compilations[0].implied.splitlines()
    }
    assert usings == {f"{each['Identity']};" for each in items["Using"]}
    assert daverify.prove(".", configuration="all").proved


def test_generated_projects(tree, dotnet, dotnet_root):
    outcomes = Counter(
        each.outcome for each in real_tools.with_msbuild(dotnet / "dotnet", Path.cwd(), range(40))
    )
    assert outcomes["silent"] == 0
    assert outcomes["equal"] >= 35


def test_the_comparison_notices_a_wrong_symbol(tree, dotnet, dotnet_root, monkeypatch):
    fill = project.fill

    def without_trace(evaluation, items, target, named):
        fill(evaluation, items, target, named=named)
        target.symbols.discard("TRACE")

    monkeypatch.setattr(project, "fill", without_trace)
    assert "silent" in [
        each.outcome for each in real_tools.with_msbuild(dotnet / "dotnet", Path.cwd(), range(4))
    ]


def test_generated_gradle_builds(tree):
    gradle = installed(
        os.environ.get("DAVERIFY_TEST_GRADLE", "gradle-9"), "set DAVERIFY_TEST_GRADLE to Gradle 9"
    )
    outcomes = Counter(each.outcome for each in real_tools.with_gradle(gradle, Path.cwd(), range(6)))
    assert outcomes["silent"] == 0
    assert outcomes["equal"] >= 3
