"""The programs under certificates/findings are what their first lines and the manual say."""

import re
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest

from daverify.audit.compilers.adapter import load_adapter
from daverify.audit.compilers.compiler import Status
from daverify.audit.compilers.selftest import prepare_compiler
from daverify.audit.findings.compare import is_valid
from daverify.audit.generate.sources import program_of
from daverify.audit.verdicts import verdicts
from daverify.cli.main import main
from tests.support.specs import ROOT

FOLDER = ROOT / "certificates/findings"
STATUSES = {
    "wrongly accepts": Status.ACCEPTED,
    "wrongly rejects": Status.REJECTED,
    "crashes on": Status.CRASH,
}


def published(pattern):
    for path in sorted(FOLDER.glob(pattern)):
        program = program_of(path.relative_to(ROOT).as_posix(), path.read_bytes())
        version, claim = re.match(r"// \w+ (\S+) (.+) this program", program.text).groups()
        yield program, version, STATUSES[claim]


def test_daverify_says_the_opposite_and_the_manual_lists_each():
    manual = (ROOT / "docs/compiler-bugs.md").read_text("utf-8")
    programs = [*published("*/*.cs"), *published("*/*.java")]
    assert programs
    for program, _, status in programs:
        methods = verdicts(program, flow_errors=True)
        assert is_valid(methods) == (status is not Status.ACCEPTED), program.origin
        assert program.origin in manual


def test_their_certificates_are_valid_and_complete(capsys):
    assert main(["check", str(FOLDER), "--source", str(FOLDER), "-j1"]) == 0
    assert " 0 methods without a certificate" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("folder", "adapter", "fixture"),
    [
        ("roslyn", "csc", "csc"),
        ("mcs", "mcs", "mcs"),
        ("javac", "javac", "new_javac"),
        ("ecj", "ecj", "new_ecj"),
    ],
)
def test_the_compiler_has_each_fault(request, folder, adapter, fixture):
    command = request.getfixturevalue(fixture)
    compiler = prepare_compiler(load_adapter(adapter), command, 120, flow_errors=True)
    programs, versions, statuses = zip(*published(f"{folder}/*"), strict=True)
    # conda-forge has its own update of a JDK.
    if (versions[0].partition(".")[0] if folder == "javac" else versions[0]) not in compiler.version:
        pytest.skip(f"needs {folder} {versions[0]}")
    if folder == "javac":
        compiler = replace(compiler, command=(*compiler.command, "--enable-preview", "--release", "25"))
    assert [answer.status for answer in compiler.compile(programs)] == list(statuses)


def test_javac_sides_with_daverify_against_ecj(new_javac):
    programs = [program for program, _, _ in published("ecj/*")]
    answers = prepare_compiler(load_adapter("javac"), new_javac, 120).compile(programs)
    assert [answer.status for answer in answers] == [
        Status.ACCEPTED if is_valid(verdicts(program)) else Status.REJECTED for program in programs
    ]


MISCOMPILED = ROOT / "certificates/miscompiled"


def test_each_miscompiled_program_is_in_the_manual_with_a_rejecting_certificate(capsys):
    manual = (ROOT / "docs/compiler-bugs.md").read_text("utf-8")
    programs = [*MISCOMPILED.glob("*.cs"), *MISCOMPILED.glob("*.fs")]
    assert len(programs) == 5
    for program in programs:
        assert program.relative_to(ROOT).as_posix() in manual
        folder = MISCOMPILED / ("fsharp-core" if program.stem == "MapMiss" else f"proofs/{program.stem}.dll")
        assert any("verdict: rejected" in path.read_text("utf-8") for path in folder.rglob("*.yaml"))
    assert main(["check", str(MISCOMPILED), "-j1"]) == 0


def test_the_certificates_of_miscompiled_programs_are_those_of_their_assemblies(dotnet):
    root = Path(
        subprocess.check_output([dotnet / "dotnet", "--list-sdks"], text=True).split("[")[-1].strip("]\n")
    ).parent
    references = [
        *root.glob("shared/Microsoft.NETCore.App/10.0.*"),
        *root.glob("sdk/*/FSharp/FSharp.Core.dll"),
    ]
    arguments = [f"--reference={path}" for path in references]
    assert main(["check", str(MISCOMPILED / "proofs"), "--source", str(MISCOMPILED), "-j1", *arguments]) == 0
