"""Certificates on disk: legal and distinct names, atomic writes, and nothing else touched."""

import errno
import re
import unicodedata
from pathlib import Path

import pytest

from daverify.certificate.places import file_names, folder_names
from daverify.cli.main import main
from tests.support.outputs import contents

TWO = "class A { void F() { } void G() { } }"


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def files():
    return contents("certificates")


def assert_portable(names):
    assert len({unicodedata.normalize("NFC", name).lower() for name in names}) == len(names)
    for part in [part for name in names for part in name.split("/")]:
        assert not re.search(r'[\x00-\x1f<>:"\\|?*]|[. ]$|^(con|nul|aux|com1)(\.|$)', part, re.IGNORECASE), (
            part
        )
        assert len(part.encode()) < 128


def test_method_names_become_portable_file_names():
    methods = ["A.F()", "A.f()", "A.F(int)", "A.F(int?)", "A.F(int*)", "A.F<T>()", "A.F{T}()", "A.F()"]
    methods += [f"A.operator {sign}(A, A)" for sign in ("<", ">", "/", "|", "*", "<<")]
    methods += [
        "CON",
        "nul.M()",
        "..",
        "../../x",
        "A.\u00e9()",
        "A.e\u0301()",
        "\u00e9" * 300,
        "\u00e9" * 301,
    ]
    names = file_names(methods)
    assert len(names) == len(methods)
    assert not any("/" in name or " " in name for name in names)
    assert_portable(names)


def test_source_paths_become_portable_folders():
    labels = ["a/x.cs", "b/x.cs", "a/X.cs", "A/x.cs", "aux/x.cs", "a:b/x.cs", "a?b/x.cs", "dot./x.cs"]
    assert_portable(list(folder_names(labels).values()))


def test_sources_above_the_current_folder_stay_inside_out(tmp_path, monkeypatch):
    for folder in ("one", "two", "here"):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "a.cs").write_text(TWO)
    monkeypatch.chdir("here")
    assert main(["prove", "../one/a.cs", str(tmp_path / "two")]) == 0
    assert set(files()) == {f"{folder}/a.cs/A.{name}().yaml" for folder in ("one", "two") for name in "FG"}
    assert not any(str(tmp_path).encode() in text for text in files().values())


def test_a_link_out_of_the_folder_is_not_followed(tmp_path):
    Path("a.cs").write_text(TWO)
    Path("certificates").mkdir()
    Path("other").mkdir()
    Path("certificates/a.cs").symlink_to(tmp_path / "other")
    assert main(["prove", "a.cs"]) == 2
    assert not contents("other")


@pytest.mark.parametrize(
    ("edited", "left"), [("class A { void F() { } }", {"a.cs/A.F().yaml"}), ("class {", set())]
)
def test_proving_again_removes_outdated_certificates_and_nothing_else(edited, left):
    Path("a.cs").write_text(TWO)
    Path("b.cs").write_text("class B { void F() { } }")
    main(["prove", "."])
    Path("certificates/a.cs/notes.yaml").write_text("mine: 1")
    Path("certificates/a.cs/copy.yaml").write_bytes(files()["b.cs/B.F().yaml"])
    Path("a.cs").write_text(edited)
    main(["prove", "a.cs"])
    assert set(files()) == left | {"a.cs/notes.yaml", "a.cs/copy.yaml", "b.cs/B.F().yaml"}


def test_choosing_a_method_keeps_the_current_certificates_of_the_others():
    Path("a.cs").write_text(TWO)
    main(["prove", "a.cs"])
    main(["prove", "a.cs", "--method", "F"])
    assert len(files()) == 2
    Path("a.cs").write_text(TWO + "\n")
    main(["prove", "a.cs", "--method", "F"])
    assert set(files()) == {"a.cs/A.F().yaml"}


def test_a_write_that_fails_halfway_leaves_the_old_certificates_whole(cli):
    resource = pytest.importorskip("resource")
    Path("a.cs").write_text(TWO)
    main(["prove", "a.cs"])
    before = files()
    Path("a.cs").write_text(TWO + "\n")
    run = cli("prove", "a.cs", preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
    assert run.returncode == 2
    assert "cannot write its certificates" in run.stdout
    assert files() == before


@pytest.mark.parametrize(("stop", "code"), [(KeyboardInterrupt(), 130), (OSError(errno.ENOSPC, "full"), 2)])
def test_a_run_that_stops_while_writing_leaves_no_half_certificate(monkeypatch, stop, code):
    def replace(*_):
        raise stop

    Path("a.cs").write_text(TWO)
    monkeypatch.setattr("os.replace", replace)
    assert main(["prove", "a.cs", "--no-cache"]) == code
    assert not files()


@pytest.mark.parametrize("inner", ["certificates/v1", "certificates/src/v1", "certificates/src/Old.cs/v1"])
def test_an_output_folder_inside_this_one_keeps_its_certificates(inner):
    Path("src").mkdir()
    Path("src/A.cs").write_text(TWO)
    Path("src/Old.cs").write_text("class Old { void F() { } }")
    main(["prove", "src"])
    main(["prove", "src", "--out", inner])
    before = contents(inner)
    Path("src/Old.cs").unlink()
    main(["prove", "src"])
    assert contents(inner) == before
    assert not Path("certificates/src/Old.cs/Old.F().yaml").exists()


@pytest.mark.parametrize("command", [["explain", "--html"], ["explain", "--dot"], ["archive", "--out"]])
@pytest.mark.parametrize("name", ["P.csproj", "README.md", "Makefile"])
def test_a_named_output_replaces_no_file_of_another_kind(command, name):
    Path("A.cs").write_text(TWO)
    Path(name).write_text("the user's")
    assert main([command[0], "A.cs", command[1], name]) == 2
    assert Path(name).read_text() == "the user's"
    assert [main([command[0], "A.cs", command[1], "output"]) for _ in range(2)] == [0, 0]
