"""A bad certificate gets a clear refusal, and never exit code 0."""

import os
import subprocess
import sys

import pytest

import daverify
from daverify.checker import check as checker
from daverify.cli.main import main
from tests.support.specs import ROOT

[REJECTED, PROVED] = (method.certificate for method in daverify.prove(ROOT / "examples/Example.cs").methods)
BOMB = "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(40))
BAD = {
    "empty": ("", "not a single mapping"),
    "list": ("- 1\n", "not a mapping"),
    "two documents": (f"{PROVED}---\n{PROVED}", "not a single mapping"),
    "binary": ("\x00\x01\x02", "not YAML"),
    "newer version": (PROVED.replace("format: 3", "format: 4"), "not format 4"),
    "version as text": (PROVED.replace("format: 3", 'format: "1"'), "not format '1'"),
    "version as boolean": (PROVED.replace("format: 3", "format: true"), "'true' is no text or number"),
    "unknown step": (PROVED.replace(" store", " teleport"), "teleport"),
    "unknown rule set": (PROVED.replace("rules: csharp", "rules: cobol"), "cobol"),
    "unknown key": (PROVED + "trusted: always\n", "unknown key 'trusted'"),
    "duplicate key": (REJECTED + "verdict: proved\n", "duplicate key 'verdict'"),
    "duplicate point": (PROVED.replace("  1: ", "  0: "), "duplicate key 0"),
    "alias": (PROVED + BOMB, "alias, anchor or tag"),
    "tag": (PROVED.replace("claim: exact", "claim: !!python/name:os.system exact"), "alias, anchor or tag"),
    "tag directives": ("".join(f"%TAG !t{n}! x\n" for n in range(2_000)) + f"---\n{PROVED}", "anchor or tag"),
    "merge key": (PROVED + "<<: {verdict: proved}\n", "'<<' is no text or number"),
    "deep": (PROVED + "more: " + "[" * 50, "nested too deeply"),
    "very deep": (PROVED + "more: " + "[" * 1_000_000, "nest"),
    "mistyped": (PROVED.replace("{from: 0,", "{from: zero,"), "'zero' as a value of 'from'"),
    "negative point": (PROVED.replace("{from: 0,", "{from: -1,"), "'-1' is no text or number"),
    "huge point": (PROVED.replace("{from: 0,", "{from: 999999999,"), "unknown point"),
    "unknown variable": (PROVED.replace("assigns: count", "assigns: total"), "unknown variable"),
    "too many variables": (PROVED.replace("variables: ", "variables: " + "v " * 40_000), "more than 32000"),
    "recorded failure": (PROVED.replace("safe: unsat", "safe: sat"), "'sat' as a value of 'safe'"),
    "no proof": (PROVED.partition("variables:")[0], "lacks the key"),
    "weaker claim": (PROVED.replace("claim: exact", "claim: safe"), "another claim"),
    "forged verdict": (REJECTED.replace("verdict: rejected", "verdict: proved"), "but rejected follows"),
}


@pytest.mark.parametrize("name", BAD)
def test_is_refused_with_its_cause(name, tmp_path, capsys):
    text, cause = BAD[name]
    (tmp_path / "bad.yaml").write_text(text)
    assert main(["check", str(tmp_path)]) == 1
    fault, summary = capsys.readouterr().out.splitlines()
    assert fault.startswith(f"{tmp_path / 'bad.yaml'}: invalid: ")
    assert cause in fault
    assert "0 valid" in summary


def test_no_truncation_is_valid():
    assert daverify.check_text(REJECTED)
    assert not [size for size in range(len(REJECTED) - 1) if daverify.check_text(REJECTED[:size])]


def test_an_oversized_file_is_refused_unread(tmp_path):
    with (tmp_path / "huge.yaml").open("wb") as file:
        file.truncate(checker.MOST_BYTES + 1)
    assert daverify.check(tmp_path / "huge.yaml").fault == "it is larger than 32 MiB"


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs named pipes")
def test_a_pipe_is_not_waited_for(tmp_path):
    os.mkfifo(tmp_path / "pipe.yaml")
    assert daverify.check(tmp_path / "pipe.yaml").fault == "it is not a regular file"


def test_nothing_to_check_is_a_usage_error(cli, tmp_path):
    assert cli("check", tmp_path).returncode == 2
    assert cli("check", "absent.yaml").returncode == 2


def test_the_summary_never_lets_valid_pass_for_proved(cli, tmp_path):
    (tmp_path / "a.yaml").write_text(REJECTED)
    run = cli("check", ".")
    assert run.returncode == 0
    assert "1 valid (0 proved, 1 rejected, 0 unknown), 0 invalid; sources were not checked" in run.stdout


def test_check_loads_no_solver_parser_or_analysis(tmp_path):
    (tmp_path / "a.yaml").write_text(PROVED)
    script = (
        "import sys; from daverify.cli.main import main; main(['check', sys.argv[1]]); print(*sys.modules)"
    )
    printed = subprocess.check_output([sys.executable, "-c", script, tmp_path], cwd=ROOT, text=True)
    parts = {part for name in printed.split() if name.startswith("daverify") for part in name.split(".")}
    assert "1 valid" in printed
    assert not parts & {"smt", "equations", "graph", "parsing", "csharp", "java"}
    assert not {"z3", "sly"} & set(printed.split())
