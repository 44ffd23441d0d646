"""Whatever a compiler does, the audit raises no false alarm and gives no false all-clear."""

from pathlib import Path

import pytest

from daverify.audit.compilers.compiler import Answer, Status
from daverify.audit.program import Program
from tests.audit.audited import INVALID, OVERLOOKED, VALID, fake, fake_compiler, write


@pytest.mark.parametrize(
    ("mode", "complaint"),
    [
        ("accept", "did not report an unassigned read, nor a syntax error"),
        ("reject", "did not accept a valid program"),
        ("silent", "exited with 1 and printed: nothing"),
        ("crash", "NullReferenceException"),
        ("hang", "passed its limit"),
        ("flood", "passed its limit"),
    ],
)
def test_a_broken_compiler_fails_its_self_test(audit, mode, complaint):
    run = audit("csc", fake(mode), "--timeout", "0.5" if mode == "hang" else "30")
    assert (run.code, run.result) == (2, None)
    assert "failed its self-test" in run.stderr
    assert complaint in run.stderr
    assert not Path("findings").exists()


def test_a_missing_compiler_is_told_how_to_install(audit, monkeypatch):
    monkeypatch.setenv("PATH", "")
    run = audit("mcs", None)
    assert run.code == 2
    assert "apt install mono-mcs" in run.stderr


def test_agreement_is_no_finding(audit):
    run = audit("csc", fake("plain"), *write(A=VALID, B=INVALID))
    assert (run.code, run.result["programs"], run.causes) == (0, 2, [])
    assert run.counts == {"valid": 1, "invalid": 1}
    assert run.result["compiler"]["version"] == "fake 1.0"


@pytest.mark.parametrize(
    ("mode", "program", "kind"),
    [
        ("plain", OVERLOOKED, "accepts-invalid"),
        ("accept-marked", INVALID, "accepts-invalid"),
        ("reject-marked", VALID, "rejects-valid"),
        ("crash-marked", VALID, "crash"),
        ("silent-marked", INVALID, "crash"),
    ],
)
def test_a_fault_is_blamed_on_its_program_alone(audit, mode, program, kind):
    run = audit("csc", fake(mode), *write(A=VALID, Marked=program, Z=INVALID))
    assert run.code == 1
    assert [(one["kind"], one["origins"]) for one in run.result["findings"]] == [(kind, ["Marked.cs"])]
    assert run.counts == {"valid": 1, "invalid": 1, "differs": 1}


def test_two_crashes_in_one_assertion_keep_apart_and_keep_their_old_name():
    compiler, helper = fake_compiler("plain"), "System.Diagnostics.Debug.Assert"
    one, other, *bits = [
        Answer(Status.CRASH, output=f"Unhandled exception. AssertionError\n at {helper}()\n at {place}()")
        for place in ("Flow.VisitLoop", "Flow.VisitLock", "csc.util.Bits.Add", "csc.util.Bits.Copy")
    ]
    assert compiler.crash_signature(one) == "AssertionError at Flow.VisitLoop"
    assert compiler.crash_signature(other) == "AssertionError at Flow.VisitLock"
    assert {compiler.crash_signature(answer) for answer in bits} == {"an exception in csc.util.Bits"}
    assert compiler.vague_signatures(Program("A.cs", ""), one) == (f"AssertionError at {helper}",)


@pytest.mark.parametrize(
    ("mode", "outcome"),
    [("syntax", "unsupported-syntax"), ("unrelated", "unrelated-error"), ("hang", "time-out")],
)
def test_other_trouble_is_counted_and_hides_nothing(audit, mode, outcome):
    run = audit("csc", fake(f"{mode}-marked"), "--timeout", "1.5", *write(Marked=OVERLOOKED, Z=INVALID))
    assert (run.code, run.counts) == (0, {outcome: 1, "invalid": 1})


def test_our_own_unknown_is_no_finding(audit):
    Path("A.cs").write_text("class A { object F() { Vector v; v.x = 1; return v; } }")
    run = audit("csc", fake("plain"), "A.cs")
    assert (run.code, run.counts) == (0, {"unknown": 1})


def test_many_programs_share_a_process(tmp_path, monkeypatch):
    compiler = fake_compiler("plain")
    monkeypatch.setenv("FAKE_LOG", str(tmp_path / "log"))
    answers = compiler.compile([Program("A.cs", text.format("A")) for text in [VALID, INVALID] * 50])
    assert [answer.status for answer in answers] == [Status.ACCEPTED, Status.REJECTED] * 50
    [call] = (tmp_path / "log").read_text().splitlines()
    assert not Path(call.split()[1]).exists()


def test_no_shell_reads_the_command_or_a_file_name(audit):
    Path("@a; b $(c).cs").write_text(INVALID.format("A"))
    run = audit("csc", f"{fake('plain')} ; touch {Path('touched').absolute()}", ".")
    assert run.counts == {"invalid": 1}
    assert not Path("touched").exists()


def test_a_compiler_that_checks_no_read_has_one_finding(audit):
    run = audit("csc", fake("blind"), "--enumerate", "2", *write(A=VALID, B=OVERLOOKED))
    [finding] = run.result["findings"]
    assert (run.code, finding["cause"], finding["basis"]) == (1, "accepts-invalid.plain", "standard")
    assert finding["programs"] == run.counts["differs"] > 50
    assert run.counts.keys() == {"valid", "differs"}
    assert {"B.cs", "the self-test"} <= set(finding["origins"])


def test_it_has_that_finding_even_on_valid_programs(audit):
    assert audit("csc", fake("blind"), *write(A=VALID)).causes == ["accepts-invalid.plain"]
