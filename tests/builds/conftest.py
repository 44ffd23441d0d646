import subprocess
from pathlib import Path

import pytest

from daverify.builds.model import Request
from daverify.builds.plan import plan


class Tree:
    """A scratch folder to write builds into, and what `plan` makes of them."""

    def write(self, files):
        """A list stands for empty files."""
        for name, content in (dict.fromkeys(files, "") if isinstance(files, list) else files).items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())

    def plan(self, *paths, **options):
        self.last = plan(Request(paths or (".",), **options))
        return {each.name: each for each in self.last.compilations}

    def sources(self, *paths, **options):
        """The labels in each compilation that is proved."""
        found = self.plan(*paths, **options).values()
        return {each.name: [file.label for file in each.sources] for each in found if each.proved}

    def left_out(self, kind):
        return [(Path(each.file).as_posix(), each.reason) for each in self.last.left_out if each.kind == kind]

    def files_left_out(self):
        return [file for file, _ in self.left_out("file")]

    def said(self, kind="setting"):
        return "\n".join(reason for _, reason in self.left_out(kind))

    def libraries(self, compilation):
        return [Path(path).name for path in compilation.libraries]


@pytest.fixture
def tree(tmp_path, monkeypatch):
    """The package caches are those in `../home`, and the .NET SDK is what `../dotnet` holds."""
    (tmp_path / "repository" / ".git").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "repository")
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path / "home"))
    for name in ("NUGET_PACKAGES", "GRADLE_USER_HOME", "ANDROID_HOME", "ANDROID_SDK_ROOT"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("DOTNET_ROOT", str(tmp_path / "dotnet"))
    return Tree()


@pytest.fixture
def dotnet_root(tree, dotnet, monkeypatch):
    """Makes the real SDK the installed one."""
    Path("../home").mkdir(exist_ok=True)
    listed = subprocess.check_output([dotnet / "dotnet", "--list-sdks"], text=True)
    monkeypatch.setenv("DOTNET_ROOT", str(Path(listed.rpartition("[")[2].strip("]\r\n")).parent))
