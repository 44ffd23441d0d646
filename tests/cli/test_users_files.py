"""No command deletes or replaces a file that it did not write, unless the user named it as the output."""

import os
import re

import pytest

from tests.support.specs import ROOT

SOURCE = "class A { void F() { } }"


@pytest.fixture(autouse=True)
def source(tmp_path):
    (tmp_path / "A.cs").write_text(SOURCE)
    (tmp_path / "facts.txt").write_text("struct S { }")


@pytest.mark.parametrize("command", [["archive", "A.cs", "--out"], ["explain", "A.cs", "--html"]])
@pytest.mark.parametrize("output", ["A.cs", "facts.txt", "sub/../facts.txt", "Other.java"])
def test_an_input_is_no_output(cli, tmp_path, command, output):
    (tmp_path / "sub").mkdir()
    run = cli(*command, output, "--facts", "facts.txt")
    assert (run.returncode, "never overwrites" in run.stderr) == (2, True)
    assert (tmp_path / "A.cs").read_text() == SOURCE
    assert (tmp_path / "facts.txt").read_text() == "struct S { }"


@pytest.mark.parametrize("command", ["archive P.csproj --out", "explain A.cs --with P.csproj --dot"])
@pytest.mark.parametrize("output", ["P.csproj", "Directory.Build.props"])
def test_a_build_file_is_no_output(cli, tmp_path, command, output):
    for name in ("P.csproj", "Directory.Build.props"):
        (tmp_path / name).write_text('<Project Sdk="Microsoft.NET.Sdk" />' if "P." in name else "<Project />")
    run = cli(*command.split(), output)
    assert (run.returncode, "never overwrites" in run.stderr) == (2, True)
    assert (tmp_path / output).read_text().startswith("<Project")


@pytest.mark.parametrize(
    ("command", "pattern"),
    [
        (["archive", "A.cs"], "artifact.zip"),
        (["prove", "A.cs"], "certificates/A.cs/*.yaml"),
        (["smt", "A.cs", "--out", "queries"], "queries/*.safe.smt2"),
    ],
)
def test_a_name_of_daverifys_choice_replaces_only_its_own_file(cli, tmp_path, command, pattern):
    assert cli(*command).returncode == cli(*command).returncode == 0
    [path] = tmp_path.glob(pattern)
    path.write_text("mine")
    run = cli(*command)
    assert (run.returncode, path.read_text()) == (2, "mine")
    assert "did not write this file" in run.stdout + run.stderr


def test_a_named_output_is_replaced(cli, tmp_path):
    (tmp_path / "old.zip").write_text("mine")
    assert cli("archive", "A.cs", "--out", "old.zip").returncode == 0
    assert (tmp_path / "old.zip").read_bytes().startswith(b"PK")


def test_pruning_deletes_only_entries_of_the_cache(cli, tmp_path):
    (tmp_path / "B.cs").write_text("class B { void F() { } }")
    cache = {"DAVERIFY_CACHE": "work"}
    cli("prove", "A.cs", env=cache)
    folder = tmp_path / "work/results"
    entries = list(folder.glob("?" * 32))
    theirs = [folder / name for name in ("thesis.csv", "0" * 32, ".notes.partial", "pruned")]
    for path in theirs:
        path.write_text("mine")
    for path in folder.iterdir():
        os.utime(path, (0, 0))
    cli("prove", "B.cs", env=cache)
    assert not all(path.exists() for path in entries)
    assert [path.read_text() for path in theirs] == ["mine"] * 4


def test_only_one_module_deletes_or_overwrites():
    """The exceptions work inside a temporary folder of their own."""
    harmful = re.compile(
        r"\.unlink\(|rmtree\(|os\.(remove|rename|replace)\(|\.write_(text|bytes)\(|\.rename\("
    )
    found = {
        path.name for path in (ROOT / "daverify").rglob("*.py") if harmful.search(path.read_text("utf-8"))
    }
    assert found == {"storage.py", "janitor.py", "process.py", "coq.py"}
