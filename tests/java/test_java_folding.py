"""Constant expressions (JLS 15.29). Each condition is decided by daverify, and by javac if it is there."""

import re
import subprocess

import pytest

from daverify.program.single import prove_text

TRUE = [
    "2147483647 + 1 == -2147483648",
    "-2147483648 / -1 < 0",
    "-7 / 2 == -3 && -7 % 2 == -1",
    "0xffffffff == -1 && 0xffffffffL > 0 && 017 == 15 && 0b1_01 == 5",
    "1 << 33 == 2 && 1L << 33 > 2 && 1 << 33L == 2",
    "-1 >>> 28 == 15 && (byte) -1 >>> 28 == 15 && -16 >> 2 == -4",
    "(byte) 200 == -56 && (char) -1 == 65535 && (short) 70000 == 4464",
    "(int) 1e20 == Integer.MAX_VALUE && (int) Double.NaN == 0 && (byte) 1e20 == -1",
    "0.1f != 0.1 && 0.5f == 0.5 && 16777217 == 16777216f",
    "0x1.8p1 == 3 && 0x1p-1074 > 0",
    "1.0 / 0 > 1e308 && 1 / -0.0 < 0 && 0.0 / 0 != 0.0 / 0 && 0.0 == -0.0",
    "-5.5 % 2 == -1.5",
    "~5L == -6 && - -1 == +1",
    "true ^ false & false | false",
    "'a' + 1 == 98 && '\\101' == 'A' && '\\u0041' == 65",
    '1 + 2 + "a" + 1 + 2 == "3a12"',
    '"" + \'a\' + true + 1L + 1.0f + 1e7 + 0.001 == "atrue11.01.0E70.001"',
    '"" + (true ? \'a\' : 0) == "a" && "" + (true ? \'a\' : 70000) == "97"',
    '"" + (true ? 1 : 2.0) == "1.0"',
    '(String) "a" != "b" && "\\s" == " "',
    '"""\n  a\\\n   b \n  """ == "a b\\n"',
    "java.awt.Font.BOLD == 1 && javax.swing.JLabel.CENTER == 0 && org.w3c.dom.Node.TEXT_NODE == 3",
]
NOT_CONSTANT = [
    "1 / 0 == 0 | true",
    "1 % 0L == 0 | true",
    "true | a",
    "(true ? 1 : a ? 1 : 1) == 1",
    '(Object) "a" == "a"',
    '"a" != null',
    '"a".length() == 1',
    "Boolean.TRUE",
    "java.io.File.separatorChar > 0",
    "a = true",
]
CONDITIONS = dict.fromkeys(TRUE, "proved") | dict.fromkeys(NOT_CONSTANT, "rejected")


def program(condition, name="A"):
    return f"class {name} {{ int f(boolean a) {{ int v; if ({condition}) v = 1; return v; }} }}"


@pytest.mark.parametrize("condition", CONDITIONS)
def test_only_a_constant_that_is_true_assigns_for_sure(condition):
    [method] = prove_text(program(condition), "A.java")
    assert (method.verdict, method.assumptions) == (CONDITIONS[condition], ())
    [negated] = prove_text(program(f"!({condition})"), "A.java")
    assert negated.verdict == "rejected"


def test_javac_folds_the_same(javac, tmp_path):
    expected = set()
    for number, (condition, verdict) in enumerate(CONDITIONS.items()):
        (tmp_path / f"A{number}.java").write_text(program(condition, f"A{number}"))
        if verdict == "rejected":
            expected.add((f"A{number}", "var.might.not.have.been.initialized"))
    command = [javac, "-XDrawDiagnostics", "-XDshould-stop.ifError=FLOW", *tmp_path.glob("*.java")]
    output = subprocess.run(command, capture_output=True, text=True, check=False).stderr
    assert set(re.findall(r"^(\w+)\.java:\d+:\d+: compiler\.err\.([\w.]+)", output, re.M)) == expected
