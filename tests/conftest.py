import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.specs import ROOT


@pytest.fixture(autouse=True, scope="session")
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DAVERIFY_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("DAVERIFY_STRICT", "1")
        yield


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _unskipped((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _unskipped((yield))


def _unskipped(report):
    """Where every tool is promised, a test that skips fails."""
    if report.skipped and os.environ.get("DAVERIFY_TEST_ALL_TOOLS") and not hasattr(report, "wasxfail"):
        report.outcome, report.longrepr = "failed", f"no test may skip here: {report.longrepr[2]}"
    return report


def missing(reason):
    pytest.skip(reason)


def installed(command, hint):
    return shutil.which(command) or missing(f"needs {command}: {hint}")


@pytest.fixture(scope="session")
def sarif_schema():
    path = os.environ.get("DAVERIFY_TEST_SARIF_SCHEMA") or missing("needs DAVERIFY_TEST_SARIF_SCHEMA")
    return json.loads(Path(path).read_bytes())


@pytest.fixture(scope="session")
def csc():
    return installed(os.environ.get("DAVERIFY_TEST_CSC", "csc"), "set DAVERIFY_TEST_CSC to the SDK's csc")


@pytest.fixture(scope="session")
def mcs():
    return installed("mcs", "install Debian's mono-mcs")


@pytest.fixture(scope="session")
def javac():
    return installed("javac", "install a JDK")


@pytest.fixture(scope="session")
def ecj():
    return installed("ecj", "install Debian's ecj")


@pytest.fixture(scope="session")
def chromium():
    installed("chromedriver", "install Debian's chromium-driver")
    return installed("chromium", "install Debian's chromium")


@pytest.fixture
def cli(tmp_path):
    """Runs the command as a user does, in `tmp_path` unless told otherwise."""

    def run(*arguments, cwd=None, env=None, **options):
        return subprocess.run(
            [sys.executable, "-m", "daverify", *map(str, arguments)],
            cwd=cwd or tmp_path,
            env={**os.environ, "PYTHONPATH": str(ROOT), **(env or {})},
            capture_output=True,
            encoding="utf-8",
            timeout=300,
            **options,
        )

    return run


@pytest.fixture(scope="session")
def old_csc():
    return installed(
        os.environ.get("DAVERIFY_TEST_OLD_CSC", "csc-4.8"), "set DAVERIFY_TEST_OLD_CSC to Roslyn 4.8"
    )


@pytest.fixture(scope="session")
def new_javac():
    command = shutil.which(os.environ.get("DAVERIFY_TEST_NEW_JAVAC", "javac"))
    said = subprocess.run([command, "-version"], capture_output=True, text=True).stdout if command else ""
    if not any(int(version) >= 25 for version in re.findall(r"^javac (\d+)", said, re.M)):
        pytest.skip("needs javac 25: set DAVERIFY_TEST_NEW_JAVAC")
    return command


@pytest.fixture(scope="session")
def new_ecj():
    return installed(
        os.environ.get("DAVERIFY_TEST_NEW_ECJ", "ecj-3.46"), "set DAVERIFY_TEST_NEW_ECJ to ecj 3.46"
    )


@pytest.fixture(scope="session")
def coqc():
    return installed("coqc", "install Debian's coq")


@pytest.fixture(scope="session")
def dotnet():
    """The folder with `dotnet` and the SDK's own `csc`."""
    return Path(os.environ.get("DAVERIFY_TEST_DOTNET") or missing("needs DAVERIFY_TEST_DOTNET"))
