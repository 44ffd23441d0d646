"""`check --source` ties certificates to the files that they are about."""

import pytest

from daverify.cli.main import main

SOURCE = (
    "class A { int Good() { int x = 1; return x; }\n int Bad(bool b) { int x; if (b) x = 1; return x; } }"
)


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "src").mkdir()
    (tmp_path / "src/a.cs").write_text(SOURCE)
    assert main(["prove", "src"]) == 1


@pytest.fixture
def check(capsys):
    def run(*arguments):
        capsys.readouterr()
        return main(["check", "certificates", *arguments]), capsys.readouterr().out

    return run


@pytest.mark.parametrize("folder", [".", "src"])
def test_untouched_certificates_pass(check, folder):
    code, printed = check("--source", folder)
    assert code == 0
    assert "2 valid (1 proved, 1 rejected, 0 unknown)" in printed


def test_moved_sources_pass(check, tmp_path):
    (tmp_path / "elsewhere").mkdir()
    (tmp_path / "src").rename(tmp_path / "elsewhere/src")
    assert check("--source", "elsewhere")[0] == 0


def test_an_edited_source_is_noticed(check, tmp_path):
    (tmp_path / "src/a.cs").write_text(SOURCE + " ")
    code, printed = check("--source", ".")
    assert (code, check()[0]) == (1, 0)
    assert "has changed since it was proved" in printed


def test_a_forged_graph_is_noticed(check, tmp_path):
    path = tmp_path / "certificates/src/a.cs/A.Bad(bool).yaml"
    head, _, rest = path.read_text().replace("verdict: rejected", "verdict: proved").partition("reads:")
    path.write_text(f"{head}reads: []\nassigned:{rest.partition('assigned:')[2]}")
    code, printed = check("--source", ".")
    assert (code, check()[0]) == (1, 0)
    assert "its 'reads' is not what the source gives" in printed


def test_a_method_without_a_certificate_is_noticed(check, tmp_path):
    (tmp_path / "certificates/src/a.cs/A.Bad(bool).yaml").unlink()
    (tmp_path / "src/b.cs").write_text("class B { void M() { } }")
    code, printed = check("--source", ".")
    assert code == 1
    assert "A.Bad(bool) has no certificate" in printed
    assert "B.M() has no certificate" in printed


def test_a_file_of_another_language_without_certificates_is_noticed(check, tmp_path):
    (tmp_path / "src/B.java").write_text("class B { void m() { } }")
    code, printed = check("--source", ".")
    assert code == 1
    assert "B.m() has no certificate" in printed


def test_a_path_that_leaves_the_folder_is_refused(check, tmp_path):
    path = tmp_path / "certificates/src/a.cs/A.Good().yaml"
    path.write_text(path.read_text().replace('"src/a.cs"', '"../src/a.cs"'))
    code, printed = check("--source", "src")
    assert code == 1
    assert "../src/a.cs is not in src" in printed


def test_a_changed_constant_in_another_file_is_noticed(check, tmp_path):
    (tmp_path / "src/a.cs").write_text("class A { int M() { int x; if (K.On) x = 1; return x; } }")
    (tmp_path / "src/k.cs").write_text("class K { public const bool On = true; }")
    assert main(["prove", "src"]) == 0
    (tmp_path / "src/k.cs").write_text("class K { public const bool On = false; }")
    code, printed = check("--source", ".")
    assert code == 1
    assert "is not what the source gives" in printed


def test_symbols_come_from_the_certificate_and_facts_from_the_user(check, tmp_path):
    (tmp_path / "src/a.cs").write_text("class A { V M() { V v;\n#if FILL\nv.x = 1;\n#endif\nreturn v; } }")
    (tmp_path / "src/B.java").write_text("class B { void m() { } }")
    (tmp_path / "v.facts").write_text("public struct V { public int x; }")
    assert main(["prove", "src", "-D", "FILL", "--facts", "v.facts"]) == 0
    assert "name that file with --facts" in check("--source", ".")[1]
    assert check("--source", ".", "--facts", "v.facts")[0] == 0
