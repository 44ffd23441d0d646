"""`audit --emitted`, with the compilers that write real code."""

import shlex
import sys
from pathlib import Path

import pytest

from daverify.audit.compilers.adapter import load_adapter
from daverify.audit.compilers.selftest import prepare_compiler
from daverify.audit.emitted.judging import faults_of
from daverify.audit.findings.dirty_stack import harm_on_dirty_stack
from daverify.audit.generate.skeletons.grammar import EMITTED
from daverify.audit.generate.skeletons.space import space_of
from daverify.audit.program import Program
from daverify.cli.main import main

ENABLED = "class P {\n    static bool Enabled(object o) => o is not bool b || b;\n}\n"
SOUND = "class P {\n    static int F(object o) => o is int i ? i : 0;\n}\n"
STACK = "class P {\n    static unsafe void F() { int* p = stackalloc int[1]; }\n}\n"
DEAD_AWAIT = """class P { static async void F(int n) {
    int x = n; if (false) await System.Threading.Tasks.Task.Yield(); System.Console.WriteLine(x); } }
"""
# javac, and then `iload_0; ireturn` becomes `iload_0; areturn`.
FAULTY_JAVAC = """import pathlib, subprocess, sys
status = subprocess.call(sys.argv[1:])
for path in pathlib.Path().rglob("*.class"):
    path.write_bytes(path.read_bytes().replace(b"\\x1a\\x74\\xac", b"\\x1a\\x74\\xb0"))
sys.exit(status)
"""


@pytest.fixture(scope="module")
def roslyn(dotnet):
    compiler = prepare_compiler(load_adapter("csc"), str(dotnet / "csc"), 120)
    return compiler if compiler.version.startswith("5.9") else pytest.skip("needs Roslyn 5.9")


def test_the_enumeration_gains_methods_with_a_boolean_operand():
    def texts(*features):
        space = space_of("csharp", frozenset(features), 3, False)
        return {" ".join(space.member(number).text.split()) for number in range(space.count)}

    assert any("bool x; t = ((b || (x = b)) || x);" in text for text in texts(EMITTED) - texts())


def test_each_program_of_an_assembly_gets_its_own_faults(roslyn):
    programs = [Program("P.cs", text) for text in (SOUND, ENABLED, STACK, DEAD_AWAIT)]
    sound, enabled, stack, dead = faults_of(roslyn, programs)
    assert (sound.faults, sound.unknown, stack.faults, dead.faults) == ((), "", (), ())
    assert "localloc" in stack.unknown
    assert [(one.topic, one.configuration, one.variable, one.line) for one in enabled.faults] == [
        ("both-operands", "Debug", "b", 2),
        ("both-operands", "Release", "b", 2),
    ]


def test_only_a_generated_program_runs_on_a_dirtied_stack(roslyn):
    assert harm_on_dirty_stack(roslyn, Program("P.cs", ENABLED), "Debug").result == "not-run"
    harm = harm_on_dirty_stack(roslyn, Program("P.cs", ENABLED, is_generated=True), "Debug")
    assert harm.detail == "Enabled(null) returns (bool)0xAB. With zeroed locals it returns true"


def test_a_miscompilation_is_reported_with_its_assembly_and_certificates(audit, roslyn):
    Path("Enabled.cs").write_text(ENABLED)
    run = audit("csc", roslyn.command[0], "--emitted", "Enabled.cs")
    [finding] = run.result["findings"]
    assert (run.code, finding["kind"], finding["variable"]) == (1, "miscompiles", "b")
    assert "rule.both-operands" in finding["names"]
    folder = Path(finding["report"]).parent
    assert "ldloc b" in (folder / "report.md").read_text("utf-8")
    assert "verdict: rejected" in (folder / "emitted.yaml").read_text("utf-8")
    assert main(["check", str(folder), "--source", str(folder), "-j1"]) == 0


def test_a_compiler_that_zeroes_its_locals_is_refused(audit, mcs):
    run = audit("mcs", mcs, "--emitted")
    assert run.code == 2 and "SkipLocalsInit" in run.stderr


def test_a_class_that_the_jvm_refuses_is_a_miscompilation(javac, tmp_path):
    (script := tmp_path / "faulty.py").write_text(FAULTY_JAVAC)
    compiler = prepare_compiler(load_adapter("javac"), shlex.join([sys.executable, str(script), javac]), 120)
    texts = [f"class P {{ static int f(int n) {{ return {value}; }} }}\n" for value in ("n", "-n")]
    sound, negated = faults_of(compiler, [Program("P.java", text) for text in texts])
    assert (sound.faults, sound.unknown) == ((), "")
    assert [fault.topic for fault in negated.faults] == ["verify-error"]
