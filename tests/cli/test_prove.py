"""The contract of `daverify prove`, and the habits of the command."""

import json
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import daverify
from benchmarks.generated import statements
from daverify.cli.main import COMMANDS, main
from tests.support.specs import ROOT

FILES = {
    "good.cs": "class Good { int M() { int x = 1; return x; } }",
    "a.cs": "class A\n{\n  int F(bool b)\n  {\n    int i;\n    if (b) i = 1;\n    return i + i;\n  }\n}\n",
    "unknown.cs": "class U { Vector M() { Vector v; v.x = 1; return v; } }",
    "broken.cs": "class B {\n  void M() { int x = 1 }\n}",
}


@pytest.fixture(autouse=True)
def sources(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    for name, text in FILES.items():
        Path(name).write_text(text)


@pytest.mark.parametrize(
    ("arguments", "code"),
    [
        ("good.cs", 0),
        ("good.cs a.cs unknown.cs", 1),
        ("good.cs unknown.cs", 3),
        ("a.cs broken.cs", 2),
        ("good.cs absent.cs", 2),
        ("", 2),
        ("good.cs --jobs 0", 2),
        ("good.cs --rules java", 2),
        ("good.cs -D 1x", 2),
        ("good.cs --method Absent", 2),
        ("good.cs --facts absent.facts", 2),
        ("good.cs --facts broken.cs", 2),
        ("good.cs --out a.cs", 2),
        ("good.cs a.cs --method Good.M", 0),
        ("good.cs a.cs --method A.F(bool)", 1),
        (". --exclude broken.cs --exclude a.*", 3),
    ],
)
def test_exit_codes(arguments, code, capsys):
    assert main(["prove", *arguments.split()]) == code
    assert "internal error" not in str(capsys.readouterr())


def test_an_error_reads_like_the_compilers_and_tells_its_path(capsys):
    main(["prove", "a.cs"])
    assert capsys.readouterr().out.splitlines() == [
        "a.cs(7,12): error CS0165: Use of unassigned local variable 'i'",
        "    7 |     return i + i;",
        "      |            ^",
        "      line 6: `b` is false",
        "      possible: with b = false",
        "1 method in 1 file: 0 proved, 1 rejected, 0 unknown",
    ]


def test_json_has_every_read_and_the_files_that_do_not_parse(capsys):
    main(["prove", "a.cs", "broken.cs", "unknown.cs", "--format", "json"])
    report = json.loads(capsys.readouterr().out)
    rejected, damaged, unknown = report["methods"]
    assert (damaged["file"], damaged["verdict"]) == ("broken.cs", "unknown")
    expected = {"file": "a.cs", "name": "A.F(bool)", "line": 3, "end_line": 8, "verdict": "rejected"}
    assert rejected.items() >= expected.items()
    assert Path(rejected["certificate"]) == Path("certificates/a.cs/A.F(bool).yaml")
    reads = [(d["line"], d["column"], d["code"], d["variable"]) for d in rejected["diagnostics"]]
    assert reads == [(7, 12, "CS0165", "i"), (7, 16, "CS0165", "i")]
    assert (unknown["verdict"], "Vector" in unknown["reason"]) == ("unknown", True)
    assert daverify.check(unknown["certificate"]).verdict == "unknown"
    [error] = report["errors"]
    assert (error["file"], error["line"], "';'" in error["message"]) == ("broken.cs", 2, True)


def test_source_text_cannot_drive_the_terminal(cli):
    Path("a.cs").write_text('class A { int M() { int i; if ("\x1b[2J" == M() + "") i = 1; return i; } }')
    assert "\x1b" not in cli("prove", "a.cs").stdout
    assert "\x1b[1;31merror" in cli("prove", "a.cs", env={"FORCE_COLOR": "1", "NO_COLOR": ""}).stdout
    assert "\x1b" not in cli("prove", "a.cs", env={"FORCE_COLOR": "1", "NO_COLOR": "1"}).stdout


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_examples(command, capsys):
    assert main([command, "--help"]) == 0
    assert f"daverify {command}" in capsys.readouterr().out.partition("examples:")[2]


def test_version(cli):
    assert cli("--version").stdout == f"daverify {daverify.__version__}\n"


@pytest.mark.skipif(not shutil.which("bash"), reason="needs bash")
def test_bash_completes_an_option(cli):
    script = cli("completion", "bash").stdout
    script += "COMP_WORDS=(daverify prove --rules fr); COMP_CWORD=3; _shtab_daverify; echo ${COMPREPLY[@]}"
    assert subprocess.check_output(["bash", "-c", script], text=True) == "fruja\n"


def start(*arguments, **options):
    command = [sys.executable, "-m", "daverify", "prove", *arguments]
    return subprocess.Popen(command, **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options})


def test_a_closed_pipe_is_quiet():
    with start("a.cs") as run:
        run.stdout.close()
        assert (run.stderr.read(), run.wait()) == (b"", 141)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_long_run_shows_progress_and_ctrl_c_ends_it_without_a_traceback():
    for index in range(100):
        Path(f"large{index}.cs").write_text(statements(1000))
    terminal, theirs = os.openpty()
    with start(".", "--no-cache", stderr=theirs, start_new_session=True) as run:
        shown = b""
        os.set_blocking(terminal, False)
        while b"%" not in shown and run.poll() is None:
            time.sleep(0.02)
            shown += read(terminal)
        os.killpg(run.pid, signal.SIGINT)
        assert run.wait(timeout=60) == 130
    shown += read(terminal)
    assert b"proving" in shown
    assert shown.rstrip().endswith(b"daverify: interrupted")
    assert b"Traceback" not in shown


def read(terminal):
    try:
        return os.read(terminal, 1 << 16)
    except BlockingIOError:
        return b""
