"""Planted errors are counted rightly, and are found in a solution as the compiler finds them."""

import random
from pathlib import Path

import daverify
from benchmarks import planted, repositories
from benchmarks.planted_compilers import Error
from benchmarks.planted_errors import plant

PROJECT = '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>{}</TargetFramework>'
PROJECT += "</PropertyGroup>{}</Project>"
USE = """class {} {{
    Spot Make() {{ Spot p; p.X = 1; return p; }}
    int Pick() {{
        int v = 0;
#if NET
        return v;
#else
        return 0;
#endif
    }}
}}"""


def squeezed(text):
    return text.replace(" ", "")


def test_planting_keeps_lines_strings_and_declarations():
    text = '{ int a =\n1; a = 2; var b = 3; F("; a = 1;"); bool c = G(out var d); return a; }'
    assert squeezed(plant(text, random.Random(1), 1)) == squeezed(text.replace("=\n1; a = 2", "\n;"))
    assert squeezed(plant(text, random.Random(1), 1, jumps=True)) == squeezed(text.replace("return a", ""))
    assert plant(text, random.Random(1), 0) == text


def test_each_kind_of_difference_is_told_apart():
    methods = daverify.prove_text("class A {\nint F() { int a, b, c;\nreturn a\n+ b\n+ c;\n} }").methods
    theirs = [(3, "CS0165", "a"), (4, "CS0170", "b"), (6, "CS0165", "d")]
    found = planted.differences(methods, [Error(Path(), *error) for error in theirs])
    assert [each[:2] for each in found] == [("misplaced", 4), ("spurious", 5), ("missed", 6)]


def solution(folder):
    reference = '<ItemGroup><ProjectReference Include="../Lib/Lib.csproj"/></ItemGroup>'
    files = {
        "Lib/Lib.csproj": PROJECT.format("netstandard2.0", ""),
        "Lib/Spot.cs": "public struct Spot { public int X; }\n" + USE.format("Own"),
        "App/App.csproj": PROJECT.format("net8.0", reference),
        "App/Use.cs": USE.format("Use"),
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    return str(folder)


def test_a_solution_agrees_with_roslyn_project_by_project(tmp_path, csc, capsys):
    assert planted.main([solution(tmp_path), "--rate", "1", "--csc", csc]) == 0
    assert "4 methods, 3 errors, 0 missed, 0 spurious, 0 misplaced, 0 unknown" in capsys.readouterr().out


def test_dropped_jumps_agree_with_javac(tmp_path, javac, capsys):
    (tmp_path / "A.java").write_text("class A {\nint f() { return 1; }\n}")
    assert planted.main([str(tmp_path), "--rate", "1", "--jumps", "--javac", javac]) == 0
    assert "1 errors, 0 missed" in capsys.readouterr().out


def test_a_repository_gets_its_row(tmp_path, capsys):
    repositories.main([solution(tmp_path)])
    assert f"| {tmp_path.name} | 2 | 4 | 0 | 0 | 0 | 0 | 0 |" in capsys.readouterr().out
