"""Constant expressions. Each condition is decided by daverify, and by Roslyn if it is there."""

import re
import subprocess

import pytest

from daverify.program.single import prove_text

TRUE = [
    "unchecked(int.MaxValue + 1) == int.MinValue",
    "-7 / 2 == -3 && -7 % 2 == -1",
    "0xffffffff > 0 && 0b1_01 == 5 && 1u - 2L < 0",
    "1 << 33 == 2 && 1L << 33 > 2 && -1 >>> 28 == 15 && -16 >> 2 == -4",
    "unchecked((sbyte)200) == -56 && unchecked((char)-1) == 65535",
    "0.1f != 0.1 && 0.5f == 0.5 && 16777217 == 16777216f",
    "0.1m + 0.2m == 0.3m && 0.1 + 0.2 != 0.3",
    "1.0 / 0 > 1e308 && double.NaN != double.NaN && 0.0 == -0.0",
    "true ^ false & false | false",
    "'a' + 1 == 98 && '\\x41' == '\\u0041'",
    '"a" + "b" == "ab" && @"a""" == "a\\"" && """a""" == "a"',
    '$"{"a"}b" == "ab" && nameof(a) == "a" && (string)null + "" == ""',
    "sizeof(long) == 8 && default(int) == 0 && default(string) == null",
    "System.DayOfWeek.Monday + 1 == System.DayOfWeek.Tuesday",
    "(int)(System.AttributeTargets.Class | System.AttributeTargets.Struct) == 12",
    "System.Math.PI > 3 && (1 > 2 ? 3 : 4) == 4",
    "(int?)null != 1 && (int?)null != (int?)1",
]
NOT_CONSTANT = [
    "true | a",
    "(true ? 1 : a ? 1 : 1) == 1",
    '(object)"a" == (object)"a"',
    '"a".Length == 1',
    '"a" + 1 == "a1"',
    'string.Empty == ""',
    "(int?)1 == 1",
    "(int?)1 != null",
    "(object)(int?)null == null",
    "(true ? (int?)null : 1) == null",
    "unchecked((nint)1e20) == 0",
    "(1, 2) == (1, 2)",
    "System.IntPtr.Size > 0",
]
CONDITIONS = dict.fromkeys(TRUE, "proved") | dict.fromkeys(NOT_CONSTANT, "rejected")


def program(condition, name="A"):
    return f"class {name} {{ int F(bool a) {{ int v; if ({condition}) v = 1; return v; }} }}"


@pytest.mark.parametrize("condition", CONDITIONS)
def test_only_a_constant_that_is_true_assigns_for_sure(condition):
    [method] = prove_text(program(condition), "a.cs")
    assert method.verdict == CONDITIONS[condition]
    assert method.verdict == "rejected" or not method.assumptions
    [negated] = prove_text(program(f"!({condition})"), "a.cs")
    assert negated.verdict == "rejected"


def test_roslyn_folds_the_same(csc, tmp_path):
    lines = [program(condition, f"A{number}") for number, condition in enumerate(CONDITIONS)]
    (tmp_path / "a.cs").write_text("\n".join(lines))
    run = subprocess.run([csc, "-t:library", "a.cs"], capture_output=True, text=True, cwd=tmp_path)
    rejected = [line for line, verdict in enumerate(CONDITIONS.values(), 1) if verdict == "rejected"]
    errors = re.findall(r"\((\d+),\d+\): error (CS\d+)", run.stdout)
    assert sorted((int(line), code) for line, code in errors) == [(line, "CS0165") for line in rejected]
