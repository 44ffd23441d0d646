"""What each kind of path and option means, whatever the build."""

import json
import os
from pathlib import Path

import pytest

from daverify.builds.model import RequestError, path_of
from daverify.source.encodings import codec_of

PROJECT = '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework>'
PROJECT += '</PropertyGroup><ItemGroup><Compile Remove="data/**"/></ItemGroup></Project>'


@pytest.fixture
def app(tree):
    tree.write(["app/a.cs", "app/part/b.cs", "app/data/c.cs", "tool.cs", "Tool.java", ".hidden/d.cs"])
    tree.write({"app/app.csproj": PROJECT})
    return tree


def test_sources_under_no_build_form_a_compilation_and_nothing_is_lost(app):
    app.plan()
    assert [(each.name, [file.label for file in each.sources]) for each in app.last.compilations] == [
        ("", ["tool.cs"]),
        ("", ["Tool.java"]),
        ("app/app.csproj", ["app/a.cs", "app/part/b.cs"]),
    ]
    assert app.files_left_out() == [".hidden/d.cs", "app/data/c.cs"]
    assert app.sources("app", builds=False) == {"": ["app/a.cs", "app/data/c.cs", "app/part/b.cs"]}


def test_a_folder_inside_a_project_is_proved_as_a_part_of_it(app):
    [found] = app.plan("app/part").values()
    assert (found.name, found.sources[0].label) == ("app/app.csproj", "app/part/b.cs")
    assert [file.label for file in (*found.sources[1:], *found.context)] == ["app/a.cs"]
    assert app.sources("app/data") == {"": ["app/data/c.cs"]}


def test_the_root_stays_the_current_folder_inside_a_project(app, monkeypatch):
    monkeypatch.chdir("app/part")
    [found] = app.plan().values()
    assert [file.label for file in (*found.sources, *found.context)] == ["b.cs", "../a.cs"]


def test_files_are_one_compilation_or_join_the_one_project_beside_them(app):
    assert app.sources("app/a.cs", "tool.cs") == {"": ["app/a.cs", "tool.cs"]}
    assert app.sources("app/app.csproj", "tool.cs") == {
        "app/app.csproj": ["app/a.cs", "app/part/b.cs", "tool.cs"]
    }


def test_excluded_files_are_listed(app):
    assert app.sources("app", exclude=("part",)) == {"app/app.csproj": ["app/a.cs"]}
    assert app.files_left_out() == ["app/data/c.cs", "app/part/b.cs"]


def test_a_java_package_may_be_called_obj_or_bin(tree):
    tree.write({"a/obj/A.java": "package a.obj;", "bin/a/Copy.java": "package a;", "obj/b.cs": ""})
    assert tree.sources() == {"": ["a/obj/A.java"]}
    assert tree.files_left_out() == ["bin/a/Copy.java", "obj/b.cs"]


def test_options_overrule_the_build_where_they_fit(app):
    app.plan(language_version="7.3", encoding="932", symbols=("X",))
    assert [each.language_version for each in app.last.compilations] == ["7.3", None, "7.3"]
    assert all("X" in each.symbols and each.sources[0].encoding == "cp932" for each in app.last.compilations)


@pytest.mark.parametrize(
    "option",
    [
        {"language_version": "17"},
        {"encoding": "rot13"},
        {"references": ("absent.dll",)},
        {"references": ("app",)},
    ],
)
def test_a_wrong_option_is_refused(app, option):
    with pytest.raises(RequestError):
        app.plan("tool.cs", **option)


def test_a_folder_of_references_gives_each_language_its_own(app):
    app.write(["lib/net/a.dll", "lib/b.jar", "lib/p/C.class"])
    app.plan("tool.cs", "Tool.java", references=("lib",))
    assert list(map(app.libraries, app.last.compilations)) == [["a.dll"], ["b.jar", "lib"]]


@pytest.mark.parametrize(
    ("names", "codec"),
    [
        ("Shift_JIS SJIS MS932 windows-31j 932", "cp932"),
        ("GBK GB2312 936 x-mswin-936", "gbk"),
        ("Windows-1251 Cp1251 1251", "cp1251"),
        ("UTF8 utf-8 65001", "utf-8"),
        ("ISO8859_1 ISO-8859-1 28591 latin1", "iso8859-1"),
        ("x-MacRoman 10000", "mac-roman"),
    ],
)
def test_encodings_go_by_many_names(names, codec):
    assert set(map(codec_of, names.split())) == {codec}


def test_an_argument_file_of_csc(tree):
    tree.write(["my src/A.cs", "more/deep/b.cs", "other.cs", "lib/x.dll"])
    tree.write({"more.rsp": '-define:B -checked+ /recurse:more\\*.cs\n/lib:lib /r:"x.dll",y.dll'})
    tree.write({"b.rsp": '# other.cs\n/d:A /langversion:9.0 "my src\\a.cs" @more.rsp'})
    [found] = tree.plan("@b.rsp").values()
    assert [file.label for file in found.sources] == ["more/deep/b.cs", "my src/A.cs"]
    assert (found.symbols, found.language_version, found.checks_overflow) == (("A", "B"), "9", True)
    assert tree.libraries(found) == ["x.dll"]
    assert "`y.dll`" in tree.said("reference")
    assert list(tree.plan(path_of(found.label, tree.last.root))) == [found.name]


def test_an_argument_file_of_javac(tree):
    tree.write(["my src/A.java", "path/B.java", "lib/x.jar", "y.jar"])
    text = "-d out.java --release=11 -encoding Cp1251 # C.java\n"
    text += f'-cp lib/*{os.pathsep}y.jar -sourcepath path "my \\\n  src/A.java"'
    tree.write({"args": text})
    [found] = tree.plan("@args").values()
    assert [file.label for file in (*found.sources, *found.context)] == ["my src/A.java", "path/B.java"]
    assert (found.language_version, found.sources[0].encoding) == ("11", "cp1251")
    assert tree.libraries(found) == ["x.jar", "y.jar"]


@pytest.mark.parametrize(("text", "cause"), [("@a.rsp", "include each other"), ("-d:A", "names no")])
def test_a_useless_argument_file_is_an_error(tree, text, cause):
    tree.write({"a.rsp": text})
    assert not tree.plan("@a.rsp")
    assert cause in tree.last.problems[0].message


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("class A { int F(bool b) { int v; return v; } }", "CS0165"),
        (
            "class A { int f(boolean b) { int v; return v; } } // bool string",
            "var.might.not.have.been.initialized",
        ),
    ],
)
def test_standard_input_is_a_source_of_either_language(cli, text, code):
    [method] = json.loads(cli("prove", "-", "--format", "json", input=text).stdout)["methods"]
    assert (method["file"], method["diagnostics"][0]["code"]) == ("<stdin>", code)


def test_lombok_settings_are_found_up_to_where_they_stop(tree):
    tree.write({"../lombok.config": "far", "lombok.config": "import more.config", "more.config": "near"})
    tree.write({"a/lombok.config": "config.stopBubbling = true", "a/A.java": "", "b/B.java": ""})
    assert tree.plan("b/B.java")[""].lombok == (("", "far\nnear"),)
    assert tree.plan("a")[""].lombok == (("a", "config.stopBubbling = true"),)
    assert tree.last.build_files == [str(Path("a/lombok.config").absolute())]


@pytest.mark.parametrize("sources", ["@sources", "A.java"])
def test_a_file_of_options_adds_to_the_sources_beside_it(tree, sources):
    tree.write({"options": "--release 11", "sources": "A.java", "A.java": ""})
    [found] = tree.plan("@options", sources).values()
    assert ([file.label for file in found.sources], found.language_version) == (["A.java"], "11")
