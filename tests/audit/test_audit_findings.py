"""What a run leaves behind, and the options around it."""

import json
import platform
import re
import shlex
import subprocess
from pathlib import Path

import pytest

from daverify.audit.findings.records import Finding
from daverify.audit.output import markdown
from daverify.audit.output.paths import describe_path
from daverify.audit.program import Program
from daverify.cli.main import main
from daverify.program.single import proofs_of_text
from tests.audit.audited import INVALID, OVERLOOKED, VALID, fake, write


def test_a_finding_is_reduced_grouped_and_documented(audit):
    run = audit("csc", fake("plain"), *write(A=OVERLOOKED, B=OVERLOOKED))
    [finding] = run.result["findings"]
    assert sorted(finding["origins"]) == ["A.cs", "B.cs"]
    program = Path(finding["file"])
    assert "while" not in program.read_text()
    assert "while" in program.with_name("original.txt").read_text()
    report = Path(finding["report"]).read_text()
    for part in (
        "fake 1.0",
        "9.4.4.1",
        f"reaches line {finding['line']} with `x` unassigned",
        program.read_text(),
    ):
        assert part in report
    assert "exit status 0" in program.with_name("compiler-output.txt").read_text()
    assert "verdict: rejected" in program.with_name("certificate.yaml").read_text()
    assert main(["check", str(program.parent), "--source", str(program.parent)]) == 0


def test_a_wrong_rejection_shows_the_store_and_reproduces(audit):
    [finding] = audit("csc", fake("reject-marked"), *write(Marked=VALID)).result["findings"]
    assert "assigns it" in Path(finding["report"]).read_text()
    again = subprocess.run([Path(finding["file"]).with_name("reproduce.sh")], capture_output=True, text=True)
    assert (again.returncode, "CS0165" in again.stdout) == (1, True)


def test_a_new_run_replaces_only_its_own_files(audit):
    [program] = map(Path, audit("csc", fake("plain"), *write(A=OVERLOOKED)).files)
    [other] = map(Path, audit("csc", fake("plain"), *write(B=OVERLOOKED)).files)
    program.with_name("notes.txt").write_text("mine")
    assert audit("csc", fake("plain"), *write(A=VALID)).code == 0
    assert [path.name for path in program.parent.iterdir()] == ["notes.txt"]
    assert other.exists()


def test_earlier_findings_are_not_taken_for_sources(audit):
    write(A=OVERLOOKED)
    assert [audit("csc", fake("plain"), ".").result["programs"] for _ in range(2)] == [1, 1]


def test_a_baseline_sets_aside_only_its_causes(audit):
    options = ["--baseline", "known.txt", *write(A=OVERLOOKED, Marked=VALID)]
    assert audit("csc", fake("plain"), *options).code == 2
    assert audit("csc", fake("plain"), "--update-baseline", *options).code == 0
    Path("known.txt").write_text(
        Path("known.txt").read_text().replace("plain", "plain  # ticket 7"), "utf-16"
    )
    known = audit("csc", fake("plain"), *options)
    assert (known.code, known.causes, len(known.result["known"])) == (0, [], 1)
    worse = audit("csc", fake("reject-marked"), *options)
    assert (worse.code, worse.causes) == (1, ["rejects-valid.plain"])


def test_a_config_file_describes_another_compiler(audit):
    Path("own.toml").write_text(
        f"""language = "csharp"
command = {json.dumps(shlex.split(fake("plain")))}
error = '^(?P<file>.+)\\((?P<line>\\d+),1\\): (?P<message>.*)'
unassigned = 'unassigned'
"""
    )
    run = audit("own.toml", None, *write(A=INVALID, B=OVERLOOKED))
    assert run.counts == {"invalid": 1, "differs": 1}
    assert Path(run.files[0]).parts[1].startswith("own-")


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("like = ", "line 1"),
        ("like = 'gcc'", "'like' must be one of"),
        ("like = 'csc'\ncomand = []", "unknown key 'comand'"),
        ("like = 'csc'\ncommand = 'csc'", "must be a list"),
        ("like = 'csc'\nerror = '('", "no regular expression"),
        ("like = 'csc'\nerror = 'x'", "needs the groups"),
        ("like = 'csc'\nname = '../x'", "names a folder"),
        ("like = 'csc'\nenvironment = ['x']", "NAME=value"),
        ("language = 'java'", "missing 'command'"),
    ],
)
def test_a_bad_config_file_is_explained(audit, config, message):
    Path("own.toml").write_text(config + "\n")
    run = audit("own.toml", None)
    assert run.code == 2
    assert message in run.stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--seed", "1"], "needs --generate"),
        (["--update-baseline"], "needs --baseline"),
        (["--baseline", "A.java"], "A.java(1): expected the name of a cause"),
        (["A.java"], "no .cs file"),
        (["absent.cs"], "absent.cs: cannot read"),
    ],
)
def test_bad_usage(audit, arguments, message):
    Path("A.java").write_text("class A { }")
    run = audit("csc", fake("plain"), *arguments)
    assert run.code == 2
    assert message in run.stderr


def test_an_unreadable_file_costs_no_finding(audit):
    run = audit("csc", fake("plain"), *write(A=OVERLOOKED, B="class {} {{\n int }}"))
    assert (run.code, len(run.causes)) == (2, 1)
    assert "B.cs: line 2, column 6" in run.stderr


def test_compiler_output_stays_text(audit, capsys):
    main(["audit", "--compiler", "csc", "--command", fake("unrelated-marked"), *write(Marked=VALID)])
    assert r"\x1b[2J" in capsys.readouterr().out
    [summary] = Path("findings").glob("*/summary.md")
    assert r"\<b\>no\</b\> \| such \`name\`" in summary.read_text()


def test_source_text_cannot_close_its_fence():
    assert markdown.block('s = """\n```\n\x1b"""') == '````text\ns = """\n```\n\\x1b"""\n````'
    assert markdown.code("a`b") == "`` a`b ``"


def test_against_tells_new_from_fixed_and_still_there(audit):
    files = write(A=OVERLOOKED, Marked=VALID)
    worse = audit("csc", fake("reject-marked"), "--against", fake("plain"), *files)
    assert [(one["cause"], one["status"]) for one in worse.result["findings"]] == [
        ("accepts-invalid.plain", "still-there"),
        ("rejects-valid.plain", "new"),
    ]
    better = audit("csc", fake("plain"), "--against", fake("reject-marked"), *files)
    assert [one["cause"] for one in better.result["against"]["fixed"]] == ["rejects-valid.plain"]
    summary = Path(better.files[0]).parents[1] / "summary.md"
    assert "| fixed | [rejects-valid.plain]" in summary.read_text()
    assert "| Definite assignment | C# standard, 9.4.4.1 | **" in summary.read_text()


def test_a_finding_that_the_other_compiler_cannot_read_stays(audit):
    run = audit("csc", fake("reject-marked"), "--against", fake("syntax-marked"), *write(Marked=VALID))
    [finding] = run.result["findings"]
    assert (finding["status"], run.result["against"]["new"]) == ("not-comparable", [])
    assert "`fake 1.0` is not comparable" in Path(finding["report"]).read_text()


def test_a_report_is_ready_to_file(audit, tmp_path):
    [name] = write(Marked=VALID)
    run = audit("csc", fake("reject-marked"), "--against", fake("plain"), str(tmp_path / name))
    [finding] = run.result["findings"]
    report = Path(finding["report"]).read_text()
    assert report.startswith("# csc wrongly reports that `x` may be unassigned\n")
    assert "fake_compiler.py reject-marked -nologo -target:library -unsafe Marked.cs\n" in report
    assert not re.search(r"(?<![\w/])/\w+/", report)
    assert platform.machine() in report
    assert "The earlier compiler, `fake 1.0`, does not have this fault." in report
    script = Path(finding["file"]).with_name("reproduce.sh")
    assert subprocess.run([script, *shlex.split(fake("plain"))], capture_output=True).returncode == 0


@pytest.mark.parametrize(
    ("body", "claim"),
    [
        ("int x; if (b) x = 1; else x = 2; n = x;", "Every path to line 1 assigns `x`"),
        ("int x; while (b || true) { } n = x;", "No run reaches the use of `x`"),
        ("if (false) { int x; if (true) return; n = x; }", "No run reaches the use of `x`"),
        ("int x; try { } finally { while (b || true) { } } n = x;", "No run reaches the use of `x`"),
        ("int x;", "The rules demand nothing of `x`"),
    ],
)
def test_the_path_of_a_wrong_rejection_claims_only_what_is_so(body, claim):
    program = Program("A.java", f"class A {{ void m(boolean b, int n) {{ {body} }} }}")
    finding = Finding("rejects-valid", "unassigned", (), "x", 1, "", 1, program, program, "standard")
    assert describe_path(finding, proofs_of_text(program.text, "A.java")[0]).startswith(claim)
