"""Assemblies that real compilers make of `cases/`. Each is built once."""

import subprocess
from functools import cache
from pathlib import Path

import pytest

from tests.conftest import installed, missing

CASES = Path(__file__).with_name("cases")


@pytest.fixture(scope="session")
def ilasm(tmp_path_factory):
    command = installed("ilasm", "install Debian's mono-devel")

    @cache
    def assemble(text, name="Case"):
        folder = tmp_path_factory.mktemp("il")
        (folder / "case.il").write_text(text, "utf-8")
        arguments = [command, "/quiet", "/dll", f"/output:{name}.dll", "case.il"]
        subprocess.run(arguments, cwd=folder, check=True, capture_output=True, timeout=120)
        return folder / f"{name}.dll"

    return assemble


@pytest.fixture(scope="session")
def rules_dll(ilasm):
    return ilasm((CASES / "Rules.il").read_text("utf-8"), "Rules")


class Sdk:
    def __init__(self, folder, scratch):
        self.folder, self._scratch = folder, scratch
        listed = subprocess.check_output([folder / "dotnet", "--list-sdks"], text=True, timeout=120)
        version, _, place = listed.splitlines()[-1].partition(" [")
        self.home = Path(place.rstrip("]"), version)
        root = self.home.parents[1]
        self.framework = max(root.glob("shared/Microsoft.NETCore.App/*"))
        self.declarations = max(root.glob("packs/Microsoft.NETCore.App.Ref/*/ref/*"))
        self.fsharp_core = self.home / "FSharp/FSharp.Core.dll"
        self.build = cache(self._build)

    def _build(self, name, optimised, *options):
        out = self._scratch.mktemp("built") / Path(name).with_suffix(".dll")
        sign, dotnet = "+" if optimised else "-", self.folder / "dotnet"
        references = [f"-r:{path}" for path in self.declarations.glob("*.dll")]
        command = {
            ".cs": [self.folder / "csc", "-unsafe", "-t:library", f"-optimize{sign}", f"-out:{out}"],
            ".vb": [dotnet, self.home / "Roslyn/bincore/vbc.dll", "-nostdlib", "-vbruntime*", "-t:library"],
            ".fs": [dotnet, self.home / "FSharp/fsc.dll", "--noframework", "--targetprofile:netcore", "-a"],
        }[Path(name).suffix]
        if name.endswith(".vb"):
            command += [*references, f"-optimize{sign}", f"-out:{out}"]
        if name.endswith(".fs"):
            command += [
                *references,
                f"-r:{self.fsharp_core}",
                "--nocopyfsharpcore",
                f"--optimize{sign}",
                f"-o:{out}",
            ]
        done = subprocess.run([*command, *options, CASES / name], capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stdout
        return out


@pytest.fixture(scope="session")
def sdk(dotnet, tmp_path_factory):
    return Sdk(dotnet, tmp_path_factory) if (dotnet / "csc").exists() else missing("needs the SDK's csc")
