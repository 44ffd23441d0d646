import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(autouse=True, scope="session")
def private_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DAVERIFY_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


def installed(command, hint):
    """The command's path. Where every tool is promised, a missing one fails instead of skipping."""
    path = shutil.which(command)
    if path is None:
        stop = pytest.fail if os.environ.get("DAVERIFY_TEST_ALL_TOOLS") else pytest.skip
        stop(f"needs {command}: {hint}")
    return path


@pytest.fixture(scope="session")
def csc():
    return installed(os.environ.get("DAVERIFY_TEST_CSC", "csc"), "set DAVERIFY_TEST_CSC to Roslyn's csc")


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
