"""An archive checks itself where only PyYAML is installed, and is the same wherever it is made."""

import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from urllib.parse import unquote

import pytest
import yaml

from daverify.cli.main import main
from tests.audit.audited import OVERLOOKED, VALID, fake
from tests.support.specs import ROOT


@pytest.fixture
def unpacked(cli, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "src")
    assert cli("archive", "src").returncode == 1
    zipfile.ZipFile(tmp_path / "artifact.zip").extractall(tmp_path / "artifact")
    shutil.copytree(Path(yaml.__file__).parent, tmp_path / "only-yaml/yaml")
    return tmp_path / "artifact"


def check(folder):
    """`-S` hides every installed package."""
    environment = {"PYTHONPATH": str(folder.parent / "only-yaml")}
    command = [sys.executable, "-S", "check.py"]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)


def test_it_checks_with_only_pyyaml(unpacked, cli):
    run = check(unpacked)
    assert (run.returncode, run.stderr) == (0, "")
    assert run.stdout.startswith("5 valid (3 proved, 2 rejected, 0 unknown), 0 invalid")
    command = (unpacked / "README.md").read_text().splitlines()[-1].split()
    assert cli(*command[1:], cwd=unpacked).returncode == 0


@pytest.mark.parametrize("pattern", ["sources/src/Correct.cs", "certificates/src/Correct.cs/*"])
@pytest.mark.parametrize("change", [Path.unlink, lambda path: path.write_text(path.read_text() + "\n")])
def test_a_changed_or_missing_file_is_noticed(unpacked, pattern, change):
    change(*unpacked.glob(pattern))
    run = check(unpacked)
    assert run.returncode == 1
    assert "missing, changed or not in the manifest" in run.stdout


def test_folder_jobs_hash_seed_and_time_change_no_byte(cli, tmp_path):
    archives = []
    for folder, jobs, seed, zone in [("one", 1, "1", "UTC"), ("other/deeper", 2, "2", "Asia/Tokyo")]:
        shutil.copytree(ROOT / "specs", tmp_path / folder / "src", copy_function=shutil.copy)
        (tmp_path / folder / "src/Large.cs").write_text("// Large enough for workers.\n" * 10_000)
        cli("archive", "src", "--jobs", jobs, cwd=tmp_path / folder, env={"PYTHONHASHSEED": seed, "TZ": zone})
        archives.append((tmp_path / folder / "artifact.zip").read_bytes())
    assert archives[0] == archives[1]


def test_no_archive_is_written_without_all_files(cli, tmp_path):
    (tmp_path / "a.cs").write_text("class {")
    assert cli("archive", "a.cs").returncode == 2
    assert not (tmp_path / "artifact.zip").exists()


def archived(cli, tmp_path, *arguments, code=0):
    run = cli("archive", *arguments, "--out", tmp_path / "a.zip")
    assert run.returncode == code, run.stderr
    zipfile.ZipFile(tmp_path / "a.zip").extractall(tmp_path / "a")
    shutil.copytree(Path(yaml.__file__).parent, tmp_path / "only-yaml/yaml")
    assert check(tmp_path / "a").returncode == 0
    return tmp_path / "a"


def links_of(page):
    return [page.parent / unquote(link) for link in re.findall(r'href="([^"#]*)', page.read_text("utf-8"))]


def test_it_can_be_published_and_read_as_it_is(cli, tmp_path):
    source = tmp_path / "repository/module/src"
    source.mkdir(parents=True)
    (tmp_path / "repository/.git").mkdir()
    for name in (
        "repository/LICENSE",
        "repository/module/NOTICE.txt",
        "repository/module/license.key",
        "COPYING",
    ):
        (tmp_path / name).write_text(name)
    (source / "a #1.cs").write_text(
        'class A { int F() { int x; if (V.On) x = "</pre><b>".Length; return x; }\nvoid G() { int = ; } }'
    )
    (source.parent / "daverify.toml").write_text(
        '\ufeff[citation]\r\ntitle = "Old"\r\nauthors = ["Family, Given", "A group"]\r\nversion = "1.0"\r\n',
        "utf-8",
    )
    folder = archived(cli, tmp_path, source, "--root", source.parent, "--title", "A: <b>", "-D", "ON", code=2)

    held = {path.relative_to(folder).as_posix() for path in folder.rglob("*")}
    assert {"licences/LICENSE", "sources/NOTICE.txt"} <= held
    assert not any("license.key" in name or "COPYING" in name for name in held)
    assert (folder / "LICENSE-daverify.txt").read_text() == (ROOT / "LICENSE").read_text()
    citation = yaml.safe_load((folder / "CITATION.cff").read_text())
    assert (citation["title"], citation["version"]) == ("A: <b>", "1.0")
    assert citation["authors"] == [{"family-names": "Family", "given-names": "Given"}, {"name": "A group"}]
    assert "- `src/a #1.cs(2,16): " in (folder / "README.md").read_text()

    index, page = folder / "index.html", folder / "pages/1.html"
    assert all(link.is_file() for link in links_of(index) + links_of(page))
    for part in ("<td>2</td><td>0</td><td>1</td><td>1</td>", "symbols ON", "V.On", "syntax error"):
        assert part in index.read_text()
    assert re.search(r'"&lt;/pre&gt;&lt;b&gt;".Length.*verdict: rejected', page.read_text(), re.S)
    assert "<b>" not in index.read_text() + page.read_text()


def test_its_wheel_is_this_daverify(unpacked, tmp_path):
    [wheel] = unpacked.glob("tool/*.whl")
    assert f"pip install tool/{wheel.name}" in (unpacked / "README.md").read_text()
    install = [
        "-m",
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--no-index",
        "--no-compile",
        "--target",
        tmp_path / "site",
    ]
    subprocess.run([sys.executable, *install, wheel], check=True, capture_output=True)
    script = "import daverify, daverify.source.specs as s; print(s.specs_folder() / 'coq/Checker.v')"
    said = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path / "site", text=True).strip()
    assert Path(said).is_file()
    assert Path(said).is_relative_to(tmp_path / "site")


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("", ["--title", "T"], "needs a title and an author"),
        ("", ["--title", "T", "--author", "A", "--doi", "x"], "'doi' must look like"),
        ("[citation]\ntitel = 'T'", [], "titel"),
        ("[citation]\ntitle = 'T'\nauthors = 'A'", [], "'authors' must be a list"),
        ("[citation]\ntitle = ", [], "daverify.toml(2,9): not valid TOML"),
    ],
)
def test_a_bad_citation_is_explained(tmp_path, monkeypatch, capsys, table, options, message):
    monkeypatch.chdir(tmp_path)
    Path("a.cs").write_text("class A { void F() { } }")
    Path("daverify.toml").write_text(table + "\n")
    assert main(["archive", "a.cs", *options]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("program", [OVERLOOKED, VALID], ids=["findings", "none"])
def test_an_audit_is_archived_and_checks(cli, tmp_path, program):
    (tmp_path / "A.cs").write_text(program.format("A"))
    cli("audit", "--compiler", "csc", "--command", fake("plain"), "--against", fake("plain"), "A.cs")
    folder = archived(cli, tmp_path, "findings")
    assert "csc, fake 1.0" in (folder / "README.md").read_text()
    assert all(link.is_file() for link in links_of(folder / "index.html"))
    if program is OVERLOOKED:  # Both compilers have the same finding.
        assert "2 valid" in check(folder).stdout
        assert len([*folder.rglob("report.md"), *folder.rglob("reproduce.sh")]) == 4
        assert cli("check", "findings", "--source", ".").returncode == 0
        next(tmp_path.glob("findings/*/*/A.cs")).write_text("class A { }")
        assert cli("check", "findings", "--source", ".").returncode == 1
