"""Installed outside the checkout, from a wheel and from a git URL, daverify has all that it needs."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.specs import ROOT

pytest.importorskip("hatchling")
PIP = [sys.executable, "-m", "pip", "--disable-pip-version-check"]
OFFLINE = ["--quiet", "--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    return subprocess.run(command, check=True, capture_output=True, text=True, **options).stdout


@pytest.fixture
def checkout(tmp_path):
    ignored = shutil.ignore_patterns(".*", "__pycache__", "build", "certificates", "tests")
    return shutil.copytree(ROOT, tmp_path / "checkout", ignore=ignored)


def wheel(checkout):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", checkout.parent, checkout)
    return next(checkout.parent.glob("*.whl"))


def git_url(checkout):
    if not shutil.which("git"):
        pytest.skip("needs git")
    shutil.copy(ROOT / ".gitignore", checkout)
    for command in ("init", "add .", "-c user.name=test -c user.email=test@example.invalid commit -m test"):
        run("git", *command.split(), cwd=checkout)
    return f"git+{checkout.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_it_proves_explains_and_archives(package, checkout, tmp_path, monkeypatch):
    site = tmp_path / "site"
    run(*PIP, "install", *OFFLINE, "--target", site, package(checkout))
    shutil.move(checkout / "examples", tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(site))
    monkeypatch.setenv("PATH", f"{site / 'bin'}{os.pathsep}{os.environ['PATH']}")
    shipped = sorted((site / "daverify/frontends/parsing").glob("*.tables"))

    assert "1 proved" in run("daverify", "prove", "examples/Correct.cs")
    assert "1 proved" in run("daverify", "prove", "examples/Example.java", "--method", "sign")
    assert "2 valid" in run("daverify", "check", "certificates")
    assert "wrote artifact.zip" in run("daverify", "archive", "examples/Correct.cs")
    run("daverify", "explain", "examples/Correct.cs", "--html", "page.html")
    assert "FirstNegative" in Path("page.html").read_text(encoding="utf-8")
    specs = run(sys.executable, "-c", "from daverify.source.specs import *; print(specs_folder())")
    assert Path(specs.strip()) == site / "daverify/specs"
    assert (site / "daverify/py.typed").exists()
    assert len(shipped) == 2
    assert sorted((site / "daverify/frontends/parsing").glob("*.tables")) == shipped, (
        "no tables are built at start-up"
    )
