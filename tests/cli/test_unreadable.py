"""What cannot be read is an error, and costs no certificate."""

import errno
import os
from pathlib import Path

import pytest

from daverify.cli.main import main
from tests.support.outputs import contents

PROJECT = '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup></Project>'  # noqa: E501
POM = "<project>{}<groupId>g</groupId><artifactId>a</artifactId><version>1</version></project>"
GOOD = "class A { void F() { } }"


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    (tmp_path / ".git").mkdir()
    monkeypatch.chdir(tmp_path)


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


@pytest.fixture
def lock(monkeypatch):
    """Takes away every right to a folder. `chmod` would not stop root."""

    def guarded(function, folder, itself):
        def call(path=".", *arguments, **options):
            full = None if isinstance(path, int) else Path(os.path.normpath(Path.cwd() / os.fsdecode(path)))
            if full and full.is_relative_to(folder) and (itself or full != folder):
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return function(path, *arguments, **options)

        return call

    def take_away(name):
        for function, itself in (("scandir", True), ("listdir", True), ("stat", False), ("lstat", False)):
            monkeypatch.setattr(os, function, guarded(getattr(os, function), Path(name).absolute(), itself))

    return take_away


@pytest.mark.parametrize(
    ("files", "path"),
    [
        ({"s/sub/A.cs": GOOD, "s/B.cs": ""}, "s"),
        ({"s/sub/A.cs": GOOD, "s/B.cs": "", "s/p.csproj": PROJECT}, "s"),
        ({"s/sub/A.cs": GOOD, "s/B.cs": "", "s/p.csproj": PROJECT}, "s/p.csproj"),
        ({"s/src/main/java/sub/A.java": GOOD, "s/src/main/java/B.java": "", "s/pom.xml": POM}, "s/pom.xml"),
        ({"s/src/main/java/sub/A.java": GOOD, "s/build.gradle": "plugins { id 'java' }"}, "s/build.gradle"),
    ],
)
def test_a_folder_of_sources_is_named_and_keeps_its_certificates(files, path, lock, capsys):
    write(files)
    assert main(["prove", path]) == 0
    before = contents("certificates")
    lock(Path(next(iter(files))).parent)
    assert main(["prove", path]) == 2
    assert capsys.readouterr().out.count("sub(1,1): error: cannot read the folder") == 1
    assert contents("certificates") == before != {}


def test_an_excluded_folder_need_not_be_readable(lock):
    write({"s/sub/A.cs": GOOD, "s/B.cs": GOOD, "s/p.csproj": PROJECT})
    lock("s/sub")
    assert main(["prove", "s/p.csproj", "--exclude", "sub"]) == 0


def test_a_folder_of_certificates_is_named(lock, capsys):
    write({"s/sub/A.cs": GOOD, "s/B.cs": "class B { void F() { } }"})
    main(["prove", "s"])
    lock("certificates/s/sub")
    assert main(["check", "certificates"]) == 2
    assert "cannot read the folder" in capsys.readouterr().err


def test_a_folder_of_libraries_is_named(lock, capsys):
    write({"A.java": GOOD, "lib/p/B.class": "", "lib/q/C.class": ""})
    lock("lib/q")
    assert main(["prove", "A.java", "--reference", "lib"]) == 2
    assert "cannot read the folder" in capsys.readouterr().err


@pytest.mark.parametrize(
    "name", ["Directory.Build.props", "Directory.Build.targets", "global.json", "a.slnx"]
)
def test_a_damaged_file_of_a_csharp_build_is_an_error(name, capsys):
    project = PROJECT.replace("<TargetF", "<LangVersion>latest</LangVersion><TargetF")
    write({"s/A.cs": GOOD, "s/p.csproj": project, f"s/{name}": "\n<<<<<<< HEAD"})
    assert main(["prove", "s"]) == 2
    assert f"{name}(2," in capsys.readouterr().out


def test_a_damaged_parent_pom_is_an_error(capsys):
    parent = "<parent><groupId>g</groupId><artifactId>p</artifactId><version>1</version></parent>"
    write({"m/src/main/java/A.java": GOOD, "m/pom.xml": POM.format(parent), "pom.xml": "<project"})
    assert main(["prove", "m/pom.xml"]) == 2
    assert "not valid XML" in capsys.readouterr().out


def test_a_source_that_one_run_cannot_prove_keeps_its_certificates(monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    write({"A.cs": GOOD})
    main(["prove", "A.cs"])
    before = contents("certificates")
    monkeypatch.setattr("daverify.program.tasks.prove", exhausted)
    assert main(["prove", "A.cs", "--no-cache"]) == 2
    assert contents("certificates") == before != {}
