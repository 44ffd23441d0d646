"""An archive's check.py runs nothing that the manifest does not list, and its summary does not mislead."""

import hashlib
import os
import shutil
import subprocess
import sys
import zipfile

import pytest

SOURCE = "class B { int F() { int y; return y; } void G() { } }"
PLANTED = "open(__file__ + '.ran', 'w').close()\n"


@pytest.fixture
def archive(cli, tmp_path):
    (tmp_path / "B.cs").write_text(SOURCE)
    cli("archive", "B.cs", "-D", "NEVER", "--language-version", "10", "--out", "a.zip")
    zipfile.ZipFile(tmp_path / "a.zip").extractall(tmp_path / "a")
    return tmp_path / "a"


def run(archive, *arguments, **environment):
    command = [sys.executable, *(arguments or ["check.py"])]
    return subprocess.run(command, cwd=archive, env=os.environ | environment, capture_output=True, text=True)


def add_to_manifest(archive, path):
    with (archive / "MANIFEST.sha256").open("a") as manifest:
        manifest.write(
            f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.relative_to(archive).as_posix()}\n"
        )


def test_unlisted_modules_are_reported_and_never_run(archive):
    planted = ["yaml.py", "hashlib.py", "heapq.py", "runpy.py", "pathlib.py", "typing/__init__.py"]
    (archive / "typing").mkdir()
    for name in planted:
        (archive / name).write_text(PLANTED)
    for done in [run(archive), run(archive.parent, "a/check.py"), run(archive, "check.py", "--coq")]:
        assert done.returncode == 1
        assert done.stdout.count("not in the manifest") == len(planted)
        assert "1 proved, 1 rejected" in done.stdout
        assert "checked by Coq" not in done.stdout
    assert run(archive, "check.py", "certificates").returncode == 0
    assert not list(archive.rglob("*.ran"))


@pytest.mark.parametrize("name", ["coq.py", "coq_tree.py"])
@pytest.mark.parametrize("paths", [[], ["certificates"]])
def test_a_changed_coq_driver_is_not_run(archive, name, paths):
    (archive / name).write_text(PLANTED)
    done = run(archive, "check.py", "--coq", *paths)
    assert done.returncode == 1
    assert name in done.stdout
    assert not list(archive.rglob("*.ran"))


def test_a_copy_does_not_count_twice_even_if_it_is_listed(archive):
    [proved] = archive.rglob("B.G*.yaml")
    add_to_manifest(archive, shutil.copy(proved, proved.with_name("copy.yaml")))
    for done in [run(archive), run(archive, "check.py", "certificates")]:
        assert done.returncode == 1
        assert "copy.yaml: it repeats the method of" in done.stdout
        assert "2 valid (1 proved, 1 rejected, 0 unknown), 1 invalid" in done.stdout


def test_the_summary_names_what_the_verdicts_depend_on(archive):
    done = run(archive)
    assert done.returncode == 0
    assert "assumptions: 0; 2 made with rules csharp, language version 10, symbols NEVER" in done.stdout
    [proved] = archive.rglob("B.G*.yaml")
    text = proved.read_text().replace("rules: csharp", "rules: fruja")
    proved.write_text(text.replace("verdict:", "assumptions: [T is a class]\nverdict:"))
    summary = run(archive, "check.py", "certificates").stdout
    assert "assumptions: 1; 1 made with rules csharp" in summary
    assert "1 made with rules fruja" in summary


def test_a_copy_of_the_checker_works_alone(archive):
    shutil.copy(archive / "check.py", archive.parent)
    assert run(archive.parent, "check.py", "a/certificates").returncode == 0
