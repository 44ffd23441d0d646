"""The cache saves work and never changes a result."""

import subprocess
import sys
from pathlib import Path

import pytest

from daverify.cli.main import main
from daverify.program import tasks
from daverify.source import cache
from tests.support.outputs import contents
from tests.support.specs import ROOT

USER = """class User { S M() { S s; int x;
#if !BROKEN
    s.a = 1;
#endif
    if (K.On) x = 1; s.b = x; return s; } }"""


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DAVERIFY_CACHE", str(tmp_path / "cache"))
    Path("src").mkdir()
    Path("src/user.cs").write_text(USER)
    Path("src/k.cs").write_text("class K { public const bool On = true; int F() { return 1; } }")
    Path("src/s.cs").write_text("struct S { public int a, b; }")
    assert main(["prove", "src"]) == 0


@pytest.fixture
def proved(monkeypatch):
    """The files that are proved afresh from now on."""
    labels, prove = [], tasks.prove
    monkeypatch.setattr(
        tasks, "prove", lambda program, reading: labels.append(reading.file.label) or prove(program, reading)
    )
    return labels


def edit(name, old, new):
    Path("src", name).write_text(Path("src", name).read_text().replace(old, new))


def test_unchanged_work_is_not_redone_but_its_certificates_are_written(proved):
    assert main(["prove", "src", "--out", "again"]) == 0
    assert proved == []
    assert contents("again") == contents("certificates")


def test_editing_a_body_redoes_only_its_file(proved):
    edit("k.cs", "return 1;", "int y; return y;")
    assert main(["prove", "src"]) == 1
    assert proved == ["src/k.cs"]


@pytest.mark.parametrize(("name", "old", "new"), [("k.cs", "true", "false"), ("s.cs", "a, b", "a, b, c")])
def test_a_constant_or_struct_in_another_file_invalidates(name, old, new):
    edit(name, old, new)
    assert main(["prove", "src"]) == 1
    edit(name, new, old)
    assert main(["prove", "src"]) == 0


def test_symbols_rules_and_version_invalidate(proved, monkeypatch):
    assert main(["prove", "src", "-D", "BROKEN"]) == 1
    main(["prove", "src", "--rules", "fruja"])
    monkeypatch.setattr(cache, "_build", lambda: "another version")
    assert main(["prove", "src"]) == 0
    assert proved.count("src/user.cs") == 3


def test_a_time_out_is_unknown_and_is_not_remembered(proved, capsys):
    Path("src/big.cs").write_text(
        "class B { void M() { int " + ", ".join(f"v{n} = 0" for n in range(200)) + "; } }"
    )
    for _ in range(2):
        assert main(["prove", "src", "--timeout", "0.0001", "--method", "B.M"]) == 3
    assert "no answer within 0.0001 seconds" in capsys.readouterr().out
    assert proved.count("src/big.cs") == 2


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data[:40] + data[41:]]
)
def test_a_damaged_cache_is_ignored(damage, proved):
    for entry in Path("cache/results").iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert main(["prove", "src", "--out", "again"]) == 0
    assert len(proved) == 3
    assert contents("again") == contents("certificates")


def test_a_cache_that_cannot_be_made_is_no_error(monkeypatch):
    monkeypatch.setenv("DAVERIFY_CACHE", "src/k.cs/cache")
    assert main(["prove", "src"]) == 0


def test_errors_come_from_the_cache_as_they_went_in(capsys):
    edit("k.cs", "true", "false")
    printed = []
    for flags in (["--no-cache"], [], []):
        capsys.readouterr()
        assert main(["prove", "src", "--format", "json", "--redundant-initialisers", *flags]) == 1
        printed.append(capsys.readouterr().out)
    assert printed[0] == printed[1] == printed[2]


def test_two_runs_at_once_write_the_same_bytes_as_one_without_a_cache(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    command = [sys.executable, "-m", "daverify", "prove", ROOT / "specs/fruja", "--out"]
    runs = [subprocess.Popen([*command, "both"], stdout=subprocess.DEVNULL) for _ in range(2)]
    assert [run.wait() for run in runs] == [1, 1]
    main(["prove", str(ROOT / "specs/fruja"), "--out", "alone", "--no-cache"])
    assert contents("both") == contents("alone")
