"""The same mistake in the graph builder and in the equations: MFP = AP holds, and only Coq notices."""

import shutil
import subprocess
import sys

import pytest

from tests.support.specs import ROOT

# Each has a line of the builder and its replacement, the same for the equations, and a faulty method.
MISTAKES = {
    "ShortCircuit": (
        ("return true, self.join(short_circuit, false)", "return true, false"),
        ("return true, self.system.meet(left_false, false)", "return true, false"),
        "int x; if (b && (x = 1) > 0) return; Use(x);",
    ),
    "UnmatchedSwitch": (
        ("unmatched = [] if node.exhaustive else", "unmatched = [] if node.sections else"),
        ("unmatched = self.universe() if node.exhaustive", "unmatched = self.universe() if node.sections"),
        "int x; switch (k) { case 1: x = 1; break; } Use(x);",
    ),
    "LostGoto": (
        ("tree.Goto: _Builder.jump", "tree.Goto: lambda builder, node, entry: DEAD"),
        ('tree.Goto: "jump"', 'tree.Goto: "lost"'),
        "int x; try { if (b) goto end; x = 1; } finally { Use(k); } end: Use(x);",
    ),
    "ForgottenAwait": (
        ('self.suspensions.append(Exit(entry, node, "suspend"))', "pass"),
        ("self.suspensions.append(before)", "pass"),
        "int x; async void F() { await t; x = 1; } F(); Use(x);",
    ),
}
LOST = "\nAssignment.lost = lambda self, node, before: self.universe()\n"


@pytest.fixture(scope="module")
def broken(tmp_path_factory):
    """A folder with a copy of daverify that has every mistake."""
    folder = tmp_path_factory.mktemp("broken")
    shutil.copytree(ROOT / "daverify", folder / "daverify", ignore=shutil.ignore_patterns("__pycache__"))
    for side, name in enumerate(
        ["analyses/assignment/graph/builder.py", "analyses/assignment/equations/assignment.py"]
    ):
        path = folder / "daverify" / name
        text = path.read_text(encoding="utf-8")
        for mistake in MISTAKES.values():
            right, wrong = mistake[side]
            assert text.count(right) == 1, right
            text = text.replace(right, wrong)
        path.write_text(text + LOST * side, encoding="utf-8")
    return folder


def test_only_coq_catches_a_mistake_that_both_readings_share(broken, library, cli, tmp_path):
    parameters = "bool b, int k, System.Threading.Tasks.Task t"
    methods = [f"void {name}({parameters}) {{ {body} }}" for name, (_, _, body) in MISTAKES.items()]
    (tmp_path / "A.cs").write_text("\n".join(["class A { void Use(int v) { }", *methods, "}"]))
    assert "1 proved, 4 rejected" in cli("prove", "A.cs", "--out", "right").stdout

    command = [sys.executable, "-m", "daverify", "prove", tmp_path / "A.cs", "--out", tmp_path / "wrong"]
    fooled = subprocess.run(command, cwd=broken, capture_output=True, text=True, timeout=300)
    assert "5 proved, 0 rejected, 0 unknown" in fooled.stdout
    assert cli("check", "wrong").returncode == 0

    checked = cli("check", "wrong", "--coq")
    assert checked.returncode == 1
    refusals = [line for line in checked.stdout.splitlines() if "Coq refuses its tree: 'x' may be" in line]
    assert [sum(name in line for line in refusals) for name in MISTAKES] == [1] * len(MISTAKES)
