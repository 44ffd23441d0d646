"""Whatever the build, an archive passes the command in its own README after the original is gone."""

import shlex
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

from daverify.cli.main import main
from tests.support.specs import ROOT

PROJECT = (
    '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework>{}'
    "</PropertyGroup><ItemGroup>{}</ItemGroup></Project>"
)
# Its graph depends on the symbol.
BY_SYMBOL = "class A { int F() { int x;\n#if ON\nx = 1;\n#endif\nreturn x; } }"
BY_CONSTANT = "class U { int f() { int x; if (p.K.ON) x = 1; return x; } }"
# A template's project has no method, and so gets no archive.
TREES = sorted(
    tree for tree in ROOT.parent.glob("shared/cases/builds*/*/") if tree.name != "dotnet-new-template"
)


@pytest.fixture
def round_trip(tmp_path, monkeypatch, capsys):
    """Archives `tmp_path/tree`, goes into the unpacked copy, and gives what its check prints."""

    def run(*arguments, cwd="", codes=(0,)):
        monkeypatch.chdir(tmp_path / "tree" / cwd)
        code = main(["archive", *arguments, "--out", str(tmp_path / "a.zip"), "-j1", "--no-run-time"])
        assert code in codes, capsys.readouterr()
        shutil.rmtree(tmp_path / "a", ignore_errors=True)
        zipfile.ZipFile(tmp_path / "a.zip").extractall(tmp_path / "a")
        monkeypatch.chdir(tmp_path / "a")
        (tmp_path / "tree").rename(tmp_path / "gone")
        capsys.readouterr()
        code = main(shlex.split(Path("README.md").read_text("utf-8").splitlines()[-1])[1:])
        assert code == 0, capsys.readouterr()
        (tmp_path / "gone").rename(tmp_path / "tree")
        return capsys.readouterr().out

    return run


@pytest.fixture
def write(tmp_path):
    def run(files):
        for name, text in files.items():
            (tmp_path / "tree" / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / "tree" / name).write_text(text, "utf-8")

    return run


def test_a_reference_pack_is_named_once(write, round_trip, tmp_path, monkeypatch):
    write({"P.csproj": PROJECT.format("", ""), "A.cs": BY_SYMBOL.replace("ON", "DEBUG")})
    (pack := tmp_path / "sdk/packs/Microsoft.NETCore.App.Ref/8.0.1/ref/net8.0").mkdir(parents=True)
    for name in ("One.dll", "Two.dll"):
        shutil.copy(ROOT / "certificates/miscompiled/Enabled.dll", pack / name)
    monkeypatch.setenv("DOTNET_ROOT", str(tmp_path / "sdk"))
    round_trip(".")
    readme = Path("README.md").read_text("utf-8")
    assert readme.count("Microsoft.NETCore.App.Ref 8.0.1") == 1
    assert "One.dll" not in readme


def test_one_project_of_several_with_settings_above_it(write, round_trip):
    write(
        {
            "Directory.Build.props": "<Project><PropertyGroup><DefineConstants>ON</DefineConstants>"
            "</PropertyGroup></Project>",
            "App/App.csproj": PROJECT.format("", '<ProjectReference Include="../Lib/Lib.csproj"/>'),
            "App/A.cs": BY_SYMBOL,
            "Lib/Lib.csproj": PROJECT.format("", ""),
            "Lib/L.cs": "public class L { void G() { } }",
        }
    )
    assert "checked against App/App.csproj in sources, 0 methods without" in round_trip(
        "App.csproj", cwd="App"
    )
    assert main(["check", "certificates", "--source", "sources"]) == 1  # The library is not proved.


def test_what_a_build_only_probes_is_there_without_its_content(write, round_trip):
    condition = "Exists('key.snk') and Exists('native/x64') and Exists('.git')"
    setting = f'<DefineConstants Condition="{condition}">ON</DefineConstants>'
    files = {"key.snk": "secret", "native/x64/a.so": "secret", ".git/config": "secret", "A.cs": BY_SYMBOL}
    write({"A.csproj": PROJECT.format(setting, ""), **files})
    round_trip(".")
    assert not any(b"secret" in path.read_bytes() for path in Path("sources").rglob("*") if path.is_file())
    assert "- `sources/key.snk`" in Path("README.md").read_text()


def test_an_excluded_source_that_the_build_names(write, round_trip):
    write({"A.csproj": PROJECT.format("", '<Compile Include="gen/B.cs"/>'), "gen/B.cs": "class {"})
    write({"A.cs": "class A { void F() { } }"})
    round_trip(".", "--exclude", "gen")
    assert "gen/B.cs: it matches --exclude" in Path("index.html").read_text()


def classes(javac, folder, value):
    folder.mkdir(parents=True)
    (folder / "K.java").write_text(
        f"package p; public class K {{ public static final boolean ON = {value}; }}"
    )
    subprocess.run([javac, "-d", folder, folder / "K.java"], check=True)


def test_an_argument_file_with_absolute_paths_and_classes_outside_the_root(
    write, round_trip, javac, tmp_path
):
    tree = tmp_path / "tree"
    classes(javac, tree / "classes", "true")
    write(
        {
            "app/s/U.java": BY_CONSTANT,
            "app/javac.args": f"-cp ../classes {(tree / 'app/s/U.java').as_posix()}",
        }
    )
    round_trip("@javac.args", cwd="app")
    assert Path("sources/javac.args").read_text() == "-cp ../classes s/U.java"


def test_references_keep_their_order(write, round_trip, javac, tmp_path):
    write({"s/U.java": BY_CONSTANT})
    classes(javac, tmp_path / "tree/2", "true")
    classes(javac, tmp_path / "tree/10", "false")
    names = [str(number) if number == 2 else f"{number}.jar" for number in range(1, 11)]
    for number in (1, *range(3, 10)):
        zipfile.ZipFile(tmp_path / f"tree/{number}.jar", "w").close()
    Path(shutil.make_archive(tmp_path / "tree/10", "zip", tmp_path / "tree/10")).rename(
        tmp_path / "tree/10.jar"
    )
    assert "1 proved" in round_trip("s", *[f"--reference={name}" for name in names])


def test_an_archive_that_would_fail_its_check_is_not_written(write, tmp_path, monkeypatch, capsys):
    setting = """<DefineConstants Condition="Exists('../flag')">ON</DefineConstants>"""
    write({"flag": "", "p/A.csproj": PROJECT.format(setting, ""), "p/A.cs": BY_SYMBOL})
    monkeypatch.chdir(tmp_path / "tree/p")
    assert main(["archive", ".", "--root", "."]) == 2
    assert "would fail the check in its own README" in capsys.readouterr().err
    assert not Path("artifact.zip").exists()


@pytest.mark.skipif(not TREES, reason="needs the build cases in ../shared")
@pytest.mark.parametrize("tree", TREES, ids=lambda tree: tree.name)
def test_every_tree_of_the_build_cases(tree, round_trip, tmp_path):
    shutil.copytree(tree, tmp_path / "tree", copy_function=shutil.copyfile)
    for folder in (tmp_path / "tree").glob("**/"):
        folder.chmod(0o755)
    if (tree / "SETUP").exists():
        subprocess.run(["bash", "-e", "SETUP"], cwd=tmp_path / "tree", check=True)
    for line in (tree / "ARGS").read_text().splitlines() if (tree / "ARGS").exists() else ["."]:
        round_trip(*shlex.split(line), codes=(0, 1, 2, 3) if "damaged" in tree.name else (0, 1, 3))


def test_a_library_of_this_machine_is_packed_only_if_a_verdict_needs_it(write, round_trip, javac, tmp_path):
    classes(javac, tmp_path / "cache", "true")
    for text, is_packed in (("class U { void f() { } }", False), (BY_CONSTANT, True)):
        write({"U.java": text, "javac.args": f"-cp {(tmp_path / 'cache').as_posix()} U.java"})
        assert "1 proved" in round_trip("@javac.args")
        assert Path("references/1/cache/p/K.class").exists() == is_packed


@pytest.mark.parametrize(
    "options",
    [["--configuration", "all", "--framework", "all"], ["-p", "Extra=ON", "--configuration", "Release"], []],
)
def test_configurations_properties_and_the_options_of_a_repository(write, round_trip, tmp_path, options):
    settings = "<TargetFramework/><TargetFrameworks>net48;net8.0</TargetFrameworks>"
    settings += "<DefineConstants>$(DefineConstants);$(Extra)</DefineConstants>"
    write({"src/A.csproj": PROJECT.format(settings, ""), "src/A.cs": BY_SYMBOL, "src/old/B.cs": "class {"})
    write(
        {"daverify.toml": 'exclude = ["old"]\nreference = ["lib/Shop.dll"]\ndefine = ["MORE"]', "lib/a": ""}
    )
    shutil.copy(ROOT / "tests/library/samples/Shop.dll", tmp_path / "tree/lib")
    assert " 0 methods without" in round_trip(".", *options, cwd="src", codes=(0, 1))
