"""The commands and Python examples of the docs run as written, and print what the docs show."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import daverify
from tests.support.specs import ROOT

PAGES = [ROOT / "README.md", ROOT / "specs/README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = r"^```({})\n(.*?)^```\n(?:\n?```(text|json)\n(.*?)^```)?"


def blocks(language):
    for page in PAGES:
        for number, found in enumerate(
            re.finditer(BLOCK.format(language), page.read_text("utf-8"), re.M | re.S)
        ):
            yield pytest.param(*found.groups()[1:], id=f"{page.relative_to(ROOT).as_posix()}-{number}")


@pytest.fixture
def clone(tmp_path):
    for name in ("examples", "specs", "certificates", "docs"):
        shutil.copytree(ROOT / name, tmp_path / name)
    return tmp_path


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
@pytest.mark.parametrize(("script", "form", "shown"), list(blocks("sh")))
def test_commands_run_and_print_what_is_shown(script, form, shown, clone, request):
    tools = re.findall(r"--(?:compiler|against) (\w+)", script) + ["coqc"] * ("coq" in script)
    folders = [Path(request.getfixturevalue(name)).parent for name in tools]
    path = os.pathsep.join(map(str, [Path(sys.executable).parent, os.environ["PATH"], *folders]))
    # 1 and 3 are verdicts, and any other failure ends the script.
    guarded = (
        f"trap 'code=$?; [[ $code == [13] && $BASH_COMMAND == daverify* ]] || exit $code' ERR\n{script}:"
    )
    environment = {**os.environ, "PATH": path, "PYTHONPATH": str(ROOT)}
    run = subprocess.run(
        ["bash", "-c", guarded], cwd=clone, env=environment, capture_output=True, encoding="utf-8"
    )
    assert run.returncode == 0, run.stdout[-500:] + run.stderr
    assert ": invalid:" not in run.stdout
    if form == "json":
        assert json.loads(run.stdout) == json.loads(shown)
    elif form:
        printed = iter(line.rstrip() for line in run.stdout.splitlines())
        assert all(line in printed for line in shown.splitlines() if line.strip() != "..."), run.stdout


@pytest.mark.parametrize(("script", "form", "shown"), list(blocks("python")))
def test_python_examples_hold(script, form, shown, monkeypatch):
    monkeypatch.chdir(ROOT)
    assert "assert" in script
    exec(script, {})


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```|`.*?`", "", page.read_text("utf-8"), flags=re.S)
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", text)
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_block_of_commands_runs_or_is_marked(page):
    blocks = re.findall(r"^```(.*)\n((?s:.*?))^```", page.read_text("utf-8"), re.M)
    commands = {kind for kind, text in blocks if re.match(r"(daverify|python3?|pip) [-a-z]", text)}
    assert commands <= {"sh", "sh no-run"}


def test_the_annotated_certificate_is_a_real_one(monkeypatch):
    monkeypatch.chdir(ROOT)
    annotated = re.search("```yaml\n(.*?)```", Path("docs/certificates.md").read_text("utf-8"), re.S)[1]
    real = daverify.prove("examples/Example.cs").methods[0].certificate
    assert yaml.safe_load(annotated) == yaml.safe_load(real)
    assert daverify.check_text(annotated)
