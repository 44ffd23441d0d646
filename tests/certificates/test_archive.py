"""An archive checks itself where only PyYAML is installed, and is the same wherever it is made."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
import yaml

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
