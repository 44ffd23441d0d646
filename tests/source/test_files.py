"""Files as people save them, and folders as they come."""

import codecs
import os
from pathlib import Path

import pytest

import daverify

TEXT = (
    "class A {\n\t// caf\u00e9\n\tint M() {\n\t\tint gr\u00f6\u00dfe;\n\t\treturn gr\u00f6\u00dfe;\n\t}\n}\n"
)
SAVED = {
    "UTF-8": TEXT.encode(),
    "UTF-8 with a mark": TEXT.encode("utf-8-sig"),
    "UTF-16": TEXT.encode("utf-16"),
    "UTF-16 big-endian": codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
    "UTF-16 without a mark": TEXT.encode("utf-16-le"),
    "UTF-32": TEXT.encode("utf-32"),
    "Windows-1252": TEXT.encode("cp1252"),
    "CR LF": TEXT.replace("\n", "\r\n").encode(),
    "CR": TEXT.replace("\n", "\r").encode(),
    "no last line ending": TEXT.rstrip().encode(),
    "DOS end of file": TEXT.encode() + b"\x1a",
}
GOOD = "class A { void M() { } }"


@pytest.mark.parametrize("suffix", [".cs", ".java"])
@pytest.mark.parametrize("way", SAVED)
def test_every_way_of_saving_gives_the_same_error(way, suffix, tmp_path):
    path = tmp_path / f"\u6587 \u00e9{suffix}"
    path.write_bytes(SAVED[way])
    [method] = daverify.prove(path).methods
    [error] = method.diagnostics
    assert (method.line, error.line, error.column, error.variable) == (3, 5, 10, "gr\u00f6\u00dfe")


@pytest.mark.parametrize("name", ["a.cs", "A.java"])
def test_an_empty_file_has_no_methods(name, tmp_path):
    (tmp_path / name).touch()
    assert daverify.prove(tmp_path) == daverify.Report(methods=(), errors=())


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"MZ\x90\x00\x03\x00\x00\x00\x04\x00" * 9, "binary"),
        ("class A { int \u5909\u6570\u30bd\u2160; }".encode("cp932"), "not UTF-8"),
    ],
)
def test_what_cannot_be_decoded_names_the_cause(data, cause, tmp_path):
    (tmp_path / "a.cs").write_bytes(data)
    [error] = daverify.prove(tmp_path).errors
    assert cause in error.message


def found(*paths, **options):
    report = daverify.prove(*paths, **options)
    return [Path(method.file).as_posix() for method in report.methods], report.errors


@pytest.fixture
def tree(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("a.cs", "lib/b.cs", "lib/b.g.cs", "bin/c.cs", "lib/obj/d.cs", ".git/e.cs", "notes.txt"):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(GOOD)


def test_a_walk_skips_build_and_hidden_folders_and_survives_link_loops(tree):
    Path("lib/up").symlink_to("..")
    Path("self").symlink_to("self")
    assert found(".") == (["a.cs", "lib/b.cs", "lib/b.g.cs"], ())
    assert found("bin", "a.cs", "./a.cs") == (["a.cs", "bin/c.cs"], ())


def test_paths_can_be_excluded(tree):
    assert found(".", exclude=["*.g.cs"])[0] == ["a.cs", "lib/b.cs"]
    assert found(".", exclude="lib")[0] == ["a.cs"]


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_what_is_no_source_file_is_an_error_beside_the_results(tree):
    os.mkfifo("pipe.cs")
    Path("dangling.cs").symlink_to("nowhere")
    files, errors = found("a.cs", "pipe.cs", "dangling.cs", "notes.txt")
    assert files == ["a.cs"]
    assert [error.file for error in errors] == ["dangling.cs", "notes.txt", "pipe.cs"]
