"""The pre-commit hook and the GitHub Action, used as their documentation says."""

import json
import os
import re
import shutil
import subprocess
import sys

import pytest
import yaml

from tests.conftest import installed
from tests.support.specs import ROOT

WRONG = "class A { int F(bool b) { int v; if (b) v = 1; return v; } }"
RIGHT = WRONG.replace("int v;", "int v = 0;")
GIT = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]


def documented(word):
    blocks = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/ci.md").read_text("utf-8"), re.S)
    return next(block for block in blocks if word in block)


def commit(folder):
    for command in ("init", "add .", "commit -m test"):
        subprocess.run([*GIT, *command.split()], cwd=folder, check=True, capture_output=True)
    return subprocess.check_output([*GIT, "rev-parse", "HEAD"], cwd=folder, text=True).strip()


@pytest.fixture
def checkout(tmp_path):
    installed("git", "install git")
    ignored = shutil.ignore_patterns(".*", "__pycache__", "build", "tests", "benchmarks")
    folder = shutil.copytree(ROOT, tmp_path / "daverify-checkout", ignore=ignored)
    shutil.copy(ROOT / ".pre-commit-hooks.yaml", folder)
    return folder


@pytest.fixture
def offline(monkeypatch):
    """pip installs daverify itself, and finds what that needs among this Python's packages."""
    for name in ("PIP_NO_INDEX", "PIP_NO_DEPS", "PIP_IGNORE_INSTALLED"):
        monkeypatch.setenv(name, "1")
    monkeypatch.setenv("PIP_NO_BUILD_ISOLATION", "0")  # pip reads this one the other way round.
    monkeypatch.setenv("PYTHONPATH", os.path.dirname(os.path.dirname(yaml.__file__)))  # noqa: PTH120


def test_pre_commit_installs_the_hook_from_a_git_url(checkout, tmp_path, offline):
    pytest.importorskip("pre_commit")
    config = yaml.safe_load(documented("hooks:"))
    config["repos"][0] |= {"repo": checkout.as_uri(), "rev": commit(checkout)}
    (user := tmp_path / "user").mkdir()
    (user / ".pre-commit-config.yaml").write_text(yaml.safe_dump(config))
    (user / "A.cs").write_text(WRONG)
    commit(user)

    def hook():
        command = [sys.executable, "-m", "pre_commit", "run", "--all-files"]
        environment = os.environ | {"PRE_COMMIT_HOME": str(tmp_path / "hooks")}
        return subprocess.run(command, cwd=user, env=environment, capture_output=True, text=True)

    failed = hook()
    assert failed.returncode == 1
    assert "A.cs(1,55): error CS0165" in failed.stdout
    assert list((tmp_path / "hooks").glob("*/py_env-*/**/site-packages/daverify/api.py"))
    (user / "A.cs").write_text(RIGHT)
    assert hook().returncode == 0
    assert not (user / "certificates").exists()


def test_actionlint_accepts_the_documented_workflow_and_knows_the_inputs(tmp_path):
    actionlint = installed(
        os.environ.get("DAVERIFY_TEST_ACTIONLINT", "actionlint"), "set DAVERIFY_TEST_ACTIONLINT"
    )
    (tmp_path / ".git").mkdir()
    (tmp_path / ".github/workflows").mkdir(parents=True)
    shutil.copy(ROOT / "action.yml", tmp_path)
    workflow, count = re.subn(r"OWNER/daverify@\S+", "./", documented("runs-on:"))

    def lint(text):
        (tmp_path / ".github/workflows/prove.yml").write_text(text)
        return subprocess.run([actionlint, "-oneline"], cwd=tmp_path, capture_output=True, text=True).stdout

    assert (count, lint(workflow)) == (1, "")
    assert 'input "sariff" is not defined in action "daverify"' in lint(workflow.replace("sarif:", "sariff:"))
    # actionlint checks no step of an action, so they are also given to it as a job's.
    action = yaml.safe_load((ROOT / "action.yml").read_text())
    called = {"workflow_call": {"inputs": {name: {"type": "string"} for name in action["inputs"]}}}
    job = {"runs-on": "ubuntu-latest", "steps": action["runs"]["steps"]}
    assert lint(yaml.safe_dump({"on": called, "jobs": {"prove": job}})) == ""


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_the_actions_step_proves_and_runs_none_of_its_inputs(checkout, tmp_path, offline):
    step = yaml.safe_load((ROOT / "action.yml").read_text())["runs"]["steps"][-1]
    assert "${{" not in step["run"]
    (user := tmp_path / "user").mkdir()
    (user / (name := "a b; $(touch ran).cs")).write_text(WRONG.replace("if (b)", "\n#if X\nif (b)\n#endif\n"))
    (user / "daverify.py").write_text("open('ran', 'w')")
    given = {
        "PYTHON": sys.executable,
        "INPUT_PATHS": f"{name}\n",
        "INPUT_ARGUMENTS": "-D\nX",
        "INPUT_SARIF": "o.sarif",
    }
    assert given.keys() == step["env"].keys()
    environment = os.environ | given | {"GITHUB_ACTION_PATH": str(checkout), "RUNNER_TEMP": str(tmp_path)}
    done = subprocess.run(
        ["bash", "-c", step["run"]], cwd=user, env=environment, capture_output=True, text=True
    )
    assert (done.returncode, "0 proved, 1 rejected" in done.stdout) == (1, True), done.stderr
    assert [each["ruleId"] for each in json.loads((user / "o.sarif").read_text())["runs"][0]["results"]] == [
        "CS0165"
    ]
    assert not (user / "ran").exists()
