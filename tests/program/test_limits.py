"""Generated code is ordinary input, and past the limits comes a clear refusal. Memory is capped at 2 GiB."""

import json

import pytest

import daverify
from benchmarks.generated import SHAPES
from daverify.certificate.format import MOST_VARIABLES
from daverify.source.limits import MOST_FILE_BYTES

resource = pytest.importorskip("resource")


@pytest.fixture
def prove(cli, tmp_path):
    def capped():
        resource.setrlimit(resource.RLIMIT_DATA, (2 << 30, 2 << 30))

    def run(name, text):
        (tmp_path / name).write_text(text)
        done = cli("prove", name, "--format", "json", "--no-cache", preexec_fn=capped)
        assert done.stderr == ""
        return done.returncode, json.loads(done.stdout)

    return run


@pytest.mark.parametrize(("shape", "suffix"), [(name, s) for name, row in SHAPES.items() for s in row[2]])
def test_generated_code_is_proved_and_checked(prove, tmp_path, shape, suffix):
    write, size, _ = SHAPES[shape]
    code, report = prove(f"Generated{suffix}", write(size))
    assert code == 0, report
    assert daverify.check(tmp_path / report["methods"][-1]["certificate"]).verdict == "proved"


def test_a_sum_that_nests_to_the_right_is_proved(prove):
    deep = "(x + " * 5_000 + "x" + ")" * 5_000
    assert prove("a.cs", f"class A {{ int M() {{ int x; x = 1; return {deep}; }} }}")[0] == 0


def test_a_file_above_the_limit_is_refused(prove):
    code, report = prove("a.cs", " " * (MOST_FILE_BYTES + 1))
    assert code == 2
    assert "larger than the limit of 16 MiB" in report["errors"][0]["message"]


@pytest.mark.parametrize("name", ["a.cs", "A.java"])
@pytest.mark.parametrize(("opening", "closing"), [("(", ")"), ("- ", ""), ("x + ", "")])
def test_nesting_above_the_limit_is_refused_or_unknown(prove, name, opening, closing):
    deep = opening * 200_000 + "x" + closing * 200_000
    code, report = prove(name, f"class A {{ int M() {{ int x; return {deep}; }} }}")
    assert code == 1 or "nest" in json.dumps(report)
    assert code != 0


def test_more_variables_than_the_limit_give_unknown(prove):
    names = ", ".join(f"v{index} = 0" for index in range(MOST_VARIABLES + 1))
    code, report = prove("a.cs", f"class A {{ void M() {{ int {names}; }} }}")
    assert code == 3
    assert report["methods"][0]["reason"] == "the method has more than 32,000 variables"
