"""An audit replaces and deletes only what it can tell that it wrote."""

import os
from pathlib import Path

import pytest

from daverify.audit.compilers.selftest import split_command
from daverify.audit.output.commands import reproduction
from daverify.audit.program import Program
from tests.audit.audited import OVERLOOKED, VALID, fake, write


@pytest.fixture
def run(audit):
    return lambda *options, **programs: audit("csc", fake("plain"), *write(**programs), *options)


@pytest.fixture
def suite_run(audit, monkeypatch):
    monkeypatch.setattr("daverify.cli.audit.suite", lambda _: [Program("A.cs", VALID.format("A"), "A.cs")])
    return lambda: audit("csc", fake("plain"), "--out", ".")


@pytest.mark.parametrize("text", ["my house rules\n", "# Rules by compiler\n\nMine.\n", ""])
def test_the_users_rules_page_stays(suite_run, text):
    Path("rules.md").write_text(text)
    result = suite_run()
    assert (result.code, Path("rules.md").read_text()) == (0, text)
    assert "rules.md is not as daverify wrote it" in result.stderr


def test_our_rules_page_is_replaced_until_the_user_edits_it(suite_run, monkeypatch):
    suite_run()
    monkeypatch.setenv("FAKE_VERSION", "fake 2.0")
    suite_run()
    page = Path("rules.md")
    assert "fake 2.0" in page.read_text()
    page.write_text(edited := page.read_text().replace("ok", "fine", 1))
    suite_run()
    assert page.read_text() == edited


@pytest.mark.parametrize("name", ["report.md", "A.cs", "../summary.md", "../results.json"])
def test_an_edited_file_is_neither_replaced_nor_deleted(run, name):
    path = (Path(run(A=OVERLOOKED).files[0]).parent / name).resolve()
    ours = path.read_text()
    path.write_text(ours + "My notes.\n")
    assert f"this run's is {path.name}.new" in run(A=OVERLOOKED).stderr
    assert Path(f"{path}.new").read_text() == ours
    assert run(A=VALID).code == 0
    assert path.read_text() == ours + "My notes.\n"


def test_a_file_cut_short_is_the_users(run):
    report = Path(run(A=OVERLOOKED).files[0]).with_name("report.md")
    report.write_text(title := report.read_text().splitlines()[0])
    run(A=OVERLOOKED)
    assert report.read_text() == title


def test_the_list_cannot_make_a_run_delete_other_files(run):
    folder = Path(run(A=OVERLOOKED).files[0]).parents[1]
    listed = (folder / ".written").read_text()
    digest = next(line.split()[0] for line in listed.splitlines() if line.endswith("/original.txt"))
    outside = [folder.parent / "kept.txt", Path("kept.txt").absolute()]
    for path in outside:
        path.write_text(OVERLOOKED.format("A"), newline="\n")
    (folder / ".written").write_text(listed + f"{digest}  ../kept.txt\n{digest}  {outside[1]}\n")
    run(A=VALID)
    assert all(path.exists() for path in outside)


def test_the_list_of_an_earlier_release_proves_nothing(run):
    report = Path(run(A=OVERLOOKED).files[0]).with_name("report.md")
    (report.parents[1] / ".written").write_text(f"{report.parent.name}/report.md")
    report.write_text("edited")
    assert run(A=VALID).code == 0
    assert report.read_text() == "edited"


@pytest.mark.parametrize("name", [".written", "journal.jsonl"])
@pytest.mark.parametrize("text", ["mine\n", '{"key": "mine"}\n'])
def test_a_users_file_under_a_name_of_ours_stops_the_run(run, name, text):
    path = Path(run(A=OVERLOOKED).files[0]).parents[1] / name
    path.write_text(text)
    result = run(A=OVERLOOKED)
    assert (result.code, path.read_text()) == (2, text)
    assert name in result.stderr


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege on Windows")
def test_nothing_is_written_through_a_link(run):
    folder = Path(run(A=OVERLOOKED).files[0]).parent
    folder.rename("moved")
    folder.symlink_to(Path("moved").absolute())
    before = {path: path.read_bytes() for path in Path("moved").iterdir()}
    run(A=OVERLOOKED + "// other\n")
    run(A=VALID)
    assert {path: path.read_bytes() for path in Path("moved").iterdir()} == before


def test_a_finding_that_is_an_input_stays(audit):
    Path("findings").mkdir()
    write(**{"findings/A": OVERLOOKED.replace("class {}", "class A")})
    [program] = audit("csc", fake("plain"), "findings").files
    Path("findings/A.cs").unlink()
    text = Path(program).read_text()
    assert audit("csc", fake("accept-marked"), "findings").code == 1
    assert Path(program).read_text() == text


@pytest.mark.parametrize("name", ["Empty.cs", "own.toml"])
def test_a_baseline_that_is_an_input_is_refused(audit, name):
    Path(name).write_text(text := "#region\n#endregion\n" if name == "Empty.cs" else "like = 'csc'\n")
    compiler = name if name == "own.toml" else "csc"
    result = audit(compiler, fake("plain"), *write(A=OVERLOOKED), "--baseline", name, "--update-baseline")
    assert (result.code, Path(name).read_text()) == (2, text)


@pytest.mark.parametrize("before", ["# caf\xe9\r\n".encode("latin-1"), "# café".encode("utf-16")])
def test_a_baseline_keeps_its_bytes(run, before):
    Path("known.txt").write_bytes(before)
    run("--baseline", "known.txt", "--update-baseline", A=OVERLOOKED)
    assert Path("known.txt").read_bytes().startswith(before)
    assert run("--baseline", "known.txt", A=OVERLOOKED).code == 0


def test_a_windows_command_keeps_its_backslashes_and_loses_its_quotes():
    command = r'"C:\Program Files\dotnet.exe" C:\sdk\csc.dll'
    assert split_command(command, is_windows=True) == [r"C:\Program Files\dotnet.exe", r"C:\sdk\csc.dll"]


def test_windows_gets_a_script_in_which_names_stay_text():
    name, script = reproduction([r"C:\a & b\csc.exe"], ["100%.cs"], is_windows=True)
    assert name == "reproduce.cmd"
    assert script.endswith('"C:\\a & b\\csc.exe" "100%%.cs"\r\n')
